# Numbers alone are points of annex I.
- clause: art. 1
  about: {fr: Champ d'application, en: Scope}
  status: out_of_scope
  reason:
    fr: Appliqué par le classement et par l'exemption des appareils de moins de 1 MW.
    en: Applied through the classification and the exemption of appliances under 1 MW.
- clause: art. 2
  about: {fr: Installations nouvelles et existantes, en: New and existing plants}
  status: out_of_scope
  reason: {fr: Appliqué par le calendrier., en: Applied through the calendar.}
- clause: art. 3
  about: {fr: Adaptation par le préfet, en: Adaptation by the prefect}
  status: out_of_scope
  reason:
    fr: Un aménagement préfectoral se saisit comme une dérogation.
    en: A prefectoral adaptation is entered as a waiver.
- clause: art. 4-6
  about: {fr: "Abrogation, entrée en vigueur, exécution", en: "Repeal, entry into force, execution"}
  status: out_of_scope
  reason: {fr: Ne crée pas d'obligation pour l'exploitant., en: Places no duty on the operator.}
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
  about: {fr: Contenu de la déclaration, en: Content of the declaration}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit sont hors du champ de Rondier.
    en: Emissions, water, waste and noise are outside Rondier's scope.
- clause: "1.3"
  about: {fr: Dossier installations classées, en: Classified installation file}
  status: checked
  rules: [declaration-receipt, general-requirements, prefectoral-orders, plans, declared-input, operating-hours-record,
    under-500-hours, monitoring-records]
- clause: 1.3 plafond
  about: {fr: Puissance sous le plafond de la déclaration, en: Input under the declaration ceiling}
  status: out_of_scope
  reason:
    fr: Vérifié avec le classement, par fr-nomenclature/declaration-ceiling.
    en: Checked with the classification, by fr-nomenclature/declaration-ceiling.
- clause: "1.4"
  about: {fr: Appareils de secours électrique, en: Emergency power appliances}
  status: out_of_scope
  reason: {fr: Allègement appliqué par les règles qu'il vise., en: "A relief, applied by the rules that it concerns."}
- clause: "1.5"
  about: {fr: Zones non interconnectées, en: Non-interconnected zones}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit sont hors du champ de Rondier.
    en: Emissions, water, waste and noise are outside Rondier's scope.
- clause: "1.6"
  about: {fr: Modification d'une installation ancienne, en: Changes to an old plant}
  status: out_of_scope
  reason:
    fr: "Appliqué par le calendrier : remplacer un appareil ne change pas la catégorie de l'installation."
    en: "Applied through the calendar: replacing an appliance does not change the plant's cohort."
- clause: "1.7"
  about: {fr: Petite installation au permis de construire antérieur, en: Small plant with an earlier building permit}
  status: out_of_scope
  reason: {fr: "Appliqué par le calendrier (annexe II, C).", en: "Applied through the calendar (annex II, C)."}
- clause: "2.1"
  about: {fr: Règles d'implantation, en: Siting}
  status: checked
  rules: [boundary-distance, third-party-distance, combustibles-distance, dedicated-room, weather-cover]
- clause: "2.2"
  about: {fr: Intégration dans le paysage, en: Landscape}
  status: out_of_scope
  reason: {fr: "Esthétique du site, sans enjeu de sécurité.", en: "Appearance of the site, with no bearing on safety."}
- clause: "2.3"
  about: {fr: Activités au-dessus de l'installation, en: Activities above the plant}
  status: checked
  rules: [nothing-above]
- clause: "2.4.1"
  about: {fr: Réaction au feu, en: Reaction to fire}
  status: checked
  rules: [fire-reaction, roof]
- clause: "2.4.2"
  about: {fr: Résistance au feu, en: Fire resistance}
  status: checked
  rules: [structure, fire-walls, inner-doors, outer-doors]
- clause: "2.4.3"
  about: {fr: Désenfumage, en: Smoke venting}
  status: checked
  rules: [smoke-vents]
- clause: "2.4.4"
  about: {fr: Explosion, en: Explosion}
  status: checked
  rules: [explosion-relief]
- clause: "2.5"
  about: {fr: Accessibilité, en: Access}
  status: checked
  rules: [fire-service-access, delivery-area, working-space]
- clause: "2.6"
  about: {fr: Ventilation, en: Ventilation}
  status: checked
  rules: [ventilation, permanent-ventilation, vent-outlet]
- clause: "2.7"
  about: {fr: Installations électriques, en: Electrical installations}
  status: checked
  rules: [electrical-checks, electrical-check-date, electrical-check-extent, rooflights, room-heating, power-cutoff]
- clause: "2.8"
  about: {fr: Mise à la terre, en: Earthing}
  status: checked
  rules: [earthing]
- clause: "2.9"
  about: {fr: Rétention des aires et locaux, en: Containment of floors}
  status: checked
  rules: [floor-sealed, spill-collection]
- clause: "2.10"
  about: {fr: Cuvettes de rétention, en: Bunds}
  status: checked
  rules: [bunds, bund-volume, tank-bund-volume, day-tanks, day-tank-size, bund-tightness, bund-drain, incompatible-products,
    underground-tanks, tank-gauges, fill-limiters]
- clause: "2.11"
  about: {fr: Issues, en: Exits}
  status: checked
  rules: [exits]
- clause: "2.12"
  about: {fr: Isolement du réseau de collecte, en: Drain shut-off}
  status: checked
  rules: [drain-shutoff]
- clause: "2.13"
  about: {fr: Alimentation en combustible, en: Fuel supply}
  status: checked
  rules: [fuel-pipe-protection, fuel-pipe-marking, fuel-cutoff, fuel-cutoff-position, fuel-cutoff-access,
    fuel-cutoff-sign, fuel-cutoff-markings, fuel-cutoff-condition, gas-valves, gas-valve-interlocks, gas-chain-test,
    gas-valve-position, preheater-limiter, indoor-pipe-run, quick-shutoff, pipe-isolation]
- clause: "2.14"
  about: {fr: Contrôle de la combustion, en: Combustion control}
  status: checked
  rules: [combustion-controls, flame-supervision]
- clause: "2.15"
  about: {fr: Sas, en: Airlock}
  status: checked
  rules: [airlock]
- clause: "2.16"
  about: {fr: Détection de gaz et d'incendie, en: Gas and fire detection}
  status: checked
  rules: [gas-detection, gas-trip-cuts-power, gas-trip-level, gas-trip-instruction,
    gas-detector-checks, basement-fire-detection, detector-plan, fire-detector-checks]
- clause: "3.1"
  about: {fr: Surveillance de l'exploitation, en: Supervision}
  status: checked
  rules: [supervisor]
- clause: "3.2"
  about: {fr: Contrôle de l'accès, en: Access control}
  status: checked
  rules: [access-control]
- clause: "3.3"
  about: {fr: "Connaissance des produits, étiquetage", en: "Product knowledge, labelling"}
  status: checked
  rules: [safety-data-sheets, labelling]
- clause: "3.4"
  about: {fr: Propreté, en: Cleanliness}
  status: checked
  rules: [cleanliness]
- clause: "3.5"
  about: {fr: État des stocks, en: Stock register}
  status: checked
  rules: [stock-register, fuel-register, stock-matches, declared-fuel, storage-plan, no-unneeded-materials]
- clause: "3.6"
  about:
    fr: "Consignes d'exploitation (sujets communs : voir 4.6)"
    en: "Operating instructions (common topics: see 4.6)"
  status: checked
  rules: [storage-instructions]
- clause: "3.7"
  about: {fr: Entretien et travaux, en: Maintenance and works}
  status: checked
  rules: [safety-device-upkeep, gas-leak-test, gas-hot-work, welders]
- clause: "3.8"
  about: {fr: Conduite des installations, en: Running the plant}
  status: checked
  rules: [attendance, fault-procedures, check-procedures, manual-reset]
- clause: "3.9"
  about: {fr: Efficacité énergétique, en: Energy efficiency}
  status: checked
  rules: [efficiency-inspection]
- clause: "4.1"
  about: {fr: Localisation des risques, en: Hazard zones}
  status: checked
  rules: [hazard-zone-plan, hazard-zone-signs]
- clause: "4.2"
  about: {fr: Moyens de lutte contre l'incendie, en: Fire fighting}
  status: checked
  rules: [emergency-call, fire-detection, hydrants, extinguishers, gas-flame-warning, fire-equipment-check,
    rescue-plans, hose-reels, fire-training]
- clause: "4.3"
  about: {fr: Matériels en atmosphère explosible, en: Equipment in explosive atmospheres}
  status: checked
  rules: [atex-equipment, cable-protection]
- clause: 4.3 al. 3
  about: {fr: Pose des matériels électriques, en: Installation of electrical equipment}
  status: not_covered
  subject: boiler_house
  when: explosive_zones
  reason:
    fr: Renvoie à l'arrêté du 19 décembre 1988, qui n'a pas été lu.
    en: Refers to the order of 19 December 1988, which was not read.
- clause: "4.4"
  about: {fr: "Permis d'intervention, permis de feu", en: Work and hot-work permits}
  status: checked
  rules: [work-permits]
- clause: "4.5"
  about: {fr: Consignes de sécurité, en: Safety instructions}
  status: checked
  rules: [safety-instructions, safety-instructions-posted]
- clause: "4.6"
  about: {fr: Consignes d'exploitation, en: Operating instructions}
  status: checked
  rules: [operating-instructions, start-stop-instructions]
- clause: "4.7"
  about: {fr: Information du personnel, en: Informing staff}
  status: checked
  rules: [staff-informed]
- clause: "9"
  about: {fr: Remise en état, en: Site restoration}
  status: out_of_scope
  reason: {fr: Ne vise que la fin d'exploitation., en: Concerns only the end of operation.}
- clause: annexe II
  about: {fr: Installations existantes, en: Existing plants}
  status: out_of_scope
  reason:
    fr: Appliquée par le calendrier, sauf les délais du A.IX, tous échus.
    en: Applied through the calendar, except the periods of A.IX, all expired.
- clause: R. 512-54
  about: {fr: Modifications (code de l'environnement), en: Changes (Environment Code)}
  status: checked
  rules: [changes-notified]
- clause: R. 512-69
  about:
    fr: Déclaration des accidents et incidents (code de l'environnement)
    en: Reporting of accidents and incidents (Environment Code)
  status: checked
  rules: [incidents-reported]
