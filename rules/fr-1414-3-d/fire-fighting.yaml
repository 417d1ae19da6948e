# Point 4.2: means of fighting fire.
- id: fire-alarm
  like: fuel-fire/fire-alarm
  clause: "4.2"
  severity: major
  check_point: true
  subject: lpg_station

- id: island-alarms
  like: fuel-fire/island-alarms
  clause: "4.2"
  severity: major
  check_point: true
  subject: lpg_station

- id: safety-reminder
  like: fuel-fire/safety-reminder
  clause: "4.2"
  severity: major
  check_point: true
  subject: lpg_station

- id: powder-extinguishers
  title: {fr: Extincteurs proches des appareils, en: Extinguishers near the dispensers}
  clause: "4.2"
  severity: major
  check_point: true
  subject: lpg_station
  let:
    required:
      value: 2 * max(1, ceil(dispenser_count / 3))
      label: {fr: Extincteurs requis, en: Extinguishers required}
  require: dispenser_extinguishers >= required
  requirement:
    fr: Chaque groupe d'un à trois appareils a deux extincteurs à poudre 21 A 233 B et C à moins de 20 m.
    en: Each group of one to three dispensers has two 21 A 233 B and C powder extinguishers within 20 m.
  remedy:
    fr: Disposer {required} extincteurs à moins de 20 m des appareils.
    en: Place {required} extinguishers within 20 m of the dispensers.
  verify: {fr: Compter les extincteurs et lire leur marquage., en: Count the extinguishers and read their marking.}
  examples:
    - given: {dispenser_extinguishers: 2}
      with: [{kind: lpg_dispenser}, {kind: lpg_dispenser}, {kind: lpg_dispenser}]
      outcome: pass
    - {given: {dispenser_extinguishers: 1}, outcome: fail}
    - {given: {dispenser_extinguishers: 3, islands: 4}, with: [{kind: lpg_dispenser}], outcome: fail}
    - given: {dispenser_extinguishers: 3}
      with: [{kind: lpg_dispenser}, {kind: lpg_dispenser}, {kind: lpg_dispenser}, {kind: lpg_dispenser}]
      outcome: fail

