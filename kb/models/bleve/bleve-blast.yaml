title: {fr: "BLEVE, surpression", en: "BLEVE, blast"}
summary:
  fr: Distances aux seuils de surpression de l'éclatement d'un réservoir ou d'un camion de GPL.
  en: Distances to the overpressure thresholds when an LPG tank or tanker bursts.
function: bleve.bleve_blast.blast
source: {source: algiers-thesis-2016, at: IV.3.1.1}
basis: reported
equations:
  - "W = F ΔP V / (4.69e6 (1 + ε)^(3γ − 3) (γ − 1)) (UFIP)"
  - "d = Z W^⅓ ; Z = 6.22 (300 mbar), 8.11 (200), 10.5 (140), 23.4 (50), 45.2 (20) (Kingery-Bulmash)"
  - "d(170 mbar) = 3.84 M^0.33 ; d(50 mbar) = 8.7 M^0.33 (TNO)"
inputs:
  product: {type: substance, among: [propane, butane, lpg], label: {fr: Produit, en: Product}}
  mass: {unit: t, range: ["> 0 t", 1e6 t], label: {fr: Masse de gaz liquéfié, en: Mass of liquefied gas}}
  volume: {unit: m3, optional: true, range: ["> 0 m3", 300000 m3], label: {fr: Volume du réservoir, en: Tank volume}}
  burst_pressure:
    unit: bar
    pressure: gauge
    optional: true
    range: ["> 0 bar", 1000 bar]
    valid: [2 bar, 60 bar]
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
thresholds: [overpressure]
results:
  tnt_mass: {unit: kg, label: {fr: Masse équivalente de TNT, en: Equivalent mass of TNT}}
  bound_170:
    unit: m
    label: {fr: "Estimation haute à 170 mbar (TNO, d'après la masse)", en: "High estimate at 170 mbar (TNO, from the mass)"}
  bound_50:
    unit: m
    label: {fr: "Estimation haute à 50 mbar (TNO, d'après la masse)", en: "High estimate at 50 mbar (TNO, from the mass)"}
assumptions:
  - fr: Sauf indication, le réservoir est rempli à 85 % et cède à la limite de surchauffe du produit.
    en: Unless given, the tank is 85 % full and fails at the product's superheat limit.
  - fr: Tout le volume se détend comme une vapeur ; la vaporisation du liquide et les projectiles ne sont pas comptés.
    en: The whole volume expands as vapour; the flashing of the liquid and the fragments are not counted.
warnings:
  overfull:
    fr: Ce volume ne peut pas contenir cette masse de liquide.
    en: This volume cannot hold this mass of liquid.
published:
  - case: {fr: Sphère de propane, en: Propane sphere}
    source: {source: algiers-thesis-2016, at: "tab. 20"}
    given: {product: propane, mass: 1481244 kg, volume: 3000 m3, burst_pressure: 16.59 bar}
    expected: {tnt_mass: 4558.02 kg, overpressure_300: 101.13 m, overpressure_50: 422.79 m}
    within: 10 %
    note:
      fr: Le mémoire lit une autre courbe du TNT, celle de l'UFIP.
      en: The thesis reads another TNT curve, UFIP's.
  - case: {fr: "Sphère de propane, selon PHAST", en: "Propane sphere, by PHAST"}
    source: {source: algiers-thesis-2016, at: "tab. 22"}
    given: {product: propane, mass: 1481244 kg, volume: 3000 m3, burst_pressure: 16.59 bar}
    expected: {overpressure_50: 2197.44 m}
    within: 10 %
    miss: true
    note:
      fr: "Les méthodes divergent beaucoup : une vérification ne tient donc nos distances que pour un minimum."
      en: "The methods differ widely, so a check takes our distances for a minimum only."
