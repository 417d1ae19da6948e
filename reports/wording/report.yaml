title: {fr: "{site} : vérification au {date}", en: "{site}: check as of {date}"}
regime: {fr: "Classement {rubric} ({subject}) : {regime}", en: "Classification {rubric} ({subject}): {regime}"}
regime_line: {fr: "Classement {regime}", en: "Classification {regime}"}
status_0: {fr: Conforme aux exigences vérifiées, en: Compliant with the requirements checked}
status_1: {fr: Non conforme, en: Not compliant}
status_3: {fr: Conformité non établie, en: Compliance not established}
status_partial: {fr: Aucun écart sur les points contrôlés (vérification partielle), en: No fault on the points checked (partial check)}
status_voluntary: {fr: Écart à une norme ou à un guide, en: Departure from a standard or a guide}
partially: {fr: "{verdict} (vérification partielle)", en: "{verdict} (partial check)"}
body_law: {fr: "Réglementation : {verdict}.", en: "Law: {verdict}."}
body_voluntary:
  fr: "Normes et guides, qui n'obligent que si un texte, une autorisation ou un contrat les impose : {verdict}."
  en: "Standards and guides, which bind only where a text, a permit or a contract imposes them: {verdict}."
body_private: {fr: "Autres règles, internes ou propres à Rondier : {verdict}.", en: "Other rules, in-house or Rondier's own: {verdict}."}
body_verdict_0: {fr: les exigences vérifiées sont respectées, en: the requirements checked are met}
body_verdict_1: {fr: non conforme, en: not compliant}
body_verdict_3: {fr: conformité non établie, en: compliance not established}
body_verdict_departs: {fr: des exigences ne sont pas respectées, en: some requirements are not met}
body_verdict_partial: {fr: aucun écart sur les points contrôlés, en: no fault on the points checked}
body_verdict_none: {fr: aucune exigence n'a été vérifiée, en: no requirement was checked}
departure_major: {fr: Écart majeur à une norme ou un guide, en: Major departure from a standard or guide}
departure_normal: {fr: Écart à une norme ou un guide, en: Departure from a standard or guide}
inferred: {fr: Ce qui a été déduit, en: What was inferred}
quoted: {fr: "Exigences lues dans une citation, non dans le texte", en: "Requirements read in a quotation, not in the text"}
follow_up: {fr: Suite et délai, en: Follow-up and deadline}
more_with_full: {fr: "… et {count} de plus (--full).", en: "… and {count} more (--full)."}
rest_on_request:
  fr: "--full affiche tout : détails, calculs, avis ({notices}), sujets non vérifiés ({gaps}). Rapport Word : -o rapport.docx"
  en: "--full prints everything: details, calculations, notices ({notices}), what was not checked ({gaps}). For Word: -o report.docx"
outcome_fail: {fr: Non conforme, en: Not met}
outcome_unknown: {fr: Indéterminé, en: Unknown}
outcome_review: {fr: À examiner, en: To review}
outcome_waived: {fr: Dérogation, en: Waived}
outcome_pass: {fr: Conforme, en: Met}
outcome_not_applicable: {fr: Sans objet, en: Not applicable}
count_fail: {fr: "non conformes : {count}", en: "not met: {count}"}
count_unknown: {fr: "indéterminés : {count}", en: "unknown: {count}"}
count_review: {fr: "à examiner : {count}", en: "to review: {count}"}
count_waived: {fr: "sous dérogation : {count}", en: "waived: {count}"}
count_pass: {fr: "conformes : {count}", en: "met: {count}"}
count_not_applicable: {fr: "sans objet : {count}", en: "not applicable: {count}"}
major: {fr: majeure, en: major}
normal: {fr: ordinaire, en: normal}
advice: {fr: conseil, en: advice}
advised: {fr: Conseils, en: Advice}
failures: {fr: Non-conformités, en: Non-conformities}
missing: {fr: Données manquantes, en: Missing facts}
reviews: {fr: Points à examiner, en: Points to review}
waived: {fr: Dérogations, en: Waivers}
attested: {fr: Conformes sur attestation, en: Met by attestation}
notices: {fr: À savoir, en: Notices}
not_checked: {fr: Ce qui n'a pas été vérifié, en: What was not checked}
set_aside: {fr: Recueils non appliqués, en: Packs not applied}
versions: {fr: Version des textes, en: Version of the texts}
disclaimer:
  fr: Règles transcrites par un modèle de langage ; aucune autorité ne les a approuvées. Seuls les textes officiels font foi.
  en: Rules transcribed by a language model; no authority has approved them. Only the official texts are authoritative.
disclaimer_mixed:
  fr: Les règles livrées avec Rondier ont été transcrites par un modèle de langage, et aucune autorité ne les a approuvées ; les autres ont été fournies par l'utilisateur. Seuls les textes officiels font foi.
  en: The rules that come with Rondier were transcribed by a language model, and no authority has approved them; the others were supplied by the user. Only the official texts are authoritative.
disclaimer_own:
  fr: Règles fournies par l'utilisateur. Seuls les textes officiels font foi.
  en: Rules supplied by the user. Only the official texts are authoritative.
requirement: {fr: Exigence, en: Requirement}
statement: {fr: Constat, en: Finding}
remedy: {fr: Action, en: Action}
assumptions: {fr: Hypothèses, en: Assumptions}
reference: {fr: Référence, en: Reference}
inputs: {fr: Données, en: Inputs}
results: {fr: Résultats, en: Results}
warnings: {fr: Avertissements, en: Warnings}
not_reached: {fr: non atteint, en: not reached}
model_source: {fr: "Source : {text}.", en: "Source: {text}."}
basis_checked: {fr: Le modèle reproduit un résultat publié ou un logiciel indépendant., en: The model reproduces a published result or an independent program.}
basis_reported: {fr: "Le modèle est repris d'un tiers, sans exemple pour le contrôler.", en: "The model is taken from a third party, with no example to test against."}
basis_unverified: {fr: "La source du modèle n'a pas pu être vérifiée : il ne fonde aucun verdict.", en: "The model's source could not be verified: no verdict rests on it."}
applies: {fr: Champ d'application, en: When it applies}
subject: {fr: "Objet : {kind}. Gravité : {severity}.", en: "Subject: {kind}. Severity: {severity}."}
check_point: {fr: Point officiel du contrôle périodique., en: An official check point of the periodic inspection.}
binds_from: {fr: "Dates d'application : {dates}", en: "Binds from: {dates}"}
read_first_hand: {fr: "Nous avons lu le texte lui-même. Version : {version}", en: "We read the text itself. Version: {version}"}
read_second_hand: {fr: "Nous avons lu un rapport qui décrit ce texte, non le texte lui-même.", en: "We read a report about this text, not the text itself."}
limits: {fr: Limites, en: Limits}
facts_read: {fr: Données lues, en: Facts read}
judgement: {fr: À apprécier par une personne, en: For a person to judge}
verify: {fr: Vérifier sur place, en: How to verify on site}
formula: {fr: Formule, en: Formula}
examples: {fr: Exemples, en: Examples}
outcome: {fr: Résultat, en: Outcome}

# Page one
heading: {fr: Rapport de vérification de conformité, en: Compliance check report}
as_of: {fr: "Situation au {date}", en: "As of {date}"}
contents: {fr: Sommaire, en: Contents}
basis:
  fr: Les constats reposent sur les données fournies et sur les seules exigences listées dans ce rapport.
  en: The findings rest on the facts supplied, and only on the requirements listed in this report.
more_may_fail:
  fr: "Des exigences restent à trancher : d'autres non-conformités sont possibles."
  en: "Some requirements are still unsettled: there may be other non-conformities."
none_found_yet:
  fr: Aucune non-conformité n'est établie, mais des exigences restent à trancher.
  en: No non-conformity is established, but some requirements are still unsettled.
partly_unchecked: {fr: "La vérification est incomplète : certains points empêchent de conclure.", en: "The check is incomplete: some points prevent a conclusion."}
with_waivers: {fr: "Écarts couverts par une dérogation : {count}.", en: "Failures covered by a waiver: {count}."}
total_major: {fr: Non-conformités majeures, en: Major non-conformities}
total_other: {fr: Autres non-conformités, en: Other non-conformities}
total_unknown: {fr: Exigences indéterminées, en: Requirements unknown}
total_review: {fr: Points à examiner, en: Points to review}
total_waived: {fr: Écarts sous dérogation, en: Failures waived}
total_pass: {fr: Exigences respectées, en: Requirements met}
regime_title: {fr: Classement et régime, en: Classification and regime}
classified: {fr: "{rubric} : {regime} — {items}", en: "{rubric}: {regime} — {items}"}
regime_A: {fr: autorisation (A), en: authorisation (A)}
regime_E: {fr: enregistrement (E), en: registration (E)}
regime_DC: {fr: déclaration avec contrôle périodique (DC), en: declaration with periodic inspection (DC)}
regime_D: {fr: déclaration (D), en: declaration (D)}
regime_NC: {fr: non classé, en: not classified}
applied: {fr: Règles appliquées, en: Rules applied}
with_attestations: {fr: "Exigences respectées sur attestation : {count}.", en: "Requirements met by attestation: {count}."}
no_regime: {fr: Cette vérification n'établit aucun classement., en: This check establishes no classification.}
first: {fr: À faire en premier, en: What to do first}
step_major: {fr: "{numbers}, majeure · {title} ({items}). {action}", en: "{numbers}, major · {title} ({items}). {action}"}
step_fail: {fr: "{numbers} · {title} ({items}). {action}", en: "{numbers} · {title} ({items}). {action}"}
step_others: {fr: "{numbers} · Lever ensuite les non-conformités restantes.", en: "{numbers} · Then correct the remaining non-conformities."}
step_unchecked:
  fr: "Traiter les autres points qui empêchent de conclure ({count}) : voir « Ce qui n'a pas été vérifié »."
  en: "Deal with the other points that prevent a conclusion ({count}): see “What was not checked”."
step_regime: {fr: "Renseigner « {fact} » ({items}), dont dépend le classement.", en: "Supply “{fact}” ({items}), on which the classification depends."}
step_fact: {fr: "Renseigner « {fact} » ({items}). En attente : {at_stake}.", en: "Supply “{fact}” ({items}). Waiting for it: {at_stake}."}
step_missing: {fr: "Compléter les autres données manquantes : {counts}.", en: "Supply the other missing facts: {counts}."}
count_for: {fr: "{count} pour {item}", en: "{count} for {item}"}
step_review: {fr: "Faire trancher les points à examiner : {titles}.", en: "Have the points to review settled: {titles}."}
step_due: {fr: "Tenir la prochaine échéance, le {date} : {what} — {item}.", en: "Meet the next due date, {date}: {what} — {item}."}
step_advice: {fr: "{numbers} · Étudier les conseils, qui ne sont pas des obligations.", en: "{numbers} · Consider the advice, which is not binding."}
step_none:
  fr: Aucune action n'est demandée. Lire « Ce qui n'a pas été vérifié » avant de classer ce rapport.
  en: No action is requested. Read “What was not checked” before filing this report.
and_others: {fr: "{names} et {count} autres", en: "{names} and {count} others"}
sheet: {fr: "Fiche {number}", en: "Sheet {number}"}
two_sheets: {fr: "Fiches {first} et {last}", en: "Sheets {first} and {last}"}
sheets: {fr: "Fiches {first} à {last}", en: "Sheets {first} to {last}"}
see_sheets: {fr: Voir les fiches., en: See the sheets.}
filter: {fr: Afficher, en: Show}
filter_all: {fr: Tout, en: All}
filter_fail: {fr: Non conformes, en: Not met}
filter_unknown: {fr: Indéterminés, en: Unknown}
filter_review: {fr: À examiner, en: To review}
filter_waived: {fr: Dérogations, en: Waived}
filter_advice: {fr: Conseils, en: Advice}
filter_pass: {fr: Conformes, en: Met}
filter_not_applicable: {fr: Sans objet, en: Not applicable}

# Sheets
fail_major: {fr: Non-conformité majeure, en: Major non-conformity}
fail_normal: {fr: Non-conformité, en: Non-conformity}
fail_advice: {fr: Conseil non suivi, en: Advice not followed}
requirement_checked: {fr: Prescription contrôlée, en: Requirement checked}
action_requested: {fr: Action demandée, en: Action requested}
action_fail: {fr: Se mettre en conformité avec la prescription et en fournir le justificatif., en: Meet the requirement and supply the evidence.}
action_unknown: {fr: Fournir les données manquantes., en: Supply the missing facts.}
action_review:
  fr: Faire trancher ce point par une personne compétente et consigner son attestation (auteur, date, justificatif).
  en: Have a competent person settle this point and record their attestation (who, when, evidence).
action_waived: {fr: "Au plus tard le {date}, sauf renouvellement de la dérogation : {remedy}", en: "By {date}, unless the waiver is renewed: {remedy}"}
action_waived_for_good: {fr: Aucune tant que la dérogation s'applique., en: None while the waiver applies.}
rule_id: {fr: "{force}. Code dans Rondier : {id}.", en: "{force}. Name in Rondier: {id}."}
force_only: {fr: "{force}.", en: "{force}."}
number: {fr: Fiche, en: Sheet}
good_practice: {fr: Bonne pratique, en: Good practice}
action_advised: {fr: Action conseillée, en: Action advised}
item: {fr: Objet, en: Item}
items: {fr: Objets, en: Items}
items_in_table: {fr: "{count} objets sont concernés : voir le tableau ci-dessous.", en: "{count} items are concerned: see the table below."}
see_table: {fr: Voir le tableau ci-dessous., en: See the table below.}
review_intro:
  fr: Ces points ne sont ni conformes ni non conformes. Le texte les laisse à l'appréciation d'une personne, ou notre calcul ne suffit pas à les trancher.
  en: These points are neither met nor failed. The text leaves them to a person's judgement, or our calculation cannot settle them.
advice_intro:
  fr: Ces bonnes pratiques ne sont pas des obligations et ne changent pas le verdict.
  en: This good practice is not binding and does not change the verdict.

# Tables
missing_intro:
  fr: Faute de ces données, des exigences restent indéterminées ; elles ne sont pas réputées respectées. Les données les plus déterminantes viennent en premier. Le champ est le nom de la donnée dans le fichier ou le classeur.
  en: Without these facts some requirements remain unknown; they are not deemed met. The most decisive facts come first. The field is the fact's name in the file or the workbook.
fact: {fr: Donnée à fournir, en: Fact to supply}
field: {fr: Champ, en: Field}
at_stake: {fr: Exigences en attente, en: Requirements waiting}
several: {fr: "{count} exigences", en: "{count} requirements"}
several_major: {fr: "{count} exigences (majeures : {major})", en: "{count} requirements (major: {major})"}
undecided: {fr: Exigences restées indéterminées, en: Requirements left unknown}
undecided_advice: {fr: Conseils non vérifiés faute de données, en: Advice not checked for want of facts}
due_dates: {fr: Échéances à venir, en: Upcoming due dates}
due: {fr: Échéance, en: Due date}
what_is_due: {fr: À prévoir, en: What is due}
due_binding: {fr: "Entrée en application, au plus tôt (être en règle la veille) : {title}", en: "Starts to bind, at the earliest (comply by the day before): {title}"}
due_waiver: {fr: "Fin de la dérogation {reference} ({title})", en: "End of waiver {reference} ({title})"}
due_attestation: {fr: "Fin de l'attestation de {by} ({title})", en: "End of the attestation by {by} ({title})"}
exempt: {fr: Exigences sans objet, en: Requirements not applicable}
clause: {fr: Passage, en: Clause}
reason: {fr: Motif, en: Reason}
requirements: {fr: Exigences, en: Requirements}
values_elsewhere:
  fr: Vu leur nombre, les constats sont regroupés. Les formats XLSX, CSV et JSON donnent le détail de chacun.
  en: As they are many, the findings are grouped. The XLSX, CSV and JSON formats give the details of each.
rows_left_out:
  fr: Tableau abrégé à {shown} lignes sur {total}, en commençant par celles qui signalent un écart. Le rapport HTML les donne toutes.
  en: Table cut to {shown} rows of {total}, starting with those that show a fault. The HTML report has them all.
figures_left_out:
  fr: Seules les {shown} premières figures sur {total} sont imprimées. Le rapport HTML les donne toutes.
  en: Only the first {shown} figures of {total} are printed. The HTML report has them all.

# Closing parts
not_checked_intro:
  fr: Rondier n'a pas visité le site. Il ne vérifie ni l'exactitude des données fournies, ni les prescriptions propres au site (arrêté préfectoral, autorisation cantonale) qui ne lui ont pas été fournies.
  en: Rondier has not visited the site. It checks neither that the facts supplied are true, nor the conditions set for this site alone (a prefectoral order, a cantonal permit) that it was not given.
blocking: {fr: Ce qui empêche de conclure à la conformité, en: What prevents a finding of compliance}
text: {fr: Texte, en: Text}
force: {fr: Portée, en: Force}
version: {fr: Version, en: Version}
force_law: {fr: Réglementation, en: Law}
force_standard: {fr: Norme, en: Standard}
force_guidance: {fr: Guide, en: Guidance}
force_study: {fr: Étude, en: Study}
force_private: {fr: Règle privée, en: Private rule}
not_read: {fr: Texte non lu., en: Text not read.}
amended: {fr: "Modifié ou remplacé depuis : voir « À savoir ».", en: "Since amended or replaced: see “Notices”."}
digests: {fr: Traçabilité, en: Traceability}
made_by:
  fr: Rapport établi par Rondier {version}. Les empreintes SHA-256 identifient le fichier lu et les recueils de règles appliqués.
  en: Report made by Rondier {version}. The SHA-256 hashes identify the file read and the rule packs applied.
input_file: {fr: "Fichier {name}", en: "File {name}"}
pack: {fr: "Recueil {id}", en: "Pack {id}"}

# Workbook and CSV
summary: {fr: Synthèse, en: Summary}
plan: {fr: Plan d'action, en: Action plan}
all_findings: {fr: Tous les constats, en: All findings}
severity: {fr: Gravité, en: Severity}
standing: {fr: Nature, en: Type}
item_id: {fr: Repère, en: Item id}
topic: {fr: Point contrôlé, en: Topic}
rule: {fr: Règle, en: Rule}
waiting: {fr: Exigences en attente, en: Requirements waiting}
owner: {fr: Responsable, en: Owner}
planned: {fr: Date prévue, en: Planned date}
progress: {fr: État, en: Status}
progress_states: {fr: "À faire, En cours, Fait", en: "To do, In progress, Done"}
comment: {fr: Commentaire, en: Comment}
gone: {fr: Absent de cette vérification, en: Not in this check}
noted: {fr: Noté en visite, en: Noted at visits}
unchecked: {fr: Non vérifié, en: Not checked}
see_missing_sheet: {fr: Fournir les données de la feuille « Données manquantes »., en: Supply the facts on the sheet “Missing facts”.}
not_for_terminal:
  fr: "le format {format} ne s'affiche pas dans un terminal ; ajoutez -o rapport.{format}"
  en: "the {format} format cannot be shown in a terminal; add -o report.{format}"
site_operator: {fr: "Exploitant : {value}", en: "Operator: {value}"}
site_address: {fr: "Adresse : {value}", en: "Address: {value}"}
