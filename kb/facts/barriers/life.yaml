# What happens to a barrier once it is installed. Each of these counts where it is given: most lists have no such column.
facts:
  left_unanswered:
    of: [barrier, scenario, initiating_event]
    type: text
    many: true
    label: {fr: Rubriques laissées sans réponse, en: Entries left unanswered}
    question:
      fr: Quelles rubriques facultatives l'exploitant a-t-il ouvertes sans y répondre ?
      en: Which optional entries did the operator open and leave unanswered?
    help:
      fr: Par leur nom (barrier_state). Elles sont alors demandées, comme une donnée obligatoire.
      en: By their names (barrier_state). They are then asked for, like a required fact.

  # Its state on the day.
  barrier_state:
    of: [barrier]
    type: choice
    choices:
      in_service: {fr: en service, en: in service}
      bypassed: {fr: shuntée, en: bypassed}
      down: {fr: hors service, en: down}
      to_install: {fr: à installer, en: to be installed}
    synonyms:
      in_service: [opérationnelle, opérationnel, disponible, en place, en fonctionnement, fonctionnelle, fonctionnel, active, actif,
                   en exploitation, en marche, operational, available, working]
      bypassed: [shunté, shunt, shunt en cours, inhibée, inhibé, by-passée, by-passé, bypassée, bypassé, bypass, by-pass, forcée,
                 forcé, pontée, ponté, désactivée, désactivé, neutralisée, neutralisé, inhibited, overridden, disabled]
      down: [HS, H.S., en panne, panne, indisponible, défaillante, défaillant, en défaut, inopérante, inopérant, non opérationnelle,
             non opérationnel, en réparation, en maintenance, en travaux, déposée, déposé, démontée, démonté, supprimée, supprimé,
             consignée, consigné, à l'arrêt, out of service, out of order, failed, unavailable, removed]
      to_install: [à mettre en place, à créer, à réaliser, prévue, prévu, projet, en projet, future, non installée, non installé,
                   en cours d'installation, planned, to install, not installed, proposed]
    label: {fr: État de la barrière, en: State of the barrier}
    question: {fr: "Dans quel état est-elle aujourd'hui ?", en: "What state is it in today?"}
  unavailable_since:
    of: [barrier]
    type: date
    label: {fr: Indisponible depuis le, en: Unavailable since}
    question: {fr: "Depuis quand est-elle shuntée ou hors service ?", en: "Since when has it been bypassed or down?"}
    says: {fr: "Aucun test n'a suivi l'indisponibilité du {value}", en: "No test followed the outage that began on {value}"}
  back_in_service:
    of: [barrier]
    type: date
    record: true
    label: {fr: Remise en service, en: Back in service}
    question:
      fr: Quand a-t-elle été remise en service après son dernier shunt ou sa dernière panne ?
      en: When was it put back in service after its last bypass or outage?
    says: {fr: "Aucun test n'a accompagné la remise en service du {value}", en: "No test went with the return to service on {value}"}
  compensatory_measure:
    of: [barrier]
    type: text
    label: {fr: Mesure compensatoire, en: Compensatory measure}
    question:
      fr: Quelle mesure compense son indisponibilité ?
      en: Which measure makes up for it while it is unavailable?
    help: {fr: Écrire « aucune » s'il n'y en a pas., en: Write “none” if there is none.}
  bypass_form:
    of: [barrier]
    type: boolean
    label: {fr: Fiche de shunt établie, en: Bypass form filled in}
    question:
      fr: Son shunt, ou le dernier en date, a-t-il sa fiche remplie et validée ?
      en: Does its bypass, or the latest one, have a form that is filled in and approved?
    if_no: {fr: Le shunt n'a pas de fiche remplie et validée., en: The bypass has no filled and approved form.}
  bypass_procedure:
    of: [barrier, site]
    type: boolean
    label: {fr: Procédure de shunt et d'indisponibilité, en: Bypass and outage procedure}
    question:
      fr: Une procédure dit-elle comment rester en sécurité, ou s'arrêter, quand une barrière est shuntée ou en panne ?
      en: Does a procedure say how to stay safe, or shut down, when a barrier is bypassed or down?
    if_no: {fr: Aucune procédure n'encadre les shunts et les pannes de barrières., en: No procedure governs bypasses and outages of barriers.}
  barrier_training:
    of: [barrier, site]
    type: boolean
    label: {fr: Personnel formé aux barrières et aux shunts, en: Staff trained in barriers and bypasses}
    question:
      fr: Le personnel, sous-traitants compris, est-il formé aux barrières et à leurs procédures, dont celle de shunt ?
      en: Are staff, contractors included, trained in the barriers and their procedures, including that for bypasses?
    if_no: {fr: Le personnel n'est pas formé aux barrières et aux shunts., en: Staff are not trained in barriers and bypasses.}

  # Its tests.
  test_programme:
    of: [barrier]
    type: boolean
    label: {fr: Programme de test, en: Test programme}
    question: {fr: "Un programme prévoit-il ses tests ?", en: "Does a programme provide for its tests?"}
    if_no: {fr: Aucun programme ne prévoit ses tests., en: No programme provides for its tests.}
  testable:
    of: [barrier]
    type: boolean
    label: {fr: Testable, en: Testable}
    question: {fr: "Peut-elle être testée ?", en: "Can it be tested?"}
    if_no: {fr: Elle ne peut pas être testée., en: It cannot be tested.}
  test_occasion:
    of: [barrier]
    type: choice
    choices:
      each_use: {fr: avant chaque utilisation, en: before each use}
      each_shutdown: {fr: à chaque arrêt, en: at each shutdown}
    label: {fr: Occasion du test, en: Occasion of the test}
    question:
      fr: Si son test suit l'exploitation plutôt que le calendrier, quand a-t-il lieu ?
      en: If its test follows operations rather than the calendar, when does it take place?
    help:
      fr: Pour un test à chaque arrêt, donner aussi comme périodicité le plus long délai entre deux arrêts.
      en: For a test at each shutdown, also give the longest time between two shutdowns as the interval.
  whole_chain_tested:
    of: [barrier]
    type: boolean
    label: {fr: Test de la chaîne complète, en: Whole chain tested}
    question:
      fr: Le test couvre-t-il toute la chaîne, de la détection à la fin de l'action ?
      en: Does the test cover the whole chain, from detection to the end of the action?
    if_no: {fr: Le test ne couvre qu'une partie de la chaîne., en: The test covers only part of the chain.}
  test_recorded:
    of: [barrier]
    type: boolean
    label: {fr: Test enregistré, en: Test recorded}
    question: {fr: "Le dernier test a-t-il un compte rendu ?", en: "Is there a record of the last test?"}
    if_no: {fr: Le test n'est pas enregistré., en: The test is not recorded.}
  next_test_date:
    of: [barrier]
    type: date
    ahead: true
    label: {fr: Prochain test prévu, en: Next test planned}
    question: {fr: "Pour quand son prochain test est-il prévu ?", en: "When is its next test planned?"}
    says: {fr: "Le test prévu le {value} n'a pas été fait", en: "The test planned for {value} was not done"}
  last_work:
    of: [barrier]
    type: date
    record: true
    label: {fr: Derniers travaux, en: Last work}
    question:
      fr: Quand a-t-elle été réparée ou modifiée pour la dernière fois ?
      en: When was it last repaired or modified?
    says: {fr: "Aucun test n'a suivi les travaux du {value}", en: "No test followed the work done on {value}"}
  retested_after_work:
    of: [barrier]
    type: boolean
    label: {fr: Testée après travaux ou shunt, en: Retested after work or a bypass}
    question:
      fr: A-t-elle été testée de nouveau après ses derniers travaux ou son dernier shunt ?
      en: Was it tested again after its last work or bypass?
    if_no: {fr: Elle n'a pas été testée après les travaux ou le shunt., en: It was not tested after the work or the bypass.}

  # Each element of the chain may have its own interval, date and time.
  sensor_test_interval:
    of: [barrier]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [1 day, 180 months]
    label: {fr: Périodicité de test (détection), en: Test interval (detection)}
    question:
      fr: Quelle périodicité de test vaut pour la détection ?
      en: Which test interval holds for the detection?
  sensor_last_test:
    of: [barrier]
    type: date
    record: true
    label: {fr: Dernier test (détection), en: Last test (detection)}
    question:
      fr: Quand a-t-on testé la détection pour la dernière fois ?
      en: When was the detection last tested?
    says: {fr: "Le dernier test de la détection date du {value}", en: "The last test of the detection was on {value}"}
    if_no: {fr: "Il n'y a jamais eu de test de la détection.", en: "There has never been a test of the detection."}
  sensor_response_time:
    of: [barrier]
    type: quantity
    unit: s
    range: [0 s, 1e8 s]
    usual: [0 s, 48 h]
    label: {fr: Temps de réponse (détection), en: Response time (detection)}
    question:
      fr: Combien de temps prend la détection ?
      en: How long does the detection take?
  solver_test_interval:
    of: [barrier]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [1 day, 180 months]
    label: {fr: Périodicité de test (traitement), en: Test interval (logic)}
    question:
      fr: Quelle périodicité de test vaut pour le traitement ?
      en: Which test interval holds for the logic solver?
  solver_last_test:
    of: [barrier]
    type: date
    record: true
    label: {fr: Dernier test (traitement), en: Last test (logic)}
    question:
      fr: Quand a-t-on testé le traitement pour la dernière fois ?
      en: When was the logic solver last tested?
    says: {fr: "Le dernier test du traitement date du {value}", en: "The last test of the logic solver was on {value}"}
    if_no: {fr: "Il n'y a jamais eu de test du traitement.", en: "There has never been a test of the logic solver."}
  solver_response_time:
    of: [barrier]
    type: quantity
    unit: s
    range: [0 s, 1e8 s]
    usual: [0 s, 48 h]
    label: {fr: Temps de réponse (traitement), en: Response time (logic)}
    question:
      fr: Combien de temps prend le traitement ?
      en: How long does the logic solver take?
  final_element_test_interval:
    of: [barrier]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [1 day, 180 months]
    label: {fr: Périodicité de test (action), en: Test interval (action)}
    question:
      fr: Quelle périodicité de test vaut pour l'organe d'action ?
      en: Which test interval holds for the final element?
  final_element_last_test:
    of: [barrier]
    type: date
    record: true
    label: {fr: Dernier test (action), en: Last test (action)}
    question:
      fr: Quand a-t-on testé l'organe d'action pour la dernière fois ?
      en: When was the final element last tested?
    says: {fr: "Le dernier test de l'organe d'action date du {value}", en: "The last test of the final element was on {value}"}
    if_no: {fr: "Il n'y a jamais eu de test de l'organe d'action.", en: "There has never been a test of the final element."}
  final_element_response_time:
    of: [barrier]
    type: quantity
    unit: s
    range: [0 s, 1e8 s]
    usual: [0 s, 48 h]
    label: {fr: Temps de réponse (action), en: Response time (action)}
    question:
      fr: Combien de temps prend l'organe d'action ?
      en: How long does the final element take?

  # The hazard study beside the site.
  required_response_time:
    of: [barrier]
    type: quantity
    unit: s
    range: ["> 0 s", 1e8 s]
    usual: [0.01 s, 30 days]
    label: {fr: Temps de réponse requis, en: Required response time}
    question: {fr: "Quel temps de réponse l'étude exige-t-elle ?", en: "Which response time does the study require?"}
  study_response_time:
    of: [barrier]
    type: quantity
    unit: s
    range: [0 s, 1e8 s]
    usual: [0 s, 48 h]
    label: {fr: Temps de réponse selon l'étude, en: Response time in the study}
    question: {fr: "Quel temps de réponse l'étude annonce-t-elle ?", en: "Which response time does the study claim?"}
  measured_response_time:
    of: [barrier]
    type: quantity
    unit: s
    range: [0 s, 1e8 s]
    usual: [0 s, 48 h]
    label: {fr: Temps de réponse mesuré, en: Measured response time}
    question: {fr: "Quel temps a-t-on mesuré au dernier test ?", en: "Which time was measured at the last test?"}
  whole_chain_timed:
    of: [barrier]
    type: boolean
    label: {fr: Temps de réponse justifié sur toute la chaîne, en: Response time proven for the whole chain}
    question:
      fr: Le temps de réponse est-il justifié, par mesure ou par calcul, pour toute la chaîne ?
      en: Is the response time proven, by measurement or calculation, for the whole chain?
    if_no:
      fr: Le temps de réponse n'est pas justifié pour toute la chaîne.
      en: The response time is not proven for the whole chain.
  study_test_interval:
    of: [barrier]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [1 day, 180 months]
    label: {fr: Périodicité selon l'étude, en: Test interval in the study}
    question: {fr: "Quelle périodicité de test l'étude annonce-t-elle ?", en: "Which test interval does the study claim?"}
  study_level:
    of: [barrier]
    type: count
    range: [0, 4]
    label: {fr: NC selon l'étude, en: NC in the study}
    question:
      fr: Si l'étude lui donne un autre NC que la liste, lequel ?
      en: If the study gives it another level than the list does, which?
  study_set_point:
    of: [barrier]
    type: text
    label: {fr: Seuil selon l'étude, en: Set point in the study}
    question: {fr: "Quel seuil de déclenchement l'étude annonce-t-elle ?", en: "Which set point does the study claim?"}
    help: {fr: "Avec son unité : 20 % LIE, 8 bar.", en: "With its unit: 20 % LEL, 8 bar."}
  set_point:
    of: [barrier]
    type: text
    label: {fr: Seuil réglé, en: Set point on site}
    question: {fr: "À quel seuil est-elle réglée sur le site ?", en: "At which set point is it set on site?"}
  trip_direction:
    of: [barrier]
    type: choice
    choices:
      rising: {fr: seuil haut, en: high limit}
      falling: {fr: seuil bas, en: low limit}
    synonyms:
      rising: [haut, haute, très haut, montant, high]
      falling: [bas, basse, très bas, descendant, low]
    label: {fr: Sens du seuil, en: Trip direction}
    question: {fr: "Déclenche-t-elle sur un seuil haut ou bas ?", en: "Does it trip on a high limit or a low one?"}
  study_sensor_count:
    of: [barrier]
    type: count
    range: [0, 10000]
    usual: [0, 1000]
    label: {fr: Nombre de capteurs selon l'étude, en: Number of sensors in the study}
    question: {fr: "Combien de capteurs l'étude annonce-t-elle ?", en: "How many sensors does the study claim?"}
  sensor_count:
    of: [barrier]
    type: count
    range: [0, 10000]
    usual: [0, 1000]
    label: {fr: Nombre de capteurs en service, en: Number of sensors in service}
    question: {fr: "Combien de capteurs sont en service sur le site ?", en: "How many sensors are in service on site?"}
  as_in_study:
    of: [barrier]
    type: boolean
    label: {fr: Conforme à l'étude de dangers, en: As in the hazard study}
    question:
      fr: La liste, l'étude de dangers et le terrain décrivent-ils la même barrière ?
      en: Do the list, the hazard study and the site show the same barrier?
    if_no: {fr: "La liste, l'étude et le terrain ne concordent pas.", en: "The list, the study and the site do not agree."}

  # Loss of utilities.
  fail_safe:
    of: [barrier]
    type: boolean
    label: {fr: Sécurité positive, en: Fails safe}
    question:
      fr: Se met-elle seule en position de sécurité quand elle perd l'une quelconque de ses utilités ?
      en: Does it go to its safe position by itself when it loses any of its utilities?
    if_no: {fr: Elle ne se met pas en sécurité sur perte d'utilité., en: It does not fail safe when a utility is lost.}
  supply_backed_up:
    of: [barrier]
    type: boolean
    label: {fr: Alimentation secourue, en: Supply backed up}
    question: {fr: "Toutes ses utilités sont-elles secourues ?", en: "Are all its utilities backed up?"}
    if_no: {fr: Son alimentation n'est pas secourue., en: Its supply is not backed up.}
  backup_autonomy:
    of: [barrier]
    type: quantity
    unit: h
    range: [0 h, 8766 h]
    usual: [0 h, 720 h]
    label: {fr: Autonomie du secours, en: Autonomy of the backup}
    question: {fr: "Combien de temps le secours tient-il ?", en: "How long does the backup last?"}
    says: {fr: "Le secours tient {value}", en: "The backup lasts {value}"}
  required_autonomy:
    of: [barrier]
    type: quantity
    unit: h
    range: ["> 0 h", 8766 h]
    usual: [1 s, 720 h]
    label: {fr: Autonomie requise, en: Autonomy required}
    question:
      fr: Combien de temps faut-il pour mettre l'installation en sécurité après la perte d'utilité ?
      en: How long does it take to make the plant safe once the utility is lost?
  backup_tested:
    of: [barrier]
    type: boolean
    label: {fr: Secours testé, en: Backup tested}
    question: {fr: "Le secours est-il testé et entretenu ?", en: "Is the backup tested and maintained?"}
    if_no: {fr: Le secours n'est pas testé., en: The backup is not tested.}

  # Operating experience.
  failures_logged:
    of: [barrier, site]
    type: boolean
    label: {fr: Défaillances et sollicitations enregistrées, en: Failures and demands logged}
    question:
      fr: Les défaillances, les anomalies et les sollicitations des barrières sont-elles enregistrées ?
      en: Are the barriers' failures, anomalies and demands logged?
    if_no: {fr: Les défaillances et les sollicitations ne sont pas enregistrées., en: Failures and demands are not logged.}
  failures_analysed:
    of: [barrier, site]
    type: boolean
    label: {fr: Défaillances et sollicitations analysées, en: Failures and demands analysed}
    question:
      fr: Sont-elles analysées, et suivies des actions nécessaires ?
      en: Are they analysed, and followed by the actions needed?
    if_no: {fr: Les défaillances et les sollicitations ne sont pas analysées., en: Failures and demands are not analysed.}
  open_defect:
    of: [barrier]
    type: boolean
    label: {fr: Anomalie ou réserve, en: Defect or reservation}
    question: {fr: "Une anomalie ou une réserve reste-t-elle à lever ?", en: "Is a defect or a reservation still open?"}
    if_yes: {fr: Une anomalie ou une réserve reste à lever., en: A defect or a reservation is still open.}
  recorded_failures:
    of: [barrier]
    type: count
    range: [0, 100000]
    usual: [0, 1000]
    label: {fr: Nombre de défaillances, en: Number of failures}
    question: {fr: "Combien de défaillances a-t-elle eues sur la période observée ?", en: "How many failures did it have in the period observed?"}
  recorded_demands:
    of: [barrier]
    type: count
    range: [0, 1000000]
    usual: [0, 10000]
    label: {fr: Nombre de sollicitations, en: Number of demands}
    question:
      fr: Combien de fois a-t-elle été sollicitée pour de bon, hors tests, sur la période observée ?
      en: How many real demands, tests apart, did it have in the period observed?
  observation_period:
    of: [barrier]
    type: quantity
    unit: months
    range: ["> 0 months", 1200 months]
    usual: [1 day, 720 months]
    label: {fr: Période observée, en: Period observed}
    question: {fr: "Sur quelle durée ces nombres portent-ils ?", en: "Over how long were these counted?"}

  # Upkeep.
  marked_on_site:
    of: [barrier]
    type: boolean
    label: {fr: Repérée sur le terrain, en: Marked on site}
    question: {fr: "Ses équipements sont-ils repérés comme MMR sur le terrain ?", en: "Is its equipment marked as a barrier on site?"}
    if_no: {fr: Elle n'est pas repérée sur le terrain., en: It is not marked on site.}
  marked_on_screen:
    of: [barrier]
    type: boolean
    label: {fr: Repérée en supervision, en: Marked on screen}
    question: {fr: "Est-elle repérée comme MMR sur les écrans de conduite ?", en: "Is it marked as a barrier on the control screens?"}
    if_no: {fr: Elle n'est pas repérée en supervision., en: It is not marked on screen.}
  follows_maker_instructions:
    of: [barrier]
    type: boolean
    label: {fr: Préconisations du fabricant suivies, en: Maker's instructions followed}
    question: {fr: "Son entretien suit-il les préconisations du fabricant ?", en: "Does its upkeep follow the maker's instructions?"}
    if_no: {fr: Son entretien ne suit pas les préconisations du fabricant., en: Its upkeep does not follow the maker's instructions.}
  spares_available:
    of: [barrier]
    type: boolean
    label: {fr: Pièces de rechange disponibles, en: Spares available}
    question: {fr: "Ses pièces de rechange sont-elles disponibles ?", en: "Are its spare parts available?"}
    if_no: {fr: Ses pièces de rechange ne sont pas disponibles., en: Its spare parts are not available.}
  end_of_life:
    of: [barrier]
    type: date
    ahead: true
    label: {fr: Fin de vie, en: End of life}
    question:
      fr: Avant quelle date le premier de ses composants doit-il être remplacé ?
      en: By which date must the first of its components be replaced?
    says: {fr: "Un composant devait être remplacé avant le {value}", en: "A component was to be replaced by {value}"}
  life_record:
    of: [barrier]
    type: boolean
    label: {fr: Fiche de vie tenue, en: Life record kept}
    question:
      fr: A-t-elle un état initial et une fiche de vie à jour ?
      en: Does it have a baseline and a life record that is up to date?
    if_no: {fr: Elle n'a pas d'état initial et de fiche de vie à jour., en: It has no baseline and up-to-date life record.}
  in_lightning_study:
    of: [barrier]
    type: boolean
    label: {fr: Prise en compte dans l'analyse du risque foudre, en: Covered by the lightning study}
    question: {fr: "L'analyse du risque foudre la prend-elle en compte ?", en: "Does the lightning risk study cover it?"}
    if_no: {fr: L'analyse du risque foudre l'omet., en: The lightning risk study leaves it out.}
