title: {fr: Explosion secondaire hors d'une chaufferie, en: Secondary explosion outside a boiler room}
summary:
  fr: Surpressions des gaz imbrûlés que l'explosion d'un local chasse par ses évents ou sa toiture.
  en: Overpressures from the unburnt gas that a room's explosion drives out through its vents or roof.
function: blast.burst.secondary
source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.4"}
basis: reported
equations: ["E = 3.5 MJ/m³ × f V", "ΔP/P0 = a (r (P0/E)^⅓)^b (multi-energy)"]
inputs:
  volume: {unit: m3, range: [1 m3, 1e6 m3], label: {fr: Volume libre du local, en: Free volume of the room}}
  ejected_share:
    unit: "%"
    default: 85 %
    range: [1 %, 100 %]
    label: {fr: Part du mélange chassée dehors, en: Share of the mixture driven outside}
  strength: {type: count, default: 5, range: [1, 10], label: {fr: Indice de violence, en: Blast strength}}
thresholds: [overpressure]
results:
  energy: {unit: MJ, label: {fr: Énergie de combustion, en: Combustion energy}}
assumptions:
  - fr: Local rempli à la stœchiométrie. L'indice 5 est déduit du seul exemple du guide, une petite fuite ; une forte fuite serait plus violente.
    en: A room filled with stoichiometric mixture. Strength 5 is inferred from the guide's one example, a small leak; a large leak would be more violent.
published:
  - case: {fr: "Chaufferie de 25 000 m³ à toit en bardage", en: "25,000 m³ boiler room with a cladding roof"}
    source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.4"}
    given: {volume: 25000 m3}
    expected: {overpressure_200: 50 m, overpressure_140: 80 m, overpressure_50: 220 m}
    within: 10 %
    note:
      fr: "L'indice est déduit de ces distances : le cas ne teste que la forme de la courbe."
      en: "The strength is inferred from these distances, so the case tests only the curve's shape."
