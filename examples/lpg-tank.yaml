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
  # Plan et étude de risque
  reference_system: local         # mètres vers l'est puis vers le nord ; ou lv95, wgs84
  background_density: 10 /km²     # hors du site, là où rien n'est décrit
  day_share: 50 %
  site_specific_figures: non      # oui, une fois les arbres adaptés à votre installation

equipment:
  - id: R1
    kind: lpg_tank
    product: propane
    placement: above_ground       # ou buried
    shape: horizontal
    coordinates: -5 -1.3; 5 -1.3; 5 1.3; -5 1.3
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

surroundings:
  - {id: Limite, kind: boundary, coordinates: -35 -30; 40 -30; 40 35; -35 35}
  - {id: Ferme, kind: building, building_use: dwelling, people_day: 2, people_night: 2, coordinates: -62 5; -50 5; -50 20; -62 20}
  - {id: Atelier, kind: building, building_use: workplace, people_day: 12, people_night: 0, coordinates: 70 -20; 105 -20; 105 10; 70 10}
  - {id: Route, kind: road, daily_traffic: 4000, traffic_speed: 60 km/h, road_width: 8 m, coordinates: -400 -70; 0 -50; 400 -70}
  - id: Village
    kind: populated_area
    density_day: 2000 /km²
    density_night: 4000 /km²
    indoor_share: 90 %
    coordinates: -150 110; 160 110; 200 320; -190 320
  - {id: Bise, kind: wind, wind_from: 45°, wind_share: 35 %}
  - {id: Foehn, kind: wind, wind_from: 135°, wind_share: 10 %}
  - {id: Sud-ouest, kind: wind, wind_from: 225°, wind_share: 40 %}
  - {id: Joran, kind: wind, wind_from: 315°, wind_share: 15 %}

# Arbres de départ. Les chiffres sont ceux, indicatifs, du rapport-cadre (numéros de son annexe B2, et annexe C1).
# Ses diagrammes nous manquent : LA STRUCTURE EST LA NÔTRE. Adaptez les deux ; ajoutez la route proche (12.3 à 12.6)
# et les dangers naturels (14) s'il y a lieu. « rondier tree » suivi du nom de ce fichier calcule les arbres seuls.
scenarios:
  # Arbre des causes : fuite continue
  - {id: FC, kind: gate, name: Fuite continue, gate_logic: or, gate_inputs: [E1, E4, G-ligne]}
  - {id: G-ligne, kind: gate, name: Rupture non isolée, gate_logic: and, gate_inputs: [G-rupture, E3]}
  - {id: G-rupture, kind: gate, name: Rupture d'une ligne, gate_logic: or, gate_inputs: [E5, E7, E10]}
  - {id: E1, kind: basic_event, name: Ouverture totale d'une des 4 soupapes, probability: 8e-7}
  - {id: E3, kind: basic_event, name: Sécurité de rupture défaillante, probability: 0.05}
  - {id: E4, kind: basic_event, name: Fuite de la citerne ou d'un joint, probability: 1e-5}
  - {id: E5, kind: basic_event, name: Rupture d'une conduite, probability: 1e-6}
  - {id: E7, kind: basic_event, name: Éclatement du flexible, probability_per_operation: 8e-7, operations_per_year: 12}
  - {id: E10, kind: basic_event, name: Départ du camion encore raccordé, probability_per_operation: 4e-6, operations_per_year: 12}

  # Arbre des causes : libération spontanée, sans incendie préalable
  - {id: LS, kind: gate, name: Libération spontanée, gate_logic: or, gate_inputs: [E12.1, E12.2, G-pression]}
  - {id: G-pression, kind: gate, name: Surpression, gate_logic: and, gate_inputs: [E8, E2-toutes]}
  - {id: E8, kind: basic_event, name: Surremplissage inaperçu, probability: 8e-5}
  - {id: E2-toutes, kind: basic_event, name: Blocage des 4 soupapes, probability: 3e-19}
  - {id: E12.1, kind: basic_event, name: Chute d'un avion, probability: 2e-8}
  - {id: E12.2, kind: basic_event, name: Choc d'un véhicule lourd, probability: 4e-7}

  # Arbre des causes : incendie voisin
  - {id: IV, kind: gate, name: Incendie voisin sans arrosage, gate_logic: and, gate_inputs: [E11, E6-lateral]}
  - {id: E11, kind: basic_event, name: Incendie extérieur, probability: 1e-6}
  - {id: E6-lateral, kind: basic_event, name: Arrosage défaillant, probability: 0.01}

  # Arbres des événements. Toute torche est supposée atteindre la citerne, et aucune évacuation n'est comptée.
  - {id: AE-fuite, kind: event_tree, top_event: FC, leads_to: F-torche}
  - {id: F-torche, kind: fork, name: Inflammation immédiate, probability: 0.05, if_yes: F-arrosage, if_no: F-nuage}
  - {id: F-arrosage, kind: fork, name: Refroidissement insuffisant, probability: 0.5, if_yes: F-soupapes, if_no: Rien}
  - {id: F-soupapes, kind: fork, name: Décharge insuffisante, probability: 9e-9, if_yes: Boule, if_no: BLEVE}
  - {id: F-nuage, kind: fork, name: Inflammation différée, probability: 0.0526, if_yes: Nuage, if_no: Rien}   # 0,05 / 0,95
  - {id: AE-incendie, kind: event_tree, top_event: IV, leads_to: F-soupapes}
  - {id: AE-rupture, kind: event_tree, top_event: LS, leads_to: F-boule}
  - {id: F-boule, kind: fork, name: Inflammation immédiate ou différée, probability: 0.95, if_yes: Boule, if_no: Rien}

  # Accidents
  - {id: BLEVE, kind: accident, name: Après 15 minutes de décharge, at: R1, harm: fireball, vented_before_rupture: oui, daytime_only: non}
  - {id: Boule, kind: accident, name: Boule de feu de tout le contenu, at: R1, harm: fireball, vented_before_rupture: non, daytime_only: non}
  - {id: Nuage, kind: accident, name: Feu du nuage de gaz, at: R1, harm: leak_cloud, leaking_pipe_diameter: 50 mm, daytime_only: non}
  - {id: Rien, kind: accident, harm: harmless}

# Une attestation tranche un point que seule une personne peut juger.
attestations:
  - rule: ch-cfst-1941/extinguishers
    subject: R1
    by: Responsable de la sécurité
    date: 2026-03-12
    evidence: Deux extincteurs à poudre et une bouche d'incendie, vus avec les sapeurs-pompiers
