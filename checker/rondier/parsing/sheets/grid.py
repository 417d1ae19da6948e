"""A sheet, whatever file it came from. Rows and columns count from 1, and empty cells are not kept."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from rondier.base.errors import BadValue, Place
from rondier.base.text import Text, say, superscript
from rondier.parsing.values import as_decimal

MAX_ROWS = 100_000  # filled rows of one sheet
MAX_CELLS = 2_000_000  # filled or merged cells of one file

CellKind = Literal["text", "number", "date", "error", "uncomputed", "unclear"]  # unclear: its format is not understood


class Cell(NamedTuple):
    """`text` is what a person would type to get the value shown: `2026-03-12`, `0.25`, `30 %`, `5 min`."""

    text: str
    kind: CellKind = "text"
    struck: bool = False
    comment: str = ""  # the note attached to the cell

    def value(self) -> str:
        if self.kind in ("error", "uncomputed", "unclear"):
            raise BadValue(say(f"sheets.{self.kind}_cell", value=self.text))
        return self.text


EMPTY = Cell("")


def number_cell(number: float, unit: str = "") -> Cell:
    """Spreadsheets hold 15 significant digits."""
    return Cell(as_decimal(f"{number:.15g} {unit}")) if unit else Cell(f"{number:.15g}", "number")


class Run(NamedTuple):
    """A stretch of a cell's text with a style of its own."""

    text: str
    raised: bool = False
    struck: bool = False


def text_cell(runs: list[Run]) -> Cell:
    """Exponents stay exponents, and a value struck out beside its correction does not join it."""
    kept = [run for run in runs if not run.struck]
    struck = not any(run.text.strip() for run in kept)
    text = "".join(superscript(run.text) if run.raised else run.text for run in (runs if struck else kept))
    return Cell(text.strip(), "text", struck) if text.strip() else EMPTY


@dataclass
class Allowance:
    """What the sheets of one file may still hold."""

    cells: int = MAX_CELLS

    def spend(self, cells: int) -> None:
        self.cells -= cells
        if self.cells < 0:
            raise BadValue(say("sheets.too_many_cells", limit=MAX_CELLS))


@dataclass
class Sheet:
    file: str
    name: str = ""  # none in a CSV file
    hidden: bool = False
    allowance: Allowance = field(default_factory=Allowance)
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    widths: dict[int, int] = field(default_factory=dict)  # of the rows of a CSV file, empty cells included
    hidden_rows: set[int] = field(default_factory=set)
    merged: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)  # covered cell: the cell it shows
    loose_comments: dict[tuple[int, int], str] = field(default_factory=dict)  # on empty cells
    caution: Text | None = None  # what its format keeps us from seeing: for `Site.cautions`

    def add_row(self, row: int, cells: dict[int, Cell], *, hidden: bool = False) -> None:
        if loose := {(row, column): cell.comment for column, cell in cells.items() if cell.comment and not cell.text}:
            self.loose_comments |= loose
            cells = {column: cell for column, cell in cells.items() if (row, column) not in loose}
        if not cells:
            return
        self.allowance.spend(len(cells))
        self.rows[row] = cells
        if len(self.rows) > MAX_ROWS:
            raise BadValue(say("sheets.too_many_rows", limit=MAX_ROWS))
        if hidden:
            self.hidden_rows.add(row)

    def merge(self, ranges: list[tuple[int, int, int, int]]) -> None:
        """Ranges are top, left, bottom, right. Call once the rows are in: what lies beyond them is left out."""
        last_row = max(self.rows, default=0)
        last_column = max((max(cells) for cells in self.rows.values()), default=0)
        for top, left, bottom, right in ranges:
            rows, columns = range(top, min(bottom, last_row) + 1), range(left, min(right, last_column) + 1)
            if left in self.rows.get(top, ()):
                self.allowance.spend(len(rows) * len(columns))
                self.merged.update({(row, column): (top, left) for row in rows for column in columns})
                del self.merged[top, left]
        for row, column in self.merged:
            self.rows.get(row, {}).pop(column, None)  # a value left under a merge is not displayed
        self.rows = {row: cells for row, cells in sorted(self.rows.items()) if cells}

    def shown(self, row: int, column: int) -> Cell:
        if self.merged:
            row, column = self.merged.get((row, column), (row, column))
        cells = self.rows.get(row)
        return cells.get(column, EMPTY) if cells else EMPTY

    def shown_row(self, row: int, columns: Iterable[int]) -> dict[int, Cell]:
        """The row's own cells, and perhaps more than `columns`."""
        return {column: self.shown(row, column) for column in columns} if self.merged else self.rows[row]

    def is_banner(self, row: int) -> bool:
        """Whether the row is one cell merged across several columns."""
        cells = self.rows[row]
        return len(cells) == 1 and self.merged.get((row, min(cells) + 1)) == (row, min(cells))

    def place(self, row: int = 0, column: int = 0) -> Place:
        if self.merged:
            row, column = self.merged.get((row, column), (row, column))
        return tuple.__new__(Place, (self.file, row, column, self.name))  # twice as quick, and called for every cell
