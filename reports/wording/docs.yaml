# Conditions in words
quoted: {fr: "« {text} »", en: "“{text}”"}
and: {fr: " et ", en: " and "}
or: {fr: " ou ", en: " or "}
not: {fr: "non ({text})", en: "not ({text})"}
either: {fr: "{first} si {condition}, sinon {second}", en: "{first} if {condition}, otherwise {second}"}
includes: {fr: "{listed} comprend {value}", en: "{listed} includes {value}"}
excludes: {fr: "{listed} ne comprend pas {value}", en: "{listed} does not include {value}"}
where: {fr: "{items} où {condition}", en: "{items} where {condition}"}
over_any: {fr: "(pour au moins un élément {items} : {value})", en: "(for at least one item {items}: {value})"}
over_all: {fr: "(pour tout élément {items} : {value})", en: "(for every item {items}: {value})"}
over_sum: {fr: "somme de {value} (éléments {items})", en: "sum of {value} (items {items})"}
over_max: {fr: "maximum de {value} (éléments {items})", en: "maximum of {value} (items {items})"}
over_min: {fr: "minimum de {value} (éléments {items})", en: "minimum of {value} (items {items})"}
call_count: {fr: "nombre d'éléments ({of})", en: "number of items ({of})"}
call_max: {fr: "le plus grand de ({of})", en: "the greatest of ({of})"}
call_min: {fr: "le plus petit de ({of})", en: "the least of ({of})"}
call_since: {fr: "la première date qui existe parmi ({of})", en: "the first date that exists among ({of})"}
today: {fr: jour de la vérification, en: day of the check}
never: {fr: jamais, en: never}
judgement: {fr: avis favorable d'une personne, en: a person's approval}
kind: {fr: type d'élément, en: kind of item}

# A rule's sheet
scope: {fr: "Champ du recueil : {kind}, si {condition}.", en: "Scope of the pack: {kind}, if {condition}."}
scope_written: {fr: "Champ du recueil : {kind}, sous condition (formule : {condition}).", en: "Scope of the pack: {kind}, on a condition (formula: {condition})."}
scope_all: {fr: "Champ du recueil : {kind}, sans condition.", en: "Scope of the pack: {kind}, with no condition."}
applies_if: {fr: "S'applique si {condition}.", en: "Applies if {condition}."}
exempt: {fr: "Sinon, elle est sans objet : {reason}", en: "Otherwise it does not apply: {reason}"}
see_formula: {fr: "S'applique sous la condition « applies » de la formule.", en: "Applies on the condition “applies” of the formula."}
in_force_from: {fr: "Entrée en vigueur : {date}.", en: "Entry into force: {date}."}
binds_from: {fr: Date d'application, en: Binds from}
major_from: {fr: "Non-conformité majeure à partir du {date}.", en: "A major non-conformity from {date}."}
read_in_quotation:
  fr: Nous avons lu cette rédaction dans des rapports d'inspection qui la citent, non dans le texte lui-même.
  en: We read this wording in inspection reports that quote it, not in the text itself.
finding: {fr: Constat en cas d'écart, en: Finding when it fails}
same_clause_gaps: {fr: Non couvert dans le même article, en: Not covered in the same clause}
limit: {fr: Rôle, en: Role}
value: {fr: Valeur, en: Value}
name: {fr: Identifiant, en: Identifier}
role_threshold: {fr: Seuil, en: Threshold}
role_date: {fr: Date charnière, en: Cut-off date}
role_period: {fr: Délai compté depuis, en: Period counted from}
role_value: {fr: Valeur retenue, en: Value taken}
role_term: {fr: Terme du calcul, en: Term of the calculation}
role_gap: {fr: Seuil sur l'écart entre, en: Threshold on the difference between}
role_margin: {fr: Marge sur, en: Margin on}
role_other: {fr: Paramètre, en: Parameter}
if: {fr: "si {condition}", en: "if {condition}"}
unless: {fr: "sauf si {condition}", en: "unless {condition}"}
some_cases: {fr: dans certains cas, en: in some cases}
any_value: {fr: tous les cas, en: all cases}
fact: {fr: Donnée, en: Fact}
question: {fr: Question, en: Question}
read_by_analysis:
  fr: Une analyse programmée entre aussi dans cette règle ; les données qu'elle lit ne sont pas toutes listées ici.
  en: A programmed analysis also enters this rule; not all the facts it reads are listed here.
model_used: {fr: "Modèle utilisé : {title}", en: "Model used: {title}"}
examples_day:
  fr: Sauf mention contraire, la règle est essayée seule, au {day}, sans le champ ni le calendrier de son recueil.
  en: Unless stated otherwise, the rule is tried alone, as of {day}, without its pack's scope and calendar.
in_every_example: {fr: Dans tous les exemples, en: In every example}
situation: {fr: Situation, en: Situation}
nothing_else: {fr: Aucune autre donnée, en: No other fact}
nothing_given: {fr: Aucune donnée, en: No fact given}
bare_item: {fr: "{item} (sans autre donnée)", en: "{item} (no further facts)"}
checked_on: {fr: "Vérification au {day}", en: "Checked as of {day}"}
in_context: {fr: Avec le champ et le calendrier du recueil, en: With the pack's scope and calendar}

# Indexes
other_language: {fr: English, en: Français}
packs: {fr: Règles par recueil, en: Rules by pack}
packs_introduction:
  fr: Un recueil transcrit un texte. Les {packs} recueils comptent {rules} règles.
  en: A pack encodes one text. The {packs} packs hold {rules} rules.
country_FR: {fr: France, en: France}
country_CH: {fr: Suisse, en: Switzerland}
country_any: {fr: Tous pays, en: Any country}
repealed: {fr: "{pack} – texte abrogé", en: "{pack} – repealed text"}
pack: {fr: Recueil, en: Pack}
summary: {fr: Contenu, en: Contents}
rules: {fr: Règles, en: Rules}
rule: {fr: Règle, en: Rule}
clause: {fr: Article, en: Clause}
severity: {fr: Gravité, en: Severity}
subject: {fr: Objet, en: Subject}
equipment: {fr: Règles par équipement, en: Rules by equipment}
equipment_introduction:
  fr: Chaque règle vise un type d'élément. Celles d'une installation (chaufferie, station-service) s'ajoutent à celles de ses équipements.
  en: Each rule is about one kind of item. Those of an installation (boiler house, filling station) add to those of its equipment.
rules_of: {fr: "Règles : {kind}", en: "Rules: {kind}"}
see_also: {fr: "Voir aussi :", en: "See also:"}
severities: {fr: Règles par gravité, en: Rules by severity}
severity_title: {fr: "Règles de gravité « {severity} »", en: "Rules of severity “{severity}”"}
meaning: {fr: Sens, en: Meaning}
meaning_major: {fr: Le texte lui-même qualifie le manquement de non-conformité majeure., en: The text itself calls a failure a major non-conformity.}
meaning_normal: {fr: Toute autre exigence. Un manquement rend le site non conforme., en: Any other requirement. A failure makes the site non-compliant.}
meaning_advice: {fr: Bonne pratique. Elle ne change pas le verdict., en: Good practice. It does not change the verdict.}
coverage: {fr: Le texte article par article, en: "The text, clause by clause"}
coverage_title: {fr: "{pack}, article par article", en: "{pack}, clause by clause"}
coverage_introduction:
  fr: Chaque page suit la numérotation d'un texte, avec nos règles et ce qu'elles ne couvrent pas. Seul le texte officiel fait foi.
  en: Each page follows the numbering of a text, with our rules and what they do not cover. Only the official text is authoritative.
text: {fr: Texte, en: Text}
official_text: {fr: Lire le texte officiel, en: Read the official text}
no_address: {fr: Nous n'avons pas l'adresse de ce texte., en: We have no address for this text.}
in_the_text: {fr: "{clause} dans le texte", en: "{clause} in the text"}
mark_major: {fr: majeure, en: major}
mark_major_from: {fr: "majeure à partir du {date}", en: "major from {date}"}
mark_advice: {fr: conseil, en: advice}
mark_check_point: {fr: point du contrôle périodique, en: periodic check point}
mark_quoted: {fr: lue dans une citation, en: read in a quotation}
no_coverage:
  fr: Ce recueil ne transcrit pas un texte article par article. Chaque règle cite sa propre source.
  en: This pack does not encode a text clause by clause. Each rule cites its own source.
not_checked: {fr: Ce que ce recueil ne vérifie pas, en: What this pack does not check}
status: {fr: État, en: Status}
clauses: {fr: Articles, en: Clauses}
status_checked: {fr: Vérifié, en: Checked}
status_review: {fr: À examiner, en: To review}
status_out_of_scope: {fr: Hors champ, en: Out of scope}
status_not_covered: {fr: Non couvert, en: Not covered}
meaning_checked: {fr: Des règles tranchent d'après les données du site., en: Rules decide from the site's facts.}
meaning_review: {fr: Les règles renvoient à l'appréciation d'une personne., en: The rules refer to a person's judgement.}
meaning_out_of_scope: {fr: Rondier n'a rien à y vérifier., en: There is nothing for Rondier to check.}
meaning_not_covered: {fr: "L'exigence n'est pas transcrite : elle reste à vérifier par vous.", en: "The requirement is not encoded: it is left for you to check."}

# What applies to me?
applies: {fr: "Qu'est-ce qui s'applique à mon site ?", en: "What applies to me?"}
applies_introduction:
  fr: >-
    Décrivez une installation pour voir les règles qui peuvent la viser aujourd'hui. Une règle n'est retirée que si le
    champ ou le calendrier de son texte l'écarte à coup sûr ; beaucoup de celles qui restent dépendent de vos
    équipements. Le régime est celui de cette installation sous sa rubrique, non celui du site entier. Laissez vide ce
    que vous ignorez.
  en: >-
    Describe one installation to see the rules that may bind it today. A rule is left out only where the scope or the
    calendar of its text surely excludes it; many of those that remain depend on your equipment. The regime is that of
    this installation under its own rubric, not of the whole site. Leave blank what you do not know.
applies_limits:
  fr: >-
    Refaites le choix pour chaque installation du site. Votre arrêté préfectoral, les autres rubriques et les textes
    abrogés ne figurent pas ici. Une liste courte ne signifie pas que rien d'autre ne s'applique.
  en: >-
    Choose again for each installation of the site. Your prefectoral order, other rubrics and repealed texts are not
    here. A short list does not mean that nothing else applies.
applies_kind: {fr: Installation, en: Installation}
applies_country: {fr: Pays, en: Country}
applies_regime: {fr: Régime de l'installation, en: Regime of the installation}
applies_unknown: {fr: Je ne sais pas, en: I do not know}
applies_choose: {fr: Choisir…, en: Choose…}
applies_total: {fr: "Règles qui peuvent s'appliquer : {count}.", en: "Rules that may apply: {count}."}
applies_count: {fr: "Règles : {count}.", en: "Rules: {count}."}
applies_excluded: {fr: "Écartées par vos dates ({count}) :", en: "Excluded by your dates ({count}):"}
applies_from: {fr: "au plus tôt le {date}", en: "from {date} at the earliest"}
applies_gaps: {fr: "Le texte article par article (non couverts : {count})", en: "The text, clause by clause (not covered: {count})"}
applies_uncovered:
  fr: Les prescriptions propres à ce régime ne sont pas transcrites. Elles s'appliquent en plus de cette liste.
  en: The requirements specific to this regime are not encoded. They apply on top of this list.
applies_no_script: {fr: Cette page demande JavaScript., en: This page needs JavaScript.}
regime_A: {fr: Autorisation, en: Authorisation}
regime_E: {fr: Enregistrement, en: Registration}
regime_DC: {fr: Déclaration, en: Declaration}
regime_NC: {fr: Non classée, en: Not classified}

# Search
search_count: {fr: "Résultats : {count}", en: "Results: {count}"}
search_none: {fr: Aucun résultat. Essayez avec moins de mots., en: No result. Try fewer words.}
search_partial: {fr: "Aucune page ne contient tous ces mots ; voici les plus proches.", en: "No page holds all these words; these come closest."}
search_more: {fr: Afficher la suite, en: Show more}
search_other_language: {fr: En anglais, en: In French}

# Facts
facts: {fr: Données, en: Facts}
facts_introduction:
  fr: Ce que l'on peut dire de chaque type d'élément. Une donnée laissée vide est inconnue, et ne vaut jamais « conforme ».
  en: What can be said of each kind of item. A fact left empty is unknown, and never counts as compliant.
facts_of: {fr: "Données : {kind}", en: "Facts: {kind}"}
kind_heading: {fr: Type d'élément, en: Kind of item}
within: {fr: Fait partie de, en: Belongs to}
answer: {fr: Réponse attendue, en: Expected answer}
type_quantity: {fr: "grandeur ({unit})", en: "quantity ({unit})"}
type_number: {fr: nombre, en: number}
type_count: {fr: nombre entier, en: whole number}
type_boolean: {fr: oui ou non, en: yes or no}
type_text: {fr: texte, en: text}
type_date: {fr: date, en: date}
type_choice: {fr: "au choix :", en: "a choice of:"}
type_reference: {fr: "identifiant d'un élément : {kinds}", en: "id of an item: {kinds}"}
range: {fr: "saisie admise de {low} à {high}", en: "entries accepted from {low} to {high}"}
usual: {fr: "d'ordinaire de {low} à {high} ; sinon, à confirmer", en: "usually {low} to {high}; otherwise to be confirmed"}
inferred: {fr: "Sans réponse, elle peut se déduire : {because}.", en: "Left unanswered, it may be inferred: {because}."}
necessary:
  fr: "Sans réponse, elle peut se déduire, et une réponse contraire est mise en doute : {because}."
  en: "Left unanswered, it may be inferred, and an answer to the contrary is questioned: {because}."
gauge: {fr: pression relative, en: gauge pressure}
absolute: {fr: pression absolue, en: absolute pressure}
record: {fr: ou « jamais », en: or “never”}
many: {fr: plusieurs réponses possibles, en: several answers allowed}

# Sources and models
sources: {fr: Textes et sources, en: Texts and sources}
force_law: {fr: Texte réglementaire., en: Law.}
force_standard: {fr: Norme., en: Standard.}
force_guidance: {fr: Guide., en: Guidance.}
force_study: {fr: Étude., en: Study.}
force_private: {fr: Prescription privée., en: Private requirement.}
not_held: {fr: Nous n'avons pas lu ce texte ; nous ne le connaissons qu'à travers un autre document., en: We have not read this text; we know it only through another document.}
models: {fr: Modèles de calcul, en: Models}
model: {fr: Modèle, en: Model}
unit: {fr: Unité, en: Unit}
conditions: {fr: Conditions, en: Conditions}
compared: {fr: Comparaison aux valeurs publiées, en: Comparison with published figures}

# The barrier catalogue and failure rates
catalogue: {fr: Catalogue des barrières, en: Barrier catalogue}
catalogue_introduction:
  fr: Les scénarios et les barrières usuelles d'une chaufferie. Le guide n'en impose aucun ; l'audit s'en sert pour signaler un oubli.
  en: The usual scenarios and barriers of a boiler house. The guide requires none; the audit uses them to point out omissions.
barrier: {fr: Barrière, en: Barrier}
function: {fr: Fonction, en: Function}
role: {fr: Rôle, en: Role}
prevention: {fr: prévention, en: prevention}
protection: {fr: protection, en: protection}
caveat: {fr: Réserve du guide, en: The guide's caveat}
failure_rates: {fr: Taux de défaillance, en: Failure rates}
failure_rates_introduction:
  fr: Fréquences génériques citées à l'annexe 6 du guide, pour un équipement. Les lignes dont la lecture est incertaine sont omises.
  en: Generic frequencies quoted in annex 6 of the guide, for one item. Rows whose reading is uncertain are left out.
failure: {fr: Défaillance, en: Failure}
rate: {fr: Taux, en: Rate}
rate_range: {fr: "{low} à {high}", en: "{low} to {high}"}
per_year: {fr: "{rate} par an", en: "{rate} per year"}
per_operation: {fr: "{rate} par opération", en: "{rate} per operation"}
per_demand: {fr: "{rate} par sollicitation", en: "{rate} per demand"}
databases: {fr: Bases de données, en: Databases}
written: {fr: "{pages} pages écrites dans {folder}.", en: "{pages} pages written in {folder}."}
no_manual: {fr: "fichier introuvable ; lancez la commande à la racine du dépôt", en: "no such file; run the command at the root of the repository"}
