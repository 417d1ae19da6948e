# Chapter 3, and chapter 4 but for fire fighting.
- id: supervisor
  like: fr-installation/supervisor
  clause: "3.1"
  subject: fuel_depot

- id: access-control
  like: fr-installation/access-control
  clause: "3.2"
  subject: fuel_depot

- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "3.3"
  subject: fuel_depot

- id: labelling
  like: fr-installation/labelling
  clause: "3.3"
  subject: fuel_depot

- id: cleanliness
  like: fr-installation/cleanliness
  clause: "3.4"
  subject: fuel_depot

- id: bunds-clean
  title: {fr: Propreté des rétentions, en: Cleanliness of the bunds}
  clause: "3.4"
  subject: fuel_depot
  applies: has_surface_storage
  exempt: {fr: Tout le stockage est enterré., en: All the storage is buried.}
  require: bunds_clear
  requirement:
    fr: Le fond des rétentions reste propre et désherbé.
    en: The floor of the bunds is kept clean and free of weeds.
  remedy: {fr: "Vider, nettoyer et désherber les rétentions.", en: "Empty, clean and weed the bunds."}
  verify: {fr: Regarder le fond de chaque rétention., en: Look at the floor of each bund.}
  examples:
    - {given: {stores_above_ground: true, bunds_clear: true}, outcome: pass}
    - {given: {stores_above_ground: true, bunds_clear: false}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: stock-register
  like: fr-installation/stock-register
  clause: "3.5"
  check_point: true
  subject: fuel_depot

- id: storage-plan
  like: fr-installation/storage-plan
  clause: "3.5"
  check_point: true
  subject: fuel_depot

- id: operating-instructions
  like: fr-installation/operating-instructions
  clause: "3.6"
  subject: fuel_depot
  require: >-
    "procedures" in operating_instruction_topics and "check_frequency" in operating_instruction_topics and "maintenance"
    in operating_instruction_topics and "tank_checks" in operating_instruction_topics
  requirement:
    fr: >-
      Des consignes écrites donnent les modes opératoires, la fréquence des vérifications, l'entretien et les contrôles
      des rétentions.
    en: Written instructions give the procedures, the frequency of checks, the upkeep and the checks of the bunds.
  examples:
    - {given: {operating_instruction_topics: [procedures, check_frequency, maintenance, tank_checks]}, outcome: pass}
    - {given: {operating_instruction_topics: [procedures, check_frequency, maintenance]}, outcome: fail}

- id: check-register
  like: depot-fire/check-register
  clause: "3.7"

- id: hazard-zone-plan
  like: fr-installation/hazard-zone-plan
  clause: "4.1"
  check_point: true
  subject: fuel_depot

- id: hazard-zone-signs
  like: fr-installation/hazard-zone-signs
  clause: "4.1"
  subject: fuel_depot

- id: protective-equipment
  like: fuel-operation/protective-equipment
  clause: "4.2"
  check_point: true
  subject: fuel_depot

- id: fire-ban
  like: fr-installation/fire-ban
  clause: "4.4"
  subject: fuel_depot

- id: work-permits
  like: fr-installation/work-permits
  clause: "4.5"
  subject: fuel_depot

- id: safety-instructions
  like: fr-installation/safety-instructions
  clause: "4.6"
  check_point: true
  subject: fuel_depot
  require: >-
    "fire_ban" in safety_instruction_topics and "work_permit" in safety_instruction_topics and "emergency_stop" in
    safety_instruction_topics and "leak" in safety_instruction_topics and "storage" in safety_instruction_topics and
    "extinguishing" in safety_instruction_topics and "alert" in safety_instruction_topics and "accident_report" in
    safety_instruction_topics
  requirement:
    fr: >-
      Les consignes traitent des feux, des permis, de l'arrêt d'urgence, des fuites, des produits incompatibles, de
      l'extinction, de l'alerte et de l'information de l'inspection.
    en: >-
      The instructions cover fires, permits, emergency shutdown, leaks, incompatible products, extinction, the alert and
      informing the inspectorate.
  examples:
    - given: {safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert,
        accident_report]}
      outcome: pass
    - given: {safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert]}
      outcome: fail

- id: staff-informed
  like: fr-installation/staff-informed
  clause: "4.6"
  subject: fuel_depot

- id: fire-training
  like: fr-installation/fire-training
  clause: "4.6"
  check_point: true
  subject: fuel_depot

- id: amended-instructions
  title: {fr: Eaux d'extinction et entreprises extérieures, en: Fire water and contractors}
  clause: "4.6"
  quoted: true
  calendar: amended
  subject: fuel_depot
  require: fire_water_instruction and contractors_trained
  requirement:
    fr: >-
      Une consigne dit comment maîtriser les eaux d'extinction, et les entreprises extérieures sont formées aux risques.
    en: An instruction says how to control fire water, and contractors are trained in the risks.
  remedy:
    fr: Écrire la consigne et former tous les intervenants.
    en: Write the instruction and train everyone on site.
  verify: {fr: Lire la consigne et les feuilles de formation., en: Read the instruction and the training sheets.}
  examples:
    - {given: {fire_water_instruction: true, contractors_trained: true}, outcome: pass}
    - {given: {fire_water_instruction: false}, outcome: fail}
    - {given: {contractors_trained: false}, outcome: fail}
