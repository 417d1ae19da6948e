"""The action plan as a workbook: what to do, with columns in which to follow it up."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from rondier.base.display import show_date
from rondier.base.text import Lang, joined, say
from rondier.findings.report import Report
from rondier.findings.sections import Cell, Paragraph, Table, Words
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
from rondier.reporting.outline.action_plan import Row, Value, heading, in_order, row
from rondier.reporting.outline.blocks import AnyBlock, Bullets, Counters, Digests, Heading, Verdict
from rondier.reporting.outline.closing import closing, file_name
from rondier.reporting.outline.due_dates import upcoming
from rondier.reporting.outline.first_page import first_page
from rondier.reporting.outline.svg import COLOURS

# The width of each column, in characters.
_PLAN = {"number": 7, "standing": 16, "item": 18, "topic": 22, "reference": 24, "requirement_checked": 42}
_PLAN |= {"statement": 42, "action_requested": 42, "due": 12, "owner": 16, "planned": 12, "progress": 12, "comment": 28}
_MISSING = {"item": 26, "fact": 50, "field": 28, "waiting": 60, "owner": 16, "progress": 12}
_DUE = {"due": 12, "item": 28, "what_is_due": 60, "reference": 40}
_ALL = {"number": 7, "outcome": 14, "severity": 11, "item": 22, "topic": 32, "reference": 30, "statement": 70}
_ALL |= {"assumptions": 30, "rule": 40}
_FOLLOW_UP = ("owner", "planned", "progress", "comment")
_SUMMARY_WIDTH = 105

_Line = tuple[Words, dict[str, Any]]


def render(report: Report, lang: Lang) -> bytes:
    book = Spreadsheet(lang, report.as_of)
    _add_rows(book, "plan", _PLAN, list(_actions(report)) or [{"action_requested": say("report.step_none")}])
    _add_summary(book, report)
    if report.missing:
        _add_rows(book, "missing", _MISSING, _missing(report))
    if dated := upcoming(report):
        dates = ({"due": d.day, "item": d.item, "what_is_due": d.what, "reference": d.reference} for d in dated)
        _add_rows(book, "due_dates", _DUE, dates)
    _add_rows(book, "all_findings", _ALL, (row(report, number, finding) for number, finding in in_order(report)))
    return book.content()


def _actions(report: Report) -> Iterator[Row]:
    """Missing facts get one line here and a sheet of their own: they are often hundreds."""
    sheets = [entry for part in summary.numbered(report).values() for entry in part]
    yield from (row(report, number, finding) for number, finding in sheets if finding.binding)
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


def _add_rows(book: Spreadsheet, title: str, widths: Mapping[str, int], rows: Iterable[Row]) -> None:
    sheet, last = book.sheet(say(f"report.{title}")[book.lang]), 1
    for column, (name, width) in enumerate(widths.items(), 1):
        sheet.set_column(column - 1, column - 1, width)
        book.put(sheet, 1, column, heading(name)[book.lang], HEADING)
    styles = [_style(book, name) for name in widths]
    for last, values in enumerate(rows, 2):
        cells = [_cell(values.get(name), book.lang) for name in widths]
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
    if column in _FOLLOW_UP:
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
    for part in closing(report):
        lines += [("", {}), (part.title, HEADING), *_lines(part.blocks)] if part.blocks else []
    for number, (words, style) in enumerate(lines, 1):
        text = _cell(words, book.lang)
        book.put(sheet, number, 1, text, WRAPPED | style)
        fit_row(sheet, number, lines_needed(text, _SUMMARY_WIDTH) + ("font_size" in style))


def _lines(blocks: Sequence[AnyBlock]) -> Iterator[_Line]:
    for block in blocks:
        match block:
            case Verdict(text, tone, lines):
                yield text, {"bold": True, "font_size": 14, "font_color": COLOURS[tone]}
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
