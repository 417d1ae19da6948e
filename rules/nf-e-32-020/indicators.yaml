# Indicators on the boiler and on the console.
- id: level-indicators
  title: {fr: Indicateurs de niveau, en: Level indicators}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, indicateurs"}
  subject: boiler
  applies: fluid == "steam"
  exempt: {fr: Ne vise que les générateurs de vapeur., en: Only for steam boilers.}
  require: water_level_indicators >= 2 and level_indicators_independent and sight_glass
  requirement:
    fr: >-
      Deux indicateurs de niveau au moins sont indépendants entre eux et de toute régulation ; l'un est à paroi
      transparente.
    en: At least two level indicators are independent of each other and of any control loop; one is a sight glass.
  rationale:
    fr: "Le guide ne donne pas leur nombre, mais les veut indépendants l'un de l'autre : il en faut donc deux."
    en: The guide gives no number but wants them independent of one another, which takes two.
  remedy:
    fr: Équiper le générateur de deux indicateurs indépendants, dont un à paroi transparente.
    en: Fit two independent indicators, one of them a sight glass.
  verify: {fr: Compter les indicateurs et suivre leurs piquages., en: Count the indicators and trace their connections.}
  examples:
    - given: {fluid: steam, water_level_indicators: 2, level_indicators_independent: true, sight_glass: true}
      outcome: pass
    - given: {fluid: steam, water_level_indicators: 1, level_indicators_independent: true, sight_glass: true}
      outcome: fail
    - given: {fluid: steam, water_level_indicators: 2, level_indicators_independent: false, sight_glass: true}
      outcome: fail
    - given: {fluid: steam, water_level_indicators: 2, level_indicators_independent: true, sight_glass: false}
      outcome: fail
    - {given: {fluid: superheated_water}, outcome: not_applicable}

- id: pressure-gauge
  title: {fr: Manomètre, en: Pressure gauge}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, indicateurs"}
  subject: boiler
  applies: fluid == "steam"
  exempt: {fr: Ne vise que les générateurs de vapeur., en: Only for steam boilers.}
  require: boiler_pressure_gauge
  requirement: {fr: Le générateur porte un manomètre., en: The boiler has a pressure gauge.}
  remedy: {fr: Poser un manomètre., en: Fit a pressure gauge.}
  verify: {fr: Lire le manomètre en marche., en: Read the gauge while running.}
  examples:
    - {given: {fluid: steam, boiler_pressure_gauge: true}, outcome: pass}
    - {given: {fluid: steam, boiler_pressure_gauge: false}, outcome: fail}
    - {given: {fluid: superheated_water}, outcome: not_applicable}

- id: firing-instruments
  title: {fr: Appareils de contrôle de la chauffe, en: Firing instruments}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, contrôle de chauffe"}
  subject: boiler
  applies: >-
    fluid == "steam" and fuel in ["natural_gas", "biomethane", "natural_gas_heating_oil", "natural_gas_heavy_fuel_oil"]
    and thermal_input > large_firing
  exempt:
    fr: Ne vise que les générateurs de vapeur au gaz naturel de plus de {large_firing}.
    en: Only for steam boilers on natural gas above {large_firing}.
  require: >-
    flue_temperature_indicator and steam_pressure_recorder and fuel_flow_meter and flue_gas_analyser and (not
    superheater or outlet_temperature_indicator)
  requirement:
    fr: >-
      Au gaz naturel, au-delà de {large_firing}, sont mesurés la température des fumées, la pression de vapeur
      (enregistrée), la surchauffe, le débit de combustible et la teneur des fumées en CO2 ou en O2.
    en: >-
      On natural gas above {large_firing}, the flue gas temperature, steam pressure (recorded), superheat, fuel flow
      and CO2 or O2 content of the flue gas are measured.
  rationale:
    fr: >-
      Le seuil est de 8 000 thermies par heure, à 1,163 kW l'une. Le guide ne dit pas de quelle puissance il s'agit :
      la plus grande, celle du combustible, est retenue.
    en: >-
      The threshold is 8,000 thermies an hour, at 1.163 kW each. The guide does not say which power: the larger, the
      fuel input, is used.
  remedy: {fr: Installer les appareils manquants., en: Fit the missing instruments.}
  verify: {fr: Relever chaque appareil en marche., en: Read each instrument while running.}
  examples:
    - given: {fluid: steam, fuel: natural_gas_heavy_fuel_oil, thermal_input: 9.31 MW, flue_gas_analyser: false}
      outcome: fail
    - given:
        fluid: steam
        fuel: natural_gas
        thermal_input: 9.31 MW
        flue_temperature_indicator: true
        steam_pressure_recorder: true
        fuel_flow_meter: true
        flue_gas_analyser: true
        superheater: false
      outcome: pass
    - given:
        fluid: steam
        fuel: natural_gas
        thermal_input: 9.31 MW
        flue_temperature_indicator: true
        steam_pressure_recorder: true
        fuel_flow_meter: true
        flue_gas_analyser: false
        superheater: false
      outcome: fail
    - given:
        fluid: steam
        fuel: natural_gas
        thermal_input: 9.31 MW
        flue_temperature_indicator: true
        steam_pressure_recorder: true
        fuel_flow_meter: true
        flue_gas_analyser: true
        superheater: true
        outlet_temperature_indicator: false
      outcome: fail
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {thermal_input: 9.304 MW}, outcome: not_applicable}
    - {given: {fuel: heating_oil}, outcome: not_applicable}

