app: {fr: Vérifie une installation industrielle au regard des textes de sécurité français et suisses., en: Checks an industrial installation against French and Swiss safety texts.}
check: {fr: Vérifier un site., en: Check a site.}
barriers: {fr: Auditer une liste de barrières., en: Audit a barrier list.}
convert: {fr: "Convertir un site entre YAML, JSON et classeur.", en: "Convert a site between YAML, JSON and a workbook."}
calc: {fr: "Calculer un modèle ; sans argument, les lister.", en: "Run one model; with no arguments, list them."}
tree: {fr: Calculer un arbre des causes ou des événements., en: Evaluate a fault tree or an event tree.}
diff: {fr: Comparer deux rapports JSON., en: Compare two JSON reports.}
init: {fr: "Créer un fichier à remplir : site, liste de barrières, arrêté ou recueil.", en: "Write a file to fill in: a site, a barrier list, an order or a pack."}
schema: {fr: Écrire le schéma JSON du fichier de site., en: Write the JSON Schema of the site file.}
rules: {fr: "Lister, contrôler et tester les règles.", en: "List, lint and test the rules."}
list: {fr: Lister les règles., en: List the rules.}
lint: {fr: Contrôler la forme des recueils de règles., en: Check the form of rule packs.}
test: {fr: Exécuter les exemples des règles., en: Run the rules' examples.}
version: {fr: Afficher la version., en: Show the version.}
lang: {fr: "Langue ; par défaut celle du système, sinon le français.", en: "Language; by default the locale's, else French."}
format: {fr: "Format du résultat, tel que text ou json.", en: "Format of the result, such as text or json."}
output: {fr: Fichier à écrire ; son extension choisit le format., en: File to write; its extension picks the format.}
as_of: {fr: Jour de la vérification (AAAA-MM-JJ) ; par défaut aujourd'hui., en: Day of the check (YYYY-MM-DD); today by default.}
rules_folder: {fr: Dossier de vos propres recueils de règles., en: Folder of your own rule packs.}
site_path: {fr: "Fichier du site (YAML, JSON, classeur), ou plusieurs, ou un dossier.", en: "The site file (YAML, JSON, workbook), or several, or a folder."}
pack: {fr: N'appliquer que ce recueil ; peut se répéter., en: Apply this pack only; may be repeated.}
packs: {fr: "Recueils ; par défaut tous, ou les vôtres avec --rules.", en: "Packs; all by default, or your own with --rules."}
model: {fr: Par exemple bleve-ch., en: For example bleve-ch.}
inputs: {fr: Par exemple content=20t surface=97m2., en: For example content=20t surface=97m2.}
starter: {fr: "Par exemple chaufferie, station-service ou arrêté.", en: "For example boiler-house, filling-station or order."}
force: {fr: "Remplacer le fichier, même s'il contient votre travail.", en: "Replace the file, even if it holds your work."}
full: {fr: "Tout afficher dans le terminal ; joindre les annexes au PDF ou au rapport Word.", en: "Print everything in the terminal; add the annexes to a PDF or a Word report."}
clause: {fr: "Ne contrôler que ce point des textes, par exemple 2.13 ; peut se répéter.", en: "Check only this clause of the texts, such as 2.13; may be repeated."}
usual_points: {fr: Ne contrôler que les points habituels d'une inspection., en: Check only the points that inspectors usually check.}
major_points: {fr: Ne contrôler que les points majeurs., en: Check only the major points.}
accept_remarks: {fr: "Accepter les remarques écrites à côté des valeurs, après les avoir lues.", en: "Accept the remarks written beside values, once you have read them."}
empty_clause: {fr: "indiquez le point à contrôler, par exemple 2.13", en: "name the clause to check, such as 2.13"}
other_day:
  fr: "La dernière visite notée est du {date}. Pour son rapport, avec ses observations et ses photos, ajoutez --as-of {day}."
  en: "The last visit on record is of {date}. For its report, with its remarks and photos, add --as-of {day}."
not_ours:
  fr: ce fichier n'est pas un rapport de Rondier, ou il a été modifié depuis ; choisissez un autre nom ou ajoutez --force
  en: this file is not a report of Rondier's, or has been edited since; choose another name or add --force
other_plan:
  fr: ce plan d'action est celui de « {site} » ; choisissez un autre nom, ou ajoutez --force pour perdre ce qui y a été saisi
  en: this is the action plan of “{site}”; choose another name, or add --force to lose what was typed in it
carried:
  fr: Vos saisies sont reprises dans le nouveau plan. L'ancien est conservé sous le nom {file}.
  en: What you typed is carried over to the new plan. The former one is kept as {file}.
exists: {fr: le fichier existe déjà ; choisissez un autre nom ou ajoutez --force, en: the file already exists; choose another name or add --force}
written: {fr: "{file} est écrit. Adaptez-le, puis lancez : rondier check {file}", en: "{file} is written. Adapt it, then run: rondier check {file}"}
output_is_input: {fr: le résultat écraserait le fichier lu ; choisissez un autre nom, en: the result would overwrite the input; choose another name}
given_twice: {fr: "« {name} » est donné deux fois", en: "“{name}” is given twice"}
not_a_pair: {fr: "« {word} » : écrivez nom=valeur", en: "“{word}”: write name=value"}
linted: {fr: "Recueils contrôlés : {packs}. Défauts : {faults}.", en: "Packs linted: {packs}. Faults: {faults}."}
tested: {fr: "Exemples exécutés : {examples}. Écarts : {faults}.", en: "Examples run: {examples}. Mismatches: {faults}."}
internal:
  fr: Erreur interne de Rondier, aucun verdict n'est rendu ({detail}). RONDIER_DEBUG=1 en affiche le détail.
  en: Internal error in Rondier, no verdict is given ({detail}). RONDIER_DEBUG=1 shows the details.
engine: {fr: Moteur qui évalue les conditions., en: Engine that decides the conditions.}
jobs: {fr: "Nombre de processus pour un dossier ; par défaut, un par cœur.", en: "Processes for a folder; one a core by default."}
durable_python:
  fr: --engine durable demande Python 3.11 (ici {version}), car durable-rules plante sous 3.12 et ne se charge pas sous 3.13.
  en: --engine durable needs Python 3.11 (this is {version}), as durable-rules crashes on 3.12 and does not load on 3.13.
durable_missing:
  fr: durable-rules n'est pas installé. Avec Python 3.11 et un compilateur C, lancez dans le dossier de Rondier pip install ".[durable]"
  en: durable-rules is not installed. With Python 3.11 and a C compiler, run in Rondier's folder pip install ".[durable]"
durable_too_wide:
  fr: une condition lit plus de {limit} valeurs, ce que durable-rules n'admet pas ; utilisez --engine native
  en: a condition reads more than {limit} values, which durable-rules cannot take; use --engine native
