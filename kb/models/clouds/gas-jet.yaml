title: {fr: Jet de gaz et feu torche, en: Gas jet and jet fire}
summary:
  fr: Débit, flamme, flux thermiques et nuage inflammable d'un jet libre de gaz naturel ou de GPL.
  en: Flow, flame, heat fluxes and flammable cloud of a free jet of natural gas or LPG.
function: clouds.gas_jet.jet
source: {source: ineris-boilers-2016, at: "annexe 5, 4.1, 4.2"}
basis: checked
equations:
  - "Ds = √(4ṁ/(π ρa uj)) ; Fr = uj fs^1.5/√(g Ds ΔTf/Ta)"
  - "gas (Delichatsios): L = min(23, 13.5 Fr^0.4/(1 + 0.07 Fr²)^0.2) Ds/fs"
  - "two_phase: L = 9.1 √ṁ ; uj² = 2 (Cp (T − Tb − Tb ln(T/Tb)) + p/ρ)"
  - "x = k Ds/Y, m = c x³ ; CH4: k = 5.2, c = 2.55e-4 ; C3H8, C4H10: k = 7.0, c = 3.3e-4 (HyRAM)"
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
  impinging:
    type: boolean
    optional: true
    label: {fr: Jet impactant un obstacle proche, en: Jet striking a nearby obstacle}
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
  - fr: Source ponctuelle à mi-flamme. Les flux n'ont été comparés à un autre calcul que pour le méthane et le propane à l'horizontale.
    en: Point source at mid-flame. Fluxes were compared with another program for horizontal methane and propane jets only.
