# Reading
not_a_site:
  fr: ce n'est pas un classeur de site ; créez-en un avec rondier init, ou lancez rondier barriers s'il s'agit d'une liste de barrières ; le tableau d'un arrêté se joint à un site par --order
  en: this is not a site workbook; make one with rondier init, or run rondier barriers if it is a barrier list; an order's sheet goes with a site, through --order
no_site_sheet:
  fr: la feuille « Site » manque ; recopiez-la d'un classeur vierge, fait avec rondier init
  en: the “Site” sheet is missing; copy it from a blank workbook, made with rondier init
no_format_row:
  fr: les lignes masquées du haut de cette feuille ont été supprimées ; recopiez la feuille d'un classeur vierge, fait avec rondier init
  en: the hidden rows at the top of this sheet were deleted; copy the sheet from a blank workbook, made with rondier init
moved:
  fr: des colonnes ont été supprimées ou insérées avant les réponses ; rétablissez-les, car la colonne A, masquée, nomme chaque question
  en: columns were deleted or inserted before the answers; restore them, as the hidden column A names each question
reservations:
  fr: "Réserves reprises d'un fichier antérieur : {text} Une fois qu'elles sont levées, effacer les « Réserves de lecture » du site (reservations)."
  en: "Reservations carried over from an earlier file: {text} Once they are cleared, delete the site's “Reading reservations” (reservations)."
declared_first:
  fr: Il suit le régime de la déclaration. Pour un autre régime, remplissez le haut de chaque feuille et ouvrez-le dans le formulaire, ou passez-le à rondier convert, qui ajoutent les questions voulues.
  en: It follows the declaration regime. For another regime, fill in the top of each sheet and open it in the form, or give it to rondier convert, which add the questions needed.
no_question:
  fr: cette valeur ne répond à aucune question, sa ligne n'en portant pas le nom (colonne A, masquée)
  en: this value answers no question, as its row names none (in column A, which is hidden)
unknown_kind: {fr: "type d'élément inconnu « {name} »{hint}", en: "unknown kind of item “{name}”{hint}"}
one_site: {fr: le site n'a qu'une colonne de réponses, en: the site has only one column of answers}
each_choice_needed: {fr: "chaque choix demande un simple oui ou non ; une case vide ne vaut pas non", en: "each choice needs a plain yes or no; a blank is not a no"}
answered_twice:
  fr: la question a une réponse sur sa ligne et d'autres sur celles de ses choix ; effacez l'une ou les autres
  en: the question has an answer on its row and others on those of its choices; delete one or the others
struck: {fr: la valeur est barrée ; effacez-la ou rétablissez-la, en: the value is struck through; delete it or restore it}
note: {fr: "Note non prise en compte ({place}) : « {note} ».", en: "Note not taken into account ({place}): “{note}”."}
outage_note:
  fr: "Une note signale peut-être un équipement indisponible ({place}) : « {note} ». Reportez ce qu'elle change dans les réponses, puis effacez-la."
  en: "A note may tell of equipment that is out of service ({place}): “{note}”. Put what it changes into the answers, then delete it."

# Writing
too_long:
  fr: le texte « {start}… » dépasse les {limit} caractères d'une cellule
  en: the text “{start}…” is longer than the {limit} characters of a cell
instructions:
  fr: |
    Répondez dans les cases jaunes de chaque feuille. Laissez vide ce que vous ne savez pas : rien n'est supposé.
    Chaque équipement occupe une colonne. Pour en ajouter un, remplissez la suivante en commençant par son repère. Videz la colonne d'un équipement que vous n'avez pas.
    Un nombre seul est lu dans l'unité indiquée à sa gauche. Pour une autre unité, écrivez-la : 500 L. Une fourchette convient aussi : 10 à 15.
    Une feuille à l'onglet gris ne se remplit que si le site a cet équipement. Ce que vous écrivez sous « Remarques » est repris dans le rapport.
    Enregistrez, puis déposez le classeur dans le formulaire, ou lancez : rondier check suivi du nom du fichier.
  en: |
    Answer in the yellow cells of each sheet. Leave blank what you do not know: nothing is assumed.
    Each item takes one column. To add one, fill in the next, starting with its tag. Empty the column of an item that you do not have.
    A lone number is read in the unit shown to its left. For another unit, write it: 500 L. A range will do too: 10 to 15.
    Fill in a sheet with a grey tab only if the site has that equipment. What you write under “Remarks” is listed in the report.
    Save, then drop the workbook in the form, or run: rondier check followed by the file's name.
