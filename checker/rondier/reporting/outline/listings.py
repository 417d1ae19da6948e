"""The tables of a report: missing facts, and the requirements that call for no sheet."""

from collections.abc import Callable, Iterator, Sequence

from rondier.findings.finding import Finding, MissingFact
from rondier.findings.report import Report
from rondier.findings.sections import Cell, Paragraph, Table, Words
from rondier.reporting import summary
from rondier.reporting.outline.blocks import AnyBlock, table
from rondier.text import Text, joined, say

MOST_ITEM_TABLES = 25  # beyond that, missing facts are listed by fact and not by item
MOST_DETAILED_ROWS = 400  # beyond that, a rule gets one row, without the values read


def missing_facts(report: Report) -> Iterator[AnyBlock]:
    waiting = {
        fact: findings
        for facts in report.missing.values()
        for fact, findings in facts.items()
        if any(finding.binding for finding in findings)
    }
    if waiting:
        yield Paragraph(say("report.missing_intro"))
    by_item = summary.grouped(waiting, lambda fact: fact.item)
    if len(by_item) <= MOST_ITEM_TABLES:
        for item, facts in by_item.items():
            rows = ([fact.label, Cell(fact.name, "muted"), _at_stake([fact], waiting[fact])] for fact in facts)
            yield from table(report.labels[item], "fact field at_stake", rows)
    else:
        rows = (
            [
                facts[0].label,
                Cell(name, "muted"),
                _at_stake(facts, [finding for fact in facts for finding in waiting[fact]]),
                ", ".join(fact.item for fact in facts),
            ]
            for name, facts in summary.grouped(waiting, lambda fact: fact.name).items()
        )
        yield from table("", "fact field at_stake items", rows)


def _at_stake(facts: Sequence[MissingFact], findings: Sequence[Finding]) -> Words | Cell:
    rules = {finding.rule.id: finding.rule for finding in findings if finding.binding}
    major = sum(rule.severity == "major" for rule in rules.values())
    if len(rules) == 1:
        return summary.titled(next(finding for finding in findings if finding.binding))
    text = say("report.several_major" if major else "report.several", count=len(rules), major=major)
    return Cell(say("report.decides_scope", text=text), "warning") if any(f.decides_scope for f in facts) else text


def by_rule(findings: Sequence[Finding], title: Words = "") -> list[Table]:
    """One row a rule, with its items."""
    rows = (
        [summary.titled(alike[0]), alike[0].rule.citation.text, ", ".join(finding.subject for finding in alike)]
        for alike in summary.grouped(findings, lambda finding: finding.rule.id).values()
    )
    return table(title, "requirement reference items", rows)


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
            rules = summary.grouped(exempt, lambda finding: finding.rule.id).values()
            for items, alike in summary.grouped(rules, lambda same: ", ".join(f.subject for f in same)).items():
                titles = (_with_clause(same[0]) for same in alike)
                yield [joined(titles, say("findings.separator")), items, reason]

    return _by_text(findings, "requirements items reason", rows)


def _by_text(
    findings: Sequence[Finding], columns: str, rows: Callable[[Sequence[Finding]], Iterator[list[Words]]]
) -> list[AnyBlock]:
    if len(findings) > MOST_DETAILED_ROWS:
        return [Paragraph(say("report.values_elsewhere")), *by_rule(findings)]
    texts = summary.grouped(findings, _text)
    return [block for title, cited in texts.items() for block in table(title, columns, rows(cited))]


def _text(finding: Finding) -> Text:
    citation = finding.rule.citation
    own, read_in = citation.source.short, citation.read_in
    return say("findings.read_in", text=own, report=read_in.source.short) if read_in else own


def _clause(finding: Finding) -> str:
    """The text's own clause where we know it, else the passage of the report that describes it."""
    citation = finding.rule.citation
    return citation.clause or (citation.read_in.clause if citation.read_in else "")


def _with_clause(finding: Finding) -> Words:
    return summary.bracketed(finding.rule.title, _clause(finding)) if _clause(finding) else finding.rule.title
