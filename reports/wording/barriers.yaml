title: {fr: Audit des barrières, en: Barrier audit}
method:
  fr: >-
    La fréquence auditée ne compte que les barrières démontrées. « Au mieux » suppose que toutes les cases vides seront
    remplies en faveur de l'exploitant.
  en: >-
    The audited frequency credits only demonstrated barriers. “At best” supposes that every blank will be filled in the
    operator's favour.
classes: {fr: Classes de probabilité, en: Probability classes}
levels: {fr: Niveaux de confiance, en: Confidence levels}
bow_ties: {fr: Nœuds papillon, en: Bow-ties}
bow_tie: {fr: "Nœud papillon de {scenario}", en: "Bow-tie of {scenario}"}
heading_scenario: {fr: Scénario, en: Scenario}
heading_claimed: {fr: Déclarée, en: Claimed}
heading_audited: {fr: Auditée, en: Audited}
heading_best: {fr: Au mieux, en: At best}
heading_conclusion: {fr: Conclusion, en: Conclusion}
heading_barrier: {fr: Barrière, en: Barrier}
heading_function: {fr: Fonction, en: Function}
heading_claimed_level: {fr: NC déclaré, en: Claimed NC}
heading_credited_level: {fr: NC retenu, en: Credited NC}
heading_verdict: {fr: Verdict, en: Verdict}
heading_reasons: {fr: Motifs, en: Reasons}
rated: {fr: "{letter} ({frequency})", en: "{letter} ({frequency})"}
not_known: {fr: fréquence inconnue, en: frequency unknown}
class_pass: {fr: classe confirmée, en: class upheld}
class_fail: {fr: classe aggravée, en: worse than claimed}
class_waived: {fr: "classe aggravée, sous dérogation", en: "worse than claimed, waived"}
class_unknown: {fr: classe non démontrée, en: class not shown}
class_review: {fr: à examiner, en: to be reviewed}
status_credited: {fr: retenue, en: credited}
status_declared: {fr: à confirmer, en: to confirm}
status_reduced: {fr: décotée, en: reduced}
status_refused: {fr: refusée, en: refused}
status_undemonstrated: {fr: non démontrée, en: not shown}
reason_fail: {fr: "{rule} : non conforme", en: "{rule}: not met"}
reason_waived: {fr: "{rule} : non conforme, sous dérogation", en: "{rule}: not met, waived"}
reason_unknown: {fr: "{rule} : à renseigner", en: "{rule}: facts missing"}
reason_review: {fr: "{rule} : à examiner", en: "{rule}: to be reviewed"}
reason_shares: {fr: "partage {item} avec {others}", en: "shares {item} with {others}"}
reason_kept: {fr: "reste comptée contre {causes}", en: "still counts against {causes}"}
reason_pfd_on_bound:
  fr: "une PFD de {pfd} est sur la borne et vaut NC {level}"
  en: "a PFD of {pfd} lies on the bound and is worth NC {level}"
reason_not_apart: {fr: indépendance non établie, en: independence not established}
cause: {fr: Cause, en: Cause}
box_audited: {fr: "Classe auditée : {letter}", en: "Audited class: {letter}"}
box_claimed: {fr: "Déclarée : {letter}", en: "Claimed: {letter}"}
level: {fr: "NC {credited}", en: "NC {credited}"}
level_change: {fr: "NC {claimed} → {credited}", en: "NC {claimed} → {credited}"}
note: {fr: "{cause} : {notes}", en: "{cause}: {notes}"}
supplied:
  fr: "Faute de fréquence déclarée, l'audit retient {frequency}, valeur générique la plus pénalisante ({databases})."
  en: "No frequency is claimed, so the audit takes {frequency}, the worst generic value ({databases})."
ignition:
  fr: "La probabilité d'inflammation de {probability} est prise comme déclarée."
  en: "The ignition probability of {probability} is taken as declared."
excludable:
  fr: "{scenario} remplit les conditions pour être exclu de la maîtrise de l'urbanisation."
  en: "{scenario} meets the conditions for being left out of land-use planning."
loose_event:
  fr: "l'événement initiateur {event} n'appartient à aucun scénario : ajouter « in »"
  en: "the initiating event {event} belongs to no scenario: add “in”"
