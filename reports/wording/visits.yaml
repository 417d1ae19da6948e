follow_up_none: {fr: Sans suite, en: No follow-up}
follow_up_evidence: {fr: Demande de justificatif à l'exploitant, en: Request for evidence}
follow_up_corrective_action: {fr: Demande d'action corrective, en: Request for corrective action}
follow_up_formal_notice: {fr: Mise en demeure, en: Formal notice}
follow_up_other: {fr: Autre suite, en: Other follow-up}

# The workbook
sheet_visits: {fr: Visites, en: Visits}
sheet_findings: {fr: Suivi des constats, en: Follow-up}
column_date: {fr: Date de la visite, en: Date of the visit}
column_by: {fr: Réalisée par, en: Made by}
column_reference: {fr: Références, en: Reference}
column_establishment_code: {fr: Code AIOT, en: Establishment code}
column_context: {fr: Contexte de la visite, en: Context of the visit}
column_rule: {fr: Règle (comme dans le rapport), en: Rule (as in the report)}
column_subject: {fr: Repère, en: Item id}
column_title: {fr: Point contrôlé, en: Topic}
column_remark: {fr: Observation, en: Remark}
column_follow_up: {fr: Suite proposée, en: Follow-up}
column_deadline: {fr: Échéance, en: Deadline}
column_owner: {fr: Responsable, en: Owner}
column_reply: {fr: Réponse de l'exploitant, en: Operator's reply}
column_lifted: {fr: Levé, en: Lifted}
column_attachments: {fr: Pièces jointes (une par ligne), en: Attachments (one a line)}
column_outcome: {fr: Résultat ce jour-là, en: Outcome that day}
column_statement: {fr: Constat ce jour-là, en: Finding that day}
"yes": {fr: oui, en: "yes"}
"no": {fr: non, en: "no"}

# Faults
same_day: {fr: une visite porte déjà cette date ; regroupez leurs constats, en: a visit already has this date; put their findings together}
same_point: {fr: "« {name} » est déjà noté pour {subject} dans cette visite", en: "“{name}” is already noted for {subject} in this visit"}
no_point:
  fr: indiquez la règle (rule) ou, pour un point qu'aucune règle ne couvre, son intitulé (title)
  en: give the rule or, for a point that no rule covers, its title
not_open: {fr: "aucun point « {name} » n'est ouvert pour {subject}", en: "no point “{name}” is open for {subject}"}
deadline_past: {fr: l'échéance est antérieure à la visite, en: the deadline is before the visit}
stray_cell:
  fr: cette colonne ne serait pas conservée ; écrivez ce texte dans une colonne du tableau, ou sur une feuille à part
  en: this column would not be kept; write this text in a column of the table, or on a sheet of its own
too_many_files: {fr: "un constat admet {limit} pièces jointes au plus", en: "a finding takes at most {limit} attachments"}
bad_type: {fr: "« {name} » n'est ni une photo JPEG, PNG ou WebP, ni un document PDF", en: "“{name}” is neither a JPEG, PNG or WebP photo nor a PDF document"}
bad_path: {fr: "« {name} » doit se trouver dans le dossier du fichier de site, ou en dessous", en: "“{name}” must be in or below the site file's folder"}
no_file: {fr: "pièce jointe introuvable : {name}", en: "attachment not found: {name}"}
too_large: {fr: "« {name} » dépasse {limit} Mo", en: "“{name}” is over {limit} MB"}
too_many_pixels: {fr: "« {name} » dépasse {limit} millions de pixels", en: "“{name}” has over {limit} million pixels"}
other_file: {fr: un autre fichier porte déjà ce nom ; choisissez un autre dossier, en: a different file already has this name; choose another folder}
bad_archive:
  fr: cette archive est endommagée, ou ne contient pas un fichier de site et un seul à sa racine
  en: this archive is damaged, or does not hold exactly one site file at its root
archive_too_large: {fr: "le contenu de l'archive dépasse {limit} Mo ou {files} fichiers", en: "the archive's content is over {limit} MB or {files} files"}

# Earlier findings
earlier: {fr: Suites des visites précédentes, en: Findings of earlier visits}
state_overdue: {fr: Échéance dépassée, en: Overdue}
state_open: {fr: Toujours ouvert, en: Still open}
state_lifted: {fr: Levé, en: Lifted}
state: {fr: État, en: State}
raised: {fr: Relevé le, en: Raised on}
today: {fr: Situation à ce jour, en: As it stands}
raised_on: {fr: "relevé le {date}", en: "raised on {date}"}
due_on: {fr: "échéance le {date}", en: "due on {date}"}
lifted_on: {fr: "Levé lors de la visite du {date}.", en: "Lifted at the visit of {date}."}
lifted_by_facts: {fr: Les données montrent que l'exigence est désormais respectée., en: The facts show that the requirement is now met.}
lifted_but_fails: {fr: "Noté comme levé, mais les données montrent toujours l'écart.", en: "Noted as lifted, but the facts still show the fault."}
now_fail: {fr: L'écart persiste., en: The fault remains.}
now_unknown: {fr: Des données manquent pour conclure., en: Facts are missing to conclude.}
now_review: {fr: Le point reste à examiner., en: The point is still to be reviewed.}
now_waived: {fr: L'écart est couvert par une dérogation., en: The fault is covered by a waiver.}
now_pass: {fr: "Respecté d'après les données ; reste à lever.", en: "Met according to the facts; yet to be lifted."}
now_not_applicable: {fr: "Sans objet d'après les données ; reste à lever.", en: "Not applicable according to the facts; yet to be lifted."}
now_unchecked: {fr: Aucune règle de cette vérification ne porte sur ce point., en: No rule of this check bears on this point.}
unlifted:
  fr: "Le point « {title} » ({item}), relevé le {date}, n'est pas levé."
  en: "The point “{title}” ({item}), raised on {date}, has not been lifted."
due_follow_up: {fr: "{follow_up} : {title}", en: "{follow_up}: {title}"}
due_point: {fr: Suite à donner, en: Follow-up due}
visit_of: {fr: "Visite du {date}", en: "Visit of {date}"}
attachments: {fr: Pièces jointes, en: Attachments}

# The report of a visit
context: {fr: Contexte, en: Context}
operator: {fr: Exploitant, en: Operator}
address: {fr: Adresse, en: Address}
overview: {fr: Bilan synthétique des fiches de constats, en: Summary of the findings}
sheets: {fr: Fiches de constats, en: Findings}
noted: {fr: Autres points notés en visite, en: Other points noted at visits}
no_sheet: {fr: Aucune non-conformité n'est établie sur les points contrôlés., en: No non-conformity is established on the points checked.}
with_follow_up: {fr: Avec suites, en: With follow-up}
seen: {fr: Écart relevé en visite, en: Fault seen at the visit}
already_checked: {fr: Point de contrôle déjà contrôlé, en: Checked before}
field_reference: {fr: Référence réglementaire, en: Legal reference}
field_topics: {fr: Thème(s), en: Topics}
field_findings: {fr: Constats, en: Findings}
field_request: {fr: Demande à formuler à l'exploitant, en: Request to the operator}
field_kind: {fr: Type de suites proposées, en: Kind of follow-up}
field_proposal: {fr: Proposition de suites, en: Follow-up proposed}
field_delay: {fr: Proposition de délais, en: Deadline proposed}
unsettled: {fr: Ce qui reste à établir, en: What is left open}
missing_line: {fr: "Données à fournir ou à préciser ({count}) : {names}.", en: "Facts to supply or make exact ({count}): {names}."}
undecided_line: {fr: "Exigences non tranchées : {names}.", en: "Requirements not settled: {names}."}
one_sheet_a_cause:
  fr: Les non-conformités qui ont une même cause sont réunies sur une seule fiche.
  en: Non-conformities that have one cause share one sheet.
review_line: {fr: "Points à examiner ({count}) : {names}.", en: "Points to review ({count}): {names}."}
advice_line: {fr: "Conseils, sans obligation ({count}) : {names}.", en: "Advice, not binding ({count}): {names}."}
more_in_annexes: {fr: "Le rapport complet en donne {count} de plus.", en: "The full report gives {count} more."}
limits: {fr: Portée et limites, en: Scope and limits}
made_from:
  fr: "Établi par Rondier {version} d'après le fichier {file} (empreinte SHA-256 {digest}…)."
  en: "Made by Rondier {version} from the file {file} (SHA-256 {digest}…)."
annexes_on_request:
  fr: Les annexes (données manquantes, calculs, exigences respectées) sont dans le rapport complet (option --full) et dans le rapport HTML.
  en: The annexes (missing facts, calculations, requirements met) are in the full report (option --full) and in the HTML report.
annex: {fr: "Annexe : {title}", en: "Annex: {title}"}
signatures: {fr: Signature et réponse, en: Signature and reply}
author: {fr: Auteur du rapport, en: Author of the report}
date_and_signature: {fr: Date et signature, en: Date and signature}
points_followed: {fr: points notés en visite, en: points noted at visits}
met: {fr: La prescription est respectée., en: The requirement is met.}
