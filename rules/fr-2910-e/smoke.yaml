# Article 20: smoke venting.
- {id: smoke-vents, like: boiler-building/smoke-vents, clause: art. 20}

- id: smoke-zones
  title: {fr: Cantons de désenfumage, en: Smoke zones}
  clause: art. 20
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  parameters: {largest_area: 1650 m2, longest: 60 m}
  require: smoke_zone_area <= largest_area and smoke_zone_length <= longest and smoke_screens_adequate
  requirement:
    fr: >-
      Un canton ne dépasse ni {largest_area} ni {longest} ; ses écrans ont 1 m de haut et tiennent un quart d'heure au
      feu.
    en: >-
      A smoke zone exceeds neither {largest_area} nor {longest}; its screens are 1 m deep and stand fire for a quarter
      of an hour.
  remedy: {fr: Recouper le local par des écrans de cantonnement., en: Divide the room with smoke screens.}
  verify:
    fr: Relever les cotes sur plan et les surfaces utiles sur les fiches des exutoires.
    en: Take the dimensions from the drawings and the effective areas from the vents' data sheets.
  examples:
    - given: {housing: dedicated_room, smoke_zone_area: 1650 m2, smoke_zone_length: 60 m, smoke_screens_adequate: true}
      outcome: pass
    - {given: {housing: outdoors}, outcome: not_applicable}
    - given: {housing: dedicated_room, smoke_zone_area: 1651 m2, smoke_zone_length: 60 m, smoke_screens_adequate: true}
      outcome: fail
    - given: {housing: dedicated_room, smoke_zone_area: 1650 m2, smoke_zone_length: 61 m, smoke_screens_adequate: true}
      outcome: fail
    - given:
        housing: dedicated_room
        smoke_zone_area: 1650 m2
        smoke_zone_length: 60 m
        smoke_screens_adequate: false
      outcome: fail

