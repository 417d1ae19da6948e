# Point 2.1.B: the distances to third parties and large public buildings, before any wall.
parameters:
  reference_distance: 17 m
  old_third_party_distance: 10 m
  old_public_building_distance: 15 m
  walled_distance_2003: 12 m
  wall_share: 70 %

tables:
  # By product, then by whether dispensing is secured. Jet fuel flashes below 55 °C: category B.
  car_distance:
    petrol, jet_fuel: {false: 17 m, true: 13 m}
    e85: {false: 11 m, true: 8 m}
    else: {false: 14 m, true: 11 m}
  lorry_distance:
    false: {"<= 2.5 m3/h": 18 m, "< 8 m3/h": 21 m, else: 23 m}
    true: {"<= 2.5 m3/h": 15 m, "< 8 m3/h": 17 m, else: 19 m}
  unloading_distance_b: {none: 19 m, canopy: 13 m, extinguishing: 16 m}
  unloading_distance_c: {none: 17 m, else: 14 m}
  unloading_distance_e85: {none: 14 m, else: 11 m}

derived:
  dispenser:
    category_b: product in ["petrol", "e85", "jet_fuel"]
    category_c: not category_b
    wall_qualifies: >-
      fire_wall_height >= wall_least_height and fire_wall_distance >= wall_least_distance and fire_wall_rating >=
      wall_least_rating
    table_distance: >-
      lorry_distance[secured][max_flow_rate] if category_c and serves_lorries else car_distance[product][secured]
    open_distance: >-
      table_distance if filling_station.uses_distance_table else reference_distance if filling_station.cohort ==
      "from_2003" else old_third_party_distance
    open_public_distance: old_public_building_distance if filling_station.cohort == "before_2003" else open_distance
    walled_distance: table_distance * wall_share if filling_station.uses_distance_table else walled_distance_2003
    wall_counts: wall_qualifies and filling_station.cohort != "before_2003"
  unloading_area:
    takes_b: '"petrol" in unloaded_products or "jet_fuel" in unloaded_products'
    takes_c: '"diesel" in unloaded_products or "heating_oil" in unloaded_products'
    category_c: takes_c and not takes_b and not "e85" in unloaded_products
    wall_qualifies: >-
      fire_wall_height >= wall_least_height and fire_wall_distance >= wall_least_distance and fire_wall_rating >=
      wall_least_rating
    # Under a canopy, diesel asks for more than petrol. Superethanol always asks for least.
    table_distance: >-
      max(unloading_distance_b[unloading_protection], unloading_distance_c[unloading_protection]) if takes_b and takes_c
      else unloading_distance_b[unloading_protection] if takes_b
      else unloading_distance_c[unloading_protection] if takes_c else unloading_distance_e85[unloading_protection]
    open_distance: >-
      table_distance if filling_station.uses_distance_table else reference_distance if filling_station.cohort ==
      "from_2003" else old_third_party_distance
    open_public_distance: old_public_building_distance if filling_station.cohort == "before_2003" else open_distance
    walled_distance: table_distance * wall_share if filling_station.uses_distance_table else walled_distance_2003
    wall_counts: wall_qualifies and filling_station.cohort != "before_2003"