- id: console-permanent
  title: {fr: Pupitre d'un local déporté, en: Console in a separate room}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, pupitre"}
  subject: boiler
  applies: >-
    fluid == "steam" and operating_mode in ["permanent", "intermittent"] and watch_post not in ["boiler_house",
    "adjoining_room"]
  exempt:
    fr: Ne vise que les générateurs de vapeur surveillés d'un local déporté, en présence permanente ou intermittente.
    en: Only for steam boilers watched from a separate room, under permanent or intermittent presence.
  require: >-
    console_shows_firing and console_shows_pressure_level and console_shows_faults and (not superheater or
    console_shows_superheat) and (not bypass_damper or console_shows_damper)
  requirement:
    fr: >-
      Dans un local déporté, le pupitre indique la marche de la chauffe, la pression, le niveau, la surchauffe, la
      position du registre et les défauts. En chaufferie ou dans un local mitoyen, une alarme regroupée suffit.
    en: >-
      In a separate room the console shows firing status, pressure, level, superheat, damper position and faults. In
      the boiler house or an adjoining room, one grouped alarm is enough.
  remedy: {fr: Compléter le pupitre., en: Complete the console.}
  verify:
    fr: Comparer le pupitre aux indicateurs de la chaudière.
    en: Compare the console with the boiler's own indicators.
  examples:
    - given:
        fluid: steam
        watch_post: site_room
        operating_mode: permanent
        console_shows_firing: true
        console_shows_pressure_level: true
        bypass_damper: false
        console_shows_faults: true
        superheater: false
      outcome: pass
    - given:
        fluid: steam
        watch_post: site_room
        operating_mode: permanent
        console_shows_firing: true
        console_shows_pressure_level: true
        bypass_damper: false
        console_shows_faults: false
        superheater: false
      outcome: fail
    - given:
        fluid: steam
        watch_post: site_room
        operating_mode: permanent
        console_shows_firing: true
        console_shows_pressure_level: true
        bypass_damper: false
        console_shows_faults: true
        superheater: true
        console_shows_superheat: false
      outcome: fail
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - given: {fluid: steam, watch_post: site_room, operating_mode: intermittent, console_shows_faults: false}
      outcome: fail
    - {given: {watch_post: adjoining_room}, outcome: not_applicable}
    - {given: {operating_mode: self_monitored}, outcome: not_applicable}

- id: console-intermittent
  title: {fr: Pupitre en présence intermittente, en: Console under intermittent presence}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, pupitre"}
  subject: boiler
  applies: fluid == "steam" and operating_mode == "intermittent"
  exempt:
    fr: Ne vise que les générateurs de vapeur en présence intermittente.
    en: Only for steam boilers under intermittent presence.
  require: >-
    console_shows_firing and console_shows_controls and console_shows_pressure_level and (not (deaerator or feed_tank)
    or console_shows_feed_levels) and (not bypass_damper or (console_shows_damper and
    console_shows_inlet_temperature))
  requirement:
    fr: >-
      Le pupitre indique la marche et les paramètres de la chauffe, l'état des régulations, la pression, les niveaux
      (générateur, dégazeur, bâche), la position du registre et la température des fumées en entrée.
    en: >-
      The console shows firing status and parameters, the state of the controls, pressure, levels (boiler, deaerator,
      feed tank), damper position and inlet gas temperature.
  remedy: {fr: Compléter le pupitre., en: Complete the console.}
  verify:
    fr: Comparer le pupitre aux indicateurs de la chaudière.
    en: Compare the console with the boiler's own indicators.
  examples:
    - given:
        fluid: steam
        operating_mode: intermittent
        console_shows_firing: true
        console_shows_pressure_level: true
        bypass_damper: false
        console_shows_controls: true
        feed_tank: true
        console_shows_feed_levels: true
      outcome: pass
    - given:
        fluid: steam
        operating_mode: intermittent
        console_shows_firing: true
        console_shows_pressure_level: true
        bypass_damper: false
        console_shows_controls: true
        feed_tank: true
        console_shows_feed_levels: false
      outcome: fail
    - given:
        fluid: steam
        operating_mode: intermittent
        console_shows_firing: true
        console_shows_pressure_level: true
        bypass_damper: false
        console_shows_controls: false
        feed_tank: true
        console_shows_feed_levels: true
      outcome: fail
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {operating_mode: self_monitored}, outcome: not_applicable}

- id: console-remote
  title: {fr: Pupitre en télécontrôle, en: Console under remote monitoring}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, pupitre"}
  subject: boiler
  applies: fluid == "steam" and operating_mode == "remote"
  exempt:
    fr: Ne vise que les générateurs de vapeur en télécontrôle.
    en: Only for steam boilers under remote monitoring.
  require: >-
    console_shows_firing and console_shows_pressure_level and (not superheater or console_shows_superheat) and (not
    bypass_damper or (console_shows_damper and console_shows_inlet_temperature))
  requirement:
    fr: >-
      Le pupitre indique la marche de la chauffe, la pression, le niveau, la surchauffe, la position du registre et la
      température des fumées en entrée.
    en: The console shows firing status, pressure, level, superheat, damper position and inlet gas temperature.
  remedy: {fr: Compléter le pupitre., en: Complete the console.}
  verify:
    fr: Comparer le pupitre aux indicateurs de la chaudière.
    en: Compare the console with the boiler's own indicators.
  examples:
    - given:
        fluid: steam
        operating_mode: remote
        console_shows_firing: true
        console_shows_pressure_level: true
        bypass_damper: false
        superheater: false
      outcome: pass
    - given:
        fluid: steam
        operating_mode: remote
        console_shows_firing: true
        console_shows_pressure_level: false
        bypass_damper: false
        superheater: false
      outcome: fail
    - given:
        fluid: steam
        operating_mode: remote
        console_shows_firing: true
        console_shows_pressure_level: true
        bypass_damper: true
        superheater: false
        console_shows_inlet_temperature: false
      outcome: fail
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {operating_mode: self_monitored}, outcome: not_applicable}
