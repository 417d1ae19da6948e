# Distances from where fuel is dispensed, loaded or unloaded. A pack words the `requirement` of its own figures, and
# defines `open_distance`, `open_public_distance`, `walled_distance`, `wall_counts`, `category_b` and `category_c`.
- id: dispenser-distance
  title: {fr: Distance de la distribution aux tiers, en: Distance from dispensing to third parties}
  subject: dispenser
  applies: distance_to_third_party_exit >= required or third_party_building_date <= installation.permit_date
  exempt:
    fr: "L'immeuble est postérieur à l'installation : vérifier qu'aucun immeuble plus ancien n'est trop près."
    en: "The building is later than the installation: check that no older building is too close."
  remedy:
    fr: >-
      Éloigner l'appareil à {required} au moins, ou réduire l'exigence par un mur coupe-feu ou une distribution
      sécurisée.
    en: Move it to at least {required}, or lower the requirement with a fire wall or secured dispensing.
  let:
    required:
      value: walled_distance if wall_counts else open_distance
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_third_party_exit >= required
  rationale:
    fr: Les 17 m sont la portée des effets irréversibles d'un feu de 120 L d'essence, calculée par l'INERIS en 2002.
    en: The 17 m are the reach of irreversible effects from a fire of 120 L of petrol, as INERIS worked out in 2002.
  verify:
    fr: Mesurer à l'horizontale, de la paroi de l'appareil à l'issue la plus proche.
    en: Measure horizontally from the dispenser's casing to the nearest exit.

- id: dispenser-public-building-distance
  title:
    fr: Distance de la distribution aux ERP de 1re à 4e catégorie
    en: Distance from dispensing to large public buildings
  subject: dispenser
  applies: distance_to_public_building_exit >= required or not public_building_came_later
  exempt:
    fr: L'ERP est extérieur à l'installation et lui est postérieur.
    en: The building is outside the installation and later than it.
  let:
    required:
      value: walled_distance if wall_counts and fire_wall_shields_public_building else open_public_distance
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_public_building_exit >= required
  remedy:
    fr: Éloigner l'appareil à {required} au moins des issues de l'ERP.
    en: Move the dispenser to at least {required} from the building's exits.
  verify:
    fr: Mesurer jusqu'à l'issue la plus proche, issues de secours du supermarché comprises.
    en: Measure to the nearest exit, the supermarket's emergency exits included.

- id: unloading-distance
  title: {fr: Distance du dépotage aux tiers, en: Distance from unloading to third parties}
  subject: unloading_area
  let:
    required:
      value: walled_distance if wall_counts else open_distance
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_third_party_exit >= required
  remedy:
    fr: Éloigner l'aire à {required} au moins, la sécuriser ou interposer un mur coupe-feu.
    en: Move the area to at least {required}, secure it or put up a fire wall.
  verify:
    fr: Mesurer depuis le centre de l'aire, ou depuis sa limite pour une station antérieure à juillet 2009.
    en: Measure from the area's centre, or from its edge for a station older than July 2009.

- id: unloading-public-building-distance
  title: {fr: Distance du dépotage aux ERP de 1re à 4e catégorie, en: Distance from unloading to large public buildings}
  subject: unloading_area
  let:
    required:
      value: walled_distance if wall_counts and fire_wall_shields_public_building else open_public_distance
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_public_building_exit >= required
  remedy:
    fr: Éloigner l'aire à {required} au moins des issues de l'ERP.
    en: Move the area to at least {required} from the building's exits.
  verify:
    fr: Mesurer depuis le centre de l'aire, ou depuis sa limite pour une station antérieure à juillet 2009.
    en: Measure from the area's centre, or from its edge for a station older than July 2009.

- id: unloading-shop-distance
  title: {fr: Distance du dépotage aux locaux ouverts au public, en: Distance from unloading to public rooms}
  subject: unloading_area
  parameters: {required: 5 m}
  require: distance_to_shop_exit >= required
  requirement:
    fr: >-
      La limite de l'aire de dépotage est à {required} au moins des issues des locaux de l'installation ouverts au
      public.
    en: The edge of the unloading area is at least {required} from the exits of the installation's public rooms.
  remedy:
    fr: Déplacer l'aire ou l'issue pour obtenir {required}.
    en: Move the area or the exit to get {required}.
  verify: {fr: Mesurer depuis la limite de l'aire., en: Measure from the area's edge.}

- id: unloading-boundary-distance
  title: {fr: Distance du dépotage aux limites, en: Distance from unloading to the limits}
  subject: unloading_area
  parameters: {required: 5 m, reduced: 1.5 m}
  let:
    may_reduce: close_on_one_side_only and (boundary_is_fire_wall or category_c)
    limit: reduced if may_reduce else required
  require: distance_to_boundary >= limit and distance_to_public_road >= limit
  requirement:
    fr: >-
      L'aire de dépotage est à {required} des limites du site et de la voie publique ; {reduced} sur un seul côté
      derrière un mur coupe-feu ou pour la catégorie C.
    en: >-
      The unloading area is {required} from the site boundary and the public road; {reduced} on one side only behind a
      fire wall or for category C.
  remedy:
    fr: Éloigner l'aire à {required} des limites, ou à {reduced} d'un mur coupe-feu de 2,5 m sur un seul côté.
    en: Move the area to {required} from the limits, or to {reduced} from a 2.5 m fire wall on one side only.
  verify:
    fr: Mesurer depuis la limite de l'aire, sur chaque côté.
    en: Measure from the area's edge, on each side.

