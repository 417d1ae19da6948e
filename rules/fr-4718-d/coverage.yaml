# The order of 23 August 2005, clause by clause. Numbers are those of annex I.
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
  rules: [declaration-receipt, general-requirements, plans, prefectoral-orders, declared-quantity, maintenance-file]
- clause: "1.4 (suite)"
  about: {fr: "Pièces du dossier sur l'eau, les déchets et le bruit", en: "Papers on water, waste and noise"}
  status: not_covered
  reason: {fr: "Elles relèvent des chapitres 5 à 8, non encodés.", en: "They belong to chapters 5 to 8, not encoded."}
- clause: "1.4 (plafond)"
  about: {fr: Plafond du régime de la déclaration, en: Ceiling of the declaration regime}
  status: out_of_scope
  reason:
    fr: Point de contrôle porté par fr-nomenclature, qui s'applique encore une fois le plafond dépassé.
    en: This check point is in fr-nomenclature, which still runs once the ceiling is passed.
- clause: "1.5"
  about: {fr: Déclaration d'accident, en: Accident reports}
  status: checked
  rules: [incidents-reported]
- clause: "1.6"
  about: {fr: Changement d'exploitant, en: Change of operator}
  status: not_covered
  reason: {fr: Démarche ponctuelle auprès du préfet., en: A one-off notice to the prefect.}
- clause: "1.7"
  about: {fr: Cessation d'activité, en: Closure}
  status: not_covered
  reason: {fr: Démarche ponctuelle auprès du préfet., en: A one-off notice to the prefect.}
- clause: "1.8"
  about: {fr: Autres réglementations, en: Other regulations}
  status: out_of_scope
  reason:
    fr: Le suivi des équipements sous pression relève du référentiel fr-esp-2017.
    en: Pressure equipment is checked by the pack fr-esp-2017.
- clause: "2.1.1"
  about: {fr: Implantation des récipients transportables, en: Siting of transportable receptacles}
  status: not_covered
  subject: site
  when: cylinders_classified
  reason:
    fr: Les récipients transportables ne sont pas contrôlés ; un avis bloquant le signale.
    en: Transportable receptacles are not checked; a blocking notice says so.
- clause: "2.1.2.a"
  about: {fr: Distance aux limites du site, en: Distance to the site boundary}
  status: checked
  rules: [boundary-distance, declared-boundary-distance]
- clause: "2.1.2.b"
  about: {fr: Tableau des distances, en: Table of distances}
  status: checked
  rules: [traffic-route-distance, sensitive-building-distance, other-public-building-distance, site-openings-distance,
    fuel-dispenser-distance, lpg-dispenser-distance, combustible-store-distance, fuel-tank-openings-distance,
    surface-fuel-tank-distance, buried-fuel-tank-distance]
- clause: "2.1.2.c"
  about: {fr: Réductions des distances, en: Reductions of the distances}
  status: out_of_scope
  reason:
    fr: Appliquées dans les règles des points 2.1.2.a et 2.1.2.b.
    en: Applied within the rules of points 2.1.2.a and 2.1.2.b.
- clause: "2.2"
  about: {fr: Intégration dans le paysage, en: Landscape}
  status: out_of_scope
  reason:
    fr: Esthétique ; la propreté est contrôlée au point 3.4.
    en: Appearance; cleanliness is checked under point 3.4.
- clause: "2.3"
  about: {fr: Tiers et sous-sol, en: Third parties and basements}
  status: checked
  rules: [not-in-basement, no-third-parties-above]
- clause: "2.5"
  about: {fr: Accessibilité, en: Access}
  status: checked
  rules: [fire-engine-access, gate-opening]
- clause: "2.6"
  about: {fr: Ventilation, en: Ventilation}
  status: checked
  rules: [ventilation]
- clause: "2.7"
  about: {fr: Installations électriques, en: Electrical installations}
  status: out_of_scope
  reason:
    fr: Renvoi au code du travail ; le rapport de vérification est contrôlé au point 3.6.
    en: Refers to the Labour Code; the inspection report is checked under point 3.6.
- clause: "2.8"
  about: {fr: Mise à la terre, en: Earthing}
  status: checked
  rules: [earthing, tank-earthing]
- clause: "2.11"
  about: {fr: Isolement du réseau de collecte, en: Drain shut-off}
  status: checked
  rules: [drain-shutoff]
- clause: "2.12.A"
  about: {fr: Aménagement des récipients transportables, en: Layout of transportable receptacles}
  status: not_covered
  subject: site
  when: cylinders_classified
  reason:
    fr: Les récipients transportables ne sont pas contrôlés ; un avis bloquant le signale.
    en: Transportable receptacles are not checked; a blocking notice says so.
- clause: "2.12.B"
  about: {fr: Réservoirs aériens, en: Tanks above ground}
  status: checked
  rules: [clearances, tank-spacing, valves-workable, supports, corrosion-protection, gas-phase-connections]
- clause: "2.12.C"
  about: {fr: Réservoirs enterrés ou sous talus, en: Buried or mounded tanks}
  status: checked
  rules: [burial, buried-clearances, not-under-passage, no-vehicles-over, no-loads-over]
- clause: "2.13.A"
  about: {fr: Pompes, en: Pumps}
  status: checked
  rules: [pump-pit, pump-pit-vapours, pump-detector-check, pump-access]
- clause: "2.13.B"
  about: {fr: Vaporiseurs, en: Vaporisers}
  status: checked
  rules: [vaporiser-control, vaporiser-access, vaporiser-relief]
- clause: "3.1"
  about: {fr: Surveillance, en: Supervision}
  status: checked
  rules: [supervisor]
- clause: "2.5 (suite), 3.1.II, 3.2.II"
  about:
    fr: Ouverture aux secours, gardiennage et clôture des dépôts de récipients transportables
    en: Opening to the fire service, guarding and fencing of stores of transportable receptacles
  status: not_covered
  subject: site
  when: cylinders_classified
  reason:
    fr: Les récipients transportables ne sont pas contrôlés ; un avis bloquant le signale.
    en: Transportable receptacles are not checked; a blocking notice says so.
- clause: "3.2"
  about: {fr: Contrôle de l'accès, en: Access control}
  status: checked
  rules: [access-control, fence, fittings-protected]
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
  rules: [stock-register, storage-plan, other-materials]
- clause: "3.6"
  about: {fr: Vérification électrique, en: Electrical inspection}
  status: checked
  rules: [electrical-checks, electrical-check-date, electrical-check-extent]
- clause: "4.2.A"
  about: {fr: Alerte et aires de stationnement, en: Alert and parking areas}
  status: checked
  rules: [emergency-call, parking-extinguishing]
- clause: "4.2.B"
  about: {fr: Moyens de secours des récipients transportables, en: Fire fighting for transportable receptacles}
  status: not_covered
  subject: site
  when: cylinders_classified
  reason:
    fr: Les récipients transportables ne sont pas contrôlés ; un avis bloquant le signale.
    en: Transportable receptacles are not checked; a blocking notice says so.
- clause: "4.2.C"
  about: {fr: Moyens de secours des réservoirs aériens, en: Fire fighting for tanks above ground}
  status: checked
  rules: [extinguishers, water-supply, water-flow, tank-cooling, spray-performance]
- clause: "4.2.D"
  about:
    fr: Moyens de secours des réservoirs enterrés, vérification
    en: Fire fighting for buried tanks, yearly check
  status: checked
  rules: [buried-extinguishers, fire-equipment-check]
- clause: "4.3"
  about: {fr: Localisation des risques, en: Hazard zones}
  status: checked
  rules: [hazard-zone-plan, hazard-zone-signs]
- clause: "4.4"
  about: {fr: Matériel électrique de sécurité, en: Electrical equipment in hazard zones}
  status: checked
  rules: [atex-equipment, cable-protection]
- clause: "4.5"
  about: {fr: Interdiction des feux, en: Ban on naked flames}
  status: checked
  rules: [fire-ban, vehicle-instruction, room-heating]
- clause: "4.6"
  about: {fr: Permis de feu, en: Hot-work permit}
  status: checked
  rules: [work-permits]
- clause: "4.7"
  about: {fr: Consignes de sécurité, en: Safety instructions}
  status: checked
  rules: [safety-instructions, drain-instruction, safety-instructions-posted, staff-informed]
- clause: "4.8"
  about: {fr: Consignes d'exploitation, en: Operating instructions}
  status: checked
  rules: [operating-instructions, special-instructions]
- clause: "4.9"
  about: {fr: Dispositifs de sécurité, en: Safety devices}
  status: checked
  rules: [overfill-prevention, emergency-stop, fail-safe-valves, isolation-valves, relief-outlets, remote-fill-point]
- clause: "4.10"
  about: {fr: Ravitaillement, en: Deliveries}
  status: checked
  rules: [tanker-distance, fill-level, delivery-equipment]
- clause: "4.11"
  about: {fr: Chargement des récipients transportables, en: Loading of transportable receptacles}
  status: not_covered
  subject: site
  when: cylinders_classified
  reason:
    fr: Les récipients transportables ne sont pas contrôlés ; un avis bloquant le signale.
    en: Transportable receptacles are not checked; a blocking notice says so.
- clause: "2.12.B, 4.2.C, 4.9 (GNL)"
  about: {fr: Gaz naturel liquéfié et réservoirs cryogéniques, en: Liquefied natural gas and cryogenic tanks}
  status: not_covered
  reason:
    fr: Seuls le propane, le butane et leurs mélanges sous pression sont décrits.
    en: Only propane, butane and their mixtures under pressure are described.
- clause: "2.4, 2.9, 2.10, 3.7, 4.1, 6, annexes II à V"
  about: {fr: Points sans contenu, en: Empty points}
  status: out_of_scope
  reason: {fr: Numéros vides ou supprimés., en: Empty or deleted numbers.}
- clause: "5"
  about: {fr: Eau, en: Water}
  status: not_covered
  reason: {fr: "Prélèvements et rejets, sans point de contrôle.", en: "Water use and discharges, with no check point."}
- clause: "7"
  about: {fr: Déchets, en: Waste}
  status: not_covered
  reason: {fr: "Gestion des déchets, sans point de contrôle.", en: "Waste management, with no check point."}
- clause: "8"
  about: {fr: Bruit, en: Noise}
  status: not_covered
  reason: {fr: "Nuisances, sans point de contrôle.", en: "Nuisance, with no check point."}
- clause: "9"
  about: {fr: Remise en état, en: Site restoration}
  status: out_of_scope
  reason: {fr: Ne vise qu'un stockage arrêté., en: Concerns only a closed storage.}
- clause: "annexe VI"
  about: {fr: Installations existantes, en: Existing installations}
  status: out_of_scope
  reason: {fr: Reprise dans le calendrier., en: Carried by the calendar.}
