# Article 27: detection and automatic extinguishing.
- id: hazard-area-detection
  title: {fr: Détection dans les zones à risque, en: Detection in the hazard areas}
  clause: art. 27.I
  subject: boiler_house
  require: hazard_areas_have_detection
  requirement:
    fr: >-
      Chaque local, armoire technique ou partie recensée à risque a une détection de gaz, de fumées ou d'incendie
      adaptée.
    en: Each room, cabinet or part listed as a hazard has suitable gas, smoke or fire detection.
  remedy: {fr: Équiper les zones qui n'ont pas de détection., en: Equip the areas that have no detection.}
  verify:
    fr: Comparer les détecteurs au plan des zones à risque.
    en: Compare the detectors with the hazard zone plan.
  examples:
    - {given: {hazard_areas_have_detection: true}, outcome: pass}
    - {given: {hazard_areas_have_detection: false}, outcome: fail}

- id: detector-list
  title: {fr: Liste et dimensionnement des détecteurs, en: List and sizing of the detectors}
  clause: art. 27.I
  subject: boiler_house
  require: detector_list_kept and detection_sizing_justified
  requirement:
    fr: L'exploitant liste les détecteurs, leur fonction et leur entretien, et justifie leur dimensionnement.
    en: The operator lists the detectors, their function and their maintenance, and justifies their sizing.
  remedy: {fr: Dresser la liste et obtenir l'étude d'implantation., en: Draw up the list and get the siting study.}
  verify:
    fr: Comparer la liste et l'étude aux détecteurs en place.
    en: Compare the list and the study with the detectors in place.
  examples:
    - {given: {detector_list_kept: true, detection_sizing_justified: true}, outcome: pass}
    - {given: {detector_list_kept: false, detection_sizing_justified: true}, outcome: fail}
    - {given: {detector_list_kept: true, detection_sizing_justified: false}, outcome: fail}

- {id: gas-detection, like: boiler-detection/gas-detection-always, clause: art. 27.I}
- {id: gas-trip-cuts-power, like: boiler-detection/gas-trip-cuts-power-always, clause: art. 27.I}

- id: gas-trip-level
  like: boiler-detection/gas-trip-level
  clause: art. 27.I
  parameters: {limit: 30 %}
  require: gas_trip_level <= limit and gas_detectors >= 1
  remedy:
    fr: Faire déclencher la mise en sécurité par une détection de gaz réglée à {limit} de la LIE au plus.
    en: Have the plant tripped by gas detection set at {limit} of the LEL or less.
  examples:
    - {given: {gas_detectors: 0}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {gas_detectors: 1, gas_trip_level: 30 %}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - {given: {gas_trip_level: 31 %}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {commissioning_date: 2018-12-19, gas_trip_level: 50 %}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2020-01-01
      in_context: true
      outcome: fail
    - given: {commissioning_date: 2018-12-19, gas_trip_level: 50 %}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2019-12-31
      in_context: true
      outcome: not_applicable
    - given: {commissioning_date: 2018-12-20, gas_trip_level: 50 %}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 49.9 MW}]
      as_of: 2018-12-20
      in_context: true
      outcome: fail
    - given: {commissioning_date: 2018-12-20, gas_trip_level: 50 %}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 19.9 MW}]
      as_of: 2018-12-20
      in_context: true
      outcome: not_applicable
    - given: {commissioning_date: 2018-12-20, gas_trip_level: 50 %}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 50 MW}]
      as_of: 2018-12-20
      in_context: true
      outcome: not_applicable

- {id: gas-trip-instruction, like: boiler-detection/gas-trip-instruction, clause: art. 27.I}

- id: fire-trip
  title: {fr: Mise en sécurité sur détection d'incendie, en: Shutdown on fire detection}
  clause: art. 27.I
  subject: boiler_house
  applies: fire_detection or (not stated(fire_detection) and stated(fire_detection_trips))
  exempt: {fr: Il n'y a pas de détection d'incendie., en: There is no fire detection.}
  require: fire_detection_trips
  requirement:
    fr: La détection d'incendie, comme celle de gaz, donne l'alarme et coupe le combustible et l'électricité.
    en: Fire detection, like gas detection, raises an alarm and cuts the fuel and the power.
  remedy: {fr: Asservir ces coupures à la détection d'incendie., en: Interlock those cuts with fire detection.}
  verify: {fr: Lire le dernier essai des asservissements., en: Read the last test of the interlocks.}
  examples:
    - {given: {fire_detection: true, fire_detection_trips: true}, outcome: pass}
    - {given: {fire_detection: false}, outcome: not_applicable}
    - {given: {fire_detection: true, fire_detection_trips: false}, outcome: fail}

- id: gas-detector-checks
  like: boiler-detection/gas-detector-checks
  clause: art. 27.I
  parameters: {interval: 6 months}
  let:
    deadline:
      value: since(last_gas_detector_check, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  review: null
  requirement:
    fr: Les détecteurs de gaz sont vérifiés et essayés tous les {interval}, avec compte rendu.
    en: Gas detectors are checked and tested every {interval}, with a record.
  examples:
    - given: {gas_detectors: 2, last_gas_detector_check: 2025-12-30}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - {given: {gas_detectors: 0}, with: [{kind: boiler, fuel: natural_gas}], outcome: not_applicable}
    - given: {gas_detectors: 2, last_gas_detector_check: 2025-12-29}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail

- id: fire-detector-checks
  like: boiler-detection/fire-detector-checks
  clause: art. 27.I
  parameters: {interval: 6 months}
  let:
    detection_due: "true"
    deadline:
      value: since(last_fire_detector_check, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  review: null
  requirement:
    fr: La détection d'incendie est vérifiée et essayée tous les {interval}, avec compte rendu.
    en: Fire detection is checked and tested every {interval}, with a record.
  examples:
    - {given: {fire_detection: true, last_fire_detector_check: 2025-12-30}, outcome: pass}
    - {given: {fire_detection: false}, outcome: not_applicable}
    - {given: {fire_detection: true, last_fire_detector_check: 2025-12-29}, outcome: fail}

- id: automatic-extinguishing
  title: {fr: Extinction automatique, en: Automatic extinguishing}
  clause: art. 27.II
  subject: boiler_house
  applies: automatic_extinguishing
  exempt: {fr: Il n'y a pas d'extinction automatique., en: There is no automatic extinguishing.}
  require: extinguishing_to_standard
  requirement:
    fr: Une extinction automatique est conçue, installée et entretenue selon un référentiel reconnu.
    en: Automatic extinguishing is designed, installed and maintained to a recognised standard.
  remedy:
    fr: Faire mettre le système en conformité avec un référentiel.
    en: Have the system brought in line with a standard.
  verify:
    fr: Lire le certificat et le dernier rapport d'entretien.
    en: Read the certificate and the last maintenance report.
  examples:
    - {given: {automatic_extinguishing: true, extinguishing_to_standard: true}, outcome: pass}
    - {given: {automatic_extinguishing: false}, outcome: not_applicable}
    - {given: {automatic_extinguishing: true, extinguishing_to_standard: false}, outcome: fail}
