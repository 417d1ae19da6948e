"""LibreOffice workbooks."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from rondier.parsing.sheets.archive import elements
from rondier.parsing.sheets.grid import EMPTY, Allowance, Cell, Run, Sheet, number_cell, text_cell

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_DURATION = re.compile(r"P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_UNIT_SHOWN = re.compile(r"[-\d\s.,'’]*\d(?:E[-+]?\d+)?\s*([^\W\d_].*|[/%°].*)?")
_LAST_COLUMN = 2**14
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}


class _Style(NamedTuple):
    raised: bool = False
    struck: bool = False
    hidden: bool = False


_Styles = dict[str | None, _Style]
_PLAIN = _Style()


def ods_sheets(archive: ZipFile, file: str) -> list[Sheet]:
    styles: _Styles = {}
    merges: list[tuple[int, int, int, int]] = []
    defaults: list[_Style] = []  # by column, for the cells that name no style
    sheets, row = [Sheet(file, allowance=Allowance())], 1
    for name, element in elements(archive, "content.xml", ("style", "table-column", "table-row", "table")):
        sheet = sheets[-1]
        if name == "style":
            styles[element.attrib[f"{_STYLE}name"]] = _style(element)
        elif name == "table-column":
            style = styles.get(element.get(f"{_TABLE}default-cell-style-name"), _PLAIN)
            defaults += [style] * _repeats(element, len(defaults) + 1)
        elif name == "table-row":
            repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
            cells = _cells(element, row, styles, defaults, merges)
            for copy in range(row, row + repeats) if cells else ():
                sheet.add_row(copy, dict(cells), hidden=element.get(f"{_TABLE}visibility", "visible") != "visible")
            row += repeats
        else:  # the table closes after its rows
            sheet.name = element.get(f"{_TABLE}name", str(len(sheets)))
            sheet.hidden = styles.get(element.get(f"{_TABLE}style-name"), _PLAIN).hidden
            sheet.merge(merges)
            sheets.append(Sheet(file, allowance=sheet.allowance))
            row, merges, defaults = 1, [], []
    return sheets[:-1]


def _style(element: Element) -> _Style:
    settings = {key: value for group in element for key, value in group.items()}
    return _Style(
        raised=bool(re.match("super|[1-9]", settings.get(f"{_STYLE}text-position", ""))),
        struck=any(settings.get(f"{_STYLE}text-line-through-{key}", "none") != "none" for key in ("style", "type")),
        hidden=settings.get(f"{_TABLE}display") == "false",
    )


def _repeats(element: Element, column: int) -> int:
    return max(0, min(int(element.get(f"{_TABLE}number-columns-repeated", 1)), _LAST_COLUMN + 1 - column))


def _cells(
    element: Element, row: int, styles: _Styles, defaults: list[_Style], merges: list[tuple[int, int, int, int]]
) -> dict[int, Cell]:
    column, cells = 1, {}
    for child in element:
        repeats, own = _repeats(child, column), child.get(f"{_TABLE}style-name")
        style = defaults[column - 1] if own is None and column <= len(defaults) else styles.get(own, _PLAIN)
        if (cell := _cell(child, style, styles)).text:
            cells.update(dict.fromkeys(range(column, column + repeats), cell))
            height, width = (int(child.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if height > 1 or width > 1:
                merges.append((row, column, row + height - 1, column + width - 1))
        column += repeats
    return cells


def _cell(element: Element, style: _Style, styles: _Styles) -> Cell:
    kind, formula = element.get(f"{_OFFICE}value-type"), element.get(f"{_TABLE}formula")
    if not len(element) and kind is None:
        return Cell(formula.removeprefix("of:"), "uncomputed") if formula else EMPTY
    runs = [run for line in element.findall(f"{_TEXT}p") for run in (*_runs(line, style, styles), Run("\n"))]
    shown = text_cell(runs)
    if element.get(_CALC_TYPE) == "error":
        return Cell(shown.text or "#", "error")
    return shown if kind in (None, "string") else _typed(element, kind, shown.text)._replace(struck=style.struck)


def _typed(element: Element, kind: str | None, shown: str) -> Cell:
    if kind == "date":
        return Cell(element.attrib[f"{_OFFICE}date-value"][:10], "date")
    if kind == "boolean":
        return Cell(element.attrib[f"{_OFFICE}boolean-value"])
    if kind == "time":
        found = _DURATION.fullmatch(element.attrib[f"{_OFFICE}time-value"])
        if found is None:
            return Cell(shown)
        days, hours, minutes, seconds = (float(part) for part in found.groups("0"))
        return number_cell(((days * 24 + hours) * 60 + minutes) * 60 + seconds, "s")
    number, found = float(element.attrib[f"{_OFFICE}value"]), _UNIT_SHOWN.fullmatch(shown[:100])
    unit = (found[1] or "") if found else ""
    return number_cell(number, "%" if kind == "percentage" else unit.replace("%", "percent"))


def _runs(element: Element, style: _Style, styles: _Styles) -> Iterator[Run]:
    yield Run(_SPACES.get(element.tag) or element.text or "", style.raised, style.struck)
    for child in element:
        yield from _runs(child, styles.get(child.get(f"{_TEXT}style-name"), style), styles)
        yield Run(child.tail or "", style.raised, style.struck)
