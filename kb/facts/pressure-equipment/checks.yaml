# The statutory checks of pressure equipment, and inspection plans.
facts:
  commissioning_declaration:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Déclaration de mise en service, en: Commissioning declaration}
    question:
      fr: Quand la déclaration de mise en service a-t-elle été déposée ?
      en: When was the commissioning declaration filed?
  commissioning_check:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Contrôle de mise en service, en: Commissioning check}
    question:
      fr: Quand sa dernière attestation de contrôle de mise en service a-t-elle été délivrée ?
      en: When was its latest certificate of a commissioning check issued?
  commissioning_check_by_body:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Mise en service contrôlée par un organisme habilité, en: Commissioning checked by an authorised body}
    question:
      fr: Ce contrôle a-t-il été fait par un organisme habilité ?
      en: Was that check made by an authorised body?
  last_periodic_inspection:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Dernière inspection périodique, en: Last periodic inspection}
    question:
      fr: Quand a eu lieu sa dernière inspection périodique d'équipement sous pression ?
      en: When was its last periodic inspection as pressure equipment?
  inspected_by_body:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Inspection par un organisme habilité, en: Inspected by an authorised body}
    question:
      fr: La dernière inspection a-t-elle été faite par un organisme habilité ?
      en: Was the last inspection made by an authorised body?
  inspected_with_lining:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Inspection sans mise à nu, en: Inspected with its lining on}
    question:
      fr: L'équipement est-il revêtu, et inspecté sans être mis à nu ?
      en: Is the equipment lined or lagged, and inspected without being stripped?
  inspection_report_signed:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Compte rendu d'inspection signé, en: Inspection report signed}
    question:
      fr: Le compte rendu est-il daté, signé, et contresigné par l'exploitant s'il porte des observations ?
      en: Is the report dated, signed, and countersigned by the owner if it has remarks?
  unresolved_safety_defect:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Altération de la sécurité non levée, en: Unresolved safety defect}
    question:
      fr: >-
        Est-il en service alors qu'un contrôle a relevé une altération du niveau de sécurité, sans nouveau contrôle
        favorable ?
      en: Is it in service although a check found its safety impaired, with no favourable check since?
  last_requalification:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Dernière requalification périodique, en: Last periodic requalification}
    question:
      fr: Quand a eu lieu sa dernière requalification périodique ?
      en: When was its last periodic requalification?
  requalification_certificate:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Attestation de requalification, en: Requalification certificate}
    question:
      fr: Dispose-t-il de l'attestation valide de l'organisme habilité ?
      en: Does it have the authorised body's valid certificate?
  requalification_mark:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Marque à tête de cheval, en: Horse-head mark}
    question:
      fr: Porte-t-il la date de requalification suivie de la marque à tête de cheval ?
      en: Does it bear the requalification date followed by the horse-head mark?
  requalification_test:
    of: [pressure_equipment]
    type: choice
    choices:
      hydraulic: {fr: épreuve hydraulique, en: hydraulic test}
      substitute: {fr: émission acoustique ou autre essai approuvé, en: acoustic emission or another approved test}
      untested: {fr: aucun essai, en: no test}
    label: {fr: Essai de requalification, en: Requalification test}
    question:
      fr: Quel essai de résistance a été fait à la dernière requalification ?
      en: Which strength test was made at the last requalification?
  requalification_test_pressure:
    of: [pressure_equipment]
    type: quantity
    unit: bar
    pressure: gauge
    range: ["> 0 bar", 3000 bar]
    usual: [0.5 bar, 1100 bar]
    label: {fr: Pression d'épreuve de requalification, en: Requalification test pressure}
    question:
      fr: À quelle pression l'épreuve de requalification a-t-elle été faite ?
      en: At what pressure was the requalification test made?
  initial_test_pressure:
    of: [pressure_equipment]
    type: quantity
    unit: bar
    pressure: gauge
    range: ["> 0 bar", 3000 bar]
    usual: [0.5 bar, 1100 bar]
    label: {fr: Pression d'épreuve initiale (PT ou PE), en: Initial test pressure (PT or PE)}
    question:
      fr: Quelle pression d'essai ou d'épreuve initiale figure sur la plaque ?
      en: What initial test pressure is on the plate?
  relief_reset_at_requalification:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Soupapes retarées à la requalification, en: Relief valves reset at requalification}
    question:
      fr: Les soupapes ont-elles été retarées ou remplacées à la dernière requalification ?
      en: Were the relief valves reset or replaced at the last requalification?
  exempt_from_internal_check:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Dispense de vérification intérieure, en: Exempt from the internal check}
    question: {fr: "Est-il dispensé de vérification intérieure ?", en: "Is it exempt from the internal check?"}
  last_move_with_new_owner:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Déplacement avec changement d'exploitant, en: Move with a change of owner}
    question:
      fr: Quand a-t-il changé à la fois d'établissement et d'exploitant ?
      en: When did it change both site and owner?
  last_notable_work:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Dernière intervention notable, en: Last notable work}
    question:
      fr: Quand a-t-il subi sa dernière réparation ou modification notable ou importante ?
      en: When did it last undergo a notable or major repair or modification?
  notable_work_was_modification:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Modification notable, en: Notable modification}
    question:
      fr: Cette intervention était-elle une modification, et non une simple réparation ?
      en: Was that work a modification, and not a mere repair?
  notable_work_certified:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Attestation après intervention, en: Certificate after the work}
    question:
      fr: Un organisme habilité a-t-il attesté la conformité après cette intervention ?
      en: Did an authorised body certify conformity after that work?
  plan_approval:
    of: [inspection_plan]
    type: date
    record: true
    label: {fr: Approbation du plan, en: Approval of the plan}
    question:
      fr: Quand un organisme habilité a-t-il approuvé le plan ?
      en: When did an authorised body approve the plan?
    help:
      fr: "Ne décrire un plan que s'il existe : sans plan, les périodes par défaut de l'arrêté s'appliquent."
      en: "Describe a plan only if there is one: without it, the order's default periods apply."
  plan_inspection_period:
    of: [inspection_plan]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [3 months, 240 months]
    label: {fr: Période entre inspections selon le plan, en: Inspection period in the plan}
    question:
      fr: Quel intervalle maximal le plan fixe-t-il entre deux inspections ?
      en: What longest interval does the plan set between two inspections?
  plan_requalification_period:
    of: [inspection_plan]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [12 months, 480 months]
    label: {fr: Période entre requalifications selon le plan, en: Requalification period in the plan}
    question:
      fr: Quel intervalle maximal le plan fixe-t-il entre deux requalifications ?
      en: What longest interval does the plan set between two requalifications?
  plan_from_trade_specification:
    of: [inspection_plan]
    type: boolean
    label: {fr: Plan issu d'un cahier technique professionnel, en: Plan based on a trade specification}
    question:
      fr: Le plan suit-il un cahier technique professionnel de l'annexe 2 de l'arrêté ?
      en: Does the plan follow a trade specification listed in annex 2 of the order?
  plan_catalyst_unit:
    of: [inspection_plan]
    type: boolean
    label: {fr: Unité à catalyseur, en: Catalyst unit}
    question:
      fr: >-
        L'équipement est-il dans une unité à catalyseur, ou liée à elle sans stockage tampon, hors production
        d'utilités ?
      en: Is the equipment in a catalyst unit, or one tied to it with no buffer storage, utilities aside?
