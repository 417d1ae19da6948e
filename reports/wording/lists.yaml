# Faults
no_header:
  fr: aucune ligne d'en-tête reconnue ; il faut une colonne « Scénario » ou « Barrière » et au moins une autre colonne connue.
    Renommez-les, ou désignez-les avec --column A=scenario --column B=barrier
  en: no header row was recognised; it takes a “Scenario” or “Barrier” column and at least one other known column.
    Rename them, or point to them with --column A=scenario --column B=barrier
empty: {fr: la liste ne contient ni scénario ni barrière, en: the list holds no scenario and no barrier}
too_many_columns: {fr: "le tableau dépasse {limit} colonnes", en: "the table has more than {limit} columns"}
unknown_sheet: {fr: "pas de feuille « {name} » ; le classeur contient : {sheets}", en: "no sheet “{name}”; the workbook holds: {sheets}"}
unknown_column: {fr: "pas de colonne « {name} »{hint}", en: "no column “{name}”{hint}"}
unknown_field: {fr: "« {name} » n'est pas un contenu de colonne connu{hint}", en: "“{name}” is not something a column can hold{hint}"}
bad_mapping:
  fr: "« {value} » : écrivez COLONNE=CONTENU, par exemple --column M=response_time"
  en: "“{value}”: write COLUMN=FIELD, for example --column M=response_time"
twin_columns:
  fr: les colonnes {one} et {other} s'intitulent toutes deux « {name} » ; écartez-en une, par exemple avec --column {other}=ignore
  en: columns {one} and {other} are both headed “{name}”; leave one out, for example with --column {other}=ignore
long_row:
  fr: cette ligne a {found} cellules et l'en-tête {expected} ; mettez entre guillemets toute valeur qui contient le séparateur
  en: this row has {found} cells and the header {expected}; quote any value that holds the delimiter
more_faults: {fr: "et {count} autres erreurs dans cette colonne, à partir d'ici", en: "and {count} more faults in this column, from here on"}
no_scenario: {fr: cette ligne ne nomme pas son scénario, en: this row does not name its scenario}
which_event:
  fr: le scénario {name} a plusieurs événements initiateurs ; indiquez celui sur lequel agit cette barrière, ou « tous »
  en: scenario {name} has several initiating events; give the one this barrier acts on, or “all”
bad_regime:
  fr: "« {value} » n'est pas un statut ; écrivez autorisé, seuil-bas ou seuil-haut"
  en: "“{value}” is not a status; write authorised, lower-tier or upper-tier"
needs_unit:
  fr: « {value} » n'a pas d'unité ; ajoutez-la dans la cellule ou dans l'en-tête, par exemple « (s) » ou « (mois) »
  en: “{value}” has no unit; add it in the cell or in the heading, for example “(s)” or “(months)”
not_a_duration: {fr: "« {value} » n'est ni une durée ni une fréquence", en: "“{value}” is neither a duration nor a frequency"}
open_bound:
  fr: « {value} » ne borne pas la valeur du côté défavorable ; donnez la valeur la plus défavorable
  en: “{value}” does not bound the value on its unfavourable side; give the worst value
na: {fr: sans objet, en: not applicable}
no_table: {fr: "ce document ne contient aucun tableau ; une image de tableau ne peut pas être lue", en: "this document holds no table; a picture of a table cannot be read"}
other_format:
  fr: "c'est un fichier {format}, format que Rondier ne lit pas ; demandez-le en XLSX, ODS, CSV, DOCX ou ODT"
  en: "this is a {format} file, a format that Rondier does not read; ask for it as XLSX, ODS, CSV, DOCX or ODT"

# Doubts
remark: {fr: "« {value} » est assorti d'une remarque", en: "“{value}” comes with a remark"}
prose: {fr: "« {value} » est à apprécier", en: "“{value}” is to be judged"}
outage: {fr: "« {value} », sous « {column} », évoque une indisponibilité", en: "“{value}”, under “{column}”, suggests an outage"}
reservation: {fr: "« {value} », sous « {column} », est à apprécier", en: "“{value}”, under “{column}”, is to be judged"}
stray_reservation: {fr: "« {value} » évoque une réserve", en: "“{value}” suggests a reservation"}
unread_column:
  fr: "La colonne « {name} » n'est pas auditée et pourrait signaler un défaut : {values}. Lisez-la, ou indiquez son sens."
  en: "Column “{name}” is not audited and could state a fault: {values}. Read it, or give its meaning."
