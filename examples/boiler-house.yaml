# Une chaufferie vapeur au gaz naturel, fictive, de 6 MW, sans écart au second semestre 2026.
#
# Pour décrire la vôtre, reprenez CHAQUE ligne : une réponse laissée telle quelle serait tenue pour vraie.
# - Effacez ce que vous ne savez pas : le rapport dira quels renseignements manquent.
# - true veut dire oui, false non, et never qu'une opération n'a jamais eu lieu.
# - Donnez l'unité de chaque grandeur, et les dates sous la forme AAAA-MM-JJ.
# - Copiez le bloc de la chaudière pour chaque appareil, même de moins de 1 MW.
# - Pour un brûleur mixte gaz et fioul, donnez le gaz comme combustible et décrivez le stockage de fioul.
# Lancez ensuite « rondier check » suivi du nom de ce fichier.
format: 1
site:
  name: Chaufferie vapeur au gaz (exemple)
  country: FR
  pressure_equipment_listed: true                   # Liste des équipements sous pression tenue à jour
  reference_system: local                           # Plan en mètres, est puis nord ; ou lambert93, wgs84
  background_density: 1 /km²                        # Densité sur les terrains non décrits

equipment:
  - id: CH1
    kind: boiler_house
    name: Chaufferie vapeur
    coordinates: 0 0; 15 0; 15 10; 0 10             # Contour sur le plan

    # Situation administrative et contrôle périodique
    permit_date: 2020-03-02                         # Date de la déclaration ou de l'autorisation
    commissioning_date: 2020-09-01                  # Date de mise en service
    declared_regime: DC                             # Régime connu de l'administration
    declared_input: 6 MW                            # Puissance déclarée
    matches_declaration: true                       # Conforme au dossier déposé
    declaration_receipt_kept: true                  # Preuve de dépôt au dossier
    general_requirements_kept: true                 # Prescriptions générales au dossier
    prefectoral_orders_kept: true                   # Arrêtés préfectoraux au dossier
    plans_up_to_date: true                          # Plans à jour
    operating_hours_recorded: true                  # Relevé des heures d'exploitation
    monitoring_records_kept: true                   # Mesures et relevés au dossier
    within_authorised_site: false                   # Site autorisé ou enregistré
    management_system: none                         # Management environnemental
    last_icpe_inspection: 2026-01-20                # Dernier contrôle périodique ICPE
    icpe_reports_kept: true                         # Rapports de contrôle conservés
    icpe_findings_corrected: true                   # Non-conformités traitées
    icpe_major_findings: false                      # Non-conformités majeures au dernier contrôle

    # Implantation et bâtiment
    housing: dedicated_room                         # Local des appareils
    in_basement: false                              # En sous-sol
    occupied_premises_above: false                  # Locaux occupés au-dessus
    distance_to_boundary: 24 m                      # Distance à la limite de propriété
    distance_to_third_parties: 60 m                 # Distance aux tiers
    distance_to_combustibles: 18 m                  # Distance aux matières combustibles
    adjoining_rooms: false                          # Locaux contigus
    opens_onto_other_rooms: false                   # Communication avec d'autres locaux
    walls_rei_120: false                            # Parois REI 120
    structure_rating: 60 min                        # Stabilité au feu de la structure
    outer_walls_a2: true                            # Murs extérieurs A2 s1 d0
    floor_a1: true                                  # Sol A1 fl
    other_materials_b: true                         # Autres matériaux B s1 d0
    roof_broof_t3: true                             # Couverture BROOF (t3)
    roof_insulation: a2                             # Isolant de toiture
    smoke_vents: true                               # Désenfumage
    smoke_vent_controls_at_doors: true              # Commandes de désenfumage près des accès
    explosion_relief: true                          # Évents ou parois soufflables
    fire_service_access: engine_road                # Voie d'accès des secours
    top_floor_height: 6 m                           # Hauteur du plancher haut
    room_around_appliances: true                    # Espace autour des appareils
    opposite_exits: true                            # Issues dans deux directions opposées
    doors_open_outwards: true                       # Portes ouvrant vers l'extérieur
    exits_marked: true                              # Issues balisées

    # Ventilation et électricité
    high_and_low_vents: true                        # Ventilations haute et basse
    ventilation_permanent: true                     # Ventilation permanente
    vent_outlet_above_ridge: 1.5 m                  # Débouché de ventilation au-dessus du faîtage
    vent_outlet_clear: true                         # Débouché éloigné des tiers
    electrical_report_kept: true                    # Rapport de vérification électrique
    electrical_defects_open: false                  # Anomalies électriques non levées
    rooflights_non_dripping: true                   # Éclairage naturel non gouttant
    room_heating_safe: true                         # Chauffage des locaux
    outside_power_cutoff: true                      # Coupure électrique extérieure
    equipment_earthed: true                         # Mise à la terre

    # Rétentions (décrire la moins bien dimensionnée)
    polluting_liquids_stored: true                  # Liquides polluants stockés
    floor_sealed: true                              # Sol étanche et incombustible
    spills_contained: true                          # Recueil des écoulements
    all_liquids_bunded: true                        # Tous les liquides sur rétention
    bund_capacity: 440 L                            # Capacité de la rétention
    bund_largest_container: 200 L                   # Plus grand contenant de la rétention
    bund_stored_volume: 400 L                       # Capacité totale sur la rétention
    bund_holds_only_drums: true                     # Récipients transportables seuls
    bunds_sound: true                               # Rétentions étanches
    bund_drains_closed: true                        # Vidanges de rétention fermées
    incompatibles_share_bund: false                 # Produits incompatibles sur une même rétention
    fixed_tanks: false                              # Réservoirs fixes
    underground_tanks: false                        # Réservoirs sous le niveau du sol
    day_tanks: false                                # Nourrices
    drain_shutoff: true                             # Obturation du réseau d'eaux
    drain_shutoff_instruction: true                 # Consigne d'obturation

    # Alimentation en combustible
    fuel_pipes_protected: true                      # Canalisations protégées
    fuel_pipes_marked: true                         # Canalisations repérées
    fuel_cutoff: true                               # Dispositif de coupure du combustible
    fuel_cutoff_outside: true                       # Coupure à l'extérieur
    fuel_cutoff_accessible: true                    # Coupure accessible
    fuel_cutoff_signed: true                        # Coupure signalée
    fuel_cutoff_positions_shown: true               # Sens de manœuvre et positions affichés
    fuel_cutoff_works: true                         # Coupure en état de marche
    indoor_fuel_run_minimal: true                   # Parcours intérieur réduit
    pipe_isolation_procedure: true                  # Procédure de consignation
    indoor_line_blinds: false                       # Obturateurs à opercule dans le bâtiment
    fuel_preheater: false                           # Réchauffeur de combustible

    # Vannes et détection de gaz
    automatic_gas_valves: 2                         # Vannes automatiques de gaz en série
    gas_valves_close_on_detection: true             # Vannes asservies à la détection
    gas_valves_close_on_low_pressure: true          # Vannes asservies à un pressostat
    gas_valve_position_visible: true                # Position des vannes identifiable
    gas_detectors: 3                                # Détecteurs de gaz
    gas_alarm: true                                 # Alarme sur détection de gaz
    gas_trip_level: 30 %                            # Seuil de mise en sécurité (% de la LIE)
    gas_trip_cuts_power: true                       # Coupure électrique sur détection
    gas_trip_in_instructions: true                  # Mise en sécurité prévue aux consignes
    last_gas_detector_check: 2026-06-23             # Dernier contrôle des détecteurs de gaz
    last_gas_chain_test: 2026-06-23                 # Dernier essai de la chaîne de coupure
    last_gas_leak_test: 2026-06-23                  # Dernier contrôle d'étanchéité du gaz
    gas_hot_work_procedure: true                    # Travaux par point chaud sur le gaz
    welders_certified: true                         # Soudeurs attestés

    # Exploitation
    permanently_attended: false                     # Surveillance humaine permanente
    supervisor_named: true                          # Responsable désigné
    access_restricted: true                         # Accès contrôlé
    safety_data_sheets_kept: true                   # Fiches de données de sécurité
    containers_labelled: true                       # Étiquetage des contenants
    premises_clean: true                            # Propreté
    stock_register_kept: true                       # État des stocks
    stock_matches_register: true                    # Stocks conformes au registre
    storage_plan_kept: true                         # Plan général des stockages
    fuel_register_kept: true                        # Registre des combustibles
    fuel_as_declared: true                          # Combustible déclaré
    unneeded_hazardous_materials: false             # Matières dangereuses inutiles dans le local
    safety_checks_recorded: true                    # Entretien des sécurités consigné
    fault_procedures_written: true                  # Procédures d'anomalie et de vérification
    procedures_state_checks: true                   # Fréquence et nature des vérifications
    manual_reset_only: true                         # Réarmement manuel
    efficiency_inspection: satisfactory             # Contrôle de l'efficacité énergétique

    # Risques et lutte contre l'incendie
    hazard_zones_mapped: true                       # Plan des zones de danger
    hazard_zones_signed: true                       # Signalisation des zones de danger
    explosive_zones: true                           # Zones à atmosphère explosible
    atex_equipment_suitable: true                   # Matériels adaptés aux zones ATEX
    cables_protected: true                          # Câbles protégés
    work_permits_used: true                         # Permis d'intervention et permis de feu
    checked_after_work: true                        # Vérification après travaux
    fire_detection: true                            # Détection automatique d'incendie
    detector_plan: true                             # Plan des détecteurs
    last_fire_detector_check: 2026-04-14            # Dernier contrôle de la détection d'incendie
    emergency_call_means: true                      # Moyen d'alerte des secours
    rescue_plans_kept: true                         # Plans pour les secours
    extinguishers: 2                                # Nombre d'extincteurs
    extinguishers_well_placed: true                 # Extincteurs visibles et adaptés
    gas_flame_warning: true                         # Mention « Ne pas utiliser sur flamme gaz »
    hydrant_distance: 60 m                          # Distance à un appareil d'incendie
    hydrant_flow: 90 m3/h                           # Débit des appareils d'incendie
    approved_water_reserve: false                   # Réserve d'eau d'extinction
    hose_reels: false                               # Robinets d'incendie armés
    last_fire_equipment_check: 2026-04-14           # Dernière vérification des moyens de lutte contre l'incendie
    staff_fire_trained: true                        # Personnel formé aux moyens de secours

    # Consignes
    # Contenu des consignes de sécurité
    safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert, drain_shutoff, accident_report]
    safety_instructions_posted: true                # Consignes de sécurité affichées
    # Contenu des consignes d'exploitation
    operating_instruction_topics: [procedures, check_frequency, maintenance, storage, tank_checks, safety_devices, start_stop]
    staff_know_instructions: true                   # Consignes à jour et connues

  - id: G1
    kind: boiler
    in: CH1
    name: Chaudière à vapeur 1
    commissioning_date: 2020-09-01                  # Date de mise en service
    design: fire_tube                               # Conception
    fluid: steam                                    # Fluide produit
    fuel: natural_gas                               # Combustible
    thermal_input: 6 MW                             # Puissance thermique nominale
    useful_output: 5.5 MW                           # Puissance utile
    steam_output: 8 t/h                             # Débit maximal continu de vapeur
    max_pressure: 12 bar                            # Pression maximale admissible (PS)
    volume: 9000 L                                  # Volume
    under_500_hours_pledge: false                   # Engagement à moins de 500 h par an
    superheater: false                              # Surchauffeur
    deaerator: false                                # Dégazeur
    feed_tank: true                                 # Bâche alimentaire
    bypass_damper: false                            # Registre de dérivation

    # Conduite
    operating_mode: self_monitored                  # Mode d'exploitation
    intervention_time: 25 min                       # Délai d'intervention
    on_call_alert: true                             # Alerte automatique de l'astreinte
    boiler_emergency_stop: true                     # Arrêt d'urgence du générateur
    general_emergency_stop: true                    # Arrêt d'urgence général
    safety_test_interval: 24 h                      # Intervalle entre deux essais des sécurités
    checked_after_start: true                       # Vérification après chaque mise en service
    test_override_time: 2 min                       # Durée d'annulation du défaut pendant l'essai
    test_overrides_both_devices: false              # Essai simultané des deux dispositifs
    blowdown_interval: 24 h                         # Intervalle entre deux purges des sécurités
    last_other_devices_test: 2026-06-23             # Dernier essai des autres sécurités
    mode_conformity_checked: true                   # Conformité vérifiée à la mise en service
    last_witnessed_test: 2026-06-23                 # Dernier contrôle officiel des sécurités
    witnessed_intervention_time: true               # Délai d'intervention contrôlé
    witnessed_transmission_links: true              # Liaisons de transmission contrôlées

    # Équipement de chauffe
    quick_fuel_shutoff: true                        # Organe de coupure rapide
    main_fuel_shutoff: true                         # Sécurité principale de combustible
    burner_safety_valves: 2                         # Vannes de sécurité par brûleur
    burner_manual_shutoff: true                     # Sectionnement manuel au brûleur
    low_fuel_pressure_trip: true                    # Coupure sur pression basse de combustible
    gas_pressure_regulator: true                    # Régulateur de pression de gaz
    gas_regulator_tested: true                      # Régulateur de gaz éprouvé
    air_flow_detector: true                         # Détecteur de débit d'air
    air_pressure_detector: true                     # Détecteur de pression d'air
    air_supply_unrestricted: true                   # Amenée d'air libre
    air_fuel_ratio_controlled: true                 # Rapport air/combustible régulé
    air_fuel_ratio_trip: true                       # Coupure sur écart du rapport air/combustible
    air_fuel_monitor_independent: true              # Contrôle du rapport indépendant
    combustion_safety_controls: true                # Contrôle et mise en sécurité
    flame_supervision: true                         # Contrôle de flamme
    flame_monitor_self_checking: true               # Contrôle de flamme autocontrôlé
    flame_monitor_fault_trip: true                  # Mise en sécurité sur défaut de cellule
    pre_purge: true                                 # Balayage avant allumage

    # Soupapes et limiteurs
    overpressure_foreseeable: true                  # Dépassement de PS prévisible
    relief_valves: 2                                # Nombre de soupapes
    relief_set_pressure: 12 bar                     # Pression d'ouverture des soupapes
    relief_peak_pressure: 13 bar                    # Pression atteinte soupapes ouvertes
    relief_steam_capacity: 8.5 t/h                  # Débit de vapeur des soupapes
    relief_line_stop_valve: false                   # Sectionnement sur la ligne des soupapes
    relief_discharge_safe: true                     # Échappement sans danger
    pressure_limiters: 2                            # Limiteurs de pression
    low_water_limiters: 2                           # Limiteurs de niveau très bas
    low_water_stops_feed: true                      # Arrêt de l'eau sur niveau très bas
    high_water_trip: true                           # Arrêt sur niveau très haut
    feed_tank_stops_pumps: true                     # Arrêt des pompes sur bâche vide
    feed_water_control: true                        # Régulation de l'eau d'alimentation
    limiters_separate_from_controls: true           # Sécurités distinctes de la régulation
    trips_on_safety_power_loss: true                # Arrêt sur manque d'énergie d'une sécurité
    trips_on_control_power_loss: true               # Arrêt sur manque d'énergie d'une régulation
    single_devices_on_two_chains: true              # Dispositif unique sur deux chaînes
    chains_have_own_shutoff: true                   # Un organe de coupure par chaîne

    # Indicateurs et alarmes
    water_level_indicators: 2                       # Indicateurs de niveau d'eau
    level_indicators_independent: true              # Indicateurs de niveau indépendants
    sight_glass: true                               # Niveau à paroi transparente
    boiler_pressure_gauge: true                     # Manomètre de la chaudière
    flue_temperature_indicator: true                # Indicateur de température des fumées
    steam_pressure_recorder: true                   # Enregistreur de pression de vapeur
    fuel_flow_meter: true                           # Mesure du débit de combustible
    flue_gas_analyser: true                         # Analyseur automatique des fumées
    local_audible_alarm: true                       # Alarme sonore en chaufferie
    local_visual_alarm: true                        # Alarme lumineuse en chaufferie
    feed_tank_low_alarm: true                       # Alarme de niveau bas de la bâche
    low_water_alarm: true                           # Alarme de niveau bas du générateur
    relief_leak_alarm: true                         # Alarme de fuite des soupapes
    first_fault_shown: true                         # Visualisation du premier défaut
    faults_recorded: true                           # Enregistrement des anomalies

    # Suivi de l'équipement sous pression
    commissioning_declaration: 2020-08-20           # Déclaration de mise en service
    commissioning_check: 2020-08-27                 # Contrôle de mise en service
    commissioning_check_by_body: true               # Mise en service contrôlée par un organisme habilité
    last_periodic_inspection: 2025-09-15            # Dernière inspection périodique
    inspected_by_body: true                         # Inspection par un organisme habilité
    inspected_with_lining: false                    # Inspection sans mise à nu
    inspection_report_signed: true                  # Compte rendu d'inspection signé
    unresolved_safety_defect: false                 # Altération de la sécurité non levée
    last_requalification: never                     # Dernière requalification périodique
    last_move_with_new_owner: never                 # Déplacement avec changement d'exploitant
    last_notable_work: never                        # Dernière intervention notable
    operators_authorised: true                      # Personnel reconnu apte
    file_has_manufacturing_papers: true             # Dossier : fabrication
    file_has_register: true                         # Dossier : registre
    file_has_certificates: true                     # Dossier : attestations

