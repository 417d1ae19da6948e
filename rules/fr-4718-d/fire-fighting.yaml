# Point 4.2: means of fighting fire.
- id: emergency-call
  like: fr-installation/emergency-call
  clause: "4.2.A"
  check_point: true
  subject: lpg_storage

- id: parking-extinguishing
  title: {fr: Extinction des aires de stationnement, en: Extinguishing in the parking areas}
  clause: "4.2.A"
  severity: major
  check_point: true
  subject: lpg_storage
  calendar: parking
  applies: parking_auto_extinguishing
  exempt:
    fr: Aucune aire de stationnement n'a d'extinction automatique, qui est facultative.
    en: No parking area has automatic extinguishing, which is optional.
  require: parking_extinguishing_control
  requirement:
    fr: L'extinction automatique d'une aire de stationnement a une commande manuelle à l'écart, toujours accessible.
    en: A parking area's automatic extinguishing has a manual control set apart and always within reach.
  remedy: {fr: Poser la commande manuelle à l'écart de l'aire., en: Fit the manual control away from the area.}
  verify: {fr: Repérer la commande., en: Find the control.}
  examples:
    - {given: {parking_auto_extinguishing: true, parking_extinguishing_control: true}, outcome: pass}
    - {given: {parking_auto_extinguishing: true, parking_extinguishing_control: false}, outcome: fail}
    - {given: {parking_auto_extinguishing: false}, outcome: not_applicable}

