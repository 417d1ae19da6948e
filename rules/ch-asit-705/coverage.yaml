# Clauses are those of the 1995 framework report.
- clause: "3.1"
  about: {fr: Liste des textes applicables, en: List of applicable texts}
  status: not_covered
  reason:
    fr: Le rapport-cadre les cite sans en donner le contenu.
    en: The framework report names them without giving their content.
- clause: "3.2.1 (I à III), 3.3.1 (I à V)"
  about: {fr: Postes en chiffres romains, en: Items in Roman numerals}
  status: out_of_scope
  reason: {fr: Vérifié par le recueil ch-cfst-1941., en: Checked by the pack ch-cfst-1941.}
- clause: "3.2.1 (1), 3.3.1 (1)"
  about: {fr: Soupapes de sécurité, en: Relief valves}
  status: checked
  rules: [relief-set-pressure, relief-capacity, relief-overhaul]
- clause: "3.2.1 (2), 3.3.1 (2)"
  about: {fr: Conduite d'échappement, en: Vent pipe}
  status: checked
  rules: [vent-pipe-length, vent-discharge]
- clause: "3.2.1 (3), 3.3.1 (3)"
  about: {fr: Point de rupture, en: Break point}
  status: checked
  rules: [vent-break-point]
- clause: "3.2.1 (4), 3.3.1 (5)"
  about: {fr: Jauge de point haut, en: Maximum level gauge}
  status: checked
  rules: [fill-level, max-level-gauge]
- clause: "3.2.1 (5), 3.3.1 (6)"
  about: {fr: Indicateur de niveau, en: Level indicator}
  status: checked
  rules: [level-indicator]
- clause: "3.2.1 (6), 3.3.1 (4)"
  about: {fr: Manomètre, en: Pressure gauge}
  status: checked
  rules: [pressure-gauge]
- clause: "3.2.1 (7), 3.3.1 (7)"
  about: {fr: Sécurités de rupture, en: Excess-flow valves}
  status: checked
  rules: [excess-flow-valves, excess-flow-valves-inside, excess-flow-setting]
- clause: "3.2.1 (8), 3.3.1 (8)"
  about: {fr: Vidange, en: Drain}
  status: checked
  rules: [drain]
- clause: "3.2.2"
  about:
    fr: "Équipement standard : soupapes, niveau, manomètre, sécurités de rupture, vidange"
    en: "Standard equipment: valves, level, gauge, excess-flow valves, drain"
  status: checked
  rules: [relief-within-allowable-pressure, relief-capacity, vent-break-point, level-indicator, max-level-gauge, pressure-gauge, excess-flow-valves, drain]
- clause: "3.2.2"
  about: {fr: Orifices de contrôle, en: Inspection openings}
  status: review
  rules: [inspection-openings]
- clause: "3.2.2"
  about: {fr: "Capot, refroidissement, extinction, distances", en: "Hood, cooling, fire fighting, distances"}
  status: out_of_scope
  reason: {fr: Vérifié par le recueil ch-cfst-1941., en: Checked by the pack ch-cfst-1941.}
- clause: "3.2.3"
  about: {fr: Contrôles périodiques, en: Periodic inspections}
  status: checked
  rules: [external-inspection, internal-inspection, pressure-test, relief-overhaul]
- clause: "3.3.1 (9), 3.3.2"
  about: {fr: Protection anticorrosion, en: Corrosion protection}
  status: checked
  rules: [corrosion-protection, cathodic-protection-of-pipes]
- clause: "3.3.2"
  about: {fr: Glace et débit de décharge réduit, en: Icing and reduced relief flow}
  status: checked
  rules: [icing, relief-capacity]
- clause: "3.3.3"
  about: {fr: Contrôles de la protection anticorrosion, en: Checks of the corrosion protection}
  status: checked
  rules: [corrosion-baseline, official-corrosion-check, yearly-corrosion-check]
