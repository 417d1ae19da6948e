# Points 2.1.2.a and 2.3 to 2.11: siting, access and services.
- id: boundary-distance
  title: {fr: Distance aux limites du site, en: Distance to the site boundary}
  clause: "2.1.2.a"
  severity: major
  check_point: true
  subject: lpg_tank
  parameters: {usual: 5 m, large: 7.5 m, isolated: 3 m}
  let:
    full: >-
      isolated if is_isolated else large if lpg_storage.over_15_t and lpg_storage.cohort != "existing" else usual
    screened: wall_halves_distances and "boundary" in fire_wall_screens
    required:
      value: full * buried_share if placement == "buried" else full / 2 if screened else full
      label: {fr: Distance requise, en: Required distance}
  require: distance_to_boundary >= required
  requirement:
    fr: >-
      Les orifices des soupapes sont à {usual} des limites du site, {large} si plus de {medium_capacity} sont
      déclarées depuis le 6 février 2006, {isolated} pour un réservoir isolé de moins de {small_tank}, avant réduction.
    en: >-
      The relief outlets are {usual} from the site boundary, {large} if over {medium_capacity} was declared
      after 5 February 2006, {isolated} for an isolated tank under {small_tank}, before any reduction.
  rationale:
    fr: >-
      Le point 2.1.2.c réduit la distance au tiers pour un réservoir enterré et, avant 2018, de moitié derrière un mur.
      Il parle aussi de moitié pour les réservoirs enterrés : cette phrase est lue comme propre aux petits réservoirs
      isolés, dont traite son alinéa.
    en: >-
      Point 2.1.2.c cuts the distance to a third for a buried tank and, before 2018, to half behind a wall. It also
      speaks of half for buried tanks: that sentence is read as meant for the small isolated tanks that its paragraph
      deals with.
  remedy:
    fr: Porter la distance aux limites à {required} au moins.
    en: Increase the distance to the boundary to at least {required}.
  verify:
    fr: Mesurer de l'orifice de chaque soupape à la limite la plus proche.
    en: Measure from each relief outlet to the nearest boundary.
  examples:
    - given: {lpg_storage.permit_date: 2019-04-01, lpg_storage.declared_capacity: 15.1 t, placement: above_ground,
        capacity: 12.5 t, distance_to_boundary: 7.4 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2019-04-01, lpg_storage.declared_capacity: 15 t, placement: above_ground,
        capacity: 12.5 t, distance_to_boundary: 5 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2019-04-01, placement: above_ground, capacity: 15 t, distance_to_boundary: 5 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2019-04-01, placement: above_ground, capacity: 15 t,
        distance_to_boundary: 4.9 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2019-04-01, placement: above_ground, capacity: 15.1 t,
        distance_to_boundary: 7.4 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2019-04-01, placement: above_ground, capacity: 15.1 t,
        distance_to_boundary: 7.5 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2006-02-05, placement: above_ground, capacity: 30 t, distance_to_boundary: 5 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2006-02-06, placement: above_ground, capacity: 30 t, distance_to_boundary: 5 m,
        fire_wall_height: 0 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2019-04-01, placement: buried, capacity: 30 t, distance_to_boundary: 2.5 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2019-04-01, placement: buried, capacity: 30 t, distance_to_boundary: 2.4 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2019-04-01, placement: above_ground, capacity: 3.4 t, distance_to_boundary: 3 m}
      outcome: pass
    - given: {lpg_storage.permit_date: 2019-04-01, placement: above_ground, capacity: 3.5 t, distance_to_boundary: 3 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2019-04-01, placement: buried, capacity: 3.4 t, distance_to_boundary: 1.4 m}
      outcome: fail
    - given: {lpg_storage.permit_date: 2017-12-31, placement: above_ground, capacity: 30 t,
        distance_to_boundary: 3.75 m, highest_opening_height: 2 m, fire_wall_height: 2.5 m, fire_wall_rating: 120 min,
        fire_wall_solid_a1: true, fire_wall_screens: [boundary]}
      outcome: pass

