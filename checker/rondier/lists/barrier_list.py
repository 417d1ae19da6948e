"""Reading a barrier list. Every filled row ends in an item, in a note or in an error."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import PurePath

from rondier.base.errors import InputError, Place, Problem, Problems, nearest, refusal
from rondier.base.site import SITE, Item, Site
from rondier.base.text import Text, folded, joined, say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.changes import own_name
from rondier.lists.columns import Overrides
from rondier.lists.elements import Chain
from rondier.lists.fields import Fields
from rondier.lists.forms import Turned, turned
from rondier.lists.headings import is_our_own, lexicon
from rondier.lists.items import Assembly
from rondier.lists.notes import Notes
from rondier.lists.rows import Entry, RowReader
from rondier.lists.tables import Table, TableFinder
from rondier.lists.twins import with_faults_shared
from rondier.lists.unread import check_ignored_columns, check_unread_sheets
from rondier.parsing.sheets import CHOICES_SHEET, Sheet, parse_sheets
from rondier.parsing.sheets.documents import PROSE_SHEET

MAX_ROWS = 30_000  # what can be audited and explained within 2 GB
_FAULTS_A_COLUMN = 10
_PLAINLY_A_TABLE = 6  # columns understood


@dataclass(frozen=True)
class Layout:
    """How a list is laid out. It can be shown, and corrected, before any value is read."""

    file: str
    digest: str
    sheets: tuple[Sheet, ...]
    tables: tuple[Table, ...]
    fields: Fields
    vocabulary: Vocabulary
    only_sheet: bool = False  # the user asked for one sheet

    def has(self, *names: str) -> bool:
        """Whether some column gives one of these fields or facts."""
        given = (column.field for table in self.tables for column in table.known if column.field)
        return any(each.name in names or each.fact_name in names for each in given)

    @property
    def lacking(self) -> list[str]:
        """The fields without which no barrier is demonstrated."""
        return [names[0] for names in lexicon()["needed"] if not self.has(*names)]


@dataclass(frozen=True)
class BarrierList:
    site: Site
    layout: Layout
    notes: Notes
    subjects: Mapping[Place, list[str]]  # the ids of the items that each row describes

    @property
    def has_remarks(self) -> bool:
        """Whether accepting the remarks would lift a doubt."""
        remarked = (name in item.facts or name in item.spans for item in self.site.items for name in item.doubts)
        return self.notes.saw_remark or any(remarked)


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
    found = {each.name: _laid_out(each, fields, overrides) for each in _selected(sheets, sheet, file)}
    tables = [table for _, own in found.values() for table in own]
    if not tables:
        raise refusal(Place(file), say("lists.no_header"))
    if (rows := sum(len(table.rows) for table in tables)) > MAX_ROWS:
        raise refusal(Place(file), say("sheets.list_too_long", rows=rows, limit=MAX_ROWS))
    for source in overrides.unused([table.columns for table in tables]):
        headings = [column.heading for column in tables[0].columns]
        problems.add(Place(file), say("lists.unknown_column", name=source, hint=nearest(source, headings)))
    problems.raise_any()
    as_read = tuple(found[each.name][0] if each.name in found else each for each in sheets)
    digest = hashlib.sha256(content).hexdigest()
    return Layout(file, digest, as_read, tuple(tables), fields, vocabulary, only_sheet=sheet is not None)


def _selected(sheets: list[Sheet], name: str | None, file: str) -> list[Sheet]:
    if name is None:
        return [sheet for sheet in sheets if not sheet.hidden]
    if named := [sheet for sheet in sheets if folded(sheet.name) == folded(name)]:
        return named
    raise refusal(Place(file), say("lists.unknown_sheet", name=name, sheets=", ".join(sheet.name for sheet in sheets)))


def _laid_out(sheet: Sheet, fields: Fields, overrides: Overrides) -> tuple[Sheet, list[Table]]:
    """As a table or, where that shows more fields, as a form whose headings run down a column."""
    tables = TableFinder(sheet, fields, overrides).tables()
    known = max((len(table.known) for table in tables), default=0)
    form = turned(sheet, fields, known) if known < _PLAINLY_A_TABLE else None
    upright = TableFinder(form, fields, overrides).under((1,)) if form else []
    return (form, upright) if form and upright else (sheet, tables)


def read_list(layout: Layout, *, as_of: date = date.max, accept_remarks: bool = False) -> BarrierList:
    """`as_of` tells the tests that a log records from those that it plans."""
    notes, problems = Notes(accept_remarks=accept_remarks), Problems()
    _check_layout(layout, notes, problems)
    problems.raise_any()
    assembly = Assembly(layout.vocabulary, layout.fields, notes, problems, Chain(layout.fields, notes, as_of))
    items = assembly.items(_entries(layout, notes, problems))
    items = items if accept_remarks else with_faults_shared(items, layout.vocabulary, notes)
    problems.found = list(_abridged(problems.found))
    problems.raise_any()
    if not items:
        raise refusal(Place(layout.file), say("lists.empty"))
    barriers = {own_name(item) for item in items if item.kind == "barrier"}
    notes.watch_for(barriers)
    check_unread_sheets(_offered(layout), layout.tables, barriers, notes)
    own = Item(SITE, SITE, {"name": PurePath(layout.file).name}, place=Place(layout.file))
    remarks, cautions = tuple(notes.remarks()), tuple(dict.fromkeys((*_unread(layout), *notes.cautions)))
    site = Site((own, *items), file=layout.file, digest=layout.digest, remarks=remarks, cautions=cautions)
    return BarrierList(site.with_remarks_accepted() if accept_remarks else site, layout, notes, assembly.subjects)


def read_earlier(content: bytes, file: str, later: Layout, columns: Mapping[str, str]) -> BarrierList:
    """The corrections made to the later list's columns hold for those with the same heading."""
    headings = {folded(column.heading) for table in later.tables for column in table.columns}
    by_heading = {source: target for source, target in columns.items() if folded(source) in headings}
    with suppress(InputError):
        return read_list(lay_out(content, file, later.vocabulary, by_heading))
    return read_list(lay_out(content, file, later.vocabulary))


