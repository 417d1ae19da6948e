"""A report in about a screen: earlier findings, the faults, what is left open, and the verdict."""

from collections.abc import Sequence

from rondier.base.display import show_date
from rondier.base.text import Text, joined, say
from rondier.findings.report import Report
from rondier.findings.sections import Cell, Words
from rondier.reporting.formats.console import Page
from rondier.reporting.outline import record, summary
from rondier.reporting.outline.closing import blockers, gaps
from rondier.reporting.outline.sheets import badge
from rondier.reporting.outline.visit_report import left_open

_MOST_DETAILED, _MOST_FAULTS, _MOST_LINES, _MOST_NAMES = 3, 10, 4, 2


def summarise(page: Page, report: Report) -> None:
    numbered = summary.numbered(report)
    earlier(page, report, _MOST_LINES)
    _faults(page, report, numbered["fail"])
    page.listing(say("visits.unsettled"), [*_first(blockers(report)), *left_open(report, numbered, _MOST_NAMES)])
    page.line()
    remarks = sum(not notice.blocking for notice in report.notices)
    page.line(say("report.rest_on_request", gaps=len(gaps(report)), notices=remarks), "dim")


def _first(lines: Sequence[Text]) -> list[Text]:
    return [*lines[:_MOST_LINES], *_more(len(lines) - _MOST_LINES)]


def _more(count: int) -> list[Text]:
    return [say("report.more_with_full", count=count)] if count > 0 else []


def earlier(page: Page, report: Report, most: int | None = None) -> None:
    if points := report.earlier:
        page.heading(say("visits.earlier"))
        rows: list[list[Words | Cell]] = []
        for point in points[:most]:
            dates = [say("visits.raised_on", date=show_date(point.raised))]
            dates += [say("visits.due_on", date=show_date(point.deadline))] if point.deadline else []
            rows.append([record.state(point), joined((record.title(point), record.item(report, point), *dates), " · ")])
        page.columns(rows)
        for line in _more(len(points) - len(rows)):
            page.line(line, indent=2)


def _faults(page: Page, report: Report, failures: summary.Numbered) -> None:
    """A rule that fails on many items is shown on the first, so that it does not hide the other rules."""
    sheets = list(summary.grouped(failures, lambda entry: entry[0]).values())
    if not sheets:
        return
    page.heading(say("report.failures"), "red")
    by_rule = summary.grouped(sheets, lambda entries: entries[0][1].rule.id).values()
    shown = [[each] for each in sheets] if len(sheets) <= _MOST_FAULTS else list(by_rule)[:_MOST_FAULTS]
    for alike in shown:
        _fault(page, report, alike, is_detailed=len(sheets) <= _MOST_DETAILED)
    for line in _more(len(sheets) - sum(map(len, shown))):
        page.line(line, indent=2)


def _fault(page: Page, report: Report, alike: Sequence[summary.Numbered], *, is_detailed: bool) -> None:
    number, first = alike[0][0]
    findings = [finding for _, finding in alike[0]]
    items = dict.fromkeys(report.labels[finding.subject] for entries in alike for _, finding in entries)
    title = joined((first.rule.title, summary.some(list(items), most=1), badge(first, []).text), " · ")
    page.line(joined((f"{number}.", title), " "), "bold", 2)
    said = joined(dict.fromkeys(each.explanation.statement for each in findings), " ")
    said = said if said.en.strip() else first.rule.requirement
    page.line(say("findings.pair", name=first.subject, value=said) if alike[1:] else said, indent=5)
    if is_detailed:
        page.line(joined(("→", *dict.fromkeys(map(summary.action, findings))), " "), indent=5)
        page.line(joined(dict.fromkeys(each.rule.citation.text for each in findings), " · "), "dim", 5)
