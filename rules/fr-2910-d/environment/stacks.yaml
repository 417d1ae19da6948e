- id: stack-outlet
  title: {fr: Débouché et orifices de prélèvement, en: Outlet and sampling ports}
  clause: "6.1"
  subject: combustion_appliance
  applies: under_air_rules
  exempt: {fr: Cet appareil fait moins de 1 MW ou brûle du biogaz., en: This appliance is under 1 MW or burns biogas.}
  require: stack_outlet_clear and stack_sampling_ports
  requirement:
    fr: La cheminée débouche à la verticale, sans obstacle, et a des orifices de prélèvement obturables et accessibles.
    en: The stack discharges vertically, unobstructed, and has sampling ports that can be closed and reached.
  remedy:
    fr: Dégager le débouché et aménager les orifices de prélèvement.
    en: Clear the outlet and fit the sampling ports.
  verify:
    fr: Regarder le sommet de la cheminée et les trappes de mesure.
    en: Look at the top of the stack and at the ports.
  examples:
    - {given: &clear {fuel: lpg, thermal_input: 1 MW, stack_outlet_clear: true, stack_sampling_ports: true},
       outcome: pass}
    - {given: {<<: *clear, stack_outlet_clear: false}, outcome: fail}
    - {given: {<<: *clear, stack_sampling_ports: false}, outcome: fail}
    - {given: {<<: *clear, thermal_input: 0.9 MW}, outcome: not_applicable}

- id: stack-height
  like: stacks/height
  clause: "6.2.2"
  applies: under_air_rules
  exempt: {fr: Cet appareil fait moins de 1 MW ou brûle du biogaz., en: This appliance is under 1 MW or burns biogas.}
  parameters: {above_buildings: 3 m, lowest_for_rare_use: 10 m}
  tables:
    heights:
      turbine:
        natural_gas, lpg:
          "< 4 MW": 5 m
          "< 6 MW": 6 m
          "< 10 MW": 7 m
          "< 15 MW": {false: 9 m, true: 13 m}
          else: {false: 10 m, true: 15 m}
        else:
          "< 4 MW": 6 m
          "< 6 MW": 7 m
          "< 10 MW": 9 m
          "< 15 MW": {false: 11 m, true: 16 m}
          else: {false: 12 m, true: 17 m}
      engine:
        natural_gas, lpg:
          "< 4 MW": 5 m
          "< 6 MW": 6 m
          "< 10 MW": 7 m
          "< 15 MW": {false: 9 m, true: 13 m}
          else: {false: 10 m, true: 15 m}
        else:
          "< 4 MW": 9 m
          "< 6 MW": 13 m
          "< 10 MW": 15 m
          "< 15 MW": {false: 16 m, true: 22 m}
          else: {false: 18 m, true: 27 m}
      else:     # boilers and heaters
        biomass, coal:
          "< 2 MW": {false: 10 m, true: 15 m}
          "< 4 MW": {false: 12 m, true: 18 m}
          "< 10 MW": {false: 14 m, true: 21 m}
          "< 15 MW": {false: 15 m, true: 22 m}
          else: {false: 16 m, true: 24 m}
        heating_oil:
          "< 2 MW": {false: 5 m, true: 7 m}
          "< 4 MW": {false: 6 m, true: 9 m}
          "< 6 MW": {false: 8 m, true: 12 m}
          "< 10 MW": {false: 10 m, true: 12 m}
          else: {false: 10 m, true: 15 m}
        heavy_fuel_oil:
          "< 2 MW": {false: 7 m, true: 10 m}
          "< 4 MW": {false: 8 m, true: 12 m}
          "< 6 MW": {false: 9 m, true: 14 m}
          "< 10 MW": {false: 11 m, true: 17 m}
          "< 15 MW": {false: 13 m, true: 19 m}
          else: {false: 14 m, true: 21 m}
        natural_gas:
          "< 2 MW": {false: 4 m, true: 6 m}
          "< 4 MW": {false: 5 m, true: 7 m}
          "< 10 MW": {false: 6 m, true: 10 m}
          else: {false: 8 m, true: 12 m}
        else:     # LPG
          "< 2 MW": {false: 5 m, true: 7 m}
          "< 4 MW": {false: 6 m, true: 9 m}
          "< 10 MW": {false: 8 m, true: 12 m}
          else: {false: 10 m, true: 15 m}
  let:
    general_height: max(table_height * relief, lowest_stack, obstacle_height)
    required:
      value: max(nearby_building_height + above_buildings, lowest_for_rare_use) if runs_rarely else general_height
      unit: m
      label: {fr: Hauteur requise, en: Height required}
  # Point 1.4 lifts A and B for emergency sets alone, so they may bind other rarely used appliances on top of C.
  require: >-
    stack_height >= required and (emergency_only or (suits_second_fuel and (not runs_rarely or stack_height >=
    general_height or judgement)))
  review:
    fr: >-
      La cheminée n'atteint pas la hauteur du cas général, ou celle du fioul. Celle d'un appareil marchant moins de 500
      h par an suffit-elle, ou le fioul ne sert-il que lors d'une coupure de gaz ?
    en: >-
      The stack is short of the general height, or of that for oil. Is the height for an appliance run under 500 h a
      year enough, or is oil burnt only when the gas is cut off?
  examples:
    - {given: &stack {fuel: natural_gas, thermal_input: 4 MW, annual_operating_hours: 4000 h,
       boiler_house.within_air_plan: false, stack_obstacle_height: 0 m, stack_height: 6 m}, outcome: pass}
    - {given: {<<: *stack, stack_height: 5.9 m}, outcome: fail}
    - {given: {<<: *stack, boiler_house.within_air_plan: true, stack_height: 10 m}, outcome: pass}
    - {given: {<<: *stack, boiler_house.within_air_plan: true, stack_height: 9.9 m}, outcome: fail}
    # 15 + 5 m within D = 25 m; 5/4 x 20 x (1 - 75 / 125) = 10 m at 75 m.
    - {given: &near {<<: *stack, stack_obstacle_height: 15 m, stack_obstacle_distance: 24 m, stack_height: 20 m},
       outcome: pass}
    - {given: {<<: *near, stack_height: 19.9 m}, outcome: fail}
    - {given: {<<: *near, stack_obstacle_distance: 75 m, stack_height: 10 m}, outcome: pass}
    - {given: {<<: *near, stack_obstacle_distance: 75 m, stack_height: 9.9 m}, outcome: fail}
    - {given: {<<: *near, fuel: biomass, stack_obstacle_distance: 49 m, stack_height: 19.9 m}, outcome: fail}
    # 13 m x (1 - 20 / 40) = 6.5 m at 45 m/s.
    - {given: &engine {<<: *stack, kind: other_appliance, appliance_type: engine, fuel: heating_oil,
       stack_height: 6.5 m}, with: [{kind: stack_test, exit_velocity: 45 m/s, at_rated_load: true}], outcome: pass}
    - {given: *engine, with: [{kind: stack_test, exit_velocity: 44 m/s, at_rated_load: true}], outcome: fail}
    - {given: {<<: *engine, stack_height: 13 m}, outcome: pass}
    - {given: &rare {<<: *stack, annual_operating_hours: 499 h, under_500_hours_pledge: false,
       nearby_building_height: 8 m, stack_height: 11 m}, outcome: pass}
    - {given: {<<: *rare, stack_height: 10.9 m}, outcome: fail}
    - {given: {<<: *rare, nearby_building_height: 3 m, stack_height: 9.9 m}, outcome: fail}
    - {given: {<<: *rare, fuel: biomass}, outcome: review}
    - {given: {<<: *stack, fuel: natural_gas_heating_oil}, outcome: review}
    - {given: {<<: *stack, thermal_input: 0.9 MW}, outcome: not_applicable}

