# Clauses are those of the 1995 framework report.
- clause: "3.2.1 (I), 3.2.2"
  about: {fr: Refroidissement, en: Cooling}
  status: checked
  rules: [cooling, spray-coverage, cooling-activation]
- clause: "3.2.1 (II), 3.2.2"
  about: {fr: Capot ou clôture, en: Hood or fence}
  status: checked
  rules: [tamper-protection]
- clause: "3.2.1 (III)"
  about: {fr: Échelle et plateforme, en: Ladder and platform}
  status: checked
  rules: [access]
- clause: "3.2.2"
  about: {fr: Moyens d'extinction, en: Fire-fighting equipment}
  status: review
  rules: [extinguishers]
- clause: "3.2.2"
  about: {fr: Distances de sécurité, en: Safety distances}
  status: review
  rules: [safety-distances]
- clause: "3.3.1 (I)"
  about: {fr: Couverture de terre, en: Earth cover}
  status: checked
  rules: [earth-cover]
- clause: "3.3.1 (II)"
  about: {fr: Couche de sable, en: Sand bed}
  status: checked
  rules: [sand-bed]
- clause: "3.3.1 (III)"
  about: {fr: Soupapes des conduites de liquide, en: Relief of liquid lines}
  status: checked
  rules: [liquid-line-relief]
- clause: "3.3.1 (IV)"
  about: {fr: Conduites enterrées, en: Buried pipes}
  status: checked
  rules: [buried-pipe-protection]
- clause: "3.3.1 (V)"
  about: {fr: Puits du dôme, en: Dome pit}
  status: checked
  rules: [dome-access]
- clause: "3.2.1 (1 à 8), 3.2.3, 3.3.1 (1 à 9), 3.3.2, 3.3.3"
  about: {fr: Postes en chiffres arabes et contrôles, en: "Items in Arabic numerals, and inspections"}
  status: out_of_scope
  reason: {fr: Vérifié par le recueil ch-asit-705., en: Checked by the pack ch-asit-705.}
- clause: "E2.3"
  about: {fr: Distance de 20 m à un voisinage dangereux, en: 20 m from a hazardous neighbour}
  status: checked
  rules: [hazard-distance]
