# The keys of `limits`, whose cells are in mg/Nm3, are explained in _shared/emissions/air-limits.yaml.
- id: dust-limit
  like: air-limits/limit
  title: {fr: Valeur limite en poussières, en: Dust limit}
  clause: "6.2.4, 6.2.5, 6.2.6"
  binds_from: order_start
  severity: major
  check_point: true
  parameters: &parameters {air_plan_input: 10 MW}
  tables: &tables
    limits:
      boiler:
        I:
          heavy_fuel_oil: {else: {"< 1998-01-01": {else: {air_plan: 50, else: 100}}, else: 50}}
          else: 50     # solid fuels, as below
        II:
          heavy_fuel_oil: {"< 5 MW": 50, else: {"< 2018-12-20": 30, else: 20}}
          else: {"< 5 MW": 50, else: {"< 2018-12-20": 50, else: 30}}
        else: {heavy_fuel_oil: {"< 5 MW": 50, else: 30}, else: 50}
      turbine: {I: 20, else: {else: {"< 5 MW": 20, else: {"< 2018-12-20": 20, else: 10}}}}
      engine: {I: 40, else: {else: {"< 5 MW": 20, else: {"< 2018-12-20": 20, else: 10}}}}
      heater:
        else:
          biomass, coal: {else: {"< 2018-12-20": 50, else: 30}}
          else: {else: {"< 2014-01-01": 50, else: 30}}
  let: &lets
    measured: '"dust"'
    spared: outside_limits
    may_go_unmeasured: first_fuel in ["natural_gas", "lpg", "heating_oil"] and not is_dual_fuel
    special_case: '"air_plan" if order_input > air_plan_input and boiler_house.within_air_plan else "usual"'
  examples:
    - {given: &dust_1 {fuel: biomass, thermal_input: 5 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, dust: 30 mg/Nm3}], outcome: pass}
    - {given: *dust_1, with: [{kind: stack_test, oxygen: 6 %, dust: 30.3 mg/Nm3}], outcome: fail}
    - {given: &dust_2 {<<: *dust_1, thermal_input: 4.9 MW}, with: [{kind: stack_test, oxygen: 6 %, dust: 50 mg/Nm3}],
       outcome: pass}
    - {given: *dust_2, with: [{kind: stack_test, oxygen: 6 %, dust: 50.5 mg/Nm3}], outcome: fail}
    - {given: &dust_3 {<<: *dust_1, fuel: heavy_fuel_oil, thermal_input: 11 MW, boiler_house.permit_date: 1990-01-01,
       boiler_house.commissioning_date: 1990-06-01, commissioning_date: 1990-06-01,
       boiler_house.within_air_plan: true}, as_of: 2024-12-31, with: [{kind: stack_test, oxygen: 3 %,
       dust: 50 mg/Nm3}], outcome: pass}
    - {given: *dust_3, as_of: 2024-12-31, with: [{kind: stack_test, oxygen: 3 %, dust: 50.5 mg/Nm3}], outcome: fail}
    - {given: &dust_4 {<<: *dust_1, fuel: heavy_fuel_oil, thermal_input: 10 MW, boiler_house.permit_date: 1990-01-01,
       boiler_house.commissioning_date: 1990-06-01, commissioning_date: 1990-06-01}, as_of: 2024-12-31,
       with: [{kind: stack_test, oxygen: 3 %, dust: 100 mg/Nm3}], outcome: pass}
    - {given: *dust_4, as_of: 2024-12-31, with: [{kind: stack_test, oxygen: 3 %, dust: 101 mg/Nm3}], outcome: fail}
    - {given: {<<: *dust_1, fuel: natural_gas, kind: other_appliance, appliance_type: direct_heater, drying_use: none},
       with: [{kind: stack_test, oxygen: 3 %, nox: 90 mg/Nm3}], outcome: review}
    - {given: {<<: *dust_1, fuel: heating_oil, thermal_input: 4 MW}, outcome: not_applicable}

- id: next-dust-limit
  like: air-limits/next-limit
  title: {fr: Prochaine valeur limite en poussières, en: Next dust limit}
  clause: "6.2.4, 6.2.5, 6.2.6"
  binds_from: order_start
  parameters: *parameters
  tables: *tables
  let: *lets
  examples:
    - {given: &dust_next_1 {fuel: heavy_fuel_oil, thermal_input: 5 MW, boiler_house.permit_date: 1990-01-01,
       boiler_house.commissioning_date: 1990-06-01, commissioning_date: 1990-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, as_of: 2024-06-30,
       with: [{kind: stack_test, oxygen: 3 %, dust: 30 mg/Nm3}], outcome: pass}
    - {given: *dust_next_1, as_of: 2024-06-30, with: [{kind: stack_test, oxygen: 3 %, dust: 30.3 mg/Nm3}],
       outcome: fail}
    - {given: {<<: *dust_next_1, fuel: heavy_fuel_oil}, as_of: 2025-01-01, outcome: not_applicable}
