named: {fr: "{name} : {cause}", en: "{name}: {cause}"}
nearest: {fr: " ; vouliez-vous dire « {name} » ?", en: "; did you mean “{name}”?"}
nearest_labelled: {fr: " ; vouliez-vous dire « {name} » ({label}) ?", en: "; did you mean “{name}” ({label})?"}
labelled: {fr: "« {name} » ({label})", en: "“{name}” ({label})"}
one_of: {fr: " ; vouliez-vous dire {names} ?", en: "; did you mean {names}?"}
among: {fr: " ; au choix : {choices}", en: "; choose from: {choices}"}
fact_of_other: {fr: " ; elle se donne pour : {kinds}", en: "; it belongs to: {kinds}"}
no_file: {fr: fichier introuvable, en: no such file}
unreadable: {fr: "lecture impossible ({reason})", en: "cannot be read ({reason})"}
unwritable: {fr: "écriture impossible ({reason})", en: "cannot be written ({reason})"}
too_large: {fr: "le fichier dépasse {limit} Mo", en: "the file is larger than {limit} MB"}
too_complex:
  fr: le fichier dépasse {values} valeurs (alias compris) ou {depth} niveaux d'imbrication
  en: the file holds more than {values} values (aliases included) or {depth} levels of nesting
not_text:
  fr: ce n'est pas un fichier texte en UTF-8, UTF-16 ou Windows-1252
  en: this is not a text file in UTF-8, UTF-16 or Windows-1252
syntax:
  fr: syntaxe incorrecte ({detail}) ; vérifiez l'indentation, et mettez entre guillemets un texte qui contient deux-points
  en: bad syntax ({detail}); check the indentation, and quote any text that holds a colon
tab: {fr: cette ligne est décalée par une tabulation ; YAML ne connaît que les espaces, en: this line is indented with a tab; YAML takes spaces only}
ambiguous_century: {fr: "l'année « {value} » peut être 19{value} ou 20{value} ; écrivez-la en entier", en: "the year “{value}” may be 19{value} or 20{value}; write it in full"}
several_documents: {fr: un second document commence ici ; un fichier n'en contient qu'un, en: a second document starts here; a file holds only one}
unknown_anchor: {fr: "l'ancre « {name} » n'est pas définie plus haut", en: "the anchor “{name}” is not defined above"}
bad_key: {fr: une clé doit être un simple nom, en: a key must be a plain name}
bad_merge: {fr: "« << » attend un ensemble de clés", en: "“<<” takes a mapping"}
duplicate_key: {fr: "« {name} » figure déjà à la ligne {line}", en: "“{name}” is already given on line {line}"}
unknown_key: {fr: "clé inconnue « {name} »{hint}", en: "unknown key “{name}”{hint}"}
required: {fr: valeur obligatoire, en: a value is required}
invalid: {fr: valeur incorrecte, en: invalid value}
bad_name: {fr: "ce nom contient des caractères non admis", en: "this name holds characters that are not allowed"}
expected_text: {fr: une valeur simple est attendue, en: a single value is expected}
expected_list: {fr: une liste est attendue, en: a list is expected}
expected_mapping: {fr: "des lignes « clé: valeur » sont attendues", en: "“key: value” lines are expected"}
expected_texts: {fr: "un texte français (fr) et un texte anglais (en) sont attendus", en: "a French (fr) and an English (en) text are expected"}
expected_boolean: {fr: true ou false est attendu, en: true or false is expected}
unknown_unit: {fr: "unité inconnue « {unit} »", en: "unknown unit “{unit}”"}
ambiguous_unit:
  fr: l'unité « {unit} » a plusieurs sens ; écrivez par exemple t, L, °C ou an
  en: the unit “{unit}” has several meanings; write for example t, L, °C or year
not_a_number: {fr: "« {value} » n'est pas un nombre", en: "“{value}” is not a number"}
not_a_count: {fr: "« {value} » n'est pas un nombre entier", en: "“{value}” is not a whole number"}
ambiguous_number:
  fr: « {value} » est ambigu, ce signe pouvant séparer les milliers comme les décimales ; écrivez {thousands} ou {decimal}
  en: “{value}” is ambiguous, as this mark may separate thousands as well as decimals; write {thousands} or {decimal}
not_a_boolean: {fr: "« {value} » n'est ni oui ni non", en: "“{value}” is neither yes nor no"}
not_a_date: {fr: "« {value} » n'est pas une date ; écrivez AAAA-MM-JJ", en: "“{value}” is not a date; write YYYY-MM-DD"}
ambiguous_date:
  fr: dans « {value} », rien ne dit si le jour précède le mois ; écrivez AAAA-MM-JJ
  en: in “{value}”, nothing says whether the day or the month comes first; write YYYY-MM-DD
