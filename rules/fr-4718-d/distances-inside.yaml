# Point 2.1.2.b: distances to what else stands on the site, by the capacity of each tank.
- id: site-openings-distance
  like: fr-lpg-distance/table-row
  clause: "2.1.2.b"
  title:
    fr: Distance aux ouvertures des locaux administratifs ou techniques
    en: Distance to the openings of offices and plant rooms
  tables:
    row: {"<= 3.5 t": 3 m, "<= 6 t": 5 m, "<= 15 t": 5 m, "<= 35 t": 7.5 m, else: 10 m}
  let:
    measured: distance_to_site_openings
    screened: '"site_openings" in fire_wall_screens'
  requirement:
    fr: >-
      Avant réduction, la distance aux ouvertures des locaux administratifs ou techniques est d'au moins 5 m jusqu'à
      15 t, 7,5 m jusqu'à 35 t et 10 m au-delà. Un réservoir de 6 t ou moins n'est visé que dans un stockage déclaré
      depuis 2018 : 3 m jusqu'à 3,5 t et 5 m au-delà.
    en: >-
      Before any reduction, the distance to the openings of offices and plant rooms is at least 5 m up to 15 t, 7.5 m up
      to 35 t and 10 m above. A tank of 6 t or less is covered only in a storage declared since 2018: 3 m up to 3.5 t
      and 5 m above.
  examples:
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_site_openings: 5 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_site_openings: 4.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_site_openings: 10 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_site_openings: 9.9 m}
      outcome: fail
    - {given: {lpg_storage.permit_date: 2017-12-31, capacity: 6 t}, outcome: not_applicable}

- id: fuel-dispenser-distance
  like: fr-lpg-distance/table-row
  clause: "2.1.2.b"
  title: {fr: Distance aux distributeurs d'hydrocarbures liquides, en: Distance to liquid fuel dispensers}
  tables:
    row: {"<= 3.5 t": 4 m, "<= 6 t": 6 m, "<= 15 t": 7.5 m, "<= 35 t": 7.5 m, else: 10 m}
  let:
    measured: distance_to_fuel_dispenser
    screened: '"fuel_dispenser" in fire_wall_screens'
  requirement:
    fr: >-
      Avant réduction, la distance aux distributeurs d'hydrocarbures liquides est d'au moins 7,5 m jusqu'à 35 t et 10 m
      au-delà. Un réservoir de 6 t ou moins n'est visé que dans un stockage déclaré depuis 2018 : 4 m jusqu'à 3,5 t et
      6 m au-delà.
    en: >-
      Before any reduction, the distance to liquid fuel dispensers is at least 7.5 m up to 35 t and 10 m above. A tank
      of 6 t or less is covered only in a storage declared since 2018: 4 m up to 3.5 t and 6 m above.
  examples:
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_fuel_dispenser: 7.5 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_fuel_dispenser: 7.4 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_fuel_dispenser: 10 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_fuel_dispenser: 9.9 m}
      outcome: fail
    - {given: {lpg_storage.permit_date: 2017-12-31, capacity: 6 t}, outcome: not_applicable}

- id: lpg-dispenser-distance
  like: fr-lpg-distance/table-row
  clause: "2.1.2.b"
  title: {fr: Distance aux distributeurs d'hydrocarbures liquéfiés, en: Distance to liquefied gas dispensers}
  tables:
    row: {"<= 3.5 t": 4 m, "<= 6 t": 6 m, "<= 15 t": 9 m, "<= 35 t": 9 m, else: 9 m}
  let:
    measured: distance_to_lpg_dispenser
    screened: '"lpg_dispenser" in fire_wall_screens'
  requirement:
    fr: >-
      Avant réduction, la distance aux distributeurs d'hydrocarbures liquéfiés est d'au moins 9 m. Un réservoir de 6 t
      ou moins n'est visé que dans un stockage déclaré depuis 2018 : 4 m jusqu'à 3,5 t et 6 m au-delà.
    en: >-
      Before any reduction, the distance to liquefied gas dispensers is at least 9 m. A tank of 6 t or less is covered
      only in a storage declared since 2018: 4 m up to 3.5 t and 6 m above.
  examples:
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_lpg_dispenser: 9 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_lpg_dispenser: 8.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_lpg_dispenser: 9 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_lpg_dispenser: 8.9 m}
      outcome: fail
    - {given: {lpg_storage.permit_date: 2017-12-31, capacity: 6 t}, outcome: not_applicable}

