# The keys of `limits`, whose cells are in mg/Nm3, are explained in _shared/emissions/air-limits.yaml.
- id: co-limit
  like: air-limits/limit
  title: {fr: Valeur limite en CO, en: CO limit}
  clause: "6.2.4, 6.2.5, 6.2.6"
  binds_from: order_start
  severity: major
  check_point: true
  tables: &tables
    limits:
      boiler: {else: {biomass: 250, coal: 200, else: 100}}
      engine: {else: {natural_gas: 100, else: 250}}
      else: 100     # turbines
  let: &lets
    measured: '"co"'
    spared: outside_limits
  examples:
    - {given: &co_1 {fuel: natural_gas, thermal_input: 4 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 3 %, co: 100 mg/Nm3}], outcome: pass}
    - {given: *co_1, with: [{kind: stack_test, oxygen: 3 %, co: 101 mg/Nm3}], outcome: fail}
    - {given: &co_2 {<<: *co_1, fuel: biomass, thermal_input: 5 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01}, as_of: 2025-01-01,
       with: [{kind: stack_test, oxygen: 6 %, co: 250 mg/Nm3}], outcome: pass}
    - {given: *co_2, as_of: 2025-01-01, with: [{kind: stack_test, oxygen: 6 %, co: 251 mg/Nm3}], outcome: fail}
    - {given: &co_3 {<<: *co_1, fuel: heating_oil, kind: other_appliance, appliance_type: engine},
       with: [{kind: stack_test, oxygen: 15 %, co: 250 mg/Nm3}], outcome: pass}
    - {given: *co_3, with: [{kind: stack_test, oxygen: 15 %, co: 251 mg/Nm3}], outcome: fail}
    - {given: {<<: *co_1, fuel: biomass, thermal_input: 5 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01}, as_of: 2024-12-31,
       outcome: not_applicable}

- id: next-co-limit
  like: air-limits/next-limit
  title: {fr: Prochaine valeur limite en CO, en: Next CO limit}
  clause: "6.2.4, 6.2.5, 6.2.6"
  binds_from: order_start
  tables: *tables
  let: *lets
  examples:
    - {given: &co_next_1 {fuel: natural_gas, thermal_input: 4 MW, boiler_house.permit_date: 1990-01-01,
       boiler_house.commissioning_date: 1990-06-01, commissioning_date: 1990-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 3 %, co: 100 mg/Nm3}], outcome: pass}
    - {given: *co_next_1, with: [{kind: stack_test, oxygen: 3 %, co: 101 mg/Nm3}], outcome: fail}
    - {given: {<<: *co_next_1, boiler_house.annual_operating_hours: 499 h, annual_operating_hours: 499 h,
       under_500_hours_pledge: false}, outcome: not_applicable}
