"""How the columns of an uploaded list are read, in a form that the user can correct."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from rondier.base.text import folded
from rondier.lists.columns import IGNORE, Column
from rondier.lists.tables import Table
from rondier.parsing.sheets import Sheet

_SAMPLES, _TOP_ROWS, _MOST_COLUMNS = 3, 20, 500


@dataclass(frozen=True)
class Reading:
    source: str  # how `--column` names it
    column: Column
    samples: tuple[str, ...]

    @property
    def field(self) -> str:
        return self.column.field.name if self.column.field else IGNORE

    @property
    def is_disputed(self) -> bool:
        return self.column.tied and self.column.field is None


def readings(tables: tuple[Table, ...]) -> list[Reading]:
    """A heading that comes back, on another page or sheet, is shown once."""
    found: dict[str, Reading] = {}
    for table in tables:
        headings = [folded(column.heading) for column in table.columns]
        for column in table.columns:
            is_unique = folded(column.heading) and headings.count(folded(column.heading)) == 1
            source = column.heading if is_unique else column.letter
            found.setdefault(folded(source), Reading(source, column, _samples(table.sheet, table.rows, column.index)))
    return list(found.values())


def unrecognised(sheet: Sheet) -> list[Reading]:
    """Where no header was found, the fullest of the first rows is offered as one."""
    header = max(list(sheet.rows)[:_TOP_ROWS], key=lambda row: len(sheet.rows[row]))
    body = tuple(row for row in sheet.rows if row > header)
    columns = [Column(index, " ".join(cell.text.split())) for index, cell in sheet.rows[header].items()]
    headings = [folded(column.heading) for column in columns]
    return [
        Reading(c.heading if words and headings.count(words) == 1 else c.letter, c, _samples(sheet, body, c.index))
        for c, words in list(zip(columns, headings, strict=True))[:_MOST_COLUMNS]
    ]


def corrections(shown: list[Reading], posted: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Only what the user changed or settled, so that the report tells the two apart."""
    for reading in shown:
        field = posted.get(f"field:{reading.source}", reading.field)
        unit = posted.get(f"unit:{reading.source}", reading.column.unit).strip()
        if (
            (field, unit) != (reading.field, reading.column.unit)
            or reading.is_disputed
            or reading.column.may_hide_a_fault
        ):
            yield reading.source, f"{field} ({unit})" if unit and field != IGNORE else field


def _samples(sheet: Sheet, rows: tuple[int, ...], index: int) -> tuple[str, ...]:
    texts = (sheet.shown(row, index).text for row in rows[:_TOP_ROWS])
    return tuple(dict.fromkeys(filter(None, texts)))[:_SAMPLES]
