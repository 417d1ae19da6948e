"""What every workbook we write has in common. Users' text is always written as text, never as a formula."""

import io
import math
import re
from collections.abc import Sequence
from datetime import date, datetime, time
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from rondier.base.errors import BadValue
from rondier.base.text import Lang, say
from rondier.parsing.sheets import CHOICES_SHEET

HEADING = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F", "text_wrap": True, "valign": "vcenter"}
WRAPPED = {"text_wrap": True, "valign": "top"}
BOXED = WRAPPED | {"border": 1, "border_color": "#D9D9D9"}
TO_FILL_IN = BOXED | {"align": "left", "bg_color": "#FFFBE6"}
SUBHEADING = {"bold": True, "bg_color": "#DCE6F1"}
_LONGEST_CELL, _LONGEST_NAME, _LONGEST_HINT = 32_767, 31, 255
_LONGEST_PROSE = 16_000  # half of what a cell holds, as Excel counts some characters twice
_FIRST_SAFE_DATE = date(1900, 3, 1)  # Excel has no earlier day that it counts rightly


def cut_to_cell(text: str) -> str:
    """For our own prose. What a user wrote is refused by `put` rather than cut."""
    return text if len(text) <= _LONGEST_PROSE else text[:_LONGEST_PROSE] + "…"


def lines_needed(text: object, width: float) -> int:
    """In a column of that width. Not every program fits a row to its text on opening."""
    return sum(math.ceil(len(line) / width) for line in text.splitlines()) if isinstance(text, str) else 1


def fit_row(sheet: Any, row: int, lines: int) -> None:
    sheet.set_row(row - 1, 15 * min(max(lines, 1), 25) + 3)


class Spreadsheet:
    """Rows and columns count from 1, as they do when reading."""

    def __init__(self, lang: Lang, created: date | None = None) -> None:
        """With `created`, the same content gives the same bytes."""
        self.lang = lang
        self.date_format = {"num_format": "dd/mm/yyyy" if lang == "fr" else "yyyy-mm-dd"}
        self._buffer = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._buffer, {"in_memory": True})
        if created:
            self._book.set_properties({"created": datetime.combine(created, time())})
        self._styles: dict[tuple[Any, ...], Any] = {}
        self._choices: dict[tuple[str, ...], str] = {}

    def sheet(self, title: str) -> Any:
        taken = {sheet.name.lower() for sheet in self._book.worksheets()} | {"history", CHOICES_SHEET}
        base = " ".join(re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", title).split())[:_LONGEST_NAME].strip("' ") or "1"
        names = (base, *(f"{base[: _LONGEST_NAME - 5]} {rank}" for rank in range(2, len(taken) + 2)))
        sheet = self._book.add_worksheet(next(name for name in names if name.lower() not in taken))
        sheet.set_paper(9)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def style(self, settings: dict[str, Any]) -> Any:
        key = tuple(settings.items())
        if key not in self._styles:
            self._styles[key] = self._book.add_format(settings)
        return self._styles[key]

    def put(self, sheet: Any, row: int, column: int, value: str | float | date | None, style: dict[str, Any]) -> None:
        at = (row - 1, column - 1)
        if isinstance(value, date):
            if value < _FIRST_SAFE_DATE:
                self.put(sheet, row, column, value.isoformat(), style)
            else:
                sheet.write_datetime(*at, value, self.style(style | self.date_format))
        elif isinstance(value, int | float):
            sheet.write_number(*at, value, self.style(style))
        elif not value:
            sheet.write_blank(*at, None, self.style(style))
        elif len(value) > _LONGEST_CELL:
            raise BadValue(say("workbook.too_long", start=value[:30], limit=_LONGEST_CELL))
        elif value.startswith("<r>"):  # XlsxWriter would take it for its own rich text, and not escape it
            sheet.write_rich_string(*at, value[0], self.style({}), value[1:], self.style(style))
        else:
            sheet.write_string(*at, value, self.style(style))

    def guide(
        self, sheet: Any, area: tuple[int, int, int, int], choices: Sequence[str], hint: str = "", strict: bool = True
    ) -> None:
        """A drop-down list and a tooltip over top, left, bottom, right."""
        settings: dict[str, Any] = {"validate": "any"}
        if choices:
            source = self._choices.setdefault(tuple(choices), self._range_for(choices))
            settings = {"validate": "list", "source": source, "show_error": strict}
        if hint:
            settings["input_message"] = hint if len(hint) <= _LONGEST_HINT else hint[: _LONGEST_HINT - 1] + "…"
        if choices or hint:
            sheet.data_validation(*(index - 1 for index in area), settings)

    def _range_for(self, choices: Sequence[str]) -> str:
        """Lists live on a hidden sheet: written in the rule itself, they could hold no comma and little text."""
        column = len(self._choices)
        return f"='{CHOICES_SHEET}'!{xl_range_abs(0, column, len(choices) - 1, column)}"

    def content(self) -> bytes:
        if self._choices:
            sheet = self._book.add_worksheet(CHOICES_SHEET)
            for column, choices in enumerate(self._choices, 1):
                for row, choice in enumerate(choices, 1):
                    self.put(sheet, row, column, choice, {})
            sheet.hide()
        self._book.close()
        return self._buffer.getvalue()
