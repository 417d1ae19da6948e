# How a French LPG storage is housed, run and protected from fire.
facts:
  distance_to_hydrant:
    of: [lpg_storage]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 5 km]
    label: {fr: Distance au poste d'eau, en: Distance to the hydrant}
    question:
      fr: À quelle distance du stockage est la plus proche bouche ou le plus proche poteau d'incendie ?
      en: How far from the storage is the nearest hydrant?
    says:
      fr: L'appareil d'incendie le plus proche est à {value}
      en: The nearest hydrant is {value} away
  declared_capacity:
    of: [lpg_storage, lpg_tank]
    type: quantity
    unit: t
    range: ["> 0 t", 300000 t]
    usual: [0.5 t, 20000 t]
    label: {fr: Quantité déclarée, en: Declared quantity}
    question:
      fr: Quelle quantité de gaz figure sur la déclaration ?
      en: What quantity of gas does the declaration state?
    help:
      fr: Pour un réservoir, à n'indiquer que si sa capacité déclarée dépasse sa capacité réelle.
      en: For a tank, give it only if its declared capacity exceeds its real one.
  maintenance_programme_kept:
    of: [lpg_storage]
    type: boolean
    label: {fr: Durée de vie et programme d'entretien, en: Service life and maintenance programme}
    question:
      fr: Le dossier donne-t-il la durée de vie des installations et leur programme d'entretien et de contrôles ?
      en: Does the file give the plant's service life and its programme of maintenance and checks?
    if_no:
      fr: Le dossier ne donne pas la durée de vie des installations et leur programme d'entretien.
      en: The file does not give the plant's service life and maintenance programme.
  emergency_arrangements_kept:
    of: [lpg_storage]
    type: boolean
    label: {fr: Dispositions en cas de sinistre, en: Emergency arrangements}
    question:
      fr: Le dossier contient-il les dispositions prévues en cas de sinistre ?
      en: Does the file hold the arrangements for an accident?
    if_no:
      fr: Le dossier ne contient pas les dispositions prévues en cas de sinistre.
      en: The file lacks the arrangements for an accident.
  third_parties_above_or_below:
    of: [lpg_storage]
    type: boolean
    label: {fr: Tiers au-dessus ou au-dessous, en: Third parties above or below}
    question:
      fr: Des locaux habités ou occupés par des tiers sont-ils au-dessus ou au-dessous du stockage ?
      en: Are there rooms that third parties live or work in above or below the storage?
    if_yes:
      fr: Des locaux de tiers sont au-dessus ou au-dessous du stockage.
      en: Third parties' rooms are above or below the storage.
  storage_indoors:
    of: [lpg_storage]
    type: boolean
    label: {fr: Stockage en local fermé, en: Storage indoors}
    question: {fr: "Le stockage est-il dans un local fermé ?", en: "Is the storage in a closed room?"}
  rescuer_opening:
    of: [lpg_storage]
    type: boolean
    label: {fr: Ouvrant pour les sauveteurs, en: Opening for rescuers}
    question:
      fr: Une façade a-t-elle un ouvrant laissant passer des sauveteurs équipés ?
      en: Does one façade have an opening that lets equipped rescuers through?
    if_no: {fr: Aucune façade n'a d'ouvrant pour les sauveteurs., en: No façade has an opening for rescuers.}
  flame_heating_indoors:
    of: [lpg_storage]
    type: boolean
    label: {fr: Chauffage à flamme ou à incandescence, en: Flame or glowing heater}
    question:
      fr: Le local est-il chauffé par un appareil à flamme ou à incandescence ?
      en: Is the room heated by a flame or a glowing element?
    if_yes:
      fr: Le local est chauffé par un appareil à flamme ou à incandescence.
      en: The room is heated by a flame or an incandescent heater.
  gate_opening_time:
    of: [lpg_storage]
    type: quantity
    unit: min
    range: [0 min, 10000 min]
    usual: [0 min, 720 min]
    label: {fr: Délai d'ouverture du site, en: Time to open the site}
    question:
      fr: En combien de temps, au pire, l'accès est-il ouvert à la demande des secours ?
      en: At worst, how long does it take to open the site when the fire service asks?
    says:
      fr: L'accès est ouvert aux secours en {value}
      en: The site is opened to the fire service in {value}
  storage_fence_height:
    of: [lpg_storage]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0 m, 6 m]
    label: {fr: Hauteur de la clôture, en: Height of the fence}
    question:
      fr: Quelle est la hauteur de la clôture du stockage (0 m s'il n'y en a pas) ?
      en: How high is the fence round the storage (0 m if there is none)?
    says:
      fr: La clôture mesure {value} de haut
      en: The fence is {value} high
    if_no: {fr: Le stockage n'est pas clôturé., en: The storage is not fenced.}
  storage_fence_sound:
    of: [lpg_storage]
    type: boolean
    label: {fr: Clôture en bon état, en: Fence in good condition}
    question:
      fr: La clôture est-elle continue, en bon état, avec une porte verrouillable ?
      en: Is the fence unbroken and in good condition, with a lockable gate?
    if_no:
      fr: La clôture est discontinue, en mauvais état ou sans porte verrouillable.
      en: The fence has gaps, is in poor repair or has no lockable gate.
  lockable_devices:
    of: [lpg_storage]
    type: boolean
    label: {fr: Dispositifs verrouillables, en: Lockable devices}
    question:
      fr: Des dispositifs verrouillables rendent-ils le stockage inaccessible, à défaut de clôture de 2 m ?
      en: Failing a 2 m fence, do lockable devices make the storage inaccessible?
    if_no:
      fr: Aucun dispositif verrouillable ne rend le stockage inaccessible.
      en: No lockable device makes the storage inaccessible.
  combustibles_or_weeds_near:
    of: [lpg_storage]
    type: boolean
    label: {fr: Combustibles ou végétaux à proximité, en: Combustibles or weeds nearby}
    question:
      fr: Y a-t-il des végétaux ou des amas de matières combustibles ou dangereuses sous les réservoirs ou à côté ?
      en: Are there weeds, or heaps of combustible or hazardous matter, under or beside the tanks?
    if_yes:
      fr: Des végétaux ou des matières combustibles se trouvent sous les réservoirs ou à côté.
      en: There are weeds or combustible materials under or beside the tanks.
    fix: {fr: Désherber et retirer les matières combustibles., en: Clear the weeds and the combustible materials.}
  other_hazardous_stock_limited:
    of: [lpg_storage]
    type: boolean
    label: {fr: Autres matières limitées, en: Other materials limited}
    question:
      fr: >-
        Les autres matières dangereuses ou combustibles se limitent-elles aux besoins de l'exploitation ou du commerce ?
      en: Are other hazardous or combustible materials limited to what operation or trade needs?
    if_no:
      fr: D'autres matières dangereuses ou combustibles sont stockées au-delà des besoins.
      en: Other hazardous or combustible materials are stored beyond what is needed.
  powder_extinguishers:
    of: [lpg_storage]
    type: count
    range: [0, 1000]
    usual: [0, 50]
    label: {fr: Extincteurs à poudre, en: Powder extinguishers}
    question:
      fr: Combien d'extincteurs à poudre, de toute taille, protègent le stockage et son aire de ravitaillement ?
      en: How many powder extinguishers of any size protect the storage and its delivery area?
    says:
      fr: Le nombre d'extincteurs à poudre est de {value}
      en: The number of powder extinguishers is {value}
    if_no: {fr: Il n'y a pas d'extincteur à poudre., en: There is no powder extinguisher.}
  abc_extinguishers_9kg:
    of: [lpg_storage]
    type: count
    range: [0, 1000]
    usual: [0, 50]
    label: {fr: Extincteurs ABC de 9 kg, en: 9 kg ABC extinguishers}
    question:
      fr: Combien d'extincteurs à poudre ABC d'au moins 9 kg protègent le stockage et son aire de ravitaillement ?
      en: How many ABC powder extinguishers of at least 9 kg protect the storage and its delivery area?
    says:
      fr: Le nombre d'extincteurs à poudre ABC de 9 kg est de {value}
      en: The number of 9 kg ABC powder extinguishers is {value}
    if_no: {fr: Il n'y a pas d'extincteur à poudre ABC de 9 kg., en: There is no 9 kg ABC powder extinguisher.}
  wheeled_extinguishers_50kg:
    of: [lpg_storage]
    type: count
    range: [0, 1000]
    usual: [0, 20]
    label: {fr: Extincteurs sur roues de 50 kg, en: 50 kg wheeled extinguishers}
    question:
      fr: Combien y a-t-il d'extincteurs à poudre ABC sur roues de 50 kg ?
      en: How many 50 kg wheeled ABC powder extinguishers are there?
    says:
      fr: Le nombre d'extincteurs sur roues de 50 kg est de {value}
      en: The number of 50 kg wheeled extinguishers is {value}
    if_no: {fr: Il n'y a pas d'extincteur sur roues de 50 kg., en: There is no 50 kg wheeled extinguisher.}
  fire_water_reserve:
    of: [lpg_storage]
    type: boolean
    label: {fr: Point d'eau, en: Water reserve}
    question:
      fr: Un bassin ou une citerne d'incendie est-il à moins de 200 m ?
      en: Is there a fire pond or cistern within 200 m?
    if_no:
      fr: Aucune réserve d'eau d'incendie n'est à moins de 200 m.
      en: There is no fire water reserve within 200 m.
  parking_auto_extinguishing:
    of: [lpg_storage]
    type: boolean
    label: {fr: Extinction des aires de stationnement, en: Extinguishing in the parking areas}
    question:
      fr: Une aire de stationnement de camions de gaz a-t-elle une extinction automatique ?
      en: Does a parking area for gas lorries have automatic extinguishing?
  parking_extinguishing_control:
    of: [lpg_storage]
    type: boolean
    label: {fr: Commande de l'extinction du stationnement, en: Control of the parking area's extinguishing}
    question:
      fr: La commande manuelle de l'extinction est-elle à l'écart et accessible en toutes circonstances ?
      en: Is the manual extinguishing control set apart and within reach whatever happens?
    if_no:
      fr: L'extinction de l'aire de stationnement n'a pas de commande manuelle à l'écart et accessible.
      en: The parking area's extinguishing has no manual control set apart and within reach.
  ordinary_vehicles_enter_zones:
    of: [lpg_storage]
    type: boolean
    label: {fr: Véhicules ordinaires en zone de danger, en: Ordinary vehicles in hazard zones}
    question:
      fr: Des véhicules non conçus pour les atmosphères explosives entrent-ils en zone de danger ?
      en: Do vehicles not built for explosive atmospheres enter the hazard zones?
  vehicle_instruction:
    of: [lpg_storage]
    type: boolean
    label: {fr: Consigne de circulation, en: Traffic instruction}
    question:
      fr: Une consigne règle-t-elle la circulation des véhicules en zone de danger ?
      en: Does an instruction set how vehicles move in the hazard zones?
    if_no:
      fr: Aucune consigne ne règle la circulation des véhicules en zone de danger.
      en: No instruction governs traffic in the hazard zones.
  quantity_instructions:
    of: [lpg_storage]
    type: boolean
    label: {fr: Consignes sur la quantité présente, en: Instructions on the quantity held}
    question:
      fr: Des consignes disent-elles comment respecter la quantité déclarée, l'enregistrer et éviter le surremplissage ?
      en: Do instructions say how to keep to the declared quantity, record it and avoid overfilling?
    if_no:
      fr: Aucune consigne ne traite du respect de la quantité déclarée et du surremplissage.
      en: No instruction covers keeping to the declared quantity and overfilling.
    fix:
      fr: Écrire les consignes sur la quantité et le surremplissage.
      en: Write the instructions on quantity and overfilling.
  flaring_instruction:
    of: [lpg_storage]
    type: boolean
    label: {fr: Consigne de torchage, en: Flaring instruction}
    question:
      fr: Une consigne traite-t-elle du torchage ponctuel d'un réservoir ?
      en: Does an instruction cover the occasional flaring of a tank?
    if_no: {fr: Aucune consigne ne traite du torchage., en: No instruction covers flaring.}
    fix: {fr: Écrire la consigne de torchage., en: Write the flaring instruction.}
  gas_used_as_liquid:
    of: [lpg_storage]
    type: boolean
    label: {fr: Utilisation en phase liquide, en: Gas used as a liquid}
    question:
      fr: Le gaz est-il soutiré à l'état liquide vers des appareils d'utilisation ?
      en: Is the gas drawn off as a liquid to the appliances?
  storage_emergency_stop:
    of: [lpg_storage]
    type: boolean
    label: {fr: Arrêt d'urgence du stockage, en: Emergency stop of the storage}
    question:
      fr: Un arrêt d'urgence met-il le réservoir en sécurité et coupe-t-il l'alimentation des appareils ?
      en: Does an emergency stop make the tank safe and cut the supply to the appliances?
    if_no: {fr: Le stockage n'a pas d'arrêt d'urgence., en: The storage has no emergency stop.}
  fail_safe_liquid_valves:
    of: [lpg_storage]
    type: boolean
    label: {fr: Vannes à sécurité positive, en: Fail-safe valves}
    question:
      fr: >-
        Les lignes de liquide ont-elles des vannes à sécurité positive, asservies à l'arrêt d'urgence et manœuvrables à
        la main ?
      en: Do the liquid lines have fail-safe valves, tripped by the emergency stop and workable by hand?
    if_no:
      fr: Les lignes de liquide n'ont pas de vannes à sécurité positive asservies et manœuvrables à la main.
      en: The liquid lines lack fail-safe valves that are interlocked and workable by hand.
  remote_fill_point:
    of: [lpg_storage]
    type: boolean
    label: {fr: Borne de remplissage déportée, en: Remote fill point}
    question: {fr: "Y a-t-il une borne de remplissage déportée ?", en: "Is there a remote fill point?"}
  fill_point_double_check_valve:
    of: [lpg_storage]
    type: boolean
    label: {fr: Double clapet de la borne, en: Double check valve at the fill point}
    question:
      fr: La borne a-t-elle un double clapet, ou un équivalent, et une prise pour le câble équipotentiel ?
      en: Does it have a double check valve, or an equivalent, and a point for the bonding cable?
    if_no:
      fr: La borne n'a pas de double clapet ou pas de prise équipotentielle.
      en: The fill point lacks a double check valve or a bonding point.
  fill_point_on_public_road:
    of: [lpg_storage]
    type: boolean
    label: {fr: Borne en bordure de voie publique, en: Fill point by the public road}
    question: {fr: "La borne est-elle en bordure de la voie publique ?", en: "Is it at the edge of the public road?"}
  fill_point_in_locked_box:
    of: [lpg_storage]
    type: boolean
    label: {fr: Coffret de la borne, en: Box of the fill point}
    question:
      fr: La borne est-elle dans un coffret verrouillé de classe A1, justificatif à l'appui ?
      en: Is the fill point in a locked class A1 box, with a certificate?
    if_no:
      fr: La borne, en bordure de voie publique, n'est pas dans un coffret A1 verrouillé.
      en: The fill point, by the public road, is not in a locked A1 box.
  fill_connections_sealed:
    of: [lpg_storage]
    type: boolean
    label: {fr: Raccords obturés, en: Connections sealed}
    question:
      fr: Un dispositif assure-t-il l'étanchéité du flexible et des organes entre deux ravitaillements ?
      en: Does a device seal the hose and the fittings between deliveries?
    if_no:
      fr: Les raccords ne sont pas obturés entre deux ravitaillements.
      en: The connections are not sealed between deliveries.
    fix: {fr: Poser les bouchons des raccords., en: Fit the connections' caps.}
  delivery_hoses_checked:
    of: [lpg_storage]
    type: boolean
    label: {fr: Flexibles de ravitaillement contrôlés, en: Delivery hoses checked}
    question:
      fr: Les flexibles de ravitaillement ont-ils leurs contrôles réglementaires à jour ?
      en: Are the statutory checks of the delivery hoses up to date?
    if_no:
      fr: Les contrôles des flexibles de ravitaillement ne sont pas à jour.
      en: The delivery hoses' checks are out of date.
    fix: {fr: Obtenir le contrôle des flexibles., en: Get the hoses checked.}
  delivery_ground_suitable:
    of: [lpg_storage]
    type: boolean
    label: {fr: Sol de l'aire de dépotage, en: Ground of the delivery area}
    question:
      fr: Le sol de l'aire de dépotage est-il incombustible (A1) ou en enrobé routier ?
      en: Is the delivery area's ground non-combustible (A1) or road asphalt?
    if_no:
      fr: Le sol de l'aire de dépotage n'est ni incombustible ni en enrobé.
      en: The delivery area's ground is neither non-combustible nor asphalt.
    fix: {fr: Refaire le sol de l'aire de dépotage., en: Redo the delivery area's ground.}
shared:
  lpg_storage: [in_basement, vent_outlet_above_ridge, top_floor_height]
