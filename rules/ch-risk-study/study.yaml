- id: acceptability
  title: {fr: Acceptabilité du risque, en: Acceptability of the risk}
  clause: "5.4, D3"
  subject: site
  let:
    band:
      value: risk_band(self)
      label: {fr: Position de la courbe, en: Position of the curve}
  require: band == "acceptable" or (band == "transition" and judgement)
  review:
    fr: Le risque est-il acceptable ? Dans le domaine intermédiaire, l'autorité pèse les intérêts en présence.
    en: Is the risk acceptable? In the transition band, the authority weighs the interests at stake.
  finding:
    fr: La courbe cumulative atteint le domaine inacceptable.
    en: The cumulative curve reaches the unacceptable band.
  requirement:
    fr: À partir de 10 morts, la courbe cumulative reste dans le domaine acceptable du diagramme probabilité-conséquences.
    en: From 10 deaths up, the cumulative curve stays in the acceptable band of the probability-consequence diagram.
  rationale:
    fr: Dix fois plus de morts ne sont admis qu'à une fréquence cent fois moindre.
    en: Ten times the deaths are accepted only at a hundredth of the frequency.
  remedy:
    fr: Réduire la quantité stockée ou les causes qui pèsent le plus, et montrer l'effet de ces mesures sur la courbe.
    en: Reduce the quantity stored or the causes that matter most, and show what these measures do to the curve.
  verify:
    fr: Contrôler les effectifs du voisinage, puis sur place les mesures dont dépendent les causes principales.
    en: Check the head counts around the site, then on site the measures on which the main causes depend.
  examples:
    # 100 deaths: the lines are at 1e-9 and 1e-7 a year.
    - given: &empty {background_density: 0 /km2}
      with:
        - &tank {id: T, kind: lpg_tank, distance_to_boundary: 10 m}
        - &hall {kind: building, distance_to_plant: 30 m, people_day: 100, people_night: 100}
        - &blast {kind: accident, at: T, harm: circle, harm_reach: 50 m, lethality_outdoors: 100 %, lethality_indoors: 100 %, accident_frequency: 1e-9}
      outcome: pass
    - {given: *empty, with: [*tank, *hall, {<<: *blast, accident_frequency: 1.1e-9}], outcome: review}
    - {given: *empty, with: [*tank, *hall, *blast, *blast], outcome: review}
    - {given: *empty, with: [*tank, *hall, {<<: *blast, accident_frequency: 1e-7}], outcome: review}
    - {given: *empty, with: [*tank, *hall, {<<: *blast, accident_frequency: 1.1e-7}], outcome: fail}
    - {given: *empty, with: [*tank, *hall, {<<: *blast, lethality_indoors: 9.9 %, accident_frequency: 1e-4}], outcome: pass}
    - {given: *empty, with: [*tank, *hall, {<<: *blast, lethality_indoors: 10 %, accident_frequency: 1e-4}], outcome: fail}
    - {given: {}, with: [*tank, *hall, *blast], outcome: unknown}
    - {given: {}, with: [*tank, *hall, {<<: *blast, accident_frequency: 1e-6}], outcome: fail}
    # A fault tree that no event tree follows up.
    - given: *empty
      with: [*tank, *hall, *blast, {id: E, kind: basic_event, probability: 0.01}, {kind: gate, gate_logic: or, gate_inputs: [E]}]
      outcome: review
    # 21 t, less 13.2 t vented at 26 397 m³/h, gives R = 54.5 m; the whole content gives 75.8 m.
    - given: *empty
      with:
        - &vented {<<: *tank, capacity: 21 t, surface: 97 m2, relief_capacity: 26397 m3/h}
        - &school {<<: *hall, distance_to_plant: 60 m}
        - &bleve {kind: accident, at: T, harm: fireball, vented_before_rupture: true, accident_frequency: 1e-6}
      outcome: pass
    - {given: *empty, with: [{<<: *vented, relief_capacity: 26396 m3/h}, *school, *bleve], outcome: fail}
    - {given: *empty, with: [{<<: *tank, capacity: 21 t, surface: 97 m2}, *school, *bleve], outcome: unknown}

- id: tank-studied
  title: {fr: Réservoir pris en compte, en: Tank included}
  clause: "5.3"
  subject: lpg_tank
  require: >-
    any(a.harm != "harmless" for a in referring(accident, at)) and (placement == "buried"
    or any(a.harm in ["fireball", "circle"] for a in referring(accident, at))) or judgement
  review:
    fr: Aucun accident, ou aucune boule de feu pour un réservoir aérien, ne lui est rattaché. Cette omission est-elle justifiée ?
    en: No accident, or no fireball for a tank above ground, is attached to it. Is that omission justified?
  requirement:
    fr: L'étude retient les accidents importants de chaque réservoir, dont le BLEVE s'il est aérien.
    en: The study includes the important accidents of each tank, with the BLEVE if it is above ground.
  verify: {fr: Comparer les réservoirs du site à ceux de l'étude., en: Compare the site's tanks with those of the study.}
  examples:
    - {given: {placement: above_ground}, with: [{kind: accident, at: X, harm: fireball}], outcome: pass}
    - {given: {placement: above_ground}, with: [&leak {kind: accident, at: X, harm: leak_cloud}], outcome: review}
    - {given: {placement: buried}, with: [*leak], outcome: pass}
    - {given: {placement: buried}, outcome: review}

- id: site-figures
  title: {fr: Probabilités propres à l'installation, en: Probabilities specific to the plant}
  clause: B1
  subject: site
  applies: count(on_site(tree_part)) > count(on_site(accident))
  exempt: {fr: L'étude ne comporte pas d'arbre., en: The study has no tree.}
  require: site_specific_figures or judgement
  review:
    fr: Les arbres n'ont pas été adaptés à l'installation. Leurs causes et leurs probabilités lui conviennent-elles ?
    en: The trees were not adapted to the plant. Do their causes and probabilities fit it?
  requirement:
    fr: Les arbres emploient les causes et les probabilités propres à l'installation.
    en: The trees use the causes and probabilities that are specific to the plant.
  rationale:
    fr: Les chiffres du rapport-cadre sont indicatifs. Ses diagrammes nous manquent, et la structure des arbres de départ est la nôtre.
    en: The framework report's figures are indicative. We lack its diagrams, and the structure of the starter trees is ours.
  verify:
    fr: Contrôler le nombre de remplissages, le trafic, les feux voisins et les dangers naturels.
    en: Check the number of fillings, the traffic, neighbouring fires and natural hazards.
  examples:
    - {given: {site_specific_figures: true}, with: [{kind: gate}], outcome: pass}
    - {given: {site_specific_figures: false}, with: [{kind: gate}], outcome: review}
    - {given: {}, with: [{kind: accident}], outcome: not_applicable}