- id: island-extinguishers
  title: {fr: Extincteur sur chaque îlot, en: Extinguisher on each island}
  clause: "4.2"
  severity: major
  check_point: true
  subject: lpg_station
  require: islands_with_extinguisher >= 1 and islands_with_extinguisher >= islands
  requirement:
    fr: Chaque îlot a un extincteur 233 B ou équivalent.
    en: Each island has a 233 B extinguisher or an equivalent.
  remedy: {fr: Doter chaque îlot d'un extincteur 233 B., en: Give each island a 233 B extinguisher.}
  verify: {fr: Compter les extincteurs et lire leur marquage., en: Count the extinguishers and read their marking.}
  examples:
    - {given: {islands: 2, islands_with_extinguisher: 2}, outcome: pass}
    - {given: {islands: 2, islands_with_extinguisher: 1}, outcome: fail}

- id: room-extinguishers
  like: fuel-fire/room-extinguishers
  clause: "4.2"
  severity: major
  check_point: true
  subject: lpg_station
  require: technical_rooms_have_extinguisher and switchboard_extinguisher >= least_charge
  requirement:
    fr: Chaque local technique a un extincteur 233 B ; le tableau électrique a {least_charge} de CO₂.
    en: Each plant room has a 233 B extinguisher; the switchboard has {least_charge} of CO₂.
  examples:
    - {given: {technical_rooms_have_extinguisher: true, switchboard_extinguisher: 2 kg}, outcome: pass}
    - {given: {switchboard_extinguisher: 1 kg}, outcome: fail}
    - {given: {technical_rooms_have_extinguisher: false}, outcome: fail}

- id: fire-water
  title: {fr: Eau d'incendie, en: Fire water}
  clause: "4.2"
  severity: major
  check_point: true
  subject: lpg_station
  applies: not private_dispensing and (not has_surface_tank or (permit_date > order_applies and not shares_site))
  exempt:
    fr: >-
      L'installation est privative ou, avec un réservoir aérien, antérieure à l'arrêté ou voisine d'un stockage déclaré
      (4718) ou d'une station d'avant le 17 avril 2010.
    en: >-
      The installation is private or, with a tank above ground, older than the order or beside a declared storage (4718)
      or a station from before 17 April 2010.
  parameters: {reach: 100 m, buried_reach: 200 m, least_flow: 60 m3/h, least_duration: 2 h, no_reserve: 0 m3,
    old_stations_until: 2010-04-17, least_declared: 6 t}
  let:
    has_surface_tank: any(t.placement == "above_ground" for t in on_site(lpg_tank))
    buried_only: count(on_site(lpg_tank)) > 0 and not has_surface_tank
    shares_site: >-
      any(s.commissioning_date < old_stations_until for s in on_site(filling_station))
      or any(s.recorded_regime == "DC" and site.lpg_in_tanks >= least_declared for s in on_site(lpg_storage))
    served: >-
      distance_to_hydrant < buried_reach if buried_only
      else distance_to_hydrant < reach and fire_water_flow >= least_flow and fire_water_duration >= least_duration
  require: served or (judgement if count(on_site(lpg_tank)) == 0 else water_reserve_volume > no_reserve and judgement)
  review:
    fr: >-
      Vérifier que la réserve d'eau a reçu l'avis des services d'incendie et reste accessible. Si le réservoir de GPL
      n'est pas décrit, le décrire : l'exigence en dépend.
    en: >-
      Check that the fire service has given its opinion on the water reserve, and can reach it. If the LPG tank is not
      described, describe it: the requirement depends on it.
  requirement:
    fr: >-
      Avec un réservoir aérien, un appareil d'incendie est à moins de {reach}, et {least_flow} sont disponibles pendant
      {least_duration} à moins de {buried_reach}. Avec des réservoirs enterrés, un appareil à moins de {buried_reach}
      suffit.
    en: >-
      With a tank above ground, a hydrant is within {reach}, and {least_flow} is available for {least_duration} within
      {buried_reach}. With buried tanks, a hydrant within {buried_reach} is enough.
  remedy:
    fr: Disposer d'un appareil d'incendie conforme, ou d'une réserve d'eau soumise à l'avis des services d'incendie.
    en: Provide a suitable hydrant, or a water reserve on which the fire service has given its opinion.
  verify: {fr: Mesurer la distance et lire le relevé de débit., en: Measure the distance and read the flow record.}
  examples:
    - {given: {distance_to_hydrant: 99 m, fire_water_flow: 60 m3/h, fire_water_duration: 2 h}, outcome: pass}
    - {given: {private_dispensing: false, distance_to_hydrant: 100 m}, outcome: review}
    - {given: {distance_to_hydrant: 199 m}, with: [&buried {kind: lpg_tank, placement: buried}], outcome: pass}
    - given: {private_dispensing: false, distance_to_hydrant: 200 m, water_reserve_volume: 0 m3}
      with: [*buried]
      outcome: fail
    - given: {private_dispensing: false, distance_to_hydrant: 200 m, water_reserve_volume: 120 m3}
      with: [*buried]
      outcome: review
    - given: {private_dispensing: false, permit_date: 2015-05-04, fire_water_flow: 59 m3/h, water_reserve_volume: 0 m3}
      with: [&surface {kind: lpg_tank, placement: above_ground, capacity: 5 t}]
      outcome: fail
    - {given: {permit_date: 2005-01-01}, with: [*surface], outcome: not_applicable}
    - given: {permit_date: 2015-05-04}
      with: [*surface, {kind: filling_station, commissioning_date: 2010-04-16}]
      outcome: not_applicable
    - {given: {private_dispensing: true}, outcome: not_applicable}

- id: automatic-extinguishing
  like: fuel-fire/automatic-extinguishing
  clause: "4.2"
  severity: major
  check_point: true
  subject: lpg_station
  exempt: {fr: L'installation ne fonctionne jamais sans surveillance., en: The installation never runs unattended.}
  requirement:
    fr: Sans surveillance, une extinction automatique fixe protège la distribution et ferme ses électrovannes.
    en: When unattended, fixed automatic extinguishing protects the dispensers and shuts their solenoid valves.
  examples:
    - {given: {service_mode: unattended, forecourt_auto_extinguishing: true}, outcome: pass}
    - {given: {service_mode: unattended, forecourt_auto_extinguishing: false}, outcome: fail}
    - {given: {service_mode: supervised}, outcome: not_applicable}

- id: extinguishing-manual-control
  like: fuel-fire/extinguishing-manual-control
  clause: "4.2"
  severity: major
  check_point: true
  subject: lpg_station
  applies: unattended
  exempt: {fr: L'installation ne fonctionne jamais sans surveillance., en: The installation never runs unattended.}
  remedy:
    fr: Poser la commande hors de l'aire de distribution, en accès libre.
    en: Fit the control off the dispensing area, within anyone's reach.
  examples:
    - {given: {service_mode: unattended, extinguishing_manual_control: true}, outcome: pass}
    - {given: {service_mode: unattended, extinguishing_manual_control: false}, outcome: fail}
    - {given: {service_mode: supervised}, outcome: not_applicable}

- id: fire-equipment-check
  like: fr-installation/fire-equipment-check
  clause: "4.2"
  severity: major
  check_point: true
  subject: lpg_station
  let:
    start: counted_from

- id: fire-training
  like: fr-installation/fire-training
  clause: "4.2"
  subject: lpg_station
