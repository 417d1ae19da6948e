# Dépôt pétrolier fictif, en France, soumis à autorisation (rubrique 4734).
# Il montre le calcul de la défense contre l'incendie : mousse, eau, voisins à refroidir, feu dimensionnant.
#   rondier check fuel-depot-authorised.yaml --as-of 2026-06-30 -o rapport.pdf
# Deux écarts sont voulus : l'émulseur ne couvre pas la majoration de 20 %, et l'inspection externe de R3 est en retard.
format: 1
site:
  name: Dépôt de l'Estuaire (exemple)
  country: FR
  reference_system: local

equipment:
  - id: DEPOT
    kind: fuel_depot
    name: Parc de stockage
    declared_regime: A
    permit_date: 1996-03-12
    commissioning_date: 1997-01-06

    # Stratégie de lutte contre l'incendie (article 43)
    fire_service_help: not_requested      # le dépôt est autonome : annexe 5
    mutual_aid_agreement: non
    foam_rate_from_tests: non             # taux forfaitaires
    foam_dosage: 3 %
    foam_concentrate_stock: 5 m³
    fire_water_stock: 400 m³
    hydrant_flow: 60 m³/h                 # apport extérieur, tenu deux heures
    fire_pump_flow: 600 m³/h
    fire_main_looped: oui
    fire_service_couplings: oui
    fixed_foam_exposed: oui
    first_foam_delay: 10 min
    responder_delay: 20 min
    responder_flux: 4 kW/m²
    fire_defence_plan: oui
    extinguishing_timeline: oui
    long_fire_supply_studied: oui
    fire_tests_logged: oui
    extinguishers: 14
    extinguishers_well_placed: oui
    depot_fire_alarm: oui
    emergency_call_means: oui
    rescue_plans_kept: oui
    absorbent_volume: 400 L
    absorbent_covered: oui
    absorbent_tools: oui
    safety_instruction_topics: [extinguishing, alert]
    staff_fire_trained: oui
    contractors_trained: oui

    # Rétentions et exploitation
    bunds_clear: oui
    bunds_sound: oui
    bund_upkeep_procedure: oui
    last_bund_examination: 2025-10-14
    remote_bund: non
    stock_register_kept: oui
    stock_update_interval: 1 jour
    stock_register_always_available: oui
    safety_data_sheets_kept: oui
    check_register_kept: oui
    electrical_report_kept: oui
    electrical_defects_open: non

    # Eau
    floor_sealed: oui
    drain_shutoff: oui
    drain_shutoff_instruction: oui
    drain_plan_kept: oui
    drain_flame_traps: oui
    forecourt_separator: oui
    last_separator_check: 2026-03-17
    last_separator_cleaning: 2025-09-16
    separator_closure_checked: oui
    runoff_sent_for_disposal: non
    last_runoff_analysis: 2026-05-12
    runoff_daily_volume: 40 m³
    runoff_ph: 7,4
    runoff_solids: 22 mg/L
    runoff_cod: 61 mg/L
    runoff_bod: 9 mg/L
    runoff_hydrocarbons: 1,8 mg/L

  # Le contour d'une rétention et le centre de chaque réservoir suffisent à trouver les voisins à refroidir.
  - id: NORD
    kind: bund
    in: DEPOT
    name: Cuvette des essences
    coordinates: 0 0; 46 0; 46 26; 0 26
    net_area: 888 m²                      # 1 196 m², moins R1 et R2
    holds_water_miscible: non
    blanket_area: 0 m²
    bund_lining: coating
    infiltration_speed: 1e-9 m/s
    foam_application: gentle
    foam_equipment: fixed
    foam_setup_time: 0 min
    foam_solution_flow: 3600 L/min
  - id: SUD
    kind: bund
    in: DEPOT
    name: Cuvette du gazole
    coordinates: 0 -36; 36 -36; 36 0; 0 0
    net_area: 1042 m²
    holds_water_miscible: non
    blanket_area: 0 m²
    bund_lining: coating
    infiltration_speed: 1e-9 m/s
    foam_application: indirect            # canons dirigés sur la robe
    foam_equipment: mobile
    foam_setup_time: 15 min
    foam_solution_flow: 6000 L/min
    tanks_to_cool: [R1, R2]               # selon l'étude de dangers : ce feu est trop grand pour le modèle

  - &essence
    id: R1
    kind: fuel_tank
    in: DEPOT
    in_bund: NORD
    coordinates: 13 13
    product: petrol
    placement: above_ground
    shape: vertical
    diameter: 14 m
    tank_height: 10 m
    volume: 1450 m³                       # la masse s'en déduit
    double_walled: non
    in_masonry_pit: non
    heated_above_flash_point: non
    off_ground_and_visible: non
    pressurisation_vents: oui
    construction_date: 1996-09-02
    commissioning_date: 1997-01-06
    retention_construction_date: 1996-09-02
    bund_area: 1196 m²
    retention_volume: 1790 m³
    other_tanks_in_retention: 1450 m³
    retention_displaced_volume: 231 m³
    tank_file_kept: oui
    tank_inspection_plan: oui
    tank_defects_followed_up: oui
    tank_inspector_qualified: oui
    last_routine_visit: 2026-02-10
    last_external_inspection: 2022-05-17
    last_internal_inspection: 2017-06-13
    internal_inspection_deferred: non
    foam_application: gentle
    foam_equipment: fixed
    foam_solution_flow: 650 L/min
    cooling_flow: 700 L/min
  - <<: *essence
    id: R2
    coordinates: 33 13
  - <<: *essence
    id: R3
    in_bund: SUD
    coordinates: 18 -18
    product: diesel
    diameter: 18 m
    tank_height: 10 m
    volume: 2400 m³
    bund_area: 1296 m²
    retention_volume: 2590 m³
    other_tanks_in_retention: 0 m³
    retention_displaced_volume: 0 m³
    last_external_inspection: 2021-04-20
    foam_solution_flow: 1050 L/min
    cooling_flow: 900 L/min
