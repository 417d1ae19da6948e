"""Spreadsheets in any usual format, and the tables of text documents, as grids of cells that know their place."""

from rondier.base.errors import BadValue, Place, refusal
from rondier.base.text import say
from rondier.parsing.sheets.delimited import csv_sheet
from rondier.parsing.sheets.grid import Cell, Sheet

__all__ = ["CHOICES_SHEET", "Cell", "Sheet", "is_workbook", "parse_sheets"]

CHOICES_SHEET = "_"  # where the workbooks we write keep their drop-down lists
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_WORD_STREAM, _EXCEL_STREAM = "WordDocument".encode("utf-16-le"), "Workbook".encode("utf-16-le")
_NOT_READ = {
    b"%pdf": "PDF",
    b"{\\rtf": "RTF",
    b"\x89png": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"<?xml": "XML",
    b"<html": "HTML",
    b"<!doctype html": "HTML",
}
_OTHER_ARCHIVES = {"ppt/presentation.xml": "PowerPoint", "xl/workbook.bin": "XLSB", "Index/Document.iwa": "Numbers"}


def is_workbook(content: bytes) -> bool:
    """By content, since files are renamed freely."""
    return content.startswith((_ZIP, _OLE))


def parse_sheets(content: bytes, file: str) -> list[Sheet]:
    try:
        if other := _other_format(content):
            raise BadValue(say("lists.other_format", format=other))
        if content.startswith(_OLE):
            from rondier.parsing.sheets.xls import xls_sheets

            return xls_sheets(content, file)
        return _zipped_sheets(content, file) if content.startswith(_ZIP) else [csv_sheet(content, file)]
    except BadValue as error:
        raise refusal(Place(file), error.cause) from error


def _other_format(content: bytes) -> str | None:
    if content.startswith(_OLE) and _WORD_STREAM in content and _EXCEL_STREAM not in content:
        return "Word 97-2003 (DOC)"
    opening = content[:200].lstrip(b"\xef\xbb\xbf \r\n").lower()
    return next((name for start, name in _NOT_READ.items() if opening.startswith(start)), None)


def _zipped_sheets(content: bytes, file: str) -> list[Sheet]:
    from rondier.parsing.sheets.archive import opened
    from rondier.parsing.sheets.documents import WORD_PART, document_sheets
    from rondier.parsing.sheets.ods import ods_sheets
    from rondier.parsing.sheets.xlsx import xlsx_sheets

    with opened(content) as archive:
        parts = archive.namelist()
        if other := next((name for part, name in _OTHER_ARCHIVES.items() if part in parts), None):
            raise BadValue(say("lists.other_format", format=other))
        if WORD_PART in parts or ("mimetype" in parts and b"opendocument.text" in archive.read("mimetype")):
            return document_sheets(archive, file)
        return (ods_sheets if "content.xml" in parts else xlsx_sheets)(archive, file)
