# Chapter 1: the file and the periodic inspection.
- id: matches-declaration
  like: fr-installation-file/matches-declaration
  clause: "1.1.1"
  subject: lpg_storage

- id: periodic-inspection
  like: fr-installation-file/periodic-inspection
  clause: "1.1.2"
  subject: lpg_storage

- id: inspection-reports
  like: fr-installation-file/inspection-reports
  clause: "1.1.2"
  subject: lpg_storage

- id: corrective-actions
  like: fr-installation-file/corrective-actions
  clause: "1.1.2"
  subject: lpg_storage

- id: compliance-schedule
  like: fr-installation-file/compliance-schedule
  clause: "1.1.2"
  subject: lpg_storage

- id: follow-up-inspection
  like: fr-installation-file/follow-up-inspection
  clause: "1.1.2"
  subject: lpg_storage

- id: major-findings-cleared
  like: fr-installation-file/major-findings-cleared
  clause: "1.1.2"
  subject: lpg_storage

- id: changes-notified
  like: fr-installation-file/changes-notified
  clause: "1.2"
  subject: lpg_storage

- id: declaration-receipt
  like: fr-installation-file/declaration-receipt
  clause: "1.4"
  check_point: true
  subject: lpg_storage

- id: general-requirements
  like: fr-installation-file/general-requirements
  clause: "1.4"
  check_point: true
  subject: lpg_storage

- id: plans
  like: fr-installation-file/plans
  clause: "1.4"
  severity: major
  check_point: true
  subject: lpg_storage

- id: prefectoral-orders
  like: fr-installation-file/prefectoral-orders
  clause: "1.4"
  check_point: true
  subject: lpg_storage

- id: declared-quantity
  title: {fr: Quantité présente et quantité déclarée, en: Quantity held and quantity declared}
  clause: "1.4"
  check_point: true
  subject: lpg_storage
  let:
    held:
      value: stored_capacity + sum(c.capacity for c in inside(gas_cylinder_store))
      label: {fr: Quantité susceptible d'être présente, en: Quantity that may be held}
      says: {fr: "Le stockage peut contenir {value}", en: "The storage can hold {value}"}
  require: held <= declared_capacity
  requirement:
    fr: La quantité de gaz, réservoirs remplis au maximum, ne dépasse pas la quantité déclarée.
    en: The quantity of gas, with the tanks filled to their maximum, does not exceed the declared quantity.
  remedy:
    fr: Déclarer {held:t} en préfecture ou réduire le stockage.
    en: Declare {held:t} to the prefect or reduce the storage.
  verify:
    fr: Comparer les plaques et le taux de remplissage à la déclaration.
    en: Compare the plates and the fill level with the declaration.
  examples:
    - {given: {declared_capacity: 12.5 t}, with: [{kind: lpg_tank, capacity: 12.5 t}], outcome: pass}
    - {given: {declared_capacity: 12.5 t}, with: [{kind: lpg_tank, capacity: 12.6 t}], outcome: fail}

- id: maintenance-file
  title:
    fr: Programme d'entretien et dispositions en cas de sinistre
    en: Maintenance programme and emergency arrangements
  clause: "1.4"
  subject: lpg_storage
  require: maintenance_programme_kept and emergency_arrangements_kept
  requirement:
    fr: >-
      Le dossier donne la durée de vie des installations, leur programme d'entretien et les dispositions en cas de
      sinistre.
    en: The file gives the plant's service life, its maintenance programme and the arrangements for an accident.
  remedy:
    fr: Compléter le dossier, avec le fournisseur de gaz s'il possède les réservoirs.
    en: Complete the file, with the gas supplier if it owns the tanks.
  verify: {fr: Se faire présenter le dossier installation classée., en: Ask for the classified installation file.}
  examples:
    - {given: {maintenance_programme_kept: true, emergency_arrangements_kept: true}, outcome: pass}
    - {given: {maintenance_programme_kept: false}, outcome: fail}
    - {given: {emergency_arrangements_kept: false}, outcome: fail}

- id: incidents-reported
  like: fr-installation-file/incidents-reported
  clause: "1.5"
  subject: lpg_storage