def _offered(layout: Layout) -> list[Sheet]:
    """The sheets that the operator meant to be read."""
    visible = (sheet for sheet in layout.sheets if not (sheet.hidden or layout.only_sheet or is_our_own(sheet.name)))
    return [sheet for sheet in visible if sheet.name not in (CHOICES_SHEET, PROSE_SHEET)]


def _unread(layout: Layout) -> Iterator[Text]:
    """What the format hides, and ignored columns that may state a fault."""
    yield from filter(None, (sheet.caution for sheet in layout.sheets))
    columns = (column for table in layout.tables for column in table.columns)
    yield from (say("lists.telling_column", name=column.heading) for column in columns if column.may_hide_a_fault)


def _entries(layout: Layout, notes: Notes, problems: Problems) -> Iterator[Entry]:
    readers = {sheet.name: RowReader(layout.fields, notes, problems) for sheet in layout.sheets}
    for table in layout.tables:
        yield from readers[table.sheet.name].entries(table)


def _check_layout(layout: Layout, notes: Notes, problems: Problems) -> None:
    for sheet in layout.sheets:
        tables = [table for table in layout.tables if table.sheet is sheet]
        if sheet.rows and not tables and sheet.name != CHOICES_SHEET:
            key = "hidden_sheet" if sheet.hidden else "other_text" if sheet.name == PROSE_SHEET else "other_sheet"
            notes.add(sheet.place(), key, sheet=sheet.name)
            for row in () if sheet.hidden or layout.only_sheet or is_our_own(sheet.name) else sheet.rows:
                notes.watch(sheet, row)
        for row in sheet.rows if tables else ():
            if row < tables[0].header[0]:
                notes.add(sheet.place(row), "title_row")
                notes.watch(sheet, row)
        for table in tables:
            if table is not tables[0]:
                notes.add(sheet.place(table.header[0]), "header_row")
            _check_columns(table, notes, problems)
    check_ignored_columns(layout.tables, notes)
    if lacking := layout.lacking:
        notes.add(Place(layout.file), "lacking_columns", columns=joined(layout.fields.named[n].label for n in lacking))
    if unshown := not_shown(layout):
        notes.tell(Place(layout.file), unshown)


def not_shown(layout: Layout) -> Text | None:
    """In one line, the sides of a barrier's life on which the list has no column."""
    topics = [Text(**topic["label"]) for topic in lexicon()["topics"].values() if not layout.has(*topic["facts"])]
    return say("lists.not_shown", topics=joined(topics)) if topics else None


def _check_columns(table: Table, notes: Notes, problems: Problems) -> None:
    sheet, by_index = table.sheet, {column.index: column for column in table.columns}
    for column in table.columns:
        if column.tied and column.field is None:
            cause = say(
                "lists.twin_columns", name=column.heading, one=by_index[column.rival].letter, other=column.letter
            )
            problems.add(sheet.place(table.header[-1], column.index), cause)
    unread = [column for column in table.columns if column.field is None]
    if isinstance(sheet, Turned):  # its columns have no letter in the file, and its forms are alike
        place, ignored = Place(sheet.file), [f"« {column.heading} »" for column in unread if column.heading]
    else:
        place, ignored = sheet.place(), [f"{c.letter} « {c.heading} »" if c.heading else c.letter for c in unread]
    if ignored:
        notes.add(place, "ignored_columns", columns=", ".join(ignored))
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
