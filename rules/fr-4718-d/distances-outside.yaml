# Point 2.1.2.b: distances to roads and public buildings, by the capacity of each tank.
- id: traffic-route-distance
  like: fr-lpg-distance/table-row
  clause: "2.1.2.b"
  title: {fr: Distance aux voies de communication, en: Distance to traffic routes}
  tables:
    row: {"<= 3.5 t": 3 m, "<= 6 t": 5 m, "<= 15 t": 6 m, "<= 35 t": 10 m, else: 20 m}
  let:
    measured: distance_to_traffic_route
    screened: '"traffic_route" in fire_wall_screens'
  requirement:
    fr: >-
      Avant réduction, la distance aux voies de communication est d'au moins 6 m jusqu'à 15 t, 10 m jusqu'à 35 t et 20 m
      au-delà. Un réservoir de 6 t ou moins n'est visé que dans un stockage déclaré depuis 2018 : 3 m jusqu'à 3,5 t et
      5 m au-delà.
    en: >-
      Before any reduction, the distance to traffic routes is at least 6 m up to 15 t, 10 m up to 35 t and 20 m above. A
      tank of 6 t or less is covered only in a storage declared since 2018: 3 m up to 3.5 t and 5 m above.
  examples:
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 12.5 t, declared_capacity: 20 t,
        distance_to_traffic_route: 9.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 3.5 t,
        distance_to_traffic_route: 3 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 1 t,
        distance_to_traffic_route: 2.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 6 t,
        distance_to_traffic_route: 5 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 3.6 t,
        distance_to_traffic_route: 4.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_traffic_route: 6 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 6.1 t,
        distance_to_traffic_route: 5.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 35 t,
        distance_to_traffic_route: 10 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15.1 t,
        distance_to_traffic_route: 9.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 49 t,
        distance_to_traffic_route: 20 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 35.1 t,
        distance_to_traffic_route: 19.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: buried, capacity: 15 t, distance_to_traffic_route: 2 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: buried, capacity: 15 t, distance_to_traffic_route: 1.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: buried, capacity: 3.4 t, gap_to_next_tank: 20 m,
        distance_to_traffic_route: 1 m}
      with: [{kind: lpg_tank}]
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: buried, capacity: 3.4 t, gap_to_next_tank: 20.1 m,
        distance_to_traffic_route: 1.4 m}
      with: [{kind: lpg_tank}]
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: buried, capacity: 3.4 t, distance_to_traffic_route: 1.5 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2017-12-31, placement: above_ground, capacity: 15 t, highest_opening_height: 2 m,
        fire_wall_height: 2.5 m, fire_wall_rating: 120 min, fire_wall_solid_a1: true,
        fire_wall_screens: [traffic_route], distance_to_traffic_route: 3 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2017-12-31, placement: above_ground, capacity: 15 t, highest_opening_height: 2 m,
        fire_wall_height: 2.5 m, fire_wall_rating: 120 min, fire_wall_solid_a1: true,
        fire_wall_screens: [traffic_route], distance_to_traffic_route: 2.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2017-12-31, placement: above_ground, capacity: 15 t, highest_opening_height: 2 m,
        fire_wall_height: 2.4 m, fire_wall_rating: 120 min, fire_wall_solid_a1: true,
        fire_wall_screens: [traffic_route], distance_to_traffic_route: 3 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2017-12-31, placement: above_ground, capacity: 15 t, highest_opening_height: 2 m,
        fire_wall_height: 2.5 m, fire_wall_rating: 120 min, fire_wall_solid_a1: true, fire_wall_screens: [boundary],
        distance_to_traffic_route: 3 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t, highest_opening_height: 2 m,
        fire_wall_height: 2.5 m, fire_wall_rating: 120 min, fire_wall_solid_a1: true,
        fire_wall_screens: [traffic_route], distance_to_traffic_route: 3 m}
      outcome: fail
    - {given: {lpg_storage.permit_date: 2005-01-01, capacity: 15 t}, in_context: true, outcome: not_applicable}
    - {given: {lpg_storage.permit_date: 2017-12-31, capacity: 6 t}, outcome: not_applicable}

- id: sensitive-building-distance
  like: fr-lpg-distance/table-row
  clause: "2.1.2.b"
  title:
    fr: Distance aux ERP sensibles et aux immeubles de grande hauteur
    en: Distance to sensitive public buildings and high-rises
  tables:
    row: {"<= 3.5 t": 7.5 m, "<= 6 t": 10 m, "<= 15 t": 15 m, "<= 35 t": 25 m, else: 75 m}
  let:
    measured: distance_to_sensitive_building
    screened: '"sensitive_building" in fire_wall_screens'
  requirement:
    fr: >-
      Avant réduction, la distance aux ERP sensibles et aux immeubles de grande hauteur est d'au moins 15 m jusqu'à
      15 t, 25 m jusqu'à 35 t et 75 m au-delà. Un réservoir de 6 t ou moins n'est visé que dans un stockage déclaré
      depuis 2018 : 7,5 m jusqu'à 3,5 t et 10 m au-delà.
    en: >-
      Before any reduction, the distance to sensitive public buildings and high-rises is at least 15 m up to 15 t, 25 m
      up to 35 t and 75 m above. A tank of 6 t or less is covered only in a storage declared since 2018: 7.5 m up to
      3.5 t and 10 m above.
  examples:
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_sensitive_building: 15 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_sensitive_building: 14.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_sensitive_building: 75 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_sensitive_building: 74.9 m}
      outcome: fail
    - {given: {lpg_storage.permit_date: 2017-12-31, capacity: 6 t}, outcome: not_applicable}

- id: other-public-building-distance
  like: fr-lpg-distance/table-row
  clause: "2.1.2.b"
  title: {fr: Distance aux autres ERP, en: Distance to other public buildings}
  tables:
    row: {"<= 3.5 t": 5 m, "<= 6 t": 7.5 m, "<= 15 t": 10 m, "<= 35 t": 20 m, else: 60 m}
  let:
    measured: distance_to_other_public_building
    screened: '"other_public_building" in fire_wall_screens'
  requirement:
    fr: >-
      Avant réduction, la distance aux autres ERP est d'au moins 10 m jusqu'à 15 t, 20 m jusqu'à 35 t et 60 m au-delà.
      Un réservoir de 6 t ou moins n'est visé que dans un stockage déclaré depuis 2018 : 5 m jusqu'à 3,5 t et 7,5 m
      au-delà.
    en: >-
      Before any reduction, the distance to other public buildings is at least 10 m up to 15 t, 20 m up to 35 t and 60 m
      above. A tank of 6 t or less is covered only in a storage declared since 2018: 5 m up to 3.5 t and 7.5 m above.
  examples:
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_other_public_building: 10 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 15 t,
        distance_to_other_public_building: 9.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_other_public_building: 60 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2018-01-01, placement: above_ground, capacity: 36 t,
        distance_to_other_public_building: 59.9 m}
      outcome: fail
    - {given: {lpg_storage.permit_date: 2017-12-31, capacity: 6 t}, outcome: not_applicable}
