title: {fr: "BLEVE, boule de feu d'ALOHA", en: "BLEVE, ALOHA's fireball"}
summary: {fr: Flux de pointe d'une boule de feu posée au sol., en: Peak flux from a fireball resting on the ground.}
function: bleve.bleve_aloha.fireball
source: {source: aloha, at: BLEVE}
basis: checked
equations:
  - "D = 5.8 M^(1/3) ; Φ₀ = 350 Hc / 46e6 kW/m²"
  - "F = x R² / (x² + R²)^1.5 ; τ = 1.389 − 0.135 log(pw x)"
inputs:
  product: {type: substance, among: [propane, butane, lpg], label: {fr: Produit, en: Product}}
  mass: {unit: t, range: ["> 0 t", 1e6 t], label: {fr: Masse de gaz liquéfié, en: Mass of liquefied gas}}
  humidity: {unit: "%", range: [1 %, 100 %], default: 70 %, label: {fr: Humidité relative, en: Relative humidity}}
  temperature:
    unit: °C
    range: [-60 °C, 60 °C]
    default: 20 °C
    label: {fr: Température de l'air, en: Air temperature}
thresholds: [flux]
results:
  radius: {unit: m, label: {fr: Rayon de la boule de feu, en: Fireball radius}}
  emissive_power: {unit: kW/m2, label: {fr: Pouvoir émissif, en: Emissive power}}
assumptions:
  - fr: Toute la masse brûle. Pour un feu si bref, les seuils de flux sont plus sévères que les doses.
    en: The whole mass burns. For so short a fire, flux thresholds are harsher than doses.
errors:
  missing_property:
    fr: Une propriété nécessaire de ce produit n'est pas connue.
    en: A property that this model needs is not known for this product.
published:
  - case: {fr: "Calcul ALOHA, 16 t de propane", en: "ALOHA run, 16 t of propane"}
    source: {source: aloha, at: "BLEVE"}
    given: {product: propane, mass: 16037 kg, temperature: 15 °C, humidity: 60 %}
    expected: {flux_5: 478 m}
    within: 2 %
  - case: {fr: Sphère de butane, en: Butane sphere}
    source: {source: algiers-thesis-2016, at: "tab. IV.7"}
    given: {product: butane, mass: 1533213 kg}
    expected: {radius: 334.5 m, flux_8: 1700 m, flux_5: 2200 m, flux_3: 2800 m}
    within: 5 %
    miss: true
    note:
      fr: Le mémoire ne donne pas la météo, et intervertit les noms des zones de 5 et 3 kW/m².
      en: The thesis gives no weather, and swaps the names of the 5 and 3 kW/m² zones.
  - case: {fr: Sphère de propane, en: Propane sphere}
    source: {source: algiers-thesis-2016, at: "tab. 21"}
    given: {product: propane, mass: 1481244 kg}
    expected: {radius: 322 m, flux_8: 1700 m, flux_5: 2100 m, flux_3: 2700 m}
    within: 5 %
    miss: true
    note: {fr: Le mémoire ne donne pas la météo., en: The thesis gives no weather.}
