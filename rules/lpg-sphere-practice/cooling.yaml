- id: deluge
  title: {fr: Arrosage de toute la sphère, en: Spray over the whole sphere}
  clause: "V.2.3.1, V.2.4.1"
  severity: advice
  subject: lpg_tank
  require: water_spray_rate > 0 and spray_covers_tank
  requirement:
    fr: Un arrosage fixe couvre toute la paroi d'un film d'eau continu.
    en: A fixed spray covers the whole wall with an unbroken film of water.
  rationale:
    fr: Le mémoire relève qu'un déluge au sommet et une seule couronne basse n'arrosent pas uniformément.
    en: The thesis notes that a top deluge and a single low ring do not wet the wall evenly.
  remedy:
    fr: Ajouter des couronnes d'arrosage là où la paroi reste sèche.
    en: Add spray rings where the wall stays dry.
  verify:
    fr: Faire un essai et chercher les zones sèches, en haut, à l'équateur et dessous.
    en: Run a test and look for dry patches at the top, at the equator and underneath.
  examples:
    - {given: {water_spray_rate: 3 L/min/m2, spray_covers_tank: true}, outcome: pass}
    - {given: {water_spray_rate: 0 L/min/m2}, outcome: fail}
    - {given: {spray_covers_tank: false}, outcome: fail}

- id: cooling-flow
  title: {fr: Débit de refroidissement, en: Cooling flow}
  clause: "V.3.1.2"
  severity: advice
  subject: lpg_tank
  let:
    least: {value: ring_flow, unit: L/min, label: {fr: Débit minimal, en: Least flow}}
  require: spray_flow >= least
  requirement:
    fr: L'arrosage débite au moins {ring_rate} de circonférence.
    en: The spray gives at least {ring_rate} of circumference.
  rationale:
    fr: Ce taux, fait pour les bacs de liquides, n'est qu'un plancher ; les textes sur le GPL demandent plusieurs fois plus.
    en: That rate, meant for liquid tanks, is only a floor; texts on LPG ask for several times more.
  remedy:
    fr: Porter le débit d'arrosage à {least} au moins.
    en: Raise the spray flow to at least {least}.
  verify: {fr: Mesurer le débit pendant un essai., en: Measure the flow during a test.}
  examples:
    # 15 × π × 17.9 = 843.5 L/min.
    - {given: {shell_diameter: 17.9 m, surface: 1000 m2, water_spray_rate: 0.844 L/min/m2}, outcome: pass}
    - {given: {shell_diameter: 17.9 m, surface: 1000 m2, water_spray_rate: 0.843 L/min/m2}, outcome: fail}
    - {given: {shell_diameter: 17.9 m, water_spray_rate: 0 L/min/m2}, outcome: fail}

- id: monitors
  title: {fr: Lances monitor, en: Fire monitors}
  clause: "V.2.3.1, V.2.4.1, V.3"
  severity: advice
  subject: lpg_tank
  require: fire_monitors >= 2
  requirement:
    fr: Deux lances monitor de plus de 1 000 L/min peuvent arroser le point que frappe un jet enflammé.
    en: Two monitors of more than 1,000 L/min can play on the spot that a jet fire strikes.
  rationale:
    fr: Deux est le nombre installé sur la sphère étudiée. Le mémoire ne compte pas les lances de moindre débit.
    en: Two is the number fitted at the sphere studied. The thesis does not count monitors of lower flow.
  remedy:
    fr: Disposer deux lances monitor à portée de la sphère.
    en: Place two monitors within reach of the sphere.
  verify: {fr: Lire leur débit et essayer leur portée., en: Read their flow and test their reach.}
  examples:
    - {given: {fire_monitors: 2}, outcome: pass}
    - {given: {fire_monitors: 1}, outcome: fail}

- id: water-curtains
  title: {fr: Rideaux d'eau, en: Water curtains}
  clause: "V.2.4.1, V.3.1.2"
  severity: advice
  subject: lpg_tank
  parameters: {least: 500 L/min}
  applies: installations_within_50m
  exempt:
    fr: Aucune installation ne se trouve dans un rayon de 50 m.
    en: There is no plant within 50 m.
  require: water_curtain_flow >= least and judgement
  requirement:
    fr: Des rideaux d'eau protègent les installations situées à 50 m ou moins, à raison de {least} pour 30 m de portée et de 1 000 L/min pour 40 m.
    en: Water curtains shield plant within 50 m, at {least} for a reach of 30 m and 1,000 L/min for 40 m.
  review:
    fr: Le nombre et la portée des rideaux couvrent-ils toutes les installations voisines ?
    en: Do the number and reach of the curtains cover all the nearby plant?
  remedy:
    fr: Prévoir des rideaux d'eau d'au moins {least} chacun.
    en: Provide water curtains of at least {least} each.
  verify:
    fr: Reporter chaque rideau et sa portée sur le plan.
    en: Draw each curtain and its reach on the plan.
  examples:
    - {given: {installations_within_50m: true, water_curtain_flow: 500 L/min}, outcome: review}
    - {given: {installations_within_50m: true, water_curtain_flow: 499 L/min}, outcome: fail}
    - {given: {installations_within_50m: false}, outcome: not_applicable}
