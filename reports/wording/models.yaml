outside:
  fr: "{name} : {value} sort du domaine de validité du modèle ({low} à {high})."
  en: "{name}: {value} is outside the model's range of validity ({low} to {high})."
distance_to: {fr: "Distance : {level}", en: "Distance: {level}"}
unknown: {fr: "modèle inconnu « {name} »{hint}", en: "unknown model “{name}”{hint}"}
unknown_input: {fr: "ce n'est pas une entrée de {model}{hint}", en: "this is not an input of {model}{hint}"}
input_needed: {fr: "entrée obligatoire ({label})", en: "this input is required ({label})"}
no_solution: {fr: "{model} n'a pas de solution pour ces valeurs", en: "{model} has no solution for these values"}
not_computed: {fr: "{model} ne calcule pas {name} pour ces valeurs.", en: "{model} does not compute {name} for these values."}
unverified: {fr: "Le modèle « {model} » repose sur une source non vérifiée.", en: "The model “{model}” rests on an unverified source."}
input: {fr: "{label} ({details})", en: "{label} ({details})"}
default: {fr: "{value} par défaut", en: "{value} by default"}
required: {fr: obligatoire, en: required}
optional: {fr: facultatif, en: optional}
valid: {fr: "valable de {low} à {high}", en: "valid from {low} to {high}"}
equations: {fr: Équations, en: Equations}
example: {fr: Exemple, en: Example}
