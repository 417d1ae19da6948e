# Points 2.1 and 2.2: distances and access.
- id: buried-distance
  like: depot-buried/buried-distance
  clause: "2.1"
  check_point: true
  severity: major

- id: boundary-distance
  title: {fr: Distance aux limites du site, en: Distance to the boundary}
  clause: "2.1"
  check_point: true
  severity: major
  calendar: since_2009
  subject: fuel_tank
  applies: above_ground_tank
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  parameters: {required: 30 m, wall: 120 min}
  require: >-
    distance_to_boundary >= required or ((boundary_wall_rating >= wall or fuel_depot.cohort == "new") and judgement)
  review:
    fr: >-
      Le réservoir est à moins de {required} des limites. Vérifier qu'un mur EI 120 maintient les effets létaux sur le
      site ou, pour un dépôt déclaré depuis 2022, lire les distances des points 2.1.2 et 2.1.3, que nous ne détenons
      pas.
    en: >-
      The tank is less than {required} from the boundary. Check that an EI 120 wall keeps lethal effects on site or, for
      a depot declared since 2022, read the distances of points 2.1.2 and 2.1.3, which we do not hold.
  finding:
    fr: Le réservoir est à {distance_to_boundary} des limites du site, pour {required} exigés, sans mur EI 120 justifié.
    en: The tank is {distance_to_boundary} from the boundary, where {required} is required, with no proven EI 120 wall.
  requirement:
    fr: >-
      Un réservoir aérien est à {required} des limites du site, ou derrière un mur EI 120 qui y maintient les effets
      létaux.
    en: A tank above ground is {required} from the boundary, or behind an EI 120 wall that keeps lethal effects on site.
  remedy:
    fr: Éloigner le réservoir à {required}, ou construire un mur EI 120 et en démontrer l'effet.
    en: Move the tank to {required}, or build an EI 120 wall and show its effect.
  verify:
    fr: Mesurer depuis la paroi, et lire le justificatif du mur.
    en: Measure from the tank's wall, and read the fire wall's certificate.
  examples:
    - given: &boundary_distance {placement: above_ground, distance_to_boundary: 30 m, boundary_wall_rating: 119 min,
        fuel_depot.permit_date: 2010-01-01}
      outcome: pass
    - {given: {<<: *boundary_distance, distance_to_boundary: 29.9 m}, outcome: fail}
    - {given: {<<: *boundary_distance, distance_to_boundary: 10 m, boundary_wall_rating: 120 min}, outcome: review}
    - {given: {<<: *boundary_distance, placement: buried}, outcome: not_applicable}

- id: tank-spacing
  title: {fr: Distance entre réservoirs aériens, en: Distance between tanks above ground}
  clause: "2.1"
  check_point: true
  severity: major
  calendar: since_2009
  subject: fuel_tank
  applies: above_ground_tank and count(t for t in inside(fuel_tank, fuel_depot) if t.above_ground_tank) > 1
  exempt: {fr: "Le réservoir est enterré, ou seul en surface.", en: "The tank is buried, or the only one above ground."}
  parameters: {small_store: 50 m3, small_gap: 1.5 m, large_gap: 3 m}
  let:
    equivalent: sum(t.equivalent_capacity for t in inside(fuel_tank, fuel_depot))
    widest: max(t.diameter for t in inside(fuel_tank, fuel_depot) if t.above_ground_tank)
    required:
      value: min(widest / 4, small_gap if equivalent <= small_store else large_gap)
      unit: m
      label: {fr: Distance minimale, en: Least distance}
  require: gap_to_next_fuel_tank >= required
  requirement:
    fr: >-
      Deux réservoirs sont séparés du quart du plus grand diamètre ou, si c'est moins, de {small_gap} ({large_gap}
      au-delà de {small_store} équivalents).
    en: >-
      Two tanks are a quarter of the largest diameter apart or, if that is less, {small_gap} ({large_gap} above
      {small_store} equivalent).
  remedy: {fr: "Écarter les réservoirs de {required}.", en: "Set the tanks {required} apart."}
  verify: {fr: Mesurer de paroi à paroi., en: Measure from wall to wall.}
  examples:
    - given: &tank_spacing {placement: above_ground, product: petrol, volume: 25 m3, diameter: 2 m,
        other_tanks_in_retention: 0 m3, double_walled: false, in_masonry_pit: false, gap_to_next_fuel_tank: 1.5 m,
        fuel_depot.name: D}
      with: [&other {kind: fuel_tank, placement: above_ground, product: petrol, volume: 25 m3, diameter: 16 m,
        other_tanks_in_retention: 0 m3, double_walled: false, in_masonry_pit: false}]
      outcome: pass
    - {given: {<<: *tank_spacing, gap_to_next_fuel_tank: 1.4 m}, with: [*other], outcome: fail}
    - {given: {<<: *tank_spacing, volume: 26 m3, gap_to_next_fuel_tank: 2.9 m}, with: [*other], outcome: fail}
    - {given: {<<: *tank_spacing, gap_to_next_fuel_tank: 0.75 m}, with: [{<<: *other, diameter: 3 m}], outcome: pass}
    - {given: {<<: *tank_spacing, gap_to_next_fuel_tank: 0.7 m}, with: [{<<: *other, diameter: 3 m}], outcome: fail}
    - {given: {<<: *tank_spacing}, outcome: not_applicable}

