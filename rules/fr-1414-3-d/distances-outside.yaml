# Point 2.1: distances to the public and to the limits.
- id: large-public-building-distance
  title: {fr: Distance aux ERP de 1re à 4e catégorie, en: Distance to public buildings of category 1 to 4}
  clause: "2.1"
  severity: major
  check_point: true
  subject: lpg_dispenser
  tables:
    least: {false: 20 m, true: 28 m}
  let:
    required:
      value: least[lpg_station.serves_boats]
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_large_public_building >= required
  requirement:
    fr: La distance aux ERP de 1re à 4e catégorie est d'au moins 20 m (28 m pour un appareil nautique).
    en: The distance to public buildings of category 1 to 4 is at least 20 m (28 m for a marine dispenser).
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis la paroi de l'appareil.
    en: Measure horizontally from the dispenser's casing.
  examples:
    - {given: {lpg_station.serves_boats: false, distance_to_large_public_building: 20 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: false, distance_to_large_public_building: 19.9 m}, outcome: fail}
    - {given: {lpg_station.serves_boats: true, distance_to_large_public_building: 28 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: true, distance_to_large_public_building: 27.9 m}, outcome: fail}

- id: small-public-building-distance
  title: {fr: Distance aux ERP de 5e catégorie, en: Distance to public buildings of category 5}
  clause: "2.1"
  severity: major
  check_point: true
  subject: lpg_dispenser
  tables:
    least: {false: 7 m, true: 10 m}
  let:
    required:
      value: least[lpg_station.serves_boats]
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_category_5_building >= required
  requirement:
    fr: La distance aux ERP de 5e catégorie est d'au moins 7 m (10 m pour un appareil nautique).
    en: The distance to public buildings of category 5 is at least 7 m (10 m for a marine dispenser).
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis la paroi de l'appareil.
    en: Measure horizontally from the dispenser's casing.
  examples:
    - {given: {lpg_station.serves_boats: false, distance_to_category_5_building: 7 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: false, distance_to_category_5_building: 6.9 m}, outcome: fail}
    - {given: {lpg_station.serves_boats: true, distance_to_category_5_building: 10 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: true, distance_to_category_5_building: 9.9 m}, outcome: fail}

- id: boundary-distance
  title: {fr: Distance aux limites de propriété, en: Distance to the property's limits}
  clause: "2.1"
  severity: major
  check_point: true
  subject: lpg_dispenser
  tables:
    least: {false: 9 m, true: 13 m}
  let:
    required:
      value: least[lpg_station.serves_boats]
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_private_boundary >= required
  requirement:
    fr: La distance aux limites de propriété est d'au moins 9 m (13 m pour un appareil nautique).
    en: The distance to the property's limits is at least 9 m (13 m for a marine dispenser).
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis la paroi de l'appareil.
    en: Measure horizontally from the dispenser's casing.
  examples:
    - {given: {lpg_station.serves_boats: false, distance_to_private_boundary: 9 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: false, distance_to_private_boundary: 8.9 m}, outcome: fail}
    - {given: {lpg_station.serves_boats: true, distance_to_private_boundary: 13 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: true, distance_to_private_boundary: 12.9 m}, outcome: fail}

- id: public-road-distance
  title: {fr: Distance à la voie publique, en: Distance to the public way}
  clause: "2.1"
  severity: major
  check_point: true
  subject: lpg_dispenser
  tables:
    least: {false: 5 m, true: 7 m}
  let:
    required:
      value: least[lpg_station.serves_boats]
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_public_road >= required
  requirement:
    fr: La distance à la voie publique est d'au moins 5 m (7 m pour un appareil nautique).
    en: The distance to the public way is at least 5 m (7 m for a marine dispenser).
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis la paroi de l'appareil.
    en: Measure horizontally from the dispenser's casing.
  examples:
    - {given: {lpg_station.serves_boats: false, distance_to_public_road: 5 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: false, distance_to_public_road: 4.9 m}, outcome: fail}
    - {given: {lpg_station.serves_boats: true, distance_to_public_road: 7 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: true, distance_to_public_road: 6.9 m}, outcome: fail}

- id: site-openings-distance
  title:
    fr: Distance aux ouvertures des locaux administratifs ou techniques
    en: Distance to the openings of offices and plant rooms
  clause: "2.1"
  severity: major
  check_point: true
  subject: lpg_dispenser
  tables:
    least: {false: 5 m, true: 7 m}
  let:
    required:
      value: least[lpg_station.serves_boats]
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_site_openings >= required
  requirement:
    fr: >-
      La distance aux ouvertures des locaux administratifs ou techniques est d'au moins 5 m (7 m pour un appareil
      nautique).
    en: The distance to the openings of offices and plant rooms is at least 5 m (7 m for a marine dispenser).
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis la paroi de l'appareil.
    en: Measure horizontally from the dispenser's casing.
  examples:
    - {given: {lpg_station.serves_boats: false, distance_to_site_openings: 5 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: false, distance_to_site_openings: 4.9 m}, outcome: fail}
    - {given: {lpg_station.serves_boats: true, distance_to_site_openings: 7 m}, outcome: pass}
    - {given: {lpg_station.serves_boats: true, distance_to_site_openings: 6.9 m}, outcome: fail}
