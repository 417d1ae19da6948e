title: {fr: Jet de gaz et feu torche, en: Gas jet and jet fire}
summary:
  fr: Débit, flamme, flux thermiques et nuage inflammable d'un jet libre de gaz naturel ou de GPL.
  en: Flow, flame, heat fluxes and flammable cloud of a free jet of natural gas or LPG.
function: clouds.gas_jet.jet
source: {source: ineris-boilers-2016, at: "annexe 5, 4.1, 4.2"}
basis: checked
equations:
  - "CH4 (API 521): L = 0.00326 Q^0.478"
  - "CH4 (HyRAM): x = 5.2 Ds/Y, Ds = √(4ṁ/(π ρa uj)), m = 2.55e-4 x³"
  - "C3H8, C4H10: L = 9.1 √ṁ; x = k √p D, k = 0.323 (gas), 0.56 (two_phase)"
  - "q = F Q/(4π r²)"
inputs:
  product: {type: substance, among: [natural_gas, propane, butane, lpg], label: {fr: Produit, en: Product}}
  hole_diameter: {unit: mm, range: [0.01 mm, 2 m], label: {fr: Diamètre de la brèche, en: Hole diameter}}
  pressure:
    unit: bar
    pressure: gauge
    optional: true
    range: [1 Pa, 300 bar]
    label: {fr: Pression relative, en: Gauge pressure}
  phase:
    type: choice
    default: gas
    choices:
      gas: {fr: gazeuse, en: gas}
      two_phase: {fr: diphasique (conduite de GPL liquide), en: two-phase (liquid LPG pipe)}
    label: {fr: Phase, en: Phase}
  direction:
    type: choice
    default: horizontal
    choices:
      horizontal: {fr: horizontale (tuyauterie aérienne), en: horizontal (pipe above ground)}
      vertical: {fr: verticale (tuyauterie enterrée ou soupape), en: vertical (buried pipe or relief valve)}
    label: {fr: Direction du jet, en: Jet direction}
  temperature: {unit: °C, default: 20 °C, range: [-50 °C, 90 °C], label: {fr: Température du produit, en: Product temperature}}
  discharge_coefficient:
    type: number
    optional: true
    range: [0.1, 1]
    label: {fr: Coefficient de débit, en: Discharge coefficient}
  radiative_fraction: {unit: "%", default: 20 %, range: [1 %, 100 %], label: {fr: Fraction rayonnée, en: Radiated share}}
  target_height:
    unit: m
    optional: true
    range: [-200 m, 500 m]
    label: {fr: Hauteur de la cible au-dessus de la brèche (jet vertical), en: Target height above the hole (vertical jet)}
thresholds: [flux]
results:
  mass_flow: {unit: kg/s, label: {fr: Débit massique, en: Mass flow}}
  flame_length: {unit: m, label: {fr: Longueur de flamme, en: Flame length}}
  lfl_distance:
    unit: m
    label: {fr: "Distance à la LIE, effets létaux du feu de nuage", en: "Distance to the LFL, lethal flash fire"}
  flash_fire_irreversible:
    unit: m
    label: {fr: Effets irréversibles du feu de nuage (110 %), en: Irreversible flash fire effects (110 %)}
  lfl_height: {unit: m, label: {fr: Hauteur du nuage inflammable, en: Height of the flammable cloud}}
  flammable_mass: {unit: kg, label: {fr: Masse inflammable, en: Flammable mass}}
assumptions:
  - fr: La pression reste constante pendant le rejet.
    en: The pressure stays constant during the release.
  - fr: Jet libre, en air calme. Un obstacle proche peut décupler le volume inflammable.
    en: Free jet, in still air. A nearby obstacle can multiply the flammable volume by ten.
  - fr: Distances depuis la brèche, dans l'axe d'un jet horizontal ; tous les seuils sont atteints dans sa flamme.
    en: Distances from the hole, along a horizontal jet; every threshold is reached within its flame.
  - fr: Source ponctuelle à mi-flamme. Les flux n'ont été comparés à un autre calcul que pour le méthane à l'horizontale.
    en: Point source at mid-flame. Fluxes were compared with another program for horizontal methane jets only.
warnings:
  methane_pressure:
    fr: Les formules du gaz naturel n'ont été vérifiées qu'entre 1,3 et 5 bar absolus.
    en: The natural gas formulas were checked only between 1.3 and 5 bar absolute.
  lpg_flow:
    fr: La longueur de flamme du GPL vaut pour des débits de 1 à 3 000 kg/s.
    en: The LPG flame length holds for flows of 1 to 3,000 kg/s.
errors:
  no_pressure:
    fr: À cette température, le produit n'est pas un gaz liquéfié sous pression. Indiquez « pressure ».
    en: At this temperature the product is not a liquefied gas under pressure. Give "pressure".
  not_saturated:
    fr: La phase diphasique (« phase ») vaut pour un GPL sous sa propre pression de vapeur, sans « pressure ».
    en: A two-phase jet ("phase") is for LPG under its own vapour pressure, without "pressure".
published:
  - case: {fr: "Méthane, 100 mm, 5 bar absolus", en: "Methane, 100 mm, 5 bar absolute"}
    source: {source: hyram, at: "CH4, 15 °C"}
    given:
      product: natural_gas
      hole_diameter: 100 mm
      pressure: 5 bara
      discharge_coefficient: 1
      temperature: 15 °C
    expected: {mass_flow: 6.84 kg/s, flux_3: 61.8 m, flux_5: 53.0 m, flux_8: 46.5 m, lfl_distance: 20.3 m}
    within: 15 %
    note:
      fr: "La formule de la distance à la LIE a été ajustée sur ces calculs ; elle n'en est pas indépendante."
      en: "The LFL distance formula was fitted to these runs, so it is not independent of them."
  - case: {fr: "Méthane, 25 mm, 1,3 bar absolu", en: "Methane, 25 mm, 1.3 bar absolute"}
    source: {source: hyram, at: "CH4, 15 °C"}
    given:
      product: natural_gas
      hole_diameter: 25 mm
      pressure: 1.3 bara
      discharge_coefficient: 1
      temperature: 15 °C
    expected: {flux_3: 8.2 m, flux_5: 7.3 m, flux_8: 6.6 m, lfl_distance: 3.4 m}
    within: 15 %
    miss: true
    note:
      fr: La source ponctuelle minore les distances d'un petit jet lent, surtout près de la flamme.
      en: The point source understates the distances of a small, slow jet, most of all near the flame.
  - case: {fr: "Propane à 20 °C, L = 250 D, 100 mm", en: "Propane at 20 °C, L = 250 D, 100 mm"}
    source: {source: ch-lpg-framework-1995, at: "C2.2.2"}
    given: {product: propane, hole_diameter: 100 mm}
    expected: {lfl_distance: 25 m}
    within: 5 %
    miss: true
    note:
      fr: "La formule du rapport donne 276 D ; c'est elle qui est suivie."
      en: "The report's own formula gives 276 D, and is followed."
