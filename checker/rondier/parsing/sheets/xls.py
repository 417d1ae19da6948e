"""Excel 97-2003 workbooks. Only values and merges can be read from them."""

import io
from datetime import date, time, timedelta
from pathlib import PurePath

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from rondier.base.errors import BadValue
from rondier.base.text import say
from rondier.parsing.sheets.grid import Allowance, Cell, Sheet, number_cell


def xls_sheets(content: bytes, file: str) -> list[Sheet]:
    allowance, sheets = Allowance(), []
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for entry in book.sheets_metadata:
            if entry.typ == SheetTypeEnum.WorkSheet:
                sheets.append(Sheet(file, entry.name, entry.visible != SheetVisibleEnum.Visible, allowance))
                sheets[-1].caution = say("sheets.old_format", file=PurePath(file).name)
                _fill(sheets[-1], book)
    except CalamineError as error:  # a workbook with a password is stored in this format too
        raise BadValue(say("sheets.damaged")) from error
    return sheets


def _fill(sheet: Sheet, book: CalamineWorkbook) -> None:
    source = book.get_sheet_by_name(sheet.name)
    for row, values in enumerate(source.to_python(skip_empty_area=False), 1):
        sheet.add_row(row, {at: cell for at, value in enumerate(values, 1) if (cell := _cell(value)).text})
    ranges = source.merged_cell_ranges or []
    sheet.merge([(top + 1, left + 1, bottom + 1, right + 1) for (top, left), (bottom, right) in ranges])


def _cell(value: object) -> Cell:
    if isinstance(value, bool):
        return Cell(str(value).lower())
    if isinstance(value, int | float):
        return number_cell(value)
    if isinstance(value, date):
        return Cell(value.isoformat()[:10], "date")
    if isinstance(value, time):
        value = timedelta(hours=value.hour, minutes=value.minute, seconds=value.second, microseconds=value.microsecond)
    return number_cell(value.total_seconds(), "s") if isinstance(value, timedelta) else Cell(str(value).strip())
