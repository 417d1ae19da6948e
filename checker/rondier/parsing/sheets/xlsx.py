"""Excel workbooks."""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from rondier.parsing.sheets.archive import elements, local_name
from rondier.parsing.sheets.grid import EMPTY, Allowance, Cell, Run, Sheet, text_cell
from rondier.parsing.sheets.number_formats import EXCEL_EPOCH, NumberFormat, number_format

_BUILT_IN_FORMATS = {"9": "0%", "10": "0%", "16": "d-mmm", "17": "mmm-yy"} | {
    str(number): code
    for code, numbers in (("dmy", [14, 15, 22]), ("h", [*range(18, 22), 45, 46, 47]))
    for number in numbers
}
_THREAD_PREAMBLE = re.compile(r"(?s)^\[[^]]*\].*?linkid=\d+\s+\w+\s*:")  # Excel's own words before a threaded comment
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_TRUE = ("1", "true")


class _Style(NamedTuple):
    format: NumberFormat
    struck: bool = False


@dataclass(frozen=True)
class _Book:
    strings: list[tuple[Cell, Cell]]  # as each reads in a plain cell, and in one whose font is struck
    styles: list[_Style]
    epoch: date
    stale: bool  # written by a program that asks Excel to compute the formulas on opening


def xlsx_sheets(archive: ZipFile, file: str) -> list[Sheet]:
    workbook = next(iter(_relations(archive, "", "officeDocument").values()), "")
    entries = [(name, dict(e.attrib)) for name, e in elements(archive, workbook, ("sheet", "workbookPr", "calcPr"))]
    settings = {key: value for name, attributes in entries if name != "sheet" for key, value in attributes.items()}
    strings, styles = (_relations(archive, workbook, kind).values() for kind in ("sharedStrings", "styles"))
    book = _Book(
        [_both_ways(item) for part in strings for _, item in elements(archive, part, ("si",))],
        [style for part in styles for style in _styles(archive, part)] or [_Style(number_format(""))],
        date(1904, 1, 1) if settings.get("date1904") in _TRUE else EXCEL_EPOCH,
        settings.get("fullCalcOnLoad") in _TRUE,
    )
    parts, allowance, sheets = _relations(archive, workbook, "worksheet"), Allowance(), []
    for _, entry in entries:
        if part := parts.pop(next((value for key, value in entry.items() if key.endswith("}id")), ""), None):
            sheets.append(Sheet(file, entry["name"], entry.get("state", "visible") != "visible", allowance))
            _fill(sheets[-1], archive, part, book)
    return sheets


def _relations(archive: ZipFile, source: str, kind: str) -> dict[str, str]:
    folder, name = posixpath.split(source)
    links = posixpath.join(folder, "_rels", f"{name}.rels")
    if kind == "comments" and links not in archive.NameToInfo:
        return {}
    return {
        link.attrib["Id"]: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        for _, link in elements(archive, links, ("Relationship",))
        if link.attrib["Type"].endswith(f"/{kind}")
    }


def _styles(archive: ZipFile, part: str) -> list[_Style]:
    formats, struck_fonts, styles = dict(_BUILT_IN_FORMATS), set(), []
    for name, group in elements(archive, part, ("numFmts", "fonts", "cellXfs")):
        if name == "numFmts":
            formats |= {entry.attrib["numFmtId"]: entry.attrib["formatCode"] for entry in group}
        elif name == "fonts":
            struck_fonts = {str(number) for number, font in enumerate(group) if _is_struck(font)}
        else:
            styles = [
                _Style(number_format(formats.get(xf.get("numFmtId", ""), "")), xf.get("fontId") in struck_fonts)
                for xf in group
            ]
    return styles


def _is_struck(font: Element) -> bool:
    return any(local_name(part) == "strike" and part.get("val", "1") in _TRUE for part in font)


def _both_ways(item: Element) -> tuple[Cell, Cell]:
    return _text(item, struck=False), _text(item, struck=True)


def _text(item: Element, *, struck: bool) -> Cell:
    """`struck` is the cell's own font, which a run may override."""
    runs = []
    for part in item:
        if local_name(part) == "t":
            runs.append(Run(part.text or "", struck=struck))
        elif local_name(part) == "r":
            font = part.find("{*}rPr")
            raised = part.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None
            runs.append(Run(part.findtext("{*}t", ""), raised, struck if font is None else _is_struck(font)))
    return text_cell([run._replace(text=_unescaped(run.text)) for run in runs])


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text).replace("\r\n", "\n")


def _fill(sheet: Sheet, archive: ZipFile, part: str, book: _Book) -> None:
    row, merges = 0, []
    for name, element in elements(archive, part, ("row", "mergeCell")):
        if name == "row":
            row = int(element.get("r", row + 1))
            sheet.add_row(row, _cells(element, book), hidden=element.get("hidden") in _TRUE)
        else:
            first, _, last = element.attrib["ref"].partition(":")
            merges.append((*_position(first), *_position(last or first)))
    sheet.merge(merges)
    for (row, column), comment in _comments(archive, part):
        if column in sheet.rows.get(row, ()):
            sheet.rows[row][column] = sheet.rows[row][column]._replace(comment=comment)
        elif comment:
            sheet.loose_comments[row, column] = comment


def _comments(archive: ZipFile, part: str) -> Iterator[tuple[tuple[int, int], str]]:
    for source in _relations(archive, part, "comments").values():
        for _, comment in elements(archive, source, ("comment",)):
            text = _unescaped("".join(piece.text or "" for piece in comment.iterfind(".//{*}t")))
            yield _position(comment.attrib["ref"].partition(":")[0]), " ".join(_THREAD_PREAMBLE.sub("", text).split())


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), _column(letters)


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**rank for rank, letter in enumerate(reversed(letters)))


def _cells(row: Element, book: _Book) -> dict[int, Cell]:
    namespace, column, cells = row.tag.removesuffix("row"), 0, {}
    for element in row:
        reference = element.get("r")
        column = _column(reference.rstrip("0123456789")) if reference else column + 1
        if len(element):
            style = book.styles[int(element.get("s", 0))] if len(book.styles) > 1 else book.styles[0]
            if (cell := _cell(element, namespace, style, book)).text:
                cells[column] = cell
    return cells


def _cell(element: Element, namespace: str, style: _Style, book: _Book) -> Cell:
    kind, value = element.get("t", "n"), element.findtext(f"{namespace}v", "").strip()
    if kind == "s":
        return _framed(book.strings[int(value)][style.struck], style) if value else EMPTY
    if kind == "inlineStr":
        texts = (_text(item, struck=style.struck) for item in element.iterfind(f"{namespace}is"))
        return _framed(next(texts, EMPTY), style)
    cell = _stored(kind, value, element.findtext(f"{namespace}f"), style, book)
    return cell._replace(struck=True) if style.struck else cell


def _framed(cell: Cell, style: _Style) -> Cell:
    """The format `@" HS"` adds its words to a text."""
    before, after = style.format.around_text
    return cell._replace(text=f"{before}{cell.text}{after}".strip()) if (before or after) and cell.text else cell


def _stored(kind: str, value: str, formula: str | None, style: _Style, book: _Book) -> Cell:
    if kind == "n":
        if formula is not None and (not value or (book.stale and value == "0")):
            return Cell(f"={formula}", "uncomputed")
        return style.format.cell(float(value), book.epoch) if value else EMPTY
    if kind == "b":
        return Cell("true" if value in _TRUE else "false")
    return Cell(value[:10], "date") if kind == "d" else Cell(_unescaped(value), "error" if kind == "e" else "text")
