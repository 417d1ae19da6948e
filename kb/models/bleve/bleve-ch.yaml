title: {fr: "BLEVE, méthode suisse", en: "BLEVE, Swiss method"}
summary:
  fr: Boule de feu, distances de brûlure et d'inflammation, victimes, pour le rapport succinct OPAM.
  en: Fireball, burn and ignition distances and casualties, for the OPAM summary report.
function: bleve.bleve_swiss.fireball
source: {source: ch-lpg-framework-1995, at: "4.2.3, C2.4.3"}
basis: checked
equations:
  - "M = M₀ − 620 A^0.82 × 0.002 × 0.25 (t, m²)"
  - "R = 27.5 M^0.333 (t)"
  - "t = 0.38 M^0.333 (kg)"
  - "E = (1 − 0.12 log x) 0.3 M H / (4π x² t)"
  - "3 E^1.15 = 550 000 ; (E − 25 400) t^0.8 = 6730"
  - "N = 0.003 P M^0.666 (km⁻², t)"
inputs:
  content:
    unit: t
    range: ["> 0 t", 1e6 t]
    valid: [20 t, 150 t]
    label: {fr: Contenance maximale, en: Maximum content}
  surface:
    unit: m2
    range: ["> 0 m2", 100000 m2]
    optional: true
    label: {fr: "Surface du réservoir, pour déduire le gaz évacué", en: "Tank surface, to deduct the vented gas"}
  product: {type: substance, among: [propane, butane, lpg], default: propane, label: {fr: Produit, en: Product}}
  outdoor_people:
    type: number
    range: [0, 10000000]
    optional: true
    label: {fr: Personnes à l'extérieur dans le triple rayon, en: People outdoors within the triple radius}
  population_density:
    unit: /km2
    range: [0 /km2, 1000000 /km2]
    optional: true
    label: {fr: Densité de personnes à l'extérieur, en: Density of people outdoors}
  indoor_people:
    type: number
    range: [0, 10000000]
    optional: true
    label: {fr: Personnes dans les bâtiments sous la boule de feu, en: People in buildings under the fireball}
  indoor_lethality:
    unit: "%"
    range: [0 %, 100 %]
    valid: [50 %, 90 %]
    default: 90 %
    label: {fr: Létalité dans ces bâtiments, en: Lethality in those buildings}
results:
  fireball_mass: {unit: t, label: {fr: Masse dans la boule de feu, en: Mass in the fireball}}
  radius: {unit: m, label: {fr: Rayon de la boule de feu, en: Fireball radius}}
  danger_radius: {unit: m, label: {fr: Rayon de danger (triple rayon), en: Danger radius (triple radius)}}
  duration: {unit: s, label: {fr: Durée de la boule de feu, en: Fireball duration}}
  burn_distance: {unit: m, label: {fr: Brûlures au premier degré en 3 s, en: First-degree burns in 3 s}}
  ignition_distance: {unit: m, label: {fr: Inflammation du bois, en: Wood ignites}}
  deaths: {type: number, people: true, label: {fr: Morts, en: Deaths}}
  injured: {type: number, people: true, label: {fr: Blessés, en: Injured}}
assumptions:
  - fr: Quand la surface est donnée, les soupapes évacuent du gaz pendant 15 minutes avant la rupture.
    en: When the surface is given, the relief valves vent for 15 minutes before the tank bursts.
  - fr: Seules les personnes indiquées sont comptées ; celles qui survivent sont tenues pour blessées.
    en: Only the people given are counted; those who survive count as injured.
warnings:
  no_venting_credit:
    fr: "La déduction de 15 minutes d'évacuation ne vaut pas pour ce réservoir : tout le contenu est retenu."
    en: "The deduction of 15 minutes of venting does not hold for this tank: the whole content is used."
errors:
  people_twice:
    fr: Donnez outdoor_people ou population_density, pas les deux.
    en: Give outdoor_people or population_density, not both.
  missing_property:
    fr: La chaleur de combustion de ce produit n'est pas connue.
    en: This product's heat of combustion is not known.
published:
  - case: {fr: Réservoir de 20 t et 97 m², en: "20 t, 97 m² tank"}
    source: {source: ch-lpg-framework-1995, at: "4.2.3"}
    given: {content: 20 t, surface: 97 m2}
    expected: {fireball_mass: 6.8 t}
    within: 1 %
    note: {fr: Les 45 m³ de l'exemple seraient remplis à 89 %., en: The example's 45 m³ would be 89 % full.}
  - case: {fr: Boule de feu de 20 t, en: 20 t fireball}
    source: &annex {source: ch-lpg-framework-1995, at: C2.4.3}
    given: {content: 20 t}
    expected: {radius: 74.5 m, duration: 10 s, burn_distance: 200 m, ignition_distance: 240 m}
    within: 3 %
    note:
      fr: Le seuil de brûlure imprimé, 38 W/m², se lit 38 kW/m².
      en: The printed burn threshold, 38 W/m², is read as 38 kW/m².
  - case: {fr: Boule de feu de 100 t, en: 100 t fireball}
    source: *annex
    given: {content: 100 t}
    expected: {ignition_distance: 410 m}
    within: 3 %
  - case: {fr: "Incendie de butane de Good Hope, environ 100 t", en: "Good Hope butane fire, about 100 t"}
    source: *annex
    given: {content: 100 t, product: butane}
    expected: {duration: 30 s}
    within: 10 %
    miss: true
    note:
      fr: Durée estimée après l'accident, et non calculée.
      en: A duration estimated after the accident, not a computed one.
  - case: {fr: "20 t, 1 000 personnes par km² dans les bâtiments", en: "20 t, 1,000 people per km² indoors"}
    source: *annex
    given: {content: 20 t, indoor_people: 17.5}
    expected: {deaths: 16}
    within: 3 %
  - case: {fr: "100 t, 1 000 personnes par km² dans les bâtiments", en: "100 t, 1,000 people per km² indoors"}
    source: *annex
    given: {content: 100 t, indoor_people: 51}
    expected: {deaths: 26}
    within: 3 %
    miss: true
    note:
      fr: Le rapport imprime 24 à 26 morts, mais ses 5 à 25 blessés en supposent 26 à 46.
      en: The report prints 24 to 26 deaths, but its 5 to 25 injured imply 26 to 46.
  - case: {fr: "20 t, 1 000 personnes par km², létalité de 50 %", en: "20 t, 1,000 people per km², 50 % lethality"}
    source: *annex
    given: {content: 20 t, indoor_people: 17.5, indoor_lethality: 50 %}
    expected: {deaths: 9}
    within: 3 %
  - case: {fr: "100 t, 1 000 personnes par km², létalité de 50 %", en: "100 t, 1,000 people per km², 50 % lethality"}
    source: *annex
    given: {content: 100 t, indoor_people: 51, indoor_lethality: 50 %}
    expected: {deaths: 26, injured: 25}
    within: 3 %
  - case: {fr: "20 t, immeubles embrasés jusqu'à 240 m", en: "20 t, buildings set alight out to 240 m"}
    source: *annex
    given: {content: 20 t, indoor_people: 181, indoor_lethality: 10 %}
    expected: {deaths: 18}
    within: 3 %
    note:
      fr: Variante de l'annexe, hors rapport succinct ; 181 personnes vivent dans ce rayon, à 1 000 par km².
      en: The annex's variant, not the summary report's; 181 people live within that radius, at 1,000 per km².
