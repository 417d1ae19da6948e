# A tank's file and inspections. The citing pack derives `inspected_tank` and `opened_tank` from its thresholds.
- id: tank-file
  title: {fr: Dossier de suivi du réservoir, en: Tank file}
  subject: fuel_tank
  applies: inspected_tank
  exempt:
    fr: Le réservoir est enterré, ou sa capacité équivalente est sous le seuil.
    en: The tank is buried, or its equivalent capacity is below the threshold.
  require: tank_file_kept
  requirement:
    fr: Un dossier individuel retrace la construction, les produits, les inspections et les réparations du réservoir.
    en: A file of its own records the tank's build, products, inspections and repairs.
  remedy: {fr: Constituer le dossier de suivi du réservoir., en: Put together the tank's file.}
  verify: {fr: Feuilleter le dossier du réservoir., en: Go through the tank's file.}
  examples:
    - given: &tank_file {placement: above_ground, product: diesel, volume: 1000 m3, other_tanks_in_retention: 0 m3,
        double_walled: false, in_masonry_pit: false, tank_file_kept: true}
      outcome: pass
    - {given: {<<: *tank_file, tank_file_kept: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: inspection-plan
  title: {fr: Plan d'inspection du réservoir, en: Tank inspection plan}
  subject: fuel_tank
  applies: inspected_tank
  exempt:
    fr: Le réservoir est enterré, ou sa capacité équivalente est sous le seuil.
    en: The tank is buried, or its equivalent capacity is below the threshold.
  require: tank_inspection_plan
  requirement:
    fr: Un plan fixe la nature, l'étendue et la périodicité des contrôles du réservoir.
    en: A plan sets the nature, extent and frequency of the tank's inspections.
  remedy: {fr: Établir le plan d'inspection du réservoir., en: Draw up the tank's inspection plan.}
  verify: {fr: Lire le plan et ses échéances., en: Read the plan and its deadlines.}
  examples:
    - {given: {<<: *tank_file, tank_inspection_plan: true}, outcome: pass}
    - {given: {<<: *tank_file, tank_inspection_plan: false}, outcome: fail}
    # Diesel counts for a fifth, unless it is heated above its flash point or shares a bund with petrol.
    - {given: {<<: *tank_file, tank_inspection_plan: false, volume: 51 m3}, outcome: fail}
    - {given: {<<: *tank_file, volume: 49 m3, heated_above_flash_point: false}, outcome: not_applicable}
    - given: {<<: *tank_file, tank_inspection_plan: false, volume: 49 m3, heated_above_flash_point: true}
      outcome: fail
    - given: {<<: *tank_file, tank_inspection_plan: false, volume: 49 m3, other_tanks_in_retention: 20 m3, in_bund: B}
      with: [{id: B, kind: bund}, {kind: fuel_tank, placement: above_ground, product: petrol, in_bund: B}]
      outcome: fail

- id: routine-visit
  title: {fr: Visite de routine, en: Routine visit}
  subject: fuel_tank
  applies: inspected_tank
  exempt:
    fr: Le réservoir est enterré, ou sa capacité équivalente est sous le seuil.
    en: The tank is buried, or its equivalent capacity is below the threshold.
  parameters: {interval: 12 months}
  let:
    due:
      value: since(last_routine_visit, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= due
  due: due
  requirement:
    fr: Deux visites de routine sont séparées de {interval} au plus.
    en: Routine visits are at most {interval} apart.
  remedy:
    fr: Faire la visite de routine, qui était due le {due}.
    en: Carry out the routine visit, which was due on {due}.
  verify:
    fr: Lire la dernière fiche de visite et la consigne qui l'encadre.
    en: Read the last visit sheet and the instruction behind it.
  examples:
    - {given: {<<: *tank_file, last_routine_visit: 2025-06-30}, outcome: pass}
    - {given: {<<: *tank_file, last_routine_visit: 2025-06-29}, outcome: fail}
    - {given: {<<: *tank_file, last_routine_visit: never, commissioning_date: 2025-06-29}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: external-inspection
  title: {fr: Inspection externe détaillée, en: Detailed external inspection}
  subject: fuel_tank
  applies: inspected_tank
  exempt:
    fr: Le réservoir est enterré, ou sa capacité équivalente est sous le seuil.
    en: The tank is buried, or its equivalent capacity is below the threshold.
  parameters: {interval: 5 years}
  let:
    last: >-
      max(last_external_inspection, last_internal_inspection) if opened_tank or stated(last_internal_inspection) else
      last_external_inspection
    due:
      value: since(last, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= due
  due: due
  finding:
    fr: >-
      Aucune inspection détaillée n'a couvert l'extérieur du réservoir depuis plus de {interval} : l'échéance du {due}
      est dépassée.
    en: >-
      No detailed inspection has covered the outside of the tank for more than {interval}: the deadline of {due} has
      passed.
  requirement:
    fr: Le réservoir subit une inspection externe détaillée au moins tous les {interval}.
    en: The tank has a detailed external inspection at least every {interval}.
  rationale:
    fr: >-
      L'inspection hors exploitation couvre tous les points de l'inspection externe, et en tient lieu. Une anomalie ou
      l'entretien d'un accessoire peut avancer l'échéance.
    en: >-
      The out-of-service inspection covers every point of the external one, and stands for it. An anomaly or the upkeep
      of a fitting may bring the date forward.
  remedy:
    fr: Faire réaliser l'inspection externe détaillée, qui était due le {due}.
    en: "Have the detailed external inspection done: it was due on {due}."
  verify:
    fr: "Lire le rapport : assise, soudure robe-fond, épaisseurs, tassements, ancrages."
    en: "Read the report: foundation, shell-to-floor weld, thicknesses, settlement, anchors."
  examples:
    - {given: {<<: *tank_file, last_external_inspection: 2021-06-30}, outcome: pass}
    - given: {<<: *tank_file, last_external_inspection: 2021-06-29, last_internal_inspection: 2018-01-01}
      outcome: fail
    - given: {<<: *tank_file, last_external_inspection: 2018-01-01, last_internal_inspection: 2021-06-30}
      outcome: pass
    - given: {<<: *tank_file, last_external_inspection: never, last_internal_inspection: never,
        commissioning_date: 2021-06-29}
      outcome: fail
    - {given: {placement: buried}, outcome: not_applicable}

- id: internal-inspection
  title: {fr: Inspection hors exploitation détaillée, en: Detailed out-of-service inspection}
  subject: fuel_tank
  applies: opened_tank
  exempt:
    fr: Le réservoir est enterré, sous le seuil de capacité équivalente, ou surélevé et entièrement visible.
    en: The tank is buried, below the threshold of equivalent capacity, or off the ground and wholly visible.
  parameters: {interval: 10 years, longest: 20 years}
  let:
    start: since(last_internal_inspection, commissioning_date)
    usual_deadline:
      value: start + interval
      label: {fr: Échéance décennale, en: Ten-year deadline}
    due:
      value: start + longest if established(internal_inspection_deferred) else usual_deadline
      label: {fr: Échéance extrême, en: Last possible day}
  require: today <= usual_deadline or (internal_inspection_deferred and today <= start + longest and judgement)
  due: due
  review:
    fr: >-
      L'échéance du {usual_deadline} a été reportée. Vérifier que l'évaluation de criticité suit un guide reconnu, et
      que la nouvelle date qu'elle fixe n'est pas dépassée.
    en: >-
      The deadline of {usual_deadline} was put back. Check that the criticality assessment follows a recognised guide,
      and that the new date that it sets has not passed.
  finding:
    fr: "Le réservoir n'a pas été inspecté hors exploitation dans le délai : l'échéance du {due} est dépassée."
    en: "The tank was not inspected out of service in time: the deadline of {due} has passed."
  requirement:
    fr: >-
      Le réservoir est inspecté hors exploitation au moins tous les {interval}. Un report justifié, unique, porte ce
      délai à {longest} au plus.
    en: >-
      The tank is inspected out of service at least every {interval}. One justified deferral extends that to {longest}
      at most.
  remedy:
    fr: Vider le réservoir et faire réaliser l'inspection, qui était due le {due}.
    en: "Empty the tank and have the inspection done: it was due on {due}."
  verify:
    fr: "Lire le rapport : épaisseurs du fond et de la première virole, soudures."
    en: "Read the report: thickness of the floor and the first course, welds."
  examples:
    - given: &internal_inspection {<<: *tank_file, off_ground_and_visible: false, internal_inspection_deferred: false,
        last_internal_inspection: 2016-06-30}
      outcome: pass
    - {given: {<<: *internal_inspection, last_internal_inspection: 2016-06-29}, outcome: fail}
    - given: {<<: *internal_inspection, last_internal_inspection: 2006-06-30, internal_inspection_deferred: true}
      outcome: review
    - given: {<<: *internal_inspection, last_internal_inspection: 2006-06-29, internal_inspection_deferred: true}
      outcome: fail
    - {given: {<<: *internal_inspection, volume: 501 m3}, outcome: pass}
    - {given: {<<: *internal_inspection, volume: 499 m3, heated_above_flash_point: false}, outcome: not_applicable}
    - {given: {<<: *internal_inspection, off_ground_and_visible: true}, outcome: not_applicable}

- id: inspection-follow-up
  title: {fr: Suites et auteurs des inspections, en: Follow-up and authors of the inspections}
  subject: fuel_tank
  applies: inspected_tank
  exempt:
    fr: Le réservoir est enterré, ou sa capacité équivalente est sous le seuil.
    en: The tank is buried, or its equivalent capacity is below the threshold.
  require: tank_defects_followed_up and tank_inspector_qualified
  requirement:
    fr: >-
      Les inspections détaillées sont confiées à une personne compétente, et chaque écart est écrit, analysé et suivi
      d'une décision.
    en: >-
      Detailed inspections are entrusted to a competent person, and each defect is written down, assessed and decided
      on.
  remedy:
    fr: Justifier la compétence de l'inspecteur et tracer la suite donnée à chaque écart.
    en: Show the inspector's competence and record what is done about each defect.
  verify:
    fr: Suivre un écart du dernier rapport jusqu'à sa décision.
    en: Follow one defect of the last report through to its decision.
  examples:
    - {given: {<<: *tank_file, tank_defects_followed_up: true, tank_inspector_qualified: true}, outcome: pass}
    - {given: {<<: *tank_file, tank_defects_followed_up: false}, outcome: fail}
    - {given: {<<: *tank_file, tank_inspector_qualified: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}
