title: {fr: "Feu de nappe, de cuvette ou de bac", en: "Pool, bund or tank fire"}
summary:
  fr: Flamme solide ronde ou rectangulaire, avec vent, hauteur de cible et mur coupe-feu.
  en: Round or rectangular solid flame, with wind, target height and fire wall.
function: fire.pool_fire.pool_fire
source: {source: ineris-stations-2002, at: "4.2.1, annexe III"}
basis: checked
equations:
  - "Φ = Φ₀ F τ"
  - "Φ₀ = 20 + 120 exp(−0.12 D) kW/m² (Mudan, Croce)"
  - "C₃H₈, C₄H₁₀ : Φ₀ ≥ η m″ S ΔHc / (P H + 2 S)"
  - "m″ = m″∞ (1 − exp(−kβ D)) (Babrauskas) ; m* = m″ / (ρa √(g D))"
  - "H = 42 D m*^0.61 (u = 0) ; H = 55 D m*^0.67 u*^−0.21 (u > 0) (Thomas)"
  - "H = 6.2 D m*^0.254 u*^−0.044 (Moorhouse)"
  - "H = D (15.6 N^0.2 − 1.02) (Heskestad)"
  - "tan θ / cos θ = 0.666 Fr^0.333 Re^0.117"
  - "τ = 0.79 (100/x)^(1/16) (30.5/r)^(1/16) (Brzustowski, Sommer)"
