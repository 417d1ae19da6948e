- id: continuous-parameters
  like: air-monitoring/parameters
  clause: art. 30
  applies: emission_family != "heater"
  exempt: &heater
    fr: L'arrêté ne vise pas les générateurs de chaleur directe (article 3).
    en: The order does not cover direct heaters (article 3).
  parameters: {largest: 100 MW, old_boilers: 2002-07-31, in_service_by: 2003-11-27, quarter: 3 months}
  let:
    no_flow: false
    is_old_boiler: >-
      emission_family == "boiler" and not held_as_new and thermal_input < largest and not treats_flue_gas and
      (boiler_house.permit_date < old_boilers or commissioning_date <= in_service_by)
    # The plant's dates and input may not be those of the boiler.
    is_surely_old: commissioning_date < old_boilers and boiler_house.input_from_15_mw < largest
  require: >-
    all_measured or (is_machine and thermal_input < largest and judgement) or (is_old_boiler and last_self_monitoring +
    quarter >= today and (is_surely_old or judgement))
  review:
    fr: >-
      Ces paramètres ne sont pas tous mesurés en continu. Une dispense joue-t-elle : chaudière de moins de {largest}
      autorisée ou demandée avant le {old_boilers}, appareil d'urgence mesuré chaque année, moteur ou turbine suivi autrement avec
      l'accord du préfet ?
    en: >-
      Not all those parameters are measured continuously. Does a relief apply: a boiler under {largest} authorised
      or applied for before {old_boilers}, an emergency appliance measured yearly, an engine or turbine followed otherwise with the
      prefect's consent?
  requirement:
    fr: >-
      L'oxygène, la température, la pression et, si l'échantillon n'est pas séché, la vapeur d'eau des fumées sont
      mesurés en continu ; chaque trimestre pour certaines chaudières anciennes.
    en: >-
      The oxygen, temperature, pressure and, unless the sample is dried, water vapour of the flue gas are measured
      continuously; every quarter for some old boilers.
  examples:
    - {given: &watched {thermal_input: 60 MW, boiler_house.permit_date: 2010-01-01,
       boiler_house.commissioning_date: 2010-01-01, commissioning_date: 2010-01-01, sample_dried: true,
       continuous_measurements: [oxygen, temperature, pressure]}, outcome: pass}
    - {given: {<<: *watched, sample_dried: false}, outcome: fail}
    - {given: {<<: *watched, continuous_measurements: [oxygen, temperature]}, outcome: fail}
    - {given: &old {<<: *watched, boiler_house.permit_date: 2002-07-30, boiler_house.commissioning_date: 2002-07-30,
       commissioning_date: 2002-07-30, flue_gas_treatment: [none], continuous_measurements: [none],
       last_self_monitoring: 2026-03-31}, outcome: pass}
    - {given: {<<: *old, last_self_monitoring: 2026-03-29}, outcome: fail}
    - {given: {<<: *old, thermal_input: 100 MW}, outcome: fail}
    - {given: &later {<<: *old, boiler_house.permit_date: 2003-01-10, boiler_house.commissioning_date: 2003-11-27,
       commissioning_date: 2003-11-27}, outcome: review}
    - {given: {<<: *later, commissioning_date: 2003-11-28}, outcome: fail}
    - {given: &dryer {kind: other_appliance, appliance_type: direct_heater}, outcome: not_applicable}
    - {given: {<<: *watched, kind: other_appliance, appliance_type: engine, sample_dried: false}, outcome: review}

- {id: analyser-quality, like: air-monitoring/analyser-quality, clause: art. 31.I}
- {id: analyser-test, like: air-monitoring/analyser-test, clause: art. 31.I}

- id: emission-measurement
  like: air-monitoring/measurement
  clause: art. 31.II
  applies: emission_family != "heater"
  exempt: *heater
  parameters: {interval: 1 year}
  let:
    first_due: commissioning_date + interval
  require: today <= due
  requirement:
    fr: Un organisme agréé mesure les rejets dans l'air au moins une fois par an.
    en: An approved body measures the emissions to air at least once a year.
  examples:
    - {given: {last_emission_measurement: 2025-06-30}, outcome: pass}
    - {given: {last_emission_measurement: 2025-06-29}, outcome: fail}
    - {given: {last_emission_measurement: never, commissioning_date: 2025-06-29}, outcome: fail}
    - {given: *dryer, outcome: not_applicable}
