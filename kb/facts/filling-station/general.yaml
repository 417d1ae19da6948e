# How a filling station is run and protected from fire.
facts:
  service_mode:
    of: [filling_station]
    type: choice
    label: {fr: Mode de distribution, en: Service mode}
    question: {fr: "Comment les carburants sont-ils distribués ?", en: "How is fuel dispensed?"}
    help:
      fr: Choisir « sans surveillance » dès que la station fonctionne sans personnel, ne serait-ce que la nuit.
      en: Choose "unattended" if the station ever runs without staff, even if only at night.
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
  alarm_response_arranged:
    of: [filling_station]
    type: boolean
    label: {fr: Intervention sur alarme, en: Response to alarms}
    question:
      fr: Un agent ou une société spécialisée peut-il intervenir rapidement en cas d'alarme ?
      en: Can an employee or a specialist firm respond quickly to an alarm?
  accident_register_kept:
    of: [filling_station]
    type: boolean
    label: {fr: Registre des accidents et pollutions, en: Register of accidents and pollution}
    question:
      fr: Un registre à jour rassemble-t-il les déclarations d'accident ou de pollution ?
      en: Does an up-to-date register gather the reports of accidents and pollution?
  general_cutoff:
    of: [filling_station]
    type: boolean
    label: {fr: Coupure générale, en: General cut-off}
    question:
      fr: Un dispositif coupe-t-il tout le circuit électrique et arrête-t-il la distribution ?
      en: Does one device cut the whole electrical circuit and stop dispensing?
  general_cutoff_accessible:
    of: [filling_station]
    type: boolean
    label: {fr: Coupure générale accessible, en: General cut-off within reach}
    question:
      fr: Le responsable peut-il atteindre facilement la commande de la coupure générale à tout moment ?
      en: Can the person in charge easily reach the general cut-off at any time?
  last_cutoff_test:
    of: [filling_station]
    type: date
    record: true
    label: {fr: Dernier essai de la coupure générale, en: Last test of the general cut-off}
    question:
      fr: De quand date le dernier essai justifié de la coupure générale ?
      en: When was the last documented test of the general cut-off?
  cutoff_near_extinguishing_control:
    of: [filling_station]
    type: boolean
    label: {fr: Coupure près de la commande d'extinction, en: Cut-off near the extinguishing control}
    question:
      fr: La coupure générale se manœuvre-t-elle près de la commande manuelle de l'extinction ?
      en: Can the general cut-off be worked near the manual extinguishing control?
  alarms_relayed:
    of: [filling_station]
    type: boolean
    label: {fr: Report des alarmes, en: Alarms relayed}
    question:
      fr: Alarmes, détections, extinction et coupure générale sont-elles reportées à un responsable désigné ?
      en: Are alarms, detection, extinguishing and the general cut-off relayed to a named person?
  dispensing_emergency_stop:
    of: [filling_station]
    type: boolean
    label: {fr: Arrêt d'urgence près des appareils, en: Emergency stop near the dispensers}
    question:
      fr: Un arrêt d'urgence proche des appareils coupe-t-il toute la distribution ?
      en: Does an emergency stop near the dispensers cut all dispensing?
  call_point:
    of: [filling_station]
    type: boolean
    label: {fr: Dispositif de communication, en: Call point}
    question:
      fr: Un interphone ou équivalent en état de marche alerte-t-il aussitôt le responsable ?
      en: Does a working intercom or equivalent alert the person in charge at once?
  attendant_controls_dispensers:
    of: [filling_station]
    type: boolean
    label: {fr: Commande depuis le point de contrôle, en: Control from the desk}
    question:
      fr: L'agent peut-il commander les appareils à tout moment depuis un point de contrôle ?
      en: Can the attendant control the dispensers at any time from a desk?
  hydrants_within_100m:
    of: [filling_station]
    type: count
    range: [0, 1000]
    label: {fr: Appareils d'incendie à moins de 100 m, en: Hydrants within 100 m}
    question:
      fr: Combien de bouches ou poteaux DN 100 sont à moins de 100 m par les voies praticables ?
      en: How many DN 100 hydrants are within 100 m by usable roads?
  hydrant_pressure:
    of: [filling_station]
    type: quantity
    unit: bar
    range: [0 bar, 50 bar]
    pressure: gauge
    label: {fr: Pression dynamique des appareils d'incendie, en: Running pressure of the hydrants}
    question:
      fr: Quelle pression dynamique a été mesurée aux appareils d'incendie ?
      en: What running pressure was measured at the hydrants?
  station_fire_alarm:
    of: [filling_station]
    type: boolean
    label: {fr: Alarme incendie, en: Fire alarm}
    question:
      fr: La station a-t-elle un système d'alarme incendie ?
      en: Does the station have a fire alarm system?
  islands:
    of: [filling_station]
    type: count
    range: [0, 1000]
    label: {fr: Nombre d'îlots, en: Number of islands}
    question:
      fr: Combien la station a-t-elle d'îlots de distribution ?
      en: How many dispensing islands does the station have?
  islands_with_alarm:
    of: [filling_station]
    type: count
    range: [0, 1000]
    label: {fr: Îlots munis d'une alarme manuelle, en: Islands with a manual alarm}
    question:
      fr: Combien d'îlots ont une commande manuelle d'alarme optique ou sonore ?
      en: How many islands have a manual control for a visual or audible alarm?
  islands_with_extinguisher:
    of: [filling_station]
    type: count
    range: [0, 1000]
    label: {fr: Îlots munis d'un extincteur 233 B, en: Islands with a 233 B extinguisher}
    question:
      fr: Combien d'îlots ont leur extincteur homologué 233 B ?
      en: How many islands have their approved 233 B extinguisher?
  safety_reminder_device:
    of: [filling_station]
    type: boolean
    label: {fr: Rappel des consignes aux tiers, en: Safety reminders to the public}
    question:
      fr: Un dispositif (haut-parleur…) permet-il de rappeler les consignes à tout instant ?
      en: Can a device (loudspeaker…) give safety reminders at any time?
  absorbent_volume:
    of: [filling_station]
    type: quantity
    unit: L
    range: [0 L, 100000 L]
    label: {fr: Réserve d'absorbant, en: Absorbent reserve}
    question:
      fr: Quel volume d'absorbant incombustible est en réserve ?
      en: What volume of non-combustible absorbent is in reserve?
    help:
      fr: Donner la plus petite des réserves de l'aire de distribution et des bouches d'emplissage.
      en: Give the smaller of the reserves for the forecourt and for the fill points.
  absorbent_covered:
    of: [filling_station]
    type: boolean
    label: {fr: Absorbant abrité, en: Absorbent sheltered}
    question:
      fr: Un couvercle ou un abri protège-t-il l'absorbant des intempéries ?
      en: Does a lid or a shelter keep the weather off the absorbent?
  absorbent_tools:
    of: [filling_station]
    type: boolean
    label: {fr: Pelle pour l'absorbant, en: Shovel for the absorbent}
    question:
      fr: Une pelle ou un moyen équivalent accompagne-t-il l'absorbant ?
      en: Is there a shovel or an equivalent with the absorbent?
  technical_rooms_have_extinguisher:
    of: [filling_station]
    type: boolean
    label: {fr: Extincteur des locaux techniques, en: Extinguisher in plant rooms}
    question:
      fr: Chaque local technique a-t-il un extincteur 233 B (oui s'il n'y a pas de local) ?
      en: Does each plant room have a 233 B extinguisher (yes if there is no such room)?
  storerooms_have_extinguisher:
    of: [filling_station]
    type: boolean
    label: {fr: Extincteur de la réserve et du sous-sol, en: Extinguisher in storeroom and basement}
    question:
      fr: La réserve et le sous-sol ont-ils un extincteur 21 A-144 B 1 ou 21 A-233 B et C (oui s'il n'y en a pas) ?
      en: Do the storeroom and basement have a 21 A-144 B 1 or 21 A-233 B and C extinguisher (yes if there are none)?
  switchboard_extinguisher:
    of: [filling_station]
    type: quantity
    unit: kg
    range: [0 kg, 100 kg]
    label: {fr: Extincteur CO₂ du tableau électrique, en: CO₂ extinguisher at the switchboard}
    question:
      fr: Quelle est la charge de l'extincteur à CO₂ du tableau électrique (0 kg s'il manque) ?
      en: What is the charge of the CO₂ extinguisher at the switchboard (0 kg if there is none)?
  fire_blankets:
    of: [filling_station]
    type: count
    range: [0, 1000]
    label: {fr: Couvertures antifeu, en: Fire blankets}
    question: {fr: "Combien y a-t-il de couvertures spéciales antifeu ?", en: "How many fire blankets are there?"}
  indoor_extinguishers_spread:
    of: [filling_station]
    type: boolean
    label: {fr: Extincteurs répartis dans les locaux, en: Extinguishers throughout the rooms}
    question:
      fr: Des extincteurs adaptés, visibles et accessibles, sont-ils répartis dans les locaux et sur les aires ?
      en: Are suitable extinguishers spread through the rooms and yards, in sight and within reach?
  agents_suit_ethanol:
    of: [filling_station]
    type: boolean
    label: {fr: Agents extincteurs adaptés à l'éthanol, en: Agents suited to ethanol}
    question:
      fr: Les agents d'extinction sont-ils compatibles avec les carburants éthanolés ?
      en: Are the extinguishing agents compatible with ethanol blends?
  forecourt_auto_extinguishing:
    of: [filling_station]
    type: boolean
    label: {fr: Extinction automatique, en: Automatic extinguishing}
    question:
      fr: Un dispositif automatique d'extinction en service protège-t-il toute la distribution ?
      en: Does a working automatic extinguishing system protect all the dispensers?
  extinguishing_manual_control:
    of: [filling_station]
    type: boolean
    label: {fr: Commande manuelle de l'extinction, en: Manual extinguishing control}
    question:
      fr: Une commande manuelle, hors de l'aire de distribution et accessible à tous, double-t-elle l'automatisme ?
      en: Does a manual control, off the forecourt and open to anyone, back up the automatic release?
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
  station_staff_trained:
    of: [filling_station]
    type: boolean
    label: {fr: Personnel formé aux risques, en: Staff trained in the hazards}
    question:
      fr: Le personnel est-il formé aux risques, à la vérification des sécurités et à la conduite à tenir ?
      en: Are staff trained in the hazards, in checking safety devices and in what to do?
  hose_connection_procedure:
    of: [filling_station]
    type: boolean
    label: {fr: Procédure de raccordement au dépotage, en: Hose connection procedure}
    question:
      fr: Une procédure fait-elle vérifier le raccordement du tuyau avant chaque dépotage ?
      en: Does a procedure have the hose connection checked before each delivery?
  procedures_at_each_post:
    of: [filling_station]
    type: boolean
    label: {fr: Modes opératoires aux postes, en: Procedures at each post}
    question:
      fr: Les modes opératoires sont-ils présents à chaque poste de chargement et de distribution ?
      en: Are the procedures at hand at each loading and dispensing post?
  tanker_earthed_before_unloading:
    of: [filling_station]
    type: boolean
    label: {fr: Mise à la terre du camion, en: Tanker earthed}
    question:
      fr: >-
        Avant le dépotage, le camion est-il mis à la terre et, si elle est exigée, la récupération de vapeurs raccordée
        ?
      en: Before unloading, is the tanker earthed and, where required, vapour recovery connected?
  fire_water_flow:
    of: [filling_station, lpg_storage]
    type: quantity
    unit: m3/h
    range: [0 m3/h, 100000 m3/h]
    label: {fr: Débit d'eau d'incendie, en: Fire water flow}
    question: {fr: "Quel débit d'eau d'incendie est justifié ?", en: "What fire water flow is proven?"}
  fire_water_duration:
    of: [filling_station, lpg_storage]
    type: quantity
    unit: h
    range: [0 h, 10000 h]
    label: {fr: Durée du débit d'eau d'incendie, en: Fire water duration}
    question: {fr: "Pendant combien de temps ce débit est-il assuré ?", en: "For how long is that flow assured?"}
