title: {fr: Fuite de gaz, en: Gas release}
summary:
  fr: Débit d'un gaz par une brèche, en écoulement sonique ou non.
  en: Flow of a gas through a hole, choked or not.
function: release.outflow.gas
source: {source: ch-lpg-framework-1995, at: C2.1.1}
basis: checked
equations:
  - "ṁ = Cd A p Ψ / √(γRT/M)"
  - "Ψ = γ Ma (1 + (γ−1) Ma²/2)^(−(γ+1)/(2(γ−1))), Ma ≤ 1"
inputs:
  product: {type: substance, among: [natural_gas, propane, butane, lpg], label: {fr: Produit, en: Product}}
  hole_diameter: {unit: mm, range: [0.01 mm, 2 m], label: {fr: Diamètre de la brèche, en: Hole diameter}}
  pressure:
    unit: bar
    pressure: gauge
    optional: true
    range: [1 Pa, 300 bar]
    label: {fr: Pression relative, en: Gauge pressure}
  temperature: {unit: °C, default: 20 °C, range: [-50 °C, 90 °C], label: {fr: Température du produit, en: Product temperature}}
  discharge_coefficient:
    type: number
    default: 0.85
    range: [0.1, 1]
    label: {fr: Coefficient de débit, en: Discharge coefficient}
results:
  mass_flow: {unit: kg/s, label: {fr: Débit massique, en: Mass flow}}
  flow_factor: {type: number, label: {fr: Facteur d'écoulement Ψ, en: Flow factor Ψ}}
  mach: {type: number, label: {fr: Nombre de Mach à la brèche (1 = sonique), en: Mach number at the hole (1 = choked)}}
  expanded_velocity: {unit: m/s, label: {fr: Vitesse après détente, en: Fully expanded velocity}}
assumptions:
  - fr: La pression reste constante pendant le rejet.
    en: The pressure stays constant during the release.
errors:
  no_pressure:
    fr: À cette température, le produit n'est pas un gaz liquéfié sous pression. Indiquez « pressure ».
    en: At this temperature the product is not a liquefied gas under pressure. Give "pressure".
warnings:
  condenses:
    fr: "À cette température, le produit est liquide sous une telle pression : la fuite serait diphasique, et bien plus forte."
    en: "At this temperature the product is a liquid under such a pressure: the leak would be two-phase, and far larger."
published:
  - case: {fr: "Propane, sonique", en: "Propane, choked"}
    source: {source: ch-lpg-framework-1995, at: "C2.1.1"}
    given: {product: propane, hole_diameter: 25 mm}
    expected: {flow_factor: 0.675}
    within: 1 %
  - case: {fr: "Butane, sonique", en: "Butane, choked"}
    source: {source: ch-lpg-framework-1995, at: "C2.1.1"}
    given: {product: butane, hole_diameter: 25 mm}
    expected: {flow_factor: 0.655}
    within: 1 %
  - case: {fr: "Butane à 283 K", en: "Butane at 283 K"}
    source: {source: ch-lpg-framework-1995, at: "C2.1.1"}
    given: {product: butane, hole_diameter: 25 mm, temperature: 283 K}
    expected: {flow_factor: 0.644}
    within: 5 %
  - case: {fr: "Butane à 278 K", en: "Butane at 278 K"}
    source: {source: ch-lpg-framework-1995, at: "C2.1.1"}
    given: {product: butane, hole_diameter: 25 mm, temperature: 278 K}
    expected: {flow_factor: 0.566}
    within: 5 %
  - case:
      fr: "Formule simplifiée 0,0018 p D², 8 bar absolus, 25 mm"
      en: "Short formula 0.0018 p D², 8 bar absolute, 25 mm"
    source: {source: ch-lpg-framework-1995, at: "C2.1.1"}
    given: {product: propane, hole_diameter: 25 mm, pressure: 8 bara}
    expected: {mass_flow: 0.9 kg/s}
    within: 5 %
