# Dispensers, their hoses, vapour recovery and the forecourt's drainage.
facts:
  dispenser_anchored:
    of: [dispenser]
    type: boolean
    label: {fr: Appareil ancré, en: Dispenser anchored}
    question: {fr: "L'appareil est-il ancré ?", en: "Is the dispenser anchored?"}
  dispenser_impact_protected:
    of: [dispenser]
    type: boolean
    label: {fr: Appareil protégé des heurts, en: Dispenser protected from impact}
    question:
      fr: Un îlot, des bornes ou des butoirs le protègent-ils des véhicules ?
      en: Do an island, bollards or wheel stops protect it from vehicles?
  user_instructions_posted:
    of: [dispenser]
    type: boolean
    label: {fr: Consignes à l'usager, en: Instructions to users}
    question:
      fr: L'appareil affiche-t-il l'interdiction de fumer, de téléphoner et d'apporter du feu, et l'arrêt du moteur ?
      en: Does it show the bans on smoking, phones and naked flames, and the duty to stop the engine?
  accepts_banknotes:
    of: [dispenser]
    type: boolean
    label: {fr: Paiement par billets, en: Takes banknotes}
    question: {fr: "Accepte-t-il le paiement par billets ?", en: "Does it take banknotes?"}
  casing_a1:
    of: [dispenser]
    type: boolean
    label: {fr: Habillage de classe A1, en: Class A1 casing}
    question:
      fr: L'habillage de la partie hydraulique est-il en matériaux A1 ?
      en: Is the casing of the hydraulic part made of A1 materials?
  casing_ventilated:
    of: [dispenser]
    type: boolean
    label: {fr: Carrosserie ventilée, en: Casing ventilated}
    question: {fr: "L'intérieur de la carrosserie est-il ventilé ?", en: "Is the inside of the casing ventilated?"}
  electrics_separated:
    of: [dispenser]
    type: boolean
    label: {fr: Compartiment électrique séparé, en: Separate electrical compartment}
    question:
      fr: Une cloison étanche ou un espace ventilé isole-t-il le compartiment électrique ?
      en: Does a vapour-tight partition or a ventilated gap isolate the electrical compartment?
  anti_siphon:
    of: [dispenser]
    type: boolean
    label: {fr: Dispositif anti-siphonnage, en: Anti-siphon device}
    question: {fr: "Tout siphonnage est-il empêché ?", en: "Is all siphoning prevented?"}
  drips_contained:
    of: [dispenser]
    type: boolean
    label: {fr: Égouttures retenues, en: Drips contained}
    question:
      fr: Les égouttures sous l'appareil sont-elles retenues ?
      en: Are drips under the dispenser contained?
  pressure_fed:
    of: [dispenser]
    type: boolean
    label: {fr: Alimentation en refoulement, en: Pressure-fed}
    question: {fr: "Est-il alimenté par une tuyauterie en refoulement ?", en: "Is it fed by a pressurised pipe?"}
  impact_valve:
    of: [dispenser]
    type: boolean
    label: {fr: Coupure sur incendie ou renversement, en: Fire and impact valve}
    question:
      fr: L'arrivée de produit se coupe-t-elle seule en cas d'incendie ou de renversement ?
      en: Does the supply shut off by itself in a fire or if it is knocked over?
  delivery_limit:
    of: [dispenser]
    type: quantity
    unit: L
    range: ["> 0 L", 100000 L]
    label: {fr: Volume maximal par opération, en: Maximum volume per sale}
    question:
      fr: Quel volume délivre-t-il au plus par opération, sans surveillance ?
      en: What volume does it deliver at most per sale, when unattended?
  hose_manufacture_date:
    of: [dispenser]
    type: date
    label: {fr: Date de fabrication du flexible, en: Date the hose was made}
    question:
      fr: Quelle date de fabrication porte son flexible le plus ancien ?
      en: What date of manufacture does its oldest hose bear?
  hoses_in_good_condition:
    of: [dispenser]
    type: boolean
    label: {fr: Flexibles en bon état, en: Hoses in good condition}
    question:
      fr: Ses flexibles sont-ils en bon état, sans craquelure ni usure ?
      en: Are its hoses in good condition, free of cracks and wear?
  hoses_to_standard:
    of: [dispenser]
    type: boolean
    label: {fr: Flexibles normalisés, en: Hoses to standard}
    question:
      fr: Ses flexibles sont-ils marqués NF EN 1360 (ou de la norme aviation) ?
      en: Are its hoses marked NF EN 1360 (or with the aviation standard)?
  hoses_rub_ground:
    of: [dispenser]
    type: boolean
    label: {fr: Flexibles frottant au sol, en: Hoses rub on the ground}
    question:
      fr: Un flexible traîne-t-il ou frotte-t-il au sol sans protection contre l'usure ?
      en: Does a hose trail or rub on the ground with nothing to prevent wear?
    help:
      fr: Un flexible de grande longueur pour gazole ou aviation peut toucher le sol s'il est protégé de l'usure.
      en: A long diesel or aviation hose may touch the ground if it is protected from wear.
  hose_records_kept:
    of: [dispenser]
    type: boolean
    label: {fr: Rapports d'entretien des flexibles, en: Hose maintenance reports}
    question:
      fr: Les rapports d'entretien et de vérification des flexibles sont-ils disponibles ?
      en: Are the hose maintenance and inspection reports available?
  breakaway_coupling:
    of: [dispenser]
    type: boolean
    label: {fr: Raccord cassant, en: Breakaway coupling}
    question:
      fr: Les flexibles ont-ils un dispositif anti-arrachement ?
      en: Do the hoses have a breakaway coupling?
  nozzle_hold_to_run:
    of: [dispenser]
    type: boolean
    label: {fr: Robinet à action maintenue, en: Hold-to-run nozzle}
    question:
      fr: Faut-il une action manuelle pour ouvrir le robinet et le maintenir ouvert ?
      en: Does it take a hand to open the nozzle and to keep it open?
  nozzle_auto_shutoff:
    of: [dispenser]
    type: boolean
    label: {fr: Arrêt automatique du remplissage, en: Automatic shut-off}
    question:
      fr: Le remplissage s'arrête-t-il seul quand le réservoir du véhicule est plein ?
      en: Does filling stop by itself when the vehicle's tank is full?
  serves_aircraft:
    of: [dispenser]
    type: boolean
    label: {fr: Avitaillement d'aéronefs, en: Serves aircraft}
    question: {fr: "L'appareil sert-il à avitailler des aéronefs ?", en: "Is the dispenser used to refuel aircraft?"}
  materials_suit_ethanol:
    of: [filling_station]
    type: boolean
    label: {fr: Matériaux adaptés à l'éthanol, en: Materials suited to ethanol}
    question:
      fr: Les matériaux au contact des carburants éthanolés leur sont-ils adaptés (oui s'il n'y en a pas) ?
      en: Are the materials in contact with ethanol blends suited to them (yes if there are none)?
  bare_metals_touch_ethanol:
    of: [filling_station]
    type: boolean
    label: {fr: "Zinc, laiton ou cuivre brut enterré", en: "Bare zinc, brass or copper underground"}
    question:
      fr: Du zinc, du laiton ou du cuivre brut touche-t-il l'E10 ou le superéthanol liquide dans les parties enterrées ?
      en: Does bare zinc, brass or copper touch liquid E10 or E85 in the buried parts?
  flame_arresters:
    of: [filling_station]
    type: boolean
    label: {fr: Arrête-flammes, en: Flame arresters}
    question:
      fr: Des arrête-flammes, vus ou justifiés, équipent-ils tous les points où une explosion gagnerait les réservoirs ?
      en: Are there flame arresters, seen or documented, wherever an explosion could reach the tanks?
  flame_arrester_certificate:
    of: [filling_station]
    type: boolean
    label: {fr: Justificatif des arrête-flammes, en: Flame arrester certificate}
    question:
      fr: Un justificatif atteste-t-il la conformité des arrête-flammes à la norme NF EN 12874 ou équivalente ?
      en: Does a certificate show that the flame arresters meet NF EN 12874 or an equivalent?
  annual_e85_volume:
    of: [filling_station]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    label: {fr: Volume annuel de superéthanol, en: Annual E85 volume}
    question:
      fr: Quel volume de superéthanol la station distribue-t-elle par an, en plus de l'essence ?
      en: What volume of E85 does the station dispense a year, besides petrol?
  unloading_vapour_recovery:
    of: [filling_station]
    type: boolean
    label: {fr: Récupération des vapeurs au dépotage, en: Vapour recovery on unloading}
    question:
      fr: Une bouche permet-elle de renvoyer les vapeurs d'essence à la citerne de livraison ?
      en: Is there a connection that returns petrol vapour to the delivery tanker?
  petrol_vents_held_shut:
    of: [filling_station]
    type: boolean
    label: {fr: Évents d'essence obturés au dépotage, en: Petrol vents held shut on unloading}
    question:
      fr: Un dispositif empêche-t-il les vapeurs d'essence de sortir par les évents au dépotage ?
      en: Does a device keep petrol vapour from leaving by the vents during unloading?
  small_commune_outside_air_plan:
    of: [filling_station]
    type: boolean
    label: {fr: Petite commune hors PPA, en: Small commune with no air quality plan}
    question:
      fr: La commune a-t-elle moins de 5 000 habitants, hors de tout plan de protection de l'atmosphère ?
      en: Has the commune fewer than 5,000 inhabitants, outside any air quality plan?
  refuelling_vapour_recovery:
    of: [filling_station]
    type: boolean
    label: {fr: Récupération des vapeurs au ravitaillement, en: Vapour recovery on refuelling}
    question:
      fr: Chaque poste d'essence a-t-il pistolet aspirant, flexible coaxial et pompe à vapeurs ?
      en: Does each petrol point have a recovery nozzle, a coaxial hose and a vapour pump?
  vapour_recovery_closed_loop:
    of: [filling_station]
    type: boolean
    label: {fr: Régulation en boucle fermée, en: Closed-loop control}
    question:
      fr: La récupération des vapeurs a-t-elle une régulation électronique en boucle fermée ?
      en: Does vapour recovery have electronic closed-loop control?
  last_vapour_recovery_check:
    of: [filling_station]
    type: date
    record: true
    label: {fr: Dernier contrôle de la récupération des vapeurs, en: Last vapour recovery check}
    question:
      fr: De quand date le dernier certificat de contrôle de la récupération des vapeurs ?
      en: What is the date of the last vapour recovery certificate?
  forecourt_separator:
    of: [filling_station]
    type: boolean
    label: {fr: Décanteur-séparateur, en: Oil separator}
    question:
      fr: Un décanteur-séparateur à obturation automatique traite-t-il les eaux des aires ?
      en: Does an oil separator with automatic closure treat the water from the forecourt?
  last_separator_cleaning:
    of: [filling_station]
    type: date
    record: true
    label: {fr: Dernier nettoyage du séparateur, en: Last cleaning of the separator}
    question:
      fr: De quand date la dernière fiche de nettoyage du décanteur-séparateur ?
      en: What is the date of the separator's last cleaning record?
  separator_certificate:
    of: [filling_station]
    type: boolean
    label: {fr: Attestation du séparateur, en: Separator certificate}
    question:
      fr: L'attestation de conformité du décanteur-séparateur est-elle disponible ?
      en: Is the separator's certificate of conformity available?
  serves_boats:
    of: [filling_station]
    type: boolean
    label: {fr: Ravitaillement de bateaux, en: Serves boats}
    question: {fr: "La station ravitaille-t-elle des bateaux ?", en: "Does the station refuel boats?"}
  waste_records_kept:
    of: [filling_station]
    type: boolean
    label: {fr: Registre et bordereaux de déchets, en: Waste register and notes}
    question:
      fr: Le registre des déchets et les bordereaux de suivi sont-ils disponibles ?
      en: Are the waste register and the consignment notes available?
