title: {fr: Distances d'effets, en: Effect distances}
introduction:
  fr: >-
    Les scénarios du fichier sont suivis de ceux qui découlent des équipements. Ces distances sont des ordres de
    grandeur pour un regard critique : elles ne remplacent pas une étude de dangers.
  en: >-
    The file's scenarios are followed by those that follow from the equipment. These distances are orders of magnitude
    for a second opinion: they do not replace a hazard study.
distances: {fr: Effets sur l'homme, en: Effects on people}
not_computed: {fr: Scénarios crédibles non calculés, en: Credible scenarios not computed}
excluded: {fr: Scénarios écartés, en: Scenarios set aside}
by_threshold: {fr: Distances par seuil, en: Distances by threshold}
second_opinion: {fr: Comparaison avec l'étude déposée, en: Comparison with the filed study}
curve: {fr: Effet selon la distance, en: Effect against distance}
scenario: {fr: Scénario, en: Scenario}
model: {fr: Modèle, en: Model}
why: {fr: Motif, en: Reason}
threshold: {fr: Seuil, en: Threshold}
distance: {fr: Distance, en: Distance}
origin: {fr: Origine, en: Origin}
sels: {fr: Létaux significatifs, en: Significant lethal}
sel: {fr: Létaux, en: Lethal}
sei: {fr: Irréversibles, en: Irreversible}
glass: {fr: Bris de vitres, en: Broken glass}
checked: {fr: vérifié, en: checked}
reported: {fr: rapporté, en: reported}
unverified: {fr: non vérifié, en: unverified}
out_of_range: {fr: hors de son domaine, en: outside its range}
not_reached: {fr: non atteint, en: not reached}
at_least: {fr: minimum, en: a minimum}
as_filed: {fr: "étude déposée, non confirmée", en: "filed study, not confirmed"}
open_field: {fr: Sans mur, en: Without the wall}
screened: {fr: Derrière le mur, en: Behind the wall}
behind_wall: {fr: derrière le mur, en: behind the wall}
computed: {fr: Notre calcul, en: Our calculation}
filed: {fr: Étude déposée, en: Filed study}
redone: {fr: "{name} : {value} au lieu de {ours}", en: "{name}: {value} instead of {ours}"}
at: {fr: "{title} ({equipment})", en: "{title} ({equipment})"}
gap: {fr: "{label} ({item})", en: "{label} ({item})"}
inputs: {fr: "Modèle : {model}. {inputs}.", en: "Model: {model}. {inputs}."}
assumptions: {fr: "Hypothèses du modèle. {list}.", en: "The model's assumptions. {list}."}
distance_axis: {fr: Distance (m), en: Distance (m)}
flux_axis: {fr: Flux thermique (kW/m²), en: Heat flux (kW/m²)}
overpressure_axis: {fr: Surpression (mbar), en: Overpressure (mbar)}
no_model:
  fr: "Rondier n'a pas de modèle pour ce phénomène : il est à étudier, et seules valent les distances de l'étude."
  en: "Rondier has no model for this phenomenon: it must be studied, and only the study's distances count."
no_zone: {fr: "Le modèle ne donne pas cette zone : {zone}.", en: "The model does not give this zone: {zone}."}
no_remedy: {fr: Aucune valeur ne suffit., en: No value is enough.}
own_scenario:
  fr: "Sa taille dépend du site : décrivez-le dans la liste des scénarios."
  en: "Its size depends on the site: describe it in the list of scenarios."
unexplained:
  fr: écart que les hypothèses connues de l'étude n'expliquent pas
  en: a gap that the study's known assumptions do not explain
beyond: {fr: "La zone « {zone} » dépasse la limite, à {limit}.", en: "The zone of {zone} passes the limit, at {limit}."}
may_move: {fr: "Ces distances peuvent changer. {why}", en: "These distances may change. {why}"}
by_case: {fr: "Distances par cas (la plus longue est retenue)", en: "Distances by case (the longest is kept)"}
case: {fr: Cas, en: Case}
facing: {fr: "face au côté de {side}", en: "facing the {side} side"}
milder:
  fr: "Hypothèses du fichier qui raccourcissent les distances : ce qu'elles seraient sans elles"
  en: "Assumptions of the file that shorten the distances: what these would be without them"
rests_on:
  fr: "Le résultat tient à ce que le scénario suppose, et qui raccourcit les distances ({assumptions}) : le faire justifier."
  en: "The result rests on what the scenario assumes, which shortens the distances ({assumptions}): have it justified."
out_of_order:
  fr: "Dans l'étude, une zone d'effets va plus loin qu'une zone d'effets moins graves : vérifier que les distances ne sont pas inversées."
  en: "In the study, a zone reaches further than one of milder effects: check that the distances are not swapped."
drawn_short:
  fr: Les zones sont celles de l'étude, nettement plus courtes que notre estimation, qui ne suffit pas à trancher.
  en: The zones are the study's, clearly shorter than our estimate, which cannot settle the matter.
stated: {fr: Hypothèse, en: Assumption}
wall:
  fr: Un mur de {height} de haut, à {position} du feu, la contiendrait de ce côté.
  en: A wall {height} high, {position} from the fire, would contain it on that side.
content:
  fr: Elle y resterait avec {content} de produit au plus.
  en: It would stay within it with at most {content} of product.
as_for: {fr: "Mêmes hypothèses que pour « {title} ».", en: "Same assumptions as for “{title}”."}
taken_from: {fr: "Origine du scénario : {source}.", en: "Scenario taken from: {source}."}
no_product:
  fr: "Le modèle de ce phénomène ne vaut pas pour ce produit : {product}."
  en: "The model of this phenomenon does not hold for this product: {product}."
