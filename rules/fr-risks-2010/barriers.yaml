# Each barrier is judged by the `barriers` and `barrier-life` packs. Here an article names those at fault, once.
- id: barriers-working
  title: {fr: Bon fonctionnement des barrières, en: Barriers in working order}
  clause: art. 54 A
  quoted: true
  subject: site
  let: {at_fault: 'barriers_without(self, "working_or_compensated")'}
  require: all_barriers_meet(self, "working_or_compensated") and (all_barriers_meet(self, "working_with_no_defect") or judgement)
  finding:
    fr: "Des barrières sont indisponibles sans compensation, en échec au dernier test, inefficaces ou en deçà de l'étude de dangers : {at_fault}."
    en: "Some barriers are unavailable with no compensation, failed their last test, are ineffective or fall short of the hazard study: {at_fault}."
  review:
    fr: Une barrière est indisponible ou présente une anomalie. Juger si l'installation reste en sécurité, mesures compensatoires comprises.
    en: A barrier is unavailable or has a defect. Judge whether the plant stays safe, compensatory measures included.
  requirement:
    fr: Les barrières de l'étude de dangers sont en place, efficaces et en état de marche à tout moment.
    en: The barriers of the hazard study are in place, effective and in working order at all times.
  verify: {fr: Comparer quelques barrières à leur fiche et lire les défauts en cours., en: Compare a few barriers with their sheets and read the current faults.}
  remedy: {fr: "Rétablir telles que l'étude les décrit : {at_fault}.", en: "Restore as the study describes them: {at_fault}."}
  examples:
    - {with: [&working {kind: barrier, barrier_state: in_service, effectiveness_shown: true}], outcome: pass}
    - {with: [*working, {<<: *working, barrier_state: down}], outcome: fail}
    - {with: [{<<: *working, barrier_state: down, compensatory_measure: Ronde horaire}], outcome: review}
    - {with: [{<<: *working, open_defect: true}], outcome: review}
    - {with: [{<<: *working, last_test_passed: false}], outcome: fail}
    - {with: [{<<: *working, effectiveness_shown: false}], outcome: fail}
    - {with: [{<<: *working, study_sensor_count: 3, sensor_count: 2}], outcome: fail}
    - {with: [{<<: *working, barrier_state: null}], outcome: unknown}

- id: barrier-training
  title: {fr: Formation aux barrières, en: Training in the barriers}
  clause: art. 54 A
  quoted: true
  subject: site
  require: held_throughout(self, "barrier_training")
  finding:
    fr: Le personnel n'est pas formé aux barrières et à leurs procédures.
    en: Staff are not trained in the barriers and their procedures.
  requirement:
    fr: Le personnel, entreprises extérieures comprises, est formé aux barrières et à leurs procédures, et il en reste une trace.
    en: Staff, contractors included, are trained in the barriers and their procedures, and this is recorded.
  verify: {fr: Lire les feuilles de présence et interroger un opérateur., en: Read the attendance sheets and question an operator.}
  remedy: {fr: Former le personnel et en garder la trace., en: Train the staff and keep a record of it.}
  examples:
    - {given: {barrier_training: true}, outcome: pass}
    - {given: {barrier_training: false}, outcome: fail}
    - {given: {barrier_training: true}, with: [{kind: barrier, barrier_training: false}], outcome: fail}
    - {with: [{kind: barrier, barrier_training: true}], outcome: pass}
    - {with: [{kind: barrier, barrier_training: true}, {kind: barrier}], outcome: unknown}

