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
step_points: {fr: 1. Points, en: 1. Points}
step_equipment: {fr: 2. Équipements, en: 2. Equipment}
step_questions: {fr: 3. Questions, en: 3. Questions}
step_results: {fr: 4. Constats et rapport, en: 4. Findings and report}
step_visit: {fr: Visite et échéances, en: Visit and due dates}
step_order: {fr: Arrêté préfectoral, en: Prefectoral order}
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
drop_site_hint: {fr: "Déposez ici un classeur Rondier, un fichier YAML ou JSON, ou un dossier complet (ZIP).", en: "Drop a Rondier workbook, a YAML or JSON file, or a whole site (ZIP) here."}
size_limit: {fr: "{limit} Mo au plus.", en: "{limit} MB at most."}
archive_limit: {fr: "Pour un ZIP, {limit} Mo.", en: "For a ZIP, {limit} MB."}
drop_list: {fr: Auditer une liste de barrières (MMR), en: Audit a barrier list}
drop_list_hint: {fr: "Déposez ici votre tableau : XLSX, XLS, ODS, CSV, DOCX ou ODT.", en: "Drop your table here: XLSX, XLS, ODS, CSV, DOCX or ODT."}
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
  fr: "Déclarez un premier équipement de « {holder} ». S'il y en a d'autres, même petits, ajoutez-les à l'écran suivant : le régime dépend de leur total."
  en: "List a first piece of equipment of “{holder}”. If there are others, even small ones, add them on the next screen: the regime rests on their total."
add_then_ask: {fr: "C'est le seul : passer aux questions", en: "It is the only one: go to the questions"}
add_more: {fr: Autre équipement…, en: Other equipment…}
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
questions: {fr: Questions, en: Questions}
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
count_first: {fr: "Pour le régime : {count}", en: "For the regime: {count}"}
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
all_asked: {fr: Il ne reste aucune question à poser. Le rapport est prêt., en: No question is left to ask. The report is ready.}
unknown_left: {fr: "Réponses « Je ne sais pas » qui empêchent de conclure : {count}.", en: "“I don't know” answers that stand in the way of a verdict: {count}."}
refused_left: {fr: "Réponses refusées, dont ces résultats ne tiennent pas compte : {count}.", en: "Refused answers, which these results leave out: {count}."}
out_of_reach: {fr: "À compléter dans le fichier du plan : {facts}.", en: "To supply in the plan file: {facts}."}
correct: {fr: Corriger, en: Correct}
complete: {fr: Compléter, en: Complete}
revisit: {fr: Revoir les réponses, en: Review the answers}
see_plan: {fr: "Voir les distances, le plan et les graphiques", en: "See the distances, the map and the charts"}
details: {fr: Le reste du rapport, en: The rest of the report}
downloads: {fr: Téléchargements, en: Downloads}
download_docx: {fr: Télécharger le rapport Word, en: Download the Word report}
full_docx: {fr: Word avec les annexes, en: Word with the annexes}
full_pdf: {fr: PDF avec les annexes, en: PDF with the annexes}
format_ics: {fr: Calendrier des échéances (ICS), en: Calendar of due dates (ICS)}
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
site_zip: {fr: "Dossier complet, avec les pièces jointes (ZIP)", en: "Whole site, with its attachments (ZIP)"}
zip_only: {fr: Seul le dossier complet contient les photos et les documents., en: Only the whole site holds the photos and documents.}
site_xlsx: {fr: Classeur du site (XLSX), en: Site workbook (XLSX)}
site_yaml: {fr: Fichier de site (YAML), en: Site file (YAML)}
site_json: {fr: Fichier de site (JSON), en: Site file (JSON)}
site_plan: {fr: Plan du site (GeoJSON), en: Site plan (GeoJSON)}

