# Article 16: what the last periodic inspection covered. Each rule runs only where its fact is given.
- id: inspection-outside
  title: {fr: Vérification extérieure, en: External check}
  clause: 16.II
  subject: pressure_equipment
  on_request: true
  applies: stated(inspection_covered_outside) and not under_plan
  require: inspection_covered_outside
  requirement:
    fr: >-
      L'inspection porte sur toutes les parties visibles après mise à nu, ou suit le guide approuvé pour un équipement
      revêtu.
    en: The inspection covers every part visible after stripping, or follows the approved guide for lined equipment.
  remedy:
    fr: Faire compléter l'inspection sur les parties non vues.
    en: Have the inspection completed on the parts not seen.
  verify: {fr: Lire les opérations dans le dernier compte rendu., en: Read the operations in the last report.}
  examples:
    - {given: {kind: pressure_vessel, inspection_covered_outside: true}, outcome: pass}
    - {given: {kind: pressure_vessel, inspection_covered_outside: false}, outcome: fail}
    - {given: {kind: pressure_vessel}, outcome: not_applicable}

- id: inspection-inside
  title: {fr: Vérification intérieure, en: Internal check}
  clause: 16.II
  subject: pressure_equipment
  on_request: true
  applies: stated(inspection_covered_inside) and not under_plan and not is_piping
  parameters: {recent: 2 years}
  let:
    recently_checked: >-
      previous_internal_check != never and last_periodic_inspection < previous_internal_check + recent
      if stated(previous_internal_check) else false
    dispensed: exempt_from_internal_check if stated(exempt_from_internal_check) else false
  require: inspection_covered_inside or (kind != "boiler" and (recently_checked or dispensed))
  requirement:
    fr: >-
      L'inspection comprend une vérification intérieure. Un récipient y échappe s'il en est dispensé, ou si la
      précédente date de moins de {recent}.
    en: >-
      The inspection includes an internal check. A vessel is spared it under an exemption, or if the previous one is
      under {recent} old.
  remedy:
    fr: Faire réaliser la vérification intérieure ou, pour un récipient, justifier de la dispense.
    en: Have the internal check made or, for a vessel, show the exemption.
  verify: {fr: Lire les opérations dans le dernier compte rendu., en: Read the operations in the last report.}
  examples:
    - {given: {kind: pressure_vessel, inspection_covered_inside: true}, outcome: pass}
    - {given: {kind: pressure_vessel, inspection_covered_inside: false}, outcome: fail}
    - {given: {kind: pressure_vessel}, outcome: not_applicable}
    - given:
        kind: pressure_vessel
        inspection_covered_inside: false
        last_periodic_inspection: 2025-06-29
        previous_internal_check: 2023-06-30
      outcome: pass
    - given:
        kind: pressure_vessel
        inspection_covered_inside: false
        last_periodic_inspection: 2025-06-30
        previous_internal_check: 2023-06-30
      outcome: fail
    - {given: {kind: lpg_tank, inspection_covered_inside: false, exempt_from_internal_check: true}, outcome: pass}
    - given:
        kind: boiler
        inspection_covered_inside: false
        last_periodic_inspection: 2025-06-29
        previous_internal_check: 2025-01-10
      outcome: fail

- id: inspection-accessories
  title: {fr: Vérification des accessoires de sécurité, en: Check of the safety accessories}
  clause: 16.II
  subject: pressure_equipment
  on_request: true
  applies: stated(inspection_covered_accessories) and not under_plan
  require: inspection_covered_accessories
  requirement:
    fr: L'inspection vérifie les accessoires de sécurité associés à l'équipement.
    en: The inspection checks the equipment's safety accessories.
  remedy:
    fr: Faire vérifier les accessoires de sécurité et compléter le compte rendu.
    en: Have the safety accessories checked and the report completed.
  verify: {fr: Lire les opérations dans le dernier compte rendu., en: Read the operations in the last report.}
  examples:
    - {given: {kind: pressure_vessel, inspection_covered_accessories: true}, outcome: pass}
    - {given: {kind: pressure_vessel, inspection_covered_accessories: false}, outcome: fail}
    - {given: {kind: pressure_vessel}, outcome: not_applicable}

- id: inspection-operation
  title: {fr: Vérification des dispositifs et de la conduite, en: Check of the devices and of operation}
  clause: 16.II
  subject: pressure_equipment
  on_request: true
  applies: >-
    stated(inspection_covered_operation) and not under_plan and (has_quick_cover or (kind == "boiler" and
    boiler.operating_mode != "permanent"))
  require: inspection_covered_operation
  requirement:
    fr: >-
      Pour un générateur sans présence permanente ou un appareil à fermeture rapide, l'inspection vérifie aussi le
      fonctionnement de ses dispositifs et l'habilitation du personnel et, pour le générateur, la surveillance.
    en: >-
      For an unattended generator or a quick-opening vessel, the inspection also checks that its devices work and that
      staff are authorised and, for the generator, the supervision.
  remedy:
    fr: Faire compléter l'inspection par un organisme habilité, équipement en fonctionnement.
    en: Have an authorised body complete the inspection with the equipment running.
  verify: {fr: Lire les opérations dans le dernier compte rendu., en: Read the operations in the last report.}
  examples:
    - {given: {kind: boiler, operating_mode: self_monitored, inspection_covered_operation: true}, outcome: pass}
    - {given: {kind: boiler, operating_mode: self_monitored, inspection_covered_operation: false}, outcome: fail}
    - {given: {kind: boiler, operating_mode: self_monitored}, outcome: not_applicable}
    - {given: {kind: boiler, operating_mode: permanent, inspection_covered_operation: false}, outcome: not_applicable}