- id: amended-siting
  title: {fr: Distances fixées en 2021, en: Distances set in 2021}
  clause: "2.1"
  quoted: true
  calendar: siting
  subject: fuel_depot
  applies: has_surface_storage
  exempt: {fr: Tout le stockage est enterré., en: All the storage is buried.}
  review:
    fr: >-
      Les points 2.1.2 et 2.1.3, et l'annexe IV pour un dépôt existant, fixent depuis 2021 des distances dont nous
      n'avons pas le texte. Les lire dans l'arrêté en vigueur.
    en: >-
      Points 2.1.2 and 2.1.3, and annex IV for an existing depot, have since 2021 set distances whose text we lack. Read
      them in the order in force.
  requirement:
    fr: Les stockages aériens respectent les distances de l'arrêté modifié.
    en: Storage above ground keeps to the distances of the amended order.
  verify: {fr: Lire l'arrêté consolidé sur Légifrance., en: Read the consolidated order on Légifrance.}
  examples:
    - {given: {stores_above_ground: true}, outcome: review}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: e85-under-building
  title: {fr: Superéthanol sous un immeuble, en: E85 under a building}
  clause: "2.1"
  subject: fuel_depot
  applies: stores_e85
  exempt: {fr: Le dépôt ne stocke pas de superéthanol., en: The depot stores no E85.}
  require: not under_occupied_building
  finding:
    fr: Du superéthanol est stocké sous un immeuble habité ou occupé par des tiers.
    en: E85 is stored under a building that third parties live or work in.
  requirement:
    fr: Le superéthanol n'est pas stocké au rez-de-chaussée ou en sous-sol d'un immeuble de tiers.
    en: E85 is not stored on the ground floor or in the basement of a third party's building.
  remedy: {fr: Déplacer le stockage de superéthanol., en: Move the E85 storage.}
  verify: {fr: Regarder ce qui surmonte le stockage., en: Look at what stands above the storage.}
  examples:
    - {given: {under_occupied_building: false}, with: [{kind: fuel_tank, product: e85}], outcome: pass}
    - {given: {under_occupied_building: true}, with: [{kind: fuel_tank, product: e85}], outcome: fail}
    - {outcome: not_applicable}

- id: fill-point-outdoors
  like: fuel-buildings/fill-point-outdoors
  clause: "2.1"
  calendar: fill_point
  subject: fuel_depot

- id: fire-engine-access
  like: fuel-operation/fire-engine-access
  clause: "2.2.1"
  check_point: true
  subject: fuel_depot

- id: engine-road
  title: {fr: Voie engins, en: Engine road}
  clause: "2.2.2.1"
  calendar: since_2009
  subject: fuel_depot
  applies: has_surface_tanks
  exempt: {fr: Le dépôt n'a pas de réservoir aérien., en: The depot has no tank above ground.}
  parameters: {width: 3 m, headroom: 3.5 m, slope: 15 %, reach: 60 m}
  require: >-
    engine_road_width >= width and engine_road_headroom >= headroom and engine_road_slope < slope and
    engine_road_distance <= reach and engine_road_clear and engine_road_built_to_order and engine_road_loops
  requirement:
    fr: >-
      Une voie dégagée de {width} de large, {headroom} de haut et moins de {slope} de pente fait le tour du stockage, à
      {reach} au plus.
    en: >-
      A clear road {width} wide, {headroom} high and sloping less than {slope} goes round the storage, at most {reach}
      away.
  remedy: {fr: Mettre la voie engins au gabarit., en: Bring the engine road up to size.}
  verify: {fr: Parcourir la voie et mesurer au plus étroit., en: Go along the road and measure at the narrowest point.}
  examples:
    - given: &engine_road {stores_above_ground: true, engine_road_width: 3 m, engine_road_headroom: 3.5 m,
        engine_road_slope: 14 %, engine_road_distance: 60 m, engine_road_clear: true, engine_road_built_to_order: true,
        engine_road_loops: true}
      outcome: pass
    - {given: {<<: *engine_road, engine_road_width: 2.9 m}, outcome: fail}
    - {given: {<<: *engine_road, engine_road_headroom: 3.4 m}, outcome: fail}
    - {given: {<<: *engine_road, engine_road_slope: 15 %}, outcome: fail}
    - {given: {<<: *engine_road, engine_road_distance: 61 m}, outcome: fail}
    - {given: {<<: *engine_road, engine_road_loops: false}, outcome: fail}
    - {given: {<<: *engine_road, stores_above_ground: false}, outcome: not_applicable}

- id: passing-bays
  title: {fr: Aires de croisement, en: Passing bays}
  clause: "2.2.2.2"
  check_point: true
  calendar: since_2009
  subject: fuel_depot
  applies: has_surface_tanks and engine_road_stretch > longest
  exempt:
    fr: Le dépôt n'a pas de réservoir aérien, ou pas de tronçon de plus de {longest}.
    en: The depot has no tank above ground, or no stretch over {longest}.
  parameters: {longest: 100 m}
  require: passing_bays >= 2
  requirement:
    fr: Un tronçon de voie engins de plus de {longest} a deux aires de croisement.
    en: A stretch of engine road over {longest} has two passing bays.
  remedy: {fr: Aménager deux aires de 3 m sur 10 m., en: Lay out two bays of 3 m by 10 m.}
  verify: {fr: Parcourir la voie et mesurer au plus étroit., en: Go along the road and measure at the narrowest point.}
  examples:
    - {given: {stores_above_ground: true, engine_road_stretch: 101 m, passing_bays: 2}, outcome: pass}
    - {given: {stores_above_ground: true, engine_road_stretch: 101 m, passing_bays: 1}, outcome: fail}
    - {given: {stores_above_ground: true, engine_road_stretch: 100 m}, outcome: not_applicable}

- id: ladder-way
  title: {fr: Voie échelles, en: Ladder way}
  clause: "2.2.2.3, 2.2.2.4"
  calendar: since_2009
  subject: fuel_depot
  applies: >-
    has_surface_tanks and liquids_stored_indoors and (storage_building_height > tall or top_floor_height > high_floor)
  exempt:
    fr: Aucun bâtiment de stockage ne dépasse {tall}, ni n'a de plancher à plus de {high_floor}.
    en: No storage building is over {tall} tall or has a floor above {high_floor}.
  parameters: {tall: 15 m, high_floor: 8 m}
  review:
    fr: >-
      Vérifier sur plan la voie échelles (4 m sur 10 m, pente de 10 % au plus, à 1 à 8 m de la façade) et, pour les
      étages, une ouverture de 1,8 m sur 0,9 m sur deux façades.
    en: >-
      Check on the plan the ladder way (4 m by 10 m, slope of 10 % at most, 1 to 8 m from the front) and, for upper
      floors, an opening of 1.8 m by 0.9 m on two fronts.
  requirement:
    fr: >-
      Un bâtiment de stockage haut de plus de {tall}, ou dont un plancher est à plus de {high_floor}, est desservi par
      une voie échelles.
    en: A storage building over {tall} tall, or with a floor above {high_floor}, is served by a ladder way.
  verify: {fr: Lire le plan de masse., en: Read the site plan.}
  examples:
    - given: &ladder_way {stores_above_ground: true, liquids_stored_indoors: true, storage_building_height: 15 m,
        top_floor_height: 8 m}
      outcome: not_applicable
    - {given: {<<: *ladder_way, storage_building_height: 15.1 m}, outcome: review}
    - {given: {<<: *ladder_way, top_floor_height: 8.1 m}, outcome: review}

- id: exit-path
  title: {fr: Chemin d'accès aux issues, en: Path to the exits}
  clause: "2.2.2.5"
  check_point: true
  calendar: since_2009
  subject: fuel_depot
  applies: has_surface_tanks and liquids_stored_indoors
  exempt: {fr: Aucun bâtiment n'abrite de réservoir., en: No building houses a tank.}
  parameters: {required: 1.4 m}
  require: exit_path_width >= required
  requirement:
    fr: Un chemin stabilisé de {required} relie la voie engins aux issues du bâtiment.
    en: A firm path {required} wide links the engine road to the building's exits.
  remedy: {fr: "Aménager un chemin stabilisé de {required}.", en: "Lay a firm path {required} wide."}
  verify: {fr: Mesurer le chemin au plus étroit., en: Measure the path at its narrowest.}
  examples:
    - {given: {stores_above_ground: true, liquids_stored_indoors: true, exit_path_width: 1.4 m}, outcome: pass}
    - {given: {stores_above_ground: true, liquids_stored_indoors: true, exit_path_width: 1.3 m}, outcome: fail}
    - {given: {liquids_stored_indoors: false}, outcome: not_applicable}