# Le plan et les scénarios sont facultatifs : effacez-les, avec les coordonnées, si vous n'avez pas d'étude de dangers.
surroundings:
  - {id: Limite, kind: boundary, coordinates: -24 -24; 75 -24; 75 50; -24 50}
  - {id: Atelier, kind: building, building_use: own, coordinates: 35 5; 68 5; 68 40; 35 40}
  - {id: Maison, kind: building, building_use: dwelling, people_day: 3, people_night: 4, coordinates: -72 0; -60 0; -60 10; -72 10}
  - {id: Jardins, kind: populated_area, dwellings: 0, density_day: 40 /ha, density_night: 0 /ha, coordinates: -55 -22; -24 -22; -24 50; -55 50}
  - {id: Rue, kind: road, major_road: false, road_width: 8 m, people_per_km: 6, coordinates: -120 -32; 160 -32}

scenarios:
  - id: S1
    kind: room_explosion
    name: Explosion de gaz dans le local
    at: CH1
    room_volume: 900 m³
    room_walls: cladding                            # Bardage
    initiating_frequency: 5e-4 /an
    initiating_equipment: Tuyauterie gaz
    kinetics: 2 min                                 # Délai avant l'accident
    accident_kinetics: fast
    claimed_class: D
    claimed_gravity: moderate
    domino_examined: [G1]
  # La grille fournie par défaut n'est pas vérifiée : ne confirmez ici que les cases lues dans celle qui vous est applicable.
  - {id: Grille, kind: grid_cell, cell_gravities: [moderate], cell_classes: [D], cell_rating: acceptable}

barriers:
  - id: MMR1
    in: S1
    safety_function: Couper le gaz sur détection
    barrier_type: instrumented
    claimed_level: 1
    sensors: [AT-11, AT-12, AT-13]
    solvers: GC-1
    final_elements: [XV-10, XV-11]
    response_time: 25 s
    test_interval: 12 months
    last_test: 2026-06-23
    effectiveness_shown: true
    maintained: true

# Une attestation tranche un point que le texte laisse à l'appréciation d'une personne : qui, quand, sur quelle preuve.
# Effacez celles-ci, et n'écrivez que celles dont vous détenez la preuve.
attestations:
  - rule: fr-2910-d/attendance
    subject: CH1
    by: Responsable maintenance
    date: 2026-06-23
    evidence: Notice du fabricant et rapport de l'organisme habilité sur l'exploitation sans présence permanente
  - rule: en-746/fire-explosion-means
    subject: G1
    by: Responsable maintenance
    date: 2026-06-23
    evidence: Analyse de risques du fabricant, chapitre incendie et explosion
  - rule: en-746/auxiliary-backup
    subject: G1
    by: Responsable maintenance
    date: 2026-06-23
    evidence: Compte rendu de l'essai de perte des utilités
