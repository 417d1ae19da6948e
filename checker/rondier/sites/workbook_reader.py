"""A site workbook as the tree that a YAML site file would give.

One sheet a kind, one row a question, one column an item. Rows are found by the name in their first column, so they
may be sorted or deleted, and sheets may be renamed.
"""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from rondier.base.errors import BadValue, InputError, Place, Problems, named, refusal
from rondier.base.site import SITE
from rondier.base.text import Lang, Text, folded, say
from rondier.knowledge.declared import Habits
from rondier.knowledge.hints import kind_hint
from rondier.knowledge.vocabulary import Vocabulary
from rondier.parsing.dates import with_iso_dates
from rondier.parsing.sheets import CHOICES_SHEET, Cell, Sheet, parse_sheets
from rondier.parsing.whole import means_unknown, tells_of_outage, typed_words
from rondier.parsing.yaml_tree import Entries, Listed
from rondier.sites.stray_notes import stray_notes
from rondier.sites.visits.sheets import take_visits
from rondier.sites.workbook_cells import annotated, legible, ticked, typed_in

NAME, QUESTION, UNIT, FIRST_ANSWER = 1, 2, 3, 4  # columns
KIND, LANGUAGE = "kind", "lang"  # rows that describe the sheet
CHOICE = ":"  # `fuels:biomass` names the row that says whether that choice is among the answers
RECORDS = ("attestations", "waivers")
RECORD_DATES = ("date", "until", "granted")
_AS_WRITTEN = ("name", "operator", "address")
_ORDER_ROW = "order_row"  # a `?` in its cells is a doubt, which must be kept
_OPTIONAL = ("in", "granted")


class WorkbookTree(Entries):
    """With what the workbook holds besides its answers."""

    def __init__(self, place: Place) -> None:
        super().__init__(place)
        self.remarks: list[Text] = []
        self.cautions: list[Text] = []
        self.tags: set[str] = set()
        self.day_first: bool | None = None

    @property
    def lang(self) -> Lang:
        return "fr" if self.day_first else "en"

    def note(self, text: str, place: Place) -> None:
        """A note that belongs to no value blocks nothing, unless it tells of an outage."""
        is_outage = tells_of_outage(text)
        where = str(place._replace(file=""))[1:]
        told = say("workbook.outage_note" if is_outage else "workbook.note", note=" ".join(text.split()), place=where)
        (self.cautions if is_outage else self.remarks).append(told)


def workbook_tree(content: bytes, file: str, vocabulary: Vocabulary, problems: Problems) -> WorkbookTree:
    tree = WorkbookTree(Place(file))
    others = take_visits(tree, parse_sheets(content, file), problems)
    every = [(sheet, _named_rows(sheet, tree, problems)) for sheet in others]
    for sheet, rows in every:
        for note, place in stray_notes(sheet, {*rows.values()}):
            tree.note(note, place)
    sheets = [(sheet, rows) for sheet, rows in every if rows]
    if not any("format" in rows for _, rows in sheets):
        raise _why_no_site(every, file)
    tree.cautions += filter(None, {sheet.caution for sheet, _ in sheets})
    tree.tags = {cell.text for sheet, rows in sheets if "id" in rows for cell in sheet.rows[rows["id"]].values()}
    if any(sheet.shown(rows[LANGUAGE], UNIT).text == "fr" for sheet, rows in sheets if LANGUAGE in rows):
        tree.day_first = True
    for sheet, rows in sheets:
        if "format" in rows:
            place = sheet.place(rows["format"], UNIT)
            tree.put("format", sheet.shown(rows["format"], UNIT).text, place, place)
        with problems.at(sheet.place(rows.get(KIND, 1), UNIT)):
            _add_sheet(tree, _Answers(sheet, rows, vocabulary, tree, problems), vocabulary)
    return tree


