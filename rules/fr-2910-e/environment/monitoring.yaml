- id: monitoring-programme
  title: {fr: Programme de surveillance des émissions, en: Emission monitoring programme}
  clause: art. 74
  subject: boiler_house
  require: emission_monitoring_programme
  requirement:
    fr: L'exploitant suit ses rejets dans l'air et dans l'eau selon un programme de surveillance.
    en: The operator follows its emissions to air and water under a monitoring programme.
  remedy:
    fr: Écrire le programme (polluants, points, fréquences) et enregistrer ses résultats.
    en: Write the programme (pollutants, points, frequencies) and record its results.
  verify: {fr: Lire le programme et ses derniers résultats., en: Read the programme and its last results.}
  examples:
    - {given: {emission_monitoring_programme: true}, outcome: pass}
    - {given: {emission_monitoring_programme: false}, outcome: fail}

- id: emission-measurement
  like: air-monitoring/measurement
  clause: art. 76, art. 80
  applies: emits_under_order
  exempt: {fr: Cet appareil fait moins de 1 MW., en: This appliance is under 1 MW.}
  parameters: {first_delay: 4 months}
  tables:
    # By [pledged under 500 h][burns a 2910-B fuel][plant input].
    intervals: {true: 5 years, false: {true: 1 year, false: {"< 5 MW": 3 years, "< 20 MW": 2 years, else: 1 year}}}
    most_hours: {"< 20 MW": 1500 h, else: 500 h}
  let:
    interval: intervals[keeps_pledge][boiler_house.burns_b1_fuel][order_input]
    # Annex I spares an existing plant the first measurement of article 74.II.
    first_due: commissioning_date + first_delay if held_as_new else order_start + interval
    # Under 500 h a year, the ordinary interval cannot hold the hours that call for a measurement.
    too_recent_to_count: >-
      not stated(hours_since_emission_measurement) and last_emission_measurement != never
      and today <= last_emission_measurement + intervals[false][boiler_house.burns_b1_fuel][order_input]
    within_hours: not keeps_pledge or too_recent_to_count or hours_since_emission_measurement <= most_hours[order_input]
  requirement:
    fr: >-
      Un organisme agréé mesure les rejets dans les {first_delay} de la mise en service, puis chaque année à partir de
      20 MW ou avec un combustible de la rubrique 2910-B. Un appareil engagé à moins de 500 h par an l'est toutes les
      500 h (1 500 h sous 20 MW) et au moins tous les cinq ans.
    en: >-
      An approved body measures the emissions within {first_delay} of commissioning, then yearly from 20 MW or on a
      2910-B fuel. An appliance pledged to under 500 h a year is measured every 500 h (1,500 h under 20 MW) and at least
      every five years.
  examples:
    - {given: &measured {boiler_house.name: H, fuel: natural_gas, thermal_input: 20 MW, annual_operating_hours: 499 h,
       under_500_hours_pledge: false, last_emission_measurement: 2025-06-30}, outcome: pass}
    - {given: {<<: *measured, last_emission_measurement: 2025-06-29}, outcome: fail}
    - {given: {<<: *measured, thermal_input: 19 MW, last_emission_measurement: 2024-06-30}, outcome: pass}
    - {given: {<<: *measured, fuel: biomass, boiler_house.clean_biomass: false, thermal_input: 3 MW,
       last_emission_measurement: 2025-06-29}, outcome: fail}
    - {given: {<<: *measured, under_500_hours_pledge: true}, outcome: pass}
    - {given: {<<: *measured, under_500_hours_pledge: true, last_emission_measurement: 2025-06-29}, outcome: unknown}
    - {given: &rare {<<: *measured, under_500_hours_pledge: true, last_emission_measurement: 2021-06-30,
       hours_since_emission_measurement: 500 h}, outcome: pass}
    - {given: {<<: *rare, hours_since_emission_measurement: 501 h}, outcome: fail}
    - {given: {<<: *rare, last_emission_measurement: 2021-06-29}, outcome: fail}
    - {given: {<<: *measured, last_emission_measurement: never, commissioning_date: 2026-03-01}, outcome: pass}
    - {given: {<<: *measured, last_emission_measurement: never, commissioning_date: 2026-02-27}, outcome: fail}
    - {given: {<<: *measured, thermal_input: 0.9 MW}, outcome: not_applicable}