- id: smoke-vent-area
  title: {fr: Surface des exutoires et des amenées d'air, en: Area of vents and air inlets}
  clause: art. 20
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  parameters: {limit: 2 %}
  require: smoke_vent_share >= limit and smoke_inlet_area >= smoke_vent_area
  requirement:
    fr: Les exutoires couvrent {limit} de chaque canton ; les amenées d'air égalent au moins ceux du plus grand.
    en: Vents cover {limit} of each zone; the air inlets at least equal those of the largest.
  remedy: {fr: Ajouter des exutoires ou des amenées d'air., en: Add vents or air inlets.}
  verify:
    fr: Relever les cotes sur plan et les surfaces utiles sur les fiches des exutoires.
    en: Take the dimensions from the drawings and the effective areas from the vents' data sheets.
  examples:
    - given: {housing: dedicated_room, smoke_vent_share: 2 %, smoke_vent_area: 8 m2, smoke_inlet_area: 8 m2}
      outcome: pass
    - {given: {housing: outdoors}, outcome: not_applicable}
    - given: {housing: dedicated_room, smoke_vent_share: 1.9 %, smoke_vent_area: 8 m2, smoke_inlet_area: 8 m2}
      outcome: fail
    - given: {housing: dedicated_room, smoke_vent_share: 2 %, smoke_vent_area: 8 m2, smoke_inlet_area: 7.9 m2}
      outcome: fail

- id: smoke-vent-layout
  title: {fr: Nombre et taille des exutoires, en: Number and size of vents}
  clause: art. 20
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  parameters: {roof_unit: 1000 m2, least_area: 0.5 m2, largest_area: 6 m2}
  let:
    required: {value: ceil(4 * boiler_room_roof_area / roof_unit), label: {fr: Exutoires requis, en: Vents required}}
  require: smoke_vent_count >= required and smallest_smoke_vent >= least_area and largest_smoke_vent <= largest_area
  requirement:
    fr: Il y a quatre exutoires pour {roof_unit} de toiture, chacun de {least_area} à {largest_area} de surface utile.
    en: There are four vents for {roof_unit} of roof, each of {least_area} to {largest_area} effective area.
  remedy:
    fr: Prévoir au moins {required} exutoires de la bonne taille.
    en: Provide at least {required} vents of the right size.
  verify:
    fr: Relever les cotes sur plan et les surfaces utiles sur les fiches des exutoires.
    en: Take the dimensions from the drawings and the effective areas from the vents' data sheets.
  examples:
    - given:
        housing: dedicated_room
        boiler_room_roof_area: 1000 m2
        smoke_vent_count: 4
        smallest_smoke_vent: 0.5 m2
        largest_smoke_vent: 6 m2
      outcome: pass
    - {given: {housing: outdoors}, outcome: not_applicable}
    - given:
        housing: dedicated_room
        boiler_room_roof_area: 1001 m2
        smoke_vent_count: 4
        smallest_smoke_vent: 0.5 m2
        largest_smoke_vent: 6 m2
      outcome: fail
    - given:
        housing: dedicated_room
        boiler_room_roof_area: 1000 m2
        smoke_vent_count: 3
        smallest_smoke_vent: 0.5 m2
        largest_smoke_vent: 6 m2
      outcome: fail
    - given:
        housing: dedicated_room
        boiler_room_roof_area: 1000 m2
        smoke_vent_count: 4
        smallest_smoke_vent: 0.49 m2
        largest_smoke_vent: 6 m2
      outcome: fail
    - given:
        housing: dedicated_room
        boiler_room_roof_area: 1000 m2
        smoke_vent_count: 4
        smallest_smoke_vent: 0.5 m2
        largest_smoke_vent: 6.1 m2
      outcome: fail

- id: smoke-vent-position
  title: {fr: Exutoires et murs coupe-feu, en: Vents and fire walls}
  clause: art. 20
  subject: boiler_house
  applies: in_a_room and adjoining_rooms
  exempt: {fr: Aucun mur coupe-feu ne sépare le local d'un autre., en: No fire wall separates the room from another.}
  parameters: {limit: 7 m, narrow: 15 m}
  require: smoke_vent_wall_distance >= limit or (boiler_room_width < narrow and judgement)
  review:
    fr: "Le local a moins de {narrow} de côté : la distance réduite est-elle acceptable ?"
    en: "The room has a side under {narrow}: is the reduced distance acceptable?"
  requirement:
    fr: >-
      Les exutoires sont à {limit} au moins des murs coupe-feu séparatifs ; cette distance peut être réduite dans un
      local de moins de {narrow} de côté.
    en: Vents are at least {limit} from separating fire walls; that may be reduced in a room with a side under {narrow}.
  remedy: {fr: Déplacer les exutoires trop proches., en: Move the vents that are too near.}
  verify: {fr: Mesurer la distance en toiture., en: Measure the distance on the roof.}
  examples:
    - given: {housing: dedicated_room, adjoining_rooms: true, boiler_room_width: 15 m, smoke_vent_wall_distance: 7 m}
      outcome: pass
    - {given: {adjoining_rooms: false}, outcome: not_applicable}
    - given: {housing: dedicated_room, adjoining_rooms: true, boiler_room_width: 15 m, smoke_vent_wall_distance: 6.9 m}
      outcome: fail
    - given: {housing: dedicated_room, adjoining_rooms: true, boiler_room_width: 14.9 m, smoke_vent_wall_distance: 4 m}
      outcome: review

- id: smoke-vent-controls
  title: {fr: Commandes du désenfumage, en: Smoke vent controls}
  clause: art. 20
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: >-
    smoke_vents_automatic and smoke_vent_controls_opposite and (not automatic_extinguishing or
    smoke_vents_after_sprinklers)
  requirement:
    fr: >-
      Les exutoires s'ouvrent seuls, après l'éventuelle extinction automatique, et à la main depuis deux points opposés.
    en: Vents open by themselves, after any automatic extinguishing, and by hand from two opposite points.
  remedy: {fr: Compléter ou régler les commandes., en: Add to or adjust the controls.}
  verify:
    fr: Voir les commandes et comparer les températures de déclenchement.
    en: Look at the controls and compare the release temperatures.
  examples:
    - given:
        housing: dedicated_room
        smoke_vents_automatic: true
        smoke_vent_controls_opposite: true
        automatic_extinguishing: true
        smoke_vents_after_sprinklers: true
      outcome: pass
    - {given: {housing: outdoors}, outcome: not_applicable}
    - given:
        housing: dedicated_room
        smoke_vents_automatic: false
        smoke_vent_controls_opposite: true
        automatic_extinguishing: true
        smoke_vents_after_sprinklers: true
      outcome: fail
    - given:
        housing: dedicated_room
        smoke_vents_automatic: true
        smoke_vent_controls_opposite: false
        automatic_extinguishing: true
        smoke_vents_after_sprinklers: true
      outcome: fail
    - given:
        housing: dedicated_room
        smoke_vents_automatic: true
        smoke_vent_controls_opposite: true
        automatic_extinguishing: true
        smoke_vents_after_sprinklers: false
      outcome: fail
