# Access, staff and records where fuel is dispensed.
- id: accident-register
  title: {fr: Registre des accidents et pollutions, en: Register of accidents and pollution}
  subject: filling_station
  require: accident_register_kept
  requirement:
    fr: Un registre à jour rassemble les déclarations d'accident et de pollution accidentelle.
    en: An up-to-date register gathers the reports of accidents and accidental pollution.
  remedy:
    fr: Ouvrir le registre, même vide, et le tenir à jour.
    en: Open the register, even if empty, and keep it current.
  verify: {fr: Se faire présenter le registre., en: Ask for the register.}
  examples:
    - {given: {accident_register_kept: true}, outcome: pass}
    - {given: {accident_register_kept: false}, outcome: fail}

- id: fire-engine-access
  title: {fr: Accès des secours, en: Access for the fire service}
  subject: filling_station
  require: fire_engine_access
  requirement:
    fr: Les engins de secours ont en permanence un accès, que le stationnement ne gêne pas.
    en: Fire engines have access at all times, unhindered by parked vehicles.
  remedy: {fr: Aménager l'accès et y interdire le stationnement., en: Lay out the access and ban parking on it.}
  verify: {fr: Parcourir l'accès depuis la voie publique., en: Walk the access from the public road.}
  examples:
    - {given: {fire_engine_access: true}, outcome: pass}
    - {given: {fire_engine_access: false}, outcome: fail}

- id: forward-exit
  title: {fr: Circulation en marche avant, en: Drive-through lanes}
  subject: filling_station
  require: forward_exit_lanes
  requirement:
    fr: Les véhicules évoluent et évacuent en marche avant ; aucune piste n'est en impasse.
    en: Vehicles move and leave forwards; no lane is a dead end.
  remedy: {fr: Revoir le plan de circulation., en: Redraw the traffic plan.}
  verify: {fr: Suivre chaque piste jusqu'à la sortie., en: Follow each lane to the exit.}
  examples:
    - {given: {forward_exit_lanes: true}, outcome: pass}
    - {given: {forward_exit_lanes: false}, outcome: fail}

- id: vehicle-evacuation
  title: {fr: Évacuation des véhicules, en: Evacuation of vehicles}
  subject: filling_station
  require: quick_vehicle_evacuation
  requirement:
    fr: Les véhicules peuvent évacuer rapidement en cas d'incendie.
    en: Vehicles can leave quickly in a fire.
  remedy:
    fr: Dégager les sorties et rendre les barrières débrayables.
    en: Clear the exits and make the barriers releasable.
  verify: {fr: Observer la sortie des pistes à l'heure de pointe., en: Watch the lanes' exit at peak time.}
  examples:
    - {given: {quick_vehicle_evacuation: true}, outcome: pass}
    - {given: {quick_vehicle_evacuation: false}, outcome: fail}

- id: dispensing-oversight
  title: {fr: Utilisation des appareils de distribution, en: Use of the dispensers}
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

- id: protective-equipment
  title: {fr: Protections individuelles, en: Personal protective equipment}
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

- id: ethanol-materials
  title: {fr: Matériaux et carburants éthanolés, en: Materials and ethanol blends}
  subject: filling_station
  require: materials_suit_ethanol and not bare_metals_touch_ethanol if cohort == "new" else materials_suit_ethanol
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

- id: work-permits
  title: {fr: Plan de prévention et permis de feu, en: Prevention plan and hot-work permit}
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

- id: staff-training
  title: {fr: Formation du personnel, en: Staff training}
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

- id: unloading-procedure
  title: {fr: Modes opératoires aux postes, en: Procedures at the posts}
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

- id: waste-records
  title: {fr: Suivi des déchets, en: Waste records}
  subject: filling_station
  require: waste_records_kept
  requirement:
    fr: Le registre des déchets et les bordereaux de suivi sont disponibles.
    en: The waste register and the consignment notes are available.
  remedy: {fr: Tenir le registre et conserver les bordereaux., en: Keep the register and the notes.}
  verify:
    fr: Demander le bordereau du dernier curage du séparateur.
    en: Ask for the note from the separator's last cleaning.
  examples:
    - {given: {waste_records_kept: true}, outcome: pass}
    - {given: {waste_records_kept: false}, outcome: fail}

- id: operating-instructions
  title: {fr: Consignes d'exploitation, en: Operating instructions}
  subject: filling_station
  require: >-
    "procedures" in operating_instruction_topics and "check_frequency" in operating_instruction_topics and "maintenance"
    in operating_instruction_topics and "storage" in operating_instruction_topics
  requirement:
    fr: >-
      Des consignes écrites fixent les modes opératoires, la fréquence des vérifications, la maintenance et le stockage.
    en: Written instructions set the procedures, the frequency of checks, maintenance and storage.
  remedy: {fr: Compléter les consignes d'exploitation., en: Complete the operating instructions.}
  verify: {fr: Pointer chaque sujet dans les consignes., en: Tick off each topic in the instructions.}
  examples:
    - {given: {operating_instruction_topics: [procedures, check_frequency, maintenance, storage]}, outcome: pass}
    - {given: {operating_instruction_topics: [procedures, check_frequency, maintenance]}, outcome: fail}
