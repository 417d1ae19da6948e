- id: list-kept
  title: {fr: Document récapitulatif des MMR, en: Summary document of the barriers}
  clause: annexe III, I.6
  quoted: true
  subject: site
  binds_from: list_due
  require: barrier_list_complete
  requirement: {fr: Un document recense les MMR de l'étude de dangers., en: A document lists the barriers of the hazard study.}
  verify: {fr: Comparer la liste aux nœuds papillon de l'étude., en: Compare the list with the study's bow-ties.}
  remedy: {fr: "Établir ce document, ou le mettre à jour.", en: "Draw up this document, or bring it up to date."}
  examples:
    - {given: {barrier_list_complete: true}, outcome: pass}
    - {given: {barrier_list_complete: false}, outcome: fail}

- id: list-content
  title: {fr: Contenu de la liste des MMR, en: Content of the barrier list}
  clause: annexe III, I.6
  quoted: true
  subject: site
  binds_from: list_due
  applies: barriers_copied_from_list
  exempt:
    fr: Les barrières décrites ici ne reprennent pas toute la liste de l'exploitant.
    en: The barriers described here do not carry all of the operator's list.
  let:
    lacking:
      value: entries_lacking(self)
      label: {fr: Rubriques absentes, en: Entries lacking}
      says:
        fr: "La liste n'indique pas, pour toutes les MMR : {value}"
        en: "The list does not give, for every barrier: {value}"
  require: is_empty(lacking)
  requirement:
    fr: >-
      Pour chaque MMR, la liste donne l'objectif, le niveau de confiance, l'efficacité, l'action, les scénarios, la
      cinétique de la réponse, les critères de pérennité et, s'il y a lieu, ceux d'indépendance.
    en: >-
      For each barrier the list gives the purpose, confidence level, effectiveness, action, scenarios, response time,
      criteria for lasting performance and, where relevant, those for independence.
  rationale:
    fr: Seule la présence de chaque rubrique est vérifiée ici ; sa valeur l'est par l'audit des barrières.
    en: Only the presence of each entry is checked here; its value is checked by the barrier audit.
  verify: {fr: Vérifier que ces rubriques ne figurent pas dans des fiches jointes., en: Check that these entries are not on attached sheets.}
  remedy: {fr: "Compléter la liste : {lacking}.", en: "Complete the list: {lacking}."}
  examples:
    - given: &copied {barriers_copied_from_list: true}
      with:
        - &scenario {id: S1, kind: scenario}
        - &full {kind: barrier, in: S1, safety_function: Couper le gaz, claimed_level: 1, effectiveness_shown: false,
                 final_elements: [XV-1], response_time: 5 s, test_interval: 12 months}
      outcome: pass
    - {given: *copied, with: [*scenario, {<<: *full, safety_function: null}], outcome: fail}
    - {given: *copied, with: [*scenario, {<<: *full, claimed_level: null}], outcome: fail}
    - {given: *copied, with: [*scenario, {<<: *full, effectiveness_shown: null}], outcome: fail}
    - {given: *copied, with: [*scenario, {<<: *full, final_elements: null}], outcome: fail}
    - {given: *copied, with: [*scenario, {<<: *full, response_time: null}], outcome: fail}
    - {given: *copied, with: [*scenario, {<<: *full, response_time: null, barrier_type: passive}], outcome: pass}
    - {given: *copied, with: [*scenario, {<<: *full, test_interval: null}], outcome: fail}
    - {given: *copied, with: [*scenario, *full, {<<: *full, final_elements: [XV-2]}], outcome: fail}
    - {given: *copied, with: [*scenario, &apart {<<: *full, declared_independent: true}, *apart], outcome: pass}
    - {given: {barriers_copied_from_list: false}, outcome: not_applicable}

- id: shared-supply
  title: {fr: Utilités communes à plusieurs MMR, en: Utilities shared by several barriers}
  clause: art. 7.5
  quoted: true
  subject: site
  binds_from: utility_works_due if application_before_september_2022 else rewritten
  let: {shared: supplies_in_common(self)}
  require: is_empty(shared) and (all_barriers_meet(self, "needs_no_supply") or judgement)
  finding:
    fr: "Des MMR d'un même scénario dépendent d'une même utilité, sans secours ni sécurité positive : {shared}."
    en: "Barriers of one scenario depend on the same utility, with no backup and no fail-safe design: {shared}."
  review:
    fr: Des MMR ne se mettent pas seules en sécurité. Juger si un sinistre peut priver plusieurs d'entre elles de leurs utilités.
    en: Some barriers do not fail safe. Judge whether one accident can deprive several of them of their utilities.
  requirement:
    fr: Les utilités des MMR sans sécurité positive sont fiabilisées ou indépendantes, pour qu'un sinistre n'en fasse pas perdre plusieurs sur un scénario.
    en: The utilities of barriers that do not fail safe are made reliable or independent, so that one accident does not take out several in a scenario.
  verify: {fr: Suivre sur plan le cheminement des câbles et de l'air., en: Follow the routes of cables and air lines on the plans.}
  remedy: {fr: "Séparer ou fiabiliser : {shared}.", en: "Separate or make reliable: {shared}."}
  examples:
    - with: [*scenario, &fed {kind: barrier, in: S1, barrier_type: instrumented, utilities: [TGBT-1], fail_safe: false}, *fed]
      outcome: fail
    - {with: [*scenario, *fed, {<<: *fed, utilities: [TGBT-2]}], outcome: review}
    - {with: [*scenario, &backed {<<: *fed, supply_backed_up: true}, *backed], outcome: review}
    - {with: [*scenario, &safe {<<: *fed, fail_safe: true}, *safe], outcome: pass}

- id: failure-records
  title: {fr: Défaillances et anomalies des MMR, en: Failures and anomalies of the barriers}
  clause: art. 7.5
  quoted: true
  subject: site
  require: held_throughout(self, "failures_logged") and held_throughout(self, "failures_analysed")
  finding:
    fr: Les défaillances et les anomalies des MMR ne sont pas toutes enregistrées et analysées.
    en: The barriers' failures and anomalies are not all logged and analysed.
  requirement:
    fr: Les défaillances et les anomalies des MMR sont enregistrées, analysées et suivies des actions nécessaires.
    en: The barriers' failures and anomalies are logged, analysed and followed by the actions needed.
  verify: {fr: Choisir un défaut dans l'historique et en demander l'analyse., en: Pick a fault in the history and ask for its analysis.}
  remedy: {fr: Enregistrer et analyser chaque défaillance et chaque anomalie., en: Log and analyse each failure and each anomaly.}
  examples:
    - {given: &logged {failures_logged: true, failures_analysed: true}, outcome: pass}
    - {given: {failures_logged: false}, outcome: fail}
    - {given: *logged, with: [{kind: barrier, failures_analysed: false}], outcome: fail}

- id: operational-control
  title: {fr: Maîtrise d'exploitation et vieillissement, en: Operational control and ageing}
  clause: annexe I.3
  subject: site
  applies: establishment_status == "upper_tier"
  exempt:
    fr: Le système de gestion de la sécurité n'est exigé qu'en seuil haut.
    en: A safety management system is required only in the upper tier.
  require: safety_system_procedures and ageing_files_kept
  requirement:
    fr: Le système de gestion de la sécurité encadre l'exploitation et la maintenance par des procédures, et suit le vieillissement des équipements.
    en: The safety management system governs operation and maintenance through procedures, and follows the ageing of equipment.
  verify:
    fr: Suivre une intervention récente et ouvrir le dossier d'un équipement.
    en: Follow a recent job and open the file of one item.
  remedy: {fr: Compléter les procédures et les dossiers de vieillissement., en: Complete the procedures and the ageing files.}
  examples:
    - {given: {establishment_status: upper_tier, safety_system_procedures: true, ageing_files_kept: true}, outcome: pass}
    - {given: {establishment_status: upper_tier, safety_system_procedures: false, ageing_files_kept: true}, outcome: fail}
    - {given: {establishment_status: upper_tier, safety_system_procedures: true, ageing_files_kept: false}, outcome: fail}
    - {given: {establishment_status: lower_tier}, outcome: not_applicable}

- id: bypasses
  title: {fr: Application de la procédure de shunt, en: Applying the bypass procedure}
  clause: annexe I.3
  subject: site
  applies: establishment_status == "upper_tier"
  exempt:
    fr: Le système de gestion de la sécurité n'est exigé qu'en seuil haut.
    en: A safety management system is required only in the upper tier.
  let: {at_fault: 'barriers_without(self, "bypass_traced")'}
  require: all_barriers_meet(self, "bypass_traced")
  finding:
    fr: "Des shunts n'ont pas leur fiche validée : {at_fault}."
    en: "Some bypasses have no approved form: {at_fault}."
  requirement:
    fr: Les interventions sur les barrières suivent les procédures du système de gestion de la sécurité.
    en: Work on the barriers follows the procedures of the safety management system.
  rationale:
    fr: L'annexe ne nomme pas les shunts ; c'est sous ce point que l'inspection les relève.
    en: The annex does not name bypasses; inspectors write them up under this point.
  verify: {fr: Comparer les shunts en cours au registre., en: Compare the current bypasses with the register.}
  remedy: {fr: "Établir et faire valider les fiches de shunt : {at_fault}.", en: "Fill in the bypass forms and have them approved: {at_fault}."}
  examples:
    - {given: &upper {establishment_status: upper_tier}, with: [{kind: barrier, barrier_state: bypassed, bypass_form: true}], outcome: pass}
    - {given: *upper, with: [{kind: barrier, barrier_state: bypassed, bypass_form: false}], outcome: fail}
    - {given: *upper, with: [{kind: barrier, barrier_state: in_service, bypass_form: false}], outcome: pass}
    - {given: *upper, with: [{kind: barrier}], outcome: unknown}
    - {given: {establishment_status: lower_tier}, outcome: not_applicable}
