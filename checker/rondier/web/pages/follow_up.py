"""The visit as a whole: who made it, what falls due, and the visits before it."""

from starlette.responses import Response

from rondier.base.errors import BadValue
from rondier.base.text import Text, say
from rondier.findings.report import Report
from rondier.jobs import visits
from rondier.parsing.dates import parse_date
from rondier.reporting.outline.due_dates import upcoming
from rondier.sites.visits.section import VISIT_FIELDS
from rondier.web.fields import HABITS
from rondier.web.keeping import keep
from rondier.web.visit import REFUSED, Visit

_DETAILS = tuple(name for name in VISIT_FIELDS if name != "date")


def show(visit: Visit, error: Text | None = None) -> Response:
    report = visit.checked.report
    (own,) = (each for each in visits.describe_visit(report.site.visits, visit.day) if each.date == visit.day)
    return visit.page(
        "visit",
        REFUSED if error else 200,
        details={name: getattr(own, name) for name in _DETAILS},
        due=upcoming(report),
        others=[each for each in reversed(report.site.visits) if each.date != visit.day],
        unrecorded=unrecorded(report),
        error=error,
    )


def unrecorded(report: Report) -> int:
    """How many faults, and points mended, the next visit would not know of."""
    failed = {(each.rule.id, each.subject) for each in report.open_findings if each.outcome == "fail" and each.binding}
    mended = {key for key, point in report.record.items() if point.is_mended and not point.is_noted_lifted}
    return len(mended | (failed - report.record.keys()))


def describe(visit: Visit) -> Response:
    details = {name: visit.text(name).replace("\r\n", "\n") for name in _DETAILS}
    keep(visit, visits.describe_visit(visit.checked.site.visits, visit.day, **details))
    return visit.go("results")


def close(visit: Visit) -> Response:
    keep(visit, visits.record_findings(visit.checked.report, visit.lang))
    return visit.go("results" if visit.text("back") == "results" else "visit")


def choose_day(visit: Visit) -> Response:
    """A report is often written some days after its visit. With no day, back to today."""
    today, text = visit.checker.day, visit.text("day")
    try:
        day = parse_date(text, day_first=HABITS[visit.lang].day_first) if text else today
        if day > today:
            raise BadValue(say("web.future_visit"))
    except BadValue as error:
        return show(visit, error.cause)
    visit.site.day = None if day == today else day
    visit.store.save(visit.site)
    return visit.go("results")
