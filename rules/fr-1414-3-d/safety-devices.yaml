# Point 4.9: hoses and safety devices.
- id: hose-couplings
  title: {fr: Raccords du flexible, en: Couplings of the hose}
  clause: "4.9.3"
  severity: major
  check_point: true
  subject: lpg_dispenser
  require: breakaway_coupling and hose_pull_away
  requirement:
    fr: Le flexible a un raccord cassant, un raccord déboîtable et des clapets qui arrêtent le gaz en cas de rupture.
    en: The hose has a breakaway coupling, a pull-away coupling and check valves that stop the gas if it parts.
  remedy: {fr: Monter un flexible muni de ces dispositifs., en: Fit a hose that has these devices.}
  verify: {fr: Examiner les deux extrémités du flexible., en: Look at both ends of the hose.}
  examples:
    - {given: {breakaway_coupling: true, hose_pull_away: true}, outcome: pass}
    - {given: {breakaway_coupling: false}, outcome: fail}
    - {given: {hose_pull_away: false}, outcome: fail}

- id: hose-size
  title: {fr: Dimensions du flexible, en: Size of the hose}
  clause: "4.9.3"
  subject: lpg_dispenser
  tables:
    longest: {false: 5 m, true: 8 m}
    largest: {false: 1.1 L, true: 1.76 L}
  require: hose_length <= longest[lpg_station.serves_boats] and hose_volume <= largest[lpg_station.serves_boats]
  requirement:
    fr: Le flexible mesure au plus 5 m et contient au plus 1,1 L (8 m et 1,76 L pour un appareil nautique).
    en: The hose is at most 5 m long and holds at most 1.1 L (8 m and 1.76 L for a marine dispenser).
  remedy: {fr: Monter un flexible plus court ou plus fin., en: Fit a shorter or narrower hose.}
  verify: {fr: Mesurer le flexible et lire son diamètre., en: Measure the hose and read its bore.}
  examples:
    - {given: {lpg_station.serves_boats: false, hose_length: 5 m, hose_volume: 1.1 L}, outcome: pass}
    - {given: {lpg_station.serves_boats: false, hose_length: 5.1 m}, outcome: fail}
    - {given: {lpg_station.serves_boats: false, hose_volume: 1.2 L}, outcome: fail}
    - {given: {lpg_station.serves_boats: true, hose_length: 8 m, hose_volume: 1.76 L}, outcome: pass}
    - {given: {lpg_station.serves_boats: true, hose_length: 8.1 m}, outcome: fail}

- id: hose-condition
  title: {fr: État du flexible, en: Condition of the hose}
  clause: "4.9.3"
  severity: major
  check_point: true
  subject: lpg_dispenser
  require: hoses_in_good_condition
  requirement:
    fr: Le flexible est en bon état et remplacé après toute dégradation.
    en: The hose is in good condition and replaced after any damage.
  remedy: {fr: Remplacer le flexible., en: Replace the hose.}
  verify: {fr: Plier le flexible pour voir les craquelures., en: Bend the hose to show cracks.}
  examples:
    - {given: {hoses_in_good_condition: true}, outcome: pass}
    - {given: {hoses_in_good_condition: false}, outcome: fail}

- id: hose-off-ground
  like: fuel-dispensers/hose-off-ground
  clause: "4.9.3"
  severity: major
  check_point: true
  subject: lpg_dispenser