def _why_no_site(every: list[tuple[Sheet, dict[str, int]]], file: str) -> InputError:
    """One of our workbooks that was damaged is told what to undo, and is not taken for a list of barriers."""
    for sheet, _ in every:
        heading = {cell.text: column for column, cell in next(iter(sheet.rows.values()), {}).items()}
        if SITE in heading and (KIND in heading or any(each.name == CHOICES_SHEET for each, _ in every)):
            is_in_place = heading.get(KIND) == NAME and heading[SITE] == UNIT
            return refusal(sheet.place(1, NAME), say("workbook.no_format_row" if is_in_place else "workbook.moved"))
    is_ours = any(rows.keys() >= {KIND, "id"} for _, rows in every)
    return refusal(Place(file), say("workbook.no_site_sheet" if is_ours else "workbook.not_a_site"))


def _named_rows(sheet: Sheet, tree: WorkbookTree, problems: Problems) -> dict[str, int]:
    """Nothing for a sheet of the user's own notes. One of ours whose columns were moved must not pass for that."""
    if not any(cell.text in (KIND, "id") for cells in sheet.rows.values() for cell in cells.values()):
        return {}
    rows: dict[str, int] = {}
    stray: list[tuple[Cell, Place]] = []
    for row, cells in sheet.rows.items():
        if NAME not in cells:
            stray += [(cell, sheet.place(row, column)) for column, cell in cells.items() if column >= FIRST_ANSWER]
        elif (first := rows.setdefault(cells[NAME].text, row)) != row:
            problems.add(sheet.place(row, NAME), say("reading.duplicate_key", name=cells[NAME].text, line=first))
    for cell, place in stray:
        if cell.kind == "text" and KIND in rows:
            tree.note(cell.text, place)
        else:
            problems.add(place, say("workbook.no_question"))
    return rows


