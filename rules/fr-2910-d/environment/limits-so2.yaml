# The keys of `limits`, whose cells are in mg/Nm3, are explained in _shared/emissions/air-limits.yaml.
- id: so2-limit
  like: air-limits/limit
  title: {fr: Valeur limite en SO2, en: SO2 limit}
  clause: "6.2.4, 6.2.5, 6.2.6"
  binds_from: order_start
  severity: major
  check_point: true
  tables: &tables
    limits:
      boiler:     # the last fuel of each row is LPG
        I: {biomass: 225, coal: 1100, heavy_fuel_oil: 1700, else: 5}
        II: {biomass: 200, coal: {else: {"< 2018-12-20": 1100, else: 400}}, heavy_fuel_oil: 350, else: 5}
        else: {biomass: 200, coal: 1100, heavy_fuel_oil: 350, else: 5}
      turbine: {I: {heavy_fuel_oil: 550, else: 15}, else: {heavy_fuel_oil: 120, else: 15}}
      else: {I: {heavy_fuel_oil: 565, else: 15}, else: {heavy_fuel_oil: 120, else: 15}}     # engines
  let: &lets
    measured: '"so2"'
    spared: outside_limits
    may_go_unmeasured: first_fuel == "biomass"
  examples:
    - {given: &so2_1 {fuel: biomass, thermal_input: 4 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, so2: 200 mg/Nm3}], outcome: pass}
    - {given: *so2_1, with: [{kind: stack_test, oxygen: 6 %, so2: 201 mg/Nm3}], outcome: fail}
    - {given: &so2_2 {<<: *so2_1, fuel: heavy_fuel_oil, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01}, with: [{kind: stack_test,
       oxygen: 3 %, so2: 1700 mg/Nm3}], outcome: pass}
    - {given: *so2_2, with: [{kind: stack_test, oxygen: 3 %, so2: 1701 mg/Nm3}], outcome: fail}
    - {given: &so2_3 {<<: *so2_1, fuel: lpg}, with: [{kind: stack_test, oxygen: 3 %, so2: 5 mg/Nm3}], outcome: pass}
    - {given: *so2_3, with: [{kind: stack_test, oxygen: 3 %, so2: 5.05 mg/Nm3}], outcome: fail}
    - {given: *so2_1, with: [{kind: stack_test, oxygen: 6 %, nox: 200 mg/Nm3}], outcome: review}
    - {given: {<<: *so2_1, fuel: coal}, with: [{kind: stack_test, oxygen: 6 %, nox: 200 mg/Nm3}], outcome: unknown}
    - {given: {<<: *so2_1, fuel: natural_gas}, outcome: not_applicable}

- id: next-so2-limit
  like: air-limits/next-limit
  title: {fr: Prochaine valeur limite en SO2, en: Next SO2 limit}
  clause: "6.2.4, 6.2.5, 6.2.6"
  binds_from: order_start
  tables: *tables
  let: *lets
  examples:
    - {given: &so2_next_1 {fuel: heavy_fuel_oil, thermal_input: 4 MW, boiler_house.permit_date: 1990-01-01,
       boiler_house.commissioning_date: 1990-06-01, commissioning_date: 1990-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 3 %, so2: 350 mg/Nm3}], outcome: pass}
    - {given: *so2_next_1, with: [{kind: stack_test, oxygen: 3 %, so2: 351 mg/Nm3}], outcome: fail}
    - {given: {<<: *so2_next_1, fuel: natural_gas}, outcome: not_applicable}
