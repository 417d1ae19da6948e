title: {fr: Remplissage d'un local par une fuite de gaz, en: Time for a gas leak to fill a room}
summary:
  fr: Temps pour atteindre la limite inférieure d'explosivité, puis la stœchiométrie.
  en: Time to reach the lower flammable limit, then the stoichiometric mixture.
function: release.room_filling.fill
source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.2"}
basis: checked
equations: ["c(t) = Q/(Q + Qv) (1 − exp(−(Q + Qv) t/V))"]
inputs:
  product:
    type: substance
    among: [natural_gas, propane, butane, lpg]
    default: natural_gas
    label: {fr: Produit, en: Product}
  volume: {unit: m3, range: [0.1 m3, 1e6 m3], label: {fr: Volume libre du local, en: Free volume of the room}}
  hole_diameter: {unit: mm, range: [0.01 mm, 2 m], label: {fr: Diamètre de la brèche, en: Hole diameter}}
  pressure: {unit: bar, pressure: gauge, range: [1 Pa, 300 bar], label: {fr: Pression relative, en: Gauge pressure}}
  ventilation: {unit: m3/h, default: 0 m3/h, range: [0 m3/h, 1e7 m3/h], label: {fr: Débit d'air neuf, en: Fresh air flow}}
  temperature: {unit: °C, default: 20 °C, range: [-50 °C, 90 °C], label: {fr: Température du produit, en: Product temperature}}
  discharge_coefficient:
    type: number
    default: 0.85
    range: [0.1, 1]
    label: {fr: Coefficient de débit, en: Discharge coefficient}
results:
  mass_flow: {unit: kg/s, label: {fr: Débit massique, en: Mass flow}}
  time_to_lfl: {unit: s, label: {fr: Temps pour atteindre la LIE, en: Time to the LFL}}
  time_to_stoichiometric: {unit: s, label: {fr: Temps pour atteindre la stœchiométrie, en: Time to stoichiometry}}
  final_concentration: {unit: "%", label: {fr: Concentration à l'équilibre, en: Steady concentration}}
assumptions:
  - fr: La pression reste constante pendant le rejet.
    en: The pressure stays constant during the release.
  - fr: Mélange homogène. Une poche explosive se forme plus tôt, au plafond (gaz naturel) ou au sol (GPL).
    en: Even mixing. An explosive pocket forms sooner, at the ceiling (natural gas) or on the floor (LPG).
warnings:
  condenses:
    fr: "À cette température, le produit est liquide sous une telle pression : la fuite serait diphasique, et bien plus forte."
    en: "At this temperature the product is a liquid under such a pressure: the leak would be two-phase, and far larger."
published:
  - case: {fr: "8 mm, 0,3 bar, 1000 m³", en: "8 mm, 0.3 bar, 1000 m³"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.2"}
    given: {volume: 1000 m3, hole_diameter: 8 mm, pressure: 0.3 bar}
    expected: {time_to_stoichiometric: 2 h}
    within: 25 %
  - case: {fr: "8 mm, 0,3 bar, 5000 m³", en: "8 mm, 0.3 bar, 5000 m³"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.2"}
    given: {volume: 5000 m3, hole_diameter: 8 mm, pressure: 0.3 bar}
    expected: {time_to_stoichiometric: 11 h}
    within: 25 %
  - case: {fr: "8 mm, 0,3 bar, 25000 m³", en: "8 mm, 0.3 bar, 25000 m³"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.2"}
    given: {volume: 25000 m3, hole_diameter: 8 mm, pressure: 0.3 bar}
    expected: {time_to_stoichiometric: 48 h}
    within: 25 %
  - case: {fr: "100 mm, 4 bar, 1000 m³", en: "100 mm, 4 bar, 1000 m³"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.2"}
    given: {volume: 1000 m3, hole_diameter: 100 mm, pressure: 4 bar}
    expected: {time_to_stoichiometric: 13 s}
    within: 25 %
  - case: {fr: "100 mm, 4 bar, 5000 m³", en: "100 mm, 4 bar, 5000 m³"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.2"}
    given: {volume: 5000 m3, hole_diameter: 100 mm, pressure: 4 bar}
    expected: {time_to_stoichiometric: 1 min}
    within: 25 %
  - case: {fr: "100 mm, 4 bar, 25000 m³", en: "100 mm, 4 bar, 25000 m³"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.2"}
    given: {volume: 25000 m3, hole_diameter: 100 mm, pressure: 4 bar}
    expected: {time_to_stoichiometric: 5 min}
    within: 25 %
  - case: {fr: "300 mm, 4 bar, 1000 m³", en: "300 mm, 4 bar, 1000 m³"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.2"}
    given: {volume: 1000 m3, hole_diameter: 300 mm, pressure: 4 bar}
    expected: {time_to_stoichiometric: 1 s}
    within: 25 %
    miss: true
    note:
      fr: "Le guide arrondit à la seconde."
      en: "The guide rounds to the second."
  - case: {fr: "300 mm, 4 bar, 5000 m³", en: "300 mm, 4 bar, 5000 m³"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.2"}
    given: {volume: 5000 m3, hole_diameter: 300 mm, pressure: 4 bar}
    expected: {time_to_stoichiometric: 7 s}
    within: 25 %
  - case: {fr: "300 mm, 4 bar, 25000 m³", en: "300 mm, 4 bar, 25000 m³"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.2"}
    given: {volume: 25000 m3, hole_diameter: 300 mm, pressure: 4 bar}
    expected: {time_to_stoichiometric: 35 s}
    within: 25 %
