# Requirements common to the combustion orders: siting and fire resistance.
- id: boundary-distance
  title: {fr: Distance aux limites de propriété, en: Distance to the site boundary}
  subject: boiler_house
  parameters: {limit: 10 m}
  require: distance_to_boundary >= limit or walls_rei_120
  requirement:
    fr: L'installation est à {limit} au moins des limites de propriété ; à défaut, son local est REI 120 de ce côté.
    en: The plant is at least {limit} from the site boundary; failing that, its room is REI 120 on that side.
  remedy:
    fr: Éloigner l'installation à {limit}, ou rendre REI 120 les parois, la couverture et le plancher haut de ce côté.
    en: Move the plant {limit} away, or make the walls, roof and ceiling REI 120 on that side.
  verify:
    fr: Mesurer à l'horizontale depuis les parois extérieures ; sinon demander le justificatif de résistance au feu.
    en: Measure horizontally from the outer walls; otherwise ask for proof of the fire rating.
  examples:
    - {given: {distance_to_boundary: 10 m}, outcome: pass}
    - {given: {distance_to_boundary: 9.9 m, walls_rei_120: false}, outcome: fail}
    - {given: {distance_to_boundary: 3 m, walls_rei_120: true}, outcome: pass}

- id: third-party-distance
  title: {fr: Distance aux tiers, en: Distance to third parties}
  subject: boiler_house
  parameters: {limit: 10 m}
  let: {neighbours_came_later: third_parties_came_later if stated(third_parties_came_later) else false}
  require: distance_to_third_parties >= limit or walls_rei_120 or neighbours_came_later
  requirement:
    fr: >-
      À sa mise en service, l'installation est à {limit} au moins des immeubles de tiers, des ERP de 1re à 4e catégorie,
      des immeubles de grande hauteur et des voies à grande circulation ; à défaut, son local est REI 120 de ce côté.
    en: >-
      When commissioned, the plant is at least {limit} from third-party buildings, public venues of categories 1 to 4,
      high-rises and main roads; failing that, its room is REI 120 on that side.
  remedy:
    fr: >-
      Rendre REI 120 les parois, la couverture et le plancher haut de ce côté, éloigner l'installation à {limit}, ou
      établir que ces tiers sont arrivés après sa mise en service.
    en: >-
      Make the walls, roof and ceiling REI 120 on that side, move the plant {limit} away, or show that those third
      parties came after it was commissioned.
  verify:
    fr: Mesurer à l'horizontale depuis les parois extérieures ; sinon demander le justificatif de résistance au feu.
    en: Measure horizontally from the outer walls; otherwise ask for proof of the fire rating.
  examples:
    - {given: {distance_to_third_parties: 10 m}, outcome: pass}
    - {given: {distance_to_third_parties: 9.9 m, walls_rei_120: false}, outcome: fail}
    - {given: {distance_to_third_parties: 3 m, walls_rei_120: true}, outcome: pass}
    - {given: {distance_to_third_parties: 6 m, walls_rei_120: false, third_parties_came_later: true}, outcome: pass}
    - {given: {distance_to_third_parties: 6 m, walls_rei_120: false, third_parties_came_later: false}, outcome: fail}
    - {given: {distance_to_third_parties: 6 m, wall_fire_rating: 2 h, ceiling_fire_rating: 120 min}, outcome: pass}
    - {given: {distance_to_third_parties: 6 m, wall_fire_rating: 119 min}, outcome: fail}
    - {given: {distance_to_third_parties: 6 m, wall_fire_rating: 120 min, ceiling_fire_rating: 60 min}, outcome: fail}

- id: combustibles-distance
  title: {fr: Distance aux matières combustibles, en: Distance to combustible materials}
  subject: boiler_house
  parameters: {limit: 10 m}
  require: distance_to_combustibles >= limit or walls_rei_120
  requirement:
    fr: >-
      L'installation est à {limit} au moins des installations et cuves aériennes contenant des matières combustibles ou
      inflammables ; à défaut, son local est REI 120 de ce côté.
    en: >-
      The plant is at least {limit} from installations and above-ground tanks holding combustible or flammable
      materials; failing that, its room is REI 120 on that side.
  remedy:
    fr: Éloigner l'installation à {limit}, ou rendre REI 120 les parois, la couverture et le plancher haut de ce côté.
    en: Move the plant {limit} away, or make the walls, roof and ceiling REI 120 on that side.
  verify:
    fr: Mesurer à l'horizontale depuis les parois extérieures ; sinon demander le justificatif de résistance au feu.
    en: Measure horizontally from the outer walls; otherwise ask for proof of the fire rating.
  examples:
    - {given: {distance_to_combustibles: 10 m}, outcome: pass}
    - {given: {distance_to_combustibles: 9.9 m, walls_rei_120: false}, outcome: fail}
    - {given: {distance_to_combustibles: 3 m, walls_rei_120: true}, outcome: pass}

