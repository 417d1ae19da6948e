title: {fr: "{site} : vérification au {date}", en: "{site}: check as of {date}"}
regime: {fr: "Classement {rubric} ({subject}) : {regime}", en: "Classification {rubric} ({subject}): {regime}"}
status_0: {fr: Conforme aux exigences vérifiées, en: Compliant with the requirements checked}
status_1: {fr: Non conforme, en: Not compliant}
status_3: {fr: Conformité non établie, en: Compliance not established}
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
unless: {fr: "Sans objet dans ce cas : {reason}", en: "Not applicable in this case: {reason}"}
binds_from: {fr: "Dates d'application : {dates}", en: "Binds from: {dates}"}
read_first_hand: {fr: "Nous avons lu le texte lui-même. Version : {version}", en: "We read the text itself. Version: {version}"}
read_second_hand: {fr: "Nous avons lu un rapport qui décrit ce texte, non le texte lui-même.", en: "We read a report about this text, not the text itself."}
limits: {fr: Limites, en: Limits}
facts_read: {fr: Données lues, en: Facts read}
judgement: {fr: À apprécier par une personne, en: For a person to judge}
verify: {fr: Vérifier sur place, en: How to verify on site}
formula: {fr: Formule, en: Formula}
examples: {fr: Exemples, en: Examples}
given: {fr: Données, en: Given}
outcome: {fr: Résultat, en: Outcome}
