- id: train-exposure
  title: {fr: Risque pour les trains de passagers, en: Risk to passenger trains}
  clause: annexe 3, étape 3
  subject: bund
  applies: volatile_tanks > 0 and fuel_depot.near_trains
  exempt:
    fr: Pas d'essence ni de pétrole aviation dans ce bassin, ou pas de train de passagers à 150 m du dépôt.
    en: No petrol or jet fuel in this bund, or no passenger trains within 150 m of the depot.
  let:
    described: any(r.is_screened_line for r in on_site(railway))
    presence:
      value: >-
        min(1, sum(r.exposed_time_share for r in on_site(railway) if r.is_screened_line))
        if described else train_presence().presence
      unit: "%"
      label: {fr: Part du temps où un train est exposé, en: Share of the time a train is exposed}
    passengers:
      value: >-
        max(r.screened_occupancy for r in on_site(railway) if r.is_screened_line)
        if described else train_presence().occupancy
      label: {fr: Occupation moyenne d'un train, en: Average train occupancy}
    acceptable:
      value: >-
        depot_gas_cloud(product="petrol", tanks=petrol_tanks, extra_jet_fuel_tanks=jet_fuel_tanks,
        train_presence=presence).acceptable_train_exposure
      label: {fr: Exposition de personnes acceptable, en: Acceptable number of people exposed}
    reach:
      value: chart_blast_reach if cloud_chart_read else depot_cloud_size(area=net_area).blast_reach
      unit: m
      label: {fr: "Distance E (0,21 bar)", en: Distance E (0.21 bar)}
    occupancy_in_doubt: any(r.needs_local_occupancy for r in on_site(railway) if r.is_screened_line)
    out_of_reach: cloud_chart_read and distance_to_passenger_line > reach
    few_enough: passengers < acceptable
    to_be_judged: not event_tree_holds or not cloud_chart_read or (few_enough and occupancy_in_doubt)
  require: (event_tree_holds and (out_of_reach or (few_enough and not occupancy_in_doubt))) or (to_be_judged and judgement)
  review:
    fr: >-
      Le questionnaire ne suffit pas à conclure : ses conditions d'emploi ne sont pas remplies, la distance E est notre
      estimation et non celle de l'abaque, ou la ligne dépasse 240 trains par jour sans chiffres locaux.
    en: >-
      The questionnaire cannot settle it: its conditions are not met, distance E is our estimate and not the chart's,
      or the line carries more than 240 trains a day without local figures.
  finding:
    fr: >-
      La voie ferrée est à portée de l'explosion ({reach}), et un train transporte en moyenne {passengers} personnes,
      pour une exposition acceptable de {acceptable}.
    en: >-
      The line is within reach of the blast ({reach}), and a train carries {passengers} people on average, against an
      acceptable exposure of {acceptable}.
  requirement:
    fr: Si des trains passent à moins de la distance E du bassin, leur occupation moyenne reste sous l'exposition acceptable.
    en: If trains pass within distance E of the bund, their average occupancy stays below the acceptable exposure.
  rationale:
    fr: L'onde de choc de 0,21 bar porte plus loin que le feu et tue 10 % des passagers. Plus le bassin a de réservoirs, plus le nuage est fréquent.
    en: The 0.21 bar blast reaches farther than the fire and kills 10 % of passengers. The more tanks in the bund, the more frequent the cloud.
  remedy:
    fr: >-
      Vérifier les bases du calcul (occupation, fréquence des trains, vent) et les particularités du dépôt (équilibrage
      des gaz, sondes anti-débordement, topographie), ou faire une étude de risque.
    en: >-
      Check the basis of the calculation (occupancy, train frequency, wind) and the depot's particulars (vapour
      balancing, overfill probes, terrain), or carry out a risk study.
  verify:
    fr: Mesurer la distance du bord du bassin à la voie, relire E sur l'abaque et compter les réservoirs.
    en: Measure from the bund's edge to the track, read E from the chart again and count the tanks.
  examples:
    # Annex 3, table 1: 337 people for 6 tanks and 312 for 7, against 316 aboard.
    - given: &rail
        petrol_tanks: 6
        jet_fuel_tanks: 0
        hydrocarbon_probes: self_monitored
        cloud_chart_read: true
        chart_blast_reach: 120 m
        distance_to_passenger_line: 120 m
        fuel_depot.passenger_trains_nearby: true
        fuel_depot.extinguishing_system_alarmed: true
        fuel_depot.extinguishing_system_maintained: true
      outcome: pass
    - {given: {<<: *rail, petrol_tanks: 7}, outcome: fail}
    - {given: {<<: *rail, petrol_tanks: 7, distance_to_passenger_line: 121 m}, outcome: pass}
    - {given: {<<: *rail, petrol_tanks: 0, jet_fuel_tanks: 7}, outcome: pass}
    - {given: {<<: *rail, cloud_chart_read: false, net_area: 1000 m2}, outcome: pass}
    - {given: {<<: *rail, petrol_tanks: 7, cloud_chart_read: false, net_area: 1000 m2}, outcome: review}
    - {given: {<<: *rail, hydrocarbon_probes: none}, outcome: review}
    - {given: {<<: *rail, fuel_depot.passenger_trains_nearby: false}, outcome: not_applicable}
    # 288 trains of 30 s each are there 10 % of the time: 100 √(1e-7/1.5e-9) = 816.6 people for one tank.
    - given: {<<: *rail, petrol_tanks: 1}
      with:
        - &line
          kind: railway
          distance_to_plant: 100 m
          daily_trains: 288
          local_traffic_figures: true
          traffic_speed: 72 km/h
          train_length: 150 m
          train_braking_distance: 200 m
          track_length_exposed: 250 m
          train_occupancy: 816
      outcome: pass
    - {given: {<<: *rail, petrol_tanks: 1}, with: [{<<: *line, train_occupancy: 817}], outcome: fail}
    - {given: *rail, with: [{<<: *line, local_traffic_figures: false, daily_trains: 240}], outcome: pass}
    - {given: *rail, with: [{<<: *line, local_traffic_figures: false, daily_trains: 241}], outcome: review}
    - {given: *rail, with: [{<<: *line, local_traffic_figures: false, daily_trains: 480}], outcome: fail}

