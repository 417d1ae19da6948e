title: {fr: Taille du nuage d'un bassin de rétention, en: Size of the cloud from a bund}
summary:
  fr: Estimation des distances R, E et D de CARBURA, à défaut d'une lecture de son abaque.
  en: An estimate of CARBURA's distances R, E and D, for want of a reading of its chart.
function: clouds.depot_cloud.size
source: {source: ch-carbura-2018, at: "2, annexe 3"}
basis: unverified
equations: ["R: pool-cloud", "E = max(R, R/2 + r(210 mbar))", "D = max(R, R/2 + r(170 mbar))", "r: multi-energy"]
inputs:
  product: {type: substance, among: [petrol], default: petrol, label: {fr: Produit, en: Product}}
  area: {unit: m2, range: [1 m2, 1e6 m2], label: {fr: Surface nette du bassin, en: Net area of the bund}}
  temperature: {unit: °C, default: 25 °C, range: [-50 °C, 60 °C], label: {fr: "Température de l'air", en: Air temperature}}
  wind_speed:
    unit: m/s
    default: 3 m/s
    range: [0.1 m/s, 50 m/s]
    valid: [1 m/s, 20 m/s]
    label: {fr: Vitesse du vent à 10 m, en: Wind speed at 10 m}
  strength: {type: count, default: 6, range: [1, 10], label: {fr: Indice de violence, en: Blast strength}}
results:
  cloud_reach: {unit: m, label: {fr: Portée R du nuage inflammable, en: Reach R of the flammable cloud}}
  blast_reach: {unit: m, label: {fr: "Distance E à 0,21 bar", en: Distance E to 0.21 bar}}
  hearing_reach: {unit: m, label: {fr: "Distance D à 0,17 bar", en: Distance D to 0.17 bar}}
assumptions:
  - fr: L'abaque de CARBURA manque à notre copie. Cette estimation ne lui a pas été comparée et va sans doute bien plus loin.
    en: CARBURA's chart is missing from our copy. This estimate was not compared with it and probably reaches much farther.
  - fr: Bassin plein d'essence, en été ; distances depuis son bord.
    en: Bund full of petrol, in summer; distances from its edge.
  - fr: La vapeur d'essence est assimilée au n-pentane, ce qui majore l'évaporation d'une nappe vieillie.
    en: Petrol vapour is taken as n-pentane, which overstates the evaporation of a weathered pool.
warnings:
  off_chart:
    fr: Le cas sort des abaques de Britter-McQuaid (α > 1, ou concentration hors de 0,5 à 10 %).
    en: The case is off Britter and McQuaid's charts (α > 1, or a concentration outside 0.5 to 10 %).
published:
  - case: {fr: "1000 m², 25 °C", en: "1000 m², 25 °C"}
    source: {source: separate-calculation, at: "Mackay-Matsugu, Britter-McQuaid, MSB B06-105"}
    given: {area: 1000 m2}
    expected: {cloud_reach: 222.4 m, blast_reach: 238 m, hearing_reach: 267.6 m}
    within: 5 %
    note:
      fr: "Seule la transcription est contrôlée : sans l'abaque de CARBURA, le modèle reste non vérifié."
      en: "Only the transcription is checked: without CARBURA's chart, the model remains unverified."
