# The keys of `limits`, whose cells are in mg/Nm3, are explained in _shared/emissions/air-limits.yaml.
- id: co-limit
  like: air-limits/limit
  title: {fr: Valeur limite en CO, en: CO limit}
  clause: art. 57, 58, 59, 60, 61
  tables: &tables
    limits:
      boiler:
        else:
          biomass: {"< 20 MW": 250, else: 200}
          coal: {"< 20 MW": 200, else: {else: {else: {pulverised: 100, else: 200}}}}
          biogas: 250
          else: 100
      engine: {else: {natural_gas: 100, biogas: 450, else: 250}}
      else: {else: {biogas: 300, else: 100}}     # turbines
  let: &lets
    measured: '"co"'
    spared: outside_limits or (spared_if_new and judgement)
    is_small: order_input < smaller_plant or (order_input <= smaller_plant and plant_runs_rarely)
    special_case: '"pulverised" if pulverised_coal else "usual"'
  examples:
    - {given: &co_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, co: 200 mg/Nm3}], outcome: pass}
    - {given: *co_1, with: [{kind: stack_test, oxygen: 6 %, co: 201 mg/Nm3}], outcome: fail}
    - {given: &co_2 {<<: *co_1, fuel: coal, pulverised_coal: true}, with: [{kind: stack_test, oxygen: 6 %,
       co: 100 mg/Nm3}], outcome: pass}
    - {given: *co_2, with: [{kind: stack_test, oxygen: 6 %, co: 101 mg/Nm3}], outcome: fail}
    - {given: &co_3 {<<: *co_1, fuel: biogas, thermal_input: 3 MW, kind: other_appliance, appliance_type: engine},
       with: [{kind: stack_test, oxygen: 15 %, co: 450 mg/Nm3}], outcome: pass}
    - {given: *co_3, with: [{kind: stack_test, oxygen: 15 %, co: 451 mg/Nm3}], outcome: fail}
    - {given: {<<: *co_1, fuel: natural_gas, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01}, as_of: 2024-12-31,
       outcome: not_applicable}

- id: next-co-limit
  like: air-limits/next-limit
  title: {fr: Prochaine valeur limite en CO, en: Next CO limit}
  clause: art. 57, 58, 59, 60, 61
  tables: *tables
  let: *lets
  examples:
    - {given: &co_next_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, as_of: 2024-06-30,
       with: [{kind: stack_test, oxygen: 6 %, co: 200 mg/Nm3}], outcome: pass}
    - {given: *co_next_1, as_of: 2024-06-30, with: [{kind: stack_test, oxygen: 6 %, co: 201 mg/Nm3}], outcome: fail}
    - {given: {<<: *co_next_1, fuel: biomass}, outcome: not_applicable}
