# Chapter 1: the file and the periodic inspection.
- id: matches-declaration
  like: fr-installation-file/matches-declaration
  clause: "1.1.1"
  subject: lpg_station

- id: periodic-inspection
  like: fr-installation-file/periodic-inspection
  clause: "1.1.2"
  subject: lpg_station
  parameters: {duty_start: 2011-02-28}

- id: inspection-reports
  like: fr-installation-file/inspection-reports
  clause: "1.1.2"
  subject: lpg_station

- id: corrective-actions
  like: fr-installation-file/corrective-actions
  clause: "1.1.2"
  subject: lpg_station

- id: compliance-schedule
  like: fr-installation-file/compliance-schedule
  clause: "1.1.2"
  subject: lpg_station

- id: follow-up-inspection
  like: fr-installation-file/follow-up-inspection
  clause: "1.1.2"
  subject: lpg_station

- id: major-findings-cleared
  like: fr-installation-file/major-findings-cleared
  clause: "1.1.2"
  subject: lpg_station

- id: changes-notified
  like: fr-installation-file/changes-notified
  clause: "1.2"
  subject: lpg_station

- id: declaration-receipt
  like: fr-installation-file/declaration-receipt
  clause: "1.4"
  check_point: true
  subject: lpg_station

- id: general-requirements
  like: fr-installation-file/general-requirements
  clause: "1.4"
  check_point: true
  subject: lpg_station

- id: plans
  like: fr-installation-file/plans
  clause: "1.4"
  severity: major
  check_point: true
  subject: lpg_station

- id: prefectoral-orders
  like: fr-installation-file/prefectoral-orders
  clause: "1.4"
  check_point: true
  subject: lpg_station

- id: incidents-reported
  like: fr-installation-file/incidents-reported
  clause: "1.5"
  subject: lpg_station

- id: accident-register
  like: fuel-operation/accident-register
  clause: "1.5"
  subject: lpg_station
