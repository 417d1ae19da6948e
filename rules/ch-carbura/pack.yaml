format: 1
id: ch-carbura
title:
  fr: Dépôts d'hydrocarbures, nuage de gaz près d'une route ou d'une voie ferrée (CARBURA)
  en: Fuel depots, gas cloud near a road or railway (CARBURA)
summary:
  fr: Le questionnaire de 2018 qui dit si, au stade du rapport succinct, le risque pour les trains et la route est acceptable.
  en: The 2018 questionnaire that says whether, at the summary report stage, the risk to trains and roads is acceptable.
source: ch-carbura-2018
country: CH
scope:
  fuel_depot: true
not_checked:
  - fr: Le rapport-cadre de 2005 sur les dépôts d'hydrocarbures, dont les dommages à la population (son annexe 6).
    en: The 2005 framework report on fuel depots, including harm to the population (its annex 6).
  - fr: Les distances E et R que vous lisez sur l'abaque, absent de notre copie.
    en: The distances E and R that you read from the chart, which our copy lacks.

parameters:
  screening_radius: 150 m
  busy_traffic: 10000
  standard_daily_trains: 240
  metre: 1 m

derived:
  railway:
    is_screened_line: daily_trains > 0 and distance_to_plant <= screening_radius
    # The standard traffic stands unless local figures are chosen, but never hides a busier line.
    exposed_time_share: >-
      train_presence(daily_trains=daily_trains, speed=traffic_speed, train_length=train_length,
      braking_distance=train_braking_distance, track_length=track_length_exposed).presence
      if local_traffic_figures else train_presence(daily_trains=max(daily_trains, standard_daily_trains)).presence
    screened_occupancy: train_occupancy if local_traffic_figures else train_presence().occupancy
    needs_local_occupancy: daily_trains > standard_daily_trains and not local_traffic_figures
  road:
    is_screened_road: daily_traffic >= busy_traffic and distance_to_plant <= screening_radius
    deaths_per_metre: >-
      road_cloud_deaths(road_type=road_type, length=metre, daily_traffic=daily_traffic, speed=traffic_speed,
      jam_duration=daily_jam_duration).factor
      if local_traffic_figures else max(road_cloud_deaths(road_type=road_type, length=metre).factor,
      road_cloud_deaths(road_type=road_type, length=metre, daily_traffic=daily_traffic).factor)
  fuel_depot:
    # A "no" to the questionnaire does not outweigh a tank, line or road that the file describes.
    holds_volatile_fuel: >-
      stores_petrol_or_jet_fuel or any(t.product in ["petrol", "e85", "jet_fuel"] for t in inside(fuel_tank))
      or any(b.volatile_tanks > 0 for b in inside(bund))
    near_trains: passenger_trains_nearby or any(r.is_screened_line for r in on_site(railway))
    near_road: busy_road_nearby or any(r.is_screened_road for r in on_site(road))
    cloud_screening_due: holds_volatile_fuel and (near_trains or near_road)
  bund:
    volatile_tanks: petrol_tanks + jet_fuel_tanks
    event_tree_holds: >-
      hydrocarbon_probes == "self_monitored"
      and fuel_depot.extinguishing_system_alarmed and fuel_depot.extinguishing_system_maintained
