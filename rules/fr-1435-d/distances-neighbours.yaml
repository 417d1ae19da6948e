# Point 2.1.B: distances to third parties and to large public buildings.
- id: dispenser-distance
  like: fuel-distances/dispenser-distance
  clause: "2.1.B"
  severity: major
  check_point: true
  applies: >-
    not filling_station.has_own_distances and (distance_to_third_party_exit >= required or third_party_building_date <=
    filling_station.permit_date)
  exempt:
    fr: >-
      La station suit son ancien arrêté d'autorisation, ou l'immeuble est postérieur à la déclaration, date à laquelle
      la distance s'apprécie : vérifier alors qu'aucun immeuble plus ancien n'est trop près.
    en: >-
      The station keeps to its former permit, or the building is later than the declaration, the date at which the
      distance is judged: then check that no older building is too close.
  requirement:
    fr: >-
      La distance minimale aux issues des immeubles de tiers et des installations extérieures à risque va de 8 à 23 m
      selon le carburant et la sécurisation, moins 30 % derrière un mur coupe-feu. Station déclarée avant juillet 2009 :
      17 m (12 m avec mur) ; avant le 4 août 2003 : 10 m.
    en: >-
      The dispenser stands 8 to 23 m from the exits of third-party buildings and outside hazardous plants, by fuel and
      by whether it is secured, less 30 % behind a fire wall. Declared before July 2009: 17 m (12 m with a wall); before
      4 August 2003: 10 m.
  remedy:
    fr: >-
      Éloigner l'appareil à {required} au moins, ou réduire l'exigence par un mur coupe-feu ou une distribution
      sécurisée si la date de la station le permet. Si un arrêté préfectoral fixe une autre distance, le saisir comme
      dérogation.
    en: >-
      Move the dispenser to at least {required}, or lower the requirement with a fire wall or secured dispensing if the
      station's date allows. If a prefectoral order sets another distance, enter it as a waiver.
  examples:
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 0 m, distance_to_third_party_exit: 17 m}
      outcome: pass
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 0 m, distance_to_third_party_exit: 16.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 2009-07-02, product: petrol,
        secured: false, fire_wall_height: 0 m, distance_to_third_party_exit: 9 m}
      outcome: not_applicable
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: petrol,
        secured: true, fire_wall_height: 0 m, distance_to_third_party_exit: 13 m}
      outcome: pass
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: petrol,
        secured: true, fire_wall_height: 0 m, distance_to_third_party_exit: 12.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: e85,
        secured: false, fire_wall_height: 0 m, distance_to_third_party_exit: 11 m}
      outcome: pass
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: e85,
        secured: true, fire_wall_height: 0 m, distance_to_third_party_exit: 7.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: diesel,
        secured: false, fire_wall_height: 0 m, serves_lorries: false, distance_to_third_party_exit: 14 m}
      outcome: pass
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: diesel,
        secured: false, fire_wall_height: 0 m, serves_lorries: true, max_flow_rate: 2.5 m3/h,
        distance_to_third_party_exit: 18 m}
      outcome: pass
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: diesel,
        secured: false, fire_wall_height: 0 m, serves_lorries: true, max_flow_rate: 2.6 m3/h,
        distance_to_third_party_exit: 20.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: diesel,
        secured: false, fire_wall_height: 0 m, serves_lorries: true, max_flow_rate: 7.9 m3/h,
        distance_to_third_party_exit: 21 m}
      outcome: pass
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: diesel,
        secured: false, fire_wall_height: 0 m, serves_lorries: true, max_flow_rate: 8 m3/h,
        distance_to_third_party_exit: 22.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2003-08-03, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 0 m, distance_to_third_party_exit: 10 m}
      outcome: pass
    - given: {filling_station.permit_date: 2003-08-03, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 0 m, distance_to_third_party_exit: 9.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2003-08-04, third_party_building_date: 1990-01-01, product: petrol,
        secured: true, fire_wall_height: 0 m, distance_to_third_party_exit: 16.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 2.5 m, fire_wall_distance: 5 m, fire_wall_rating: 120 min,
        distance_to_third_party_exit: 11.9 m}
      outcome: pass
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 2.5 m, fire_wall_distance: 5 m, fire_wall_rating: 120 min,
        distance_to_third_party_exit: 11.8 m}
      outcome: fail
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 2.4 m, fire_wall_distance: 5 m, fire_wall_rating: 120 min,
        distance_to_third_party_exit: 12 m}
      outcome: fail
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 2.5 m, fire_wall_distance: 4.9 m, fire_wall_rating: 120 min,
        distance_to_third_party_exit: 12 m}
      outcome: fail
    - given: {filling_station.permit_date: 2009-07-01, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 2.5 m, fire_wall_distance: 5 m, fire_wall_rating: 90 min,
        distance_to_third_party_exit: 12 m}
      outcome: fail
    - given: {filling_station.permit_date: 2009-06-30, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 2.5 m, fire_wall_distance: 5 m, fire_wall_rating: 120 min,
        distance_to_third_party_exit: 12 m}
      outcome: pass
    - given: {filling_station.permit_date: 2009-06-30, third_party_building_date: 1990-01-01, product: petrol,
        secured: false, fire_wall_height: 2.5 m, fire_wall_distance: 5 m, fire_wall_rating: 120 min,
        distance_to_third_party_exit: 11.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2005-01-01, filling_station.formerly_authorised: true}
      outcome: not_applicable

- id: dispenser-public-building-distance
  like: fuel-distances/dispenser-public-building-distance
  clause: "2.1.B"
  severity: major
  check_point: true
  applies: >-
    not filling_station.has_own_distances and (distance_to_public_building_exit >= required or not
    public_building_came_later)
  exempt:
    fr: >-
      L'ERP est extérieur et postérieur à la déclaration, ou la station suit les distances de son ancien arrêté
      d'autorisation.
    en: >-
      The building is outside and later than the declaration, or the station keeps to the distances of its former
      permit.
  requirement:
    fr: >-
      Les issues d'un ERP de 1re à 4e catégorie sont aussi éloignées que celles d'un tiers ; 15 m pour une station
      antérieure au 4 août 2003.
    en: >-
      The exits of a public building of category 1 to 4 are as far as a third party's; 15 m for a station older than 4
      August 2003.
  examples:
    - given: {filling_station.permit_date: 2003-08-03, public_building_came_later: false,
        distance_to_public_building_exit: 15 m}
      outcome: pass
    - given: {filling_station.permit_date: 2003-08-03, public_building_came_later: false,
        distance_to_public_building_exit: 14.9 m}
      outcome: fail
    - given: {filling_station.permit_date: 2003-08-03, public_building_came_later: true,
        distance_to_public_building_exit: 14.9 m}
      outcome: not_applicable
    - given: {filling_station.permit_date: 2005-01-01, public_building_came_later: false, fire_wall_height: 2.5 m,
        fire_wall_distance: 5 m, fire_wall_rating: 120 min, distance_to_public_building_exit: 12 m,
        fire_wall_shields_public_building: true}
      outcome: pass
    - given: {filling_station.permit_date: 2005-01-01, public_building_came_later: false, fire_wall_height: 2.5 m,
        fire_wall_distance: 5 m, fire_wall_rating: 120 min, distance_to_public_building_exit: 16.9 m,
        fire_wall_shields_public_building: false}
      outcome: fail
    - given: {filling_station.permit_date: 2005-01-01, filling_station.formerly_authorised: true}
      outcome: not_applicable
