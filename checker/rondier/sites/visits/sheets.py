"""The record in a site workbook: a sheet with a row for each visit, and one with a row for each point noted.

A hidden first row names the columns, so that they may be moved and the sheets renamed.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from typing import TYPE_CHECKING, Any

from rondier.base.errors import BadValue, Problems
from rondier.base.text import Lang, say
from rondier.base.visits import FOLLOW_UPS
from rondier.parsing.dates import parse_date
from rondier.parsing.sheets import Sheet
from rondier.parsing.yaml_tree import Entries, Listed
from rondier.sites.visits.section import FINDINGS, VISITS

if TYPE_CHECKING:
    from rondier.parsing.sheets.writing import Spreadsheet

_WIDTHS = {
    VISITS: {"date": 13, "by": 30, "reference": 24, "establishment_code": 18, "context": 70},
    FINDINGS: {"date": 13, "rule": 30, "subject": 10, "title": 28, "remark": 40, "follow_up": 26, "deadline": 13}
    | {"owner": 18, "reply": 36, "lifted": 8, "attachments": 30, "outcome": 14, "statement": 50},
}
_DATES, _SPARE_ROWS = ("date", "deadline"), 12


def take_visits(tree: Entries, sheets: Sequence[Sheet], problems: Problems) -> list[Sheet]:
    """Adds the record to `tree`, and returns the sheets that are not part of it."""
    rows = {part: [row for sheet in sheets for row in _rows(sheet, part, problems)] for part in _WIDTHS}
    visits = Listed(tree.place)
    for visit in rows[VISITS]:
        visits.put(visit, visit.place)
    by_day = {visit.get("date"): visit for visit in rows[VISITS]}
    for note in rows[FINDINGS]:
        day = note.pop("date", None)
        if day not in by_day:  # a point's date is enough to make a visit
            by_day[day] = Entries(note.place)
            by_day[day].put("date", day, note.place, note.places.get("date", note.place))
            visits.put(by_day[day], note.place)
        visit = by_day[day]
        if FINDINGS not in visit:
            visit.put(FINDINGS, Listed(note.place), note.place, note.place)
        visit[FINDINGS].put(note, note.place)
    if visits:
        tree.put(VISITS, visits, tree.place, tree.place)
    return [sheet for sheet in sheets if not any(_names(sheet, part)[1] for part in _WIDTHS)]


def _names(sheet: Sheet, part: str) -> tuple[int, dict[int, str]]:
    """The row that names the columns, and the field of each."""
    known = {f"{part}.{name}": name for name in _WIDTHS[part]}
    for row, cells in sheet.rows.items():
        if len(names := {column: known[cell.text] for column, cell in cells.items() if cell.text in known}) > 1:
            return row, names
    return 0, {}


def _rows(sheet: Sheet, part: str, problems: Problems) -> Iterator[Entries]:
    top, names = _names(sheet, part)
    in_french = any(sheet.shown(top + 1, column).text == say("visits.column_date").fr for column in names)
    for row in (row for row in sheet.rows if names and row > top + 1):
        entry = Entries(sheet.place(row, 1))
        for column in sorted({*names, *sheet.rows[row]}):
            place, cell = sheet.place(row, column), sheet.shown(row, column)
            with problems.at(place):
                if cell.struck:
                    raise BadValue(say("workbook.struck"))
                if cell.text and column not in names:
                    raise BadValue(say("visits.stray_cell"))
                if cell.text:
                    text = _day(cell.value(), in_french) if names[column] in _DATES else cell.value()
                    entry.put(names[column], text, place, place)
        yield entry


def _day(text: str, in_french: bool) -> str:
    with suppress(BadValue):  # the reader of the section says what is wrong with it
        return parse_date(text, day_first=in_french or None).isoformat()
    return text


def add_visit_sheets(book: "Spreadsheet", document: Mapping[str, Any]) -> None:
    visits = document.get(VISITS, ())
    notes = [note | {"date": visit["date"]} for visit in visits for note in visit.get(FINDINGS, ())]
    _add_sheet(book, VISITS, visits)
    _add_sheet(book, FINDINGS, notes)


def _add_sheet(book: "Spreadsheet", part: str, entries: Sequence[Mapping[str, Any]]) -> None:
    from rondier.parsing.sheets.writing import HEADING, TO_FILL_IN, fit_row, lines_needed

    lang, widths = book.lang, _WIDTHS[part]
    sheet, last = book.sheet(say(f"visits.sheet_{part}")[lang]), 2 + len(entries) + _SPARE_ROWS
    choices: dict[str, Sequence[object]] = {
        "follow_up": [_cell("follow_up", kind, lang) for kind in FOLLOW_UPS],
        "lifted": [say("visits.yes")[lang], say("visits.no")[lang]],
    }
    for column, (name, width) in enumerate(widths.items(), 1):
        sheet.set_column(column - 1, column - 1, width)
        book.put(sheet, 1, column, f"{part}.{name}", {})
        book.put(sheet, 2, column, say(f"visits.column_{name}")[lang], HEADING)
        book.guide(sheet, (3, column, last, column), list(map(str, choices.get(name, ()))))
    for row, entry in enumerate([*entries, *[dict[str, Any]()] * _SPARE_ROWS], 3):
        cells = [_cell(name, entry.get(name), lang) for name in widths]
        for column, (name, cell) in enumerate(zip(widths, cells, strict=True), 1):
            book.put(
                sheet, row, column, cell, TO_FILL_IN | (book.date_format if name in _DATES else {"num_format": "@"})
            )
        fit_row(sheet, row, max(map(lines_needed, cells, widths.values())))
    sheet.set_row(0, None, None, {"hidden": True})
    fit_row(sheet, 2, 2)
    sheet.freeze_panes(2, 0)


def _cell(name: str, value: Any, lang: Lang) -> str | date:
    if not value:
        return ""
    wording = {"follow_up": f"visits.follow_up_{value}", "outcome": f"report.outcome_{value}", "lifted": "visits.yes"}
    if name in wording:
        return say(wording[name])[lang]
    return "\n".join(value) if name == "attachments" else value if isinstance(value, date) else str(value)