not_a_choice: {fr: "« {value} » n'est pas l'un de : {choices}", en: "“{value}” is not one of: {choices}"}
bad_pattern: {fr: "« {value} » n'a pas la forme attendue. {help}", en: "“{value}” does not have the expected form. {help}"}
needs_unit: {fr: "il manque l'unité, par exemple « {value} {unit} »", en: "the unit is missing, for example “{value} {unit}”"}
needs_unit_as: {fr: "il manque l'unité, par exemple « {example} »", en: "the unit is missing, for example “{example}”"}
wrong_dimension:
  fr: « {value} » n'a pas la bonne dimension ; une valeur en {unit} ou dans une unité équivalente est attendue
  en: “{value}” has the wrong dimension; a value in {unit} or an equivalent unit is expected
takes_no_unit: {fr: "« {value} » : un nombre sans unité est attendu", en: "“{value}”: a number without a unit is expected"}
no_datum:
  fr: « {value} » n'est ici ni une pression relative ni une pression absolue ; écrivez-la en {unit}
  en: “{value}” is here neither a gauge nor an absolute pressure; write it in {unit}
out_of_range: {fr: "« {value} » est impossible ; la plage admise va de {low} à {high}", en: "“{value}” is impossible; the range is {low} to {high}"}
newer_format:
  fr: le format {found} est plus récent que celui de cette version de Rondier ({known}) ; mettez Rondier à jour
  en: format {found} is newer than this version of Rondier reads ({known}); update Rondier
bad_format: {fr: "le fichier doit commencer par « format: {known} »", en: "the file must start with “format: {known}”"}
unknown_kind: {fr: "type inconnu « {name} » dans {section}{hint}", en: "unknown kind “{name}” in {section}{hint}"}
unknown_fact: {fr: "« {name} » n'est pas une donnée de {kind}{hint}", en: "“{name}” is not a fact of {kind}{hint}"}
duplicate_id: {fr: "l'identifiant « {name} » est déjà pris ({place})", en: "the id “{name}” is already taken ({place})"}
reserved_id: {fr: "l'identifiant « {name} » désigne le site lui-même", en: "the id “{name}” stands for the site itself"}
dangling: {fr: "aucun élément ne s'appelle « {name} »{hint}", en: "no item is called “{name}”{hint}"}
wrong_target: {fr: "« {name} » est de type {kind} ; attendu : {kinds}", en: "“{name}” is of kind {kind}; expected: {kinds}"}
no_parent: {fr: "un élément de type {kind} ne se place pas dans un autre", en: "an item of kind {kind} does not go inside another"}
circular: {fr: "« {name} » se contient lui-même", en: "“{name}” is inside itself"}
unknown_rule: {fr: "règle inconnue « {name} »{hint}", en: "unknown rule “{name}”{hint}"}
not_understood: {fr: "valeur non comprise, donc laissée de côté : {cause}", en: "not understood, so left aside: {cause}"}
remark:
  fr: « {value} » est assorti d'une remarque (« {remark} ») ; si elle ne change rien à la valeur, ajoutez « (confirmé) »
  en: “{value}” comes with a remark (“{remark}”); if it changes nothing about the value, add “(confirmed)”
accepted: {fr: "Remarque acceptée par le lecteur ({place}) : {doubt}.", en: "Remark accepted by the reader ({place}): {doubt}."}
range_advice: {fr: "« {value} » laisse plusieurs valeurs possibles ; donnez la valeur exacte", en: "“{value}” leaves several values possible; give the exact one"}
period_advice:
  fr: « {value} » laisse plusieurs jours possibles ; donnez le jour exact (AAAA-MM-JJ)
  en: “{value}” leaves several days possible; give the exact one (YYYY-MM-DD)
ambiguous_power:
  fr: « {value} » peut être une puissance de dix ou une plage ; écrivez {power} ou 10 à {high}
  en: “{value}” may be a power of ten or a range; write {power} or 10 to {high}
percent_of_limit:
  fr: « {value} » est une teneur en volume ; donnez le pourcentage de la limite inférieure d'explosivité, par exemple « 20 % LIE »
  en: “{value}” is a share by volume; give the percentage of the lower explosive limit, for example “20 % LEL”
not_of_limit:
  fr: « {value} » se rapporte à la limite d'explosivité, dont il n'est pas question ici
  en: “{value}” refers to the explosive limit, which is not what is asked here
section_format: {fr: format, en: format}
section_site: {fr: site, en: site}
section_equipment: {fr: équipements, en: equipment}
section_scenarios: {fr: scénarios, en: scenarios}
section_barriers: {fr: barrières, en: barriers}
section_surroundings: {fr: environnement, en: surroundings}
section_order: {fr: arrêté, en: order}
section_attestations: {fr: attestations, en: attestations}
section_waivers: {fr: dérogations, en: waivers}
section_visits: {fr: visites, en: visits}
