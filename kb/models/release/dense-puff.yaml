title: {fr: Bouffée de gaz lourd, en: Dense gas puff}
summary:
  fr: Distance à la limite inférieure d'explosivité pour un rejet instantané.
  en: Distance to the lower flammable limit for a sudden release.
function: release.dense_gas.puff
source: {source: britter-mcquaid, at: puff}
basis: reported
equations: ["g0 = g (ρ − ρa)/ρa", "α = 0.5 log10(g0 V^⅓/u²)", "x = V^⅓ 10^β(α, C/C0)"]
inputs:
  product:
    type: substance
    among: [propane, butane, lpg, petrol]
    optional: true
    label: {fr: Produit, en: Product}
  mass: {unit: kg, optional: true, range: [1 g, 1e5 t], label: {fr: Masse rejetée, en: Mass released}}
  volume: {unit: m3, optional: true, range: [1 L, 1e8 m3], label: {fr: Volume de gaz rejeté, en: Gas volume released}}
  density:
    unit: kg/m3
    optional: true
    range: [0.01 kg/m3, 100 kg/m3]
    label: {fr: Masse volumique du gaz au rejet, en: Gas density at the source}
  release_temperature:
    unit: °C
    optional: true
    range: [-260 °C, 200 °C]
    label: {fr: Température du gaz au rejet, en: Gas temperature at the source}
  limit:
    unit: "%"
    optional: true
    range: [0.01 %, 99 %]
    label: {fr: Limite inférieure d'explosivité (LIE), en: Lower flammable limit (LFL)}
  wind_speed:
    unit: m/s
    default: 3 m/s
    range: [0.1 m/s, 50 m/s]
    valid: [1 m/s, 20 m/s]
    label: {fr: Vitesse du vent à 10 m, en: Wind speed at 10 m}
  temperature: {unit: °C, default: 15 °C, range: [-50 °C, 60 °C], label: {fr: "Température de l'air", en: Air temperature}}
results:
  lfl_distance:
    unit: m
    label: {fr: "Distance à la LIE, effets létaux du feu de nuage", en: "Distance to the LFL, lethal flash fire"}
  flash_fire_irreversible:
    unit: m
    label: {fr: Effets irréversibles du feu de nuage (110 %), en: Irreversible flash fire effects (110 %)}
assumptions:
  - fr: Rejet au sol, sans vitesse initiale, en terrain plat et dégagé.
    en: Release at ground level, without momentum, on flat open ground.
warnings:
  off_chart:
    fr: Le cas sort des abaques de Britter-McQuaid (α > 1, ou concentration hors de 0,5 à 10 %).
    en: The case is off Britter and McQuaid's charts (α > 1, or a concentration outside 0.5 to 10 %).
errors:
  one_source:
    fr: Indiquez soit « mass », soit « volume ».
    en: Give either "mass" or "volume".
  no_product:
    fr: Indiquez « product », ou bien « density » et « limit ».
    en: Give "product", or else "density" and "limit".
  not_dense:
    fr: Le gaz n'est pas plus lourd que l'air ; vérifiez « density » et « release_temperature ».
    en: The gas is no heavier than air; check "density" and "release_temperature".
published:
  - case: {fr: "5 t de propane à 27 °C", en: "5 t of propane at 27 °C"}
    source: {source: ch-lpg-framework-1995, at: "C2.2.3"}
    given: {product: propane, mass: 5 t, temperature: 27 °C}
    expected: {lfl_distance: 30 m}
    within: 25 %
    miss: true
    note:
      fr: "Le rapport décrit une détente violente qui dilue aussitôt le gaz ; le modèle, un nuage sans vitesse qui dérive au vent."
      en: "The report describes a violent expansion that dilutes the gas at once; the model, a still cloud that drifts downwind."
  - case: {fr: "1 t de propane, 3 m/s", en: "1 t of propane, 3 m/s"}
    source: {source: separate-calculation, at: "Britter-McQuaid, α = 0.43"}
    given: {product: propane, mass: 1 t, wind_speed: 3 m/s, temperature: 15 °C}
    expected: {lfl_distance: 164.2 m}
    within: 5 %
