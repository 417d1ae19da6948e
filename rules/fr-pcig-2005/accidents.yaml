# The examples use a vehicle fire, for which there is no model: its zones are the filed distances.
- id: gravity
  title: {fr: Niveau de gravité, en: Gravity level}
  clause: art. 10
  subject: effect_scenario
  tables:
    rank_of: {moderate: 1, serious: 2, important: 3, catastrophic: 4, disastrous: 5, else: 0}
  let:
    rank: rank_of[gravity]
  require: rank_of[claimed_gravity] >= rank and zones_settled(self)
  finding:
    fr: "Les personnes exposées hors du site donnent le niveau « {gravity} », alors que l'étude annonce « {claimed_gravity} »."
    en: "The people exposed outside the site give the level “{gravity}”, where the study claims “{claimed_gravity}”."
  requirement:
    fr: La gravité est établie d'après les personnes exposées hors du site, et n'est pas annoncée plus faible.
    en: The gravity is established from the people exposed outside the site, and is not claimed lower.
  rationale:
    fr: Des trois zones de l'annexe 3, c'est celle qui donne le niveau le plus grave qui compte.
    en: Of the three zones of annex 3, the one that gives the worst level counts.
  remedy:
    fr: Retenir le niveau « {gravity} », ou réduire les zones d'effets.
    en: Use the level “{gravity}”, or reduce the effect zones.
  verify:
    fr: Parcourir les zones hors du site et comparer leur occupation à celle de l'étude.
    en: Walk the zones outside the site and compare their occupancy with the study's.
  examples:
    - given: &zones
        kind: vehicle_fire
        at: T
        filed_distance_sels: 20 m
        filed_distance_sel: 40 m
        filed_distance_sei: 60 m
        site.background_density: 0 /km2
        claimed_gravity: serious
      with: [&tank {id: T, kind: lpg_tank, distance_to_boundary: 10 m}, {kind: building, distance_to_plant: 50 m, people_day: 9, people_night: 2}]
      outcome: pass
    - {given: *zones, with: [*tank, {kind: building, distance_to_plant: 50 m, people_day: 2, people_night: 10}], outcome: fail}
    - {given: *zones, with: [*tank, {kind: building, distance_to_plant: 30 m, people_day: 1, people_night: 1}], outcome: pass}
    - {given: *zones, with: [*tank, {kind: building, distance_to_plant: 30 m, people_day: 2, people_night: 1}], outcome: fail}
    - {given: *zones, with: [*tank, {kind: building, distance_to_plant: 15 m, people_day: 1, people_night: 0}], outcome: fail}
    - {given: {<<: *zones, claimed_gravity: moderate}, with: [*tank], outcome: fail}
    - {given: *zones, with: [*tank, {kind: building, distance_to_plant: 50 m, dwellings: 1}], outcome: review}
    - {given: {<<: *zones, site.people_per_dwelling: 2.5}, with: [*tank, {kind: building, distance_to_plant: 50 m, dwellings: 3}], outcome: pass}
    - {given: *zones, with: [*tank, {kind: building, distance_to_plant: 50 m}], outcome: unknown}
    # Filed distances that our model could check, given its inputs, can show a fault but cannot clear.
    - {given: &unchecked {<<: *zones, kind: pool_fire}, with: [*tank], outcome: unknown}
    - {given: {<<: *unchecked, claimed_gravity: moderate}, with: [*tank], outcome: fail}

- id: kinetics
  title: {fr: Cinétique, en: Kinetics}
  clause: art. 8
  subject: effect_scenario
  applies: leaves_site(self, reach_sei) or exposed_sei > 0 or not zones_settled(self)
  exempt: &on_site {fr: Les effets irréversibles restent dans le site., en: Irreversible effects stay within the site.}
  require: accident_kinetics == "fast" or (site.external_emergency_plan and sheltering_time < time_to_effects and judgement)
  finding:
    fr: La cinétique est dite lente, sans qu'un plan d'urgence externe mette les personnes à l'abri avant l'arrivée des effets.
    en: The kinetics are called slow, yet no external emergency plan shelters people before the effects arrive.
  review:
    fr: Le plan d'urgence externe suffit-il à protéger toutes les personnes exposées dans ce délai ?
    en: Is the external emergency plan enough to protect all the exposed people in that time?
  requirement:
    fr: Une cinétique n'est dite lente que si un plan d'urgence externe protège les personnes avant l'arrivée des effets.
    en: Kinetics count as slow only if an external emergency plan protects people before the effects arrive.
  remedy: {fr: Qualifier la cinétique de rapide., en: Class the kinetics as fast.}
  verify:
    fr: Comparer le délai d'apparition des effets aux temps relevés lors du dernier exercice.
    en: Compare the time to the effects with the times recorded in the last exercise.
  examples:
    - {given: {<<: *zones, accident_kinetics: fast}, with: [*tank], outcome: pass}
    - given: &slow {<<: *zones, accident_kinetics: slow, site.external_emergency_plan: true, time_to_effects: 2 h, sheltering_time: 119 min}
      with: [*tank]
      outcome: review
    - {given: {<<: *slow, sheltering_time: 2 h}, with: [*tank], outcome: fail}
    - {given: {<<: *slow, site.external_emergency_plan: false}, with: [*tank], outcome: fail}
    - {given: *slow, with: [&far {<<: *tank, distance_to_boundary: 60 m}], outcome: not_applicable}
    - {given: *unchecked, with: [*far], outcome: unknown}
    - {given: *slow, with: [*far, {kind: boundary}], outcome: unknown}

