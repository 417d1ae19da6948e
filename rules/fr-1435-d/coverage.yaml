# The order of 15 April 2010 (declaration), clause by clause. Numbers are those of annex I.
- clause: "art. 1 à 4"
  about: {fr: "Objet, dates d'application, adaptations", en: "Purpose, dates, adaptations"}
  status: out_of_scope
  reason:
    fr: Repris dans le champ et le calendrier ; une adaptation préfectorale se saisit comme dérogation.
    en: Carried by the scope and the calendar; a prefectoral adaptation is entered as a waiver.
- clause: "1.1.1"
  about: {fr: Conformité à la déclaration, en: Conformity with the declaration}
  status: checked
  rules: [matches-declaration]
- clause: "1.1.2"
  about: {fr: Contrôle périodique, en: Periodic inspection}
  status: checked
  rules: [periodic-inspection, inspection-reports, corrective-actions, compliance-schedule, follow-up-inspection,
    major-findings-cleared]
- clause: "1.2"
  about: {fr: Modifications, en: Changes}
  status: checked
  rules: [changes-notified]
- clause: "1.3"
  about: {fr: Contenu de la déclaration, en: Content of the declaration}
  status: out_of_scope
  reason:
    fr: Porte sur les rejets et les déchets décrits au dossier.
    en: Concerns the discharges and waste described in the file.
- clause: "1.4"
  about: {fr: Dossier installation classée, en: The file}
  status: checked
  rules: [declaration-receipt, plans, prefectoral-orders]
- clause: "1.4 (plafond)"
  about: {fr: Plafond du régime de la déclaration, en: Ceiling of the declaration regime}
  status: out_of_scope
  reason:
    fr: Point de contrôle porté par fr-nomenclature, qui s'applique encore une fois le plafond dépassé.
    en: This check point is in fr-nomenclature, which still runs once the ceiling is passed.
