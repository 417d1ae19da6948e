- id: stack-height
  like: stacks/height
  clause: art. 54
  calendar: art. 54
  applies: emits_under_order
  exempt: {fr: Cet appareil fait moins de 1 MW., en: This appliance is under 1 MW.}
  tables:
    heights:
      turbine:
        natural_gas, lpg, biogas:
          "< 4 MW": 5 m
          "< 6 MW": 6 m
          "< 10 MW": 7 m
          "< 15 MW": {false: 9 m, true: 13 m}
          "< 20 MW": {false: 10 m, true: 15 m}
          "< 30 MW": {false: 12 m, true: 17 m}
          else: {false: 14 m, true: 21 m}
        else:
          "< 4 MW": 6 m
          "< 6 MW": 7 m
          "< 10 MW": 9 m
          "< 15 MW": {false: 11 m, true: 14 m}
          "< 20 MW": {false: 12 m, true: 15 m}
          "< 30 MW": {false: 13 m, true: 18 m}
          else: {false: 16 m, true: 21 m}
      engine:
        natural_gas, lpg, biogas:
          "< 4 MW": 5 m
          "< 6 MW": 6 m
          "< 10 MW": 7 m
          "< 15 MW": {false: 9 m, true: 13 m}
          "< 20 MW": {false: 10 m, true: 15 m}
          "< 30 MW": {false: 19 m, true: 28 m}
          else: {false: 22 m, true: 33 m}
        else:
          "< 4 MW": 9 m
          "< 6 MW": 13 m
          "< 10 MW": 15 m
          "< 15 MW": {false: 16 m, true: 22 m}
          "< 20 MW": {false: 18 m, true: 27 m}
          "< 30 MW": {false: 20 m, true: 30 m}
          else: {false: 24 m, true: 36 m}
      else:     # boilers and heaters
        biomass, coal:
          "< 2 MW": {false: 10 m, true: 15 m}
          "< 4 MW": {false: 12 m, true: 18 m}
          "< 10 MW": {false: 14 m, true: 21 m}
          "< 15 MW": {false: 15 m, true: 22 m}
          "< 20 MW": {false: 16 m, true: 24 m}
          "< 30 MW": {false: 19 m, true: 28 m}
          else: {false: 22 m, true: 33 m}
        heavy_fuel_oil:
          "< 2 MW": {false: 7 m, true: 10 m}
          "< 4 MW": {false: 8 m, true: 12 m}
          "< 6 MW": {false: 9 m, true: 14 m}
          "< 10 MW": {false: 11 m, true: 17 m}
          "< 15 MW": {false: 13 m, true: 19 m}
          "< 20 MW": {false: 14 m, true: 21 m}
          "< 30 MW": {false: 16 m, true: 24 m}
          else: {false: 19 m, true: 29 m}
        natural_gas:
          "< 2 MW": {false: 4 m, true: 6 m}
          "< 4 MW": {false: 5 m, true: 7 m}
          "< 10 MW": {false: 6 m, true: 10 m}
          "< 20 MW": {false: 8 m, true: 12 m}
          "< 30 MW": {false: 9 m, true: 14 m}
          else: {false: 10 m, true: 17 m}
        else:     # heating oil, LPG, biogas
          "< 2 MW": {false: 5 m, true: 7 m}
          "< 4 MW": {false: 6 m, true: 9 m}
          "< 10 MW": {false: 8 m, true: 12 m}
          "< 20 MW": {false: 10 m, true: 15 m}
          "< 30 MW": {false: 11 m, true: 17 m}
          else: {false: 14 m, true: 20 m}
  examples:
    - {given: &stack {fuel: natural_gas, thermal_input: 30 MW, boiler_house.within_air_plan: true,
       stack_obstacle_height: 0 m, stack_height: 17 m}, outcome: pass}
    - {given: {<<: *stack, stack_height: 16.9 m}, outcome: fail}
    - {given: {<<: *stack, thermal_input: 29 MW, boiler_house.within_air_plan: false, stack_height: 9 m}, outcome: pass}
    - {given: {<<: *stack, thermal_input: 29 MW, boiler_house.within_air_plan: false, stack_height: 8.9 m},
       outcome: fail}
    - {given: {<<: *stack, stack_obstacle_height: 13 m, stack_obstacle_distance: 39 m}, outcome: fail}
    - {given: {<<: *stack, fuel: natural_gas_heating_oil}, outcome: review}
    - {given: {<<: *stack, thermal_input: 0.9 MW}, outcome: not_applicable}

- id: exit-velocity
  like: stacks/velocity
  clause: art. 55
  calendar: art. 55
  applies: emits_under_order
  exempt: {fr: Cet appareil fait moins de 1 MW., en: This appliance is under 1 MW.}
  parameters: {small_flow: 5000 m3/h, at_small_flow: 5 m/s}
  tables:
    minimum: {true: {"<= 2 MW": 15 m/s, else: 25 m/s}, false: 8 m/s}
  let:
    first_floor: minimum[bare_exhaust][order_input]
    second_floor: first_floor
    least: at_small_flow if not bare_exhaust and test.flue_gas_flow <= small_flow else first_floor
  examples:
    - {given: &fast {boiler_house.name: H, fuel: natural_gas, thermal_input: 20 MW}, with: [{kind: stack_test,
       exit_velocity: 8 m/s, at_rated_load: true}], outcome: pass}
    - {given: *fast, with: [{kind: stack_test, exit_velocity: 7.9 m/s, at_rated_load: true, flue_gas_flow: 5001 m3/h}],
       outcome: fail}
    - {given: *fast, with: [{kind: stack_test, exit_velocity: 5 m/s, at_rated_load: true, flue_gas_flow: 5000 m3/h}],
       outcome: pass}
    - {given: *fast, with: [{kind: stack_test, exit_velocity: 4.9 m/s, at_rated_load: true, flue_gas_flow: 5000 m3/h}],
       outcome: fail}
    - {given: *fast, with: [{kind: stack_test, exit_velocity: 7.9 m/s, at_rated_load: false,
       flue_gas_flow: 5000 m3/h}], outcome: review}
    - {given: &engine {<<: *fast, kind: other_appliance, appliance_type: engine,
       exhaust_through_recovery_boiler: false}, with: [{kind: stack_test, exit_velocity: 25 m/s, at_rated_load: true}],
       outcome: pass}
    - {given: *engine, with: [{kind: stack_test, exit_velocity: 24.9 m/s, at_rated_load: true}], outcome: fail}
    - {given: {<<: *engine, thermal_input: 2 MW}, with: [{kind: stack_test, exit_velocity: 15 m/s,
       at_rated_load: true}], outcome: pass}
    - {given: {<<: *engine, thermal_input: 2 MW}, with: [{kind: stack_test, exit_velocity: 14.9 m/s,
       at_rated_load: true}], outcome: fail}
    - {given: {<<: *fast, thermal_input: 0.9 MW}, outcome: not_applicable}
