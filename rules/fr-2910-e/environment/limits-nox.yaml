# The keys of `limits`, whose cells are in mg/Nm3, are explained in _shared/emissions/air-limits.yaml.
- id: nox-limit
  like: air-limits/limit
  title: {fr: Valeur limite en NOx, en: NOx limit}
  clause: art. 57, 58, 59, 60, 61
  parameters: &parameters {few_hours: 1500 h, old_engines: 2006-05-18, last_early_filing: 2002-11-26}
  tables: &tables
    limits:
      boiler:
        I:
          biomass:
            "< 20 MW": {"< 2014-01-01": 750, else: 525}
            else: {"< 2002-11-27": {else: {few_hours: 450, else: 400}}, else: 400}
          coal: {"< 20 MW": {"< 1998-01-01": 825, else: 550}, else: {else: {fire_tube: 550, else: 450}}}
          heating_oil:
            "< 20 MW":
              "< 1998-01-01": {else: {few_hours: 300, else: 225}}
              "< 2002-11-27": {else: {few_hours: 300, else: 150}}
              else: 150
            else: {"< 2002-11-27": {else: {few_hours: 300, else: 150}}, else: 150}
          heavy_fuel_oil:
            "< 10 MW": {"< 1998-01-01": 600, else: 550}
            "< 20 MW": {"< 1998-01-01": 600, "< 2014-01-01": {fire_tube: 550, else: 500}, else: {fire_tube: 550,
              else: 450}}
            else: {else: {fire_tube: 550, else: 450}}
          natural_gas:
            "< 10 MW": {"< 2014-01-01": 150, else: 100}
            "< 20 MW": {"< 1998-01-01": {fire_tube: 225, else: 150}, "< 2014-01-01": {fire_tube: 150, else: 100},
              else: 100}
            else: {"< 2010-11-01": 120, else: 100}
          lpg: {"< 20 MW": {"< 1998-01-01": 225, else: 150}, else: {"< 2002-11-27": 300, else: 150}}
          else: {else: {"< 2002-11-27": 300, else: 200}}     # biogas
        II:
          biomass:
            "< 5 MW": {"< 2018-12-20": 525, else: 500}
            "< 20 MW": {"< 2018-12-20": 525, else: 300}
            else: {"< 2018-12-20": 400, else: 300}
          coal:
            "< 5 MW": {"< 2018-12-20": 550, else: 500}
            "< 20 MW": {"< 2018-12-20": 550, else: 300}
            else: {"< 2018-12-20": {fire_tube: 550, else: 450}, else: 300}
          heavy_fuel_oil:
            "< 10 MW": {"< 2018-12-20": 550, else: 300}
            else: {"< 2018-12-20": {fire_tube: 550, else: 450}, else: 300}
          heating_oil, lpg: 150
          natural_gas: 100
          else: 200     # biogas
        else:
          biomass: {"< 20 MW": 650, else: {"< 2002-11-27": {else: {few_hours: 450, else: 400}}, else: 400}}
          coal: {"< 20 MW": 550, else: {else: {fire_tube: 550, else: 450}}}
          heating_oil: {else: {else: {else: {few_hours: 200, else: 150}}}}
          heavy_fuel_oil:
            "< 10 MW": 550
            "< 20 MW": {else: {fire_tube: 550, else: 500}}
            else: {else: {fire_tube: 550, else: 450}}
          natural_gas:
            "< 10 MW": 150
            "< 20 MW": {else: {fire_tube: 150, else: 120}}
            else: {"< 2010-11-01": 120, else: 100}
          lpg: 150
          else: 200     # biogas
      turbine:
        I:
          heating_oil:
            "< 20 MW": {"< 2014-01-01": 200, else: 120}
            else: {"< 2002-11-27": {else: {few_hours: 200, else: 120}}, "< 2014-01-01": 120, else: 90}
          heavy_fuel_oil: {"< 20 MW": {"< 2014-01-01": 200, else: 120}, else: {"< 2014-01-01": 200, else: 90}}
          natural_gas: {"< 20 MW": {"< 2014-01-01": 150, else: 50}, else: {"< 2014-01-01": 80, else: 50}}
          lpg: {"< 20 MW": {"< 2014-01-01": 150, else: 75}, else: {"< 2014-01-01": 120, else: 75}}
          else: {"< 20 MW": 150, else: {"< 2014-01-01": 120, else: 75}}     # biogas
        II:
          heating_oil, heavy_fuel_oil:
            "< 20 MW": {"< 2018-12-20": 120, else: 75}
            else: {"< 2018-12-20": 90, else: 75}
          natural_gas: 50
          lpg: 75
          else: {"< 20 MW": {"< 2018-12-20": 150, else: 75}, else: 75}     # biogas
        else:
          heating_oil: {"< 20 MW": 200, else: {"< 2002-11-27": {else: {few_hours: 200, else: 120}}, else: 120}}
          heavy_fuel_oil: 200
          natural_gas: {"< 20 MW": 150, else: 80}
          else: {"< 20 MW": 150, else: 120}     # LPG, biogas
      engine:
        I:
          heating_oil, heavy_fuel_oil:
            "< 20 MW": {"< 2014-01-01": {pilot_injection: 750, else: 450}, else: {pilot_injection: 450, else: 225}}
            else: {"< 2014-01-01": {pilot_injection: 750, else: 225}, else: {pilot_injection: 450, else: 225}}
          natural_gas:
            else: {"< 2014-01-01": {pilot_injection: 190, else: 130}, else: {pilot_injection: 190, else: 100}}
          else:     # LPG, biogas
            "< 20 MW": 190
            else: {"< 2014-01-01": {pilot_injection: 190, else: 130}, else: {pilot_injection: 190, else: 100}}
        II:
          heating_oil:
            "< 5 MW": {"< 2018-12-20": {pilot_injection: 450, else: 225}, else: {pilot_injection: 225, else: 190}}
            else: {"< 2018-12-20": {pilot_injection: 450, else: 190}, else: {pilot_injection: 225, else: 190}}
          heavy_fuel_oil:
            "< 20 MW": {"< 2018-12-20": {pilot_injection: 450, else: 225}, else: {pilot_injection: 225, else: 190}}
            else: {"< 2018-12-20": {pilot_injection: 450, else: 190}, else: {pilot_injection: 225, else: 190}}
          natural_gas: {else: {else: {pilot_injection: 190, else: 95}}}
          else: {"< 20 MW": 190, else: {else: {pilot_injection: 190, else: 100}}}     # LPG, biogas
        else:
          heating_oil:
            "< 5 MW": {else: {pilot_injection: 750, else: {before_2006: 450, else: 250}}}
            "< 20 MW": {else: {pilot_injection: 750, else: {before_2006: 450, else: 190}}}
            else: {else: {pilot_injection: 750, else: {before_2006: 225, else: 190}}}
          heavy_fuel_oil:
            "< 5 MW": {else: {pilot_injection: 750, else: {before_2006: 450, else: 250}}}
            "< 20 MW": {else: {pilot_injection: 750, else: {before_2006: 450, else: 225}}}
            else: {else: {pilot_injection: 750, else: {before_2006: 225, else: 190}}}
          natural_gas: {else: {else: {pilot_injection: 190, else: 130}}}
          else: {"< 20 MW": 190, else: {else: {pilot_injection: 190, else: 130}}}     # LPG, biogas
      heater:
        else:
          heating_oil, heavy_fuel_oil: {else: {"< 1998-01-01": 600, else: 350}}
          biomass, coal: {else: {"< 2018-12-20": 650, else: 400}}
          else: {else: {"< 1998-01-01": 400, else: 300}}
  let: &lets
    measured: '"nox"'
    spared: outside_limits or (spared_if_new and judgement)
    is_small: order_input < smaller_plant or (order_input <= smaller_plant and plant_runs_rarely)
    filing_in_doubt: >-
      emission_family == "boiler" and plant_cohort_date > last_early_filing and boiler_house.commissioning_date <=
      in_service_by_2003
    filing_date: last_early_filing if filing_in_doubt and judgement else plant_cohort_date
    hours_in_doubt: >-
      annual_operating_hours <= few_hours and emission_family != "engine" and not held_as_new and (step != "III" or
      emission_family != "boiler" or boiler_house.annual_operating_hours > few_hours)
    special_case: >-
      ("before_2006" if commissioning_date < old_engines else "usual") if emission_family == "engine" else "few_hours"
      if annual_operating_hours <= few_hours and (not hours_in_doubt or judgement) else "usual"
  examples:
    - {given: &nox_1 {fuel: natural_gas, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 3 %, nox: 100 mg/Nm3}], outcome: pass}
    - {given: *nox_1, with: [{kind: stack_test, oxygen: 3 %, nox: 101 mg/Nm3}], outcome: fail}
    - {given: &nox_2 {<<: *nox_1, boiler_house.permit_date: 2010-10-31, boiler_house.commissioning_date: 2011-06-01,
       commissioning_date: 2011-06-01}, with: [{kind: stack_test, oxygen: 3 %, nox: 120 mg/Nm3}], outcome: pass}
    - {given: *nox_2, with: [{kind: stack_test, oxygen: 3 %, nox: 121 mg/Nm3}], outcome: fail}
    - {given: &nox_3 {<<: *nox_1, boiler_house.permit_date: 2010-11-01, boiler_house.commissioning_date: 2011-06-01,
       commissioning_date: 2011-06-01}, with: [{kind: stack_test, oxygen: 3 %, nox: 100 mg/Nm3}], outcome: pass}
    - {given: *nox_3, with: [{kind: stack_test, oxygen: 3 %, nox: 101 mg/Nm3}], outcome: fail}
    - {given: &nox_4 {<<: *nox_1, fuel: biomass, thermal_input: 25 MW, boiler_house.permit_date: 2015-01-01,
       boiler_house.commissioning_date: 2015-06-01, commissioning_date: 2015-06-01}, with: [{kind: stack_test,
       oxygen: 6 %, nox: 400 mg/Nm3}], outcome: pass}
    - {given: *nox_4, with: [{kind: stack_test, oxygen: 6 %, nox: 401 mg/Nm3}], outcome: fail}
    - {given: &nox_5 {<<: *nox_1, fuel: heating_oil, thermal_input: 25 MW, boiler_house.permit_date: 1990-01-01,
       boiler_house.commissioning_date: 1990-06-01, commissioning_date: 1990-06-01, annual_operating_hours: 1500 h},
       with: [{kind: stack_test, oxygen: 3 %, nox: 150 mg/Nm3}], outcome: pass}
    - {given: *nox_5, with: [{kind: stack_test, oxygen: 3 %, nox: 200 mg/Nm3}], outcome: review}
    - {given: *nox_5, with: [{kind: stack_test, oxygen: 3 %, nox: 201 mg/Nm3}], outcome: fail}
    - {given: &filed_early {<<: *nox_1, fuel: lpg, boiler_house.permit_date: 2003-02-01,
       boiler_house.commissioning_date: 2003-11-27, commissioning_date: 2003-11-27}, as_of: 2024-06-30,
       with: &old_burner [{kind: stack_test, oxygen: 3 %, nox: 300 mg/Nm3}], outcome: review}
    - {given: {<<: *filed_early, boiler_house.commissioning_date: 2003-11-28, commissioning_date: 2003-11-28},
       as_of: 2024-06-30, with: *old_burner, outcome: fail}
    - {given: &nox_6 {<<: *nox_1, thermal_input: 25 MW, kind: other_appliance, appliance_type: engine,
       annual_operating_hours: 72 h, under_500_hours_pledge: true, standby_use: none}, with: [{kind: stack_test,
       oxygen: 15 %, nox: 95 mg/Nm3}], outcome: pass}
    - {given: *nox_6, with: [{kind: stack_test, oxygen: 15 %, nox: 100 mg/Nm3}], outcome: review}
    - {given: *nox_6, with: [{kind: stack_test, oxygen: 15 %, nox: 101 mg/Nm3}], outcome: fail}
    - {given: &nox_7 {<<: *nox_1, thermal_input: 25 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01, kind: other_appliance,
       appliance_type: turbine}, with: [{kind: stack_test, oxygen: 15 %, nox: 80 mg/Nm3}], outcome: pass}
    - {given: *nox_7, with: [{kind: stack_test, oxygen: 15 %, nox: 80.8 mg/Nm3}], outcome: fail}
    - {given: &nox_8 {<<: *nox_1, thermal_input: 25 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01, annual_operating_hours: 72 h,
       under_500_hours_pledge: true, standby_use: boiler_backup}, with: [{kind: stack_test, oxygen: 3 %,
       nox: 120 mg/Nm3}], outcome: pass}
    - {given: *nox_8, with: [{kind: stack_test, oxygen: 3 %, nox: 300 mg/Nm3}], outcome: review}
    - {given: {<<: *nox_1, thermal_input: 25 MW, annual_operating_hours: 72 h, under_500_hours_pledge: true,
       standby_use: boiler_backup}, outcome: not_applicable}

- id: next-nox-limit
  like: air-limits/next-limit
  title: {fr: Prochaine valeur limite en NOx, en: Next NOx limit}
  clause: art. 57, 58, 59, 60, 61
  parameters: *parameters
  tables: *tables
  let: *lets
  examples:
    - {given: &nox_next_1 {fuel: biomass, thermal_input: 10 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, as_of: 2024-06-30,
       with: [{kind: stack_test, oxygen: 6 %, nox: 650 mg/Nm3}], outcome: pass}
    - {given: *nox_next_1, as_of: 2024-06-30, with: [{kind: stack_test, oxygen: 6 %, nox: 651 mg/Nm3}], outcome: fail}
    - {given: {<<: *nox_next_1, fuel: biomass}, outcome: not_applicable}
