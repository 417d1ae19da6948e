# Articles 15 to 17: periodic inspection.
- id: periodic-inspection
  title: {fr: Inspection périodique, en: Periodic inspection}
  clause: 15.I
  subject: pressure_equipment
  applies: not is_idle
  exempt:
    fr: "L'équipement est au chômage : sa remise en service relève de l'article 4, III."
    en: "The equipment is idle: its return to service comes under article 4, III."
  let:
    longest: >-
      pressure_piping.piping_inspection_period if is_piping
      else min(p.plan_inspection_period for p in inside(inspection_plan)) if under_plan
      else short_period if kind == "boiler" or has_quick_cover else vessel_period
    period:
      value: min(longest, shortened_inspection_interval) if stated(shortened_inspection_interval) else longest
      unit: months
      label: {fr: Période maximale, en: Longest period}
    first_inspection: >-
      not under_plan and not is_piping and last_periodic_inspection == never and last_requalification == never and
      commissioning_check == never
    delay: min(first_delay, period) if first_inspection else period
    idle_time: idle_time_since_inspection if stated(idle_time_since_inspection) and idle_preserved else no_time
    deadline: {value: last_control + delay + idle_time, label: {fr: Échéance, en: Deadline}}
    in_time_without_idling: >-
      last_control + delay >= today
      or (last_periodic_inspection != never and last_periodic_inspection + period >= today)
      or (last_requalification != never and last_requalification + period >= today)
  require: >-
    true if established(in_time_without_idling)
    else deadline >= today and (not stated(idle_time_since_inspection) or today < amendment_2025 or judgement)
  review:
    fr: >-
      L'échéance n'est tenue qu'en décomptant le chômage. L'article 4 a été modifié le 5 septembre 2025 : vérifier que
      ce décompte y figure toujours.
    en: >-
      The deadline is met only by leaving out the idle time. Article 4 was amended on 5 September 2025: check that it
      still allows this.
  due: deadline
  requirement:
    fr: >-
      L'inspection périodique a lieu au plus tard tous les {short_period} pour un générateur de vapeur ou un appareil à
      fermeture rapide, tous les {vessel_period} pour un autre récipient ({first_period} la première fois, sans contrôle
      de mise en service), ou selon le plan d'inspection ou le programme de contrôle. L'état de l'équipement peut
      imposer une période plus courte.
    en: >-
      The periodic inspection takes place at least every {short_period} for a steam generator or a quick-opening vessel,
      every {vessel_period} for another vessel ({first_period} the first time, with no commissioning check), or as the
      inspection plan or programme says. The equipment's condition may call for a shorter period.
  rationale:
    fr: >-
      Une requalification tient lieu d'inspection (article 20). Sans plan d'inspection, ces périodes s'appliquent par
      défaut (article 12).
    en: >-
      A requalification counts as an inspection (article 20). With no inspection plan, these periods apply by default
      (article 12).
  remedy:
    fr: Faire réaliser l'inspection périodique, ou justifier d'un plan d'inspection qui fixe une autre échéance.
    en: Have the periodic inspection made, or produce an inspection plan that sets another deadline.
  verify:
    fr: Lire la date du dernier compte rendu d'inspection ou de requalification.
    en: Read the date of the last inspection or requalification report.
  examples:
    - {given: {kind: boiler, last_periodic_inspection: 2024-06-30}, outcome: pass}
    - {given: {kind: boiler, last_periodic_inspection: 2024-06-29, last_requalification: 2020-01-01}, outcome: fail}
    - {given: {kind: boiler, last_periodic_inspection: 2022-01-01, last_requalification: 2024-06-30}, outcome: pass}
    - {given: {kind: boiler, last_periodic_inspection: 2022-01-01}, outcome: unknown}
    - given:
        kind: boiler
        last_periodic_inspection: never
        last_requalification: never
        commissioning_date: 2024-06-30
      outcome: pass
    - given:
        kind: boiler
        last_periodic_inspection: never
        last_requalification: never
        commissioning_date: 2024-06-29
      outcome: fail
    - {given: {kind: lpg_tank, last_periodic_inspection: 2022-06-30}, outcome: pass}
    - {given: {kind: lpg_tank, last_periodic_inspection: 2022-06-29, last_requalification: never}, outcome: fail}
    - {given: {kind: pressure_vessel, quick_opening: true, last_periodic_inspection: 2024-06-30}, outcome: pass}
    - given:
        kind: pressure_vessel
        quick_opening: true
        last_periodic_inspection: 2024-06-29
        last_requalification: never
      outcome: fail
    - {given: {kind: pressure_vessel, quick_opening: false, last_periodic_inspection: 2022-06-30}, outcome: pass}
    - given:
        kind: lpg_tank
        last_periodic_inspection: never
        last_requalification: never
        commissioning_check: never
        commissioning_declaration: never
        commissioning_date: 2023-06-30
      outcome: pass
    - given:
        kind: lpg_tank
        last_periodic_inspection: never
        last_requalification: never
        commissioning_check: never
        commissioning_declaration: never
        commissioning_date: 2023-06-29
      outcome: fail
    - given:
        kind: lpg_tank
        last_periodic_inspection: never
        last_requalification: never
        commissioning_check: 2022-06-30
        commissioning_date: 2022-06-30
      outcome: pass
    - given:
        kind: lpg_tank
        last_periodic_inspection: never
        last_requalification: never
        commissioning_check: never
        commissioning_declaration: 2017-06-01
        commissioning_date: 2017-06-15
      as_of: 2020-10-15
      outcome: pass
    - given:
        kind: lpg_tank
        last_periodic_inspection: never
        last_requalification: never
        commissioning_check: never
        commissioning_declaration: 2017-06-01
        commissioning_date: 2017-06-15
      as_of: 2020-10-16
      outcome: fail
    - given: {kind: boiler, last_periodic_inspection: 2020-06-30}
      with:
        - kind: inspection_plan
          plan_approval: 2019-01-10
          plan_from_trade_specification: false
          plan_catalyst_unit: false
          plan_inspection_period: 6 years
          plan_requalification_period: 12 years
      outcome: pass
    - given: {kind: boiler, last_periodic_inspection: 2025-06-29, last_requalification: never}
      with:
        - kind: inspection_plan
          plan_approval: 2019-01-10
          plan_from_trade_specification: false
          plan_catalyst_unit: false
          plan_inspection_period: 1 year
          plan_requalification_period: 12 years
      outcome: fail
    - {given: {kind: boiler, fluid: hot_water}, in_context: true, outcome: not_applicable}
    - given: {kind: boiler, fluid: steam, max_pressure: 10 bar, volume: 25 L}
      in_context: true
      outcome: not_applicable
    - given: {kind: boiler, fluid: steam, max_pressure: 10 bar, volume: 26 L, last_periodic_inspection: 2026-01-05}
      in_context: true
      outcome: pass
    - given:
        kind: boiler
        last_requalification: never
        last_periodic_inspection: 2025-12-30
        shortened_inspection_interval: 6 months
      outcome: pass
    - given:
        kind: boiler
        last_requalification: never
        last_periodic_inspection: 2025-12-29
        shortened_inspection_interval: 6 months
      outcome: fail
    - given:
        kind: boiler
        last_requalification: never
        last_periodic_inspection: 2024-06-29
        shortened_inspection_interval: 36 months
      outcome: fail
    - {given: {kind: boiler, idle: true}, outcome: not_applicable}
    - given:
        kind: boiler
        last_requalification: never
        last_periodic_inspection: 2021-06-30
        idle_time_since_inspection: 12 months
        idle_preserved: true
      as_of: 2024-06-30
      outcome: pass
    - given:
        kind: boiler
        last_requalification: never
        last_periodic_inspection: 2021-06-29
        idle_time_since_inspection: 12 months
        idle_preserved: true
      as_of: 2024-06-30
      outcome: fail
    - given:
        kind: boiler
        last_requalification: never
        last_periodic_inspection: 2021-06-30
        idle_time_since_inspection: 12 months
        idle_preserved: false
      as_of: 2024-06-30
      outcome: fail
    - given:
        kind: boiler
        last_requalification: never
        last_periodic_inspection: 2023-06-30
        idle_time_since_inspection: 12 months
        idle_preserved: true
      outcome: review
    - given: {kind: pressure_piping, piping_inspection_period: 5 years, last_periodic_inspection: 2021-06-30}
      outcome: pass
    - given:
        kind: pressure_piping
        piping_inspection_period: 5 years
        last_periodic_inspection: 2021-06-29
        last_requalification: never
      outcome: fail

