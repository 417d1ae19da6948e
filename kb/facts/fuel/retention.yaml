# The bunds of a depot's tanks and container stores.
facts:
  in_bund:
    of: [fuel_tank]
    type: reference
    to: [bund]
    label: {fr: Rétention du réservoir, en: Bund of the tank}
    question: {fr: "Dans quel bassin de rétention se trouve-t-il ?", en: "Which bund does it stand in?"}
  retention_construction_date:
    of: [fuel_tank, flammable_liquid_store]
    type: date
    label: {fr: Date de construction de la rétention, en: Date the bund was built}
    question:
      fr: Quand sa rétention a-t-elle été construite ou reconstruite ?
      en: When was its bund built or rebuilt?
  retention_displaced_volume:
    of: [fuel_tank]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [0 m3, 50000 m3]
    label: {fr: Volume déplacé par les autres réservoirs, en: Volume displaced by the other tanks}
    question:
      fr: Quel volume de la rétention occupent tous ses réservoirs sauf le plus grand (0 s'il est seul) ?
      en: How much of the bund do all its tanks but the largest take up (0 if it is alone)?
  container_type:
    of: [flammable_liquid_store]
    type: choice
    choices:
      fixed_tank: {fr: réservoir fixe, en: fixed tank}
      mobile: {fr: récipients mobiles non fusibles, en: mobile containers that are not fusible}
      mobile_fusible: {fr: récipients mobiles fusibles, en: fusible mobile containers}
    label: {fr: Type de contenant, en: Type of container}
    question: {fr: "Dans quoi le liquide est-il stocké ?", en: "What is the liquid kept in?"}
    help:
      fr: Un contenant fusible (plastique, verre…) libère son liquide dans un incendie.
      en: A fusible container (plastic, glass…) lets its liquid go in a fire.
  outdoors:
    of: [flammable_liquid_store]
    type: boolean
    label: {fr: Stockage à l'air libre, en: Stored in the open}
    question:
      fr: Ce stock est-il à l'air libre, exposé à la pluie ?
      en: Is this store in the open, exposed to rain?
  flammability_category:
    of: [flammable_liquid_store]
    type: choice
    choices:
      category_1: {fr: catégorie 1 (H224), en: category 1 (H224)}
      category_2: {fr: catégorie 2 (H225), en: category 2 (H225)}
      category_3: {fr: catégorie 3 (H226), en: category 3 (H226)}
    label: {fr: Catégorie de danger, en: Hazard category}
    question:
      fr: Quelle est la catégorie du liquide le plus inflammable de ce stock ?
      en: What is the category of the most flammable liquid in this store?
  in_fire_cabinet:
    of: [flammable_liquid_store]
    type: boolean
    label: {fr: En armoire REI 120, en: In a REI 120 cabinet}
    question:
      fr: Est-il dans une armoire dédiée REI 120, avec détection de fuite et rétention de tout son contenu ?
      en: Is it in a dedicated REI 120 cabinet, with leak detection and a bund for all its contents?
    if_no: {fr: Le stock n'est pas en armoire REI 120., en: The store is not in a REI 120 cabinet.}
  qualified_fire_protection:
    of: [flammable_liquid_store]
    type: boolean
    label: {fr: Protection incendie qualifiée, en: Qualified fire protection}
    question:
      fr: Sa protection incendie a-t-elle passé des essais de qualification reconnus par le ministère ?
      en: Has its fire protection passed qualification tests that the ministry recognises?
    if_no: {fr: Aucune protection incendie qualifiée ne le couvre., en: No qualified fire protection covers it.}
  bund_drain_worked_outside:
    of: [fuel_depot]
    type: boolean
    label: {fr: Vidanges manœuvrables de l'extérieur, en: Bund drains worked from outside}
    question:
      fr: Les vidanges se manœuvrent-elles sans entrer dans la rétention (oui s'il n'y en a pas) ?
      en: Can the drains be worked without entering the bund (yes if there is none)?
    if_no:
      fr: Il faut entrer dans une rétention pour manœuvrer sa vidange.
      en: One must enter a bund to work its drain.
  bund_drain_position_shown:
    of: [fuel_depot]
    type: boolean
    label: {fr: Position des vidanges visible, en: Position of the bund drains visible}
    question:
      fr: Voit-on de l'extérieur si chaque vidange est ouverte ou fermée (oui s'il n'y en a pas) ?
      en: Can one see from outside whether each drain is open or shut (yes if there is none)?
    if_no:
      fr: La position d'une vidange ne se voit pas de l'extérieur.
      en: The position of a drain cannot be seen from outside.
  bund_upkeep_procedure:
    of: [fuel_depot]
    type: boolean
    label: {fr: Procédure de surveillance des rétentions, en: Procedure for bund upkeep}
    question:
      fr: Une procédure définit-elle la surveillance et la maintenance des rétentions ?
      en: Does a procedure set out how the bunds are watched and maintained?
    if_no:
      fr: Aucune procédure ne définit la surveillance des rétentions.
      en: No procedure sets out how the bunds are watched.
  bunds_clear:
    of: [fuel_depot]
    type: boolean
    label: {fr: Rétentions disponibles, en: Bunds kept clear}
    question:
      fr: Les rétentions sont-elles vides, propres et désherbées ?
      en: Are the bunds empty, clean and free of weeds?
    if_no:
      fr: Une rétention est encombrée, sale ou envahie d'herbes.
      en: A bund is cluttered, dirty or overgrown.
  containers_in_tank_bund:
    of: [fuel_depot]
    type: boolean
    label: {fr: Récipients mobiles dans une rétention de réservoirs, en: Mobile containers in a tank bund}
    question:
      fr: Des récipients mobiles sont-ils stockés dans la rétention d'un réservoir ?
      en: Are mobile containers kept in a tank's bund?
    if_yes:
      fr: Des récipients mobiles sont stockés dans la rétention d'un réservoir.
      en: Mobile containers are kept in a tank's bund.
  last_bund_examination:
    of: [fuel_depot]
    type: date
    record: true
    label: {fr: Dernier examen approfondi des rétentions, en: Last close examination of the bunds}
    question:
      fr: De quand date le dernier examen visuel approfondi des rétentions ?
      en: When were the bunds last given a close visual examination?
    says:
      fr: Le dernier examen approfondi des rétentions date du {value}
      en: The bunds were last examined closely on {value}
    if_no: {fr: Les rétentions n'ont jamais eu d'examen approfondi., en: The bunds have never been examined closely.}
  bund_walls_incombustible:
    of: [fuel_tank, flammable_liquid_store]
    type: boolean
    label: {fr: Parois de rétention incombustibles, en: Non-combustible bund walls}
    question:
      fr: Les parois de sa rétention sont-elles incombustibles ?
      en: Are the walls of its bund non-combustible?
    if_no: {fr: Les parois de la rétention sont combustibles., en: The bund's walls are combustible.}
  bund_dug:
    of: [fuel_tank, flammable_liquid_store]
    type: boolean
    label: {fr: Rétention creusée, en: Dug bund}
    question: {fr: "Sa rétention est-elle creusée dans le sol ?", en: "Is its bund dug into the ground?"}
    if_no: {fr: La rétention n'est pas creusée., en: The bund is not dug into the ground.}
  bund_wall_rating:
    of: [fuel_tank, flammable_liquid_store]
    type: quantity
    unit: min
    range: [0 min, 600 min]
    usual: [0 min, 360 min]
    label: {fr: Tenue au feu de la rétention, en: Fire rating of the bund}
    question:
      fr: Combien de temps les murs ou merlons de sa rétention tiennent-ils au feu (240 min pour RE 240) ?
      en: How long do its bund's walls or banks withstand a fire (240 min for RE 240)?
    says:
      fr: Les parois de la rétention tiennent au feu {value}
      en: The bund's walls withstand a fire for {value}
  bund_wall_height:
    of: [fuel_tank]
    type: quantity
    unit: m
    range: [0 m, 30 m]
    usual: [0 m, 8 m]
    label: {fr: Hauteur intérieure de la rétention, en: Inside height of the bund}
    question:
      fr: Quelle est la hauteur des parois de sa rétention, vue de l'intérieur ?
      en: How high are its bund's walls, seen from inside?
    says: {fr: "Les parois de la rétention font {value} côté intérieur", en: "The bund's walls stand {value} inside"}
  bund_wall_outer_height:
    of: [fuel_tank]
    type: quantity
    unit: m
    range: [0 m, 30 m]
    usual: [0 m, 8 m]
    label: {fr: Hauteur extérieure de la rétention, en: Outside height of the bund}
    question:
      fr: Quelle est la hauteur des murs de sa rétention au-dessus du sol extérieur (0 sans mur) ?
      en: How high are its bund's walls above the ground outside (0 without a wall)?
    says: {fr: "Les murs de la rétention font {value} côté extérieur", en: "The bund's walls stand {value} outside"}
  gap_to_bund_wall:
    of: [fuel_tank]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [0 m, 100 m]
    label: {fr: Écart à la paroi de la rétention, en: Gap to the bund wall}
    question:
      fr: Quelle distance sépare sa robe de la paroi la plus proche de sa rétention ?
      en: How far is its shell from the nearest wall of its bund?
    says: {fr: "La robe est à {value} de la paroi de la rétention", en: "The shell is {value} from the bund's wall"}
  bund_lining:
    of: [bund]
    type: choice
    choices:
      coating: {fr: "béton, membrane ou équivalent", en: "concrete, membrane or the like"}
      loose: {fr: couche de matériaux meubles, en: layer of loose material}
      none: {fr: rien, en: nothing}
    label: {fr: Étanchéité de la rétention, en: Lining of the bund}
    question: {fr: "Qu'est-ce qui rend le bassin étanche ?", en: "What makes the bund tight?"}
  infiltration_speed:
    of: [bund]
    type: quantity
    unit: m/s
    range: ["> 0 m/s", 1 m/s]
    usual: [1e-14 m/s, 1e-3 m/s]
    label: {fr: Vitesse d'infiltration, en: Infiltration speed}
    question:
      fr: À quelle vitesse un liquide traverse-t-il la couche d'étanchéité ?
      en: How fast does a liquid pass through the lining?
  lining_thickness:
    of: [bund]
    type: quantity
    unit: m
    range: [0 m, 20 m]
    usual: [0.05 m, 5 m]
    label: {fr: Épaisseur de la couche d'étanchéité, en: Thickness of the lining}
    question:
      fr: Quelle est l'épaisseur de la couche de matériaux meubles ?
      en: How thick is the layer of loose material?
  remote_bund:
    of: [fuel_depot]
    type: boolean
    label: {fr: Rétention déportée, en: Remote bund}
    question:
      fr: Un stockage est-il drainé vers une rétention déportée ?
      en: Is any storage drained to a remote bund?
  remote_bund_flame_trap:
    of: [fuel_depot]
    type: boolean
    label: {fr: Extinction des effluents enflammés, en: Flame trap before the remote bund}
    question:
      fr: Une fosse d'extinction, un siphon anti-feu ou un équivalent précède-t-il la rétention déportée ?
      en: Is there a quench pit, a flame trap or the like before the remote bund?
    if_no:
      fr: Rien n'éteint les effluents avant la rétention déportée.
      en: Nothing puts out the run-off before the remote bund.
shared:
  fuel_tank: [fire_water_demand, containment_drained_area]
  flammable_liquid_store: [volume, bund_largest_container, retention_volume, bund_area, fire_water_demand,
    containment_drained_area]
  fuel_depot: [bunds_sound, bund_drains_closed, incompatibles_share_bund]
