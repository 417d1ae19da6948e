title: {fr: Évaporation d'une nappe, en: Pool evaporation}
summary:
  fr: Débit de vapeur d'une nappe balayée par le vent, ou bouillant au contact du sol.
  en: Vapour flow from a pool swept by the wind, or boiling on the ground.
function: release.evaporation.evaporate
source: {source: ch-lpg-framework-1995, at: C2.2.1}
basis: reported
equations:
  - "m'' = λ (T − Tb) / (h √(π a t))"
  - "Mackay-Matsugu: m'' = 0.004786 u^0.78 D^−0.11 Sc^−0.67 Pv M/(RT), Sc = 0.8"
inputs:
  product: {type: substance, among: [propane, butane, lpg, petrol], label: {fr: Produit, en: Product}}
  area: {unit: m2, range: [0.01 m2, 1e6 m2], label: {fr: Surface de la nappe, en: Pool area}}
  temperature:
    unit: °C
    default: 20 °C
    range: [-50 °C, 60 °C]
    label: {fr: Température du sol et de l'air, en: Ground and air temperature}
  wind_speed:
    unit: m/s
    default: 3 m/s
    range: [0.1 m/s, 50 m/s]
    valid: [1 m/s, 20 m/s]
    label: {fr: Vitesse du vent à 10 m, en: Wind speed at 10 m}
  ground:
    type: choice
    default: concrete
    choices:
      concrete: {fr: béton, en: concrete}
      asphalt: {fr: asphalte, en: asphalt}
      clay: {fr: argile, en: clay}
      soil: {fr: terre, en: soil}
    label: {fr: Nature du sol, en: Ground}
  time: {unit: s, default: 60 s, range: [1 s, 24 h], label: {fr: Temps depuis l'épandage, en: Time since the spill}}
constants:
  grounds:
    concrete: {conductivity: 1.3 W/m/K, diffusivity: 0.6e-6 m2/s}  # middle of the ranges given
    asphalt: {conductivity: 0.76 W/m/K, diffusivity: 0.36e-6 m2/s}
    clay: {conductivity: 1.28 W/m/K, diffusivity: 1.0e-6 m2/s}
    soil: {conductivity: 0.52 W/m/K, diffusivity: 0.14e-6 m2/s}
results:
  mass_flow: {unit: kg/s, label: {fr: Débit massique, en: Mass flow}}
  mass_flux: {unit: kg/m2/s, label: {fr: Débit par unité de surface, en: Flow per unit area}}
assumptions:
  - fr: Pour une nappe qui bout, on retient le plus grand des deux débits, par le sol ou par le vent.
    en: For a boiling pool, the larger of the two flows, by the ground or by the wind, is kept.
  - fr: La vapeur d'essence est assimilée au n-pentane, ce qui majore l'évaporation d'une nappe vieillie.
    en: Petrol vapour is taken as n-pentane, which overstates the evaporation of a weathered pool.
published:
  - case: {fr: "Essence, 100 m², 5 m/s", en: "Petrol, 100 m², 5 m/s"}
    source: {source: separate-calculation, at: "Mackay-Matsugu, CoolProp"}
    given: {product: petrol, area: 100 m2, wind_speed: 5 m/s}
    expected: {mass_flow: 2.50 kg/s}
    within: 5 %
  - case: {fr: "Propane sur argile, 100 m², 10 s", en: "Propane on clay, 100 m², 10 s"}
    source: {source: separate-calculation, at: "C2.2.1"}
    given: {product: propane, area: 100 m2, ground: clay, time: 10 s, wind_speed: 1 m/s}
    expected: {mass_flow: 3.329 kg/s}
    within: 1 %
