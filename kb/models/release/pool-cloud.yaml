title: {fr: Nuage d'une nappe d'essence, en: Cloud from a petrol pool}
summary:
  fr: Portée et masse du nuage inflammable qu'alimente une nappe non enflammée.
  en: Reach and mass of the flammable cloud fed by an unlit pool.
function: release.evaporation.cloud
source: {source: mackay-matsugu, at: km}
basis: reported
equations: ["ṁ = km Pv M S/(RT)", "Britter-McQuaid: x = √(Q/u) 10^β", "m = ṁ x/u"]
inputs:
  product: {type: substance, among: [petrol], default: petrol, label: {fr: Produit, en: Product}}
  area: {unit: m2, range: [0.01 m2, 1e6 m2], label: {fr: Surface de la nappe, en: Pool area}}
  temperature: {unit: °C, default: 15 °C, range: [-50 °C, 60 °C], label: {fr: "Température de l'air", en: Air temperature}}
  wind_speed:
    unit: m/s
    default: 3 m/s
    range: [0.1 m/s, 50 m/s]
    valid: [1 m/s, 20 m/s]
    label: {fr: Vitesse du vent à 10 m, en: Wind speed at 10 m}
results:
  mass_flow: {unit: kg/s, label: {fr: Débit massique, en: Mass flow}}
  lfl_distance:
    unit: m
    label: {fr: "Distance à la LIE, effets létaux du feu de nuage", en: "Distance to the LFL, lethal flash fire"}
  flash_fire_irreversible:
    unit: m
    label: {fr: Effets irréversibles du feu de nuage (110 %), en: Irreversible flash fire effects (110 %)}
  flammable_mass: {unit: kg, label: {fr: Masse inflammable, en: Flammable mass}}
assumptions:
  - fr: Estimation majorante, de deux à trois fois la portée calculée par l'INERIS avec PHAST pour une station-service.
    en: A high estimate, two to three times the reach that INERIS computed with PHAST for a filling station.
  - fr: Rejet au sol, sans vitesse initiale, en terrain plat et dégagé.
    en: Release at ground level, without momentum, on flat open ground.
  - fr: La vapeur d'essence est assimilée au n-pentane, ce qui majore l'évaporation d'une nappe vieillie.
    en: Petrol vapour is taken as n-pentane, which overstates the evaporation of a weathered pool.
  - fr: Toute la vapeur en route vers la LIE compte dans la masse inflammable.
    en: All the vapour on its way to the LFL counts as flammable mass.
warnings:
  off_chart:
    fr: Le cas sort des abaques de Britter-McQuaid (α > 1, ou concentration hors de 0,5 à 10 %).
    en: The case is off Britter and McQuaid's charts (α > 1, or a concentration outside 0.5 to 10 %).
published:
  - case: {fr: "Dépotage, 100 m², D5", en: "Unloading, 100 m², D5"}
    source: {source: ineris-stations-2002, at: "tab. 5"}
    given: {area: 100 m2, wind_speed: 5 m/s, temperature: 20 °C}
    expected: {lfl_distance: 30 m, flammable_mass: 20 kg}
    within: 25 %
    miss: true
    note:
      fr: "L'étude utilise PHAST et ne donne ni son débit d'évaporation ni la taille de sa nappe ; nous prenons celle du scénario 3."
      en: "The study uses PHAST and gives neither its evaporation rate nor its pool size; we take that of scenario 3."
  - case: {fr: "Dépotage, 100 m², F3", en: "Unloading, 100 m², F3"}
    source: {source: ineris-stations-2002, at: "tab. 5"}
    given: {area: 100 m2, wind_speed: 3 m/s, temperature: 15 °C}
    expected: {lfl_distance: 42 m, flammable_mass: 25 kg}
    within: 25 %
    miss: true
    note:
      fr: "L'étude utilise PHAST et ne donne ni son débit d'évaporation ni la taille de sa nappe ; nous prenons celle du scénario 3."
      en: "The study uses PHAST and gives neither its evaporation rate nor its pool size; we take that of scenario 3."
  - case: {fr: "100 m², 3 m/s, 15 °C", en: "100 m², 3 m/s, 15 °C"}
    source: {source: separate-calculation, at: "Mackay-Matsugu, CoolProp, Britter-McQuaid"}
    given: {area: 100 m2}
    expected: {mass_flow: 1.403 kg/s, lfl_distance: 80.9 m}
    within: 5 %