dismiss: {fr: "J'en ai tenu compte : retirer ces notes", en: "I have dealt with them: remove these notes"}
no_rule: {fr: Aucune règle de Rondier ne s'applique à ce site., en: No rule of Rondier applies to this site.}
no_rule_lead:
  fr: "Cela ne veut pas dire qu'il est conforme : rien n'a été vérifié. Les textes qui le concernent ne sont peut-être pas couverts, ou sa description est incomplète."
  en: "That does not mean that it complies: nothing was checked. The texts that concern it may not be covered, or its description may be incomplete."
no_point:
  fr: "Aucun des points retenus ne s'applique à ce site : rien n'a été vérifié. D'autres règles le concernent."
  en: "None of the points chosen applies to this site: nothing was checked. Other rules concern it."
review_equipment: {fr: Revoir les équipements, en: Review the equipment}
change_country: {fr: Changer de pays, en: Change the country}
own_rules: {fr: Saisir vos propres prescriptions, en: Enter your own prescriptions}

# The points checked
points: {fr: Points contrôlés, en: Points checked}
which_points: {fr: "Quels points voulez-vous contrôler ?", en: "Which points do you want to check?"}
extent_usual: {fr: Points habituels, en: Usual points}
extent_usual_hint: {fr: Ceux que l'inspection contrôle le plus souvent., en: Those that inspectors check most often.}
extent_chosen: {fr: Points choisis, en: Chosen points}
extent_chosen_hint: {fr: Vous cochez les articles dans une liste., en: You tick the clauses in a list.}
extent_major: {fr: Points majeurs, en: Major points}
extent_major_hint: {fr: Ceux dont l'écart est une non-conformité majeure., en: Those whose breach is a major non-conformity.}
extent_all: {fr: Tout vérifier, en: Check everything}
extent_all_hint: {fr: "Plus long, mais seul à pouvoir conclure pour tout le site.", en: "Longer, but the only one that can conclude for the whole site."}
clauses: {fr: Articles, en: Clauses}
clauses_lead:
  fr: Les articles cochés s'ajoutent aux points habituels ou majeurs. Tant que le régime du site est inconnu, la liste propose les textes de tous les régimes.
  en: Ticked clauses add to the usual or major points. Until the site's regime is known, the list offers the texts of every regime.
usual_mark: {fr: point habituel, en: usual point}
idle_clause: {fr: "{clause} : ne s'applique plus à ce site", en: "{clause}: no longer applies to this site"}
no_clause: {fr: "Cochez au moins un article, ou faites un autre choix.", en: "Tick at least one clause, or make another choice."}
change_points: {fr: Changer les points, en: Change the points}

# Notes and follow-up
add_note: {fr: "Observation, photo, suite", en: "Remark, photo, follow-up"}
edit_note: {fr: Modifier l'observation ou la suite, en: Change the remark or follow-up}
note_other: {fr: Noter autre chose, en: Note something else}
note_other_lead:
  fr: Une observation ou une photo peut porter sur tout point contrôlé, ou sur un point qu'aucune règle ne couvre.
  en: A remark or a photo may bear on any point checked, or on a point that no rule covers.
note_checked: {fr: "Sur un point conforme ou indéterminé ({count})", en: "On a point that is met or unknown ({count})"}
free_point: {fr: Ajouter un point libre, en: Add a point of your own}
free_point_lead:
  fr: S'il reçoit une suite ou une échéance, ce point reste ouvert jusqu'à ce qu'une visite le lève.
  en: If it gets a follow-up or a deadline, this point stays open until a visit lifts it.
title_taken: {fr: Un point porte déjà cet intitulé pour cet élément., en: A point already has this title for this item.}
item_concerned: {fr: Élément concerné, en: Item concerned}
files: {fr: Photos et documents, en: Photos and documents}
files_hint:
  fr: "JPEG, PNG, WebP ou PDF ; {size} Mo par fichier et {count} fichiers par point au plus. Les photos perdent leur localisation."
  en: "JPEG, PNG, WebP or PDF; at most {size} MB a file and {count} files a point. Photos lose their location."
follow_up_open: {fr: À décider, en: To be decided}
follow_up_kept: {fr: Inchangée, en: Unchanged}
deadline_format: {fr: "JJ/MM/AAAA, 15 jours, 3 mois…", en: "YYYY-MM-DD, 15 days, 3 months…"}
is_lifted: {fr: Ce point est levé, en: This point is lifted}
partly_saved: {fr: "Tout est enregistré, sauf ce qui est signalé en rouge.", en: "Everything is saved, except what is marked in red."}
forget_note: {fr: Supprimer cette note…, en: Delete this note…}
forget_lead:
  fr: Ce qui a été noté sur ce point lors de cette visite sera effacé, pièces jointes comprises.
  en: What was noted on this point at this visit will be erased, attachments included.
lift: {fr: Lever ce point, en: Lift this point}
confirm_lifted: {fr: Inscrire la levée, en: Record it as lifted}
lift_by_answers: {fr: "S'il a été corrigé, mettez les réponses à jour pour le lever.", en: "If it has been mended, update the answers to lift it."}
update_answers: {fr: Mettre à jour les réponses, en: Update the answers}
todays_check: {fr: Vérification du jour, en: The day's check}
unrecorded:
  fr: "Constats non inscrits au suivi : {count}. Inscrivez-les pour que la prochaine visite en reparte."
  en: "Findings not in the record: {count}. Put them there for the next visit to start from."
close_visit: {fr: Tout inscrire au suivi, en: Put them all in the record}
visit_lead: {fr: Ces renseignements sont facultatifs. Ils figurent en tête du rapport., en: These details are optional. They head the report.}
to_calendar: {fr: Ajouter à mon agenda (ICS), en: Add to my calendar (ICS)}
nothing_due: {fr: Aucune échéance à venir n'est connue., en: No coming due date is known.}
other_visits: {fr: Autres visites, en: Other visits}
other_visits_lead:
  fr: "Pour finir un rapport les jours suivants, reprenez sa visite. Les réponses aux questions, elles, ne sont pas datées : ce sont toujours les dernières données."
  en: "To finish a report on a later day, take up its visit again. Answers to questions are not dated: they are always the latest given."
points_noted: {fr: "points notés : {count}", en: "points noted: {count}"}
resume_visit: {fr: Reprendre cette visite, en: Take up this visit}
other_day: {fr: Saisir une visite faite un autre jour, en: Enter a visit made on another day}
go_to_day: {fr: Passer à cette date, en: Go to that day}
future_visit: {fr: cette date n'est pas encore arrivée, en: that day has not come yet}
earlier_day: {fr: "Vous travaillez sur la visite du {date}.", en: "You are working on the visit of {date}."}
back_to_today: {fr: Revenir à aujourd'hui, en: Back to today}

# The site's own order
order_lead:
  fr: "Une ligne par prescription : ce que l'arrêté du site exige, et ce que vous avez constaté. Chacune est vérifiée comme une règle nationale."
  en: "One row a prescription: what the site's order requires, and what you observed. Each is checked like a national rule."
add_row: {fr: Saisir une prescription, en: Type a prescription}
edit_row: {fr: Modifier la prescription, en: Change the prescription}
edit: {fr: Modifier, en: Change}
more_columns: {fr: "Numéro, dates, lien avec une règle nationale", en: "Number, dates, link to a national rule"}
save_and_add: {fr: Enregistrer et en saisir une autre, en: Save and type another}
row_added: {fr: La prescription précédente est enregistrée., en: The previous prescription is saved.}
row_unnamed: {fr: Donnez au moins l'article ou la prescription., en: Give at least the article or the prescription.}
drop_order: {fr: Importer un tableau, en: Import a sheet}
drop_order_hint:
  fr: XLSX, ODS ou CSV, avec les colonnes Article, Prescription, Critère et Constat. Les lignes déjà présentes sont mises à jour.
  en: XLSX, ODS or CSV, with the columns Article, Prescription, Criterion and Observed. Rows already here are updated.
drop_order_text: {fr: Partir du texte de l'arrêté, en: Start from the order's text}
drop_order_text_hint:
  fr: PDF non scanné, Word, ODT ou texte. Chaque limite, périodicité ou échéance repérée devient une ligne à confirmer.
  en: A PDF that is not a scan, Word, ODT or text. Each limit, periodicity or deadline found becomes a row to confirm.
order_template: {fr: Télécharger un modèle de tableau, en: Download a template sheet}
order_file: {fr: arrete, en: order}
order_rows: {fr: "Prescriptions ({count})", en: "Prescriptions ({count})"}
proposals: {fr: lignes proposées, en: proposed rows}
proposals_left:
  fr: "Lignes proposées : {count}. Relisez chacune avec sa phrase : aucune n'est conforme avant d'être confirmée, et des prescriptions ont pu être manquées."
  en: "Proposed rows: {count}. Read each beside its sentence: none passes until it is confirmed, and some prescriptions may have been missed."
drop_proposals: {fr: Retirer celles qui restent, en: Remove those that are left}
confirm_row: {fr: Confirmer la ligne, en: Confirm the row}
no_proposal:
  fr: Ce texte ne donne aucune nouvelle limite, périodicité ou échéance. Saisissez ses prescriptions une à une.
  en: This text gives no new limit, periodicity or deadline. Type its prescriptions one by one.
order_absent:
  fr: "Le site cite le tableau « {file} », qui n'a pas été importé : ses prescriptions ne sont pas vérifiées."
  en: "The site names the sheet “{file}”, which was not imported: its prescriptions are not checked."
attach_order: {fr: Importer le tableau, en: Import the sheet}
forget_orders: {fr: S'en passer, en: Do without}
see_order: {fr: Voir l'arrêté, en: See the order}
unobserved: {fr: "Prescriptions de l'arrêté sans constat exploitable : {count}.", en: "Prescriptions of the order with no usable observation: {count}."}
order_beyond_points:
  fr: Avec les points que vous avez retenus, le rapport ne reprend pas forcément toutes ces lignes.
  en: With the points that you chose, the report may not take all these rows.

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
studies_beyond_points:
  fr: Avec les points que vous avez retenus, le rapport ne reprend pas forcément ces calculs, et le formulaire ne demande pas leurs données.
  en: With the points that you chose, the report may not hold these calculations, and the form does not ask for their inputs.
supply_inputs: {fr: "Compléter ou modifier les données, par « Revoir les réponses » de chaque élément", en: "Supply or change the inputs, under each item's “Review answers”"}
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
step_audit: {fr: 2. Audit et rapport, en: 2. Audit and report}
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
not_a_deadline:
  fr: "« {value} » n'est ni un jour ni un délai ; écrivez par exemple 31/03/2027, « 15 jours » ou « 3 mois »"
  en: "“{value}” is neither a day nor a delay; write for example 2027-03-31, “15 days” or “3 months”"
keep_archive: {fr: "Télécharger une copie du dossier, avec ses photos et documents", en: "Download a copy, with its photos and documents"}
is_a_report:
  fr: "« {file} » est un rapport, qui ne se rouvre pas. Déposez le fichier de site, son classeur ou le dossier complet (ZIP)."
  en: "“{file}” is a report, which cannot be opened again. Drop the site file, its workbook or the whole archive (ZIP)."
