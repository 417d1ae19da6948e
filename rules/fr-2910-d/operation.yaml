# Annex I, chapter 3: operation and maintenance.
- {id: supervisor, like: fr-installation/supervisor, clause: "3.1", subject: boiler_house}

- id: access-control
  like: fr-installation/access-control
  clause: "3.2"
  check_point: true
  subject: boiler_house
  examples:
    - {given: {access_restricted: true}, outcome: pass}
    - {given: {access_restricted: false}, outcome: fail}
    - given: {commissioning_date: 2010-10-01, access_restricted: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      as_of: 2020-12-19
      in_context: true
      outcome: not_applicable
    - given: {commissioning_date: 2010-10-01, access_restricted: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      as_of: 2020-12-20
      in_context: true
      outcome: fail

- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "3.3"
  check_point: true
  subject: boiler_house
- {id: labelling, like: fr-installation/labelling, clause: "3.3", check_point: true, subject: boiler_house}
- {id: cleanliness, like: fr-installation/cleanliness, clause: "3.4", subject: boiler_house}
- {id: stock-register, like: fr-installation/stock-register, clause: "3.5", check_point: true, subject: boiler_house}
- {id: fuel-register, like: boiler-operation/fuel-register, clause: "3.5", check_point: true}
- {id: stock-matches, like: boiler-operation/stock-matches, clause: "3.5", check_point: true}
- {id: declared-fuel, like: boiler-operation/declared-fuel, clause: "3.5", check_point: true}
- {id: storage-plan, like: fr-installation/storage-plan, clause: "3.5", check_point: true, subject: boiler_house}
- {id: no-unneeded-materials, like: boiler-operation/no-unneeded-materials, clause: "3.5", check_point: true}

# 3.6 repeats 4.6 and adds these two topics; the others are checked once, under 4.6.
- id: storage-instructions
  title: {fr: Consignes de stockage et de contrôle des réservoirs, en: Storage and tank check instructions}
  like: fr-installation/operating-instructions
  clause: "3.6"
  check_point: true
  subject: boiler_house
  require: '"storage" in operating_instruction_topics and "tank_checks" in operating_instruction_topics'
  requirement:
    fr: >-
      Les consignes d'exploitation fixent aussi les conditions de stockage et la fréquence de contrôle des réservoirs et
      des rétentions.
    en: The operating instructions also set the storage conditions and how often tanks and bunds are checked.
  examples:
    - {given: {operating_instruction_topics: [storage, tank_checks]}, outcome: pass}
    - {given: {operating_instruction_topics: [storage]}, outcome: fail}
    - {given: {operating_instruction_topics: [none]}, outcome: fail}

- {id: safety-device-upkeep, like: boiler-operation/safety-device-upkeep, clause: "3.7"}
- {id: gas-leak-test, like: boiler-gas/gas-leak-test, clause: "3.7"}
- {id: gas-hot-work, like: boiler-gas/gas-hot-work, clause: "3.7"}
- {id: welders, like: boiler-gas/welders, clause: "3.7"}
- {id: attendance, like: boiler-operation/attendance-any-size, clause: "3.8", check_point: true}
- {id: fault-procedures, like: boiler-operation/fault-procedures, clause: "3.8", check_point: true}
- {id: check-procedures, like: boiler-operation/check-procedures, clause: "3.8", check_point: true}
- {id: manual-reset, like: boiler-operation/manual-reset, clause: "3.8"}

# The boilers' dates stand in for the verdict where it is not given, and a late one overrules it.
- id: efficiency-inspection
  like: boiler-operation/efficiency-inspection
  clause: "3.9"
  check_point: true
  let:
    in_time: all(today <= b.efficiency_deadline for b in inside(boiler) if b.owes_efficiency_inspection)
    # A date that is given has its say even against a satisfactory report, and so waits for the boiler's output.
    dated_in_time: >-
      all(today <= b.efficiency_deadline for b in inside(boiler) if stated(b.last_efficiency_inspection) and
      b.owes_efficiency_inspection)
    by_dates: not stated(efficiency_inspection) and any(stated(b.last_efficiency_inspection) for b in inside(boiler))
    has_no_boiler: not may_omit_appliances and count(inside(boiler)) == 0 and not stated(efficiency_inspection)
  applies: by_dates or not dated_in_time or (efficiency_inspection != "not_due" and not has_no_boiler)
  require: in_time if by_dates else dated_in_time and efficiency_inspection == "satisfactory"
  examples:
    - {given: {efficiency_inspection: satisfactory}, outcome: pass}
    - {given: {efficiency_inspection: deviations}, outcome: fail}
    - {given: {efficiency_inspection: missing}, outcome: fail}
    - {given: {efficiency_inspection: not_due}, outcome: not_applicable}
    - {given: {}, with: [{kind: other_appliance}], outcome: not_applicable}
    - given: {energy_performance_contract: false}
      with: [{kind: boiler, useful_output: 5 MW, last_efficiency_inspection: 2024-06-30}]
      outcome: pass
    - given: {energy_performance_contract: false}
      with: [{kind: boiler, useful_output: 5 MW, last_efficiency_inspection: 2024-06-29}]
      outcome: fail
    - given: {efficiency_inspection: satisfactory, energy_performance_contract: false}
      with: [{kind: boiler, useful_output: 5 MW, last_efficiency_inspection: 2024-06-29}]
      outcome: fail
    - given: {efficiency_inspection: satisfactory, energy_performance_contract: false}
      with: [{kind: boiler, last_efficiency_inspection: 2020-01-10}]
      outcome: unknown
    - given: {efficiency_inspection: deviations, energy_performance_contract: false}
      with: [{kind: boiler, useful_output: 5 MW, last_efficiency_inspection: 2024-06-30}]
      outcome: fail
