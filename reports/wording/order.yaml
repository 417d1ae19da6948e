source_title: {fr: "Arrêté préfectoral du site, selon le tableau fourni", en: "The site's prefectoral order, from the sheet supplied"}
source_short: {fr: Arrêté préfectoral, en: Prefectoral order}
source_version: {fr: prescriptions saisies par l'utilisateur, en: prescriptions entered by the user}
article_number: {fr: Article, en: Article}
untitled: {fr: "Prescription {number}", en: "Prescription {number}"}
requirement: {fr: "{prescription} : {criterion}.", en: "{prescription}: {criterion}."}
tightens: {fr: "Renforce la règle {rule}.", en: "Tightens the rule {rule}."}
relaxes: {fr: "Déroge à la règle {rule}.", en: "Relaxes the rule {rule}."}
observed_is: {fr: "Le constat est de {value}", en: "What was observed is {value}"}
lowest_is: {fr: "La plus basse valeur constatée est de {value}", en: "The lowest value observed is {value}"}
highest_is: {fr: "La plus haute valeur constatée est de {value}", en: "The highest value observed is {value}"}
observed: {fr: Constat, en: Observed}
lowest: {fr: Plus basse valeur, en: Lowest value}
highest: {fr: Plus haute valeur, en: Highest value}

# How a criterion was read.
at_most: {fr: "au plus {value}", en: "at most {value}"}
below: {fr: "moins de {value}", en: "less than {value}"}
at_least: {fr: "au moins {value}", en: "at least {value}"}
above: {fr: "plus de {value}", en: "more than {value}"}
exactly: {fr: "exactement {value}", en: "exactly {value}"}
both: {fr: "{first} et {second}", en: "{first} and {second}"}
periodicity: {fr: "périodicité de {value}", en: "interval of {value}"}
deadline: {fr: "à faire au plus tard le {value}", en: "to be done no later than {value}"}
presence: {fr: présence exigée, en: must be present}
absence: {fr: absence exigée, en: must be absent}
judgement: {fr: à apprécier, en: a matter of judgement}
unread: {fr: critère non compris, en: criterion not understood}
superseded: {fr: "remplacée depuis le {date}", en: "replaced since {date}"}
lapsed: {fr: "Cette prescription a cessé de s'appliquer après le {last_day}.", en: "This prescription ceased to apply after {last_day}."}
from_site: {fr: "donnée du site : {fact} ({items})", en: "fact of the site: {fact} ({items})"}
sum_from_site: {fr: "somme, pour {items}, de la donnée {fact}", en: "sum of {fact} over {items}"}
read_title: {fr: Lecture de l'arrêté préfectoral, en: How the prefectoral order was read}
read_as: {fr: Critère lu, en: Criterion as read}
observed_as: {fr: Constat lu, en: Observation as read}
not_read: {fr: non compris, en: not understood}

# Doubts.
no_criterion: {fr: La ligne n'a pas de critère., en: The row has no criterion.}
bad_criterion:
  fr: "Le critère « {value} » n'a pas été compris en entier. Écrire par exemple « au plus 6,5 t », « entre 5,5 et 8,5 », « tous les 6 mois », « avant le 15/02/2022 », « présent » ou « à apprécier », une exigence par ligne."
  en: "The criterion “{value}” was not understood whole. Write for instance “at most 6.5 t”, “between 5.5 and 8.5”, “every 6 months”, “before 15/02/2022”, “present” or “judgement”, one requirement a row."
two_senses:
  fr: "Le critère « {value} » s'emploie dans deux sens. Écrire par exemple « 2 fois par an » ou « tous les 2 ans »."
  en: "The criterion “{value}” is used in two senses. Write for instance “twice a year” or “every 2 years”."
no_side:
  fr: "Le critère « {value} » ne dit pas s'il est un maximum, un minimum ou une périodicité. Écrire « au plus {value} », « au moins {value} » ou « tous les… »."
  en: "The criterion “{value}” does not say whether it is a maximum, a minimum or an interval. Write “at most {value}”, “at least {value}” or “every…”."
bad_observed: {fr: "Le constat « {value} » n'a pas été compris : {cause}.", en: "The observation “{value}” was not understood: {cause}."}
observed_remark:
  fr: "Le constat « {value} » porte une remarque : « {remark} ». L'ôter, ou ajouter « (confirmé) »."
  en: "The observation “{value}” carries a remark: “{remark}”. Remove it, or add “(confirmed)”."
row_remark: {fr: "La ligne porte une remarque : « {remark} ».", en: "The row carries a remark: “{remark}”."}
needs_unit: {fr: "il lui manque son unité ({unit})", en: "it lacks its unit ({unit})"}
other_unit: {fr: "son unité ne se compare pas à celle du critère ({unit})", en: "its unit cannot be compared with the criterion's ({unit})"}
other_basis:
  fr: "il doit reprendre les conditions de mesure du critère (« {basis} »)"
  en: "it must repeat the criterion's conditions of measurement (“{basis}”)"
no_unit: {fr: aucune, en: none}
negative: {fr: une quantité ne peut être négative, en: a quantity cannot be negative}
averaged:
  fr: "Le constat « {value} » est une moyenne sur une durée plus longue que celle du critère ({unit})."
  en: "The observation “{value}” is an average over a longer time than the criterion's ({unit})."
future: {fr: "Le constat « {value} » est postérieur au jour de la vérification.", en: "The observation “{value}” is after the day of the check."}
say_present: {fr: écrire « présent » ou « absent », en: write “present” or “absent”}
wrong_fact: {fr: "la donnée « {fact} » ne se compare pas à ce critère", en: "the fact “{fact}” cannot be compared with this criterion"}
proposed: {fr: "Cette ligne est une proposition, à confirmer en relisant l'arrêté.", en: "This row is a proposal, to be confirmed against the order."}
bad_date: {fr: "La date d'application « {value} » n'est pas un jour précis.", en: "The date of application “{value}” is not one day."}
reversed_dates:
  fr: "La date de fin ({last}) précède la date d'application ({first})."
  en: "The last day ({last}) comes before the first ({first})."
fact_basis:
  fr: "La donnée « {value} » ne dit pas si elle vaut « {basis} ». Si c'est le cas, ajouter « (confirmé) » au constat."
  en: "The fact “{value}” does not say that it holds “{basis}”. If it does, add “(confirmed)” to the observation."
each_or_total:
  fr: "Plusieurs équipements ont cette donnée. Si la limite porte sur leur total, écrire « somme({value}) » ; sinon, ajouter « (confirmé) » au constat."
  en: "Several items have this fact. If the limit is on their total, write “sum({value})”; if not, add “(confirmed)” to the observation."
not_a_period: {fr: "« {value} » n'est pas une périodicité", en: "“{value}” is not an interval"}
marked_unmet: {fr: notée non conforme, en: marked as not compliant}
struck: {fr: barré, en: struck out}

# Files.
no_table:
  fr: aucun tableau de prescriptions. Une ligne de titres doit nommer au moins les colonnes « Critère » et « Prescription » ou « Article » (modèle, « rondier init order -o arrete.xlsx »)
  en: no table of prescriptions. A row of headings must name at least the columns “Criterion” and “Prescription” or “Article” (for a template, “rondier init order -o order.xlsx”)
no_row: {fr: "{file} ne contient aucune prescription : l'arrêté n'a pas été vérifié.", en: "{file} holds no prescription: the order was not checked."}
sheet_unread:
  fr: "La feuille « {sheet} » de {file} n'a pas les titres d'un tableau de prescriptions : elle n'a pas été lue."
  en: "The sheet “{sheet}” of {file} lacks the headings of a table of prescriptions: it was not read."
columns_unread: {fr: "{file} : colonnes lues comme de simples remarques : {columns}.", en: "{file}: columns read as mere remarks: {columns}."}
bad_path:
  fr: le tableau de l'arrêté doit être un fichier XLSX, ODS, XLS ou CSV placé dans le dossier du fichier de site
  en: the order's sheet must be an XLSX, ODS, XLS or CSV file in the folder of the site file
too_many: {fr: "plus de {limit} prescriptions", en: "more than {limit} prescriptions"}
not_a_sheet:
  fr: ce fichier est un texte, non un tableau. Pour en tirer un tableau, « rondier init order --from FICHIER -o arrete.xlsx »
  en: this file is a text, not a table. To draw a table from it, “rondier init order --from FILE -o order.xlsx”

# National rules.
no_such_rule:
  fr: "La prescription {number} nomme la règle « {rule} », qui n'est pas l'une de celles qui ont été vérifiées. Donner son identifiant, tel que le rapport l'indique.{hint}"
  en: "Prescription {number} names the rule “{rule}”, which is not one of those that were checked. Give its id, as the report shows it.{hint}"
belied:
  fr: "La prescription {number} déroge à {rule}, mais {item} ne la respecte pas d'après le fichier du site (« {fact} ») : l'écart est maintenu."
  en: "Prescription {number} relaxes {rule}, but the site file shows that {item} does not meet it (“{fact}”): the failure stands."
which_item:
  fr: "La prescription {number} déroge à {rule}, mais ne dit pas pour lequel de ces équipements : {items}. Remplir sa colonne « Équipement »."
  en: "Prescription {number} relaxes {rule}, but does not say for which of these items: {items}. Fill in its column “Item”."
waiver_reference: {fr: "arrêté préfectoral, {where}", en: "prefectoral order, {where}"}

# The template.
sheet_title: {fr: Arrêté, en: Order}
help_title: {fr: Mode d'emploi, en: How to fill it in}
articles_title: {fr: Articles lus, en: Articles read}
article_start: {fr: Début de l'article, en: Start of the article}
proposals_count: {fr: Lignes proposées, en: Rows proposed}
help_intro:
  fr: "Une prescription par ligne, dans la première feuille. Seuls Article, Prescription, Critère et Constat sont nécessaires. Puis : rondier check site.xlsx --order arrete.xlsx"
  en: "One prescription a row, on the first sheet. Only Article, Prescription, Criterion and Observed are needed. Then: rondier check site.xlsx --order order.xlsx"
help_examples: {fr: "Exemples fictifs (cette feuille n'est pas vérifiée)", en: "Fictitious examples (this sheet is not checked)"}
help_result: {fr: Résultat, en: Outcome}
example_1: {fr: "1.2|Propane stocké|au plus 6,5 t|9,6 t|non conforme", en: "1.2|Propane stored|at most 6.5 t|9.6 t|fails"}
example_2: {fr: "7.6|Réserve d'eau d'incendie|≥ 240 m³|300 000 L|conforme : les unités se convertissent", en: "7.6|Fire water reserve|≥ 240 m³|300 000 L|passes: units convert"}
example_3: {fr: "4.3|pH des eaux rejetées|entre 5,5 et 8,5|7,2 ; 6,9 ; 8,8|non conforme : la pire valeur compte", en: "4.3|pH of the effluent|between 5.5 and 8.5|7.2; 6.9; 8.8|fails: the worst value counts"}
example_4: {fr: "7.2|Vérification électrique|annuelle|mars 2026|conforme jusqu'au 1er mars 2027", en: "7.2|Electrical inspection|yearly|March 2026|passes until 1 March 2027"}
example_5: {fr: "9.1|Remise d'une étude|avant le 15/02/2022|18/01/2022|conforme ; « non » si ce n'est pas fait", en: "9.1|Study handed in|before 15/02/2022|18/01/2022|passes; “no” if it is not done"}
example_6: {fr: "7.7|Robinets d'incendie armés|présents||inconnu, tant que le constat est vide", en: "7.7|Hose reels|present||unknown while the cell is blank"}
example_7: {fr: "2.1|Accès réservé au personnel|à apprécier|portail ouvert|à examiner", en: "2.1|Access limited to staff|judgement|gate open|for review"}
example_8: {fr: "8.4|Seuil de coupure du gaz|au plus 20 %|CH1.gas_trip_level|selon la donnée du site", en: "8.4|Gas trip level|at most 20 %|CH1.gas_trip_level|from the site's own fact"}
to_confirm: {fr: à confirmer, en: to be confirmed}
proposed_count:
  fr: "{file} : {rows} lignes proposées pour {articles} articles. Relire chacune, et ajouter ce qui manque."
  en: "{file}: {rows} rows proposed for {articles} articles. Read each, and add what is missing."
no_text:
  fr: aucun texte n'a pu être lu. Un PDF numérisé doit d'abord passer par une reconnaissance de caractères
  en: no text could be read. A scanned PDF needs character recognition first
bad_document:
  fr: ce document n'a pas pu être lu. Les formats lus sont le texte, Word (.docx), ODT et le PDF non protégé
  en: this document could not be read. The formats read are text, Word (.docx), ODT and unprotected PDF
option: {fr: "Tableau des prescriptions de l'arrêté préfectoral (XLSX, ODS, CSV). Répétable.", en: "A sheet of the prefectoral order's prescriptions (XLSX, ODS, CSV). Repeatable."}
option_from: {fr: "Pour « order » : l'arrêté (texte, Word, PDF) dont tirer des propositions.", en: "For “order”: the order (text, Word, PDF) to draw proposals from."}
from_needs_order: {fr: "--from ne sert qu'à « rondier init order »", en: "--from is only for “rondier init order”"}
written:
  fr: "{file} : tableau créé. Saisir une prescription par ligne, puis : rondier check SITE --order {file}"
  en: "{file}: sheet created. Enter one prescription a row, then: rondier check SITE --order {file}"
