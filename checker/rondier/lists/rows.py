"""Each row of a table as what it says about a scenario, a cause and a barrier."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rondier.base.errors import BadValue, Place, Problems, named
from rondier.base.text import say
from rondier.lists import spellings
from rondier.lists.cells import Reading, is_blank, read_cell
from rondier.lists.columns import Column
from rondier.lists.fields import Field
from rondier.lists.notes import Notes
from rondier.lists.tables import Table
from rondier.parsing.sheets import Cell
from rondier.parsing.values import check_not_grouped

_SHORT_ID = re.compile(r"(?=.*\d)[\w.-]{1,12}( \d\w{0,3})?")


class Stated(NamedTuple):
    field: Field
    value: Any  # none: stated as not applicable
    place: Place


@dataclass
class Entry:
    """A row, or one of the barriers that stand side by side in it."""

    table: Table
    place: Place
    scenarios: tuple[str, ...]
    events: tuple[str, ...]
    barrier: str
    stated: list[Stated] = field(default_factory=list)
    left_open: frozenset[str] = frozenset()  # fields whose cell holds no value yet is not blank, as "à compléter"

    def about(self, owner: str) -> list[Stated]:
        return [each for each in self.stated if each.field.owner == owner]


class RowReader:
    """Reads one table after another: a blank scenario or cause continues the one above."""

    def __init__(self, notes: Notes, problems: Problems, unreadable: Problems) -> None:
        self.notes, self.problems, self.unreadable = notes, problems, unreadable
        self._scenarios: tuple[str, ...] = ()
        self._events: tuple[str, ...] = ()
        self._above: dict[int, Cell] = {}
        self._readings: dict[tuple[Field, str, str], Reading] = {}

    def entries(self, table: Table) -> Iterator[Entry]:
        self._readings = {}
        if not table.has("scenario"):
            self._scenarios = self._events = ()
        slots = sorted({column.slot for column in table.columns if column.slot}) or [0]
        for row in table.rows:
            place = table.sheet.place(row)
            if row in table.sheet.hidden_rows:
                self.notes.add(place, "hidden_row")
            if reason := _set_aside(table, row):
                self.notes.add(place, reason)
                continue
            live = self._live_columns(table, row)
            read = [(column, self._stated(table, row, column)) for column in live]
            stated = [(column.slot, each) for column, each in read if each]
            left_open = frozenset(
                c.field.name for c, each in read if c.field and not each and table.sheet.shown(row, c.index).text
            )
            if live and not stated:
                self.notes.add(place, "nothing_read")
            for slot in slots if stated else ():
                yield self._entry(table, place, [each for at, each in stated if at in (0, slot)], left_open)

    def _live_columns(self, table: Table, row: int) -> list[Column]:
        """A name that is struck through takes away all that the row says under it."""
        if table.sheet.is_banner(row):  # it opens a scenario, and says nothing under the other headings
            return [column for column in table.known if column.index in table.sheet.rows[row]]
        live = list(table.known)
        for name in table.known:
            if name.field and name.field.fact is None and table.sheet.shown(row, name.index).struck:
                self.notes.add(table.sheet.place(row), "struck_row")
                if name.field.name == "barrier":
                    live = [c for c in live if c.slot != name.slot or not (c.field and c.field.owner == "barrier")]
                    continue
                # The rows that continue it must not fall to the scenario or the cause before.
                self._scenarios, self._events = () if name.field.name == "scenario" else self._scenarios, ()
                kept = () if name.field.name == "scenario" else ("scenario",)
                live = [c for c in live if c.field and c.field.owner in kept]
        return live

    def _entry(self, table: Table, place: Place, stated: list[Stated], left_open: frozenset[str]) -> Entry:
        names = {each.field.name: each.value for each in stated if each.field.is_prose}
        scenarios = _ids(names["scenario"]) if "scenario" in names else self._scenarios
        if scenarios != self._scenarios:
            self._scenarios, self._events = scenarios, ()
        self._events = _ids(names["initiating_event"]) if "initiating_event" in names else self._events
        if "initiating_event" in left_open and self._events and any(map(_is_frequency, stated)):
            self._events = (f"L{place.line}",)  # another cause, still to be named
        facts = [each for each in stated if each.field.fact]
        return Entry(table, place, scenarios, self._events, names.get("barrier", ""), facts, left_open)

    def _stated(self, table: Table, row: int, column: Column) -> Stated | None:
        cell = table.sheet.shown(row, column.index)
        if not cell.text or column.field is None:
            if column.field and column.field.owner == "barrier":
                self._above.pop(column.index, None)
            return None
        place = table.sheet.place(row, column.index)
        if cell.text.lower().rstrip(".") in spellings.lexicon()["ditto"]:
            cell = self._above.get(column.index, Cell(""))
        self._above[column.index] = cell
        if cell.struck:
            self.notes.add(place, "struck_cell", column=column.heading)
            return None
        try:
            if table.lang == "fr" and cell.kind == "text" and column.field.is_figure and "." in cell.text:
                check_not_grouped(cell.text, ".")  # where decimals take a comma, 1.800 may well be 1800
            reading = self._read(cell.value(), column.field, column.unit, table)
        except BadValue as error:
            faults = self.problems if column.field.fact is None else self.unreadable
            faults.add(place, named(column.heading or column.letter, error.cause))
            return None
        if reading.note:
            self.notes.tell(place, reading.note)
        return (
            Stated(column.field, reading.value, place) if reading.value is not None or reading.not_applicable else None
        )

    def _read(self, text: str, field: Field, unit: str, table: Table) -> Reading:
        key = (field, unit, text)
        if key not in self._readings:
            if field.name == "scenario" and is_blank(text):  # it must not be taken for the scenario above
                raise BadValue(say("lists.no_scenario"))
            listed = text.replace("\n", "; ") if field.fact is None and len(_ids(text)) > 1 else text
            self._readings[key] = read_cell(listed, field, unit, table.habits)
        return self._readings[key]


def _is_frequency(stated: Stated) -> bool:
    return stated.field.name == "initiating_frequency"


def _set_aside(table: Table, row: int) -> str | None:
    """Why a row is not part of the list, if it is not."""
    cells = table.sheet.rows[row]
    index, first = next(iter(cells.items()))
    filled = {column.field.name: column.index for column in table.known if column.field and column.index in cells}
    is_described = len(first.text.split()) > 1 and not {"initiating_equipment", "kinetics"}.isdisjoint(filled)
    if filled.get("barrier", index) == index and spellings.starts_with(first.text, "totals") and not is_described:
        return "total_row"
    if len(cells) == 1 and "scenario" not in filled:
        is_sentence = table.sheet.is_banner(row) or ":" in first.text or len(first.text) > 80
        return "comment_row" if is_sentence else None
    return None


def looks_like_id(text: str) -> bool:
    return bool(_SHORT_ID.fullmatch(text))


def _ids(text: str) -> tuple[str, ...]:
    """`S1, S2` names two scenarios; `Fuite, inflammation` names one."""
    parts = [part.strip() for part in re.split(r"[;,+\n]| / | et | and | & ", text) if part.strip()]
    is_decimal = bool(re.fullmatch(r"\d+,\d+", text))
    return tuple(parts) if parts and all(map(looks_like_id, parts)) and not is_decimal else (text,)
