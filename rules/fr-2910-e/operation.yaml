# Articles 30 to 33 and 64: supervision, work, checks and instructions.
- {id: supervisor, like: fr-installation/supervisor, clause: art. 30, subject: boiler_house}
- {id: access-control, like: fr-installation/access-control, clause: art. 30, subject: boiler_house}
- {id: perimeter-fence, like: boiler-large-premises/perimeter-fence, clause: art. 30}

- id: work-permits
  like: fr-installation/work-permits
  clause: art. 31.I
  subject: boiler_house
  require: work_permits_used and work_file_complete and checked_after_work and work_checks_recorded
  requirement:
    fr: >-
      Les travaux en zone à risque suivent un dossier signé, issu d'une analyse des risques ; leur vérification avant la
      reprise est enregistrée.
    en: Work in hazard zones follows a signed file drawn from a risk analysis; its check before restart is recorded.
  examples:
    - given: {work_permits_used: true, work_file_complete: true, checked_after_work: true, work_checks_recorded: true}
      outcome: pass
    - given: {work_permits_used: false, work_file_complete: true, checked_after_work: true, work_checks_recorded: true}
      outcome: fail
    - given: {work_permits_used: true, work_file_complete: false, checked_after_work: true, work_checks_recorded: true}
      outcome: fail
    - given: {work_permits_used: true, work_file_complete: true, checked_after_work: false, work_checks_recorded: true}
      outcome: fail
    - given: {work_permits_used: true, work_file_complete: true, checked_after_work: true, work_checks_recorded: false}
      outcome: fail

- {id: fire-ban, like: fr-installation/fire-ban, clause: art. 31.I, subject: boiler_house}
- {id: hot-work, like: boiler-gas/fuel-hot-work, clause: art. 31.II}

- id: welders
  like: boiler-gas/welders
  clause: art. 31.II
  applies: null
  exempt: null
  examples:
    - {given: {welders_certified: true}, outcome: pass}
    - {given: {welders_certified: false}, outcome: fail}

# The text sets no interval: `interval` only decides when a person is asked.
- id: fire-equipment-check
  like: fr-installation/fire-equipment-check
  clause: art. 32.I
  subject: boiler_house
  require: today <= deadline or (last_fire_equipment_check != never and judgement)
  due: null
  review:
    fr: >-
      La dernière vérification date de plus de {interval}. Le texte ne fixe pas de fréquence : celle des consignes et du
      fabricant est-elle tenue ?
    en: >-
      The last check is more than {interval} old. The text sets no interval: is that of the instructions and the maker
      kept?
  requirement:
    fr: Les matériels de sécurité et de lutte contre l'incendie sont entretenus et vérifiés périodiquement.
    en: Safety and fire-fighting equipment is maintained and checked periodically.
  examples:
    - {given: {commissioning_date: 2020-01-01, last_fire_equipment_check: 2025-06-30}, outcome: pass}
    - {given: {commissioning_date: 2020-01-01, last_fire_equipment_check: 2025-06-29}, outcome: review}
    - {given: {commissioning_date: 2020-01-01, last_fire_equipment_check: never}, outcome: fail}

- id: check-register
  title: {fr: Registre des vérifications, en: Register of checks}
  clause: art. 32.I
  subject: boiler_house
  require: check_register_kept
  requirement:
    fr: Un registre consigne les vérifications périodiques et leurs suites.
    en: A register records the periodic checks and the action taken.
  remedy: {fr: Tenir ce registre., en: Keep that register.}
  verify:
    fr: Y chercher la suite donnée aux dernières observations.
    en: Look in it for the action on the latest remarks.
  examples:
    - {given: {check_register_kept: true}, outcome: pass}
    - {given: {check_register_kept: false}, outcome: fail}

- id: safety-device-upkeep
  like: boiler-operation/safety-device-upkeep
  clause: art. 32.II
  require: safety_checks_recorded and maker_checks_followed
  requirement:
    fr: Les sécurités des appareils sont contrôlées comme le préconise le constructeur, avec des résultats écrits.
    en: The appliances' safety systems are checked as the maker advises, with written results.
  examples:
    - {given: {safety_checks_recorded: true, maker_checks_followed: true}, outcome: pass}
    - {given: {safety_checks_recorded: false, maker_checks_followed: true}, outcome: fail}
    - {given: {safety_checks_recorded: true, maker_checks_followed: false}, outcome: fail}

