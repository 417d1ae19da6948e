"""The findings as rows, for a workbook or a CSV file."""

from collections.abc import Iterator, Mapping
from datetime import date

from rondier.base.text import Text, joined, say
from rondier.findings.finding import Finding
from rondier.findings.report import Report
from rondier.findings.sections import Words
from rondier.reporting.outline import record, summary
from rondier.reporting.outline.due_dates import pending_deadline
from rondier.reporting.outline.sheets import badge, point_badge

Value = Words | date | int | None
Row = Mapping[str, Value]  # by the name of the column, which is an entry of the wording


def in_order(report: Report) -> Iterator[tuple[int | None, Finding]]:
    """Every finding once, worst first, with the number of its sheet if it has one."""
    numbers = {id(finding): number for part in summary.numbered(report).values() for number, finding in part}
    for outcome in summary.OUTCOMES:
        for binding in (True, False):
            yield from ((numbers.get(id(each)), each) for each in summary.having(report, outcome, binding=binding))


def row(report: Report, number: int | None, finding: Finding) -> Row:
    rule, explanation = finding.rule, finding.explanation
    point = report.record.get((rule.id, finding.subject))
    deadline = point.deadline if point and point.is_pending else None
    own = explanation.due or pending_deadline(finding) or explanation.binds_from
    due = finding.waiver.until if finding.waiver else own
    is_open = finding.outcome not in ("pass", "not_applicable")
    return {
        "number": number,
        "outcome": say(f"report.outcome_{finding.outcome}"),
        "severity": say(f"report.{rule.severity}"),
        "standing": badge(finding, [point] if point else []).text,
        "item": report.labels[finding.subject],
        "item_id": finding.subject,
        "topic": rule.title,
        "reference": rule.citation.text,
        "requirement_checked": rule.requirement,
        "statement": summary.statement(finding),
        "assumptions": summary.assumed(finding),
        "action_requested": summary.action(finding) if is_open else "",
        "due": deadline or (None if due == date.max else due),
        "missing": ", ".join(map(str, finding.missing)),
        "noted": joined(record.noted(point), "\n") if point else "",
        "rule": rule.id,
    }


def free_rows(report: Report) -> Iterator[Row]:
    """The points of the record on which no finding bears."""
    for number, point in summary.free_points(report):
        yield {
            "number": number,
            "standing": point_badge(point).text,
            "item": record.item(report, point),
            "topic": point.title,
            "due": point.deadline,
            "noted": joined(record.noted(point), "\n"),
            "rule": point.key[0].replace(" ", "_"),
        }


def heading(column: str) -> Text:
    return say(f"report.{column}")
