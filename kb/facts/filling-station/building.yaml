# A filling station's layout, and stations in or under a building.
facts:
  under_occupied_building:
    of: [filling_station]
    type: boolean
    label: {fr: Sous un immeuble de tiers, en: Under a third party's building}
    question:
      fr: L'installation est-elle sous un immeuble habité ou occupé par des tiers ?
      en: Is the installation under a building that third parties live or work in?
    if_yes:
      fr: L'installation est sous un immeuble habité ou occupé par des tiers.
      en: The installation is under a building that third parties occupy.
  below_street_level:
    of: [filling_station]
    type: boolean
    label: {fr: En sous-sol, en: Below street level}
    question:
      fr: La station est-elle plus bas que la voie publique d'accès des secours ?
      en: Is the station lower than the public road the fire service would use?
    if_yes: {fr: La station est en sous-sol., en: The station is below street level.}
  enclosed:
    of: [filling_station]
    type: boolean
    label: {fr: Dans un local clos, en: Enclosed}
    question:
      fr: L'installation est-elle dans un local totalement ou partiellement clos ?
      en: Is the installation in a fully or partly enclosed room?
  fill_point_indoors:
    of: [filling_station]
    type: boolean
    label: {fr: Bouche de dépotage sous immeuble, en: Fill point under a building}
    question:
      fr: Une bouche de dépotage débouche-t-elle en sous-sol ou au rez-de-chaussée d'un immeuble de tiers ?
      en: Does a fill point open in a basement or on the ground floor of a third party's building?
    if_yes:
      fr: Une bouche de dépotage débouche en sous-sol ou au rez-de-chaussée d'un immeuble de tiers.
      en: A fill point is in a basement or on the ground floor of a third party's building.
  vapour_detection:
    of: [filling_station]
    type: boolean
    label: {fr: Détection de vapeurs, en: Vapour detection}
    question:
      fr: Un système détecte-t-il les vapeurs d'hydrocarbures ?
      en: Does a system detect hydrocarbon vapours?
    if_no:
      fr: La station n'a pas de détection des vapeurs d'hydrocarbures.
      en: The station has no hydrocarbon vapour detection.
  vapour_detection_starts_ventilation:
    of: [filling_station]
    type: boolean
    label: {fr: Ventilation d'urgence asservie, en: Emergency ventilation interlocked}
    question:
      fr: La détection de vapeurs déclenche-t-elle une ventilation d'urgence ?
      en: Does vapour detection start emergency ventilation?
    if_no:
      fr: La détection de vapeurs ne déclenche pas de ventilation d'urgence.
      en: Vapour detection starts no emergency ventilation.
  vapour_detection_stops_dispensing:
    of: [filling_station]
    type: boolean
    label: {fr: Arrêt sur détection de vapeurs, en: Stop on vapour detection}
    question:
      fr: La détection de vapeurs arrête-t-elle les appareils de distribution ?
      en: Does vapour detection stop the dispensers?
    if_no: {fr: La détection de vapeurs n'arrête pas la distribution., en: Vapour detection does not stop dispensing.}
  fire_detection_trips_station:
    of: [filling_station]
    type: boolean
    label: {fr: Asservissements à la détection d'incendie, en: Fire detection interlocked}
    question:
      fr: Un détecteur d'incendie arrête-t-il la distribution et déclenche-t-il les alarmes et l'extinction ?
      en: Does a fire detector stop dispensing and set off the alarms and the extinguishing system?
    if_no:
      fr: Aucun détecteur d'incendie ne commande à la fois l'arrêt de la distribution, les alarmes et l'extinction.
      en: No fire detector both stops dispensing and sets off the alarms and extinguishing.
  direct_exit_outside:
    of: [filling_station]
    type: boolean
    label: {fr: Issue directe, en: Direct exit}
    question:
      fr: La station a-t-elle une issue directe sur l'extérieur ?
      en: Does the station have a direct exit to the outside?
    if_no: {fr: La station n'a pas d'issue directe sur l'extérieur., en: The station has no direct exit to the outside.}
  on_third_party_escape_route:
    of: [filling_station]
    type: boolean
    label: {fr: Sur le dégagement de tiers, en: On a third party's escape route}
    question:
      fr: Des tiers doivent-ils traverser la station pour sortir de leurs locaux ?
      en: Must third parties cross the station to leave their premises?
    if_yes:
      fr: Des tiers doivent traverser la station pour sortir.
      en: Third parties must cross the station to get out.
  enclosure_rating:
    of: [filling_station]
    type: quantity
    unit: min
    range: [0 min, 600 min]
    usual: [0 min, 240 min]
    label: {fr: Résistance au feu des murs et planchers hauts, en: Fire rating of walls and ceilings}
    question:
      fr: Quel est le plus faible degré REI des murs et planchers hauts ?
      en: What is the lowest REI rating of the walls and ceilings?
    says:
      fr: Les murs et planchers hauts résistent au feu {value}
      en: The walls and ceilings resist fire for {value}
  station_roof_incombustible:
    of: [filling_station]
    type: boolean
    label: {fr: Couverture incombustible, en: Non-combustible roof}
    question: {fr: "La couverture est-elle incombustible ?", en: "Is the roof non-combustible?"}
    if_no: {fr: La couverture n'est pas incombustible., en: The roof is combustible.}
  station_materials_a1:
    of: [filling_station]
    type: boolean
    label: {fr: Matériaux de classe A1, en: Class A1 materials}
    question:
      fr: Les matériaux de construction sont-ils de classe A1 ?
      en: Are the building materials of class A1?
    if_no: {fr: Des matériaux de construction ne sont pas de classe A1., en: Some building materials are not class A1.}
  station_doors_rated:
    of: [filling_station]
    type: boolean
    label: {fr: Portes coupe-feu sous immeuble, en: Fire doors under a building}
    question:
      fr: Les portes intérieures sont-elles EI2 30 C avec ferme-porte, et la porte extérieure EI 120 ?
      en: Are the inner doors EI2 30 C and self-closing, and the outer door EI 120?
    if_no:
      fr: Des portes n'ont pas le degré coupe-feu ou le ferme-porte exigé.
      en: Some doors lack the required fire rating or closer.
  station_smoke_vents:
    of: [filling_station]
    type: boolean
    label: {fr: Désenfumage de la station, en: Smoke venting of the station}
    question:
      fr: Un désenfumage adapté équipe-t-il la partie haute, avec commandes manuelles près des accès ?
      en: Is there suitable smoke venting at high level, with manual controls near the entrances?
    if_no:
      fr: Le local n'a pas de désenfumage adapté, commandé près des accès.
      en: The room has no suitable smoke venting controlled near the entrances.
  escape_fire_doors:
    of: [filling_station]
    type: count
    range: [0, 1000]
    usual: [0, 20]
    label: {fr: Portes d'évacuation EI 120, en: EI 120 escape doors}
    question:
      fr: Combien de portes EI 120, tenues fermées ou à ferme-porte, ont une ouverture antipanique ?
      en: How many EI 120 doors, kept shut or self-closing, have a panic bar?
    says:
      fr: Le nombre de portes EI 120 antipaniques est de {value}
      en: The number of EI 120 panic doors is {value}
    if_no: {fr: Le local n'a aucune porte EI 120 antipanique., en: The room has no EI 120 panic door.}
  escape_door_width:
    of: [filling_station]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0.5 m, 6 m]
    label: {fr: Largeur des portes d'évacuation, en: Width of the escape doors}
    question:
      fr: Quelle est la largeur de la plus étroite de ces portes ?
      en: How wide is the narrowest of those doors?
    says:
      fr: La porte la plus étroite mesure {value}
      en: The narrowest door is {value} wide
  escape_door_clearance:
    of: [filling_station]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0 m, 50 m]
    label: {fr: Dégagement des portes, en: Clearance at the doors}
    question:
      fr: Quelle largeur reste dégagée de chaque côté de l'axe de ces portes ?
      en: What width is kept clear on each side of those doors' centre line?
    says:
      fr: L'accès aux portes est dégagé sur {value}
      en: The way to the doors is clear for {value}
  ladder_access_facades:
    of: [filling_station]
    type: count
    range: [0, 1000]
    usual: [0, 8]
    label: {fr: Façades desservies par une voie échelles, en: Façades served by a ladder way}
    question:
      fr: Combien de façades une voie échelles dessert-elle ?
      en: How many façades does a ladder way serve?
    says:
      fr: La voie échelles dessert {value} façade
      en: The ladder way serves {value} façade
    if_no: {fr: Aucune voie échelles ne dessert le bâtiment., en: No ladder way serves the building.}
  forward_exit_lanes:
    of: [filling_station]
    type: boolean
    label: {fr: Pistes en marche avant, en: Drive-through lanes}
    question:
      fr: Les véhicules peuvent-ils circuler et évacuer en marche avant, sans impasse ?
      en: Can vehicles move and leave forwards, with no dead end?
    if_no: {fr: Les véhicules ne peuvent pas tous repartir en marche avant., en: Not every vehicle can leave forwards.}
  quick_vehicle_evacuation:
    of: [filling_station]
    type: boolean
    label: {fr: Évacuation rapide des véhicules, en: Quick evacuation of vehicles}
    question:
      fr: Les véhicules peuvent-ils évacuer rapidement en cas d'incendie ?
      en: Can vehicles leave quickly in a fire?
    if_no: {fr: Les véhicules ne peuvent pas évacuer rapidement., en: Vehicles cannot leave quickly.}
  earth_resistance:
    of: [filling_station]
    type: number
    range: [0, 1000000]
    usual: [0, 1000]
    label: {fr: Résistance de la prise de terre (Ω), en: Earth electrode resistance (Ω)}
    question:
      fr: Quelle résistance de la prise de terre a été mesurée, en ohms ?
      en: What earth electrode resistance was measured, in ohms?
    says:
      fr: La résistance de la prise de terre, en ohms, est de {value}
      en: The earth resistance, in ohms, is {value}
  bonding_resistance:
    of: [filling_station]
    type: number
    range: [0, 1000000]
    usual: [0, 100]
    label: {fr: Résistance des liaisons équipotentielles (Ω), en: Bonding resistance (Ω)}
    question:
      fr: Quelle est la plus forte résistance mesurée sur les liaisons, en ohms ?
      en: What is the highest resistance measured on the bonds, in ohms?
    says:
      fr: La résistance des liaisons, en ohms, atteint {value}
      en: The bonds' resistance, in ohms, reaches {value}
  single_earth_network:
    of: [filling_station]
    type: boolean
    label: {fr: Prise de terre unique, en: Single earth}
    question:
      fr: Installations de transfert, charpentes et enveloppes sont-elles reliées entre elles et à une même terre ?
      en: Are transfer equipment, frames and casings bonded together and to one earth?
    if_no:
      fr: Les masses métalliques ne sont pas toutes reliées à une même terre.
      en: The metal parts are not all bonded to one earth.
  fire_engine_access:
    of: [filling_station, lpg_storage]
    type: boolean
    label: {fr: Accès des engins de secours, en: Access for fire engines}
    question:
      fr: Les engins de secours ont-ils en permanence un accès suffisant et dégagé ?
      en: Do fire engines have wide enough, clear access at all times?
    if_no:
      fr: Les engins de secours n'ont pas d'accès dégagé en permanence.
      en: Fire engines lack a clear access at all times.
  room_ventilated:
    of: [filling_station, lpg_storage]
    type: boolean
    label: {fr: Local ventilé, en: Room ventilated}
    question:
      fr: Le local est-il ventilé, avec un rejet en hauteur, loin des tiers et des prises d'air ?
      en: Is the room ventilated, with a high outlet far from third parties and air intakes?
    if_no:
      fr: Le local n'est pas ventilé, ou son rejet est mal placé.
      en: The room is not ventilated, or its outlet is badly placed.
shared:
  filling_station: [top_floor_height]
