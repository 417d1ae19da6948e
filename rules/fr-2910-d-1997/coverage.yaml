# Numbers alone are points of annex I.
- clause: art. 1-2
  about: {fr: Champ et dates d'application, en: Scope and application dates}
  status: out_of_scope
  reason: {fr: Appliqué par le classement et le calendrier., en: Applied through the classification and the calendar.}
- clause: art. 3, 3-1
  about: {fr: Adaptation par le préfet, en: Adaptation by the prefect}
  status: out_of_scope
  reason:
    fr: Un aménagement préfectoral se saisit comme une dérogation.
    en: A prefectoral adaptation is entered as a waiver.
- clause: art. 4
  about: {fr: Exécution, en: Execution}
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
  about: {fr: Modifications, en: Changes}
  status: checked
  rules: [changes-notified]
- clause: "1.3"
  about: {fr: Contenu de la déclaration, en: Content of the declaration}
  status: out_of_scope
  reason: {fr: Examiné par la préfecture au dépôt., en: Examined by the prefecture on filing.}
- clause: "1.4"
  about: {fr: Dossier installation classée, en: Classified installation file}
  status: checked
  rules: [declaration-receipt, general-requirements, prefectoral-orders, plans, declared-input, running-time-record]
- clause: 1.4, plafond
  about: {fr: Puissance sous le plafond de la déclaration, en: Input under the declaration ceiling}
  status: out_of_scope
  reason:
    fr: Vérifié avec le classement, par fr-nomenclature/declaration-ceiling-1997.
    en: Checked with the classification, by fr-nomenclature/declaration-ceiling-1997.
- clause: 1.4, mesures
  about: {fr: Mesures et calcul de cheminée au dossier, en: Measurements and stack calculation on file}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: "1.5"
  about: {fr: Accident ou pollution accidentelle, en: Accident or accidental pollution}
  status: checked
  rules: [incidents-reported]
- clause: 1.6-1.7
  about: {fr: "Changement d'exploitant, cessation", en: "Change of operator, closure"}
  status: not_covered
  reason:
    fr: Démarche liée à un événement que la description du site ne porte pas.
    en: A step tied to an event that the site description does not hold.
- clause: "1.8"
  about: {fr: Définitions, en: Definitions}
  status: out_of_scope
  reason: {fr: Ne crée pas d'obligation pour l'exploitant., en: Places no duty on the operator.}
- clause: "1.9"
  about: {fr: Turbines et moteurs de secours, en: Standby turbines and engines}
  status: not_covered
  subject: boiler_house
  when: count(inside(other_appliance)) >= 1
  reason: {fr: Leur allègement n'est pas appliqué., en: Their relief is not applied.}
- clause: "2.1"
  about: {fr: Implantation, en: Siting}
  status: checked
  rules: [boundary-distance, third-party-distance, combustibles-distance, dedicated-room, weather-cover]
- clause: "2.2"
  about: {fr: Intégration dans le paysage, en: Landscape}
  status: out_of_scope
  reason: {fr: Hors de la prévention des accidents., en: Not a matter of accident prevention.}
- {clause: "2.3", about: {fr: Pas d'activité au-dessus, en: Nothing above}, status: checked, rules: [nothing-above]}
- clause: "2.4"
  about: {fr: Comportement au feu, en: Fire behaviour}
  status: checked
  rules: [structure, fire-reaction, roof, smoke-vents, explosion-relief, fire-walls, inner-doors, outer-doors]
- clause: "2.5"
  about: {fr: Accessibilité, en: Access}
  status: checked
  rules: [fire-service-access, delivery-area, working-space]
- clause: "2.6"
  about: {fr: Ventilation, en: Ventilation}
  status: checked
  rules: [ventilation, permanent-ventilation]
- clause: "2.7"
  about: {fr: Installations électriques, en: Electrical installations}
  status: checked
  rules: [electrical-checks, electrical-check-date, electrical-check-extent]
- {clause: "2.8", about: {fr: Mise à la terre, en: Earthing}, status: checked, rules: [earthing]}
- clause: "2.9"
  about: {fr: Rétention des aires et locaux, en: Containment of floors}
  status: checked
  rules: [floor-sealed, spill-collection]
- clause: "2.10"
  about: {fr: Cuvettes de rétention, en: Bunds}
  status: checked
  rules:
    [bunds, bund-volume, day-tanks, day-tank-size, bund-tightness, bund-drain, incompatible-products, underground-tanks,
     tank-gauges, fill-limiters, fill-limiters-before-1998]
- {clause: "2.11", about: {fr: Issues, en: Exits}, status: checked, rules: [exits]}
- clause: "2.12"
  about: {fr: Alimentation en combustible, en: Fuel supply}
  status: checked
  rules:
    [fuel-pipe-protection, fuel-pipe-marking, fuel-cutoff, fuel-cutoff-position, fuel-cutoff-access, fuel-cutoff-sign,
     fuel-cutoff-markings, fuel-cutoff-condition, gas-valves, gas-valve-interlocks, gas-chain-test, gas-valve-position,
     preheater-limiter, indoor-pipe-run, quick-shutoff, pipe-isolation]
- clause: "2.13"
  about: {fr: Contrôle de la combustion, en: Combustion control}
  status: checked
  rules: [combustion-controls, flame-supervision]
- {clause: "2.14", about: {fr: Sas, en: Airlock}, status: checked, rules: [airlock]}
- clause: "2.15"
  about: {fr: Détection de gaz et d'incendie, en: Gas and fire detection}
  status: checked
  rules:
    [gas-detection, gas-trip-cuts-power, gas-trip-level, gas-trip-instruction,
     gas-detector-checks, basement-fire-detection, detector-plan, fire-detector-checks]
- clause: "2.16"
  about: {fr: Modification d'une installation existante, en: Change to an existing plant}
  status: out_of_scope
  reason:
    fr: Cette dispense des points 2.1 à 2.5, 2.11 et 2.14 se saisit comme une dérogation.
    en: That relief from points 2.1 to 2.5, 2.11 and 2.14 is entered as a waiver.
- {clause: "3.1", about: {fr: Surveillance de l'exploitation, en: Supervision}, status: checked, rules: [supervisor]}
- {clause: "3.2", about: {fr: Contrôle de l'accès, en: Access control}, status: checked, rules: [access-control]}
- clause: "3.3"
  about: {fr: Connaissance des produits, en: Knowledge of products}
  status: checked
  rules: [safety-data-sheets, labelling]
- {clause: "3.4", about: {fr: Propreté, en: Cleanliness}, status: checked, rules: [cleanliness]}
- clause: "3.5"
  about: {fr: Registre entrée/sortie, en: Fuel register}
  status: checked
  rules: [fuel-register, storage-plan, no-unneeded-materials]
- clause: 3.6, 4.1
  about: {fr: Points sans objet, en: Empty points}
  status: out_of_scope
  reason: {fr: Ne crée pas d'obligation pour l'exploitant., en: Places no duty on the operator.}
- clause: "3.7"
  about: {fr: Entretien et travaux, en: Maintenance and work}
  status: checked
  rules: [safety-device-upkeep, gas-leak-test, gas-hot-work, welders]
- clause: "3.8"
  about: {fr: Conduite, en: Operation}
  status: checked
  rules: [attendance, fault-procedures, check-procedures, manual-reset]
- clause: "3.9"
  about: {fr: Efficacité énergétique, en: Energy efficiency}
  status: checked
  rules: [efficiency-inspection]
- clause: "4.2"
  about: {fr: Lutte contre l'incendie, en: Fire fighting}
  status: checked
  rules: [extinguishers, gas-flame-warning, sand-reserve, hydrants, extinguishing-cuts-fuel, fire-equipment-check]
- clause: "4.3"
  about: {fr: Localisation des risques, en: Hazard zones}
  status: checked
  rules: [hazard-zones, hazard-zone-signs]
- clause: "4.4"
  about: {fr: Risques d'explosion, en: Explosion hazards}
  status: checked
  rules: [atex-equipment, cable-protection]
- {clause: "4.5", about: {fr: Interdiction des feux, en: Ban on naked flames}, status: checked, rules: [fire-ban]}
- clause: "4.6"
  about: {fr: Permis de travail et de feu, en: Work and hot-work permits}
  status: checked
  rules: [work-permits]
- clause: "4.7"
  about: {fr: Consignes de sécurité, en: Safety instructions}
  status: checked
  rules: [safety-instructions, safety-instructions-posted]
- clause: "4.8"
  about: {fr: Consignes d'exploitation, en: Operating instructions}
  status: checked
  rules: [operating-instructions]
- {clause: "4.9", about: {fr: Information du personnel, en: Informing staff}, status: checked, rules: [staff-informed]}
- clause: "5"
  about: {fr: Eau, en: Water}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: "6"
  about: {fr: Air et odeurs, en: Air and odours}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: "7"
  about: {fr: Déchets, en: Waste}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: "8"
  about: {fr: Bruit et vibrations, en: Noise and vibration}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: "9"
  about: {fr: Remise en état en fin d'exploitation, en: Site restoration on closure}
  status: not_covered
  reason:
    fr: Démarche liée à un événement que la description du site ne contient pas.
    en: A step tied to an event that the site description does not hold.
- clause: annexe II
  about: {fr: Installations existantes, en: Existing plants}
  status: out_of_scope
  reason: {fr: Appliquée par le calendrier., en: Applied through the calendar.}
- clause: annexe II.XI
  about:
    fr: Installations entrées dans la nomenclature avec la rubrique 2910
    en: Plants brought into the nomenclature by rubric 2910
  status: not_covered
  subject: boiler_house
  when: cohort_1997 == "existing"
  reason: {fr: Leurs délais décalés ne sont pas appliqués., en: Their shifted deadlines are not applied.}
- clause: annexe III
  about: {fr: Ancienne liste des points de contrôle, en: Former list of check points}
  status: out_of_scope
  reason:
    fr: Les points de contrôle suivis sont ceux de l'annexe I.
    en: The check points followed are those of annex I.
