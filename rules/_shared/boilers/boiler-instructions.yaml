# Requirements common to several combustion orders: instructions and the log book.
- id: authorised-instructions
  title: {fr: Consignes d'exploitation et de sécurité, en: Operating and safety instructions}
  subject: boiler_house
  require: >-
    "procedures" in operating_instruction_topics and "check_frequency" in operating_instruction_topics and "maintenance"
    in operating_instruction_topics and "safety_devices" in operating_instruction_topics and "start_stop" in
    operating_instruction_topics and "work_permit" in safety_instruction_topics
  requirement:
    fr: >-
      Des consignes écrites fixent les modes opératoires, les démarrages et arrêts, la fréquence des contrôles, la
      maintenance, l'usage des sécurités et la délivrance des permis d'intervention.
    en: >-
      Written instructions set the operating procedures, start-up and shutdown, the frequency of checks, maintenance,
      the use of safety devices and the issue of work permits.
  remedy: {fr: Compléter les consignes., en: Complete the instructions.}
  verify: {fr: Pointer chaque sujet dans les consignes., en: Tick off each topic in the instructions.}
  examples:
    - given:
        safety_instruction_topics: [work_permit]
        operating_instruction_topics: [procedures, check_frequency, maintenance, safety_devices, start_stop]
      outcome: pass
    - given:
        safety_instruction_topics: [alert]
        operating_instruction_topics: [procedures, check_frequency, maintenance, safety_devices, start_stop]
      outcome: fail
    - given:
        safety_instruction_topics: [work_permit]
        operating_instruction_topics: [procedures, check_frequency, maintenance, safety_devices]
      outcome: fail
    - given:
        safety_instruction_topics: [work_permit]
        operating_instruction_topics: [check_frequency, maintenance, safety_devices, start_stop]
      outcome: fail

- id: emergency-procedures
  title: {fr: Procédures d'urgence, en: Emergency procedures}
  subject: boiler_house
  require: >-
    "leak" in safety_instruction_topics and "extinguishing" in safety_instruction_topics and "emergency_stop" in
    safety_instruction_topics and "alert" in safety_instruction_topics and (safety_instructions_posted or
    alert_procedure_posted)
  requirement:
    fr: >-
      Des procédures d'urgence traitent des fuites, de l'extinction, de l'arrêt d'urgence et de l'alerte ; celle-ci est
      affichée.
    en: Emergency procedures cover leaks, extinguishing, emergency shutdown and the alert; the last is posted.
  remedy:
    fr: Compléter les procédures et afficher la procédure d'alerte.
    en: Complete the procedures and post the alert procedure.
  verify: {fr: Pointer chaque sujet et chercher l'affichage., en: Tick off each topic and look for the notice.}
  examples:
    - given:
        safety_instructions_posted: false
        alert_procedure_posted: true
        safety_instruction_topics: [leak, extinguishing, emergency_stop, alert]
      outcome: pass
    - given:
        safety_instructions_posted: false
        alert_procedure_posted: false
        safety_instruction_topics: [leak, extinguishing, emergency_stop, alert]
      outcome: fail
    - given:
        safety_instructions_posted: false
        alert_procedure_posted: true
        safety_instruction_topics: [leak, extinguishing, emergency_stop]
      outcome: fail
    - given:
        safety_instructions_posted: false
        alert_procedure_posted: true
        safety_instruction_topics: [extinguishing, emergency_stop, alert]
      outcome: fail

- id: start-stop-instructions
  title: {fr: Consignes de démarrage et d'arrêt, en: Start-up and shutdown instructions}
  subject: boiler_house
  require: '"start_stop" in operating_instruction_topics'
  requirement:
    fr: Des consignes écrites encadrent les démarrages et les arrêts, aussi courts que possible.
    en: Written instructions govern start-ups and shutdowns, kept as short as possible.
  remedy: {fr: Écrire les consignes de démarrage et d'arrêt., en: Write the start-up and shutdown instructions.}
  verify: {fr: Se faire présenter ces consignes., en: Ask for those instructions.}
  examples:
    - {given: {operating_instruction_topics: [start_stop]}, outcome: pass}
    - {given: {operating_instruction_topics: [procedures]}, outcome: fail}

- id: log-book
  title: {fr: Livret de chaufferie, en: Boiler log book}
  subject: boiler_house
  require: >-
    "identity" in log_book_topics and "equipment" in log_book_topics and "fuels" in log_book_topics and "pollution" in
    log_book_topics and "heat_use" in log_book_topics and "results" in log_book_topics and "incidents" in
    log_book_topics and "consumption" in log_book_topics and "works" in log_book_topics and "changes" in log_book_topics
  requirement:
    fr: >-
      Un livret à jour décrit l'installation, ses combustibles et l'usage de la chaleur, et retrace contrôles,
      incidents, consommations, travaux et modifications.
    en: >-
      A current log book describes the plant, its fuels and the use of heat, and traces checks, incidents, consumption,
      work and changes.
  remedy: {fr: Compléter le livret de chaufferie., en: Complete the boiler log book.}
  verify: {fr: Pointer chaque rubrique dans le livret., en: Tick off each heading in the log book.}
  examples:
    - given:
        log_book_topics:
          [identity, equipment, fuels, pollution, heat_use, results, incidents, consumption, works, changes]
      outcome: pass
    - given:
        log_book_topics: [identity, equipment, fuels, pollution, heat_use, results, incidents, consumption, works]
      outcome: fail
    - given:
        log_book_topics: [equipment, fuels, pollution, heat_use, results, incidents, consumption, works, changes]
      outcome: fail

- id: maintenance-instruction
  title: {fr: Consigne d'entretien, en: Maintenance instruction}
  subject: boiler_house
  require: spares_instruction
  requirement:
    fr: Une consigne précise les opérations d'entretien et la mise à disposition des consommables et pièces d'usure.
    en: An instruction sets out the maintenance work and how consumables and wear parts are made available.
  remedy: {fr: Écrire cette consigne., en: Write that instruction.}
  verify: {fr: Se faire présenter la consigne., en: Ask for the instruction.}
  examples:
    - {given: {spares_instruction: true}, outcome: pass}
    - {given: {spares_instruction: false}, outcome: fail}
