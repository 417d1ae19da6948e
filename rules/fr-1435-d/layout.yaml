# Points 2.4.2 to 2.6, 2.9 and 2.12: enclosed stations, access and the forecourt.
- id: enclosure
  title: {fr: "Local clos : parois et portes", en: "Enclosed station: walls and doors"}
  clause: "2.4.2"
  subject: filling_station
  applies: enclosed
  exempt: {fr: La station est en plein air., en: The station is in the open air.}
  parameters: {least_rating: 120 min, least_doors: 2, least_width: 0.8 m, least_clearance: 5 m}
  require: >-
    enclosure_rating >= least_rating and escape_fire_doors >= least_doors and escape_door_width >= least_width and
    escape_door_clearance >= least_clearance
  requirement:
    fr: >-
      Un local clos est REI 120 et a deux portes EI 120 antipaniques de {least_width}, dégagées sur {least_clearance} de
      chaque côté.
    en: >-
      An enclosed room is REI 120 and has two EI 120 panic doors {least_width} wide, kept clear for {least_clearance} on
      each side.
  remedy:
    fr: Mettre à niveau les parois et les portes, et dégager leurs abords.
    en: Upgrade the walls and doors, and clear the way to them.
  verify:
    fr: Lire les procès-verbaux, essayer et mesurer les portes.
    en: Read the certificates, try the doors and measure them.
  examples:
    - given: {enclosed: true, enclosure_rating: 120 min, escape_fire_doors: 2, escape_door_width: 0.8 m,
        escape_door_clearance: 5 m}
      outcome: pass
    - {given: {enclosed: true, enclosure_rating: 90 min}, outcome: fail}
    - {given: {enclosed: true, escape_fire_doors: 1}, outcome: fail}
    - {given: {enclosed: true, escape_door_width: 0.79 m}, outcome: fail}
    - {given: {enclosed: true, escape_door_clearance: 4.9 m}, outcome: fail}
    - {given: {enclosed: false}, outcome: not_applicable}

- id: fire-engine-access
  title: {fr: Accès des secours, en: Access for the fire service}
  clause: "2.5"
  subject: filling_station
  require: fire_engine_access
  requirement:
    fr: Les engins de secours ont en permanence un accès, que le stationnement ne gêne pas.
    en: Fire engines have access at all times, unhindered by parked vehicles.
  remedy: {fr: Aménager l'accès et y interdire le stationnement., en: Lay out the access and ban parking on it.}
  verify: {fr: Parcourir l'accès depuis la voie publique., en: Walk the access from the public road.}
  examples:
    - {given: {fire_engine_access: true}, outcome: pass}
    - {given: {fire_engine_access: false}, outcome: fail}

- id: ladder-way
  title: {fr: Voie échelles, en: Ladder way}
  clause: "2.5"
  subject: filling_station
  applies: enclosed and top_floor_height > high_floor
  exempt:
    fr: La station n'est pas dans un local clos ayant un plancher à plus de 8 m.
    en: The station is not in an enclosed building with a floor above 8 m.
  parameters: {high_floor: 8 m}
  require: ladder_access_facades >= 2 and judgement
  review:
    fr: >-
      Vérifier la voie (4 m de large, aire de 10 m, pente de 10 % au plus, virages, portance de 160 kN, distance à la
      façade) et un accès de 1,8 m sur 0,9 m par étage.
    en: >-
      Check the way (4 m wide, 10 m standing, slope of 10 % at most, bends, 160 kN load, distance to the façade) and one
      1.8 m by 0.9 m opening a floor.
  requirement:
    fr: Au-delà de {high_floor}, une voie échelles dessert des ouvertures sur deux façades.
    en: Above {high_floor}, a ladder way serves openings on two façades.
  remedy: {fr: Aménager une voie échelles sur deux façades., en: Lay out a ladder way along two façades.}
  verify: {fr: Mesurer la voie et les ouvertures., en: Measure the way and the openings.}
  examples:
    - {given: {enclosed: true, top_floor_height: 8.1 m, ladder_access_facades: 2}, outcome: review}
    - {given: {enclosed: true, top_floor_height: 8.1 m, ladder_access_facades: 1}, outcome: fail}
    - {given: {enclosed: true, top_floor_height: 8 m}, outcome: not_applicable}

- id: ventilation
  title: {fr: Ventilation du local, en: Ventilation of the room}
  clause: "2.6"
  subject: filling_station
  applies: enclosed
  exempt: {fr: La station est en plein air., en: The station is in the open air.}
  require: room_ventilated
  requirement:
    fr: Un local clos est ventilé ; le rejet est en hauteur, loin des tiers et des prises d'air.
    en: An enclosed room is ventilated, with a high outlet far from third parties and air intakes.
  remedy:
    fr: Ventiler le local et déplacer le rejet au besoin.
    en: Ventilate the room and move the outlet if need be.
  verify: {fr: Voir la ventilation en marche et son débouché., en: "See the ventilation running, and its outlet."}
  examples:
    - {given: {enclosed: true, room_ventilated: true}, outcome: pass}
    - {given: {enclosed: true, room_ventilated: false}, outcome: fail}
    - {given: {enclosed: false}, outcome: not_applicable}

- id: floor-sealed
  like: fr-installation/floor-sealed
  clause: "2.9"
  subject: filling_station

- id: spill-collection
  like: fr-installation/spill-collection
  clause: "2.9"
  check_point: true
  subject: filling_station

- id: forward-exit
  title: {fr: Circulation en marche avant, en: Drive-through lanes}
  clause: "2.12"
  subject: filling_station
  calendar: since_2003
  require: forward_exit_lanes
  requirement:
    fr: Les véhicules évoluent et évacuent en marche avant ; aucune piste n'est en impasse.
    en: Vehicles move and leave forwards; no lane is a dead end.
  remedy: {fr: Revoir le plan de circulation., en: Redraw the traffic plan.}
  verify: {fr: Suivre chaque piste jusqu'à la sortie., en: Follow each lane to the exit.}
  examples:
    - {given: {forward_exit_lanes: true}, outcome: pass}
    - {given: {forward_exit_lanes: false}, outcome: fail}

- id: dispenser-protection
  title: {fr: Ancrage et protection des appareils, en: Anchoring and protection of dispensers}
  clause: "2.12"
  subject: dispenser
  require: dispenser_anchored and dispenser_impact_protected
  requirement:
    fr: L'appareil est ancré et protégé des heurts, par exemple par un îlot de 0,15 m, des bornes ou des butoirs.
    en: The dispenser is anchored and protected from impact, for instance by a 0.15 m island, bollards or wheel stops.
  remedy: {fr: Ancrer l'appareil et le protéger des véhicules., en: Anchor the dispenser and protect it from vehicles.}
  verify: {fr: Examiner le pied de l'appareil., en: Look at the foot of the dispenser.}
  examples:
    - {given: {dispenser_anchored: true, dispenser_impact_protected: true}, outcome: pass}
    - {given: {dispenser_anchored: false}, outcome: fail}
    - {given: {dispenser_impact_protected: false}, outcome: fail}