class _Answers:
    def __init__(
        self, sheet: Sheet, rows: dict[str, int], vocabulary: Vocabulary, tree: WorkbookTree, problems: Problems
    ) -> None:
        self.sheet, self.tree, self.problems = sheet, tree, problems
        self.kind = sheet.shown(rows.get(KIND, 0), UNIT).text
        if self.kind not in (*vocabulary.kinds, *RECORDS):
            hint = kind_hint(self.kind, list(vocabulary.kinds), vocabulary)
            raise BadValue(say("workbook.unknown_kind", name=self.kind, hint=hint))
        self.facts = {} if self.kind in RECORDS else vocabulary.facts_of(self.kind)
        self.heading_row = rows.get(KIND, 0)
        self.rows = {name: row for name, row in rows.items() if name not in (KIND, LANGUAGE, "format")}

    def entries(self) -> list[Entries]:
        columns = {column for row in self.rows.values() for column in self.sheet.rows[row] if column >= FIRST_ANSWER}
        entries: list[Entries] = []
        run: list[Entries] = []  # the items since the last column of notes
        for column in sorted(columns):
            if self._holds_notes(column, is_first=not entries):
                self._take_notes(column, run or entries[-1:])
                run = []
            else:
                run.append(self._entry(column))
                entries.append(run[-1])
        return entries

    def _filled(self, column: int) -> Iterator[tuple[str, Cell, Place]]:
        for name, row in self.rows.items():
            if (cell := self.sheet.shown(row, column)).text:
                yield name, cell, self.sheet.place(row, column)

    def _entry(self, column: int) -> Entries:
        entry = Entries(self.sheet.place(self.rows.get("id", min(self.rows.values())), column))
        for name, cell, place in self._filled(column):
            try:
                if not self._is_choice(name) and not self._is_left_open(name, cell.text):
                    entry.put(name, self._typed(name, cell, place), place._replace(column=NAME), place)
            except BadValue as error:
                self.problems.add(place, named(name, error.cause))
        for name, rows in self.choice_rows.items():
            self._add_ticked(entry, name, rows, column)
        return entry

    def _is_choice(self, name: str) -> bool:
        fact, _, key = name.partition(CHOICE)
        return bool(key) and fact in self.facts and self.facts[fact].many and key in self.facts[fact].choices

    @cached_property
    def choice_rows(self) -> dict[str, dict[str, int]]:
        """By fact with several answers, the row of each choice."""
        found: dict[str, dict[str, int]] = {}
        for name in filter(self._is_choice, self.rows):
            fact, _, key = name.partition(CHOICE)
            found.setdefault(fact, {})[key] = self.rows[name]
        return found

    def _add_ticked(self, entry: Entries, name: str, rows: dict[str, int], column: int) -> None:
        cells = {key: self.sheet.shown(row, column) for key, row in rows.items()}
        place = self.sheet.place(self.rows.get(name, min(rows.values())), column)
        if (typed := ticked(cells, self.facts[name], self.kind, self.tree.lang)) is not None:
            if name in entry:
                self.problems.add(place, named(name, say("workbook.answered_twice")))
            entry.put(name, typed, place._replace(column=NAME), place)

    def _is_left_open(self, name: str, text: str) -> bool:
        """`je ne sais pas` is not a tag, a position or a country. Other facts tell this for themselves."""
        fact = self.facts.get(name)
        if name in _AS_WRITTEN or self.kind == _ORDER_ROW or not (fact.is_free if fact else name in _OPTIONAL):
            return False
        return means_unknown(text) and text not in self.tree.tags

    def _typed(self, name: str, cell: Cell, place: Place) -> object:
        fact = self.facts.get(name)
        if cell.comment and (fact is None or fact.is_free):
            self.tree.note(cell.comment, place)
        if fact:
            return typed_in(cell, fact, self.sheet.shown(place.line, UNIT).text, self.tree.day_first)
        is_day = name in RECORD_DATES and self.tree.day_first
        return with_iso_dates(legible(cell), day_first=True) if is_day else legible(cell)

    def _holds_notes(self, column: int, *, is_first: bool) -> bool:
        """A column without a tag that is mostly answers is an item whose tag was forgotten."""
        tag = self.sheet.shown(self.rows.get("rule" if self.kind in RECORDS else "id", 0), column).text
        if not tag and folded(self.sheet.shown(self.heading_row, column).text) in typed_words("note_headings"):
            return True
        if tag or (is_first and column == FIRST_ANSWER):
            return not is_first and folded(tag) in typed_words("note_headings")
        if self.kind in RECORDS:
            return not self.sheet.shown(self.rows.get("subject", 0), column).text
        answers = [self._is_answer(name, cell, place) for name, cell, place in self._filled(column)]
        return 2 * sum(answers) <= len(answers) and not (is_first and self.kind == SITE)

    def _is_answer(self, name: str, cell: Cell, place: Place) -> bool:
        if (fact := self.facts.get(name)) is None or fact.is_free:
            return cell.text in self.tree.tags
        with suppress(BadValue):
            typed = typed_in(cell, fact, self.sheet.shown(place.line, UNIT).text, self.tree.day_first)
            reading = fact.reading(typed, self.kind, Habits(by_hand=True))
            return reading.value is not None and not reading.remark
        return False

    def _take_notes(self, column: int, beside: list[Entries]) -> None:
        """Words of outage become a remark on the values to their left."""
        for row_name, cell, place in self._filled(column):
            name, noted = row_name.partition(CHOICE)[0], False
            for entry in beside if name in self.facts and tells_of_outage(cell.text) else ():
                if name in entry and (typed := annotated(entry[name], cell.text, self.facts[name])) != entry[name]:
                    entry[name], noted = typed, True
            if not noted and folded(cell.text) not in typed_words("note_headings"):
                self.tree.note(cell.text, place)


def _add_sheet(tree: Entries, answers: _Answers, vocabulary: Vocabulary) -> None:
    section = answers.kind if answers.kind in RECORDS else vocabulary.section(answers.kind)
    for entry in answers.entries():
        if section == SITE:
            if SITE in tree:
                answers.problems.add(entry.place, say("workbook.one_site"))
            tree.put(SITE, entry, entry.place, entry.place)
            continue
        if section not in tree:
            tree.put(section, Listed(entry.place), entry.place, entry.place)
        if section not in RECORDS:
            entry.put(KIND, answers.kind, entry.place, entry.place)
        tree[section].put(entry, entry.place)
