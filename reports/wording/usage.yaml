# Help and usage errors
line: {fr: "Utilisation : {words}", en: "Usage: {words}"}
commands: {fr: "Commandes :", en: "Commands:"}
arguments: {fr: "Arguments :", en: "Arguments:"}
options: {fr: "Options :", en: "Options:"}
help: {fr: Afficher cette aide., en: Show this help.}
default: {fr: "Par défaut : {value}.", en: "Default: {value}."}
error: {fr: "Erreur : {cause}", en: "Error: {cause}"}
see_help: {fr: "Pour l'aide : {command} --help", en: "For help: {command} --help"}
unknown_command: {fr: "commande inconnue « {name} »{hint}", en: "no such command “{name}”{hint}"}
unknown_option: {fr: "option inconnue « {name} »{hint}", en: "no such option “{name}”{hint}"}
needs_value: {fr: "l'option {name} attend une valeur", en: "option {name} needs a value"}
takes_no_value: {fr: "l'option {name} ne prend pas de valeur", en: "option {name} takes no value"}
missing: {fr: "il manque l'argument {name}", en: "missing argument {name}"}
extra: {fr: "« {words} » est de trop ; un nom qui contient des espaces s'écrit entre guillemets", en: "“{words}” is not expected; put a name that holds spaces in quotes"}
whole_from: {fr: "l'option {name} attend un nombre entier d'au moins {low}", en: "option {name} needs a whole number of at least {low}"}
whole_between: {fr: "l'option {name} attend un nombre entier de {low} à {high}", en: "option {name} needs a whole number from {low} to {high}"}

# The names of values, by their `metavar`. One that is not here reads the same in both languages.
COMMAND: {fr: COMMANDE, en: COMMAND}
DIR: {fr: DOSSIER, en: DIR}
FILE: {fr: FICHIER, en: FILE}
GATE: {fr: PORTE, en: GATE}
IN: {fr: ENTRÉE, en: IN}
KIND: {fr: TYPE, en: KIND}
LIST: {fr: LISTE, en: LIST}
MODEL: {fr: MODÈLE, en: MODEL}
NAME: {fr: NOM, en: NAME}
NAME=VALUE: {fr: NOM=VALEUR, en: NAME=VALUE}
NEW: {fr: NOUVEAU, en: NEW}
OLD: {fr: ANCIEN, en: OLD}
OUT: {fr: SORTIE, en: OUT}
PACK: {fr: RECUEIL, en: PACK}
PATH: {fr: CHEMIN, en: PATH}
WORDS: {fr: MOTS, en: WORDS}

# What `rondier init` starts from. Each may be typed.
starter_barriers: {fr: liste de barrières, en: barrier list}
starter_boiler_house: {fr: chaufferie, en: boiler house}
starter_bow_tie: {fr: nœud papillon, en: bow tie}
starter_butane_sphere: {fr: sphère de butane, en: butane sphere}
starter_filling_station: {fr: station-service, en: filling station}
starter_fuel_depot: {fr: dépôt suisse, en: Swiss depot}
starter_fuel_depot_authorised: {fr: dépôt autorisé, en: authorised depot}
starter_fuel_depot_declared: {fr: dépôt déclaré, en: declared depot}
starter_lpg_storage: {fr: stockage de GPL, en: LPG storage}
starter_lpg_tank: {fr: réservoir de GPL suisse, en: Swiss LPG tank}
starter_old_boiler_house: {fr: chaufferie ancienne, en: old boiler house}
starter_order: {fr: arrêté préfectoral, en: prefectoral order}
starter_pack: {fr: recueil de règles, en: rule pack}

# `rondier explain`
explain: {fr: "Expliquer une règle, ou la chercher par article ou par mot.", en: "Explain a rule, or look for one by clause or by word."}
words:
  fr: Une règle (ch-asit-705/fill-level), un article (2.13, 1435 4.9.4) ou des mots (pressostat).
  en: A rule (ch-asit-705/fill-level), a clause (2.13, 1435 4.9.4) or words (pressure switch).
all_matches: {fr: Afficher tous les résultats., en: Show every match.}
nothing_found: {fr: "aucune règle ni donnée ne correspond à « {words} »{hint}", en: "no rule or fact matches “{words}”{hint}"}
found_rules: {fr: "Règles ({count})", en: "Rules ({count})"}
found_facts: {fr: "Données ({count})", en: "Facts ({count})"}
found_clauses: {fr: "Articles sans règle ({count})", en: "Clauses without a rule ({count})"}
to_read_one: {fr: "Pour lire une règle : rondier explain {rule}", en: "To read a rule: rondier explain {rule}"}