- id: barrier-upkeep
  title: {fr: Entretien et vérification des barrières, en: Upkeep and checks of the barriers}
  clause: art. 54 B
  quoted: true
  subject: site
  let: {at_fault: 'barriers_without(self, "kept_up")'}
  require: all_barriers_meet(self, "kept_up")
  finding:
    fr: "Des barrières ne sont pas testées ou entretenues comme il se doit : {at_fault}."
    en: "Some barriers are not tested or maintained as they should be: {at_fault}."
  requirement:
    fr: L'entretien et les vérifications des barrières sont définis et réalisés, dans le respect des exigences du fabricant.
    en: Upkeep and checks of the barriers are defined and carried out, in keeping with the maker's requirements.
  verify: {fr: Comparer les comptes rendus au programme et à la notice., en: Compare the records with the programme and the manual.}
  remedy: {fr: "Remettre à jour les tests et l'entretien : {at_fault}.", en: "Bring tests and upkeep up to date: {at_fault}."}
  examples:
    - {with: [&kept {kind: barrier, test_interval: 12 months, last_test: 2025-06-30, maintained: true}], outcome: pass}
    - {with: [{<<: *kept, last_test: 2025-06-29}], outcome: fail}
    - {with: [{<<: *kept, whole_chain_tested: false}], outcome: fail}
    - {with: [{<<: *kept, follows_maker_instructions: false}], outcome: fail}
    - {with: [{<<: *kept, maintained: null}], outcome: unknown}

- id: outage-procedure
  title: {fr: Conduite à tenir quand une barrière défaille, en: What to do when a barrier fails}
  clause: art. 54 B
  quoted: true
  subject: site
  require: held_throughout(self, "bypass_procedure")
  finding:
    fr: Aucune procédure ne dit comment rester en sécurité quand une barrière est en panne ou shuntée.
    en: No procedure says how to stay safe when a barrier is down or bypassed.
  requirement:
    fr: Des procédures disent comment rester en sécurité, et quand s'arrêter, si une barrière a une défaillance ou une anomalie.
    en: Procedures say how to stay safe, and when to shut down, if a barrier has a failure or an anomaly.
  verify: {fr: Lire la procédure et suivre un cas récent., en: Read the procedure and follow a recent case.}
  remedy: {fr: Écrire ces procédures., en: Write these procedures.}
  examples:
    - {given: {bypass_procedure: true}, outcome: pass}
    - {with: [{kind: barrier, bypass_procedure: false}], outcome: fail}

- id: barrier-supply
  title: {fr: Barrières sur perte d'alimentation, en: Barriers on loss of supply}
  clause: art. 56
  quoted: true
  subject: site
  binds_from: utility_works_due if application_before_september_2022 else rewritten
  let: {at_fault: 'barriers_without(self, "powered")'}
  require: all_barriers_meet(self, "powered")
  finding:
    fr: "Sur perte d'alimentation, des barrières ne restent pas en service et ne se mettent pas en sécurité : {at_fault}."
    en: "When their supply is lost, some barriers neither stay in service nor go to a safe position: {at_fault}."
  requirement:
    fr: Si leur alimentation principale défaille, les barrières restent en service ou prennent seules leur position de sécurité.
    en: If their main supply fails, the barriers stay in service or go to their safe position by themselves.
  verify: {fr: Relever les positions de repli et lire le dernier essai du secours., en: Note the fallback positions and read the last test of the backup.}
  remedy: {fr: "Secourir, ou rendre à sécurité positive : {at_fault}.", en: "Back up, or make fail-safe: {at_fault}."}
  examples:
    - {with: [{kind: barrier, fail_safe: true}, {kind: barrier, barrier_type: passive}], outcome: pass}
    - {with: [{kind: barrier, fail_safe: false, supply_backed_up: true}], outcome: pass}
    - {with: [&bare {kind: barrier, barrier_type: instrumented, fail_safe: false, supply_backed_up: false}], outcome: fail}
    - {with: [{kind: barrier, barrier_type: instrumented}], outcome: unknown}
    - given: &old {country: FR, establishment_status: authorised, application_before_september_2022: true}
      with: [*bare]
      as_of: 2025-12-31
      in_context: true
      outcome: not_applicable
    - {given: *old, with: [*bare], as_of: 2026-01-01, in_context: true, outcome: fail}
    - {given: {<<: *old, application_before_september_2022: false}, with: [*bare], as_of: 2025-12-31, in_context: true, outcome: fail}
    - {given: {<<: *old, establishment_status: other}, with: [*bare], in_context: true, outcome: not_applicable}
