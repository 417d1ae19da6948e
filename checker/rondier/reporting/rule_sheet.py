"""A rule on its own, as `rondier explain` prints it."""

from collections.abc import Iterator, Mapping
from typing import Any

from rondier.display import show_date
from rondier.findings.sections import Paragraph, Section, Table, Words
from rondier.language.compiler import compile_expression
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule, calendar_row
from rondier.reading.dates import parse_date
from rondier.text import Text, joined, say


def rule_sections(rule: Rule, pack: Pack) -> Iterator[Section]:
    """Without a site: what it asks, of what, from when, and on whose authority."""
    form, vocabulary = rule.form, pack.names.vocabulary
    sentences = {key: phrase.in_general() for key, phrase in rule.phrases.items()}
    facts = [vocabulary.facts.get(name) for name in rule.reads]
    parts: dict[str, list[Words | None]] = {
        "requirement": [rule.card.requirement, form.rationale],
        "reference": [rule.card.citation.text, _how_read(rule), rule.card.citation.source.url],
        "applies": [
            say("report.subject", kind=vocabulary.kinds[form.subject].label, severity=say(f"report.{form.severity}")),
            say("report.check_point") if form.check_point else None,
            say("report.unless", reason=sentences["exempt"]) if "exempt" in sentences else None,
            *_dates(rule, pack),
        ],
        "limits": [
            *(_pair(name, term.type.show(term.constant)) for name, term in rule.parameters.items()),
            *(_pair(name + keys, cell) for name, table in rule.tables.items() for keys, cell in _cells(table)),
        ],
        "facts_read": [_pair(name, fact.question) for name, fact in zip(rule.reads, facts, strict=True) if fact],
        "judgement": [sentences.get("review")],
        "remedy": [sentences.get("remedy")],
        "verify": [form.verify],
        "formula": [
            *(f"{name} = {let.value}" for name, let in form.let.items()),
            *(f"{key}: {getattr(form, key)}" for key in ("applies", "require") if getattr(form, key)),
        ],
    }
    for key, lines in parts.items():
        if kept := [Paragraph(line) for line in lines if line]:
            yield Section(say(f"report.{key}"), kept)
    rows = [(_example(example), say(f"report.outcome_{example['outcome']}")) for example in form.examples]
    yield Section(say("report.examples"), [Table("", (say("report.given"), say("report.outcome")), rows)])


def _pair(name: Words, value: Words) -> Text:
    return say("findings.pair", name=name, value=value)


def _how_read(rule: Rule) -> Text:
    citation = rule.card.citation
    return (
        say("report.read_second_hand")
        if citation.read_in
        else say("report.read_first_hand", version=citation.source.version)
    )


def _dates(rule: Rule, pack: Pack) -> Iterator[Text]:
    if rule.form.binds_from:
        yield say("report.binds_from", dates=rule.form.binds_from)
    elif rule.binds_from and pack.form.calendar and (row := calendar_row(rule.form, pack.form)):
        cells = pack.form.calendar.clauses[row]
        cohorts = compile_expression(pack.form.calendar.cohort, pack.names_for(rule.form.subject)).type
        for heading, cell in cells.items() if isinstance(cells, Mapping) else [("", cells)]:
            names = (say("findings.others") if key == "else" else cohorts.show(key) for key in heading.split(", "))
            dates = joined(joined(filter(None, (keys, _start(day))), " ") for keys, day in _cells(cell))
            yield say("report.binds_from", dates=_pair(joined(names), dates) if heading else dates)


def _start(cell: str) -> Words:
    if cell in ("always", "never"):
        return say(f"findings.{cell}")
    return show_date(parse_date(cell)) if cell[0].isdigit() else cell


def _cells(table: Any, keys: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(table, Mapping):
        for key, row in table.items():
            yield from _cells(row, f"{keys}[{key}]")
    else:
        yield keys, str(table)


def _example(example: Mapping[str, Any]) -> str:
    items = [example.get("given") or {}, *example.get("with", ())]
    described = [", ".join(f"{name}: {value}" for name, value in item.items()) for item in items]
    return " + ".join(filter(None, described)) + (f" (as_of: {example['as_of']})" if "as_of" in example else "")
