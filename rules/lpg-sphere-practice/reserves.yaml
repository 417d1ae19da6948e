- id: foam-pumps
  title: {fr: Engins-pompes à mousse, en: Foam pumps}
  clause: "IV.2.4"
  severity: advice
  subject: lpg_tank
  let:
    needed: {value: foam_attack.pumps, label: {fr: Engins-pompes nécessaires, en: Pumps needed}}
    foam_attack: &attack >-
      foam(area=bund_area, application_rate=foam_rate, concentration=foam_dosage, pump_flow=foam_pump_flow, duration=attack_time)
  require: foam_pumps >= needed
  requirement:
    fr: Les engins-pompes appliquent {foam_rate} de solution moussante sur toute la cuvette.
    en: The pumps apply {foam_rate} of foam solution over the whole bund.
  remedy:
    fr: Disposer de {needed} engins-pompes de ce débit.
    en: Have {needed} pumps of that flow available.
  verify: {fr: Compter les engins et lire leur débit., en: Count the pumps and read their flow.}
  examples:
    # IV.2.4: 2860 L/min on 572 m², so two pumps of 1500 L/min. They serve 600 m² at most.
    - {given: {bund_area: 572 m2, foam_pump_flow: 1500 L/min, foam_dosage: 5 %, foam_pumps: 2}, outcome: pass}
    - {given: {bund_area: 572 m2, foam_pump_flow: 1500 L/min, foam_dosage: 5 %, foam_pumps: 1}, outcome: fail}
    - {given: {bund_area: 600 m2, foam_pump_flow: 1500 L/min, foam_dosage: 5 %, foam_pumps: 2}, outcome: pass}
    - {given: {bund_area: 601 m2, foam_pump_flow: 1500 L/min, foam_dosage: 5 %, foam_pumps: 2}, outcome: fail}

