title: {fr: Explosion du ciel d'un bac, en: Tank vapour space explosion}
summary:
  fr: Surpressions de l'éclatement d'un bac à toit fixe.
  en: Overpressures from the burst of a fixed-roof tank.
function: blast.burst.vessel
source: {source: ineris-boilers-2016, at: 5.2.2}
basis: reported
equations:
  - "Brode: E = ΔP V/(γ − 1)"
  - "coefficients: d = k E^⅓; k = 0.028 (300 mbar), 0.032 (200), 0.05 (140), 0.11 (50), 0.22 (20)"
  - "multi_energy: ΔP/P0 = a (r (P0/E)^⅓)^b"
inputs:
  volume: {unit: m3, range: [1 L, 300000 m3], label: {fr: Volume du ciel gazeux, en: Vapour space volume}}
  rupture_pressure:
    unit: bar
    pressure: gauge
    default: 1 bar
    range: [1 mbar, 1000 bar]
    label: {fr: Pression de rupture, en: Rupture pressure}
  heat_capacity_ratio:
    type: number
    default: 1.3
    range: [1.05, 1.7]
    label: {fr: Rapport des chaleurs massiques des gaz, en: Heat capacity ratio of the gases}
  method:
    type: choice
    default: coefficients
    choices:
      coefficients: {fr: coefficients des études françaises, en: coefficients of French studies}
      multi_energy: {fr: courbe multi-énergie d'indice 10, en: multi-energy curve of strength 10}
    label: {fr: Méthode, en: Method}
thresholds: [overpressure]
results:
  energy: {unit: MJ, label: {fr: Énergie de l'onde, en: Blast energy}}
assumptions:
  - fr: La valeur de 1 bar est celle du guide pour un bac plus haut que large. Distances depuis le centre du bac.
    en: The guide's 1 bar is for a tank taller than it is wide. Distances from the tank's centre.
  - fr: À 200 mbar, la méthode des coefficients est de 18 % plus courte que la courbe multi-énergie.
    en: At 200 mbar, the coefficient method is 18 % shorter than the multi-energy curve.
  - fr: Onde en champ libre ; les projections de fragments ne sont pas calculées.
    en: Free-field blast; flying fragments are not computed.
published:
  - case: {fr: "100 m³, 1 bar", en: "100 m³, 1 bar"}
    source: {source: separate-calculation, at: "Brode, MSB B06-105"}
    given: {volume: 100 m3}
    expected: {energy: 33.33 MJ, overpressure_140: 16.0 m, overpressure_50: 36.1 m}
    within: 5 %
    note:
      fr: "Énergie de Brode, puis courbe multi-énergie d'indice 10 : une autre méthode que nos coefficients."
      en: "Brode's energy, then the strength 10 multi-energy curve: another method than our coefficients."
  - case: {fr: "100 m³, 1 bar, SELS", en: "100 m³, 1 bar, 200 mbar zone"}
    source: {source: separate-calculation, at: "Brode, MSB B06-105"}
    given: {volume: 100 m3}
    expected: {overpressure_200: 12.5 m}
    within: 5 %
    miss: true
    note:
      fr: "À 200 mbar, le coefficient des études françaises est plus court que la courbe d'indice 10."
      en: "At 200 mbar, the coefficient of French studies falls short of the strength 10 curve."
  - case: {fr: "100 m³, 1 bar, en TNT", en: "100 m³, 1 bar, as TNT"}
    source: {source: separate-calculation, at: "Kingery-Bulmash"}
    given: {volume: 100 m3}
    expected: {overpressure_140: 20.2 m, overpressure_50: 45 m}
    within: 10 %
    miss: true
    note:
      fr: "Toute l'énergie de Brode convertie en TNT au sol (7,1 kg) : une hypothèse plus sévère que celle des études françaises."
      en: "All of Brode's energy turned into TNT on the ground (7.1 kg): a harsher assumption than that of French studies."
