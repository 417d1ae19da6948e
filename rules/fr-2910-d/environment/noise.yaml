- {id: noise-emergence, like: noise/emergence, clause: "8.1"}
- {id: noise-at-boundary, like: noise/boundary, clause: "8.1"}
- id: noise-measurement
  like: noise/measurement
  clause: "8.4"
  applies: not standby_plant
  exempt: {fr: L'installation ne sert qu'au secours électrique., en: The plant only backs up the mains.}
  examples:
    - {given: {last_noise_measurement: 2020-03-01}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 4 MW}],
       outcome: pass}
    - {given: {last_noise_measurement: never, commissioning_date: 2025-06-30}, with: [{kind: boiler, fuel: natural_gas,
       thermal_input: 4 MW}], outcome: pass}
    - {given: {last_noise_measurement: never, commissioning_date: 2025-06-29}, with: [{kind: boiler, fuel: natural_gas,
       thermal_input: 4 MW}], outcome: fail}
    - {given: {last_noise_measurement: never}, with: [{kind: other_appliance, standby_use: power_backup,
       under_500_hours_pledge: true}], outcome: not_applicable}
