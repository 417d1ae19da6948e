# The safeguards of a large LPG sphere, and the means to fight a fire under it.
shared: {lpg_tank: [bund_area, fire_water_flow]}

facts:
  depressurising_valve:
    of: [lpg_tank]
    type: boolean
    label: {fr: Vanne de décompression, en: Depressurising valve}
    question:
      fr: Une vanne permet-elle de faire baisser la pression de la sphère ?
      en: Is there a valve to bring the sphere's pressure down?
  sphere_temperature_gauge:
    of: [lpg_tank]
    type: boolean
    label: {fr: Mesure de température, en: Temperature reading}
    question:
      fr: La température du produit est-elle mesurée ?
      en: Is the product's temperature measured?
  sphere_flow_meter:
    of: [lpg_tank]
    type: boolean
    label: {fr: Mesure de débit, en: Flow reading}
    question:
      fr: Le débit des transferts est-il mesuré ?
      en: Is the flow of transfers measured?
  readings_logged_and_alarmed:
    of: [lpg_tank]
    type: boolean
    label: {fr: Mesures consignées et sous alarme, en: Readings logged and alarmed}
    question:
      fr: Ces mesures sont-elles consignées, avec une alarme en salle de contrôle en cas de dérive ?
      en: Are those readings logged, with an alarm in the control room if they drift?
  bund_slopes_to_remote_pit:
    of: [lpg_tank]
    type: boolean
    label: {fr: Cuvette en pente vers un réceptacle déporté, en: Bund sloping to a remote pit}
    question:
      fr: Le sol sous la sphère conduit-il une fuite vers un réceptacle déporté ?
      en: Does the ground under the sphere lead a spill to a remote pit?
  water_draw_off_frost_proof:
    of: [lpg_tank]
    type: boolean
    label: {fr: Purge d'eau hors gel, en: Water draw-off protected from frost}
    question:
      fr: La ligne de purge d'eau est-elle en pente, calorifugée et tracée ?
      en: Is the water draw-off line sloped, lagged and heat-traced?
  bottom_water_injection:
    of: [lpg_tank]
    type: boolean
    label: {fr: Injection d'eau en pied, en: Water injection at the bottom}
    question:
      fr: Peut-on injecter de l'eau en pied de sphère pour qu'une fuite basse débite de l'eau ?
      en: Can water be injected at the bottom so that a low leak gives water?
  bottom_valves_fire_safe:
    of: [lpg_tank]
    type: boolean
    label: {fr: Vannes de pied à sécurité feu, en: Fire-safe bottom valves}
    question:
      fr: Les vannes de pied sont-elles à sécurité feu ?
      en: Are the bottom valves fire-safe?
  bottom_valves_remote:
    of: [lpg_tank]
    type: boolean
    label: {fr: Vannes de pied commandées à distance, en: Remotely operated bottom valves}
    question:
      fr: Les vannes de pied se ferment-elles à distance ?
      en: Can the bottom valves be closed remotely?
  pumps_stop_on_no_flow:
    of: [lpg_tank]
    type: boolean
    label: {fr: Arrêt des pompes à débit nul, en: Pumps stop on no flow}
    question:
      fr: Les pompes de transfert s'arrêtent-elles seules quand le débit est nul ?
      en: Do the transfer pumps stop by themselves when there is no flow?
  sphere_lightning_protection:
    of: [lpg_tank]
    type: boolean
    label: {fr: Protection contre la foudre, en: Lightning protection}
    question:
      fr: La sphère et ses tuyauteries sont-elles reliées entre elles et à une protection contre la foudre ?
      en: Are the sphere and its pipes bonded together and to lightning protection?
  sphere_gas_detectors:
    of: [lpg_tank]
    type: count
    range: [0, 1000]
    label: {fr: Détecteurs de gaz autour de la sphère, en: Gas detectors around the sphere}
    question:
      fr: Combien de détecteurs de gaz, avec report d'alarme, entourent la sphère ?
      en: How many gas detectors, with a relayed alarm, surround the sphere?
  first_gas_alarm_level:
    of: [lpg_tank]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    label: {fr: Premier seuil d'alarme gaz, en: First gas alarm level}
    question:
      fr: À quelle part de la LIE le premier seuil d'alarme est-il réglé ?
      en: At what share of the LEL is the first alarm set?
  second_gas_alarm_level:
    of: [lpg_tank]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    label: {fr: Deuxième seuil d'alarme gaz, en: Second gas alarm level}
    question:
      fr: À quelle part de la LIE le deuxième seuil d'alarme est-il réglé ?
      en: At what share of the LEL is the second alarm set?
    help: {fr: 100 % si ce seuil n'existe pas., en: 100 % if there is no such level.}
  third_gas_alarm_level:
    of: [lpg_tank]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    label: {fr: Troisième seuil d'alarme gaz, en: Third gas alarm level}
    question:
      fr: À quelle part de la LIE le troisième seuil d'alarme est-il réglé ?
      en: At what share of the LEL is the third alarm set?
    help: {fr: 100 % si ce seuil n'existe pas., en: 100 % if there is no such level.}
  sphere_smoke_detection:
    of: [lpg_tank]
    type: boolean
    label: {fr: Détection de fumée, en: Smoke detection}
    question:
      fr: La zone de stockage a-t-elle une détection de fumée ?
      en: Does the storage area have smoke detection?
  call_points_start_cooling:
    of: [lpg_tank]
    type: boolean
    label: {fr: Alarme manuelle déclenchant l'arrosage, en: Call points start the spray}
    question:
      fr: Tout témoin peut-il donner une alarme qui fait démarrer le refroidissement ?
      en: Can any witness raise an alarm that gets the cooling started?
  fire_monitors:
    of: [lpg_tank]
    type: count
    range: [0, 1000]
    label:
      fr: Lances monitor de plus de 1 000 L/min
      en: Monitors over 1,000 L/min
    question:
      fr: Combien de lances monitor de plus de 1 000 L/min atteignent la sphère ?
      en: How many monitors of more than 1,000 L/min reach the sphere?
  installations_within_50m:
    of: [lpg_tank]
    type: boolean
    label: {fr: Installations à 50 m ou moins, en: Plant within 50 m}
    question:
      fr: Une autre installation se trouve-t-elle dans un rayon de 50 m ?
      en: Is there other plant within 50 m?
  water_curtain_flow:
    of: [lpg_tank]
    type: quantity
    unit: L/min
    range: [0 L/min, 1000000 L/min]
    label: {fr: Débit des rideaux d'eau, en: Water curtain flow}
    question:
      fr: Quel est le débit total des rideaux d'eau qui protègent les installations voisines ?
      en: What is the total flow of the water curtains that shield nearby plant?
    help: {fr: 0 L/min s'il n'y en a pas., en: 0 L/min if there are none.}
  bund_distance_to_buildings:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    label: {fr: Distance de la cuvette aux bâtiments, en: Distance from the bund to buildings}
    question:
      fr: À quelle distance de la cuvette est le bâtiment le plus proche ?
      en: How far from the bund is the nearest building?
  bund_foam_pourers:
    of: [lpg_tank]
    type: boolean
    label: {fr: Déversoirs à mousse, en: Foam pourers}
    question:
      fr: La cuvette a-t-elle des déversoirs à mousse ?
      en: Does the bund have foam pourers?
  foam_pump_flow:
    of: [lpg_tank]
    type: quantity
    unit: L/min
    range: [1 L/min, 1000000 L/min]
    label: {fr: Débit d'un engin-pompe à mousse, en: Flow of one foam pump}
    question:
      fr: Quel débit de solution moussante donne chaque engin-pompe ?
      en: What flow of foam solution does each pump give?
  foam_pumps:
    of: [lpg_tank]
    type: count
    range: [0, 1000]
    label: {fr: Engins-pompes à mousse, en: Foam pumps}
    question:
      fr: Combien de ces engins-pompes sont disponibles ?
      en: How many such pumps are available?
  foam_dosage:
    of: [lpg_tank]
    type: quantity
    unit: "%"
    range: ["> 0 %", 20 %]
    label: {fr: Dosage de l'émulseur, en: Concentrate ratio}
    question:
      fr: À quelle concentration l'émulseur s'emploie-t-il ?
      en: At what ratio is the concentrate used?
  foam_concentrate_stock:
    of: [lpg_tank]
    type: quantity
    unit: m3
    range: [0 m3, 10000 m3]
    label: {fr: Réserve d'émulseur, en: Foam concentrate in stock}
    question:
      fr: Quel volume d'émulseur est tenu sur le site ?
      en: What volume of foam concentrate is kept on site?
  smallest_foam_container:
    of: [lpg_tank]
    type: quantity
    unit: L
    range: [0 L, 10000000 L]
    label: {fr: Plus petit contenant d'émulseur, en: Smallest concentrate container}
    question:
      fr: Quel est le volume du plus petit contenant de cette réserve ?
      en: What is the volume of the smallest container in that stock?
  fire_water_stock:
    of: [lpg_tank]
    type: quantity
    unit: m3
    range: [0 m3, 10000000 m3]
    label: {fr: Réserve d'eau d'incendie, en: Fire water in stock}
    question:
      fr: Quel volume d'eau est réservé à la lutte contre l'incendie ?
      en: What volume of water is kept for fire fighting?
  sphere_daily_round:
    of: [lpg_tank]
    type: boolean
    label: {fr: Ronde quotidienne, en: Daily round}
    question:
      fr: La sphère, ses pompes et leurs moteurs sont-ils examinés chaque jour ?
      en: Are the sphere, its pumps and their motors looked over every day?
  last_sphere_overhaul:
    of: [lpg_tank]
    type: date
    record: true
    label: {fr: Dernière maintenance décennale, en: Last ten-year overhaul}
    question:
      fr: Quand a eu lieu la dernière maintenance décennale de la sphère ?
      en: When was the sphere's last ten-year overhaul?
    help:
      fr: Écrivez « jamais » si cela n'a pas encore été fait.
      en: Write “never” if it has not been done yet.
  sphere_test_file_kept:
    of: [lpg_tank]
    type: boolean
    label: {fr: Dossier d'épreuve, en: Test file}
    question:
      fr: Le dossier d'épreuve donne-t-il les conditions de service, les dimensions, les épaisseurs, les soudures et la note de calcul ?
      en: Does the test file give the service conditions, dimensions, thicknesses, welds and design calculation?
