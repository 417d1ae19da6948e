# Chapter 1 and point 2.1: the file and the distances.
- id: matches-declaration
  like: fr-installation-file/matches-declaration
  clause: "1.1"
  subject: filling_station

- id: registration-file
  title: {fr: Dossier d'enregistrement, en: Registration file}
  clause: "1.2"
  subject: filling_station
  require: registration_file_kept and prefectoral_orders_kept
  requirement:
    fr: Le dossier contient la demande d'enregistrement, ses mises à jour et les arrêtés préfectoraux.
    en: The file holds the application for registration, its updates and the prefectoral orders.
  remedy: {fr: Compléter le dossier et le tenir à jour., en: Complete the file and keep it current.}
  verify: {fr: Se faire présenter le dossier installation classée., en: Ask for the classified installation file.}
  examples:
    - {given: {registration_file_kept: true, prefectoral_orders_kept: true}, outcome: pass}
    - {given: {registration_file_kept: false}, outcome: fail}
    - {given: {prefectoral_orders_kept: false}, outcome: fail}

- id: not-under-building
  like: fuel-buildings/not-under-building
  clause: "2.1.A"
  calendar: recent

- id: fill-point-outdoors
  like: fuel-buildings/fill-point-outdoors
  clause: "2.1.A"
  calendar: fill_point

- id: vapour-detection
  like: fuel-buildings/vapour-detection
  clause: "2.1.A"

- id: vapour-interlocks
  like: fuel-buildings/vapour-interlocks
  clause: "2.1.A"

- id: indoor-vapour-recovery
  like: fuel-buildings/indoor-vapour-recovery
  clause: "2.1.A"

- id: dispenser-distance
  like: fuel-distances/dispenser-distance
  clause: "2.1.B"
  requirement:
    fr: >-
      L'appareil est éloigné de 8 à 23 m des issues des tiers selon le carburant et la sécurisation, moins 30 % derrière
      un mur coupe-feu.
    en: >-
      The dispenser stands 8 to 23 m from the exits of third parties, by fuel and protection, less 30 % behind a fire
      wall.
  examples:
    - given: {filling_station.permit_date: 2015-05-04, fire_wall_height: 0 m, product: petrol, secured: false,
        third_party_building_date: 1990-01-01, distance_to_third_party_exit: 17 m}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, fire_wall_height: 0 m, product: petrol, secured: false,
        third_party_building_date: 1990-01-01, distance_to_third_party_exit: 16.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2015-05-04, third_party_building_date: 2020-01-01,
        distance_to_third_party_exit: 5 m}
      outcome: not_applicable

- id: dispenser-public-building-distance
  like: fuel-distances/dispenser-public-building-distance
  clause: "2.1.B"
  requirement:
    fr: >-
      L'appareil est éloigné de 8 à 23 m des issues d'un ERP de 1re à 4e catégorie selon le carburant et la
      sécurisation, moins 30 % derrière un mur coupe-feu.
    en: >-
      The dispenser stands 8 to 23 m from the exits of a public building of category 1 to 4, by fuel and protection,
      less 30 % behind a fire wall.
  examples:
    - given: {filling_station.permit_date: 2015-05-04, fire_wall_height: 0 m, product: petrol, secured: false,
        public_building_came_later: false, distance_to_public_building_exit: 17 m}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, fire_wall_height: 0 m, product: petrol, secured: false,
        public_building_came_later: false, distance_to_public_building_exit: 16.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2015-05-04, public_building_came_later: true,
        distance_to_public_building_exit: 5 m}
      outcome: not_applicable

- id: unloading-distance
  like: fuel-distances/dispenser-distance
  title: {fr: Distance du dépotage aux tiers, en: Distance from unloading to third parties}
  clause: "2.1.B"
  subject: unloading_area
  requirement:
    fr: >-
      Le centre de l'aire de dépotage est éloigné de 11 à 19 m des issues des tiers selon les produits et la
      sécurisation, moins 30 % derrière un mur coupe-feu.
    en: >-
      The centre of the unloading area stands 11 to 19 m from the exits of third parties, by product and protection,
      less 30 % behind a fire wall.
  remedy:
    fr: Éloigner l'aire à {required} au moins, la sécuriser ou interposer un mur coupe-feu.
    en: Move the area to at least {required}, secure it or put up a fire wall.
  verify: {fr: Mesurer depuis le centre de l'aire., en: Measure from the area's centre.}
  examples:
    - given: {filling_station.permit_date: 2015-05-04, fire_wall_height: 0 m, unloaded_products: [petrol],
        unloading_protection: none, distance_to_third_party_exit: 19 m}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, fire_wall_height: 0 m, unloaded_products: [petrol],
        unloading_protection: none, third_party_building_date: 1990-01-01, distance_to_third_party_exit: 18.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2015-05-04, third_party_building_date: 2020-01-01,
        distance_to_third_party_exit: 5 m}
      outcome: not_applicable

