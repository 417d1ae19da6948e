# Point 2.1.B: the wall that earns a reduction, and what it is worth upstairs.
- id: fire-wall-certificate
  like: fuel-distances/fire-wall-certificate
  clause: "2.1.B"
  severity: major
  check_point: true
  examples:
    - given: {filling_station.permit_date: 2005-01-01, distance_to_third_party_exit: 12 m, fire_wall_height: 2.5 m,
        fire_wall_distance: 5 m, fire_wall_rating: 120 min, fire_wall_certificate: true}
      outcome: pass
    - given: {filling_station.permit_date: 2005-01-01, distance_to_third_party_exit: 12 m, fire_wall_height: 2.5 m,
        fire_wall_distance: 5 m, fire_wall_rating: 120 min, fire_wall_certificate: false}
      outcome: fail
    - {given: {fire_wall_height: 0 m, boundary_is_fire_wall: false}, outcome: not_applicable}

- id: unloading-fire-wall-certificate
  like: fuel-distances/unloading-fire-wall-certificate
  clause: "2.1.B"
  severity: major
  check_point: true
  calendar: since_2003
  examples:
    - given: {distance_to_boundary: 2 m, unloaded_products: [petrol], boundary_is_fire_wall: true,
        fire_wall_certificate: true}
      outcome: pass
    - given: {distance_to_boundary: 2 m, unloaded_products: [petrol], boundary_is_fire_wall: true,
        fire_wall_certificate: false}
      outcome: fail
    - {given: {fire_wall_height: 0 m, boundary_is_fire_wall: false}, outcome: not_applicable}

- id: wall-upper-floors
  title: {fr: Protection des étages par le mur, en: What the wall does for upper floors}
  severity: advice
  subject: dispenser
  read_in: {source: ineris-stations-2002, at: "4.3.1.1"}
  applies: >-
    wall_counts and product == "petrol" and distance_to_third_party_exit < open_distance and
    third_party_has_upper_floors
  exempt:
    fr: Aucun mur ne réduit la distance entre un poste d'essence et un immeuble à étages.
    en: No wall reduces the distance from a petrol dispenser to a building with upper floors.
  parameters: {spill: 120 L, first_floor: 4 m, second_floor: 7 m}
  let:
    at_first: >-
      pool_fire(product=product, spill_volume=spill, target_height=first_floor, wall_height=fire_wall_height,
      wall_distance=fire_wall_distance).flux_3
    at_second: >-
      pool_fire(product=product, spill_volume=spill, target_height=second_floor, wall_height=fire_wall_height,
      wall_distance=fire_wall_distance).flux_3
    reach:
      value: max(at_first, at_second)
      label: {fr: Portée des effets irréversibles à l'étage, en: Reach of irreversible effects upstairs}
  require: distance_to_third_party_exit >= reach
  requirement:
    fr: >-
      Derrière le mur, les étages, à {first_floor} et {second_floor} de haut, restent hors des effets irréversibles (3
      kW/m²) d'un feu de {spill} d'essence.
    en: >-
      Behind the wall, floors {first_floor} and {second_floor} up stay clear of the irreversible effects (3 kW/m²) of a
      fire of {spill} of petrol.
  rationale:
    fr: >-
      L'arrêté accorde la réduction quelle que soit la hauteur de l'immeuble. Or un mur de 2,5 m ne cache presque rien
      d'une flamme de 8 m à qui se trouve à l'étage.
    en: >-
      The order grants the reduction however tall the building is. Yet a 2.5 m wall hides almost none of an 8 m flame
      from someone upstairs.
  remedy:
    fr: >-
      Le mur ne protège pas les étages, exposés jusqu'à {reach} : éloigner l'appareil, rehausser le mur ou poser une
      extinction automatique.
    en: >-
      The wall does not protect the upper floors, which are exposed out to {reach}: move the dispenser, raise the wall
      or fit automatic extinguishing.
  verify:
    fr: Regarder si des fenêtres ou des balcons voient la piste par-dessus le mur.
    en: See whether windows or balconies overlook the forecourt above the wall.
  examples:
    - given: {filling_station.permit_date: 2005-01-01, product: petrol, third_party_has_upper_floors: true,
        fire_wall_height: 2.5 m, fire_wall_distance: 5 m, fire_wall_rating: 120 min,
        distance_to_third_party_exit: 14.5 m}
      outcome: fail
    - given: {filling_station.permit_date: 2005-01-01, product: petrol, third_party_has_upper_floors: true,
        fire_wall_height: 9 m, fire_wall_distance: 5 m, fire_wall_rating: 120 min,
        distance_to_third_party_exit: 14.5 m}
      outcome: pass
    - {given: {third_party_has_upper_floors: false}, outcome: not_applicable}