inputs:
  product: {type: substance, optional: true, label: {fr: Produit, en: Product}}
  diameter:
    unit: m
    range: [0.1 m, 1 km]
    optional: true
    label: {fr: "Diamètre de la nappe, de la cuvette ou du bac", en: "Diameter of the pool, bund or tank"}
  area:
    unit: m2
    range: [0.01 m2, 1000000 m2]
    optional: true
    label: {fr: Surface d'une nappe ronde, en: Area of a round pool}
  front:
    unit: m
    range: [0.1 m, 1 km]
    optional: true
    label: {fr: Côté du rectangle face à la cible, en: Side of the rectangle facing the target}
  depth:
    unit: m
    range: [0.1 m, 1 km]
    optional: true
    label: {fr: Autre côté du rectangle, en: Other side of the rectangle}
  spill_volume: {unit: L, range: [0.1 L, 300000 m3], optional: true, label: {fr: Volume répandu, en: Volume spilt}}
  spill_rate:
    unit: kg/s
    range: [0.001 kg/s, 10000 kg/s]
    optional: true
    label: {fr: Débit d'une fuite enflammée, en: Flow of a burning leak}
  pool_depth: {unit: cm, range: [1 mm, 10 m], default: 1 cm, label: {fr: Épaisseur de la nappe, en: Pool depth}}
  base_height:
    unit: m
    range: [0 m, 100 m]
    default: 0 m
    label: {fr: Hauteur du pied de la flamme, en: Height of the flame's base}
  flame_height: {unit: m, range: [0.1 m, 1 km], optional: true, label: {fr: Hauteur de flamme, en: Flame height}}
  height_method:
    type: choice
    choices:
      thomas: {fr: Thomas, en: Thomas}
      moorhouse: {fr: Moorhouse, en: Moorhouse}
      heskestad: {fr: Heskestad, en: Heskestad}
    default: thomas
    label: {fr: Corrélation de hauteur de flamme, en: Flame height correlation}
  emissive_power:
    unit: kW/m2
    range: [1 kW/m2, 500 kW/m2]
    optional: true
    label: {fr: Pouvoir émissif, en: Emissive power}
  burning_rate:
    unit: kg/m2/s
    range: [0.001 kg/m2/s, 1 kg/m2/s]
    optional: true
    label: {fr: Débit de combustion, en: Burning rate}
  target_height: {unit: m, range: [0 m, 300 m], default: 1.5 m, label: {fr: Hauteur de la cible, en: Target height}}
  distance:
    unit: m
    range: ["> 0 m", 100 km]
    optional: true
    label: {fr: Distance où calculer le flux, en: Distance at which to give the flux}
  storeys:
    type: boolean
    optional: true
    label: {fr: Cible en étage (à mi-hauteur de flamme), en: Target upstairs (at half the flame's height)}
  wall_height:
    unit: m
    range: [0 m, 100 m]
    optional: true
    label: {fr: Hauteur du mur coupe-feu, en: Fire wall height}
  wall_distance:
    unit: m
    range: [0 m, 10 km]
    optional: true
    label: {fr: Distance du mur coupe-feu, en: Fire wall distance}
  wind_speed:
    unit: m/s
    range: [0 m/s, 100 m/s]
    default: 0 m/s
    label: {fr: Vent soufflant vers la cible, en: Wind towards the target}
  humidity: {unit: "%", range: [1 %, 100 %], default: 70 %, label: {fr: Humidité relative, en: Relative humidity}}
  temperature:
    unit: °C
    range: [-60 °C, 60 °C]
    default: 20 °C
    label: {fr: Température de l'air, en: Air temperature}
  air_fuel_ratio:
    type: number
    range: [1, 40]
    optional: true
    label: {fr: "Rapport air/combustible, pour Heskestad", en: "Air to fuel ratio, for Heskestad"}
  air_viscosity:
    unit: m2/s
    range: [1e-6 m2/s, 1e-4 m2/s]
    optional: true
    label: {fr: "Viscosité de l'air, pour l'inclinaison", en: "Air viscosity, for the tilt"}
thresholds: [flux]
results:
  diameter:
    unit: m
    label: {fr: "Diamètre (équivalent, pour un rectangle)", en: "Diameter (equivalent, for a rectangle)"}
  emissive_power: {unit: kW/m2, label: {fr: Pouvoir émissif, en: Emissive power}}
  flame_height: {unit: m, label: {fr: Hauteur de flamme, en: Flame height}}
  burning_rate: {unit: kg/m2/s, label: {fr: Débit de combustion, en: Burning rate}}
  flux: {unit: kW/m2, label: {fr: Flux reçu à la distance donnée, en: Flux received at the given distance}}
  tilt: {type: number, label: {fr: "Inclinaison de la flamme, en degrés", en: "Flame tilt, in degrees"}}
  vertical_view_factor:
    type: number
    label: {fr: "Facteur de forme, cible verticale", en: "View factor, vertical target"}
  horizontal_view_factor:
    type: number
    label: {fr: "Facteur de forme, cible horizontale (écart entre ses faces)", en: "View factor, horizontal target (net of its two faces)"}
assumptions:
  - fr: Les distances partent du centre d'un feu rond, et du front de flamme d'un feu rectangulaire.
    en: Distances run from the centre of a round fire, and from the flame front of a rectangular one.
  - fr: Avec un mur, les distances ne valent que derrière lui ; il est supposé aussi long qu'il le faut.
    en: With a wall, distances hold only behind it; it is taken to be as long as needed.
  - fr: "En air calme, un feu rectangulaire profond, qui fume davantage, porte moins loin qu'un feu étroit de même front."
    en: "In still air, a deep rectangular fire smokes more, and reaches less far than a shallow one with the same front."
  - fr: Dans le vent, la flamme penche vers la cible, qui prend l'orientation la plus exposée.
    en: In a wind, the flame leans towards the target, which takes the most exposed bearing.
warnings:
  thomas_range:
    fr: La hauteur de Thomas n'est établie que jusqu'à 20 m de diamètre.
    en: Thomas's flame height is only established up to a diameter of 20 m.
  heskestad_range:
    fr: La hauteur de Heskestad vaut en air calme, pour N compris entre 1e-5 et 1e5.
    en: Heskestad's height holds in still air, for N between 1e-5 and 1e5.
  moorhouse_range:
    fr: La hauteur de Moorhouse n'est établie que pour une flamme de 1 à 3 diamètres.
    en: Moorhouse's height is only established for a flame of 1 to 3 diameters.
  wall_in_fire:
    fr: "Le mur se trouve dans la nappe : il est placé à son bord."
    en: "The wall stands inside the pool: it is moved to its edge."
errors:
  one_size:
    fr: "Donnez une taille et une seule : diameter, area, front et depth, spill_volume ou spill_rate."
    en: "Give one size and one only: diameter, area, front and depth, spill_volume or spill_rate."
  half_a_rectangle: {fr: Un rectangle demande front et depth., en: A rectangle needs both front and depth.}
  half_a_wall: {fr: Un mur demande wall_height et wall_distance., en: A wall needs both wall_height and wall_distance.}
  no_product:
    fr: Donnez product, ou bien burning_rate ou flame_height (Heskestad demande product).
    en: Give product, or else burning_rate or flame_height (Heskestad needs product).
  no_flame:
    fr: "La corrélation de Heskestad ne donne pas de flamme pour ce feu : changez height_method."
    en: "Heskestad's correlation gives no flame for this fire: change height_method."
  missing_property:
    fr: "Les propriétés de feu de nappe de ce produit ne sont pas connues : donnez burning_rate et emissive_power."
    en: "This product's pool fire properties are not known: give burning_rate and emissive_power."
published:
  - case: {fr: 120 L, en: 120 L}
    source: {source: ineris-stations-2002, at: "tab. 2"}
    given: {diameter: 4 m, flame_height: 8 m, emissive_power: 100 kW/m2}
    expected: {flux_5: 13 m, flux_3: 17 m}
    within: 8 %
  - case: {fr: "120 L, cible à 4 m", en: "120 L, target at 4 m"}
    source: {source: ineris-stations-2002, at: "tab. 2"}
    given: {diameter: 4 m, flame_height: 8 m, emissive_power: 100 kW/m2, target_height: 4 m}
    expected: {flux_5: 14 m, flux_3: 17.5 m}
    within: 8 %
  - case: {fr: 120 L sur 5 mm, en: "120 L, 5 mm deep"}
    source: {source: ineris-stations-2002, at: "tab. 2"}
    given: {diameter: 5.5 m, flame_height: 10 m, emissive_power: 90 kW/m2}
    expected: {flux_5: 16.5 m, flux_3: 21 m}
    within: 8 %
  - case: {fr: "120 L, mur de 2 m à 5 m", en: "120 L, 2 m wall at 5 m"}
    source: {source: ineris-stations-2002, at: "tab. 2"}
    given: {diameter: 4 m, flame_height: 8 m, emissive_power: 100 kW/m2, wall_height: 2 m, wall_distance: 5 m}
    expected: {flux_5: 10.5 m, flux_3: 14 m}
    within: 8 %
  - case: {fr: "120 L, mur de 2,5 m à 5 m", en: "120 L, 2.5 m wall at 5 m"}
    source: {source: ineris-stations-2002, at: "tab. 2"}
    given: {diameter: 4 m, flame_height: 8 m, emissive_power: 100 kW/m2, wall_height: 2.5 m, wall_distance: 5 m}
    expected: {flux_5: 8 m, flux_3: 12 m}
    within: 8 %
    miss: true
    note: {fr: "Un mètre de plus à 3 kW/m², du côté prudent.", en: "One metre more at 3 kW/m², on the safe side."}
  - case: {fr: "120 L, mur de 2,5 m à 5 m, cible à 4 m", en: "120 L, 2.5 m wall at 5 m, target at 4 m"}
    source: {source: ineris-stations-2002, at: "tab. 2"}
    given: {diameter: 4 m, flame_height: 8 m, emissive_power: 100 kW/m2, wall_height: 2.5 m, wall_distance: 5 m, target_height: 4 m}
    expected: {flux_5: 13 m, flux_3: 16 m}
    within: 8 %
  - case: {fr: "120 L sur 5 mm, mur de 2,5 m à 5 m", en: "120 L, 5 mm deep, 2.5 m wall at 5 m"}
    source: {source: ineris-stations-2002, at: "tab. 2"}
    given: {diameter: 5.5 m, flame_height: 10 m, emissive_power: 90 kW/m2, wall_height: 2.5 m, wall_distance: 5 m}
    expected: {flux_5: 13.5 m, flux_3: 17.5 m}
    within: 8 %
  - case: {fr: "120 L, mur de 2,5 m à 10 m", en: "120 L, 2.5 m wall at 10 m"}
    source: {source: ineris-stations-2002, at: "tab. 2"}
    given: {diameter: 4 m, flame_height: 8 m, emissive_power: 100 kW/m2, wall_height: 2.5 m, wall_distance: 10 m}
    expected: {flux_5: null, flux_3: null}
    within: 8 %
  - case: {fr: "120 L, mur de 2,5 m à 10 m, cible à 4 m", en: "120 L, 2.5 m wall at 10 m, target at 4 m"}
    source: {source: ineris-stations-2002, at: "tab. 2"}
    given: {diameter: 4 m, flame_height: 8 m, emissive_power: 100 kW/m2, wall_height: 2.5 m, wall_distance: 10 m, target_height: 4 m}
    expected: {flux_5: 14 m, flux_3: 17 m}
    within: 8 %
  - case: {fr: 960 L, en: 960 L}
    source: {source: ineris-stations-2002, at: "tab. 3"}
    given: {diameter: 11 m, flame_height: 17 m, emissive_power: 60 kW/m2}
    expected: {flux_5: 24 m, flux_3: 31 m}
    within: 8 %
  - case: {fr: 960 L sur 5 mm, en: "960 L, 5 mm deep"}
    source: {source: ineris-stations-2002, at: "tab. 3"}
    given: {diameter: 15 m, flame_height: 22 m, emissive_power: 50 kW/m2}
    expected: {flux_5: 26 m, flux_3: 35 m}
    within: 8 %
  - case: {fr: 960 L en rectangle, en: "960 L, rectangular"}
    source: {source: ineris-stations-2002, at: "tab. 3"}
    given: {front: 20 m, depth: 9.5 m, flame_height: 20 m, emissive_power: 55 kW/m2}
    expected: {flux_5: 30.25 m, flux_3: 40.25 m}
    within: 8 %
    note:
      fr: "Le tableau mesure depuis le centre : 4,75 m en sont retranchés."
      en: "The table measures from the centre: 4.75 m are taken off."
  - case: {fr: "960 L, mur de 2,5 m à 5 m", en: "960 L, 2.5 m wall at 5 m"}
    source: {source: ineris-stations-2002, at: "tab. 3"}
    given: {diameter: 11 m, flame_height: 17 m, emissive_power: 60 kW/m2, wall_height: 2.5 m, wall_distance: 5 m}
    expected: {flux_5: 22.5 m, flux_3: 30 m}
    within: 8 %
    miss: true
    note:
      fr: Le mur est dans la nappe ; il est placé à son bord.
      en: The wall stands in the pool; it is moved to its edge.
  - case: {fr: "960 L sur 5 mm, mur de 2,5 m à 5 m", en: "960 L, 5 mm deep, 2.5 m wall at 5 m"}
    source: {source: ineris-stations-2002, at: "tab. 3"}
    given: {diameter: 15 m, flame_height: 22 m, emissive_power: 50 kW/m2, wall_height: 2.5 m, wall_distance: 5 m}
    expected: {flux_5: 24.5 m, flux_3: 34 m}
    within: 8 %
    note:
      fr: Le mur est dans la nappe ; il est placé à son bord.
      en: The wall stands in the pool; it is moved to its edge.
  - case: {fr: "960 L en rectangle, mur de 2,5 m à 5 m", en: "960 L, rectangular, 2.5 m wall at 5 m"}
    source: {source: ineris-stations-2002, at: "tab. 3"}
    given: {front: 20 m, depth: 9.5 m, flame_height: 20 m, emissive_power: 55 kW/m2, wall_height: 2.5 m, wall_distance: 0.25 m}
    expected: {flux_5: 27.25 m, flux_3: 37.25 m}
    within: 8 %
    note:
      fr: "Le tableau mesure depuis le centre : 4,75 m en sont retranchés."
      en: "The table measures from the centre: 4.75 m are taken off."
  - case: {fr: "Dépotage, grand côté", en: "Unloading bay, long side"}
    source: {source: ineris-stations-2002, at: "tab. 4"}
    given: {front: 20 m, depth: 5 m, flame_height: 10 m, emissive_power: 70 kW/m2}
    expected: {flux_5: 25 m, flux_3: 33 m}
    within: 8 %
  - case: {fr: "Dépotage, petit côté", en: "Unloading bay, short side"}
    source: {source: ineris-stations-2002, at: "tab. 4"}
    given: {front: 5 m, depth: 20 m, flame_height: 10 m, emissive_power: 70 kW/m2}
    expected: {flux_5: 13 m, flux_3: 17 m}
    within: 8 %
  - case: {fr: "Dépotage, grand côté, mur de 2,5 m à 5 m", en: "Unloading bay, long side, 2.5 m wall at 5 m"}
    source: {source: ineris-stations-2002, at: "tab. 4"}
    given: {front: 20 m, depth: 5 m, flame_height: 10 m, emissive_power: 70 kW/m2, wall_height: 2.5 m, wall_distance: 5 m}
    expected: {flux_5: 20.5 m, flux_3: 28 m}
    within: 8 %
  - case:
      fr: Dépotage, grand côté, mur de 2,5 m à 5 m, cible à 5 m
      en: Unloading bay, long side, 2.5 m wall at 5 m, target at 5 m
    source: {source: ineris-stations-2002, at: "tab. 4"}
    given: {front: 20 m, depth: 5 m, flame_height: 10 m, emissive_power: 70 kW/m2, wall_height: 2.5 m, wall_distance: 5 m, target_height: 5 m}
    expected: {flux_5: 23 m, flux_3: 30 m}
    within: 8 %
  - case: {fr: "Dépotage, petit côté, mur de 2,5 m à 5 m", en: "Unloading bay, short side, 2.5 m wall at 5 m"}
    source: {source: ineris-stations-2002, at: "tab. 4"}
    given: {front: 5 m, depth: 20 m, flame_height: 10 m, emissive_power: 70 kW/m2, wall_height: 2.5 m, wall_distance: 5 m}
    expected: {flux_5: null, flux_3: 13 m}
    within: 8 %
  - case:
      fr: Dépotage, petit côté, mur de 2,5 m à 5 m, cible à 5 m
      en: Unloading bay, short side, 2.5 m wall at 5 m, target at 5 m
    source: {source: ineris-stations-2002, at: "tab. 4"}
    given: {front: 5 m, depth: 20 m, flame_height: 10 m, emissive_power: 70 kW/m2, wall_height: 2.5 m, wall_distance: 5 m, target_height: 5 m}
    expected: {flux_5: 12.5 m, flux_3: 16 m}
    within: 8 %
  - case: {fr: "Étude minorante, cible à 2 m", en: "Understated study, target at 2 m"}
    source: {source: ineris-stations-2002, at: "tab. 7"}
    given: {diameter: 4 m, flame_height: 4.5 m, emissive_power: 30 kW/m2, target_height: 2 m}
    expected: {flux_5: 6 m, flux_3: 7.5 m}
    within: 8 %
    note: {fr: Calcul fait avec PHAST par l'étude critiquée., en: Computed with PHAST by the study under review.}
  - case: {fr: "Étude minorante, cible à 0 m", en: "Understated study, target at 0 m"}
    source: {source: ineris-stations-2002, at: "tab. 7"}
    given: {diameter: 4 m, flame_height: 4.5 m, emissive_power: 30 kW/m2, target_height: 0 m}
    expected: {flux_5: 5 m, flux_3: 6.5 m}
    within: 8 %
    note: {fr: Calcul fait avec PHAST par l'étude critiquée., en: Computed with PHAST by the study under review.}
  - case: {fr: "Étude minorante, cible à 4,5 m", en: "Understated study, target at 4.5 m"}
    source: {source: ineris-stations-2002, at: "tab. 7"}
    given: {diameter: 4 m, flame_height: 4.5 m, emissive_power: 30 kW/m2, target_height: 4.5 m}
    expected: {flux_5: 5 m, flux_3: 6.5 m}
    within: 8 %
  - case: {fr: "Étude minorante, cible à 0 m, mur de 2 m à 5 m", en: "Understated study, target at 0 m, 2 m wall at 5 m"}
    source: {source: ineris-stations-2002, at: "5.2"}
    given: {diameter: 4 m, flame_height: 4.5 m, emissive_power: 30 kW/m2, target_height: 0 m, wall_height: 2 m, wall_distance: 5 m}
    expected: {flux_5: null, flux_3: null}
  - case: {fr: "960 L, par les seules corrélations", en: "960 L, from the correlations alone"}
    source: {source: ineris-stations-2002, at: "tab. 3"}
    given: {product: petrol, spill_volume: 960 L}
    expected: {flux_5: 24 m, flux_3: 31 m}
    within: 8 %
    miss: true
    note: &chart
      fr: L'étude lit le pouvoir émissif sur un graphique d'essais, pas sur la corrélation.
      en: The study reads its emissive power from a chart of tests, not from the correlation.
  - case: {fr: "Dépotage, par les seules corrélations", en: "Unloading bay, from the correlations alone"}
    source: {source: ineris-stations-2002, at: "tab. 4"}
    given: {product: petrol, front: 20 m, depth: 5 m}
    expected: {flux_5: 25 m, flux_3: 33 m}
    within: 8 %
    miss: true
    note: *chart
  - case: {fr: "120 L, par les seules corrélations", en: "120 L, from the correlations alone"}
    source: {source: ineris-stations-2002, at: "tab. 1, 2"}
    given: {product: petrol, spill_volume: 120 L}
    expected: {diameter: 4 m, flux_5: 13 m, flux_3: 17 m}
    within: 8 %
  - case: {fr: "Flamme d'essence, Ø 4 m", en: "Petrol flame, Ø 4 m"}
    source: {source: ineris-stations-2002, at: "tab. 1"}
    given: {product: petrol, diameter: 4 m}
    expected: {flame_height: 8 m, emissive_power: 100 kW/m2}
    within: 8 %
    note: *chart
  - case: {fr: "Flamme d'essence, Ø 5,5 m", en: "Petrol flame, Ø 5.5 m"}
    source: {source: ineris-stations-2002, at: "tab. 1"}
    given: {product: petrol, diameter: 5.5 m}
    expected: {flame_height: 10 m, emissive_power: 90 kW/m2}
    within: 8 %
    miss: true
    note: *chart
  - case: {fr: "Flamme d'essence, Ø 11 m", en: "Petrol flame, Ø 11 m"}
    source: {source: ineris-stations-2002, at: "tab. 1"}
    given: {product: petrol, diameter: 11 m}
    expected: {flame_height: 17 m, emissive_power: 60 kW/m2}
    within: 8 %
    miss: true
    note: *chart
  - case: {fr: "Flamme d'essence, Ø 15 m", en: "Petrol flame, Ø 15 m"}
    source: {source: ineris-stations-2002, at: "tab. 1"}
    given: {product: petrol, diameter: 15 m}
    expected: {flame_height: 22 m, emissive_power: 50 kW/m2}
    within: 8 %
    miss: true
    note: *chart
  - case: {fr: "Flamme d'essence, 20 × 9,5 m", en: "Petrol flame, 20 × 9.5 m"}
    source: {source: ineris-stations-2002, at: "tab. 1"}
    given: {product: petrol, front: 20 m, depth: 9.5 m}
    expected: {flame_height: 20 m, emissive_power: 55 kW/m2}
    within: 8 %
    miss: true
    note: *chart
  - case: {fr: "Flamme d'essence, 20 × 5 m", en: "Petrol flame, 20 × 5 m"}
    source: {source: ineris-stations-2002, at: "tab. 1"}
    given: {product: petrol, front: 20 m, depth: 5 m}
    expected: {flame_height: 10 m, emissive_power: 70 kW/m2}
    within: 8 %
    miss: true
    note: *chart
  - case: {fr: Flamme de l'étude minorante, en: Flame of the understated study}
    source: {source: ineris-stations-2002, at: "5.1"}
    given: {diameter: 4 m, burning_rate: 0.048 kg/m2/s}
    expected: {flame_height: 7 m}
    within: 3 %
    miss: true
    note:
      fr: Le rapport donne un nombre entier de mètres, sans la densité de l'air retenue.
      en: The report gives whole metres, without the air density used.
  - case: {fr: Benzène dans le vent, en: Benzene in wind}
    source: {source: tno-yellow-book, at: "6.6.3"}
    given:
      diameter: 42.445 m
      burning_rate: 0.085 kg/m2/s
      wind_speed: 5 m/s
      temperature: 15 °C
      air_viscosity: 7.5133e-6 m2/s
      target_height: 0 m
      distance: 100 m
    expected: {flame_height: 46.77 m, tilt: 50.83, vertical_view_factor: 0.0919, horizontal_view_factor: 0.0291}
    within: 1 %
    note: {fr: La viscosité imprimée est la moitié de celle de l'air., en: The printed viscosity is half that of air.}
  - case: {fr: "Fuite de butane de 0,1 m³/s", en: Butane leak of 0.1 m³/s}
    source: {source: algiers-thesis-2016, at: "IV.2.3.3"}
    given: {spill_rate: 57.3 kg/s, burning_rate: 0.0962 kg/m2/s}
    expected: {diameter: 27.53 m, flame_height: 45.14 m}
    within: 2 %
  - case: {fr: "Butane, à 50 m du bord", en: "Butane, 50 m from the edge"}
    source: {source: algiers-thesis-2016, at: "IV.2.3.6"}
    given: {diameter: 27 m, burning_rate: 0.0962 kg/m2/s, humidity: 50 %, target_height: 0 m, distance: 63.76 m}
    expected: {emissive_power: 24.69 kW/m2, flux: 1.5 kW/m2}
    within: 8 %
    note:
      fr: Imprimé 1,33 kW/m² ; les données du mémoire donnent 1,50.
      en: Printed as 1.33 kW/m²; the thesis's own inputs give 1.50.
  - case: {fr: "Butane, vent de 10 m/s", en: "Butane, 10 m/s wind"}
    source: {source: algiers-thesis-2016, at: "IV.2.3.4"}
    given: {product: butane, diameter: 27.53 m, burning_rate: 0.0962 kg/m2/s, height_method: moorhouse, wind_speed: 10 m/s}
    expected: {flame_height: 38.62 m, tilt: 79.2}
    within: 5 %
    miss: true
    note: &liquid
      fr: Le mémoire prend la densité du liquide pour celle de la vapeur.
      en: The thesis uses the liquid's density in place of the vapour's.
  - case: {fr: "Flamme de butane, 10 m/s", en: "Butane flame, 10 m/s"}
    source: {source: algiers-thesis-2016, at: "tab. 11"}
    given: {product: butane, diameter: 27 m, burning_rate: 0.0962 kg/m2/s, height_method: moorhouse, wind_speed: 10 m/s}
    expected: {flame_height: 38.00 m}
    within: 5 %
    miss: true
    note: *liquid
  - case: {fr: "Flamme de butane, 20 m/s", en: "Butane flame, 20 m/s"}
    source: {source: algiers-thesis-2016, at: "tab. 11"}
    given: {product: butane, diameter: 27 m, burning_rate: 0.0962 kg/m2/s, height_method: moorhouse, wind_speed: 20 m/s}
    expected: {flame_height: 36.86 m}
    within: 5 %
    miss: true
    note: *liquid
  - case: {fr: "Flamme de butane, 30 m/s", en: "Butane flame, 30 m/s"}
    source: {source: algiers-thesis-2016, at: "tab. 11"}
    given: {product: butane, diameter: 27 m, burning_rate: 0.0962 kg/m2/s, height_method: moorhouse, wind_speed: 30 m/s}
    expected: {flame_height: 36.21 m}
    within: 5 %
    miss: true
    note: *liquid
  - case: {fr: "Flamme de butane, 40 m/s", en: "Butane flame, 40 m/s"}
    source: {source: algiers-thesis-2016, at: "tab. 11"}
    given: {product: butane, diameter: 27 m, burning_rate: 0.0962 kg/m2/s, height_method: moorhouse, wind_speed: 40 m/s}
    expected: {flame_height: 35.75 m}
    within: 5 %
    miss: true
    note: *liquid
  - case: {fr: "Flamme de butane, 50 m/s", en: "Butane flame, 50 m/s"}
    source: {source: algiers-thesis-2016, at: "tab. 11"}
    given: {product: butane, diameter: 27 m, burning_rate: 0.0962 kg/m2/s, height_method: moorhouse, wind_speed: 50 m/s}
    expected: {flame_height: 35.40 m}
    within: 5 %
    miss: true
    note: *liquid
  - case: {fr: "Flamme de butane, 60 m/s", en: "Butane flame, 60 m/s"}
    source: {source: algiers-thesis-2016, at: "tab. 11"}
    given: {product: butane, diameter: 27 m, burning_rate: 0.0962 kg/m2/s, height_method: moorhouse, wind_speed: 60 m/s}
    expected: {flame_height: 35.12 m}
    within: 5 %
    miss: true
    note: *liquid
  - case: {fr: "Flamme de butane, 70 m/s", en: "Butane flame, 70 m/s"}
    source: {source: algiers-thesis-2016, at: "tab. 11"}
    given: {product: butane, diameter: 27 m, burning_rate: 0.0962 kg/m2/s, height_method: moorhouse, wind_speed: 70 m/s}
    expected: {flame_height: 34.88 m}
    within: 5 %
    miss: true
    note: *liquid
  - case: {fr: "Flamme de butane, 80 m/s", en: "Butane flame, 80 m/s"}
    source: {source: algiers-thesis-2016, at: "tab. 11"}
    given: {product: butane, diameter: 27 m, burning_rate: 0.0962 kg/m2/s, height_method: moorhouse, wind_speed: 80 m/s}
    expected: {flame_height: 34.68 m}
    within: 5 %
    miss: true
    note: *liquid