warnings:
  methane_pressure:
    fr: Les formules du gaz naturel n'ont été vérifiées qu'entre 20 mbar et 16 bar.
    en: The natural gas formulas were checked only between 20 mbar and 16 bar.
  lpg_flow:
    fr: La longueur de flamme du GPL liquide vaut pour des débits de 1 à 3 000 kg/s.
    en: The flame length of liquid LPG holds for flows of 1 to 3,000 kg/s.
  condenses:
    fr: "À cette température, le produit est liquide sous une telle pression : la fuite serait diphasique, et bien plus forte."
    en: "At this temperature the product is a liquid under such a pressure: the leak would be two-phase, and far larger."
  sinks:
    fr: Ce jet de gaz lourd est lent ; il retombe au sol, et son nuage peut aller bien plus loin (voir « dense-plume »).
    en: This jet of heavy gas is slow; it falls to the ground, and its cloud may go much further (see "dense-plume").
  impinging:
    fr: "Jet impactant : la masse inflammable est décuplée, mais la portée du nuage demande un calcul spécifique."
    en: "Impinging jet: the flammable mass is multiplied by ten, but the cloud's reach needs a study of its own."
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
  - case: {fr: "Propane à 20 °C, L = 250 D, 100 mm", en: "Propane at 20 °C, L = 250 D, 100 mm"}
    source: {source: ch-lpg-framework-1995, at: "C2.2.2"}
    given: {product: propane, hole_diameter: 100 mm}
    expected: {lfl_distance: 25 m}
    within: 5 %
    miss: true
    note:
      fr: "La règle du rapport (250 D) est plus courte que HyRAM (428 D à 6 bar), qui est suivi."
      en: "The report's rule (250 D) is shorter than HyRAM (428 D at 6 bar), which is followed."
  - case: {fr: "Méthane, 8 mm, 0,3 bar", en: "Methane, 8 mm, 0.3 bar"}
    source: {source: hyram, at: "CH4, 15 °C"}
    given: {product: natural_gas, hole_diameter: 8 mm, pressure: 0.3 bar, discharge_coefficient: 1, temperature: 15 °C}
    expected: {flux_3: 2.91 m, flux_5: 2.66 m, flux_8: 2.46 m, lfl_distance: 1.09 m}
    within: 15 %
    note:
      fr: "La formule de la distance à la LIE a été ajustée sur ces calculs ; elle n'en est pas indépendante."
      en: "The LFL distance formula was fitted to these runs, so it is not independent of them."
  - case: {fr: "Méthane, 25 mm, 16 bar", en: "Methane, 25 mm, 16 bar"}
    source: {source: hyram, at: "CH4, 15 °C"}
    given: {product: natural_gas, hole_diameter: 25 mm, pressure: 16 bar, discharge_coefficient: 1, temperature: 15 °C}
    expected: {flux_3: 29.8 m, flux_5: 26.0 m, flux_8: 23.2 m, lfl_distance: 9.15 m}
    within: 15 %
    note:
      fr: "La formule de la distance à la LIE a été ajustée sur ces calculs ; elle n'en est pas indépendante."
      en: "The LFL distance formula was fitted to these runs, so it is not independent of them."
  - case: {fr: "Propane, 25 mm, 0,3 bar", en: "Propane, 25 mm, 0.3 bar"}
    source: {source: hyram, at: "C3H8, 15 °C"}
    given: {product: propane, hole_diameter: 25 mm, pressure: 0.3 bar, discharge_coefficient: 1, temperature: 15 °C}
    expected: {flux_3: 9.93 m, flux_5: 8.59 m, flux_8: 7.5 m, lfl_distance: 6.1 m}
    within: 15 %
    note:
      fr: "La formule de la distance à la LIE a été ajustée sur ces calculs ; elle n'en est pas indépendante."
      en: "The LFL distance formula was fitted to these runs, so it is not independent of them."
  - case: {fr: "Propane, 50 mm, 1,5 bar", en: "Propane, 50 mm, 1.5 bar"}
    source: {source: hyram, at: "C3H8, 15 °C"}
    given: {product: propane, hole_diameter: 50 mm, pressure: 1.5 bar, discharge_coefficient: 1, temperature: 15 °C}
    expected: {flux_3: 28.1 m, flux_5: 24.2 m, flux_8: 21.2 m, lfl_distance: 13.7 m}
    within: 15 %
    note:
      fr: "La formule de la distance à la LIE a été ajustée sur ces calculs ; elle n'en est pas indépendante."
      en: "The LFL distance formula was fitted to these runs, so it is not independent of them."
  - case: {fr: "Propane, 10 mm, 6 bar", en: "Propane, 10 mm, 6 bar"}
    source: {source: hyram, at: "C3H8, 15 °C"}
    given: {product: propane, hole_diameter: 10 mm, pressure: 6 bar, discharge_coefficient: 1, temperature: 15 °C}
    expected: {flux_3: 9.61 m, flux_5: 8.55 m, flux_8: 7.8 m, lfl_distance: 4.28 m}
    within: 15 %
    note:
      fr: "La formule de la distance à la LIE a été ajustée sur ces calculs ; elle n'en est pas indépendante."
      en: "The LFL distance formula was fitted to these runs, so it is not independent of them."
  - case: {fr: "Propane, 25 mm, 0,037 bar", en: "Propane, 25 mm, 0.037 bar"}
    source: {source: hyram, at: "C3H8, 15 °C"}
    given: {product: propane, hole_diameter: 25 mm, pressure: 0.037 bar, discharge_coefficient: 1, temperature: 15 °C}
    expected: {flux_3: 5.41 m, flux_5: 4.49 m, flux_8: 3.74 m, lfl_distance: 6.09 m}
    within: 15 %
    miss: true
    note:
      fr: "La flamme d'un jet lent se redresse ; la nôtre reste horizontale."
      en: "A slow jet's flame bends upwards; ours stays horizontal."
  - case: {fr: "Propane, 100 mm, 0,037 bar", en: "Propane, 100 mm, 0.037 bar"}
    source: {source: hyram, at: "C3H8, 15 °C"}
    given: {product: propane, hole_diameter: 100 mm, pressure: 0.037 bar, discharge_coefficient: 1, temperature: 15 °C}
    expected: {lfl_distance: 73.6 m}
    within: 15 %
    miss: true
    note:
      fr: "Ce jet lent retombe, sans sol pour l'arrêter dans HyRAM. Le modèle avertit, et ne fonde alors aucun verdict."
      en: "This slow jet falls, with no ground to stop it in HyRAM. The model warns, and then grounds no verdict."
