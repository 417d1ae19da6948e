# Annex I, chapter 1: the file and the periodic inspection.
- id: matches-declaration
  like: fr-installation-file/matches-declaration
  clause: "1.1.1"
  subject: boiler_house
  examples:
    - {given: {matches_declaration: true}, outcome: pass}
    - {given: {matches_declaration: false}, outcome: fail}
    - given: {commissioning_date: 2010-10-01, matches_declaration: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      as_of: 2019-12-19
      in_context: true
      outcome: not_applicable
    - given: {commissioning_date: 2010-10-01, matches_declaration: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 2 MW}]
      as_of: 2019-12-20
      in_context: true
      outcome: fail

# R. 512-58 gives a plant brought in by the 2018 decree two years from 2019-12-20, when 1.1.2 reached it.
- id: periodic-inspection
  like: fr-installation-file/periodic-inspection
  clause: "1.1.2"
  subject: boiler_house
  parameters: {newcomer_deadline: 2021-12-20}
  let:
    first_deadline: >-
      newcomer_deadline if total_input <= small_plant and commissioning_date < order_start
      else duty_start + newcomer_delay if commissioning_date < duty_start else commissioning_date + first_delay
  examples:
    - {given: {within_authorised_site: false, management_system: none, last_icpe_inspection: 2021-06-30}, outcome: pass}
    - {given: {within_authorised_site: false, management_system: none, last_icpe_inspection: 2021-06-29}, outcome: fail}
    - given: {within_authorised_site: false, management_system: iso_14001, last_icpe_inspection: 2016-06-30}
      outcome: pass
    - given: {within_authorised_site: false, management_system: iso_14001, last_icpe_inspection: 2016-06-29}
      outcome: fail
    - given:
        within_authorised_site: false
        management_system: none
        last_icpe_inspection: never
        commissioning_date: 2025-12-30
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: pass
    - given:
        within_authorised_site: false
        management_system: none
        last_icpe_inspection: never
        commissioning_date: 2025-12-29
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given:
        within_authorised_site: false
        management_system: none
        last_icpe_inspection: never
        commissioning_date: 2010-01-01
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2 MW}]
      as_of: 2021-12-20
      outcome: pass
    - given:
        within_authorised_site: false
        management_system: none
        last_icpe_inspection: never
        commissioning_date: 2010-01-01
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2 MW}]
      as_of: 2021-12-21
      outcome: fail
    - {given: {management_system: emas}, outcome: not_applicable}
    - {given: {within_authorised_site: true}, outcome: not_applicable}

- {id: inspection-reports, like: fr-installation-file/inspection-reports, clause: "1.1.2", subject: boiler_house}
- {id: corrective-actions, like: fr-installation-file/corrective-actions, clause: "1.1.2", subject: boiler_house}
- {id: compliance-schedule, like: fr-installation-file/compliance-schedule, clause: "1.1.2", subject: boiler_house}
- {id: follow-up-inspection, like: fr-installation-file/follow-up-inspection, clause: "1.1.2", subject: boiler_house}
- id: major-findings-cleared
  like: fr-installation-file/major-findings-cleared
  clause: "1.1.2"
  subject: boiler_house
- id: declaration-receipt
  like: fr-installation-file/declaration-receipt
  clause: "1.3"
  check_point: true
  subject: boiler_house
- id: general-requirements
  like: fr-installation-file/general-requirements
  clause: "1.3"
  check_point: true
  subject: boiler_house
- id: prefectoral-orders
  like: fr-installation-file/prefectoral-orders
  clause: "1.3"
  check_point: true
  subject: boiler_house
- {id: plans, like: fr-installation-file/plans, clause: "1.3", check_point: true, subject: boiler_house}

- {id: declared-input, like: boiler-declaration/declared-input, clause: "1.3", check_point: true}

- id: operating-hours-record
  title: {fr: Relevé des heures d'exploitation, en: Record of operating hours}
  clause: "1.3"
  check_point: true
  subject: boiler_house
  require: operating_hours_recorded
  requirement:
    fr: Le dossier contient le nombre d'heures d'exploitation par an, sur six ans.
    en: The file holds the operating hours of each year, over six years.
  remedy: {fr: Relever chaque année les heures d'exploitation., en: Record the operating hours each year.}
  verify: {fr: Comparer le relevé aux compteurs horaires., en: Compare the record with the hour meters.}
  examples:
    - {given: {operating_hours_recorded: true}, outcome: pass}
    - {given: {operating_hours_recorded: false}, outcome: fail}

- id: under-500-hours
  title: {fr: Engagement à moins de 500 heures, en: Pledge of under 500 hours}
  clause: "1.3"
  severity: major
  check_point: true
  subject: combustion_appliance
  applies: thermal_input >= smallest and established(under_500_hours_pledge)
  exempt:
    fr: Aucun engagement n'est signalé, ou l'appareil fait moins de {smallest}.
    en: No pledge is reported, or the appliance is under {smallest}.
  parameters: {limit: 500 h, smallest: 1 MW}
  require: annual_operating_hours < limit
  requirement:
    fr: Un appareil engagé à moins de {limit:h} par an reste sous cette durée.
    en: An appliance pledged to under {limit:h} a year stays below that.
  remedy:
    fr: Revenir sous {limit:h} par an, ou renoncer à l'engagement et aux allègements qu'il procure.
    en: Return under {limit:h} a year, or give up the pledge and the relief it brings.
  verify: {fr: Lire le compteur horaire et les relevés annuels., en: Read the hour meter and the yearly records.}
  examples:
    - {given: {thermal_input: 1 MW, under_500_hours_pledge: true, annual_operating_hours: 499 h}, outcome: pass}
    - {given: {thermal_input: 1 MW, under_500_hours_pledge: true, annual_operating_hours: 500 h}, outcome: fail}
    - {given: {under_500_hours_pledge: false}, outcome: not_applicable}
    - {given: {thermal_input: 2 MW, annual_operating_hours: 4500 h}, outcome: not_applicable}
    - {given: {thermal_input: 999 kW}, outcome: not_applicable}

- id: monitoring-records
  title: {fr: Mesures et relevés au dossier, en: Measurements and records on file}
  clause: "1.3"
  subject: boiler_house
  require: monitoring_records_kept
  requirement:
    fr: >-
      Le dossier contient six ans de mesures, les relevés de pannes et de dépassements, et le calcul de la hauteur de
      cheminée.
    en: >-
      The file holds six years of measurements, the records of breakdowns and exceedances, and the stack height
      calculation.
  remedy: {fr: Verser au dossier les pièces manquantes., en: Put the missing documents on file.}
  verify:
    fr: Se faire présenter ces pièces ; leurs valeurs ne sont pas examinées ici.
    en: Ask for those documents; their values are not examined here.
  examples:
    - {given: {monitoring_records_kept: true}, outcome: pass}
    - {given: {monitoring_records_kept: false}, outcome: fail}

# Duties of the Environment Code, which this order does not repeat.
- id: changes-notified
  like: fr-installation-file/changes-notified
  source: fr-code-env
  clause: R. 512-54
  calendar: "1"
  subject: boiler_house
- id: incidents-reported
  like: fr-installation-file/incidents-reported
  source: fr-code-env
  clause: R. 512-69
  calendar: "1"
  subject: boiler_house
