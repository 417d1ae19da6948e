# The order of 15 April 2010 (registration), clause by clause. Numbers are those of annex I.
- clause: "art. 1 à 4"
  about:
    fr: Objet, dates d'application, adaptations
    en: Purpose, dates, adaptations
  status: out_of_scope
  reason:
    fr: Repris dans le champ et le calendrier ; un aménagement préfectoral se saisit comme dérogation.
    en: Carried by the scope and the calendar; a prefectoral adaptation is entered as a waiver.
- clause: "1.1"
  about: {fr: Conformité au dossier, en: Conformity with the file}
  status: checked
  rules: [matches-declaration]
- clause: "1.2"
  about: {fr: Dossier installation classée, en: The file}
  status: checked
  rules: [registration-file]
- clause: "1.3, 1.4"
  about: {fr: Poussières et paysage, en: Dust and landscape}
  status: not_covered
  reason:
    fr: Nuisances ; la propreté est contrôlée au point 2.4.3.
    en: Nuisance; cleanliness is checked under point 2.4.3.
- clause: "2.1.A"
  about: {fr: Stations sous immeuble ou en sous-sol, en: Stations under buildings or below ground}
  status: checked
  rules: [not-under-building, fill-point-outdoors, vapour-detection, vapour-interlocks, indoor-vapour-recovery]
