# The command
serve: {fr: Ouvrir le formulaire guidé dans le navigateur., en: Open the guided form in the browser.}
port: {fr: "Port d'écoute ; par défaut 8765, ou un port libre s'il est pris.", en: "Port to listen on; by default 8765, or a free one if it is taken."}
data: {fr: "Dossier des brouillons ; par défaut, celui des données de l'utilisateur.", en: "Folder of the drafts; by default, the user's data folder."}
no_browser: {fr: Ne pas ouvrir le navigateur., en: Do not open the browser.}
lang: {fr: "Langue des pages ; par défaut le français.", en: "Language of the pages; French by default."}
serving:
  fr: "Le formulaire est ouvert à l'adresse {address}\nBrouillons : {folder}\nCtrl+C pour arrêter ; rien ne sera perdu."
  en: "The form is open at {address}\nDrafts: {folder}\nCtrl+C to stop; nothing will be lost."
port_taken:
  fr: "impossible d'écouter sur le port {port} ({reason}) ; choisissez-en un autre avec --port"
  en: "cannot listen on port {port} ({reason}); choose another with --port"

# Refusals
bad_host: {fr: "Ouvrez Rondier à l'adresse {address}", en: "Open Rondier at {address}"}
bad_origin: {fr: Rondier ne répond qu'à ses propres pages., en: Rondier answers its own pages only.}
needs_length: {fr: La requête doit annoncer sa taille., en: The request must state its size.}
too_large: {fr: "Le fichier dépasse {limit} Mo.", en: "The file is larger than {limit} MB."}
not_found:
  fr: Cette page n'existe pas, ou son élément a été retiré, peut-être dans un autre onglet.
  en: This page does not exist, or its item was removed, perhaps in another tab.
damaged:
  fr: "Le brouillon {file} est illisible. Il a été laissé tel quel."
  en: "The draft {file} cannot be read. It was left as it is."
problem: {fr: Impossible de continuer, en: Cannot go on}
stranded:
  fr: Le brouillon est intact. S'il a été commencé avec vos propres règles, relancez Rondier avec la même option --rules.
  en: The draft is intact. If it was begun with your own rules, start Rondier again with the same --rules option.
back_home: {fr: Revenir à l'accueil, en: Back to the first page}
cannot_check: {fr: "Aucune règle ne peut être vérifiée tant que ceci n'est pas corrigé :", en: "No rule can be checked until this is corrected:"}

# Every page
skip_to_content: {fr: Aller au contenu, en: Skip to content}
as_of: {fr: "Vérification au {date}", en: "Check as of {date}"}
other_language: {fr: English, en: Français}
steps: {fr: Étapes, en: Steps}
step_equipment: {fr: 1. Équipements, en: 1. Equipment}
step_questions: {fr: 2. Questions, en: 2. Questions}
step_results: {fr: 3. Résultats et PDF, en: 3. Results and PDF}
step_plan: {fr: Distances et plan, en: Distances and map}
cancel: {fr: Annuler, en: Cancel}
save: {fr: Enregistrer, en: Save}
from_example:
  fr: Ce site vient d'un exemple fictif. Toute réponse que vous ne changez pas est tenue pour vraie.
  en: This site comes from an imaginary example. Any answer that you do not change is taken as true.

# The first page
home: {fr: Vérifier une installation, en: Check an installation}
home_lead:
  fr: Décrivez vos équipements, répondez aux questions, repartez avec le rapport. Rien ne quitte cet ordinateur.
  en: Describe your equipment, answer the questions, leave with the report. Nothing leaves this computer.
resume: {fr: Reprendre, en: Carry on}
unnamed: {fr: Site sans nom, en: Unnamed site}
saved: {fr: "enregistré le {date} à {time}", en: "saved on {date} at {time}"}
new_site: {fr: Nouvelle vérification, en: New check}
which_kind: {fr: "Quelle installation voulez-vous vérifier ?", en: "Which installation do you want to check?"}
choose_kind: {fr: Choisissez un type d'installation., en: Choose a kind of installation.}
country_FR: {fr: France, en: France}
country_CH: {fr: Suisse, en: Switzerland}
country_other: {fr: Autre pays, en: Another country}
site_name: {fr: "Nom du site, pour le titre du rapport", en: "Name of the site, for the report's title"}
optional: {fr: "{label} (facultatif)", en: "{label} (optional)"}
edit_heading: {fr: "Modifier le nom, l'exploitant, l'adresse", en: "Change the name, operator or address"}
start: {fr: Commencer, en: Start}
own_file: {fr: Partir d'un fichier, en: Start from a file}
drop_site: {fr: Ouvrir un fichier de site, en: Open a site file}
drop_site_hint: {fr: "Déposez ici un classeur Rondier, un fichier YAML ou JSON.", en: "Drop a Rondier workbook, a YAML or a JSON file here."}
drop_list: {fr: Auditer une liste de barrières (MMR), en: Audit a barrier list}
drop_list_hint: {fr: "Déposez ici votre tableau : XLSX, XLS, ODS ou CSV.", en: "Drop your spreadsheet here: XLSX, XLS, ODS or CSV."}
open: {fr: Ouvrir, en: Open}
choose_file: {fr: Choisissez un fichier., en: Choose a file.}
not_opened: {fr: "Rien n'a été ouvert :", en: "Nothing was opened:"}
list_template: {fr: Télécharger un modèle de liste de barrières, en: Download a template barrier list}
template_file: {fr: barrieres, en: barriers}
examples: {fr: Voir un exemple, en: See an example}
kept_in: {fr: "Vos brouillons sont dans {folder}.", en: "Your drafts are in {folder}."}
delete: {fr: Supprimer, en: Delete}
delete_named: {fr: "Supprimer « {name} »", en: "Delete “{name}”"}
delete_lead: {fr: "Le brouillon sera effacé de cet ordinateur, sans retour possible.", en: The draft will be erased from this computer for good.}
keep_copy: {fr: Télécharger une copie du fichier de site, en: Download a copy of the site file}

# Equipment
section_equipment: {fr: Équipements, en: Equipment}
section_scenarios: {fr: Scénarios, en: Scenarios}
section_barriers: {fr: Barrières, en: Barriers}
section_order: {fr: Arrêté préfectoral, en: Prefectoral order}
section_surroundings: {fr: Voisinage, en: Surroundings}
equipment_lead:
  fr: "Déclarez tous les appareils et réservoirs, même petits : le régime dépend de leur total, et ce qui n'est pas déclaré n'est pas vérifié."
  en: "List every appliance and tank, even small ones: the regime rests on their total, and what is not listed is not checked."
empty_holder: {fr: Cette installation ne contient encore aucun équipement., en: This installation holds no equipment yet.}
questions_left: {fr: "Questions restantes ({count})", en: "Questions left ({count})"}
item_answers: {fr: "Revoir les réponses ({count})", en: "Review answers ({count})"}
to_questions: {fr: Répondre aux questions, en: Answer the questions}
add_other: {fr: Ajouter autre chose, en: Add something else}
add_other_lead:
  fr: "Facultatif : une autre installation, un phénomène dangereux dont calculer les distances, une barrière, un voisin."
  en: "Optional: another installation, a hazard whose distances are to be computed, a barrier, a neighbour."
add_ellipsis: {fr: Ajouter…, en: Add…}
add: {fr: Ajouter, en: Add}
add_kind: {fr: "Ajouter : {kind}", en: "Add: {kind}"}
add_first:
  fr: Déclarez un premier équipement de « {holder} ». Vous ajouterez les autres à l'écran suivant.
  en: List a first piece of equipment of “{holder}”. You will add the others on the next screen.
tag: {fr: "Repère, tel qu'il figurera dans le rapport", en: "Tag, as the report will print it"}
item_name: {fr: Description (facultatif), en: Description (optional)}
holder: {fr: Fait partie de, en: Part of}
like: {fr: Reprendre les réponses d'un élément identique, en: Copy the answers of an identical item}
like_nothing: {fr: Ne rien reprendre, en: Copy nothing}
like_hint:
  fr: Les dates ne sont pas reprises. Relisez les autres réponses, qui seront tenues pour vraies.
  en: Dates are not copied. Read the other answers again, as they will be taken as true.
bad_id: {fr: "Donnez un repère, sans barre oblique.", en: "Give a tag, without a slash."}
id_taken: {fr: "Le repère « {name} » est déjà pris.", en: "The tag “{name}” is already taken."}
remove: {fr: Retirer, en: Remove}
remove_named: {fr: "Retirer « {name} »", en: "Remove “{name}”"}
remove_lead: {fr: Voici ce qui sera retiré. Vous pourrez le rétablir., en: This is what will be removed. You will be able to restore it.}
remove_item: {fr: "{name}, avec ses réponses ({count})", en: "{name}, with its answers ({count})"}
remove_records: {fr: "Les attestations et dérogations qui s'y rapportent ({count})", en: "The attestations and waivers about them ({count})"}
remove_link: {fr: "La mention de {targets} dans « {fact} » de {name}", en: "The mention of {targets} in “{fact}” of {name}"}
removed: {fr: "Dernier retrait : « {name} ».", en: "Last removed: “{name}”."}
undo: {fr: Rétablir, en: Restore}
cannot_restore:
  fr: Un autre élément porte maintenant le repère « {name} ». L'ancien ne peut pas être rétabli à côté de lui.
  en: Another item now has the tag “{name}”. The former one cannot be restored beside it.

# Questions
stage_scope: {fr: Régime et dates, en: Regime and dates}
stage_major: {fr: Points majeurs, en: Major points}
stage_law: {fr: Autres obligations, en: Other obligations}
stage_standards: {fr: Normes et guides, en: Standards and guides}
scope_lead:
  fr: Ces réponses décident des textes applicables. Elles vous épargneront beaucoup de questions.
  en: These answers decide which texts apply. They will spare you many questions.
back: {fr: Page précédente, en: Previous page}
stage_advice: {fr: Bonnes pratiques, en: Good practice}
majors_done:
  fr: "Les questions sur les points majeurs sont posées. Si le temps manque, le rapport est déjà disponible : il dira ce qui reste à renseigner."
  en: "The questions on major points have been asked. If time is short, the report is already there: it will say what is left to supply."
answers: {fr: Réponses, en: Answers}
keys:
  fr: "Au clavier : O oui, N non, ? je ne sais pas, 1 à 9 un choix, Entrée question suivante."
  en: "Keys: Y yes, N no, ? I don't know, 1 to 9 a choice, Enter next question."
agree: {fr: Oui, en: "Yes"}
deny: {fr: Non, en: "No"}
unknown: {fr: Je ne sais pas, en: I don't know}
never: {fr: Jamais, en: Never}
none_of_them: {fr: Aucun, en: None}
several: {fr: Cochez tout ce qui convient., en: Tick all that apply.}
several_typed: {fr: "Séparez les valeurs par « ; ».", en: "Separate values with “;”."}
no_target: {fr: "Ajoutez d'abord cet élément, à l'étape Équipements.", en: "Add that item first, at the Equipment step."}
date_format: {fr: JJ/MM/AAAA, en: YYYY-MM-DD}
decides_regime: {fr: "Décide du classement (rubrique {rubrics})", en: "Decides the classification (rubric {rubrics})"}
decides_texts: {fr: Décide des textes applicables, en: Decides which texts apply}
more_rules: {fr: "autres règles : {count}", en: "other rules: {count}"}
spared: {fr: Réponse devenue inutile, en: No longer needed}
read_as: {fr: "Enregistré : {value}", en: "Saved: {value}"}
still_held: {fr: "La réponse retenue reste : {value}.", en: "The answer in use is still: {value}."}
contradiction: {fr: "donnez une réponse ou cochez une case, pas les deux", en: "give an answer or tick a box, not both"}
other_tab:
  fr: Un autre onglet a déjà répondu autrement. Voici sa réponse ; redonnez la vôtre pour la remplacer.
  en: Another tab has already answered otherwise. This is its answer; give yours again to replace it.
unsaved:
  fr: "La dernière réponse n'est pas enregistrée : Rondier est arrêté, ou cet élément a été retiré. Relancez rondier serve sans fermer cette page, puis continuez."
  en: "The last answer is not saved: Rondier has stopped, or this item was removed. Run rondier serve again without closing this page, then go on."
continue: {fr: Continuer, en: Continue}
finish: {fr: Terminer, en: Done}
blank_is_unknown:
  fr: Tout est enregistré au fur et à mesure. Une question laissée vide vaut « Je ne sais pas ».
  en: Everything is saved as you go. A question left blank counts as “I don't know”.
autosaved: {fr: Tout est enregistré au fur et à mesure., en: Everything is saved as you go.}
search: {fr: Chercher une question, en: Find a question}
group_refused: {fr: À corriger, en: To correct}
group_pending: {fr: À renseigner, en: To answer}
group_unknown: {fr: Je ne sais pas, en: I don't know}
group_answered: {fr: Réponses données, en: Answers given}
group_other: {fr: "Facultatif : aucun verdict ne les attend", en: "Optional: no verdict waits for these"}

# Progress
progress: {fr: Avancement, en: Progress}
count_done: {fr: "Réponses : {count}", en: "Answered: {count}"}
count_left: {fr: "Restantes : {count}", en: "Left: {count}"}
total_fail: {fr: Non conformes, en: Not met}
total_review: {fr: À examiner, en: To review}
total_unknown: {fr: Indéterminés, en: Unknown}
total_waived: {fr: Sous dérogation, en: Waived}
total_pass: {fr: Conformes, en: Met}
more_failures: {fr: "Les autres ({count})", en: "The others ({count})"}
see_results: {fr: Voir les résultats, en: See the results}

# Results
results: {fr: Résultats, en: Results}
pending_left: {fr: "Questions qui peuvent encore changer un verdict : {count}.", en: "Questions that can still change a verdict: {count}."}
all_asked: {fr: Il ne reste aucune question à poser. Le rapport PDF est prêt., en: No question is left to ask. The PDF report is ready.}
unknown_left: {fr: "Réponses « Je ne sais pas » qui empêchent de conclure : {count}.", en: "“I don't know” answers that stand in the way of a verdict: {count}."}
refused_left: {fr: "Réponses refusées, dont ces résultats ne tiennent pas compte : {count}.", en: "Refused answers, which these results leave out: {count}."}
out_of_reach: {fr: "À compléter dans le fichier du plan : {facts}.", en: "To supply in the plan file: {facts}."}
correct: {fr: Corriger, en: Correct}
complete: {fr: Compléter, en: Complete}
revisit: {fr: Revoir les réponses, en: Review the answers}
see_plan: {fr: "Voir les distances, le plan et les graphiques", en: "See the distances, the map and the charts"}
details: {fr: Le reste du rapport, en: The rest of the report}
downloads: {fr: Téléchargements, en: Downloads}
download_pdf: {fr: Télécharger le rapport PDF, en: Download the PDF report}
other_formats: {fr: Le rapport sous d'autres formes, en: The report in other forms}
format_xlsx: {fr: Classeur (XLSX), en: Workbook (XLSX)}
format_html: {fr: Page web (HTML), en: Web page (HTML)}
format_csv: {fr: Tableau (CSV), en: Table (CSV)}
format_text: {fr: Texte, en: Text}
format_json: {fr: Données (JSON), en: Data (JSON)}
format_geojson: {fr: Zones d'effets (GeoJSON), en: Effect zones (GeoJSON)}
report_file: {fr: "rapport-{name}-{date}", en: "report-{name}-{date}"}
site_file: {fr: "Vos réponses, à garder ou à rouvrir", en: "Your answers, to keep or open again"}
site_xlsx: {fr: Classeur du site (XLSX), en: Site workbook (XLSX)}
site_yaml: {fr: Fichier de site (YAML), en: Site file (YAML)}
site_json: {fr: Fichier de site (JSON), en: Site file (JSON)}
site_plan: {fr: Plan du site (GeoJSON), en: Site plan (GeoJSON)}

# Attestations and waivers
records: {fr: Attestations et dérogations enregistrées, en: Attestations and waivers on record}
add_attestations: {fr: Attester ce point, en: Attest this point}
add_waivers: {fr: Enregistrer une dérogation, en: Record a waiver}
lead_attestations:
  fr: Une personne doit juger ce point. Le rapport dira qui l'a fait, quand, et sur quelle preuve.
  en: A person must judge this point. The report will say who did, when, and on what evidence.
lead_waivers:
  fr: Une dérogation est un acte de l'autorité. L'écart reste inscrit au rapport, et redevient une non-conformité quand elle expire.
  en: A waiver is a decision of the authority. The gap stays in the report, and is a non-conformity again when the waiver expires.
is_met: {fr: "L'exigence est-elle respectée ?", en: "Is the requirement met?"}
optional_until: {fr: Dernier jour de validité (facultatif), en: Last day of validity (optional)}
required: {fr: Ce renseignement est nécessaire., en: This is required.}
expired: {fr: "Cette date est déjà passée au jour de la vérification ({date}).", en: "This date is already past on the day of the check ({date})."}
postdated:
  fr: "Cette date est postérieure au jour de la vérification ({date}) : elle ne prouve rien."
  en: "This date is after the day of the check ({date}): it proves nothing."
confirm_value: {fr: Je confirme cette valeur, en: I confirm this value}
confirmed_word: {fr: confirmé, en: confirmed}
confirmed_as: {fr: "Confirmé : {value}", en: "Confirmed: {value}"}
to_confirm: {fr: À confirmer, en: To confirm}
too_rough:
  fr: "Enregistré : {value}. Un résultat dépend de la valeur exacte : précisez-la si vous le pouvez."
  en: "Saved: {value}. A result depends on the exact value: give it if you can."
doubts_left: {fr: "Réponses à corriger ou à confirmer : {count}.", en: "Answers to correct or confirm: {count}."}
rough_left: {fr: "Réponses trop imprécises pour conclure : {count}.", en: "Answers too rough to settle a verdict: {count}."}
look_again: {fr: Les revoir, en: Look at them}
accept_seen_remarks: {fr: Ces remarques ne changent rien aux valeurs, en: These remarks change nothing about the values}

# Distances and plan
no_studies:
  fr: Ajoutez un phénomène dangereux pour obtenir ses distances d'effets, et un plan pour les voir sur la carte.
  en: Add a hazard to get its effect distances, and a plan to see them on the map.
add_scenario: {fr: Calculer un phénomène dangereux, en: Compute a hazard}
attach_plan: {fr: Joindre le plan, en: Attach the plan}
drop_plan_hint:
  fr: Déposez ici un fichier GeoJSON. La propriété « id » de chaque objet est le repère de l'élément qu'il dessine.
  en: Drop a GeoJSON file here. The “id” property of each feature is the tag of the item that it draws.
plan_attached: {fr: "Le plan est joint, sous le nom « {file} ».", en: "The plan is attached, under the name “{file}”."}
plan_absent:
  fr: "Le site cite le plan « {file} », qui n'a pas été joint : rien de ce qu'il contient n'est vérifié."
  en: "The site names the plan “{file}”, which was not attached: nothing in it is checked."
detach_plan: {fr: Se passer du plan, en: Do without the plan}

# Barrier lists
step_columns: {fr: 1. Colonnes, en: 1. Columns}
step_audit: {fr: 2. Audit et PDF, en: 2. Audit and PDF}
columns: {fr: Confirmez la lecture des colonnes, en: Confirm how the columns were read}
columns_lead:
  fr: Corrigez toute colonne mal comprise. Donnez une unité si ses cellules n'en portent pas. Les lignes en jaune ne seront pas lues.
  en: Correct any column that was misread. Give a unit if its cells have none. The yellow rows will not be read.
no_header:
  fr: Les en-têtes ne sont pas reconnus. Désignez la colonne des scénarios ou celle des barrières, et au moins une autre.
  en: The headings are not recognised. Point out the column of scenarios or that of barriers, and at least one other.
columns_moved:
  fr: Votre correction a changé la lecture d'une autre colonne. Relisez le tableau, puis confirmez.
  en: Your correction changed how another column is read. Read the table again, then confirm.
may_skip:
  fr: Des cellules sont illisibles. Corrigez leur colonne ou le fichier, ou cochez sous le tableau la case qui les tient pour inconnues.
  en: Some cells cannot be read. Correct their column or the file, or tick the box under the table to take them as unknown.
skip_unreadable: {fr: Tenir les cellules illisibles pour inconnues, en: Take unreadable cells as unknown}
sheet: {fr: Feuille, en: Sheet}
all_sheets: {fr: Toutes les feuilles visibles, en: Every visible sheet}
choose_sheet: {fr: Lire cette feuille, en: Read this sheet}
samples: {fr: Premières valeurs, en: First values}
unit: {fr: Unité, en: Unit}
meaning_of: {fr: "Lecture de la colonne {column}", en: "Reading of column {column}"}
unit_of: {fr: "Unité de la colonne {column}", en: "Unit of column {column}"}
ignore: {fr: Ne pas lire, en: Do not read}
twin_column: {fr: Une autre colonne porte le même titre., en: Another column has the same heading.}
confirm_columns: {fr: Confirmer et auditer, en: Confirm and audit}
replace_list: {fr: Remplacer le fichier, en: Replace the file}
replace_list_hint: {fr: Déposez ici sa version corrigée. Vos corrections de colonnes sont gardées., en: Drop its corrected version here. Your column corrections are kept.}
audit: {fr: Audit des barrières, en: Barrier audit}
