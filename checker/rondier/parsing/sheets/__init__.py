"""Spreadsheets in any usual format, as grids of cells that know their place."""

from rondier.base.errors import BadValue, Place, refusal
from rondier.parsing.sheets.delimited import csv_sheet
from rondier.parsing.sheets.grid import Cell, Sheet

__all__ = ["CHOICES_SHEET", "Cell", "Sheet", "is_workbook", "parse_sheets"]

CHOICES_SHEET = "_"  # where the workbooks we write keep their drop-down lists
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    """By content, since files are renamed freely."""
    return content.startswith((_ZIP, _OLE))


def parse_sheets(content: bytes, file: str) -> list[Sheet]:
    try:
        if content.startswith(_OLE):
            from rondier.parsing.sheets.xls import xls_sheets

            return xls_sheets(content, file)
        return _zipped_sheets(content, file) if content.startswith(_ZIP) else [csv_sheet(content, file)]
    except BadValue as error:
        raise refusal(Place(file), error.cause) from error


def _zipped_sheets(content: bytes, file: str) -> list[Sheet]:
    from rondier.parsing.sheets.archive import opened
    from rondier.parsing.sheets.ods import ods_sheets
    from rondier.parsing.sheets.xlsx import xlsx_sheets

    with opened(content) as archive:
        return (ods_sheets if "content.xml" in archive.namelist() else xlsx_sheets)(archive, file)