- id: road-deaths
  title: {fr: Risque pour le trafic routier, en: Risk to road traffic}
  clause: annexe 3, étape 4
  subject: bund
  applies: volatile_tanks > 0 and fuel_depot.near_road
  exempt:
    fr: Pas d'essence ni de pétrole aviation dans ce bassin, ou pas de route bien fréquentée à 150 m du dépôt.
    en: No petrol or jet fuel in this bund, or no busy road within 150 m of the depot.
  parameters: {pi: 3.14159}
  let:
    described: any(r.is_screened_road for r in on_site(road))
    reach:
      value: chart_cloud_reach if cloud_chart_read else depot_cloud_size(area=net_area).cloud_reach
      unit: m
      label: {fr: Portée R du nuage, en: Reach R of the cloud}
    # Without the chart, a straight road cuts the circle that the cloud can reach around a round bund.
    radius: (net_area / pi) ** 0.5
    chord: 2 * ((reach + radius) ** 2 - (min(distance_to_busy_road, reach) + radius) ** 2) ** 0.5
    length:
      value: road_length_in_cloud if cloud_chart_read else chord
      unit: m
      label: {fr: Segment routier dans le nuage (B), en: Road length in the cloud (B)}
    deaths:
      value: length * max(r.deaths_per_metre for r in on_site(road) if r.is_screened_road)
      label: {fr: Décès calculés (B × F), en: Deaths computed (B × F)}
    on_line: >-
      depot_gas_cloud(product="petrol", tanks=petrol_tanks, extra_jet_fuel_tanks=jet_fuel_tanks).acceptable_road_deaths
    # The annex's tables round to whole deaths; the stricter of the table and the line is kept.
    acceptable:
      value: min(on_line, floor(on_line + 0.5))
      label: {fr: Décès acceptables (n1), en: Acceptable deaths (n1)}
    out_of_reach: distance_to_busy_road > reach
    settled: event_tree_holds and cloud_chart_read and (described or out_of_reach)
  require: (out_of_reach or deaths < acceptable) if settled else judgement
  review:
    fr: >-
      Le questionnaire ne suffit pas à conclure : ses conditions d'emploi ne sont pas remplies, R et B sont nos
      estimations et non celles de l'abaque, ou la route n'est pas décrite dans le voisinage du site.
    en: >-
      The questionnaire cannot settle it: its conditions are not met, R and B are our estimates and not the chart's,
      or the road is not described among the site's surroundings.
  finding:
    fr: Le nuage couvrirait {length} de route et y ferait {deaths} décès, alors qu'il en faut moins de {acceptable}.
    en: >-
      The cloud would cover {length} of road and cause {deaths} deaths there, where fewer than {acceptable} are
      acceptable.
  requirement:
    fr: Si une route bien fréquentée passe à moins de la distance R du bassin, les décès calculés restent sous le nombre acceptable.
    en: If a busy road passes within distance R of the bund, the deaths computed stay below the acceptable number.
  rationale:
    fr: Un véhicule ne protège pas du feu du nuage, qui tue la moitié des personnes présentes.
    en: A vehicle gives no shelter from the cloud fire, which kills half of those present.
  remedy:
    fr: >-
      Vérifier les bases du calcul (vent, TJM, vitesse, embouteillages) et les particularités du dépôt (équilibrage des
      gaz, sondes anti-débordement, topographie), ou faire une étude de risque.
    en: >-
      Check the basis of the calculation (wind, traffic, speed, jams) and the depot's particulars (vapour balancing,
      overfill probes, terrain), or carry out a risk study.
  verify:
    fr: Reporter R et B sur le plan, et comparer le TJM au dernier comptage.
    en: Draw R and B on the plan, and compare the daily traffic with the latest count.
  examples:
    # Annex 3, table 3: 13 deaths for 4 tanks (12.9 on the line). F is 0.0257: 12.85 deaths on 500 m, 13.1 on 510 m.
    - given: &road
        petrol_tanks: 4
        jet_fuel_tanks: 0
        hydrocarbon_probes: self_monitored
        cloud_chart_read: true
        chart_cloud_reach: 90 m
        distance_to_busy_road: 90 m
        road_length_in_cloud: 500 m
        fuel_depot.busy_road_nearby: true
        fuel_depot.extinguishing_system_alarmed: true
        fuel_depot.extinguishing_system_maintained: true
      with:
        - &street {kind: road, road_type: urban, daily_traffic: 10000, distance_to_plant: 80 m, local_traffic_figures: false}
      outcome: pass
    - {given: {<<: *road, road_length_in_cloud: 510 m}, with: [*street], outcome: fail}
    - {given: {<<: *road, road_length_in_cloud: 510 m, distance_to_busy_road: 91 m}, with: [*street], outcome: pass}
    - {given: *road, with: [{<<: *street, daily_traffic: 15000}], outcome: fail}
    - given: {<<: *road, road_length_in_cloud: 510 m}
      with: [{<<: *street, local_traffic_figures: true, traffic_speed: 50 km/h, daily_jam_duration: 1 h}]
      outcome: pass
    # Two tanks: 18 deaths in the table. A motorway's F is 0.015625, so 1152 m gives exactly 18.
    - given: {<<: *road, petrol_tanks: 2, road_length_in_cloud: 1152 m}
      with: [{<<: *street, road_type: motorway}]
      outcome: fail
    - given: {<<: *road, petrol_tanks: 2, road_length_in_cloud: 1151 m}
      with: [{<<: *street, road_type: motorway}]
      outcome: pass
    - {given: {<<: *road, cloud_chart_read: false, net_area: 1000 m2}, with: [*street], outcome: review}
    - {given: {<<: *road, hydrocarbon_probes: plain}, with: [*street], outcome: review}
    - {given: *road, outcome: review}
    - {given: {<<: *road, fuel_depot.busy_road_nearby: false}, outcome: not_applicable}
