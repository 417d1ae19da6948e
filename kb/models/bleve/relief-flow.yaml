title: {fr: Débit de décharge des soupapes d'un réservoir de GPL, en: Relief flow of an LPG tank}
summary:
  fr: Débit d'air que les soupapes d'un réservoir aérien doivent pouvoir évacuer.
  en: The air flow that the relief valves of an above-ground tank must be able to pass.
function: bleve.relief_flow.relief_flow
source: {source: ch-lpg-framework-1995, at: "3.2.2"}
basis: checked
equations: ["V = 620 A^0.82 (m³/h, m²)"]
inputs:
  surface: {unit: m2, range: ["> 0 m2", 100000 m2], label: {fr: Surface du réservoir, en: Tank surface}}
results:
  flow: {unit: m3/h, label: {fr: Débit d'air requis, en: Required air flow}}
published:
  - case: {fr: Réservoir de 97 m², en: 97 m² tank}
    source: {source: ch-lpg-framework-1995, at: "4.2.3"}
    given: {surface: 97 m2}
    expected: {flow: 26412 m3/h}
    within: 1 %
    note:
      fr: Imprimé 620 × 42,6. L'annexe E3.2 écrit m³/min par erreur.
      en: Printed as 620 × 42.6. Annex E3.2 has m³/min by mistake.
