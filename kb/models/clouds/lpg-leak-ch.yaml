title: {fr: Fuite continue d'un réservoir de GPL enterré (OPAM), en: Continuous leak from a buried LPG tank (OPAM)}
summary:
  fr: Taille du nuage, morts et blessés pour le rapport succinct, après rupture d'une conduite.
  en: Cloud size, deaths and injured for the summary report, after a pipe breaks.
function: clouds.lpg_leak_swiss.damage
source: {source: ch-lpg-framework-1995, at: "4.2.3, C2.1"}
basis: reported
equations: ["Britter-McQuaid: x = √(Q/u) 10^β", "S = π x²/4", "n1 = 0.5 S Pext", "n2 = 0.5 S Pext + f S Pint"]
inputs:
  product: {type: substance, among: [propane, butane, lpg], default: propane, label: {fr: Produit, en: Product}}
  pipe_diameter:
    unit: mm
    range: [0.1 mm, 2 m]
    label: {fr: Diamètre intérieur de la conduite, en: Inner diameter of the pipe}
  phase:
    type: choice
    default: liquid
    choices:
      liquid: {fr: liquide, en: liquid}
      gas: {fr: gazeuse, en: gas}
    label: {fr: Phase dans la conduite, en: Phase in the pipe}
  outdoor_density:
    unit: /km2
    range: [0 /km2, 1e7 /km2]
    label: {fr: Densité de personnes à l'extérieur, en: Density of people outdoors}
  indoor_density:
    unit: /km2
    optional: true
    range: [0 /km2, 1e7 /km2]
    label: {fr: Densité de personnes à l'intérieur, en: Density of people indoors}
  indoor_injury_share:
    unit: "%"
    default: 50 %
    range: [0 %, 100 %]
    valid: [10 %, 50 %]
    label: {fr: Part des blessés à l'intérieur, en: Share injured indoors}
  temperature: {unit: °C, default: 20 °C, range: [-50 °C, 90 °C], label: {fr: Température du produit, en: Product temperature}}
  wind_speed:
    unit: m/s
    optional: true
    range: [0.1 m/s, 50 m/s]
    valid: [1 m/s, 20 m/s]
    label: {fr: Vitesse du vent à 10 m, en: Wind speed at 10 m}
results:
  mass_flow: {unit: kg/s, label: {fr: Débit massique, en: Mass flow}}
  lfl_distance: {unit: m, label: {fr: Portée du nuage inflammable, en: Reach of the flammable cloud}}
  cloud_area: {unit: m2, label: {fr: Surface du nuage, en: Cloud area}}
  deaths: {type: number, people: true, label: {fr: Morts, en: Deaths}}
  injured: {type: number, people: true, label: {fr: Blessés, en: Injured}}
assumptions:
  - fr: La figure 15 du rapport-cadre manque à notre copie ; la dispersion est celle de Britter-McQuaid.
    en: Figure 15 is missing from our copy of the framework report; the dispersion is Britter and McQuaid's.
  - fr: Sauf indication, le vent est le plus défavorable entre 1 et 10 m/s.
    en: Unless given, the wind is the worst between 1 and 10 m/s.
  - fr: Terrain plat ; les densités sont celles du secteur le plus peuplé. Pentes, caves et canalisations sont à étudier à part.
    en: Flat ground; densities are those of the most populated sector. Slopes, cellars and drains need their own study.
warnings:
  off_chart:
    fr: Le cas sort des abaques de Britter-McQuaid (α > 1, ou concentration hors de 0,5 à 10 %).
    en: The case is off Britter and McQuaid's charts (α > 1, or a concentration outside 0.5 to 10 %).
errors:
  no_pressure:
    fr: À cette température (« temperature »), le produit ne bout pas et n'est pas sous pression.
    en: At this "temperature" the product does not boil and is under no pressure.
published:
  - case: {fr: "Propane liquide, 50 mm, 3 m/s", en: "Liquid propane, 50 mm, 3 m/s"}
    source: {source: separate-calculation, at: "C2.1.2, Britter-McQuaid"}
    given: {pipe_diameter: 50 mm, wind_speed: 3 m/s, outdoor_density: 1000 /km2}
    expected: {mass_flow: 9.54 kg/s, lfl_distance: 188.9 m, deaths: 14.0}
    within: 5 %
    note:
      fr: "Débit publié de 4 860 kg/m²/s, vapeur à son point d'ébullition, α = 0,03."
      en: "The published flux of 4,860 kg/m²/s, vapour at its boiling point, α = 0.03."
