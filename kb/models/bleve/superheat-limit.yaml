title: {fr: Température limite de surchauffe, en: Superheat limit}
summary:
  fr: Un BLEVE est dit chaud quand le liquide dépasse cette limite à la rupture, froid sinon.
  en: A BLEVE is called hot when the liquid is above this limit as the tank bursts, and cold otherwise.
function: bleve.superheat.superheat_limit
source: {source: algiers-thesis-2016, at: "III.7.6, IV.3.1"}
basis: checked
equations: ["T = 0.895 Tc (Reid)"]
inputs:
  product: {type: substance, among: [propane, butane, lpg], label: {fr: Produit, en: Product}}
  burst_pressure:
    unit: bar
    pressure: absolute
    range: [1 bar, 1000 bar]
    optional: true
    label: {fr: "Pression de rupture, absolue", en: "Burst pressure, absolute"}
results:
  limit_temperature: {unit: °C, label: {fr: Température limite de surchauffe, en: Superheat limit temperature}}
  limit_pressure:
    unit: bar
    pressure: absolute
    label: {fr: "Pression de vapeur à la limite, absolue", en: "Vapour pressure at the limit, absolute"}
  liquid_temperature: {unit: °C, label: {fr: Température du liquide à la rupture, en: Liquid temperature at the burst}}
  limit_share:
    type: number
    label: {fr: Rapport à la limite (BLEVE chaud à partir de 1), en: Ratio to the limit (hot BLEVE from 1)}
assumptions:
  - {fr: Le liquide est à l'équilibre avec sa vapeur., en: The liquid is in equilibrium with its vapour.}
errors:
  supercritical:
    fr: "burst_pressure dépasse la pression critique : il n'y a plus de liquide."
    en: "burst_pressure is above the critical pressure: no liquid is left."
  missing_property:
    fr: Une propriété nécessaire de ce produit n'est pas connue.
    en: A property that this model needs is not known for this product.
published:
  - case: {fr: Sphère de butane, en: Butane sphere}
    source: {source: algiers-thesis-2016, at: "IV.3.1.1"}
    given: {product: butane, burst_pressure: 7.54 bar}
    expected: {liquid_temperature: 340.6 K}
    within: 1 %
  - case: {fr: Sphère de propane, en: Propane sphere}
    source: {source: algiers-thesis-2016, at: "IV.3.1.2"}
    given: {product: propane, burst_pressure: 17.6 bar}
    expected: {liquid_temperature: 325.33 K}
    within: 1 %
