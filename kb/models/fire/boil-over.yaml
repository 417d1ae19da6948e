title: {fr: "Boil-over, borne non vérifiée", en: "Boil-over, unverified bound"}
summary:
  fr: "Ordre de grandeur seulement : ne remplace pas le modèle Oméga 13 de l'INERIS."
  en: "An order of magnitude only: it does not replace INERIS's Oméga 13 model."
function: fire.boil_over.bound
source: {source: fr-depots-instruction-1989, at: boil-over}
basis: unverified
equations: ["d = 5.86 M^(1/3) ; d = 8.23 M^(1/3) (kg)"]
inputs:
  mass: {unit: t, range: ["> 0 t", 1e6 t], label: {fr: Masse contenue dans le bac, en: Mass held in the tank}}
results:
  lethal_distance: {unit: m, label: {fr: "Effets létaux, au plus", en: "Lethal effects, at most"}}
  irreversible_distance: {unit: m, label: {fr: "Effets irréversibles, au plus", en: "Irreversible effects, at most"}}
assumptions:
  - fr: "Les citations de ces formules ne définissent pas la masse : tout le contenu est retenu."
    en: "Those who quote these formulas do not define the mass: the whole content is used."
published:
  - case: {fr: "100 t", en: "100 t"}
    source: {source: separate-calculation, at: "∛100000 = 46.416"}
    given: {mass: 100 t}
    expected: {lethal_distance: 272 m, irreversible_distance: 382 m}
    within: 1 %
    note:
      fr: "Seule l'arithmétique est contrôlée : les formules restent non vérifiées."
      en: "Only the arithmetic is checked: the formulas remain unverified."
