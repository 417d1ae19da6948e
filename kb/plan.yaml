# Where coordinates may lie, as boxes [west, south, east, north] in the system's own units. They are wide on purpose:
# they only serve to catch swapped axes and a wrong system.
systems:
  wgs84: {epsg: 4326, label: WGS 84, boxes: [[-180, -90, 180, 90]]}
  lambert93: {epsg: 2154, label: Lambert-93, boxes: [[0, 6000000, 1300000, 7200000]]}
  lv95: {epsg: 2056, label: LV95, boxes: [[2450000, 1050000, 2860000, 1320000]]}
countries:
  CH: [[5.8, 45.7, 10.6, 47.9]]
  DZ: [[-9, 18, 12.5, 37.5]]
  FR:
    - [-5.5, 41, 10, 51.5]
    - [-63.5, 14, -60.5, 18.5]    # Antilles
    - [-55, 2, -51, 6]            # Guyane
    - [44.5, -22, 56, -12]        # Mayotte, La Réunion
    - [-57, 46.5, -56, 47.5]      # Saint-Pierre-et-Miquelon
    - [163, -23.5, 169, -19]      # Nouvelle-Calédonie
    - [-179, -28, -134, -7]       # Wallis-et-Futuna, Polynésie

# The distances that a plan measures: each fact is the shortest distance from an item to any of its targets.
measures:
  distance_to_boundary: [{kind: boundary}]
  distance_to_plant: [{kind: equipment}, {kind: installation}]
  distance_to_third_parties:
    - {kind: building, unless: {building_use: [own]}}
    - {kind: populated_area, at_least: {dwellings: 1}}
    - {kind: road, unless: {major_road: ["false"]}}
  distance_to_public_road: [{kind: road}]
  distance_to_busy_road: [{kind: road, at_least: {daily_traffic: 10000}}]
  distance_to_passenger_line: [{kind: railway, at_least: {daily_trains: 1}}]
  distance_to_dispenser: [{kind: dispenser}]
  distance_to_third_party_exit: [{kind: building_exit, unless: {exit_of: [shop]}}]
  distance_to_public_building_exit: [{kind: building_exit, unless: {exit_of: [third_party, small_public_building, shop]}}]
  distance_to_small_public_building: [{kind: building_exit, unless: {exit_of: [third_party, public_building]}}]
  distance_to_shop_exit: [{kind: building_exit, unless: {exit_of: [third_party, public_building, small_public_building]}}]

# A typed distance agrees with the plan within the larger of these: metres, and a share of the measured distance.
tolerance: {metres: 0.5, share: 0.02}