- id: declared-boundary-distance
  title: {fr: Distance aux limites selon la quantité déclarée, en: Distance to the boundary by the declared quantity}
  clause: "2.1.2.a"
  severity: major
  check_point: true
  subject: lpg_tank
  applies: >-
    lpg_storage.cohort != "existing" and not lpg_storage.over_15_t and not is_isolated and
    distance_to_boundary < required and (lpg_storage.declared_capacity > medium_capacity or site.lpg_in_tanks >
    medium_capacity)
  exempt:
    fr: Ni la quantité déclarée ni les autres stockages du site ne changent le résultat sur la distance aux limites.
    en: Neither the declared quantity nor the site's other storages change the result on the distance to the boundary.
  parameters: {large: 7.5 m}
  let:
    screened: wall_halves_distances and "boundary" in fire_wall_screens
    required:
      value: large * buried_share if placement == "buried" else large / 2 if screened else large
      label: {fr: Distance requise au-delà de 15 t, en: Distance required above 15 t}
  review:
    fr: >-
      Les réservoirs de ce stockage ne dépassent pas {medium_capacity}, mais la déclaration ou l'ensemble du site les
      dépasse. Si la déclaration porte sur plus de {medium_capacity} en réservoirs, il faut {required} aux limites.
    en: >-
      This storage's tanks do not exceed {medium_capacity}, but the declaration or the whole site does. If the
      declaration is for more than {medium_capacity} in tanks, {required} to the boundary is needed.
  requirement:
    fr: >-
      La distance aux limites passe à {large}, avant réduction, dès que la capacité déclarée dépasse {medium_capacity}.
    en: The distance to the boundary is {large}, before any reduction, once over {medium_capacity} is declared.
  verify:
    fr: Lire sur la déclaration la quantité en réservoirs et les stockages qu'elle couvre.
    en: Read in the declaration the quantity in tanks and the storages that it covers.
  examples:
    - given: {lpg_storage.permit_date: 2019-04-01, lpg_storage.declared_capacity: 15.1 t, placement: above_ground,
        capacity: 12.5 t, distance_to_boundary: 7.4 m}
      with: [{kind: gas_cylinder_store, capacity: 2 t}]
      outcome: review
    - given: {lpg_storage.permit_date: 2019-04-01, lpg_storage.declared_capacity: 15 t, placement: above_ground,
        capacity: 12.5 t, distance_to_boundary: 7.4 m}
      outcome: not_applicable
    - given: {lpg_storage.permit_date: 2019-04-01, placement: above_ground, capacity: 12.5 t,
        distance_to_boundary: 7.5 m}
      outcome: not_applicable

