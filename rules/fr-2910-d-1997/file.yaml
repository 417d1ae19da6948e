# Annex I, chapter 1: the file and the periodic inspection.
- {id: matches-declaration, like: fr-installation-file/matches-declaration, clause: "1.1.1", subject: boiler_house}

- id: periodic-inspection
  like: fr-installation-file/periodic-inspection
  clause: "1.1.2"
  subject: boiler_house
  parameters: {inspections_start: 2008-06-30}
  let: {old_and_never_inspected: last_icpe_inspection == never and commissioning_date < inspections_start}
  require: today <= deadline or (judgement if old_and_never_inspected else false)
  review:
    fr: >-
      L'installation, antérieure au {inspections_start}, n'a jamais été contrôlée. Le délai transitoire de son premier
      contrôle, dont le texte n'a pas été lu, courait-il encore ?
    en: >-
      The plant, older than {inspections_start}, has never been inspected. Was the transitional delay for its first
      inspection, whose text was not read, still running?
  examples:
    - {given: {within_authorised_site: false, management_system: none, last_icpe_inspection: 2021-06-30}, outcome: pass}
    - {given: {within_authorised_site: false, management_system: none, last_icpe_inspection: 2021-06-29}, outcome: fail}
    - given:
        within_authorised_site: false
        management_system: none
        last_icpe_inspection: never
        commissioning_date: 2025-12-30
      outcome: pass
    - given:
        within_authorised_site: false
        management_system: none
        last_icpe_inspection: never
        commissioning_date: 2025-12-29
      outcome: fail
    - given:
        within_authorised_site: false
        management_system: none
        last_icpe_inspection: never
        commissioning_date: 2008-06-30
      outcome: fail
    - given:
        within_authorised_site: false
        management_system: none
        last_icpe_inspection: never
        commissioning_date: 2008-06-29
      outcome: review
    - {given: {management_system: emas}, outcome: not_applicable}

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
  clause: "1.4"
  check_point: true
  subject: boiler_house
- id: general-requirements
  like: fr-installation-file/general-requirements
  clause: "1.4"
  check_point: true
  subject: boiler_house
- id: prefectoral-orders
  like: fr-installation-file/prefectoral-orders
  clause: "1.4"
  check_point: true
  subject: boiler_house
- {id: plans, like: fr-installation-file/plans, clause: "1.4", subject: boiler_house}
- {id: declared-input, like: boiler-declaration/declared-input, clause: "1.4", check_point: true}

- id: running-time-record
  title: {fr: Durée de fonctionnement au dossier, en: Running time on file}
  clause: "1.4"
  check_point: true
  subject: boiler_house
  require: full_load_hours_recorded
  requirement:
    fr: Le dossier donne la durée de fonctionnement de l'installation.
    en: The file gives the plant's running time.
  remedy:
    fr: Diviser l'énergie consommée par la puissance déclarée et verser le calcul au dossier.
    en: Divide the energy burnt by the declared input and put the calculation on file.
  verify: {fr: Refaire le calcul avec les factures de combustible., en: Redo the calculation from the fuel invoices.}
  examples:
    - {given: {full_load_hours_recorded: true}, outcome: pass}
    - {given: {full_load_hours_recorded: false}, outcome: fail}

- {id: changes-notified, like: fr-installation-file/changes-notified, clause: "1.2", subject: boiler_house}
- {id: incidents-reported, like: fr-installation-file/incidents-reported, clause: "1.5", subject: boiler_house}