- id: dedicated-room
  title: {fr: Local réservé aux appareils, en: Room kept for the appliances}
  subject: boiler_house
  require: housing == "dedicated_room" or judgement
  review:
    fr: L'exploitant justifie-t-il d'une nécessité d'exploitation pour se passer d'un local réservé ?
    en: Does the operator show an operating need for doing without a dedicated room?
  requirement:
    fr: Les appareils sont dans un local réservé à cet usage, sauf nécessité d'exploitation justifiée.
    en: The appliances are in a room kept for that use, unless operation is shown to need otherwise.
  verify:
    fr: Voir à quoi sert le local et, le cas échéant, lire la justification.
    en: See what the room is used for and read any justification.
  examples:
    - {given: {housing: dedicated_room}, outcome: pass}
    - {given: {housing: shared_room}, outcome: review}
    - {given: {housing: outdoors}, outcome: review}

- id: weather-cover
  title: {fr: Capotage des appareils extérieurs, en: Cover for outdoor appliances}
  subject: boiler_house
  applies: housing == "outdoors"
  exempt: {fr: Les appareils sont dans un local., en: The appliances are in a room.}
  require: weather_cover
  requirement:
    fr: Les appareils placés dehors sont protégés des intempéries.
    en: Outdoor appliances are protected from the weather.
  remedy: {fr: Poser un capotage ou un moyen équivalent., en: Fit a cover or an equivalent.}
  verify: {fr: Voir le capotage et son état., en: Look at the cover and its condition.}
  examples:
    - {given: {housing: outdoors, weather_cover: true}, outcome: pass}
    - {given: {housing: outdoors, weather_cover: false}, outcome: fail}
    - {given: {housing: dedicated_room}, outcome: not_applicable}

- id: nothing-above
  title: {fr: Pas de locaux occupés au-dessus, en: No occupied premises above}
  subject: boiler_house
  require: not occupied_premises_above
  requirement:
    fr: >-
      Aucun logement, bureau ou local de tiers ne surmonte l'installation, qui n'est pas au sous-sol d'un tel bâtiment.
    en: No dwelling, office or third-party premises stand above the plant, nor is it in the basement of such a building.
  remedy:
    fr: Déplacer l'installation, ou ne garder au-dessus que des locaux techniques.
    en: Move the plant, or keep only technical rooms above it.
  verify: {fr: Visiter les niveaux supérieurs., en: Visit the floors above.}
  examples:
    - {given: {occupied_premises_above: false}, outcome: pass}
    - {given: {occupied_premises_above: true}, outcome: fail}

