# Every article of the order.
- clause: art. 1-2
  about: {fr: Définitions et abréviations, en: Definitions and abbreviations}
  status: out_of_scope
  reason: {fr: Ne crée pas d'obligation pour l'exploitant., en: Places no duty on the operator.}
- clause: art. 3
  about: {fr: Champ et dates d'application, en: Scope and application dates}
  status: out_of_scope
  reason:
    fr: Appliqué par le classement. Les rubriques 2910-B et 2931 ne sont pas couvertes.
    en: Applied through the classification. Rubrics 2910-B and 2931 are not covered.
- {clause: art. 4, about: {fr: Combustibles utilisés, en: Fuels used}, status: checked, rules: [fuel-register]}
- clause: art. 5
  about: {fr: Modifications, en: Changes}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: art. 6.I-V
  about: {fr: "Arrêté préfectoral : air, eau, déchets, bruit", en: "Prefectoral order: air, water, waste, noise"}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: art. 6.VI
  about: {fr: Risques accidentels, en: Accident hazards}
  status: review
  rules: [prefectoral-safety-terms]
- clause: art. 7-13
  about: {fr: Prélèvements et valeurs limites, en: Sampling and emission limits}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: art. 14
  about: {fr: Démarrages et arrêts, en: Start-up and shutdown}
  status: checked
  rules: [start-stop-instructions]
- clause: art. 15-35
  about: {fr: Rejets atmosphériques et leur surveillance, en: Emissions to air and their monitoring}
  status: out_of_scope
  reason:
    fr: Rejets, eau, déchets et bruit ne sont pas vérifiés.
    en: Emissions, water, waste and noise are not checked.
- clause: art. 36-37
  about: {fr: Énergie et gaz à effet de serre, en: Energy and greenhouse gases}
  status: out_of_scope
  reason: {fr: Hors de la prévention des accidents., en: Not a matter of accident prevention.}
- clause: art. 38
  about: {fr: Livret et consigne d'entretien, en: Log book and maintenance instruction}
  status: checked
  rules: [log-book, maintenance-instruction]
- clause: art. 39-40
  about: {fr: Abrogation et exécution, en: Repeal and execution}
  status: out_of_scope
  reason: {fr: Ne crée pas d'obligation pour l'exploitant., en: Places no duty on the operator.}
- clause: art. 3.III
  about: {fr: Appareils exclus de l'arrêté, en: Appliances left out of the order}
  status: not_covered
  subject: other_appliance
  when: appliance_type in ["direct_heater", "other"]
  reason:
    fr: Les fours et séchoirs à chauffe directe, que l'arrêté exclut, sont traités comme les autres appareils.
    en: Directly fired furnaces and dryers, which the order leaves out, are treated like the other appliances.
