"""The order of the report."""

from collections.abc import Iterator, Mapping, Sequence

from rondier.base.display import show_date
from rondier.base.text import say
from rondier.findings.report import Report
from rondier.findings.sections import Paragraph, Words
from rondier.reporting.outline import listings, summary
from rondier.reporting.outline.blocks import AnyBlock, Outline, Part, Subpart, table
from rondier.reporting.outline.closing import closing, site_name
from rondier.reporting.outline.due_dates import upcoming
from rondier.reporting.outline.first_page import first_page
from rondier.reporting.outline.record import earlier_table
from rondier.reporting.outline.sheets import free_sheets, sheets


def outline(report: Report) -> Outline:
    numbered = summary.numbered(report)
    noted = [*sheets(report, numbered["noted"]), *free_sheets(report)]
    parts = (
        Part("earlier", say("visits.earlier"), earlier_table(report)),
        _with_sheets(report, numbered, "fail", "failures"),
        Part("noted", say("visits.noted"), noted),
        *annexes(report, numbered),
    )
    return Outline(
        say("report.heading"),
        site_name(report),
        say("report.as_of", date=show_date(report.as_of)),
        list(first_page(report)),
        [part for part in parts if part.blocks],
    )


def annexes(report: Report, numbered: Mapping[str, summary.Numbered]) -> Iterator[Part]:
    """All that follows the faults."""
    yield from _to_act_on(report, numbered)
    yield from _studies(report)
    yield from _for_the_record(report, numbered["advice"])
    yield from closing(report)


def _part(key: str, title: str, blocks: Sequence[AnyBlock], count: int = 0, intro: str = "") -> Part:
    opening = [Paragraph(say(f"report.{intro}"))] if intro and blocks else []
    return Part(key, say(f"report.{title}"), [*opening, *blocks], count, say(f"report.filter_{key}") if count else "")


def _with_sheets(
    report: Report, numbered: Mapping[str, summary.Numbered], key: str, title: str, intro: str = ""
) -> Part:
    return _part(key, title, list(sheets(report, numbered[key])), len(numbered[key]), intro)


def _to_act_on(report: Report, numbered: Mapping[str, summary.Numbered]) -> Iterator[Part]:
    unknown = summary.having(report, "unknown")
    blocks = [*listings.missing_facts(report), *listings.undecided(unknown, say("report.undecided"))]
    yield _part("unknown", "missing", blocks, len(unknown), "missing_intro")
    yield _with_sheets(report, numbered, "waived", "waived")
    yield _with_sheets(report, numbered, "review", "reviews", "review_intro")
    yield _part("due", "due_dates", table("", "due items what_is_due reference", due_rows(report)))


def due_rows(report: Report) -> Iterator[list[Words]]:
    for (day, what, reference), alike in summary.grouped(
        upcoming(report), lambda d: (d.day, d.what, d.reference)
    ).items():
        yield [show_date(day), listings.named([due.item for due in alike]), what, reference]


def _studies(report: Report) -> Iterator[Part]:
    """A section of details goes under the one before it, so that fifty scenarios do not make fifty parts."""
    for name, study in report.studies.items():
        parts: list[tuple[Words, list[AnyBlock]]] = []
        for section in study.sections():
            if not (section.detail and parts):
                parts.append((section.title, list(section.blocks)))
            elif section.blocks:
                parts[-1][1].extend((Subpart(section.title), *section.blocks))
        yield from (Part(f"{name}-{number}", title, blocks) for number, (title, blocks) in enumerate(parts, 1))


def _for_the_record(report: Report, advised: summary.Numbered) -> Iterator[Part]:
    undecided = summary.having(report, "unknown", binding=False)
    blocks = [*sheets(report, advised), *listings.undecided(undecided, say("report.undecided_advice"))]
    yield _part("advice", "advised", blocks, len(advised) + len(undecided), "advice_intro")
    yield _part("attested", "attested", listings.with_statements(summary.attested(report)))
    met = [finding for finding in report.findings if finding.outcome == "pass"]
    yield _part("pass", "total_pass", listings.with_statements(met), len(met))
    exempt = [finding for finding in report.findings if finding.outcome == "not_applicable"]
    yield _part("not_applicable", "exempt", listings.with_reasons(exempt), len(exempt))
