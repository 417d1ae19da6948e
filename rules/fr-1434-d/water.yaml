# Chapter 5 and point 7.2: drains, discharges and waste.
- id: drainage
  like: fuel-water/drainage
  clause: "5.3"
  subject: fuel_depot

- id: drain-distance
  like: fuel-water/drain-distance
  clause: "5.3"
  subject: fuel_depot

- id: sampling-point
  like: fuel-water/sampling-point
  clause: "5.3"
  subject: fuel_depot

- id: discharge-ph
  title: {fr: pH du rejet, en: pH of the discharge}
  clause: "5.5"
  subject: fuel_depot
  applies: stated(runoff_ph)
  on_request: true
  parameters: {lowest: 5.5, highest: 8.5}
  require: lowest <= runoff_ph <= highest
  finding:
    fr: Le pH du rejet est de {runoff_ph}.
    en: The discharge has a pH of {runoff_ph}.
  requirement:
    fr: Le pH des eaux rejetées est compris entre {lowest} et {highest}.
    en: The pH of the discharged water lies between {lowest} and {highest}.
  remedy: {fr: Chercher l'origine de l'écart et traiter le rejet., en: Find the cause and treat the discharge.}
  verify: {fr: Lire la dernière analyse., en: Read the last analysis.}
  examples:
    - {given: {runoff_ph: 5.5}, outcome: pass}
    - {given: {runoff_ph: 5.4}, outcome: fail}
    - {given: {runoff_ph: 8.5}, outcome: pass}
    - {given: {runoff_ph: 8.6}, outcome: fail}
    - {given: {runoff_hydrocarbons: 1 mg/L}, outcome: not_applicable}

- id: discharge-hydrocarbons
  title: {fr: Hydrocarbures du rejet, en: Hydrocarbons in the discharge}
  clause: "5.5"
  subject: fuel_depot
  applies: stated(runoff_hydrocarbons)
  on_request: true
  parameters: {limit: 10 mg/L, least_load: 0.1 kg}
  require: runoff_hydrocarbons <= limit or runoff_hydrocarbons * runoff_daily_volume <= least_load
  finding:
    fr: Le rejet contient {runoff_hydrocarbons} d'hydrocarbures, pour {runoff_daily_volume} d'eau par jour.
    en: The discharge holds {runoff_hydrocarbons} of hydrocarbons, in {runoff_daily_volume} of water a day.
  requirement:
    fr: Au-delà de 100 g par jour, le rejet contient au plus {limit} d'hydrocarbures en moyenne quotidienne.
    en: Above 100 g a day, the discharge holds at most {limit} of hydrocarbons as a daily mean.
  remedy:
    fr: Nettoyer le séparateur, puis refaire l'analyse.
    en: Clean the separator, then repeat the analysis.
  verify: {fr: Lire la dernière analyse., en: Read the last analysis.}
  examples:
    - {given: {runoff_hydrocarbons: 10 mg/L}, outcome: pass}
    - {given: {runoff_hydrocarbons: 20 mg/L, runoff_daily_volume: 4.9 m3}, outcome: pass}
    - {given: {runoff_hydrocarbons: 20 mg/L, runoff_daily_volume: 5.1 m3}, outcome: fail}
    - {given: {runoff_ph: 7}, outcome: not_applicable}

- id: separator-monitoring
  like: fuel-water/separator-monitoring
  clause: "5.9"
  subject: fuel_depot

- id: separator
  like: fuel-water/separator
  clause: "5.10"
  severity: major
  check_point: true
  subject: fuel_depot
  require: forecourt_separator or (established(serves_boats) and judgement)

- id: separator-cleaning
  like: fuel-water/separator-cleaning
  clause: "5.10"
  check_point: true
  subject: fuel_depot

- id: separator-closure
  like: fuel-water/separator-closure
  clause: "5.10"
  subject: fuel_depot

- id: separator-size
  like: fuel-water/separator-size
  clause: "5.10"
  subject: fuel_depot

- id: waste-records
  like: fuel-operation/waste-records
  clause: "7.2"
  check_point: true
  subject: fuel_depot
