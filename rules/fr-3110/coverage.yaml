# Every article of the order.
- clause: art. 1-2
  about: {fr: Définitions et abréviations, en: Definitions and abbreviations}
  status: out_of_scope
  reason: {fr: Ne crée pas d'obligation pour l'exploitant., en: Places no duty on the operator.}
- clause: art. 3
  about: {fr: Champ et dates d'application, en: Scope and application dates}
  status: out_of_scope
  reason: {fr: Appliqué par le classement et le calendrier., en: Applied through the classification and the calendar.}
- {clause: art. 3.VI, about: {fr: Combustibles utilisés, en: Fuels used}, status: checked, rules: [fuel-register]}
- clause: art. 4
  about: {fr: Extensions et modifications, en: Extensions and changes}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: art. 5
  about: {fr: Arrêté préfectoral, en: Prefectoral order}
  status: out_of_scope
  reason:
    fr: Ses prescriptions s'ajoutent par un recueil propre au site.
    en: Its terms are added through a pack for the site.
- clause: art. 6-7
  about: {fr: Bilan annuel et prélèvements, en: Yearly report and sampling}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: art. 38-41
  about: {fr: Énergie et gaz à effet de serre, en: Energy and greenhouse gases}
  status: out_of_scope
  reason: {fr: Hors de la prévention des accidents., en: Not a matter of accident prevention.}
- clause: art. 42-49
  about: {fr: Rejets aqueux, en: Discharges to water}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: art. 50.I
  about: {fr: Absence de déversement accidentel, en: No accidental spill}
  status: out_of_scope
  reason:
    fr: Objectif général, vérifié par les points II à V.
    en: A general aim, checked through points II to V.
- {clause: art. 50.II, about: {fr: Sols, en: Floors}, status: checked, rules: [floor-sealed, spill-collection]}
- clause: art. 50.III
  about: {fr: "Rétentions, et petits récipients (IV)", en: "Bunds, and small containers (IV)"}
  status: checked
  rules: [bunds, bund-volume]
- clause: art. 50.V
  about: {fr: Conception des rétentions, en: Bund design}
  status: checked
  rules: [bund-tightness, no-gravity-drain, incompatible-products]
- clause: art. 51-54
  about: {fr: Déchets et bruit, en: Waste and noise}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: art. 55.I
  about: {fr: Accès et clôture, en: Access and fence}
  status: checked
  rules: [access-control, perimeter-fence]
- clause: art. 55.II
  about: {fr: "Secours, évacuation, implantation", en: "Rescue, evacuation, siting"}
  status: checked
  rules: [fire-service-access, exits, pressure-boiler-siting]
- {clause: art. 56.I, about: {fr: Propreté, en: Cleanliness}, status: checked, rules: [cleanliness]}
- clause: art. 56.II
  about: {fr: Ventilation et désenfumage, en: Ventilation and smoke venting}
  status: checked
  rules: [ventilation, permanent-ventilation, smoke-vents, smoke-vent-check]
- {clause: art. 57.I, about: {fr: Mise à la terre, en: Earthing}, status: checked, rules: [earthing]}
- clause: art. 57.II
  about: {fr: Stockages de combustibles, en: Fuel stores}
  status: checked
  rules: [fuel-store-separation, no-unneeded-materials, self-heating]
- clause: art. 57.III
  about: {fr: État des stocks, en: Stock register}
  status: checked
  rules: [stock-register, storage-plan, stock-register-access]
- {clause: art. 58.I, about: {fr: Surveillance, en: Attendance}, status: checked, rules: [attendance]}
- clause: art. 58.II
  about: {fr: Formation, en: Training}
  status: checked
  rules: [initial-training, yearly-training]
- clause: art. 58.III
  about: {fr: Anomalies, en: Faults}
  status: checked
  rules: [fault-procedures, check-procedures, manual-reset]
- clause: art. 59.I
  about: {fr: Recensement des risques, en: Listing of hazards}
  status: checked
  rules: [hazard-zone-plan]
- clause: art. 59.II
  about: {fr: Signalisation des risques, en: Hazard signs}
  status: checked
  rules: [hazard-zone-signs]
- clause: art. 59.III
  about: {fr: Lutte contre l'incendie, en: Fire fighting}
  status: checked
  rules: [fire-fighting-means, fire-equipment-check]
- clause: art. 60.I
  about: {fr: Atmosphères explosives, en: Explosive atmospheres}
  status: checked
  rules: [atex-equipment]
- {clause: art. 60.II, about: {fr: Canalisations électriques, en: Wiring}, status: checked, rules: [cable-protection]}
- clause: art. 60.II, renvoi
  about:
    fr: Arrêté du 31 mars 1980 sur les installations électriques
    en: Order of 31 March 1980 on electrical installations
  status: not_covered
  reason: {fr: Ce texte n'a pas été lu., en: That text was not read.}
- clause: art. 60.III
  about: {fr: Foudre, en: Lightning}
  status: checked
  rules: [lightning-analysis, lightning-protection, lightning-full-check, lightning-visual-check, lightning-records]
- clause: art. 61.I
  about:
    fr: Consignes, hors celle sur le traitement des fumées
    en: Instructions, except that on flue gas treatment
  status: checked
  rules: [operating-instructions, staff-informed]
- clause: art. 61.II
  about: {fr: Procédures d'urgence, en: Emergency procedures}
  status: checked
  rules: [safety-instructions]
- clause: art. 62.I
  about: {fr: Entretien des sécurités, en: Upkeep of safety devices}
  status: checked
  rules: [safety-device-upkeep]
- {clause: art. 62.II, about: {fr: Étanchéité du gaz, en: Gas leak test}, status: checked, rules: [gas-leak-test]}
- {clause: art. 62.III, about: {fr: Permis d'intervention, en: Work permits}, status: checked, rules: [work-permits]}
- clause: art. 62.IV
  about: {fr: "Points chauds, et contrôle après travaux (V)", en: "Hot work, and the test after it (V)"}
  status: checked
  rules: [hot-work]
- {clause: art. 62.VI, about: {fr: Soudeurs, en: Welders}, status: checked, rules: [welders]}
- clause: art. 63.I
  about: {fr: Réseaux de combustible, en: Fuel pipework}
  status: checked
  rules: [fuel-pipe-protection, fuel-pipe-marking]
- clause: art. 63.II
  about: {fr: Coupure et détection, en: Shut-off and detection}
  status: checked
  rules:
    [fuel-cutoff, manual-cutoff, fuel-cutoff-position, fuel-cutoff-access, fuel-cutoff-sign, fuel-cutoff-markings,
     fuel-cutoff-condition, gas-valves, gas-valves-outside, gas-valve-interlocks, gas-chain-test, gas-valve-position,
     gas-detection, gas-trip-cuts-power, basement-fire-detection]
- clause: art. 63.III
  about: {fr: Détecteurs de gaz, en: Gas detectors}
  status: checked
  rules: [detector-plan, gas-detector-checks, gas-trip-level, gas-trip-instruction]
- clause: art. 63.IV
  about: {fr: Réchauffeurs, en: Preheaters}
  status: checked
  rules: [preheater-limiter, preheater-alarm]
- clause: art. 63.V
  about:
    fr: Canalisations dans le local, et consignation (aussi 62.IV)
    en: Pipes in the room, and isolation (also 62.IV)
  status: checked
  rules: [indoor-pipe-run, quick-shutoff, pipe-isolation]
- clause: art. 64.I
  about: {fr: Mise en sécurité des appareils, en: Appliance shutdown}
  status: checked
  rules: [combustion-controls]
- clause: art. 64.II
  about: {fr: Contrôle de flamme, en: Flame supervision}
  status: checked
  rules: [flame-supervision]
- clause: art. 65
  about: {fr: Envols de poussières et sols des dépôts, en: Dust and the floors of solid stores}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: art. 66
  about: {fr: Livret et consigne d'entretien, en: Log book and maintenance instruction}
  status: checked
  rules: [log-book, maintenance-instruction]
- clause: titre IX
  about: {fr: Exécution, en: Execution}
  status: out_of_scope
  reason: {fr: Ne crée pas d'obligation pour l'exploitant., en: Places no duty on the operator.}
- clause: R. 512-69
  about:
    fr: Déclaration des accidents et incidents (code de l'environnement)
    en: Reporting of accidents and incidents (Environment Code)
  status: checked
  rules: [incidents-reported]
- clause: art. 3.III
  about: {fr: Appareils exclus de l'arrêté, en: Appliances left out of the order}
  status: not_covered
  subject: other_appliance
  when: appliance_type in ["direct_heater", "other"]
  reason:
    fr: Les fours et séchoirs à chauffe directe, que l'arrêté exclut, sont traités comme les autres appareils.
    en: Directly fired furnaces and dryers, which the order leaves out, are treated like the other appliances.
