# How a boiler is watched and tested.
facts:
  intervention_time:
    of: [boiler]
    type: quantity
    unit: min
    range: [0 min, 10080 min]
    usual: [0 min, 1440 min]
    label: {fr: Délai d'intervention, en: Intervention time}
    question:
      fr: En combien de temps, au pire, le personnel est-il auprès de la chaudière après une alarme ?
      en: How long, at worst, do staff take to reach the boiler after an alarm?
    says:
      fr: Le personnel met jusqu'à {value} pour rejoindre la chaudière après une alarme.
      en: Staff take up to {value} to reach the boiler after an alarm.
  immediate_intervention:
    of: [boiler]
    type: boolean
    label: {fr: Intervention immédiate, en: Immediate intervention}
    question:
      fr: Un personnel à poste fixe peut-il intervenir immédiatement, à tout moment ?
      en: Can staff at a fixed post step in immediately, at any time?
    if_no:
      fr: Aucun personnel à poste fixe ne peut intervenir immédiatement à tout moment.
      en: No staff at a fixed post can step in at once at all times.
  watch_post:
    of: [boiler]
    type: choice
    choices:
      boiler_house: {fr: en chaufferie, en: in the boiler house}
      adjoining_room: {fr: local mitoyen, en: adjoining room}
      site_room: {fr: autre local de l'usine, en: another room on site}
      off_site: {fr: centre hors de l'usine, en: off-site centre}
      unwatched: {fr: aucune surveillance, en: not watched}
    label: {fr: Poste de surveillance, en: Watch post}
    question: {fr: "D'où la chaudière est-elle surveillée ?", en: "From where is the boiler watched?"}
    says: {fr: "La chaudière a pour poste de surveillance : {value}.", en: "The boiler's watch post is: {value}."}
  on_call_alert:
    of: [boiler]
    type: boolean
    label: {fr: Alerte automatique de l'astreinte, en: Automatic on-call alert}
    question:
      fr: Un défaut alerte-t-il automatiquement le personnel d'astreinte ?
      en: Does a fault automatically alert the on-call staff?
    if_no:
      fr: Un défaut n'alerte pas automatiquement le personnel d'astreinte.
      en: A fault does not alert the on-call staff automatically.
  boiler_emergency_stop:
    of: [boiler]
    type: boolean
    label: {fr: Arrêt d'urgence du générateur, en: Boiler emergency stop}
    question:
      fr: Le générateur a-t-il son propre arrêt d'urgence ?
      en: Does the boiler have its own emergency stop?
    if_no: {fr: Le générateur n'a pas son propre arrêt d'urgence., en: The boiler has no emergency stop of its own.}
  general_emergency_stop:
    of: [boiler]
    type: boolean
    label: {fr: Arrêt d'urgence général, en: General emergency stop}
    question:
      fr: Un arrêt d'urgence général agit-il sur un organe de coupure extérieur à la chaufferie ?
      en: Does a general emergency stop act on a shut-off device outside the boiler house?
    if_no:
      fr: Aucun arrêt d'urgence général n'agit sur un organe de coupure extérieur à la chaufferie.
      en: No general emergency stop acts on a shut-off outside the boiler house.
  remote_emergency_stop:
    of: [boiler]
    type: boolean
    label: {fr: Arrêt d'urgence à distance, en: Remote emergency stop}
    question:
      fr: L'arrêt d'urgence se commande-t-il depuis le poste de surveillance ?
      en: Can the emergency stop be worked from the watch post?
    if_no:
      fr: L'arrêt d'urgence ne se commande pas depuis le poste de surveillance.
      en: The emergency stop cannot be worked from the watch post.
  visual_round_interval:
    of: [boiler]
    type: quantity
    unit: h
    range: ["> 0 h", 8784 h]
    usual: [0.25 h, 744 h]
    label: {fr: Intervalle entre deux rondes, en: Time between rounds}
    question:
      fr: Quel est le plus long intervalle entre deux rondes visuelles ?
      en: What is the longest time between two visual rounds?
    says: {fr: "Les rondes visuelles sont espacées de {value}.", en: "Visual rounds are {value} apart."}
  safety_test_interval:
    of: [boiler]
    type: quantity
    unit: h
    range: ["> 0 h", 87840 h]
    usual: [1 h, 26400 h]
    label: {fr: Intervalle entre deux essais des sécurités, en: Time between safety device tests}
    question:
      fr: Quel est le plus long intervalle entre deux essais des dispositifs de sécurité ?
      en: What is the longest time between two tests of the safety devices?
    help:
      fr: En présence intermittente, il distingue le régime 4 h du régime 8 h.
      en: In intermittent presence, it tells the 4 h scheme from the 8 h one.
    says:
      fr: Les essais des dispositifs de sécurité sont espacés de {value}.
      en: Tests of the safety devices are {value} apart.
  checked_after_start:
    of: [boiler]
    type: boolean
    label: {fr: Vérification après chaque mise en service, en: Check after each start-up}
    question:
      fr: Ces rondes ou essais sont-ils aussi faits après chaque mise en service ?
      en: Are those rounds or tests also made after each start-up?
    if_no:
      fr: Les rondes ou les essais ne sont pas faits après chaque mise en service.
      en: Rounds or tests are not made after each start.
  test_override_time:
    of: [boiler]
    type: quantity
    unit: min
    range: [0 min, 10080 min]
    usual: [0 min, 480 min]
    label: {fr: Durée d'annulation du défaut pendant l'essai, en: Fault override time during a test}
    question:
      fr: Combien de temps, au plus, le défaut est-il annulé pendant un essai ?
      en: For how long, at most, is the fault overridden during a test?
    says:
      fr: Le défaut est annulé jusqu'à {value} pendant un essai.
      en: The fault is overridden for up to {value} during a test.
  test_overrides_both_devices:
    of: [boiler]
    type: boolean
    label: {fr: Essai simultané des deux dispositifs, en: Both devices tested together}
    question:
      fr: Les deux dispositifs d'une même sécurité sont-ils essayés en même temps ?
      en: Are both devices of one safety function tested at the same time?
    if_yes:
      fr: Les deux dispositifs d'une même sécurité sont essayés en même temps.
      en: Both devices of one safeguard are tested at the same time.
  blowdown_interval:
    of: [boiler]
    type: quantity
    unit: h
    range: ["> 0 h", 87840 h]
    usual: [1 h, 8784 h]
    label: {fr: Intervalle entre deux purges des sécurités, en: Time between blowdowns of safety devices}
    question:
      fr: Quel est le plus long intervalle entre deux purges des équipements de sécurité ?
      en: What is the longest time between two blowdowns of the safety equipment?
    says:
      fr: Les purges des équipements de sécurité sont espacées de {value}.
      en: Blowdowns of the safety equipment are {value} apart.
  damper_test_interval:
    of: [boiler]
    type: quantity
    unit: h
    range: ["> 0 h", 87840 h]
    usual: [1 h, 26400 h]
    label: {fr: Intervalle entre deux essais du registre, en: Time between damper tests}
    question:
      fr: Quel est le plus long intervalle entre deux mises en sécurité effectives du registre ?
      en: What is the longest time between two real trips of the damper?
    says:
      fr: Les mises en sécurité effectives du registre sont espacées de {value}.
      en: Actual trips of the damper are {value} apart.
  last_other_devices_test:
    of: [boiler]
    type: date
    record: true
    label: {fr: Dernier essai des autres sécurités, en: Last test of the other safety devices}
    question:
      fr: Quand les autres sécurités et les signalisations de dérive ont-elles été vérifiées ?
      en: When were the other safety devices and the drift warnings last checked?
    says:
      fr: La dernière vérification des autres sécurités et des signalisations date du {value}.
      en: The other safeguards and warnings were last checked on {value}.
    if_no:
      fr: Les autres sécurités et les signalisations de dérive n'ont jamais été vérifiées.
      en: The other safeguards and drift warnings have never been checked.
  mode_conformity_checked:
    of: [boiler]
    type: boolean
    label: {fr: Conformité vérifiée à la mise en service, en: Conformity checked at commissioning}
    question:
      fr: Une personne officielle a-t-elle vérifié la conformité à la NF E 32-020 à la première mise en service ?
      en: Did an official person check conformity to NF E 32-020 at first commissioning?
    if_no:
      fr: Aucune personne officielle n'a vérifié la conformité à la NF E 32-020 à la première mise en service.
      en: No official checked conformity with NF E 32-020 at first commissioning.
  last_witnessed_test:
    of: [boiler]
    type: date
    record: true
    label: {fr: Dernier contrôle officiel des sécurités, en: Last witnessed test of the safety devices}
    question:
      fr: Quand les sécurités ont-elles été contrôlées, défaut provoqué, devant une personne officielle ?
      en: When were the safety devices last tested, by causing the fault, before an official person?
    says:
      fr: Le dernier contrôle des sécurités devant une personne officielle date du {value}.
      en: The safeguards were last tested before an official on {value}.
    if_no:
      fr: Les sécurités n'ont jamais été contrôlées devant une personne officielle.
      en: The safeguards have never been tested before an official.
  witnessed_intervention_time:
    of: [boiler]
    type: boolean
    label: {fr: Délai d'intervention contrôlé, en: Intervention time checked}
    question:
      fr: Ce contrôle a-t-il porté sur le délai d'intervention ?
      en: Did that test cover the intervention time?
    if_no:
      fr: Le contrôle n'a pas porté sur le délai d'intervention.
      en: The test did not cover the intervention time.
  witnessed_transmission_links:
    of: [boiler]
    type: boolean
    label: {fr: Liaisons de transmission contrôlées, en: Transmission links checked}
    question:
      fr: Ce contrôle a-t-il porté sur la fiabilité des liaisons de transmission ?
      en: Did that test cover the reliability of the transmission links?
    if_no:
      fr: Le contrôle n'a pas porté sur la fiabilité des liaisons de transmission.
      en: The test did not cover the reliability of the transmission links.
