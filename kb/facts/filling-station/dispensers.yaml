# Dispensers, their hoses, vapour recovery and the forecourt's drainage.
facts:
  dispenser_anchored:
    of: [dispenser]
    type: boolean
    label: {fr: Appareil ancré, en: Dispenser anchored}
    question: {fr: "L'appareil est-il ancré ?", en: "Is the dispenser anchored?"}
    if_no: {fr: L'appareil n'est pas ancré., en: The dispenser is not anchored.}
    fix: {fr: Ancrer l'appareil., en: Anchor the dispenser.}
  dispenser_impact_protected:
    of: [dispenser]
    type: boolean
    label: {fr: Appareil protégé des heurts, en: Dispenser protected from impact}
    question:
      fr: Un îlot, des bornes ou des butoirs le protègent-ils des véhicules ?
      en: Do an island, bollards or wheel stops protect it from vehicles?
    if_no:
      fr: L'appareil n'est pas protégé des heurts de véhicules.
      en: The dispenser is not protected from vehicles.
    fix:
      fr: Poser un îlot, des bornes ou des butoirs.
      en: Fit an island, bollards or wheel stops.
  user_instructions_posted:
    of: [dispenser]
    type: boolean
    label: {fr: Consignes à l'usager, en: Instructions to users}
    question:
      fr: L'appareil affiche-t-il l'interdiction de fumer, de téléphoner et d'apporter du feu, et l'arrêt du moteur ?
      en: Does it show the bans on smoking, phones and naked flames, and the duty to stop the engine?
    if_no:
      fr: Les consignes à l'usager manquent sur l'appareil ou sont incomplètes.
      en: The instructions to users are missing from the dispenser or incomplete.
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
    if_no:
      fr: L'habillage de la partie hydraulique n'est pas de classe A1.
      en: The casing of the hydraulic part is not class A1.
  casing_ventilated:
    of: [dispenser]
    type: boolean
    label: {fr: Carrosserie ventilée, en: Casing ventilated}
    question: {fr: "L'intérieur de la carrosserie est-il ventilé ?", en: "Is the inside of the casing ventilated?"}
    if_no: {fr: L'intérieur de la carrosserie n'est pas ventilé., en: The inside of the casing is not ventilated.}
  electrics_separated:
    of: [dispenser]
    type: boolean
    label: {fr: Compartiment électrique séparé, en: Separate electrical compartment}
    question:
      fr: Une cloison étanche ou un espace ventilé isole-t-il le compartiment électrique ?
      en: Does a vapour-tight partition or a ventilated gap isolate the electrical compartment?
    if_no:
      fr: Le compartiment électrique n'est pas isolé des vapeurs.
      en: The electrical compartment is not shut off from vapour.
  anti_siphon:
    of: [dispenser]
    type: boolean
    label: {fr: Dispositif anti-siphonnage, en: Anti-siphon device}
    question: {fr: "Tout siphonnage est-il empêché ?", en: "Is all siphoning prevented?"}
    if_no: {fr: Rien n'empêche le siphonnage., en: Nothing prevents siphoning.}
  drips_contained:
    of: [dispenser]
    type: boolean
    label: {fr: Égouttures retenues, en: Drips contained}
    question:
      fr: Les égouttures sous l'appareil sont-elles retenues ?
      en: Are drips under the dispenser contained?
    if_no: {fr: Les égouttures ne sont pas retenues sous l'appareil., en: Drips are not caught under the dispenser.}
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
    if_no:
      fr: L'arrivée de produit ne se coupe pas seule en cas d'incendie ou de renversement.
      en: The supply does not shut off by itself in a fire or if the dispenser is knocked over.
  delivery_limit:
    of: [dispenser]
    type: quantity
    unit: L
    range: ["> 0 L", 100000 L]
    usual: [10 L, 5000 L]
    label: {fr: Volume maximal par opération, en: Maximum volume per sale}
    question:
      fr: Quel volume délivre-t-il au plus par opération, sans surveillance ?
      en: What volume does it deliver at most per sale, when unattended?
    says:
      fr: L'appareil délivre jusqu'à {value} par opération
      en: The dispenser delivers up to {value} a sale
  hose_manufacture_date:
    of: [dispenser]
    type: date
    label: {fr: Date de fabrication du flexible, en: Date the hose was made}
    question:
      fr: Quelle date de fabrication porte son flexible le plus ancien ?
      en: What date of manufacture does its oldest hose bear?
    says:
      fr: La fabrication du flexible le plus ancien date du {value}
      en: The oldest hose was made on {value}
    fix: {fr: Remplacer les flexibles trop anciens., en: Replace the hoses that are too old.}
  hoses_in_good_condition:
    of: [dispenser]
    type: boolean
    label: {fr: Flexibles en bon état, en: Hoses in good condition}
    question:
      fr: Ses flexibles sont-ils en bon état, sans craquelure ni usure ?
      en: Are its hoses in good condition, free of cracks and wear?
    if_no: {fr: Des flexibles sont usés ou craquelés., en: Some hoses are worn or cracked.}
    fix: {fr: Remplacer les flexibles dégradés., en: Replace the damaged hoses.}
  hoses_to_standard:
    of: [dispenser]
    type: boolean
    label: {fr: Flexibles normalisés, en: Hoses to standard}
    question:
      fr: Ses flexibles sont-ils marqués NF EN 1360 (ou de la norme aviation) ?
      en: Are its hoses marked NF EN 1360 (or with the aviation standard)?
    if_no: {fr: Des flexibles ne portent pas le marquage de la norme., en: Some hoses lack the standard's marking.}
    fix: {fr: Monter des flexibles normalisés., en: Fit hoses to the standard.}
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
    if_yes: {fr: Un flexible traîne ou frotte au sol., en: A hose trails or rubs on the ground.}
  hose_records_kept:
    of: [dispenser]
    type: boolean
    label: {fr: Rapports d'entretien des flexibles, en: Hose maintenance reports}
    question:
      fr: Les rapports d'entretien et de vérification des flexibles sont-ils disponibles ?
      en: Are the hose maintenance and inspection reports available?
    if_no:
      fr: Les rapports d'entretien des flexibles ne sont pas présentés.
      en: The hoses' maintenance reports are not available.
    fix: {fr: Conserver les rapports d'entretien des flexibles., en: Keep the hoses' maintenance reports.}
  breakaway_coupling:
    of: [dispenser]
    type: boolean
    label: {fr: Raccord cassant, en: Breakaway coupling}
    question:
      fr: Les flexibles ont-ils un dispositif anti-arrachement ?
      en: Do the hoses have a breakaway coupling?
    if_no: {fr: Les flexibles n'ont pas de raccord cassant., en: The hoses have no breakaway coupling.}
  nozzle_hold_to_run:
    of: [dispenser]
    type: boolean
    label: {fr: Robinet à action maintenue, en: Hold-to-run nozzle}
    question:
      fr: Faut-il une action manuelle pour ouvrir le robinet et le maintenir ouvert ?
      en: Does it take a hand to open the nozzle and to keep it open?
    if_no: {fr: Le robinet peut rester ouvert sans action de la main., en: The nozzle can stay open without being held.}
  nozzle_auto_shutoff:
    of: [dispenser]
    type: boolean
    label: {fr: Arrêt automatique du remplissage, en: Automatic shut-off}
    question:
      fr: Le remplissage s'arrête-t-il seul quand le réservoir du véhicule est plein ?
      en: Does filling stop by itself when the vehicle's tank is full?
    if_no:
      fr: Le remplissage ne s'arrête pas seul quand le réservoir est plein.
      en: Filling does not stop by itself when the tank is full.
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
    if_no:
      fr: Des matériaux ne conviennent pas aux carburants éthanolés.
      en: Some materials do not suit ethanol blends.
  bare_metals_touch_ethanol:
    of: [filling_station]
    type: boolean
    label: {fr: "Zinc, laiton ou cuivre brut enterré", en: "Bare zinc, brass or copper underground"}
    question:
      fr: Du zinc, du laiton ou du cuivre brut touche-t-il l'E10 ou le superéthanol liquide dans les parties enterrées ?
      en: Does bare zinc, brass or copper touch liquid E10 or E85 in the buried parts?
    if_yes:
      fr: Du zinc, du laiton ou du cuivre brut enterré est au contact d'un carburant éthanolé.
      en: Bare zinc, brass or copper touches an ethanol blend underground.
  flame_arresters:
    of: [filling_station]
    type: boolean
    label: {fr: Arrête-flammes, en: Flame arresters}
    question:
      fr: Des arrête-flammes, vus ou justifiés, équipent-ils tous les points où une explosion gagnerait les réservoirs ?
      en: Are there flame arresters, seen or documented, wherever an explosion could reach the tanks?
    if_no:
      fr: Des arrête-flammes manquent sur le circuit du superéthanol, ou leur présence n'est pas justifiée.
      en: Flame arresters are missing from the E85 circuit, or nothing shows that they are there.
  flame_arrester_certificate:
    of: [filling_station]
    type: boolean
    label: {fr: Justificatif des arrête-flammes, en: Flame arrester certificate}
    question:
      fr: Un justificatif atteste-t-il la conformité des arrête-flammes à la norme NF EN 12874 ou équivalente ?
      en: Does a certificate show that the flame arresters meet NF EN 12874 or an equivalent?
    if_no:
      fr: La conformité des arrête-flammes n'est pas justifiée.
      en: Nothing shows that the flame arresters meet the standard.
  annual_e85_volume:
    of: [filling_station]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [0 m3, 20000 m3]
    label: {fr: Volume annuel de superéthanol, en: Annual E85 volume}
    question:
      fr: Quel volume de superéthanol la station distribue-t-elle par an, en plus de l'essence ?
      en: What volume of E85 does the station dispense a year, besides petrol?
    help: {fr: Indiquer 0 m³ si elle n'en distribue pas., en: Enter 0 m³ if it dispenses none.}
  unloading_vapour_recovery:
    of: [filling_station]
    type: boolean
    label: {fr: Récupération des vapeurs au dépotage, en: Vapour recovery on unloading}
    question:
      fr: Une bouche permet-elle de renvoyer les vapeurs d'essence à la citerne de livraison ?
      en: Is there a connection that returns petrol vapour to the delivery tanker?
    if_no:
      fr: Les vapeurs d'essence ne sont pas renvoyées à la citerne au dépotage.
      en: Petrol vapour is not returned to the tanker on unloading.
    fix: {fr: Poser la bouche de récupération des vapeurs., en: Fit the vapour recovery connection.}
  petrol_vents_held_shut:
    of: [filling_station]
    type: boolean
    label: {fr: Évents d'essence obturés au dépotage, en: Petrol vents held shut on unloading}
    question:
      fr: Un dispositif empêche-t-il les vapeurs d'essence de sortir par les évents au dépotage ?
      en: Does a device keep petrol vapour from leaving by the vents during unloading?
    if_no:
      fr: Les vapeurs d'essence sortent par les évents au dépotage.
      en: Petrol vapour leaves by the vents on unloading.
    fix: {fr: Poser des clapets sur les évents d'essence., en: Fit valves on the petrol vents.}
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
    if_no:
      fr: Des postes d'essence ne récupèrent pas les vapeurs au ravitaillement.
      en: Some petrol points do not recover vapour on refuelling.
  vapour_recovery_closed_loop:
    of: [filling_station]
    type: boolean
    label: {fr: Régulation en boucle fermée, en: Closed-loop control}
    question:
      fr: La récupération des vapeurs a-t-elle une régulation électronique en boucle fermée ?
      en: Does vapour recovery have electronic closed-loop control?
    if_no:
      fr: La récupération des vapeurs n'est pas régulée en boucle fermée.
      en: Vapour recovery is not under closed-loop control.
  last_vapour_recovery_check:
    of: [filling_station]
    type: date
    record: true
    label: {fr: Dernier contrôle de la récupération des vapeurs, en: Last vapour recovery check}
    question:
      fr: De quand date le dernier certificat de contrôle de la récupération des vapeurs ?
      en: What is the date of the last vapour recovery certificate?
    says:
      fr: Le dernier contrôle de la récupération des vapeurs date du {value}
      en: Vapour recovery was last checked on {value}
    if_no:
      fr: Aucun certificat de contrôle de la récupération des vapeurs n'est présenté.
      en: No certificate of a vapour recovery check is available.
  forecourt_separator:
    of: [filling_station]
    type: boolean
    label: {fr: Décanteur-séparateur, en: Oil separator}
    question:
      fr: Un décanteur-séparateur à obturation automatique traite-t-il les eaux des aires ?
      en: Does an oil separator with automatic closure treat the water from the forecourt?
    if_no:
      fr: Aucun décanteur-séparateur à obturation automatique ne traite les eaux des aires.
      en: No oil separator with automatic closure treats the areas' water.
  last_separator_cleaning:
    of: [filling_station]
    type: date
    record: true
    label: {fr: Dernier nettoyage du séparateur, en: Last cleaning of the separator}
    question:
      fr: De quand date la dernière fiche de nettoyage du décanteur-séparateur ?
      en: What is the date of the separator's last cleaning record?
    says:
      fr: Le dernier nettoyage du séparateur date du {value}
      en: The separator was last cleaned on {value}
    if_no: {fr: Aucun nettoyage du séparateur n'est justifié., en: No cleaning of the separator is on record.}
    fix: {fr: Faire nettoyer le séparateur et garder la fiche., en: Have the separator cleaned and keep the record.}
  separator_certificate:
    of: [filling_station]
    type: boolean
    label: {fr: Attestation du séparateur, en: Separator certificate}
    question:
      fr: L'attestation de conformité du décanteur-séparateur est-elle disponible ?
      en: Is the separator's certificate of conformity available?
    if_no:
      fr: L'attestation de conformité du séparateur n'est pas présentée.
      en: The separator's certificate of conformity is not available.
    fix: {fr: Obtenir l'attestation de conformité du séparateur., en: Get the separator's certificate of conformity.}
  serves_boats:
    of: [filling_station]
    type: boolean
    label: {fr: Ravitaillement de bateaux, en: Serves boats}
    question: {fr: "L'installation ravitaille-t-elle des bateaux ?", en: "Does the installation refuel boats?"}
  waste_records_kept:
    of: [filling_station]
    type: boolean
    label: {fr: Registre et bordereaux de déchets, en: Waste register and notes}
    question:
      fr: Le registre des déchets et les bordereaux de suivi sont-ils disponibles ?
      en: Are the waste register and the consignment notes available?
    if_no:
      fr: Le registre des déchets ou les bordereaux de suivi ne sont pas présentés.
      en: The waste register or the consignment notes are not available.
