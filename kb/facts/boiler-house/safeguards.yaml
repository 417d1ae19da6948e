# What the registration and authorisation orders add on fuel supply, detection and process safety.
facts:
  fuel_pipes_labelled:
    of: [boiler_house]
    type: boolean
    label: {fr: Canalisations étiquetées, en: Fuel pipes labelled}
    question:
      fr: À défaut de couleurs normalisées, les canalisations de combustible sont-elles repérées par étiquetage ?
      en: Failing standard colours, are the fuel pipes identified by labels?
    if_no: {fr: Aucun étiquetage ne repère les canalisations de combustible., en: No labels identify the fuel pipes.}
  pipes_sound:
    of: [boiler_house]
    type: boolean
    label: {fr: Tuyauteries étanches et examinées, en: Pipes tight and examined}
    question:
      fr: >-
        Les tuyauteries de combustible, de fluides dangereux et d'effluents pollués sont-elles étanches, adaptées aux
        produits et examinées périodiquement ?
      en: >-
        Are the pipes for fuel, hazardous fluids and polluted effluent tight, suited to the products and examined
        periodically?
    if_no:
      fr: Des tuyauteries fuient, sont inadaptées aux produits ou ne sont pas examinées périodiquement.
      en: Some pipes leak, are unsuited to their products or are not examined periodically.
  gas_pipes_away_from_traffic:
    of: [boiler_house]
    type: boolean
    label: {fr: Gaz à l'écart de la circulation, en: Gas pipes away from traffic}
    question:
      fr: Les tuyauteries de gaz évitent-elles autant que possible les zones de circulation et de maintenance ?
      en: Do the gas pipes keep as far as possible from traffic and maintenance areas?
    if_no:
      fr: Des tuyauteries de gaz traversent sans nécessité des zones de circulation ou de maintenance.
      en: Gas pipes needlessly cross traffic or maintenance areas.
  fuel_cutoff_manual:
    of: [boiler_house]
    type: boolean
    label: {fr: Coupure manuelle, en: Manual cut-off}
    question:
      fr: Le dispositif de coupure du combustible se manœuvre-t-il à la main ?
      en: Is the fuel cut-off device worked by hand?
    if_no:
      fr: Le dispositif de coupure du combustible ne se manœuvre pas à la main.
      en: The fuel cut-off cannot be worked by hand.
  gas_valves_outside:
    of: [boiler_house]
    type: boolean
    label: {fr: Vannes de gaz à l'extérieur, en: Gas valves outside}
    question:
      fr: Les vannes automatiques de gaz sont-elles à l'extérieur du bâtiment ?
      en: Are the automatic gas valves outside the building?
    if_no:
      fr: Les vannes automatiques de gaz ne sont pas à l'extérieur du bâtiment.
      en: The automatic gas valves are not outside the building.
    fix:
      fr: Reporter les vannes automatiques à l'extérieur du bâtiment.
      en: Move the automatic valves outside the building.
  gas_chain_tested_on_restart:
    of: [boiler_house]
    type: boolean
    label: {fr: Essai de la chaîne au redémarrage, en: Chain tested on restart}
    question:
      fr: >-
        La chaîne de coupure du gaz est-elle essayée à chaque redémarrage après plus de trois mois d'arrêt (oui sans tel
        arrêt) ?
      en: Is the gas shut-off chain tested at each restart after more than three months' stop (yes with no such stop)?
    if_no:
      fr: La chaîne de coupure du gaz n'est pas essayée au redémarrage après plus de trois mois d'arrêt.
      en: The gas shut-off chain is not tested on restarting after more than three months.
    fix:
      fr: Essayer la chaîne de coupure à chaque redémarrage après plus de trois mois d'arrêt.
      en: Test the cut-off chain at each restart after more than three months' stop.
  gas_cut_on_firing_fault:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Coupure du gaz sur défaut de chauffe, en: Gas cut on a firing fault}
    question:
      fr: >-
        Le gaz est-il coupé sur pression basse et haute à l'entrée de la chambre, sur rapport air/combustible ou sur
        température anormale ?
      en: >-
        Is the gas cut on low and high pressure at the chamber inlet, on the air/fuel ratio or on an abnormal
        temperature?
    if_no:
      fr: Le gaz n'est pas coupé sur un défaut de pression, de rapport air/combustible ou de température.
      en: The gas is not cut on a fault of pressure, air/fuel ratio or temperature.
  temperature_supervision:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Contrôle de température du foyer, en: Furnace temperature supervision}
    question:
      fr: >-
        Un contrôle de température surveille-t-il la combustion et, sur défaut, met-il l'appareil en sécurité en coupant
        le combustible ?
      en: Does a temperature check supervise combustion and, on a fault, shut the appliance down and cut the fuel?
    if_no:
      fr: Aucun contrôle de température ne met l'appareil en sécurité.
      en: No temperature supervision shuts the appliance down.
  other_combustion_supervision:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Autre contrôle de la combustion, en: Other combustion supervision}
    question:
      fr: >-
        À défaut, un autre dispositif (oxygène, cliquetis, pression…) contrôle-t-il la combustion et, sur défaut,
        coupe-t-il le combustible ?
      en: >-
        Failing those, does another device (oxygen, knock, pressure…) supervise combustion and cut the fuel on a fault?
    if_no: {fr: Aucun autre dispositif ne contrôle la combustion., en: No other device supervises combustion.}
  preheater_alarm:
    of: [boiler_house]
    type: boolean
    label: {fr: Alarme du réchauffeur, en: Preheater alarm}
    question:
      fr: Une alarme avertit-elle les opérateurs d'une dérive de température du réchauffeur ?
      en: Does an alarm warn operators of a temperature drift in the preheater?
    if_no:
      fr: Aucune alarme ne signale une dérive de température du réchauffeur.
      en: No alarm warns of a drift in the preheater's temperature.
  other_fuel_hot_work_procedure:
    of: [boiler_house]
    type: boolean
    label: {fr: Points chauds sur les autres combustibles, en: Hot work on other fuel pipes}
    question:
      fr: >-
        Pour les tuyauteries de combustible liquide, une procédure écrite impose-t-elle la purge avant un point chaud,
        puis un contrôle d'étanchéité consigné ?
      en: For liquid fuel pipes, does a written procedure require a purge before hot work, then a recorded leak test?
    if_no:
      fr: >-
        Aucune procédure écrite n'impose la purge avant un point chaud sur le combustible liquide, puis un contrôle
        d'étanchéité.
      en: No written procedure calls for purging before hot work on liquid fuel pipes, then a leak test.
  welders_qualified:
    of: [boiler_house]
    type: boolean
    label: {fr: Soudeurs attestés en interne, en: Welders certified in-house}
    question:
      fr: >-
        À défaut d'un organisme extérieur, les soudeurs ont-ils une attestation d'aptitude pour l'assemblage à réaliser
        ?
      en: Failing an outside body, do the welders hold a certificate for the joint to be made?
    if_no:
      fr: Les soudeurs n'ont aucune attestation d'aptitude pour l'assemblage à réaliser.
      en: The welders have no certificate for the joint to be made.
  hazard_areas_have_detection:
    of: [boiler_house]
    type: boolean
    label: {fr: Détection dans chaque zone à risque, en: Detection in each hazard area}
    question:
      fr: >-
        Chaque local, armoire technique ou partie recensée à risque a-t-il des détecteurs de gaz, de fumées ou
        d'incendie adaptés ?
      en: Does each room, cabinet or part listed as a hazard have suitable gas, smoke or fire detectors?
    if_no:
      fr: Un local ou une partie recensée à risque n'a pas de détection adaptée.
      en: A room or area listed as hazardous has no suitable detection.
  detector_list_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Liste des détecteurs, en: List of detectors}
    question:
      fr: Une liste donne-t-elle les détecteurs, leur fonction et leur entretien ?
      en: Does a list give the detectors, their function and their maintenance?
    if_no:
      fr: Aucune liste ne donne les détecteurs, leur fonction et leur entretien.
      en: No list gives the detectors, their purpose and their upkeep.
    fix:
      fr: Dresser la liste des détecteurs, avec leur fonction et leur entretien.
      en: List the detectors, with their function and upkeep.
  detection_sizing_justified:
    of: [boiler_house]
    type: boolean
    label: {fr: Dimensionnement de la détection, en: Sizing of the detection}
    question:
      fr: Un document justifie-t-il le nombre et l'emplacement des détecteurs ?
      en: Does a document justify the number and position of the detectors?
    if_no:
      fr: Aucun document ne justifie le nombre et l'emplacement des détecteurs.
      en: No document justifies the number and position of the detectors.
    fix:
      fr: Justifier le nombre et l'emplacement des détecteurs.
      en: Justify the number and position of the detectors.
  fire_detection_trips:
    of: [boiler_house]
    type: boolean
    label: {fr: Mise en sécurité sur détection d'incendie, en: Shutdown on fire detection}
    question:
      fr: Une détection d'incendie donne-t-elle l'alarme et coupe-t-elle le combustible et l'électricité ?
      en: Does fire detection raise an alarm and cut the fuel and the power?
    if_no:
      fr: Une détection d'incendie ne donne pas l'alarme, ou ne coupe pas le combustible et l'électricité.
      en: Fire detection raises no alarm, or does not cut the fuel and the power.
  atex_inventory_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Inventaire des matériels ATEX, en: Inventory of ATEX equipment}
    question:
      fr: L'inventaire des matériels en zone ATEX est-il à jour, avec leurs justificatifs de conformité ?
      en: Is the inventory of equipment in ATEX zones up to date, with its proof of conformity?
    if_no:
      fr: L'inventaire des matériels en zone ATEX ou leurs justificatifs manquent ou ne sont pas à jour.
      en: The inventory of equipment in ATEX zones or its certificates are missing or out of date.
  mechanical_ventilation:
    of: [boiler_house]
    type: boolean
    label: {fr: Ventilation mécanique, en: Mechanical ventilation}
    question: {fr: "Le local est-il ventilé mécaniquement ?", en: "Is the room ventilated mechanically?"}
    if_no: {fr: Le local n'est pas ventilé mécaniquement., en: The room has no mechanical ventilation.}
  vent_outlet_capped:
    of: [boiler_house]
    type: boolean
    label: {fr: Chapeau sur le conduit, en: Cap on the duct}
    question:
      fr: >-
        Un chapeau ou un coude freine-t-il l'ascension de l'air au débouché du conduit de ventilation (non sans conduit)
        ?
      en: Does a cap or a bend hinder the rise of air at the ventilation duct's outlet (no if there is no duct)?
    if_yes:
      fr: Un chapeau ou un coude freine l'ascension de l'air au débouché de la ventilation.
      en: A cap or a bend slows the rise of air at the ventilation outlet.
  safe_limits_defined:
    of: [boiler_house]
    type: boolean
    label: {fr: Conditions de marche sûre définies, en: Safe operating conditions defined}
    question:
      fr: Les températures, pressions et autres conditions de pilotage en sécurité sont-elles définies ?
      en: Are the temperatures, pressures and other conditions of safe operation defined?
    if_no:
      fr: Les conditions de pilotage en sécurité ne sont pas définies.
      en: The safe operating limits are not defined.
  drift_alarms:
    of: [boiler_house]
    type: boolean
    label: {fr: Alarmes de dérive, en: Drift alarms}
    question:
      fr: Les opérateurs sont-ils avertis d'un dépassement de ces conditions assez tôt pour réagir ?
      en: Are operators warned of a departure from those conditions early enough to react?
    if_no:
      fr: Les opérateurs ne sont pas avertis à temps d'un dépassement des conditions de sécurité.
      en: Operators are not warned in time when the safe limits are passed.
  heated_tanks:
    of: [boiler_house]
    type: boolean
    label: {fr: Cuves chauffées, en: Heated tanks}
    question:
      fr: Un système de chauffage utilise-t-il une cuve (réchauffage de fioul, bain) ?
      en: Does a heating system use a tank (oil heating, bath)?
  heated_tanks_protected:
    of: [boiler_house]
    type: boolean
    label: {fr: Sécurités des cuves chauffées, en: Heated tank safeguards}
    question:
      fr: >-
        Le chauffage s'arrête-t-il seul sur manque de liquide, et les résistances sont-elles isolées des produits
        inflammables ?
      en: Does heating stop by itself on lack of liquid, and are the elements kept from flammable products?
    if_no:
      fr: >-
        Le chauffage d'une cuve ne s'arrête pas sur manque de liquide, ou ses résistances touchent des produits
        inflammables.
      en: A tank's heating does not stop on low level, or its elements touch flammable products.
  toxic_fume_areas:
    of: [boiler_house]
    type: boolean
    label: {fr: Émanations toxiques possibles, en: Toxic fumes possible}
    question:
      fr: >-
        Une partie de l'installation peut-elle dégager des émanations toxiques (ammoniac de traitement des fumées, par
        exemple) ?
      en: Can a part of the plant give off toxic fumes (ammonia for flue gas treatment, for instance)?
