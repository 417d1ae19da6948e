# The keys of `limits`, whose cells are in mg/Nm3, are explained in _shared/emissions/air-limits.yaml.
- id: dust-limit
  like: air-limits/limit
  title: {fr: Valeur limite en poussières, en: Dust limit}
  clause: art. 57, 58, 59, 60, 61
  parameters: &parameters {air_plan_input: 10 MW}
  tables: &tables
    limits:
      boiler:
        I:
          heavy_fuel_oil:
            "< 20 MW": {"< 1998-01-01": {else: {air_plan: 50, else: 100}}, else: 50}
            else: {"< 2010-11-01": 50, else: 30}
          else: {"< 20 MW": 50, else: {"< 2010-11-01": 50, else: 30}}     # solid fuels, as below
        II:
          heavy_fuel_oil: {"< 5 MW": 50, else: {"< 2018-12-20": 30, else: 20}}
          else: {"< 5 MW": 50, "< 20 MW": {"< 2018-12-20": 50, else: 30}, else: {"< 2018-12-20": 30, else: 20}}
        else: {heavy_fuel_oil: {"< 5 MW": 50, else: 30}, else: {"< 20 MW": 50, else: 30}}
      turbine: {I: 20, else: {else: {"< 5 MW": 20, else: 10}}}
      engine:
        I: 40
        II: {else: {"< 5 MW": 20, "< 20 MW": {"< 2018-12-20": 20, else: 10}, else: 10}}
        else: {else: {"< 20 MW": 20, else: 10}}
      heater:
        else:
          biomass, coal: {else: {"< 2018-12-20": 50, else: 30}}
          else: {else: {"< 2014-01-01": 50, else: 30}}
  let: &lets
    measured: '"dust"'
    spared: outside_limits or (spared_if_new and judgement)
    is_small: order_input < smaller_plant or (order_input <= smaller_plant and plant_runs_rarely)
    special_case: '"air_plan" if order_input > air_plan_input and boiler_house.within_air_plan else "usual"'
  examples:
    - {given: &dust_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, dust: 20 mg/Nm3}], outcome: pass}
    - {given: *dust_1, with: [{kind: stack_test, oxygen: 6 %, dust: 20.2 mg/Nm3}], outcome: fail}
    - {given: &dust_2 {<<: *dust_1, thermal_input: 19 MW}, with: [{kind: stack_test, oxygen: 6 %, dust: 30 mg/Nm3}],
       outcome: pass}
    - {given: *dust_2, with: [{kind: stack_test, oxygen: 6 %, dust: 30.3 mg/Nm3}], outcome: fail}
    - {given: &dust_3 {<<: *dust_1, boiler_house.permit_date: 2005-01-01, boiler_house.commissioning_date: 2005-06-01,
       commissioning_date: 2005-06-01}, with: [{kind: stack_test, oxygen: 6 %, dust: 30 mg/Nm3}], outcome: pass}
    - {given: *dust_3, with: [{kind: stack_test, oxygen: 6 %, dust: 30.3 mg/Nm3}], outcome: fail}
    - {given: {<<: *dust_1, fuel: natural_gas}, outcome: not_applicable}

- id: next-dust-limit
  like: air-limits/next-limit
  title: {fr: Prochaine valeur limite en poussières, en: Next dust limit}
  clause: art. 57, 58, 59, 60, 61
  parameters: *parameters
  tables: *tables
  let: *lets
  examples:
    - {given: &dust_next_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, as_of: 2024-06-30,
       with: [{kind: stack_test, oxygen: 6 %, dust: 30 mg/Nm3}], outcome: pass}
    - {given: *dust_next_1, as_of: 2024-06-30, with: [{kind: stack_test, oxygen: 6 %, dust: 30.3 mg/Nm3}],
       outcome: fail}
    - {given: {<<: *dust_next_1, fuel: biomass}, outcome: not_applicable}
