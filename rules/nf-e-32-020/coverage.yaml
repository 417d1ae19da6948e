# The standard was not read: the clauses are the rows of the guide's tables.
- clause: annexe 3, introduction
  about: {fr: Domaine d'application ; eau surchauffée, en: Scope; superheated water}
  status: review
  rules: [superheated-water]
- clause: annexe 3, puissance unitaire
  about: {fr: Puissance par mode, en: Power in each mode}
  status: checked
  rules: [power-range]
- clause: annexe 3, principes
  about: {fr: Surveillance et intervention, en: Watch and intervention}
  status: checked
  rules: [intervention-time, permanent-presence, watch-post, on-call-alert, emergency-stops, remote-emergency-stop]
- clause: annexe 3, vérifications
  about: {fr: Vérifications périodiques, en: Periodic checks}
  status: checked
  rules:
    - visual-rounds
    - safety-test-interval
    - test-override-time
    - blowdown-interval
    - damper-test
    - other-devices-test
    - commissioning-conformity
    - witnessed-test
    - witnessed-test-content
- clause: annexe 3, indicateurs
  about: {fr: Indicateurs minimaux (NF E 32-106), en: Minimum indicators (NF E 32-106)}
  status: checked
  rules: [level-indicators, pressure-gauge]
- clause: annexe 3, contrôle de chauffe
  about: {fr: Contrôle de chauffe au gaz naturel, en: Firing instruments on natural gas}
  status: checked
  rules: [firing-instruments]
- clause: annexe 3, pupitre
  about: {fr: Informations et commandes du pupitre, en: Console readings and controls}
  status: checked
  rules: [console-permanent, console-intermittent, console-remote, emergency-stops]
- clause: annexe 3, alarme simple
  about: {fr: Anomalies donnant une alarme, en: Faults that raise an alarm}
  status: checked
  rules: [feed-level-alarms, low-water-alarm, relief-leak-alarm, damper-pressure-alarm]
- clause: annexe 3, arrêt, un dispositif
  about: {fr: Arrêt par un seul dispositif, en: Trips by one device}
  status: checked
  rules: [low-water-trip, pressure-trip, superheat-trip, high-water-trip, feed-level-trips]
- clause: annexe 3, arrêt, deux dispositifs
  about: {fr: Arrêt par deux dispositifs, en: Trips by two devices}
  status: checked
  rules: [low-water-trip, low-water-stops-feed, pressure-trip]
- clause: annexe 3, remarque 1
  about: {fr: Indépendance des sécurités, en: Independence of the safety devices}
  status: checked
  rules: [independent-devices]
- clause: annexe 3, remarque 2
  about: {fr: Manque d'énergie, en: Loss of power}
  status: checked
  rules: [safety-power-loss, control-power-loss]
- {clause: "annexe 3, remarque 3", about: {fr: Premier défaut, en: First fault}, status: checked, rules: [first-fault]}
- clause: annexe 3, remarque 4
  about: {fr: Alarmes sonores et lumineuses, en: Audible and visual alarms}
  status: checked
  rules: [local-alarms, relayed-alarms, centre-fault-lights]
- clause: annexe 3, remarque 5
  about: {fr: Position des registres, en: Damper position}
  status: checked
  rules: [damper-position]
- clause: annexe 3, remarque 6
  about: {fr: Enregistrement, en: Recording}
  status: checked
  rules: [fault-recording]
- clause: annexe 3, remarque 7
  about: {fr: Chaînes de sécurité, en: Safety chains}
  status: checked
  rules: [two-chains]
- clause: annexe 3, remarque 8
  about: {fr: Équivalence d'un dispositif autocontrôlé, en: Equivalence of a self-checking device}
  status: checked
  rules: [low-water-trip, pressure-trip]
- clause: annexe 3, remarque 9
  about: {fr: Capteur d'anomalie admis comme capteur de dérive, en: Fault sensor allowed as drift sensor}
  status: checked
  rules: [low-water-alarm]
- clause: annexe 3, nota
  about:
    fr: Dispositifs de la présence permanente dans tous les modes
    en: Devices of permanent presence in every mode
  status: checked
  rules: [qualified-modes, emergency-stops, remote-emergency-stop, local-alarms, console-permanent, control-power-loss]
- clause: annexe 4, fiches de barrières TuyCombLiq4, TuyGaz3
  about: {fr: Pression basse de combustible (parties 3 et 4), en: Low fuel pressure (parts 3 and 4)}
  status: checked
  rules: [low-fuel-pressure]
- clause: annexe 4, fiche de barrière Chaud3
  about: {fr: Cellule de flamme, en: Flame sensor}
  status: checked
  rules: [flame-sensor-fault]
- clause: annexe 3, renvois au texte
  about:
    fr: Robinetterie, pompes, contrôle de chauffe des autres cas
    en: Valves, pumps, firing instruments in other cases
  status: not_covered
  reason:
    fr: Le guide renvoie à la norme sans en donner le contenu.
    en: The guide refers to the standard without giving its content.