- id: foam-reserve
  title: {fr: Réserve d'émulseur, en: Foam concentrate reserve}
  clause: "IV.2.4, V.3, V.3.1.3"
  severity: advice
  subject: lpg_tank
  let:
    foam_attack: *attack
    least:
      value: foam_attack.concentrate
      unit: m3
      label: {fr: Besoin pour l'extinction seule, en: Need for the attack alone}
    ample:
      value: least * (attack_time + holding_time) / attack_time
      unit: m3
      label: {fr: Besoin avec la temporisation à plein débit, en: Need with the holding phase at full flow}
  require: foam_concentrate_stock >= ample or (foam_concentrate_stock >= least and judgement)
  requirement:
    fr: L'émulseur suffit pour contenir un feu de cuvette pendant {holding_time}, puis l'éteindre en {attack_time}.
    en: There is enough concentrate to hold a bund fire for {holding_time}, then put it out in {attack_time}.
  rationale:
    fr: Le mémoire compte l'extinction sur le toit d'un bac. Pour une sphère, les deux phases portent sur la cuvette, comme dans son calcul du IV.2.4.
    en: The thesis counts the attack on a tank's roof. For a sphere both phases bear on the bund, as in its calculation in IV.2.4.
  review:
    fr: La réserve couvre l'extinction ({least}), mais pas la temporisation à plein débit ({ample} en tout). Le mémoire ne fixe pas le taux de cette phase ; juger si la réserve suffit.
    en: The stock covers the attack ({least}) but not the holding phase at full flow ({ample} in all). The thesis sets no rate for that phase; judge whether the stock is enough.
  remedy:
    fr: Porter la réserve à {least} au strict minimum, et à {ample} pour temporiser à plein débit.
    en: Raise the stock to {least} at the very least, and to {ample} to hold the fire at full flow.
  verify:
    fr: Jauger la réserve et lire le dosage sur les contenants.
    en: Gauge the stock and read the ratio on the containers.
  examples:
    # IV.2.4: 150 L/min of concentrate, so 3 m³ in 20 min and 12 m³ in 80 min.
    - {given: {bund_area: 572 m2, foam_pump_flow: 1500 L/min, foam_dosage: 5 %, foam_concentrate_stock: 12 m3}, outcome: pass}
    - {given: {bund_area: 572 m2, foam_pump_flow: 1500 L/min, foam_dosage: 5 %, foam_concentrate_stock: 11.9 m3}, outcome: review}
    - {given: {bund_area: 572 m2, foam_pump_flow: 1500 L/min, foam_dosage: 5 %, foam_concentrate_stock: 3 m3}, outcome: review}
    - {given: {bund_area: 572 m2, foam_pump_flow: 1500 L/min, foam_dosage: 5 %, foam_concentrate_stock: 2.9 m3}, outcome: fail}

- id: water-reserve
  title: {fr: Réserve d'eau, en: Water reserve}
  clause: "V.3, V.3.1.1"
  severity: advice
  subject: lpg_tank
  let:
    foam_attack: *attack
    least:
      value: foam_attack.water + protection_flow * attack_time
      unit: m3
      label: {fr: Besoin pour l'extinction seule, en: Need for the attack alone}
    ample:
      value: least * (attack_time + holding_time) / attack_time
      unit: m3
      label: {fr: Besoin avec la temporisation à plein débit, en: Need with the holding phase at full flow}
  require: fire_water_stock >= ample or (fire_water_stock >= least and judgement)
  requirement:
    fr: L'eau suffit à la mousse, au refroidissement et aux rideaux pendant {holding_time} de temporisation et {attack_time} d'extinction.
    en: There is enough water for foam, cooling and curtains through {holding_time} of holding and {attack_time} of attack.
  review:
    fr: La réserve couvre l'extinction ({least}), mais pas la temporisation à plein débit ({ample} en tout). Le mémoire ne fixe pas le taux de cette phase ; juger si la réserve suffit.
    en: The stock covers the attack ({least}) but not the holding phase at full flow ({ample} in all). The thesis sets no rate for that phase; judge whether the stock is enough.
  remedy:
    fr: Porter la réserve à {least} au strict minimum, et à {ample} pour temporiser à plein débit.
    en: Raise the stock to {least} at the very least, and to {ample} to hold the fire at full flow.
  verify:
    fr: Relever le niveau de la réserve et son volume utile.
    en: Read the level of the reserve and its usable volume.
  examples:
    # 2850 L/min for foam, 3000 for cooling and 500 for curtains: 127 m³ in 20 min, 508 m³ in 80 min.
    - {given: &sphere {bund_area: 572 m2, foam_pump_flow: 1500 L/min, foam_dosage: 5 %, shell_diameter: 17.9 m, surface: 1000 m2, water_spray_rate: 3 L/min/m2, water_curtain_flow: 500 L/min, fire_water_stock: 508 m3}, outcome: pass}
    - {given: {<<: *sphere, fire_water_stock: 507 m3}, outcome: review}
    - {given: {<<: *sphere, fire_water_stock: 127 m3}, outcome: review}
    - {given: {<<: *sphere, fire_water_stock: 126 m3}, outcome: fail}

- id: water-flow
  title: {fr: Débit du réseau d'incendie, en: Fire main flow}
  clause: "V.3.1.2"
  severity: advice
  subject: lpg_tank
  let:
    foam_attack: *attack
    needed:
      value: foam_attack.water / attack_time + protection_flow
      unit: m3/h
      label: {fr: Débit nécessaire, en: Flow needed}
  require: fire_water_flow >= needed
  requirement:
    fr: Le réseau alimente à la fois la mousse, le refroidissement et les rideaux d'eau.
    en: The main feeds foam, cooling and water curtains at once.
  rationale:
    fr: Le mémoire demande ces trois usages à la fois, puis ne retient que le plus grand débit. Nous les additionnons, ce qui est plus sévère.
    en: The thesis asks for the three uses at once, then keeps only the largest flow. We add them up, which is stricter.
  remedy:
    fr: Porter le débit du réseau à {needed} au moins.
    en: Raise the main's flow to at least {needed}.
  verify:
    fr: Lire le dernier essai de débit, tous moyens ouverts.
    en: Read the last flow test, with everything running.
  examples:
    # 6350 L/min is 381 m³/h. With no spray, the 843.5 L/min floor counts instead: 251.6 m³/h.
    - {given: {<<: *sphere, fire_water_flow: 381 m3/h}, outcome: pass}
    - {given: {<<: *sphere, fire_water_flow: 380 m3/h}, outcome: fail}
    - {given: {<<: *sphere, water_spray_rate: 0 L/min/m2, fire_water_flow: 252 m3/h}, outcome: pass}
    - {given: {<<: *sphere, water_spray_rate: 0 L/min/m2, fire_water_flow: 251 m3/h}, outcome: fail}

- id: foam-containers
  title: {fr: Contenants d'émulseur, en: Concentrate containers}
  clause: "V.3.1.3"
  severity: advice
  subject: lpg_tank
  parameters: {least: 1000 L}
  require: smallest_foam_container >= least
  requirement:
    fr: L'émulseur est tenu en conteneurs d'au moins {least}, non en fûts.
    en: Concentrate is kept in containers of at least {least}, not in drums.
  remedy:
    fr: Regrouper l'émulseur en conteneurs de {least} ou plus.
    en: Move the concentrate into containers of {least} or more.
  verify: {fr: Faire le tour de la réserve., en: Walk round the stock.}
  examples:
    - {given: {smallest_foam_container: 1000 L}, outcome: pass}
    - {given: {smallest_foam_container: 999 L}, outcome: fail}

- id: foam-pourers
  title: {fr: Déversoirs à mousse, en: Foam pourers}
  clause: "V.3.1.5"
  severity: advice
  subject: lpg_tank
  parameters: {near: 100 m}
  applies: bund_distance_to_buildings < near
  exempt:
    fr: Aucun bâtiment n'est à moins de {near} de la cuvette.
    en: No building is less than {near} from the bund.
  require: bund_foam_pourers
  requirement:
    fr: Une cuvette à moins de {near} d'un bâtiment a des déversoirs à mousse.
    en: A bund less than {near} from a building has foam pourers.
  remedy: {fr: Équiper la cuvette de déversoirs à mousse., en: Fit the bund with foam pourers.}
  verify:
    fr: Mesurer la distance sur le plan et repérer les déversoirs.
    en: Measure the distance on the plan and find the pourers.
  examples:
    - {given: {bund_distance_to_buildings: 99 m, bund_foam_pourers: true}, outcome: pass}
    - {given: {bund_distance_to_buildings: 99 m, bund_foam_pourers: false}, outcome: fail}
    - {given: {bund_distance_to_buildings: 100 m}, outcome: not_applicable}
