key_goes_with: {fr: "« {key} » accompagne le type {type}, et lui seul", en: "“{key}” goes with the type {type}, and with no other"}
excluded: {fr: "{value} (exclu)", en: "{value} (excluded)"}
name_taken: {fr: "le nom « {name} » est déjà pris", en: "the name “{name}” is already taken"}
declared_twice:
  fr: « {name} » est déjà déclaré ({place}) ; reprenez-le avec « shared », ou choisissez un autre nom
  en: “{name}” is already declared ({place}); reuse it with “shared”, or choose another name
circular: {fr: "« {name} » dépend de lui-même", en: "“{name}” depends on itself"}
too_deep: {fr: trop de définitions s'appuient les unes sur les autres, en: too many definitions rest on one another}
bad_placeholder: {fr: "« {text} » entre accolades doit être le nom d'une valeur", en: "“{text}” in braces must be the name of a value"}
nothing_required: {fr: "une règle a besoin de « require » ou de « review »", en: "a rule needs “require” or “review”"}
no_source:
  fr: la règle ne cite pas sa source ; donnez « read_in », ou « clause » et la « source » du recueil
  en: the rule cites no source; give “read_in”, or “clause” and the pack's “source”
no_pack: {fr: aucun pack.yaml dans ce dossier ni dans ses sous-dossiers, en: no pack.yaml in this folder or its sub-folders}
unknown_pack: {fr: "recueil inconnu « {name} »{hint}", en: "unknown pack “{name}”{hint}"}
status_needs: {fr: "le statut {status} demande « {key} »", en: "the status {status} needs “{key}”"}
not_in_coverage: {fr: "la règle {name} manque au fichier de couverture", en: "the rule {name} is missing from the coverage file"}
empty_text: {fr: "« {key} » doit exister en français et en anglais", en: "“{key}” must exist in French and in English"}
requirement_quotes: {fr: "« requirement » ne peut citer que des paramètres", en: "“requirement” may quote parameters only"}
hides_fact: {fr: "« {name} » masque la donnée du même nom", en: "“{name}” hides the fact of that name"}
no_remedy: {fr: "la règle peut échouer mais n'a pas de « remedy »", en: "the rule can fail but has no “remedy”"}
no_example: {fr: "il manque un exemple dont le résultat est {outcome}", en: "an example with the outcome {outcome} is missing"}
example_differs: {fr: "{rule} : l'exemple donne {found} au lieu de {wanted}", en: "{rule}: the example gives {found}, not {wanted}"}
not_a_pack:
  fr: ce dossier contient du YAML mais pas de pack.yaml ; ajoutez-le, ou donnez à --rules le dossier du recueil
  en: this folder holds YAML but no pack.yaml; add one, or give --rules the pack's own folder
not_a_list:
  fr: "une liste est attendue (« - id: … ») ; si ce fichier ne fait pas partie du recueil, sortez-le du dossier"
  en: "a list is expected (“- id: …”); if this file is no part of the pack, move it out of the folder"
link:
  fr: un recueil ne lit que ses propres fichiers ; remplacez ce lien par une copie
  en: a pack reads only its own files; replace this link with a copy
subject_id: {fr: "dans un exemple, le sujet a toujours l'identifiant {name}", en: "in an example, the subject's id is always {name}"}
no_sentence: {fr: "un exemple non conforme n'a pas de phrase : écrire {keys}, ou le « finding » de la règle", en: "a failing example has no sentence: write {keys}, or the rule's “finding”"}
bad_wording: {fr: "seuls {names} peuvent figurer entre accolades", en: "only {names} may stand between braces"}
started:
  fr: "{folder} : recueil créé. Le modifier, puis : rondier rules lint --rules {folder}, rondier rules test --rules {folder}, rondier check SITE --rules {folder}"
  en: "{folder}: pack created. Edit it, then: rondier rules lint --rules {folder}, rondier rules test --rules {folder}, rondier check SITE --rules {folder}"
unquoted_comma:
  fr: "« {name} » suit une virgule, qui termine le texte. Mettre le texte entre guillemets droits : \"…, {name}\""
  en: "“{name}” follows a comma, which ends the text. Put the text in straight quotes: \"…, {name}\""
