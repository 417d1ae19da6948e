# The keys of `limits`, whose cells are in mg/Nm3, are explained in _shared/emissions/air-limits.yaml.
- id: nox-limit
  like: air-limits/limit
  title: {fr: Valeur limite en NOx, en: NOx limit}
  clause: "6.2.4, 6.2.5, 6.2.6"
  binds_from: order_start
  severity: major
  check_point: true
  parameters: &parameters {few_hours: 1500 h, old_engines: 2006-05-18, rare_engines_step: 2028-12-21}
  tables: &tables
    limits:
      boiler:
        I:
          biomass: {else: {"< 2014-01-01": 750, else: 525}}
          coal: {else: {"< 1998-01-01": 825, else: 550}}
          heating_oil: {else: {"< 1998-01-01": 225, else: {else: {few_hours: 200, else: 150}}}}
          heavy_fuel_oil:
            "< 10 MW": {"< 1998-01-01": 600, else: 550}
            else: {"< 1998-01-01": 600, "< 2014-01-01": {fire_tube: 550, else: 500}, else: {fire_tube: 550, else: 450}}
          natural_gas:
            "< 10 MW": {"< 1998-01-01": 225, "< 2014-01-01": 150, else: 100}
            else: {"< 1998-01-01": {fire_tube: 225, else: 150}, "< 2014-01-01": {fire_tube: 150, else: 120}, else: 100}
          else: {else: {"< 1998-01-01": 225, else: 150}}     # LPG
        II:
          biomass: {"< 5 MW": 500, else: {"< 2018-12-20": 500, else: 300}}
          coal: {"< 5 MW": {"< 2018-12-20": 550, else: 500}, else: {"< 2018-12-20": 550, else: 300}}
          heavy_fuel_oil:
            "< 10 MW": {"< 2018-12-20": 550, else: 300}
            else: {"< 2018-12-20": {fire_tube: 550, else: 450}, else: 300}
          natural_gas: 100
          else: 150     # heating oil, LPG
        else:
          biomass: 650
          coal: 550
          heating_oil: {else: {else: {else: {few_hours: 200, else: 150}}}}
          heavy_fuel_oil: {"< 10 MW": 550, else: {else: {fire_tube: 550, else: 500}}}
          natural_gas: {"< 10 MW": 150, else: {else: {fire_tube: 150, else: 120}}}
          else: 150     # LPG
      turbine:
        I:
          heating_oil, heavy_fuel_oil: {else: {"< 2014-01-01": 200, else: 120}}
          natural_gas:
            else: {"< 2014-01-01": {else: {gas_grid: 300, else: 150}}, else: {else: {gas_grid: 300, else: 50}}}
          else:     # LPG
            else:
              "< 2014-01-01": {else: {gas_grid: 300, else: 150}}
              "< 2018-12-20": {else: {gas_grid: 300, else: 75}}
              else: {else: {gas_grid: 300, else: 50}}
        else:
          heating_oil, heavy_fuel_oil: {else: {"< 2014-01-01": 200, "< 2018-12-20": 120, else: 75}}
          natural_gas: {else: {"< 2014-01-01": 150, else: 50}}
          else: {else: {"< 2014-01-01": 150, else: 75}}     # LPG
      engine:
        I:
          heating_oil, heavy_fuel_oil:
            else:
              "< 2014-01-01": {pilot_injection: 750, else: {rare_use: 750, else: 450}}
              else: {pilot_injection: {rare_use: 750, else: 450}, else: {rare_use: 750, else: 225}}
          natural_gas: {else: {"< 2014-01-01": {pilot_injection: 190, else: 130}, else: 100}}
          else: {else: {"< 2014-01-01": {pilot_injection: 190, else: 130}, "< 2018-12-20": 190, else: 100}}     # LPG
        else:
          heating_oil:
            "< 5 MW": &small_oil_engine
              "< 2014-01-01": {pilot_injection: 750, else: {before_2006: 450, else: 250}}
              "< 2018-12-20": {pilot_injection: 450, else: {before_2006: 450, else: 225}}
              else: {pilot_injection: 225, else: 190}
            else:
              "< 2014-01-01": {pilot_injection: 750, else: {before_2006: 450, else: 190}}
              "< 2018-12-20": {pilot_injection: 450, else: {before_2006: 450, else: 190}}
              else: {pilot_injection: 225, else: 190}
          heavy_fuel_oil:
            "< 5 MW": *small_oil_engine
            else:
              "< 2014-01-01": {pilot_injection: 750, else: {before_2006: 450, else: 225}}
              "< 2018-12-20": {pilot_injection: 450, else: {before_2006: 450, else: 225}}
              else: {pilot_injection: 225, else: 190}
          natural_gas:
            else: {"< 2014-01-01": {pilot_injection: 190, else: 130}, else: {pilot_injection: 190, else: 95}}
          else: 190     # LPG
      heater:
        else:
          heating_oil, heavy_fuel_oil: {else: {"< 1998-01-01": 600, else: 350}}
          biomass, coal: {else: {"< 2018-12-20": 650, else: 400}}
          else: {else: {"< 1998-01-01": 400, else: 300}}
  let: &lets
    measured: '"nox"'
    spared: outside_limits
    # Footnote (8) of the engines turns on the declaration, which may come before the reform for a new plant too.
    declared_before_reform: >-
      not held_as_new or (boiler_house.permit_date < order_start <= boiler_house.commissioning_date and not added_later)
    special_case: >-
      ("rare_use" if held_as_rare and declared_before_reform and on_day < rare_engines_step else "before_2006" if
      commissioning_date < old_engines else "usual") if emission_family == "engine" else "gas_grid" if drives_gas_grid
      and on_day < second_step else "few_hours" if annual_operating_hours < few_hours else "usual"
  examples:
    - {given: &nox_1 {fuel: natural_gas, thermal_input: 4 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 3 %, nox: 100 mg/Nm3}], outcome: pass}
    - {given: *nox_1, with: [{kind: stack_test, oxygen: 3 %, nox: 101 mg/Nm3}], outcome: fail}
    - {given: &nox_2 {<<: *nox_1, fuel: natural_gas}, with: [{kind: stack_test, oxygen: 12 %, nox: 50 mg/Nm3}],
       outcome: pass}
    - {given: *nox_2, with: [{kind: stack_test, oxygen: 12 %, nox: 51 mg/Nm3}], outcome: fail}
    - {given: &nox_3 {<<: *nox_1, thermal_input: 4.9 MW, boiler_house.permit_date: 1990-01-01,
       boiler_house.commissioning_date: 1990-06-01, commissioning_date: 1990-06-01}, as_of: 2029-12-31,
       with: [{kind: stack_test, oxygen: 3 %, nox: 225 mg/Nm3}], outcome: pass}
    - {given: *nox_3, as_of: 2029-12-31, with: [{kind: stack_test, oxygen: 3 %, nox: 226 mg/Nm3}], outcome: fail}
    - {given: &nox_4 {<<: *nox_1, thermal_input: 4.9 MW, boiler_house.permit_date: 1990-01-01,
       boiler_house.commissioning_date: 1990-06-01, commissioning_date: 1990-06-01}, as_of: 2030-01-01,
       with: [{kind: stack_test, oxygen: 3 %, nox: 150 mg/Nm3}], outcome: pass}
    - {given: *nox_4, as_of: 2030-01-01, with: [{kind: stack_test, oxygen: 3 %, nox: 151 mg/Nm3}], outcome: fail}
    - {given: &nox_5 {<<: *nox_1, thermal_input: 10 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01, design: fire_tube},
       with: [{kind: stack_test, oxygen: 3 %, nox: 150 mg/Nm3}], outcome: pass}
    - {given: *nox_5, with: [{kind: stack_test, oxygen: 3 %, nox: 151 mg/Nm3}], outcome: fail}
    - {given: &nox_6 {<<: *nox_1, thermal_input: 10 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01, design: water_tube},
       with: [{kind: stack_test, oxygen: 3 %, nox: 120 mg/Nm3}], outcome: pass}
    - {given: *nox_6, with: [{kind: stack_test, oxygen: 3 %, nox: 121 mg/Nm3}], outcome: fail}
    - {given: &nox_7 {<<: *nox_1, fuel: biomass, thermal_input: 5 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01}, as_of: 2024-12-31,
       with: [{kind: stack_test, oxygen: 6 %, nox: 750 mg/Nm3}], outcome: pass}
    - {given: *nox_7, as_of: 2024-12-31, with: [{kind: stack_test, oxygen: 6 %, nox: 751 mg/Nm3}], outcome: fail}
    - {given: &nox_8 {<<: *nox_1, fuel: biomass, thermal_input: 5 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01}, as_of: 2025-01-01,
       with: [{kind: stack_test, oxygen: 6 %, nox: 650 mg/Nm3}], outcome: pass}
    - {given: *nox_8, as_of: 2025-01-01, with: [{kind: stack_test, oxygen: 6 %, nox: 651 mg/Nm3}], outcome: fail}
    - {given: &nox_9 {<<: *nox_1, fuel: heating_oil, thermal_input: 6 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01, annual_operating_hours: 1499 h},
       with: [{kind: stack_test, oxygen: 3 %, nox: 200 mg/Nm3}], outcome: pass}
    - {given: *nox_9, with: [{kind: stack_test, oxygen: 3 %, nox: 201 mg/Nm3}], outcome: fail}
    - {given: &nox_10 {<<: *nox_1, thermal_input: 6 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2016-01-01}, with: [{kind: stack_test,
       oxygen: 3 %, nox: 100 mg/Nm3}], outcome: pass}
    - {given: *nox_10, with: [{kind: stack_test, oxygen: 3 %, nox: 101 mg/Nm3}], outcome: review}
    - {given: *nox_10, with: [{kind: stack_test, oxygen: 3 %, nox: 151 mg/Nm3}], outcome: fail}
    - {given: &nox_11 {<<: *nox_1, thermal_input: 6 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2018-12-20}, with: [{kind: stack_test,
       oxygen: 3 %, nox: 100 mg/Nm3}], outcome: pass}
    - {given: *nox_11, with: [{kind: stack_test, oxygen: 3 %, nox: 101 mg/Nm3}], outcome: fail}
    - {given: &nox_12 {<<: *nox_1, fuel: natural_gas_heating_oil}, with: [{kind: stack_test, oxygen: 3 %,
       nox: 100 mg/Nm3, fuel: natural_gas}], outcome: review}
    - {given: *nox_12, with: [{kind: stack_test, oxygen: 3 %, nox: 101 mg/Nm3, fuel: natural_gas}], outcome: fail}
    - {given: &nox_13 {<<: *nox_1, fuel: natural_gas_heating_oil}, with: [{kind: stack_test, oxygen: 3 %,
       nox: 150 mg/Nm3, fuel: heating_oil}], outcome: review}
    - {given: *nox_13, with: [{kind: stack_test, oxygen: 3 %, nox: 151 mg/Nm3, fuel: heating_oil}], outcome: fail}
    - {given: &nox_14 {<<: *nox_1, fuel: heating_oil, thermal_input: 3 MW, boiler_house.permit_date: 2015-01-01,
       boiler_house.commissioning_date: 2015-06-01, commissioning_date: 2015-06-01, kind: other_appliance,
       appliance_type: engine, boiler_house.annual_operating_hours: 499 h, annual_operating_hours: 499 h,
       under_500_hours_pledge: false}, as_of: 2028-12-20, with: [{kind: stack_test, oxygen: 15 %, nox: 750 mg/Nm3}],
       outcome: pass}
    - {given: *nox_14, as_of: 2028-12-20, with: [{kind: stack_test, oxygen: 15 %, nox: 751 mg/Nm3}], outcome: fail}
    - {given: &nox_15 {<<: *nox_1, fuel: heating_oil, thermal_input: 3 MW, boiler_house.permit_date: 2015-01-01,
       boiler_house.commissioning_date: 2015-06-01, commissioning_date: 2015-06-01, kind: other_appliance,
       appliance_type: engine, boiler_house.annual_operating_hours: 499 h, annual_operating_hours: 499 h,
       under_500_hours_pledge: false}, as_of: 2028-12-21, with: [{kind: stack_test, oxygen: 15 %, nox: 225 mg/Nm3}],
       outcome: pass}
    - {given: *nox_15, as_of: 2028-12-21, with: [{kind: stack_test, oxygen: 15 %, nox: 226 mg/Nm3}], outcome: fail}
    - {given: &declared_early {<<: *nox_14, boiler_house.permit_date: 2018-12-19,
       boiler_house.commissioning_date: 2019-06-01, commissioning_date: 2019-06-01}, with: &smoky [{kind: stack_test,
       oxygen: 15 %, nox: 750 mg/Nm3}], outcome: pass}
    - {given: {<<: *declared_early, boiler_house.permit_date: 2018-12-20}, with: *smoky, outcome: fail}
    - {given: {<<: *nox_14, commissioning_date: 2019-06-01}, with: *smoky, outcome: fail}
    - {given: {<<: *nox_3, last_fuel_change: 2018-12-20}, with: &old_burner [{kind: stack_test, oxygen: 3 %,
       nox: 101 mg/Nm3}], outcome: fail}
    - {given: {<<: *nox_3, last_fuel_change: never}, with: *old_burner, outcome: pass}
    - {given: &nox_16 {<<: *nox_1, thermal_input: 6 MW, kind: other_appliance, appliance_type: turbine},
       with: [{kind: stack_test, oxygen: 15 %, nox: 50 mg/Nm3}], outcome: pass}
    - {given: *nox_16, with: [{kind: stack_test, oxygen: 15 %, nox: 50.5 mg/Nm3}], outcome: fail}
    - {given: &nox_17 {<<: *nox_1, fuel: lpg, thermal_input: 3 MW, kind: other_appliance,
       appliance_type: direct_heater, drying_use: none}, with: [{kind: stack_test, oxygen: 3 %, nox: 300 mg/Nm3}],
       outcome: pass}
    - {given: *nox_17, with: [{kind: stack_test, oxygen: 3 %, nox: 301 mg/Nm3}], outcome: fail}
    - {given: {<<: *nox_1, thermal_input: 2 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01}, as_of: 2029-12-31,
       outcome: not_applicable}
    - {given: {<<: *nox_1, thermal_input: 0.9 MW}, outcome: not_applicable}
    - {given: {<<: *nox_1, fuel: heating_oil, thermal_input: 3 MW, kind: other_appliance, appliance_type: engine,
       boiler_house.annual_operating_hours: 499 h, annual_operating_hours: 499 h, under_500_hours_pledge: true,
       standby_use: power_backup}, outcome: not_applicable}

