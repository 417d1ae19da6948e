# Smoke venting, fire equipment and lightning protection of a boiler house.
facts:
  smoke_zone_area:
    of: [boiler_house]
    type: quantity
    unit: m2
    range: [0 m2, 100000 m2]
    usual: [2 m2, 20000 m2]
    label: {fr: Superficie du canton de désenfumage, en: Area of the smoke zone}
    question:
      fr: Quelle est la superficie du plus grand canton de désenfumage (tout le local s'il n'est pas recoupé) ?
      en: What is the area of the largest smoke zone (the whole room if undivided)?
  smoke_zone_length:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [1 m, 300 m]
    label: {fr: Longueur du canton de désenfumage, en: Length of the smoke zone}
    question: {fr: "Quelle est la longueur du plus long canton ?", en: "How long is the longest smoke zone?"}
  smoke_screens_adequate:
    of: [boiler_house]
    type: boolean
    label: {fr: Écrans de cantonnement, en: Smoke screens}
    question:
      fr: >-
        Les écrans de cantonnement sont-ils hauts de 1 m et stables au feu un quart d'heure (oui avec un seul canton) ?
      en: Are the smoke screens 1 m deep and fire-stable for a quarter of an hour (yes with a single zone)?
  smoke_screen_depth:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 50 m]
    usual: [0 m, 10 m]
    label: {fr: Hauteur des écrans de cantonnement, en: Depth of the smoke screens}
    question:
      fr: Quelle est la hauteur du plus petit écran de cantonnement ?
      en: How deep is the shallowest smoke screen?
  smoke_screen_rating:
    of: [boiler_house]
    type: quantity
    unit: min
    range: [0 min, 360 min]
    usual: [0 min, 240 min]
    label: {fr: Stabilité au feu des écrans de cantonnement, en: Fire stability of the smoke screens}
    question:
      fr: Combien de temps ces écrans sont-ils stables au feu ?
      en: For how long are those screens stable in a fire?
  smoke_vent_share:
    of: [boiler_house]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    usual: [0 %, 30 %]
    label: {fr: Part des exutoires, en: Share of smoke vents}
    question:
      fr: Quelle part de sa superficie la surface utile des exutoires représente-t-elle dans le canton le moins pourvu ?
      en: What share of its area is the vents' effective area in the least provided zone?
  smoke_vent_area:
    of: [boiler_house]
    type: quantity
    unit: m2
    range: [0 m2, 10000 m2]
    usual: [0 m2, 500 m2]
    label: {fr: Surface utile des exutoires, en: Effective area of the vents}
    question:
      fr: Quelle est la surface utile totale des exutoires du plus grand canton ?
      en: What is the total effective area of the largest zone's vents?
  smoke_inlet_area:
    of: [boiler_house]
    type: quantity
    unit: m2
    range: [0 m2, 10000 m2]
    usual: [0 m2, 1000 m2]
    label: {fr: Surface des amenées d'air frais, en: Area of the fresh air inlets}
    question:
      fr: Quelle est la surface des amenées d'air frais (ouvrants, bouches, portes extérieures) ?
      en: What is the area of the fresh air inlets (openings, ducts, outer doors)?
  boiler_room_roof_area:
    of: [boiler_house]
    type: quantity
    unit: m2
    range: [0 m2, 100000 m2]
    usual: [2 m2, 20000 m2]
    label: {fr: Superficie de la toiture, en: Roof area}
    question: {fr: "Quelle est la superficie de la toiture du local ?", en: "What is the area of the room's roof?"}
  smoke_vent_count:
    of: [boiler_house]
    type: count
    range: [0, 1000]
    usual: [0, 200]
    label: {fr: Nombre d'exutoires, en: Number of smoke vents}
    question: {fr: "Combien d'exutoires la toiture compte-t-elle ?", en: "How many smoke vents does the roof have?"}
  smallest_smoke_vent:
    of: [boiler_house]
    type: quantity
    unit: m2
    range: [0 m2, 1000 m2]
    usual: [0 m2, 30 m2]
    label: {fr: Plus petit exutoire, en: Smallest smoke vent}
    question:
      fr: Quelle est la surface utile du plus petit exutoire ?
      en: What is the effective area of the smallest vent?
  largest_smoke_vent:
    of: [boiler_house]
    type: quantity
    unit: m2
    range: [0 m2, 1000 m2]
    usual: [0 m2, 30 m2]
    label: {fr: Plus grand exutoire, en: Largest smoke vent}
    question:
      fr: Quelle est la surface utile du plus grand exutoire ?
      en: What is the effective area of the largest vent?
  smoke_vent_wall_distance:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [0 m, 200 m]
    label: {fr: Distance des exutoires aux murs coupe-feu, en: Distance from vents to fire walls}
    question:
      fr: À quelle distance d'un mur coupe-feu séparatif est l'exutoire le plus proche ?
      en: How far from a separating fire wall is the nearest vent?
  boiler_room_width:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [1 m, 150 m]
    label: {fr: Largeur du local, en: Width of the room}
    question:
      fr: Quelle est la plus petite dimension du local, en plan ?
      en: What is the room's smaller dimension, in plan?
  smoke_vents_automatic:
    of: [boiler_house]
    type: boolean
    label: {fr: Exutoires automatiques, en: Automatic smoke vents}
    question:
      fr: Les exutoires ont-ils une commande automatique en plus de la commande manuelle ?
      en: Do the vents have an automatic control as well as a manual one?
  smoke_vent_controls_opposite:
    of: [boiler_house]
    type: boolean
    label: {fr: Commandes en deux points opposés, en: Controls at two opposite points}
    question:
      fr: Les commandes manuelles sont-elles en deux points opposés, l'une ne pouvant inverser la manœuvre de l'autre ?
      en: Are the manual controls at two opposite points, with neither able to reverse the other?
  smoke_vents_after_sprinklers:
    of: [boiler_house]
    type: boolean
    label: {fr: Désenfumage après l'extinction, en: Venting after extinguishing}
    question:
      fr: >-
        Les exutoires ont-ils leur propre détection, réglée pour n'ouvrir qu'après le déclenchement de l'extinction
        automatique ?
      en: Do the vents have their own detection, set to open only after automatic extinguishing has started?
  last_smoke_vent_check:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernière vérification du désenfumage, en: Last smoke vent check}
    question:
      fr: Quand le désenfumage a-t-il été vérifié pour la dernière fois ?
      en: When were the smoke vents last checked?
  automatic_extinguishing:
    of: [boiler_house]
    type: boolean
    label: {fr: Extinction automatique, en: Automatic extinguishing}
    question:
      fr: L'installation a-t-elle une extinction automatique d'incendie ?
      en: Does the plant have automatic fire extinguishing?
  extinguishing_to_standard:
    of: [boiler_house]
    type: boolean
    label: {fr: Extinction selon un référentiel, en: Extinguishing to a standard}
    question:
      fr: Est-elle conçue, installée et entretenue selon un référentiel reconnu ?
      en: Is it designed, installed and maintained to a recognised standard?
  extinguishing_cuts_fuel:
    of: [boiler_house]
    type: boolean
    label: {fr: Coupure du combustible sur extinction, en: Fuel cut on extinguishing}
    question:
      fr: Son déclenchement coupe-t-il automatiquement le combustible ?
      en: Does its release cut the fuel automatically?
  fire_equipment_frost_proof:
    of: [boiler_house]
    type: boolean
    label: {fr: Moyens de lutte hors gel, en: Frost-proof fire equipment}
    question:
      fr: Les moyens de lutte contre l'incendie fonctionnent-ils à toute température, gel compris ?
      en: Does the fire-fighting equipment work at any temperature, frost included?
  extinguishers_55b:
    of: [boiler_house]
    type: boolean
    label: {fr: Extincteurs de classe 55 B, en: Class 55 B extinguishers}
    question:
      fr: Les extincteurs comptés sont-ils tous de classe 55 B au moins ?
      en: Are the extinguishers counted all of class 55 B or better?
  extinguisher_b_rating:
    of: [boiler_house]
    type: number
    range: [0, 2000]
    usual: [8, 500]
    label: {fr: Foyer type B des extincteurs, en: Class B rating of the extinguishers}
    question:
      fr: Quel foyer de classe B éteint le plus faible des extincteurs comptés (55 pour 55 B) ?
      en: What class B rating has the weakest of the extinguishers counted (55 for 55 B)?
  sand_reserve:
    of: [boiler_house]
    type: quantity
    unit: m3
    range: [0 m3, 1000 m3]
    usual: [0 m3, 20 m3]
    label: {fr: Réserve de sable, en: Sand reserve}
    question:
      fr: Quel volume de sable meuble et sec est en réserve ?
      en: How much loose, dry sand is in reserve?
  sand_shovels:
    of: [boiler_house]
    type: boolean
    label: {fr: Pelles, en: Shovels}
    question: {fr: "Des pelles accompagnent-elles la réserve de sable ?", en: "Are there shovels by the sand?"}
