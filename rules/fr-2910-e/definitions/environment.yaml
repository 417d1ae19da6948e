parameters:
  continuous_from: 20 MW
  small_boiler_input: 10 MW
  cutoff_2002: 2002-07-31
  in_service_by_2003: 2003-11-27
  cutoff_2010: 2010-11-01

derived:
  combustion_appliance:
    # Annex I withholds article 56 from existing plants, yet an inspection report applies its II to one.
    spared_if_new: spared_as_standby and (is_machine or not emergency_only)
    outside_limits: spared_if_new and boiler_house.registration_cohort == "new"
    limit_clause:
      value: emission_family
      choices:
        boiler: {fr: article 58, en: article 58}
        turbine: {fr: article 59, en: article 59}
        engine: {fr: article 60, en: article 60}
        heater: {fr: article 61, en: article 61}

    # Article 78, with 74.III (a pollutant that has no limit is not measured) and 80.
    watched_continuously: emits_under_order and order_input >= continuous_from and not keeps_pledge
    has_sulphur_limit: >-
      emission_family != "heater" and (first_fuel not in ["natural_gas", "heating_oil"] or second_fuel ==
      "heavy_fuel_oil")
    has_dust_limit: emission_family == "heater" or dirtiest_fuel in ["biomass", "coal", "heavy_fuel_oil"]
    permitted_before_2010: >-
      boiler_house.permit_date < cutoff_2010 and (not added_later or commissioning_date < cutoff_2010)
    boiler_before_2010: emission_family == "boiler" and permitted_before_2010
    small_boiler_before_2010: boiler_before_2010 and thermal_input < small_boiler_input
    boiler_before_2002: >-
      emission_family == "boiler" and boiler_house.permit_date < cutoff_2002 and commissioning_date <=
      in_service_by_2003
    # An application from before the cut-off counts too, and its date is not asked.
    may_predate_2002: >-
      emission_family == "boiler" and not boiler_before_2002 and commissioning_date <= in_service_by_2003
    nox_sampled_instead: is_machine or small_boiler_before_2010 or (boiler_before_2002 and not treats_nox)
