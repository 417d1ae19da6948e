# What places an accident on the French grid, and on the Swiss probability-consequence diagram.
kinds:
  grid_cell:
    label: {fr: Cases de la grille de risque, en: Cells of the risk grid}
    section: scenarios

shared:
  accident: [at, coordinates, leaking_pipe_diameter]
  grid_cell: [name]

facts:
  claimed_gravity:
    of: [scenario]
    type: choice
    choices: &gravities
      moderate: {fr: modéré, en: moderate}
      serious: {fr: sérieux, en: serious}
      important: {fr: important, en: important}
      catastrophic: {fr: catastrophique, en: catastrophic}
      disastrous: {fr: désastreux, en: disastrous}
    synonyms: {moderate: [modérée], serious: [sérieuse], important: [importante], disastrous: [désastreuse]}
    label: {fr: Gravité annoncée, en: Claimed gravity}
    question: {fr: "Quelle gravité l'étude de dangers retient-elle ?", en: "Which gravity does the hazard study give?"}
  accident_kinetics:
    of: [effect_scenario]
    type: choice
    choices:
      fast: {fr: rapide, en: fast}
      slow: {fr: lente, en: slow}
    label: {fr: Cinétique de l'accident, en: Kinetics of the accident}
    question: {fr: "L'étude qualifie-t-elle sa cinétique de lente ou de rapide ?", en: "Does the study call its kinetics slow or fast?"}
  time_to_effects:
    of: [effect_scenario]
    type: quantity
    unit: min
    range: [0 min, 30 days]
    usual: [0 min, 3 days]
    label: {fr: Délai avant les effets, en: Time before the effects}
    question:
      fr: Combien de temps sépare l'alerte de l'arrivée des effets hors du site ?
      en: How long is it from the alert until the effects reach beyond the site?
  sheltering_time:
    of: [effect_scenario]
    type: quantity
    unit: min
    range: ["> 0 min", 30 days]
    usual: [1 min, 2 days]
    label: {fr: Délai de mise à l'abri, en: Time to shelter people}
    question:
      fr: Combien de temps faut-il, après l'alerte, pour protéger toutes les personnes exposées ?
      en: How long after the alert are all the exposed people protected?
  external_emergency_plan:
    of: [site]
    type: boolean
    label: {fr: Plan d'urgence externe, en: External emergency plan}
    question: {fr: "Un plan d'urgence externe couvre-t-il le site ?", en: "Does an external emergency plan cover the site?"}
  distance_to_other_equipment:
    of: [effect_scenario]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 2 km]
    label: {fr: Distance aux autres équipements, en: Distance to other equipment}
    question:
      fr: À quelle distance est le plus proche des autres équipements dangereux ?
      en: How far is the nearest other hazardous equipment?
    help: {fr: Inutile si les équipements sont sur le plan., en: Not needed if the equipment is on the plan.}
  domino_examined:
    of: [effect_scenario]
    type: reference
    to: [equipment]
    many: true
    label: {fr: Effets domino examinés, en: Domino effects examined}
    question:
      fr: Sur quels équipements l'étude examine-t-elle les effets domino de ce scénario ?
      en: On which equipment does the study examine this scenario's domino effects?

  cell_gravities:
    of: [grid_cell]
    type: choice
    many: true
    choices: *gravities
    label: {fr: Niveaux de gravité, en: Gravity levels}
    question: {fr: "Sur quelles lignes sont ces cases ?", en: "In which rows are these cells?"}
  cell_classes:
    of: [grid_cell]
    type: choice
    many: true
    choices: {E: {fr: E, en: E}, D: {fr: D, en: D}, C: {fr: C, en: C}, B: {fr: B, en: B}, A: {fr: A, en: A}}
    label: {fr: Classes de probabilité, en: Probability classes}
    question: {fr: "Dans quelles colonnes sont-elles ?", en: "In which columns are they?"}
  cell_rating:
    of: [grid_cell]
    type: choice
    choices:
      acceptable: {fr: risque moindre, en: lower risk}
      mmr_1: {fr: MMR rang 1, en: MMR rank 1}
      mmr_2: {fr: MMR rang 2, en: MMR rank 2}
      partial: {fr: NON partiel, en: partial NO}
      unacceptable: {fr: NON, en: "NO"}
    label: {fr: Appréciation, en: Rating}
    question: {fr: "Quelle appréciation porte la grille applicable ?", en: "How does the grid that applies rate them?"}

  # Each replaces the default head count of the same name in kb/risk.yaml.
  people_per_dwelling:
    of: [site]
    type: number
    range: [0, 100]
    usual: [1, 10]
    label: {fr: Personnes par logement, en: People a dwelling}
    question: {fr: "Combien de personnes compter par logement ?", en: "How many people count for a dwelling?"}
  road_head_count:
    of: [site]
    type: number
    range: [0, 100]
    usual: [0, 10]
    label: {fr: Personnes par km et par 100 véhicules par jour, en: People a km for 100 vehicles a day}
    question:
      fr: Combien de personnes compter par kilomètre de route et par tranche de 100 véhicules par jour ?
      en: How many people count for a kilometre of road and 100 vehicles a day?
  railway_head_count:
    of: [site]
    type: number
    range: [0, 100]
    usual: [0, 10]
    label: {fr: Personnes par km et par train quotidien, en: People a km for one daily train}
    question:
      fr: Combien de personnes compter par kilomètre de voie et par train de voyageurs quotidien ?
      en: How many people count for a kilometre of line and one daily passenger train?
  open_land_density: &density
    of: [site]
    type: quantity
    unit: /ha
    range: [0 /ha, 50000 /ha]
    usual: [0 /ha, 10 /ha]
    label: {fr: Densité des terrains non aménagés, en: Density on open land}
    question: {fr: "Quelle densité retenir sur un terrain non aménagé ?", en: "What density counts on open land?"}
  lightly_used_density:
    <<: *density
    usual: [0 /ha, 100 /ha]
    label: {fr: Densité des terrains peu fréquentés, en: Density on lightly used land}
    question: {fr: "Quelle densité retenir sur un terrain peu fréquenté ?", en: "What density counts on lightly used land?"}
  busy_density:
    <<: *density
    usual: [0 /ha, 10000 /ha]
    label: {fr: Densité des espaces très fréquentés, en: Density in busy open space}
    question: {fr: "Quelle densité retenir sur un espace très fréquenté ?", en: "What density counts in busy open space?"}

  day_share:
    of: [site]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    usual: [10 %, 100 %]
    label: {fr: Part du temps comptée comme jour, en: Share of the time counted as day}
    question:
      fr: Pendant quelle part de l'année les effectifs de jour sont-ils présents ?
      en: For what share of the year are the daytime head counts present?
  site_specific_figures:
    of: [site]
    type: boolean
    label: {fr: Arbres adaptés au site, en: Trees adapted to the site}
    question:
      fr: La structure et les probabilités des arbres ont-elles été établies pour cette installation ?
      en: Were the structure and the probabilities of the trees worked out for this plant?
  harm:
    of: [accident]
    type: choice
    choices:
      harmless: {fr: sans effet hors du site, en: no effect off site}
      fireball: {fr: boule de feu, en: fireball}
      leak_cloud: {fr: feu du nuage d'une fuite continue, en: fire of the cloud from a continuous leak}
      cloud: {fr: feu d'un nuage de portée connue, en: fire of a cloud of known reach}
      circle: {fr: zone circulaire de létalité connue, en: circular zone of known lethality}
    label: {fr: Effet, en: Effect}
    question: {fr: "Quel effet cet accident a-t-il ?", en: "What effect does this accident have?"}
  vented_before_rupture:
    of: [accident]
    type: boolean
    label: {fr: Décharge par les soupapes avant rupture, en: Venting before the rupture}
    question:
      fr: Les soupapes déchargent-elles pendant 15 minutes avant la rupture ?
      en: Do the relief valves vent for 15 minutes before the rupture?
  harm_reach:
    of: [accident]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 5 km]
    label: {fr: Portée, en: Reach}
    question: {fr: "Jusqu'à quelle distance l'effet porte-t-il ?", en: "How far does the effect reach?"}
  lethality_outdoors: &lethality
    of: [accident]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    label: {fr: Létalité à l'extérieur, en: Lethality outdoors}
    question: {fr: "Quelle part des personnes en plein air décède ?", en: "What share of the people outdoors die?"}
  lethality_indoors:
    <<: *lethality
    label: {fr: Létalité à l'intérieur, en: Lethality indoors}
    question: {fr: "Quelle part des personnes dans les bâtiments décède ?", en: "What share of the people indoors die?"}
  daytime_only:
    of: [accident]
    type: boolean
    label: {fr: De jour seulement, en: By day only}
    question:
      fr: Ne peut-il survenir que de jour, par exemple pendant un remplissage ?
      en: Can it happen only by day, for instance during a filling?
  accident_frequency:
    of: [accident]
    type: quantity
    unit: /year
    bare: true
    range: [0 /year, 1000 /year]
    usual: [0 /year, 1 /year]
    label: {fr: Fréquence hors arbres, en: Frequency outside the trees}
    question: {fr: "Quelle est sa fréquence, si aucun arbre n'y mène ?", en: "What is its frequency, if no tree leads to it?"}
  from_scenarios:
    of: [accident]
    type: reference
    to: [scenario]
    many: true
    label: {fr: Scénarios audités qui y mènent, en: Audited scenarios that lead to it}
    question: {fr: "De quels scénarios reprend-il la fréquence auditée ?", en: "Whose audited frequency does it take?"}
