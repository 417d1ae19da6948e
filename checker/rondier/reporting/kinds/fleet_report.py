"""A fleet's summary by site and by rule, in each format."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from rondier.base.display import show_date
from rondier.base.text import Lang, Text, joined, say
from rondier.findings.finding import Outcome
from rondier.findings.fleet import WORST_FIRST, Fleet, SiteLine, SiteResult
from rondier.findings.report import COMPLIANT
from rondier.findings.sections import Cell, Section, Table, Words
from rondier.reporting.characters import legible
from rondier.reporting.formats.console import Page
from rondier.reporting.formats.json_report import problem_data, scope_data
from rondier.reporting.formats.json_text import REPORT_FORMAT, flat_json
from rondier.reporting.outline.blocks import AnyBlock, Bullets, Counters, Outline, Part, Verdict
from rondier.reporting.outline.summary import STATUS_TONES
from rondier.reporting.outline.verdict import scope_sentences

FORMATS = ("text", "json", "html", "xlsx")
_OPEN: tuple[Outcome, ...] = ("fail", "unknown", "review", "waived")
_MOST_IN_TERMINAL = 30
_Row = Sequence[Words | Cell | int]


def _status(fleet: Fleet, status: int) -> Cell:
    if fleet.is_partial and status == COMPLIANT:
        return Cell(say("fleet.status_partial"), "accent")
    return Cell(say(f"fleet.status_{status}"), STATUS_TONES[status])


def verdict(fleet: Fleet) -> Text:
    is_clear = fleet.is_partial and fleet.exit_status == COMPLIANT
    return say("fleet.verdict_partial" if is_clear else f"fleet.verdict_{fleet.exit_status}")


def _site_rows(fleet: Fleet) -> Iterator[_Row]:
    yield [say(f"fleet.{name}") for name in ("file", "site", "verdict", "major", *_OPEN, "remarks")]
    for site in fleet.worst_sites():
        faults = (Text(problem.describe("fr"), problem.describe("en")) for problem in site.problems[:5])
        counts: _Row = [""] * 5 if site.problems else [site.major, *(getattr(site, name) for name in _OPEN)]
        yield [site.file, site.name, _status(fleet, site.status), *counts, joined((*faults, *site.remarks), "\n")]


def _rule_rows(fleet: Fleet) -> Iterator[_Row]:
    yield [say(f"fleet.{name}") for name in ("rule", "title", "severity", *_OPEN)]
    for (name, title, severity), counts in fleet.worst_rules():
        yield [name, title, say(f"report.{severity}"), *(counts[outcome] for outcome in _OPEN)]


def _table(rows: Sequence[_Row]) -> Table:
    headings, *body = ([str(cell) if isinstance(cell, int) else cell for cell in row] for row in rows)
    return Table("", list(map(_words, headings)), body)


def _words(cell: Words | Cell) -> Words:
    return cell.text if isinstance(cell, Cell) else cell


def _totals(fleet: Fleet) -> list[tuple[int, Cell]]:
    counts = Counter(site.status for site in fleet.sites)
    return [(counts[status], _status(fleet, status)) for status in WORST_FIRST]


def _notes(fleet: Fleet) -> list[Text]:
    skipped = [say("fleet.skipped", count=len(fleet.skipped), files=", ".join(fleet.skipped[:5]))]
    scope = scope_sentences(fleet.points, fleet.only_packs)
    return [*scope, *(skipped if fleet.skipped else []), say("fleet.see_each"), say("report.disclaimer")]


def opening(fleet: Fleet, format_name: str) -> bytes:
    scope = scope_data(fleet.points, fleet.only_packs)
    start = flat_json({"format": REPORT_FORMAT, "as_of": fleet.as_of.isoformat(), "scope": scope})
    return start.removesuffix(b"}") + b', "sites": [\n' if format_name == "json" else b""


def streamed(fleet: Fleet, result: SiteResult, format_name: str, lang: Lang) -> bytes:
    """What is written as soon as a site is checked: a line of text, or its whole JSON report."""
    line = result.line
    if format_name == "text":
        status = legible(_status(fleet, line.status).text, lang)
        return (legible(f"{line.file}: {status}", lang).replace("\n", " ") + "\n").encode()
    if format_name != "json":
        return b""
    head = flat_json(_site_data(line, lang)).removesuffix(b"}")
    return (b",\n" if fleet.sites else b"") + head + b', "report": ' + (result.report or b"null") + b"}"


def _site_data(line: SiteLine, lang: Lang) -> dict[str, Any]:
    return {"file": line.file, "exit_status": line.status, "problems": [problem_data(p, lang) for p in line.problems]}


def closing(fleet: Fleet, format_name: str, lang: Lang, *, colour: bool = False) -> bytes:
    if format_name == "json":
        rules = [
            {"rule": name, "severity": severity, **{outcome: counts[outcome] for outcome in _OPEN}}
            for (name, _, severity), counts in fleet.worst_rules()
        ]
        rest = flat_json({"rules": rules, "skipped": fleet.skipped, "exit_status": fleet.exit_status})
        return b"\n], " + rest.removeprefix(b"{") + b"\n"
    if format_name == "text":
        return _text(fleet, lang, colour)
    return _html(fleet, lang) if format_name == "html" else _workbook(fleet, lang)


def _text(fleet: Fleet, lang: Lang, colour: bool) -> bytes:
    page = Page(lang, colour=colour)
    sites = [[row[0], *row[2:-1]] for row in _site_rows(fleet)]  # names and remarks would not fit
    for title, rows in (("by_site", sites), ("by_rule", [[row[0], *row[2:]] for row in _rule_rows(fleet)])):
        page.section(Section(say(f"fleet.{title}"), [_table(rows[: _MOST_IN_TERMINAL + 1])]))
        if len(rows) > _MOST_IN_TERMINAL + 1:
            page.line(say("fleet.more", count=len(rows) - 1 - _MOST_IN_TERMINAL), "dim", 2)
    page.heading(say("fleet.heading", count=len(fleet.sites), date=show_date(fleet.as_of)))
    page.columns((str(count), status) for count, status in _totals(fleet))
    for note in _notes(fleet):
        page.line(note, "dim")
    return page.content()


def _html(fleet: Fleet, lang: Lang) -> bytes:
    from rondier.reporting.formats.html_report import as_html

    worst = _status(fleet, fleet.exit_status)
    first_page: list[AnyBlock] = [
        Verdict(verdict(fleet), worst.tone, []),
        Counters(_totals(fleet)),
        Bullets(_notes(fleet)),
    ]
    parts = [
        Part("sites", say("fleet.by_site"), [_table(list(_site_rows(fleet)))]),
        Part("rules", say("fleet.by_rule"), [_table(list(_rule_rows(fleet)))]),
    ]
    sites = say("fleet.sites", count=len(fleet.sites))
    return as_html(Outline(say("fleet.summary"), sites, show_date(fleet.as_of), first_page, parts), lang)


def _workbook(fleet: Fleet, lang: Lang) -> bytes:
    from rondier.parsing.sheets.writing import HEADING, WRAPPED, Spreadsheet, cut_to_cell

    book = Spreadsheet(lang)
    title = say("fleet.heading", count=len(fleet.sites), date=show_date(fleet.as_of))
    overview: list[_Row] = [[title, ""]]
    overview += [(status, count) for count, status in _totals(fleet)]
    overview += [[note] for note in _notes(fleet)]
    sheets = [
        ("sheet_sites", list(_site_rows(fleet)), (34, 34, 24, 11, 15, 14, 12, 13, 80)),
        ("sheet_rules", list(_rule_rows(fleet)), (44, 56, 12, 15, 14, 12, 13)),
        ("summary", overview, (100, 10)),
    ]
    for name, rows, widths in sheets:
        sheet = book.sheet(say(f"fleet.{name}")[lang])
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row, 1):
                value = cell if isinstance(cell, int) else cut_to_cell(legible(_words(cell), lang))
                book.put(sheet, number, column, value, HEADING if number == 1 else WRAPPED)
        sheet.freeze_panes(1, 0)
        if rows is not overview:
            sheet.autofilter(0, 0, len(rows) - 1, len(widths) - 1)
    return book.content()