- id: hose-records
  title: {fr: Rapports d'entretien du flexible, en: Maintenance reports of the hose}
  clause: "4.9.3"
  check_point: true
  subject: lpg_dispenser
  require: hose_records_kept
  requirement:
    fr: Les rapports d'entretien et de vérification du flexible sont disponibles.
    en: The hose's maintenance and check reports are available.
  remedy: {fr: Conserver les rapports d'entretien., en: Keep the maintenance reports.}
  verify: {fr: Lire les rapports., en: Read the reports.}
  examples:
    - {given: {hose_records_kept: true}, outcome: pass}
    - {given: {hose_records_kept: false}, outcome: fail}

- id: dead-man-switch
  title: {fr: Interrupteur de remplissage, en: Filling switch}
  clause: "4.9.4"
  subject: lpg_dispenser
  require: dead_man_switch
  requirement:
    fr: Un interrupteur « homme mort » arrête le remplissage dès qu'on le lâche.
    en: A dead man's switch stops the filling as soon as it is released.
  remedy: {fr: Poser ou réparer l'interrupteur., en: Fit or repair the switch.}
  verify: {fr: Lâcher le bouton pendant un remplissage., en: Release the button during a fill.}
  examples:
    - {given: {dead_man_switch: true}, outcome: pass}
    - {given: {dead_man_switch: false}, outcome: fail}

- id: flow-limit
  title: {fr: Limiteur de débit, en: Flow limiter}
  clause: "4.9.5"
  subject: lpg_dispenser
  parameters: {limit: 4.8 m3/h}
  require: max_flow_rate <= limit
  finding:
    fr: L'appareil peut débiter {max_flow_rate}.
    en: The dispenser can deliver {max_flow_rate}.
  requirement:
    fr: Un organe limite le débit de remplissage à {limit}.
    en: A device limits the filling flow to {limit}.
  remedy: {fr: Poser un limiteur de débit à l'amont du flexible., en: Fit a flow limiter upstream of the hose.}
  verify: {fr: Lire la plaque de l'appareil., en: Read the dispenser's plate.}
  examples:
    - {given: {max_flow_rate: 4.8 m3/h}, outcome: pass}
    - {given: {max_flow_rate: 4.9 m3/h}, outcome: fail}

- id: emergency-stop
  like: fuel-devices/emergency-stop
  title: {fr: Arrêt d'urgence en libre-service, en: Emergency stop in self-service}
  clause: "4.9.6"
  severity: major
  check_point: true
  subject: lpg_station
  applies: service_mode != "attendant"
  exempt: {fr: L'installation n'est pas en libre-service., en: The installation is not self-service.}
  requirement:
    fr: En libre-service, un arrêt d'urgence proche de l'appareil donne l'alerte et coupe toute la distribution de GPL.
    en: In self-service, an emergency stop near the dispenser raises the alert and cuts all LPG dispensing.
  examples:
    - {given: {service_mode: supervised, dispensing_emergency_stop: true}, outcome: pass}
    - {given: {service_mode: unattended, dispensing_emergency_stop: false}, outcome: fail}
    - {given: {service_mode: attendant}, outcome: not_applicable}

- id: control-desk
  like: fuel-devices/control-desk
  clause: "4.9.6"
  subject: lpg_station

- id: gas-detection
  title: {fr: Détection de gaz sans surveillance, en: Gas detection when unattended}
  clause: "4.9.7"
  severity: major
  check_point: true
  subject: lpg_station
  applies: unattended
  exempt: {fr: L'installation ne fonctionne jamais sans surveillance., en: The installation never runs unattended.}
  parameters: {single_level: 25 %, alarm_level: 20 %, second_level: 40 %}
  let:
    limit: second_level if dispensing_alarm_level <= alarm_level else single_level
  require: dispensing_gas_detection and dispensing_trip_level <= limit
  requirement:
    fr: >-
      Sans surveillance, une détection de gaz arrête la distribution à {single_level} de la LIE, ou alerte à
      {alarm_level} et l'arrête à {second_level}.
    en: >-
      When unattended, gas detection stops dispensing at {single_level} of the LEL, or alerts at {alarm_level} and stops
      it at {second_level}.
  remedy: {fr: Installer la détection ou abaisser ses seuils., en: Fit the detection or lower its levels.}
  verify: {fr: Lire les seuils sur le dernier rapport d'essai., en: Read the levels in the last test report.}
  examples:
    - {given: {service_mode: unattended, dispensing_gas_detection: true, dispensing_trip_level: 25 %}, outcome: pass}
    - given: {service_mode: unattended, dispensing_gas_detection: true, dispensing_trip_level: 26 %,
        dispensing_alarm_level: 21 %}
      outcome: fail
    - given: {service_mode: unattended, dispensing_gas_detection: true, dispensing_trip_level: 40 %,
        dispensing_alarm_level: 20 %}
      outcome: pass
    - given: {service_mode: unattended, dispensing_gas_detection: true, dispensing_trip_level: 41 %,
        dispensing_alarm_level: 20 %}
      outcome: fail
    - {given: {service_mode: unattended, dispensing_gas_detection: false}, outcome: fail}
    - {given: {service_mode: supervised}, outcome: not_applicable}

- id: call-point
  like: fuel-devices/call-point
  clause: "4.9.7"
  severity: major
  check_point: true
  subject: lpg_station

- id: remote-closing
  title: {fr: Commande de fermeture à distance, en: Remote closing control}
  clause: "4.9.7"
  severity: major
  check_point: true
  subject: lpg_station
  applies: unattended
  exempt: {fr: L'installation ne fonctionne jamais sans surveillance., en: The installation never runs unattended.}
  require: remote_closing_control
  requirement:
    fr: Sans surveillance, une commande signalée, hors de l'aire et accessible à tous, isole le réservoir.
    en: When unattended, a signed control, off the dispensing area and open to anyone, isolates the tank.
  remedy: {fr: Poser la commande et son écriteau., en: Fit the control and its sign.}
  verify: {fr: Repérer la commande depuis la piste., en: Find the control from the forecourt.}
  examples:
    - {given: {service_mode: unattended, remote_closing_control: true}, outcome: pass}
    - {given: {service_mode: unattended, remote_closing_control: false}, outcome: fail}
    - {given: {service_mode: supervised}, outcome: not_applicable}

- id: safety-equipment-check
  title: {fr: Vérification annuelle des sécurités, en: Yearly check of the safety equipment}
  clause: "4.9.8"
  check_point: true
  subject: lpg_station
  parameters: {interval: 12 months}
  let:
    deadline:
      value: since(last_safety_equipment_check, counted_from) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: Le fonctionnement de tous les équipements de sécurité est vérifié au moins une fois par an.
    en: All the safety equipment is checked at least once a year.
  remedy:
    fr: Faire vérifier les équipements de sécurité et le consigner.
    en: Have the safety equipment checked and log it.
  verify: {fr: Lire le livret des contrôles., en: Read the log of checks.}
  examples:
    - {given: {last_safety_equipment_check: 2025-06-30}, outcome: pass}
    - {given: {last_safety_equipment_check: 2025-06-29}, outcome: fail}
    - {given: {last_safety_equipment_check: never, commissioning_date: 2020-01-01}, outcome: fail}

- id: visual-round
  title: {fr: Contrôle visuel mensuel, en: Monthly visual check}
  clause: "4.9.8"
  subject: lpg_station
  parameters: {interval: 1 month}
  let:
    deadline:
      value: since(last_visual_round, counted_from) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: Les installations aériennes, flexibles et pistolets sont contrôlés visuellement chaque mois.
    en: The parts above ground, the hoses and the nozzles are looked over every month.
  remedy: {fr: Faire le contrôle visuel et le consigner., en: Make the visual check and log it.}
  verify: {fr: Lire le livret des contrôles., en: Read the log of checks.}
  examples:
    - {given: {last_visual_round: 2026-05-30}, outcome: pass}
    - {given: {last_visual_round: 2026-05-29}, outcome: fail}
    - {given: {last_visual_round: never, commissioning_date: 2020-01-01}, outcome: fail}
