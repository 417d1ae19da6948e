# How a French LPG tank is set, fitted and cooled.
facts:
  tank_earth_resistance:
    of: [lpg_tank]
    type: number
    range: [0, 1000000]
    usual: [0, 2000]
    label: {fr: Résistance de la mise à la terre (Ω), en: Earthing resistance (Ω)}
    question:
      fr: Quelle est la résistance du conducteur de mise à la terre du réservoir, en ohms ?
      en: What is the resistance of the tank's earthing conductor, in ohms?
    says:
      fr: La résistance de la mise à la terre du réservoir, en ohms, est de {value}
      en: The tank's earth resistance, in ohms, is {value}
  tanker_bonding_point:
    of: [lpg_tank]
    type: boolean
    label: {fr: Prise équipotentielle du camion, en: Bonding point for the tanker}
    question:
      fr: Le câble de liaison équipotentielle du camion peut-il être branché au réservoir ?
      en: Can the tanker's bonding cable be connected to the tank?
    if_no:
      fr: Le camion ne peut pas être relié électriquement au réservoir.
      en: The tanker cannot be bonded to the tank.
    fix: {fr: Poser la prise de liaison du camion., en: Fit the tanker's bonding point.}
  in_hollow:
    of: [lpg_tank]
    type: boolean
    label: {fr: En contrebas, en: In a hollow}
    question:
      fr: Le sol environnant est-il plus haut que l'emplacement sur plus des trois quarts de son périmètre ?
      en: Is the surrounding ground higher than the spot on more than three quarters of its perimeter?
    if_yes: {fr: Le réservoir est dans une cuvette naturelle., en: The tank stands in a hollow.}
  supports_stable:
    of: [lpg_tank]
    type: boolean
    label: {fr: Assise stable, en: Stable supports}
    question:
      fr: >-
        Le réservoir repose-t-il de façon stable, sur une assise incombustible calculée pour le réservoir plein d'eau ?
      en: Does the tank rest firmly on non-combustible supports designed for it full of water?
    if_no:
      fr: Le réservoir ne repose pas sur une assise stable et incombustible.
      en: The tank does not rest on stable, non-combustible supports.
  clearance_below:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0 m, 5 m]
    label: {fr: Espace libre sous le réservoir, en: Clearance under the tank}
    question:
      fr: Quelle hauteur reste libre sous le point le plus bas du réservoir ?
      en: What height is left clear under the tank's lowest point?
    says:
      fr: Il y a {value} sous le réservoir
      en: There is {value} under the tank
  clearance_around:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 200 m]
    label: {fr: Espace libre autour du réservoir, en: Clearance around the tank}
    question:
      fr: Quelle largeur reste libre tout autour du réservoir ?
      en: What width is left clear all round the tank?
    says:
      fr: Il reste {value} de libre autour du réservoir
      en: There is {value} clear round the tank
  bare_steel_frame:
    of: [lpg_tank]
    type: boolean
    label: {fr: Charpente métallique non protégée, en: Unprotected steel frame}
    question:
      fr: Repose-t-il sur une charpente métallique qui n'est pas protégée du feu sur toute sa hauteur ?
      en: Does it rest on a steel frame that is not fireproofed over its whole height?
    if_yes: {fr: Sa charpente métallique n'est pas protégée du feu., en: Its steel frame is not fireproofed.}
  valves_easy_to_work:
    of: [lpg_tank]
    type: boolean
    label: {fr: Vannes manœuvrables, en: Valves easy to work}
    question:
      fr: Le personnel peut-il manœuvrer aisément toutes les vannes ?
      en: Can staff easily work all the valves?
    if_no: {fr: Des vannes sont difficiles à manœuvrer., en: Some valves are hard to work.}
  spot_can_flood:
    of: [lpg_tank]
    type: boolean
    label: {fr: Emplacement inondable, en: Spot liable to flood}
    question: {fr: "L'emplacement peut-il être inondé ?", en: "Can the spot be flooded?"}
  anchored_against_uplift:
    of: [lpg_tank]
    type: boolean
    label: {fr: Réservoir amarré, en: Tank anchored}
    question:
      fr: Le réservoir est-il amarré contre la poussée des eaux ?
      en: Is the tank anchored against uplift by water?
    if_no: {fr: Le réservoir n'est pas amarré contre la poussée des eaux., en: The tank is not anchored against uplift.}
  corrosion_protection_sound:
    of: [lpg_tank]
    type: boolean
    label: {fr: Protection contre la corrosion en bon état, en: Corrosion protection sound}
    question:
      fr: La protection du réservoir, des tuyauteries et des supports contre la corrosion est-elle en bon état ?
      en: Is the corrosion protection of the tank, pipes and supports in good condition?
    if_no: {fr: La protection contre la corrosion est dégradée., en: The corrosion protection is in poor condition.}
  fill_and_relief_in_gas_phase:
    of: [lpg_tank]
    type: boolean
    label: {fr: Emplissage et soupape en phase gazeuse, en: Fill pipe and relief valve in the gas phase}
    question:
      fr: La tuyauterie de remplissage et la soupape communiquent-elles avec la phase gazeuse ?
      en: Do the fill pipe and the relief valve open into the gas phase?
    if_no:
      fr: La tuyauterie de remplissage ou la soupape ne communique pas avec la phase gazeuse.
      en: The fill pipe or the relief valve is not in the gas phase.
  burial_documented:
    of: [lpg_tank]
    type: boolean
    label: {fr: Enfouissement justifié, en: Burial documented}
    question:
      fr: Le réservoir est-il entièrement recouvert, avec les justificatifs de sa mise en place et de sa protection ?
      en: Is the tank fully covered, with papers on how it was laid and protected?
    if_no:
      fr: Le réservoir n'est pas entièrement recouvert, ou sa pose n'est pas justifiée.
      en: The tank is not fully covered, or its laying is not documented.
  distance_to_foreign_pipes:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 1 km]
    label: {fr: Distance aux canalisations étrangères, en: Distance to unrelated pipes}
    question:
      fr: À quelle distance de sa paroi passe la plus proche canalisation étrangère au stockage ?
      en: How far from its shell is the nearest pipe or cable unrelated to the storage?
    help:
      fr: Indiquer 0 m si elle passe dans sa fosse, 100 m s'il n'y en a pas.
      en: Enter 0 m if it runs through its pit, 100 m if there is none.
    says:
      fr: Une canalisation étrangère au stockage passe à {value}
      en: An unrelated pipe runs {value} away
  distance_to_foundations:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 2 km]
    label: {fr: Distance aux murs et fondations, en: Distance to walls and foundations}
    question:
      fr: À quelle distance de sa paroi sont les murs ou fondations du plus proche bâtiment ?
      en: How far from its shell are the walls or foundations of the nearest building?
    says:
      fr: Les fondations d'un bâtiment sont à {value}
      en: A building's foundations are {value} away
  in_sealed_pit:
    of: [lpg_tank]
    type: boolean
    label: {fr: En fosse étanche, en: In a sealed pit}
    question:
      fr: Est-il dans une fosse dont le mur côté bâtiment est parfaitement étanche ?
      en: Is it in a pit whose wall on the building's side is perfectly tight?
    if_no: {fr: Le réservoir n'est pas dans une fosse étanche., en: The tank is not in a sealed pit.}
  under_building_passage:
    of: [lpg_tank]
    type: boolean
    label: {fr: Sous un passage, en: Under a passage}
    question:
      fr: Est-il sous un passage desservant un bâtiment ?
      en: Is it under a passage that leads to a building?
    if_yes:
      fr: Le réservoir est sous un passage desservant un bâtiment.
      en: The tank is under a passage that leads to a building.
  cavity_below:
    of: [lpg_tank]
    type: boolean
    label: {fr: Cavité sous le réservoir, en: Cavity under the tank}
    question:
      fr: Y a-t-il une cave, un sous-sol ou une excavation sous le réservoir ?
      en: Is there a cellar, a basement or an excavation under the tank?
    if_yes: {fr: Il y a une cavité sous le réservoir., en: There is a cavity under the tank.}
  vehicles_pass_over:
    of: [lpg_tank]
    type: boolean
    label: {fr: Passage de véhicules au-dessus, en: Vehicles pass over}
    question: {fr: "Des véhicules passent-ils au-dessus du réservoir ?", en: "Do vehicles pass over the tank?"}
    if_yes: {fr: Des véhicules passent au-dessus du réservoir., en: Vehicles pass over the tank.}
  loads_stored_over:
    of: [lpg_tank]
    type: boolean
    label: {fr: Charges déposées au-dessus, en: Loads stored over}
    question: {fr: "Des charges sont-elles déposées au-dessus du réservoir ?", en: "Are loads placed over the tank?"}
    if_yes: {fr: Des charges sont déposées au-dessus du réservoir., en: Loads are placed over the tank.}
  fittings_at_ground_level:
    of: [lpg_tank]
    type: boolean
    label: {fr: Robinetterie au niveau du sol, en: Fittings at ground level}
    question:
      fr: La robinetterie est-elle hors sol ou dans un logement affleurant de faible volume ?
      en: Are the fittings above ground or in a small chamber flush with it?
    if_no:
      fr: La robinetterie n'est ni hors sol ni dans un logement affleurant.
      en: The fittings are neither above ground nor in a flush housing.
  valve_hood_locked:
    of: [lpg_tank]
    type: boolean
    label: {fr: Capot verrouillé, en: Hood locked}
    question:
      fr: Le capot des organes est-il tenu verrouillé en dehors du service ?
      en: Is the hood over the fittings kept locked when not in use?
    if_no: {fr: Le capot des organes n'est pas verrouillé., en: The hood over the fittings is not locked.}
    fix: {fr: Tenir le capot verrouillé., en: Keep the hood locked.}
  water_hose_and_nozzle:
    of: [lpg_tank]
    type: boolean
    label: {fr: Tuyau et lance, en: Hose and nozzle}
    question:
      fr: Un tuyau et une lance, au robinet toujours accessible, desservent-ils le réservoir ?
      en: Is the tank served by a hose and nozzle whose tap is always within reach?
    if_no: {fr: Aucun tuyau muni d'une lance ne dessert le réservoir., en: No hose and nozzle serve the tank.}
  fixed_spray_connected:
    of: [lpg_tank]
    type: boolean
    label: {fr: Arrosage fixe raccordé, en: Fixed spray connected}
    question:
      fr: Le réservoir a-t-il un système fixe d'arrosage raccordé, en état de marche ?
      en: Does the tank have a fixed spray system, connected and working?
    if_no:
      fr: Le réservoir n'a pas d'arrosage fixe raccordé et en état de marche.
      en: The tank has no connected, working fixed spray.
  spray_film_complete:
    of: [lpg_tank]
    type: boolean
    label: {fr: Film d'eau complet, en: Complete water film}
    question:
      fr: À l'essai, l'arrosage forme-t-il un film homogène sur tout le réservoir ?
      en: When tested, does the spray form an even film over the whole tank?
    if_no: {fr: L'arrosage ne couvre pas tout le réservoir., en: The spray does not cover the whole tank.}
    fix: {fr: Déboucher ou ajouter des buses., en: Clear or add nozzles.}
  spray_starts_on_gas_detection:
    of: [lpg_tank]
    type: boolean
    label: {fr: Arrosage asservi à la détection de gaz, en: Spray started by gas detection}
    question:
      fr: Une détection de gaz proche du réservoir déclenche-t-elle l'arrosage ?
      en: Does gas detection near the tank start the spray?
    if_no: {fr: L'arrosage n'est pas asservi à une détection de gaz., en: The spray is not started by gas detection.}
    fix: {fr: Asservir l'arrosage à la détection de gaz., en: Interlock the spray with gas detection.}
  spray_remote_start:
    of: [lpg_tank]
    type: boolean
    label: {fr: Commande d'arrosage à distance, en: Remote spray control}
    question:
      fr: L'arrosage peut-il être mis en route à la main, à distance du réservoir ?
      en: Can the spray be started by hand, away from the tank?
    if_no: {fr: L'arrosage ne peut pas être mis en route à distance., en: The spray cannot be started from a distance.}
    fix: {fr: Poser une commande à distance., en: Fit a remote control.}
  overfill_prevention_shown:
    of: [lpg_tank]
    type: boolean
    label: {fr: Prévention du surremplissage démontrée, en: Overfill prevention shown}
    question:
      fr: L'exploitant démontre-t-il que des équipements préviennent à tout instant le surremplissage ?
      en: Can the operator show that equipment prevents overfilling at all times?
    if_no: {fr: La prévention du surremplissage n'est pas démontrée., en: Overfill prevention is not demonstrated.}
  tank_isolation_valves:
    of: [lpg_tank]
    type: boolean
    label: {fr: Vannes d'isolement du réservoir, en: Tank isolation valves}
    question:
      fr: Des vannes l'isolent-elles des autres réservoirs (oui si aucune tuyauterie ne les relie) ?
      en: Do valves isolate it from the other tanks (yes if no pipe links them)?
    if_no: {fr: Le réservoir ne peut pas être isolé des autres., en: The tank cannot be isolated from the others.}
  relief_rain_caps:
    of: [lpg_tank]
    type: boolean
    label: {fr: Chapeaux éjectables, en: Blow-off caps}
    question:
      fr: Les orifices des soupapes ont-ils un chapeau éjectable ou un équivalent ?
      en: Do the relief outlets have a blow-off cap or an equivalent?
    if_no: {fr: Des soupapes n'ont pas de chapeau éjectable., en: Some relief valves have no blow-off cap.}
    fix: {fr: Remettre les chapeaux des soupapes., en: Put the valves' caps back.}
  relief_jet_clear:
    of: [lpg_tank]
    type: boolean
    label: {fr: Jet des soupapes dégagé, en: Relief jet unobstructed}
    question:
      fr: Le jet des soupapes part-il vers le haut sans rencontrer d'obstacle ?
      en: Does the relief jet go upwards and meet no obstacle?
    if_no:
      fr: Le jet des soupapes ne part pas librement vers le haut.
      en: The relief valves do not discharge freely upwards.
    fix: {fr: Dégager l'espace au-dessus des soupapes., en: Clear the space above the valves.}
