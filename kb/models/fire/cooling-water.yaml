title: {fr: Besoin en eau de refroidissement, en: Cooling water needs}
summary:
  fr: Débit et réserve d'eau pour arroser une surface, la couronne d'un bac, ou les deux.
  en: Water flow and reserve to spray a surface, the ring of a tank, or both.
function: fire.firefighting.cooling_water
source: {source: ch-lpg-framework-1995, at: "3.2.2"}
basis: reported
equations: ["Q = A τ + π D q", "V = Q t"]
inputs:
  surface:
    unit: m2
    range: ["> 0 m2", 1000000 m2]
    optional: true
    label: {fr: Surface à arroser, en: Surface to spray}
  surface_rate:
    unit: L/min/m2
    range: ["> 0 L/min/m2", 100 L/min/m2]
    default: 10 L/min/m2
    label: {fr: Taux d'arrosage, en: Spray rate}
  diameter:
    unit: m
    range: ["> 0 m", 200 m]
    optional: true
    label: {fr: Diamètre du bac à couronne, en: Diameter of the tank with a ring}
  ring_rate:
    unit: L/min/m
    range: ["> 0 L/min/m", 500 L/min/m]
    default: 15 L/min/m
    label: {fr: Débit par mètre de circonférence, en: Flow per metre of circumference}
  duration: {unit: h, range: ["> 0 h", 100 h], label: {fr: Durée du refroidissement, en: Cooling time}}
results:
  flow: {unit: m3/h, label: {fr: Débit d'eau, en: Water flow}}
  water: {unit: m3, label: {fr: Réserve d'eau, en: Water reserve}}
assumptions:
  - fr: >-
      Taux par défaut : 10 L/min/m² (GPL, arrêté du 2 janvier 2008) et 15 L/min/m (bacs, arrêté du 3 octobre 2010). La
      Suisse demande 3 L/min/m² pour le GPL.
    en: >-
      Default rates: 10 L/min/m² (LPG, order of 2 January 2008) and 15 L/min/m (tanks, order of 3 October 2010).
      Switzerland asks for 3 L/min/m² on LPG.
errors:
  nothing_to_cool: {fr: "Donnez surface, diameter ou les deux.", en: "Give surface, diameter or both."}
published:
  - case: {fr: "97 m² à 3 L/min/m², 2 h", en: "97 m² at 3 L/min/m², 2 h"}
    source: {source: separate-calculation, at: "291 L/min"}
    given: {surface: 97 m2, surface_rate: 3 L/min/m2, duration: 2 h}
    expected: {flow: 17.46 m3/h, water: 34.92 m3}
    within: 1 %
  - case: {fr: "Couronne de 20 m, 4 h", en: "20 m ring, 4 h"}
    source: {source: separate-calculation, at: "62.83 m × 15 L/min/m"}
    given: {diameter: 20 m, duration: 4 h}
    expected: {flow: 56.55 m3/h, water: 226.2 m3}
    within: 1 %