- id: exit-velocity
  like: stacks/velocity
  clause: "6.2.3"
  check_point: true
  applies: under_air_rules and not emergency_only
  exempt:
    fr: Cet appareil fait moins de 1 MW, brûle du biogaz ou ne sert qu'au secours électrique.
    en: This appliance is under 1 MW, burns biogas or only backs up the mains.
  tables:
    minimum: {true: 25 m/s, false: {"biomass, coal": 6 m/s, heavy_fuel_oil: 9 m/s, else: 5 m/s}}
  let:
    first_floor: minimum[bare_exhaust][first_fuel]
    second_floor: minimum[bare_exhaust][second_fuel]
  examples:
    - {given: &fast {fuel: natural_gas, thermal_input: 4 MW, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       exit_velocity: 5 m/s, at_rated_load: true}], outcome: pass}
    - {given: *fast, with: [{kind: stack_test, exit_velocity: 4.9 m/s, at_rated_load: true}], outcome: fail}
    - {given: *fast, with: [{kind: stack_test, exit_velocity: 4.9 m/s, at_rated_load: false}], outcome: review}
    - {given: *fast, with: [{kind: stack_test, exit_velocity: 5 m/s, at_rated_load: false}], outcome: pass}
    - {given: {<<: *fast, fuel: biomass}, with: [{kind: stack_test, exit_velocity: 6 m/s, at_rated_load: true}],
       outcome: pass}
    - {given: {<<: *fast, fuel: biomass}, with: [{kind: stack_test, exit_velocity: 5.9 m/s, at_rated_load: true}],
       outcome: fail}
    - {given: {<<: *fast, fuel: heavy_fuel_oil}, with: [{kind: stack_test, exit_velocity: 9 m/s, at_rated_load: true}],
       outcome: pass}
    - {given: {<<: *fast, fuel: heavy_fuel_oil}, with: [{kind: stack_test, exit_velocity: 8.9 m/s,
       at_rated_load: true}], outcome: fail}
    - {given: {<<: *fast, kind: other_appliance, appliance_type: engine, exhaust_through_recovery_boiler: false},
       with: [{kind: stack_test, exit_velocity: 25 m/s, at_rated_load: true}], outcome: pass}
    - {given: {<<: *fast, kind: other_appliance, appliance_type: engine, exhaust_through_recovery_boiler: false},
       with: [{kind: stack_test, exit_velocity: 24.9 m/s, at_rated_load: true}], outcome: fail}
    - {given: {<<: *fast, fuel: natural_gas_heavy_fuel_oil}, with: [{kind: stack_test, exit_velocity: 8 m/s,
       at_rated_load: true, fuel: natural_gas}, {kind: stack_test, exit_velocity: 8 m/s, at_rated_load: true,
       fuel: heavy_fuel_oil}], outcome: fail}
    - {given: {<<: *fast, thermal_input: 0.9 MW}, outcome: not_applicable}
