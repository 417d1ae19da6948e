too_large:
  fr: l'arbre dépasse {events} événements de base ou {gates} portes
  en: the tree has more than {events} basic events or {gates} gates
too_entangled:
  fr: le calcul exact demande plus de {nodes} nœuds ou {steps} opérations ; scindez l'arbre en parties indépendantes
  en: the exact calculation takes more than {nodes} nodes or {steps} operations; split the tree into independent parts
too_many_paths:
  fr: les arbres des événements bouclent, ou dépassent {paths} séquences ou {depth} embranchements successifs
  en: the event trees loop, or have more than {paths} sequences or {depth} forks in a row
too_much_xml:
  fr: le fichier dépasse {elements} éléments ou {depth} niveaux d'imbrication
  en: the file holds more than {elements} elements or {depth} levels of nesting
undefined: {fr: "« {name} » n'est défini nulle part{hint}", en: "“{name}” is not defined{hint}"}
cycle: {fr: "l'arbre boucle : {loop}", en: "the tree has a cycle: {loop}"}
one_input: {fr: "la porte NON « {name} » prend une seule entrée", en: "the NOT gate “{name}” takes one input"}
bad_minimum:
  fr: le minimum de la porte « {name} » doit être compris entre 1 et son nombre d'entrées ({count})
  en: the minimum of gate “{name}” must lie between 1 and its number of inputs ({count})
repeated_input: {fr: "la porte « {name} » compte deux fois la même entrée", en: "gate “{name}” counts one input twice"}
no_attribute: {fr: "il manque l'attribut « {attribute} » à <{tag}>", en: "<{tag}> lacks the attribute “{attribute}”"}
one_child: {fr: "<{tag}> doit contenir une définition et une seule", en: "<{tag}> must hold exactly one definition"}
doctype:
  fr: les entités et les DTD ne sont pas lues ; retirez la déclaration DOCTYPE
  en: entities and DTDs are not read; remove the DOCTYPE declaration
bad_xml: {fr: "XML mal formé ({detail})", en: "malformed XML ({detail})"}
bad_value: {fr: "le contenu de <{tag}> est incorrect", en: "the content of <{tag}> is not valid"}
bad_units:
  fr: les unités de <{tag}> ne s'accordent pas ; donnez à chaque taux et à chaque durée son attribut unit
  en: the units in <{tag}> do not agree; give every rate and every time its unit attribute
not_a_probability: {fr: "{value} n'est pas une probabilité (de 0 à 1)", en: "{value} is not a probability (0 to 1)"}
unsupported:
  fr: <{tag}> n'est pas pris en charge ici, et l'ignorer fausserait le résultat
  en: <{tag}> is not supported here, and ignoring it would give a wrong result
not_open_psa: {fr: "ce n'est pas un fichier Open-PSA : <opsa-mef> est attendu", en: "not an Open-PSA file: <opsa-mef> is expected"}
empty: {fr: le fichier ne contient aucun arbre, en: the file holds no tree}
no_end:
  fr: une branche se termine par <sequence>, <fork> ou une <branch> définie
  en: a branch ends with <sequence>, <fork> or a defined <branch>
two_probabilities:
  fr: "« {name} » donne à la fois probability et {other} ; gardez l'un des deux"
  en: "“{name}” gives both probability and {other}; keep one"
lacks: {fr: "il manque {fact} à « {name} »", en: "“{name}” lacks {fact}"}
file: {fr: Fichier de site ou fichier Open-PSA (.xml)., en: A site file or an Open-PSA file (.xml).}
top_option: {fr: La porte à calculer ; par défaut celles du sommet., en: The gate to evaluate; by default those at the top.}
title: {fr: "Arbres de {file}", en: "Trees of {file}"}
method:
  fr: Calcul exact sur {events} événements de base supposés indépendants ; un événement répété compte une fois.
  en: Exact calculation over {events} basic events taken as independent; a repeated event counts once.
several_tops:
  fr: Plusieurs portes n'en alimentent aucune autre ; chacune est calculée. L'option --top en choisit une.
  en: Several gates feed no other; each is evaluated. The option --top picks one.
top: {fr: "Probabilité de {name}", en: "Probability of {name}"}
end: {fr: "Séquences menant à {name}", en: "Sequences leading to {name}"}
importance: {fr: Événements qui pèsent le plus, en: Events that matter most}
causes: {fr: "Causes de {name}, de probabilité {value}", en: "Causes of {name}, whose probability is {value}"}
event: {fr: Événement, en: Event}
probability: {fr: Probabilité, en: Probability}
share: {fr: Gain s'il est éliminé, en: Gain if removed}
increase: {fr: Facteur s'il est certain, en: Factor if certain}
percent: {fr: "{value} %", en: "{value} %"}