qualified_heading:
  fr: "La colonne « {name} » est lue sans ce que précisent ses parenthèses. Vérifiez que cela n'en change pas le sens."
  en: "Column “{name}” is read without what its brackets add. Check that this does not change its meaning."
unread_sheet:
  fr: "La feuille « {sheet} » parle de barrières de la liste, mais n'a pas été comprise. Lisez-la."
  en: "Sheet “{sheet}” speaks of barriers of the list, but was not understood. Read it."
quoted: {fr: "« {value} »", en: "“{value}”"}
elsewhere: {fr: "la même barrière est en défaut sur ce point dans {scenario}", en: "the same barrier is at fault on this point in {scenario}"}
stray_outage: {fr: "« {value} » évoque une indisponibilité", en: "“{value}” suggests an outage"}
accepted_outage: {fr: "remarque acceptée par le lecteur (« {value} »)", en: "remark accepted by the reader (“{value}”)"}
conflict: {fr: "{second} ici, mais {first} à la ligne {row}", en: "{second} here, but {first} on row {row}"}
conflicting_frequency:
  fr: "{second} ici, mais {first} à la ligne {row} ; s'il s'agit de deux causes, nommez-les dans une colonne « Événement initiateur »"
  en: "{second} here, but {first} on row {row}; if these are two causes, name them in an “Initiating event” column"
roles_advice:
  fr: les temps des éléments peuvent s'ajouter ou se recouvrir ; donnez celui de la chaîne, ou la sous-fonction de chaque élément
  en: the elements' times may add up or overlap; give the chain's time, or each element's sub-function

# Notes on rows
inherited_scenario: {fr: scénario repris de la ligne précédente, en: scenario taken from the row above}
joint_barrier:
  fr: plusieurs barrières décrites ensemble, comptées comme une seule
  en: several barriers described together, counted as one
