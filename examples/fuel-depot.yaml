# Dépôt d'hydrocarbures fictif, en Suisse, le long d'une voie ferrée.
# Il remplit le questionnaire « nuage de gaz » de CARBURA (complément de 2018, annexe 3).
#   rondier check fuel-depot.yaml
# Un fait absent est inconnu : Rondier le demande et ne conclut pas à sa place.
format: 1
site:
  name: Dépôt de la Plaine (exemple)
  country: CH
  # Le dépôt dépasse les seuils de l'OPAM : rapport succinct et organisation.
  summary_report_date: 2026-03-20
  summary_describes_site: oui
  summary_lists_quantities: oui
  summary_gives_insurance: oui
  summary_lists_measures: oui
  summary_estimates_damage: oui
  unreported_major_change: non
  risk_study_date: jamais
  last_major_accident: jamais
  stock_register_kept: oui
  incident_records_kept: oui
  site_access_controlled: oui
  emergency_plan_agreed: oui
  emergency_plan_drilled: oui

equipment:
  - id: DEPOT
    kind: fuel_depot
    name: Dépôt principal
    # Étape 1 : y a-t-il un produit volatil, et du trafic dans un rayon de 150 m ?
    stores_petrol_or_jet_fuel: oui
    passenger_trains_nearby: oui
    busy_road_nearby: oui                 # au moins 10 000 véhicules par jour
    # Sans ces deux conditions, les fréquences de CARBURA ne valent pas.
    extinguishing_system_alarmed: oui
    extinguishing_system_maintained: oui

  # Les dimensions des réservoirs et de leur cuvette servent aux distances d'effets des feux.
  - id: E1
    kind: fuel_tank
    in: DEPOT
    product: essence
    placement: aérien
    shape: vertical
    volume: 5000 m3
    capacity: 3500 t
    diameter: 18 m
    tank_height: 20 m
    bund_area: 1900 m2
  - id: E2
    kind: fuel_tank
    in: DEPOT
    product: essence
    placement: aérien
    shape: vertical
    volume: 5000 m3
    capacity: 3500 t
    diameter: 18 m
    tank_height: 20 m
    bund_area: 1900 m2
  - id: K1
    kind: fuel_tank
    in: DEPOT
    product: kérosène
    placement: aérien
    shape: vertical
    volume: 3000 m3
    capacity: 2300 t
    diameter: 15 m
    tank_height: 17 m
    bund_area: 880 m2
  - id: M1
    kind: fuel_tank
    in: DEPOT
    product: mazout
    placement: aérien
    shape: vertical
    volume: 8000 m3
    capacity: 6500 t
    diameter: 21.5 m
    tank_height: 22 m
    bund_area: 2000 m2

  # Étape 2 : pour l'essence et pour le pétrole aviation, décrivez au moins le plus grand bassin
  # et le plus proche du trafic. Le bassin du mazout n'entre pas dans le questionnaire.
  - id: BASSIN-E
    kind: bund
    in: DEPOT
    name: Bassin des essences (E1 et E2)
    petrol_tanks: 2
    jet_fuel_tanks: 0
    net_area: 1400 m2
    hydrocarbon_probes: self_monitored    # ou plain, none
    # E et R se lisent sur la figure 1 de l'annexe 3, d'après la surface nette.
    # Les valeurs ci-dessous sont inventées : ne les reprenez pas.
    # Avec « non », Rondier les estime et le résultat est à faire juger.
    cloud_chart_read: oui
    chart_blast_reach: 130 m              # E, onde de choc de 0,21 bar
    chart_cloud_reach: 90 m               # R, nuage inflammable
    distance_to_passenger_line: 45 m      # depuis le bord du bassin
    distance_to_busy_road: 70 m
    road_length_in_cloud: 150 m           # B

  - id: BASSIN-K
    kind: bund
    in: DEPOT
    name: Bassin du pétrole aviation (K1)
    petrol_tanks: 0
    jet_fuel_tanks: 1
    net_area: 700 m2
    hydrocarbon_probes: self_monitored
    cloud_chart_read: oui
    chart_blast_reach: 100 m
    chart_cloud_reach: 65 m
    distance_to_passenger_line: 60 m
    distance_to_busy_road: 120 m          # au-delà de R : B est inutile

surroundings:
  # Étape 3 : la ligne dépasse les 240 trains par jour du trafic type, d'où des chiffres locaux.
  - id: LIGNE
    kind: railway
    name: Ligne principale
    distance_to_plant: 45 m
    daily_trains: 280
    local_traffic_figures: oui
    train_occupancy: 380
    traffic_speed: 90 km/h
    train_length: 200 m
    train_braking_distance: 400 m
    track_length_exposed: 280 m

  # Étape 4 : le facteur F de CARBURA s'applique, relevé si le trafic dépasse celui du type de route.
  - id: ROUTE
    kind: road
    name: Route cantonale
    distance_to_plant: 70 m
    road_type: interurban                 # ou urban, motorway
    daily_traffic: 16000
    local_traffic_figures: non

# Ce qu'une personne a jugé : qui, quand, sur quelle pièce.
attestations:
  - rule: ch-carbura/combined-harm
    subject: DEPOT
    by: Ingénieur spécialisé du dépôt
    date: 2026-03-12
    evidence: Rapport succinct, chapitre sur le nuage de gaz
  - rule: ch-opam/safety-measures
    subject: site
    by: Ingénieur spécialisé du dépôt
    date: 2026-03-12
    evidence: Rapport succinct, chapitre sur les mesures de sécurité
