# Station-service fictive d'un supermarché, ouverte jour et nuit sans personnel, décrite au 30 juin 2026 :
#     rondier check filling-station.yaml --as-of 2026-06-30
# Remplacez les valeurs par les vôtres (true : oui ; false : non). Effacez ce que vous ignorez : Rondier le demandera.
format: 1
site: {name: Station-service du supermarché, country: FR}
equipment:
  - id: ST1
    kind: filling_station
    permit_date: 2015-05-04                     # Date de la déclaration ou de l'autorisation
    commissioning_date: 2015-11-02              # Date de mise en service
    annual_petrol_volume: 900 m3                # Volume annuel d'essence
    annual_total_volume: 2500 m3                # Volume annuel total
    service_mode: unattended                    # Mode de distribution
    trained_users_only: false                   # Accès réservé aux personnes formées
    # — Dossier et contrôle périodique
    declared_regime: DC                         # Régime connu de l'administration
    matches_declaration: true                   # Conforme au dossier déposé
    declaration_receipt_kept: true              # Preuve de dépôt au dossier
    general_requirements_kept: true             # Prescriptions générales au dossier
    prefectoral_orders_kept: true               # Arrêtés préfectoraux au dossier
    plans_up_to_date: true                      # Plans à jour
    within_authorised_site: false               # Site autorisé ou enregistré
    management_system: none                     # Management environnemental
    last_icpe_inspection: 2025-11-18            # Dernier contrôle périodique ICPE
    icpe_reports_kept: true                     # Rapports de contrôle conservés
    icpe_findings_corrected: true               # Non-conformités traitées
    icpe_major_findings: false                  # Non-conformités majeures au dernier contrôle
    accident_register_kept: true                # Registre des accidents et pollutions
    # — Implantation
    under_occupied_building: false              # Sous un immeuble de tiers
    below_street_level: false                   # En sous-sol
    enclosed: false                             # Dans un local clos
    fill_point_indoors: false                   # Bouche de dépotage sous immeuble
    has_public_rooms: false                     # Locaux ouverts au public
    fire_engine_access: true                    # Accès des engins de secours
    forward_exit_lanes: true                    # Pistes en marche avant
    quick_vehicle_evacuation: true              # Évacuation rapide des véhicules
    floor_sealed: true                          # Sol étanche et incombustible
    spills_contained: true                      # Recueil des écoulements
    # — Électricité
    electrical_report_kept: true                # Rapport de vérification électrique
    electrical_defects_open: false              # Anomalies électriques non levées
    equipment_earthed: true                     # Mise à la terre
    explosive_zones: true                       # Zones à atmosphère explosible
    atex_equipment_suitable: true               # Matériels adaptés aux zones ATEX
    cables_protected: true                      # Câbles protégés
    single_earth_network: true                  # Prise de terre unique
    earth_resistance: 6                         # Résistance de la prise de terre (Ω)
    bonding_resistance: 0.2                     # Résistance des liaisons équipotentielles (Ω)
    general_cutoff: true                        # Coupure générale
    general_cutoff_accessible: true             # Coupure générale accessible
    cutoff_near_extinguishing_control: true     # Coupure près de la commande d'extinction
    last_cutoff_test: 2026-05-12                # Dernier essai de la coupure générale
    # — Fonctionnement sans personnel
    alarms_relayed: true                        # Report des alarmes
    alarm_response_arranged: true               # Intervention sur alarme
    dispensing_emergency_stop: true             # Arrêt d'urgence près des appareils
    call_point: true                            # Dispositif de communication
    # — Lutte contre l'incendie
    hydrants_within_100m: 2                     # Appareils d'incendie à moins de 100 m
    fire_water_flow: 90 m3/h                    # Débit d'eau d'incendie
    fire_water_duration: 2 h                    # Durée du débit d'eau d'incendie
    hydrant_pressure: 3.5 bar                   # Pression dynamique des appareils d'incendie
    station_fire_alarm: true                    # Alarme incendie
    islands: 2                                  # Nombre d'îlots
    islands_with_alarm: 2                       # Îlots munis d'une alarme manuelle
    islands_with_extinguisher: 2                # Îlots munis d'un extincteur 233 B
    safety_reminder_device: true                # Rappel des consignes aux tiers
    absorbent_volume: 100 L                     # Réserve d'absorbant
    absorbent_covered: true                     # Absorbant abrité
    absorbent_tools: true                       # Pelle pour l'absorbant
    technical_rooms_have_extinguisher: true     # Extincteur des locaux techniques
    storerooms_have_extinguisher: true          # Extincteur de la réserve et du sous-sol
    switchboard_extinguisher: 2 kg              # Extincteur CO₂ du tableau électrique
    fire_blankets: 1                            # Couvertures antifeu
    agents_suit_ethanol: true                   # Agents extincteurs adaptés à l'éthanol
    forecourt_auto_extinguishing: true          # Extinction automatique
    extinguishing_manual_control: true          # Commande manuelle de l'extinction
    last_fire_equipment_check: 2026-04-21       # Dernière vérification des moyens de lutte contre l'incendie
    # — Exploitation et consignes
    supervisor_named: true                      # Responsable désigné
    safety_data_sheets_kept: true               # Fiches de données de sécurité
    containers_labelled: true                   # Étiquetage des contenants
    premises_clean: true                        # Propreté
    stock_register_kept: true                   # État des stocks
    storage_plan_kept: true                     # Plan général des stockages
    hazard_zones_mapped: true                   # Plan des zones de danger
    hazard_zones_signed: true                   # Signalisation des zones de danger
    fire_ban_posted: true                       # Interdiction de feu affichée
    work_permits_used: true                     # Permis d'intervention et permis de feu
    safety_instructions_posted: true            # Consignes de sécurité affichées
    staff_know_instructions: true               # Consignes à jour et connues
    station_staff_trained: true                 # Personnel formé aux risques
    protective_equipment_needed: false          # Protections individuelles nécessaires
    procedures_at_each_post: true               # Modes opératoires aux postes
    hose_connection_procedure: true             # Procédure de raccordement au dépotage
    tanker_earthed_before_unloading: true       # Mise à la terre du camion
    # Contenu des consignes de sécurité
    safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert]
    # Contenu des consignes d'exploitation
    operating_instruction_topics: [procedures, check_frequency, maintenance, storage]
    # — Produits, eau, vapeurs et déchets
    materials_suit_ethanol: true                # Matériaux adaptés à l'éthanol
    bare_metals_touch_ethanol: false            # Zinc, laiton ou cuivre brut enterré
    mobile_tanks_as_storage: false              # Réservoirs mobiles en stockage fixe
    drum_volume: 0 L                            # Volume en fûts et bidons
    forecourt_separator: true                   # Décanteur-séparateur
    separator_certificate: true                 # Attestation du séparateur
    last_separator_cleaning: 2026-03-09         # Dernier nettoyage du séparateur
    unloading_vapour_recovery: true             # Récupération des vapeurs au dépotage
    petrol_vents_held_shut: true                # Évents d'essence obturés au dépotage
    refuelling_vapour_recovery: true            # Récupération des vapeurs au ravitaillement
    vapour_recovery_closed_loop: true           # Régulation en boucle fermée
    last_vapour_recovery_check: 2024-10-08      # Dernier contrôle de la récupération des vapeurs
    waste_records_kept: true                    # Registre et bordereaux de déchets

  # Un appareil multiproduit se décrit une fois par produit : distances et volumes en dépendent.
  - id: D1
    kind: dispenser
    in: ST1
    name: Îlot 1, sans plomb
    product: petrol                             # Produit
    commissioning_date: 2015-11-02              # Date de mise en service
    max_flow_rate: 2.4 m3/h                     # Débit maximal
    secured: true                               # Distribution sécurisée
    # — Distances, depuis la paroi de l'appareil
    distance_to_third_party_exit: 18 m          # Distance à l'issue d'un tiers
    third_party_building_date: 1990-01-01       # Date de l'immeuble du tiers
    distance_to_public_building_exit: 48 m      # Distance à l'issue d'un ERP de 1re à 4e catégorie
    fire_wall_height: 0 m                       # Hauteur du mur coupe-feu
    distance_to_boundary: 9 m                   # Distance à la limite de propriété
    distance_to_public_road: 11 m               # Distance à la voie publique
    distance_to_tank_vent: 14 m                 # Distance à l'évent le plus proche
    # — Appareil et flexibles
    dispenser_anchored: true                    # Appareil ancré
    dispenser_impact_protected: true            # Appareil protégé des heurts
    user_instructions_posted: true              # Consignes à l'usager
    accepts_banknotes: false                    # Paiement par billets
    casing_a1: true                             # Habillage de classe A1
    casing_ventilated: true                     # Carrosserie ventilée
    electrics_separated: true                   # Compartiment électrique séparé
    anti_siphon: true                           # Dispositif anti-siphonnage
    drips_contained: true                       # Égouttures retenues
    pressure_fed: false                         # Alimentation en refoulement
    delivery_limit: 120 L                       # Volume maximal par opération
    hose_manufacture_date: 2023-04-01           # Date de fabrication du flexible
    hoses_in_good_condition: true               # Flexibles en bon état
    hoses_to_standard: true                     # Flexibles normalisés
    hoses_rub_ground: false                     # Flexibles frottant au sol
    hose_records_kept: true                     # Rapports d'entretien des flexibles
    breakaway_coupling: true                    # Raccord cassant
    nozzle_hold_to_run: true                    # Robinet à action maintenue
    nozzle_auto_shutoff: true                   # Arrêt automatique du remplissage

  - id: D2
    kind: dispenser
    in: ST1
    name: Îlot 2, gazole
    product: diesel                             # Produit
    commissioning_date: 2015-11-02              # Date de mise en service
    max_flow_rate: 2.4 m3/h                     # Débit maximal
    secured: true                               # Distribution sécurisée
    serves_lorries: false                       # Distribution poids lourds
    # — Distances, depuis la paroi de l'appareil
    distance_to_third_party_exit: 24 m          # Distance à l'issue d'un tiers
    third_party_building_date: 1990-01-01       # Date de l'immeuble du tiers
    distance_to_public_building_exit: 48 m      # Distance à l'issue d'un ERP de 1re à 4e catégorie
    fire_wall_height: 0 m                       # Hauteur du mur coupe-feu
    distance_to_boundary: 9 m                   # Distance à la limite de propriété
    distance_to_public_road: 11 m               # Distance à la voie publique
    distance_to_tank_vent: 14 m                 # Distance à l'évent le plus proche
    # — Appareil et flexibles
    dispenser_anchored: true                    # Appareil ancré
    dispenser_impact_protected: true            # Appareil protégé des heurts
    user_instructions_posted: true              # Consignes à l'usager
    accepts_banknotes: false                    # Paiement par billets
    casing_a1: true                             # Habillage de classe A1
    casing_ventilated: true                     # Carrosserie ventilée
    electrics_separated: true                   # Compartiment électrique séparé
    anti_siphon: true                           # Dispositif anti-siphonnage
    drips_contained: true                       # Égouttures retenues
    pressure_fed: false                         # Alimentation en refoulement
    delivery_limit: 150 L                       # Volume maximal par opération
    hose_manufacture_date: 2023-04-01           # Date de fabrication du flexible
    hoses_in_good_condition: true               # Flexibles en bon état
    hoses_to_standard: true                     # Flexibles normalisés
    hoses_rub_ground: false                     # Flexibles frottant au sol
    hose_records_kept: true                     # Rapports d'entretien des flexibles
    breakaway_coupling: true                    # Raccord cassant
    nozzle_hold_to_run: true                    # Robinet à action maintenue
    nozzle_auto_shutoff: true                   # Arrêt automatique du remplissage

  - id: AD1
    kind: unloading_area
    in: ST1
    name: Aire de dépotage
    unloaded_products: [petrol, diesel]         # Produits dépotés
    unloading_protection: none                  # Sécurisation du dépotage
    distance_to_third_party_exit: 31 m          # Distance à l'issue d'un tiers
    third_party_building_date: 1990-01-01       # Date de l'immeuble du tiers
    distance_to_public_building_exit: 55 m      # Distance à l'issue d'un ERP de 1re à 4e catégorie
    fire_wall_height: 0 m                       # Hauteur du mur coupe-feu
    distance_to_boundary: 7 m                   # Distance à la limite de propriété
    distance_to_public_road: 16 m               # Distance à la voie publique

  - id: C1
    kind: fuel_tank
    in: ST1
    name: Cuve de sans plomb
    product: petrol                             # Produit
    placement: buried                           # Implantation
    commissioning_date: 2015-11-02              # Date de mise en service
    volume: 60 m3                               # Volume
    capacity: 45 t                              # Contenance maximale
    tank_identified: true                       # Signalétique du réservoir
    overfill_limiter: true                      # Limiteur de remplissage
    contents_gauge: true                        # Jauge de niveau
    vent_under_vapour_recovery: true            # Évent soumis à la récupération des vapeurs
    vent_separate: true                         # Évent séparé
    # — Fuites
    double_walled: true                         # Double enveloppe
    leak_detector: true                         # Détecteur de fuite
    leak_detector_accessible: true              # Détecteur de fuite accessible
    leak_detector_to_standard: true             # Détecteur de fuite normalisé
    leak_alarms_noticeable: true                # Alarmes de fuite perceptibles
    last_leak_detector_check: 2025-10-14        # Dernière vérification du détecteur de fuite
    leak_detector_check_posted: true            # Dernier contrôle affiché
    last_leak_alarm_test: 2026-05-12            # Dernier essai des alarmes de fuite
    pipes_double_walled: true                   # Tuyauteries à double enveloppe
    pipe_low_point: true                        # Point bas des tuyauteries
    low_point_log_kept: true                    # Suivi des points bas
    low_point_check_interval: 7 days            # Intervalle de contrôle du point bas

  - id: C2
    kind: fuel_tank
    in: ST1
    name: Cuve de gazole
    product: diesel                             # Produit
    placement: buried                           # Implantation
    commissioning_date: 2015-11-02              # Date de mise en service
    volume: 80 m3                               # Volume
    capacity: 68 t                              # Contenance maximale
    tank_identified: true                       # Signalétique du réservoir
    overfill_limiter: true                      # Limiteur de remplissage
    contents_gauge: true                        # Jauge de niveau
    vent_under_vapour_recovery: false           # Évent soumis à la récupération des vapeurs
    vent_unobstructed: true                     # Évent libre
    # — Fuites
    double_walled: true                         # Double enveloppe
    leak_detector: true                         # Détecteur de fuite
    leak_detector_accessible: true              # Détecteur de fuite accessible
    leak_detector_to_standard: true             # Détecteur de fuite normalisé
    leak_alarms_noticeable: true                # Alarmes de fuite perceptibles
    last_leak_detector_check: 2025-10-14        # Dernière vérification du détecteur de fuite
    leak_detector_check_posted: true            # Dernier contrôle affiché
    last_leak_alarm_test: 2026-05-12            # Dernier essai des alarmes de fuite
    pipes_double_walled: true                   # Tuyauteries à double enveloppe
    pipe_low_point: true                        # Point bas des tuyauteries
    low_point_log_kept: true                    # Suivi des points bas
    low_point_check_interval: 7 days            # Intervalle de contrôle du point bas

  - id: B1
    kind: gas_cylinder_store
    in: ST1
    name: Casiers de bouteilles de gaz
    capacity: 1.2 t                             # Contenance maximale
    distance_to_dispenser: 12 m                 # Distance aux appareils de distribution
