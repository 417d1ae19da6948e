# The build and upkeep of a depot's bunds.
- id: bund-condition
  title: {fr: Étanchéité des rétentions, en: Tightness of the bunds}
  subject: fuel_depot
  applies: has_surface_storage
  exempt: {fr: Tout le stockage est enterré., en: All the storage is buried.}
  require: bunds_sound
  requirement:
    fr: Les rétentions sont étanches et résistent aux produits qu'elles peuvent recevoir.
    en: The bunds are tight and withstand the products that they may receive.
  remedy:
    fr: Réparer les fissures, joints et traversées des rétentions.
    en: Repair the bunds' cracks, joints and penetrations.
  verify:
    fr: Faire le tour des parois, du fond et des traversées.
    en: Go round the walls, the floor and the penetrations.
  examples:
    - {given: {stores_above_ground: true, bunds_sound: true}, outcome: pass}
    - {given: {stores_above_ground: true, bunds_sound: false}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: bund-drains
  title: {fr: Vidange des rétentions, en: Bund drains}
  subject: fuel_depot
  applies: has_surface_storage
  exempt: {fr: Tout le stockage est enterré., en: All the storage is buried.}
  require: bund_drains_closed and bund_drain_worked_outside
  requirement:
    fr: La vidange d'une rétention reste fermée et se manœuvre de l'extérieur.
    en: A bund's drain is kept shut and is worked from outside.
  remedy:
    fr: Fermer les vidanges et reporter leur commande hors des rétentions.
    en: Shut the drains and move their controls out of the bunds.
  verify: {fr: Regarder chaque vanne de vidange depuis l'extérieur., en: Look at each drain valve from outside.}
  examples:
    - {given: {stores_above_ground: true, bund_drains_closed: true, bund_drain_worked_outside: true}, outcome: pass}
    - {given: {stores_above_ground: true, bund_drains_closed: false}, outcome: fail}
    - {given: {stores_above_ground: true, bund_drain_worked_outside: false}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: bund-upkeep
  title: {fr: Surveillance des rétentions, en: Upkeep of the bunds}
  subject: fuel_depot
  applies: has_surface_storage
  exempt: {fr: Tout le stockage est enterré., en: All the storage is buried.}
  require: bund_upkeep_procedure and bund_drain_position_shown and not containers_in_tank_bund
  requirement:
    fr: >-
      Une procédure règle la surveillance des rétentions, la position des vidanges se voit de l'extérieur, et la
      rétention d'un réservoir ne reçoit pas de récipients mobiles.
    en: >-
      A procedure governs the upkeep of the bunds, the position of the drains shows from outside, and a tank's bund
      holds no mobile containers.
  remedy:
    fr: Écrire la procédure, repérer la position des vidanges et sortir les récipients mobiles.
    en: Write the procedure, mark the position of the drains and take the mobile containers out.
  verify:
    fr: Lire la procédure, puis faire le tour des rétentions.
    en: Read the procedure, then go round the bunds.
  examples:
    - given: {stores_above_ground: true, bund_upkeep_procedure: true, bund_drain_position_shown: true,
        containers_in_tank_bund: false}
      outcome: pass
    - {given: {stores_above_ground: true, bund_upkeep_procedure: false}, outcome: fail}
    - {given: {stores_above_ground: true, bund_drain_position_shown: false}, outcome: fail}
    - {given: {stores_above_ground: true, containers_in_tank_bund: true}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: incompatible-products
  title: {fr: Produits incompatibles, en: Incompatible products}
  subject: fuel_depot
  applies: has_surface_storage
  exempt: {fr: Tout le stockage est enterré., en: All the storage is buried.}
  require: not incompatibles_share_bund
  requirement:
    fr: Des produits qui réagissent dangereusement entre eux n'ont pas la même rétention.
    en: Products that react dangerously together do not share a bund.
  remedy:
    fr: Placer les produits incompatibles sur des rétentions distinctes.
    en: Put the incompatible products on separate bunds.
  verify:
    fr: Comparer les fiches de données de sécurité des produits d'une même rétention.
    en: Compare the safety data sheets of the products in one bund.
  examples:
    - {given: {stores_above_ground: true, incompatibles_share_bund: false}, outcome: pass}
    - {given: {stores_above_ground: true, incompatibles_share_bund: true}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: bund-wall-rating
  title: {fr: Tenue au feu de la rétention, en: Fire rating of the bund}
  subject: fuel_tank
  applies: above_ground_tank and not double_walled
  exempt: {fr: Le réservoir est enterré ou à double paroi., en: The tank is buried or double-walled.}
  parameters: {required: 240 min}
  require: bund_wall_rating >= required
  requirement:
    fr: Les murs et merlons de la rétention, traversées comprises, tiennent au feu {required}.
    en: The bund's walls and banks, penetrations included, withstand a fire for {required}.
  remedy:
    fr: Porter la tenue au feu des parois et de leurs traversées à {required}.
    en: Raise the fire rating of the walls and their penetrations to {required}.
  verify:
    fr: Demander le justificatif des murs et des joints de traversée.
    en: Ask for the certificate of the walls and the penetration seals.
  examples:
    - given: &bund_wall_rating {placement: above_ground, double_walled: false, bund_wall_rating: 240 min}
      outcome: pass
    - {given: {<<: *bund_wall_rating, bund_wall_rating: 239 min}, outcome: fail}
    - {given: {<<: *bund_wall_rating, double_walled: true}, outcome: not_applicable}

- id: bund-wall-height
  title: {fr: Hauteur des parois de la rétention, en: Height of the bund's walls}
  subject: fuel_tank
  applies: above_ground_tank and not double_walled
  exempt: {fr: Le réservoir est enterré ou à double paroi., en: The tank is buried or double-walled.}
  parameters: {usual: 1 m, reduced: 0.5 m, small_tank: 100 m3, highest: 3 m}
  let:
    required:
      value: reduced if shape == "horizontal" or volume < small_tank or product == "heavy_fuel_oil" else usual
      label: {fr: Hauteur intérieure minimale, en: Least inside height}
  require: bund_wall_height >= required and bund_wall_outer_height <= highest
  requirement:
    fr: >-
      Les parois font au moins {usual} côté intérieur ({reduced} pour un réservoir horizontal, de moins de {small_tank}
      ou de fioul lourd), et les murs au plus {highest} côté extérieur.
    en: >-
      The walls stand at least {usual} inside ({reduced} for a tank that is horizontal, under {small_tank} or for heavy
      fuel oil), and at most {highest} outside.
  rationale:
    fr: Un arrêté préfectoral qui admet des murs plus hauts se saisit comme dérogation.
    en: A prefectoral order that allows higher walls is entered as a waiver.
  remedy:
    fr: Donner aux parois au moins {required} à l'intérieur et au plus {highest} à l'extérieur.
    en: Make the walls at least {required} inside and at most {highest} outside.
  verify:
    fr: Mesurer la paroi au point le plus bas à l'intérieur, et le plus haut à l'extérieur.
    en: Measure the wall at its lowest inside, and at its highest outside.
  examples:
    - given: &bund_wall_height {placement: above_ground, double_walled: false, shape: vertical, product: diesel,
        volume: 100 m3, bund_wall_height: 1 m, bund_wall_outer_height: 3 m}
      outcome: pass
    - {given: {<<: *bund_wall_height, bund_wall_height: 0.99 m}, outcome: fail}
    - {given: {<<: *bund_wall_height, bund_wall_outer_height: 3.01 m}, outcome: fail}
    - {given: {<<: *bund_wall_height, volume: 99 m3, bund_wall_height: 0.5 m}, outcome: pass}
    - {given: {<<: *bund_wall_height, shape: horizontal, bund_wall_height: 0.49 m}, outcome: fail}
    - {given: {<<: *bund_wall_height, double_walled: true}, outcome: not_applicable}

- id: bund-wall-gap
  title: {fr: Écart entre le réservoir et la rétention, en: Gap between the tank and the bund}
  subject: fuel_tank
  applies: above_ground_tank and not double_walled and not bund_dug
  exempt:
    fr: Le réservoir est enterré ou à double paroi, ou sa rétention est creusée.
    en: The tank is buried or double-walled, or its bund is dug.
  require: gap_to_bund_wall >= bund_wall_height
  requirement:
    fr: La robe est écartée de la paroi de la rétention d'au moins la hauteur de cette paroi.
    en: The shell stands off the bund's wall by at least the height of that wall.
  remedy:
    fr: Ménager {bund_wall_height} entre la robe et la paroi.
    en: Leave {bund_wall_height} between the shell and the wall.
  verify: {fr: Mesurer au plus étroit., en: Measure at the narrowest point.}
  examples:
    - given: &bund_wall_gap {placement: above_ground, double_walled: false, bund_dug: false, bund_wall_height: 2 m,
        gap_to_bund_wall: 2 m}
      outcome: pass
    - {given: {<<: *bund_wall_gap, gap_to_bund_wall: 1.9 m}, outcome: fail}
    - {given: {<<: *bund_wall_gap, bund_dug: true}, outcome: not_applicable}

- id: fusible-containers
  title: {fr: Contenants fusibles, en: Fusible containers}
  subject: flammable_liquid_store
  applies: container_type == "mobile_fusible" and flammability_category != "category_3"
  exempt:
    fr: Le stock n'a pas de liquide de catégorie 1 ou 2 en contenants fusibles.
    en: The store has no liquid of category 1 or 2 in fusible containers.
  parameters: {small: 30 L, miscible_limit: 230 L, cabinet: 2 m3, category_2_from: 2027-01-01}
  let:
    limit:
      value: miscible_limit if flammability_category == "category_2" and holds_water_miscible else small
      unit: L
      label: {fr: Volume unitaire maximal, en: Largest container allowed}
    spared: >-
      (in_fire_cabinet and volume <= cabinet) or qualified_fire_protection or (flammability_category == "category_2" and
      (outdoors or today < category_2_from))
  require: bund_largest_container <= limit or spared
  finding:
    fr: >-
      Des contenants fusibles de {bund_largest_container} sont stockés, pour {limit} admis, sans armoire REI 120 ni
      protection qualifiée qui les en dispense.
    en: >-
      Fusible containers of {bund_largest_container} are stored, where {limit} is allowed, with no REI 120 cabinet or
      qualified protection to exempt them.
  requirement:
    fr: >-
      Un contenant fusible ne dépasse pas {small} pour un liquide de catégorie 1, ni, en bâtiment et à partir du
      {category_2_from}, pour un liquide de catégorie 2 ({miscible_limit} s'il est miscible à l'eau).
    en: >-
      A fusible container holds at most {small} of a category 1 liquid and, in a building from {category_2_from}, of a
      category 2 liquid ({miscible_limit} if it mixes with water).
  remedy:
    fr: Passer à des contenants non fusibles, ou de {limit} au plus.
    en: Change to containers that are not fusible, or of {limit} at most.
  verify:
    fr: Relever la matière, le volume et la mention de danger des contenants.
    en: Note the material, size and hazard statement of the containers.
  examples:
    - given: &fusible_containers {container_type: mobile_fusible, flammability_category: category_1,
        bund_largest_container: 31 L, volume: 2 m3, in_fire_cabinet: false, qualified_fire_protection: false,
        outdoors: false, holds_water_miscible: false}
      outcome: fail
    - {given: {<<: *fusible_containers, bund_largest_container: 30 L}, outcome: pass}
    - {given: {<<: *fusible_containers, in_fire_cabinet: true}, outcome: pass}
    - {given: {<<: *fusible_containers, in_fire_cabinet: true, volume: 2.1 m3}, outcome: fail}
    - {given: {<<: *fusible_containers, flammability_category: category_2}, as_of: 2026-12-31, outcome: pass}
    - {given: {<<: *fusible_containers, flammability_category: category_2}, as_of: 2027-01-01, outcome: fail}
    - given: {<<: *fusible_containers, flammability_category: category_2, holds_water_miscible: true,
        bund_largest_container: 230 L}
      as_of: 2027-01-01
      outcome: pass
    - given: {<<: *fusible_containers, flammability_category: category_2, holds_water_miscible: true,
        bund_largest_container: 231 L}
      as_of: 2027-01-01
      outcome: fail
    - {given: {container_type: mobile}, outcome: not_applicable}
