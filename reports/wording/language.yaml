type_number: {fr: un nombre sans unité, en: a plain number}
type_quantity: {fr: "une grandeur en {unit}", en: "a quantity in {unit}"}
type_boolean: {fr: une condition, en: a condition}
type_text: {fr: un texte, en: a text}
type_date: {fr: une date, en: a date}
type_item: {fr: un élément du site, en: an item}
type_result: {fr: les résultats d'un modèle, en: the results of a model}
type_list: {fr: "une liste ({of})", en: "a list ({of})"}
wrong_type: {fr: "{found} là où il faut {wanted}", en: "{found} where {wanted} is needed"}
not_comparable: {fr: "« {sign} » ne s'applique pas à {found}", en: "“{sign}” does not apply to {found}"}
no_attributes: {fr: "un point ne peut pas suivre {found}", en: "a dot cannot follow {found}"}
partial_list:
  fr: une liste issue de names ou de labels omet ce qui est inconnu ; elle s'affiche mais ne se teste pas
  en: a list from names or labels leaves out what is unknown; it can be printed but not tested
unknown_name: {fr: "nom inconnu « {name} »{hint}", en: "unknown name “{name}”{hint}"}
never_equal: {fr: "« {value} » n'est pas l'une des valeurs possibles ({choices}){hint}", en: "“{value}” is not among the possible values ({choices}){hint}"}
syntax:
  fr: « {text} » n'est pas une expression ; une valeur avec unité se déclare dans parameters
  en: “{text}” is not an expression; a value with a unit belongs in parameters
unsupported: {fr: cette tournure ne fait pas partie du langage des règles, en: this form is not part of the rule language}
too_long:
  fr: l'expression dépasse {length} caractères ou {depth} niveaux d'imbrication
  en: the expression exceeds {length} characters or {depth} levels of nesting
too_costly:
  fr: les règles parcourent plus de {limit} éléments ; scindez le site ou simplifiez les quantificateurs imbriqués
  en: the rules visit more than {limit} items; split the site or simplify nested quantifiers
argument_count: {fr: "{name} prend {count} argument(s)", en: "{name} takes {count} argument(s)"}
variable_exponent: {fr: l'exposant d'une grandeur doit être constant, en: a quantity's exponent must be constant}
table_depth: {fr: "il faut une [clé] par niveau de la table", en: "the table needs one [key] a level"}
table_else: {fr: "« else » doit clore le niveau de la table", en: "“else” must end the table's level"}
table_gap: {fr: "la table ne prévoit pas {missing} ; ajoutez ces lignes ou « else »", en: "the table has no row for {missing}; add them or “else”"}
table_size: {fr: "la table dépasse {limit} cases", en: "the table has more than {limit} cells"}
scale_gauge: {fr: (pression relative), en: (gauge pressure)}
scale_absolute: {fr: (pression absolue), en: (absolute pressure)}
scale_celsius: {fr: (température), en: (a temperature)}
scale_difference: {fr: (écart de température), en: (a temperature difference)}
celsius_sum:
  fr: deux températures ne s'additionnent pas ; écrivez l'écart en K
  en: two temperatures cannot be added; write the difference in K
