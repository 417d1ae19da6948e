# Annex I, 2.12, 2.13 and 2.15: fuel supply, combustion control and detection.
- {id: fuel-pipe-protection, like: boiler-fuel/fuel-pipe-protection, clause: "2.12"}
- {id: fuel-pipe-marking, like: boiler-fuel/fuel-pipe-marking, clause: "2.12", check_point: true}

- id: fuel-cutoff
  like: boiler-fuel/fuel-cutoff
  clause: "2.12"
  calendar: 2.12 al. 2
  severity: major
  check_point: true
  examples:
    - {given: {fuel_cutoff: true}, outcome: pass}
    - {given: {fuel_cutoff: false}, outcome: fail}
    - given: {permit_date: 1998-01-01, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      as_of: 2016-06-30
      in_context: true
      outcome: fail
    - given: {permit_date: 1997-12-31, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      as_of: 2016-06-30
      in_context: true
      outcome: not_applicable

- id: fuel-cutoff-position
  like: boiler-fuel/fuel-cutoff-position
  clause: "2.12"
  calendar: 2.12 al. 2
  severity: major
  check_point: true
- id: fuel-cutoff-access
  like: boiler-fuel/fuel-cutoff-access
  clause: "2.12"
  calendar: 2.12 al. 2
  check_point: true

# A plant declared before 1998 need not have the cut-off; one that it has is marked and maintained.
- id: fuel-cutoff-sign
  like: boiler-fuel/fuel-cutoff-sign
  clause: "2.12"
  check_point: true
  applies: &cutoff_due fuel_cutoff or cohort_1997 == "new"
  exempt: &cutoff_not_due
    fr: L'installation, déclarée avant 1998, n'a pas de dispositif de coupure et n'y est pas tenue.
    en: The plant, declared before 1998, has no cut-off device and needs none.
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_signed: true}, outcome: pass}
    - given: {permit_date: 1998-01-01, fuel_cutoff_signed: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given: {permit_date: 1997-12-31, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: not_applicable

- id: fuel-cutoff-markings
  like: boiler-fuel/fuel-cutoff-markings
  clause: "2.12"
  check_point: true
  applies: *cutoff_due
  exempt: *cutoff_not_due
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_positions_shown: true}, outcome: pass}
    - given: {permit_date: 1998-01-01, fuel_cutoff_positions_shown: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given: {permit_date: 1997-12-31, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: not_applicable

- id: fuel-cutoff-condition
  like: boiler-fuel/fuel-cutoff-condition
  clause: "2.12"
  applies: *cutoff_due
  exempt: *cutoff_not_due
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_works: true}, outcome: pass}
    - given: {permit_date: 1998-01-01, fuel_cutoff_works: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given: {permit_date: 1997-12-31, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: not_applicable

- id: gas-valves
  like: boiler-gas/gas-valves
  clause: "2.12"
  severity: major
  check_point: true
  examples:
    - {given: {automatic_gas_valves: 2}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - {given: {automatic_gas_valves: 1}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {permit_date: 1997-12-31, automatic_gas_valves: 1}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 3 MW}]
      as_of: 2001-01-01
      in_context: true
      outcome: fail
    - given: {permit_date: 1997-12-31, automatic_gas_valves: 1}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 3 MW}]
      as_of: 2000-12-31
      in_context: true
      outcome: not_applicable

- {id: gas-valve-interlocks, like: boiler-gas/gas-valve-interlocks, clause: "2.12", severity: major, check_point: true}
- {id: gas-chain-test, like: boiler-gas/gas-chain-test, clause: "2.12"}
- {id: gas-valve-position, like: boiler-gas/gas-valve-position, clause: "2.12"}
- {id: preheater-limiter, like: boiler-fuel/preheater-limiter, clause: "2.12", check_point: true}
- {id: indoor-pipe-run, like: boiler-fuel/indoor-pipe-run, clause: "2.12"}
- {id: quick-shutoff, like: boiler-fuel/quick-shutoff-any-size, clause: "2.12", severity: major, check_point: true}
- {id: pipe-isolation, like: boiler-fuel/pipe-isolation, clause: "2.12"}
- {id: combustion-controls, like: boiler-fuel/combustion-controls-any-size, clause: "2.13", check_point: true}

- id: flame-supervision
  like: boiler-fuel/flame-supervision
  clause: "2.13"
  severity: major
  check_point: true
  applies: fuel not in ["biomass", "coal"]
  exempt:
    fr: Un combustible solide n'appelle pas de contrôle de flamme.
    en: A solid fuel needs no flame supervision.
  examples:
    - {given: {fuel: natural_gas, thermal_input: 100 kW, flame_supervision: true}, outcome: pass}
    - {given: {fuel: coal, thermal_input: 100 kW}, outcome: not_applicable}
    - {given: {fuel: natural_gas, thermal_input: 100 kW, flame_supervision: false}, outcome: fail}

- {id: gas-detection, like: boiler-detection/gas-detection, clause: "2.15", severity: major, check_point: true}
- id: gas-trip-cuts-power
  like: boiler-detection/gas-trip-cuts-power
  clause: "2.15"
  severity: major
  check_point: true

- id: gas-trip-level
  like: boiler-detection/gas-trip-level-declared
  clause: "2.15"
  examples:
    - given: {gas_detectors: 1, gas_trip_level: 60 %}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - given: {permanently_attended: false, gas_trip_level: 61 %}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {permit_date: 1997-12-31, permanently_attended: false, gas_trip_level: 61 %}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 3 MW}]
      as_of: 2001-01-01
      in_context: true
      outcome: fail
    - given: {permit_date: 1997-12-31, permanently_attended: false, gas_trip_level: 61 %}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 3 MW}]
      as_of: 2000-12-31
      in_context: true
      outcome: not_applicable
    - given: {permit_date: 1997-12-31, permanently_attended: false, gas_trip_level: 61 %}
      with: [{kind: boiler, fuel: natural_gas, fluid: steam, thermal_input: 3 MW}]
      as_of: 1998-01-01
      in_context: true
      outcome: fail

- {id: gas-trip-instruction, like: boiler-detection/gas-trip-instruction, clause: "2.15"}
- {id: gas-detector-checks, like: boiler-detection/gas-detector-checks, clause: "2.15"}
- id: basement-fire-detection
  like: boiler-detection/basement-fire-detection
  clause: "2.15"
  severity: major
  check_point: true
- {id: detector-plan, like: boiler-detection/detector-plan, clause: "2.15", check_point: true}
- {id: fire-detector-checks, like: boiler-detection/fire-detector-checks, clause: "2.15", check_point: true}
