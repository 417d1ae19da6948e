# Points 2.5 and 2.6: the separator and vapour recovery.
- id: separator
  like: fuel-water/separator
  clause: "2.5"

- id: separator-cleaning
  like: fuel-water/separator-cleaning
  clause: "2.5"
  requirement:
    fr: >-
      Le séparateur, conforme à la NF EN 858-1, est nettoyé au moins une fois par an ; ses fiches de suivi sont
      disponibles.
    en: The separator, which meets EN 858-1, is cleaned at least once a year; its records are available.

- id: separator-closure
  like: fuel-water/separator-closure
  clause: "2.5"

- id: separator-size
  like: fuel-water/separator-size
  clause: "2.5"

- id: unloading-vapour-recovery
  title: {fr: Récupération des vapeurs au dépotage, en: Vapour recovery on unloading}
  clause: "2.6.2"
  subject: filling_station
  applies: category_b_volume >= least_volume
  exempt:
    fr: La station distribue moins de {least_volume} d'essence et de superéthanol par an.
    en: The station dispenses under {least_volume} of petrol and E85 a year.
  parameters: {least_volume: 100 m3}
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
    - given: {annual_petrol_volume: 100 m3, unloading_vapour_recovery: true, petrol_vents_held_shut: true}
      outcome: pass
    - {given: {annual_petrol_volume: 100 m3, unloading_vapour_recovery: false}, outcome: fail}
    - {given: {annual_petrol_volume: 99 m3, annual_e85_volume: 0 m3}, outcome: not_applicable}

- id: refuelling-vapour-recovery
  like: fuel-vapours/refuelling-vapour-recovery
  clause: "2.6.3"

- id: vapour-recovery-rate
  like: fuel-vapours/vapour-recovery-rate
  clause: "2.6.3"
  let:
    recent: uses_distance_table and not established(generation == "authorised_early")

- id: vapour-petrol-ratio
  like: fuel-vapours/vapour-petrol-ratio
  clause: "2.6.3"

- id: vapour-recovery-control
  like: fuel-vapours/vapour-recovery-control
  clause: "2.6.3"
  parameters: {large_from: 2010-04-17}
  let:
    recent: uses_distance_table

- id: vapour-recovery-check
  like: fuel-vapours/vapour-recovery-check
  clause: "2.6.3"

- id: vapour-recovery-sign
  like: fuel-vapours/vapour-recovery-sign
  clause: "2.6.3"
  binds_from: first_day
