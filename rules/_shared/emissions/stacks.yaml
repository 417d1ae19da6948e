# Stacks under the two 2910 orders.

# A pack gives `heights`, by [family][fuel][plant input][inside an air plan], and may add to `require`.
- id: height
  title: {fr: Hauteur de la cheminée, en: Stack height}
  subject: combustion_appliance
  parameters:
    clearance: 5 m
    obstacle_factor: 1.25
    reach_factor: 5
    nominal_velocity: 25 m/s
    velocity_offset: 5 m/s
    lowest_stack: 3 m
    no_height: 0 m
  tables:
    reach:
      heavy_fuel_oil, biomass, coal: {"< 10 MW": 50 m, else: 80 m}
      else: {"< 10 MW": 25 m, else: 40 m}
  let:
    test: latest_test(self, "exit_velocity", first_fuel, second_fuel)
    # The order's 1 - (V - 25) / (V - 5), written so that an unknown V keeps its bounds.
    relief: >-
      (nominal_velocity - velocity_offset) / (max(test.exit_velocity, nominal_velocity) - velocity_offset) if is_machine
      else 1
    table_height:
      value: heights[emission_family][first_fuel][order_input][boiler_house.within_air_plan]
      label: {fr: Hauteur du tableau, en: Height from the table}
    obstacle_rise: stack_obstacle_height + clearance
    obstacle_height:
      value: >-
        no_height if stack_obstacle_height <= no_height else obstacle_rise * min(1, max(0, obstacle_factor * (1 -
        stack_obstacle_distance / (reach_factor * reach[first_fuel][order_input]))))
      unit: m
      label: {fr: Hauteur due à l'obstacle, en: Height that the obstacle calls for}
    required:
      value: max(table_height * relief, lowest_stack, obstacle_height)
      unit: m
      label: {fr: Hauteur requise, en: Height required}
    second_table_height: heights[emission_family][second_fuel][order_input][boiler_house.within_air_plan]
    second_obstacle_height: >-
      no_height if stack_obstacle_height <= no_height else obstacle_rise * min(1, max(0, obstacle_factor * (1 -
      stack_obstacle_distance / (reach_factor * reach[second_fuel][order_input]))))
    suits_second_fuel: >-
      not is_dual_fuel or stack_height >= max(second_table_height * relief, second_obstacle_height) or judgement
  require: stack_height >= required and suits_second_fuel
  review:
    fr: La cheminée est trop basse pour le fioul. Celui-ci ne sert-il qu'exceptionnellement, lors d'une coupure de gaz ?
    en: The stack is too low for oil. Is oil burnt only exceptionally, when the gas is cut off?
  requirement:
    fr: >-
      La cheminée atteint la hauteur fixée selon la puissance de l'installation, l'appareil, le combustible, le plan de
      protection de l'atmosphère et les obstacles voisins.
    en: >-
      The stack reaches the height set by the plant's input, the appliance, the fuel, the air protection plan and the
      obstacles nearby.
  remedy: {fr: "Rehausser la cheminée à {required} au moins.", en: "Raise the stack to at least {required}."}
  verify:
    fr: Comparer la note de calcul aux hauteurs relevées, obstacles compris.
    en: Compare the calculation with the heights on site, obstacles included.

# A pack gives each fuel's minimum at any flow, and `least` if a small flow lowers it.
- id: velocity
  title: {fr: Vitesse d'éjection des gaz, en: Exit velocity}
  subject: combustion_appliance
  let:
    second_measured: is_dual_fuel and has_result(self, "exit_velocity", second_fuel, first_fuel)
    first_test: latest_test(self, "exit_velocity", first_fuel, second_fuel)
    second_test: latest_test(self, "exit_velocity", second_fuel, first_fuel)
    # The test on oil is shown if it is the only one, or the only slow one.
    on_second: >-
      second_measured and (not has_result(self, "exit_velocity", first_fuel, second_fuel) or (first_is_fast_enough and
      second_test.exit_velocity < second_floor))
    first_is_fast_enough: first_test.exit_velocity >= first_floor
    test: second_test if on_second else first_test
    velocity: test.exit_velocity
    required:
      value: least
      unit: m/s
      label: {fr: Vitesse minimale, en: Lowest velocity allowed}
    least: second_floor if on_second else first_floor
    least_at_any_load: second_floor if on_second else first_floor
  require: velocity >= least_at_any_load or (velocity >= required if test.at_rated_load else judgement)
  review:
    fr: La vitesse de {velocity} a été relevée à charge partielle. Le minimum est-il atteint en marche nominale ?
    en: The velocity of {velocity} was taken at part load. Is the minimum reached at rated load?
  requirement:
    fr: En marche nominale, les gaz sortent de la cheminée à la vitesse minimale fixée pour l'appareil.
    en: At rated load, the gas leaves the stack at no less than the velocity set for the appliance.
  finding:
    fr: En marche nominale, les gaz sortent à {velocity}, pour {required} exigés.
    en: At rated load the gas leaves at {velocity}, where {required} is required.
  remedy:
    fr: Porter la vitesse d'éjection à {required} au moins, par exemple en réduisant la section du débouché.
    en: Raise the exit velocity to at least {required}, for instance by narrowing the outlet.
  verify:
    fr: Lire la vitesse et la charge dans le rapport de mesure, ou diviser le débit par la section du débouché.
    en: Read the velocity and the load in the test report, or divide the flow by the outlet's area.
