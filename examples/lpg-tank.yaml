# Un réservoir aérien de propane en Suisse, d'après l'exemple du rapport-cadre de 1995. Le site est fictif.
# Remplacez chaque valeur par la vôtre, avec son unité. Supprimez ce que vous ignorez : Rondier le demandera.
format: 1
site:
  name: Dépôt de propane (exemple)
  country: CH
  # Rapport succinct (OPAM)
  summary_report_date: 2019-09-02
  summary_describes_site: oui
  summary_lists_quantities: oui
  summary_gives_insurance: oui
  summary_lists_measures: oui
  summary_estimates_damage: oui
  unreported_major_change: non
  risk_study_date: jamais
  last_major_accident: jamais
  # Organisation
  stock_register_kept: oui
  incident_records_kept: oui
  site_access_controlled: oui
  emergency_plan_agreed: oui
  emergency_plan_drilled: oui

equipment:
  - id: R1
    kind: lpg_tank
    product: propane
    placement: above_ground       # ou buried
    shape: horizontal
    commissioning_date: 2007-05-14
    volume: 50 m³
    capacity: 21 t
    surface: 97 m²
    max_pressure: 17.1 bar
    max_fill: 85 %
    largest_pipe_diameter: 50 mm
    # Soupapes
    relief_capacity: 24 000 m³/h  # trop faible, pour montrer une non-conformité
    relief_set_pressure: 17.1 bar
    vent_pipe_length: 1,5 m
    vent_break_point: oui
    vent_discharges_safely: oui
    # Armatures
    max_level_gauge: oui
    max_level_gauge_section: 1,5 mm²
    level_indicator: oui
    pressure_gauge: oui
    unprotected_connections: 0
    excess_flow_valves_internal: oui
    excess_flow_margin: 50 %
    low_point_drain: oui
    inspection_openings: 1
    access_ladder: oui
    access_platform: oui
    valve_hood: non
    fenced: oui
    # Incendie
    water_spray_rate: 3 L/min/m²
    spray_covers_tank: oui
    cooling_starts_safely: oui
    cooling_frost_proof: oui
    mobile_cooling: non
    fire_insulation: none         # ou F90
    extinguishers: 2
    fixed_fire_equipment: oui
    hazardous_neighbourhood: oui
    distance_to_fire_hazard: 25 m
    # Contrôles
    last_external_inspection: 2026-03-12
    last_internal_inspection: 2019-05-06
    last_pressure_test: 2019-05-06
    last_relief_overhaul: 2022-06-29   # en retard, de même
    # Voisinage : dehors à moins de 164 m, et dans les bâtiments à moins de 55 m
    outdoor_people: 8
    indoor_people: 2
    settlement_downhill: non
    underground_spaces_nearby: non

# Une attestation tranche un point que seule une personne peut juger.
attestations:
  - rule: ch-cfst-1941/extinguishers
    subject: R1
    by: Responsable de la sécurité
    date: 2026-03-12
    evidence: Deux extincteurs à poudre et une bouche d'incendie, vus avec les sapeurs-pompiers
