# How a French LPG storage is housed, run and protected from fire.
facts:
  distance_to_hydrant:
    of: [lpg_storage]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    label: {fr: Distance au poste d'eau, en: Distance to the hydrant}
    question:
      fr: À quelle distance du stockage est la plus proche bouche ou le plus proche poteau d'incendie ?
      en: How far from the storage is the nearest hydrant?
  declared_capacity:
    of: [lpg_storage]
    type: quantity
    unit: t
    range: ["> 0 t", 300000 t]
    label: {fr: Quantité déclarée, en: Declared quantity}
    question:
      fr: Quelle quantité de gaz figure sur la déclaration ?
      en: What quantity of gas does the declaration state?
  maintenance_programme_kept:
    of: [lpg_storage]
    type: boolean
    label: {fr: Durée de vie et programme d'entretien, en: Service life and maintenance programme}
    question:
      fr: Le dossier donne-t-il la durée de vie des installations et leur programme d'entretien et de contrôles ?
      en: Does the file give the plant's service life and its programme of maintenance and checks?
  emergency_arrangements_kept:
    of: [lpg_storage]
    type: boolean
    label: {fr: Dispositions en cas de sinistre, en: Emergency arrangements}
    question:
      fr: Le dossier contient-il les dispositions prévues en cas de sinistre ?
      en: Does the file hold the arrangements for an accident?
  third_parties_above_or_below:
    of: [lpg_storage]
    type: boolean
    label: {fr: Tiers au-dessus ou au-dessous, en: Third parties above or below}
    question:
      fr: Des locaux habités ou occupés par des tiers sont-ils au-dessus ou au-dessous du stockage ?
      en: Are there rooms that third parties live or work in above or below the storage?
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
  flame_heating_indoors:
    of: [lpg_storage]
    type: boolean
    label: {fr: Chauffage à flamme ou à incandescence, en: Flame or glowing heater}
    question:
      fr: Le local est-il chauffé par un appareil à flamme ou à incandescence ?
      en: Is the room heated by a flame or a glowing element?
  gate_opening_time:
    of: [lpg_storage]
    type: quantity
    unit: min
    range: [0 min, 10000 min]
    label: {fr: Délai d'ouverture du site, en: Time to open the site}
    question:
      fr: En combien de temps, au pire, l'accès est-il ouvert à la demande des secours ?
      en: At worst, how long does it take to open the site when the fire service asks?
  storage_fence_height:
    of: [lpg_storage]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    label: {fr: Hauteur de la clôture, en: Height of the fence}
    question:
      fr: Quelle est la hauteur de la clôture du stockage (0 m s'il n'y en a pas) ?
      en: How high is the fence round the storage (0 m if there is none)?
  storage_fence_sound:
    of: [lpg_storage]
    type: boolean
    label: {fr: Clôture en bon état, en: Fence in good condition}
    question:
      fr: La clôture est-elle continue, en bon état, avec une porte verrouillable ?
      en: Is the fence unbroken and in good condition, with a lockable gate?
  lockable_devices:
    of: [lpg_storage]
    type: boolean
    label: {fr: Dispositifs verrouillables, en: Lockable devices}
    question:
      fr: Des dispositifs verrouillables rendent-ils le stockage inaccessible, à défaut de clôture de 2 m ?
      en: Failing a 2 m fence, do lockable devices make the storage inaccessible?
  combustibles_or_weeds_near:
    of: [lpg_storage]
    type: boolean
    label: {fr: Combustibles ou végétaux à proximité, en: Combustibles or weeds nearby}
    question:
      fr: Y a-t-il des végétaux ou des amas de matières combustibles ou dangereuses sous les réservoirs ou à côté ?
      en: Are there weeds, or heaps of combustible or hazardous matter, under or beside the tanks?
  other_hazardous_stock_limited:
    of: [lpg_storage]
    type: boolean
    label: {fr: Autres matières limitées, en: Other materials limited}
    question:
      fr: >-
        Les autres matières dangereuses ou combustibles se limitent-elles aux besoins de l'exploitation ou du commerce ?
      en: Are other hazardous or combustible materials limited to what operation or trade needs?
  powder_extinguishers:
    of: [lpg_storage]
    type: count
    range: [0, 1000]
    label: {fr: Extincteurs à poudre, en: Powder extinguishers}
    question:
      fr: Combien d'extincteurs à poudre, de toute taille, protègent le stockage et son aire de ravitaillement ?
      en: How many powder extinguishers of any size protect the storage and its delivery area?
  abc_extinguishers_9kg:
    of: [lpg_storage]
    type: count
    range: [0, 1000]
    label: {fr: Extincteurs ABC de 9 kg, en: 9 kg ABC extinguishers}
    question:
      fr: Combien d'extincteurs à poudre ABC d'au moins 9 kg protègent le stockage et son aire de ravitaillement ?
      en: How many ABC powder extinguishers of at least 9 kg protect the storage and its delivery area?
  wheeled_extinguishers_50kg:
    of: [lpg_storage]
    type: count
    range: [0, 1000]
    label: {fr: Extincteurs sur roues de 50 kg, en: 50 kg wheeled extinguishers}
    question:
      fr: Combien y a-t-il d'extincteurs à poudre ABC sur roues de 50 kg ?
      en: How many 50 kg wheeled ABC powder extinguishers are there?
  fire_water_reserve:
    of: [lpg_storage]
    type: boolean
    label: {fr: Point d'eau, en: Water reserve}
    question:
      fr: Un bassin ou une citerne d'incendie est-il à moins de 200 m ?
      en: Is there a fire pond or cistern within 200 m?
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
  quantity_instructions:
    of: [lpg_storage]
    type: boolean
    label: {fr: Consignes sur la quantité présente, en: Instructions on the quantity held}
    question:
      fr: Des consignes disent-elles comment respecter la quantité déclarée, l'enregistrer et éviter le surremplissage ?
      en: Do instructions say how to keep to the declared quantity, record it and avoid overfilling?
  flaring_instruction:
    of: [lpg_storage]
    type: boolean
    label: {fr: Consigne de torchage, en: Flaring instruction}
    question:
      fr: Une consigne traite-t-elle du torchage ponctuel d'un réservoir ?
      en: Does an instruction cover the occasional flaring of a tank?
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
  fail_safe_liquid_valves:
    of: [lpg_storage]
    type: boolean
    label: {fr: Vannes à sécurité positive, en: Fail-safe valves}
    question:
      fr: >-
        Les lignes de liquide ont-elles des vannes à sécurité positive, asservies à l'arrêt d'urgence et manœuvrables à
        la main ?
      en: Do the liquid lines have fail-safe valves, tripped by the emergency stop and workable by hand?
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
  fill_connections_sealed:
    of: [lpg_storage]
    type: boolean
    label: {fr: Raccords obturés, en: Connections sealed}
    question:
      fr: Un dispositif assure-t-il l'étanchéité du flexible et des organes entre deux ravitaillements ?
      en: Does a device seal the hose and the fittings between deliveries?
  delivery_hoses_checked:
    of: [lpg_storage]
    type: boolean
    label: {fr: Flexibles de ravitaillement contrôlés, en: Delivery hoses checked}
    question:
      fr: Les flexibles de ravitaillement ont-ils leurs contrôles réglementaires à jour ?
      en: Are the statutory checks of the delivery hoses up to date?
  delivery_ground_suitable:
    of: [lpg_storage]
    type: boolean
    label: {fr: Sol de l'aire de dépotage, en: Ground of the delivery area}
    question:
      fr: Le sol de l'aire de dépotage est-il incombustible (A1) ou en enrobé routier ?
      en: Is the delivery area's ground non-combustible (A1) or road asphalt?
shared:
  lpg_storage: [in_basement, vent_outlet_above_ridge, top_floor_height]