earlier_test: {fr: "test remplacé par un autre, plus récent ou plus complet", en: test superseded by a later or fuller one}
future_test: {fr: "test postérieur à la date de l'audit, non compté", en: "test after the day of the audit, not counted"}
earlier_outage: {fr: indisponibilité qui n'est pas la plus récente en cours, en: an outage other than the current one}
worse_counts: {fr: "les lignes diffèrent sur « {field} », la moins favorable compte", en: "rows differ on “{field}”, and the worse counts"}
note: {fr: "Liste, {rows} : {note}.", en: "List, {rows}: {note}."}
note_in_prose: {fr: "Hors des tableaux : {note}.", en: "Outside the tables: {note}."}
note_in_sheet: {fr: "Feuille « {sheet} », {rows} : {note}.", en: "Sheet “{sheet}”, {rows}: {note}."}
row: {fr: "ligne {rows}", en: "row {rows}"}
rows: {fr: "lignes {rows}", en: "rows {rows}"}
at_row: {fr: "{item}, ligne {row}", en: "{item}, row {row}"}
at_sheet_row: {fr: "{item}, feuille « {sheet} », ligne {row}", en: "{item}, sheet “{sheet}”, row {row}"}
title_row: {fr: "texte placé au-dessus de l'en-tête, non audité", en: "text above the header, not audited"}
header_row: {fr: nouvel en-tête, en: a new header}
total_row: {fr: "total, non audité", en: "a total, not audited"}
comment_row: {fr: "titre ou commentaire, non audité", en: "a title or a comment, not audited"}
struck_row: {fr: "texte barré, non audité", en: "struck through, not audited"}
struck_cell: {fr: "valeur barrée sous « {column} », tenue pour inconnue", en: "value struck through under “{column}”, taken as unknown"}
hidden_row: {fr: "contenu masqué dans le classeur, audité comme le reste", en: "hidden in the workbook, audited like the rest"}
nothing_read: {fr: "rien dans les colonnes reconnues, non audité", en: "nothing in the recognised columns, not audited"}
no_value:
  fr: « {value} » ne donne pas de valeur, et « {field} » reste inconnu
  en: “{value}” gives no value, so “{field}” stays unknown
shortest_kinetics:
  fr: le scénario a plusieurs cinétiques, la plus courte est retenue
  en: the scenario has several kinetics, and the shortest is used
several_causes:
  fr: scénario à plusieurs causes ; leurs fréquences s'ajoutent, et une barrière ne vaut que pour la cause de sa ligne
  en: a scenario with several causes; their frequencies add up, and a barrier counts only for the cause on its row
scattered_scenario:
  fr: scénario déjà cité plus haut, tenu pour le même
  en: scenario already named further up, taken to be the same one
repeated_barrier: {fr: "barrière déjà citée dans ce scénario, comptée une fois", en: "barrier already listed in this scenario, counted once"}
continued_barrier: {fr: repères ajoutés à la barrière de la ligne précédente, en: tags added to the barrier of the row above}
unnamed_barrier: {fr: "barrière sans nom, désignée par son numéro de ligne", en: "barrier without a name, called by its row number"}
no_barrier: {fr: aucune barrière n'est déclarée, en: no barrier is claimed}
loose_barrier:
  fr: barrière rattachée à aucun scénario, dont l'indépendance et le temps de réponse ne peuvent être jugés
  en: barrier in no scenario, whose independence and response time cannot be judged

# Notes on the file
ignored_columns: {fr: "Colonnes ignorées : {columns}.", en: "Ignored columns: {columns}."}
telling_column:
  fr: "La colonne « {name} » n'a pas été comprise et pourrait signaler un défaut : indiquez son sens avec --column, ou « ignore »."
  en: "Column “{name}” was not understood and could state a fault: give its meaning with --column, or “ignore”."
lacking_columns:
  fr: "Colonnes absentes : {columns}. Les barrières qui en ont besoin ne sont pas comptées ; « Au mieux » donne la classe si elles l'étaient."
  en: "Missing columns: {columns}. Barriers that need them earn nothing; “At best” gives the class if they did."
not_shown: {fr: "La liste ne montre pas : {topics}.", en: "The list does not show: {topics}."}
other_text: {fr: Le texte hors des tableaux n'a pas été audité., en: Text outside the tables was not audited.}
other_sheet: {fr: "La feuille « {sheet} » n'a pas été auditée.", en: "Sheet “{sheet}” was not audited."}
hidden_sheet: {fr: "La feuille masquée « {sheet} » n'a pas été auditée.", en: "Hidden sheet “{sheet}” was not audited."}

# How the columns were read
columns_title: {fr: Lecture des colonnes, en: How the columns were read}
header: {fr: "En-tête à la ligne {row}", en: "Header on row {row}"}
header_in_sheet: {fr: "Feuille « {sheet} », en-tête à la ligne {row}", en: "Sheet “{sheet}”, header on row {row}"}
heading_letter: {fr: Colonne, en: Column}
heading_text: {fr: En-tête, en: Heading}
heading_meaning: {fr: Lue comme, en: Read as}
heading_field: {fr: Nom, en: Name}
in_unit: {fr: "en {unit}", en: "in {unit}"}
slot: {fr: "barrière n° {number}", en: "barrier no. {number}"}
chosen: {fr: à votre demande, en: as you asked}
ignored: {fr: ignorée, en: ignored}
ignored_on_request: {fr: "ignorée, à votre demande", en: "ignored, as you asked"}
ignored_for_rival: {fr: "ignorée au profit de la colonne {rival}", en: "ignored in favour of column {rival}"}
how_to_override:
  fr: 'Pour corriger : --column "M=response_time (s)", ou --column M=ignore.'
  en: 'To correct one: --column "M=response_time (s)", or --column M=ignore.'

# The command and the template
path: {fr: "Liste de barrières : XLSX, ODS, XLS, CSV, DOCX ou ODT.", en: "The barrier list: XLSX, ODS, XLS, CSV, DOCX or ODT."}
skip: {fr: "Toujours vrai : une cellule illisible n'arrête pas l'audit.", en: "Always on: an unreadable cell never stops the audit."}
accept:
  fr: Accepter les remarques lues dans l'audit. Ce qui n'a pas été compris reste à examiner.
  en: Accept the remarks that the audit quoted. What was not understood stays for review.
regime:
  fr: "Statut d'un site français, pour citer les arrêtés qui le lient : autorisé, seuil-bas ou seuil-haut."
  en: "Status of a French site, to cite the orders that bind it: authorised, lower-tier or upper-tier."
compare:
  fr: "Liste antérieure, ou celle de l'étude : montrer les barrières ajoutées, retirées et affaiblies."
  en: "An earlier list, or the study's: show the barriers added, dropped and weakened."
column:
  fr: 'Sens d''une colonne, désignée par sa lettre ou son en-tête : "M=response_time (s)", "Notes=ignore". Peut se répéter.'
  en: 'Meaning of a column, given by its letter or heading: "M=response_time (s)", "Notes=ignore". May be repeated.'
sheet: {fr: Ne lire que cette feuille., en: Read this sheet only.}
written:
  fr: "{file} est écrit. Remplissez-le, puis lancez : rondier barriers {file}"
  en: "{file} is written. Fill it in, then run: rondier barriers {file}"
sheet_title: {fr: Barrières, en: Barriers}
hint_scenario:
  fr: Une ligne par barrière et par scénario. Une case vide reprend le scénario de la ligne précédente.
  en: One row for each barrier of each scenario. A blank continues the scenario of the row above.
hint_initiating_event:
  fr: Si le scénario a plusieurs causes, celle sur laquelle agit la barrière, ou « tous ».
  en: If the scenario has several causes, the one this barrier acts on, or “all”.
hint_barrier: {fr: Repère de la barrière., en: The barrier's reference.}

# The audited list
audit_verdict: {fr: Verdict de l'audit, en: Audit verdict}
audit_level: {fr: NC après audit, en: Level after audit}
audit_frequency: {fr: Fréquence auditée (/an), en: Audited frequency (/year)}
audit_class: {fr: Classe auditée, en: Audited class}
audit_findings: {fr: Constats de l'audit, en: Audit findings}
audit_notes: {fr: Lecture de la ligne, en: How the row was read}
not_audited: {fr: Non audité, en: Not audited}
advice: {fr: Conseil, en: Advice}
finding: {fr: "{outcome} · {subject} · {rule}. {detail}", en: "{outcome} · {subject} · {rule}. {detail}"}
summary_title: {fr: Synthèse de l'audit, en: Audit summary}

# The answer on one page
answer_barriers: {fr: Barrières, en: Barriers}
answer_scenarios: {fr: Scénarios, en: Scenarios}
answer_orders: {fr: Articles en cause, en: Articles concerned}
answer_requests: {fr: À demander à l'exploitant, en: To ask of the operator}
answer_reading: {fr: Lecture de la liste, en: How the list was read}
answer_barrier: {fr: Barrière, en: Barrier}
answer_state: {fr: État, en: State}
answer_credit: {fr: Crédit, en: Credit}
answer_faults: {fr: Écarts et réserves, en: Faults and doubts}
answer_scenario: {fr: Scénario, en: Scenario}
answer_claimed: {fr: Classe déclarée, en: Claimed class}
answer_today: {fr: Classe aujourd'hui, en: Class today}
answer_conclusion: {fr: Conclusion, en: Conclusion}
answer_change: {fr: Évolution, en: Change}
answer_details: {fr: Détail, en: Details}
state_in_doubt: {fr: à confirmer, en: to confirm}
state_out: {fr: indisponible, en: unavailable}
state_since: {fr: "depuis le {date}", en: "since {date}"}
state_compensated: {fr: "(compensation : {measure})", en: "(compensation: {measure})"}
credit_credited: {fr: "NC {level}", en: "NC {level}"}
credit_declared: {fr: "NC {level} à confirmer", en: "NC {level}, to confirm"}
credit_reduced: {fr: "NC {level} au lieu de {claimed}", en: "NC {level}, not {claimed}"}
credit_refused: {fr: aucun, en: none}
credit_unshown: {fr: "NC {claimed} non démontré", en: "NC {claimed} not shown"}
level_from_pfd:
  fr: "Sans NC déclaré, une PFD de {pfd} vaut NC {level} : le NC {above} demande moins de {bound}."
  en: "With no level claimed, a PFD of {pfd} is worth NC {level}: NC {above} takes less than {bound}."
credit_unclaimed: {fr: non démontré, en: not shown}
to_review: {fr: "À examiner : {titles}.", en: "To review: {titles}."}
class_at_best: {fr: "{conclusion} ; {letter} au mieux", en: "{conclusion}; {letter} at best"}
classes_kept: {fr: "Classe inchangée : {scenarios}.", en: "Class unchanged: {scenarios}."}
classes_unrated: {fr: "Classe non recalculée, faute de fréquence : {scenarios}.", en: "Class not worked out, for want of a frequency: {scenarios}."}
request: {fr: "{label}, pour {items} : {question}", en: "{label}, for {items}: {question}"}
for_every_barrier: {fr: "Pour chaque barrière, à examiner : {titles}.", en: "For every barrier, to review: {titles}."}
every_barrier: {fr: chaque barrière, en: every barrier}
counted_together: {fr: "Elle partage un élément avec une autre, et ne s'y ajoute pas.", en: "It shares a part with another, and adds nothing to it."}
quoted_articles: {fr: "* Rédaction lue dans des rapports d'inspection qui la citent.", en: "* Wording read in inspection reports that quote it."}
every_scenario: {fr: chaque scénario, en: every scenario}
parts_label: {fr: Composition, en: Make-up}
parts_question:
  fr: Quels repères ou quelles personnes assurent la détection, le traitement et l'action ?
  en: Which tags or people provide the detection, the logic and the action?
site_request: {fr: "Pour l'établissement, justifier : {labels}.", en: "For the establishment, give evidence of: {labels}."}
may_accept:
  fr: Les remarques citées peuvent être acceptées en une fois, si elles ne changent rien.
  en: The quoted remarks can be accepted in one step, if they change nothing.
more_with_full:
  fr: "Tous les constats : --full, ou -o audit.html. Accepter les remarques : --accept-remarks."
  en: "Every finding: --full, or -o audit.html. To accept remarks: --accept-remarks."

# Two lists
changes_title: {fr: "Évolutions depuis {file}", en: "Changes since {file}"}
no_change: {fr: "Aucune barrière n'est ajoutée, retirée ni affaiblie.", en: "No barrier is added, dropped or weakened."}
change_dropped: {fr: retirée, en: dropped}
change_weakened: {fr: affaiblie, en: weakened}
change_changed: {fr: modifiée, en: changed}
change_added: {fr: ajoutée, en: added}
from_to: {fr: "{field} : {old} → {new}", en: "{field}: {old} → {new}"}
no_longer_in: {fr: "n'est plus valorisée sur {scenarios}", en: "no longer credited in {scenarios}"}
now_in: {fr: "désormais valorisée sur {scenarios}", en: "now credited in {scenarios}"}
lost_barriers:
  fr: "Barrières retirées, affaiblies ou de conception modifiée depuis la liste antérieure : {count}. L'exploitant doit le justifier."
  en: "Barriers dropped, weakened or changed in design since the earlier list: {count}. The operator must justify this."

# In the form
telling_in_form:
  fr: Cette colonne pourrait signaler un défaut. Donnez son sens, ou confirmez qu'elle est ignorée.
  en: This column could state a fault. Give its meaning, or confirm that it is ignored.
regime_question: {fr: "Statut du site, pour citer les arrêtés français", en: "Status of the site, to cite the French orders"}
no_regime: {fr: non précisé, en: not given}
accept_remarks: {fr: J'ai lu les remarques et je les accepte, en: I have read the remarks and accept them}
review_remarks: {fr: Remettre les remarques à examiner, en: Put the remarks back for review}
drop_earlier: {fr: Comparer à une autre liste, en: Compare with another list}
forget_earlier: {fr: Ne plus comparer, en: Stop comparing}
