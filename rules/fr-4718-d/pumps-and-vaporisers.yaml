# Point 2.13: pumps and vaporisers.
- id: pump-pit
  title: {fr: Fosse des pompes, en: Pump pit}
  clause: "2.13.A"
  subject: lpg_storage
  applies: has_lpg_pump and pump_in_pit
  exempt: {fr: Aucune pompe n'est en fosse., en: No pump is in a pit.}
  require: pump_pit_sheltered
  requirement:
    fr: La fosse des pompes est maçonnée et protégée des intempéries.
    en: The pump pit is of masonry and sheltered from the weather.
  remedy:
    fr: Maçonner et couvrir la fosse, ou sortir les pompes.
    en: Build and cover the pit, or take the pumps out.
  verify: {fr: Voir la fosse., en: Look at the pit.}
  examples:
    - {given: {has_lpg_pump: true, pump_in_pit: true, pump_pit_sheltered: true}, outcome: pass}
    - {given: {has_lpg_pump: true, pump_in_pit: true, pump_pit_sheltered: false}, outcome: fail}
    - {given: {has_lpg_pump: false}, outcome: not_applicable}

- id: pump-pit-vapours
  title: {fr: Vapeurs dans la fosse des pompes, en: Vapour in the pump pit}
  clause: "2.13.A"
  severity: major
  check_point: true
  subject: lpg_storage
  applies: has_lpg_pump and pump_in_pit
  exempt: {fr: Aucune pompe n'est en fosse., en: No pump is in a pit.}
  parameters: {highest_level: 25 %}
  require: pump_pit_ventilated or (pump_pit_gas_detection and pump_pit_trip_level <= highest_level)
  requirement:
    fr: >-
      Les pompes sont asservies à une ventilation mécanique, ou à des détecteurs qui les arrêtent à {highest_level} de
      la LIE.
    en: >-
      The pumps are interlocked with mechanical ventilation, or with detectors that stop them at {highest_level} of the
      LEL.
  remedy:
    fr: Asservir les pompes à une ventilation ou à une détection réglée à {highest_level} au plus.
    en: Interlock the pumps with ventilation, or with detection set at {highest_level} at most.
  verify:
    fr: Arrêter la ventilation ou lire le dernier essai des détecteurs.
    en: Stop the ventilation, or read the detectors' last test.
  examples:
    - {given: {has_lpg_pump: true, pump_in_pit: true, pump_pit_ventilated: true}, outcome: pass}
    - given: {has_lpg_pump: true, pump_in_pit: true, pump_pit_ventilated: false, pump_pit_gas_detection: true,
        pump_pit_trip_level: 25 %}
      outcome: pass
    - given: {has_lpg_pump: true, pump_in_pit: true, pump_pit_ventilated: false, pump_pit_gas_detection: true,
        pump_pit_trip_level: 26 %}
      outcome: fail
    - {given: {has_lpg_pump: true, pump_in_pit: false, pump_pit_ventilated: false}, outcome: not_applicable}

- id: pump-detector-check
  title: {fr: Vérification des détecteurs de la fosse, en: Check of the pit's detectors}
  clause: "2.13.A"
  severity: major
  check_point: true
  subject: lpg_storage
  # Detectors that are out of order are still owed their check where no ventilation stands in for them.
  applies: has_lpg_pump and pump_in_pit and (pump_pit_gas_detection or not pump_pit_ventilated)
  exempt:
    fr: Aucune fosse de pompes n'a de détecteurs ni n'en exige.
    en: No pump pit has or needs detectors.
  parameters: {interval: 12 months}
  let:
    deadline:
      value: since(last_pump_detector_check, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: Les détecteurs de la fosse sont vérifiés une fois par an.
    en: The pit's detectors are checked once a year.
  remedy: {fr: Faire vérifier les détecteurs., en: Have the detectors checked.}
  verify: {fr: Lire le dernier justificatif., en: Read the last record.}
  examples:
    - given: {has_lpg_pump: true, pump_in_pit: true, pump_pit_gas_detection: true,
        last_pump_detector_check: 2025-06-30}
      outcome: pass
    - given: {has_lpg_pump: true, pump_in_pit: true, pump_pit_gas_detection: true,
        last_pump_detector_check: 2025-06-29}
      outcome: fail
    - given: {pump_in_pit: true, pump_pit_gas_detection: false, pump_pit_ventilated: false,
        last_pump_detector_check: 2025-06-29}
      outcome: fail
    - {given: {has_lpg_pump: false}, outcome: not_applicable}

- id: pump-access
  title: {fr: Accès aux pompes, en: Access to the pumps}
  clause: "2.13.A"
  check_point: true
  subject: lpg_storage
  applies: has_lpg_pump
  exempt: {fr: Le stockage n'a pas de pompe., en: The storage has no pump.}
  require: pump_access_easy
  requirement:
    fr: Le personnel accède aisément aux pompes et à leurs vannes de sectionnement.
    en: Staff can easily reach the pumps and their isolating valves.
  remedy: {fr: Dégager l'accès., en: Clear the way.}
  verify: {fr: Aller jusqu'aux vannes., en: Walk up to the valves.}
  examples:
    - {given: {has_lpg_pump: true, pump_access_easy: true}, outcome: pass}
    - {given: {has_lpg_pump: true, pump_access_easy: false}, outcome: fail}
    - {given: {has_lpg_pump: false}, outcome: not_applicable}

- id: vaporiser-control
  title: {fr: Régulation du vaporiseur, en: Control of the vaporiser}
  clause: "2.13.B"
  severity: major
  check_point: true
  subject: lpg_storage
  applies: has_vaporiser
  exempt: {fr: Le stockage n'a pas de vaporiseur., en: The storage has no vaporiser.}
  require: vaporiser_controlled
  requirement:
    fr: La température et la pression du vaporiseur sont surveillées et régulées, pour que sa soupape reste fermée.
    en: The vaporiser's temperature and pressure are monitored and controlled, so that its relief valve stays shut.
  remedy:
    fr: Équiper le vaporiseur de ces mesures et régulations.
    en: Fit the vaporiser with those instruments and controls.
  verify: {fr: Voir les instruments et lire la notice., en: Look at the instruments and read the manual.}
  examples:
    - {given: {has_vaporiser: true, vaporiser_controlled: true}, outcome: pass}
    - {given: {has_vaporiser: true, vaporiser_controlled: false}, outcome: fail}
    - {given: {has_vaporiser: false}, outcome: not_applicable}

- id: vaporiser-access
  title: {fr: Accès au vaporiseur, en: Access to the vaporiser}
  clause: "2.13.B"
  check_point: true
  subject: lpg_storage
  applies: has_vaporiser
  exempt: {fr: Le stockage n'a pas de vaporiseur., en: The storage has no vaporiser.}
  require: vaporiser_access_easy
  requirement: {fr: Le personnel accède aisément au vaporiseur., en: Staff can easily reach the vaporiser.}
  remedy: {fr: Dégager l'accès., en: Clear the way.}
  verify: {fr: Aller jusqu'au vaporiseur., en: Walk up to the vaporiser.}
  examples:
    - {given: {has_vaporiser: true, vaporiser_access_easy: true}, outcome: pass}
    - {given: {has_vaporiser: true, vaporiser_access_easy: false}, outcome: fail}
    - {given: {has_vaporiser: false}, outcome: not_applicable}

- id: vaporiser-relief
  title: {fr: Soupapes du vaporiseur, en: Relief valves of the vaporiser}
  clause: "2.13.B"
  severity: major
  check_point: true
  subject: lpg_storage
  applies: has_vaporiser
  exempt: {fr: Le stockage n'a pas de vaporiseur., en: The storage has no vaporiser.}
  require: not vaporiser_relief_towards_tank
  requirement:
    fr: Les soupapes du vaporiseur ne rejettent pas vers un réservoir de gaz.
    en: The vaporiser's relief valves do not discharge towards a gas tank.
  remedy: {fr: Réorienter l'échappement., en: Turn the outlet away.}
  verify: {fr: Suivre l'axe de chaque échappement., en: Sight along each outlet.}
  examples:
    - {given: {has_vaporiser: true, vaporiser_relief_towards_tank: false}, outcome: pass}
    - {given: {has_vaporiser: true, vaporiser_relief_towards_tank: true}, outcome: fail}
    - {given: {has_vaporiser: false}, outcome: not_applicable}
