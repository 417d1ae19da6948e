title: {fr: Fuite diphasique de GPL, en: Two-phase LPG release}
summary:
  fr: Débit d'un gaz liquéfié qui bout dans une conduite rompue.
  en: Flow of a liquefied gas that boils in a broken pipe.
function: release.outflow.two_phase
source: {source: ch-lpg-framework-1995, at: C2.1.2}
basis: checked
equations: ["G = Cd h / (ΔV √(T Cp))", "h/ΔV = T dp/dT"]
inputs:
  product: {type: substance, among: [propane, butane, lpg], label: {fr: Produit, en: Product}}
  hole_diameter: {unit: mm, range: [0.01 mm, 2 m], label: {fr: Diamètre de la brèche, en: Hole diameter}}
  temperature: {unit: °C, default: 20 °C, range: [-50 °C, 90 °C], label: {fr: Température du produit, en: Product temperature}}
  discharge_coefficient:
    type: number
    default: 0.61
    range: [0.1, 1]
    label: {fr: Coefficient de débit, en: Discharge coefficient}
results:
  mass_flow: {unit: kg/s, label: {fr: Débit massique, en: Mass flow}}
  mass_flux: {unit: kg/m2/s, label: {fr: Débit par unité de surface, en: Flow per unit area}}
assumptions:
  - fr: Liquide saturé, rupture à une distance de 10 cm à 10 m du réservoir.
    en: Saturated liquid, break between 10 cm and 10 m from the tank.
errors:
  no_pressure:
    fr: À cette température (« temperature »), le produit ne bout pas et n'est pas sous pression.
    en: At this "temperature" the product does not boil and is under no pressure.
published:
  - case: {fr: "Propane à 20 °C", en: "Propane at 20 °C"}
    source: {source: ch-lpg-framework-1995, at: "C2.1.2"}
    given: {product: propane, hole_diameter: 25 mm}
    expected: {mass_flux: 4860 kg/m2/s}
    within: 5 %
  - case: {fr: "Butane à 20 °C", en: "Butane at 20 °C"}
    source: {source: ch-lpg-framework-1995, at: "C2.1.2"}
    given: {product: butane, hole_diameter: 25 mm}
    expected: {mass_flux: 1430 kg/m2/s}
    within: 5 %