- id: safety-instructions
  like: fr-installation/safety-instructions
  clause: art. 33.I
  subject: boiler_house
  require: >-
    "fire_ban" in safety_instruction_topics and "work_permit" in safety_instruction_topics and "storage" in
    safety_instruction_topics and "emergency_stop" in safety_instruction_topics and "leak" in safety_instruction_topics
    and "drain_shutoff" in safety_instruction_topics and "extinguishing" in safety_instruction_topics and "alert" in
    safety_instruction_topics and "accident_report" in safety_instruction_topics and open_burning_banned
  requirement:
    fr: >-
      Les consignes de sécurité traitent des interdictions de feu et de brûlage, des travaux, du stockage, de l'arrêt
      d'urgence, des fuites, de l'isolement du réseau, de l'extinction, de l'alerte et de l'information de l'inspection.
    en: >-
      The safety instructions cover the bans on fire and open burning, work, storage, emergency shutdown, leaks, drain
      shut-off, extinguishing, the alert and informing the inspectorate.
  examples:
    - given:
        open_burning_banned: true
        safety_instruction_topics:
          [fire_ban, work_permit, storage, emergency_stop, leak, drain_shutoff, extinguishing, alert, accident_report]
      outcome: pass
    - given:
        open_burning_banned: false
        safety_instruction_topics:
          [fire_ban, work_permit, storage, emergency_stop, leak, drain_shutoff, extinguishing, alert, accident_report]
      outcome: fail
    - given:
        open_burning_banned: true
        safety_instruction_topics:
          [fire_ban, work_permit, storage, emergency_stop, leak, drain_shutoff, extinguishing, alert]
      outcome: fail
    - given:
        open_burning_banned: true
        safety_instruction_topics:
          [work_permit, storage, emergency_stop, leak, drain_shutoff, extinguishing, alert, accident_report]
      outcome: fail

- id: safety-instructions-posted
  like: fr-installation/safety-instructions-posted
  clause: art. 33.I
  subject: boiler_house

- id: staff-informed
  like: fr-installation/staff-informed
  clause: art. 33.I
  subject: boiler_house
  require: staff_know_instructions and staff_trained_on_instructions
  requirement:
    fr: Les consignes sont à jour, et tout le personnel, intérimaires compris, est formé à les appliquer.
    en: The instructions are current, and all staff, temporary workers included, are trained to apply them.
  examples:
    - {given: {staff_know_instructions: true, staff_trained_on_instructions: true}, outcome: pass}
    - {given: {staff_know_instructions: false, staff_trained_on_instructions: true}, outcome: fail}
    - {given: {staff_know_instructions: true, staff_trained_on_instructions: false}, outcome: fail}

- id: operating-instructions
  like: fr-installation/operating-instructions
  clause: art. 33.II
  subject: boiler_house
  require: >-
    "procedures" in operating_instruction_topics and "check_frequency" in operating_instruction_topics and "maintenance"
    in operating_instruction_topics and "safety_devices" in operating_instruction_topics and "tank_checks" in
    operating_instruction_topics and operating_instructions_posted
  requirement:
    fr: >-
      Des consignes affichées fixent les modes opératoires, la maintenance, l'usage des sécurités, et la fréquence de
      contrôle des sécurités, réservoirs et rétentions.
    en: >-
      Posted instructions set the operating procedures, maintenance, the use of safety devices, and how often safety
      devices, tanks and bunds are checked.
  remedy: {fr: Compléter et afficher les consignes d'exploitation., en: Complete and post the operating instructions.}
  examples:
    - given:
        operating_instructions_posted: true
        operating_instruction_topics: [procedures, check_frequency, maintenance, safety_devices, tank_checks]
      outcome: pass
    - given:
        operating_instructions_posted: false
        operating_instruction_topics: [procedures, check_frequency, maintenance, safety_devices, tank_checks]
      outcome: fail
    - given:
        operating_instructions_posted: true
        operating_instruction_topics: [procedures, check_frequency, maintenance, safety_devices]
      outcome: fail
    - given:
        operating_instructions_posted: true
        operating_instruction_topics: [check_frequency, maintenance, safety_devices, tank_checks]
      outcome: fail

- {id: start-stop-instructions, like: boiler-instructions/start-stop-instructions, clause: art. 64}