- id: next-nox-limit
  like: air-limits/next-limit
  title: {fr: Prochaine valeur limite en NOx, en: Next NOx limit}
  clause: "6.2.4, 6.2.5, 6.2.6"
  binds_from: order_start
  parameters: *parameters
  tables: *tables
  let:
    <<: *lets
    # Footnotes (8) of the engines' table I and (5) of the turbines' expire.
    relief_expires: drives_gas_grid
    on_day: >-
      next_step_day if is_small or not plant_runs_rarely else rare_engines_step if emission_family == "engine" and
      declared_before_reform and dirtiest_fuel in ["heating_oil", "heavy_fuel_oil"] else second_step if drives_gas_grid
      else next_step_day
  examples:
    - {given: &nox_next_1 {fuel: natural_gas, thermal_input: 4 MW, boiler_house.permit_date: 1990-01-01,
       boiler_house.commissioning_date: 1990-06-01, commissioning_date: 1990-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 3 %, nox: 150 mg/Nm3}], outcome: pass}
    - {given: *nox_next_1, with: [{kind: stack_test, oxygen: 3 %, nox: 151 mg/Nm3}], outcome: fail}
    - {given: &nox_next_2 {<<: *nox_next_1, thermal_input: 1.5 MW, boiler_house.permit_date: 2015-01-01,
       boiler_house.commissioning_date: 2015-06-01, commissioning_date: 2015-06-01}, with: [{kind: stack_test,
       oxygen: 3 %, nox: 150 mg/Nm3}], outcome: pass}
    - {given: *nox_next_2, with: [{kind: stack_test, oxygen: 3 %, nox: 151 mg/Nm3}], outcome: fail}
    - {given: &nox_next_3 {<<: *nox_next_1, fuel: heating_oil, thermal_input: 3 MW,
       boiler_house.permit_date: 2015-01-01, boiler_house.commissioning_date: 2015-06-01,
       commissioning_date: 2015-06-01, kind: other_appliance, appliance_type: engine,
       boiler_house.annual_operating_hours: 499 h, annual_operating_hours: 499 h, under_500_hours_pledge: false},
       with: [{kind: stack_test, oxygen: 15 %, nox: 225 mg/Nm3}], outcome: pass}
    - {given: *nox_next_3, with: [{kind: stack_test, oxygen: 15 %, nox: 226 mg/Nm3}], outcome: fail}
    - {given: {<<: *nox_next_1, thermal_input: 5 MW}, outcome: not_applicable}
    - {given: {<<: *nox_next_1, boiler_house.permit_date: 2005-01-01, boiler_house.commissioning_date: 2005-06-01,
       commissioning_date: 2005-06-01}, outcome: not_applicable}     # 150 in both tables
    - {given: {<<: *nox_next_1, boiler_house.permit_date: 2020-01-01, boiler_house.commissioning_date: 2020-06-01,
       commissioning_date: 2020-06-01}, outcome: not_applicable}
