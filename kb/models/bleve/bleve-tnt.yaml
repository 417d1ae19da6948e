title: {fr: "BLEVE, équivalent TNT de la détente (UFIP)", en: "BLEVE, TNT equivalent of the expansion (UFIP)"}
summary:
  fr: Rayons de surpression dus à la détente de la vapeur. Ce ne sont pas des portées de projectiles.
  en: Blast radii from the expansion of the vapour. They are not fragment ranges.
function: bleve.tnt.expansion
source: {source: algiers-thesis-2016, at: IV.3.1.1}
basis: checked
equations: ["M = F ΔP V / (4.69e6 (1 + ε)^(3γ − 3) (γ − 1))", "d = λ M^(1/3)"]
inputs:
  product: {type: substance, among: [propane, butane, lpg], label: {fr: Produit, en: Product}}
  volume: {unit: m3, range: ["> 0 m3", 300000 m3], label: {fr: Volume du réservoir, en: Tank volume}}
  burst_pressure:
    unit: bar
    pressure: gauge
    range: ["> 0 bar", 1000 bar]
    label: {fr: Pression de rupture, en: Burst pressure}
  efficiency:
    unit: "%"
    range: ["> 0 %", 100 %]
    default: 60 %
    label:
      fr: Rendement (60 % en rupture ductile ; 20 % en rupture fragile)
      en: Yield (60 % if ductile; 20 % if brittle)
  elongation:
    unit: "%"
    range: [0 %, 100 %]
    default: 6 %
    label:
      fr: Allongement (6 % en acier spécial ; 38 % en acier au carbone)
      en: Elongation (6 % for special steel; 38 % for carbon steel)
  heat_capacity_ratio:
    type: number
    range: [1.01, 1.7]
    optional: true
    label: {fr: Rapport des chaleurs spécifiques, en: Heat capacity ratio}
thresholds: [overpressure, exclusion]
results:
  tnt_mass: {unit: kg, label: {fr: Masse équivalente de TNT, en: Equivalent mass of TNT}}
errors:
  missing_property:
    fr: Une propriété nécessaire de ce produit n'est pas connue.
    en: A property that this model needs is not known for this product.
published:
  - case: {fr: Sphère de butane, en: Butane sphere}
    source: {source: algiers-thesis-2016, at: "tab. 15"}
    given: {product: butane, volume: 3000 m3, burst_pressure: 6.53 bar, heat_capacity_ratio: 1.1052}
    expected: {tnt_mass: 2338.89 kg, overpressure_700: 50.42 m, overpressure_300: 80.94 m, overpressure_170: 103.9 m, overpressure_50: 338.38 m}
    within: 1 %
    note:
      fr: Le mémoire prend une pression relative pour absolue ; son écart de pression est repris tel quel.
      en: The thesis uses a gauge pressure as absolute; its pressure difference is taken as it stands.
  - case: {fr: Sphère de propane, en: Propane sphere}
    source: {source: algiers-thesis-2016, at: "tab. 20"}
    given: {product: propane, volume: 3000 m3, burst_pressure: 16.59 bar, heat_capacity_ratio: 1.1364}
    expected: {tnt_mass: 4558.02 kg, overpressure_700: 63 m, overpressure_300: 101.13 m, overpressure_170: 129.82 m, overpressure_50: 422.79 m}
    within: 1 %
    note:
      fr: Le mémoire prend une pression relative pour absolue ; son écart de pression est repris tel quel.
      en: The thesis uses a gauge pressure as absolute; its pressure difference is taken as it stands.
