- id: availability
  title: {fr: Disponibilité, en: Availability}
  source: fr-pcig-2005
  clause: art. 4
  subject: barrier
  on_request: true
  applies: state_told
  exempt: {fr: Son état n'est pas indiqué., en: Its state is not given.}
  let:
    state:
      value: '"unavailable" if outage_open and not (stated(self, "barrier_state") and barrier_state != "in_service") else barrier_state'
      choices:
        in_service: {fr: en service, en: in service}
        unavailable: {fr: indisponible, en: unavailable}
        bypassed: {fr: shuntée, en: bypassed}
        down: {fr: hors service, en: down}
        to_install: {fr: à installer, en: still to be installed}
  require: available or compensated and judgement
  finding:
    fr: "Elle est {state}, et aucune mesure compensatoire n'est indiquée."
    en: "It is {state}, and no compensatory measure is given."
  review:
    fr: "Elle est {state} et n'est pas comptée. Juger si la mesure compensatoire la remplace : « {compensatory_measure} »."
    en: "It is {state} and earns nothing. Judge whether the compensatory measure replaces it: “{compensatory_measure}”."
  requirement:
    fr: Une barrière valorisée est en service. À défaut, une mesure compensatoire maintient l'installation en sécurité.
    en: A credited barrier is in service. Failing that, a compensatory measure keeps the plant safe.
  rationale:
    fr: Une barrière indisponible ne réduit aucune fréquence. La mesure compensatoire n'a pas de NC, et ne rend pas sa classe au scénario.
    en: An unavailable barrier lowers no frequency. The compensatory measure has no level, and does not give the scenario its class back.
  verify:
    fr: Lire le registre des shunts et les défauts affichés en salle de contrôle, puis voir la barrière sur place.
    en: Read the bypass register and the faults shown in the control room, then see the barrier on site.
  remedy:
    fr: Remettre la barrière en service ; d'ici là, définir une mesure compensatoire ou arrêter l'installation.
    en: Put the barrier back in service; until then, set a compensatory measure or shut the plant down.
  examples:
    - {given: {barrier_state: in_service}, outcome: pass}
    - {given: {barrier_state: down}, outcome: fail}
    - {given: {barrier_state: down, compensatory_measure: aucune}, outcome: fail}
    - {given: {barrier_state: down, compensatory_measure: pas de mesure prévue}, outcome: fail}
    - {given: {barrier_state: to_install, compensatory_measure: à définir}, outcome: fail}
    - {given: {barrier_state: bypassed, compensatory_measure: Ronde toutes les heures}, outcome: review}
    - {given: {barrier_state: in_service, unavailable_since: 2026-05-02}, outcome: fail}
    - {given: {unavailable_since: 2026-05-02, back_in_service: 2026-05-02}, outcome: pass}
    - {given: {unavailable_since: 2026-05-02, back_in_service: 2026-05-01}, outcome: fail}
    - {given: {left_unanswered: [barrier_state]}, outcome: unknown}
    - {given: {}, outcome: not_applicable}

- id: bypass-control
  title: {fr: Gestion des shunts, en: Control of bypasses}
  clause: annexe 4, 4.1
  subject: barrier
  on_request: true
  let:
    # With no outage behind it, a "no" under "bypass form" says only that there was nothing to fill in.
    form_due: >-
      barrier_state == "bypassed" if stated(self, "barrier_state") and not stated(self, "bypass_form")
      else stated(self, "bypass_form") and not (stated(self, "barrier_state") and barrier_state == "in_service"
      and not stated(self, "unavailable_since") and not stated(self, "back_in_service"))
  applies: stated(self, "bypass_procedure") or stated(self, "barrier_training") or form_due
  exempt: {fr: Rien n'est dit de ses shunts., en: Nothing is said of its bypasses.}
  require: >-
    (not form_due or bypass_form) and (not stated(self, "bypass_procedure") or bypass_procedure)
    and (not stated(self, "barrier_training") or barrier_training)
  requirement:
    fr: Un shunt suit une procédure, connue du personnel, et laisse une fiche validée.
    en: A bypass follows a procedure that staff know, and leaves an approved form.
  verify:
    fr: Lire la procédure et les dernières fiches de shunt, et interroger un opérateur.
    en: Read the procedure and the latest bypass forms, and question an operator.
  remedy:
    fr: Écrire la procédure de shunt, y former le personnel et remplir une fiche à chaque shunt.
    en: Write the bypass procedure, train staff in it and fill in a form for each bypass.
  examples:
    - {given: {barrier_state: bypassed, bypass_form: true}, outcome: pass}
    - {given: {barrier_state: bypassed, bypass_form: false}, outcome: fail}
    - {given: {barrier_state: bypassed}, outcome: unknown}
    - {given: {bypass_form: false}, outcome: fail}
    - {given: {bypass_procedure: false}, outcome: fail}
    - {given: {bypass_procedure: true, barrier_training: false}, outcome: fail}
    - {given: {barrier_state: in_service, bypass_form: false}, outcome: not_applicable}

- id: utility-loss
  title: {fr: Perte d'utilités, en: Loss of utilities}
  clause: annexe 4, 4.1
  subject: barrier
  on_request: true
  applies: utilities_told and not known_passive
  exempt: {fr: "Elle est passive, ou rien n'est dit de ses secours.", en: "It is passive, or nothing is said of its backups."}
  require: >-
    survives_utility_loss
    and (stated(self, "fail_safe") and fail_safe or stated(self, "required_autonomy") or not stated(self, "backup_autonomy") or judgement)
  review:
    fr: "Le secours tient {backup_autonomy}. Juger si cela suffit pour mettre l'installation en sécurité."
    en: "The backup lasts {backup_autonomy}. Judge whether that is enough to make the plant safe."
  requirement:
    fr: Sur perte d'une utilité, la barrière se met en position de sécurité, ou un secours testé la maintient assez longtemps.
    en: When a utility is lost, the barrier goes to its safe position, or a tested backup keeps it working for long enough.
  verify:
    fr: Relever la position de repli des vannes, et lire le dernier essai en charge de l'onduleur ou du groupe.
    en: Note the valves' fallback position, and read the last load test of the UPS or generator.
  remedy:
    fr: Rendre la barrière à sécurité positive, ou lui donner un secours testé et d'autonomie suffisante.
    en: Make the barrier fail safe, or give it a tested backup with enough autonomy.
  examples:
    - {given: {fail_safe: true}, outcome: pass}
    - {given: {fail_safe: false}, outcome: unknown}
    - {given: {fail_safe: false, supply_backed_up: false}, outcome: fail}
    - {given: {fail_safe: false, utilities: [Réseau non secouru]}, outcome: fail}
    - {given: {fail_safe: false, supply_backed_up: true}, outcome: pass}
    - {given: {fail_safe: false, supply_backed_up: true, backup_tested: false}, outcome: fail}
    - {given: {fail_safe: false, backup_autonomy: 30 min}, outcome: review}
    - {given: {fail_safe: false, backup_autonomy: 30 min, required_autonomy: 30 min}, outcome: pass}
    - {given: {fail_safe: false, backup_autonomy: 29 min, required_autonomy: 30 min}, outcome: fail}
    - {given: {barrier_type: passive, fail_safe: false}, outcome: not_applicable}