- id: boundary-distance
  title: {fr: Distance de la distribution aux limites, en: Distance from dispensing to the limits}
  subject: dispenser
  parameters: {required: 5 m, reduced: 1.5 m, first_day: 1985-01-01}
  let:
    may_reduce: close_on_one_side_only and (boundary_is_fire_wall or category_c)
    limit: reduced if may_reduce else required
  require: distance_to_boundary >= limit and distance_to_public_road >= limit
  requirement:
    fr: >-
      L'appareil est à {required} des limites du site et de la voie publique ; {reduced} sur un seul côté derrière un
      mur coupe-feu ou pour la catégorie C.
    en: >-
      The dispenser is {required} from the site boundary and the public road; {reduced} on one side only behind a fire
      wall or for category C.
  remedy:
    fr: Éloigner l'appareil à {required} des limites, ou à {reduced} d'un mur coupe-feu de 2,5 m sur un seul côté.
    en: Move the dispenser to {required} from the limits, or to {reduced} from a 2.5 m fire wall on one side only.
  verify:
    fr: Mesurer depuis la paroi de l'appareil, sur chaque côté.
    en: Measure from the dispenser's casing, on each side.

- id: cylinder-distance
  title: {fr: Distance des bouteilles de gaz, en: Distance of gas cylinders}
  subject: gas_cylinder_store
  tables:
    least_distance: {"<= 15000 kg": 6 m, else: 7.5 m}
  let:
    required:
      value: least_distance[capacity]
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_dispenser >= required
  requirement:
    fr: Les bouteilles de gaz sont à 6 m au moins des appareils de distribution, 7,5 m au-delà de 15 t.
    en: Gas cylinders are at least 6 m from the dispensers, 7.5 m above 15 t.
  remedy:
    fr: Déplacer les casiers à {required} au moins des appareils.
    en: Move the racks to at least {required} from the dispensers.
  verify:
    fr: Mesurer du casier le plus proche à la paroi de l'appareil.
    en: Measure from the nearest rack to the dispenser's casing.
  examples:
    - {given: {capacity: 15 t, distance_to_dispenser: 6 m}, outcome: pass}
    - {given: {capacity: 0.5 t, distance_to_dispenser: 5.9 m}, outcome: fail}
    - {given: {capacity: 15.1 t, distance_to_dispenser: 7.4 m}, outcome: fail}
    - {given: {capacity: 15.1 t, distance_to_dispenser: 7.5 m}, outcome: pass}

- id: vent-distance
  title: {fr: Distance des évents, en: Distance of tank vents}
  subject: dispenser
  parameters: {required: 4 m}
  require: distance_to_tank_vent >= required
  requirement:
    fr: L'évent d'un réservoir est à {required} au moins des parois des appareils de distribution.
    en: A tank's vent is at least {required} from the dispensers' casings.
  remedy: {fr: "Déporter l'évent à {required} au moins.", en: "Move the vent to at least {required}."}
  verify: {fr: Mesurer à l'horizontale., en: Measure horizontally.}
  examples:
    - {given: {distance_to_tank_vent: 4 m}, outcome: pass}
    - {given: {distance_to_tank_vent: 3.9 m}, outcome: fail}

- id: fire-wall-certificate
  title: {fr: Justificatif du mur coupe-feu, en: Fire wall certificate}
  subject: dispenser
  applies: >-
    (wall_counts and (distance_to_third_party_exit < open_distance or (fire_wall_shields_public_building and
    distance_to_public_building_exit < open_public_distance))) or ((distance_to_boundary < unreduced or
    distance_to_public_road < unreduced) and category_b and boundary_is_fire_wall)
  exempt: {fr: Aucune distance n'est réduite grâce à un mur., en: No distance is reduced thanks to a wall.}
  parameters: {unreduced: 5 m}
  require: fire_wall_certificate
  requirement:
    fr: Quand un mur réduit une distance, un justificatif établit qu'il est coupe-feu.
    en: Where a wall reduces a distance, a certificate shows that it is a fire wall.
  remedy:
    fr: Obtenir un justificatif portant sur les matériaux et l'épaisseur du mur.
    en: Get a certificate on the wall's materials and thickness.
  verify: {fr: Se faire présenter le justificatif., en: Ask for the certificate.}

- id: unloading-fire-wall-certificate
  title: {fr: Justificatif du mur coupe-feu du dépotage, en: Certificate of the unloading area's fire wall}
  subject: unloading_area
  applies: >-
    (wall_counts and (distance_to_third_party_exit < open_distance or (fire_wall_shields_public_building and
    distance_to_public_building_exit < open_public_distance))) or ((distance_to_boundary < unreduced or
    distance_to_public_road < unreduced) and not category_c and boundary_is_fire_wall)
  exempt: {fr: Aucune distance n'est réduite grâce à un mur., en: No distance is reduced thanks to a wall.}
  parameters: {unreduced: 5 m}
  require: fire_wall_certificate
  requirement:
    fr: Quand un mur réduit une distance, un justificatif établit qu'il est coupe-feu.
    en: Where a wall reduces a distance, a certificate shows that it is a fire wall.
  remedy:
    fr: Obtenir un justificatif portant sur les matériaux et l'épaisseur du mur.
    en: Get a certificate on the wall's materials and thickness.
  verify: {fr: Se faire présenter le justificatif., en: Ask for the certificate.}
