title: {fr: Panache de gaz lourd, en: Dense gas plume}
summary:
  fr: Distance à la limite inférieure d'explosivité pour un rejet continu.
  en: Distance to the lower flammable limit for a continuous release.
function: release.dense_gas.plume
source: {source: britter-mcquaid, at: plume}
basis: checked
equations: ["g0 = g (ρ − ρa)/ρa", "α = 0.2 log10(g0² Q/u⁵)", "x = √(Q/u) 10^β(α, C/C0)"]
inputs:
  product:
    type: substance
    among: [propane, butane, lpg, petrol]
    optional: true
    label: {fr: Produit, en: Product}
  mass_flow: {unit: kg/s, optional: true, range: [1e-6 kg/s, 1e5 kg/s], label: {fr: Débit massique, en: Mass flow}}
  volume_flow: {unit: m3/s, optional: true, range: [1e-6 m3/s, 1e5 m3/s], label: {fr: Débit de gaz, en: Gas flow}}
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
    fr: Indiquez soit « mass_flow », soit « volume_flow ».
    en: Give either "mass_flow" or "volume_flow".
  no_product:
    fr: Indiquez « product », ou bien « density » et « limit ».
    en: Give "product", or else "density" and "limit".
  not_dense:
    fr: Le gaz n'est pas plus lourd que l'air ; vérifiez « density » et « release_temperature ».
    en: The gas is no heavier than air; check "density" and "release_temperature".
published:
  - case: {fr: "Exemple de calcul sur un essai Burro (GNL)", en: "Worked example on a Burro trial (LNG)"}
    source: {source: britter-mcquaid, at: Burro}
    given:
      volume_flow: 55.618 m3/s
      density: 1.76 kg/m3
      release_temperature: 111.15 K
      wind_speed: 10.9 m/s
      limit: 5 %
    expected: {lfl_distance: 354.6 m}
    within: 1 %