- id: continuous-measurement
  title: {fr: Mesure en continu des polluants, en: Continuous measurement of pollutants}
  clause: art. 78
  subject: combustion_appliance
  applies: watched_continuously
  exempt:
    fr: L'installation fait moins de 20 MW, ou l'appareil fait moins de 1 MW ou est engagé à moins de 500 h par an.
    en: The plant is under 20 MW, or the appliance is under 1 MW or pledged to under 500 h a year.
  let:
    no_so2: >-
      has_sulphur_limit and not is_machine and "so2" in flue_gas_treatment and "so2" not in continuous_measurements
    no_nox: not nox_sampled_instead and "nox" not in continuous_measurements
    no_co: not is_machine and not boiler_before_2002 and "co" not in continuous_measurements
    no_dust: >-
      has_dust_limit and not boiler_before_2002 and "dust" not in continuous_measurements and not (boiler_before_2010
      and "dust_estimate" in continuous_measurements)
    may_be_spared: >-
      (emission_family == "heater" and permitted_before_2010) or (first_fuel == "biomass" and not (no_nox or no_co or
      no_dust)) or (may_predate_2002 and not (no_nox and treats_nox) and (not no_so2 or first_fuel == "biomass"))
    lacking:
      value: labels(so2=established(no_so2), nox=established(no_nox), co=established(no_co), dust=established(no_dust))
      choices: {so2: {fr: SO2, en: SO2}, nox: {fr: NOx, en: NOx}, co: {fr: CO, en: CO}, dust: {fr: poussières,
        en: dust}}
  review:
    fr: >-
      Polluants non mesurés en continu : {lacking}. S'agit-il d'un four industriel d'avant novembre 2010, d'une
      chaudière dont la demande précède le 31 juillet 2002, ou d'une biomasse dont le SO2 ne peut dépasser la valeur limite ?
    en: >-
      Pollutants not measured continuously: {lacking}. Is this an industrial furnace from before November 2010, a boiler
      applied for before 31 July 2002, or biomass whose SO2 cannot exceed the limit?
  finding: {fr: "Polluants non mesurés en continu : {lacking}.", en: "Pollutants not measured continuously: {lacking}."}
  require: not (no_so2 or no_nox or no_dust or no_co) or (may_be_spared and judgement)
  requirement:
    fr: >-
      À partir de 20 MW, les NOx, le CO, le SO2 et les poussières sont mesurés en continu, sauf dispense tenant à
      l'appareil, à son âge ou à son combustible.
    en: >-
      From 20 MW, NOx, CO, SO2 and dust are measured continuously, unless the appliance, its age or its fuel spares it.
  remedy: {fr: "Mesurer en continu : {lacking}.", en: "Measure continuously: {lacking}."}
  verify: {fr: Voir la baie d'analyse et ses enregistrements., en: See the analysers and their records.}
  examples:
    - {given: &large {fuel: natural_gas, thermal_input: 20 MW, annual_operating_hours: 4000 h,
       flue_gas_treatment: [none], boiler_house.permit_date: 2020-01-01, boiler_house.commissioning_date: 2020-01-01,
       commissioning_date: 2020-01-01, continuous_measurements: [nox, co]}, outcome: pass}
    - {given: {<<: *large, continuous_measurements: [nox]}, outcome: fail}
    - {given: {<<: *large, continuous_measurements: [co]}, outcome: fail}
    - {given: {<<: *large, fuel: biomass}, outcome: fail}
    - {given: {<<: *large, fuel: biomass, continuous_measurements: [nox, co, dust]}, outcome: pass}
    - {given: {<<: *large, fuel: coal, flue_gas_treatment: [so2], continuous_measurements: [nox, co, dust]},
       outcome: fail}
    - {given: {<<: *large, fuel: biomass, flue_gas_treatment: [so2], continuous_measurements: [nox, co, dust]},
       outcome: review}
    - {given: {<<: *large, boiler_house.permit_date: 2002-07-30, boiler_house.commissioning_date: 2002-07-30,
       commissioning_date: 2002-07-30, continuous_measurements: [none]}, outcome: pass}
    - {given: {<<: *large, boiler_house.permit_date: 2002-07-31, boiler_house.commissioning_date: 2002-07-31,
       commissioning_date: 2003-11-27, continuous_measurements: [none]}, outcome: review}
    - {given: {<<: *large, boiler_house.permit_date: 2002-07-31, boiler_house.commissioning_date: 2003-11-28,
       commissioning_date: 2003-11-28, continuous_measurements: [none]}, outcome: fail}
    - {given: {<<: *large, boiler_house.permit_date: 2010-10-31, boiler_house.commissioning_date: 2010-10-31,
       commissioning_date: 2010-10-31, fuel: biomass, continuous_measurements: [nox, co, dust_estimate]}, outcome: pass}
    - {given: {<<: *large, kind: other_appliance, appliance_type: engine, continuous_measurements: [none]},
       outcome: pass}
    - {given: {<<: *large, thermal_input: 19 MW}, outcome: not_applicable}

- id: self-monitoring
  title: {fr: Mesures tenant lieu de mesure en continu, en: Measurements in place of continuous ones}
  clause: art. 78
  subject: combustion_appliance
  applies: watched_continuously and (samples_nox or samples_so2)
  exempt:
    fr: Aucune mesure ne tient lieu de mesure en continu sur cet appareil.
    en: No measurement stands in for a continuous one on this appliance.
  parameters: {quarter: 3 months, half_year: 6 months}
  let:
    samples_nox: nox_sampled_instead and "nox" not in continuous_measurements
    samples_so2: has_sulphur_limit and "so2" not in continuous_measurements
    due:
      value: >-
        since(last_self_monitoring, commissioning_date) + (quarter if samples_nox and not small_boiler_before_2010 else
        half_year)
      label: {fr: Échéance de la mesure, en: Measurement due}
  due: due
  require: today <= due
  requirement:
    fr: >-
      Faute de mesure en continu, les NOx sont mesurés chaque trimestre (chaque semestre pour une chaudière de moins de
      10 MW d'avant novembre 2010), et le SO2 chaque semestre.
    en: >-
      Where they are not measured continuously, NOx are measured every quarter (every six months for a boiler under 10
      MW from before November 2010), and SO2 every six months.
  remedy:
    fr: Faire ces mesures, ou obtenir du préfet une autre méthode de suivi.
    en: Make those measurements, or have the prefect allow another method.
  verify: {fr: Lire les résultats de l'année., en: Read the year's results.}
  examples:
    - {given: &old {fuel: natural_gas, thermal_input: 20 MW, annual_operating_hours: 4000 h,
       flue_gas_treatment: [none], boiler_house.permit_date: 2000-01-01, boiler_house.commissioning_date: 2000-01-01,
       commissioning_date: 2000-01-01, continuous_measurements: [none], last_self_monitoring: 2026-03-31},
       outcome: pass}
    - {given: {<<: *old, last_self_monitoring: 2026-03-29}, outcome: fail}
    - {given: {<<: *old, last_self_monitoring: never}, outcome: fail}
    - {given: &wood {<<: *old, fuel: biomass, continuous_measurements: [nox], last_self_monitoring: 2025-12-31},
       outcome: pass}
    - {given: {<<: *wood, last_self_monitoring: 2025-12-29}, outcome: fail}
    - {given: {<<: *old, continuous_measurements: [nox]}, outcome: not_applicable}

- id: continuous-parameters
  like: air-monitoring/parameters
  clause: art. 79
  applies: watched_continuously and measures_continuously
  exempt:
    fr: Aucune mesure en continu d'un polluant n'est exigée ou faite.
    en: No pollutant has to be, or is, measured continuously.
  require: all_measured or (is_machine and judgement)
  review:
    fr: Le préfet a-t-il admis, pour ce moteur ou cette turbine, le suivi d'autres paramètres ?
    en: Has the prefect allowed other parameters to be followed for this engine or turbine?
  requirement:
    fr: >-
      Une mesure en continu s'accompagne de celles du débit, de l'oxygène, de la température, de la pression et, si
      l'échantillon n'est pas séché, de la vapeur d'eau.
    en: >-
      A continuous measurement goes with those of flow, oxygen, temperature, pressure and, unless the sample is dried,
      water vapour.
  examples:
    - {given: &watched {boiler_house.name: H, thermal_input: 20 MW, annual_operating_hours: 4000 h, sample_dried: true,
       continuous_measurements: [nox, flow, oxygen, temperature, pressure]}, outcome: pass}
    - {given: {<<: *watched, sample_dried: false}, outcome: fail}
    - {given: {<<: *watched, continuous_measurements: [nox, oxygen, temperature, pressure]}, outcome: fail}
    - {given: {<<: *watched, kind: other_appliance, appliance_type: engine, sample_dried: false}, outcome: review}
    - {given: {<<: *watched, continuous_measurements: [none]}, outcome: not_applicable}

- {id: analyser-quality, like: air-monitoring/analyser-quality, clause: art. 83}
- {id: analyser-test, like: air-monitoring/analyser-test, clause: art. 83}
