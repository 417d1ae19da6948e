# Requirements common to French classified installations: premises, operation and instructions.
# A pack that cites one sets `subject` to its own kind of installation.
- id: electrical-checks
  title: {fr: Vérification des installations électriques, en: Electrical inspection}
  subject: installation
  require: electrical_report_kept and not electrical_defects_open
  requirement:
    fr: Un rapport justifie que les installations électriques sont vérifiées et entretenues en bon état.
    en: A report shows that the electrical installations are inspected and kept in good order.
  remedy:
    fr: Faire vérifier les installations électriques, lever les anomalies et garder les justificatifs.
    en: Have the electrical installations inspected, clear the defects and keep the evidence.
  verify:
    fr: Lire le dernier rapport et le suivi de ses observations.
    en: Read the last report and the follow-up of its remarks.
  examples:
    - {given: {electrical_report_kept: true, electrical_defects_open: false}, outcome: pass}
    - {given: {electrical_report_kept: false, electrical_defects_open: false}, outcome: fail}
    - {given: {electrical_report_kept: true, electrical_defects_open: true}, outcome: fail}

- id: electrical-check-date
  title: {fr: Périodicité de la vérification électrique, en: Interval of the electrical inspection}
  subject: installation
  parameters: {interval: 12 months, extended_interval: 2 years}
  let:
    start: commissioning_date  # a pack whose order came later than some plants counts from that day
    deadline:
      value: since(last_electrical_check, start) + interval
      label: {fr: Échéance, en: Deadline}
  require: >-
    last_electrical_check != never
    and (today <= deadline or judgement if today <= last_electrical_check + extended_interval else today <= deadline)
  due: deadline
  review:
    fr: >-
      La vérification date de plus d'un an. Le délai de deux ans suppose un rapport sans observation, ou des
      observations levées, et l'information de l'inspection du travail : s'en assurer.
    en: >-
      The inspection is over a year old. Two years are allowed only after a report with no remarks, or with its remarks
      cleared, and once the labour inspectorate is told: make sure of it.
  requirement:
    fr: Les installations électriques sont vérifiées à leur mise en service, puis tous les {interval}.
    en: The electrical installations are inspected when commissioned, then every {interval}.
  rationale:
    fr: L'arrêté renvoie au droit du travail, dont la périodicité n'a été lue que dans une citation.
    en: The order refers to labour law, whose interval was read only in a quotation.
  remedy: {fr: Faire vérifier les installations électriques., en: Have the electrical installations inspected.}
  verify: {fr: Lire la date de visite sur le dernier rapport., en: Read the visit date on the last report.}
  examples:
    - {given: {last_electrical_check: 2025-06-30}, outcome: pass}
    - {given: {last_electrical_check: 2025-06-29}, outcome: review}
    - {given: {last_electrical_check: 2024-06-30}, outcome: review}
    - {given: {last_electrical_check: 2024-06-29}, outcome: fail}
    - {given: {last_electrical_check: never}, outcome: fail}

