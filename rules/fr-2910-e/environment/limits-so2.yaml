# The keys of `limits`, whose cells are in mg/Nm3, are explained in _shared/emissions/air-limits.yaml.
- id: so2-limit
  like: air-limits/limit
  title: {fr: Valeur limite en SO2, en: SO2 limit}
  clause: art. 57, 58, 59, 60, 61
  tables: &tables
    limits:
      boiler:     # the last fuel of each table is LPG
        I:
          biomass: {"< 20 MW": 225, else: 200}
          coal: {"< 20 MW": 1100, else: {"< 2010-11-01": 1100, else: 850}}
          heavy_fuel_oil: {"< 20 MW": 1700, else: {"< 2010-11-01": 1700, else: 850}}
          biogas: {"< 20 MW": 200, else: 170}
          else: 5
        II:
          biomass: 200
          coal: {"< 20 MW": {"< 2018-12-20": 1100, else: 400}, else: 400}
          heavy_fuel_oil: 350
          biogas: {else: {"< 2018-12-20": 170, else: 100}}
          else: 5
        else: {biomass: 200, coal: {"< 20 MW": 1100, else: 400}, heavy_fuel_oil: 350, biogas: 170, else: 5}
      else:     # turbines and engines
        I: {heavy_fuel_oil: 565, biogas: 60, else: 15}
        II: {heavy_fuel_oil: 120, biogas: 40, else: 15}
        else: {heavy_fuel_oil: 120, biogas: 60, else: 15}
  let: &lets
    measured: '"so2"'
    spared: outside_limits or (spared_if_new and judgement)
    is_small: order_input < smaller_plant or (order_input <= smaller_plant and plant_runs_rarely)
  examples:
    - {given: &so2_1 {fuel: biogas, thermal_input: 3 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 3 %, so2: 100 mg/Nm3}], outcome: pass}
    - {given: *so2_1, with: [{kind: stack_test, oxygen: 3 %, so2: 101 mg/Nm3}], outcome: fail}
    - {given: &so2_2 {<<: *so2_1, fuel: coal, thermal_input: 20 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01}, as_of: 2024-12-31,
       with: [{kind: stack_test, oxygen: 6 %, so2: 1100 mg/Nm3}], outcome: pass}
    - {given: *so2_2, as_of: 2024-12-31, with: [{kind: stack_test, oxygen: 6 %, so2: 1101 mg/Nm3}], outcome: fail}
    - {given: &so2_3 {<<: *so2_1, fuel: coal, thermal_input: 20 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01}, as_of: 2025-01-01,
       with: [{kind: stack_test, oxygen: 6 %, so2: 400 mg/Nm3}], outcome: pass}
    - {given: *so2_3, as_of: 2025-01-01, with: [{kind: stack_test, oxygen: 6 %, so2: 401 mg/Nm3}], outcome: fail}
    - {given: {<<: *so2_1, fuel: natural_gas, thermal_input: 20 MW}, outcome: not_applicable}

- id: next-so2-limit
  like: air-limits/next-limit
  title: {fr: Prochaine valeur limite en SO2, en: Next SO2 limit}
  clause: art. 57, 58, 59, 60, 61
  tables: *tables
  let: *lets
  examples:
    - {given: &so2_next_1 {fuel: biogas, thermal_input: 3 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 3 %, so2: 170 mg/Nm3}], outcome: pass}
    - {given: *so2_next_1, with: [{kind: stack_test, oxygen: 3 %, so2: 171 mg/Nm3}], outcome: fail}
    - {given: {<<: *so2_next_1, boiler_house.permit_date: 2020-01-01, boiler_house.commissioning_date: 2020-06-01,
       commissioning_date: 2020-06-01}, outcome: not_applicable}