- clause: "2.1.B"
  about: {fr: Distances d'éloignement, en: Separation distances}
  status: checked
  rules: [dispenser-distance, dispenser-public-building-distance, unloading-distance,
    unloading-public-building-distance, shop-distance, unloading-shop-distance, boundary-distance,
    unloading-boundary-distance, former-permit-distances]
- clause: "2.1.C"
  about: {fr: Bouteilles de gaz, en: Gas cylinders}
  status: checked
  rules: [cylinder-distance]
- clause: "2.1.D"
  about: {fr: Évents, en: Vents}
  status: checked
  rules: [vent-distance]
- clause: "2.2.1"
  about: {fr: Accessibilité, en: Access}
  status: checked
  rules: [fire-engine-access, ladder-way]
- clause: "2.2.2"
  about: {fr: Construction, en: Construction}
  status: checked
  rules: [fire-detection, exits-under-building, structure-under-building, smoke-vents, enclosure]
- clause: "2.2.3"
  about: {fr: Ventilation, en: Ventilation}
  status: checked
  rules: [ventilation]
- clause: "2.2.4"
  about: {fr: Installations électriques et mise à la terre, en: Electrical installations and earthing}
  status: checked
  rules: [electrical-checks, earthing, general-cutoff, cutoff-test, cutoff-position, earth-resistance, alarm-relay,
    atex-equipment, cable-protection]
- clause: "2.2.5"
  about: {fr: Foudre, en: Lightning}
  status: review
  rules: [lightning]
- clause: "2.2.6"
  about: {fr: Rétention des aires, en: Spill retention}
  status: checked
  rules: [floor-sealed, spill-collection]
- clause: "2.2.7"
  about: {fr: Compatibilité des matériaux, en: Compatibility of materials}
  status: checked
  rules: [ethanol-materials]
- clause: "2.2.8"
  about: {fr: Appareils de distribution, en: Dispensers}
  status: checked
  rules: [forward-exit, dispenser-protection, banknote-payment, dispenser-construction, drips, impact-valve,
    delivery-limit]
- clause: "2.2.9"
  about: {fr: Flexibles, en: Hoses}
  status: checked
  rules: [hose-condition, hose-off-ground, hose-standard, breakaway-coupling]
- clause: "2.2.10"
  about: {fr: Dispositifs de sécurité, en: Safety devices}
  status: checked
  rules: [nozzle-hold-to-run, nozzle-shutoff, emergency-stop, call-point, control-desk, flame-arresters,
    flame-arrester-certificate, tanker-earthing]
- clause: "2.2.11"
  about: {fr: Stockages aériens, en: Storage above ground}
  status: checked
  rules: [no-mobile-tanks, bund-volume, drum-bund-volume, bund-condition, level-gauge, feed-pipes]
- clause: "2.2.11 (suite)"
  about:
    fr: Lubrifiants, produits incompatibles, rapports d'étanchéité, tranchées
    en: Lubricants, incompatible products, tightness reports, trenches
  status: not_covered
  subject: fuel_tank
  when: placement == "above_ground"
  reason: {fr: Ces alinéas ne sont pas encodés., en: These paragraphs are not encoded.}
- clause: "2.2.12"
  about: {fr: Lutte contre l'incendie, en: Fire fighting}
  status: checked
  rules: [hydrants, fire-alarm, island-alarms, safety-reminder, island-extinguishers, absorbent, room-extinguishers,
    fire-blanket, indoor-fire-means, ethanol-agents, automatic-extinguishing, extinguishing-manual-control,
    fire-equipment-check]
- clause: "2.2.12, alinéa 4"
  about: {fr: Éloignement des appareils d'incendie, en: Distance of the hydrants}
  status: not_covered
  subject: filling_station
  when: permit_date >= hydrant_distance_from
  reason:
    fr: Leur distance aux appareils de distribution n'est pas décrite.
    en: Their distance from the dispensers is not described.
- clause: "2.3"
  about:
    fr: Produits, stocks et zones de danger
    en: Products, stocks and hazard zones
  status: checked
  rules: [safety-data-sheets, labelling, stock-register, storage-plan, hazard-zone-plan, hazard-zone-signs]
- clause: "2.4.1"
  about: {fr: Surveillance, en: Supervision}
  status: checked
  rules: [supervisor]
- clause: "2.4.2"
  about: {fr: Utilisation des appareils, en: Use of dispensers}
  status: checked
  rules: [dispensing-oversight]
- clause: "2.4.3"
  about: {fr: Propreté, en: Cleanliness}
  status: checked
  rules: [cleanliness]
- clause: "2.4.4"
  about: {fr: Vérification électrique, en: Electrical inspection}
  status: checked
  rules: [electrical-check-date, electrical-check-extent]
- clause: "2.4.5"
  about: {fr: Interdiction des feux, en: Ban on naked flames}
  status: checked
  rules: [fire-ban, user-instructions]
- clause: "2.4.6"
  about: {fr: Plan de prévention, en: Prevention plan}
  status: checked
  rules: [work-permits]
- clause: "2.4.7"
  about: {fr: Consignes de sécurité, en: Safety instructions}
  status: checked
  rules: [safety-instructions, staff-informed, staff-training]
- clause: "2.4.8"
  about: {fr: Consignes d'exploitation, en: Operating instructions}
  status: checked
  rules: [operating-instructions, unloading-procedure]
- clause: "2.5"
  about: {fr: Décanteur-séparateur, en: Oil separator}
  status: checked
  rules: [separator, separator-cleaning, separator-closure, separator-size]
- clause: "2.5 (rejets)"
  about: {fr: Valeurs limites de rejet, en: Discharge limits}
  status: not_covered
  reason: {fr: Les analyses du rejet ne sont pas décrites., en: Analyses of the discharge are not described.}
- clause: "2.6.2"
  about: {fr: Vapeurs au dépotage, en: Vapour on unloading}
  status: checked
  rules: [unloading-vapour-recovery]
- clause: "2.6.3"
  about: {fr: Vapeurs au ravitaillement, en: Vapour on refuelling}
  status: checked
  rules: [refuelling-vapour-recovery, vapour-recovery-rate, vapour-petrol-ratio, vapour-recovery-control,
    vapour-recovery-check, vapour-recovery-sign]
- clause: "2.6.1, 2.6.3.3 à 2.6.3.5"
  about:
    fr: Percements, tuyauteries et conception de la récupération
    en: Penetrations, pipes and design of vapour recovery
  status: not_covered
  reason: {fr: Relève de l'attestation du système., en: Left to the system's certificate.}
- clause: "2.7 à 2.9, annexe V"
  about:
    fr: Odeurs, déchets, bruit et vibrations
    en: Odours, waste, noise and vibration
  status: not_covered
  reason: {fr: Ces points ne sont pas encodés., en: These points are not encoded.}
- clause: "2.10"
  about: {fr: Remise en état, en: Site restoration}
  status: out_of_scope
  reason: {fr: Ne vise qu'une station arrêtée., en: Concerns only a closed station.}
- clause: "annexes II à IV"
  about: {fr: Installations existantes et méthodes d'essai, en: Existing stations and test methods}
  status: out_of_scope
  reason:
    fr: L'annexe II est reprise dans le calendrier ; les autres s'adressent aux laboratoires.
    en: Annex II is carried by the calendar; the others are meant for laboratories.
