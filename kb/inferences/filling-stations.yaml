# What a filling station's facts settle about one another.
- fact: annual_petrol_volume
  of: filling_station
  at_most: annual_total_volume
  necessary: true
  because: {fr: l'essence est comprise dans le volume total, en: petrol is part of the total volume}

- fact: annual_e85_volume
  of: filling_station
  at_most: annual_total_volume - annual_petrol_volume
  necessary: true
  because:
    fr: le superéthanol et l'essence sont compris dans le volume total
    en: E85 and petrol are part of the total volume

- fact: annual_e85_volume
  of: filling_station
  when: >-
    count(inside(dispenser)) + count(inside(fuel_tank)) > 0 and all(d.product != "e85" for d in inside(dispenser)) and
    all(t.product != "e85" for t in inside(fuel_tank)) and all(not "e85" in a.unloaded_products for a in
    inside(unloading_area))
  at_most: nothing
  parameters: {nothing: 0 m3}
  because: {fr: aucun équipement décrit ne reçoit de superéthanol, en: none of the equipment described takes E85}

- fact: annual_total_volume
  of: filling_station
  at_least: annual_petrol_volume + annual_e85_volume
  because: {fr: le volume total comprend l'essence et le superéthanol, en: the total volume includes petrol and E85}

- fact: explosive_zones
  of: filling_station
  when: >-
    annual_petrol_volume + annual_e85_volume > nothing or any(d.product in ["petrol", "e85"] for d in inside(dispenser))
    or any(t.product in ["petrol", "e85"] for t in inside(fuel_tank))
  equals: true
  necessary: true
  parameters: {nothing: 0 m3}
  because:
    fr: les vapeurs d'essence forment des atmosphères explosibles
    en: petrol vapour forms explosive atmospheres

- fact: secured
  of: dispenser
  when: filling_station.forecourt_auto_extinguishing or filling_station.vapour_detection_stops_dispensing
  equals: true
  necessary: false
  because:
    fr: la station a une extinction automatique ou une détection qui coupe la distribution
    en: the station has automatic extinguishing, or detection that stops dispensing

- fact: small_commune_outside_air_plan
  of: filling_station
  equals: commune_population < 5000 and not within_air_quality_plan
  because:
    fr: d'après la population de la commune et son plan de protection de l'atmosphère
    en: from the commune's population and its air quality plan

- fact: station_doors_rated
  of: filling_station
  equals: station_inner_door_rating >= inner and station_outer_door_rating >= outer and station_doors_self_closing
  parameters: {inner: 30 min, outer: 120 min}
  because:
    fr: d'après le degré des portes, pour 30 min exigées à l'intérieur, avec ferme-porte, et 120 min à l'extérieur
    en: from the doors' ratings, against 30 min inside, self-closing, and 120 min outside

- fact: boundary_is_fire_wall
  of: [dispenser, unloading_area, loading_bay]
  equals: limit_wall_rating >= rating and limit_wall_height >= height
  parameters: {rating: 120 min, height: 2.5 m}
  because:
    fr: d'après le degré et la hauteur du mur, pour 120 min et 2,5 m exigés
    en: from the wall's rating and height, against 120 min and 2.5 m

- fact: weekly_gauging_log
  of: fuel_tank
  equals: gauging_interval <= week
  parameters: {week: 7 days}
  because:
    fr: d'après l'intervalle entre deux jaugeages, pour 7 jours au plus
    en: from the interval between gaugings, against 7 days at most

- fact: islands
  of: [filling_station, fuel_depot, lpg_station]
  at_least: max(islands_with_alarm, islands_with_extinguisher)
  necessary: true
  because: {fr: les îlots équipés font partie des îlots, en: the islands that are equipped are among the islands}

- fact: has_hoses
  of: loading_bay
  when: stated(hose_manufacture_date) or not hoses_in_good_condition or hoses_rub_ground
  equals: true
  because: {fr: un flexible du poste est décrit, en: one of the bay's hoses is described}

- fact: secured
  of: loading_bay
  when: installation.kind == "fuel_depot" and fuel_depot.forecourt_auto_extinguishing
  equals: true
  necessary: false
  because: {fr: les postes ont une extinction automatique, en: the bays have automatic extinguishing}

- fact: commissioning_date
  of: filling_station
  when: last_separator_cleaning != never
  at_most: last_separator_cleaning
  because: {fr: le nettoyage du séparateur suit la mise en service, en: the separator is cleaned after commissioning}
