"""What falls due after the day of the check. What is already late is a non-conformity."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from rondier.base.text import Text, say
from rondier.findings.finding import Finding
from rondier.findings.report import Report
from rondier.findings.sections import Words
from rondier.reporting.outline import summary


@dataclass(frozen=True)
class DueDate:
    day: date
    item: Text
    what: Words
    reference: Text


def upcoming(report: Report) -> list[DueDate]:
    dated = (
        DueDate(day, report.labels[finding.subject], what, finding.rule.citation.text)
        for finding in report.findings
        for day, what in _dates(finding)
        if day >= report.as_of
    )
    return sorted(dated, key=lambda entry: entry.day)


def _dates(finding: Finding) -> Iterator[tuple[date, Words]]:
    title = finding.rule.title
    if finding.rule.dated:  # explaining every finding would take longer than the check
        if finding.explanation.due:
            yield finding.explanation.due, summary.titled(finding)
        if finding.explanation.binds_from:
            yield finding.explanation.binds_from, say("report.due_binding", title=summary.titled(finding))
    if finding.waiver:
        yield finding.waiver.until, say("report.due_waiver", reference=finding.waiver.reference, title=title)
    if finding.attestation and finding.attestation.until:
        yield finding.attestation.until, say("report.due_attestation", by=finding.attestation.by, title=title)
