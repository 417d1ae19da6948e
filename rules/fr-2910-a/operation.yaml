# The order leaves accident prevention to the prefect; these are its only clauses on safe operation.
- {id: fuel-register, like: boiler-operation/fuel-register, clause: art. 4}

- id: prefectoral-safety-terms
  title: {fr: Prescriptions préfectorales sur les risques accidentels, en: Prefectoral terms on accident hazards}
  clause: art. 6.VI
  subject: boiler_house
  review:
    fr: >-
      L'arrêté ministériel ne fixe ni détection, ni coupure du gaz, ni moyens de secours, et rien de cela n'est vérifié
      ici. Les prescriptions de l'arrêté préfectoral sur les risques accidentels sont-elles respectées ?
    en: >-
      The ministerial order sets no detection, gas shut-off or fire equipment, and none of that is checked here. Are the
      prefectoral order's terms on accident hazards met?
  requirement:
    fr: >-
      L'installation respecte les prescriptions sur les risques d'incendie, d'explosion et toxiques que fixe son arrêté
      préfectoral.
    en: The plant meets the terms on fire, explosion and toxic hazards that its prefectoral order sets.
  verify:
    fr: Pointer chaque prescription de l'arrêté préfectoral, ou en faire un recueil à passer par --rules.
    en: Tick off each term of the prefectoral order, or write it as a pack to pass with --rules.
  examples:
    - given: {commissioning_date: 1990-01-01}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 36 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 14 MW}
      as_of: 2018-12-20
      in_context: true
      outcome: review
    - given: {commissioning_date: 1990-01-01}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 35 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 14 MW}
      as_of: 2018-12-20
      in_context: true
      outcome: not_applicable
    - given: {}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 35 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 15 MW}
      as_of: 2018-12-20
      in_context: true
      outcome: not_applicable

- {id: start-stop-instructions, like: boiler-instructions/start-stop-instructions, clause: art. 14}

- id: log-book
  like: boiler-instructions/log-book
  clause: art. 38
  require: >-
    "identity" in log_book_topics and "pollution" in log_book_topics and "heat_use" in log_book_topics and "results" in
    log_book_topics and "incidents" in log_book_topics and "consumption" in log_book_topics and log_book_kept_six_years
    and operating_hours_recorded
  requirement:
    fr: >-
      Un livret à jour identifie l'installation, décrit l'usage de la chaleur et les mesures contre la pollution, et
      garde six ans de résultats, d'incidents, de consommations et d'heures d'exploitation.
    en: >-
      A current log book identifies the plant, describes the use of heat and the measures against pollution, and keeps
      six years of results, incidents, consumption and operating hours.
  remedy:
    fr: Compléter le livret et conserver ses relevés six ans.
    en: Complete the log book and keep its records for six years.
  examples:
    - given:
        log_book_kept_six_years: true
        operating_hours_recorded: true
        log_book_topics: [identity, pollution, heat_use, results, incidents, consumption]
      outcome: pass
    - given:
        log_book_kept_six_years: false
        operating_hours_recorded: true
        log_book_topics: [identity, pollution, heat_use, results, incidents, consumption]
      outcome: fail
    - given:
        log_book_kept_six_years: true
        operating_hours_recorded: false
        log_book_topics: [identity, pollution, heat_use, results, incidents, consumption]
      outcome: fail
    - given:
        log_book_kept_six_years: true
        operating_hours_recorded: true
        log_book_topics: [identity, pollution, heat_use, results, incidents]
      outcome: fail
    - given:
        log_book_kept_six_years: true
        operating_hours_recorded: true
        log_book_topics: [pollution, heat_use, results, incidents, consumption]
      outcome: fail

- {id: maintenance-instruction, like: boiler-instructions/maintenance-instruction, clause: art. 38}
