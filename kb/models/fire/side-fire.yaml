title: {fr: Feu latéral sur un réservoir de GPL, en: Side fire on an LPG tank}
summary:
  fr: Échauffement de la paroi face à un front de flammes, et chaleur que les soupapes évacuent.
  en: Heating of the shell that faces a wall of flame, and the heat that the relief valves carry off.
function: fire.side_fire.side_fire
source: {source: ch-lpg-framework-1995, at: annexe E}
basis: checked
equations:
  - "q = 0.85 ε I L H / ((L + 2x) (H + x))"
  - "q = 2 (0.9 σ (T⁴ − T₀⁴) + 10 (T − T₀))"
inputs:
  front: {unit: m, range: [0.1 m, 1 km], label: {fr: Longueur du front de flammes, en: Length of the flame front}}
  flame_height: {unit: m, range: [0.1 m, 1 km], label: {fr: Hauteur de flamme, en: Flame height}}
  distance:
    unit: m
    range: [0 m, 10 km]
    label: {fr: Distance du réservoir au feu, en: Distance from the tank to the fire}
  emissive_power:
    unit: kW/m2
    range: [1 kW/m2, 500 kW/m2]
    default: 100 kW/m2
    label: {fr: Pouvoir émissif, en: Emissive power}
  absorptivity:
    unit: "%"
    range: ["> 0 %", 100 %]
    default: 60 %
    label: {fr: Absorption de la paroi (60 % si blanche), en: Shell absorptivity (60 % if white)}
  critical_temperature:
    unit: °C
    range: [60 °C, 1000 °C]
    default: 250 °C
    label: {fr: Température critique de l'acier, en: Critical temperature of the steel}
  product: {type: substance, among: [propane, butane, lpg], default: propane, label: {fr: Produit, en: Product}}
  surface: {unit: m2, range: ["> 0 m2", 100000 m2], optional: true, label: {fr: Surface du réservoir, en: Tank surface}}
  exposed_surface:
    unit: m2
    range: ["> 0 m2", 100000 m2]
    optional: true
    label: {fr: Surface exposée au feu, en: Surface exposed to the fire}
results:
  absorbed_flux: {unit: kW/m2, label: {fr: Flux absorbé, en: Absorbed flux}}
  critical_flux:
    unit: kW/m2
    label:
      fr: Flux absorbé qui mène à la température critique
      en: Absorbed flux that leads to the critical temperature
  wall_temperature: {unit: °C, label: {fr: Température de la paroi à l'équilibre, en: Shell temperature at equilibrium}}
  critical_distance:
    unit: m
    label:
      fr: Distance où la paroi atteint la température critique
      en: Distance at which the shell reaches the critical temperature
  absorbed_power: {unit: kW, label: {fr: Puissance absorbée, en: Absorbed power}}
  relief_power: {unit: kW, label: {fr: Puissance que les soupapes évacuent, en: Power that the relief valves carry off}}
assumptions:
  - fr: Paroi non arrosée, à 50 °C d'ambiance des deux côtés ; soupapes au débit de l'ASIT 705.
    en: An unsprayed shell, with 50 °C on both sides; relief valves sized to ASIT 705.
errors:
  missing_property:
    fr: Une propriété nécessaire de ce produit n'est pas connue.
    en: A property that this model needs is not known for this product.
published:
  - case: {fr: "Feu de 35 × 17,5 m à 20 m", en: 35 × 17.5 m fire at 20 m}
    source: {source: ch-lpg-framework-1995, at: "E3.1"}
    given: {front: 35 m, flame_height: 17.5 m, distance: 20 m}
    expected: {absorbed_flux: 11.23 kW/m2, critical_flux: 11.23 kW/m2, wall_temperature: 250 °C}
    within: 8 %
    note:
      fr: La convection est prise linéaire en T ; le rapport imprime T⁴.
      en: Convection is taken as linear in T; the report prints T⁴.
  - case: {fr: Citerne de 50 m³, en: 50 m³ tank}
    source: {source: ch-lpg-framework-1995, at: "E3.2"}
    given: {front: 35 m, flame_height: 17.5 m, distance: 20 m, exposed_surface: 26 m2, surface: 97 m2}
    expected: {absorbed_power: 292 kW, relief_power: 4931 kW}
    within: 3 %
    note:
      fr: "La surface n'est pas imprimée : celle de l'exemple du chiffre 4.2.3 est reprise."
      en: "The surface is not printed: that of the example in 4.2.3 is used."
  - case: {fr: Citerne de 100 m³, en: 100 m³ tank}
    source: {source: ch-lpg-framework-1995, at: "E3.2"}
    given: {front: 35 m, flame_height: 17.5 m, distance: 20 m, exposed_surface: 52 m2, surface: 194 m2}
    expected: {absorbed_power: 584 kW, relief_power: 8446 kW}
    within: 3 %
    miss: true
    note: &scaled
      fr: "La surface n'est pas imprimée : les 97 m² sont multipliés comme la surface exposée, ce qui recompte les fonds."
      en: "The surface is not printed: the 97 m² are scaled like the exposed surface, which counts the ends again."
  - case: {fr: Citerne de 200 m³, en: 200 m³ tank}
    source: {source: ch-lpg-framework-1995, at: "E3.2"}
    given: {front: 35 m, flame_height: 17.5 m, distance: 20 m, exposed_surface: 104 m2, surface: 388 m2}
    expected: {absorbed_power: 1168 kW, relief_power: 14680 kW}
    within: 3 %
    miss: true
    note: *scaled
