"""A rule on its own: the outline that `rondier explain` and the documentation site share."""

import ast
from collections.abc import Iterator, Mapping, Sequence

from rondier.base.display import show_date
from rondier.base.text import Text, enumerated, say
from rondier.findings.sections import Block, Paragraph, Section, Table, Words
from rondier.knowledge.models import find_model, model_ids
from rondier.knowledge.sources import Source
from rondier.language.compiler import parse
from rondier.packs.outline import Expression, expressions_of, reached
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule, calendar_row
from rondier.reporting.reference.clauses import clauses_of, names_clause
from rondier.reporting.reference.expression_words import in_words, in_words_or_written
from rondier.reporting.reference.mentions import address, code, link, source_link
from rondier.reporting.reference.rule_examples import example_blocks
from rondier.reporting.reference.rule_limits import limit_tables, show_constant, table_rows


def rule_sections(rule: Rule, pack: Pack) -> Iterator[Section]:
    """Without a site: what it asks, of what, from when, and on whose authority."""
    form, expressions = rule.form, expressions_of(rule)
    sentences = {key: phrase.in_general() for key, phrase in rule.phrases.items()}
    used = list(reached(expressions.values()))
    parts: dict[str, Sequence[Block | Words | None]] = {
        "requirement": [rule.card.requirement, form.rationale],
        "reference": list(_reference(rule)),
        "applies": [
            say(
                "report.subject",
                kind=rule.names.vocabulary.kinds[form.subject].label,
                severity=say(f"report.{form.severity}"),
            ),
            say("docs.major_from", date=show_date(form.major_from)) if form.major_from else None,
            say("report.check_point") if form.check_point else None,
            *scope_lines(pack, form.subject),
            _condition(expressions.get("applies")),
            say("docs.exempt", reason=sentences["exempt"]) if "exempt" in sentences else None,
            _dates(rule, pack, expressions.get("binds_from")),
        ],
        "limits": limit_tables(expressions.values()),
        "verify": [form.verify],
        "judgement": [sentences.get("review")],
        "docs.finding": [sentences.get("finding")],
        "remedy": [sentences.get("remedy")],
        "docs.same_clause_gaps": list(_gaps(rule, pack)),
        "facts_read": list(_facts(used)),
        "examples": list(example_blocks(rule)),
        "formula": [*_formula(rule, expressions, used), *_models(used)],
    }
    for key, entries in parts.items():
        if blocks := [Paragraph(each) if isinstance(each, Text | str) else each for each in entries if each]:
            yield Section(say(key if "." in key else f"report.{key}"), blocks)


def scope_lines(pack: Pack, subject: str | None = None) -> Iterator[Text]:
    """The conditions on which a pack covers an item; with a subject, those that can bear on it."""
    kinds = [kind for kind in pack.form.scope if subject is None or pack.names_for(subject).may_reach(kind)]
    for kind in kinds or pack.form.scope:
        label, text = pack.names.vocabulary.kinds[kind].label, pack.form.scope[kind]
        condition = in_words(Expression(parse(text), pack.names_for(kind)))
        if text == "true":
            yield from [] if subject else [say("docs.scope_all", kind=label)]
        elif condition:
            yield say("docs.scope", kind=label, condition=condition)
        else:
            yield say("docs.scope_written", kind=label, condition=text)


def _reference(rule: Rule) -> Iterator[Text]:
    citation = rule.card.citation
    yield source_link(citation.text, citation.id)
    if citation.read_in:
        yield say("report.read_second_hand")
    elif citation.quoted:
        yield say("docs.read_in_quotation")
    else:
        yield say("report.read_first_hand", version=citation.source.version)
    yield from standing_of(citation.source)


def _gaps(rule: Rule, pack: Pack) -> Iterator[Text]:
    """What the same clause asks that no rule checks."""
    own = rule.card.citation.clause if rule.card.citation.id == pack.form.source else ""
    for gap in clauses_of(pack):
        if gap.status == "not_covered" and names_clause(own.partition(",")[0], gap.clause):
            yield say("findings.gap", clause=gap.clause, about=gap.about, reason=gap.reason or "")


def standing_of(source: Source) -> Iterator[Text]:
    """When a text is in force, what has changed it since, and where to read it."""
    if source.in_force_from:
        yield say("docs.in_force_from", date=show_date(source.in_force_from))
    if source.in_force_until:
        yield say("findings.repealed", date=show_date(source.in_force_until))
    if source.successor:
        yield say("findings.successor", text=source.successor)
    if source.amendments:
        yield say("findings.amendments", list=enumerated(source.amendments))
    yield from filter(None, [address(source)])


def _condition(applies: Expression | None) -> Text | None:
    if applies is None:
        return None
    words = in_words(applies)
    return say("docs.applies_if", condition=words) if words else say("docs.see_formula")


def _dates(rule: Rule, pack: Pack, own: Expression | None) -> Table | Text | None:
    if own:
        return say("report.binds_from", dates=in_words_or_written(own))
    calendar, row = pack.form.calendar, calendar_row(rule.form, pack.form)
    if not (rule.binds_from and calendar and row):
        return None

    def start(cell: str) -> Text:
        if cell in ("always", "never"):
            return say(f"findings.{cell}")
        return show_constant(cell) if cell[0].isdigit() else in_words_or_written(Expression(parse(cell), rule.names))

    if isinstance(cells := calendar.clauses[row], str):
        return say("report.binds_from", dates=start(cells))
    cohort = Expression(parse(calendar.cohort), rule.names)
    rows = [(*cases, start(cell)) for cases, cell in table_rows(cells, [cohort.type])]
    return Table("", (cohort.label or in_words_or_written(cohort), say("docs.binds_from")), rows)


def _facts(used: Sequence[Expression]) -> Iterator[Block | Text]:
    rows: dict[str, Sequence[Words]] = {}
    for part in used:
        if kind := part.fact_of:
            fact = part.names.vocabulary.facts[part.name]
            rows.setdefault(
                part.name, (link(fact.label, f"facts/{kind}.md#{part.name}"), fact.question, code(part.name))
            )
    if rows:
        yield Table("", (say("docs.fact"), say("docs.question"), say("docs.name")), list(rows.values()))
    if any(isinstance(part.tree, ast.Call) and part.name in part.names.functions for part in used):
        yield say("docs.read_by_analysis")


def _formula(rule: Rule, expressions: Mapping[str, Expression], used: Sequence[Expression]) -> Iterator[Text]:
    yield from (code(f"{key}: {getattr(rule.form, key)}") for key in expressions)
    definitions = (definition for part in used for definition in part.definitions)
    yield from dict.fromkeys(code(f"{definition.name} = {definition.form.value}") for definition in definitions)


def _models(used: Sequence[Expression]) -> Iterator[Text]:
    called = {part.name.replace("_", "-") for part in used if isinstance(part.tree, ast.Call)}
    for name in sorted(called.intersection(model_ids())):
        yield link(say("docs.model_used", title=find_model(name).title), f"models/{name}.md")
