# Chapter 1: the file and the periodic inspection.
- id: matches-declaration
  like: fr-installation-file/matches-declaration
  clause: "1.1.1"
  subject: fuel_depot

- id: periodic-inspection
  like: fr-installation-file/periodic-inspection
  clause: "1.1.2"
  subject: fuel_depot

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

- id: prefectoral-orders
  like: fr-installation-file/prefectoral-orders
  clause: "1.4"
  check_point: true
  subject: fuel_depot

- id: plans
  like: fr-installation-file/plans
  clause: "1.4"
  check_point: true
  severity: major
  subject: fuel_depot

- id: drain-plan
  title: {fr: Plan des réseaux d'eau, en: Plan of the drains}
  clause: "1.4"
  quoted: true
  calendar: amended
  subject: fuel_depot
  require: drain_plan_kept
  requirement:
    fr: Les plans du dossier comprennent celui des réseaux d'eau internes.
    en: The plans on file include that of the site's water networks.
  remedy: {fr: Établir le plan des réseaux d'eau., en: Draw up the plan of the water networks.}
  verify: {fr: Demander le plan des réseaux., en: Ask for the plan of the networks.}
  examples:
    - {given: {drain_plan_kept: true}, outcome: pass}
    - {given: {drain_plan_kept: false}, outcome: fail}

- id: declared-quantity
  title: {fr: Quantité déclarée, en: Declared quantity}
  clause: "1.4"
  check_point: true
  subject: fuel_depot
  applies: storage_described
  exempt: {fr: Aucun réservoir ni stock n'est décrit., en: No tank or store is described.}
  let:
    present:
      value: sum(t.capacity for t in inside(fuel_tank)) + sum(s.capacity for s in inside(flammable_liquid_store))
      unit: t
      label: {fr: Quantité susceptible d'être présente, en: Quantity that may be present}
  require: present <= declared_storage_quantity
  finding:
    fr: Le dépôt peut contenir {present}, pour {declared_storage_quantity} déclarées.
    en: The depot can hold {present}, against {declared_storage_quantity} declared.
  requirement:
    fr: La quantité susceptible d'être présente ne dépasse pas la quantité déclarée.
    en: The quantity that may be present does not exceed the quantity declared.
  remedy:
    fr: Déclarer la modification au préfet, ou réduire le stockage.
    en: Notify the prefect of the change, or reduce the storage.
  verify:
    fr: Comparer les capacités en place à la preuve de dépôt.
    en: Compare the capacities in place with the proof of declaration.
  examples:
    - given: {declared_storage_quantity: 100 t}
      with: &hundred [{kind: fuel_tank, capacity: 60 t}, {kind: flammable_liquid_store, capacity: 40 t}]
      outcome: pass
    - {given: {declared_storage_quantity: 99 t}, with: *hundred, outcome: fail}
    - {outcome: not_applicable}

- id: incidents-reported
  like: fr-installation-file/incidents-reported
  clause: "1.5"
  subject: fuel_depot

- id: accident-register
  like: fuel-operation/accident-register
  clause: "1.5"
  check_point: true
  subject: fuel_depot
