# Every article of the order.
- clause: art. 1
  about: {fr: Règles d'application, en: Application}
  status: out_of_scope
  reason: {fr: Appliqué par le classement et le calendrier., en: Applied through the classification and the calendar.}
- clause: art. 2
  about: {fr: Définitions, en: Definitions}
  status: out_of_scope
  reason: {fr: Ne crée pas d'obligation pour l'exploitant., en: Places no duty on the operator.}
- clause: art. 3
  about: {fr: Conformité au dossier, en: Conformity with the file}
  status: checked
  rules: [matches-registration]
- {clause: art. 4, about: {fr: Dossier, en: File}, status: checked, rules: [registration-file, prefectoral-orders]}
- clause: art. 5
  about: {fr: Implantation, en: Siting}
  status: checked
  rules:
    [boundary-distance, third-party-distance, combustibles-distance, dedicated-room, weather-cover, solid-fuel-room,
     room-volume, nothing-above]
- clause: art. 6-7
  about: {fr: Envol des poussières et paysage, en: Dust and landscape}
  status: out_of_scope
  reason: {fr: Hors de la prévention des accidents., en: Not a matter of accident prevention.}
- {clause: art. 8, about: {fr: Combustibles utilisés, en: Fuels used}, status: checked, rules: [fuel-register]}
- clause: art. 9-14
  about: {fr: Déchets de bois (2910-B), en: Waste wood (2910-B)}
  status: not_covered
  subject: boiler_house
  when: under_2910_b
  reason:
    fr: Ces combustibles ne sont pas couverts ; un avis le signale.
    en: Those fuels are not covered; a notice says so.
- clause: art. 15
  about: {fr: Localisation des risques, en: Hazard zones}
  status: checked
  rules: [hazard-zone-plan, hazard-zone-signs]
- clause: art. 16
  about: {fr: État des stocks, en: Stock register}
  status: checked
  rules: [safety-data-sheets, stock-register, storage-plan]
- {clause: art. 17, about: {fr: Propreté, en: Cleanliness}, status: checked, rules: [cleanliness, pest-control]}
- clause: art. 18
  about: {fr: Comportement au feu, en: Fire behaviour}
  status: checked
  rules:
    [structure, fire-reaction, roof, fire-walls, fire-ceiling, inner-doors, other-hazard-rooms, fire-rating-proofs]
- {clause: art. 19.I, about: {fr: Desserte, en: Access}, status: checked, rules: [fire-service-access]}
- {clause: art. 19.II, about: {fr: Voie engins, en: Engine road}, status: checked, rules: [engine-road]}
- clause: art. 19.III
  about: {fr: Moyens aériens, en: Aerial ladders}
  status: checked
  rules: [ladder-area, two-fronts, rescue-openings]
- clause: art. 19.IV
  about: {fr: Documents pour les secours, en: Documents for the fire service}
  status: checked
  rules: [rescue-plans, rescue-instructions]
- clause: art. 20
  about: {fr: Désenfumage, en: Smoke venting}
  status: checked
  rules: [smoke-vents, smoke-zones, smoke-vent-area, smoke-vent-layout, smoke-vent-position, smoke-vent-controls]
- clause: art. 21
  about:
    fr: Lutte contre l'incendie (les plans sont vérifiés en 19.IV)
    en: Fire fighting (plans are checked under 19.IV)
  status: checked
  rules: [emergency-call, extinguishers, frost-protection]
- {clause: art. 21.3, about: {fr: Eau d'extinction, en: Fire water}, status: checked, rules: [hydrants]}
- {clause: art. 22, about: {fr: Tuyauteries, en: Pipes}, status: checked, rules: [pipe-condition, gas-pipe-route]}
- clause: art. 23
  about: {fr: Atmosphères explosibles, en: Explosive atmospheres}
  status: checked
  rules: [atex-equipment, atex-inventory]
- clause: art. 24
  about: {fr: "Électricité, éclairage et chauffage", en: "Power, lighting and heating"}
  status: checked
  rules: [electrical-checks, electrical-check-date, electrical-check-extent, earthing, cable-protection, power-cutoff, rooflights, room-heating]
- clause: art. 24, dernier alinéa
  about: {fr: Présomption de conformité, en: Presumption of conformity}
  status: out_of_scope
  reason: {fr: Ne crée pas d'obligation pour l'exploitant., en: Places no duty on the operator.}
- clause: art. 25
  about: {fr: Foudre, en: Lightning}
  status: checked
  rules: [lightning-analysis, lightning-protection, lightning-full-check, lightning-visual-check, lightning-records]
- clause: art. 26
  about: {fr: Ventilation, en: Ventilation}
  status: checked
  rules: [ventilation, vent-outlet, vent-duct]
- clause: art. 27.I
  about: {fr: Détection, en: Detection}
  status: checked
  rules:
    [hazard-area-detection, detector-list, gas-detection, gas-trip-cuts-power, gas-trip-level, gas-trip-instruction,
     fire-trip, gas-detector-checks, fire-detector-checks]
- clause: art. 27.II
  about: {fr: Extinction automatique, en: Automatic extinguishing}
  status: checked
  rules: [automatic-extinguishing]
- {clause: art. 28, about: {fr: Parois soufflables, en: Blow-out walls}, status: checked, rules: [explosion-relief]}
- clause: art. 29.I
  about: {fr: Capacité des rétentions, en: Bund capacity}
  status: checked
  rules: [bunds, bund-volume, tank-bund-volume, day-tanks, day-tank-size]
- clause: art. 29.II
  about: {fr: Conception des rétentions, en: Bund design}
  status: checked
  rules: [bund-tightness, bund-drain, incompatible-products, underground-tanks]
- {clause: art. 29.III, about: {fr: Eaux pluviales, en: Rainwater}, status: checked, rules: [bund-rainwater]}
- {clause: art. 29.IV, about: {fr: Sols, en: Floors}, status: checked, rules: [floor-sealed, spill-collection]}
- clause: art. 29.V
  about: {fr: Eaux d'extinction, en: Fire water}
  status: checked
  rules: [fire-water-containment, fire-water-volume]
- clause: art. 30
  about: {fr: Surveillance et accès, en: Supervision and access}
  status: checked
  rules: [supervisor, access-control, perimeter-fence]
- {clause: art. 31.I, about: {fr: Travaux, en: Work}, status: checked, rules: [work-permits, fire-ban]}
- clause: art. 31.II
  about: {fr: Points chauds et soudeurs, en: Hot work and welders}
  status: checked
  rules: [hot-work, welders]
- clause: art. 32.I
  about: {fr: Vérification des matériels, en: Equipment checks}
  status: checked
  rules: [fire-equipment-check, check-register]
- clause: art. 32.II
  about: {fr: Sécurités des appareils, en: Appliance safety systems}
  status: checked
  rules: [safety-device-upkeep]
- clause: art. 33.I
  about: {fr: Consignes de sécurité, en: Safety instructions}
  status: checked
  rules: [safety-instructions, safety-instructions-posted, staff-informed]
- clause: art. 33.II
  about: {fr: Consignes d'exploitation, en: Operating instructions}
  status: checked
  rules: [operating-instructions]
- clause: art. 34
  about: {fr: Consommables du traitement des effluents, en: Consumables for effluent treatment}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: art. 35.I
  about: {fr: Conduite, en: Operation}
  status: checked
  rules: [no-unneeded-materials, attendance, fault-procedures, check-procedures, manual-reset]
- clause: art. 35.I, al. 2-3
  about: {fr: Rebuts de production et règles de l'art, en: Production scrap and good practice}
  status: not_covered
  reason:
    fr: Objectifs généraux, sans critère vérifiable pour une chaufferie.
    en: General aims, with no criterion that can be checked for a boiler house.
- clause: art. 35.II
  about: {fr: Conditions particulières de production, en: Special process conditions}
  status: checked
  rules: [operating-limits, heated-tanks]
- {clause: art. 35.III, about: {fr: Émanations toxiques, en: Toxic fumes}, status: review, rules: [toxic-fumes]}
- {clause: art. 35.IV, about: {fr: Poussières inflammables, en: Flammable dust}, status: checked, rules: [dusty-stores]}
- clause: art. 35.V
  about: {fr: Alimentation en combustible, en: Fuel supply}
  status: checked
  rules:
    [fuel-pipe-protection, fuel-pipe-marking, fuel-cutoff, fuel-cutoff-position, fuel-cutoff-access, fuel-cutoff-sign,
     fuel-cutoff-markings, fuel-cutoff-condition, gas-valves, gas-valves-outside, gas-valve-interlocks, burner-gas-trip,
     gas-chain-test, gas-valve-position, preheater-limiter, indoor-pipe-run, quick-shutoff, pipe-isolation]
- clause: art. 35.VI
  about: {fr: Appareils de combustion, en: Appliances}
  status: checked
  rules: [combustion-controls, flame-supervision]
- clause: art. 64
  about: {fr: Démarrage et arrêt, en: Start-up and shutdown}
  status: checked
  rules: [start-stop-instructions]
- clause: art. 88-89
  about: {fr: Abrogation et exécution, en: Repeal and execution}
  status: out_of_scope
  reason: {fr: Ne crée pas d'obligation pour l'exploitant., en: Places no duty on the operator.}
- clause: annexe I
  about: {fr: Installations existantes, en: Existing plants}
  status: out_of_scope
  reason: {fr: Appliquée par le calendrier., en: Applied through the calendar.}
- clause: R. 512-69
  about:
    fr: Déclaration des accidents et incidents (code de l'environnement)
    en: Reporting of accidents and incidents (Environment Code)
  status: checked
  rules: [incidents-reported]