- id: not-in-basement
  title: {fr: Implantation en sous-sol, en: Siting below ground}
  clause: "2.3"
  severity: major
  check_point: true
  subject: lpg_storage
  require: not in_basement
  requirement: {fr: L'installation n'est pas en sous-sol., en: The installation is not in a basement.}
  remedy: {fr: Déplacer le stockage au niveau du sol., en: Move the storage to ground level.}
  verify: {fr: Voir l'emplacement., en: Look at the location.}
  examples:
    - {given: {in_basement: false}, outcome: pass}
    - {given: {in_basement: true}, outcome: fail}

- id: no-third-parties-above
  title: {fr: Tiers au-dessus ou au-dessous, en: Third parties above or below}
  clause: "2.3"
  severity: major
  check_point: true
  subject: lpg_storage
  require: not third_parties_above_or_below
  requirement:
    fr: Aucun local habité ou occupé par des tiers n'est au-dessus ou au-dessous du stockage.
    en: No room that third parties live or work in is above or below the storage.
  remedy: {fr: Déplacer le stockage., en: Move the storage.}
  verify: {fr: Voir l'emplacement et les coupes du bâtiment., en: Look at the location and the building's sections.}
  examples:
    - {given: {third_parties_above_or_below: false}, outcome: pass}
    - {given: {third_parties_above_or_below: true}, outcome: fail}

- id: fire-engine-access
  title: {fr: Accès des secours, en: Access for the fire service}
  clause: "2.5"
  check_point: true
  subject: lpg_storage
  parameters: {high_floor: 8 m}
  require: >-
    fire_engine_access and (not storage_indoors or (rescuer_opening and (top_floor_height <= high_floor or judgement)))
  review: {fr: Vérifier qu'une voie échelle dessert le bâtiment., en: Check that a ladder way serves the building.}
  requirement:
    fr: >-
      Une voie engin dessert le stockage ; un bâtiment a un ouvrant pour les sauveteurs et, au-delà de {high_floor}, une
      voie échelle.
    en: >-
      A fire engine way serves the storage; a building has an opening for rescuers and, above {high_floor}, a ladder
      way.
  remedy: {fr: Aménager et dégager l'accès des secours., en: Lay out and clear the fire service's access.}
  verify: {fr: Parcourir l'accès depuis la voie publique., en: Walk the access from the public road.}
  examples:
    - {given: {fire_engine_access: true, storage_indoors: false}, outcome: pass}
    - {given: {fire_engine_access: false}, outcome: fail}
    - {given: {storage_indoors: true, rescuer_opening: false}, outcome: fail}
    - {given: {fire_engine_access: true, rescuer_opening: true, top_floor_height: 8 m}, outcome: pass}
    - given: {fire_engine_access: true, storage_indoors: true, rescuer_opening: true, top_floor_height: 8.1 m}
      outcome: review

- id: gate-opening
  title: {fr: Ouverture du site aux secours, en: Opening the site to the fire service}
  clause: "2.5"
  subject: lpg_storage
  calendar: gate_opening
  applies: site.lpg_in_tanks >= least_stock
  exempt:
    fr: Ce délai ne vise que les sites qui stockent {least_stock} ou plus en réservoirs.
    en: This time limit binds only sites that store {least_stock} or more in tanks.
  parameters: {longest: 30 min, least_stock: 6 t}
  require: gate_opening_time <= longest
  requirement:
    fr: L'accès au site peut être ouvert en {longest} au plus à la demande des secours.
    en: The site can be opened within {longest} when the fire service asks.
  remedy:
    fr: Organiser une astreinte ou poser une serrure manœuvrable par les secours.
    en: Arrange an on-call service or fit a lock that the fire service can open.
  verify: {fr: Demander qui ouvre la nuit et le week-end., en: Ask who opens at night and at weekends.}
  examples:
    - {given: {gate_opening_time: 30 min}, with: [{kind: lpg_tank, capacity: 6 t}], outcome: pass}
    - {given: {gate_opening_time: 31 min}, with: [{kind: lpg_tank, capacity: 6 t}], outcome: fail}
    - given: {gate_opening_time: 30 min}
      with: [{kind: lpg_tank, capacity: 5.9 t}, {kind: gas_cylinder_store, capacity: 10 t}]
      outcome: not_applicable
    - given: {permit_date: 2010-01-01}
      with: [{kind: lpg_tank, capacity: 10 t}]
      in_context: true
      as_of: 2018-08-31
      outcome: not_applicable

- id: ventilation
  title: {fr: Ventilation du local, en: Ventilation of the room}
  clause: "2.6"
  subject: lpg_storage
  applies: storage_indoors
  exempt: {fr: Le stockage n'est pas dans un local fermé., en: The storage is not in a closed room.}
  parameters: {least_height: 1 m}
  require: room_ventilated and vent_outlet_above_ridge >= least_height
  requirement:
    fr: >-
      Un local fermé est ventilé ; le rejet, sans chapeau, est loin des tiers et à {least_height} au moins au-dessus du
      faîtage.
    en: >-
      A closed room is ventilated; the outlet, uncapped, is far from third parties and at least {least_height} above the
      ridge.
  remedy: {fr: Ventiler le local et rehausser le rejet., en: Ventilate the room and raise the outlet.}
  verify: {fr: Voir la ventilation et son débouché., en: Look at the ventilation and its outlet.}
  examples:
    - {given: {storage_indoors: true, room_ventilated: true, vent_outlet_above_ridge: 1 m}, outcome: pass}
    - {given: {storage_indoors: true, vent_outlet_above_ridge: 0.9 m}, outcome: fail}
    - {given: {storage_indoors: false}, outcome: not_applicable}

- id: earthing
  like: fr-installation/earthing
  clause: "2.8"
  subject: lpg_storage

- id: tank-earthing
  title: {fr: Mise à la terre du réservoir, en: Earthing of the tank}
  clause: "2.8"
  subject: lpg_tank
  parameters: {limit: 100}
  require: tanker_bonding_point and (tank_earth_resistance < limit or (placement == "buried" and cathodic_protection))
  requirement:
    fr: >-
      Le réservoir est à la terre, à moins de {limit} Ω, sauf s'il est enterré sous protection cathodique ; le camion
      peut s'y relier.
    en: The tank is earthed, below {limit} Ω, unless buried under cathodic protection; the tanker can be bonded to it.
  remedy:
    fr: Reprendre la mise à la terre et poser la prise du camion.
    en: Redo the earthing and fit the tanker's bonding point.
  verify:
    fr: Lire la mesure du rapport électrique et voir la prise.
    en: Read the measurement in the electrical report and look at the bonding point.
  examples:
    - {given: {tanker_bonding_point: true, tank_earth_resistance: 99}, outcome: pass}
    - {given: {placement: above_ground, tank_earth_resistance: 100}, outcome: fail}
    - {given: {tanker_bonding_point: true, placement: buried, cathodic_protection: true}, outcome: pass}
    - {given: {tanker_bonding_point: false}, outcome: fail}

- id: drain-shutoff
  like: fr-installation/drain-shutoff
  clause: "2.11"
  check_point: true
  subject: lpg_storage
