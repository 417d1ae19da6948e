parameters: {water_clauses_input: 4 MW}

derived:
  boiler_house:
    # Annex II, A.III.
    small_and_old: cohort == "before_1998" and total_input < water_clauses_input
    discharges_water: waste_water_outlet != "none"
    # Without an analysis, point 5.9 reports the lack; where it asks for none, the limits are checked if there is one.
    has_water_results: >-
      discharges_water and (stated(last_waste_water_analysis) or not (standby_plant or cohort == "before_1998")) and
      last_waste_water_analysis != never
    spreads_ash: burns_solid and ash_spread_yearly > 0
  combustion_appliance:
    # Article 1, then points 1.4 and 1.4.2.
    under_air_rules: emits_under_order and first_fuel != "biogas"
    outside_limits: first_fuel == "biogas" or spared_as_standby
    limit_clause:
      value: emission_family
      choices:
        boiler: {fr: point 6.2.4, en: point 6.2.4}
        turbine: {fr: point 6.2.5, en: point 6.2.5}
        engine: {fr: point 6.2.5, en: point 6.2.5}
        heater: {fr: point 6.2.6, en: point 6.2.6}
