# Indicators and limiters.
- id: pressure-limiter
  like: boiler-standards/pressure-limiter
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud8"}
  examples:
    - {given: {pressure_limiters: 1}, outcome: pass}
    - {given: {pressure_limiters: 0}, outcome: fail}

- id: temperature-limiter
  like: boiler-standards/temperature-limiter
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud8"}
  examples:
    - {given: {fluid: steam, superheater: true, temperature_limiter: true}, outcome: pass}
    - {given: {fluid: steam, superheater: true, temperature_limiter: false}, outcome: fail}
    - {given: {fluid: steam, superheater: false}, outcome: not_applicable}

- id: pressure-indication
  like: boiler-standards/pressure-indication
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud8"}
  examples:
    - {given: {boiler_pressure_gauge: true}, outcome: pass}
    - {given: {boiler_pressure_gauge: false}, outcome: fail}

- id: temperature-indication
  like: boiler-standards/temperature-indication
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud8"}
  examples:
    - {given: {fluid: steam, superheater: true, outlet_temperature_indicator: true}, outcome: pass}
    - {given: {fluid: steam, superheater: true, outlet_temperature_indicator: false}, outcome: fail}
    - {given: {fluid: steam, superheater: false}, outcome: not_applicable}

- id: low-water-limiter
  like: boiler-standards/low-water-limiter
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière TF1"}
  examples:
    - {given: {low_water_limiters: 1}, outcome: pass}
    - {given: {low_water_limiters: 0}, outcome: fail}

- id: level-indication
  title: {fr: Indication du niveau d'eau, en: Water level indication}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière TF1"}
  subject: boiler
  applies: fluid == "steam"
  exempt: {fr: Ne vise que les générateurs de vapeur., en: Only for steam boilers.}
  require: water_level_indicators >= 1
  requirement: {fr: Le niveau d'eau est indiqué., en: The water level is shown.}
  remedy: {fr: Poser un indicateur de niveau., en: Fit a level indicator.}
  verify: {fr: Purger l'indicateur et voir le niveau revenir., en: Blow down the indicator and watch the level return.}
  examples:
    - {given: {fluid: steam, water_level_indicators: 1}, outcome: pass}
    - {given: {fluid: steam, water_level_indicators: 0}, outcome: fail}
    - {given: {fluid: superheated_water}, outcome: not_applicable}

- id: feed-water-control
  title: {fr: Régulation de l'eau d'alimentation, en: Feed water control}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière TF1"}
  subject: boiler
  require: feed_water_control
  requirement: {fr: La chaudière a une alimentation en eau régulée., en: The boiler has a controlled feed water supply.}
  remedy: {fr: Installer une régulation de l'alimentation en eau., en: Fit a feed water control.}
  verify: {fr: Observer un cycle d'alimentation., en: Watch one feed cycle.}
  examples:
    - {given: {feed_water_control: true}, outcome: pass}
    - {given: {feed_water_control: false}, outcome: fail}
