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
    says: {fr: "Le plus grand canton de désenfumage mesure {value}.", en: "The largest smoke zone measures {value}."}
  smoke_zone_length:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [1 m, 300 m]
    label: {fr: Longueur du canton de désenfumage, en: Length of the smoke zone}
    question: {fr: "Quelle est la longueur du plus long canton ?", en: "How long is the longest smoke zone?"}
    says: {fr: "Le plus long canton de désenfumage mesure {value}.", en: "The longest smoke zone measures {value}."}
  smoke_screens_adequate:
    of: [boiler_house]
    type: boolean
    label: {fr: Écrans de cantonnement, en: Smoke screens}
    question:
      fr: >-
        Les écrans de cantonnement sont-ils hauts de 1 m et stables au feu un quart d'heure (oui avec un seul canton) ?
      en: Are the smoke screens 1 m deep and fire-stable for a quarter of an hour (yes with a single zone)?
    if_no:
      fr: Les écrans de cantonnement n'ont pas 1 m de hauteur ou un quart d'heure de stabilité au feu.
      en: The smoke screens lack a depth of 1 m or a quarter of an hour of fire stability.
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
    says:
      fr: Le plus petit écran de cantonnement est haut de {value}.
      en: The smallest smoke screen is {value} deep.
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
    says:
      fr: Les écrans de cantonnement sont stables au feu {value}.
      en: The smoke screens withstand fire for {value}.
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
    says:
      fr: Les exutoires représentent {value} du canton le moins pourvu.
      en: The smoke vents make up {value} of the least served zone.
    fix:
      fr: Porter la surface des exutoires à {limit} de chaque canton.
      en: Bring the vent area to {limit} of each smoke zone.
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
    says:
      fr: Les exutoires du plus grand canton ont une surface utile de {value}.
      en: The largest zone's smoke vents have a useful area of {value}.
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
    says: {fr: "Les amenées d'air frais totalisent {value}.", en: "The fresh air inlets total {value}."}
    fix:
      fr: Porter les amenées d'air frais à {limit} au moins.
      en: Bring the fresh air inlets to at least {limit}.
  boiler_room_roof_area:
    of: [boiler_house]
    type: quantity
    unit: m2
    range: [0 m2, 100000 m2]
    usual: [2 m2, 20000 m2]
    label: {fr: Superficie de la toiture, en: Roof area}
    question: {fr: "Quelle est la superficie de la toiture du local ?", en: "What is the area of the room's roof?"}
    says: {fr: "La toiture du local mesure {value}.", en: "The room's roof measures {value}."}
  smoke_vent_count:
    of: [boiler_house]
    type: count
    range: [0, 1000]
    usual: [0, 200]
    label: {fr: Nombre d'exutoires, en: Number of smoke vents}
    question: {fr: "Combien d'exutoires la toiture compte-t-elle ?", en: "How many smoke vents does the roof have?"}
    says: {fr: "Les exutoires sont au nombre de {value}.", en: "The number of smoke vents is {value}."}
    if_no: {fr: La toiture n'a aucun exutoire., en: The roof has no smoke vent.}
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
    says:
      fr: Le plus petit exutoire a une surface utile de {value}.
      en: The smallest smoke vent has a useful area of {value}.
    fix: {fr: "Remplacer les exutoires de moins de {limit}.", en: "Replace the vents under {limit}."}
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
    says:
      fr: Le plus grand exutoire a une surface utile de {value}.
      en: The largest smoke vent has a useful area of {value}.
    fix: {fr: "Remplacer les exutoires de plus de {limit}.", en: "Replace the vents over {limit}."}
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
    says:
      fr: Un exutoire est à {value} d'un mur coupe-feu séparatif.
      en: A smoke vent is {value} from a separating fire wall.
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
    says: {fr: "La plus petite dimension du local est de {value}.", en: "The room's smallest dimension is {value}."}
  smoke_vents_automatic:
    of: [boiler_house]
    type: boolean
    label: {fr: Exutoires automatiques, en: Automatic smoke vents}
    question:
      fr: Les exutoires ont-ils une commande automatique en plus de la commande manuelle ?
      en: Do the vents have an automatic control as well as a manual one?
    if_no: {fr: Les exutoires n'ont pas de commande automatique., en: The smoke vents have no automatic control.}
    fix: {fr: Doter les exutoires d'une commande automatique., en: Give the smoke vents an automatic control.}
  smoke_vent_controls_opposite:
    of: [boiler_house]
    type: boolean
    label: {fr: Commandes en deux points opposés, en: Controls at two opposite points}
    question:
      fr: Les commandes manuelles sont-elles en deux points opposés, l'une ne pouvant inverser la manœuvre de l'autre ?
      en: Are the manual controls at two opposite points, with neither able to reverse the other?
    if_no:
      fr: Les commandes manuelles de désenfumage ne sont pas en deux points opposés, ou l'une peut inverser l'autre.
      en: The manual smoke vent controls are not at two opposite points, or one can reverse the other.
    fix:
      fr: Placer en deux points opposés des commandes manuelles qui ne puissent s'inverser.
      en: Fit manual controls at two opposite points, neither able to reverse the other.
  smoke_vents_after_sprinklers:
    of: [boiler_house]
    type: boolean
    label: {fr: Désenfumage après l'extinction, en: Venting after extinguishing}
    question:
      fr: >-
        Les exutoires ont-ils leur propre détection, réglée pour n'ouvrir qu'après le déclenchement de l'extinction
        automatique ?
      en: Do the vents have their own detection, set to open only after automatic extinguishing has started?
    if_no:
      fr: Les exutoires peuvent s'ouvrir avant le déclenchement de l'extinction automatique.
      en: The smoke vents can open before the automatic extinguishing starts.
    fix:
      fr: Régler les exutoires pour qu'ils s'ouvrent après l'extinction automatique.
      en: Set the smoke vents to open after the automatic extinguishing starts.
  last_smoke_vent_check:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernière vérification du désenfumage, en: Last smoke vent check}
    question:
      fr: Quand le désenfumage a-t-il été vérifié pour la dernière fois ?
      en: When were the smoke vents last checked?
    says:
      fr: La dernière vérification du désenfumage date du {value}.
      en: The smoke vents were last checked on {value}.
    if_no: {fr: Le désenfumage n'a jamais été vérifié., en: The smoke vents have never been checked.}
  automatic_extinguishing:
    of: [boiler_house]
    type: boolean
    label: {fr: Extinction automatique, en: Automatic extinguishing}
    question:
      fr: L'installation a-t-elle une extinction automatique d'incendie ?
      en: Does the plant have automatic fire extinguishing?
    if_no: {fr: L'installation n'a pas d'extinction automatique., en: The plant has no automatic extinguishing.}
  extinguishing_to_standard:
    of: [boiler_house]
    type: boolean
    label: {fr: Extinction selon un référentiel, en: Extinguishing to a standard}
    question:
      fr: Est-elle conçue, installée et entretenue selon un référentiel reconnu ?
      en: Is it designed, installed and maintained to a recognised standard?
    if_no:
      fr: L'extinction automatique ne suit pas un référentiel reconnu.
      en: The automatic extinguishing follows no recognised standard.
  extinguishing_cuts_fuel:
    of: [boiler_house]
    type: boolean
    label: {fr: Coupure du combustible sur extinction, en: Fuel cut on extinguishing}
    question:
      fr: Son déclenchement coupe-t-il automatiquement le combustible ?
      en: Does its release cut the fuel automatically?
    if_no:
      fr: Le déclenchement de l'extinction automatique ne coupe pas le combustible.
      en: The automatic extinguishing does not cut the fuel when it starts.
  fire_equipment_frost_proof:
    of: [boiler_house]
    type: boolean
    label: {fr: Moyens de lutte hors gel, en: Frost-proof fire equipment}
    question:
      fr: Les moyens de lutte contre l'incendie fonctionnent-ils à toute température, gel compris ?
      en: Does the fire-fighting equipment work at any temperature, frost included?
    if_no:
      fr: Les moyens de lutte contre l'incendie ne fonctionnent pas à toute température.
      en: The fire-fighting equipment does not work at all temperatures.
  extinguishers_55b:
    of: [boiler_house]
    type: boolean
    label: {fr: Extincteurs de classe 55 B, en: Class 55 B extinguishers}
    question:
      fr: Les extincteurs comptés sont-ils tous de classe 55 B au moins ?
      en: Are the extinguishers counted all of class 55 B or better?
    if_no: {fr: Des extincteurs n'atteignent pas la classe 55 B., en: Some extinguishers are below class 55 B.}
    fix: {fr: Remplacer les extincteurs de classe inférieure à 55 B., en: Replace the extinguishers rated below 55 B.}
  extinguisher_b_rating:
    of: [boiler_house]
    type: number
    range: [0, 2000]
    usual: [8, 500]
    label: {fr: Foyer type B des extincteurs, en: Class B rating of the extinguishers}
    question:
      fr: Quel foyer de classe B éteint le plus faible des extincteurs comptés (55 pour 55 B) ?
      en: What class B rating has the weakest of the extinguishers counted (55 for 55 B)?
    says:
      fr: Le plus faible des extincteurs est classé {value} B.
      en: The weakest extinguisher is rated {value} B.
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
    says: {fr: "La réserve de sable est de {value}.", en: "The sand reserve is {value}."}
    if_no: {fr: Il n'y a pas de réserve de sable., en: There is no sand reserve.}
  sand_shovels:
    of: [boiler_house]
    type: boolean
    label: {fr: Pelles, en: Shovels}
    question: {fr: "Des pelles accompagnent-elles la réserve de sable ?", en: "Are there shovels by the sand?"}
    if_no: {fr: Aucune pelle n'accompagne la réserve de sable., en: There is no shovel with the sand reserve.}
