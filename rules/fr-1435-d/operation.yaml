# Chapter 3 and points 4.1 and 4.3 to 4.8: operation, signs and instructions.
- id: supervisor
  like: fr-installation/supervisor
  clause: "3.1"
  subject: filling_station

- id: dispensing-oversight
  title: {fr: Utilisation des appareils de distribution, en: Use of the dispensers}
  clause: "3.2"
  subject: filling_station
  require: attendant_named if service_mode == "attendant" else alarm_response_arranged
  requirement:
    fr: Un agent désigné manœuvre les appareils ; en libre-service, quelqu'un peut intervenir rapidement sur alarme.
    en: A named attendant works the dispensers; in self-service, someone can respond quickly to an alarm.
  remedy:
    fr: Désigner l'agent, ou organiser l'intervention sur alarme.
    en: Name the attendant, or arrange the response to alarms.
  verify:
    fr: Lire la désignation, le tableau d'astreinte ou le contrat.
    en: Read the appointment, the on-call rota or the contract.
  examples:
    - {given: {service_mode: attendant, attendant_named: true}, outcome: pass}
    - {given: {service_mode: attendant, attendant_named: false}, outcome: fail}
    - {given: {service_mode: supervised, alarm_response_arranged: true}, outcome: pass}
    - {given: {service_mode: unattended, alarm_response_arranged: false}, outcome: fail}

- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "3.3"
  subject: filling_station

- id: labelling
  like: fr-installation/labelling
  clause: "3.3"
  subject: filling_station

- id: cleanliness
  like: fr-installation/cleanliness
  clause: "3.4"
  subject: filling_station

- id: stock-register
  like: fr-installation/stock-register
  clause: "3.5"
  check_point: true
  subject: filling_station
  requirement:
    fr: Un registre donne les stocks, les entrées et les sorties de chaque catégorie de liquides inflammables.
    en: A register gives the stock, receipts and sales of each category of flammable liquid.

- id: storage-plan
  like: fr-installation/storage-plan
  clause: "3.5"
  subject: filling_station

- id: protective-equipment
  title: {fr: Protections individuelles, en: Personal protective equipment}
  clause: "4.1"
  subject: filling_station
  applies: protective_equipment_needed
  exempt:
    fr: L'exploitation ne nécessite pas de protections individuelles d'intervention.
    en: Operation calls for no personal protective equipment for emergencies.
  require: protective_equipment_ready
  requirement:
    fr: Les protections nécessaires sont à proximité et vérifiées ; le personnel sait les employer.
    en: The equipment needed is close by and checked, and staff know how to use it.
  remedy:
    fr: Fournir et vérifier les protections, et former le personnel.
    en: Provide and check the equipment, and train the staff.
  verify: {fr: Voir les protections et interroger le personnel., en: Look at the equipment and question the staff.}
  examples:
    - {given: {protective_equipment_needed: true, protective_equipment_ready: true}, outcome: pass}
    - {given: {protective_equipment_needed: true, protective_equipment_ready: false}, outcome: fail}
    - {given: {protective_equipment_needed: false}, outcome: not_applicable}

- id: hazard-zone-plan
  like: fr-installation/hazard-zone-plan
  clause: "4.3"
  check_point: true
  subject: filling_station
  requirement:
    fr: Un document recense les parties de la station d'où peut naître un sinistre.
    en: A document lists the parts of the station where an accident could start.

- id: hazard-zone-signs
  like: fr-installation/hazard-zone-signs
  clause: "4.3"
  check_point: true
  subject: filling_station