- id: combustible-store-distance
  like: fr-lpg-distance/table-row
  clause: "2.1.2.b"
  title:
    fr: Distance aux matières inflammables, combustibles ou comburantes
    en: Distance to flammable, combustible or oxidising stores
  tables:
    row: {"<= 3.5 t": 3 m, "<= 6 t": 5 m, "<= 15 t": 10 m, "<= 35 t": 10 m, else: 10 m}
  let:
    measured: distance_to_combustible_store
    screened: '"combustible_store" in fire_wall_screens'
  requirement:
    fr: >-
      Avant réduction, la distance aux matières inflammables, combustibles ou comburantes est d'au moins 10 m. Un
      réservoir de 6 t ou moins n'est visé que dans un stockage déclaré depuis 2018 : 3 m jusqu'à 3,5 t et 5 m au-delà.
    en: >-
      Before any reduction, the distance to flammable, combustible or oxidising stores is at least 10 m. A tank of 6 t
      or less is covered only in a storage declared since 2018: 3 m up to 3.5 t and 5 m above.
  examples:
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_combustible_store: 10 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_combustible_store: 9.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_combustible_store: 10 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_combustible_store: 9.9 m}
      outcome: fail
    - {given: {lpg_storage.permit_date: 2017-12-31, capacity: 6 t}, outcome: not_applicable}

- id: fuel-tank-openings-distance
  like: fr-lpg-distance/table-row
  clause: "2.1.2.b"
  title:
    fr: Distance aux bouches et évents d'hydrocarbures liquides
    en: Distance to liquid fuel fill points and vents
  tables:
    row: {"<= 3.5 t": 3 m, "<= 6 t": 5 m, "<= 15 t": 10 m, "<= 35 t": 10 m, else: 10 m}
  let:
    measured: distance_to_fuel_tank_openings
    screened: '"fuel_tank_openings" in fire_wall_screens'
  requirement:
    fr: >-
      Avant réduction, la distance aux bouches et évents d'hydrocarbures liquides est d'au moins 10 m. Un réservoir de
      6 t ou moins n'est visé que dans un stockage déclaré depuis 2018 : 3 m jusqu'à 3,5 t et 5 m au-delà.
    en: >-
      Before any reduction, the distance to liquid fuel fill points and vents is at least 10 m. A tank of 6 t or less is
      covered only in a storage declared since 2018: 3 m up to 3.5 t and 5 m above.
  examples:
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_fuel_tank_openings: 10 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_fuel_tank_openings: 9.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_fuel_tank_openings: 10 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_fuel_tank_openings: 9.9 m}
      outcome: fail
    - {given: {lpg_storage.permit_date: 2017-12-31, capacity: 6 t}, outcome: not_applicable}

- id: surface-fuel-tank-distance
  like: fr-lpg-distance/table-row
  clause: "2.1.2.b"
  title: {fr: Distance aux réservoirs aériens d'hydrocarbures liquides, en: Distance to liquid fuel tanks above ground}
  tables:
    row: {"<= 3.5 t": 3 m, "<= 6 t": 5 m, "<= 15 t": 10 m, "<= 35 t": 10 m, else: 20 m}
  let:
    measured: distance_to_surface_fuel_tank
    screened: '"surface_fuel_tank" in fire_wall_screens'
  requirement:
    fr: >-
      Avant réduction, la distance aux réservoirs aériens d'hydrocarbures liquides est d'au moins 10 m jusqu'à 35 t et
      20 m au-delà. Un réservoir de 6 t ou moins n'est visé que dans un stockage déclaré depuis 2018 : 3 m jusqu'à 3,5 t
      et 5 m au-delà.
    en: >-
      Before any reduction, the distance to liquid fuel tanks above ground is at least 10 m up to 35 t and 20 m above. A
      tank of 6 t or less is covered only in a storage declared since 2018: 3 m up to 3.5 t and 5 m above.
  examples:
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_surface_fuel_tank: 10 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_surface_fuel_tank: 9.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_surface_fuel_tank: 20 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_surface_fuel_tank: 19.9 m}
      outcome: fail
    - {given: {lpg_storage.permit_date: 2017-12-31, capacity: 6 t}, outcome: not_applicable}

- id: buried-fuel-tank-distance
  like: fr-lpg-distance/table-row
  clause: "2.1.2.b"
  title: {fr: Distance aux réservoirs enterrés d'hydrocarbures liquides, en: Distance to buried liquid fuel tanks}
  tables:
    row: {"<= 3.5 t": 3 m, "<= 6 t": 3 m, "<= 15 t": 3 m, "<= 35 t": 3 m, else: 7 m}
  let:
    measured: distance_to_buried_fuel_tank
    screened: '"buried_fuel_tank" in fire_wall_screens'
  requirement:
    fr: >-
      Avant réduction, la distance aux réservoirs enterrés d'hydrocarbures liquides est d'au moins 3 m jusqu'à 35 t et
      7 m au-delà. Un réservoir de 6 t ou moins n'est visé que dans un stockage déclaré depuis 2018 : 3 m.
    en: >-
      Before any reduction, the distance to buried liquid fuel tanks is at least 3 m up to 35 t and 7 m above. A tank of
      6 t or less is covered only in a storage declared since 2018: 3 m.
  examples:
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_buried_fuel_tank: 3 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_buried_fuel_tank: 2.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_buried_fuel_tank: 7 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_buried_fuel_tank: 6.9 m}
      outcome: fail
    - {given: {lpg_storage.permit_date: 2017-12-31, capacity: 6 t}, outcome: not_applicable}
