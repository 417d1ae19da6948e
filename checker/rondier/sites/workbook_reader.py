"""A site workbook as the tree that a YAML site file would give.

One sheet a kind, one row a question, one column an item. Rows are found by the name in their first column, so they
may be sorted or deleted, and sheets may be renamed.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from rondier.base.errors import BadValue, Place, Problems, named, nearest, refusal
from rondier.base.site import SITE
from rondier.base.text import folded, say
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.parsing.dates import parse_date
from rondier.parsing.sheets import Cell, Sheet, parse_sheets
from rondier.parsing.values import split_number
from rondier.parsing.yaml_tree import Entries, Listed

NAME, QUESTION, UNIT, FIRST_ANSWER = 1, 2, 3, 4  # columns
KIND, LANGUAGE = "kind", "lang"  # rows that describe the sheet
RECORDS = ("attestations", "waivers")
RECORD_DATES = ("date", "until", "granted")


def workbook_tree(content: bytes, file: str, vocabulary: Vocabulary, problems: Problems) -> Entries:
    tree = Entries(Place(file))
    sheets = [(sheet, rows) for sheet in parse_sheets(content, file) if (rows := _named_rows(sheet, problems))]
    if not any("format" in rows for _, rows in sheets):
        raise refusal(Place(file), say("workbook.not_a_site"))
    in_french = any(sheet.shown(rows[LANGUAGE], UNIT).text == "fr" for sheet, rows in sheets if LANGUAGE in rows)
    for sheet, rows in sheets:
        if "format" in rows:
            place = sheet.place(rows["format"], UNIT)
            tree.put("format", sheet.shown(rows["format"], UNIT).text, place, place)
        with problems.at(sheet.place(rows.get(KIND, 1), UNIT)):
            _add_sheet(tree, _Answers(sheet, rows, vocabulary, in_french, problems), vocabulary)
    return tree


def _named_rows(sheet: Sheet, problems: Problems) -> dict[str, int]:
    """Nothing for a sheet of the user's own notes. One of ours whose columns were moved must not pass for that."""
    if not any(cell.text in (KIND, "id") for cells in sheet.rows.values() for cell in cells.values()):
        return {}
    rows: dict[str, int] = {}
    for row, cells in sheet.rows.items():
        if NAME not in cells:
            if max(cells) >= FIRST_ANSWER:
                problems.add(sheet.place(row, max(cells)), say("workbook.no_question"))
        elif (first := rows.setdefault(cells[NAME].text, row)) != row:
            problems.add(sheet.place(row, NAME), say("reading.duplicate_key", name=cells[NAME].text, line=first))
    return rows


class _Answers:
    def __init__(
        self, sheet: Sheet, rows: dict[str, int], vocabulary: Vocabulary, in_french: bool, problems: Problems
    ) -> None:
        self.sheet, self.in_french, self.problems = sheet, in_french, problems
        self.kind = sheet.shown(rows.get(KIND, 0), UNIT).text
        if self.kind not in (*vocabulary.kinds, *RECORDS):
            raise BadValue(say("workbook.unknown_kind", name=self.kind, hint=nearest(self.kind, vocabulary.kinds)))
        self.facts = {} if self.kind in RECORDS else vocabulary.facts_of(self.kind)
        self.rows = {name: row for name, row in rows.items() if name not in (KIND, LANGUAGE, "format")}

    def entries(self) -> Iterator[Entries]:
        columns = {column for row in self.rows.values() for column in self.sheet.rows[row] if column >= FIRST_ANSWER}
        for column in sorted(columns):
            entry = Entries(self.sheet.place(self.rows.get("id", min(self.rows.values())), column))
            for name, row in self.rows.items():
                cell, fact = self.sheet.shown(row, column), self.facts.get(name)
                if cell.text and not (cell.text == "?" and fact and fact.type != "text"):
                    self._answer(entry, name, cell, self.sheet.place(row, column))
            yield entry

    def _answer(self, entry: Entries, name: str, cell: Cell, place: Place) -> None:
        try:
            if cell.struck:
                raise BadValue(say("workbook.struck"))
            entry.put(name, self._typed(name, cell.value(), place.line), place._replace(column=NAME), place)
        except BadValue as error:
            self.problems.add(place, named(name, error.cause))

    def _typed(self, name: str, text: str, row: int) -> Any:
        fact = self.facts.get(name)
        if fact and fact.many:
            return _listed(text, fact)
        if fact and fact.type == "quantity":
            return _with_unit(text, self.sheet.shown(row, UNIT).text)
        if self.in_french and (fact.type == "date" if fact else name in RECORD_DATES):
            with suppress(BadValue):  # the site reader says what is wrong with it
                return parse_date(text, day_first=True).isoformat()
        return text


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


def _with_unit(text: str, unit: str) -> str:
    number, own_unit = split_number(text)
    if own_unit or not unit:
        return text
    if unit == "%" and 0 < number <= 1:
        raise BadValue(say("workbook.ambiguous_percent", value=text, percent=f"{number * 100:g}"))
    return f"{text} {unit}"


def _listed(text: str, fact: Fact) -> Any:
    """Values that themselves hold a separator are written as a JSON list."""

    if re.fullmatch(r'(?s)\[(".*")?\]', text):
        with suppress(ValueError, RecursionError):
            return json.loads(text)
    return [] if folded(text) in ("aucun", "aucune", "none") and not fact.choice_named(text) else text
