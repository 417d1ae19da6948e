# Dépôt de fioul fictif, en France, soumis à déclaration (rubrique 4734) : deux cuves aériennes dans une rétention.
#   rondier check fuel-depot-declared.yaml --as-of 2026-06-30
# Un fait absent est inconnu : Rondier le demande et ne conclut pas à sa place.
format: 1
site:
  name: Combustibles du Plateau (exemple)
  country: FR

equipment:
  - id: DEPOT
    kind: fuel_depot
    name: Dépôt de fioul et de gazole

    # Dossier et contrôle périodique
    declared_regime: DC
    declared_storage_quantity: 110 t
    permit_date: 2004-05-10
    commissioning_date: 2004-10-04
    within_authorised_site: non
    management_system: none
    last_icpe_inspection: 2023-04-18
    icpe_reports_kept: oui
    icpe_findings_corrected: oui
    icpe_major_findings: non
    icpe_follow_up_outcome: not_held
    matches_declaration: oui
    unreported_change: non
    unreported_incident: non
    accident_register_kept: oui
    declaration_receipt_kept: oui
    general_requirements_kept: oui
    prefectoral_orders_kept: oui
    plans_up_to_date: oui
    drain_plan_kept: oui

    # Accès, électricité
    liquids_stored_indoors: non
    fill_point_indoors: non
    fire_engine_access: oui
    electrical_report_kept: oui
    electrical_defects_open: non
    electrical_check_complete: oui
    last_electrical_check: 2026-02-03
    lighting_safe: oui
    equipment_earthed: oui
    single_earth_network: oui
    bonding_resistance: 0,3               # ohms
    earth_resistance: 6

    # Rétentions et tuyauteries
    floor_sealed: oui
    spills_contained: oui
    bunds_sound: oui
    bunds_clear: oui
    bund_drains_closed: oui
    bund_drain_worked_outside: oui
    incompatibles_share_bund: non
    containers_closed_and_sound: oui
    mobile_tanks_as_storage: non
    surface_pipes_protected: oui
    hose_before_tank_valve: non
    fill_points_capped: oui
    foot_valves_workable: oui

    # Exploitation et consignes
    supervisor_named: oui
    access_restricted: oui
    safety_data_sheets_kept: oui
    containers_labelled: oui
    premises_clean: oui
    stock_register_kept: oui
    storage_plan_kept: oui
    check_register_kept: oui
    hazard_zones_mapped: oui
    hazard_zones_signed: oui
    protective_equipment_needed: non
    fire_ban_posted: oui
    work_permits_used: oui
    checked_after_work: oui
    operating_instruction_topics: [procedures, check_frequency, maintenance, tank_checks]
    safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert, accident_report]
    fire_water_instruction: oui
    staff_know_instructions: oui
    staff_fire_trained: oui
    contractors_trained: oui

    # Incendie
    hydrant_distance: 70 m
    hydrant_flow: 75 m³/h
    extinguishers: 5
    extinguishers_well_placed: oui
    emergency_call_means: oui
    rescue_plans_kept: oui
    absorbent_volume: 200 L
    absorbent_covered: oui
    absorbent_tools: oui
    fire_blankets: 1
    automatic_extinguishing: non
    foam_concentrate_stock: 1000 L
    fire_defence_plan: oui
    fire_defence_plan_sent: oui
    responder_delay: 20 min

    # Eau et déchets
    drains_segregated: oui
    drain_shutoff: oui
    drain_shutoff_instruction: oui
    discharges_to_aquifer: non
    forecourt_separator: oui
    last_separator_cleaning: 2026-03-09
    separator_certificate: oui
    separator_closure_checked: oui
    waste_kept_safely: oui
    waste_records_kept: oui
    waste_burnt_outdoors: non

  - &cuve
    id: C1
    kind: fuel_tank
    in: DEPOT
    product: heating_oil
    placement: above_ground
    shape: horizontal
    volume: 60 m³                         # la masse s'en déduit
    diameter: 2,5 m
    commissioning_date: 2004-10-04
    double_walled: non
    heated_above_flash_point: non
    off_ground_and_visible: oui
    retention_construction_date: 2004-09-01
    retention_volume: 66 m³
    other_tanks_in_retention: 60 m³
    bund_area: 110 m²
    tank_riveted: non
    tank_standard_proof: oui
    tank_anchored: oui
    contents_gauge: oui
    gauge_hatch_sealed: oui
    weekly_gauging_log: oui
    overfill_limiter: oui
    limiter_to_standard: oui
    fill_pipe_diameter: 80 mm
    vent_diameter: 65 mm
    vent_height: 4,5 m
    vent_distance_to_flame: 25 m
    vent_distance_to_public_exit: 300 m
    vent_well_placed: oui
  - <<: *cuve
    id: C2
    product: diesel
