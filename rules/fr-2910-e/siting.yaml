# Articles 5 and 18: siting and fire resistance.
# Unlike under declaration, REI 120 walls do not make up for a distance.
- id: boundary-distance
  like: boiler-siting/boundary-distance
  clause: art. 5
  parameters: {limit: 20 m}
  require: distance_to_boundary >= limit
  requirement:
    fr: L'installation est à {limit} au moins des limites de propriété.
    en: The plant is at least {limit} from the site boundary.
  remedy:
    fr: Éloigner l'installation à {limit}, ou faire accepter par le préfet des mesures d'une sécurité équivalente.
    en: Move the plant to {limit}, or have the prefect accept equally safe measures.
  verify:
    fr: Mesurer à l'horizontale depuis les parois extérieures du local ou, sans local, depuis les appareils.
    en: Measure horizontally from the room's outer walls or, with no room, from the appliances.
  examples:
    - {given: {walls_rei_120: true, distance_to_boundary: 20 m}, outcome: pass}
    - {given: {walls_rei_120: true, distance_to_boundary: 19.9 m}, outcome: fail}
    - given: {commissioning_date: 2018-12-20, distance_to_boundary: 15 m}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2026-06-30
      in_context: true
      outcome: fail
    - given: {commissioning_date: 2018-12-19, distance_to_boundary: 15 m}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2026-06-30
      in_context: true
      outcome: not_applicable

- id: third-party-distance
  like: boiler-siting/third-party-distance
  clause: art. 5
  parameters: {limit: 20 m}
  require: distance_to_third_parties >= limit and distance_to_roads >= limit
  requirement:
    fr: >-
      L'installation est à {limit} au moins des immeubles de tiers, des ERP de 1re à 4e catégorie, des immeubles de
      grande hauteur et des voies qui ne la desservent pas.
    en: >-
      The plant is at least {limit} from third-party buildings, public venues of categories 1 to 4, high-rises and roads
      that do not serve it.
  remedy:
    fr: Éloigner l'installation à {limit}, ou faire accepter par le préfet des mesures d'une sécurité équivalente.
    en: Move the plant to {limit}, or have the prefect accept equally safe measures.
  verify:
    fr: Mesurer à l'horizontale depuis les parois extérieures du local ou, sans local, depuis les appareils.
    en: Measure horizontally from the room's outer walls or, with no room, from the appliances.
  examples:
    - {given: {distance_to_third_parties: 20 m, distance_to_roads: 20 m}, outcome: pass}
    - {given: {distance_to_third_parties: 19.9 m, distance_to_roads: 20 m}, outcome: fail}
    - {given: {distance_to_third_parties: 20 m, distance_to_roads: 19.9 m}, outcome: fail}

- id: combustibles-distance
  like: boiler-siting/combustibles-distance
  clause: art. 5
  require: distance_to_combustibles >= limit
  requirement:
    fr: >-
      L'installation est à {limit} au moins des installations et cuves aériennes contenant des matières combustibles ou
      inflammables.
    en: >-
      The plant is at least {limit} from installations and above-ground tanks holding combustible or flammable
      materials.
  remedy:
    fr: Éloigner l'installation à {limit}, ou faire accepter par le préfet des mesures d'une sécurité équivalente.
    en: Move the plant to {limit}, or have the prefect accept equally safe measures.
  verify:
    fr: Mesurer à l'horizontale depuis les parois extérieures du local ou, sans local, depuis les appareils.
    en: Measure horizontally from the room's outer walls or, with no room, from the appliances.
  examples:
    - {given: {walls_rei_120: true, distance_to_combustibles: 10 m}, outcome: pass}
    - {given: {walls_rei_120: true, distance_to_combustibles: 9.9 m}, outcome: fail}

- {id: dedicated-room, like: boiler-siting/dedicated-room, clause: art. 5}
- {id: weather-cover, like: boiler-siting/weather-cover, clause: art. 5}

- id: solid-fuel-room
  title: {fr: Local séparé pour les combustibles solides, en: Separate room for solid fuels}
  clause: art. 5
  subject: boiler_house
  applies: burns_solid and (burns_gas or burns_liquid)
  exempt:
    fr: L'installation ne réunit pas combustible solide et autre combustible.
    en: The plant does not combine a solid fuel with another fuel.
  require: solid_fuel_room_separate
  requirement:
    fr: Les appareils à combustible solide sont dans un local séparé des autres appareils.
    en: Solid fuel appliances are in a room apart from the other appliances.
  remedy: {fr: Séparer ces appareils dans leur propre local., en: Move those appliances to their own room.}
  verify: {fr: Voir où est chaque appareil., en: See where each appliance stands.}
  examples:
    - given: {solid_fuel_room_separate: true}
      with: [{kind: boiler, fuel: biomass}, {kind: boiler, fuel: natural_gas}]
      outcome: pass
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}, {kind: boiler, fuel: natural_gas}], outcome: not_applicable}
    - given: {solid_fuel_room_separate: false}
      with: [{kind: boiler, fuel: biomass}, {kind: boiler, fuel: natural_gas}]
      outcome: fail

