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
    - given: {permit_date: 1997-12-31, access_restricted: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 3 MW}]
      as_of: 1999-01-01
      in_context: true
      outcome: fail
    - given: {permit_date: 1997-12-31, access_restricted: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 3 MW}]
      as_of: 1998-12-31
      in_context: true
      outcome: not_applicable

- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "3.3"
  check_point: true
  subject: boiler_house
- {id: labelling, like: fr-installation/labelling, clause: "3.3", check_point: true, subject: boiler_house}
- {id: cleanliness, like: fr-installation/cleanliness, clause: "3.4", subject: boiler_house}
- {id: fuel-register, like: boiler-operation/fuel-register, clause: "3.5", check_point: true}
- {id: storage-plan, like: fr-installation/storage-plan, clause: "3.5", check_point: true, subject: boiler_house}
- {id: no-unneeded-materials, like: boiler-operation/no-unneeded-materials, clause: "3.5", check_point: true}
- {id: safety-device-upkeep, like: boiler-operation/safety-device-upkeep, clause: "3.7"}
- {id: gas-leak-test, like: boiler-gas/gas-leak-test, clause: "3.7"}
- {id: gas-hot-work, like: boiler-gas/gas-hot-work, clause: "3.7"}
- {id: welders, like: boiler-gas/welders, clause: "3.7"}
- {id: attendance, like: boiler-operation/attendance-any-size, clause: "3.8", check_point: true}
- {id: fault-procedures, like: boiler-operation/fault-procedures, clause: "3.8", check_point: true}
- {id: check-procedures, like: boiler-operation/check-procedures, clause: "3.8", check_point: true}
- {id: manual-reset, like: boiler-operation/manual-reset, clause: "3.8"}
- {id: efficiency-inspection, like: boiler-operation/efficiency-inspection, clause: "3.9", check_point: true}
