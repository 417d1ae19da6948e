# Article 13: monitoring under an inspection plan.
- id: plan-periods
  title: {fr: Périodes du plan d'inspection, en: Periods of the inspection plan}
  clause: 13.V
  subject: inspection_plan
  require: plan_within_limits or (plan_from_trade_specification and judgement)
  review:
    fr: >-
      Les périodes dépassent celles de l'article 13 : vérifier que le cahier technique professionnel en vigueur les
      admet (article 35).
    en: "The periods exceed those of article 13: check that the trade specification in force allows them (article 35)."
  requirement:
    fr: >-
      Un plan espace les inspections de {plan_inspection_limit} et les requalifications de
      {plan_requalification_limit} au plus ({catalyst_inspection_limit} et {catalyst_requalification_limit} dans une
      unité à catalyseur).
    en: >-
      A plan spaces inspections by at most {plan_inspection_limit} and requalifications by at most
      {plan_requalification_limit} ({catalyst_inspection_limit} and {catalyst_requalification_limit} in a catalyst
      unit).
  remedy:
    fr: Raccourcir les périodes du plan et le faire approuver de nouveau.
    en: Shorten the plan's periods and have it approved again.
  verify: {fr: Lire les périodes dans le plan approuvé., en: Read the periods in the approved plan.}
  examples:
    - given:
        plan_from_trade_specification: false
        plan_catalyst_unit: false
        plan_inspection_period: 72 months
        plan_requalification_period: 144 months
      outcome: pass
    - given:
        plan_from_trade_specification: false
        plan_catalyst_unit: false
        plan_inspection_period: 73 months
        plan_requalification_period: 144 months
      outcome: fail
    - given:
        plan_from_trade_specification: false
        plan_catalyst_unit: false
        plan_inspection_period: 72 months
        plan_requalification_period: 145 months
      outcome: fail
    - given:
        plan_from_trade_specification: false
        plan_catalyst_unit: true
        plan_inspection_period: 84 months
        plan_requalification_period: 168 months
      outcome: pass
    - given:
        plan_from_trade_specification: false
        plan_catalyst_unit: true
        plan_inspection_period: 85 months
        plan_requalification_period: 168 months
      outcome: fail
    - given:
        plan_from_trade_specification: false
        plan_catalyst_unit: true
        plan_inspection_period: 84 months
        plan_requalification_period: 169 months
      outcome: fail
    - given:
        plan_from_trade_specification: true
        plan_catalyst_unit: false
        plan_inspection_period: 48 months
        plan_requalification_period: 240 months
      outcome: review

- id: plan-approval
  title: {fr: Approbation du plan d'inspection, en: Approval of the inspection plan}
  clause: 13.VII
  subject: pressure_equipment
  applies: count(inside(inspection_plan)) >= 1
  exempt: {fr: Aucun plan d'inspection n'est décrit., en: No inspection plan is described.}
  parameters: {delay: 18 months}
  let:
    start: commissioning_date if commissioning_date >= order_start else last_control
  require: >-
    all(p.plan_approval != never or (p.plan_from_trade_specification and last_requalification == never) or start +
    delay >= today for p in inside(inspection_plan)) or (all(p.plan_from_trade_specification for p in
    inside(inspection_plan)) and judgement)
  review:
    fr: Vérifier que le plan a été rédigé après la dernière requalification ; sinon il devait y être approuvé.
    en: Check that the plan was written after the last requalification; otherwise it was due for approval then.
  requirement:
    fr: >-
      Un organisme habilité approuve le plan dans les {delay} qui suivent la mise en service (ou un contrôle, pour un
      équipement antérieur à l'arrêté). Un plan issu d'un cahier technique professionnel peut attendre la première
      requalification.
    en: >-
      An authorised body approves the plan within {delay} of commissioning (or of a check, for equipment older than
      the order). A plan based on a trade specification may wait for the first requalification.
  remedy:
    fr: Faire approuver le plan ; d'ici là, suivre les périodes par défaut.
    en: Have the plan approved; until then, follow the default periods.
  verify: {fr: Lire la décision d'approbation., en: Read the approval.}
  examples:
    - {given: {kind: boiler}, with: [{kind: inspection_plan, plan_approval: 2021-02-01}], outcome: pass}
    - given: {kind: boiler, commissioning_date: 2024-12-30}
      with: [{kind: inspection_plan, plan_approval: never, plan_from_trade_specification: false}]
      outcome: pass
    - given: {kind: boiler, commissioning_date: 2024-12-29}
      with: [{kind: inspection_plan, plan_approval: never, plan_from_trade_specification: false}]
      outcome: fail
    - given: {kind: boiler, last_requalification: never}
      with: [{kind: inspection_plan, plan_approval: never, plan_from_trade_specification: true}]
      outcome: pass
    - given: {kind: boiler, commissioning_date: 2018-03-01, last_requalification: 2024-03-01}
      with: [{kind: inspection_plan, plan_approval: never, plan_from_trade_specification: true}]
      outcome: review
    - {given: {kind: boiler}, outcome: not_applicable}

- id: plan-followed
  title: {fr: Application du plan d'inspection, en: The inspection plan is followed}
  clause: 13.VII
  subject: inspection_plan
  on_request: true
  applies: stated(plan_followed)
  require: plan_followed
  requirement:
    fr: Les contrôles que prévoit le plan d'inspection sont faits ; une fois approuvé, il a valeur réglementaire.
    en: The checks in the inspection plan are made; once approved, it has the force of a regulation.
  remedy:
    fr: Faire réaliser les contrôles manquants et les porter au dossier.
    en: Have the missing checks made and add them to the file.
  verify: {fr: Rapprocher le plan des comptes rendus., en: Compare the plan with the reports.}
  examples:
    - {given: {plan_followed: true}, outcome: pass}
    - {given: {plan_followed: false}, outcome: fail}
    - {given: {}, outcome: not_applicable}
