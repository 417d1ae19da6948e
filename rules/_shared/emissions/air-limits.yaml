# Limits to air under the two 2910 orders. A pack gives `measured` (the fact), `spared`, and its table `limits`, read by
# [family of appliance][table of the order][fuel][plant input][date of the plant][build][special case], in mg/Nm3.
# Where the order can be read two ways, `judgement` makes the limit a range: a result outside it is settled all the same.
- &limit
  id: limit
  subject: combustion_appliance
  parameters:
    table_unit: 1 mg/Nm3
    air_oxygen: 21 %
    smaller_plant: 2 MW
    larger_plant: 5 MW
    recent_plants: 2014-01-01
    first_step: 2025-01-01
    second_step: 2030-01-01
    solid_heaters_step: 2023-01-01
  tables:
    # The dashes and missing columns of the tables, by [pollutant][family][table][fuel].
    has_limit:
      nox: true
      co: {heater: false, else: {I: false, else: true}}
      so2: {heater: false, else: {else: {"natural_gas, heating_oil": false, else: true}}}
      dust: {heater: true, else: {else: {"biomass, coal, heavy_fuel_oil": true, else: false}}}
  let: &lets
    pollutant:
      value: measured
      choices:
        nox: {fr: NOx, en: NOx}
        co: {fr: CO, en: CO}
        so2: {fr: SO2, en: SO2}
        dust: {fr: poussières, en: dust}
    filing_date: plant_cohort_date
    on_day: today
    is_small: order_input <= smaller_plant
    limit_date: order_start if held_as_new else commissioning_date if added_later and judgement else filing_date
    held_as_rare: plant_runs_rarely or (keeps_pledge and judgement)
    step_day: >-
      second_step if is_small else (solid_heaters_step if fires_solid else order_start) if emission_family == "heater"
      else first_step if order_input >= larger_plant else second_step
    rare_step: '"none" if is_small and on_day < second_step else "I"'
    usual_step: >-
      "II" if held_as_new else ("none" if is_small else "I") if on_day < step_day else "III" if is_small or limit_date <
      recent_plants else "II"
    step:
      value: >-
        ("I" if held_as_new or on_day >= step_day else "none") if emission_family == "heater" else rare_step if
        held_as_rare else usual_step
      label: {fr: Valeurs applicables, en: Values that apply}
      choices:
        none: {fr: aucune, en: none}
        I: {fr: celles de 2018 (tableau I), en: those of 2018 (table I)}
        II:
          fr: celles des installations nouvelles ou postérieures à 2013
          en: those of plants that are new or from after 2013
        III: {fr: celles de 2025 ou 2030 pour les installations anciennes, en: those of 2025 or 2030 for older plants}
    special_case: '"usual"'
    first_limited: has_limit[pollutant][emission_family][step][first_fuel]
    second_limited: is_dual_fuel and has_limit[pollutant][emission_family][step][second_fuel]
    is_limited: >-
      emits_under_order and not fuel_has_no_row and not spared and step != "none" and (first_limited or second_limited)
    first_limit: >-
      limits[emission_family][step][first_fuel][order_input][limit_date][build_case][special_case] * table_unit
    second_limit: >-
      limits[emission_family][step][second_fuel][order_input][limit_date][build_case][special_case] * table_unit
    first_test: latest_test(self, pollutant, first_fuel, second_fuel)
    second_test: latest_test(self, pollutant, second_fuel, first_fuel)
    first_result: >-
      concentration(first_test, pollutant) * ((air_oxygen - reference_oxygen) / (air_oxygen - first_test.oxygen))
    second_result: >-
      concentration(second_test, pollutant) * ((air_oxygen - reference_oxygen) / (air_oxygen - second_test.oxygen))
    second_measured: is_dual_fuel and has_result(self, pollutant, second_fuel, first_fuel)
    may_go_unmeasured: false
    left_unmeasured: >-
      may_go_unmeasured and established(has_result(self, "nox", first_fuel, second_fuel) and not has_result(self,
      pollutant, first_fuel, second_fuel))
    first_left_out: left_unmeasured or (second_measured and not has_result(self, pollutant, first_fuel, second_fuel))
    # What the finding shows: the fuel at fault, or else the usual one.
    shows_second: established(second_limited and (not first_limited or first_left_out or second_result > second_limit))
    fuel_shown: second_fuel if shows_second else first_fuel
    test: second_test if shows_second else first_test
    test_day: test.test_date
    correction: &correction
      value: (air_oxygen - reference_oxygen) / (air_oxygen - test.oxygen)
      label: {fr: Facteur de correction en oxygène, en: Oxygen correction factor}
    result:
      value: concentration(test, pollutant) * correction
      unit: mg/Nm3
      label: {fr: Résultat à l'oxygène de référence, en: Result at reference oxygen}
    limit:
      value: second_limit if shows_second else first_limit
      unit: mg/Nm3
      label: {fr: Valeur limite, en: Limit}
    open_points:
      value: >-
        labels(later=established(added_later and not held_as_new), rare=established(keeps_pledge and not
        plant_runs_rarely), fuel=established(is_dual_fuel and (first_left_out or not second_measured)),
        standby=established(spared_as_standby), hours=established(hours_in_doubt),
        filing=established(filing_in_doubt), unmeasured=established(left_unmeasured))
      choices:
        filing:
          fr: l'installation relève de la valeur antérieure si sa demande précède le 27 novembre 2002
          en: the plant comes under the earlier value if it was applied for before 27 November 2002
        unmeasured:
          fr: >-
            ce polluant n'a pas été mesuré, ce que le point 6.3 II admet pour le SO2 d'une biomasse exclusivement
            ligneuse, hors déchets, et pour les poussières du gaz et du fioul domestique
          en: >-
            this pollutant was not measured, which point 6.3 II allows for the SO2 of purely woody biomass other than
            waste, and for the dust of gas and heating oil
        later:
          fr: plus récent que l'installation, l'appareil peut relever des valeurs de sa propre date
          en: being newer than the plant, the appliance may come under the values of its own date
        rare:
          fr: l'appareil marche moins de 500 h par an, mais pas l'installation
          en: the appliance runs under 500 h a year, but the plant does not
        fuel:
          fr: >-
            un seul des deux combustibles a été mesuré, ce qui ne suffit que s'il est le plus polluant ou si l'autre ne
            sert qu'en cas de coupure de gaz
          en: >-
            only one of the two fuels was measured, which is enough only if it is the dirtier or if the other serves
            only when the gas is cut off
        standby:
          fr: la dispense des appareils de secours (article 56) ne vise pas en principe une installation existante
          en: the relief for standby appliances (article 56) does not in principle cover an existing plant
        hours:
          fr: >-
            la valeur relevée pour 1 500 h par an dépend de la moyenne sur cinq ans ou des heures de toute
            l'installation
          en: the higher value for 1,500 h a year depends on the five-year mean or on the whole plant's hours
    hours_in_doubt: false
    filing_in_doubt: false
  applies: is_limited
  exempt:
    fr: L'arrêté ne fixe pas de valeur limite en {pollutant} pour cet appareil à cette date.
    en: The order sets no {pollutant} limit for this appliance on that day.
  require: >-
    (not first_limited or (judgement if first_left_out else first_result <= first_limit)) and (not second_limited or
    (second_result <= second_limit if second_measured else judgement))
  review:
    fr: "La valeur limite ({limit}) est-elle respectée ? Reste à apprécier : {open_points}."
    en: "Is the limit ({limit}) met? Left to judge: {open_points}."
  requirement:
    fr: >-
      Ramenée à l'oxygène de référence, chaque série de mesures respecte la valeur limite fixée selon l'appareil, le
      combustible, la puissance, l'âge et les heures de marche de l'installation.
    en: >-
      Corrected to reference oxygen, each series of measurements meets the limit set by the appliance, the fuel, and the
      plant's input, age and hours.
  finding:
    fr: >-
      La concentration en {pollutant} atteint {result} à {reference_oxygen} d'O2, pour une valeur limite de {limit}
      ({limit_clause}). Combustible : {fuel_shown}. Date de la mesure : {test_day}.
    en: >-
      The concentration of {pollutant} is {result} at {reference_oxygen} O2, against a limit of {limit}
      ({limit_clause}). Fuel: {fuel_shown}. Date of the test: {test_day}.
  remedy:
    fr: >-
      Ramener le rejet en {pollutant} sous la valeur limite ({limit}), le prouver par une nouvelle mesure et garder le
      relevé des actions menées.
    en: >-
      Bring the {pollutant} emission under the limit ({limit}), prove it by a new test and keep a record of what was
      done.
  verify:
    fr: Lire chaque série dans le rapport de mesure, sans retrancher l'incertitude.
    en: Read each series in the test report, without taking off the uncertainty.

# The same comparison, made on the day of the next change.
- <<: *limit
  id: next-limit
  severity: advice
  on_request: true
  let:
    <<: *lets
    takes_step: not held_as_new and (emission_family == "heater" or not plant_runs_rarely)
    next_step_day: >-
      step_day if takes_step else second_step if is_small and plant_runs_rarely and emission_family != "heater" else
      order_start
    on_day: next_step_day
    # Many cells of table I are carried over: nothing then falls due.
    first_kept: >-
      not first_limited or (has_limit[pollutant][emission_family]["I"][first_fuel] and first_limit >=
      limits[emission_family]["I"][first_fuel][order_input][limit_date][build_case][special_case] * table_unit)
    second_kept: >-
      not second_limited or (has_limit[pollutant][emission_family]["I"][second_fuel] and second_limit >=
      limits[emission_family]["I"][second_fuel][order_input][limit_date][build_case][special_case] * table_unit)
    relief_expires: false
    is_carried_over: >-
      takes_step and not is_small and emission_family != "heater" and not relief_expires and first_kept and second_kept
  applies: today < on_day and is_limited and not established(is_carried_over)
  exempt: {fr: Aucune nouvelle valeur limite n'est prévue., en: No new limit is to come.}
  requirement:
    fr: À sa prochaine échéance, l'arrêté fixe une valeur limite nouvelle ou plus basse, que le rejet devra respecter.
    en: At its next step the order sets a new or lower limit, which the emission will have to meet.
  finding:
    fr: >-
      Valeur limite en {pollutant} à compter du {on_day} : {limit} ({limit_clause}). Le dernier résultat, {result} à
      {reference_oxygen} d'O2, la dépasserait. Combustible : {fuel_shown}. Date de la mesure : {test_day}.
    en: >-
      Limit for {pollutant} from {on_day}: {limit} ({limit_clause}). The last result, {result} at {reference_oxygen} O2,
      would exceed it. Fuel: {fuel_shown}. Date of the test: {test_day}.
  remedy:
    fr: Prévoir avant le {on_day} le réglage ou les travaux qui ramèneront le rejet sous cette valeur ({limit}).
    en: Plan before {on_day} the adjustment or the works that will bring the emission under that limit ({limit}).
  due: on_day
  outlook:
    fr: "{limit} à {reference_oxygen} d'O2 ; dernier résultat : {result}"
    en: "{limit} at {reference_oxygen} O2; last result: {result}"

# A pollutant with one limit. A pack gives `measured`, `spared`, `is_concerned` and `limit`.
- id: single-limit
  subject: combustion_appliance
  parameters: {air_oxygen: 21 %}
  let:
    limit_date: order_start if held_as_new else commissioning_date if added_later and judgement else plant_cohort_date
    tested_fuel: dirtiest_fuel
    untested_fuel: cleaner_fuel
    test: latest_test(self, measured, tested_fuel, untested_fuel)
    test_day: test.test_date
    correction: *correction
    corrected: concentration(test, measured) * correction
    result:
      value: corrected
      unit: mg/Nm3
      label: {fr: Résultat à l'oxygène de référence, en: Result at reference oxygen}
    limit_shown:
      value: limit
      unit: mg/Nm3
      label: {fr: Valeur limite, en: Limit}
  applies: emits_under_order and is_concerned and not spared
  on_request: true
  exempt: {fr: Cette valeur limite ne vise pas cet appareil., en: That limit does not cover this appliance.}
  require: result <= limit_shown
  review:
    fr: >-
      La valeur limite ({limit_shown}) dépend de la lecture de l'arrêté : date et puissance de l'appareil ou de
      l'installation, dispense d'un appareil de secours. Est-elle respectée ?
    en: >-
      The limit ({limit_shown}) depends on how the order is read: the date and input of the appliance or of the plant,
      the relief for a standby appliance. Is it met?
  finding:
    fr: >-
      La concentration atteint {result} à {reference_oxygen} d'O2, pour une valeur limite de {limit_shown}.
      Date de la mesure : {test_day}.
    en: >-
      The concentration is {result} at {reference_oxygen} O2, against a limit of {limit_shown}.
      Date of the test: {test_day}.
  remedy:
    fr: >-
      Ramener le rejet sous la valeur limite ({limit_shown}), le prouver par une nouvelle mesure et garder le relevé des
      actions menées.
    en: Bring the emission under the limit ({limit_shown}), prove it by a new test and keep a record of what was done.
  verify:
    fr: Lire chaque série dans le rapport de mesure, sans retrancher l'incertitude.
    en: Read each series in the test report, without taking off the uncertainty.
