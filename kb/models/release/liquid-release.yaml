title: {fr: Fuite de liquide, en: Liquid release}
summary:
  fr: Débit d'un liquide par une brèche, sous sa pression et sa charge.
  en: Flow of a liquid through a hole, under its pressure and head.
function: release.outflow.liquid
source: {source: ch-lpg-framework-1995, at: C2.1.3}
basis: checked
equations: ["ṁ = Cd A ρ √(2 Δp/ρ + 2 g h)"]
inputs:
  product:
    type: substance
    among: [propane, butane, lpg, petrol, jet_fuel, diesel, heating_oil, heavy_fuel_oil]
    label: {fr: Produit, en: Product}
  hole_diameter: {unit: mm, range: [0.01 mm, 2 m], label: {fr: Diamètre de la brèche, en: Hole diameter}}
  pressure:
    unit: bar
    pressure: gauge
    optional: true
    range: [0 bar, 300 bar]
    label: {fr: Pression relative, en: Gauge pressure}
  head:
    unit: m
    default: 0 m
    range: [0 m, 100 m]
    label: {fr: Hauteur de liquide au-dessus de la brèche, en: Liquid height above the hole}
  temperature: {unit: °C, default: 20 °C, range: [-50 °C, 90 °C], label: {fr: Température du produit, en: Product temperature}}
  discharge_coefficient:
    type: number
    default: 0.61
    range: [0.1, 1]
    label: {fr: Coefficient de débit, en: Discharge coefficient}
results:
  mass_flow: {unit: kg/s, label: {fr: Débit massique, en: Mass flow}}
  volume_flow: {unit: m3/h, label: {fr: Débit volumique, en: Volume flow}}
  mass_flux: {unit: kg/m2/s, label: {fr: Débit par unité de surface, en: Flow per unit area}}
assumptions:
  - fr: La pression reste constante pendant le rejet.
    en: The pressure stays constant during the release.
errors:
  no_pressure:
    fr: Rien ne pousse le liquide. Indiquez « pressure » ou « head ».
    en: Nothing drives the liquid. Give "pressure" or "head".
warnings:
  boils:
    fr: "À cette température, un gaz liquéfié ne reste pas liquide sous une si faible pression : le débit est sous-estimé."
    en: "At this temperature a liquefied gas does not stay liquid under so low a pressure: the flow is understated."
published:
  - case: {fr: "Propane à 20 °C", en: "Propane at 20 °C"}
    source: {source: ch-lpg-framework-1995, at: "C2.1.3"}
    given: {product: propane, hole_diameter: 25 mm}
    expected: {mass_flux: 16000 kg/m2/s}
    within: 5 %
  - case: {fr: "Butane à 20 °C", en: "Butane at 20 °C"}
    source: {source: ch-lpg-framework-1995, at: "C2.1.3"}
    given: {product: butane, hole_diameter: 25 mm}
    expected: {mass_flux: 6000 kg/m2/s}
    within: 5 %
    miss: true
    note:
      fr: "Le rapport arrondit au millier et ne donne pas la pression retenue."
      en: "The report rounds to the thousand and does not give the pressure it used."
