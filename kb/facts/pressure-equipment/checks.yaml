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
    says:
      fr: La déclaration de mise en service date du {value}.
      en: The commissioning declaration dates from {value}.
    if_no:
      fr: Aucune déclaration de mise en service n'a été déposée.
      en: No commissioning declaration has been filed.
  commissioning_check:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Contrôle de mise en service, en: Commissioning check}
    question:
      fr: Quand sa dernière attestation de contrôle de mise en service a-t-elle été délivrée ?
      en: When was its latest certificate of a commissioning check issued?
    says:
      fr: Le dernier contrôle de mise en service date du {value}.
      en: The last commissioning check was on {value}.
    if_no: {fr: Aucun contrôle de mise en service n'a été fait., en: No commissioning check has been made.}
  commissioning_check_by_body:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Mise en service contrôlée par un organisme habilité, en: Commissioning checked by an authorised body}
    question:
      fr: Ce contrôle a-t-il été fait par un organisme habilité ?
      en: Was that check made by an authorised body?
    if_no:
      fr: Le contrôle de mise en service n'a pas été fait par un organisme habilité.
      en: The commissioning check was not made by an authorised body.
    fix: {fr: Faire refaire ce contrôle par un organisme habilité., en: Have that check made again by an approved body.}
  last_periodic_inspection:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Dernière inspection périodique, en: Last periodic inspection}
    question:
      fr: Quand a eu lieu sa dernière inspection périodique d'équipement sous pression ?
      en: When was its last periodic inspection as pressure equipment?
    says: {fr: "La dernière inspection périodique date du {value}.", en: "The last periodic inspection was on {value}."}
    if_no:
      fr: L'équipement n'a jamais eu d'inspection périodique.
      en: The equipment has never had a periodic inspection.
  inspected_by_body:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Inspection par un organisme habilité, en: Inspected by an authorised body}
    question:
      fr: La dernière inspection a-t-elle été faite par un organisme habilité ?
      en: Was the last inspection made by an authorised body?
    if_no:
      fr: La dernière inspection n'a pas été faite par un organisme habilité.
      en: The last inspection was not made by an authorised body.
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
    if_no:
      fr: Le compte rendu d'inspection n'est pas daté, signé et, s'il porte des observations, contresigné.
      en: The inspection report is not dated, signed and, where it has remarks, countersigned.
  unresolved_safety_defect:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Altération de la sécurité non levée, en: Unresolved safety defect}
    question:
      fr: >-
        Est-il en service alors qu'un contrôle a relevé une altération du niveau de sécurité, sans nouveau contrôle
        favorable ?
      en: Is it in service although a check found its safety impaired, with no favourable check since?
    if_yes:
      fr: L'équipement est en service malgré une altération de son niveau de sécurité, sans nouveau contrôle favorable.
      en: The equipment is in service despite impaired safety, with no new favourable check.
  last_requalification:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Dernière requalification périodique, en: Last periodic requalification}
    question:
      fr: Quand a eu lieu sa dernière requalification périodique ?
      en: When was its last periodic requalification?
    says:
      fr: La dernière requalification périodique date du {value}.
      en: The last periodic requalification was on {value}.
    if_no: {fr: L'équipement n'a jamais été requalifié., en: The equipment has never been requalified.}
  requalification_certificate:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Attestation de requalification, en: Requalification certificate}
    question:
      fr: Dispose-t-il de l'attestation valide de l'organisme habilité ?
      en: Does it have the authorised body's valid certificate?
    if_no:
      fr: L'attestation de requalification manque ou n'est pas valide.
      en: The requalification certificate is missing or not valid.
    fix:
      fr: Obtenir de l'organisme habilité l'attestation de requalification.
      en: Get the requalification certificate from the authorised body.
  requalification_mark:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Marque à tête de cheval, en: Horse-head mark}
    question:
      fr: Porte-t-il la date de requalification suivie de la marque à tête de cheval ?
      en: Does it bear the requalification date followed by the horse-head mark?
    if_no:
      fr: L'équipement ne porte pas la date de requalification suivie de la marque à tête de cheval.
      en: The equipment does not bear the requalification date and the horse's head mark.
    fix:
      fr: Faire apposer la date et la marque par l'organisme habilité.
      en: Have the authorised body stamp the date and the mark.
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
    says:
      fr: "L'essai de résistance de la dernière requalification est : {value}."
      en: "The strength test at the last requalification was: {value}."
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
    says:
      fr: L'épreuve de requalification a été faite à {value}.
      en: The requalification test was made at {value}.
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
    says: {fr: "La pression d'épreuve initiale est de {value}.", en: "The initial test pressure is {value}."}
  relief_reset_at_requalification:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Soupapes retarées à la requalification, en: Relief valves reset at requalification}
    question:
      fr: Les soupapes ont-elles été retarées ou remplacées à la dernière requalification ?
      en: Were the relief valves reset or replaced at the last requalification?
    if_no:
      fr: Les soupapes n'ont été ni retarées ni remplacées à la dernière requalification.
      en: The relief valves were neither reset nor replaced at the last requalification.
  exempt_from_internal_check:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Dispense de vérification intérieure, en: Exempt from the internal check}
    question: {fr: "Est-il dispensé de vérification intérieure ?", en: "Is it exempt from the internal check?"}
    if_no:
      fr: L'équipement n'est pas dispensé de vérification intérieure.
      en: The equipment is not exempt from the internal check.
  last_move_with_new_owner:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Déplacement avec changement d'exploitant, en: Move with a change of owner}
    question:
      fr: Quand a-t-il changé à la fois d'établissement et d'exploitant ?
      en: When did it change both site and owner?
    says:
      fr: L'équipement a changé d'établissement et d'exploitant le {value}.
      en: The equipment changed site and owner on {value}.
    if_no:
      fr: L'équipement n'a jamais changé à la fois d'établissement et d'exploitant.
      en: The equipment has never changed both site and owner.
  last_notable_work:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Dernière intervention notable, en: Last notable work}
    question:
      fr: Quand a-t-il subi sa dernière réparation ou modification notable ou importante ?
      en: When did it last undergo a notable or major repair or modification?
    says: {fr: "La dernière intervention notable date du {value}.", en: "The last notable work was on {value}."}
    if_no: {fr: L'équipement n'a subi aucune intervention notable., en: The equipment has had no notable work.}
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
    if_no:
      fr: Aucun organisme habilité n'a attesté la conformité après l'intervention notable.
      en: No authorised body certified conformity after the notable work.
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
    says: {fr: "Le plan d'inspection a été approuvé le {value}.", en: "The inspection plan was approved on {value}."}
    if_no:
      fr: Aucun organisme habilité n'a approuvé le plan d'inspection.
      en: No authorised body has approved the inspection plan.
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
    says: {fr: "Le plan espace les inspections de {value}.", en: "The plan sets inspections {value} apart."}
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
    says: {fr: "Le plan espace les requalifications de {value}.", en: "The plan sets requalifications {value} apart."}
  plan_from_trade_specification:
    of: [inspection_plan]
    type: boolean
    label: {fr: Plan issu d'un cahier technique professionnel, en: Plan based on a trade specification}
    question:
      fr: Le plan suit-il un cahier technique professionnel de l'annexe 2 de l'arrêté ?
      en: Does the plan follow a trade specification listed in annex 2 of the order?
    if_no: {fr: Le plan ne suit pas un cahier technique professionnel., en: The plan follows no trade specification.}
  plan_catalyst_unit:
    of: [inspection_plan]
    type: boolean
    label: {fr: Unité à catalyseur, en: Catalyst unit}
    question:
      fr: >-
        L'équipement est-il dans une unité à catalyseur, ou liée à elle sans stockage tampon, hors production
        d'utilités ?
      en: Is the equipment in a catalyst unit, or one tied to it with no buffer storage, utilities aside?
