"""A Word or OpenDocument text as it is shown: in lines, or with each table as a sheet."""

import zipfile
from collections.abc import Callable, Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from rondier.base.errors import BadValue
from rondier.base.text import say
from rondier.parsing.sheets.archive import elements, local_name
from rondier.parsing.sheets.grid import Allowance, Cell, Run, Sheet, text_cell

WORD_PART = "word/document.xml"
PROSE_SHEET = "¶"
_LONGEST_NAME, _WIDEST = 60, 1000
_BREAKS = {"br": "\n", "cr": "\n", "line-break": "\n", "tab": " ", "s": " ", "noBreakHyphen": "-"}
_NOT_SHOWN = ("del", "moveFrom", "tracked-changes", "annotation", "Fallback", "instrText", "pPr")


class _Box(NamedTuple):
    """A cell as the document holds it."""

    cell: Cell
    width: int = 1
    height: int = 1
    continues: bool = False  # Word's way to merge it with the cell above
    covers_next: bool = True  # OpenDocument writes out the cells that a wide one covers


_Grid = list[list[_Box]]


def document_lines(archive: zipfile.ZipFile) -> Iterator[str]:
    """A blank line follows each paragraph, and a table's row is one line. What is struck through is left out."""
    for block in _blocks(archive):
        if isinstance(block, Cell):
            yield from ("" if block.struck else block.text, "")
        else:
            yield from ("| " + " | ".join("" if box.cell.struck else box.cell.text for box in row) for row in block)


def _blocks(archive: zipfile.ZipFile) -> list[Cell | _Grid]:
    return _word_blocks(archive) if WORD_PART in archive.namelist() else _odt_blocks(archive)


def _word_blocks(archive: zipfile.ZipFile) -> list[Cell | _Grid]:
    for _, body in elements(archive, WORD_PART, ["body"]):
        found = _outermost(body, "p", "tbl")
        return [_word_grid(e) if local_name(e) == "tbl" else _word_cell([e]) for e in found]
    raise BadValue(say("sheets.damaged"))


def _odt_blocks(archive: zipfile.ZipFile) -> list[Cell | _Grid]:
    for _, root in elements(archive, "content.xml", ["document-content"]):
        looks = {_attribute(e, "name"): e for e in root.iter() if local_name(e) == "style"}

        def read(holder: Element, looks: dict[str, Element] = looks) -> Cell:
            return text_cell(list(_odt_runs(holder, looks, Run(""))))

        found = (each for body in _outermost(root, "body") for each in _outermost(body, "p", "h", "table"))
        return [_odt_grid(e, read) if local_name(e) == "table" else read(e) for e in found]
    raise BadValue(say("sheets.damaged"))


def _outermost(holder: Element, *names: str) -> Iterator[Element]:
    for child in holder:
        if local_name(child) in names:
            yield child
        elif local_name(child) not in _NOT_SHOWN:
            yield from _outermost(child, *names)


def _attribute(element: Element, name: str, default: str = "") -> str:
    return next((value for key, value in element.attrib.items() if key.rpartition("}")[2] == name), default)


def _setting(holder: Element, group: str, name: str) -> str | None:
    """The `val` of one of Word's properties; empty where it is there without one."""
    found = (each for child in holder if local_name(child) == group for each in child if local_name(each) == name)
    return next((_attribute(each, "val") for each in found), None)


def _word_cell(paragraphs: list[Element]) -> Cell:
    runs = []
    for paragraph in paragraphs:
        for run in _outermost(paragraph, "r"):
            pieces = _outermost(run, "t", *_BREAKS)
            text = "".join(_BREAKS.get(local_name(piece)) or piece.text or "" for piece in pieces)
            struck = any(_setting(run, "rPr", name) not in (None, "0", "false") for name in ("strike", "dstrike"))
            runs.append(Run(text, _setting(run, "rPr", "vertAlign") == "superscript", struck))
        runs.append(Run("\n"))
    return text_cell(runs)


def _word_grid(table: Element) -> _Grid:
    def box(cell: Element) -> _Box:
        width, merge = int(_setting(cell, "tcPr", "gridSpan") or 1), _setting(cell, "tcPr", "vMerge")
        return _Box(_word_cell(list(_outermost(cell, "p"))), width, continues=merge in ("", "continue"))

    def skipped(row: Element) -> list[_Box]:
        return [_Box(Cell(""))] * min(int(_setting(row, "trPr", "gridBefore") or 0), _WIDEST)

    return [[*skipped(row), *map(box, _outermost(row, "tc"))] for row in _outermost(table, "tr")]


def _odt_runs(element: Element, looks: dict[str, Element], around: Run) -> Iterator[Run]:
    for properties in looks.get(_attribute(element, "style-name"), ()):
        if position := _attribute(properties, "text-position"):
            around = around._replace(raised=not position.startswith(("0", "-", "sub")))
        if line := _attribute(properties, "text-line-through-style"):
            around = around._replace(struck=line != "none")
    yield around._replace(text=_BREAKS.get(local_name(element)) or element.text or "")
    for child in element:
        if local_name(child) not in _NOT_SHOWN:
            yield from _odt_runs(child, looks, around)
        yield around._replace(text=("\n" if local_name(child) in ("p", "h") else "") + (child.tail or ""))


def _odt_grid(table: Element, read: Callable[[Element], Cell]) -> _Grid:
    def boxes(cell: Element) -> list[_Box]:
        width, height, times = (
            int(_attribute(cell, f"number-{name}", "1"))
            for name in ("columns-spanned", "rows-spanned", "columns-repeated")
        )
        return [_Box(read(cell), width, height, covers_next=False)] * min(times, _WIDEST)

    rows = _outermost(table, "table-row")
    return [
        [box for cell in _outermost(row, "table-cell", "covered-table-cell") for box in boxes(cell)] for row in rows
    ]


def document_sheets(archive: zipfile.ZipFile, file: str) -> list[Sheet]:
    """A table takes its name from the paragraph before it. With none, it continues a table of the same width.

    The other text makes one more sheet.
    """
    allowance, tables, title = Allowance(), list[tuple[str, _Grid]](), ""
    prose = Sheet(file, PROSE_SHEET, allowance=allowance)
    for block in _blocks(archive):
        if isinstance(block, Cell):
            if block.text:
                prose.add_row(len(prose.rows) + 1, {1: block})
                title = " ".join(block.text.split())
        elif block:
            if tables and not title and len(block[-1]) == len(tables[-1][1][-1]) > 2:
                tables[-1][1].extend(block)
            else:
                tables.append((f"{len(tables) + 1}. {title if len(title) <= _LONGEST_NAME else ''}".strip(), block))
            title = ""
    if not tables:
        raise BadValue(say("lists.no_table"))
    return [*(_filled(Sheet(file, name, allowance=allowance), grid) for name, grid in tables), prose]


def _filled(sheet: Sheet, grid: _Grid) -> Sheet:
    merges: dict[tuple[int, int], tuple[int, int]] = {}  # from the first cell to the last
    tops: dict[int, int] = {}
    for row, boxes in enumerate(grid, 1):
        cells, column = dict[int, Cell](), 1
        for box in boxes:
            if not (box.continues and column in tops):
                tops[column] = row
                cells |= {column: box.cell} if box.cell.text else {}
            merges[tops[column], column] = row + box.height - 1, column + box.width - 1
            column += box.width if box.covers_next else 1
        sheet.add_row(row, cells)
    sheet.merge([(*first, *last) for first, last in merges.items() if first != last])
    return sheet
