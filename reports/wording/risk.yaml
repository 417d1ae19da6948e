default_count:
  fr: "Effectif forfaitaire non vérifié ({label} : {value}) ; donnez un comptage, ou {name} sur le site."
  en: "Unverified default head count ({label}: {value}); give a count, or {name} on the site."
default_grid:
  fr: La grille par défaut n'a pas été vérifiée sur la circulaire du 10 mai 2010 ; un élément grid_cell peut la remplacer.
  en: The default grid was not checked against the circular of 10 May 2010; a grid_cell item can replace it.
loose_tree:
  fr: "L'arbre des causes « {name} » ne mène à aucun arbre des événements : il manque à la courbe."
  en: "The fault tree “{name}” leads to no event tree: the curve leaves it out."
cell_twice: {fr: "« {name} » contredit une autre appréciation de la case {cell}", en: "“{name}” contradicts another rating of the cell {cell}"}
rose_sum: {fr: "les parts de la rose des vents font {percent} % au lieu de 100 %", en: "the shares of the wind rose add up to {percent} %, not 100 %"}

zones_title: {fr: Plan et zones d'effets, en: Plan and effect zones}
zones_method:
  fr: Les zones sont tracées tout autour de leur source, sans tenir compte des murs ni du relief. Une distance de l'étude déposée est retenue si elle dépasse la nôtre.
  en: Zones are drawn all round their source, with no credit for walls or terrain. A distance from the filed study is used if it exceeds ours.
zones: {fr: Zones par scénario et par seuil, en: Zones by scenario and threshold}
scenario: {fr: Scénario, en: Scenario}
zone: {fr: Zone, en: Zone}
reach: {fr: Portée, en: Reach}
leaves_site: {fr: Sort du site, en: Leaves the site}
domino: {fr: Effets domino sur, en: Domino effects on}
zone_sels: {fr: Effets létaux significatifs (SELS), en: Significant lethal effects (SELS)}
zone_sel: {fr: Effets létaux (SEL), en: Lethal effects (SEL)}
zone_sei: {fr: Effets irréversibles (SEI), en: Irreversible effects (SEI)}
zone_glass: {fr: Bris de vitres, en: Broken glass}
zone_outdoors: {fr: Effets létaux en plein air, en: Lethal outdoors}
zone_indoors: {fr: Effets létaux dans les bâtiments, en: Lethal indoors}
zone_cloud: {fr: "Portée du nuage, tous vents confondus", en: "Reach of the cloud, in any wind"}
not_drawn: {fr: "Absents de la carte, faute de coordonnées : {names}.", en: "Not on the map, for want of coordinates: {names}."}
map_all: {fr: Enveloppe des zones d'effets, en: Envelope of the effect zones}
map_plain: {fr: Plan du site, en: Site plan}
map_of: {fr: "Zones d'effets de {name}", en: "Effect zones of {name}"}
hardly_anyone: {fr: "moins de 0,01", en: under 0.01}
at_least: {fr: "au moins {value}", en: "at least {value}"}

french_title: {fr: Gravité et grille de risque, en: Gravity and risk grid}
french_method:
  fr: Chaque zone comprend celles qu'elle contient. Un bâtiment touché compte en entier, chaque lieu à son heure la plus chargée, et le trafic en personnes présentes en permanence. Aucune mise à l'abri n'est déduite. La position après audit n'est jamais meilleure que la gravité et la classe annoncées.
  en: Each zone includes those inside it. A building that is touched counts in full, each place at its fuller hour, and traffic as people who are always there. No credit is taken for shelter. The audited position is never better than the gravity and class claimed.
exposed: {fr: Personnes exposées hors du site, en: People exposed outside the site}
sels: {fr: Létaux significatifs, en: Significant lethal}
sel: {fr: Létaux, en: Lethal}
sei: {fr: Irréversibles, en: Irreversible}
gravity: {fr: Gravité, en: Gravity}
on_site: {fr: sans effet hors du site, en: no effect off site}
placings: {fr: Position des accidents, en: Where the accidents stand}
kinetics: {fr: Cinétique, en: Kinetics}
as_filed: {fr: Selon l'exploitant, en: As filed}
as_audited: {fr: Après audit, en: As audited}
square: {fr: "{gravity}, classe {letter} : {rating}", en: "{gravity}, class {letter}: {rating}"}
grid: {fr: Grille gravité-probabilité, en: Grid of gravity against probability}
class_axis: {fr: "Classe de probabilité, de la plus rare (E) à la plus courante (A)", en: "Probability class, from the rarest (E) to the most common (A)"}
grid_key:
  fr: "En gras, la position après audit ; entre parenthèses, celle de l'exploitant. MMR : mesures de maîtrise des risques."
  en: "In bold, the audited position; in brackets, the operator's. MMR: further risk control measures to examine."
grid_star: {fr: "* Case par défaut, non vérifiée sur la circulaire du 10 mai 2010.", en: "* Default cell, not checked against the circular of 10 May 2010."}
rating_acceptable: {fr: risque moindre, en: lower risk}
rating_mmr_1: {fr: MMR rang 1, en: MMR rank 1}
rating_mmr_2: {fr: MMR rang 2, en: MMR rank 2}
rating_partial: {fr: NON partiel, en: partial NO}
rating_unacceptable: {fr: NON, en: "NO"}

swiss_title: {fr: Étude de risque (OPAM), en: Risk study (OPAM)}
swiss_method:
  fr: Chaque accident est réparti entre le jour et la nuit, les directions du vent et le passage des trains. Une probabilité inférieure à 10⁻¹¹ est portée à 10⁻¹¹. Le trafic est supposé fluide et régulier, et ses usagers sans protection.
  en: Each accident is split between day and night, wind directions and passing trains. A probability below 10⁻¹¹ is raised to 10⁻¹¹. Traffic is taken as flowing and even, and those in it as unprotected.
with_rose:
  fr: Les nuages suivent la rose des vents lorsque leur source est sur le plan ; sinon, la direction la plus défavorable.
  en: Clouds follow the wind rose where their source is on the plan; otherwise, the worst direction.
without_rose: {fr: "Sans rose des vents, chaque nuage prend la direction la plus défavorable.", en: "Without a wind rose, each cloud takes the worst direction."}
accidents: {fr: Accidents retenus, en: Accidents studied}
accident: {fr: Accident, en: Accident}
frequency: {fr: Fréquence par an, en: Frequency a year}
most_deaths: {fr: Morts au plus, en: Most deaths}
index: {fr: Indice n1, en: Index n1}
band_acceptable: {fr: domaine acceptable, en: acceptable band}
band_transition: {fr: domaine intermédiaire, en: transition band}
band_unacceptable: {fr: domaine inacceptable, en: unacceptable band}
curve_verdict:
  fr: "Verdict : {band}. En son point le plus défavorable, la courbe est à {ratio} fois la fréquence de la ligne inférieure."
  en: "Verdict: {band}. At its worst point the curve stands at {ratio} times the frequency of the lower line."
no_serious_harm: {fr: "Verdict : domaine acceptable. Aucun cas n'atteint 10 morts.", en: "Verdict: acceptable band. No case reaches 10 deaths."}
curve_partial:
  fr: "Pas de verdict : des données manquent. La courbe ne montre que ce qui est connu ({band}) et ne peut que monter."
  en: "No verdict: facts are missing. The curve shows only what is known ({band}) and can only rise."
curve_doubtful:
  fr: "À apprécier : la courbe ({band}) repose sur un effectif forfaitaire, un modèle hors de son domaine ou un arbre sans suite."
  en: "To be judged: the curve ({band}) rests on a default head count, a model outside its range or a tree that leads nowhere."
diagram: {fr: Diagramme probabilité-conséquences, en: Probability-consequence diagram}
deaths_axis: {fr: Nombre de morts, en: Number of deaths}
frequency_axis: {fr: Fréquence cumulée par an, en: Cumulative frequency a year}
curve: {fr: Courbe cumulative, en: Cumulative curve}
upper_line: {fr: Inacceptable au-dessus, en: Unacceptable above}
lower_line: {fr: Acceptable au-dessous, en: Acceptable below}
serious_harm: {fr: Graves dommages (10 morts), en: Serious harm (10 deaths)}
swiss_verdict_title: {fr: Acceptabilité du risque (OPAM), en: Acceptability of the risk (OPAM)}
