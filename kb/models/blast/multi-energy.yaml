title: {fr: Explosion d'un nuage de gaz (multi-énergie), en: Gas cloud explosion (multi-energy)}
summary:
  fr: Distances de surpression selon l'énergie du nuage et un indice de violence de 1 à 10.
  en: Overpressure distances from the cloud's energy and a strength from 1 to 10.
function: blast.multi_energy.explosion
source: {source: msb-b06-105, at: tab. 4.2}
basis: checked
equations: ["r' = r (P0/E)^⅓", "ΔP/P0 = a r'^b", "E = m Hc", "E = 3.5 MJ/m³ × V"]
inputs:
  strength: {type: count, range: [1, 10], label: {fr: Indice de violence, en: Blast strength}}
  product: {type: substance, optional: true, label: {fr: Produit, en: Product}}
  mass: {unit: kg, optional: true, range: [1 g, 1e5 t], label: {fr: Masse inflammable, en: Flammable mass}}
  mixture_volume:
    unit: m3
    optional: true
    range: [1 L, 1e9 m3]
    label: {fr: Volume de mélange stœchiométrique, en: Volume of stoichiometric mixture}
  energy: {unit: MJ, optional: true, range: [1 kJ, 1e10 MJ], label: {fr: Énergie de combustion, en: Combustion energy}}
thresholds: [overpressure]
results:
  energy: {unit: MJ, label: {fr: Énergie de combustion, en: Combustion energy}}
assumptions:
  - fr: Charge hémisphérique au sol ; distances depuis son centre, qui peut avoir dérivé avec le vent.
    en: Hemispherical charge on the ground; distances from its centre, which may have drifted downwind.
errors:
  one_source:
    fr: Indiquez une seule source, soit « mass » et « product », soit « mixture_volume », soit « energy ».
    en: Give one source only, either "mass" and "product", or "mixture_volume", or "energy".
published:
  - case: {fr: "25 kg d'essence, indice 6", en: "25 kg of petrol, strength 6"}
    source: {source: ineris-stations-2002, at: "tab. 6"}
    given: {product: petrol, mass: 25 kg, strength: 6}
    expected: {overpressure_140: 50 m, overpressure_50: 115 m}
    within: 5 %
  - case: {fr: "20 kg d'essence, indice 6", en: "20 kg of petrol, strength 6"}
    source: {source: ineris-stations-2002, at: "tab. 6"}
    given: {product: petrol, mass: 20 kg, strength: 6}
    expected: {overpressure_140: 45 m, overpressure_50: 110 m}
    within: 5 %
  - case: {fr: "Explosion secondaire, 85 % de 25 000 m³", en: "Secondary explosion, 85 % of 25,000 m³"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.4"}
    given: {mixture_volume: 21250 m3, strength: 5}
    expected: {overpressure_200: 50 m, overpressure_140: 80 m, overpressure_50: 220 m}
    within: 10 %
    note:
      fr: "Le guide ne donne pas son indice. L'indice 5 est déduit de ces distances : le cas ne teste que la forme de la courbe."
      en: "The guide does not give its strength. Strength 5 is inferred from these distances, so the case tests only the curve's shape."
  - case: {fr: "Explosion secondaire, bris de vitres", en: "Secondary explosion, broken glass"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.4"}
    given: {mixture_volume: 21250 m3, strength: 5}
    expected: {overpressure_20: 440 m}
    within: 10 %
    miss: true
    note:
      fr: "Le guide double la distance à 50 mbar, comme l'arrêté de 2005 le permet ; nous lisons la courbe."
      en: "The guide doubles the 50 mbar distance, as the 2005 order allows; we read the curve."
