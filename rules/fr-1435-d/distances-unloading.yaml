# Point 2.1.B: the unloading area, which binds stations declared after 3 August 2003.
- id: unloading-distance
  like: fuel-distances/unloading-distance
  clause: "2.1.B"
  severity: major
  check_point: true
  calendar: since_2003
  applies: >-
    not filling_station.has_own_distances and (distance_to_third_party_exit >= required or third_party_building_date <=
    filling_station.permit_date)
  exempt:
    fr: >-
      La station suit son ancien arrêté d'autorisation, ou l'immeuble est postérieur à la déclaration, date à laquelle
      la distance s'apprécie : vérifier alors qu'aucun immeuble plus ancien n'est trop près.
    en: >-
      The station keeps to its former permit, or the building is later than the declaration, the date at which the
      distance is judged: then check that no older building is too close.
  requirement:
    fr: >-
      La distance minimale de l'aire de dépotage aux issues des tiers va de 11 à 19 m selon les produits et la
      sécurisation, moins 30 % derrière un mur coupe-feu. Station déclarée avant juillet 2009 : 17 m (12 m avec mur).
    en: >-
      The unloading area stands 11 to 19 m from third parties' exits, by product and protection, less 30 % behind a fire
      wall. Declared before July 2009: 17 m (12 m with a wall).
  examples:
    - given: {filling_station.permit_date: 2015-05-04, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        unloaded_products: [petrol], unloading_protection: none, distance_to_third_party_exit: 19 m}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        unloaded_products: [petrol], unloading_protection: none, distance_to_third_party_exit: 18.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2015-05-04, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        unloaded_products: [petrol], unloading_protection: canopy, distance_to_third_party_exit: 13 m}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        unloaded_products: [petrol, diesel], unloading_protection: canopy, distance_to_third_party_exit: 13.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2015-05-04, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        unloaded_products: [petrol], unloading_protection: extinguishing, distance_to_third_party_exit: 15.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2015-05-04, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        unloaded_products: [diesel], unloading_protection: none, distance_to_third_party_exit: 17 m}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        unloaded_products: [e85], unloading_protection: none, distance_to_third_party_exit: 14 m}
      outcome: pass
    - given: {filling_station.permit_date: 2005-01-01, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        unloaded_products: [petrol], unloading_protection: none, distance_to_third_party_exit: 17 m}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, third_party_building_date: 2020-01-01, fire_wall_height: 0 m,
        unloaded_products: [petrol], unloading_protection: none, distance_to_third_party_exit: 10 m}
      outcome: not_applicable
    - given: {filling_station.permit_date: 2005-01-01, filling_station.formerly_authorised: true}
      outcome: not_applicable

- id: unloading-public-building-distance
  like: fuel-distances/unloading-public-building-distance
  clause: "2.1.B"
  severity: major
  check_point: true
  calendar: since_2003
  applies: >-
    not filling_station.has_own_distances and (distance_to_public_building_exit >= required or not
    public_building_came_later)
  exempt:
    fr: >-
      L'ERP est extérieur et postérieur à la déclaration, ou la station suit les distances de son ancien arrêté
      d'autorisation.
    en: >-
      The building is outside and later than the declaration, or the station keeps to the distances of its former
      permit.
  requirement:
    fr: L'aire de dépotage est aussi éloignée des issues d'un ERP de 1re à 4e catégorie que de celles d'un tiers.
    en: The unloading area is as far from the exits of a public building of category 1 to 4 as from a third party's.
  examples:
    - given: {filling_station.permit_date: 2015-05-04, public_building_came_later: false, fire_wall_height: 0 m,
        unloaded_products: [petrol], unloading_protection: none, distance_to_public_building_exit: 19 m}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, public_building_came_later: false, fire_wall_height: 0 m,
        unloaded_products: [petrol], unloading_protection: none, distance_to_public_building_exit: 18.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2015-05-04, public_building_came_later: true, fire_wall_height: 0 m,
        unloaded_products: [petrol], unloading_protection: none, distance_to_public_building_exit: 10 m}
      outcome: not_applicable
    - given: {filling_station.permit_date: 2005-01-01, filling_station.formerly_authorised: true}
      outcome: not_applicable

- id: unloading-shop-distance
  like: fuel-distances/unloading-shop-distance
  clause: "2.1.B"
  severity: major
  check_point: true
  calendar: since_2003
  applies: not filling_station.has_own_distances
  exempt:
    fr: La station suit les distances de son ancien arrêté d'autorisation.
    en: The station keeps to the distances of its former permit.
  examples:
    - {given: {distance_to_shop_exit: 5 m}, outcome: pass}
    - {given: {filling_station.permit_date: 2015-05-04, distance_to_shop_exit: 4.9 m}, outcome: fail}
    - given: {filling_station.permit_date: 2005-01-01, filling_station.formerly_authorised: true}
      outcome: not_applicable

- id: unloading-small-public-building-distance
  title: {fr: Distance du dépotage aux ERP de 5e catégorie, en: Distance from unloading to small public buildings}
  clause: "2.1.B"
  severity: major
  check_point: true
  subject: unloading_area
  applies: filling_station.cohort == "from_2003" and not filling_station.has_own_distances
  exempt:
    fr: Cette distance ne vise que les stations déclarées, et non autorisées, du 4 août 2003 au 30 juin 2009.
    en: This distance binds only stations declared, not authorised, from 4 August 2003 to 30 June 2009.
  parameters: {required: 5 m}
  require: distance_to_small_public_building >= required
  requirement:
    fr: La limite de l'aire de dépotage est à {required} au moins de l'issue principale d'un ERP de 5e catégorie.
    en: The edge of the unloading area is at least {required} from the main exit of a public building of category 5.
  remedy:
    fr: Déplacer l'aire ou l'issue pour obtenir {required}.
    en: Move the area or the exit to get {required}.
  verify: {fr: Mesurer depuis la limite de l'aire., en: Measure from the area's edge.}
  examples:
    - {given: {filling_station.permit_date: 2005-01-01, distance_to_small_public_building: 5 m}, outcome: pass}
    - {given: {filling_station.permit_date: 2005-01-01, distance_to_small_public_building: 4.9 m}, outcome: fail}
    - {given: {filling_station.permit_date: 2009-07-01}, outcome: not_applicable}
    - given: {filling_station.permit_date: 2005-01-01, filling_station.formerly_authorised: true}
      outcome: not_applicable

- id: unloading-boundary-distance
  like: fuel-distances/unloading-boundary-distance
  clause: "2.1.B"
  severity: major
  check_point: true
  calendar: since_2003
  applies: not filling_station.has_own_distances
  exempt:
    fr: La station suit les distances de son ancien arrêté d'autorisation.
    en: The station keeps to the distances of its former permit.
  examples:
    - {given: {distance_to_boundary: 5 m, distance_to_public_road: 5 m}, outcome: pass}
    - given: {filling_station.permit_date: 2015-05-04, distance_to_public_road: 4.9 m, close_on_one_side_only: false}
      outcome: fail
    - given: {distance_to_boundary: 1.5 m, distance_to_public_road: 9 m, close_on_one_side_only: true,
        unloaded_products: [diesel]}
      outcome: pass
    - {given: {filling_station.permit_date: 2015-05-04, distance_to_boundary: 1.4 m}, outcome: fail}
    - given: {filling_station.permit_date: 2005-01-01, filling_station.formerly_authorised: true}
      outcome: not_applicable
