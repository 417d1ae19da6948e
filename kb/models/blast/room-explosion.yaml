title: {fr: Explosion d'une chaufferie, en: Boiler room explosion}
summary:
  fr: Surpressions de l'éclatement d'un local rempli de gaz, avec une borne haute.
  en: Overpressures from the burst of a room filled with gas, with an upper bound.
function: blast.burst.room
source: {source: ineris-boilers-2016, at: "5.2.4, annexe 5, 4.3"}
basis: reported
equations:
  - "Brode: E = ΔP V/(γ − 1)"
  - "coefficients: d = k E^⅓; k = 0.028 (300 mbar), 0.032 (200), 0.05 (140), 0.11 (50), 0.22 (20)"
  - "multi_energy: ΔP/P0 = a (r (P0/E)^⅓)^b"
inputs:
  volume: {unit: m3, range: [1 m3, 1e6 m3], label: {fr: Volume libre du local, en: Free volume of the room}}
  walls:
    type: choice
    default: concrete
    choices:
      concrete: {fr: béton, en: concrete}
      cladding: {fr: bardage, en: cladding}
    label: {fr: Parois, en: Walls}
  peak_pressure:
    unit: mbar
    pressure: gauge
    optional: true
    range: [1 mbar, 10 bar]
    label: {fr: Surpression atteinte dans le local, en: Peak overpressure in the room}
  vent_pressure:
    unit: mbar
    pressure: gauge
    optional: true
    range: [1 mbar, 10 bar]
    label: {fr: Surpression d'ouverture des évents, en: Opening overpressure of the vents}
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
constants:
  wall_strengths: {concrete: 200 mbar, cladding: 50 mbar}
thresholds: [overpressure]
results:
  energy: {unit: MJ, label: {fr: Énergie de l'onde, en: Blast energy}}
  bound_50:
    unit: m
    label: {fr: "Borne haute à 50 mbar (tout le local, indice 10)", en: "Upper bound at 50 mbar (whole room, strength 10)"}
  bound_140:
    unit: m
    label:
      fr: Borne haute à 140 mbar (tout le local, indice 10)
      en: Upper bound at 140 mbar (whole room, strength 10)
assumptions:
  - fr: Sauf indication, la surpression s'arrête à l'ouverture des évents ou à la rupture des parois. Leur inertie la fait monter plus haut, donc ces distances sont un minimum.
    en: Unless given, the overpressure stops when the vents open or the walls fail. Their inertia drives it higher, so these distances are a minimum.
  - fr: L'explosion secondaire des gaz chassés dehors n'est pas comptée ; voir « secondary-explosion ».
    en: The secondary explosion of the gas driven outside is not counted; see "secondary-explosion".
  - fr: Distances d'une source ponctuelle ; le guide les compte depuis les murs du local.
    en: Distances of a point source; the guide counts them from the room's walls.
  - fr: À 200 mbar, la méthode des coefficients est de 18 % plus courte que la courbe multi-énergie.
    en: At 200 mbar, the coefficient method is 18 % shorter than the multi-energy curve.
  - fr: Onde en champ libre ; les projections de fragments ne sont pas calculées.
    en: Free-field blast; flying fragments are not computed.
warnings:
  below_opening:
    fr: "La surpression donnée n'ouvre ni les parois ni les évents : une explosion ne s'y arrêterait pas. Vérifiez-la, ou décrivez les évents."
    en: "The overpressure given opens neither walls nor vents: an explosion would not stop there. Check it, or describe the vents."
published:
  - case: {fr: "5000 m³, 200 mbar", en: "5000 m³, 200 mbar"}
    source: {source: separate-calculation, at: "Brode, MSB B06-105"}
    given: {volume: 5000 m3, walls: concrete}
    expected: {energy: 333.3 MJ, overpressure_140: 34.4 m, overpressure_50: 77.8 m}
    within: 5 %
    note:
      fr: "Énergie de Brode, puis courbe multi-énergie d'indice 10 : une autre méthode que nos coefficients."
      en: "Brode's energy, then the strength 10 multi-energy curve: another method than our coefficients."
  - case: {fr: "5000 m³, 200 mbar, SELS", en: "5000 m³, 200 mbar, 200 mbar zone"}
    source: {source: separate-calculation, at: "Brode, MSB B06-105"}
    given: {volume: 5000 m3, walls: concrete}
    expected: {overpressure_200: 26.9 m}
    within: 5 %
    miss: true
    note:
      fr: "À 200 mbar, le coefficient des études françaises est plus court que la courbe d'indice 10."
      en: "At 200 mbar, the coefficient of French studies falls short of the strength 10 curve."