- id: domino
  title: {fr: Effets domino, en: Domino effects}
  clause: annexe 2
  subject: effect_scenario
  let:
    struck: name_unexamined(self, reach_sels)
  require: zones_settled(self) and (count_unexamined(self, reach_sels) == 0 or judgement)
  review:
    fr: "Équipements atteints par le seuil des effets domino : {struck}. Leur tenue est-elle démontrée, ou leur accident étudié ?"
    en: "Equipment within the domino threshold: {struck}. Is it shown to withstand it, or is its own accident studied?"
  requirement:
    fr: Les effets domino sont examinés sur tout équipement exposé à 8 kW/m² ou à 200 mbar.
    en: Domino effects are examined on any equipment exposed to 8 kW/m² or 200 mbar.
  verify:
    fr: Chercher dans l'étude chaque équipement de la zone parmi les cibles et les événements initiateurs.
    en: Look in the study for each piece of equipment in the zone, among targets and initiating events.
  examples:
    - {given: {<<: *zones, distance_to_other_equipment: 20.1 m}, with: &two [*tank, {id: U, kind: fuel_tank}], outcome: pass}
    - {given: {<<: *zones, distance_to_other_equipment: 20 m}, with: *two, outcome: review}
    - {given: {<<: *zones, domino_examined: [U]}, with: *two, outcome: pass}
    - {given: *zones, with: *two, outcome: unknown}

- id: grid
  title: {fr: Position sur la grille de risque, en: Position on the risk grid}
  clause: "art. 3, 10"
  subject: scenario
  let:
    rating:
      value: grid_rating(self)
      label: {fr: Case de la grille, en: Cell of the grid}
  applies: gravity != "none" or not gravity_settled
  exempt: *on_site
  require: gravity_settled and (rating == "acceptable" or (rating != "unacceptable" and judgement))
  finding:
    fr: "De gravité « {gravity} », l'accident se place dans une case « NON » de la grille."
    en: "With a gravity of “{gravity}”, the accident falls in a “NO” cell of the grid."
  review:
    fr: Le risque est-il acceptable, et réduit autant que possible ?
    en: Is the risk acceptable, and reduced as far as it can be?
  requirement:
    fr: Placé selon sa gravité et sa classe de probabilité auditée, l'accident n'est pas dans une case « NON ».
    en: Placed by its gravity and its audited probability class, the accident is not in a “NO” cell.
  rationale:
    fr: L'arrêté fixe les deux échelles. Les cases viennent de la circulaire du 10 mai 2010, que nous n'avons pas lue.
    en: The order sets both scales. The cells come from the circular of 10 May 2010, which we have not read.
  remedy:
    fr: Rétablir ou ajouter des barrières, ou réduire les zones d'effets, pour sortir de cette case.
    en: Restore or add barriers, or reduce the effect zones, to leave this cell.
  verify:
    fr: Comparer la case à la grille en vigueur, et la classe au résultat de l'audit des barrières.
    en: Compare the cell with the grid in force, and the class with the result of the barrier audit.
  examples:
    - {given: &rare {claimed_gravity: serious, initiating_frequency: 5e-5 /year}, outcome: review}
    - {given: {claimed_gravity: disastrous, initiating_frequency: 0.1 /year}, outcome: review}
    - {given: *rare, with: [&cell {kind: grid_cell, cell_gravities: [serious], cell_classes: [E, D], cell_rating: acceptable}], outcome: pass}
    - {given: {<<: *rare, initiating_frequency: 5e-4 /year}, with: [*cell], outcome: review}
    - {given: *rare, with: [{<<: *cell, cell_rating: mmr_1}], outcome: review}
    - {given: *rare, with: [{<<: *cell, cell_rating: unacceptable}], outcome: fail}
    # The operator's own class and gravity stand when they are worse than ours.
    - {given: {<<: *rare, claimed_class: B}, with: [*cell], outcome: review}
    - {given: &placed {<<: *zones, initiating_frequency: 5e-5 /year}, with: [*tank, *cell], outcome: pass}
    - {given: {<<: *placed, claimed_gravity: catastrophic}, with: [*tank, *cell], outcome: review}
    - {given: {<<: *placed, kind: pool_fire}, with: [*tank, *cell], outcome: unknown}
    - {given: {claimed_gravity: serious}, with: [*cell], outcome: unknown}
    - {given: *zones, with: [*far], outcome: not_applicable}
