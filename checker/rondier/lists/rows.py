"""Each row of a table as what it says about a scenario, a cause and a barrier."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rondier.base.errors import BadValue, Place, Problems, named
from rondier.base.text import Text, say
from rondier.lists import spellings
from rondier.lists.cells import Reading, is_blank, quoted, read_cell
from rondier.lists.columns import Column
from rondier.lists.fields import Field, Fields
from rondier.lists.headings import may_be_left_open
from rondier.lists.notes import Notes
from rondier.lists.references import described_ids, ids_in
from rondier.lists.tables import Table
from rondier.lists.unread import doubt_in
from rondier.parsing.sheets import Cell
from rondier.parsing.values import as_decimal
from rondier.parsing.whole import with_remark

_LEVEL = re.compile(r"(?i)(?:NC|SIL)[ =]*(?P<level>[0-4])")
_NAMING = ("scenario", "initiating_event", "barrier")
_OF_ONE_BARRIER = frozenset({"claimed_level", "claimed_pfd", "study_level", "sensors", "solvers", "final_elements"})


class Stated(NamedTuple):
    field: Field
    value: Any  # none: stated as not applicable or, with a doubt, not understood
    place: Place
    doubt: Text | None = None


@dataclass
class Entry:
    """A row, or one of the barriers that it holds."""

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

    def __init__(self, fields: Fields, notes: Notes, problems: Problems) -> None:
        self.fields, self.notes, self.problems = fields, notes, problems
        self._scenarios: tuple[str, ...] = ()
        self._events: tuple[str, ...] = ()
        self._dittos = frozenset(spellings.lexicon()["ditto"])
        self._above: dict[int, Cell] = {}
        self._readings: dict[tuple[int, Cell], Reading] = {}

    def entries(self, table: Table) -> Iterator[Entry]:
        self._readings = {}
        if not table.has("scenario"):
            self._scenarios = self._events = ()
        slots = sorted({column.slot for column in table.columns if column.slot}) or [0]
        for row in table.rows:
            if row in table.sheet.hidden_rows:
                self.notes.add(table.sheet.place(row), "hidden_row")
            if reason := _set_aside(table, row):
                self.notes.add(table.sheet.place(row), reason)
                self.notes.watch(table.sheet, row, in_table=True)
            else:
                yield from self._row(table, row, slots)

    def _row(self, table: Table, row: int, slots: list[int]) -> Iterator[Entry]:
        place, live = table.sheet.place(row), self._live_columns(table, row)
        stated: list[tuple[int, Stated]] = []
        left_open = set()
        for column in live:
            if found := self._stated(table, row, column):
                stated += [(column.slot, each) for each in found]
            elif column.field and table.sheet.shown(row, column.index).text:
                left_open.add(column.field.name)
        if live and not stated:
            self.notes.add(place, "nothing_read")
        if any(each.field.name == "barrier" for _, each in stated):
            stated += list(self._doubts(table, row, [each for _, each in stated]))
        elif live:
            self.notes.watch(table.sheet, row, [column.index for column in table.watched])
        for slot in slots if stated else ():
            yield from self._entries(table, place, [e for at, e in stated if at in (0, slot)], frozenset(left_open))

    def _doubts(self, table: Table, row: int, stated: list[Stated]) -> Iterator[tuple[int, Stated]]:
        """From the words that no rule reads, in a name or in an ignored column."""
        given = {each.field.fact_name: each.value for each in stated}
        for column in table.watched:
            if found := doubt_in(table.sheet, row, column, given, self.notes):
                name, doubt = found
                yield column.slot, Stated(self.fields.named[name], None, table.sheet.place(row, column.index), doubt)

    def _live_columns(self, table: Table, row: int) -> list[Column]:
        """A name that is struck through takes away all that the row says under it."""
        if table.sheet.is_banner(row):  # it opens a scenario, and says nothing under the other headings
            return [column for column in table.known if column.index in table.sheet.rows[row]]
        live = list(table.known)
        for name in table.known:
            if (
                name.field
                and name.field.name in _NAMING
                and not name.crossed
                and table.sheet.shown(row, name.index).struck
            ):
                self.notes.add(table.sheet.place(row), "struck_row")
                if name.field.name == "barrier":
                    live = [c for c in live if c.slot != name.slot or not (c.field and c.field.owner == "barrier")]
                    continue
                # The rows that continue it must not fall to the scenario or the cause before.
                self._scenarios, self._events = () if name.field.name == "scenario" else self._scenarios, ()
                kept = () if name.field.name == "scenario" else ("scenario",)
                live = [c for c in live if c.field and c.field.owner in kept]
        return live

    def _entries(self, table: Table, place: Place, stated: list[Stated], left_open: frozenset[str]) -> Iterator[Entry]:
        names = {each.field.name: each.value for each in stated if each.field.name in _NAMING}
        scenarios = tuple(name for each in stated if each.field.name == "scenario" for name in ids_in(each.value))
        if not scenarios and self._scenarios and not table.is_matrix:
            scenarios = self._scenarios
            self.notes.add(place, "inherited_scenario")
        if scenarios != self._scenarios:
            self._scenarios, self._events = scenarios, ()
        self._events = ids_in(names["initiating_event"]) if "initiating_event" in names else self._events
        if "initiating_event" in left_open and self._events and any(map(_is_frequency, stated)):
            self._events = (f"L{place.line}",)  # another cause, still to be named
        facts = [each for each in stated if each.field.name not in _NAMING]
        for barrier, own in self._barriers(names.get("barrier", ""), facts, place):
            yield Entry(table, place, scenarios, self._events, barrier, facts + own, left_open)

    def _barriers(self, text: str, facts: list[Stated], place: Place) -> list[tuple[str, list[Stated]]]:
        """One level given for `MMR 1 + MMR 2` may be that of the two together, and must not count twice."""
        described = described_ids(text)
        several = [(name, [self._described(words, place)]) for name, words in described]
        if len(several) < 2 and not (described and _LEVEL.fullmatch(described[0][1])):
            several = [(name, []) for name in ids_in(text)]
        if len(several) > 1 and any(each.field.fact_name in _OF_ONE_BARRIER for each in facts):
            self.notes.add(place, "joint_barrier")
            return [(text, [])]
        return several

    def _described(self, words: str, place: Place) -> Stated:
        if found := _LEVEL.fullmatch(words):
            return Stated(self.fields.named["claimed_level"], int(found["level"]), place)
        return Stated(self.fields.named["barrier_name"], words, place)

    def _stated(self, table: Table, row: int, column: Column) -> list[Stated]:
        cell, field = table.sheet.shown(row, column.index), column.field
        if field is None or not (cell.text or cell.comment):
            if field and field.owner == "barrier":
                self._above.pop(column.index, None)
            return []
        place = table.sheet.place(row, column.index)
        if cell.text.lower().rstrip(".") in self._dittos:
            cell = self._above.get(column.index, Cell(""))
        self._above[column.index] = cell
        if cell.struck:
            self.notes.add(place, "struck_cell", column=column.heading)
            return []
        if column.crossed:  # further down than the sample, any other word counts as a cross, and is watched
            return [] if spellings.is_tick(cell.text) is False else [Stated(field, column.crossed, place)]
        if (reading := self._readings.get((column.index, cell))) is None:
            try:
                reading = self._readings[column.index, cell] = _read(cell, field, column.unit, table)
            except BadValue as error:
                self.problems.add(place, named(column.heading or column.letter, error.cause))
                return []
        if reading.note:
            self.notes.tell(place, reading.note)
        if reading.is_open and may_be_left_open(field.fact_name):
            return [Stated(self.fields.unanswered, (field.fact_name,), place)]
        return [Stated(self.fields.named[name], value, place, reading.doubt) for name, value in reading.values.items()]


def _read(cell: Cell, field: Field, unit: str, table: Table) -> Reading:
    """BadValue only where a row cannot be told what it is about."""
    if field.fact is None:
        if field.name == "scenario" and is_blank(cell.value()):  # it must not be taken for the scenario above
            raise BadValue(say("lists.no_scenario"))
        names_several = len(ids_in(cell.text)) > 1 or len(described_ids(cell.text)) > 1
        text = cell.value().replace("\n", "; ") if names_several else cell.value()
        return read_cell(text, field, unit, table.habits)
    try:
        text = cell.value()
    except BadValue as error:
        return Reading({field.name: None}, say("reading.not_understood", cause=error.cause))
    if field.is_figure and (cell.kind == "number" or table.lang == "en"):  # only in French may 1.800 be 1800
        text = as_decimal(text)
    if cell.comment and not field.fact.is_free:
        if is_blank(text):
            return Reading({field.name: None}, say("lists.prose", value=quoted(cell.comment)))
        text = with_remark(text, cell.comment)
    return read_cell(text, field, unit, table.habits)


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
