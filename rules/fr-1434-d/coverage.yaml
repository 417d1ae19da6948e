# The order of 19 December 2008, clause by clause. Numbers are those of annex I.
- clause: "art. 1 à 10"
  about:
    fr: Objet, dates d'application, abrogations
    en: Purpose, dates, repeals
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
- clause: "1.4"
  about: {fr: Dossier installation classée, en: The file}
  status: checked
  rules: [declaration-receipt, general-requirements, plans, prefectoral-orders, declared-flow]
- clause: "1.5"
  about: {fr: Déclaration d'accident, en: Accident reports}
  status: checked
  rules: [incidents-reported, accident-register]
- clause: "1.3, 1.6, 1.7"
  about:
    fr: Contenu de la déclaration, changement d'exploitant, cessation
    en: Content of the declaration, change of operator, closure
  status: not_covered
  reason: {fr: Démarches ponctuelles auprès du préfet., en: One-off notices to the prefect.}
- clause: "2.1.a"
  about: {fr: Installations sous immeuble ou en sous-sol, en: Installations under buildings or below ground}
  status: checked
  rules: [fill-point-outdoors, siting-review]
- clause: "2.1.b"
  about: {fr: Distances d'éloignement, en: Separation distances}
  status: checked
  rules: [third-party-distance, public-building-distance, shop-distance, boundary-distance, fire-wall-certificate]
- clause: "2.1.b (suite)"
  about:
    fr: Aire de dépotage, ERP de 5e catégorie
    en: Unloading area, public buildings of category 5
  status: not_covered
  reason:
    fr: Seules les distances des postes décrits sont mesurées.
    en: Only the distances of the bays described are measured.
- clause: "2.1.c"
  about: {fr: Bouteilles de gaz, en: Gas cylinders}
  status: checked
  rules: [cylinder-distance]
- clause: "2.1.d"
  about: {fr: Évents, en: Vents}
  status: checked
  rules: [vent-distance]
- clause: "2.2, 2.4, 2.6"
  about:
    fr: Paysage, comportement au feu, ventilation
    en: Landscape, fire behaviour, ventilation
  status: out_of_scope
  reason:
    fr: Une installation abritée est renvoyée à l'appréciation, sous le point 2.1.a.
    en: An installation under cover is referred to a person, under point 2.1.a.
- clause: "2.5"
  about: {fr: Accessibilité, en: Access}
  status: checked
  rules: [fire-engine-access]
- clause: "2.7"
  about: {fr: Installations électriques, en: Electrical installations}
  status: checked
  rules: [electrical-checks, general-cutoff, cutoff-test, cutoff-position, alarm-relay, atex-equipment,
    cable-protection]
- clause: "2.8"
  about: {fr: Mise à la terre, en: Earthing}
  status: checked
  rules: [earthing, earth-resistance]
- clause: "2.9"
  about: {fr: Rétention des aires, en: Spill retention}
  status: checked
  rules: [floor-sealed, spill-collection]
- clause: "2.12"
  about: {fr: Implantation des appareils, en: Siting of the loading units}
  status: checked
  rules: [forward-exit, dispenser-protection]
- clause: "3.1"
  about: {fr: Surveillance, en: Supervision}
  status: checked
  rules: [supervisor]
- clause: "3.2"
  about: {fr: Utilisation des appareils, en: Use of the equipment}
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
  about: {fr: Moyens de secours, en: Fire fighting}
  status: checked
  rules: [fire-alarm, island-alarms, safety-reminder, island-extinguishers, absorbent, room-extinguishers, fire-blanket,
    indoor-fire-means, ethanol-agents, automatic-extinguishing, extinguishing-manual-control, fire-equipment-check,
    vehicle-evacuation]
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
  about: {fr: Plan de prévention, en: Prevention plan}
  status: checked
  rules: [work-permits]
- clause: "4.7"
  about: {fr: Consignes de sécurité, en: Safety instructions}
  status: checked
  rules: [safety-instructions, safety-instructions-posted, staff-informed, staff-training]
- clause: "4.8"
  about: {fr: Consignes d'exploitation, en: Operating instructions}
  status: checked
  rules: [operating-instructions, unloading-procedure]
- clause: "4.9.1"
  about: {fr: Accès, en: Access}
  status: checked
  rules: [fence]
- clause: "4.9.2"
  about: {fr: Construction des appareils de distribution, en: Construction of dispensers}
  status: not_covered
  reason:
    fr: Un poste de chargement n'est pas décrit comme un appareil de distribution.
    en: A loading bay is not described as a dispenser.
- clause: "4.9.3"
  about: {fr: Flexibles, en: Hoses}
  status: checked
  rules: [hose-condition, hose-off-ground, hose-standard]
- clause: "4.9.4"
  about: {fr: Dispositifs de sécurité, en: Safety devices}
  status: checked
  rules: [loading-controls, tanker-earthing, emergency-stop, call-point, control-desk, flame-arresters,
    flame-arrester-certificate]
- clause: "4.9.4 (suite)"
  about: {fr: Report de l'état des appareils, en: Relaying of the units' state}
  status: not_covered
  subject: fuel_depot
  when: unattended
  reason: {fr: Cet alinéa n'est pas encodé., en: This paragraph is not encoded.}
- clause: "4.10.1"
  about: {fr: Stockages aériens, en: Storage above ground}
  status: checked
  rules: [no-mobile-tanks, bund-volume, bund-condition, level-gauge]
- clause: "4.10.1.a (suite)"
  about: {fr: Rétention des fûts et produits incompatibles, en: Bunds for drums and incompatible products}
  status: not_covered
  reason:
    fr: Seule la rétention des réservoirs fixes de carburant est contrôlée au titre de cet arrêté.
    en: Only the bunds of fixed fuel tanks are checked under this order.
- clause: "4.10.1.b, 4.10.2"
  about: {fr: Tuyauteries et stockages enterrés, en: Pipes and buried storage}
  status: not_covered
  reason:
    fr: Non contrôlés au titre de cet arrêté ; ceux d'un stockage classé le sont sous sa propre rubrique.
    en: Not checked under this order; classified storage is checked under its own rubric.
- clause: "5.3"
  about: {fr: Réseau de collecte, en: Drainage}
  status: checked
  rules: [drainage, drain-distance, sampling-point]
- clause: "5.5"
  about: {fr: Valeurs limites de rejet, en: Discharge limits}
  status: checked
  rules: [discharge-ph, discharge-hydrocarbons]
- clause: "5.5 (suite)"
  about:
    fr: Rejets non analysés, phénols, valeurs instantanées
    en: Discharges not analysed, phenols, instant values
  status: not_covered
  reason:
    fr: Seule une analyse saisie est comparée, en moyenne quotidienne.
    en: Only an analysis that is entered is compared, as a daily mean.
- clause: "5.9"
  about: {fr: Surveillance des rejets, en: Monitoring of discharges}
  status: checked
  rules: [separator-monitoring]
- clause: "5.10"
  about: {fr: Décanteur-séparateur, en: Oil separator}
  status: checked
  rules: [separator, separator-cleaning, separator-closure, separator-size]
- clause: "5.1, 5.2, 5.6, 5.7"
  about: {fr: Prélèvements et pollutions accidentelles, en: Water use and accidental pollution}
  status: not_covered
  reason: {fr: Sans point de contrôle., en: No check point.}
- clause: "6"
  about: {fr: Vapeurs et odeurs, en: Vapour and odours}
  status: not_covered
  reason:
    fr: La récupération des vapeurs y vise les stations-service, qui relèvent de la rubrique 1435.
    en: Its vapour recovery is meant for filling stations, which come under rubric 1435.
- clause: "7.2"
  about: {fr: Suivi des déchets, en: Waste records}
  status: checked
  rules: [waste-records]
- clause: "7 (suite), 8"
  about:
    fr: Déchets, bruit et vibrations
    en: Waste, noise and vibration
  status: not_covered
  reason: {fr: Sans point de contrôle., en: No check point.}
- clause: "1.8, 9, annexes II à IV"
  about:
    fr: Définitions, remise en état, annexes
    en: Definitions, site restoration, annexes
  status: out_of_scope
  reason:
    fr: L'annexe IV est reprise dans le calendrier ; le reste ne porte pas sur l'exploitation.
    en: Annex IV is carried by the calendar; the rest does not bear on operation.
