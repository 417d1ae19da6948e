"""The action plan as a workbook: what to do, with columns in which to follow it up."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from rondier.base.display import show_date
from rondier.base.text import Lang, joined, say
from rondier.findings.report import Report
from rondier.findings.sections import Cell, Paragraph, Table, Words
from rondier.parsing.sheets import Sheet
from rondier.parsing.sheets.writing import (
    BOXED,
    HEADING,
    SUBHEADING,
    TO_FILL_IN,
    WRAPPED,
    Spreadsheet,
    cut_to_cell,
    fit_row,
    lines_needed,
)
from rondier.reporting.characters import legible
from rondier.reporting.outline import summary
from rondier.reporting.outline.action_plan import Row, Value, free_rows, heading, in_order, row
from rondier.reporting.outline.blocks import AnyBlock, Bullets, Counters, Digests, Heading, Part, Verdict
from rondier.reporting.outline.closing import closing, file_name
from rondier.reporting.outline.due_dates import upcoming
from rondier.reporting.outline.first_page import first_page
from rondier.reporting.outline.svg import COLOURS
from rondier.reporting.written.carrying import carried
from rondier.reporting.written.plan import TYPED, FormerPlan, FormerTable, Line, scalar

# The width of each column, in characters.
_PLAN = {"number": 7, "standing": 16, "item": 18, "topic": 22, "reference": 24, "requirement_checked": 42}
_PLAN |= {"statement": 42, "action_requested": 42, "due": 12, "owner": 16, "planned": 12, "progress": 12, "comment": 28}
_PLAN |= {"noted": 36, "rule": 30}
_MISSING = {"item": 26, "fact": 50, "field": 28, "waiting": 60, "owner": 16, "progress": 12}
_DUE = {"due": 12, "item": 28, "what_is_due": 60, "reference": 40}
_ALL = {"number": 7, "outcome": 14, "severity": 11, "item": 22, "topic": 32, "reference": 30, "statement": 70}
_ALL |= {"assumptions": 30, "rule": 40}
_SUMMARY_WIDTH, _ADDED_WIDTH = 105, 22

_Line = tuple[Words, dict[str, Any]]


def render(report: Report, lang: Lang, former: FormerPlan | None = None) -> bytes:
    """`former` is the plan that this one replaces."""
    book, former = Spreadsheet(lang, report.as_of), former or FormerPlan()

    def add(name: str, widths: Mapping[str, int], rows: Iterable[Row]) -> None:
        typed = former.tables.get(name, FormerTable())
        own: list[Line] = [{key: cell for key in widths if (cell := _cell(each.get(key), lang))} for each in rows]
        if (lines := carried(own, typed, name, lang)) or name == "all_findings":
            others = [*typed.added, *(key for line in lines for key in line if key not in widths)]
            _add_rows(book, name, {**widths, **dict.fromkeys(others, _ADDED_WIDTH)}, lines)

    add("plan", _PLAN, list(_actions(report)) or [{"action_requested": say("report.step_none")}])
    _add_summary(book, report)
    add("missing", _MISSING, _missing(report))
    dates = ({"due": d.day, "item": d.item, "what_is_due": d.what, "reference": d.reference} for d in upcoming(report))
    add("due_dates", _DUE, dates)
    add("all_findings", _ALL, (row(report, number, finding) for number, finding in in_order(report)))
    for source in former.own_sheets:
        _copy(book, source)
    return book.content()


def _copy(book: Spreadsheet, source: Sheet) -> None:
    sheet = book.sheet(source.name)
    for number, cells in source.rows.items():
        for column, cell in cells.items():
            book.put(sheet, number, column, scalar(cell), {})


def _actions(report: Report) -> Iterator[Row]:
    """Missing facts get one line here and a sheet of their own: they are often hundreds."""
    sheets = [entry for part in summary.numbered(report).values() for entry in part]
    yield from (row(report, number, finding) for number, finding in sheets if finding.binding)
    yield from free_rows(report)
    for notice in report.notices:
        if notice.blocking:
            yield {"standing": say("report.unchecked"), "statement": notice.text}
    if report.counts["unknown"]:
        yield {
            "standing": say("report.outcome_unknown"),
            "topic": say("report.missing"),
            "statement": say("findings.pair", name=say("report.undecided"), value=report.counts["unknown"]),
            "action_requested": say("report.see_missing_sheet"),
        }
    yield from (row(report, number, finding) for number, finding in sheets if not finding.binding)


def _missing(report: Report) -> Iterator[Row]:
    for item, facts in report.missing.items():
        for fact, findings in facts.items():
            waiting = summary.some(list(dict.fromkeys(map(summary.titled, findings))), say("findings.separator"))
            yield {"item": report.labels[item], "fact": fact.label, "field": fact.name, "waiting": waiting}


def _add_rows(book: Spreadsheet, title: str, widths: Mapping[str, int], lines: Iterable[Line]) -> None:
    sheet, last = book.sheet(say(f"report.{title}")[book.lang]), 1
    for column, (name, width) in enumerate(widths.items(), 1):
        sheet.set_column(column - 1, column - 1, width)
        book.put(sheet, 1, column, name[1:] if name.startswith("+") else heading(name)[book.lang], HEADING)
    styles = [_style(book, name) for name in widths]
    for last, values in enumerate(lines, 2):
        cells = [values.get(name) for name in widths]
        for column, (cell, style) in enumerate(zip(cells, styles, strict=True), 1):
            book.put(sheet, last, column, cell, style)
        fit_row(sheet, last, max(map(lines_needed, cells, widths.values())))
    if "progress" in widths and last > 1:
        column, states = list(widths).index("progress") + 1, say("report.progress_states")[book.lang].split(", ")
        book.guide(sheet, (2, column, last, column), states, strict=False)
    fit_row(sheet, 1, 2)
    sheet.freeze_panes(1, 1)
    sheet.repeat_rows(0)
    sheet.autofilter(0, 0, last - 1, len(widths) - 1)


def _style(book: Spreadsheet, column: str) -> dict[str, Any]:
    if column in TYPED or column.startswith("+"):
        return TO_FILL_IN | (book.date_format if column == "planned" else {})
    return BOXED | {"align": "left"} | ({"bold": True} if column in ("number", "standing", "outcome") else {})


def _cell(value: Value, lang: Lang) -> str | date | int:
    if isinstance(value, date | int):
        return value
    return cut_to_cell(legible(value or "", lang))


def _add_summary(book: Spreadsheet, report: Report) -> None:
    sheet = book.sheet(say("report.summary")[book.lang])
    sheet.set_column(0, 0, _SUMMARY_WIDTH)
    sheet.hide_gridlines(2)
    title = say("report.title", site=report.site.name or file_name(report), date=show_date(report.as_of))
    lines = [(title, HEADING | {"font_size": 13}), *_lines(list(first_page(report)))]
    order = report.studies["order"].sections() if "order" in report.studies else ()
    for part in (*(Part("order", each.title, each.blocks) for each in order), *closing(report)):
        lines += [("", {}), (part.title, HEADING), *_lines(part.blocks)] if part.blocks else []
    for number, (words, style) in enumerate(lines, 1):
        text = _cell(words, book.lang)
        book.put(sheet, number, 1, text, WRAPPED | style)
        fit_row(sheet, number, lines_needed(text, _SUMMARY_WIDTH) + ("font_size" in style))


def _lines(blocks: Sequence[AnyBlock]) -> Iterator[_Line]:
    for block in blocks:
        match block:
            case Verdict(text, tone, lines, apart):
                yield text, {"bold": True, "font_size": 14, "font_color": COLOURS[tone]}
                yield from ((line, {"bold": True}) for line in apart)
                yield joined(lines, " "), {}
            case Counters(figures):
                yield from ((say("findings.pair", name=cell.text, value=count), {}) for count, cell in figures)
            case Heading(text):
                yield text, SUBHEADING
            case Bullets(lines, numbered):
                yield from ((joined((f"{n}." if numbered else "•", line), " "), {}) for n, line in enumerate(lines, 1))
            case Paragraph(text):
                yield text, {}
            case Digests(rows):
                yield from ((say("findings.pair", name=name, value=digest), {}) for name, digest in rows)
            case Table(rows=rows):
                yield from ((joined((c.text if isinstance(c, Cell) else c for c in r), " · "), {}) for r in rows)