- id: electrical-check-extent
  title: {fr: Étendue de la vérification électrique, en: Extent of the electrical inspection}
  subject: installation
  applies: >-
    last_electrical_check != never or electrical_report_kept or (stated(electrical_check_complete) and not
    stated(last_electrical_check))
  exempt: {fr: Aucune vérification électrique n'a eu lieu., en: No electrical inspection has taken place.}
  require: electrical_check_complete
  requirement:
    fr: La vérification porte sur toutes les installations électriques.
    en: The inspection covers all the electrical installations.
  remedy:
    fr: Faire vérifier les parties laissées de côté, en autorisant les coupures nécessaires.
    en: Have the parts left out inspected, and allow the power cuts that this needs.
  verify: {fr: Lire les limites d'intervention du rapport., en: Read what the report says was left out.}
  examples:
    - {given: {last_electrical_check: 2026-01-10, electrical_check_complete: true}, outcome: pass}
    - {given: {electrical_check_complete: false}, outcome: fail}
    - {given: {last_electrical_check: never, electrical_report_kept: false}, outcome: not_applicable}

- id: earthing
  title: {fr: Mise à la terre, en: Earthing}
  subject: installation
  require: equipment_earthed
  requirement:
    fr: Les réservoirs, cuves et canalisations métalliques sont mis à la terre.
    en: Metal tanks, vessels and pipes are earthed.
  remedy: {fr: Relier à la terre les équipements métalliques., en: Earth the metal equipment.}
  verify:
    fr: Voir les liaisons et les mesures de continuité du rapport électrique.
    en: Look at the bonds and the continuity readings in the electrical report.
  examples:
    - {given: {equipment_earthed: true}, outcome: pass}
    - {given: {equipment_earthed: false}, outcome: fail}

- id: floor-sealed
  title: {fr: Étanchéité des sols, en: Sealed floors}
  subject: installation
  require: floor_sealed
  requirement:
    fr: Le sol est étanche et incombustible là où des produits dangereux ou polluants sont stockés ou manipulés.
    en: The floor is sealed and non-combustible where hazardous or polluting products are stored or handled.
  remedy:
    fr: Reprendre les fissures et rendre le sol étanche et incombustible.
    en: Repair the cracks and make the floor sealed and non-combustible.
  verify:
    fr: Examiner le matériau du sol et chercher les fissures.
    en: Examine the floor material and look for cracks.
  examples:
    - {given: {floor_sealed: true}, outcome: pass}
    - {given: {floor_sealed: false}, outcome: fail}

- id: spill-collection
  title: {fr: Recueil des produits répandus, en: Spill collection}
  subject: installation
  require: spills_contained
  requirement:
    fr: Un seuil ou un dispositif équivalent retient les eaux de lavage et les produits répandus.
    en: A sill or an equivalent device holds back wash water and spills.
  remedy:
    fr: Poser un seuil, un caniveau ou un dispositif équivalent.
    en: Fit a sill, a gutter or an equivalent device.
  verify: {fr: Suivre le chemin que prendrait un écoulement., en: Follow the path a spill would take.}
  examples:
    - {given: {spills_contained: true}, outcome: pass}
    - {given: {spills_contained: false}, outcome: fail}

- id: drain-shutoff
  title: {fr: Isolement du réseau de collecte, en: Drain shut-off}
  subject: installation
  require: drain_shutoff and drain_shutoff_instruction
  requirement:
    fr: >-
      Le réseau des eaux de ruissellement peut être obturé, selon une consigne, pour retenir un écoulement accidentel
      sur le site.
    en: The run-off drains can be shut, under an instruction, to keep an accidental flow on site.
  remedy:
    fr: Équiper le réseau d'obturateurs et écrire leur consigne de manœuvre.
    en: Fit shut-offs to the drains and write the instruction for them.
  verify:
    fr: Faire manœuvrer les obturateurs et lire la consigne.
    en: Have the shut-offs worked and read the instruction.
  examples:
    - {given: {drain_shutoff: true, drain_shutoff_instruction: true}, outcome: pass}
    - {given: {drain_shutoff: false, drain_shutoff_instruction: true}, outcome: fail}
    - {given: {drain_shutoff: true, drain_shutoff_instruction: false}, outcome: fail}

- id: supervisor
  title: {fr: Surveillance de l'exploitation, en: Supervision}
  subject: installation
  require: supervisor_named
  requirement:
    fr: >-
      Une personne désignée, qui connaît l'installation et ses dangers, en surveille l'exploitation, directement ou non.
    en: A named person who knows the installation and its hazards supervises it, directly or not.
  remedy: {fr: Désigner nommément un responsable formé., en: Name a trained supervisor.}
  verify: {fr: Demander la désignation et interroger la personne., en: Ask for the appointment and question the person.}
  examples:
    - {given: {supervisor_named: true}, outcome: pass}
    - {given: {supervisor_named: false}, outcome: fail}

- id: access-control
  title: {fr: Contrôle de l'accès, en: Access control}
  subject: installation
  require: access_restricted
  requirement:
    fr: Une barrière physique interdit le libre accès aux personnes étrangères à l'établissement.
    en: A physical barrier denies outsiders free access.
  remedy: {fr: Clôturer l'installation ou la fermer à clé., en: Fence or lock the installation.}
  verify: {fr: Faire le tour des clôtures et essayer les portes., en: Walk the fences and try the doors.}
  examples:
    - {given: {access_restricted: true}, outcome: pass}
    - {given: {access_restricted: false}, outcome: fail}

- id: safety-data-sheets
  title: {fr: Fiches de données de sécurité, en: Safety data sheets}
  subject: installation
  require: safety_data_sheets_kept
  requirement:
    fr: L'exploitant dispose des fiches de données de sécurité des produits dangereux présents.
    en: The operator holds the safety data sheets of the hazardous products present.
  remedy: {fr: Obtenir les fiches auprès des fournisseurs., en: Get the sheets from the suppliers.}
  verify:
    fr: Demander la fiche de quelques produits vus sur place.
    en: Ask for the sheets of a few products seen on site.
  examples:
    - {given: {safety_data_sheets_kept: true}, outcome: pass}
    - {given: {safety_data_sheets_kept: false}, outcome: fail}

- id: labelling
  title: {fr: Étiquetage des produits, en: Product labelling}
  subject: installation
  require: containers_labelled
  requirement:
    fr: Les fûts, réservoirs et emballages portent lisiblement le nom du produit et ses symboles de danger.
    en: Drums, tanks and packages legibly show the product name and its hazard symbols.
  remedy: {fr: Étiqueter chaque contenant., en: Label every container.}
  verify: {fr: Lire les étiquettes sur place., en: Read the labels on site.}
  examples:
    - {given: {containers_labelled: true}, outcome: pass}
    - {given: {containers_labelled: false}, outcome: fail}

- id: cleanliness
  title: {fr: Propreté, en: Cleanliness}
  subject: installation
  require: premises_clean
  requirement:
    fr: Les lieux sont tenus propres, sans amas de poussières ni de matières dangereuses ou polluantes.
    en: The premises are kept clean, with no build-up of dust or of hazardous or polluting matter.
  remedy:
    fr: Nettoyer les lieux, avec un matériel adapté, et fixer une fréquence de nettoyage.
    en: Clean the premises with suitable equipment and set a cleaning interval.
  verify: {fr: Visiter les locaux et leurs abords., en: Walk the premises and their surroundings.}
  examples:
    - {given: {premises_clean: true}, outcome: pass}
    - {given: {premises_clean: false}, outcome: fail}

- id: stock-register
  title: {fr: État des stocks, en: Stock register}
  subject: installation
  require: stock_register_kept
  requirement:
    fr: Un état à jour donne la nature et la quantité des produits dangereux détenus.
    en: An up-to-date register gives the nature and quantity of hazardous products held.
  remedy: {fr: Établir l'état des stocks et le tenir à jour., en: Draw up the stock register and keep it current.}
  verify: {fr: Se faire présenter l'état des stocks., en: Ask for the stock register.}
  examples:
    - {given: {stock_register_kept: true}, outcome: pass}
    - {given: {stock_register_kept: false}, outcome: fail}

- id: storage-plan
  title: {fr: Plan général des stockages, en: Storage plan}
  subject: installation
  require: storage_plan_kept
  requirement:
    fr: Un plan général des stockages est annexé à l'état des stocks.
    en: A general storage plan is attached to the stock register.
  remedy: {fr: Dresser le plan des stockages., en: Draw the storage plan.}
  verify: {fr: Comparer le plan aux stockages vus sur place., en: Compare the plan with the stores seen on site.}
  examples:
    - {given: {storage_plan_kept: true}, outcome: pass}
    - {given: {storage_plan_kept: false}, outcome: fail}

- id: hazard-zone-plan
  title: {fr: Localisation des risques, en: Hazard zones}
  subject: installation
  require: hazard_zones_mapped
  requirement:
    fr: Les parties de l'installation d'où peut naître un sinistre sont recensées et figurent sur un plan.
    en: The parts of the installation where an accident could start are listed and shown on a plan.
  remedy:
    fr: Recenser les zones de danger et les reporter sur un plan.
    en: List the hazard zones and show them on a plan.
  verify: {fr: Se faire présenter le plan des zones de danger., en: Ask for the hazard zone plan.}
  examples:
    - {given: {hazard_zones_mapped: true}, outcome: pass}
    - {given: {hazard_zones_mapped: false}, outcome: fail}

- id: hazard-zone-signs
  title: {fr: Signalisation des risques, en: Hazard signs}
  subject: installation
  require: hazard_zones_signed
  requirement:
    fr: Les risques sont signalés dans chaque zone de danger, comme l'indique le plan.
    en: Hazards are signposted in each hazard zone, as the plan shows.
  remedy: {fr: Poser les panneaux à l'entrée de chaque zone., en: Put up signs at the entrance to each zone.}
  verify: {fr: Comparer les panneaux au plan., en: Compare the signs with the plan.}
  examples:
    - {given: {hazard_zones_signed: true}, outcome: pass}
    - {given: {hazard_zones_signed: false}, outcome: fail}

- id: atex-equipment
  title: {fr: Matériels en atmosphère explosible, en: Equipment in explosive atmospheres}
  subject: installation
  applies: explosive_zones
  exempt: {fr: Aucune zone à atmosphère explosible n'est recensée., en: No explosive atmosphere zone is listed.}
  require: atex_equipment_suitable
  requirement:
    fr: En zone ATEX, les matériels sont réduits au strict nécessaire et utilisables en atmosphère explosive.
    en: In ATEX zones, equipment is kept to the strict minimum and fit for explosive atmospheres.
  remedy:
    fr: Remplacer ou sortir de la zone les matériels inadaptés.
    en: Replace unsuitable equipment or move it out of the zone.
  verify: {fr: Comparer le marquage des matériels au zonage., en: Compare the equipment's marking with the zoning.}
  examples:
    - {given: {explosive_zones: true, atex_equipment_suitable: true}, outcome: pass}
    - {given: {explosive_zones: true, atex_equipment_suitable: false}, outcome: fail}
    - {given: {explosive_zones: false}, outcome: not_applicable}

- id: cable-protection
  title: {fr: Protection des câbles, en: Cable protection}
  subject: installation
  applies: explosive_zones
  exempt: {fr: Aucune zone à atmosphère explosible n'est recensée., en: No explosive atmosphere zone is listed.}
  require: cables_protected
  requirement:
    fr: >-
      Les canalisations électriques ne peuvent causer d'inflammation et sont protégées des chocs, des flammes et des
      produits.
    en: Wiring cannot cause ignition and is protected from impact, flames and products.
  remedy: {fr: Protéger ou remplacer les câbles exposés., en: Protect or replace exposed cables.}
  verify: {fr: Suivre les chemins de câbles dans les zones à risque., en: Follow the cable runs in the hazard zones.}
  examples:
    - {given: {explosive_zones: true, cables_protected: true}, outcome: pass}
    - {given: {explosive_zones: true, cables_protected: false}, outcome: fail}
    - {given: {explosive_zones: false}, outcome: not_applicable}

- id: fire-ban
  title: {fr: Interdiction des feux, en: Ban on naked flames}
  subject: installation
  require: fire_ban_posted
  requirement:
    fr: L'interdiction d'apporter du feu est affichée dans les zones à risque d'incendie ou d'explosion.
    en: The ban on naked flames is posted in zones with a fire or explosion hazard.
  remedy: {fr: Afficher l'interdiction en caractères apparents., en: Post the ban in plain sight.}
  verify: {fr: Voir l'affichage à l'entrée des zones., en: Look for the notice at the entrance to the zones.}
  examples:
    - {given: {fire_ban_posted: true}, outcome: pass}
    - {given: {fire_ban_posted: false}, outcome: fail}

- id: work-permits
  title: {fr: Permis d'intervention et permis de feu, en: Work and hot-work permits}
  subject: installation
  require: work_permits_used and checked_after_work
  requirement:
    fr: >-
      Les travaux en zone à risque se font sous permis et consigne signés ; l'installation est vérifiée avant la
      reprise.
    en: Work in hazard zones is done under a signed permit and instruction; the installation is checked before restart.
  remedy:
    fr: Délivrer un permis cosigné avant chaque chantier et tracer la vérification de fin de travaux.
    en: Issue a jointly signed permit before each job and record the end-of-work check.
  verify: {fr: Lire les permis des derniers chantiers., en: Read the permits of the latest jobs.}
  examples:
    - {given: {work_permits_used: true, checked_after_work: true}, outcome: pass}
    - {given: {work_permits_used: false, checked_after_work: true}, outcome: fail}
    - {given: {work_permits_used: true, checked_after_work: false}, outcome: fail}

- id: emergency-call
  title: {fr: Alerte des secours, en: Calling the fire service}
  subject: installation
  require: emergency_call_means
  requirement:
    fr: Un moyen permet d'alerter les services d'incendie et de secours.
    en: There is a means of alerting the fire and rescue services.
  remedy: {fr: Mettre un téléphone ou un moyen équivalent à disposition., en: Provide a telephone or an equivalent.}
  verify:
    fr: Voir le moyen d'alerte et s'assurer qu'il fonctionne.
    en: See the means of alert and make sure it works.
  examples:
    - {given: {emergency_call_means: true}, outcome: pass}
    - {given: {emergency_call_means: false}, outcome: fail}

- id: rescue-plans
  title: {fr: Plans pour les secours, en: Plans for the fire service}
  subject: installation
  require: rescue_plans_kept
  requirement:
    fr: Des plans décrivant les dangers de chaque local facilitent l'intervention des secours.
    en: Plans describing each room's hazards help the fire service.
  remedy: {fr: Établir les plans d'intervention., en: Draw up the response plans.}
  verify: {fr: Se faire présenter les plans., en: Ask for the plans.}
  examples:
    - {given: {rescue_plans_kept: true}, outcome: pass}
    - {given: {rescue_plans_kept: false}, outcome: fail}

- id: fire-equipment-check
  title: {fr: Vérification des moyens de lutte contre l'incendie, en: Check of fire-fighting equipment}
  subject: installation
  parameters: {interval: 12 months}
  let:
    start: commissioning_date  # a pack whose order came later than some plants counts from that day
    deadline:
      value: since(last_fire_equipment_check, start) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: Les matériels de lutte contre l'incendie sont entretenus et vérifiés au moins tous les {interval}.
    en: Fire-fighting equipment is maintained and checked at least every {interval}.
  remedy:
    fr: Faire vérifier tous les matériels et garder le justificatif.
    en: Have all the equipment checked and keep the evidence.
  verify:
    fr: Lire le rapport de vérification et les étiquettes des appareils.
    en: Read the check report and the tags on the equipment.
  examples:
    - {given: {last_fire_equipment_check: 2025-06-30}, outcome: pass}
    - {given: {last_fire_equipment_check: 2025-06-29}, outcome: fail}
    - {given: {last_fire_equipment_check: never, commissioning_date: 2020-01-01}, outcome: fail}

- id: fire-training
  title: {fr: Formation aux moyens de secours, en: Fire-fighting training}
  subject: installation
  require: staff_fire_trained
  requirement:
    fr: Le personnel est formé à l'emploi des moyens de secours contre l'incendie.
    en: Staff are trained to use the fire-fighting equipment.
  remedy: {fr: Former le personnel et garder les attestations., en: Train the staff and keep the certificates.}
  verify: {fr: Lire les attestations de formation., en: Read the training certificates.}
  examples:
    - {given: {staff_fire_trained: true}, outcome: pass}
    - {given: {staff_fire_trained: false}, outcome: fail}

# The topics that every order lists; a pack whose text lists more replaces `require`.
- id: safety-instructions
  title: {fr: Consignes de sécurité, en: Safety instructions}
  subject: installation
  require: >-
    "fire_ban" in safety_instruction_topics and "work_permit" in safety_instruction_topics and "emergency_stop" in
    safety_instruction_topics and "leak" in safety_instruction_topics and "storage" in safety_instruction_topics and
    "extinguishing" in safety_instruction_topics and "alert" in safety_instruction_topics
  requirement:
    fr: >-
      Les consignes de sécurité traitent de l'interdiction de feu, des permis de travaux, de l'arrêt d'urgence, des
      fuites, du stockage, de l'extinction et de l'alerte.
    en: >-
      The safety instructions cover the fire ban, work permits, emergency shutdown, leaks, storage, extinguishing and
      the alert.
  remedy:
    fr: "Compléter les consignes de sécurité. Sujets déjà traités : {safety_instruction_topics}."
    en: "Complete the safety instructions. Topics already covered: {safety_instruction_topics}."
  verify: {fr: Pointer chaque sujet dans les consignes., en: Tick off each topic in the instructions.}
  examples:
    - given: {safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert]}
      outcome: pass
    - given: {safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing]}
      outcome: fail
    - {given: {safety_instruction_topics: [none]}, outcome: fail}

- id: safety-instructions-posted
  title: {fr: Affichage des consignes de sécurité, en: Posting of safety instructions}
  subject: installation
  require: safety_instructions_posted
  requirement:
    fr: Les consignes de sécurité sont affichées dans les lieux fréquentés par le personnel.
    en: The safety instructions are posted where staff go.
  remedy: {fr: Afficher les consignes., en: Post the instructions.}
  verify: {fr: Voir l'affichage sur place., en: Look for the notices on site.}
  examples:
    - {given: {safety_instructions_posted: true}, outcome: pass}
    - {given: {safety_instructions_posted: false}, outcome: fail}

- id: operating-instructions
  title: {fr: Consignes d'exploitation, en: Operating instructions}
  subject: installation
  require: >-
    "procedures" in operating_instruction_topics and "check_frequency" in operating_instruction_topics and "maintenance"
    in operating_instruction_topics
  requirement:
    fr: >-
      Des consignes écrites fixent les modes opératoires, la fréquence de vérification des sécurités, la maintenance et
      le nettoyage.
    en: Written instructions set the operating procedures, the frequency of safety checks, maintenance and cleaning.
  remedy:
    fr: "Compléter les consignes d'exploitation. Sujets déjà traités : {operating_instruction_topics}."
    en: "Complete the operating instructions. Topics already covered: {operating_instruction_topics}."
  verify: {fr: Pointer chaque sujet dans les consignes., en: Tick off each topic in the instructions.}
  examples:
    - {given: {operating_instruction_topics: [procedures, check_frequency, maintenance]}, outcome: pass}
    - {given: {operating_instruction_topics: [procedures, check_frequency]}, outcome: fail}
    - {given: {operating_instruction_topics: [none]}, outcome: fail}

- id: staff-informed
  title: {fr: Information du personnel, en: Informing staff}
  subject: installation
  require: staff_know_instructions
  requirement:
    fr: Les consignes sont tenues à jour et portées à la connaissance du personnel.
    en: The instructions are kept up to date and made known to staff.
  remedy:
    fr: Mettre les consignes à jour et les présenter au personnel.
    en: Update the instructions and present them to staff.
  verify:
    fr: Lire la date des consignes et interroger un opérateur.
    en: Read the date of the instructions and question an operator.
  examples:
    - {given: {staff_know_instructions: true}, outcome: pass}
    - {given: {staff_know_instructions: false}, outcome: fail}
