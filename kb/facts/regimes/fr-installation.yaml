# What the French orders ask of any classified installation, whatever its rubric.
facts:
  declared_regime:
    of: [installation]
    type: choice
    synonyms: {DC: [déclaration, declaration], none: [NC, aucun, non déclarée]}
    choices:
      A: {fr: autorisation, en: authorisation}
      E: {fr: enregistrement, en: registration}
      DC: {fr: déclaration avec contrôle périodique, en: declaration with periodic inspection}
      D: {fr: déclaration sans contrôle périodique, en: declaration without periodic inspection}
      none: {fr: aucune déclaration, en: not declared}
    label: {fr: Régime connu de l'administration, en: Regime on record}
    question:
      fr: Sous quel régime l'installation est-elle déclarée ou autorisée ?
      en: Under which regime is the installation declared or permitted?
    help:
      fr: Pour une rubrique soumise au contrôle périodique, une déclaration vaut DC.
      en: Under a rubric subject to periodic inspection, a declaration counts as DC.
    says:
      fr: Le régime connu de l'administration est « {value} »
      en: The regime on record is "{value}"
  matches_declaration:
    of: [installation]
    type: boolean
    label: {fr: Conforme au dossier déposé, en: Matches the file submitted}
    question:
      fr: L'installation correspond-elle aux plans et documents déposés en préfecture ?
      en: Does the installation match the plans and documents filed with the prefect?
    if_no:
      fr: L'installation ne correspond pas au dossier déposé.
      en: The installation does not match the file submitted.
  unreported_change:
    of: [installation]
    type: boolean
    label: {fr: Modification notable non déclarée, en: Notable change not notified}
    question:
      fr: Une modification notable a-t-elle été faite sans être d'abord portée à la connaissance du préfet ?
      en: Was a notable change made without the prefect being told first?
    if_yes:
      fr: Une modification notable a été faite sans être d'abord portée à la connaissance du préfet.
      en: A notable change was made without the prefect being told first.
  unreported_incident:
    of: [installation]
    type: boolean
    label: {fr: Accident ou pollution non déclaré, en: Accident or pollution not reported}
    question:
      fr: Un accident, un incident ou une pollution est-il survenu sans être déclaré à l'inspection ?
      en: Has an accident, an incident or pollution occurred and not been reported to the inspectorate?
    help:
      fr: Ne compter que ce qui peut nuire aux personnes ou à l'environnement, comme une fuite de carburant dans le sol.
      en: Count only what may harm people or the environment, such as fuel leaking into the ground.
    if_yes:
      fr: Un accident, un incident ou une pollution n'a pas été déclaré à l'inspection des installations classées.
      en: An accident, an incident or pollution was not reported to the inspectorate.
  declaration_receipt_kept:
    of: [installation]
    type: boolean
    label: {fr: Preuve de dépôt au dossier, en: Proof of declaration on file}
    question:
      fr: Le dossier contient-il le récépissé ou la preuve de dépôt de la déclaration ?
      en: Does the file hold the receipt or proof of the declaration?
    if_no:
      fr: La preuve de dépôt de la déclaration n'est pas au dossier.
      en: The proof of declaration is not on file.
    fix: {fr: Verser la preuve de dépôt au dossier., en: Put the proof of declaration on file.}
  general_requirements_kept:
    of: [installation]
    type: boolean
    label: {fr: Prescriptions générales au dossier, en: General requirements on file}
    question:
      fr: Le dossier contient-il l'arrêté ministériel applicable ?
      en: Does the file hold the applicable ministerial order?
    if_no:
      fr: L'arrêté ministériel applicable n'est pas au dossier.
      en: The applicable ministerial order is not on file.
    fix: {fr: Verser l'arrêté ministériel au dossier., en: Put the ministerial order on file.}
  prefectoral_orders_kept:
    of: [installation]
    type: boolean
    label: {fr: Arrêtés préfectoraux au dossier, en: Prefectoral orders on file}
    question:
      fr: Le dossier contient-il tous les arrêtés préfectoraux (oui s'il n'en existe aucun) ?
      en: Does the file hold every prefectoral order (yes if there is none)?
    if_no: {fr: Des arrêtés préfectoraux manquent au dossier., en: Prefectoral orders are missing from the file.}
  plans_up_to_date:
    of: [installation]
    type: boolean
    label: {fr: Plans à jour, en: Plans up to date}
    question:
      fr: Le dossier contient-il les plans à jour de l'installation ?
      en: Does the file hold up-to-date plans of the installation?
    if_no: {fr: Le dossier ne contient pas de plans à jour., en: The file holds no up-to-date plans.}
  within_authorised_site:
    of: [installation]
    type: boolean
    label: {fr: Site autorisé ou enregistré, en: Authorised or registered site}
    question:
      fr: L'établissement comporte-t-il une installation soumise à autorisation ou à enregistrement ?
      en: Does the establishment include an installation under authorisation or registration?
  management_system:
    of: [installation]
    type: choice
    choices:
      none: {fr: ni ISO 14001 ni EMAS, en: neither ISO 14001 nor EMAS}
      iso_14001: {fr: ISO 14001, en: ISO 14001}
      emas: {fr: EMAS, en: EMAS}
    label: {fr: Management environnemental, en: Environmental management}
    question:
      fr: Le site est-il certifié ISO 14001 ou enregistré EMAS ?
      en: Is the site certified to ISO 14001 or registered under EMAS?
    help:
      fr: EMAS ne compte que si la déclaration environnementale couvre la conformité des installations classées.
      en: EMAS counts only if the environmental statement covers the compliance of classified installations.
  last_icpe_inspection:
    of: [installation]
    type: date
    record: true
    label: {fr: Dernier contrôle périodique ICPE, en: Last ICPE periodic inspection}
    question:
      fr: Quand un organisme agréé a-t-il fait le dernier contrôle périodique ICPE ?
      en: When did an approved body last carry out the ICPE periodic inspection?
    says:
      fr: Le dernier contrôle périodique date du {value}
      en: The last periodic inspection was on {value}
    if_no: {fr: Aucun contrôle périodique n'a été réalisé., en: No periodic inspection has been carried out.}
  downgrade_date:
    of: [installation]
    type: date
    label: {fr: Passage à la déclaration, en: Move down to declaration}
    question:
      fr: Si l'installation était autorisée ou enregistrée, quand est-elle passée à la déclaration ?
      en: If the installation was authorised or registered, when did it move down to declaration?
    help:
      fr: La publication du décret qui a modifié la nomenclature, ou la déclaration de la baisse d'activité.
      en: The day the decree that changed the nomenclature was published, or the fall in activity was declared.
    says:
      fr: Le passage au régime de la déclaration date du {value}
      en: It moved down to declaration on {value}
  icpe_reports_kept:
    of: [installation]
    type: boolean
    label: {fr: Rapports de contrôle conservés, en: Inspection reports kept}
    question:
      fr: Les deux derniers rapports de contrôle périodique (ou le seul) sont-ils au dossier ?
      en: Are the last two periodic inspection reports (or the only one) on file?
    if_no:
      fr: Les derniers rapports de contrôle périodique ne sont pas au dossier.
      en: The latest periodic inspection reports are not on file.
  icpe_findings_corrected:
    of: [installation]
    type: boolean
    label: {fr: Non-conformités traitées, en: Non-conformities corrected}
    question:
      fr: >-
        Chaque non-conformité du dernier contrôle a-t-elle une action corrective écrite et datée (oui s'il n'y en a
        pas) ?
      en: >-
        Does each non-conformity of the last inspection have a written, dated corrective action (yes if there is none)?
    if_no:
      fr: Des non-conformités du dernier contrôle périodique restent sans action corrective écrite et datée.
      en: Some non-conformities of the last periodic inspection have no written, dated corrective action.
  icpe_major_findings:
    of: [installation]
    type: boolean
    label: {fr: Non-conformités majeures au dernier contrôle, en: Major non-conformities at the last inspection}
    question:
      fr: Le dernier contrôle périodique a-t-il relevé une non-conformité majeure ?
      en: Did the last periodic inspection find a major non-conformity?
  icpe_report_date:
    of: [installation]
    type: date
    label: {fr: Réception du rapport de contrôle, en: Receipt of the inspection report}
    question:
      fr: Quand le rapport du dernier contrôle périodique a-t-il été reçu ?
      en: When was the report of the last periodic inspection received?
    says:
      fr: Le rapport de contrôle a été reçu le {value}
      en: The inspection report was received on {value}
  icpe_schedule_date:
    of: [installation]
    type: date
    record: true
    label: {fr: Envoi de l'échéancier, en: Schedule sent}
    question:
      fr: Quand l'échéancier de mise en conformité a-t-il été adressé à l'organisme ?
      en: When was the compliance schedule sent to the inspection body?
    says:
      fr: L'échéancier a été adressé le {value}
      en: The schedule was sent on {value}
    if_no:
      fr: Aucun échéancier de mise en conformité n'a été adressé à l'organisme.
      en: No compliance schedule has been sent to the body.
  icpe_follow_up_request_date:
    of: [installation]
    type: date
    record: true
    label: {fr: Demande de contrôle complémentaire, en: Follow-up inspection requested}
    question:
      fr: Quand le contrôle complémentaire a-t-il été demandé par écrit ?
      en: When was the follow-up inspection requested in writing?
    says:
      fr: Le contrôle complémentaire a été demandé le {value}
      en: The follow-up inspection was requested on {value}
    if_no: {fr: Le contrôle complémentaire n'a pas été demandé., en: The follow-up inspection has not been requested.}
  icpe_follow_up_outcome:
    of: [installation]
    type: choice
    choices:
      not_held: {fr: pas encore réalisé, en: not held yet}
      cleared: {fr: non-conformités majeures levées, en: major non-conformities cleared}
      persisting: {fr: non-conformités majeures maintenues, en: major non-conformities remain}
    label: {fr: Résultat du contrôle complémentaire, en: Outcome of the follow-up inspection}
    question:
      fr: Qu'a conclu le contrôle complémentaire sur les non-conformités majeures ?
      en: What did the follow-up inspection conclude on the major non-conformities?
  electrical_report_kept:
    of: [installation]
    type: boolean
    label: {fr: Rapport de vérification électrique, en: Electrical inspection report}
    question:
      fr: Un rapport de vérification des installations électriques est-il disponible ?
      en: Is an inspection report on the electrical installations available?
    if_no:
      fr: Aucun rapport de vérification des installations électriques n'est présenté.
      en: No electrical inspection report is available.
    fix:
      fr: Faire vérifier les installations électriques et garder le rapport.
      en: Have the electrical installations inspected and keep the report.
  electrical_defects_open:
    of: [installation]
    type: boolean
    label: {fr: Anomalies électriques non levées, en: Electrical defects outstanding}
    question:
      fr: Reste-t-il des anomalies électriques non corrigées ?
      en: Are any electrical defects still uncorrected?
    if_yes: {fr: Des anomalies électriques ne sont pas corrigées., en: Electrical defects remain uncorrected.}
    fix:
      fr: Lever les anomalies électriques et en garder la preuve.
      en: Clear the electrical defects and keep the evidence.
  last_electrical_check:
    of: [installation]
    type: date
    record: true
    label: {fr: Dernière vérification électrique, en: Last electrical inspection}
    question:
      fr: De quand date la dernière vérification des installations électriques ?
      en: When were the electrical installations last inspected?
    says:
      fr: La dernière vérification électrique date du {value}
      en: The last electrical inspection was on {value}
    if_no:
      fr: Les installations électriques n'ont jamais été vérifiées.
      en: The electrical installations have never been inspected.
  electrical_check_complete:
    of: [installation]
    type: boolean
    label: {fr: Vérification électrique complète, en: Electrical inspection complete}
    question:
      fr: Cette vérification a-t-elle porté sur toute l'installation, sans limite d'intervention ?
      en: Did that inspection cover the whole installation, with nothing left out?
    help:
      fr: Le rapport signale les locaux non visités, les coupures refusées et les essais non faits.
      en: The report notes the rooms not visited, the power cuts refused and the tests not made.
    if_no:
      fr: La dernière vérification électrique n'a pas porté sur toute l'installation.
      en: The last electrical inspection did not cover the whole installation.
  equipment_earthed:
    of: [installation]
    type: boolean
    label: {fr: Mise à la terre, en: Earthing}
    question:
      fr: Les réservoirs, cuves et canalisations métalliques sont-ils mis à la terre ?
      en: Are metal tanks, vessels and pipes earthed?
    if_no: {fr: Des équipements métalliques ne sont pas mis à la terre., en: Some metal equipment is not earthed.}
  floor_sealed:
    of: [installation]
    type: boolean
    label: {fr: Sol étanche et incombustible, en: "Sealed, non-combustible floor"}
    question:
      fr: Le sol des aires où l'on stocke ou manipule des produits polluants est-il étanche et incombustible ?
      en: Is the floor sealed and non-combustible where polluting products are stored or handled?
    if_no:
      fr: Le sol des aires de stockage ou de manipulation n'est pas étanche et incombustible.
      en: The floor of the storage or handling areas is not sealed and non-combustible.
  spills_contained:
    of: [installation]
    type: boolean
    label: {fr: Recueil des écoulements, en: Spill collection}
    question:
      fr: Un seuil ou un dispositif équivalent retient-il les produits répandus ?
      en: Does a sill or an equivalent device hold back spills?
    if_no: {fr: Rien ne retient les produits répandus au sol., en: Nothing holds back spills.}
  drain_shutoff:
    of: [installation]
    type: boolean
    label: {fr: Obturation du réseau d'eaux, en: Drain shut-off}
    question:
      fr: Des dispositifs permettent-ils d'obturer le réseau des eaux de ruissellement ?
      en: Can the run-off drains be shut off?
    if_no: {fr: Le réseau des eaux de ruissellement ne peut pas être obturé., en: The run-off drains cannot be shut.}
    fix: {fr: Équiper le réseau d'obturateurs., en: Fit shut-offs to the drains.}
  drain_shutoff_instruction:
    of: [installation]
    type: boolean
    label: {fr: Consigne d'obturation, en: Drain shut-off instruction}
    question:
      fr: Une consigne décrit-elle la manœuvre des obturateurs ?
      en: Does an instruction describe how to work the drain shut-offs?
    if_no:
      fr: Aucune consigne ne décrit la manœuvre des obturateurs.
      en: No instruction says how to work the shut-offs.
    fix: {fr: Écrire la consigne de manœuvre des obturateurs., en: Write the instruction for the shut-offs.}
  supervisor_named:
    of: [installation]
    type: boolean
    label: {fr: Responsable désigné, en: Named supervisor}
    question:
      fr: >-
        Une personne nommément désignée, qui connaît l'installation et ses dangers, en surveille-t-elle l'exploitation ?
      en: Does a named person who knows the installation and its hazards supervise it?
    if_no: {fr: Personne n'est désigné pour surveiller l'exploitation., en: Nobody is named to supervise operation.}
  access_restricted:
    of: [installation]
    type: boolean
    label: {fr: Accès contrôlé, en: Access restricted}
    question:
      fr: Une clôture ou une fermeture à clé empêche-t-elle le libre accès ?
      en: Does a fence or a lock prevent free access?
    if_no: {fr: L'installation est en libre accès., en: The installation is open to anyone.}
  safety_data_sheets_kept:
    of: [installation]
    type: boolean
    label: {fr: Fiches de données de sécurité, en: Safety data sheets}
    question:
      fr: Les fiches de données de sécurité des produits présents sont-elles disponibles ?
      en: Are the safety data sheets of the products present available?
    if_no: {fr: Des fiches de données de sécurité manquent., en: Safety data sheets are missing.}
  containers_labelled:
    of: [installation]
    type: boolean
    label: {fr: Étiquetage des contenants, en: Containers labelled}
    question:
      fr: Les fûts, réservoirs et emballages portent-ils lisiblement le nom du produit et les symboles de danger ?
      en: Do drums, tanks and packages legibly show the product name and hazard symbols?
    if_no:
      fr: Des contenants ne portent pas le nom du produit ou ses symboles de danger.
      en: Some containers lack the product name or its hazard symbols.
  premises_clean:
    of: [installation]
    type: boolean
    label: {fr: Propreté, en: Cleanliness}
    question:
      fr: Les lieux sont-ils propres, sans amas de poussières ni de matières dangereuses ou polluantes ?
      en: Are the premises clean, with no build-up of dust or of hazardous or polluting matter?
    if_no: {fr: Les lieux ne sont pas tenus propres., en: The premises are not kept clean.}
    fix: {fr: Nettoyer les lieux., en: Clean the premises.}
  stock_register_kept:
    of: [installation]
    type: boolean
    label: {fr: État des stocks, en: Stock register}
    question:
      fr: Un état à jour donne-t-il la nature et la quantité des produits dangereux détenus ?
      en: Does an up-to-date register give the nature and quantity of hazardous products held?
    if_no:
      fr: L'exploitant ne présente pas d'état des stocks à jour.
      en: The operator has no up-to-date stock register.
  storage_plan_kept:
    of: [installation]
    type: boolean
    label: {fr: Plan général des stockages, en: Storage plan}
    question:
      fr: Un plan général des stockages est-il annexé à l'état des stocks ?
      en: Is a general storage plan attached to the stock register?
    if_no:
      fr: Aucun plan général des stockages n'est annexé à l'état des stocks.
      en: No general storage plan is attached to the stock register.
  hazard_zones_mapped:
    of: [installation]
    type: boolean
    label: {fr: Plan des zones de danger, en: Hazard zone plan}
    question:
      fr: Les zones de danger sont-elles recensées et reportées sur un plan ?
      en: Are the hazard zones listed and shown on a plan?
    if_no: {fr: Les zones de danger ne sont pas recensées sur un plan., en: The hazard zones are not shown on a plan.}
  hazard_zones_signed:
    of: [installation]
    type: boolean
    label: {fr: Signalisation des zones de danger, en: Hazard zone signs}
    question:
      fr: Les risques sont-ils signalés sur place dans chaque zone de danger ?
      en: Are the hazards signposted in each hazard zone?
    if_no:
      fr: Les risques ne sont pas signalés dans chaque zone de danger.
      en: Hazards are not signposted in every hazard zone.
  explosive_zones:
    of: [installation]
    type: boolean
    label: {fr: Zones à atmosphère explosible, en: Explosive atmosphere zones}
    question:
      fr: L'installation comporte-t-elle des zones à atmosphère explosible (ATEX) ?
      en: Does the installation have explosive atmosphere (ATEX) zones?
  atex_equipment_suitable:
    of: [installation]
    type: boolean
    label: {fr: Matériels adaptés aux zones ATEX, en: Equipment suited to ATEX zones}
    question:
      fr: En zone ATEX, les matériels sont-ils tous adaptés à la zone et réduits au strict nécessaire ?
      en: In ATEX zones, is all equipment suited to the zone and kept to the strict minimum?
    if_no:
      fr: Des matériels placés en zone ATEX y sont inadaptés ou superflus.
      en: Some equipment in ATEX zones is unsuitable or not needed there.
  cables_protected:
    of: [installation]
    type: boolean
    label: {fr: Câbles protégés, en: Cables protected}
    question:
      fr: Les canalisations électriques sont-elles protégées des chocs, des flammes et des produits présents ?
      en: Is the wiring protected from impact, flame spread and the products present?
    if_no: {fr: Des canalisations électriques ne sont pas protégées., en: Some wiring is unprotected.}
  fire_ban_posted:
    of: [installation]
    type: boolean
    label: {fr: Interdiction de feu affichée, en: Fire ban posted}
    question:
      fr: L'interdiction d'apporter du feu est-elle affichée dans les zones à risque ?
      en: Is the ban on naked flames posted in the hazard zones?
    if_no: {fr: L'interdiction d'apporter du feu n'est pas affichée., en: The ban on naked flames is not posted.}
  work_permits_used:
    of: [installation]
    type: boolean
    label: {fr: Permis d'intervention et permis de feu, en: Work and hot-work permits}
    question:
      fr: Les travaux en zone à risque se font-ils sous permis et consigne signés par l'exploitant et l'entreprise ?
      en: Is work in hazard zones done under a permit and an instruction signed by the operator and the contractor?
    if_no:
      fr: Des travaux en zone à risque se font sans permis ni consigne signés.
      en: Work in hazard zones is done without a signed permit and instruction.
    fix: {fr: Délivrer un permis cosigné avant chaque chantier., en: Issue a jointly signed permit before each job.}
  checked_after_work:
    of: [installation]
    type: boolean
    label: {fr: Vérification après travaux, en: Check after work}
    question:
      fr: L'installation est-elle vérifiée après les travaux, avant la reprise de l'activité ?
      en: Is the installation checked after work, before activity resumes?
    if_no: {fr: L'installation n'est pas vérifiée après les travaux., en: The installation is not checked after work.}
    fix:
      fr: Vérifier l'installation avant la reprise et le consigner.
      en: Check the installation before restart and record it.
  emergency_call_means:
    of: [installation]
    type: boolean
    label: {fr: Moyen d'alerte des secours, en: Means of calling the fire service}
    question:
      fr: Un moyen permet-il d'alerter les services d'incendie et de secours ?
      en: Is there a means of alerting the fire and rescue services?
    if_no: {fr: Aucun moyen ne permet d'alerter les secours., en: There is no means of calling the fire service.}
  rescue_plans_kept:
    of: [installation]
    type: boolean
    label: {fr: Plans pour les secours, en: Plans for the fire service}
    question:
      fr: Des plans des locaux décrivant leurs dangers sont-ils prêts pour les secours ?
      en: Are plans of the premises, with their hazards, ready for the fire service?
    if_no:
      fr: Aucun plan des locaux n'est prêt pour les secours.
      en: No plan of the premises is ready for the fire service.
    fix: {fr: Établir les plans d'intervention., en: Draw up the response plans.}
  last_fire_equipment_check:
    of: [installation]
    type: date
    record: true
    label: {fr: Dernière vérification des moyens de lutte contre l'incendie, en: Last check of fire-fighting equipment}
    question:
      fr: Quand les matériels de lutte contre l'incendie ont-ils été vérifiés pour la dernière fois ?
      en: When was the fire-fighting equipment last checked?
    help:
      fr: Donner la date du matériel vérifié le moins récemment.
      en: Give the date of the item checked least recently.
    says:
      fr: Les moyens de lutte contre l'incendie ont été vérifiés pour la dernière fois le {value}
      en: The fire-fighting equipment was last checked on {value}
    if_no:
      fr: Aucune vérification des moyens de lutte contre l'incendie n'est justifiée.
      en: No check of the fire-fighting equipment is on record.
  staff_fire_trained:
    of: [installation]
    type: boolean
    label: {fr: Personnel formé aux moyens de secours, en: Staff trained in fire fighting}
    question:
      fr: Le personnel est-il formé à l'emploi des moyens de secours contre l'incendie ?
      en: Are staff trained to use the fire-fighting equipment?
    if_no:
      fr: Le personnel n'est pas formé à l'emploi des moyens de secours.
      en: Staff are not trained to use the fire-fighting equipment.
  safety_instructions_posted:
    of: [installation]
    type: boolean
    label: {fr: Consignes de sécurité affichées, en: Safety instructions posted}
    question:
      fr: Les consignes de sécurité sont-elles affichées dans les lieux fréquentés par le personnel ?
      en: Are the safety instructions posted where staff go?
    if_no: {fr: Les consignes de sécurité ne sont pas affichées., en: The safety instructions are not posted.}
  safety_instruction_topics:
    of: [installation]
    type: choice
    many: true
    choices:
      none: {fr: aucune consigne, en: no instructions}
      fire_ban: {fr: interdiction de feu, en: ban on naked flames}
      work_permit: {fr: permis d'intervention ou de feu, en: work or hot-work permit}
      emergency_stop: {fr: arrêt d'urgence, en: emergency shutdown}
      leak: {fr: conduite en cas de fuite, en: action on a leak}
      storage: {fr: stockage et produits incompatibles, en: storage and incompatible products}
      extinguishing: {fr: moyens d'extinction, en: extinguishing means}
      alert: {fr: procédure d'alerte, en: alert procedure}
      drain_shutoff: {fr: isolement du réseau de collecte, en: drain shut-off}
      accident_report: {fr: information de l'inspection, en: informing the inspectorate}
    label: {fr: Contenu des consignes de sécurité, en: Content of the safety instructions}
    question:
      fr: Quels sujets les consignes de sécurité écrites traitent-elles ?
      en: Which topics do the written safety instructions cover?
    if_no:
      fr: "Les consignes de sécurité omettent : {value}."
      en: "The safety instructions leave out: {value}."
    fix:
      fr: "Ajouter aux consignes de sécurité : {value}."
      en: "Add to the safety instructions: {value}."
  operating_instruction_topics:
    of: [installation]
    type: choice
    many: true
    choices:
      none: {fr: aucune consigne, en: no instructions}
      procedures: {fr: modes opératoires, en: operating procedures}
      check_frequency: {fr: fréquence de vérification des sécurités, en: frequency of safety device checks}
      maintenance: {fr: maintenance et nettoyage, en: maintenance and cleaning}
      storage: {fr: conditions de stockage, en: storage conditions}
      tank_checks: {fr: contrôle des réservoirs et rétentions, en: checks of tanks and bunds}
      safety_devices:
        fr: entretien et usage des régulations et sécurités
        en: upkeep and use of controls and safety devices
      start_stop: {fr: démarrages et arrêts, en: start-up and shutdown}
    label: {fr: Contenu des consignes d'exploitation, en: Content of the operating instructions}
    question:
      fr: Quels sujets les consignes d'exploitation écrites traitent-elles ?
      en: Which topics do the written operating instructions cover?
    if_no:
      fr: "Les consignes d'exploitation omettent : {value}."
      en: "The operating instructions leave out: {value}."
    fix:
      fr: "Ajouter aux consignes d'exploitation : {value}."
      en: "Add to the operating instructions: {value}."
  staff_know_instructions:
    of: [installation]
    type: boolean
    label: {fr: Consignes à jour et connues, en: Instructions current and known}
    question:
      fr: Les consignes sont-elles tenues à jour et portées à la connaissance du personnel ?
      en: Are the instructions kept up to date and made known to staff?
    if_no:
      fr: Les consignes ne sont pas à jour ou pas connues du personnel.
      en: The instructions are out of date or not known to staff.
