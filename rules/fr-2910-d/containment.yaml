# Annex I, 2.9, 2.10 and 2.12: floors, bunds and drains.
- id: floor-sealed
  like: fr-installation/floor-sealed
  clause: "2.9"
  check_point: true
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké ni manipulé., en: No polluting liquid is stored or handled.}
  examples:
    - {given: {polluting_liquids_stored: true, floor_sealed: true}, outcome: pass}
    - {given: {polluting_liquids_stored: true, floor_sealed: false}, outcome: fail}
    - given: {polluting_liquids_stored: false, floor_sealed: false}
      with: [{kind: boiler, fuel: natural_gas_heating_oil}]
      outcome: fail
    - given: {polluting_liquids_stored: false, floor_sealed: false}
      with: [{kind: boiler, fuel: natural_gas_heavy_fuel_oil}]
      outcome: fail
    - given: {polluting_liquids_stored: false, floor_sealed: false}
      with: [{kind: boiler, fuel: lpg_heating_oil}]
      outcome: fail
    - given: {polluting_liquids_stored: false, floor_sealed: false}
      with: [{kind: boiler, fuel: lpg_heavy_fuel_oil}]
      outcome: fail
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}

- id: spill-collection
  like: fr-installation/spill-collection
  clause: "2.9"
  check_point: true
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké ni manipulé., en: No polluting liquid is stored or handled.}
  examples:
    - {given: {polluting_liquids_stored: true, spills_contained: true}, outcome: pass}
    - {given: {polluting_liquids_stored: true, spills_contained: false}, outcome: fail}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}

- {id: bunds, like: boiler-bunds/bunds, clause: "2.10", severity: major, check_point: true}
- {id: bund-volume, like: boiler-bunds/bund-volume, clause: "2.10", severity: major, check_point: true}
- {id: tank-bund-volume, like: boiler-bunds/tank-bund-volume, clause: "2.10", severity: major, check_point: true}
- {id: day-tanks, like: boiler-bunds/day-tanks, clause: "2.10", severity: major, check_point: true}
- {id: day-tank-size, like: boiler-bunds/day-tank-size, clause: "2.10"}
- {id: bund-tightness, like: boiler-bunds/bund-tightness, clause: "2.10", check_point: true}
- {id: bund-drain, like: boiler-bunds/bund-drain, clause: "2.10", check_point: true}
- {id: incompatible-products, like: boiler-bunds/incompatible-products, clause: "2.10", check_point: true}
- {id: underground-tanks, like: boiler-bunds/underground-tanks, clause: "2.10", calendar: 2.10 al. 2, check_point: true}
- {id: tank-gauges, like: boiler-bunds/tank-gauges, clause: "2.10", calendar: 2.10 al. 3, check_point: true}
- id: fill-limiters
  like: boiler-bunds/fill-limiters
  clause: "2.10"
  calendar: 2.10 al. 3
  severity: major
  check_point: true
- {id: drain-shutoff, like: fr-installation/drain-shutoff, clause: "2.12", subject: boiler_house}
