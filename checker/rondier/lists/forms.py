"""A sheet whose headings run down a column: a form for one barrier, or a column for each."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from rondier.base.errors import Place
from rondier.base.text import folded
from rondier.lists.fields import Field, Fields
from rondier.lists.headings import read_heading
from rondier.parsing.sheets import Cell, Sheet

_Spot = tuple[int, int]  # row, column
_Line = tuple[_Spot | None, list[_Spot]]  # a label, and the cells after it
_FEWEST_LABELS, _MOST_ROWS = 3, 400
_REFERENCE = re.compile(  # the MMR 2 of "Fiche MMR 2 - niveau haut"
    r"(?x) \b (?: MMR[A-Z]{0,2} | SIF | IPL | EIPS | B | Barri[èe]re ) (?:\ n°)? [ _-]? \d[\w.-]*"
)


@dataclass
class Turned(Sheet):
    """The same cells as a table, with its header on row 1. Each keeps the place that it has in the file."""

    origins: dict[_Spot, _Spot] = field(default_factory=dict)

    def place(self, row: int = 0, column: int = 0) -> Place:
        first = next(iter(self.rows.get(row, ())), 0)
        return Place(self.file, *self.origins.get((row, column or first), (0, 0)), self.name)

    def put(self, row: int, column: int, cell: Cell, origin: _Spot) -> None:
        self.rows.setdefault(row, {})[column] = cell
        self.origins[row, column] = origin


def turned(sheet: Sheet, fields: Fields, to_beat: int) -> Turned | None:
    """None unless its labels name more fields than `to_beat`."""
    labels = _label_columns(sheet, fields) if len(sheet.rows) <= _MOST_ROWS else {}
    named = set[Field]().union(*labels.values())
    if len(named) < max(_FEWEST_LABELS, to_beat + 1):
        return None
    table = Turned(sheet.file, sheet.name, sheet.hidden, caution=sheet.caution)
    lines = list(_lines(sheet, set(labels)))
    barriers = _barrier_columns(sheet, lines, fields) if len(labels) == 1 else []
    _fill(table, sheet, lines, barriers)
    if fields.named["barrier"] not in named and any(each.owner == "barrier" for each in named):
        _add_name(table, sheet, _reference(sheet) or sheet.name or _title(sheet) or "MMR")
    elif _has_only_a_name(table, fields) and (reference := _reference(sheet)):
        _add_name(table, sheet, reference)
    table.rows = dict(sorted(table.rows.items()))
    return table


def _named(cell: Cell, fields: Fields) -> Field | None:
    is_label = cell.kind == "text" and cell.text and not cell.text[-1].isdigit()
    return next(iter(fields.matches(cell.text)), None) if is_label else None


def _label_columns(sheet: Sheet, fields: Fields) -> dict[int, set[Field]]:
    """A column of values may hold a heading's word, as "Opérateur", but it stands just after its labels."""
    found: dict[int, set[Field]] = {}
    for index in sorted({index for cells in sheet.rows.values() for index in cells}):
        cells = [row[index] for row in sheet.rows.values() if index in row and index < max(row)]
        named = {each for cell in cells if (each := _named(cell, fields))}
        if len(named) >= 2 and (not found or (index - 1 not in found and 2 * len(named) >= len(set(cells)))):
            found[index] = named
    return found


def _lines(sheet: Sheet, labels: set[int]) -> Iterator[_Line]:
    """Each label with the cells after it. Other text, such as a title, comes with no label."""
    for row, cells in sheet.rows.items():
        groups: list[list[_Spot]] = []
        for index in cells:
            if index in labels or not groups:
                groups.append([])
            groups[-1].append((row, index))
        for first, *others in groups:
            yield (first, others) if others and first[1] in labels else (None, [first, *others])


def _barrier_columns(sheet: Sheet, lines: list[_Line], fields: Fields) -> list[int]:
    for label, spots in lines:
        if label and _named(sheet.shown(*label), fields) is fields.named["barrier"]:
            return [index for _, index in spots] if len(spots) > 1 else []
    return []


def _fill(table: Turned, sheet: Sheet, lines: list[_Line], barriers: list[int]) -> None:
    """The first label, when it comes again, starts another form. Other text gets a column with no heading."""
    columns: dict[str, int] = {}
    record = 2
    for label, spots in lines:
        values: dict[int, _Spot] = {}
        if label:
            words = folded(sheet.shown(*label).text)
            record += not barriers and words == next(iter(columns), None)
            values = {row: (label[0], index) for row, index in enumerate(barriers, 2)} or {record: spots[0]}
            if words not in columns or columns[words] in table.rows.get(record, ()):
                columns[words] = _next_column(table)
                table.put(1, columns[words], sheet.shown(*label), label)
            for row, spot in values.items():
                if sheet.shown(*spot).text:
                    table.put(row, columns[words], sheet.shown(*spot), spot)
        for spot in spots:
            if spot not in values.values():
                table.put(record, _next_column(table), sheet.shown(*spot), spot)


def _next_column(table: Turned) -> int:
    return 1 + max((max(cells) for cells in table.rows.values()), default=0)


def _has_only_a_name(table: Turned, fields: Fields) -> bool:
    """One form, with an "Intitulé de la MMR" that another sheet may share."""
    labels = [cell.text for cell in table.rows[1].values() if fields.named["barrier"] in fields.matches(cell.text)]
    return max(table.rows) == 2 and all("libelle" in read_heading(label).words for label in labels)


def _title(sheet: Sheet) -> str:
    cells = next(iter(sheet.rows.values()))
    return next(iter(cells.values())).text if len(cells) == 1 else ""


def _reference(sheet: Sheet) -> str:
    found = _REFERENCE.search(_title(sheet)) or _REFERENCE.search(sheet.name)
    return found[0] if found else ""


def _add_name(table: Turned, sheet: Sheet, name: str) -> None:
    column, origin = _next_column(table), (next(iter(sheet.rows)), 1)
    table.put(1, column, Cell("MMR"), origin)
    table.put(2, column, Cell(name), origin)
