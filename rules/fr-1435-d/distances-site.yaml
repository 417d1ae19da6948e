# Points 2.1.B to 2.1.D: distances within the station and to its limits.
- id: shop-distance
  title: {fr: Distance de la distribution aux locaux ouverts au public, en: Distance from dispensing to public rooms}
  clause: "2.1.B"
  severity: major
  check_point: true
  subject: dispenser
  applies: not filling_station.has_own_distances
  exempt:
    fr: La station suit les distances de son ancien arrêté d'autorisation.
    en: The station keeps to the distances of its former permit.
  parameters: {required: 5 m, two_stroke: 2 m, no_exit: 0 m}
  let:
    may_reduce: >-
      not filling_station.uses_distance_table and two_stroke_fuel and (filling_station.cohort == "before_2003" or
      distance_to_shop_rear_exit > no_exit)
    limit: two_stroke if may_reduce else required
  require: distance_to_shop_exit >= limit
  requirement:
    fr: >-
      L'appareil est à {required} au moins des issues des locaux de la station ouverts au public ({two_stroke} pour le
      deux temps avant juillet 2009, avec une issue de secours depuis le 4 août 2003).
    en: >-
      The dispenser is at least {required} from the exits of the station's public rooms ({two_stroke} for two-stroke
      fuel before July 2009, with an emergency exit since 4 August 2003).
  remedy:
    fr: Déplacer l'appareil ou l'issue pour obtenir {required}.
    en: Move the dispenser or the exit to get {required}.
  verify:
    fr: Mesurer de la paroi de l'appareil à la porte de la boutique.
    en: Measure from the dispenser's casing to the shop door.
  examples:
    - given: {filling_station.permit_date: 2015-05-04, distance_to_shop_exit: 5 m}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, distance_to_shop_exit: 4.9 m, two_stroke_fuel: true}
      outcome: fail
    - given: {filling_station.permit_date: 2000-01-01, distance_to_shop_exit: 2 m, two_stroke_fuel: true}
      outcome: pass
    - given: {filling_station.permit_date: 2000-01-01, distance_to_shop_exit: 1.9 m, two_stroke_fuel: true}
      outcome: fail
    - given: {filling_station.permit_date: 2005-01-01, filling_station.formerly_authorised: true}
      outcome: not_applicable

- id: small-public-building-distance
  title:
    fr: Distance de la distribution aux ERP de 5e catégorie
    en: Distance from dispensing to small public buildings
  clause: "2.1.B"
  severity: major
  check_point: true
  subject: dispenser
  applies: not filling_station.uses_distance_table and not filling_station.has_own_distances
  exempt:
    fr: Cette distance ne vise que les stations déclarées, et non autorisées, avant le 1er juillet 2009.
    en: This distance binds only stations declared, not authorised, before 1 July 2009.
  parameters: {required: 5 m}
  let:
    rear_exit_needed: filling_station.cohort == "from_2003" and distance_to_small_public_building < reference_distance
  require: >-
    distance_to_small_public_building >= required and (not rear_exit_needed or distance_to_shop_rear_exit >=
    reference_distance)
  requirement:
    fr: >-
      L'issue principale d'un ERP de 5e catégorie est à {required} au moins ; depuis le 4 août 2003, le public peut en
      sortir à {reference_distance} au moins des appareils.
    en: >-
      The main exit of a public building of category 5 is at least {required} away; since 4 August 2003, the public can
      leave it at least {reference_distance} from the dispensers.
  remedy:
    fr: Obtenir {required} à l'issue principale et, s'il y a lieu, ouvrir une issue de secours à {reference_distance}.
    en: Get {required} to the main exit and, where due, open an emergency exit at {reference_distance}.
  verify:
    fr: Mesurer jusqu'à l'issue principale puis jusqu'à l'issue de secours.
    en: Measure to the main exit, then to the emergency exit.
  examples:
    - {given: {filling_station.permit_date: 2000-01-01, distance_to_small_public_building: 5 m}, outcome: pass}
    - {given: {filling_station.permit_date: 2000-01-01, distance_to_small_public_building: 4.9 m}, outcome: fail}
    - given: {filling_station.permit_date: 2005-01-01, distance_to_small_public_building: 5 m,
        distance_to_shop_rear_exit: 17 m}
      outcome: pass
    - given: {filling_station.permit_date: 2005-01-01, distance_to_small_public_building: 5 m,
        distance_to_shop_rear_exit: 16.9 m}
      outcome: fail
    - {given: {filling_station.permit_date: 2009-07-01}, outcome: not_applicable}
    - given: {filling_station.permit_date: 2005-01-01, filling_station.formerly_authorised: true}
      outcome: not_applicable

