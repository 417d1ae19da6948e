"""Reading a barrier list. Every filled row ends in an item, in a note or in an error."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import PurePath

from rondier.base.errors import Place, Problem, Problems, nearest, refusal
from rondier.base.site import SITE, Item, Site
from rondier.base.text import folded, joined, say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.columns import Overrides
from rondier.lists.fields import Fields
from rondier.lists.headings import lexicon
from rondier.lists.items import Assembly
from rondier.lists.notes import Notes
from rondier.lists.rows import Entry, RowReader
from rondier.lists.tables import Table, TableFinder
from rondier.parsing.sheets import CHOICES_SHEET, Sheet, parse_sheets

_FAULTS_A_COLUMN = 10


@dataclass(frozen=True)
class Layout:
    """How a list is laid out. It can be shown, and corrected, before any value is read."""

    file: str
    digest: str
    sheets: tuple[Sheet, ...]
    tables: tuple[Table, ...]
    fields: Fields
    vocabulary: Vocabulary


@dataclass(frozen=True)
class BarrierList:
    site: Site
    layout: Layout
    notes: Notes
    subjects: Mapping[Place, list[str]]  # the ids of the items that each row describes
    unreadable: tuple[Problem, ...] = field(default=())  # cells that were left unknown on request


def lay_out(
    content: bytes,
    file: str,
    vocabulary: Vocabulary,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
) -> Layout:
    """`columns` overrides the mapping: a letter or heading, to a field (perhaps with a unit) or `ignore`."""
    fields, problems = Fields(vocabulary), Problems()
    with problems.at(Place("")):
        overrides = Overrides(columns or {}, fields)
    problems.raise_any()
    sheets = parse_sheets(content, file)
    tables = [
        table for each in _selected(sheets, sheet, file) for table in TableFinder(each, fields, overrides).tables()
    ]
    if not tables:
        raise refusal(Place(file), say("lists.no_header"))
    for source in overrides.unused([table.columns for table in tables]):
        headings = [column.heading for column in tables[0].columns]
        problems.add(Place(file), say("lists.unknown_column", name=source, hint=nearest(source, headings)))
    problems.raise_any()
    return Layout(file, hashlib.sha256(content).hexdigest(), tuple(sheets), tuple(tables), fields, vocabulary)


def _selected(sheets: list[Sheet], name: str | None, file: str) -> list[Sheet]:
    if name is None:
        return [sheet for sheet in sheets if not sheet.hidden]
    if named := [sheet for sheet in sheets if folded(sheet.name) == folded(name)]:
        return named
    raise refusal(Place(file), say("lists.unknown_sheet", name=name, sheets=", ".join(sheet.name for sheet in sheets)))


def read_list(layout: Layout, *, skip_unreadable: bool = False) -> BarrierList:
    notes, problems, unreadable = Notes(), Problems(), Problems()
    _check_layout(layout, notes, problems)
    problems.raise_any()
    assembly = Assembly(layout.vocabulary, layout.fields, notes, problems)
    items = assembly.items(_entries(layout, notes, problems, unreadable))
    if unreadable.found and not skip_unreadable:
        problems.found += [Problem(Place(layout.file), say("lists.may_skip")), *unreadable.found]
    problems.found = list(_abridged(problems.found))
    problems.raise_any()
    if not items:
        raise refusal(Place(layout.file), say("lists.empty"))
    for fault in unreadable.found:
        notes.add(fault.place, "left_unknown", cause=fault.cause)
    own = Item(SITE, SITE, {"name": PurePath(layout.file).name}, place=Place(layout.file))
    site = Site((own, *items), file=layout.file, digest=layout.digest, remarks=tuple(notes.remarks()))
    return BarrierList(site, layout, notes, assembly.subjects, tuple(unreadable.found))


def _entries(layout: Layout, notes: Notes, problems: Problems, unreadable: Problems) -> Iterator[Entry]:
    readers = {sheet.name: RowReader(notes, problems, unreadable) for sheet in layout.sheets}
    for table in layout.tables:
        yield from readers[table.sheet.name].entries(table)


def _check_layout(layout: Layout, notes: Notes, problems: Problems) -> None:
    for sheet in layout.sheets:
        tables = [table for table in layout.tables if table.sheet is sheet]
        if sheet.rows and not tables and sheet.name != CHOICES_SHEET:
            notes.add(sheet.place(), "hidden_sheet" if sheet.hidden else "other_sheet", sheet=sheet.name)
        for row in sheet.rows if tables else ():
            if row < tables[0].header[0]:
                notes.add(sheet.place(row), "title_row")
        for table in tables:
            if table is not tables[0]:
                notes.add(sheet.place(table.header[0]), "header_row")
            _check_columns(table, notes, problems)
    lacking = [names[0] for names in lexicon()["needed"] if not any(t.has(n) for t in layout.tables for n in names)]
    if lacking:
        notes.add(Place(layout.file), "lacking_columns", columns=joined(layout.fields.named[n].label for n in lacking))


def _check_columns(table: Table, notes: Notes, problems: Problems) -> None:
    sheet, by_index = table.sheet, {column.index: column for column in table.columns}
    for column in table.columns:
        if column.tied and column.field is None:
            cause = say(
                "lists.twin_columns", name=column.heading, one=by_index[column.rival].letter, other=column.letter
            )
            problems.add(sheet.place(table.header[-1], column.index), cause)
    if ignored := [f"{c.letter} « {c.heading} »" if c.heading else c.letter for c in table.columns if c.field is None]:
        notes.add(sheet.place(), "ignored_columns", columns=", ".join(ignored))
    width = max(sheet.widths.get(row, 0) for row in table.header)
    for row in table.rows if width else ():
        if max(sheet.rows[row]) > width:  # most often a delimiter inside a value, which shifts the cells after it
            problems.add(sheet.place(row), say("lists.long_row", found=max(sheet.rows[row]), expected=width))


def _abridged(problems: list[Problem]) -> Iterator[Problem]:
    """A whole column with the same fault must not bury the other faults."""
    totals = Counter((each.place.sheet, each.place.column) for each in problems)
    seen: Counter[tuple[str, int]] = Counter()
    for problem in problems:
        column = (problem.place.sheet, problem.place.column)
        seen[column] += 1
        if seen[column] <= _FAULTS_A_COLUMN:
            yield problem
        elif seen[column] == _FAULTS_A_COLUMN + 1:
            yield Problem(problem.place, say("lists.more_faults", count=totals[column] - _FAULTS_A_COLUMN))