- clause: "1.5"
  about: {fr: Déclaration d'accident, en: Accident reports}
  status: checked
  rules: [incidents-reported, accident-register]
- clause: "1.6"
  about: {fr: Changement d'exploitant, en: Change of operator}
  status: not_covered
  reason: {fr: Démarche ponctuelle auprès du préfet., en: A one-off notice to the prefect.}
- clause: "1.7"
  about: {fr: Cessation d'activité, en: Closure}
  status: not_covered
  reason: {fr: Démarche ponctuelle auprès du préfet., en: A one-off notice to the prefect.}
- clause: "1.8"
  about: {fr: Définitions, en: Definitions}
  status: out_of_scope
  reason: {fr: Reprises dans les questions et les tables., en: Carried by the questions and the tables.}
- clause: "2.1.A"
  about: {fr: Stations sous immeuble ou en sous-sol, en: Stations under buildings or below ground}
  status: checked
  rules: [not-under-building, fill-point-outdoors, vapour-detection, vapour-interlocks, indoor-vapour-recovery]
- clause: "2.1.B"
  about: {fr: Distances d'éloignement, en: Separation distances}
  status: checked
  rules: [dispenser-distance, dispenser-public-building-distance, unloading-distance,
    unloading-public-building-distance, unloading-shop-distance, unloading-small-public-building-distance,
    unloading-boundary-distance, shop-distance, small-public-building-distance, boundary-distance,
    former-permit-distances, fire-wall-certificate, unloading-fire-wall-certificate, wall-upper-floors]
- clause: "2.1.C"
  about: {fr: Bouteilles de gaz, en: Gas cylinders}
  status: checked
  rules: [cylinder-distance]
- clause: "2.1.D"
  about: {fr: Évents, en: Vents}
  status: checked
  rules: [vent-distance]
- clause: "2.2"
  about: {fr: Intégration dans le paysage, en: Landscape}
  status: out_of_scope
  reason:
    fr: Esthétique ; la propreté est contrôlée au point 3.4.
    en: Appearance; cleanliness is checked under point 3.4.
- clause: "2.4.1"
  about: {fr: Comportement au feu sous immeuble, en: Fire behaviour under a building}
  status: checked
  rules: [fire-detection, exits-under-building, structure-under-building, smoke-vents]
- clause: "2.4.2"
  about: {fr: Local clos, en: Enclosed stations}
  status: checked
  rules: [enclosure]
- clause: "2.5"
  about: {fr: Accessibilité, en: Access}
  status: checked
  rules: [fire-engine-access, ladder-way]
- clause: "2.6"
  about: {fr: Ventilation, en: Ventilation}
  status: checked
  rules: [ventilation]
- clause: "2.7.A"
  about: {fr: Coupure générale, en: General cut-off}
  status: checked
  rules: [electrical-checks, general-cutoff, cutoff-test, cutoff-position, alarm-relay]
- clause: "2.7.B"
  about: {fr: Matériels en zone explosible, en: Equipment in explosive zones}
  status: checked
  rules: [atex-equipment, cable-protection]
- clause: "2.8"
  about: {fr: Mise à la terre, en: Earthing}
  status: checked
  rules: [earthing, earth-resistance]
- clause: "2.9"
  about: {fr: Rétention des aires, en: Spill retention}
  status: checked
  rules: [floor-sealed, spill-collection]
- clause: "2.12"
  about: {fr: Implantation des appareils, en: Siting of dispensers}
  status: checked
  rules: [forward-exit, dispenser-protection]
- clause: "2.3, 2.10, 3.7, 7.5"
  about: {fr: Points sans contenu, en: Empty points}
  status: out_of_scope
  reason: {fr: Numéros vides dans la copie lue., en: Empty numbers in the copy that was read.}
- clause: "3.1"
  about: {fr: Surveillance, en: Supervision}
  status: checked
  rules: [supervisor]
- clause: "3.2"
  about: {fr: Utilisation des appareils, en: Use of dispensers}
  status: checked
  rules: [dispensing-oversight]
- clause: "3.3"
  about: {fr: Connaissance des produits, en: Product knowledge}
  status: checked
  rules: [safety-data-sheets, labelling]
- clause: "3.4"
  about: {fr: Propreté, en: Cleanliness}
  status: checked
  rules: [cleanliness]
- clause: "3.5"
  about: {fr: État des stocks, en: Stock register}
  status: checked
  rules: [stock-register, storage-plan]
- clause: "3.6"
  about: {fr: Vérification électrique, en: Electrical inspection}
  status: checked
  rules: [electrical-check-date, electrical-check-extent]
- clause: "4.1"
  about: {fr: Protection individuelle, en: Personal protection}
  status: checked
  rules: [protective-equipment]
- clause: "4.2"
  about: {fr: Lutte contre l'incendie, en: Fire fighting}
  status: checked
  rules: [hydrants, fire-alarm, island-alarms, safety-reminder, island-extinguishers, absorbent, room-extinguishers,
    fire-blanket, indoor-fire-means, ethanol-agents, automatic-extinguishing, extinguishing-manual-control,
    fire-equipment-check, vehicle-evacuation]
- clause: "4.3"
  about: {fr: Localisation des risques, en: Hazard zones}
  status: checked
  rules: [hazard-zone-plan, hazard-zone-signs]
- clause: "4.4"
  about: {fr: Compatibilité des matériaux, en: Compatibility of materials}
  status: checked
  rules: [ethanol-materials]
- clause: "4.5"
  about: {fr: Interdiction des feux, en: Ban on naked flames}
  status: checked
  rules: [fire-ban, user-instructions]
- clause: "4.6"
  about: {fr: "Plan de prévention, permis de feu", en: "Prevention plan, hot-work permit"}
  status: checked
  rules: [work-permits]
- clause: "4.7.A"
  about: {fr: Consignes de sécurité, en: Safety instructions}
  status: checked
  rules: [safety-instructions, safety-instructions-posted, staff-informed]
- clause: "4.7.B"
  about: {fr: Formation, en: Training}
  status: checked
  rules: [staff-training]
- clause: "4.8"
  about: {fr: Consignes d'exploitation, en: Operating instructions}
  status: checked
  rules: [operating-instructions, unloading-procedure]
- clause: "4.9.1"
  about: {fr: Accès des véhicules d'intervention, en: Access for emergency vehicles}
  status: out_of_scope
  reason:
    fr: Même exigence qu'au point 2.5, où elle est contrôlée.
    en: The same requirement as point 2.5, where it is checked.
- clause: "4.9.2"
  about: {fr: Appareils de distribution, en: Dispensers}
  status: checked
  rules: [banknote-payment, dispenser-construction, drips, impact-valve, delivery-limit]
- clause: "4.9.3"
  about: {fr: Flexibles, en: Hoses}
  status: checked
  rules: [hose-condition, hose-off-ground, hose-standard, breakaway-coupling]
- clause: "4.9.4"
  about: {fr: Dispositifs de sécurité, en: Safety devices}
  status: checked
  rules: [nozzle-hold-to-run, nozzle-shutoff, emergency-stop, call-point, control-desk, flame-arresters,
    flame-arrester-certificate, tanker-earthing]
- clause: "4.9.4 (suite)"
  about: {fr: Commande des appareils pendant les heures surveillées, en: Control of the dispensers in attended hours}
  status: not_covered
  subject: filling_station
  when: unattended
  reason:
    fr: Une station qui fonctionne parfois sans personnel n'est jugée que dans ce mode.
    en: A station that sometimes runs without staff is judged in that mode only.
- clause: "4.10"
  about: {fr: Renvoi aux règles des stockages classés, en: Reference to the rules for classified stores}
  status: not_covered
  reason:
    fr: Ces arrêtés ne sont pas encodés au-delà des points 4.10.1 et 4.10.2.
    en: Those orders are not encoded beyond points 4.10.1 and 4.10.2.
- clause: "4.10.1"
  about: {fr: Stockages aériens, en: Storage above ground}
  status: checked
  rules: [no-mobile-tanks, bund-volume, drum-bund-volume, bund-condition, level-gauge, feed-pipes]
- clause: "4.10.1 (suite)"
  about:
    fr: Lubrifiants, produits incompatibles, rapports d'étanchéité, tranchées
    en: Lubricants, incompatible products, tightness reports, trenches
  status: not_covered
  reason: {fr: Ces alinéas ne sont pas encodés., en: These paragraphs are not encoded.}
  subject: filling_station
  when: drum_volume > no_volume or any(t.placement == "above_ground" for t in inside(fuel_tank))
- clause: "4.10.2"
  about: {fr: Stockages enterrés, en: Buried storage}
  status: checked
  rules: [double-wall, leak-detector, open-vents, separate-vents, pipe-low-point, low-point-log, pipe-tightness,
    tank-fittings, tank-identification, leak-detector-standard, leak-alarms, leak-detector-check, leak-detector-notice,
    leak-alarm-test, single-wall-certificate, single-wall-degassing, single-wall-tightness, single-wall-gauging,
    dry-pit, double-walled-pipes]
- clause: "4.10.2 (suite)"
  about: {fr: Reste de l'arrêté du 18 avril 2008, en: The rest of the order of 18 April 2008}
  status: not_covered
  reason:
    fr: >-
      L'implantation des évents, la pose, la mise à l'arrêt et, hors stockage classé, les distances ne sont pas encodées.
    en: The siting of vents, laying, withdrawal from use and, unless classified, distances are not encoded.
  subject: fuel_tank
  when: placement == "buried"
- clause: "5.1, 5.2, 5.4 à 5.8"
  about: {fr: Prélèvements et rejets d'eau, en: Water use and discharges}
  status: not_covered
  reason:
    fr: Sans point de contrôle ; les points 5.4 à 5.8 manquent dans la copie lue.
    en: No check point; points 5.4 to 5.8 are missing from the copy that was read.
- clause: "5.3"
  about: {fr: Réseau de collecte, en: Drainage}
  status: checked
  rules: [drainage, drain-distance, sampling-point]
- clause: "5.9"
  about: {fr: Surveillance des rejets, en: Monitoring of discharges}
  status: checked
  rules: [separator-monitoring]
- clause: "5.10"
  about: {fr: Décanteur-séparateur, en: Oil separator}
  status: checked
  rules: [separator, separator-cleaning, separator-closure, separator-size]
- clause: "6.1.1"
  about: {fr: Vapeurs au dépotage, en: Vapour on unloading}
  status: checked
  rules: [unloading-vapour-recovery]
- clause: "6.1.2.1"
  about: {fr: Vapeurs au ravitaillement, en: Vapour on refuelling}
  status: checked
  rules: [refuelling-vapour-recovery, vapour-recovery-rate, vapour-petrol-ratio]
- clause: "6.1.2.2"
  about: {fr: Régulation de la récupération, en: Control of recovery}
  status: checked
  rules: [vapour-recovery-control]
- clause: "6.1.2.6"
  about: {fr: Contrôle du système de récupération, en: Check of the recovery system}
  status: checked
  rules: [vapour-recovery-check]
- clause: "6.1.2.7"
  about: {fr: Affichage, en: Signs}
  status: checked
  rules: [vapour-recovery-sign]
- clause: "6.1.2.3 à 6.1.2.5"
  about:
    fr: Tuyauteries, arrête-flammes et conception de la récupération
    en: Pipes, flame arresters and design of vapour recovery
  status: not_covered
  subject: filling_station
  when: refuelling_vapour_recovery
  reason:
    fr: Sans point de contrôle ; relève de l'attestation du système.
    en: No check point; left to the system's certificate.
- clause: "6.2"
  about: {fr: Odeurs, en: Odours}
  status: not_covered
  reason: {fr: Mesure faite sur plainte., en: Measured only after complaints.}
- clause: "7.2"
  about: {fr: Suivi des déchets, en: Waste records}
  status: checked
  rules: [waste-records]
- clause: "7 (suite)"
  about: {fr: Gestion des déchets, en: Waste management}
  status: not_covered
  reason: {fr: Seul le point de contrôle du chapitre est encodé., en: Only the chapter's check point is encoded.}
- clause: "8"
  about: {fr: Bruit et vibrations, en: Noise and vibration}
  status: not_covered
  reason: {fr: "Nuisances, sans point de contrôle.", en: "Nuisance, with no check point."}
- clause: "9"
  about: {fr: Remise en état, en: Site restoration}
  status: out_of_scope
  reason: {fr: Ne vise qu'une station arrêtée., en: Concerns only a closed station.}
- clause: "annexes II et III"
  about: {fr: Essais des systèmes de récupération, en: Tests of recovery systems}
  status: out_of_scope
  reason:
    fr: Méthodes destinées aux laboratoires et aux organismes.
    en: Methods meant for laboratories and inspection bodies.
- clause: "annexe IV"
  about: {fr: Installations existantes, en: Existing stations}
  status: out_of_scope
  reason: {fr: Reprise dans le calendrier., en: Carried by the calendar.}
