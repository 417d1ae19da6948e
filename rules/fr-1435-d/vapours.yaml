# Point 6.1: vapour recovery.
- id: unloading-vapour-recovery
  title: {fr: Récupération des vapeurs au dépotage, en: Vapour recovery on unloading}
  clause: "6.1.1"
  severity: major
  check_point: true
  subject: filling_station
  applies: >-
    category_b_volume >= least_volume and not (category_b_volume < rural_volume and small_commune_outside_air_plan)
  exempt:
    fr: >-
      La station distribue par an moins de 100 m³ d'essence et de superéthanol, ou moins de 500 m³ dans une petite
      commune hors PPA.
    en: >-
      The station dispenses under 100 m³ of petrol and E85 a year, or under 500 m³ in a small commune with no air
      quality plan.
  parameters: {least_volume: 100 m3, rural_volume: 500 m3}
  require: unloading_vapour_recovery and petrol_vents_held_shut
  requirement:
    fr: Au dépotage, les vapeurs d'essence retournent à la citerne et ne sortent pas par les évents.
    en: On unloading, petrol vapour returns to the tanker and does not leave by the vents.
  remedy:
    fr: Poser la bouche de récupération et les clapets d'évent.
    en: Fit the recovery connection and the vent valves.
  verify:
    fr: Voir la bouche de récupération et la tête des évents.
    en: Look at the recovery connection and the top of the vents.
  examples:
    - given: {annual_petrol_volume: 500 m3, unloading_vapour_recovery: true, petrol_vents_held_shut: true}
      outcome: pass
    - {given: {annual_petrol_volume: 500 m3, unloading_vapour_recovery: false}, outcome: fail}
    - {given: {annual_petrol_volume: 500 m3, petrol_vents_held_shut: false}, outcome: fail}
    - {given: {annual_e85_volume: 0 m3, annual_petrol_volume: 99 m3}, outcome: not_applicable}
    - {given: {annual_total_volume: 499 m3, small_commune_outside_air_plan: true}, outcome: not_applicable}
    - given: {annual_total_volume: 499 m3, commune_population: 4999, within_air_quality_plan: false}
      outcome: not_applicable
    - {given: {annual_petrol_volume: 100 m3, commune_population: 5000, unloading_vapour_recovery: false}, outcome: fail}
    - given: {annual_petrol_volume: 100 m3, small_commune_outside_air_plan: false, unloading_vapour_recovery: false}
      outcome: fail

- id: refuelling-vapour-recovery
  like: fuel-vapours/refuelling-vapour-recovery
  clause: "6.1.2.1"
  severity: major
  check_point: true

- id: vapour-recovery-rate
  like: fuel-vapours/vapour-recovery-rate
  clause: "6.1.2.1"

- id: vapour-petrol-ratio
  like: fuel-vapours/vapour-petrol-ratio
  clause: "6.1.2.1"

- id: vapour-recovery-control
  like: fuel-vapours/vapour-recovery-control
  clause: "6.1.2.2"

- id: vapour-recovery-check
  like: fuel-vapours/vapour-recovery-check
  clause: "6.1.2.6"
  severity: major
  check_point: true

- id: vapour-recovery-sign
  like: fuel-vapours/vapour-recovery-sign
  clause: "6.1.2.7"
  binds_from: first_day
