# Requirements common to French classified installations: the file and the periodic inspection.
# A pack that cites one sets `subject` to its own kind of installation.
- id: matches-declaration
  title: {fr: Conformité au dossier déposé, en: Conformity with the file submitted}
  subject: installation
  require: matches_declaration
  requirement:
    fr: L'installation est implantée, réalisée et exploitée comme le décrit le dossier déposé.
    en: The installation is sited, built and run as the submitted file describes.
  remedy:
    fr: Revenir à l'état décrit, ou porter la modification à la connaissance du préfet.
    en: Return to the state described, or notify the prefect of the change.
  verify:
    fr: Comparer les lieux aux plans et documents déposés.
    en: Compare the premises with the plans and documents filed.
  examples:
    - {given: {matches_declaration: true}, outcome: pass}
    - {given: {matches_declaration: false}, outcome: fail}

# Code de l'environnement, R. 512-54.
- id: changes-notified
  title: {fr: Déclaration des modifications, en: Notice of changes}
  subject: installation
  require: not unreported_change
  requirement:
    fr: >-
      Le préfet est informé d'avance de toute modification notable de l'installation, de son exploitation ou du
      voisinage.
    en: The prefect is told beforehand of any notable change to the installation, its operation or its surroundings.
  remedy:
    fr: Déclarer la modification au préfet, qui peut demander une nouvelle déclaration.
    en: Notify the prefect of the change; a new declaration may be called for.
  verify:
    fr: Comparer capacités, produits et mode d'exploitation au dossier, puis chercher les déclarations de modification.
    en: Compare capacities, products and mode of operation with the file, then look for notices of change.
  examples:
    - {given: {unreported_change: false}, outcome: pass}
    - {given: {unreported_change: true}, outcome: fail}

# Code de l'environnement, R. 512-69.
- id: incidents-reported
  title: {fr: Déclaration des accidents et pollutions, en: Reporting of accidents and pollution}
  subject: installation
  require: not unreported_incident
  requirement:
    fr: >-
      Tout accident ou incident qui peut nuire aux personnes ou à l'environnement est déclaré sans tarder à
      l'inspection.
    en: Any accident or incident that may harm people or the environment is promptly reported to the inspectorate.
  remedy:
    fr: Déclarer l'événement à l'inspection (en ligne depuis 2026), avec ses causes, ses effets et les mesures prises.
    en: Report the event to the inspectorate (online since 2026), with its causes, its effects and the steps taken.
  verify:
    fr: Rapprocher les déclarations des traces de pollution, des diagnostics de sols et des bons d'intervention.
    en: Match the reports with signs of pollution, soil surveys and call-out records.
  examples:
    - {given: {unreported_incident: false}, outcome: pass}
    - {given: {unreported_incident: true}, outcome: fail}

- id: declaration-receipt
  title: {fr: Preuve de dépôt de la déclaration, en: Proof of declaration}
  subject: installation
  require: declaration_receipt_kept
  requirement:
    fr: Le dossier contient la preuve de dépôt ou le récépissé de la déclaration.
    en: The file holds the proof or receipt of the declaration.
  remedy:
    fr: Verser la preuve de dépôt au dossier ; au besoin, en demander copie à la préfecture.
    en: Put the proof on file; ask the prefecture for a copy if need be.
  verify: {fr: Se faire présenter le dossier installations classées., en: Ask for the classified installation file.}
  examples:
    - {given: {declaration_receipt_kept: true}, outcome: pass}
    - {given: {declaration_receipt_kept: false}, outcome: fail}

