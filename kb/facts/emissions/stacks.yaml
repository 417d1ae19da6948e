# An appliance's stack and what stands near it.
facts:
  stack_height:
    of: [combustion_appliance]
    type: quantity
    unit: m
    range: [0 m, 500 m]
    usual: [2 m, 250 m]
    label: {fr: Hauteur de la cheminée, en: Stack height}
    question:
      fr: À quelle hauteur au-dessus du niveau moyen du sol la cheminée débouche-t-elle ?
      en: How high above mean ground level is the stack's outlet?
    says: {fr: "La cheminée débouche à {value} du sol", en: "The stack's outlet is {value} above ground"}
  stack_obstacle_height:
    of: [combustion_appliance]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [0 m, 200 m]
    label: {fr: Hauteur de l'obstacle, en: Height of the obstacle}
    question:
      fr: Quelle est la hauteur de l'obstacle le plus gênant autour de la cheminée (0 m s'il n'y en a aucun) ?
      en: How high is the worst obstacle around the stack (0 m if there is none)?
    help:
      fr: >-
        Bâtiment, y compris celui de la chaufferie, ou relief, vu sous plus de 15° depuis la cheminée, jusqu'à 400 m ;
        retenez le plus proche pour sa hauteur, comptée depuis le sol au pied de la cheminée.
      en: >-
        A building, the boiler house included, or rising ground, more than 15° wide as seen from the stack, up to 400 m
        away; take the nearest for its height, counted from the ground at the foot of the stack.
  stack_obstacle_distance:
    of: [combustion_appliance]
    type: quantity
    unit: m
    range: [0 m, 10000 m]
    usual: [0 m, 1000 m]
    label: {fr: Distance de l'obstacle, en: Distance to the obstacle}
    question:
      fr: À quelle distance de l'axe de la cheminée se trouve cet obstacle ?
      en: How far is that obstacle from the stack's axis?
  nearby_building_height:
    of: [combustion_appliance]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [0 m, 200 m]
    label: {fr: Hauteur des bâtiments à moins de 15 m, en: Height of the buildings within 15 m}
    question:
      fr: Quelle est la hauteur du plus haut bâtiment dans un rayon de 15 m autour de l'installation ?
      en: How high is the tallest building within 15 m of the plant?
  stack_outlet_clear:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Débouché vertical et dégagé, en: "Vertical, clear outlet"}
    question:
      fr: La cheminée débouche-t-elle à la verticale, sans chapeau ni autre obstacle ?
      en: Does the stack discharge vertically, with no cap or other obstruction?
    if_no:
      fr: Le débouché de la cheminée n'est pas vertical ou porte un obstacle.
      en: The stack's outlet is not vertical or is obstructed.
  stack_sampling_ports:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Orifices de prélèvement, en: Sampling ports}
    question:
      fr: Le conduit a-t-il des orifices de prélèvement obturables et accessibles ?
      en: Does the flue have sampling ports that can be closed and reached?
    if_no:
      fr: Le conduit n'a pas d'orifice de prélèvement obturable et accessible.
      en: The flue has no sampling port that can be closed and reached.
  exhaust_through_recovery_boiler:
    of: [other_appliance]
    type: boolean
    label: {fr: Chaudière de récupération, en: Recovery boiler}
    question:
      fr: Les gaz d'échappement sortent-ils par une chaudière de récupération ?
      en: Does the exhaust leave through a recovery boiler?
    if_no:
      fr: Les gaz d'échappement ne passent pas par une chaudière de récupération.
      en: The exhaust does not go through a recovery boiler.
  within_air_plan:
    of: [boiler_house]
    type: boolean
    label: {fr: Plan de protection de l'atmosphère, en: Air protection plan}
    question:
      fr: Le site est-il dans le périmètre d'un plan de protection de l'atmosphère (PPA) ?
      en: Is the site inside an air protection plan (PPA)?
    help:
      fr: Pour une installation nouvelle, c'est le jour de la déclaration ou du dépôt du dossier qui compte.
      en: For a new plant, what counts is the day it was declared or its application filed.
    if_yes:
      fr: Le site est dans un plan de protection de l'atmosphère.
      en: The site is inside an air protection plan.