example: {fr: "Écrire un exemple fictif déjà rempli, au lieu d'un fichier vierge.", en: Write a fictitious example with its answers instead of a blank file.}
blank_instructions:
  fr: |
    Écrivez chaque réponse après les deux-points et une espace. Laissez vide ce que vous ne savez pas : rien n'est supposé.
    Une grandeur s'écrit avec son unité (500 L), ou en fourchette (10 à 15 m) ; une date peut être un mois ou une année.
    Pour un deuxième équipement, copiez son bloc et changez son « id ». Supprimez le bloc d'un équipement que vous n'avez pas.
  en: |
    Write each answer after the colon and a space. Leave blank what you do not know: nothing is assumed.
    Write a quantity with its unit (500 L), or as a range (10 to 15 m); a date may be a month or a year.
    For a second item, copy its block and change its “id”. Delete the block of an item that you do not have.
blank_unit: {fr: "[avec l'unité : {unit}]", en: "[with its unit: {unit}]"}
id: {fr: Repère, en: Tag}
id_help: {fr: "Un nom court, unique dans le classeur. Une colonne par élément.", en: "A short name, unique in the workbook. One column an item."}
in: {fr: "Dans quel ensemble se trouve cet élément ?", en: "What is this item part of?"}
in_help: {fr: "Repère d'un élément de type : {kinds}.", en: "The tag of an item of kind: {kinds}."}
several: {fr: "Séparez les valeurs par « ; », ou écrivez « aucun ».", en: "Separate values with “;”, or write “none”."}
never: {fr: "Un jour, un mois ou une année, ou « jamais ».", en: "A day, a month or a year, or “never”."}
rough_date: {fr: "À défaut du jour : le mois ou l'année.", en: "Failing the day: the month or the year."}
gauge: {fr: Pression relative., en: Gauge pressure.}
absolute: {fr: Pression absolue., en: Absolute pressure.}
reference: {fr: Donnez son repère., en: Give its tag.}
group_scope: {fr: "D'abord : ce qui décide du régime et des dates", en: "First: what decides the regime and the dates"}
group_needed: {fr: Ce que demandent les règles, en: What the rules ask}
group_other: {fr: "Facultatif : autres cas, calculs", en: "Optional: other cases, calculations"}
other_topic: {fr: Autres questions, en: Other questions}
remarks: {fr: Remarques, en: Remarks}
each_choice: {fr: Répondez oui ou non à chacune des lignes suivantes., en: Answer yes or no on each of the rows below.}
limited:
  fr: "Ce classeur ne demande que ce qu'il faut pour : {points}. Faites le même choix dans le formulaire, ou ajoutez {options} à la commande."
  en: "This workbook asks only what is needed for: {points}. Make the same choice in the form, or add {options} to the command."
attestations: {fr: Attestations, en: Attestations}
waivers: {fr: Dérogations, en: Waivers}
record_rule: {fr: "Règle, telle que le rapport la nomme (recueil/règle)", en: "Rule, as the report names it (pack/rule)"}
record_subject: {fr: Repère de l'élément concerné, en: Tag of the item concerned}
record_reference: {fr: Référence de l'acte qui accorde la dérogation, en: Reference of the decision that grants the waiver}
record_reason: {fr: Motif, en: Reason}
record_until: {fr: Dernier jour de validité, en: Last day of validity}
record_granted: {fr: Date de l'acte (facultatif), en: Date of the decision (optional)}
record_by: {fr: Auteur de l'attestation, en: Who attests}
record_date: {fr: Date de l'attestation, en: Date of the attestation}
record_evidence: {fr: Preuve examinée, en: Evidence examined}
record_met: {fr: "L'exigence est-elle respectée ? (oui si la case est vide)", en: "Is the requirement met? (yes if blank)"}

# Commands
with: {fr: "Ajouter au classeur une feuille pour ce type d'élément ; peut se répéter.", en: Add a sheet for this kind of item to the workbook; may be repeated.}
clause: {fr: "Ne poser que les questions de ce point des textes, par exemple 2.13 ; peut se répéter.", en: "Ask only the questions of this clause, such as 2.13; may be repeated."}
usual_points: {fr: Ne poser que les questions des points habituels d'une inspection., en: Ask only the questions of the points that inspectors usually check.}
major_points: {fr: Ne poser que les questions des points majeurs., en: Ask only the questions of the major points.}
convert_target: {fr: "Fichier à écrire : .yaml, .json ou .xlsx.", en: "File to write: .yaml, .json or .xlsx."}
converted: {fr: "{file} est écrit.", en: "{file} is written."}
