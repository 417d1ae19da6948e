# Stockage de propane fictif d'un séchoir agricole, en France, décrit au 30 juin 2026 :
#     rondier check lpg-storage.yaml --as-of 2026-06-30
# Remplacez les valeurs par les vôtres (true : oui ; false : non). Effacez ce que vous ignorez : Rondier le demandera.
format: 1
site: {name: Stockage de propane du séchoir, country: FR}
equipment:
  - id: P1
    kind: lpg_storage
    permit_date: 2019-04-01                     # Date de la déclaration ou de l'autorisation
    commissioning_date: 2019-06-03              # Date de mise en service
    declared_capacity: 12.5 t                   # Quantité déclarée
    # — Dossier et contrôle périodique
    declared_regime: DC                         # Régime connu de l'administration
    matches_declaration: true                   # Conforme au dossier déposé
    declaration_receipt_kept: true              # Preuve de dépôt au dossier
    general_requirements_kept: true             # Prescriptions générales au dossier
    prefectoral_orders_kept: true               # Arrêtés préfectoraux au dossier
    plans_up_to_date: true                      # Plans à jour
    within_authorised_site: false               # Site autorisé ou enregistré
    management_system: none                     # Management environnemental
    last_icpe_inspection: 2024-10-22            # Dernier contrôle périodique ICPE
    icpe_reports_kept: true                     # Rapports de contrôle conservés
    icpe_findings_corrected: true               # Non-conformités traitées
    icpe_major_findings: false                  # Non-conformités majeures au dernier contrôle
    maintenance_programme_kept: true            # Durée de vie et programme d'entretien
    emergency_arrangements_kept: true           # Dispositions en cas de sinistre
    # — Implantation et accès
    in_basement: false                          # En sous-sol
    third_parties_above_or_below: false         # Tiers au-dessus ou au-dessous
    storage_indoors: false                      # Stockage en local fermé
    fire_engine_access: true                    # Accès des engins de secours
    gate_opening_time: 15 min                   # Délai d'ouverture du site
    access_restricted: true                     # Accès contrôlé
    storage_fence_height: 2 m                   # Hauteur de la clôture
    storage_fence_sound: true                   # Clôture en bon état
    drain_shutoff: true                         # Obturation du réseau d'eaux
    drain_shutoff_instruction: true             # Consigne d'obturation
    # — Électricité
    electrical_report_kept: true                # Rapport de vérification électrique
    electrical_defects_open: false              # Anomalies électriques non levées
    equipment_earthed: true                     # Mise à la terre
    explosive_zones: true                       # Zones à atmosphère explosible
    atex_equipment_suitable: true               # Matériels adaptés aux zones ATEX
    cables_protected: true                      # Câbles protégés
    # — Soutirage et ravitaillement
    has_lpg_pump: false                         # Groupe de pompage
    has_vaporiser: true                         # Vaporiseur
    vaporiser_controlled: true                  # Régulation du vaporiseur
    vaporiser_access_easy: true                 # Accès au vaporiseur
    vaporiser_relief_towards_tank: false        # Soupape dirigée vers un réservoir
    gas_used_as_liquid: true                    # Utilisation en phase liquide
    storage_emergency_stop: true                # Arrêt d'urgence du stockage
    fail_safe_liquid_valves: true               # Vannes à sécurité positive
    remote_fill_point: false                    # Borne de remplissage déportée
    delivery_hoses_checked: true                # Flexibles de ravitaillement contrôlés
    fill_connections_sealed: true               # Raccords obturés
    delivery_ground_suitable: true              # Sol de l'aire de dépotage
    # — Lutte contre l'incendie
    emergency_call_means: true                  # Moyen d'alerte des secours
    abc_extinguishers_9kg: 2                    # Extincteurs ABC de 9 kg
    distance_to_hydrant: 120 m                  # Distance au poste d'eau
    fire_water_flow: 75 m3/h                    # Débit d'eau d'incendie
    fire_water_duration: 2 h                    # Durée du débit d'eau d'incendie
    parking_auto_extinguishing: false           # Extinction des aires de stationnement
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
    checked_after_work: true                    # Vérification après travaux
    combustibles_or_weeds_near: false           # Combustibles ou végétaux à proximité
    other_hazardous_stock_limited: true         # Autres matières limitées
    ordinary_vehicles_enter_zones: false        # Véhicules ordinaires en zone de danger
    quantity_instructions: true                 # Consignes sur la quantité présente
    flaring_instruction: true                   # Consigne de torchage
    # Contenu des consignes de sécurité
    safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert, drain_shutoff]
    # Contenu des consignes d'exploitation
    operating_instruction_topics: [procedures, check_frequency, maintenance, storage, tank_checks]

  - id: R1
    kind: lpg_tank
    in: P1
    name: Réservoir de propane
    product: propane                            # Produit
    placement: above_ground                     # Implantation
    shape: horizontal                           # Forme
    commissioning_date: 2019-06-03              # Date de mise en service
    volume: 28.5 m3                             # Volume
    capacity: 12.5 t                            # Contenance maximale
    max_fill: 85 %                              # Taux de remplissage maximal
    # — Distances, depuis les orifices des soupapes et de remplissage (100 m : rien à proximité)
    distance_to_boundary: 14 m                  # Distance à la limite de propriété
    distance_to_traffic_route: 35 m             # Distance aux voies de communication
    distance_to_sensitive_building: 100 m       # Distance aux ERP sensibles et IGH
    distance_to_other_public_building: 100 m    # Distance aux autres ERP
    distance_to_site_openings: 18 m             # Distance aux ouvertures des locaux
    distance_to_fuel_dispenser: 100 m           # Distance aux distributeurs de carburant liquide
    distance_to_lpg_dispenser: 100 m            # Distance aux distributeurs de gaz liquéfié
    distance_to_combustible_store: 25 m         # Distance aux matières combustibles
    distance_to_fuel_tank_openings: 100 m       # Distance aux bouches et évents de carburant
    distance_to_surface_fuel_tank: 100 m        # Distance aux réservoirs aériens de carburant
    distance_to_buried_fuel_tank: 100 m         # Distance aux réservoirs enterrés de carburant
    tanker_distance: 4 m                        # Distance du véhicule ravitailleur
    # — Assise et équipements
    supports_stable: true                       # Assise stable
    in_hollow: false                            # En contrebas
    spot_can_flood: false                       # Emplacement inondable
    clearance_below: 0.4 m                      # Espace libre sous le réservoir
    clearance_around: 1.5 m                     # Espace libre autour du réservoir
    corrosion_protection_sound: true            # Protection contre la corrosion en bon état
    valves_easy_to_work: true                   # Vannes manœuvrables
    fill_and_relief_in_gas_phase: true          # Emplissage et soupape en phase gazeuse
    fenced: true                                # Clôture
    tank_earth_resistance: 22                   # Résistance de la mise à la terre (Ω)
    tanker_bonding_point: true                  # Prise équipotentielle du camion
    overfill_prevention_shown: true             # Prévention du surremplissage démontrée
    relief_rain_caps: true                      # Chapeaux éjectables
    relief_jet_clear: true                      # Jet des soupapes dégagé
    water_hose_and_nozzle: true                 # Tuyau et lance
