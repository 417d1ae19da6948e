- id: efficiency-instruments
  title: {fr: Appareils de contrôle de la chaudière, en: The boiler's instruments}
  clause: R. 224-26, R. 224-27
  subject: boiler
  applies: under_efficiency_rules
  exempt:
    fr: La puissance nominale n'est pas comprise entre {smallest_output} et {largest_output}.
    en: The rated output is not between {smallest_output} and {largest_output}.
  parameters: {medium: 2 MW, large: 10 MW}
  let:
    in_regular_use: standby_use == "none"
    no_flue_thermometer: '"flue_temperature" not in efficiency_instruments'
    no_analyser: >-
      "continuous_analyser" not in efficiency_instruments and ("gas_analyser" not in efficiency_instruments or
      (rated_output > large and in_regular_use))
    no_tester: in_regular_use and "combustion_tester" not in efficiency_instruments
    no_draught: >-
      in_regular_use and not pressurised_furnace and "draught_recorder" not in efficiency_instruments and
      ("draught_gauge" not in efficiency_instruments or rated_output >= medium)
    no_load: >-
      in_regular_use and "flow_meter" not in efficiency_instruments and ("load_indicator" not in efficiency_instruments
      or rated_output >= medium)
    no_pressure: >-
      in_regular_use and fluid == "steam" and rated_output > medium and "steam_pressure_recorder" not in
      efficiency_instruments
    no_temperature: >-
      in_regular_use and "fluid_temperature_recorder" not in efficiency_instruments and ("fluid_thermometer" not in
      efficiency_instruments or rated_output > medium)
    lacking:
      value: >-
        labels(flue=no_flue_thermometer, analyser=no_analyser, tester=no_tester, draught=no_draught, load=no_load,
        pressure=no_pressure, temperature=no_temperature)
      choices:
        flue: {fr: température des fumées, en: flue gas temperature}
        analyser:
          fr: analyseur de CO2 ou d'O2 (en continu au-delà de 10 MW)
          en: CO2 or O2 analyser (continuous over 10 MW)
        tester: {fr: mesure du CO ou de l'indice de noircissement, en: CO or smoke number tester}
        draught: {fr: déprimomètre (enregistreur dès 2 MW), en: draught gauge (a recorder from 2 MW)}
        load: {fr: indicateur d'allure (de débit dès 2 MW), en: firing rate indicator (a flow meter from 2 MW)}
        pressure: {fr: enregistreur de pression de vapeur, en: steam pressure recorder}
        temperature:
          fr: température du fluide (enregistrée au-delà de 2 MW)
          en: fluid temperature (recorded over 2 MW)
  require: not (no_flue_thermometer or no_analyser or no_tester or no_draught or no_load or no_pressure or no_temperature)
  requirement:
    fr: >-
      L'exploitant dispose des appareils de contrôle qu'appelle la puissance de la chaudière ; une chaudière de secours
      n'exige que la température des fumées et un analyseur.
    en: >-
      The operator has the instruments that the boiler's output calls for; a standby boiler needs only the flue gas
      temperature and an analyser.
  finding: {fr: "Il manque : {lacking}.", en: "Lacking: {lacking}."}
  remedy: {fr: "S'équiper de ce qui manque : {lacking}.", en: "Obtain what is lacking: {lacking}."}
  verify: {fr: Se faire montrer chaque appareil en marche., en: Have each instrument shown working.}
  examples:
    - given: &small
        useful_output: 1.9 MW
        boiler_house.boilers_networked: false
        fluid: steam
        standby_use: none
        pressurised_furnace: false
        efficiency_instruments:
          [flue_temperature, gas_analyser, combustion_tester, draught_gauge, load_indicator, fluid_thermometer]
      outcome: pass
    - {given: {<<: *small, useful_output: 2 MW}, outcome: fail}
    - given: &large
        <<: *small
        useful_output: 10 MW
        pressurised_furnace: true
        efficiency_instruments:
          [flue_temperature, gas_analyser, combustion_tester, flow_meter, steam_pressure_recorder,
           fluid_temperature_recorder]
      outcome: pass
    - {given: {<<: *large, useful_output: 10.1 MW}, outcome: fail}
    - {given: {<<: *large, pressurised_furnace: false}, outcome: fail}
    - {given: {<<: *large, standby_use: boiler_backup, efficiency_instruments: [flue_temperature, gas_analyser]},
       outcome: pass}
    - {given: {<<: *large, standby_use: boiler_backup, efficiency_instruments: [gas_analyser]}, outcome: fail}
    - {given: {<<: *small, useful_output: 400 kW}, outcome: not_applicable}
