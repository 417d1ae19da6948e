# Points 2.1.A and 2.4.1: stations under a building or below the street.
- id: not-under-building
  title: {fr: Implantation sous immeuble ou en sous-sol, en: Siting under a building or below ground}
  clause: "2.1.A"
  subject: filling_station
  calendar: new_only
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
    - {given: {permit_date: 2010-04-16, annual_total_volume: 900 m3}, in_context: true, outcome: not_applicable}
    - given: {permit_date: 2010-04-17, annual_total_volume: 900 m3, below_street_level: true}
      in_context: true
      outcome: fail

- id: fill-point-outdoors
  title: {fr: Bouches de dépotage hors immeuble, en: Fill points outside buildings}
  clause: "2.1.A"
  severity: major
  check_point: true
  subject: filling_station
  calendar: fill_point
  require: not fill_point_indoors
  requirement:
    fr: Le camion ne se raccorde ni en sous-sol ni au rez-de-chaussée d'un immeuble de tiers.
    en: The tanker connects neither in a basement nor on the ground floor of a third party's building.
  remedy: {fr: Déporter les bouches de dépotage à l'extérieur., en: Move the fill points outside.}
  verify: {fr: Repérer chaque bouche de dépotage., en: Find each fill point.}
  examples:
    - {given: {fill_point_indoors: false}, outcome: pass}
    - {given: {fill_point_indoors: true}, outcome: fail}
    - given: {permit_date: 2009-06-30, annual_petrol_volume: 900 m3, annual_total_volume: 900 m3,
        fill_point_indoors: true}
      in_context: true
      as_of: 2014-12-31
      outcome: not_applicable
    - given: {permit_date: 2009-06-30, annual_petrol_volume: 900 m3, annual_total_volume: 900 m3,
        fill_point_indoors: true}
      in_context: true
      as_of: 2015-01-01
      outcome: fail

- id: vapour-detection
  title: {fr: Détection de vapeurs sous immeuble, en: Vapour detection under a building}
  clause: "2.1.A"
  severity: major
  check_point: true
  subject: filling_station
  calendar: indoor_petrol
  applies: dispenses_petrol_indoors
  exempt:
    fr: La station ne distribue pas de carburant de catégorie B sous un immeuble ou en sous-sol.
    en: The station dispenses no category B fuel under a building or below ground.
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
    - given: {under_occupied_building: true, permit_date: 2005-01-01, annual_total_volume: 900 m3}
      with: [{kind: dispenser, product: petrol}]
      in_context: true
      as_of: 2019-12-31
      outcome: not_applicable

- id: vapour-interlocks
  title: {fr: Ventilation et arrêt sur détection de vapeurs, en: Ventilation and stop on vapour detection}
  clause: "2.1.A"
  severity: major
  check_point: true
  subject: filling_station
  calendar: indoor_petrol
  applies: dispenses_petrol_indoors
  exempt:
    fr: La station ne distribue pas de carburant de catégorie B sous un immeuble ou en sous-sol.
    en: The station dispenses no category B fuel under a building or below ground.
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
  clause: "2.1.A"
  severity: major
  check_point: true
  subject: filling_station
  calendar: indoor_petrol
  applies: dispenses_petrol_indoors
  exempt:
    fr: La station ne distribue pas de carburant de catégorie B sous un immeuble ou en sous-sol.
    en: The station dispenses no category B fuel under a building or below ground.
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
  clause: "2.4.1"
  subject: filling_station
  applies: under_occupied_building
  exempt: {fr: La station n'est pas sous un immeuble de tiers., en: The station is not under a third party's building.}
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
  clause: "2.4.1"
  subject: filling_station
  applies: under_occupied_building
  exempt: {fr: La station n'est pas sous un immeuble de tiers., en: The station is not under a third party's building.}
  require: direct_exit_outside and not on_third_party_escape_route
  requirement:
    fr: La station a une issue directe sur l'extérieur et ne commande pas le dégagement de tiers.
    en: The station has a direct exit to the outside and is not on a third party's way out.
  remedy:
    fr: Créer des issues indépendantes pour la station et pour les tiers.
    en: Give the station and the third parties separate exits.
  verify: {fr: Suivre les cheminements d'évacuation de l'immeuble., en: Walk the building's escape routes.}
  examples:
    - given: {under_occupied_building: true, direct_exit_outside: true, on_third_party_escape_route: false}
      outcome: pass
    - {given: {under_occupied_building: true, direct_exit_outside: false}, outcome: fail}
    - {given: {under_occupied_building: true, on_third_party_escape_route: true}, outcome: fail}
    - {given: {under_occupied_building: false}, outcome: not_applicable}

- id: structure-under-building
  title: {fr: Comportement au feu sous immeuble, en: Fire behaviour under a building}
  clause: "2.4.1"
  subject: filling_station
  calendar: since_2003
  applies: under_occupied_building
  exempt: {fr: La station n'est pas sous un immeuble de tiers., en: The station is not under a third party's building.}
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
    - given: {permit_date: 2003-08-03, annual_total_volume: 900 m3, under_occupied_building: true}
      in_context: true
      outcome: not_applicable

- id: smoke-vents
  title: {fr: Désenfumage sous immeuble, en: Smoke venting under a building}
  clause: "2.4.1"
  subject: filling_station
  calendar: since_2003
  applies: under_occupied_building
  exempt: {fr: La station n'est pas sous un immeuble de tiers., en: The station is not under a third party's building.}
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