- id: general-requirements
  title: {fr: Prescriptions générales au dossier, en: General requirements on file}
  subject: installation
  require: general_requirements_kept
  requirement:
    fr: Le dossier contient les prescriptions générales applicables.
    en: The file holds the applicable general requirements.
  remedy: {fr: Verser au dossier l'arrêté ministériel en vigueur., en: Put the ministerial order in force on file.}
  verify: {fr: Se faire présenter le dossier installations classées., en: Ask for the classified installation file.}
  examples:
    - {given: {general_requirements_kept: true}, outcome: pass}
    - {given: {general_requirements_kept: false}, outcome: fail}

- id: prefectoral-orders
  title: {fr: Arrêtés préfectoraux au dossier, en: Prefectoral orders on file}
  subject: installation
  require: prefectoral_orders_kept
  requirement:
    fr: Le dossier contient les arrêtés préfectoraux visant l'installation, s'il en existe.
    en: The file holds any prefectoral orders on the installation.
  remedy: {fr: Verser au dossier les arrêtés préfectoraux manquants., en: Put the missing prefectoral orders on file.}
  verify: {fr: Se faire présenter le dossier installations classées., en: Ask for the classified installation file.}
  examples:
    - {given: {prefectoral_orders_kept: true}, outcome: pass}
    - {given: {prefectoral_orders_kept: false}, outcome: fail}

- id: plans
  title: {fr: Plans tenus à jour, en: Plans kept up to date}
  subject: installation
  require: plans_up_to_date
  requirement:
    fr: Le dossier contient les plans à jour de l'installation.
    en: The file holds up-to-date plans of the installation.
  remedy: {fr: Établir ou mettre à jour les plans., en: Draw up or update the plans.}
  verify: {fr: Comparer les plans du dossier à l'état des lieux., en: Compare the plans on file with the premises.}
  examples:
    - {given: {plans_up_to_date: true}, outcome: pass}
    - {given: {plans_up_to_date: false}, outcome: fail}

# Code de l'environnement, R. 512-55 to R. 512-58. A plant older than the duty has two years from `duty_start`, the
# day its order brought the duty in: set that day, or override `first_deadline`.
- id: periodic-inspection
  title: {fr: Échéance du contrôle périodique, en: Periodic inspection deadline}
  subject: installation
  applies: not within_authorised_site and management_system != "emas"
  exempt:
    fr: Le contrôle périodique n'est pas dû sur un site autorisé, enregistré ou EMAS.
    en: No periodic inspection is due on an authorised, registered or EMAS site.
  parameters:
    first_delay: 6 months
    interval: 5 years
    certified_interval: 10 years
    duty_start: 2008-06-30
    newcomer_delay: 2 years
  let:
    first_deadline: duty_start + newcomer_delay if commissioning_date < duty_start else commissioning_date + first_delay
    first_due: downgrade_date + interval if stated(downgrade_date) else first_deadline
    next_deadline: >-
      last_icpe_inspection + certified_interval if management_system == "iso_14001" else last_icpe_inspection + interval
    deadline:
      value: first_due if last_icpe_inspection == never else next_deadline
      label: {fr: Échéance du contrôle, en: Inspection deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: >-
      Un organisme agréé contrôle l'installation dans les {first_delay} de sa mise en service, puis tous les {interval}
      ({certified_interval} sous ISO 14001).
    en: >-
      An approved body inspects the installation within {first_delay} of commissioning, then every {interval}
      ({certified_interval} under ISO 14001).
  rationale:
    fr: >-
      Une installation antérieure à l'obligation a deux ans pour son premier contrôle (R. 512-58). Celle qui passe de
      l'autorisation ou de l'enregistrement à la déclaration en a cinq.
    en: >-
      An installation older than the duty has two years for its first inspection (R. 512-58). One that moves from
      authorisation or registration to declaration has five.
  remedy:
    fr: Demander par écrit le contrôle à un organisme agréé.
    en: Ask an approved body in writing for the inspection.
  verify:
    fr: Lire la date de visite sur le dernier rapport et, le cas échéant, le certificat ISO 14001.
    en: Read the visit date on the last report and any ISO 14001 certificate.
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
      outcome: pass
    - given:
        within_authorised_site: false
        management_system: none
        last_icpe_inspection: never
        commissioning_date: 2025-12-29
      outcome: fail
    - given: {within_authorised_site: false, management_system: none, last_icpe_inspection: never,
        commissioning_date: 2000-01-01, downgrade_date: 2021-06-30}
      outcome: pass
    - given: {within_authorised_site: false, management_system: none, last_icpe_inspection: never,
        commissioning_date: 2000-01-01, downgrade_date: 2021-06-29}
      outcome: fail
    - {given: {management_system: emas}, outcome: not_applicable}
    - {given: {within_authorised_site: true}, outcome: not_applicable}

- id: inspection-reports
  title: {fr: Rapports de contrôle périodique, en: Periodic inspection reports}
  subject: installation
  applies: last_icpe_inspection != never or (stated(icpe_reports_kept) and not stated(last_icpe_inspection))
  exempt: {fr: Aucun contrôle périodique n'a encore eu lieu., en: No periodic inspection has taken place yet.}
  require: icpe_reports_kept
  requirement:
    fr: L'exploitant conserve les deux derniers rapports de contrôle périodique.
    en: The operator keeps the last two periodic inspection reports.
  remedy:
    fr: Demander copie des rapports à l'organisme et les verser au dossier.
    en: Ask the body for copies of the reports and put them on file.
  verify: {fr: Se faire présenter le dossier installations classées., en: Ask for the classified installation file.}
  examples:
    - {given: {last_icpe_inspection: 2024-03-01, icpe_reports_kept: true}, outcome: pass}
    - {given: {last_icpe_inspection: 2024-03-01, icpe_reports_kept: false}, outcome: fail}
    - {given: {icpe_reports_kept: false}, outcome: fail}
    - {given: {last_icpe_inspection: never, icpe_reports_kept: false}, outcome: not_applicable}

- id: corrective-actions
  title: {fr: Suites du contrôle périodique, en: Action on the periodic inspection}
  subject: installation
  applies: last_icpe_inspection != never or (stated(icpe_findings_corrected) and not stated(last_icpe_inspection))
  exempt: {fr: Aucun contrôle périodique n'a encore eu lieu., en: No periodic inspection has taken place yet.}
  require: icpe_findings_corrected
  requirement:
    fr: Les non-conformités relevées sont corrigées ; les actions et leurs dates figurent au dossier.
    en: Non-conformities found are corrected; the actions and their dates are on file.
  remedy:
    fr: Corriger chaque non-conformité du rapport et consigner l'action et sa date.
    en: Correct each non-conformity in the report and record the action and its date.
  verify:
    fr: Rapprocher le dernier rapport du relevé des actions correctives.
    en: Match the last report with the record of corrective actions.
  examples:
    - {given: {last_icpe_inspection: 2024-03-01, icpe_findings_corrected: true}, outcome: pass}
    - {given: {last_icpe_inspection: 2024-03-01, icpe_findings_corrected: false}, outcome: fail}
    - {given: {icpe_findings_corrected: false}, outcome: fail}
    - {given: {last_icpe_inspection: never, icpe_findings_corrected: false}, outcome: not_applicable}

- id: compliance-schedule
  title: {fr: Échéancier après une non-conformité majeure, en: Schedule after a major non-conformity}
  subject: installation
  applies: icpe_major_findings
  exempt:
    fr: Aucun contrôle périodique n'a relevé de non-conformité majeure à suivre.
    en: No periodic inspection has left a major non-conformity to follow up.
  parameters: {delay: 3 months}
  let:
    deadline:
      value: icpe_report_date + delay
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline or (icpe_schedule_date != never and icpe_report_date <= icpe_schedule_date <= deadline)
  requirement:
    fr: >-
      Après une non-conformité majeure, un échéancier est adressé à l'organisme dans les {delay} de la réception du
      rapport.
    en: After a major non-conformity, a schedule is sent to the body within {delay} of receiving the report.
  remedy:
    fr: Adresser l'échéancier à l'organisme, si ce n'est fait.
    en: Send the schedule to the body, if not yet done.
  verify:
    fr: Comparer la date du courrier à celle de la réception du rapport.
    en: Compare the date of the letter with the day the report was received.
  examples:
    - given:
        last_icpe_inspection: 2024-03-01
        icpe_major_findings: true
        icpe_report_date: 2026-03-30
        icpe_schedule_date: never
      outcome: pass
    - given:
        last_icpe_inspection: 2024-03-01
        icpe_major_findings: true
        icpe_report_date: 2026-03-29
        icpe_schedule_date: never
      outcome: fail
    - given:
        last_icpe_inspection: 2024-03-01
        icpe_major_findings: true
        icpe_report_date: 2024-04-02
        icpe_schedule_date: 2024-07-02
      outcome: pass
    - given:
        last_icpe_inspection: 2024-03-01
        icpe_major_findings: true
        icpe_report_date: 2024-04-02
        icpe_schedule_date: 2024-07-03
      outcome: fail
    - {given: {icpe_major_findings: false}, outcome: not_applicable}

- id: follow-up-inspection
  title: {fr: Contrôle complémentaire, en: Follow-up inspection}
  subject: installation
  applies: icpe_major_findings
  exempt:
    fr: Aucun contrôle périodique n'a relevé de non-conformité majeure à suivre.
    en: No periodic inspection has left a major non-conformity to follow up.
  parameters: {delay: 12 months}
  let:
    deadline:
      value: icpe_report_date + delay
      label: {fr: Échéance, en: Deadline}
  require: >-
    today <= deadline or (icpe_follow_up_request_date != never and icpe_report_date <= icpe_follow_up_request_date <=
    deadline)
  requirement:
    fr: >-
      Après une non-conformité majeure, le contrôle complémentaire est demandé dans les {delay} de la réception du
      rapport.
    en: After a major non-conformity, the follow-up inspection is requested within {delay} of receiving the report.
  remedy:
    fr: Lever les non-conformités majeures et demander le contrôle complémentaire.
    en: Clear the major non-conformities and request the follow-up inspection.
  verify:
    fr: Comparer la date du courrier à celle de la réception du rapport.
    en: Compare the date of the letter with the day the report was received.
  examples:
    - given:
        last_icpe_inspection: 2024-03-01
        icpe_major_findings: true
        icpe_report_date: 2025-06-30
        icpe_follow_up_request_date: never
      outcome: pass
    - given:
        last_icpe_inspection: 2024-03-01
        icpe_major_findings: true
        icpe_report_date: 2025-06-29
        icpe_follow_up_request_date: never
      outcome: fail
    - given:
        last_icpe_inspection: 2024-03-01
        icpe_major_findings: true
        icpe_report_date: 2024-04-02
        icpe_follow_up_request_date: 2025-04-02
      outcome: pass
    - given:
        last_icpe_inspection: 2024-03-01
        icpe_major_findings: true
        icpe_report_date: 2024-04-02
        icpe_follow_up_request_date: 2025-04-03
      outcome: fail
    - {given: {icpe_major_findings: false}, outcome: not_applicable}

# R. 512-59-1: the body tells the prefect of what outlives its follow-up visit.
- id: major-findings-cleared
  title: {fr: Levée des non-conformités majeures, en: Clearing of major non-conformities}
  subject: installation
  applies: icpe_follow_up_outcome != "not_held" and (icpe_major_findings or icpe_follow_up_outcome == "persisting")
  exempt:
    fr: Aucun contrôle complémentaire n'a eu lieu depuis le dernier contrôle périodique.
    en: No follow-up inspection has been held since the last periodic inspection.
  require: icpe_follow_up_outcome == "cleared"
  finding:
    fr: Des non-conformités majeures subsistaient lors du contrôle complémentaire.
    en: Major non-conformities remained at the follow-up inspection.
  requirement:
    fr: >-
      Les non-conformités majeures sont levées avant le contrôle complémentaire ; sinon l'organisme en informe le
      préfet.
    en: Major non-conformities are cleared before the follow-up inspection; otherwise the body tells the prefect.
  remedy:
    fr: Lever les non-conformités majeures maintenues et en adresser la preuve à l'inspection.
    en: Clear the remaining major non-conformities and send the inspectorate the evidence.
  verify: {fr: Lire la conclusion du rapport complémentaire., en: Read the conclusion of the follow-up report.}
  examples:
    - {given: {icpe_major_findings: true, icpe_follow_up_outcome: cleared}, outcome: pass}
    - {given: {icpe_follow_up_outcome: persisting}, outcome: fail}
    - {given: {icpe_major_findings: true, icpe_follow_up_outcome: not_held}, outcome: not_applicable}
