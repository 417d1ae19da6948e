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
    if_no:
      fr: Aucune vanne ne permet de faire baisser la pression de la sphère.
      en: No valve can lower the sphere's pressure.
  sphere_temperature_gauge:
    of: [lpg_tank]
    type: boolean
    label: {fr: Mesure de température, en: Temperature reading}
    question:
      fr: La température du produit est-elle mesurée ?
      en: Is the product's temperature measured?
    if_no: {fr: La température du produit n'est pas mesurée., en: The product's temperature is not measured.}
    fix: {fr: Mesurer la température du produit., en: Measure the product's temperature.}
  sphere_flow_meter:
    of: [lpg_tank]
    type: boolean
    label: {fr: Mesure de débit, en: Flow reading}
    question:
      fr: Le débit des transferts est-il mesuré ?
      en: Is the flow of transfers measured?
    if_no: {fr: Le débit des transferts n'est pas mesuré., en: The flow of transfers is not measured.}
    fix: {fr: Mesurer le débit des transferts., en: Measure the flow of transfers.}
  readings_logged_and_alarmed:
    of: [lpg_tank]
    type: boolean
    label: {fr: Mesures consignées et sous alarme, en: Readings logged and alarmed}
    question:
      fr: Ces mesures sont-elles consignées, avec une alarme en salle de contrôle en cas de dérive ?
      en: Are those readings logged, with an alarm in the control room if they drift?
    if_no:
      fr: Les mesures ne sont pas consignées, ou leur dérive ne donne pas l'alarme.
      en: The readings are not logged, or a drift raises no alarm.
    fix: {fr: Consigner les mesures et alarmer leur dérive., en: Log the readings and alarm any drift.}
  bund_slopes_to_remote_pit:
    of: [lpg_tank]
    type: boolean
    label: {fr: Cuvette en pente vers un réceptacle déporté, en: Bund sloping to a remote pit}
    question:
      fr: Le sol sous la sphère conduit-il une fuite vers un réceptacle déporté ?
      en: Does the ground under the sphere lead a spill to a remote pit?
    if_no:
      fr: Le sol ne conduit pas une fuite vers un réceptacle déporté.
      en: The ground does not lead a leak to a remote pit.
  water_draw_off_frost_proof:
    of: [lpg_tank]
    type: boolean
    label: {fr: Purge d'eau hors gel, en: Water draw-off protected from frost}
    question:
      fr: La ligne de purge d'eau est-elle en pente, calorifugée et tracée ?
      en: Is the water draw-off line sloped, lagged and heat-traced?
    if_no:
      fr: La ligne de purge d'eau n'est pas protégée du gel.
      en: The water draw-off line is not protected from frost.
  bottom_water_injection:
    of: [lpg_tank]
    type: boolean
    label: {fr: Injection d'eau en pied, en: Water injection at the bottom}
    question:
      fr: Peut-on injecter de l'eau en pied de sphère pour qu'une fuite basse débite de l'eau ?
      en: Can water be injected at the bottom so that a low leak gives water?
    if_no:
      fr: On ne peut pas injecter d'eau en pied de sphère.
      en: Water cannot be injected at the foot of the sphere.
  bottom_valves_fire_safe:
    of: [lpg_tank]
    type: boolean
    label: {fr: Vannes de pied à sécurité feu, en: Fire-safe bottom valves}
    question:
      fr: Les vannes de pied sont-elles à sécurité feu ?
      en: Are the bottom valves fire-safe?
    if_no: {fr: Les vannes de pied ne sont pas à sécurité feu., en: The bottom valves are not fire-safe.}
    fix: {fr: Poser des vannes de pied à sécurité feu., en: Fit fire-safe bottom valves.}
  bottom_valves_remote:
    of: [lpg_tank]
    type: boolean
    label: {fr: Vannes de pied commandées à distance, en: Remotely operated bottom valves}
    question:
      fr: Les vannes de pied se ferment-elles à distance ?
      en: Can the bottom valves be closed remotely?
    if_no: {fr: Les vannes de pied ne se ferment pas à distance., en: The bottom valves cannot be shut remotely.}
    fix: {fr: Commander les vannes de pied à distance., en: Give the bottom valves a remote control.}
  pumps_stop_on_no_flow:
    of: [lpg_tank]
    type: boolean
    label: {fr: Arrêt des pompes à débit nul, en: Pumps stop on no flow}
    question:
      fr: Les pompes de transfert s'arrêtent-elles seules quand le débit est nul ?
      en: Do the transfer pumps stop by themselves when there is no flow?
    if_no: {fr: Les pompes ne s'arrêtent pas seules à débit nul., en: The pumps do not stop by themselves at no flow.}
  sphere_lightning_protection:
    of: [lpg_tank]
    type: boolean
    label: {fr: Protection contre la foudre, en: Lightning protection}
    question:
      fr: La sphère et ses tuyauteries sont-elles reliées entre elles et à une protection contre la foudre ?
      en: Are the sphere and its pipes bonded together and to lightning protection?
    if_no:
      fr: La sphère et ses tuyauteries ne sont pas protégées de la foudre.
      en: The sphere and its pipes are not protected from lightning.
  sphere_gas_detectors:
    of: [lpg_tank]
    type: count
    range: [0, 1000]
    usual: [0, 100]
    label: {fr: Détecteurs de gaz autour de la sphère, en: Gas detectors around the sphere}
    question:
      fr: Combien de détecteurs de gaz, avec report d'alarme, entourent la sphère ?
      en: How many gas detectors, with a relayed alarm, surround the sphere?
    says:
      fr: Le nombre de détecteurs de gaz est de {value}
      en: The number of gas detectors is {value}
    if_no: {fr: Aucun détecteur de gaz n'entoure la sphère., en: No gas detector surrounds the sphere.}
  first_gas_alarm_level:
    of: [lpg_tank]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    usual: [2 %, 60 %]
    label: {fr: Premier seuil d'alarme gaz, en: First gas alarm level}
    question:
      fr: À quelle part de la LIE le premier seuil d'alarme est-il réglé ?
      en: At what share of the LEL is the first alarm set?
    says:
      fr: Le premier seuil d'alarme est à {value} de la LIE
      en: The first alarm is set at {value} of the LEL
  second_gas_alarm_level:
    of: [lpg_tank]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    usual: [5 %, 80 %]
    label: {fr: Deuxième seuil d'alarme gaz, en: Second gas alarm level}
    question:
      fr: À quelle part de la LIE le deuxième seuil d'alarme est-il réglé ?
      en: At what share of the LEL is the second alarm set?
    help: {fr: 100 % si ce seuil n'existe pas., en: 100 % if there is no such level.}
    says:
      fr: Le deuxième seuil d'alarme est à {value} de la LIE
      en: The second alarm is set at {value} of the LEL
  third_gas_alarm_level:
    of: [lpg_tank]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    usual: [5 %, 100 %]
    label: {fr: Troisième seuil d'alarme gaz, en: Third gas alarm level}
    question:
      fr: À quelle part de la LIE le troisième seuil d'alarme est-il réglé ?
      en: At what share of the LEL is the third alarm set?
    help: {fr: 100 % si ce seuil n'existe pas., en: 100 % if there is no such level.}
    says:
      fr: Le troisième seuil d'alarme est à {value} de la LIE
      en: The third alarm is set at {value} of the LEL
  sphere_smoke_detection:
    of: [lpg_tank]
    type: boolean
    label: {fr: Détection de fumée, en: Smoke detection}
    question:
      fr: La zone de stockage a-t-elle une détection de fumée ?
      en: Does the storage area have smoke detection?
    if_no: {fr: La zone de stockage n'a pas de détection de fumée., en: The storage area has no smoke detection.}
    fix: {fr: Installer une détection de fumée., en: Fit smoke detection.}
  call_points_start_cooling:
    of: [lpg_tank]
    type: boolean
    label: {fr: Alarme manuelle déclenchant l'arrosage, en: Call points start the spray}
    question:
      fr: Tout témoin peut-il donner une alarme qui fait démarrer le refroidissement ?
      en: Can any witness raise an alarm that gets the cooling started?
    if_no:
      fr: Un témoin ne peut pas faire démarrer le refroidissement en donnant l'alarme.
      en: A witness cannot start the cooling by raising the alarm.
    fix:
      fr: Asservir le refroidissement à des déclencheurs manuels.
      en: Interlock the cooling with manual call points.
  fire_monitors:
    of: [lpg_tank]
    type: count
    range: [0, 1000]
    usual: [0, 30]
    label:
      fr: Lances monitor de plus de 1 000 L/min
      en: Monitors over 1,000 L/min
    question:
      fr: Combien de lances monitor de plus de 1 000 L/min atteignent la sphère ?
      en: How many monitors of more than 1,000 L/min reach the sphere?
    says:
      fr: Le nombre de lances monitor qui atteignent la sphère est de {value}
      en: The number of monitors that reach the sphere is {value}
    if_no: {fr: Aucune lance monitor n'atteint la sphère., en: No monitor reaches the sphere.}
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
    usual: [0 L/min, 100000 L/min]
    label: {fr: Débit des rideaux d'eau, en: Water curtain flow}
    question:
      fr: Quel est le débit total des rideaux d'eau qui protègent les installations voisines ?
      en: What is the total flow of the water curtains that shield nearby plant?
    help: {fr: 0 L/min s'il n'y en a pas., en: 0 L/min if there are none.}
    says:
      fr: Les rideaux d'eau débitent {value}
      en: The water curtains deliver {value}
    if_no:
      fr: Aucun rideau d'eau ne protège les installations voisines.
      en: No water curtain protects the neighbouring plant.
  bund_distance_to_buildings:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 5 km]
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
    if_no: {fr: La cuvette n'a pas de déversoirs à mousse., en: The bund has no foam pourers.}
  foam_pump_flow:
    of: [lpg_tank]
    type: quantity
    unit: L/min
    range: [1 L/min, 1000000 L/min]
    usual: [100 L/min, 50000 L/min]
    label: {fr: Débit d'un engin-pompe à mousse, en: Flow of one foam pump}
    question:
      fr: Quel débit de solution moussante donne chaque engin-pompe ?
      en: What flow of foam solution does each pump give?
  foam_pumps:
    of: [lpg_tank]
    type: count
    range: [0, 1000]
    usual: [0, 50]
    label: {fr: Engins-pompes à mousse, en: Foam pumps}
    question:
      fr: Combien de ces engins-pompes sont disponibles ?
      en: How many such pumps are available?
    says:
      fr: Le nombre d'engins-pompes disponibles est de {value}
      en: The number of pumps available is {value}
    if_no: {fr: Aucun engin-pompe n'est disponible., en: No pump is available.}
  foam_dosage:
    of: [lpg_tank]
    type: quantity
    unit: "%"
    range: ["> 0 %", 20 %]
    usual: [0.5 %, 10 %]
    label: {fr: Dosage de l'émulseur, en: Concentrate ratio}
    question:
      fr: À quelle concentration l'émulseur s'emploie-t-il ?
      en: At what ratio is the concentrate used?
  foam_concentrate_stock:
    of: [lpg_tank]
    type: quantity
    unit: m3
    range: [0 m3, 10000 m3]
    usual: [0 m3, 1000 m3]
    label: {fr: Réserve d'émulseur, en: Foam concentrate in stock}
    question:
      fr: Quel volume d'émulseur est tenu sur le site ?
      en: What volume of foam concentrate is kept on site?
    says:
      fr: La réserve d'émulseur est de {value}
      en: The foam concentrate stock is {value}
    if_no: {fr: Le site n'a pas de réserve d'émulseur., en: The site has no foam concentrate.}
  smallest_foam_container:
    of: [lpg_tank]
    type: quantity
    unit: L
    range: [0 L, 10000000 L]
    usual: [10 L, 200000 L]
    label: {fr: Plus petit contenant d'émulseur, en: Smallest concentrate container}
    question:
      fr: Quel est le volume du plus petit contenant de cette réserve ?
      en: What is the volume of the smallest container in that stock?
    says:
      fr: Le plus petit contenant d'émulseur fait {value}
      en: The smallest container of concentrate holds {value}
  fire_water_stock:
    of: [lpg_tank]
    type: quantity
    unit: m3
    range: [0 m3, 10000000 m3]
    usual: [0 m3, 200000 m3]
    label: {fr: Réserve d'eau d'incendie, en: Fire water in stock}
    question:
      fr: Quel volume d'eau est réservé à la lutte contre l'incendie ?
      en: What volume of water is kept for fire fighting?
    says:
      fr: La réserve d'eau d'incendie est de {value}
      en: The fire water stock is {value}
    if_no: {fr: Le site n'a pas de réserve d'eau d'incendie., en: The site has no fire water stock.}
  sphere_daily_round:
    of: [lpg_tank]
    type: boolean
    label: {fr: Ronde quotidienne, en: Daily round}
    question:
      fr: La sphère, ses pompes et leurs moteurs sont-ils examinés chaque jour ?
      en: Are the sphere, its pumps and their motors looked over every day?
    if_no:
      fr: La sphère, ses pompes et leurs moteurs ne sont pas examinés chaque jour.
      en: The sphere, its pumps and their motors are not looked over every day.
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
    says:
      fr: La dernière maintenance décennale date du {value}
      en: The last ten-yearly overhaul was on {value}
    if_no: {fr: La sphère n'a jamais eu de maintenance décennale., en: The sphere has never had a ten-yearly overhaul.}
  sphere_test_file_kept:
    of: [lpg_tank]
    type: boolean
    label: {fr: Dossier d'épreuve, en: Test file}
    question:
      fr: Le dossier d'épreuve donne-t-il les conditions de service, les dimensions, les épaisseurs, les soudures et la note de calcul ?
      en: Does the test file give the service conditions, dimensions, thicknesses, welds and design calculation?
    if_no: {fr: Le dossier d'épreuve manque ou est incomplet., en: The test file is missing or incomplete.}