- id: ethanol-materials
  title: {fr: Matériaux et carburants éthanolés, en: Materials and ethanol blends}
  clause: "4.4"
  subject: filling_station
  require: materials_suit_ethanol and (cohort != "new" or not bare_metals_touch_ethanol)
  requirement:
    fr: >-
      Les matériaux sont adaptés aux carburants éthanolés ; une station nouvelle n'a ni zinc, ni laiton, ni cuivre brut
      enterré à leur contact.
    en: Materials suit ethanol blends; a new station has no bare zinc, brass or copper in contact with them underground.
  remedy: {fr: Remplacer les pièces inadaptées., en: Replace the unsuitable parts.}
  verify: {fr: Lire l'attestation de l'installateur., en: Read the installer's certificate.}
  examples:
    - {given: {materials_suit_ethanol: true, permit_date: 2010-04-16, bare_metals_touch_ethanol: true}, outcome: pass}
    - {given: {materials_suit_ethanol: true, permit_date: 2010-04-17, bare_metals_touch_ethanol: true}, outcome: fail}
    - {given: {materials_suit_ethanol: false}, outcome: fail}

- id: fire-ban
  like: fr-installation/fire-ban
  clause: "4.5"
  subject: filling_station

- id: user-instructions
  title: {fr: Consignes à l'usager, en: Instructions to users}
  clause: "4.5"
  subject: dispenser
  require: user_instructions_posted
  requirement:
    fr: >-
      Chaque appareil affiche l'interdiction de fumer, de téléphoner et de feu nu, et l'obligation d'arrêter le moteur.
    en: Each dispenser shows the bans on smoking, phones and naked flames, and the duty to stop the engine.
  remedy: {fr: Poser ou remplacer l'affichage., en: Put up or replace the notice.}
  verify: {fr: Lire l'affichage de chaque face de l'appareil., en: Read the notice on each side of the dispenser.}
  examples:
    - {given: {user_instructions_posted: true}, outcome: pass}
    - {given: {user_instructions_posted: false}, outcome: fail}

- id: work-permits
  title: {fr: Plan de prévention et permis de feu, en: Prevention plan and hot-work permit}
  clause: "4.6"
  subject: filling_station
  require: work_permits_used
  requirement:
    fr: Les travaux à risque d'une entreprise extérieure se font sous plan de prévention et, au besoin, permis de feu.
    en: A contractor's hazardous work is done under a prevention plan and, where needed, a hot-work permit.
  remedy:
    fr: Établir le plan et le permis avant chaque chantier.
    en: Draw up the plan and the permit before each job.
  verify: {fr: Lire les documents des derniers chantiers., en: Read the papers of the latest jobs.}
  examples:
    - {given: {work_permits_used: true}, outcome: pass}
    - {given: {work_permits_used: false}, outcome: fail}

- id: safety-instructions
  like: fr-installation/safety-instructions
  clause: "4.7.A"
  subject: filling_station

- id: safety-instructions-posted
  like: fr-installation/safety-instructions-posted
  clause: "4.7.A"
  check_point: true
  subject: filling_station

- id: staff-informed
  like: fr-installation/staff-informed
  clause: "4.7.A"
  subject: filling_station

- id: staff-training
  title: {fr: Formation du personnel, en: Staff training}
  clause: "4.7.B"
  subject: filling_station
  require: station_staff_trained
  requirement:
    fr: Le personnel est formé aux risques, à la vérification des équipements de prévention et à la conduite à tenir.
    en: Staff are trained in the hazards, in checking the safety equipment and in what to do.
  remedy: {fr: Former le personnel et garder les attestations., en: Train the staff and keep the certificates.}
  verify: {fr: Lire les attestations et interroger un agent., en: Read the certificates and question an employee.}
  examples:
    - {given: {station_staff_trained: true}, outcome: pass}
    - {given: {station_staff_trained: false}, outcome: fail}

- id: operating-instructions
  like: fr-installation/operating-instructions
  clause: "4.8"
  subject: filling_station
  require: >-
    "procedures" in operating_instruction_topics and "check_frequency" in operating_instruction_topics and "maintenance"
    in operating_instruction_topics and "storage" in operating_instruction_topics
  requirement:
    fr: >-
      Des consignes écrites fixent les modes opératoires, la fréquence des vérifications, la maintenance et le stockage.
    en: Written instructions set the procedures, the frequency of checks, maintenance and storage.
  examples:
    - {given: {operating_instruction_topics: [procedures, check_frequency, maintenance, storage]}, outcome: pass}
    - {given: {operating_instruction_topics: [procedures, check_frequency, maintenance]}, outcome: fail}

- id: unloading-procedure
  title: {fr: Modes opératoires aux postes, en: Procedures at the posts}
  clause: "4.8"
  subject: filling_station
  require: procedures_at_each_post and hose_connection_procedure
  requirement:
    fr: Les modes opératoires sont à chaque poste ; une procédure fait vérifier le raccordement avant le dépotage.
    en: Procedures are at each post, and one has the hose connection checked before unloading.
  remedy:
    fr: Écrire la procédure de dépotage et afficher les modes opératoires.
    en: Write the unloading procedure and post the procedures.
  verify: {fr: Lire l'affichage près des bouches de dépotage., en: Read the notice by the fill points.}
  examples:
    - {given: {procedures_at_each_post: true, hose_connection_procedure: true}, outcome: pass}
    - {given: {procedures_at_each_post: false}, outcome: fail}
    - {given: {hose_connection_procedure: false}, outcome: fail}
