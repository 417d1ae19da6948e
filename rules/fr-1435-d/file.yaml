# Chapter 1: the file and the periodic inspection.
- id: matches-declaration
  like: fr-installation-file/matches-declaration
  clause: "1.1.1"
  subject: filling_station

- id: periodic-inspection
  like: fr-installation-file/periodic-inspection
  clause: "1.1.2"
  subject: filling_station
  parameters: {duty_start: 2010-04-17}

- id: inspection-reports
  like: fr-installation-file/inspection-reports
  clause: "1.1.2"
  subject: filling_station

- id: corrective-actions
  like: fr-installation-file/corrective-actions
  clause: "1.1.2"
  subject: filling_station

- id: compliance-schedule
  like: fr-installation-file/compliance-schedule
  clause: "1.1.2"
  subject: filling_station

- id: follow-up-inspection
  like: fr-installation-file/follow-up-inspection
  clause: "1.1.2"
  subject: filling_station

- id: major-findings-cleared
  like: fr-installation-file/major-findings-cleared
  clause: "1.1.2"
  subject: filling_station

- id: changes-notified
  like: fr-installation-file/changes-notified
  clause: "1.2"
  subject: filling_station

- id: declaration-receipt
  title: {fr: Récépissé et prescriptions générales, en: Receipt and general requirements}
  clause: "1.4"
  check_point: true
  subject: filling_station
  require: declaration_receipt_kept and general_requirements_kept
  requirement:
    fr: Le dossier contient la preuve de dépôt de la déclaration et les prescriptions générales.
    en: The file holds the proof of declaration and the general requirements.
  remedy:
    fr: Verser au dossier la preuve de dépôt et l'arrêté du 15 avril 2010.
    en: Put the proof of declaration and the order of 15 April 2010 on file.
  verify: {fr: Se faire présenter le dossier installation classée., en: Ask for the classified installation file.}
  examples:
    - {given: {declaration_receipt_kept: true, general_requirements_kept: true}, outcome: pass}
    - {given: {declaration_receipt_kept: false}, outcome: fail}
    - {given: {general_requirements_kept: false}, outcome: fail}

- id: plans
  like: fr-installation-file/plans
  clause: "1.4"
  severity: major
  check_point: true
  subject: filling_station
  requirement:
    fr: >-
      Le dossier contient, à jour, le plan d'implantation et le plan des tuyauteries (celles posées après le 3 avril
      2003 pour une station existante).
    en: >-
      The file holds the layout plan and the pipe plan, up to date (pipes laid after 3 April 2003 for an existing
      station).

- id: prefectoral-orders
  like: fr-installation-file/prefectoral-orders
  clause: "1.4"
  check_point: true
  subject: filling_station

- id: incidents-reported
  like: fr-installation-file/incidents-reported
  clause: "1.5"
  subject: filling_station

- id: accident-register
  like: fuel-operation/accident-register
  clause: "1.5"
  check_point: true
