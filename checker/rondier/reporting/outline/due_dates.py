"""What falls due after the day of the check. What is already late is a non-conformity."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from rondier.base.text import say
from rondier.findings.finding import OWN_ORDER, Finding
from rondier.findings.report import Report
from rondier.findings.sections import Words
from rondier.reporting.outline import record, summary


@dataclass(frozen=True)
class DueDate:
    day: date
    item: Words
    what: Words
    reference: Words
    key: str  # names it from one check to the next, whatever its day


def upcoming(report: Report) -> list[DueDate]:
    recorded = {each.rule for each in report.site.attestations} | {f.rule.id for f in report.open_findings if f.waiver}
    batches = (batch for batch in report.findings.batches if batch.rule.dated or batch.rule.id in recorded)
    dated = (
        DueDate(day, report.labels[f.subject], what, f.rule.citation.text, f"{kind} {f.rule.id} {f.subject}")
        for batch in batches
        for f in batch.every()
        for kind, day, what in _dates(f)
    )
    return sorted((due for due in (*_deadlines(report), *dated) if due.day >= report.as_of), key=lambda due: due.day)


def _deadlines(report: Report) -> Iterator[DueDate]:
    for point in report.record.values():
        if point.is_pending and point.deadline:
            kind = next(iter(record.follow_ups([point])), say("visits.due_point"))
            what = say("visits.due_follow_up", follow_up=kind, title=record.title(point))
            what = summary.bracketed(what, point.owner) if point.owner else what
            reference = point.finding.rule.citation.text if point.finding else ""
            yield DueDate(point.deadline, record.item(report, point), what, reference, " ".join(("visit", *point.key)))


def pending_deadline(finding: Finding) -> date | None:
    """A row of the site's order that is not done yet binds from the day after its deadline."""
    if finding.rule.citation.id != OWN_ORDER or not finding.explanation.binds_from:
        return None
    days = (date.fromisoformat(value.plain) for value in finding.explanation.values if value.name == "deadline")
    return next((day for day in days if day < finding.explanation.binds_from), None)


def _what_is_due(finding: Finding) -> Words:
    if finding.explanation.outlook is None:
        return summary.titled(finding)
    standing = finding.outcome if finding.outcome in ("pass", "fail") else "open"
    return say(f"outlook.{standing}", title=finding.rule.title, outlook=finding.explanation.outlook)


def _dates(finding: Finding) -> Iterator[tuple[str, date, Words]]:
    title = finding.rule.title
    if finding.rule.dated:  # explaining every finding would take longer than the check
        if finding.explanation.due:
            yield "due", finding.explanation.due, _what_is_due(finding)
        if deadline := pending_deadline(finding):
            yield "due", deadline, summary.titled(finding)
        elif finding.explanation.binds_from:
            yield "binds", finding.explanation.binds_from, say("report.due_binding", title=summary.titled(finding))
    if (waiver := finding.waiver) and waiver.until < date.max:
        yield "waiver", waiver.until, say("report.due_waiver", reference=waiver.reference, title=title)
    if (attestation := finding.attestation) and attestation.until:
        yield "attestation", attestation.until, say("report.due_attestation", by=attestation.by, title=title)
