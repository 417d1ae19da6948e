"""The tables of a report: missing facts, and the requirements that call for no sheet."""

from collections.abc import Callable, Iterator, Sequence

from rondier.base.text import Text, enumerated, say
from rondier.findings.finding import Finding, MissingFact
from rondier.findings.report import Report
from rondier.findings.sections import Cell, Paragraph, Words
from rondier.reporting.outline import summary
from rondier.reporting.outline.blocks import AnyBlock, Subpart, table

MOST_ITEM_TABLES = 25  # beyond that, missing facts are listed by fact and not by item
MOST_DETAILED_ROWS = 400  # beyond that, a rule gets one row, without the values read
_MOST_NAMED = 40


def awaited(report: Report) -> dict[MissingFact, list[Finding]]:
    """The facts that binding requirements wait for: first those that say which rules apply, then the gravest."""
    waiting = {
        fact: binding
        for facts in report.missing.values()
        for fact, findings in facts.items()
        if (binding := [finding for finding in findings if finding.binding])
    }
    order = sorted(waiting, key=lambda fact: (not fact.decides_scope, -_majors(waiting[fact]), -len(waiting[fact])))
    return {fact: waiting[fact] for fact in order}


def _majors(findings: Sequence[Finding]) -> int:
    return sum(finding.rule.severity == "major" for finding in findings)


def missing_facts(report: Report) -> Iterator[AnyBlock]:
    waiting = awaited(report)
    by_item = summary.grouped(waiting, lambda fact: fact.item)
    if len(by_item) <= MOST_ITEM_TABLES:
        for item, facts in by_item.items():
            rows = ([fact.label, Cell(fact.name, "muted"), at_stake(waiting[fact])] for fact in facts)
            yield from table(report.labels[item], "fact field at_stake", rows)
    else:
        yield Paragraph(say("report.values_elsewhere"))
        rows = (
            [
                facts[0].label,
                Cell(name, "muted"),
                at_stake([finding for fact in facts for finding in waiting[fact]]),
                named([fact.item for fact in facts]),
            ]
            for name, facts in summary.grouped(waiting, lambda fact: fact.name).items()
        )
        yield from table("", "fact field at_stake items", rows)


def at_stake(findings: Sequence[Finding]) -> Words:
    one_a_rule = list({finding.rule.id: finding for finding in findings}.values())
    if len(one_a_rule) == 1:
        return summary.titled(findings[0])
    major = _majors(one_a_rule)
    return say("report.several_major" if major else "report.several", count=len(one_a_rule), major=major)


def named(items: Sequence[Words]) -> Text:
    return summary.some(items, most=_MOST_NAMED)


def undecided(findings: Sequence[Finding], title: Words) -> list[AnyBlock]:
    """One row for the requirements of a clause that are open for the same items."""
    tables: list[AnyBlock] = []
    for text, cited in summary.grouped(findings, _text).items():
        rows: Iterator[list[Words]] = (
            [clause, titles, items]
            for clause, alike in summary.grouped(_by_clause(cited), _clause).items()
            for items, titles in _by_items(alike, summary.titled)
        )
        tables += table(text, "clause requirements items", rows)
    return [Subpart(title), *tables] if tables else []


def _by_items(findings: Sequence[Finding], title: Callable[[Finding], Words]) -> Iterator[tuple[Text, Text]]:
    rules = summary.grouped(findings, lambda finding: finding.rule.id).values()
    for items, alike in summary.grouped(rules, lambda same: tuple(each.subject for each in same)).items():
        yield named(items), enumerated(title(same[0]) for same in alike)


def with_statements(findings: Sequence[Finding]) -> list[AnyBlock]:
    """One row for the items of which a rule says the same."""

    def rows(cited: Sequence[Finding]) -> Iterator[list[Words]]:
        for (_, statement), alike in summary.grouped(cited, lambda f: (f.rule.id, f.explanation.statement)).items():
            yield [_clause(alike[0]), summary.titled(alike[0]), ", ".join(each.subject for each in alike), statement]

    return _by_text(findings, "clause requirement items statement", rows)


def with_reasons(findings: Sequence[Finding]) -> list[AnyBlock]:
    """One row for the requirements that the same reason sets aside."""

    def rows(cited: Sequence[Finding]) -> Iterator[list[Words]]:
        for reason, exempt in summary.grouped(cited, lambda finding: finding.explanation.statement).items():
            for items, titles in _by_items(exempt, _with_clause):
                yield [titles, items, reason]

    return _by_text(findings, "requirements items reason", rows)


def _by_text(
    findings: Sequence[Finding], columns: str, rows: Callable[[Sequence[Finding]], Iterator[list[Words]]]
) -> list[AnyBlock]:
    if len(findings) > MOST_DETAILED_ROWS:
        by_rule = (
            [summary.titled(alike[0]), alike[0].rule.citation.text, named([finding.subject for finding in alike])]
            for alike in summary.grouped(findings, lambda finding: finding.rule.id).values()
        )
        return [Paragraph(say("report.values_elsewhere")), *table("", "requirement reference items", by_rule)]
    texts = summary.grouped(findings, _text)
    return [block for title, cited in texts.items() for block in table(title, columns, rows(_by_clause(cited)))]


def _text(finding: Finding) -> Text:
    citation = finding.rule.citation
    own, read_in = citation.source.short, citation.read_in
    return say("findings.read_in", text=own, report=read_in.source.short) if read_in else own


def _clause(finding: Finding) -> str:
    """The text's own clause where we know it, else the passage of the report that describes it."""
    citation = finding.rule.citation
    return citation.clause or (citation.read_in.clause if citation.read_in else "")


def _by_clause(findings: Sequence[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: summary.clause_order(_clause(finding)))


def _with_clause(finding: Finding) -> Words:
    return summary.bracketed(finding.rule.title, _clause(finding)) if _clause(finding) else finding.rule.title