- id: extinguishers
  title: {fr: Extincteurs des réservoirs aériens, en: Extinguishers for tanks above ground}
  clause: "4.2.C"
  severity: major
  check_point: true
  subject: lpg_storage
  applies: has_surface_tank
  exempt: {fr: Le stockage n'a pas de réservoir aérien., en: The storage has no tank above ground.}
  let:
    above_ground:
      value: sum(t.rated_capacity for t in inside(lpg_tank) if t.placement == "above_ground")
      label: {fr: Capacité en réservoirs aériens, en: Capacity in tanks above ground}
  require: >-
    abc_extinguishers_9kg >= 2 and wheeled_extinguishers_50kg >= 1 if above_ground > large_capacity
    else abc_extinguishers_9kg >= 2
  requirement:
    fr: Le stockage a deux extincteurs à poudre ABC de 9 kg et, au-delà de {large_capacity}, un de 50 kg sur roues.
    en: The storage has two 9 kg ABC powder extinguishers and, above {large_capacity}, a 50 kg wheeled one.
  remedy: {fr: Compléter les extincteurs., en: Add the missing extinguishers.}
  verify: {fr: Compter les extincteurs et lire leur charge., en: Count the extinguishers and read their charge.}
  examples:
    - given: {abc_extinguishers_9kg: 2}
      with: [{kind: lpg_tank, placement: above_ground, capacity: 35 t}]
      outcome: pass
    - given: {abc_extinguishers_9kg: 1}
      with: [{kind: lpg_tank, placement: above_ground, capacity: 35 t}]
      outcome: fail
    - given: {abc_extinguishers_9kg: 2, wheeled_extinguishers_50kg: 0}
      with: [{kind: lpg_tank, placement: above_ground, capacity: 35.1 t}]
      outcome: fail
    - {given: {abc_extinguishers_9kg: 0}, with: [{kind: lpg_tank, placement: buried}], outcome: not_applicable}

- id: water-supply
  title: {fr: Poste ou point d'eau, en: Hydrant or water reserve}
  clause: "4.2.C"
  severity: major
  check_point: true
  subject: lpg_storage
  applies: has_surface_tank
  exempt: {fr: Le stockage n'a pas de réservoir aérien., en: The storage has no tank above ground.}
  parameters: {reach: 200 m}
  require: distance_to_hydrant < reach or fire_water_reserve
  requirement:
    fr: Une bouche, un poteau ou une réserve d'eau d'incendie est à moins de {reach} du stockage.
    en: A hydrant or a fire water reserve is less than {reach} from the storage.
  remedy:
    fr: Implanter un poteau ou une réserve à moins de {reach}.
    en: Provide a hydrant or a reserve within {reach}.
  verify: {fr: Mesurer la distance au point d'eau., en: Measure the distance to the water.}
  examples:
    - given: {fire_water_reserve: false, distance_to_hydrant: 199 m}
      with: [{kind: lpg_tank, placement: above_ground}]
      outcome: pass
    - given: {fire_water_reserve: false, distance_to_hydrant: 200 m}
      with: [{kind: lpg_tank, placement: above_ground}]
      outcome: fail
    - {given: {fire_water_reserve: true}, with: [{kind: lpg_tank, placement: above_ground}], outcome: pass}
    - given: {fire_water_reserve: false, distance_to_hydrant: 500 m}
      with: [{kind: lpg_tank, placement: buried}]
      outcome: not_applicable

- id: water-flow
  title: {fr: Capacité en eau d'incendie, en: Fire water capacity}
  clause: "4.2.C"
  severity: major
  check_point: true
  subject: lpg_storage
  calendar: water_flow
  applies: has_surface_tank
  exempt: {fr: Le stockage n'a pas de réservoir aérien., en: The storage has no tank above ground.}
  parameters: {least_flow: 60 m3/h, least_duration: 2 h}
  require: fire_water_flow >= least_flow and fire_water_duration >= least_duration
  requirement:
    fr: Les points d'eau à moins de 200 m fournissent {least_flow} pendant {least_duration}.
    en: The water sources within 200 m supply {least_flow} for {least_duration}.
  remedy:
    fr: Faire attester le débit ou ajouter une réserve, 120 m³ à elle seule.
    en: Have the flow certified or add a reserve, of 120 m³ if it stands alone.
  verify: {fr: Lire le relevé de débit ou le volume de la réserve., en: Read the flow record or the reserve's volume.}
  examples:
    - given: {fire_water_flow: 60 m3/h, fire_water_duration: 2 h}
      with: [{kind: lpg_tank, placement: above_ground}]
      outcome: pass
    - {given: {fire_water_flow: 59 m3/h}, with: [{kind: lpg_tank, placement: above_ground}], outcome: fail}
    - {given: {fire_water_duration: 1.9 h}, with: [{kind: lpg_tank, placement: above_ground}], outcome: fail}
    - given: {permit_date: 2010-01-01}
      with: [{kind: lpg_tank, placement: above_ground, capacity: 10 t}]
      in_context: true
      as_of: 2020-12-31
      outcome: not_applicable
    - {given: {fire_water_flow: 0 m3/h}, with: [{kind: lpg_tank, placement: buried}], outcome: not_applicable}

- id: tank-cooling
  title: {fr: Lance ou arrosage fixe, en: Hose or fixed spray}
  clause: "4.2.C"
  severity: major
  check_point: true
  subject: lpg_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  let:
    boundary_case: fixed_spray_connected or (water_hose_and_nozzle and judgement)
  require: >-
    water_hose_and_nozzle if rated_capacity < medium_capacity
    else fixed_spray_connected if rated_capacity > medium_capacity else boundary_case
  review:
    fr: >-
      Juger si le moyen en place suffit : l'arrêté demande une lance sous {medium_capacity}, un arrosage fixe au-dessus,
      et ne dit rien à {medium_capacity}.
    en: >-
      Judge whether the means in place will do: the order asks for a hose below {medium_capacity}, a fixed spray above,
      and says nothing at {medium_capacity}.
  requirement:
    fr: Un réservoir de moins de {medium_capacity} a un tuyau et une lance ; au-delà, un arrosage fixe raccordé.
    en: A tank under {medium_capacity} has a hose and nozzle; above that, a connected fixed spray.
  remedy:
    fr: Installer la lance ou l'arrosage fixe que demande la capacité du réservoir.
    en: Fit the hose or the fixed spray that the tank's capacity calls for.
  verify: {fr: Ouvrir le robinet ou faire déclencher l'arrosage., en: Open the tap or have the spray started.}
  examples:
    - given: {placement: above_ground, water_hose_and_nozzle: true, fixed_spray_connected: false, capacity: 14.9 t}
      outcome: pass
    - given: {placement: above_ground, water_hose_and_nozzle: false, capacity: 14.9 t}
      outcome: fail
    - given: {placement: above_ground, water_hose_and_nozzle: true, fixed_spray_connected: false, capacity: 15 t}
      outcome: review
    - given: {placement: above_ground, water_hose_and_nozzle: true, fixed_spray_connected: false, capacity: 15.1 t}
      outcome: fail
    - given: {placement: above_ground, water_hose_and_nozzle: true, fixed_spray_connected: true, capacity: 15.1 t}
      outcome: pass
    - {given: {placement: buried}, outcome: not_applicable}

- id: spray-performance
  title: {fr: Arrosage des grands réservoirs, en: Spray on large tanks}
  clause: "4.2.C"
  severity: major
  check_point: true
  subject: lpg_tank
  applies: placement == "above_ground" and rated_capacity > large_capacity
  exempt:
    fr: Ce n'est pas un réservoir aérien de plus de 35 t.
    en: This is not a tank above ground of more than 35 t.
  parameters: {least_rate: 6 L/min/m2}
  require: >-
    water_spray_rate >= least_rate and spray_film_complete and spray_starts_on_gas_detection and spray_remote_start
  requirement:
    fr: >-
      Au-delà de {large_capacity}, l'arrosage débite {least_rate} en film homogène, sur détection de gaz et sur commande
      à distance.
    en: Above {large_capacity}, the spray delivers {least_rate} as an even film, on gas detection and by remote control.
  remedy:
    fr: Porter l'arrosage à {least_rate}, déboucher les buses et l'asservir à la détection.
    en: Raise the spray to {least_rate}, clear the nozzles and interlock it with detection.
  verify:
    fr: Mettre l'arrosage en route à la main et chercher les zones sèches.
    en: Start the spray by hand and look for dry patches.
  examples:
    - given: {placement: above_ground, capacity: 35.1 t, water_spray_rate: 6 L/min/m2, spray_film_complete: true,
        spray_starts_on_gas_detection: true, spray_remote_start: true}
      outcome: pass
    - {given: {placement: above_ground, capacity: 35.1 t, water_spray_rate: 5.9 L/min/m2}, outcome: fail}
    - {given: {placement: above_ground, capacity: 35.1 t, spray_film_complete: false}, outcome: fail}
    - {given: {placement: above_ground, capacity: 35.1 t, spray_starts_on_gas_detection: false}, outcome: fail}
    - {given: {placement: above_ground, capacity: 35 t}, outcome: not_applicable}

- id: buried-extinguishers
  title: {fr: Extincteurs des réservoirs enterrés, en: Extinguishers for buried tanks}
  clause: "4.2.D"
  severity: major
  check_point: true
  subject: lpg_storage
  applies: any(t.placement == "buried" for t in inside(lpg_tank))
  exempt: {fr: Le stockage n'a pas de réservoir enterré., en: The storage has no buried tank.}
  require: powder_extinguishers >= 2
  requirement:
    fr: Un stockage enterré ou sous talus a au moins deux extincteurs à poudre.
    en: A buried or mounded storage has at least two powder extinguishers.
  remedy: {fr: Mettre en place deux extincteurs à poudre., en: Provide two powder extinguishers.}
  verify: {fr: Compter les extincteurs., en: Count the extinguishers.}
  examples:
    - {given: {powder_extinguishers: 2}, with: [{kind: lpg_tank, placement: buried}], outcome: pass}
    - {given: {powder_extinguishers: 1}, with: [{kind: lpg_tank, placement: buried}], outcome: fail}
    - {given: {powder_extinguishers: 0}, with: [{kind: lpg_tank, placement: above_ground}], outcome: not_applicable}

- id: fire-equipment-check
  like: fr-installation/fire-equipment-check
  clause: "4.2.D"
  subject: lpg_storage
  let:
    start: max(commissioning_date, fire_rules_from) if cohort == "existing" else commissioning_date