- id: inspection-after-modification
  title: {fr: Première inspection après une modification notable, en: First inspection after a notable modification}
  clause: 15.I
  subject: pressure_equipment
  applies: >-
    kind != "boiler" and not is_piping and not is_idle and not under_plan and had_notable_work and
    notable_work_was_modification and last_control <= last_notable_work and (commissioning_check == never or
    commissioning_check < last_notable_work)
  exempt:
    fr: Ne vise qu'un récipient en service, sans plan d'inspection, modifié depuis son dernier contrôle.
    en: Only for a vessel in service, with no inspection plan, modified since its last check.
  let:
    deadline: {value: last_notable_work + first_delay, label: {fr: Échéance, en: Deadline}}
  require: deadline >= today
  due: deadline
  requirement:
    fr: >-
      Sans nouveau contrôle de mise en service, un récipient est inspecté dans les {first_period} qui suivent une
      modification notable.
    en: With no new commissioning check, a vessel is inspected within {first_period} of a notable modification.
  remedy: {fr: Faire réaliser l'inspection périodique., en: Have the periodic inspection made.}
  verify:
    fr: Comparer dans le registre les dates de la modification et de l'inspection suivante.
    en: Compare the dates of the modification and the next inspection in the register.
  examples:
    - given:
        kind: lpg_tank
        notable_work_was_modification: true
        last_periodic_inspection: 2023-01-10
        last_requalification: never
        commissioning_check: never
        commissioning_declaration: never
        last_notable_work: 2023-06-30
      outcome: pass
    - given:
        kind: lpg_tank
        notable_work_was_modification: true
        last_periodic_inspection: 2023-01-10
        last_requalification: never
        commissioning_check: never
        commissioning_declaration: never
        last_notable_work: 2023-06-29
      outcome: fail
    - {given: {kind: lpg_tank, last_notable_work: never}, outcome: not_applicable}

- id: inspection-by-body
  title: {fr: Inspection par un organisme habilité, en: Inspection by an authorised body}
  clause: 17.I
  subject: pressure_equipment
  applies: last_periodic_inspection != never and not under_plan
  exempt:
    fr: L'équipement n'a pas encore été inspecté, ou suit un plan d'inspection.
    en: The equipment has not been inspected yet, or follows an inspection plan.
  require: >-
    inspected_by_body or not (has_quick_cover or inspected_with_lining or (kind == "boiler" and boiler.operating_mode
    != "permanent"))
  requirement:
    fr: >-
      Un organisme habilité inspecte les générateurs de vapeur sans présence humaine permanente, les appareils à
      fermeture rapide et les équipements revêtus non mis à nu.
    en: >-
      An authorised body inspects steam generators without permanent attendance, quick-opening vessels and lined
      equipment that is not stripped.
  remedy:
    fr: Faire refaire l'inspection par un organisme habilité.
    en: Have the inspection made again by an authorised body.
  verify: {fr: Lire l'auteur du compte rendu., en: Read who wrote the report.}
  examples:
    - {given: {last_periodic_inspection: 2025-09-15, inspected_by_body: true, kind: boiler}, outcome: pass}
    - given:
        last_periodic_inspection: 2025-09-15
        inspected_by_body: false
        kind: boiler
        operating_mode: self_monitored
      outcome: fail
    - given:
        last_periodic_inspection: 2025-09-15
        inspected_by_body: false
        kind: boiler
        operating_mode: permanent
        inspected_with_lining: false
      outcome: pass
    - given:
        last_periodic_inspection: 2025-09-15
        inspected_by_body: false
        kind: lpg_tank
        inspected_with_lining: true
      outcome: fail
    - given:
        last_periodic_inspection: 2025-09-15
        inspected_by_body: false
        kind: lpg_tank
        inspected_with_lining: false
      outcome: pass
    - given:
        last_periodic_inspection: 2025-09-15
        inspected_by_body: false
        kind: pressure_vessel
        quick_opening: true
      outcome: fail
    - {given: {kind: boiler, last_periodic_inspection: never}, outcome: not_applicable}

- id: inspection-report
  title: {fr: Compte rendu d'inspection, en: Inspection report}
  clause: 17.II
  subject: pressure_equipment
  applies: >-
    (last_periodic_inspection != never or (not stated(last_periodic_inspection) and stated(inspection_report_signed)))
    and not under_plan
  exempt:
    fr: L'équipement n'a pas encore été inspecté, ou suit un plan d'inspection.
    en: The equipment has not been inspected yet, or follows an inspection plan.
  require: inspection_report_signed
  requirement:
    fr: Le compte rendu est daté et signé ; l'exploitant le contresigne s'il porte des observations.
    en: The report is dated and signed; the owner countersigns it if it has remarks.
  remedy:
    fr: Obtenir le compte rendu signé et contresigner ses observations.
    en: Obtain the signed report and countersign its remarks.
  verify: {fr: Lire le dernier compte rendu., en: Read the last report.}
  examples:
    - {given: {kind: boiler, inspection_report_signed: false}, outcome: fail}
    - {given: {kind: boiler, last_periodic_inspection: 2025-09-15, inspection_report_signed: true}, outcome: pass}
    - {given: {kind: boiler, last_periodic_inspection: 2025-09-15, inspection_report_signed: false}, outcome: fail}
    - {given: {kind: boiler, last_periodic_inspection: never}, outcome: not_applicable}

- id: safety-defect-cleared
  title: {fr: Remise en service après une altération, en: Return to service after a defect}
  clause: 17.III
  subject: pressure_equipment
  require: not unresolved_safety_defect
  requirement:
    fr: >-
      Un équipement dont le niveau de sécurité est altéré n'est remis en service qu'après un nouveau contrôle
      favorable.
    en: Equipment whose safety is impaired returns to service only after a new, favourable check.
  remedy:
    fr: Mettre l'équipement hors service, traiter l'altération et le faire contrôler de nouveau.
    en: Take the equipment out of service, deal with the defect and have it checked again.
  verify:
    fr: Lire les conclusions des derniers comptes rendus et attestations.
    en: Read the conclusions of the last reports and certificates.
  examples:
    - {given: {kind: boiler, unresolved_safety_defect: false}, outcome: pass}
    - {given: {kind: boiler, unresolved_safety_defect: true}, outcome: fail}