- id: room-volume
  title: {fr: Volume du local, en: Volume of the room}
  clause: art. 5
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  parameters: {limit: 5000 m3}
  require: gross_room_volume <= limit or judgement
  review:
    fr: >-
      Le dossier de demande montre-t-il que l'explosion du bâtiment est de gravité au plus « sérieuse » (arrêté du 29
      septembre 2005) ?
    en: >-
      Does the application show that an explosion of the building is of “serious” severity at most (order of 29
      September 2005)?
  requirement:
    fr: Le local ne dépasse pas {limit}, sauf à justifier que son explosion serait de gravité au plus « sérieuse ».
    en: The room does not exceed {limit}, unless its explosion is shown to be of “serious” severity at most.
  verify:
    fr: Calculer le volume sur plan ; au-delà, lire la justification du dossier.
    en: Work out the volume from the drawings; above it, read the justification on file.
  examples:
    - {given: {housing: dedicated_room, gross_room_volume: 5000 m3}, outcome: pass}
    - {given: {housing: outdoors}, outcome: not_applicable}
    - {given: {housing: dedicated_room, gross_room_volume: 5001 m3}, outcome: review}

- id: nothing-above
  title:
    fr: Ni locaux occupés au-dessus ou au-dessous, ni sous-sol
    en: No occupied premises above or below, and no basement
  like: boiler-siting/nothing-above
  clause: art. 5
  require: not occupied_premises_above and not occupied_premises_below and not in_basement
  requirement:
    fr: L'installation n'est ni au-dessus ni au-dessous de logements, de bureaux ou de locaux de tiers, ni en sous-sol.
    en: The plant is neither above nor below dwellings, offices or third-party premises, nor in a basement.
  remedy:
    fr: Déplacer l'installation, ou ne garder au-dessus et au-dessous que des locaux techniques.
    en: Move the plant, or keep only technical rooms above and below it.
  verify: {fr: Visiter les autres niveaux., en: Visit the other floors.}
  examples:
    - {given: {occupied_premises_above: false, occupied_premises_below: false, in_basement: false}, outcome: pass}
    - {given: {occupied_premises_above: true, occupied_premises_below: false, in_basement: false}, outcome: fail}
    - {given: {occupied_premises_above: false, occupied_premises_below: true, in_basement: false}, outcome: fail}
    - {given: {occupied_premises_above: false, occupied_premises_below: false, in_basement: true}, outcome: fail}

- {id: structure, like: boiler-siting/structure, clause: art. 18}

- id: fire-reaction
  like: boiler-siting/fire-reaction
  clause: art. 18
  require: outer_walls_a2 and (floor_a1 or floor_a2_fl_s1) and other_materials_b
  requirement:
    fr: Les murs extérieurs sont A2 s1 d0, le sol A1 fl ou A2 fl s1, et les autres matériaux B s1 d0.
    en: Outer walls are A2 s1 d0, the floor A1 fl or A2 fl s1, and other materials B s1 d0.
  examples:
    - given:
        housing: dedicated_room
        outer_walls_a2: true
        floor_a1: false
        floor_a2_fl_s1: true
        other_materials_b: true
      outcome: pass
    - {given: {housing: outdoors}, outcome: not_applicable}
    - given:
        housing: dedicated_room
        outer_walls_a2: false
        floor_a1: false
        floor_a2_fl_s1: true
        other_materials_b: true
      outcome: fail
    - given:
        housing: dedicated_room
        outer_walls_a2: true
        floor_a1: false
        floor_a2_fl_s1: false
        other_materials_b: true
      outcome: fail
    - given:
        housing: dedicated_room
        outer_walls_a2: true
        floor_a1: false
        floor_a2_fl_s1: true
        other_materials_b: false
      outcome: fail

- {id: roof, like: boiler-siting/roof, clause: art. 18}
# Unlike the declaration order, this one asks REI 120 of the separating walls but not of the roof.
- id: fire-walls
  like: boiler-siting/fire-walls
  clause: art. 18
  parameters: {limit: 120 min}
  require: wall_fire_rating >= limit if stated(wall_fire_rating) else walls_rei_120
  requirement:
    fr: Les murs qui séparent le local des autres locaux sont REI 120.
    en: The walls between the room and other rooms are REI 120.
  examples:
    - {given: {adjoining_rooms: true, walls_rei_120: true}, outcome: pass}
    - {given: {adjoining_rooms: true, walls_rei_120: false}, outcome: fail}
    - {given: {adjoining_rooms: true, wall_fire_rating: 120 min}, outcome: pass}
    - {given: {adjoining_rooms: true, wall_fire_rating: 119 min}, outcome: fail}
    - {given: {adjoining_rooms: false}, outcome: not_applicable}