- id: boundary-distance
  like: fuel-distances/boundary-distance
  clause: "2.1.B"
  severity: major
  check_point: true
  applies: filling_station.permit_date >= first_day and not filling_station.has_own_distances
  exempt:
    fr: La station a été déclarée avant le 1er janvier 1985, ou suit les distances de son ancien arrêté d'autorisation.
    en: The station was declared before 1 January 1985, or keeps to the distances of its former permit.
  examples:
    - given: {filling_station.permit_date: 1985-01-01, distance_to_public_road: 5 m, distance_to_boundary: 5 m}
      outcome: pass
    - given: {filling_station.permit_date: 1985-01-01, distance_to_public_road: 5 m, distance_to_boundary: 4.9 m,
        product: petrol, boundary_is_fire_wall: false}
      outcome: fail
    - given: {filling_station.permit_date: 1985-01-01, distance_to_public_road: 5 m, distance_to_boundary: 1.5 m,
        close_on_one_side_only: true, boundary_is_fire_wall: true}
      outcome: pass
    - given: {filling_station.permit_date: 1985-01-01, distance_to_public_road: 5 m, distance_to_boundary: 1.5 m,
        close_on_one_side_only: false, product: diesel}
      outcome: fail
    - given: {filling_station.permit_date: 1985-01-01, distance_to_public_road: 5 m, distance_to_boundary: 1.4 m}
      outcome: fail
    - {given: {filling_station.permit_date: 1984-12-31}, outcome: not_applicable}
    - given: {filling_station.permit_date: 2005-01-01, filling_station.formerly_authorised: true}
      outcome: not_applicable
    - given: {filling_station.permit_date: 2015-05-04, product: petrol, distance_to_public_road: 5 m,
        distance_to_boundary: 1.5 m, close_on_one_side_only: true, limit_wall_height: 2.5 m,
        limit_wall_rating: 120 min}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, product: petrol, distance_to_public_road: 5 m,
        distance_to_boundary: 1.5 m, close_on_one_side_only: true, limit_wall_height: 2.5 m,
        limit_wall_rating: 90 min}
      outcome: fail

- id: former-permit-distances
  title: {fr: Distances d'un ancien arrêté d'autorisation, en: Distances of a former permit}
  clause: "2.1.B"
  severity: major
  check_point: true
  subject: filling_station
  applies: cohort != "new" and formerly_authorised
  exempt:
    fr: La station n'a pas été autorisée sous la rubrique 1434.
    en: The station was not authorised under rubric 1434.
  review:
    fr: Comparer les distances à celles de l'arrêté préfectoral, qui remplacent celles du point 2.1.B.
    en: Compare the distances with those of the prefectoral order, which replace those of point 2.1.B.
  requirement:
    fr: Une station autrefois autorisée respecte les distances de son arrêté préfectoral.
    en: A station that was once authorised keeps to the distances of its prefectoral order.
  verify: {fr: Lire l'arrêté d'autorisation et mesurer., en: Read the permit and measure.}
  examples:
    - {given: {permit_date: 1995-01-01, formerly_authorised: true}, outcome: review}
    - {given: {permit_date: 2010-04-17}, outcome: not_applicable}

- id: cylinder-distance
  like: fuel-distances/cylinder-distance
  clause: "2.1.C"
  severity: major
  check_point: true

- id: vent-distance
  like: fuel-distances/vent-distance
  clause: "2.1.D"
  severity: major
  check_point: true
  calendar: since_2009
