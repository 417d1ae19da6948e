# Une chaufferie vapeur au fioul lourd, fictive, de 9 MW, déclarée en 1986, vue en juin 2026.
# Ses défauts sont marqués ÉCART. Déclarée avant 1998, elle échappe aux règles d'implantation et de construction
# de l'arrêté de 2018 (annexe II, A) : être à 6 m de la limite de propriété n'est donc pas un écart.
format: 1
site:
  name: Chaufferie ancienne au fioul lourd (exemple)
  country: FR
  pressure_equipment_listed: true                   # Liste des équipements sous pression tenue à jour

equipment:
  - id: CH1
    kind: boiler_house
    name: Chaufferie fioul lourd

    # Situation administrative et contrôle périodique
    permit_date: 1986-04-14                         # Date de la déclaration ou de l'autorisation
    commissioning_date: 1986-10-01                  # Date de mise en service
    declared_regime: DC                             # Régime connu de l'administration
    declared_input: 9 MW                            # Puissance déclarée
    matches_declaration: true                       # Conforme au dossier déposé
    declaration_receipt_kept: true                  # Preuve de dépôt au dossier
    general_requirements_kept: true                 # Prescriptions générales au dossier
    prefectoral_orders_kept: true                   # Arrêtés préfectoraux au dossier
    plans_up_to_date: false                         # ÉCART : la seconde cuve n'y figure pas
    operating_hours_recorded: true                  # Relevé des heures d'exploitation
    monitoring_records_kept: true                   # Mesures et relevés au dossier
    within_authorised_site: false                   # Site autorisé ou enregistré
    management_system: none                         # Management environnemental
    last_icpe_inspection: 2019-03-12                # ÉCART : plus de cinq ans
    icpe_reports_kept: true                         # Rapports de contrôle conservés
    icpe_findings_corrected: true                   # Non-conformités traitées
    icpe_major_findings: false                      # Non-conformités majeures au dernier contrôle

    # Implantation et bâtiment
    housing: dedicated_room                         # Local des appareils
    in_basement: false                              # En sous-sol
    distance_to_boundary: 6 m                       # Distance à la limite de propriété
    walls_rei_120: false                            # Parois REI 120

    # Ventilation et électricité
    high_and_low_vents: true                        # Ventilations haute et basse
    ventilation_permanent: true                     # Ventilation permanente
    electrical_report_kept: true                    # Rapport de vérification électrique
    electrical_defects_open: true                   # ÉCART : observations du dernier rapport non levées
    rooflights_non_dripping: true                   # Éclairage naturel non gouttant
    room_heating_safe: true                         # Chauffage des locaux
    outside_power_cutoff: true                      # Coupure électrique extérieure
    equipment_earthed: true                         # Mise à la terre

    # Rétentions (décrire la moins bien dimensionnée)
    polluting_liquids_stored: true                  # Liquides polluants stockés
    floor_sealed: true                              # Sol étanche et incombustible
    spills_contained: true                          # Recueil des écoulements
    all_liquids_bunded: true                        # Tous les liquides sur rétention
    bund_capacity: 45 m3                            # ÉCART : moins que la plus grande cuve
    bund_largest_container: 60 m3                   # Plus grand contenant de la rétention
    bund_stored_volume: 100 m3                      # Capacité totale sur la rétention
    bunds_sound: true                               # Rétentions étanches
    bund_drains_closed: false                       # ÉCART : vanne laissée ouverte pour la pluie
    incompatibles_share_bund: false                 # Produits incompatibles sur une même rétention
    fixed_tanks: true                               # Réservoirs fixes
    underground_tanks: false                        # Réservoirs sous le niveau du sol
    day_tanks: true                                 # Nourrices
    tanks_have_gauges: true                         # Jauges de niveau
    day_tanks_overflow_protected: false             # ÉCART : nourrice sans sécurité de niveau haut
    day_tanks_bunded: true                          # Nourrices sur rétention

    # Alimentation en combustible
    fuel_pipes_protected: true                      # Canalisations protégées
    fuel_pipes_marked: false                        # ÉCART : calorifuge refait sans repérage
    fuel_cutoff: true                               # Dispositif de coupure du combustible
    fuel_cutoff_outside: true                       # Coupure à l'extérieur
    fuel_cutoff_accessible: true                    # Coupure accessible
    fuel_cutoff_signed: true                        # Coupure signalée
    fuel_cutoff_positions_shown: true               # Sens de manœuvre et positions affichés
    fuel_cutoff_works: true                         # Coupure en état de marche
    indoor_fuel_run_minimal: true                   # Parcours intérieur réduit
    pipe_isolation_procedure: true                  # Procédure de consignation
    indoor_line_blinds: false                       # Obturateurs à opercule dans le bâtiment
    fuel_preheater: true                            # Réchauffeur de combustible
    preheater_limiter: false                        # ÉCART : un seul thermostat

    # Exploitation
    permanently_attended: true                      # Surveillance humaine permanente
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
    explosive_zones: false                          # Zones à atmosphère explosible
    work_permits_used: true                         # Permis d'intervention et permis de feu
    checked_after_work: true                        # Vérification après travaux
    fire_detection: false                           # ÉCART : pas de détection d'incendie
    emergency_call_means: true                      # Moyen d'alerte des secours
    rescue_plans_kept: true                         # Plans pour les secours
    extinguishers: 2                                # Nombre d'extincteurs
    extinguishers_well_placed: true                 # Extincteurs visibles et adaptés
    gas_flame_warning: true                         # Mention « Ne pas utiliser sur flamme gaz »
    hydrant_distance: 60 m                          # Distance à un appareil d'incendie
    hydrant_flow: 90 m3/h                           # Débit des appareils d'incendie
    approved_water_reserve: false                   # Réserve d'eau d'extinction
    hose_reels: false                               # Robinets d'incendie armés
    last_fire_equipment_check: 2024-11-05           # ÉCART : plus d'un an
    staff_fire_trained: true                        # Personnel formé aux moyens de secours

    # Consignes
    # Contenu des consignes de sécurité
    safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert, drain_shutoff, accident_report]
    safety_instructions_posted: true                # Consignes de sécurité affichées
    # ÉCART : rien sur les démarrages et les arrêts
    operating_instruction_topics: [procedures, check_frequency, maintenance, safety_devices]
    staff_know_instructions: true                   # Consignes à jour et connues

  - id: G1
    kind: boiler
    in: CH1
    name: Chaudière à vapeur 1
    commissioning_date: 1986-10-01                  # Date de mise en service
    design: fire_tube                               # Conception
    fluid: steam                                    # Fluide produit
    fuel: heavy_fuel_oil                            # Combustible
    thermal_input: 9 MW                             # Puissance thermique nominale
    useful_output: 7.9 MW                           # Puissance utile
    steam_output: 12 t/h                            # Débit maximal continu de vapeur
    max_pressure: 15 bar                            # Pression maximale admissible (PS)
    volume: 16000 L                                 # Volume
    under_500_hours_pledge: false                   # Engagement à moins de 500 h par an
    superheater: false                              # Surchauffeur
    deaerator: false                                # Dégazeur
    feed_tank: true                                 # Bâche alimentaire
    bypass_damper: false                            # Registre de dérivation

    # Conduite
    operating_mode: permanent                       # Mode d'exploitation
    immediate_intervention: true                    # Intervention immédiate
    watch_post: boiler_house                        # Poste de surveillance
    boiler_emergency_stop: true                     # Arrêt d'urgence du générateur
    general_emergency_stop: true                    # Arrêt d'urgence général
    remote_emergency_stop: true                     # Arrêt d'urgence à distance
    visual_round_interval: 4 h                      # ÉCART : rondes trop espacées
    checked_after_start: true                       # Vérification après chaque mise en service
    blowdown_interval: 24 h                         # Intervalle entre deux purges des sécurités
    last_witnessed_test: 2026-02-10                 # Dernier contrôle officiel des sécurités

    # Équipement de chauffe
    quick_fuel_shutoff: true                        # Organe de coupure rapide
    main_fuel_shutoff: true                         # Sécurité principale de combustible
    burner_safety_valves: 2                         # Vannes de sécurité par brûleur
    burner_manual_shutoff: true                     # Sectionnement manuel au brûleur
    low_fuel_pressure_trip: true                    # Coupure sur pression basse de combustible
    air_flow_detector: true                         # Détecteur de débit d'air
    air_pressure_detector: true                     # Détecteur de pression d'air
    air_supply_unrestricted: true                   # Amenée d'air libre
    air_fuel_ratio_controlled: true                 # Rapport air/combustible régulé
    air_fuel_ratio_trip: true                       # Coupure sur écart du rapport air/combustible
    air_fuel_monitor_independent: true              # Contrôle du rapport indépendant
    combustion_safety_controls: true                # Contrôle et mise en sécurité
    flame_supervision: true                         # Contrôle de flamme
    flame_monitor_self_checking: false              # ÉCART : cellule d'origine, sans autocontrôle
    flame_monitor_fault_trip: true                  # Mise en sécurité sur défaut de cellule
    pre_purge: true                                 # Balayage avant allumage

    # Soupapes et limiteurs
    overpressure_foreseeable: true                  # Dépassement de PS prévisible
    relief_valves: 2                                # Nombre de soupapes
    relief_set_pressure: 15 bar                     # Pression d'ouverture des soupapes
    relief_peak_pressure: 16 bar                    # Pression atteinte soupapes ouvertes
    relief_steam_capacity: 13 t/h                   # Débit de vapeur des soupapes
    relief_line_stop_valve: false                   # Sectionnement sur la ligne des soupapes
    relief_discharge_safe: true                     # Échappement sans danger
    pressure_limiters: 1                            # Limiteurs de pression
    low_water_limiters: 1                           # Limiteurs de niveau très bas
    feed_water_control: true                        # Régulation de l'eau d'alimentation
    limiters_separate_from_controls: true           # Sécurités distinctes de la régulation
    trips_on_safety_power_loss: true                # Arrêt sur manque d'énergie d'une sécurité
    trips_on_control_power_loss: true               # Arrêt sur manque d'énergie d'une régulation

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

    # Suivi de l'équipement sous pression
    last_periodic_inspection: 2023-10-09            # ÉCART : plus de deux ans
    inspected_by_body: true                         # Inspection par un organisme habilité
    inspected_with_lining: false                    # Inspection sans mise à nu
    inspection_report_signed: true                  # Compte rendu d'inspection signé
    unresolved_safety_defect: false                 # Altération de la sécurité non levée
    last_requalification: 2019-10-07                # Dernière requalification périodique
    last_move_with_new_owner: never                 # Déplacement avec changement d'exploitant
    last_notable_work: never                        # Dernière intervention notable
    operators_authorised: true                      # Personnel reconnu apte
    file_has_manufacturing_papers: true             # Dossier : fabrication
    file_has_register: true                         # Dossier : registre
    file_has_certificates: true                     # Dossier : attestations
    requalification_certificate: true               # Attestation de requalification
    requalification_mark: true                      # Marque à tête de cheval
    requalification_test: hydraulic                 # Essai de requalification
    requalification_test_pressure: 18 bar           # Pression d'épreuve de requalification
    initial_test_pressure: 22.5 bar                 # Pression d'épreuve initiale (PT ou PE)
    relief_reset_at_requalification: true           # Soupapes retarées à la requalification

attestations:
  - rule: fr-2910-d/day-tank-size
    subject: CH1
    by: Chef de chaufferie
    date: 2026-02-10
    evidence: Nourrice de 500 L, soit moins d'une heure de marche à pleine charge
