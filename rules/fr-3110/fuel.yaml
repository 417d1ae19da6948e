# Articles 63 and 64: fuel supply, detection and combustion control.
- {id: fuel-pipe-protection, like: boiler-fuel/fuel-pipe-protection, clause: art. 63.I}
- {id: fuel-pipe-marking, like: boiler-fuel/fuel-pipe-marking-or-labels, clause: art. 63.I}
- {id: fuel-cutoff, like: boiler-fuel/fuel-cutoff-liquid-or-gas, clause: art. 63.II}
- {id: manual-cutoff, like: boiler-large-operation/manual-cutoff, clause: art. 63.II}
- {id: fuel-cutoff-position, like: boiler-fuel/fuel-cutoff-position, clause: art. 63.II}
- {id: fuel-cutoff-access, like: boiler-fuel/fuel-cutoff-access, clause: art. 63.II}
- {id: fuel-cutoff-sign, like: boiler-fuel/fuel-cutoff-sign, clause: art. 63.II}
- {id: fuel-cutoff-markings, like: boiler-fuel/fuel-cutoff-markings, clause: art. 63.II}
- {id: fuel-cutoff-condition, like: boiler-fuel/fuel-cutoff-condition, clause: art. 63.II}

- id: gas-valves
  like: boiler-gas/gas-valves
  clause: art. 63.II
  examples:
    - {given: {automatic_gas_valves: 2}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - {given: {automatic_gas_valves: 1}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {commissioning_date: 1990-01-01, automatic_gas_valves: 1}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 35 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 15 MW}
      as_of: 2018-12-20
      in_context: true
      outcome: fail
    - given: {commissioning_date: 1990-01-01, automatic_gas_valves: 1}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 35 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 14.9 MW}
      as_of: 2018-12-20
      in_context: true
      outcome: not_applicable
    - given: {automatic_gas_valves: 1}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 40 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 14.9 MW}
      as_of: 2018-12-20
      in_context: true
      outcome: not_applicable

- {id: gas-valves-outside, like: boiler-large-operation/gas-valves-outside, clause: art. 63.II}
- {id: gas-valve-interlocks, like: boiler-gas/gas-valve-interlocks, clause: art. 63.II}
- {id: gas-chain-test, like: boiler-gas/gas-chain-test, clause: art. 63.II}
- {id: gas-valve-position, like: boiler-gas/gas-valve-position, clause: art. 63.II}
- {id: gas-detection, like: boiler-detection/gas-detection-always, clause: art. 63.II}
- {id: gas-trip-cuts-power, like: boiler-detection/gas-trip-cuts-power-always, clause: art. 63.II}
- {id: basement-fire-detection, like: boiler-detection/basement-fire-detection, clause: art. 63.II}

- id: detector-plan
  like: boiler-detection/detector-plan
  clause: art. 63.III
  applies: burns_gas and has_gas_detectors
  exempt: {fr: Il n'y a pas de gaz ou pas de détecteur de gaz., en: There is no gas or no gas detector.}
  examples:
    - {given: {gas_detectors: 1, detector_plan: true}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {gas_detectors: 0}, with: [{kind: boiler, fuel: natural_gas}], outcome: not_applicable}
    - {given: {gas_detectors: 1, detector_plan: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}

- {id: gas-detector-checks, like: boiler-detection/gas-detector-checks, clause: art. 63.III}
- id: gas-trip-level
  like: boiler-detection/gas-trip-level
  clause: art. 63.III
  parameters: {limit: 30 %}
  require: gas_trip_level <= limit and gas_detectors >= 1
  remedy:
    fr: Faire déclencher la mise en sécurité par une détection de gaz réglée à {limit} de la LIE au plus.
    en: Have the plant tripped by gas detection set at {limit} of the LEL or less.
  examples:
    - {given: {gas_detectors: 1, gas_trip_level: 30 %}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {gas_trip_level: 31 %}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {gas_detectors: 0}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
- {id: gas-trip-instruction, like: boiler-detection/gas-trip-instruction, clause: art. 63.III}
- {id: preheater-limiter, like: boiler-fuel/preheater-limiter, clause: art. 63.IV}
- {id: preheater-alarm, like: boiler-large-operation/preheater-alarm, clause: art. 63.IV}
- {id: indoor-pipe-run, like: boiler-fuel/indoor-pipe-run, clause: art. 63.V}
- {id: quick-shutoff, like: boiler-fuel/quick-shutoff-any-size, clause: art. 63.V}
- {id: pipe-isolation, like: boiler-fuel/pipe-isolation, clause: art. 63.V}
- {id: combustion-controls, like: boiler-fuel/combustion-controls-any-size, clause: art. 64.I}
- {id: flame-supervision, like: boiler-large-operation/flame-or-temperature, clause: art. 64.II}
