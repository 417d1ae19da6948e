# Points 2.1 to 2.6: distances and access.
- id: fill-point-outdoors
  like: fuel-buildings/fill-point-outdoors
  clause: "2.1.a"
  severity: major
  check_point: true
  subject: fuel_depot

- id: siting-review
  title: {fr: Installation abritée, en: Installation under cover}
  clause: "2.1.a"
  subject: fuel_depot
  applies: enclosed or under_occupied_building
  exempt: {fr: L'installation est en plein air., en: The installation is in the open air.}
  review:
    fr: Vérifier l'implantation, la détection, le comportement au feu et la ventilation (points 2.1.a, 2.4 et 2.6).
    en: Check the siting, detection, fire behaviour and ventilation (points 2.1.a, 2.4 and 2.6).
  requirement:
    fr: Une installation sous immeuble, en sous-sol ou dans un local clos suit des règles de construction propres.
    en: An installation under a building, below ground or in a closed room has its own building rules.
  verify: {fr: Visiter le local avec le texte., en: Walk the room with the text in hand.}
  examples:
    - {given: {enclosed: true}, outcome: review}
    - {given: {enclosed: false, under_occupied_building: false}, outcome: not_applicable}

- id: third-party-distance
  like: fuel-distances/dispenser-distance
  title: {fr: Distance du chargement aux tiers, en: Distance from loading to third parties}
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: loading_bay
  requirement:
    fr: >-
      Le poste est éloigné de 8 à 23 m des issues des tiers selon les produits, le débit et la sécurisation, moins 30 %
      derrière un mur coupe-feu. Déclaré avant juillet 2009 : 17 m (12 m avec mur) ; avant le 4 août 2003 : 10 m.
    en: >-
      The bay stands 8 to 23 m from third parties' exits, by product, flow and protection, less 30 % behind a fire wall.
      Declared before July 2009: 17 m (12 m with a wall); before 4 August 2003: 10 m.
  examples:
    - given: {loads_tankers: true, fuel_depot.permit_date: 2015-05-04, third_party_building_date: 1990-01-01,
        loaded_products: [diesel],
        secured: false, fire_wall_height: 0 m, max_flow_rate: 8 m3/h, distance_to_third_party_exit: 23 m}
      outcome: pass
    - given: {loads_tankers: true, fuel_depot.permit_date: 2015-05-04, third_party_building_date: 1990-01-01,
        loaded_products: [diesel],
        secured: false, fire_wall_height: 0 m, max_flow_rate: 8 m3/h, distance_to_third_party_exit: 22.9 m}
      outcome: fail
    - given: {loads_tankers: true, fuel_depot.permit_date: 2015-05-04, third_party_building_date: 1990-01-01,
        loaded_products: [diesel],
        secured: false, fire_wall_height: 0 m, max_flow_rate: 7.9 m3/h, distance_to_third_party_exit: 21 m}
      outcome: pass
    - given: {loads_tankers: true, fuel_depot.permit_date: 2015-05-04, third_party_building_date: 1990-01-01,
        loaded_products: [diesel],
        secured: false, fire_wall_height: 0 m, max_flow_rate: 7.9 m3/h, distance_to_third_party_exit: 20.9 m}
      outcome: fail
    - given: {loads_tankers: true, fuel_depot.permit_date: 2015-05-04, third_party_building_date: 1990-01-01,
        loaded_products: [diesel],
        secured: false, fire_wall_height: 2.5 m, fire_wall_distance: 5 m, fire_wall_rating: 120 min,
        max_flow_rate: 8 m3/h, distance_to_third_party_exit: 16.1 m}
      outcome: pass
    - given: {loads_tankers: true, fuel_depot.permit_date: 2015-05-04, third_party_building_date: 1990-01-01,
        loaded_products: [diesel],
        secured: false, fire_wall_height: 2.5 m, fire_wall_distance: 5 m, fire_wall_rating: 120 min,
        max_flow_rate: 8 m3/h, distance_to_third_party_exit: 16 m}
      outcome: fail
    - given: {loads_tankers: true, fuel_depot.permit_date: 2015-05-04, third_party_building_date: 1990-01-01,
        loaded_products: [petrol],
        secured: false, fire_wall_height: 0 m, distance_to_third_party_exit: 17 m}
      outcome: pass
    - given: {loads_tankers: true, fuel_depot.permit_date: 2015-05-04, third_party_building_date: 1990-01-01,
        loaded_products: [petrol, diesel], secured: true, fire_wall_height: 0 m, max_flow_rate: 8 m3/h,
        distance_to_third_party_exit: 18.9 m}
      outcome: fail
    - given: {fuel_depot.permit_date: 2009-06-30, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        distance_to_third_party_exit: 17 m}
      outcome: pass
    - given: {fuel_depot.permit_date: 2003-08-04, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        distance_to_third_party_exit: 16.9 m}
      outcome: fail
    - given: {fuel_depot.permit_date: 2003-08-03, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        distance_to_third_party_exit: 10 m}
      outcome: pass
    - given: {fuel_depot.permit_date: 2003-08-03, third_party_building_date: 1990-01-01, fire_wall_height: 0 m,
        distance_to_third_party_exit: 9.9 m}
      outcome: fail
    - given: {fuel_depot.permit_date: 2015-05-04, third_party_building_date: 2020-01-01,
        distance_to_third_party_exit: 5 m}
      outcome: not_applicable
    - given: {loads_tankers: false, fuel_depot.permit_date: 2015-05-04, third_party_building_date: 1990-01-01,
        loaded_products: [petrol], unloading_protection: none, fire_wall_height: 0 m,
        distance_to_third_party_exit: 19 m}
      outcome: pass
    - given: {loads_tankers: false, fuel_depot.permit_date: 2015-05-04, third_party_building_date: 1990-01-01,
        loaded_products: [petrol], unloading_protection: none, fire_wall_height: 0 m,
        distance_to_third_party_exit: 18.9 m}
      outcome: fail

- id: public-building-distance
  like: fuel-distances/dispenser-public-building-distance
  title: {fr: Distance du chargement aux ERP de 1re à 4e catégorie, en: Distance from loading to large public buildings}
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: loading_bay
  requirement:
    fr: >-
      Les issues d'un ERP de 1re à 4e catégorie sont aussi éloignées que celles d'un tiers ; 15 m pour un poste
      antérieur au 4 août 2003.
    en: >-
      The exits of a public building of category 1 to 4 are as far as a third party's; 15 m for a bay older than 4
      August 2003.
  examples:
    - {given: {fuel_depot.permit_date: 2003-08-03, distance_to_public_building_exit: 15 m}, outcome: pass}
    - given: {fuel_depot.permit_date: 2003-08-03, public_building_came_later: false,
        distance_to_public_building_exit: 14.9 m}
      outcome: fail
    - given: {fuel_depot.permit_date: 2003-08-03, public_building_came_later: true,
        distance_to_public_building_exit: 14.9 m}
      outcome: not_applicable

- id: shop-distance
  like: fuel-distances/unloading-shop-distance
  title: {fr: Distance du chargement aux locaux ouverts au public, en: Distance from loading to public rooms}
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: loading_bay
  requirement:
    fr: Le poste est à {required} au moins des issues des locaux de l'installation ouverts au public.
    en: The bay is at least {required} from the exits of the installation's public rooms.
  remedy:
    fr: Déplacer le poste ou l'issue pour obtenir {required}.
    en: Move the bay or the exit to get {required}.
  verify: {fr: Mesurer depuis la paroi de l'appareil de remplissage., en: Measure from the casing of the loading unit.}
  examples:
    - {given: {distance_to_shop_exit: 5 m}, outcome: pass}
    - {given: {distance_to_shop_exit: 4.9 m}, outcome: fail}

- id: boundary-distance
  like: fuel-distances/boundary-distance
  title: {fr: Distance du chargement aux limites, en: Distance from loading to the limits}
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: loading_bay
  remedy:
    fr: >-
      Éloigner le poste à {required} des limites, ou à {reduced} sur un seul côté derrière un mur coupe-feu de 2,5 m ou
      pour la catégorie C.
    en: >-
      Move the bay {required} from the limits, or {reduced} on one side only behind a 2.5 m fire wall or for category C.
  examples:
    - {given: {distance_to_boundary: 5 m, distance_to_public_road: 5 m}, outcome: pass}
    - {given: {distance_to_boundary: 4.9 m, close_on_one_side_only: false}, outcome: fail}
    - given: {distance_to_boundary: 1.5 m, distance_to_public_road: 5 m, close_on_one_side_only: true,
        loaded_products: [diesel]}
      outcome: pass
    - {given: {distance_to_public_road: 1.4 m}, outcome: fail}

- id: fire-wall-certificate
  like: fuel-distances/fire-wall-certificate
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: loading_bay
  examples:
    - given: {distance_to_boundary: 2 m, loaded_products: [petrol], boundary_is_fire_wall: true,
        fire_wall_certificate: true}
      outcome: pass
    - given: {distance_to_boundary: 2 m, loaded_products: [petrol], boundary_is_fire_wall: true,
        fire_wall_certificate: false}
      outcome: fail
    - {given: {fire_wall_height: 0 m, boundary_is_fire_wall: false}, outcome: not_applicable}

- id: cylinder-distance
  like: fuel-distances/cylinder-distance
  clause: "2.1.c"
  severity: major
  check_point: true

- id: vent-distance
  like: fuel-distances/vent-distance
  clause: "2.1.d"
  severity: major
  check_point: true
  subject: loading_bay

- id: fire-engine-access
  like: fuel-operation/fire-engine-access
  clause: "2.5"
  subject: fuel_depot