- id: fire-reaction
  title: {fr: Réaction au feu du local, en: Reaction to fire of the room}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: outer_walls_a2 and floor_a1 and other_materials_b
  requirement:
    fr: Les murs extérieurs sont A2 s1 d0, le sol A1 fl et les autres matériaux B s1 d0.
    en: Outer walls are A2 s1 d0, the floor A1 fl and other materials B s1 d0.
  remedy: {fr: Remplacer les matériaux de classe insuffisante., en: Replace the materials of too low a class.}
  verify:
    fr: Lire les procès-verbaux de classement ou le dossier des ouvrages exécutés.
    en: Read the classification reports or the as-built file.
  examples:
    - {given: {housing: dedicated_room, outer_walls_a2: true, floor_a1: true, other_materials_b: true}, outcome: pass}
    - {given: {housing: dedicated_room, outer_walls_a2: false, floor_a1: true, other_materials_b: true}, outcome: fail}
    - {given: {housing: dedicated_room, outer_walls_a2: true, floor_a1: false, other_materials_b: true}, outcome: fail}
    - {given: {housing: dedicated_room, outer_walls_a2: true, floor_a1: true, other_materials_b: false}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: roof
  title: {fr: Réaction au feu de la couverture, en: Reaction to fire of the roof}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  parameters: {heat_limit: 8.4 MJ/kg}
  let:
    insulation_allowed: >-
      roof_insulation in ["none", "a2"] or (roof_insulation == "b_system" and roof_insulation_heat <= heat_limit)
  require: roof_broof_t3 and insulation_allowed
  requirement:
    fr: >-
      La couverture est BROOF (t3). L'isolant est A2 s1 d0, ou unique, d'un PCS de {heat_limit} au plus, dans un
      ensemble B s1 d0.
    en: The roof is BROOF (t3). The insulant is A2 s1 d0, or single, of at most {heat_limit}, in a B s1 d0 system.
  remedy: {fr: Remplacer la couverture ou son isolant., en: Replace the roof or its insulation.}
  verify:
    fr: Lire les procès-verbaux de classement ou le dossier des ouvrages exécutés.
    en: Read the classification reports or the as-built file.
  examples:
    - {given: {housing: dedicated_room, roof_broof_t3: true, roof_insulation: a2}, outcome: pass}
    - {given: {housing: dedicated_room, roof_broof_t3: false}, outcome: fail}
    - given: {housing: dedicated_room, roof_broof_t3: true, roof_insulation: b_system, roof_insulation_heat: 8.4 MJ/kg}
      outcome: pass
    - {given: {housing: dedicated_room, roof_insulation: b_system, roof_insulation_heat: 8.5 MJ/kg}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: structure
  title: {fr: Stabilité au feu de la structure, en: Fire resistance of the structure}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  parameters: {limit: 60 min}
  require: structure_rating >= limit
  requirement:
    fr: Toute la structure du local est stable au feu pendant {limit}.
    en: The room's whole structure resists fire for {limit}.
  remedy: {fr: "Protéger la structure pour atteindre {limit}.", en: "Protect the structure to reach {limit}."}
  verify:
    fr: Lire les procès-verbaux de classement ou le dossier des ouvrages exécutés.
    en: Read the classification reports or the as-built file.
  examples:
    - {given: {housing: dedicated_room, structure_rating: 60 min}, outcome: pass}
    - {given: {housing: dedicated_room, structure_rating: 59 min}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: fire-walls
  title: {fr: Séparation des locaux contigus, en: Separation from adjoining rooms}
  subject: boiler_house
  applies: adjoining_rooms
  exempt: {fr: Aucun local n'est contigu., en: No room adjoins.}
  require: walls_rei_120
  requirement:
    fr: Face aux locaux contigus, les parois, la couverture et le plancher haut sont REI 120.
    en: Towards adjoining rooms, the walls, roof and ceiling are REI 120.
  remedy:
    fr: Rendre ces séparations coupe-feu deux heures, traversées comprises.
    en: Give those separations a two-hour fire rating, penetrations included.
  verify:
    fr: Lire les procès-verbaux de classement ou le dossier des ouvrages exécutés.
    en: Read the classification reports or the as-built file.
  examples:
    - {given: {adjoining_rooms: true, walls_rei_120: true}, outcome: pass}
    - {given: {adjoining_rooms: true, walls_rei_120: false}, outcome: fail}
    - {given: {adjoining_rooms: false}, outcome: not_applicable}

- id: inner-doors
  title: {fr: Portes intérieures coupe-feu, en: Inner fire doors}
  subject: boiler_house
  applies: opens_onto_other_rooms
  exempt: {fr: La chaufferie n'a pas de porte intérieure., en: The boiler house has no inner door.}
  parameters: {limit: 30 min}
  require: inner_door_rating >= limit and inner_doors_self_closing
  requirement:
    fr: Les portes intérieures sont coupe-feu {limit} et se referment seules.
    en: Inner doors have a {limit} fire rating and close by themselves.
  remedy: {fr: "Poser des portes coupe-feu {limit} avec ferme-porte.", en: "Fit {limit} fire doors with closers."}
  verify:
    fr: Lire la plaque des portes et les laisser se refermer.
    en: Read the doors' plates and let them swing shut.
  examples:
    - {given: {opens_onto_other_rooms: true, inner_door_rating: 30 min, inner_doors_self_closing: true}, outcome: pass}
    - {given: {opens_onto_other_rooms: true, inner_door_rating: 29 min}, outcome: fail}
    - {given: {opens_onto_other_rooms: true, inner_door_rating: 60 min, inner_doors_self_closing: false}, outcome: fail}
    - {given: {opens_onto_other_rooms: false}, outcome: not_applicable}

- id: outer-doors
  title: {fr: Portes extérieures coupe-feu, en: Outer fire doors}
  subject: boiler_house
  applies: in_a_room and (distance_to_boundary < distance or near_third_parties or near_combustibles)
  exempt:
    fr: Les distances d'éloignement sont tenues, ou il n'y a pas de local.
    en: The separation distances are kept, or there is no room.
  parameters: {limit: 30 min, distance: 10 m}
  let:
    near_third_parties: >-
      distance_to_third_parties < distance and not established(third_parties_came_later)
    near_combustibles: distance_to_combustibles < distance
  require: outer_door_rating >= limit
  requirement:
    fr: Face à ce qui est à moins de {distance}, les portes extérieures sont coupe-feu {limit}.
    en: Towards anything nearer than {distance}, outer doors have a {limit} fire rating.
  remedy: {fr: "Poser des portes extérieures coupe-feu {limit}.", en: "Fit {limit} outer fire doors."}
  verify: {fr: Lire la plaque des portes., en: Read the doors' plates.}
  examples:
    - {given: {housing: dedicated_room, distance_to_boundary: 9.9 m, outer_door_rating: 30 min}, outcome: pass}
    - {given: {housing: dedicated_room, distance_to_combustibles: 5 m, outer_door_rating: 29 min}, outcome: fail}
    - given: {distance_to_boundary: 10 m, distance_to_third_parties: 10 m, distance_to_combustibles: 10 m}
      outcome: not_applicable
    - given:
        distance_to_boundary: 10 m
        distance_to_third_parties: 6 m
        third_parties_came_later: true
        distance_to_combustibles: 10 m
      outcome: not_applicable
