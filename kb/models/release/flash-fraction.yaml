title: {fr: Fraction vaporisée à la détente, en: Flash fraction}
summary:
  fr: Part d'un gaz liquéfié qui se vaporise dès sa mise à l'air libre.
  en: Share of a liquefied gas that boils off as soon as it is released.
function: release.outflow.flash
source: {source: ch-lpg-framework-1995, at: C2.2.1}
basis: checked
equations: ["F = Cp (T − Tb) / h"]
inputs:
  product: {type: substance, among: [propane, butane, lpg], label: {fr: Produit, en: Product}}
  temperature: {unit: °C, default: 20 °C, range: [-50 °C, 90 °C], label: {fr: Température du produit, en: Product temperature}}
results:
  flash_fraction: {unit: "%", label: {fr: Fraction vaporisée, en: Flash fraction}}
assumptions:
  - fr: À partir de 10 %, un jet libre entraîne le reste du liquide en brouillard et ne forme pas de flaque.
    en: From 10 % up, a free jet carries the rest of the liquid as a mist and leaves no pool.
published:
  - case: {fr: "Propane à 20 °C", en: "Propane at 20 °C"}
    source: {source: ch-lpg-framework-1995, at: "2.2.1"}
    given: {product: propane}
    expected: {flash_fraction: 32 %}
    within: 5 %
    miss: true
    note:
      fr: "La formule de l'annexe C2.2.1 donne plus que le chiffre du texte, avec les propriétés du rapport lui-même."
      en: "The formula of annex C2.2.1 gives more than the figure in the text, with the report's own properties."
  - case: {fr: "Butane à 20 °C", en: "Butane at 20 °C"}
    source: {source: ch-lpg-framework-1995, at: "2.2.1"}
    given: {product: butane}
    expected: {flash_fraction: 12 %}
    within: 5 %
