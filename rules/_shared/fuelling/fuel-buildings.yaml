# Fuel dispensed under a building, below the street or in a closed room.
# A pack defines `dispenses_petrol_indoors`.
- id: not-under-building
  title: {fr: Implantation sous immeuble ou en sous-sol, en: Siting under a building or below ground}
  subject: filling_station
  require: not under_occupied_building and not below_street_level
  requirement:
    fr: Une station nouvelle n'est ni au rez-de-chaussée d'un immeuble de tiers ni en sous-sol.
    en: A new station is neither on the ground floor of a third party's building nor below street level.
  remedy:
    fr: Déplacer la station hors de l'immeuble, au niveau de la voie.
    en: Move the station out of the building, to street level.
  verify:
    fr: Comparer le niveau de la piste à celui de la plus basse voie d'accès des secours.
    en: Compare the forecourt's level with that of the lowest road the fire service would use.
  examples:
    - {given: {under_occupied_building: false, below_street_level: false}, outcome: pass}
    - {given: {under_occupied_building: true}, outcome: fail}
    - {given: {below_street_level: true}, outcome: fail}

- id: fill-point-outdoors
  title: {fr: Bouches de dépotage hors immeuble, en: Fill points outside buildings}
  subject: filling_station
  require: not fill_point_indoors
  requirement:
    fr: Le camion ne se raccorde ni en sous-sol ni au rez-de-chaussée d'un immeuble de tiers.
    en: The tanker connects neither in a basement nor on the ground floor of a third party's building.
  remedy: {fr: Déporter les bouches de dépotage à l'extérieur., en: Move the fill points outside.}
  verify: {fr: Repérer chaque bouche de dépotage., en: Find each fill point.}
  examples:
    - {given: {fill_point_indoors: false}, outcome: pass}
    - {given: {fill_point_indoors: true}, outcome: fail}

- id: vapour-detection
  title: {fr: Détection de vapeurs sous immeuble, en: Vapour detection under a building}
  subject: filling_station
  applies: dispenses_petrol_indoors
  exempt:
    fr: L'installation ne distribue pas de carburant de catégorie B sous un immeuble ou en sous-sol.
    en: The installation dispenses no category B fuel under a building or below ground.
  require: vapour_detection
  requirement:
    fr: Sous un immeuble ou en sous-sol, distribuer de l'essence exige une détection des vapeurs d'hydrocarbures.
    en: Under a building or below ground, dispensing petrol calls for hydrocarbon vapour detection.
  remedy:
    fr: Installer une détection de vapeurs ou cesser de distribuer de l'essence.
    en: Fit vapour detection or stop dispensing petrol.
  verify: {fr: Voir les détecteurs et leur centrale., en: Look at the detectors and their panel.}
  examples:
    - given: {under_occupied_building: true, vapour_detection: true}
      with: [{kind: dispenser, product: petrol}]
      outcome: pass
    - given: {under_occupied_building: true, vapour_detection: false}
      with: [{kind: dispenser, product: petrol}]
      outcome: fail
    - {given: {under_occupied_building: true, annual_petrol_volume: 200 m3, vapour_detection: false}, outcome: fail}
    - given: {under_occupied_building: true, annual_petrol_volume: 0 m3}
      with: [{kind: dispenser, product: diesel}]
      outcome: not_applicable
    - given: {under_occupied_building: true, annual_petrol_volume: 0 m3, annual_e85_volume: 9 m3,
        vapour_detection: false}
      outcome: fail

- id: vapour-interlocks
  title: {fr: Ventilation et arrêt sur détection de vapeurs, en: Ventilation and stop on vapour detection}
  subject: filling_station
  applies: dispenses_petrol_indoors
  exempt:
    fr: L'installation ne distribue pas de carburant de catégorie B sous un immeuble ou en sous-sol.
    en: The installation dispenses no category B fuel under a building or below ground.
  require: vapour_detection_starts_ventilation and vapour_detection_stops_dispensing
  requirement:
    fr: La détection de vapeurs déclenche une ventilation d'urgence et arrête les appareils de distribution.
    en: Vapour detection starts emergency ventilation and stops the dispensers.
  remedy:
    fr: Asservir la ventilation d'urgence et l'arrêt de la distribution aux détecteurs.
    en: Interlock emergency ventilation and the dispensers with the detectors.
  verify:
    fr: Faire déclencher un détecteur ou lire le dernier essai.
    en: Have a detector tripped, or read the last test.
  examples:
    - given: {below_street_level: true, vapour_detection_starts_ventilation: true,
        vapour_detection_stops_dispensing: true}
      with: [{kind: dispenser, product: petrol}]
      outcome: pass
    - given: {below_street_level: true, vapour_detection_starts_ventilation: false}
      with: [{kind: dispenser, product: petrol}]
      outcome: fail
    - given: {below_street_level: true, vapour_detection_stops_dispensing: false}
      with: [{kind: dispenser, product: petrol}]
      outcome: fail
    - {given: {below_street_level: false, under_occupied_building: false}, outcome: not_applicable}

- id: indoor-vapour-recovery
  title: {fr: Récupération des vapeurs sous immeuble, en: Vapour recovery under a building}
  subject: filling_station
  applies: dispenses_petrol_indoors
  exempt:
    fr: L'installation ne distribue pas de carburant de catégorie B sous un immeuble ou en sous-sol.
    en: The installation dispenses no category B fuel under a building or below ground.
  require: unloading_vapour_recovery and refuelling_vapour_recovery and vapour_recovery_closed_loop
  requirement:
    fr: Quel que soit le volume, les vapeurs sont récupérées au dépotage et au ravitaillement, en boucle fermée.
    en: Whatever the volume, vapour is recovered on unloading and on refuelling, under closed-loop control.
  remedy:
    fr: Installer les deux récupérations de vapeurs et leur régulation en boucle fermée.
    en: Fit both vapour recovery systems and their closed-loop control.
  verify:
    fr: Voir la bouche de récupération, les pistolets et le certificat du système.
    en: Look at the recovery connection, the nozzles and the system's certificate.
  examples:
    - given: {below_street_level: true, unloading_vapour_recovery: true, refuelling_vapour_recovery: true,
        vapour_recovery_closed_loop: true}
      with: [{kind: dispenser, product: petrol}]
      outcome: pass
    - given: {below_street_level: true, unloading_vapour_recovery: false}
      with: [{kind: dispenser, product: petrol}]
      outcome: fail
    - given: {below_street_level: true, refuelling_vapour_recovery: false}
      with: [{kind: dispenser, product: petrol}]
      outcome: fail
    - given: {below_street_level: true, vapour_recovery_closed_loop: false}
      with: [{kind: dispenser, product: petrol}]
      outcome: fail
    - {given: {below_street_level: false, under_occupied_building: false}, outcome: not_applicable}

- id: fire-detection
  title: {fr: Détection d'incendie sous immeuble, en: Fire detection under a building}
  subject: filling_station
  applies: under_occupied_building
  exempt:
    fr: L'installation n'est pas sous un immeuble de tiers.
    en: The installation is not under a third party's building.
  require: fire_detection_trips_station
  requirement:
    fr: Un détecteur d'incendie arrête la distribution et déclenche les alarmes et l'extinction automatique.
    en: A fire detector stops dispensing and sets off the alarms and automatic extinguishing.
  remedy:
    fr: Installer la détection d'incendie et ses trois asservissements.
    en: Fit fire detection and its three interlocks.
  verify: {fr: Lire le dernier essai des asservissements., en: Read the last test of the interlocks.}
  examples:
    - {given: {under_occupied_building: true, fire_detection_trips_station: true}, outcome: pass}
    - {given: {under_occupied_building: true, fire_detection_trips_station: false}, outcome: fail}
    - {given: {under_occupied_building: false}, outcome: not_applicable}

- id: exits-under-building
  title: {fr: Issues sous immeuble, en: Exits under a building}
  subject: filling_station
  applies: under_occupied_building
  exempt:
    fr: L'installation n'est pas sous un immeuble de tiers.
    en: The installation is not under a third party's building.
  require: direct_exit_outside and not on_third_party_escape_route
  requirement:
    fr: L'installation a une issue directe sur l'extérieur et ne commande pas le dégagement de tiers.
    en: The installation has a direct exit to the outside and is not on a third party's way out.
  remedy:
    fr: Créer des issues indépendantes pour l'installation et pour les tiers.
    en: Give the installation and the third parties separate exits.
  verify: {fr: Suivre les cheminements d'évacuation de l'immeuble., en: Walk the building's escape routes.}
  examples:
    - given: {under_occupied_building: true, direct_exit_outside: true, on_third_party_escape_route: false}
      outcome: pass
    - {given: {under_occupied_building: true, direct_exit_outside: false}, outcome: fail}
    - {given: {under_occupied_building: true, on_third_party_escape_route: true}, outcome: fail}
    - {given: {under_occupied_building: false}, outcome: not_applicable}

- id: structure-under-building
  title: {fr: Comportement au feu sous immeuble, en: Fire behaviour under a building}
  subject: filling_station
  applies: under_occupied_building
  exempt:
    fr: L'installation n'est pas sous un immeuble de tiers.
    en: The installation is not under a third party's building.
  parameters: {least_rating: 120 min}
  require: >-
    enclosure_rating >= least_rating and station_roof_incombustible and station_doors_rated and station_materials_a1
  requirement:
    fr: Murs et planchers hauts sont REI 120, la couverture incombustible, les matériaux A1 et les portes coupe-feu.
    en: Walls and ceilings are REI 120, the roof non-combustible, the materials A1 and the doors fire-rated.
  remedy:
    fr: Mettre à niveau les parois, la couverture et les portes.
    en: Upgrade the walls, the roof and the doors.
  verify:
    fr: Lire les procès-verbaux de résistance et de réaction au feu.
    en: Read the fire resistance and reaction certificates.
  examples:
    - given: {under_occupied_building: true, station_roof_incombustible: true, station_doors_rated: true,
        station_materials_a1: true, enclosure_rating: 120 min}
      outcome: pass
    - given: {under_occupied_building: true, station_roof_incombustible: true, station_doors_rated: true,
        station_materials_a1: true, enclosure_rating: 90 min}
      outcome: fail
    - {given: {under_occupied_building: true, station_doors_rated: false}, outcome: fail}
    - {given: {under_occupied_building: false}, outcome: not_applicable}
    - given: {under_occupied_building: true, station_roof_incombustible: true, station_materials_a1: true,
        enclosure_rating: 120 min, station_doors_self_closing: true, station_inner_door_rating: 30 min,
        station_outer_door_rating: 120 min}
      outcome: pass
    - {given: {under_occupied_building: true, station_inner_door_rating: 20 min}, outcome: fail}
    - {given: {under_occupied_building: true, station_outer_door_rating: 90 min}, outcome: fail}

- id: smoke-vents
  title: {fr: Désenfumage sous immeuble, en: Smoke venting under a building}
  subject: filling_station
  applies: under_occupied_building
  exempt:
    fr: L'installation n'est pas sous un immeuble de tiers.
    en: The installation is not under a third party's building.
  require: station_smoke_vents
  requirement:
    fr: Un désenfumage adapté équipe la partie haute ; ses commandes manuelles sont près des accès.
    en: Suitable smoke venting is fitted at high level, with manual controls near the entrances.
  remedy: {fr: Installer le désenfumage et ses commandes., en: Fit smoke venting and its controls.}
  verify: {fr: Faire manœuvrer les ouvrants., en: Have the vents opened.}
  examples:
    - {given: {under_occupied_building: true, station_smoke_vents: true}, outcome: pass}
    - {given: {under_occupied_building: true, station_smoke_vents: false}, outcome: fail}
    - {given: {under_occupied_building: false}, outcome: not_applicable}

- id: enclosure
  title: {fr: "Local clos : parois et portes", en: "Enclosed station: walls and doors"}
  subject: filling_station
  applies: enclosed
  exempt: {fr: L'installation est en plein air., en: The installation is in the open air.}
  parameters: {least_rating: 120 min, least_doors: 2, least_width: 0.8 m, least_clearance: 5 m}
  require: >-
    enclosure_rating >= least_rating and escape_fire_doors >= least_doors and escape_door_width >= least_width and
    escape_door_clearance >= least_clearance
  requirement:
    fr: >-
      Un local clos est REI 120 et a deux portes EI 120 antipaniques de {least_width}, dégagées sur {least_clearance} de
      chaque côté.
    en: >-
      An enclosed room is REI 120 and has two EI 120 panic doors {least_width} wide, kept clear for {least_clearance} on
      each side.
  remedy:
    fr: Mettre à niveau les parois et les portes, et dégager leurs abords.
    en: Upgrade the walls and doors, and clear the way to them.
  verify:
    fr: Lire les procès-verbaux, essayer et mesurer les portes.
    en: Read the certificates, try the doors and measure them.
  examples:
    - given: {enclosed: true, enclosure_rating: 120 min, escape_fire_doors: 2, escape_door_width: 0.8 m,
        escape_door_clearance: 5 m}
      outcome: pass
    - {given: {enclosed: true, enclosure_rating: 90 min}, outcome: fail}
    - {given: {enclosed: true, escape_fire_doors: 1}, outcome: fail}
    - {given: {enclosed: true, escape_door_width: 0.79 m}, outcome: fail}
    - {given: {enclosed: true, escape_door_clearance: 4.9 m}, outcome: fail}
    - {given: {enclosed: false}, outcome: not_applicable}

- id: ladder-way
  title: {fr: Voie échelles, en: Ladder way}
  subject: filling_station
  applies: enclosed and top_floor_height > high_floor
  exempt:
    fr: L'installation n'est pas dans un local clos ayant un plancher à plus de 8 m.
    en: The installation is not in an enclosed building with a floor above 8 m.
  parameters: {high_floor: 8 m}
  require: ladder_access_facades >= 2 and judgement
  review:
    fr: >-
      Vérifier la voie (4 m de large, aire de 10 m, pente de 10 % au plus, virages, portance de 160 kN, distance à la
      façade) et un accès de 1,8 m sur 0,9 m par étage.
    en: >-
      Check the way (4 m wide, 10 m standing, slope of 10 % at most, bends, 160 kN load, distance to the façade) and one
      1.8 m by 0.9 m opening a floor.
  requirement:
    fr: Au-delà de {high_floor}, une voie échelles dessert des ouvertures sur deux façades.
    en: Above {high_floor}, a ladder way serves openings on two façades.
  remedy: {fr: Aménager une voie échelles sur deux façades., en: Lay out a ladder way along two façades.}
  verify: {fr: Mesurer la voie et les ouvertures., en: Measure the way and the openings.}
  examples:
    - {given: {enclosed: true, top_floor_height: 8.1 m, ladder_access_facades: 2}, outcome: review}
    - {given: {enclosed: true, top_floor_height: 8.1 m, ladder_access_facades: 1}, outcome: fail}
    - {given: {enclosed: true, top_floor_height: 8 m}, outcome: not_applicable}

- id: ventilation
  title: {fr: Ventilation du local, en: Ventilation of the room}
  subject: filling_station
  applies: enclosed
  exempt: {fr: L'installation est en plein air., en: The installation is in the open air.}
  require: room_ventilated
  requirement:
    fr: Un local clos est ventilé ; le rejet est en hauteur, loin des tiers et des prises d'air.
    en: An enclosed room is ventilated, with a high outlet far from third parties and air intakes.
  remedy:
    fr: Ventiler le local et déplacer le rejet au besoin.
    en: Ventilate the room and move the outlet if need be.
  verify: {fr: Voir la ventilation en marche et son débouché., en: "See the ventilation running, and its outlet."}
  examples:
    - {given: {enclosed: true, room_ventilated: true}, outcome: pass}
    - {given: {enclosed: true, room_ventilated: false}, outcome: fail}
    - {given: {enclosed: false}, outcome: not_applicable}
