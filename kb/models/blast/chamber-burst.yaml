title: {fr: Explosion d'une chambre de combustion, en: Combustion chamber explosion}
summary:
  fr: Surpressions de l'éclatement du foyer d'une chaudière.
  en: Overpressures from the burst of a boiler's furnace.
function: blast.burst.vessel
source: {source: ineris-boilers-2016, at: 5.2.5}
basis: reported
equations:
  - "Brode: E = ΔP V/(γ − 1)"
  - "coefficients: d = k E^⅓; k = 0.028 (300 mbar), 0.032 (200), 0.05 (140), 0.11 (50), 0.22 (20)"
  - "multi_energy: ΔP/P0 = a (r (P0/E)^⅓)^b"
inputs:
  volume: {unit: m3, range: [1 L, 300000 m3], label: {fr: Volume de la chambre, en: Chamber volume}}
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
  - fr: Le guide retient 1 bar (5.2.5), mais 7,1 bar pour un foyer à tubes d'eau de tenue inconnue (annexe 5, 5.1.1).
    en: The guide takes 1 bar (5.2.5), but 7.1 bar for a water-tube furnace of unknown strength (annex 5, 5.1.1).
  - fr: À 200 mbar, la méthode des coefficients est de 18 % plus courte que la courbe multi-énergie.
    en: At 200 mbar, the coefficient method is 18 % shorter than the multi-energy curve.
  - fr: Onde en champ libre ; les projections de fragments ne sont pas calculées.
    en: Free-field blast; flying fragments are not computed.
published:
  - case: {fr: "20 m³, 1 bar", en: "20 m³, 1 bar"}
    source: {source: separate-calculation, at: "Brode, MSB B06-105"}
    given: {volume: 20 m3}
    expected: {energy: 6.667 MJ, overpressure_140: 9.3 m, overpressure_50: 21.1 m}
    within: 5 %
    note:
      fr: "Énergie de Brode, puis courbe multi-énergie d'indice 10 : une autre méthode que nos coefficients."
      en: "Brode's energy, then the strength 10 multi-energy curve: another method than our coefficients."
  - case: {fr: "20 m³, 1 bar, SELS", en: "20 m³, 1 bar, 200 mbar zone"}
    source: {source: separate-calculation, at: "Brode, MSB B06-105"}
    given: {volume: 20 m3}
    expected: {overpressure_200: 7.3 m}
    within: 5 %
    miss: true
    note:
      fr: "À 200 mbar, le coefficient des études françaises est plus court que la courbe d'indice 10."
      en: "At 200 mbar, the coefficient of French studies falls short of the strength 10 curve."
