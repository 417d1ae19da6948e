title: {fr: "BLEVE, doses thermiques", en: "BLEVE, thermal doses"}
summary:
  fr: Distances aux trois doses réglementaires, pour le butane et le propane.
  en: Distances to the three regulatory doses, for butane and propane.
function: bleve.bleve_fits.dose
source: {source: algiers-thesis-2016, at: "IV.3.1.1, IV.3.1.2"}
basis: checked
equations:
  - "C₄H₁₀ : 0.81 M^0.471 ; 1.72 M^0.437 ; 2.44 M^0.427"
  - "C₃H₈ : 1.28 M^0.448 ; 1.92 M^0.442 ; 2.97 M^0.425"
  - "R = 3.24 M^0.325 (TNO)"
inputs:
  product: {type: substance, among: [propane, butane, lpg], label: {fr: Produit, en: Product}}
  mass: {unit: t, range: ["> 0 t", 1e6 t], label: {fr: Masse de gaz liquéfié, en: Mass of liquefied gas}}
thresholds: [dose]
results:
  fireball_radius: {unit: m, label: {fr: Rayon de la boule de feu, en: Fireball radius}}
assumptions:
  - fr: Toute la masse brûle. Un mélange est traité comme du propane.
    en: The whole mass burns. A mixture is treated as propane.
  - fr: Effets thermiques seuls ; la surpression est donnée par « bleve-blast ».
    en: Thermal effects only; "bleve-blast" gives the overpressure.
warnings:
  inside_fireball:
    fr: "Pour cette masse, la formule place un seuil à l'intérieur de la boule de feu : retenir le rayon de celle-ci."
    en: "For this mass, the formula puts a threshold inside the fireball: use the fireball's radius."
published:
  - case: {fr: Sphère de butane, en: Butane sphere}
    source: {source: algiers-thesis-2016, at: "tab. 14"}
    given: {product: butane, mass: 1533213 kg}
    expected: {dose_1800: 663.6 m, dose_1000: 868.23 m, dose_600: 1068.17 m}
    within: 1 %
  - case: {fr: Sphère de propane, en: Propane sphere}
    source: {source: algiers-thesis-2016, at: "IV.3.1.2"}
    given: {product: propane, mass: 1481244 kg}
    expected: {dose_1800: 744.13 m, dose_1000: 1024.98 m, dose_600: 1245.3 m}
    within: 1 %
