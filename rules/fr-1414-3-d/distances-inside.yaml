# Point 2.1.b: distances to the other fuels on the site.
- id: fuel-dispenser-distance
  title: {fr: Distance aux distributeurs d'hydrocarbures liquides, en: Distance to liquid fuel dispensers}
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: lpg_dispenser
  tables:
    least: {false: 5 m, true: 7 m}
  let:
    required:
      value: least[lpg_station.serves_boats]
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_fuel_dispenser >= required or partitioned_from_fuel
  requirement:
    fr: >-
      La distance aux distributeurs d'hydrocarbures liquides est d'au moins 5 m (7 m pour un appareil nautique), sauf
      cloison étanche et distribution simultanée impossible.
    en: >-
      The distance to liquid fuel dispensers is at least 5 m (7 m for a marine dispenser), unless a tight partition
      parts them and they cannot run together.
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis la paroi de l'appareil.
    en: Measure horizontally from the dispenser's casing.
  examples:
    - {given: {lpg_station.serves_boats: false, distance_to_fuel_dispenser: 5 m}, outcome: pass}
    - given: {lpg_station.serves_boats: false, partitioned_from_fuel: false, distance_to_fuel_dispenser: 4.9 m}
      outcome: fail
    - {given: {lpg_station.serves_boats: true, distance_to_fuel_dispenser: 7 m}, outcome: pass}
    - given: {lpg_station.serves_boats: true, partitioned_from_fuel: false, distance_to_fuel_dispenser: 6.9 m}
      outcome: fail
    - {given: {distance_to_fuel_dispenser: 0 m, partitioned_from_fuel: true}, outcome: pass}

- id: cylinder-distance
  title: {fr: Distance aux bouteilles de gaz, en: Distance to gas cylinders}
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: lpg_dispenser
  parameters: {usual: 10 m, reduced: 6 m, small_stock: 6 t, reduced_until: 2020-01-01}
  let:
    required:
      value: reduced if lpg_station.permit_date < reduced_until and nearby_cylinder_stock < small_stock else usual
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_cylinder_store >= required
  requirement:
    fr: >-
      Les bouteilles de gaz sont à {usual} de l'appareil ; {reduced} pour moins de {small_stock} dans une installation
      déclarée avant 2020.
    en: >-
      Gas cylinders are {usual} from the dispenser; {reduced} for under {small_stock} in an installation declared before
      2020.
  remedy:
    fr: Déplacer les casiers à {required} au moins.
    en: Move the racks to at least {required}.
  verify:
    fr: Mesurer de la paroi de l'appareil à l'aire de stockage.
    en: Measure from the dispenser's casing to the storage area.
  examples:
    - {given: {distance_to_cylinder_store: 10 m}, outcome: pass}
    - {given: {lpg_station.permit_date: 2020-01-01, distance_to_cylinder_store: 9.9 m}, outcome: fail}
    - given: {lpg_station.permit_date: 2019-12-31, nearby_cylinder_stock: 5.9 t, distance_to_cylinder_store: 6 m}
      outcome: pass
    - given: {lpg_station.permit_date: 2019-12-31, nearby_cylinder_stock: 6 t, distance_to_cylinder_store: 9.9 m}
      outcome: fail
    - {given: {distance_to_cylinder_store: 5.9 m}, outcome: fail}

- id: surface-fuel-tank-distance
  title: {fr: Distance aux réservoirs aériens d'hydrocarbures liquides, en: Distance to liquid fuel tanks above ground}
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: lpg_dispenser
  tables:
    least: {false: 9 m, true: 13 m}
  let:
    required:
      value: least[lpg_station.serves_boats]
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_surface_fuel_storage >= required
  requirement:
    fr: La distance aux réservoirs aériens d'hydrocarbures liquides est d'au moins 9 m (13 m pour un appareil nautique).
    en: The distance to liquid fuel tanks above ground is at least 9 m (13 m for a marine dispenser).
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis la paroi de l'appareil.
    en: Measure horizontally from the dispenser's casing.
  examples:
    - {given: {lpg_station.serves_boats: false, distance_to_surface_fuel_storage: 9 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: false, distance_to_surface_fuel_storage: 8.9 m}, outcome: fail}
    - {given: {lpg_station.serves_boats: true, distance_to_surface_fuel_storage: 13 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: true, distance_to_surface_fuel_storage: 12.9 m}, outcome: fail}

- id: buried-fuel-tank-distance
  title:
    fr: Distance aux orifices des réservoirs enterrés d'hydrocarbures liquides
    en: Distance to the openings of buried liquid fuel tanks
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: lpg_dispenser
  tables:
    least: {false: 5 m, true: 13 m}
  let:
    required:
      value: least[lpg_station.serves_boats]
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_buried_fuel_openings >= required
  requirement:
    fr: >-
      La distance aux orifices des réservoirs enterrés d'hydrocarbures liquides est d'au moins 5 m (13 m pour un
      appareil nautique).
    en: The distance to the openings of buried liquid fuel tanks is at least 5 m (13 m for a marine dispenser).
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis la paroi de l'appareil.
    en: Measure horizontally from the dispenser's casing.
  examples:
    - {given: {lpg_station.serves_boats: false, distance_to_buried_fuel_openings: 5 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: false, distance_to_buried_fuel_openings: 4.9 m}, outcome: fail}
    - {given: {lpg_station.serves_boats: true, distance_to_buried_fuel_openings: 13 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: true, distance_to_buried_fuel_openings: 12.9 m}, outcome: fail}

- id: surface-lpg-tank-distance
  title: {fr: Distance aux réservoirs aériens de GPL, en: Distance to LPG tanks above ground}
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: lpg_dispenser
  parameters: {behind_wall: 2.5 m}
  tables:
    least: {false: 9 m, true: 13 m}
  let:
    required:
      value: least[lpg_station.serves_boats]
      label: {fr: Distance requise, en: Required distance}
  require: >-
    distance_to_surface_lpg_tank >= required or (screened_from_lpg_tank and distance_to_surface_lpg_tank >= behind_wall
    and judgement)
  review:
    fr: >-
      Vérifier les dimensions et la position du mur (point 2.1.b) ou, pour un appareil privatif, les conditions du point
      2.1.c.
    en: Check the wall's size and position (point 2.1.b) or, for a private dispenser, the conditions of point 2.1.c.
  requirement:
    fr: >-
      La distance aux réservoirs aériens de GPL est d'au moins 9 m (13 m pour un appareil nautique), 2,5 m derrière un
      mur REI 120.
    en: >-
      The distance to LPG tanks above ground is at least 9 m (13 m for a marine dispenser), 2.5 m behind an REI 120
      wall.
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis la paroi de l'appareil.
    en: Measure horizontally from the dispenser's casing.
  examples:
    - {given: {lpg_station.serves_boats: false, distance_to_surface_lpg_tank: 9 m}, outcome: pass}
    - given: {lpg_station.serves_boats: false, screened_from_lpg_tank: false, distance_to_surface_lpg_tank: 8.9 m}
      outcome: fail
    - {given: {lpg_station.serves_boats: true, distance_to_surface_lpg_tank: 13 m}, outcome: pass}
    - given: {lpg_station.serves_boats: true, screened_from_lpg_tank: false, distance_to_surface_lpg_tank: 12.9 m}
      outcome: fail
    - {given: {screened_from_lpg_tank: true, distance_to_surface_lpg_tank: 2.5 m}, outcome: review}
    - {given: {screened_from_lpg_tank: true, distance_to_surface_lpg_tank: 2.4 m}, outcome: fail}

- id: buried-lpg-tank-distance
  title: {fr: Distance aux orifices des réservoirs enterrés de GPL, en: Distance to the openings of buried LPG tanks}
  clause: "2.1.b"
  severity: major
  check_point: true
  subject: lpg_dispenser
  parameters: {behind_wall: 2.5 m}
  tables:
    least: {false: 5 m, true: 13 m}
  let:
    required:
      value: least[lpg_station.serves_boats]
      label: {fr: Distance requise, en: Required distance}
  require: >-
    distance_to_buried_lpg_openings >= required or (screened_from_lpg_tank and distance_to_buried_lpg_openings >=
    behind_wall and judgement)
  review:
    fr: >-
      Vérifier les dimensions et la position du mur (point 2.1.b) ou, pour un appareil privatif, les conditions du point
      2.1.c.
    en: Check the wall's size and position (point 2.1.b) or, for a private dispenser, the conditions of point 2.1.c.
  requirement:
    fr: >-
      La distance aux orifices des réservoirs enterrés de GPL est d'au moins 5 m (13 m pour un appareil nautique), 2,5 m
      derrière un mur REI 120.
    en: >-
      The distance to the openings of buried LPG tanks is at least 5 m (13 m for a marine dispenser), 2.5 m behind an
      REI 120 wall.
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis la paroi de l'appareil.
    en: Measure horizontally from the dispenser's casing.
  examples:
    - {given: {lpg_station.serves_boats: false, distance_to_buried_lpg_openings: 5 m}, outcome: pass}
    - given: {lpg_station.serves_boats: false, screened_from_lpg_tank: false, distance_to_buried_lpg_openings: 4.9 m}
      outcome: fail
    - {given: {lpg_station.serves_boats: true, distance_to_buried_lpg_openings: 13 m}, outcome: pass}
    - given: {lpg_station.serves_boats: true, screened_from_lpg_tank: false, distance_to_buried_lpg_openings: 12.9 m}
      outcome: fail
    - {given: {screened_from_lpg_tank: true, distance_to_buried_lpg_openings: 2.5 m}, outcome: review}
    - {given: {screened_from_lpg_tank: true, distance_to_buried_lpg_openings: 2.4 m}, outcome: fail}
