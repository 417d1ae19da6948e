# Alarms and their relaying.
- id: feed-level-alarms
  title: {fr: Alarmes de niveau bas de l'alimentation, en: Low feed level alarms}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, alarme simple"}
  subject: boiler
  applies: fluid == "steam" and operating_mode != "permanent"
  exempt:
    fr: Ne vise que les générateurs de vapeur en présence intermittente, télécontrôle ou autocontrôle.
    en: Only for steam boilers under intermittent presence, remote monitoring or self-monitored operation.
  require: (not deaerator or deaerator_low_alarm) and (not feed_tank or feed_tank_low_alarm)
  requirement:
    fr: Le niveau bas du dégazeur et celui de la bâche alimentaire donnent une alarme.
    en: A low level in the deaerator or the feed tank raises an alarm.
  remedy: {fr: Installer l'alarme manquante., en: Fit the missing alarm.}
  verify:
    fr: Provoquer ou simuler le défaut et constater l'alarme.
    en: Cause or simulate the fault and witness the alarm.
  examples:
    - given: {fluid: steam, operating_mode: intermittent, deaerator: false, feed_tank: true, feed_tank_low_alarm: true}
      outcome: pass
    - {given: {fluid: steam, operating_mode: intermittent, feed_tank: true, feed_tank_low_alarm: false}, outcome: fail}
    - {given: {fluid: steam, operating_mode: intermittent, deaerator: true, deaerator_low_alarm: false}, outcome: fail}
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: low-water-alarm
  title: {fr: Alarme de niveau bas du générateur, en: Boiler low water alarm}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, alarme simple"}
  subject: boiler
  applies: fluid == "steam" and operating_mode in ["remote", "self_monitored"]
  exempt:
    fr: Ne vise que les générateurs de vapeur en télécontrôle ou autocontrôle.
    en: Only for steam boilers under remote monitoring or self-monitored operation.
  require: low_water_alarm
  requirement:
    fr: Le niveau bas du générateur donne une alarme. Le capteur d'anomalie peut servir de capteur de dérive.
    en: Low water in the boiler raises an alarm. The fault sensor may serve as the drift sensor.
  remedy: {fr: Installer une alarme de niveau d'eau bas., en: Fit a low water level alarm.}
  verify:
    fr: Provoquer ou simuler le défaut et constater l'alarme.
    en: Cause or simulate the fault and witness the alarm.
  examples:
    - {given: {fluid: steam, operating_mode: remote, low_water_alarm: true}, outcome: pass}
    - {given: {fluid: steam, operating_mode: remote, low_water_alarm: false}, outcome: fail}
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: relief-leak-alarm
  title: {fr: Alarme de fuite des soupapes, en: Relief valve leak alarm}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, alarme simple"}
  subject: boiler
  applies: fluid == "steam" and operating_mode in ["remote", "self_monitored"]
  exempt:
    fr: Ne vise que les générateurs de vapeur en télécontrôle ou autocontrôle.
    en: Only for steam boilers under remote monitoring or self-monitored operation.
  require: relief_leak_alarm
  requirement:
    fr: Une température élevée à l'échappement des soupapes donne une alarme.
    en: A high temperature at the relief valve outlet raises an alarm.
  remedy: {fr: Installer une alarme de fuite des soupapes., en: Fit an alarm for leaking relief valves.}
  verify:
    fr: Provoquer ou simuler le défaut et constater l'alarme.
    en: Cause or simulate the fault and witness the alarm.
  examples:
    - {given: {fluid: steam, operating_mode: remote, relief_leak_alarm: true}, outcome: pass}
    - {given: {fluid: steam, operating_mode: remote, relief_leak_alarm: false}, outcome: fail}
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: damper-pressure-alarm
  title: {fr: Alarme de pression basse du registre, en: Damper low pressure alarm}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, alarme simple"}
  subject: boiler
  applies: bypass_damper and damper_double_acting
  exempt:
    fr: Ne vise que les générateurs à registre mû par des vérins double effet.
    en: Only for boilers with a double-acting damper.
  require: damper_pressure_alarm
  requirement:
    fr: La pression basse des capacités d'un registre à vérins double effet donne une alarme.
    en: Low pressure in the accumulators of a double-acting damper raises an alarm.
  remedy:
    fr: Installer une alarme de pression basse sur les capacités du registre.
    en: Fit a low pressure alarm on the damper's reservoirs.
  verify:
    fr: Provoquer ou simuler le défaut et constater l'alarme.
    en: Cause or simulate the fault and witness the alarm.
  examples:
    - {given: {bypass_damper: true, damper_double_acting: true, damper_pressure_alarm: true}, outcome: pass}
    - {given: {bypass_damper: true, damper_double_acting: true, damper_pressure_alarm: false}, outcome: fail}
    - {given: {bypass_damper: false}, outcome: not_applicable}

- id: first-fault
  title: {fr: Visualisation du premier défaut, en: First fault shown}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, remarque 3"}
  subject: boiler
  applies: operating_mode != "permanent"
  exempt:
    fr: Ne vise que les générateurs en présence intermittente, télécontrôle ou autocontrôle.
    en: Only for boilers under intermittent presence, remote monitoring or self-monitored operation.
  require: first_fault_shown
  requirement: {fr: Le premier défaut apparu est visualisé., en: The first fault to occur is shown.}
  remedy: {fr: Mémoriser et afficher le premier défaut., en: Latch and show the first fault.}
  verify: {fr: Provoquer deux défauts de suite et lire l'affichage., en: Cause two faults in turn and read the display.}
  examples:
    - {given: {operating_mode: intermittent, first_fault_shown: true}, outcome: pass}
    - {given: {operating_mode: intermittent, first_fault_shown: false}, outcome: fail}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: local-alarms
  title: {fr: Alarmes en chaufferie, en: Alarms in the boiler house}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, remarque 4"}
  subject: boiler
  require: local_audible_alarm and local_visual_alarm
  requirement:
    fr: Le déclenchement d'une sécurité donne en chaufferie une alarme sonore et une alarme lumineuse.
    en: A safety trip gives an audible and a visual alarm in the boiler house.
  rationale:
    fr: >-
      Quel que soit son mode, la chaudière repasse en présence permanente quand le personnel intervient : il lui en
      faut donc l'équipement.
    en: "Every device of permanent presence must exist in the other modes: the boiler reverts to it when staff step in."
  remedy: {fr: Installer l'alarme manquante., en: Fit the missing alarm.}
  verify:
    fr: Provoquer ou simuler le défaut et constater l'alarme.
    en: Cause or simulate the fault and witness the alarm.
  examples:
    - {given: {local_audible_alarm: true, local_visual_alarm: true}, outcome: pass}
    - {given: {local_audible_alarm: false}, outcome: fail}
    - {given: {local_visual_alarm: false}, outcome: fail}

- id: relayed-alarms
  title: {fr: Signalisation par défaut et report sonore, en: Fault lights and relayed alarm}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, remarque 4"}
  subject: boiler
  applies: operating_mode in ["intermittent", "remote"]
  exempt:
    fr: Ne vise que les générateurs en présence intermittente ou télécontrôle.
    en: Only for boilers under intermittent presence or remote monitoring.
  require: local_light_per_fault and remote_audible_alarm
  requirement:
    fr: >-
      Chaque défaut a sa signalisation lumineuse en chaufferie, et une alarme sonore est reportée au poste de
      surveillance.
    en: Each fault has its own light in the boiler house, and an audible alarm is relayed to the watch post.
  remedy: {fr: Installer l'alarme manquante., en: Fit the missing alarm.}
  verify:
    fr: Provoquer ou simuler le défaut et constater l'alarme.
    en: Cause or simulate the fault and witness the alarm.
  examples:
    - {given: {operating_mode: intermittent, local_light_per_fault: true, remote_audible_alarm: true}, outcome: pass}
    - {given: {operating_mode: intermittent, local_light_per_fault: false}, outcome: fail}
    - {given: {operating_mode: intermittent, remote_audible_alarm: false}, outcome: fail}
    - {given: {operating_mode: self_monitored}, outcome: not_applicable}

- id: centre-fault-lights
  title: {fr: Signalisation au centre de surveillance, en: Fault lights at the monitoring centre}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, remarque 4"}
  subject: boiler
  applies: operating_mode == "remote"
  exempt: {fr: Ne vise que les générateurs en télécontrôle., en: Only for boilers under remote monitoring.}
  require: remote_light_per_fault
  requirement:
    fr: Chaque défaut a sa signalisation lumineuse au centre de surveillance.
    en: Each fault has its own light at the monitoring centre.
  remedy: {fr: Reporter chaque défaut séparément., en: Relay each fault separately.}
  verify:
    fr: Provoquer ou simuler le défaut et constater l'alarme.
    en: Cause or simulate the fault and witness the alarm.
  examples:
    - {given: {operating_mode: remote, remote_light_per_fault: true}, outcome: pass}
    - {given: {operating_mode: remote, remote_light_per_fault: false}, outcome: fail}
    - {given: {operating_mode: self_monitored}, outcome: not_applicable}

- id: fault-recording
  title: {fr: Enregistrement des anomalies, en: Recording of faults}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, remarque 6"}
  subject: boiler
  applies: operating_mode in ["remote", "self_monitored"]
  exempt:
    fr: Ne vise que les générateurs en télécontrôle ou autocontrôle.
    en: Only for boilers under remote monitoring or self-monitored operation.
  require: faults_recorded
  requirement:
    fr: Les dérives et les anomalies sont enregistrées automatiquement.
    en: Drifts and faults are recorded automatically.
  remedy: {fr: Installer un consignateur d'états., en: Fit an event recorder.}
  verify: {fr: Retrouver le dernier essai dans l'historique., en: Find the last test in the history.}
  examples:
    - {given: {operating_mode: remote, faults_recorded: true}, outcome: pass}
    - {given: {operating_mode: remote, faults_recorded: false}, outcome: fail}
    - {given: {operating_mode: permanent}, outcome: not_applicable}
