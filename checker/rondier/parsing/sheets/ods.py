"""LibreOffice workbooks."""

import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from rondier.base.units import DAY
from rondier.parsing.sheets.archive import elements
from rondier.parsing.sheets.grid import EMPTY, Allowance, Cell, Run, Sheet, text_cell
from rondier.parsing.sheets.number_formats import EXCEL_EPOCH, NumberFormat, number_format
from rondier.parsing.sheets.ods_formats import DATA_STYLES, DataStyle, data_style, format_code

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
# PT00H05M30S
_DURATION = re.compile(r"P(?:(?P<days>\d+)D)?T(?:(?P<hours>\d+)H)?(?:(?P<minutes>\d+)M)?(?:(?P<seconds>[\d.]+)S)?")
_FIGURE_AND_UNIT = re.compile(r"[-\d\s.,'’]*(?:\d[eE][-+]?\d+)?\s*(?P<unit>(?:[^\W\d_]|[%°]|/\D).*)?")  # 1 234,5 m3
_TABLE_PARTS = ("table-column", "table-row", "table")
_LAST_COLUMN = 2**14
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}


class _Style(NamedTuple):
    raised: bool = False
    struck: bool = False
    hidden: bool = False
    format: NumberFormat | None = None


_Styles = dict[str | None, _Style]
_PLAIN = _Style()


def ods_sheets(archive: ZipFile, file: str) -> list[Sheet]:
    styles: _Styles = {}
    formats: dict[str, DataStyle] = {}
    if "styles.xml" in archive.NameToInfo:
        for name, element in elements(archive, "styles.xml", ("style", *DATA_STYLES)):
            _declare(name, element, styles, formats)
    merges: list[tuple[int, int, int, int]] = []
    defaults: list[_Style] = []  # by column, for the cells that name no style
    sheets, row = [Sheet(file, allowance=Allowance())], 1
    for name, element in elements(archive, "content.xml", ("style", *DATA_STYLES, *_TABLE_PARTS)):
        sheet = sheets[-1]
        if name not in _TABLE_PARTS:
            _declare(name, element, styles, formats)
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


def _declare(name: str, element: Element, styles: _Styles, formats: dict[str, DataStyle]) -> None:
    """A style comes after the data style and the parent that it names."""
    if name != "style":
        formats[element.attrib[f"{_STYLE}name"]] = data_style(element)
        return
    parent = styles.get(element.get(f"{_STYLE}parent-style-name"), _PLAIN)
    settings = {key: value for group in element for key, value in group.items()}
    lines = [settings[key] for key in settings if key.endswith(("line-through-style", "line-through-type"))]
    data = element.get(f"{_STYLE}data-style-name", "")
    styles[element.attrib[f"{_STYLE}name"]] = _Style(
        raised=bool(re.match("super|[1-9]", settings.get(f"{_STYLE}text-position", ""))),
        struck=any(line != "none" for line in lines) if lines else parent.struck,
        hidden=settings.get(f"{_TABLE}display") == "false",
        format=number_format(format_code(data, formats)) if data in formats else None if data else parent.format,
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
        if (cell := _cell(child, style, styles)).text or cell.comment:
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
    cell = shown if kind in (None, "string") else _typed(element, kind, shown.text, style)._replace(struck=style.struck)
    if (note := element.find(f"{_OFFICE}annotation")) is None:
        return cell
    words = (run.text for line in note.iter(f"{_TEXT}p") for run in (*_runs(line, _PLAIN, {}), Run(" ")))
    return cell._replace(comment=" ".join("".join(words).split()))


def _typed(element: Element, kind: str | None, shown: str, style: _Style) -> Cell:
    if kind == "boolean":
        return Cell(element.attrib[f"{_OFFICE}boolean-value"])
    if kind == "date":
        serial = (date.fromisoformat(element.attrib[f"{_OFFICE}date-value"][:10]) - EXCEL_EPOCH).days
        return _format_of(style, "dmy").cell(float(serial))
    if kind == "time":
        found = _DURATION.fullmatch(element.attrib[f"{_OFFICE}time-value"])
        if found is None:
            return Cell(shown)
        days, hours, minutes, seconds = (float(part) for part in found.groups("0"))
        return _format_of(style, "h").cell(days + ((hours * 60 + minutes) * 60 + seconds) / DAY)
    number = float(element.attrib[f"{_OFFICE}value"])
    if style.format and style.format.code != "0":
        return style.format.cell(number)
    found = _FIGURE_AND_UNIT.fullmatch(shown[:100])  # no format of its own: what it shows must be no more than this
    if found is None:
        return Cell(shown, "unclear")
    return number_format("0%" if kind == "percentage" else f'0" {found["unit"]}"' if found["unit"] else "").cell(number)


def _format_of(style: _Style, default: str) -> NumberFormat:
    """A formula's result may be a date or a time under the General format."""
    is_own = style.format and any(section.shows != "number" for section in style.format.sections)
    return style.format if style.format and is_own else number_format(default)


def _runs(element: Element, style: _Style, styles: _Styles) -> Iterator[Run]:
    yield Run(_SPACES.get(element.tag) or element.text or "", style.raised, style.struck)
    for child in element:
        yield from _runs(child, styles.get(child.get(f"{_TEXT}style-name"), style), styles)
        yield Run(child.tail or "", style.raised, style.struck)
