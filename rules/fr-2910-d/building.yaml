# Annex I, chapter 2: siting, building, ventilation and power.
- id: boundary-distance
  like: boiler-siting/boundary-distance
  clause: "2.1"
  check_point: true
  examples:
    - {given: {distance_to_boundary: 10 m}, outcome: pass}
    - {given: {distance_to_boundary: 9.9 m, walls_rei_120: false}, outcome: fail}
    - {given: {distance_to_boundary: 3 m, walls_rei_120: true}, outcome: pass}
    - given: {permit_date: 1997-12-31, commissioning_date: 1998-06-01, distance_to_boundary: 8 m, walls_rei_120: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2.1 MW}]
      in_context: true
      outcome: not_applicable
    - given: {permit_date: 1998-01-01, commissioning_date: 2018-12-19, distance_to_boundary: 8 m, walls_rei_120: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2.1 MW}]
      in_context: true
      outcome: fail
    - given: {permit_date: 1998-01-01, commissioning_date: 2018-12-19, distance_to_boundary: 8 m, walls_rei_120: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      in_context: true
      outcome: not_applicable
    - given:
        commissioning_date: 2018-12-20
        building_permit_before_reform: true
        distance_to_boundary: 8 m
        walls_rei_120: false
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      in_context: true
      outcome: not_applicable
    - given:
        commissioning_date: 2018-12-20
        building_permit_before_reform: false
        distance_to_boundary: 8 m
        walls_rei_120: false
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      in_context: true
      outcome: fail

- {id: third-party-distance, like: boiler-siting/third-party-distance, clause: "2.1"}

- id: combustibles-distance
  like: boiler-siting/combustibles-distance
  clause: "2.1"
  check_point: true
  quoted: true
  require: distance_to_combustibles >= limit or walls_rei_120 or near_combustibles_spared
  rationale:
    fr: Depuis le 24 décembre 2022, le réservoir intégré à un appareil ne compte pas, d'après un rapport d'inspection.
    en: Since 24 December 2022 an appliance's built-in tank does not count, according to one inspection report.
  examples:
    - {given: {distance_to_combustibles: 10 m}, outcome: pass}
    - {given: {distance_to_combustibles: 9.9 m, walls_rei_120: false}, outcome: fail}
    - {given: {distance_to_combustibles: 3 m, walls_rei_120: true}, outcome: pass}
    - given: {distance_to_combustibles: 0 m, walls_rei_120: false, only_internal_tank_near: true}
      as_of: 2022-12-24
      outcome: pass
    - given: {distance_to_combustibles: 0 m, walls_rei_120: false, only_internal_tank_near: true}
      as_of: 2022-12-23
      outcome: fail

- id: dedicated-room
  like: boiler-siting/dedicated-room
  clause: "2.1"
  check_point: true
  applies: appliance_count == 0 or any(a.appliance_class != "direct_heater" for a in inside(combustion_appliance))
  exempt:
    fr: Seuls les appareils de production d'énergie sont visés, non les générateurs de chaleur directe.
    en: Only appliances that produce energy are concerned, not direct heaters.
  examples:
    - {given: {housing: dedicated_room}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {housing: outdoors}, with: [{kind: other_appliance, appliance_type: engine}], outcome: review}
    - given: {housing: shared_room}
      with: [{kind: other_appliance, appliance_type: direct_heater}]
      outcome: not_applicable

- {id: weather-cover, like: boiler-siting/weather-cover, clause: "2.1", check_point: true}

- id: nothing-above
  like: boiler-siting/nothing-above
  clause: "2.3"
  check_point: true
  applies: not standby_plant
  exempt: &standby
    fr: Ne vise pas des groupes de secours engagés à moins de 500 h par an (point 1.4).
    en: Not for standby generators pledged to under 500 h a year (point 1.4).
  examples:
    - {given: {occupied_premises_above: false}, outcome: pass}
    - {given: {occupied_premises_above: true}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {occupied_premises_above: true}
      with: [{kind: other_appliance, standby_use: power_backup, under_500_hours_pledge: true}]
      outcome: not_applicable
    - given: {occupied_premises_above: true}
      with: [{kind: other_appliance, standby_use: power_backup, under_500_hours_pledge: false}]
      outcome: fail

- {id: fire-reaction, like: boiler-siting/fire-reaction, clause: "2.4.1"}
- {id: roof, like: boiler-siting/roof, clause: "2.4.1"}
- {id: structure, like: boiler-siting/structure, clause: "2.4.2"}
- {id: fire-walls, like: boiler-siting/fire-walls, clause: "2.4.2"}
- {id: inner-doors, like: boiler-siting/inner-doors, clause: "2.4.2"}
- id: outer-doors
  like: boiler-siting/outer-doors
  clause: "2.4.2"
  let: {near_combustibles: distance_to_combustibles < distance and not near_combustibles_spared}
- {id: smoke-vents, like: boiler-building/smoke-vents, clause: "2.4.3"}
- {id: explosion-relief, like: boiler-building/explosion-relief, clause: "2.4.4"}

- id: fire-service-access
  like: boiler-building/fire-service-access
  clause: "2.5"
  check_point: true
  applies: not standby_plant
  exempt: *standby
  examples:
    - {given: {fire_service_access: engine_road, top_floor_height: 8 m}, outcome: pass}
    - given: {fire_service_access: engine_road, top_floor_height: 8.1 m}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {fire_service_access: engine_road, top_floor_height: 8.1 m}
      with: [{kind: other_appliance, standby_use: power_backup, under_500_hours_pledge: true}]
      outcome: not_applicable

- {id: delivery-area, like: boiler-building/delivery-area, clause: "2.5"}

- id: working-space
  like: boiler-building/working-space
  clause: "2.5"
  applies: not standby_plant
  exempt: *standby
  examples:
    - {given: {room_around_appliances: true}, outcome: pass}
    - {given: {room_around_appliances: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {room_around_appliances: false}
      with: [{kind: other_appliance, standby_use: power_backup, under_500_hours_pledge: true}]
      outcome: not_applicable

- id: ventilation
  like: boiler-building/ventilation
  clause: "2.6"
  check_point: true
  examples:
    - {given: {housing: dedicated_room, high_and_low_vents: true}, outcome: pass}
    - {given: {housing: dedicated_room, high_and_low_vents: false}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}
    - given: {commissioning_date: 2010-10-01, housing: dedicated_room, high_and_low_vents: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      as_of: 2024-12-19
      in_context: true
      outcome: not_applicable
    - given: {commissioning_date: 2010-10-01, housing: dedicated_room, high_and_low_vents: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      as_of: 2024-12-20
      in_context: true
      outcome: fail

- {id: permanent-ventilation, like: boiler-building/permanent-ventilation, clause: "2.6"}

- id: vent-outlet
  like: boiler-building/vent-outlet
  clause: "2.6"
  calendar: 2.6 al. 3
  examples:
    - {given: {housing: dedicated_room, vent_outlet_above_ridge: 1 m, vent_outlet_clear: true}, outcome: pass}
    - {given: {housing: dedicated_room, vent_outlet_above_ridge: 0.9 m}, outcome: fail}
    - {given: {housing: dedicated_room, vent_outlet_clear: false}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}
    - given:
        permit_date: 1998-01-01
        commissioning_date: 2018-12-19
        housing: dedicated_room
        vent_outlet_clear: false
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2.1 MW}]
      in_context: true
      outcome: not_applicable
    - given: {commissioning_date: 2018-12-20, housing: dedicated_room, vent_outlet_clear: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2.1 MW}]
      in_context: true
      outcome: fail

- id: electrical-checks
  like: fr-installation/electrical-checks
  clause: "2.7"
  check_point: true
  subject: boiler_house
- {id: electrical-check-date, like: fr-installation/electrical-check-date, clause: "2.7", subject: boiler_house}
- {id: electrical-check-extent, like: fr-installation/electrical-check-extent, clause: "2.7", subject: boiler_house}
- {id: rooflights, like: boiler-building/rooflights, clause: "2.7"}
- {id: room-heating, like: boiler-building/room-heating, clause: "2.7"}
- {id: power-cutoff, like: boiler-building/power-cutoff, clause: "2.7"}
- {id: earthing, like: fr-installation/earthing, clause: "2.8", subject: boiler_house}
- {id: exits, like: boiler-building/exits, clause: "2.11"}
- {id: airlock, like: boiler-building/airlock, clause: "2.15", check_point: true}
