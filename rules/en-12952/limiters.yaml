# Indicators and limiters.
- id: pressure-limiter
  like: boiler-standards/pressure-limiter
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud8"}
  examples:
    - {given: {pressure_limiters: 1}, outcome: pass}
    - {given: {pressure_limiters: 0}, outcome: fail}

- id: low-water-limiter
  like: boiler-standards/low-water-limiter
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud8"}
  examples:
    - {given: {low_water_limiters: 1}, outcome: pass}
    - {given: {low_water_limiters: 0}, outcome: fail}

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
