never: {fr: jamais, en: never}
none: {fr: aucun, en: none}
affirmative: {fr: oui, en: "yes"}
negative: {fr: non, en: "no"}
pair: {fr: "{name} : {value}", en: "{name}: {value}"}
separator: {fr: " ; ", en: "; "}
sentence: {fr: "{text}.", en: "{text}."}
between: {fr: "{low} à {high}", en: "{low} to {high}"}
or_more: {fr: "{value} (ou plus, selon les données manquantes)", en: "{value} (or more, depending on missing facts)"}
day_at_latest: {fr: "{date} au plus tard", en: "{date} at the latest"}
day_at_soonest: {fr: "{date} au plus tôt", en: "{date} at the soonest"}
undetermined: {fr: (à déterminer), en: (to be determined)}
undefined: {fr: Un calcul n'a pas de résultat pour ces valeurs (division par zéro ou dépassement)., en: A calculation has no result for these values (division by zero or overflow).}
not_defined: {fr: "La valeur {name} n'est pas définie pour {item}.", en: "The value {name} is not defined for {item}."}
read_in: {fr: "{text} (d'après : {report})", en: "{text} (as reported in: {report})"}
parent: {fr: Installation dont il fait partie, en: Installation it belongs to}
lacks: {fr: "Données manquantes : {facts}.", en: "Missing facts: {facts}."}
exempt: {fr: L'exigence ne vise pas cet équipement., en: The requirement does not concern this equipment.}
never_binds: {fr: "Vu ses dates, l'installation n'est pas soumise à cette disposition.", en: "Given its dates, the plant is not bound by this clause."}
binds_from: {fr: "Cette disposition s'appliquera à partir du {date}.", en: "This clause will bind from {date}."}
binds_no_sooner: {fr: "Cette disposition ne s'appliquera pas avant le {date}.", en: "This clause will not bind before {date}."}
waived: {fr: "Dérogation {reference}, jusqu'au {until} : {reason}", en: "Waiver {reference}, until {until}: {reason}"}
waived_for_good: {fr: "Dérogation ({reference}) : {reason}", en: "Waiver ({reference}): {reason}"}
attested: {fr: "Attesté conforme par {by} le {date} : {evidence}", en: "Attested as met by {by} on {date}: {evidence}"}
attested_unmet: {fr: "Jugé non conforme par {by} le {date} : {evidence}", en: "Judged not met by {by} on {date}: {evidence}"}
waiver: {fr: "La dérogation {reference}", en: "The waiver {reference}"}
attestation: {fr: "L'attestation de {by}", en: "The attestation by {by}"}
record: {fr: "{what} ({rule}, {subject}) {why}.", en: "{what} ({rule}, {subject}) {why}."}
expired: {fr: "a expiré le {date}", en: "expired on {date}"}
postdated_record: {fr: "date du {date}, après le jour de la vérification, et reste sans effet", en: "is dated {date}, after the day of the check, and has no effect"}
unused_waiver: {fr: "est inutilisée : elle ne couvre aucune non-conformité", en: "is unused: it covers no failure"}
unused_attestation: {fr: "est inutilisée : elle ne tranche aucun point à examiner", en: "is unused: it settles no point under review"}
out_of_scope: {fr: Hors du champ d'application de ce texte., en: Outside the scope of this text.}
not_in_force_yet: {fr: "En vigueur à partir du {date}.", en: "In force from {date}."}
repealed: {fr: "N'est plus en vigueur depuis le {date}.", en: "No longer in force since {date}."}
not_held:
  fr: Nous n'avons pas lu ce texte ; nous ne le connaissons que par les documents qui le décrivent.
  en: We have not read this text; we know it only through documents that describe it.
successor: {fr: "Texte qui lui succède : {text}.", en: "Successor: {text}."}
amendments: {fr: "Modifications connues et non prises en compte : {list}.", en: "Known amendments that are not included: {list}."}
perhaps: {fr: "À confirmer : {text} Données manquantes : {facts}.", en: "To be confirmed: {text} Missing facts: {facts}."}
perhaps_judged: {fr: "À confirmer : {text}", en: "To be confirmed: {text}"}
only_packs: {fr: "Vérification limitée aux recueils demandés : {packs}.", en: "The check was limited to the packs asked for: {packs}."}
unplaced:
  fr: "{item} n'est rattaché à aucune installation : les textes qui visent l'installation n'ont pas pu être vérifiés. Indiquer (« in ») l'installation dont il fait partie : {kinds}."
  en: "{item} belongs to no installation, so the texts written for the installation could not be checked. Say (“in”) which installation it belongs to: {kinds}."
no_rule: {fr: "Aucune règle contraignante ne s'est appliquée : {why}.", en: "No binding rule applied: {why}."}
no_equipment: {fr: le site ne décrit aucun équipement, en: the site describes no equipment}
no_text:
  fr: aucun des recueils retenus ne vise ces équipements dans le pays {country} au {date}
  en: none of the selected packs covers this equipment in the country {country} on {date}
item_unchecked: {fr: "Aucune règle contraignante ne vise {item} : sa conformité n'a pas été vérifiée.", en: "No binding rule covers {item}: its compliance was not checked."}
no_version: {fr: version non précisée, en: version not stated}
always: {fr: dès l'origine, en: from the start}
others: {fr: autres cas, en: other cases}
details_elsewhere: {fr: "Le détail des calculs et les figures sont dans le rapport HTML ou PDF (-o rapport.html).", en: "Details of the calculations and the figures are in the HTML or PDF report (-o report.html)."}
unclassified: {fr: "{item} : le classement sous la rubrique {rubric} reste à déterminer.", en: "{item}: the classification under {rubric} is still to be determined."}
other_country: {fr: "Ne vise que les sites du pays {country}.", en: "Covers only sites in the country {country}."}
no_such_item: {fr: "Le site ne décrit aucun élément de type {kinds}.", en: "The site describes no item of kind {kinds}."}
about_value: {fr: "{item}, {fact} : {text}", en: "{item}, {fact}: {text}"}
about_value_at: {fr: "{item}, {fact} ({place}) : {text}", en: "{item}, {fact} ({place}): {text}"}
questioned: {fr: "« {value} » {why}.", en: "“{value}” {why}."}
after_the_day: {fr: "est une date postérieure au jour de la vérification ({date})", en: "is after the day of the check ({date})"}
unusual: {fr: "sort des valeurs habituelles ({low} à {high})", en: "is outside the usual range ({low} to {high})"}
at_odds: {fr: "contredit une autre donnée ({because})", en: "is at odds with another fact ({because})"}
how_to_confirm: {fr: "Corriger cette valeur, ou la maintenir en écrivant « {value} (confirmé) ».", en: "Correct it, or stand by it by writing “{value} (confirmed)”."}
inferred: {fr: "Déduit, à défaut de la donnée « {fact} » : {value} ({because}).", en: "Inferred, for want of “{fact}”: {value} ({because})."}
from_to: {fr: "entre {low} et {high}", en: "between {low} and {high}"}
at_least: {fr: "au moins {value}", en: "at least {value}"}
at_most: {fr: "au plus {value}", en: "at most {value}"}
no_sooner: {fr: "au plus tôt le {value}", en: "no sooner than {value}"}
no_later: {fr: "au plus tard le {value}", en: "no later than {value}"}
met_anyway: {fr: "Quelles que soient les données manquantes, l'exigence est satisfaite ou ne s'impose pas.", en: "Whatever the missing facts are, the requirement is met or does not bind."}
on_record:
  fr: "Faute des quantités, les textes appliqués sont ceux du régime connu de l'administration ({regime}) : le classement reste à confirmer."
  en: "For want of the quantities, the texts applied are those of the regime on record ({regime}): the classification is still to be confirmed."
no_country: {fr: "Le pays du site n'est pas indiqué : les textes qui s'y appliquent ne sont pas connus.", en: "The site's country is not given, so the texts that apply there are not known."}
no_national_text:
  fr: "Rondier ne connaît aucun texte du pays {country} pour {item} : sa conformité à la réglementation n'a pas été vérifiée."
  en: "Rondier holds no text of the country {country} for {item}: its compliance with the law was not checked."
quoted: {fr: "{text} (rédaction lue dans des rapports d'inspection qui la citent)", en: "{text} (wording read in inspection reports that quote it)"}
gap: {fr: "{clause}, {about} : {reason}", en: "{clause}, {about}: {reason}"}
points_usual: {fr: points habituellement contrôlés, en: usual points}
points_major: {fr: points majeurs, en: major points}
points_clauses: {fr: "dispositions {clauses}", en: "clauses {clauses}"}
only_points: {fr: "Vérification partielle ({points}) : elle ne vaut pas conformité du site.", en: "Partial check ({points}): it does not show that the site complies."}
no_such_clause:
  fr: "La disposition « {clause} » n'a pas été vérifiée : aucune règle des textes applicables à ce site ne la cite."
  en: "Clause “{clause}” was not checked: no rule of the texts that apply to this site cites it."
short_of: {fr: "pour un minimum exigé de {limit}", en: "against a required minimum of {limit}"}
not_above: {fr: "alors qu'il faut plus de {limit}", en: "where more than {limit} is required"}
over: {fr: "pour un maximum admis de {limit}", en: "against an allowed maximum of {limit}"}
not_below: {fr: "alors qu'il faut moins de {limit}", en: "where less than {limit} is required"}
instead_of: {fr: "au lieu de {limit}", en: "instead of {limit}"}
overdue: {fr: "L'échéance du {date} est dépassée.", en: "The deadline of {date} has passed."}
was_due: {fr: "L'échéance était le {date}.", en: "The deadline was {date}."}
lacking: {fr: "il manque {value}", en: "missing {value}"}
from_day_to_day: {fr: "entre le {low} et le {high}", en: "between {low} and {high}"}
months:
  fr: janvier février mars avril mai juin juillet août septembre octobre novembre décembre
  en: January February March April May June July August September October November December
unless:
  fr: "C'est une non-conformité si l'exigence s'applique, ce qui dépend de : {facts}."
  en: "This is a non-conformity if the requirement applies, which depends on: {facts}."
likely: {fr: "À trancher d'abord, {title} ({item}) : {statement}", en: "To settle first, {title} ({item}): {statement}"}
