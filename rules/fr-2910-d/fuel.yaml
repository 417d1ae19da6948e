# Annex I, 2.13, 2.14 and 2.16: fuel supply, combustion control and detection.
- {id: fuel-pipe-protection, like: boiler-fuel/fuel-pipe-protection, clause: "2.13"}
- {id: fuel-pipe-marking, like: boiler-fuel/fuel-pipe-marking, clause: "2.13", check_point: true}

- id: fuel-cutoff
  like: boiler-fuel/fuel-cutoff
  clause: "2.13"
  calendar: 2.13 al. 2
  severity: major
  check_point: true
  examples:
    - {given: {fuel_cutoff: true}, outcome: pass}
    - {given: {fuel_cutoff: false}, outcome: fail}
    - given: {permit_date: 1997-12-31, commissioning_date: 1998-06-01, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2.1 MW}]
      in_context: true
      outcome: not_applicable
    - given: {permit_date: 1998-01-01, commissioning_date: 2018-12-19, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2.1 MW}]
      in_context: true
      outcome: fail
    - given: {commissioning_date: 2010-10-01, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      in_context: true
      outcome: not_applicable

- id: fuel-cutoff-position
  like: boiler-fuel/fuel-cutoff-position
  clause: "2.13"
  calendar: 2.13 al. 2
  severity: major
  check_point: true
  quoted: true
  let:
    outside_room: fuel_cutoff_outside_room if today >= amendment_2022 and stated(fuel_cutoff_outside_room) else false
  require: fuel_cutoff and (fuel_cutoff_outside or outside_room)
  requirement:
    fr: >-
      Le dispositif de coupure est hors des bâtiments ou, depuis le 24 décembre 2022, hors du local, en aval du poste de
      livraison ou du stockage.
    en: >-
      The cut-off device is outside the buildings or, since 24 December 2022, outside the room, downstream of the
      delivery station or the store.
  remedy:
    fr: >-
      Placer le dispositif de coupure à l'extérieur, en aval du poste de livraison ou du stockage. Depuis le 24 décembre
      2022, il suffit de justifier qu'il est hors du local.
    en: >-
      Place the cut-off outside, downstream of the delivery station or the store. Since 24 December 2022 it is enough to
      show that it is outside the room.
  examples:
    - {given: {fuel_cutoff_outside: true}, outcome: pass}
    - {given: {fuel_cutoff_outside: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {fuel_cutoff: true, fuel_cutoff_outside: false, fuel_cutoff_outside_room: true}
      as_of: 2022-12-24
      outcome: pass
    - given: {fuel_cutoff: true, fuel_cutoff_outside: false, fuel_cutoff_outside_room: true}
      as_of: 2022-12-23
      outcome: fail
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: biomass}], outcome: not_applicable}

- id: fuel-cutoff-access
  like: boiler-fuel/fuel-cutoff-access
  clause: "2.13"
  calendar: 2.13 al. 2
  check_point: true