- id: fire-ceiling
  title: {fr: Plancher haut et traversées, en: Ceiling and penetrations}
  clause: art. 18
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: ceiling_rei_120 and penetrations_fire_stopped
  requirement:
    fr: Le plancher haut est REI 120, et les traversées des parois REI 120 gardent ce degré.
    en: The floor above is REI 120, and penetrations of REI 120 walls keep that rating.
  remedy:
    fr: Protéger le plancher haut et calfeutrer les traversées.
    en: Protect the floor above and fire-stop the penetrations.
  verify:
    fr: Lire les procès-verbaux de classement ou le dossier des ouvrages exécutés.
    en: Read the classification reports or the as-built file.
  examples:
    - {given: {housing: dedicated_room, ceiling_rei_120: true, penetrations_fire_stopped: true}, outcome: pass}
    - {given: {housing: outdoors}, outcome: not_applicable}
    - {given: {housing: dedicated_room, ceiling_rei_120: false, penetrations_fire_stopped: true}, outcome: fail}
    - {given: {housing: dedicated_room, ceiling_rei_120: true, penetrations_fire_stopped: false}, outcome: fail}

- id: inner-doors
  like: boiler-siting/inner-doors
  clause: art. 18
  parameters: {limit: 120 min}
  require: inner_door_rating >= limit and inner_doors_self_closing and fire_doors_class_c2
  requirement:
    fr: Les portes des parois REI 120 sont coupe-feu {limit}, à fermeture automatique de durabilité C2.
    en: Doors in the REI 120 walls have a {limit} fire rating and self-closing of durability C2.
  examples:
    - given:
        opens_onto_other_rooms: true
        inner_door_rating: 120 min
        inner_doors_self_closing: true
        fire_doors_class_c2: true
      outcome: pass
    - {given: {opens_onto_other_rooms: false}, outcome: not_applicable}
    - given:
        opens_onto_other_rooms: true
        inner_door_rating: 119 min
        inner_doors_self_closing: true
        fire_doors_class_c2: true
      outcome: fail
    - given:
        opens_onto_other_rooms: true
        inner_door_rating: 120 min
        inner_doors_self_closing: false
        fire_doors_class_c2: true
      outcome: fail
    - given:
        opens_onto_other_rooms: true
        inner_door_rating: 120 min
        inner_doors_self_closing: true
        fire_doors_class_c2: false
      outcome: fail

- id: other-hazard-rooms
  title: {fr: Comportement au feu des autres locaux à risque, en: Fire behaviour of the other hazard rooms}
  clause: art. 18
  subject: boiler_house
  applies: other_hazard_rooms
  exempt: {fr: Aucun autre local n'est recensé à risque., en: No other room is listed as a hazard.}
  review:
    fr: Chacun de ces locaux a-t-il la structure, les parois, le sol, la toiture et les portes qu'exige l'article 18 ?
    en: Does each of those rooms have the structure, walls, floor, roof and doors that article 18 requires?
  requirement:
    fr: Les autres locaux à risque d'incendie ou d'explosion ont le même comportement au feu que la chaufferie.
    en: The other rooms with a fire or explosion hazard have the same fire behaviour as the boiler room.
  verify:
    fr: Lire les procès-verbaux de classement ou le dossier des ouvrages exécutés.
    en: Read the classification reports or the as-built file.
  examples:
    - {given: {other_hazard_rooms: true}, outcome: review}
    - {given: {other_hazard_rooms: false}, outcome: not_applicable}

- id: fire-rating-proofs
  title: {fr: Justificatifs de résistance au feu, en: Proof of fire ratings}
  clause: art. 18
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: fire_rating_proofs_kept
  requirement: {fr: Les justificatifs de résistance au feu sont conservés., en: The proof of the fire ratings is kept.}
  remedy: {fr: Obtenir les justificatifs auprès du constructeur., en: Get the proof from the builder.}
  verify:
    fr: Lire les procès-verbaux de classement ou le dossier des ouvrages exécutés.
    en: Read the classification reports or the as-built file.
  examples:
    - {given: {housing: dedicated_room, fire_rating_proofs_kept: true}, outcome: pass}
    - {given: {housing: outdoors}, outcome: not_applicable}
    - {given: {housing: dedicated_room, fire_rating_proofs_kept: false}, outcome: fail}
