# Chapter 1: the file and the periodic inspection.
- id: matches-declaration
  like: fr-installation-file/matches-declaration
  clause: "1.1.1"
  subject: fuel_depot

- id: periodic-inspection
  like: fr-installation-file/periodic-inspection
  clause: "1.1.2"
  subject: fuel_depot
  # Registered storage makes the site a registered one, and a depot has one record for both.
  applies: >-
    not within_authorised_site and management_system != "emas"
    and not established(declared_regime == "E" and applied_regime == "E")
  parameters: {duty_start: 2009-06-30}

- id: inspection-reports
  like: fr-installation-file/inspection-reports
  clause: "1.1.2"
  subject: fuel_depot

- id: corrective-actions
  like: fr-installation-file/corrective-actions
  clause: "1.1.2"
  subject: fuel_depot

- id: compliance-schedule
  like: fr-installation-file/compliance-schedule
  clause: "1.1.2"
  subject: fuel_depot

- id: follow-up-inspection
  like: fr-installation-file/follow-up-inspection
  clause: "1.1.2"
  subject: fuel_depot

- id: major-findings-cleared
  like: fr-installation-file/major-findings-cleared
  clause: "1.1.2"
  subject: fuel_depot

- id: changes-notified
  like: fr-installation-file/changes-notified
  clause: "1.2"
  subject: fuel_depot

- id: declaration-receipt
  like: fr-installation-file/declaration-receipt
  clause: "1.4"
  check_point: true
  subject: fuel_depot

- id: general-requirements
  like: fr-installation-file/general-requirements
  clause: "1.4"
  check_point: true
  subject: fuel_depot

- id: plans
  like: fr-installation-file/plans
  clause: "1.4"
  severity: major
  check_point: true
  subject: fuel_depot

- id: prefectoral-orders
  like: fr-installation-file/prefectoral-orders
  clause: "1.4"
  check_point: true
  subject: fuel_depot

- id: declared-flow
  title: {fr: Débit déclaré, en: Declared flow}
  clause: "1.4"
  check_point: true
  subject: fuel_depot
  applies: not lacks_its_bays
  exempt: {fr: Aucun poste de chargement n'est décrit., en: No loading bay is described.}
  let:
    installed:
      value: sum(b.max_flow_rate for b in inside(loading_bay) if b.loads_tankers)
      label: {fr: Débit des postes, en: Flow of the bays}
  require: installed <= declared_loading_flow
  finding:
    fr: Les postes débitent {installed:m3/h}, pour {declared_loading_flow} déclarés.
    en: The bays deliver {installed:m3/h}, against {declared_loading_flow} declared.
  requirement:
    fr: Le débit de l'installation ne dépasse pas le débit déclaré.
    en: The installation's flow does not exceed the declared flow.
  remedy:
    fr: Déclarer {installed:m3/h} en préfecture ou brider les pompes.
    en: Declare {installed:m3/h} to the prefect or restrict the pumps.
  verify: {fr: Comparer les plaques des pompes à la déclaration., en: Compare the pumps' plates with the declaration.}
  examples:
    - given: {declared_loading_flow: 60 m3/h}
      with: [{kind: loading_bay, loads_tankers: true, max_flow_rate: 60 m3/h}]
      outcome: pass
    - given: {declared_loading_flow: 60 m3/h}
      with: [{kind: loading_bay, loads_tankers: true, max_flow_rate: 61 m3/h}]
      outcome: fail
    - {given: {declared_loading_flow: 60 m3/h}, outcome: not_applicable}

- id: incidents-reported
  like: fr-installation-file/incidents-reported
  clause: "1.5"
  subject: fuel_depot

- id: accident-register
  like: fuel-operation/accident-register
  clause: "1.5"
  check_point: true
  subject: fuel_depot
