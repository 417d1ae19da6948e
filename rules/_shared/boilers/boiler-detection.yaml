# Requirements common to the combustion orders: gas and fire detection.
# `burns_gas`, `burns_liquid` and `total_input` come from fr-nomenclature.
# The major check point of the declaration orders takes in the trip level.
- &gas_detection
  id: gas-detection
  title: {fr: Détection de gaz, en: Gas detection}
  subject: boiler_house
  applies: burns_gas and (not permanently_attended or in_basement)
  exempt:
    fr: Pas de gaz, ou installation surveillée en permanence et hors sous-sol.
    en: No gas, or a plant attended at all times and not in a basement.
  parameters: {limit: 60 %}
  require: gas_detectors >= 1 and gas_alarm and gas_valves_close_on_detection and gas_trip_level <= limit
  requirement:
    fr: >-
      Sans surveillance permanente ou en sous-sol, une détection de gaz donne l'alarme et coupe le combustible, au plus
      tard à {limit} de la LIE.
    en: >-
      With no permanent attendance or in a basement, gas detection raises an alarm and cuts the fuel, at {limit} of the
      LEL at the latest.
  remedy:
    fr: Mettre en service une détection de gaz qui donne l'alarme et coupe le gaz au seuil requis.
    en: Put in service gas detection that raises an alarm and cuts the gas at the required level.
  verify:
    fr: Voir les détecteurs et la centrale, et lire le dernier essai.
    en: Look at the detectors and the panel, and read the last test.
  examples:
    - given:
        permanently_attended: false
        gas_detectors: 1
        gas_alarm: true
        gas_valves_close_on_detection: true
        gas_trip_level: 60 %
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - given: {permanently_attended: false, gas_trip_level: 61 %}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - {given: {permanently_attended: false, gas_detectors: 0}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {in_basement: true, gas_alarm: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {permanently_attended: false, gas_valves_close_on_detection: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {permanently_attended: true, in_basement: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: not_applicable

- &gas_trip_cuts_power
  id: gas-trip-cuts-power
  title: {fr: Coupure électrique sur détection de gaz, en: Power cut on gas detection}
  subject: boiler_house
  applies: burns_gas and (not permanently_attended or in_basement)
  exempt:
    fr: Pas de gaz, ou installation surveillée en permanence et hors sous-sol.
    en: No gas, or a plant attended at all times and not in a basement.
  require: gas_detectors >= 1 and gas_trip_cuts_power
  requirement:
    fr: >-
      La détection de gaz coupe l'électricité sans étincelle, hors matériels ATEX, très basse tension et éclairage de
      secours.
    en: >-
      Gas detection cuts the power without a spark, apart from ATEX equipment, extra-low voltage and emergency lighting.
  rationale:
    fr: Le gaz déjà répandu ne doit rencontrer aucune source d'inflammation.
    en: Gas already released must meet no ignition source.
  remedy:
    fr: Asservir la coupure électrique de la chaufferie à la détection de gaz.
    en: Interlock the boiler house's power cut with gas detection.
  verify:
    fr: Lors d'un essai au gaz étalon, voir ce qui reste sous tension.
    en: During a test with calibration gas, see what stays live.
  examples:
    - given: {permanently_attended: false, gas_detectors: 1, gas_trip_cuts_power: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - given: {permanently_attended: false, gas_trip_cuts_power: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {permanently_attended: false, gas_detectors: 0, gas_trip_cuts_power: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {permanently_attended: true, in_basement: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: not_applicable

# 30 % under registration and authorisation; the declaration orders set 60 % until 2023.
- &gas_trip_level
  id: gas-trip-level
  title: {fr: Seuil de mise en sécurité sur détection de gaz, en: Gas trip level}
  subject: boiler_house
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  parameters: {limit: 30 %}
  require: gas_trip_level <= limit
  requirement:
    fr: Toute détection de gaz au-delà de {limit} de la LIE met l'installation en sécurité.
    en: Any gas detection above {limit} of the LEL shuts the plant down safely.
  remedy:
    fr: Régler le seuil de mise en sécurité à {limit} de la LIE au plus.
    en: Set the trip level to at most {limit} of the LEL.
  verify:
    fr: Lire le seuil sur la centrale ou sur le certificat d'étalonnage.
    en: Read the level on the panel or on the calibration certificate.
  examples:
    - {given: {gas_trip_level: 30 %}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {gas_trip_level: 31 %}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}

- id: gas-trip-instruction
  title: {fr: Consigne de mise en sécurité sur détection, en: Instruction for the gas trip}
  subject: boiler_house
  applies: burns_gas and has_gas_detectors
  exempt: {fr: Il n'y a pas de gaz ou pas de détecteur de gaz., en: There is no gas or no gas detector.}
  require: gas_trip_in_instructions
  requirement:
    fr: Les consignes d'exploitation prévoient la mise en sécurité sur détection de gaz.
    en: The operating instructions cover the shutdown on gas detection.
  remedy:
    fr: Ajouter aux consignes la conduite à tenir sur détection de gaz.
    en: Add the action on gas detection to the instructions.
  verify: {fr: Lire les consignes d'exploitation., en: Read the operating instructions.}
  examples:
    - given: {gas_detectors: 1, gas_trip_in_instructions: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - given: {gas_detectors: 1, gas_trip_in_instructions: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - {given: {gas_detectors: 0}, outcome: not_applicable}

# The text sets no interval: `usual_interval` only decides when a person is asked.
- id: gas-detector-checks
  title: {fr: Contrôle des détecteurs de gaz, en: Gas detector checks}
  subject: boiler_house
  applies: burns_gas and has_gas_detectors
  exempt: {fr: Il n'y a pas de gaz ou pas de détecteur de gaz., en: There is no gas or no gas detector.}
  parameters: {usual_interval: 12 months}
  require: last_gas_detector_check != never and (today <= last_gas_detector_check + usual_interval or judgement)
  review:
    fr: >-
      Le dernier contrôle date de plus de {usual_interval}. Le texte ne fixe pas de fréquence : celle des consignes et
      du fabricant est-elle tenue ?
    en: >-
      The last check is more than {usual_interval} old. The text sets no interval: is that of the instructions and the
      maker kept?
  requirement:
    fr: Les détecteurs de gaz sont régulièrement contrôlés et étalonnés, avec des résultats écrits.
    en: Gas detectors are checked and calibrated regularly, with written results.
  remedy:
    fr: Faire contrôler et étalonner les détecteurs, et garder le rapport.
    en: Have the detectors checked and calibrated, and keep the report.
  verify: {fr: Lire le dernier certificat d'étalonnage., en: Read the last calibration certificate.}
  examples:
    - given: {gas_detectors: 2, last_gas_detector_check: 2025-06-30}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - given: {gas_detectors: 2, last_gas_detector_check: 2025-06-29}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: review
    - given: {gas_detectors: 2, last_gas_detector_check: never}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - {given: {gas_detectors: 0}, outcome: not_applicable}
    - given: {gas_detectors: 0, last_gas_detector_check: never}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail

- id: basement-fire-detection
  title: {fr: Détection d'incendie en sous-sol, en: Fire detection in a basement}
  subject: boiler_house
  applies: in_basement
  exempt: {fr: L'installation n'est pas en sous-sol., en: The plant is not in a basement.}
  require: fire_detection
  requirement:
    fr: Une installation en sous-sol a une détection d'incendie.
    en: A plant in a basement has fire detection.
  remedy: {fr: Installer une détection automatique d'incendie., en: Install automatic fire detection.}
  verify: {fr: Voir les détecteurs et l'état de la centrale., en: Look at the detectors and the state of the panel.}
  examples:
    - {given: {in_basement: true, fire_detection: true}, outcome: pass}
    - {given: {in_basement: true, fire_detection: false}, outcome: fail}
    - {given: {in_basement: false}, outcome: not_applicable}

- id: fire-detection
  title: {fr: Détection automatique d'incendie, en: Automatic fire detection}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: fire_detection
  requirement:
    fr: Le local a un système de détection automatique d'incendie.
    en: The room has an automatic fire detection system.
  remedy: {fr: Installer une détection automatique d'incendie., en: Install automatic fire detection.}
  verify: {fr: Voir les détecteurs et l'état de la centrale., en: Look at the detectors and the state of the panel.}
  examples:
    - {given: {housing: dedicated_room, fire_detection: true}, outcome: pass}
    - {given: {housing: dedicated_room, fire_detection: false}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: detector-plan
  title: {fr: Plan des détecteurs, en: Detector plan}
  subject: boiler_house
  applies: has_fire_detectors or (burns_gas and has_gas_detectors)
  exempt: {fr: Il n'y a aucun détecteur., en: There is no detector.}
  require: detector_plan
  requirement:
    fr: Un plan repère les détecteurs, placés selon les risques de fuite et d'incendie.
    en: A plan shows the detectors, placed according to the leak and fire hazards.
  remedy: {fr: Reporter les détecteurs sur un plan., en: Show the detectors on a plan.}
  verify: {fr: Comparer le plan aux détecteurs en place., en: Compare the plan with the detectors in place.}
  examples:
    - {given: {fire_detection: true, detector_plan: true}, outcome: pass}
    - {given: {fire_detection: true, detector_plan: false}, outcome: fail}
    - {given: {fire_detection: false, gas_detectors: 0}, outcome: not_applicable}

# The text sets no interval: `usual_interval` only decides when a person is asked.
- id: fire-detector-checks
  title: {fr: Contrôle de la détection d'incendie, en: Fire detection checks}
  subject: boiler_house
  applies: has_fire_detectors or (detection_due and stated(last_fire_detector_check))
  exempt: {fr: Il n'y a pas de détection d'incendie., en: There is no fire detection.}
  parameters: {usual_interval: 12 months}
  let: {detection_due: in_basement}
  require: last_fire_detector_check != never and (today <= last_fire_detector_check + usual_interval or judgement)
  review:
    fr: >-
      Le dernier contrôle date de plus de {usual_interval}. Le texte ne fixe pas de fréquence : celle des consignes et
      du fabricant est-elle tenue ?
    en: >-
      The last check is more than {usual_interval} old. The text sets no interval: is that of the instructions and the
      maker kept?
  requirement:
    fr: La détection d'incendie est régulièrement contrôlée, avec des résultats écrits.
    en: Fire detection is checked regularly, with written results.
  remedy:
    fr: Faire contrôler la détection d'incendie et garder le rapport.
    en: Have the fire detection checked and keep the report.
  verify: {fr: Lire le dernier rapport de contrôle., en: Read the last check report.}
  examples:
    - {given: {fire_detection: true, last_fire_detector_check: 2025-06-30}, outcome: pass}
    - {given: {fire_detection: true, last_fire_detector_check: 2025-06-29}, outcome: review}
    - {given: {fire_detection: true, last_fire_detector_check: never}, outcome: fail}
    - {given: {fire_detection: false}, outcome: not_applicable}
    - {given: {fire_detection: false, last_fire_detector_check: 2020-01-10}, outcome: review}
    - {given: {fire_detection: false, in_basement: true, last_fire_detector_check: never}, outcome: fail}
    - {given: {fire_detection: false, in_basement: false, last_fire_detector_check: never}, outcome: not_applicable}

- id: gas-detection-always
  <<: *gas_detection
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  parameters: {}
  require: gas_detectors >= 1 and gas_alarm and gas_valves_close_on_detection
  requirement:
    fr: Une détection de gaz donne l'alarme et coupe le combustible, même sous surveillance permanente.
    en: Gas detection raises an alarm and cuts the fuel, even under permanent attendance.
  examples:
    - given: {permanently_attended: true, gas_detectors: 1, gas_alarm: true, gas_valves_close_on_detection: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - given: {permanently_attended: true, gas_detectors: 0, gas_alarm: true, gas_valves_close_on_detection: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {permanently_attended: true, gas_detectors: 1, gas_alarm: false, gas_valves_close_on_detection: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {permanently_attended: true, gas_detectors: 1, gas_alarm: true, gas_valves_close_on_detection: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail

- id: gas-trip-cuts-power-always
  <<: *gas_trip_cuts_power
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  examples:
    - given: {permanently_attended: true, gas_detectors: 1, gas_trip_cuts_power: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - given: {permanently_attended: true, gas_trip_cuts_power: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail

# Under declaration an attended plant may go without this detection, but the level holds for any that it has.
- id: gas-trip-level-declared
  <<: *gas_trip_level
  applies: burns_gas and (has_gas_detectors or not permanently_attended or in_basement)
  exempt:
    fr: Pas de gaz, ou installation sans détecteur, surveillée en permanence et hors sous-sol.
    en: No gas, or a plant with no detector, attended at all times and not in a basement.
  parameters: {limit: 60 %}
  require: gas_trip_level <= limit and gas_detectors >= 1
  examples:
    - {given: {gas_detectors: 1, gas_trip_level: 60 %}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {gas_detectors: 1, gas_trip_level: 61 %}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {permanently_attended: true, in_basement: false, gas_detectors: 2, gas_trip_level: 61 %}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {permanently_attended: false, gas_detectors: 0}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {permanently_attended: true, in_basement: false, gas_detectors: 0}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: not_applicable