# A plant declared before 1998 need not have the cut-off; one that it has is marked and maintained.
- id: fuel-cutoff-sign
  like: boiler-fuel/fuel-cutoff-sign
  clause: "2.13"
  calendar: 2.13 al. 3
  check_point: true
  applies: &cutoff_due fuel_cutoff or cohort != "before_1998"
  exempt: &cutoff_not_due
    fr: L'installation, déclarée avant 1998, n'a pas de dispositif de coupure et n'y est pas tenue.
    en: The plant, declared before 1998, has no cut-off device and needs none.
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_signed: true}, outcome: pass}
    - given: {permit_date: 1998-01-01, commissioning_date: 2000-01-01, fuel_cutoff_signed: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given: {permit_date: 1997-12-31, commissioning_date: 2000-01-01, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: not_applicable

- id: fuel-cutoff-markings
  like: boiler-fuel/fuel-cutoff-markings
  clause: "2.13"
  calendar: 2.13 al. 3
  check_point: true
  applies: *cutoff_due
  exempt: *cutoff_not_due
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_positions_shown: true}, outcome: pass}
    - given: {permit_date: 1998-01-01, commissioning_date: 2000-01-01, fuel_cutoff_positions_shown: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given: {permit_date: 1997-12-31, commissioning_date: 2000-01-01, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: not_applicable

- id: fuel-cutoff-condition
  like: boiler-fuel/fuel-cutoff-condition
  clause: "2.13"
  calendar: 2.13 al. 3
  applies: *cutoff_due
  exempt: *cutoff_not_due
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_works: true}, outcome: pass}
    - given: {permit_date: 1998-01-01, commissioning_date: 2000-01-01, fuel_cutoff_works: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given: {permit_date: 1997-12-31, commissioning_date: 2000-01-01, fuel_cutoff: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: not_applicable

- id: gas-valves
  like: boiler-gas/gas-valves
  clause: "2.13"
  severity: major
  check_point: true
  examples:
    - {given: {automatic_gas_valves: 2}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {automatic_gas_valves: 1}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - given: {commissioning_date: 2010-10-01, automatic_gas_valves: 1}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      as_of: 2022-12-19
      in_context: true
      outcome: not_applicable
    - given: {commissioning_date: 2010-10-01, automatic_gas_valves: 1}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      as_of: 2022-12-20
      in_context: true
      outcome: fail
    - given: {permit_date: 1997-12-31, commissioning_date: 1998-06-01, automatic_gas_valves: 1}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2.1 MW}]
      in_context: true
      outcome: fail

- {id: gas-valve-interlocks, like: boiler-gas/gas-valve-interlocks, clause: "2.13", severity: major, check_point: true}
- {id: gas-chain-test, like: boiler-gas/gas-chain-test, clause: "2.13"}
- {id: gas-valve-position, like: boiler-gas/gas-valve-position, clause: "2.13"}
- {id: preheater-limiter, like: boiler-fuel/preheater-limiter, clause: "2.13", check_point: true}
- {id: indoor-pipe-run, like: boiler-fuel/indoor-pipe-run, clause: "2.13"}
- id: quick-shutoff
  like: boiler-fuel/quick-shutoff
  clause: "2.13"
  severity: major
  check_point: true
  applies: &bound thermal_input >= smallest and not burns_biogas
  exempt: &not_bound
    fr: Les appareils au biogaz ou de moins de {smallest} ne sont pas soumis à l'arrêté.
    en: Biogas appliances and those under {smallest} are not subject to the order.
- {id: pipe-isolation, like: boiler-fuel/pipe-isolation, clause: "2.13"}
- id: combustion-controls
  like: boiler-fuel/combustion-controls
  clause: "2.14"
  check_point: true
  applies: *bound
  exempt: *not_bound
- id: flame-supervision
  like: boiler-fuel/flame-supervision
  clause: "2.14"
  severity: major
  check_point: true
  applies: thermal_input >= smallest and fuel not in ["biomass", "coal", "biogas"]
  exempt:
    fr: Ne vise ni un combustible solide, ni le biogaz, ni un appareil de moins de {smallest}.
    en: Not for a solid fuel, biogas or an appliance under {smallest}.

- id: gas-detection
  like: boiler-detection/gas-detection
  clause: "2.16"
  severity: major
  check_point: true
  quoted: true
  require: gas_detectors >= 1 and gas_alarm and gas_valves_close_on_detection and gas_trip_level <= trip_limit
  requirement:
    fr: >-
      Sans surveillance permanente ou en sous-sol, une détection de gaz donne l'alarme et coupe le combustible, au plus
      tard à {trip_level} de la LIE ({former_trip_level} avant 2024, sauf déclaration depuis mars 2023).
    en: >-
      With no permanent attendance or in a basement, gas detection raises an alarm and cuts the fuel, at {trip_level} of
      the LEL at the latest ({former_trip_level} before 2024, unless declared since March 2023).
  examples:
    - given:
        permanently_attended: false
        gas_detectors: 1
        gas_alarm: true
        gas_valves_close_on_detection: true
        gas_trip_level: 30 %
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - given: {permanently_attended: false, gas_trip_level: 31 %}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - {given: {permanently_attended: false, gas_detectors: 0}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {in_basement: true, gas_alarm: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {permanently_attended: false, gas_valves_close_on_detection: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {permanently_attended: true, in_basement: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: not_applicable
    - given: {commissioning_date: 2010-10-01, permanently_attended: false, gas_detectors: 0}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      as_of: 2022-12-19
      in_context: true
      outcome: not_applicable
    - given: {commissioning_date: 2010-10-01, permanently_attended: false, gas_detectors: 0}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      as_of: 2022-12-20
      in_context: true
      outcome: fail
    - given: {commissioning_date: 2010-10-01, permanently_attended: false, gas_detectors: 0}
      with: [{kind: boiler, fuel: natural_gas, fluid: steam, thermal_input: 2 MW}]
      as_of: 2018-12-20
      in_context: true
      outcome: fail

- id: gas-trip-cuts-power
  like: boiler-detection/gas-trip-cuts-power
  clause: "2.16"
  severity: major
  check_point: true

- id: gas-trip-level
  like: boiler-detection/gas-trip-level-declared
  clause: "2.16"
  quoted: true
  require: gas_trip_level <= trip_limit and gas_detectors >= 1
  requirement:
    fr: >-
      Toute détection de gaz au-delà de {trip_level} de la LIE met l'installation en sécurité ({former_trip_level} avant
      2024, sauf déclaration depuis mars 2023).
    en: >-
      Any gas detection above {trip_level} of the LEL shuts the plant down safely ({former_trip_level} before 2024,
      unless declared since March 2023).
  remedy:
    fr: Régler le seuil de mise en sécurité à {trip_limit} de la LIE au plus.
    en: Set the trip level to at most {trip_limit} of the LEL.
  examples:
    - {given: {gas_detectors: 1, gas_trip_level: 30 %}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {gas_detectors: 1, gas_trip_level: 31 %}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {gas_detectors: 1, gas_trip_level: 60 %}
      with: [{kind: boiler, fuel: natural_gas}]
      as_of: 2022-06-30
      outcome: pass
    - given: {gas_detectors: 1, gas_trip_level: 61 %}
      with: [{kind: boiler, fuel: natural_gas}]
      as_of: 2022-06-30
      outcome: fail
    - given: {permit_date: 2023-02-28, gas_detectors: 2, gas_trip_level: 60 %}
      with: [{kind: boiler, fuel: natural_gas}]
      as_of: 2023-12-31
      outcome: pass
    - given: {permit_date: 2023-02-28, gas_detectors: 2, gas_trip_level: 31 %}
      with: [{kind: boiler, fuel: natural_gas}]
      as_of: 2024-01-01
      outcome: fail
    - given: {permit_date: 2023-03-01, gas_detectors: 2, gas_trip_level: 31 %}
      with: [{kind: boiler, fuel: natural_gas}]
      as_of: 2023-06-30
      outcome: fail
    - {given: {permanently_attended: false, gas_detectors: 0}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {permanently_attended: true, in_basement: false, gas_detectors: 0}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: not_applicable

- {id: gas-trip-instruction, like: boiler-detection/gas-trip-instruction, clause: "2.16"}
- {id: gas-detector-checks, like: boiler-detection/gas-detector-checks, clause: "2.16"}
- id: basement-fire-detection
  like: boiler-detection/basement-fire-detection
  clause: "2.16"
  severity: major
  check_point: true
- {id: detector-plan, like: boiler-detection/detector-plan, clause: "2.16", check_point: true}
- id: fire-detector-checks
  like: boiler-detection/fire-detector-checks
  clause: "2.16"
  check_point: true
  let: {detection_due: in_basement or (in_a_room and today >= fire_detection_date)}
  examples:
    - {given: {fire_detection: true, last_fire_detector_check: 2025-06-30}, outcome: pass}
    - {given: {fire_detection: true, last_fire_detector_check: 2025-06-29}, outcome: review}
    - {given: {fire_detection: false, housing: dedicated_room, last_fire_detector_check: never}, outcome: fail}
    - {given: {fire_detection: false}, outcome: not_applicable}
