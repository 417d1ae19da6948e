title: {fr: Explosion du nuage d'une fuite (UVCE), en: Explosion of a leak's cloud}
summary:
  fr: Surpressions d'un jet de gaz, libre ou impactant, ou du panache d'une fuite de GPL liquide.
  en: Overpressures from a jet of gas, free or impinging, or from the plume of a liquid LPG leak.
function: clouds.leak_explosion.explosion
source: {source: ineris-boilers-2016, at: "annexe 5, 4.2.3 et 5-1"}
basis: reported
equations:
  - "gas: x, m (gas-jet) ; impinging: 10 m"
  - "two_phase: x (dense-plume) ; m = ṁ x/u"
  - "d = x/2 + r(m Hc) (multi-energy)"
inputs:
  product: {type: substance, among: [natural_gas, propane, butane, lpg], label: {fr: Produit, en: Product}}
  hole_diameter: {unit: mm, range: [0.01 mm, 2 m], label: {fr: Diamètre de la brèche, en: Hole diameter}}
  pressure:
    unit: bar
    pressure: gauge
    optional: true
    range: [1 Pa, 300 bar]
    label: {fr: Pression relative, en: Gauge pressure}
  phase:
    type: choice
    default: gas
    choices:
      gas: {fr: gazeuse, en: gas}
      two_phase: {fr: diphasique (conduite de GPL liquide), en: two-phase (liquid LPG pipe)}
    label: {fr: Phase, en: Phase}
  impinging:
    type: boolean
    default: false
    label: {fr: Jet de gaz impactant un obstacle proche, en: Gas jet striking a nearby obstacle}
  strength: {type: count, default: 6, range: [1, 10], label: {fr: Indice de violence, en: Blast strength}}
  wind_speed:
    unit: m/s
    default: 3 m/s
    range: [0.1 m/s, 50 m/s]
    valid: [1 m/s, 20 m/s]
    label: {fr: Vitesse du vent à 10 m, en: Wind speed at 10 m}
  temperature: {unit: °C, default: 15 °C, range: [-50 °C, 60 °C], label: {fr: "Température de l'air", en: Air temperature}}
  product_temperature:
    unit: °C
    default: 20 °C
    range: [-50 °C, 90 °C]
    label: {fr: Température du produit, en: Product temperature}
  discharge_coefficient:
    type: number
    optional: true
    range: [0.1, 1]
    label: {fr: Coefficient de débit, en: Discharge coefficient}
  inventory:
    unit: t
    optional: true
    range: ["> 0 t", 1e6 t]
    label: {fr: "Contenu du réservoir, que le nuage ne peut dépasser", en: "Content of the tank, which the cloud cannot exceed"}
thresholds: [overpressure]
results:
  mass_flow: {unit: kg/s, label: {fr: Débit massique, en: Mass flow}}
  lfl_distance: {unit: m, label: {fr: Distance à la LIE, en: Distance to the LFL}}
  mass: {unit: kg, label: {fr: Masse inflammable, en: Flammable mass}}
assumptions:
  - fr: Distances depuis la brèche ; l'explosion est centrée à mi-nuage, et tout le nuage y prend part.
    en: Distances from the hole; the blast is centred mid-cloud, and the whole cloud takes part.
  - fr: L'indice 6 (0,5 bar) est celui d'une zone encombrée, l'indice 4 (0,1 bar) celui d'un terrain dégagé (rapport-cadre GPL, C2.5).
    en: Strength 6 (0.5 bar) is that of a congested area, strength 4 (0.1 bar) that of open ground (LPG framework report, C2.5).
  - fr: Le vent n'agit que sur le panache du GPL liquide ; un jet de gaz est calculé en air calme.
    en: The wind acts on the plume of liquid LPG only; a jet of gas is computed in still air.
warnings:
  methane_pressure:
    fr: Les formules du gaz naturel n'ont été vérifiées qu'entre 20 mbar et 16 bar.
    en: The natural gas formulas were checked only between 20 mbar and 16 bar.
  condenses:
    fr: "À cette température, le produit est liquide sous une telle pression : la fuite serait diphasique, et bien plus forte."
    en: "At this temperature the product is a liquid under such a pressure: the leak would be two-phase, and far larger."
  sinks:
    fr: Ce jet de gaz lourd est lent ; il retombe au sol, et son nuage peut aller bien plus loin (voir « dense-plume »).
    en: This jet of heavy gas is slow; it falls to the ground, and its cloud may go much further (see "dense-plume").
  off_chart:
    fr: Le cas sort des abaques de Britter-McQuaid (α > 1, ou concentration hors de 0,5 à 10 %).
    en: The case is off Britter and McQuaid's charts (α > 1, or a concentration outside 0.5 to 10 %).
errors:
  no_pressure:
    fr: À cette température, le produit n'est pas un gaz liquéfié sous pression. Indiquez « pressure ».
    en: At this temperature the product is not a liquefied gas under pressure. Give "pressure".
  not_saturated:
    fr: La phase diphasique (« phase ») vaut pour un GPL sous sa propre pression de vapeur, sans « pressure ».
    en: A two-phase jet ("phase") is for LPG under its own vapour pressure, without "pressure".
published:
  - case: {fr: "Propane liquide, 50 mm, F3", en: "Liquid propane, 50 mm, F3"}
    source: {source: separate-calculation, at: "Britter-McQuaid, MSB B06-105"}
    given: {product: propane, hole_diameter: 50 mm, phase: two_phase}
    expected: {mass: 598 kg, overpressure_140: 243 m, overpressure_50: 434 m}
    within: 5 %
  - case: {fr: "Propane gazeux, 50 mm, 1,5 bar", en: "Propane gas, 50 mm, 1.5 bar"}
    source: {source: separate-calculation, at: "HyRAM, MSB B06-105"}
    given: {product: propane, hole_diameter: 50 mm, pressure: 1.5 bar, discharge_coefficient: 1, product_temperature: 15 °C}
    expected: {overpressure_140: 23.5 m, overpressure_50: 44.7 m}
    within: 15 %
    note:
      fr: "Nuage de HyRAM (13,7 m, 0,83 kg), puis courbe d'indice 6."
      en: "HyRAM's cloud (13.7 m, 0.83 kg), then the strength 6 curve."
