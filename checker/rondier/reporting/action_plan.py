"""The findings as rows, for a workbook or a CSV file."""

from collections.abc import Iterator, Mapping
from datetime import date

from rondier.findings.finding import Finding
from rondier.findings.report import Report
from rondier.findings.sections import Words
from rondier.reporting import summary
from rondier.text import Text, joined, say

Row = Mapping[str, Words | date | None]  # by the name of the column, which is an entry of the wording


def in_order(report: Report) -> Iterator[tuple[str, Finding]]:
    """Every finding once, worst first, with the number of its sheet if it has one."""
    numbered = [entry for outcome in ("fail", "review", "waived") for entry in summary.numbered(report, outcome)]
    numbers = {id(finding): number for number, finding in (*numbered, *summary.advised(report))}
    for outcome in summary.OUTCOMES:
        for binding in (True, False):
            yield from ((numbers.get(id(each), ""), each) for each in summary.having(report, outcome, binding=binding))


def row(report: Report, number: str, finding: Finding) -> Row:
    rule, explanation = finding.rule, finding.explanation
    is_open = finding.outcome not in ("pass", "not_applicable")
    return {
        "number": number,
        "outcome": say(f"report.outcome_{finding.outcome}"),
        "severity": say(f"report.{rule.severity}"),
        "standing": summary.standing(finding),
        "item": report.labels[finding.subject],
        "item_id": finding.subject,
        "topic": rule.title,
        "reference": rule.citation.text,
        "requirement_checked": rule.requirement,
        "statement": summary.statement(finding),
        "assumptions": joined(explanation.assumptions, say("findings.separator")),
        "action_requested": summary.action(finding) if is_open else "",
        "due": finding.waiver.until if finding.waiver else explanation.due,
        "missing": ", ".join(map(str, finding.missing)),
        "rule": rule.id,
    }


def heading(column: str) -> Text:
    return say(f"report.{column}")
