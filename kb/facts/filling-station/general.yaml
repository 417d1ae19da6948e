# How a filling station is run and protected from fire.
facts:
  service_mode:
    of: [filling_station]
    type: choice
    label: {fr: Mode de distribution, en: Service mode}
    question: {fr: "Comment les carburants sont-ils distribués ?", en: "How is fuel dispensed?"}
    help:
      fr: >-
        Choisir « sans surveillance » dès que l'installation fonctionne sans personnel, ne serait-ce que la nuit. Un
        poste de remplissage ou d'avitaillement réservé à du personnel spécialement formé n'est pas en libre-service.
      en: >-
        Choose "unattended" if the installation ever runs without staff, even if only at night. A filling or bunkering
        point kept for specially trained staff is not self-service.
    choices:
      attendant: {fr: par un agent ou du personnel formé, en: by an attendant or trained staff}
      supervised: {fr: libre-service surveillé, en: supervised self-service}
      unattended: {fr: libre-service sans surveillance, en: unattended self-service}
  trained_users_only:
    of: [filling_station]
    type: boolean
    label: {fr: Accès réservé aux personnes formées, en: Trained users only}
    question: {fr: "L'accès est-il réservé à des personnes formées ?", en: "Is access reserved for trained people?"}
  attendant_named:
    of: [filling_station]
    type: boolean
    label: {fr: Agent de distribution désigné, en: Named attendant}
    question:
      fr: Un agent désigné, qui connaît les dangers, manœuvre-t-il les appareils ?
      en: Does a named attendant who knows the hazards work the dispensers?
    if_no:
      fr: Aucun agent n'est désigné pour manœuvrer les appareils.
      en: No attendant is named to work the dispensers.
  alarm_response_arranged:
    of: [filling_station]
    type: boolean
    label: {fr: Intervention sur alarme, en: Response to alarms}
    question:
      fr: Un agent ou une société spécialisée peut-il intervenir rapidement en cas d'alarme ?
      en: Can an employee or a specialist firm respond quickly to an alarm?
    if_no:
      fr: Personne n'est en mesure d'intervenir rapidement en cas d'alarme.
      en: Nobody can respond quickly to an alarm.
  accident_register_kept:
    of: [filling_station]
    type: boolean
    label: {fr: Registre des accidents et pollutions, en: Register of accidents and pollution}
    question:
      fr: Un registre à jour rassemble-t-il les déclarations d'accident ou de pollution ?
      en: Does an up-to-date register gather the reports of accidents and pollution?
    if_no:
      fr: Aucun registre des accidents et pollutions n'est tenu.
      en: No register of accidents and pollution is kept.
  general_cutoff:
    of: [filling_station]
    type: boolean
    label: {fr: Coupure générale, en: General cut-off}
    question:
      fr: Un dispositif coupe-t-il tout le circuit électrique et arrête-t-il la distribution ?
      en: Does one device cut the whole electrical circuit and stop dispensing?
    if_no:
      fr: L'installation électrique n'a pas de coupure générale en état de marche.
      en: The electrical installation has no working general cut-off.
  general_cutoff_accessible:
    of: [filling_station]
    type: boolean
    label: {fr: Coupure générale accessible, en: General cut-off within reach}
    question:
      fr: Le responsable peut-il atteindre facilement la commande de la coupure générale à tout moment ?
      en: Can the person in charge easily reach the general cut-off at any time?
    if_no:
      fr: La commande de la coupure générale n'est pas accessible à tout moment.
      en: The general cut-off's control is not always within reach.
  last_cutoff_test:
    of: [filling_station]
    type: date
    record: true
    label: {fr: Dernier essai de la coupure générale, en: Last test of the general cut-off}
    question:
      fr: De quand date le dernier essai justifié de la coupure générale ?
      en: When was the last documented test of the general cut-off?
    says:
      fr: Le dernier essai de la coupure générale date du {value}
      en: The general cut-off was last tested on {value}
    if_no: {fr: Aucun essai de la coupure générale n'est justifié., en: No test of the general cut-off is on record.}
  cutoff_near_extinguishing_control:
    of: [filling_station]
    type: boolean
    label: {fr: Coupure près de la commande d'extinction, en: Cut-off near the extinguishing control}
    question:
      fr: La coupure générale se manœuvre-t-elle près de la commande manuelle de l'extinction ?
      en: Can the general cut-off be worked near the manual extinguishing control?
    if_no:
      fr: La coupure générale ne se manœuvre pas près de la commande de l'extinction.
      en: The general cut-off cannot be worked near the extinguishing control.
  alarms_relayed:
    of: [filling_station]
    type: boolean
    label: {fr: Report des alarmes, en: Alarms relayed}
    question:
      fr: Alarmes, détections, extinction et coupure générale sont-elles reportées à un responsable désigné ?
      en: Are alarms, detection, extinguishing and the general cut-off relayed to a named person?
    if_no:
      fr: Les alarmes ne sont pas toutes reportées à un responsable désigné.
      en: Not every alarm is relayed to a named person.
  dispensing_emergency_stop:
    of: [filling_station]
    type: boolean
    label: {fr: Arrêt d'urgence près des appareils, en: Emergency stop near the dispensers}
    question:
      fr: Un arrêt d'urgence proche des appareils coupe-t-il toute la distribution ?
      en: Does an emergency stop near the dispensers cut all dispensing?
    if_no:
      fr: Aucun arrêt d'urgence en état de marche n'est proche des appareils.
      en: There is no working emergency stop near the dispensers.
  call_point:
    of: [filling_station]
    type: boolean
    label: {fr: Dispositif de communication, en: Call point}
    question:
      fr: Un interphone ou équivalent en état de marche alerte-t-il aussitôt le responsable ?
      en: Does a working intercom or equivalent alert the person in charge at once?
    if_no:
      fr: Aucun dispositif de communication en état de marche ne permet d'alerter le responsable.
      en: No working call point alerts the person in charge.
  attendant_controls_dispensers:
    of: [filling_station]
    type: boolean
    label: {fr: Commande depuis le point de contrôle, en: Control from the desk}
    question:
      fr: L'agent peut-il commander les appareils à tout moment depuis un point de contrôle ?
      en: Can the attendant control the dispensers at any time from a desk?
    if_no:
      fr: L'agent ne peut pas commander les appareils depuis un point de contrôle.
      en: The attendant cannot control the dispensers from a desk.
  hydrants_within_100m:
    of: [filling_station]
    type: count
    range: [0, 1000]
    usual: [0, 20]
    label: {fr: Appareils d'incendie à moins de 100 m, en: Hydrants within 100 m}
    question:
      fr: Combien de bouches ou poteaux DN 100 sont à moins de 100 m par les voies praticables ?
      en: How many DN 100 hydrants are within 100 m by usable roads?
    says:
      fr: Le nombre d'appareils d'incendie à moins de 100 m est de {value}
      en: The number of hydrants within 100 m is {value}
    if_no: {fr: Aucun appareil d'incendie n'est à moins de 100 m., en: There is no hydrant within 100 m.}
  hydrant_pressure:
    of: [filling_station]
    type: quantity
    unit: bar
    range: [0 bar, 50 bar]
    usual: [0 bar, 16 bar]
    pressure: gauge
    label: {fr: Pression dynamique des appareils d'incendie, en: Running pressure of the hydrants}
    question:
      fr: Quelle pression dynamique a été mesurée aux appareils d'incendie ?
      en: What running pressure was measured at the hydrants?
    says:
      fr: La pression dynamique aux appareils d'incendie est de {value}
      en: The dynamic pressure at the hydrants is {value}
  station_fire_alarm:
    of: [filling_station]
    type: boolean
    label: {fr: Alarme incendie, en: Fire alarm}
    question:
      fr: L'installation a-t-elle un système d'alarme incendie ?
      en: Does the installation have a fire alarm system?
    if_no: {fr: L'installation n'a pas d'alarme incendie., en: The installation has no fire alarm.}
  islands:
    of: [filling_station]
    type: count
    range: [0, 1000]
    usual: [1, 60]
    label: {fr: Nombre d'îlots, en: Number of islands}
    question:
      fr: Combien l'installation a-t-elle d'îlots de distribution ?
      en: How many dispensing islands does the installation have?
  islands_with_alarm:
    of: [filling_station]
    type: count
    range: [0, 1000]
    usual: [0, 60]
    label: {fr: Îlots munis d'une alarme manuelle, en: Islands with a manual alarm}
    question:
      fr: Combien d'îlots ont une commande manuelle d'alarme optique ou sonore ?
      en: How many islands have a manual control for a visual or audible alarm?
    says:
      fr: Le nombre d'îlots dotés d'une alarme manuelle est de {value}
      en: The number of islands with a manual alarm is {value}
    if_no: {fr: Aucun îlot n'a de commande manuelle d'alarme., en: No island has a manual alarm control.}
  islands_with_extinguisher:
    of: [filling_station]
    type: count
    range: [0, 1000]
    usual: [0, 60]
    label: {fr: Îlots munis d'un extincteur 233 B, en: Islands with a 233 B extinguisher}
    question:
      fr: Combien d'îlots ont leur extincteur homologué 233 B ?
      en: How many islands have their approved 233 B extinguisher?
    says:
      fr: Le nombre d'îlots dotés d'un extincteur 233 B est de {value}
      en: The number of islands with a 233 B extinguisher is {value}
    if_no: {fr: Aucun îlot n'a d'extincteur 233 B., en: No island has a 233 B extinguisher.}
  safety_reminder_device:
    of: [filling_station]
    type: boolean
    label: {fr: Rappel des consignes aux tiers, en: Safety reminders to the public}
    question:
      fr: Un dispositif (haut-parleur…) permet-il de rappeler les consignes à tout instant ?
      en: Can a device (loudspeaker…) give safety reminders at any time?
    if_no:
      fr: Aucun dispositif ne permet de rappeler les consignes aux usagers.
      en: No device can remind users of the instructions.
  absorbent_volume:
    of: [filling_station]
    type: quantity
    unit: L
    range: [0 L, 100000 L]
    usual: [0 L, 5000 L]
    label: {fr: Réserve d'absorbant, en: Absorbent reserve}
    question:
      fr: Quel volume d'absorbant incombustible est en réserve ?
      en: What volume of non-combustible absorbent is in reserve?
    help:
      fr: Donner la plus petite des réserves de l'aire de distribution et des bouches d'emplissage.
      en: Give the smaller of the reserves for the forecourt and for the fill points.
    says:
      fr: La réserve d'absorbant est de {value}
      en: The absorbent reserve is {value}
    if_no: {fr: Il n'y a pas de réserve d'absorbant., en: There is no absorbent reserve.}
    fix:
      fr: Porter la réserve d'absorbant à {limit} au moins.
      en: Bring the absorbent reserve up to at least {limit}.
  absorbent_covered:
    of: [filling_station]
    type: boolean
    label: {fr: Absorbant abrité, en: Absorbent sheltered}
    question:
      fr: Un couvercle ou un abri protège-t-il l'absorbant des intempéries ?
      en: Does a lid or a shelter keep the weather off the absorbent?
    if_no: {fr: L'absorbant n'est pas abrité des intempéries., en: The absorbent is not sheltered from the weather.}
    fix: {fr: Couvrir le bac d'absorbant., en: Cover the absorbent bin.}
  absorbent_tools:
    of: [filling_station]
    type: boolean
    label: {fr: Pelle pour l'absorbant, en: Shovel for the absorbent}
    question:
      fr: Une pelle ou un moyen équivalent accompagne-t-il l'absorbant ?
      en: Is there a shovel or an equivalent with the absorbent?
    if_no:
      fr: Il n'y a pas de pelle ni d'autre moyen d'épandre l'absorbant.
      en: There is no shovel or other tool to spread the absorbent.
    fix: {fr: Mettre une pelle avec l'absorbant., en: Put a shovel with the absorbent.}
  technical_rooms_have_extinguisher:
    of: [filling_station]
    type: boolean
    label: {fr: Extincteur des locaux techniques, en: Extinguisher in plant rooms}
    question:
      fr: Chaque local technique a-t-il un extincteur 233 B (oui s'il n'y a pas de local) ?
      en: Does each plant room have a 233 B extinguisher (yes if there is no such room)?
    if_no: {fr: Un local technique n'a pas d'extincteur 233 B., en: A plant room has no 233 B extinguisher.}
    fix: {fr: Doter chaque local technique d'un extincteur 233 B., en: Give each plant room a 233 B extinguisher.}
  storerooms_have_extinguisher:
    of: [filling_station]
    type: boolean
    label: {fr: Extincteur de la réserve et du sous-sol, en: Extinguisher in storeroom and basement}
    question:
      fr: La réserve et le sous-sol ont-ils un extincteur 21 A-144 B 1 ou 21 A-233 B et C (oui s'il n'y en a pas) ?
      en: Do the storeroom and basement have a 21 A-144 B 1 or 21 A-233 B and C extinguisher (yes if there are none)?
    if_no:
      fr: La réserve ou le sous-sol n'a pas l'extincteur exigé.
      en: The storeroom or the basement lacks the required extinguisher.
    fix:
      fr: Doter la réserve et le sous-sol de leur extincteur.
      en: Give the storeroom and the basement their extinguisher.
  switchboard_extinguisher:
    of: [filling_station]
    type: quantity
    unit: kg
    range: [0 kg, 100 kg]
    usual: [0 kg, 50 kg]
    label: {fr: Extincteur CO₂ du tableau électrique, en: CO₂ extinguisher at the switchboard}
    question:
      fr: Quelle est la charge de l'extincteur à CO₂ du tableau électrique (0 kg s'il manque) ?
      en: What is the charge of the CO₂ extinguisher at the switchboard (0 kg if there is none)?
    says:
      fr: L'extincteur à CO₂ du tableau électrique contient {value}
      en: The switchboard's CO₂ extinguisher holds {value}
    if_no: {fr: Le tableau électrique n'a pas d'extincteur à CO₂., en: The switchboard has no CO₂ extinguisher.}
    fix:
      fr: Poser un extincteur à CO₂ de {limit} près du tableau.
      en: Put a {limit} CO₂ extinguisher by the switchboard.
  fire_blankets:
    of: [filling_station]
    type: count
    range: [0, 1000]
    usual: [0, 30]
    label: {fr: Couvertures antifeu, en: Fire blankets}
    question: {fr: "Combien y a-t-il de couvertures spéciales antifeu ?", en: "How many fire blankets are there?"}
    says:
      fr: Le nombre de couvertures antifeu est de {value}
      en: The number of fire blankets is {value}
    if_no: {fr: Il n'y a pas de couverture antifeu., en: There is no fire blanket.}
  indoor_extinguishers_spread:
    of: [filling_station]
    type: boolean
    label: {fr: Extincteurs répartis dans les locaux, en: Extinguishers throughout the rooms}
    question:
      fr: Des extincteurs adaptés, visibles et accessibles, sont-ils répartis dans les locaux et sur les aires ?
      en: Are suitable extinguishers spread through the rooms and yards, in sight and within reach?
    if_no:
      fr: Les locaux n'ont pas d'extincteurs adaptés, répartis et accessibles.
      en: The rooms lack suitable extinguishers, spread out and within reach.
    fix: {fr: Répartir des extincteurs dans les locaux., en: Spread extinguishers through the rooms.}
  agents_suit_ethanol:
    of: [filling_station]
    type: boolean
    label: {fr: Agents extincteurs adaptés à l'éthanol, en: Agents suited to ethanol}
    question:
      fr: Les agents d'extinction sont-ils compatibles avec les carburants éthanolés ?
      en: Are the extinguishing agents compatible with ethanol blends?
    if_no:
      fr: Des agents extincteurs ne conviennent pas aux carburants éthanolés.
      en: Some extinguishing agents do not suit ethanol blends.
  forecourt_auto_extinguishing:
    of: [filling_station]
    type: boolean
    label: {fr: Extinction automatique, en: Automatic extinguishing}
    question:
      fr: Un dispositif automatique d'extinction en service protège-t-il toute la distribution ?
      en: Does a working automatic extinguishing system protect all the dispensers?
    if_no:
      fr: Aucune extinction automatique en service ne protège toute la distribution.
      en: No working automatic extinguishing protects all the dispensing.
  extinguishing_manual_control:
    of: [filling_station]
    type: boolean
    label: {fr: Commande manuelle de l'extinction, en: Manual extinguishing control}
    question:
      fr: Une commande manuelle, hors de l'aire de distribution et accessible à tous, double-t-elle l'automatisme ?
      en: Does a manual control, off the forecourt and open to anyone, back up the automatic release?
    if_no:
      fr: L'extinction n'a pas de commande manuelle accessible hors de l'aire de distribution.
      en: The extinguishing system has no manual control within reach off the dispensing area.
  protective_equipment_needed:
    of: [filling_station]
    type: boolean
    label: {fr: Protections individuelles nécessaires, en: Protective equipment needed}
    question:
      fr: L'exploitation nécessite-t-elle des protections individuelles d'intervention ?
      en: Does operation call for personal protective equipment for emergencies?
  protective_equipment_ready:
    of: [filling_station]
    type: boolean
    label: {fr: Protections individuelles prêtes, en: Protective equipment ready}
    question:
      fr: Les protections individuelles sont-elles à proximité et vérifiées, et le personnel formé à leur emploi ?
      en: Is the protective equipment close by and checked, and are staff trained to use it?
    if_no:
      fr: Les protections individuelles manquent ou ne sont pas vérifiées, ou le personnel n'y est pas formé.
      en: The protective equipment is missing or unchecked, or staff are not trained in it.
  station_staff_trained:
    of: [filling_station]
    type: boolean
    label: {fr: Personnel formé aux risques, en: Staff trained in the hazards}
    question:
      fr: Le personnel est-il formé aux risques, à la vérification des sécurités et à la conduite à tenir ?
      en: Are staff trained in the hazards, in checking safety devices and in what to do?
    if_no:
      fr: Le personnel n'est pas formé aux risques de l'installation.
      en: Staff are not trained in the installation's hazards.
  hose_connection_procedure:
    of: [filling_station]
    type: boolean
    label: {fr: Procédure de raccordement au dépotage, en: Hose connection procedure}
    question:
      fr: Une procédure fait-elle vérifier le raccordement du tuyau avant chaque dépotage ?
      en: Does a procedure have the hose connection checked before each delivery?
    if_no:
      fr: Aucune procédure ne fait vérifier le raccordement avant le dépotage.
      en: No procedure has the hose connection checked before unloading.
    fix: {fr: Écrire la procédure de dépotage., en: Write the unloading procedure.}
  procedures_at_each_post:
    of: [filling_station]
    type: boolean
    label: {fr: Modes opératoires aux postes, en: Procedures at each post}
    question:
      fr: Les modes opératoires sont-ils présents à chaque poste de chargement et de distribution ?
      en: Are the procedures at hand at each loading and dispensing post?
    if_no: {fr: Les modes opératoires ne sont pas présents à chaque poste., en: The procedures are not at every post.}
    fix: {fr: Afficher les modes opératoires à chaque poste., en: Post the procedures at every post.}
  tanker_earthed_before_unloading:
    of: [filling_station]
    type: boolean
    label: {fr: Mise à la terre du camion, en: Tanker earthed}
    question:
      fr: >-
        Avant le dépotage, le camion est-il mis à la terre et, si elle est exigée, la récupération de vapeurs raccordée
        ?
      en: Before unloading, is the tanker earthed and, where required, vapour recovery connected?
    if_no:
      fr: Le dépotage commence sans mise à la terre du camion ou sans raccordement des vapeurs.
      en: Unloading starts without the tanker earthed or vapour recovery connected.
  fire_water_flow:
    of: [filling_station, lpg_storage]
    type: quantity
    unit: m3/h
    range: [0 m3/h, 100000 m3/h]
    usual: [0 m3/h, 3000 m3/h]
    label: {fr: Débit d'eau d'incendie, en: Fire water flow}
    question: {fr: "Quel débit d'eau d'incendie est justifié ?", en: "What fire water flow is proven?"}
    says:
      fr: Le débit d'eau d'incendie justifié est de {value}
      en: The proven fire water flow is {value}
  fire_water_duration:
    of: [filling_station, lpg_storage]
    type: quantity
    unit: h
    range: [0 h, 10000 h]
    usual: [0 h, 1000 h]
    label: {fr: Durée du débit d'eau d'incendie, en: Fire water duration}
    question: {fr: "Pendant combien de temps ce débit est-il assuré ?", en: "For how long is that flow assured?"}
    says:
      fr: Le débit d'eau d'incendie est assuré pendant {value}
      en: The fire water flow lasts {value}
