# Annex I, 2.1 to 2.11 and 2.14: siting, building and bunds.
- id: boundary-distance
  like: boiler-siting/boundary-distance
  clause: "2.1"
  check_point: true
  examples:
    - {given: {walls_rei_120: false, distance_to_boundary: 10 m}, outcome: pass}
    - {given: {walls_rei_120: false, distance_to_boundary: 9.9 m}, outcome: fail}
    - given: {permit_date: 1998-01-01, walls_rei_120: false, distance_to_boundary: 8 m}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      as_of: 2016-06-30
      in_context: true
      outcome: fail
    - given: {permit_date: 1997-12-31, walls_rei_120: false, distance_to_boundary: 8 m}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      as_of: 2016-06-30
      in_context: true
      outcome: not_applicable

- {id: third-party-distance, like: boiler-siting/third-party-distance, clause: "2.1"}
- {id: combustibles-distance, like: boiler-siting/combustibles-distance, clause: "2.1", check_point: true}
- {id: dedicated-room, like: boiler-siting/dedicated-room, clause: "2.1", check_point: true}
- {id: weather-cover, like: boiler-siting/weather-cover, clause: "2.1", check_point: true}
- {id: nothing-above, like: boiler-siting/nothing-above, clause: "2.3", check_point: true}
- {id: structure, like: boiler-siting/structure, clause: "2.4"}
- {id: fire-reaction, like: boiler-siting/fire-reaction, clause: "2.4"}
- {id: roof, like: boiler-siting/roof, clause: "2.4"}
- {id: smoke-vents, like: boiler-building/smoke-vents, clause: "2.4"}
- {id: explosion-relief, like: boiler-building/explosion-relief, clause: "2.4"}
- {id: fire-walls, like: boiler-siting/fire-walls, clause: "2.4"}
- {id: inner-doors, like: boiler-siting/inner-doors, clause: "2.4"}
- {id: outer-doors, like: boiler-siting/outer-doors, clause: "2.4"}
- {id: fire-service-access, like: boiler-building/fire-service-access, clause: "2.5"}

- id: delivery-area
  like: boiler-building/delivery-area
  clause: "2.5"
  applies: fuel_comes_by_road and full_load_hours >= short_use
  exempt:
    fr: Le combustible arrive par réseau, ou la durée de fonctionnement est inférieure à {short_use:h} par an.
    en: The fuel comes by pipeline, or the running time is under {short_use:h} a year.
  examples:
    - given: {full_load_hours: 500 h, fuel_delivery_area: true}
      with: [{kind: boiler, fuel: heating_oil}]
      outcome: pass
    - {given: {full_load_hours: 500 h}, with: [{kind: boiler, fuel: natural_gas}], outcome: not_applicable}
    - {given: {full_load_hours: 499 h}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - given: {full_load_hours: 500 h, fuel_delivery_area: false}
      with: [{kind: boiler, fuel: heating_oil}]
      outcome: fail

- {id: working-space, like: boiler-building/working-space, clause: "2.5"}

- id: ventilation
  like: boiler-building/ventilation
  clause: "2.6"
  check_point: true
  examples:
    - {given: {housing: dedicated_room, high_and_low_vents: true}, outcome: pass}
    - {given: {housing: outdoors}, outcome: not_applicable}
    - {given: {housing: dedicated_room, high_and_low_vents: false}, outcome: fail}
    - given: {permit_date: 1997-12-31, housing: dedicated_room, high_and_low_vents: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 3 MW}]
      as_of: 2003-01-01
      in_context: true
      outcome: fail
    - given: {permit_date: 1997-12-31, housing: dedicated_room, high_and_low_vents: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 3 MW}]
      as_of: 2002-12-31
      in_context: true
      outcome: not_applicable

- {id: permanent-ventilation, like: boiler-building/permanent-ventilation, clause: "2.6"}
- id: electrical-checks
  like: fr-installation/electrical-checks
  clause: "2.7"
  check_point: true
  subject: boiler_house
- {id: electrical-check-date, like: fr-installation/electrical-check-date, clause: "2.7", subject: boiler_house}
- {id: electrical-check-extent, like: fr-installation/electrical-check-extent, clause: "2.7", subject: boiler_house}
- {id: earthing, like: fr-installation/earthing, clause: "2.8", subject: boiler_house}

- id: floor-sealed
  like: fr-installation/floor-sealed
  clause: "2.9"
  check_point: true
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké ni manipulé., en: No polluting liquid is stored or handled.}
  examples:
    - {given: {polluting_liquids_stored: true, floor_sealed: true}, outcome: pass}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}
    - {given: {polluting_liquids_stored: true, floor_sealed: false}, outcome: fail}

- id: spill-collection
  like: fr-installation/spill-collection
  clause: "2.9"
  check_point: true
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké ni manipulé., en: No polluting liquid is stored or handled.}
  examples:
    - {given: {polluting_liquids_stored: true, spills_contained: true}, outcome: pass}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}
    - {given: {polluting_liquids_stored: true, spills_contained: false}, outcome: fail}

- {id: bunds, like: boiler-bunds/bunds, clause: "2.10", severity: major, check_point: true}
- {id: bund-volume, like: boiler-bunds/bund-volume, clause: "2.10", severity: major, check_point: true}
- {id: day-tanks, like: boiler-bunds/day-tanks, clause: "2.10", severity: major, check_point: true}
- {id: day-tank-size, like: boiler-bunds/day-tank-size, clause: "2.10"}
- {id: bund-tightness, like: boiler-bunds/bund-tightness, clause: "2.10", check_point: true}
- {id: bund-drain, like: boiler-bunds/bund-drain, clause: "2.10", check_point: true}
- {id: incompatible-products, like: boiler-bunds/incompatible-products, clause: "2.10", check_point: true}
- {id: underground-tanks, like: boiler-bunds/underground-tanks, clause: "2.10", calendar: 2.10 al. 2, check_point: true}
- {id: tank-gauges, like: boiler-bunds/tank-gauges, clause: "2.10", calendar: 2.10 al. 3, check_point: true}

# The major check point is for plants declared since 1998; annex II binds the older ones too.
- id: fill-limiters
  like: boiler-bunds/fill-limiters
  clause: "2.10"
  calendar: 2.10 al. 3 depuis 1998
  severity: major
  check_point: true
- id: fill-limiters-before-1998
  title: {fr: Limiteurs de remplissage d'une installation d'avant 1998, en: Fill limiters of a plant from before 1998}
  like: boiler-bunds/fill-limiters
  clause: "2.10"
  calendar: 2.10 al. 3 avant 1998
- {id: exits, like: boiler-building/exits, clause: "2.11"}
- {id: airlock, like: boiler-building/airlock, clause: "2.14", check_point: true}