- id: unloading-public-building-distance
  like: fuel-distances/dispenser-public-building-distance
  title: {fr: Distance du dépotage aux ERP de 1re à 4e catégorie, en: Distance from unloading to large public buildings}
  clause: "2.1.B"
  subject: unloading_area
  requirement:
    fr: >-
      Le centre de l'aire de dépotage est éloigné de 11 à 19 m des issues d'un ERP de 1re à 4e catégorie selon les
      produits et la sécurisation, moins 30 % derrière un mur coupe-feu.
    en: >-
      The centre of the unloading area stands 11 to 19 m from the exits of a public building of category 1 to 4, by
      product and protection, less 30 % behind a fire wall.
  remedy:
    fr: Éloigner l'aire à {required} au moins, la sécuriser ou interposer un mur coupe-feu.
    en: Move the area to at least {required}, secure it or put up a fire wall.
  verify: {fr: Mesurer depuis le centre de l'aire., en: Measure from the area's centre.}
  examples:
    - given: {filling_station.permit_date: 2015-05-04, fire_wall_height: 0 m, unloaded_products: [petrol],
        unloading_protection: none, distance_to_public_building_exit: 19 m}
      outcome: pass
    - given: {filling_station.permit_date: 2015-05-04, fire_wall_height: 0 m, unloaded_products: [petrol],
        unloading_protection: none, public_building_came_later: false, distance_to_public_building_exit: 18.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2015-05-04, public_building_came_later: true,
        distance_to_public_building_exit: 5 m}
      outcome: not_applicable

- id: shop-distance
  like: fuel-distances/unloading-shop-distance
  title: {fr: Distance de la distribution aux locaux ouverts au public, en: Distance from dispensing to public rooms}
  clause: "2.1.B"
  subject: dispenser
  requirement:
    fr: L'appareil est à {required} au moins des issues des locaux de l'installation ouverts au public.
    en: It stands at least {required} from the exits of the installation's public rooms.
  remedy:
    fr: Déplacer l'appareil ou l'issue pour obtenir {required}.
    en: Move it or the exit to get {required}.
  verify: {fr: Mesurer depuis la paroi de l'appareil., en: Measure from its casing.}
  examples:
    - {given: {distance_to_shop_exit: 5 m}, outcome: pass}
    - {given: {distance_to_shop_exit: 4.9 m}, outcome: fail}

- id: unloading-shop-distance
  like: fuel-distances/unloading-shop-distance
  clause: "2.1.B"
  examples:
    - {given: {distance_to_shop_exit: 5 m}, outcome: pass}
    - {given: {distance_to_shop_exit: 4.9 m}, outcome: fail}

- id: boundary-distance
  like: fuel-distances/boundary-distance
  clause: "2.1.B"
  examples:
    - {given: {distance_to_boundary: 5 m, distance_to_public_road: 5 m}, outcome: pass}
    - {given: {distance_to_boundary: 4.9 m, close_on_one_side_only: false}, outcome: fail}
    - given: {distance_to_boundary: 1.5 m, distance_to_public_road: 5 m, close_on_one_side_only: true, product: diesel}
      outcome: pass
    - {given: {distance_to_public_road: 1.4 m}, outcome: fail}

- id: unloading-boundary-distance
  like: fuel-distances/unloading-boundary-distance
  clause: "2.1.B"
  examples:
    - {given: {distance_to_boundary: 5 m, distance_to_public_road: 5 m}, outcome: pass}
    - {given: {distance_to_boundary: 4.9 m, close_on_one_side_only: false}, outcome: fail}
    - given: {distance_to_boundary: 1.5 m, distance_to_public_road: 5 m, close_on_one_side_only: true,
        unloaded_products: [diesel]}
      outcome: pass
    - {given: {distance_to_public_road: 1.4 m}, outcome: fail}

- id: former-permit-distances
  title: {fr: Distances d'une station existante, en: Distances of an existing station}
  clause: "2.1.B"
  subject: filling_station
  calendar: default
  applies: generation in ["registered_early", "authorised_early"]
  exempt:
    fr: La station suit les distances de l'arrêté ministériel.
    en: The station keeps to the distances of the national order.
  review:
    fr: Comparer les distances à celles de l'arrêté d'autorisation ou du récépissé.
    en: Compare the distances with those of the permit or the receipt.
  requirement:
    fr: Une station existante respecte les distances de son arrêté d'autorisation ou de son récépissé (annexe II).
    en: An existing station keeps to the distances of its permit or receipt (annex II).
  verify: {fr: Lire l'acte et mesurer., en: Read the permit and measure.}
  examples:
    - {given: {permit_date: 2010-04-16}, outcome: review}
    - {given: {permit_date: 2010-10-16}, outcome: not_applicable}

- id: cylinder-distance
  like: fuel-distances/cylinder-distance
  clause: "2.1.C"

- id: vent-distance
  like: fuel-distances/vent-distance
  clause: "2.1.D"
