- id: gas-detectors
  title: {fr: Détecteurs de gaz, en: Gas detectors}
  clause: "V.2.3.3, V.3.1.5"
  severity: advice
  subject: lpg_tank
  parameters: {fewest: 4}
  require: sphere_gas_detectors >= fewest
  requirement:
    fr: Au moins {fewest} détecteurs de gaz, avec report d'alarme, entourent la sphère.
    en: At least {fewest} gas detectors, with a relayed alarm, surround the sphere.
  rationale:
    fr: C'est le nombre installé autour de la sphère étudiée, non une règle de dimensionnement.
    en: That is the number fitted around the sphere studied, not a design rule.
  remedy:
    fr: Porter le nombre de détecteurs à {fewest} au moins.
    en: Bring the number of detectors up to at least {fewest}.
  verify:
    fr: Pointer les détecteurs sur leur plan d'implantation.
    en: Tick off the detectors on their layout plan.
  examples:
    - {given: {sphere_gas_detectors: 4}, outcome: pass}
    - {given: {sphere_gas_detectors: 3}, outcome: fail}

- id: gas-alarm-levels
  title: {fr: Seuils d'alarme gaz, en: Gas alarm levels}
  clause: "V.2.3.3"
  severity: advice
  subject: lpg_tank
  parameters: {first: 18 %, second: 25 %, third: 30 %}
  applies: sphere_gas_detectors > 0
  exempt: {fr: La sphère n'a pas de détecteur de gaz., en: The sphere has no gas detector.}
  require: first_gas_alarm_level <= first and second_gas_alarm_level <= second and third_gas_alarm_level <= third
  requirement:
    fr: Trois alarmes se succèdent, au plus tard à {first}, {second} et {third} de la LIE.
    en: Three alarms follow one another, no later than {first}, {second} and {third} of the LEL.
  rationale:
    fr: Ce sont les seuils de la raffinerie étudiée, non une règle de réglage.
    en: Those are the levels at the refinery studied, not a rule for setting them.
  remedy:
    fr: Régler les seuils à {first}, {second} et {third} de la LIE au plus.
    en: Set the levels to at most {first}, {second} and {third} of the LEL.
  verify:
    fr: Lire les seuils sur la centrale et sur le rapport d'étalonnage.
    en: Read the levels on the panel and in the calibration report.
  examples:
    - {given: {sphere_gas_detectors: 4, first_gas_alarm_level: 18 %, second_gas_alarm_level: 25 %, third_gas_alarm_level: 30 %}, outcome: pass}
    - {given: {sphere_gas_detectors: 4, first_gas_alarm_level: 19 %}, outcome: fail}
    - {given: {sphere_gas_detectors: 4, second_gas_alarm_level: 26 %}, outcome: fail}
    - {given: {sphere_gas_detectors: 4, third_gas_alarm_level: 31 %}, outcome: fail}
    - {given: {sphere_gas_detectors: 0}, outcome: not_applicable}

- id: fire-alarm
  title: {fr: Alarme incendie, en: Fire alarm}
  clause: "V.2.3.3, V.2.4.1"
  severity: advice
  subject: lpg_tank
  require: sphere_smoke_detection and call_points_start_cooling
  requirement:
    fr: La fumée est détectée, et tout témoin peut donner l'alarme qui lance le refroidissement.
    en: Smoke is detected, and any witness can raise the alarm that starts the cooling.
  remedy:
    fr: Ajouter la détection ou les déclencheurs manuels qui manquent.
    en: Add the missing detection or call points.
  verify:
    fr: Assister à l'essai d'un détecteur et d'un déclencheur.
    en: Watch a detector and a call point being tested.
  examples:
    - {given: {sphere_smoke_detection: true, call_points_start_cooling: true}, outcome: pass}
    - {given: {sphere_smoke_detection: false}, outcome: fail}
    - {given: {call_points_start_cooling: false}, outcome: fail}
