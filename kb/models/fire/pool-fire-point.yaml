title: {fr: "Feu de nappe, source ponctuelle", en: "Pool fire, point source"}
summary:
  fr: "À comparer à la flamme solide : ignore l'écran des fumées, et ne vaut pas près du feu."
  en: "To compare with the solid flame: it ignores the smoke screen and does not hold near the fire."
function: fire.point_source.pool_fire
source: {source: algiers-thesis-2016, at: "IV.2.2, IV.2.3.5"}
basis: checked
equations: ["Φ = τ η m″ A ΔHc / (4π x²)", "τ = 2.02 (Pw x)^−0.09"]
inputs:
  product: {type: substance, label: {fr: Produit, en: Product}}
  diameter: {unit: m, range: [0.1 m, 1 km], label: {fr: Diamètre de la nappe, en: Pool diameter}}
  radiative_fraction:
    unit: "%"
    range: ["> 0 %", 100 %]
    valid: [15 %, 35 %]
    default: 30 %
    label: {fr: Fraction rayonnée, en: Radiated fraction}
  burning_rate:
    unit: kg/m2/s
    range: [0.001 kg/m2/s, 1 kg/m2/s]
    optional: true
    label: {fr: Débit de combustion, en: Burning rate}
  target_height: {unit: m, range: [0 m, 300 m], default: 1.5 m, label: {fr: Hauteur de la cible, en: Target height}}
  distance:
    unit: m
    range: ["> 0 m", 100 km]
    optional: true
    label: {fr: Distance où calculer le flux, en: Distance at which to give the flux}
  humidity: {unit: "%", range: [1 %, 100 %], default: 70 %, label: {fr: Humidité relative, en: Relative humidity}}
  temperature:
    unit: °C
    range: [-60 °C, 60 °C]
    default: 20 °C
    label: {fr: Température de l'air, en: Air temperature}
thresholds: [flux]
results:
  flame_height: {unit: m, label: {fr: Hauteur de flamme, en: Flame height}}
  burning_rate: {unit: kg/m2/s, label: {fr: Débit de combustion, en: Burning rate}}
  flux: {unit: kW/m2, label: {fr: Flux reçu à la distance donnée, en: Flux received at the given distance}}
assumptions:
  - fr: Air calme ; source à mi-hauteur de la flamme ; distances depuis le centre.
    en: Still air; source at half the flame's height; distances from the centre.
warnings:
  thomas_range:
    fr: La hauteur de Thomas n'est établie que jusqu'à 20 m de diamètre.
    en: Thomas's flame height is only established up to a diameter of 20 m.
errors:
  missing_property:
    fr: Une propriété nécessaire de ce produit n'est pas connue.
    en: A property that this model needs is not known for this product.
published:
  - case: {fr: "Butane, à 50 m du bord", en: "Butane, 50 m from the edge"}
    source: {source: algiers-thesis-2016, at: IV.2.3.5}
    given:
      product: butane
      diameter: 27 m
      burning_rate: 0.0962 kg/m2/s
      humidity: 50 %
      temperature: 25 °C
      target_height: 0 m
      distance: 63.76 m
    expected: {flux: 9.32 kW/m2, flame_height: 45.14 m}
    within: 1 %
