"""Each row of a table as what it says about a scenario, a cause and a barrier."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

from rondier.base.errors import BadValue, Place, Problems, named
from rondier.base.text import Text, say
from rondier.lists import spellings
from rondier.lists.cells import Reading, is_blank, quoted, read_cell
from rondier.lists.columns import Column
from rondier.lists.fields import Field, Fields, Owner
from rondier.lists.headings import may_be_left_open
from rondier.lists.notes import Notes
from rondier.lists.references import described_ids, ids_in
from rondier.lists.tables import NAMING, Table
from rondier.lists.unread import doubt_in
from rondier.parsing.sheets.grid import EMPTY, Cell
from rondier.parsing.values import as_decimal
from rondier.parsing.whole import with_remark

_LEVEL = re.compile(r"(?i)(?:NC|SIL)[ =]*(?P<level>[0-4])")
_OF_ONE_BARRIER = frozenset({"claimed_level", "claimed_pfd", "study_level", "sensors", "solvers", "final_elements"})
_Said = list[tuple[Field, Any, Text | None]]  # by one cell: each field, with its value and the doubt about it
_field_of = attrgetter("field")


@dataclass(slots=True, unsafe_hash=True)  # not frozen, which would triple the cost of making one
class Stated:
    field: Field
    value: Any  # none: stated as not applicable or, with a doubt, not understood
    place: Place
    doubt: Text | None = None
    slot: int = 0  # that of its column


@dataclass(slots=True)
class Entry:
    """A row, or one of the barriers that it holds."""

    table: Table
    place: Place
    scenarios: tuple[str, ...]
    events: tuple[str, ...]
    barrier: str
    about: dict[Owner, list[Stated]]
    left_open: frozenset[str]  # fields whose cell holds no value yet is not blank, as "à compléter"


class RowReader:
    """Reads one table after another: a blank scenario or cause continues the one above."""

    def __init__(self, fields: Fields, notes: Notes, problems: Problems) -> None:
        self.fields, self.notes, self.problems = fields, notes, problems
        self._scenarios: tuple[str, ...] = ()
        self._events: tuple[str, ...] = ()
        self._dittos = frozenset(spellings.lexicon()["ditto"])
        self._above: dict[int, Cell] = {}
        self._readings: dict[int, dict[Cell, _Said]] = {}  # by column, which repeats most of its cells

    def entries(self, table: Table) -> Iterator[Entry]:
        self._readings = {column.index: {} for column in table.known}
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
        stated, left_open = self._stated(table, row, live)
        if live and not stated:
            self.notes.add(place, "nothing_read")
        if self.fields.named["barrier"] in map(_field_of, stated):
            stated += self._doubts(table, row, stated)
        elif live:
            self.notes.watch(table.sheet, row, [column.index for column in table.watched])
        for slot in slots if stated else ():
            own = [each for each in stated if each.slot in (0, slot)] if slot else stated
            yield from self._entries(table, place, own, left_open)

    def _doubts(self, table: Table, row: int, stated: list[Stated]) -> list[Stated]:
        """From the words that no rule reads, in a name or in an ignored column."""
        sheet, doubts = table.sheet, []

        def given() -> dict[str, object]:
            return {each.field.fact_name: each.value for each in stated}

        for column in table.watched:
            if found := doubt_in(sheet, row, column, given, self.notes):
                name, doubt = found
                doubts.append(Stated(self.fields.named[name], None, sheet.place(row, column.index), doubt, column.slot))
        return doubts

    def _live_columns(self, table: Table, row: int) -> Sequence[Column]:
        """A name that is struck through takes away all that the row says under it."""
        if table.sheet.is_banner(row):  # it opens a scenario, and says nothing under the other headings
            return [column for column in table.known if column.index in table.sheet.rows[row]]
        live: Sequence[Column] = table.known
        for name in table.naming:
            if name.field and table.sheet.shown(row, name.index).struck:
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
        about: dict[Owner, list[Stated]] = {"scenario": [], "initiating_event": [], "barrier": []}
        names: dict[str, Any] = {}
        scenarios: tuple[str, ...] = ()
        for each in stated:
            if each.field.name not in NAMING:
                about[each.field.owner].append(each)
            elif each.field.name == "scenario":
                scenarios += ids_in(each.value)
            else:
                names[each.field.name] = each.value
        if not scenarios and self._scenarios and not table.is_matrix:
            scenarios = self._scenarios
            self.notes.add(place, "inherited_scenario")
        if scenarios != self._scenarios:
            self._scenarios, self._events = scenarios, ()
        self._events = ids_in(names["initiating_event"]) if "initiating_event" in names else self._events
        if "initiating_event" in left_open and self._events and any(map(_is_frequency, stated)):
            self._events = (f"L{place.line}",)  # another cause, still to be named
        for barrier, own in self._barriers(names.get("barrier", ""), about["barrier"], place):
            whole = {**about, "barrier": about["barrier"] + own} if own else about
            yield Entry(table, place, scenarios, self._events, barrier, whole, left_open)

    def _barriers(self, text: str, facts: list[Stated], place: Place) -> list[tuple[str, list[Stated]]]:
        """One level given for `MMR 1 + MMR 2` may be that of the two together, and must not count twice."""
        if text.isalnum():
            return [(text, [])]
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

    def _stated(self, table: Table, row: int, columns: Sequence[Column]) -> tuple[list[Stated], frozenset[str]]:
        """What the cells state, and the fields that they leave open."""
        sheet, stated, left_open = table.sheet, [], []
        cells = sheet.shown_row(row, (column.index for column in columns))
        for column in columns:
            cell, index = cells.get(column.index, EMPTY), column.index
            place = sheet.place(row, index)
            if (said := self._readings[index].get(cell)) is not None:
                self._above[index] = cell
            else:
                said = self._said(table, column, cell, place)
            for field, value, doubt in said:
                stated.append(Stated(field, value, place, doubt, column.slot))
            if not said and cell.text and column.field:
                left_open.append(column.field.name)
        return stated, frozenset(left_open)

    def _said(self, table: Table, column: Column, written: Cell, place: Place) -> _Said:
        field, cell = column.field, written
        if field is None or not (cell.text or cell.comment):
            if field and field.owner == "barrier":
                self._above.pop(column.index, None)
            return []
        if cell.text.lower().rstrip(".") in self._dittos:
            cell = self._above.get(column.index, EMPTY)
        self._above[column.index] = cell
        if cell.struck:
            self.notes.add(place, "struck_cell", column=column.heading)
            return []
        if column.crossed:  # further down than the sample, any other word counts as a cross, and is watched
            return [] if spellings.is_tick(cell.text) is False else [(field, column.crossed, None)]
        try:
            reading = _read(cell, field, column.unit, table)
        except BadValue as error:
            self.problems.add(place, named(column.heading or column.letter, error.cause))
            return []
        said: _Said = [(self.fields.named[name], value, reading.doubt) for name, value in reading.values.items()]
        if reading.is_open and may_be_left_open(field.fact_name):
            said = [(self.fields.unanswered, (field.fact_name,), None)]
        if reading.note:
            self.notes.tell(place, reading.note)
        elif cell is written:
            self._readings[column.index][cell] = said
        return said


def _read(cell: Cell, field: Field, unit: str, table: Table) -> Reading:
    """BadValue only where a row cannot be told what it is about."""
    if field.fact is None:
        if field.name == "scenario" and is_blank(cell.value()):  # it must not be taken for the scenario above
            raise BadValue(say("lists.no_scenario"))
        names_several = "\n" in cell.text and (len(ids_in(cell.text)) > 1 or len(described_ids(cell.text)) > 1)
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
    is_total = spellings.starts_with(first.text, "totals")
    if len(cells) > 1 and not is_total:
        return None
    filled = {column.field.name: column.index for column in table.known if column.field and column.index in cells}
    is_described = len(first.text.split()) > 1 and not {"initiating_equipment", "kinetics"}.isdisjoint(filled)
    if filled.get("barrier", index) == index and is_total and not is_described:
        return "total_row"
    if len(cells) == 1 and "scenario" not in filled:
        is_sentence = table.sheet.is_banner(row) or ":" in first.text or len(first.text) > 80
        return "comment_row" if is_sentence else None
    return None
