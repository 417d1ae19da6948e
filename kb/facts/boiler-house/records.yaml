# Files, registers, instructions and training that only some combustion orders ask for.
facts:
  registration_file_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Dossier d'enregistrement, en: Registration file}
    question:
      fr: La demande, le dossier d'enregistrement daté et à jour, et les pièces que liste l'arrêté sont-ils réunis ?
      en: >-
        Are the application, the dated and current registration file, and the documents listed in the order kept
        together?
    if_no:
      fr: Le dossier d'enregistrement est incomplet ou n'est pas à jour.
      en: The registration file is incomplete or out of date.
  incident_register_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Registre des accidents et incidents, en: Accident and incident register}
    question:
      fr: Un registre rassemble-t-il six ans de déclarations d'accident ou d'incident ?
      en: Does a register hold six years of accident and incident reports?
    if_no:
      fr: Aucun registre ne rassemble six ans de déclarations d'accident ou d'incident.
      en: No register holds six years of accident and incident reports.
    fix:
      fr: Tenir un registre des déclarations d'accident et d'incident, sur six ans.
      en: Keep a six-year register of the accidents and incidents reported.
  check_register_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Registre des vérifications, en: Register of checks}
    question:
      fr: >-
        Un registre consigne-t-il les vérifications des matériels de sécurité, d'incendie, électriques et de chauffage,
        et leurs suites ?
      en: Does a register record the checks of safety, fire, electrical and heating equipment, and the action taken?
    if_no:
      fr: Aucun registre ne consigne les vérifications périodiques des matériels et leurs suites.
      en: No register records the periodic checks of equipment and their follow-up.
  maker_checks_followed:
    of: [boiler_house]
    type: boolean
    label: {fr: Contrôles selon le constructeur, en: Checks as the maker advises}
    question:
      fr: Les sécurités intégrées aux appareils sont-elles contrôlées comme le préconise le constructeur ?
      en: Are the appliances' built-in safety systems checked as the maker advises?
    if_no:
      fr: Les sécurités des appareils ne sont pas contrôlées comme le préconise le constructeur.
      en: The appliances' safety devices are not checked as the maker advises.
    fix:
      fr: Contrôler les sécurités comme le préconise le constructeur.
      en: Check the safety devices as the maker advises.
  work_file_complete:
    of: [boiler_house]
    type: boolean
    label: {fr: Contenu du dossier de travaux, en: Content of the work file}
    question:
      fr: >-
        Le dossier de travaux ou le plan de prévention traite-t-il des phases dangereuses, des matériels, des
        instructions, des premiers secours et de la sous-traitance ?
      en: >-
        Does the work file or prevention plan cover the dangerous phases, equipment, instructions, first aid and
        subcontracting?
    if_no:
      fr: Le dossier de travaux ou le plan de prévention est incomplet.
      en: The work file or prevention plan is incomplete.
    fix:
      fr: Compléter le dossier de travaux ou le plan de prévention.
      en: Complete the works file or the prevention plan.
  work_checks_recorded:
    of: [boiler_house]
    type: boolean
    label: {fr: Fin de travaux enregistrée, en: End of work recorded}
    question:
      fr: La vérification de fin de travaux est-elle enregistrée ?
      en: Is the end-of-work check recorded?
    if_no:
      fr: La vérification de fin de travaux n'est pas enregistrée.
      en: The check at the end of work is not recorded.
    fix:
      fr: Enregistrer la vérification faite à la fin des travaux.
      en: Record the check made at the end of the works.
  open_burning_banned:
    of: [boiler_house]
    type: boolean
    label: {fr: Interdiction du brûlage, en: Ban on open burning}
    question:
      fr: Les consignes interdisent-elles tout brûlage à l'air libre ?
      en: Do the instructions ban all open burning?
    if_no:
      fr: Les consignes n'interdisent pas le brûlage à l'air libre.
      en: The instructions do not ban open burning.
    fix:
      fr: Ajouter aux consignes l'interdiction de tout brûlage à l'air libre.
      en: Add the ban on open burning to the instructions.
  operating_instructions_posted:
    of: [boiler_house]
    type: boolean
    label: {fr: Consignes d'exploitation affichées, en: Operating instructions posted}
    question:
      fr: Les consignes d'exploitation sont-elles affichées dans les lieux fréquentés par le personnel ?
      en: Are the operating instructions posted where staff go?
    if_no:
      fr: Les consignes d'exploitation ne sont pas affichées dans les lieux fréquentés par le personnel.
      en: The operating instructions are not posted where staff go.
    fix:
      fr: Afficher les consignes d'exploitation dans les lieux fréquentés par le personnel.
      en: Post the operating instructions where staff go.
  alert_procedure_posted:
    of: [boiler_house]
    type: boolean
    label: {fr: Procédure d'alerte affichée, en: Alert procedure posted}
    question:
      fr: La procédure d'alerte et ses numéros de téléphone sont-ils affichés ?
      en: Are the alert procedure and its telephone numbers posted?
    if_no:
      fr: La procédure d'alerte et ses numéros de téléphone ne sont pas affichés.
      en: The alert procedure and its telephone numbers are not posted.
  staff_trained_on_instructions:
    of: [boiler_house]
    type: boolean
    label: {fr: Personnel formé aux consignes, en: Staff trained in the instructions}
    question:
      fr: Tout le personnel, intérimaires compris, est-il formé à l'application des consignes ?
      en: Are all staff, temporary workers included, trained to apply the instructions?
    if_no:
      fr: Une partie du personnel n'est pas formée à l'application des consignes.
      en: Some staff are not trained in the instructions.
    fix: {fr: Former tout le personnel à l'application des consignes., en: Train all staff to apply the instructions.}
  operators_initially_trained:
    of: [boiler_house]
    type: boolean
    label: {fr: Formation initiale des opérateurs, en: Operators' initial training}
    question:
      fr: Tous les opérateurs ont-ils reçu une formation initiale adaptée ?
      en: Have all operators had suitable initial training?
    if_no:
      fr: Des opérateurs n'ont pas reçu de formation initiale adaptée.
      en: Some operators have had no suitable initial training.
  last_safety_training:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernière formation à la sécurité, en: Last safety training}
    question:
      fr: De quand date la dernière formation à la sécurité de l'opérateur formé le moins récemment ?
      en: When did the least recently trained operator last have safety training?
    says:
      fr: La dernière formation à la sécurité d'un opérateur date du {value}.
      en: One operator's last safety training was on {value}.
    if_no:
      fr: Un opérateur n'a jamais suivi de formation à la sécurité.
      en: One operator has never had safety training.
  safety_training_days:
    of: [boiler_house]
    type: number
    range: [0, 365]
    usual: [0, 20]
    label: {fr: "Durée de la formation, en jours", en: "Length of the training, in days"}
    question: {fr: "Combien de journées cette formation a-t-elle duré ?", en: "How many days did that training last?"}
    says:
      fr: La durée de la formation à la sécurité, en journées, est de {value}.
      en: The length of the safety training, in days, is {value}.
  safety_training_recorded:
    of: [boiler_house]
    type: boolean
    label: {fr: Formation attestée, en: Training on record}
    question:
      fr: >-
        Un document d'un formateur compétent en donne-t-il le contenu (conduite, maintenance, alerte, consignes), la
        date, la durée et l'émargement ?
      en: >-
        Does a competent trainer's record give its content (operation, maintenance, alert, instructions), date, length
        and attendance?
    if_no:
      fr: Aucun document n'atteste le contenu, la date, la durée et l'émargement de la formation.
      en: No document shows the training's content, date, length and attendance.
  stock_register_always_available:
    of: [boiler_house]
    type: boolean
    label: {fr: État des stocks toujours accessible, en: Stock register always available}
    question:
      fr: L'état des stocks, combustibles compris, est-il accessible aux secours en toute circonstance ?
      en: Is the stock register, fuels included, available to the fire service in all circumstances?
    if_no:
      fr: L'état des stocks n'est pas accessible aux secours en toute circonstance.
      en: The stock record is not available to the fire service at all times.
  pests_controlled:
    of: [boiler_house]
    type: boolean
    label: {fr: Lutte contre les nuisibles, en: Pest control}
    question:
      fr: Des mesures permanentes écartent-elles et détruisent-elles insectes et nuisibles ?
      en: Do standing measures keep out and destroy insects and pests?
    if_no:
      fr: Aucune mesure permanente n'écarte les insectes et les nuisibles.
      en: No standing measure keeps insects and pests away.
  hazard_zones_listed:
    of: [boiler_house]
    type: boolean
    label: {fr: Zones de danger recensées, en: Hazard zones listed}
    question:
      fr: Même sans plan, les zones de danger et la nature de leur risque sont-elles recensées ?
      en: Even with no plan, are the hazard zones and the nature of their hazard listed?
    if_no:
      fr: Les zones de danger et la nature de leur risque ne sont pas recensées.
      en: The hazard zones and their risks are not listed.
  spares_instruction:
    of: [boiler_house]
    type: boolean
    label: {fr: Consigne d'entretien et de pièces d'usure, en: Maintenance and spares instruction}
    question:
      fr: Une consigne précise-t-elle l'entretien et la mise à disposition des consommables et pièces d'usure ?
      en: Does an instruction set out the maintenance and how consumables and wear parts are made available?
    if_no:
      fr: Aucune consigne ne précise l'entretien et la mise à disposition des consommables et pièces d'usure.
      en: No instruction covers upkeep and the supply of consumables and wearing parts.
  log_book_topics:
    of: [boiler_house]
    type: choice
    many: true
    choices:
      none: {fr: aucun livret, en: no log book}
      identity: {fr: noms et adresses, en: names and addresses}
      equipment:
        fr: caractéristiques du local, des stockages, des générateurs et des appareils de réglage
        en: features of the room, stores, boilers and controls
      fuels:
        fr: caractéristiques des combustibles, fumées et traitement des eaux
        en: fuel properties, flue gas and water treatment
      pollution: {fr: mesures contre la pollution de l'air, en: measures against air pollution}
      heat_use: {fr: utilisation de la chaleur, en: use of the heat}
      results:
        fr: résultats des mesures et vérifications, et leurs suites
        en: results of measurements and checks, and action taken
      incidents:
        fr: fonctionnement et incidents, avec leur analyse
        en: operation and incidents, with their analysis
      consumption: {fr: consommation annuelle de combustible, en: yearly fuel consumption}
      works: {fr: "réparations, entretien et ramonage", en: "repairs, maintenance and sweeping"}
      changes: {fr: modifications, en: changes}
    label: {fr: Contenu du livret de chaufferie, en: Content of the boiler log book}
    question:
      fr: Quels renseignements le livret ou les documents de maintenance tiennent-ils à jour ?
      en: Which information does the log book or maintenance file keep up to date?
    if_no:
      fr: "Le livret ou les documents de maintenance ne donnent pas : {value}."
      en: "The log book or maintenance documents leave out: {value}."
    fix: {fr: "Ajouter au livret : {value}.", en: "Add to the log book: {value}."}
  log_book_kept_six_years:
    of: [boiler_house]
    type: boolean
    label: {fr: Livret conservé six ans, en: Log book kept six years}
    question:
      fr: >-
        Les résultats de surveillance, les incidents et les consommations sont-ils conservés six ans, avec l'éventuel
        engagement à moins de 500 heures ?
      en: Are monitoring results, incidents and consumption kept for six years, with any pledge of under 500 hours?
    if_no:
      fr: Les résultats de surveillance, les incidents et les consommations ne sont pas conservés six ans.
      en: Monitoring results, incidents and consumption are not kept for six years.
    fix: {fr: Conserver six ans les relevés du livret., en: Keep the log book's records for six years.}
  full_load_hours_recorded:
    of: [boiler_house]
    type: boolean
    label: {fr: Durée de fonctionnement au dossier, en: Running time on file}
    question:
      fr: Le dossier donne-t-il la durée de fonctionnement (énergie du combustible divisée par la puissance déclarée) ?
      en: Does the file give the running time (fuel energy divided by the declared input)?
    if_no:
      fr: Le dossier ne donne pas la durée de fonctionnement de l'installation.
      en: The file does not give the plant's running time.
  full_load_hours:
    of: [boiler_house]
    type: quantity
    unit: h
    range: [0 h, 8784 h]
    usual: [0 h, 8784 h]
    label: {fr: Durée de fonctionnement à pleine puissance, en: Full-load hours}
    question:
      fr: Que vaut sur un an l'énergie du combustible (MWh) divisée par la puissance déclarée (MW) ?
      en: What is a year's fuel energy (MWh) divided by the declared input (MW)?
    says:
      fr: La durée de fonctionnement à pleine charge est de {value} par an.
      en: The full-load running time is {value} a year.
