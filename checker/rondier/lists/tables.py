"""Finding the tables of a sheet: their header, under any title, and their rows."""

import re
from dataclasses import dataclass
from functools import cached_property

from rondier.base.errors import refusal
from rondier.base.text import Lang, folded, say
from rondier.knowledge.declared import Habits
from rondier.lists.columns import Column, Overrides, understood
from rondier.lists.fields import Fields
from rondier.lists.headings import language_of, split_unit
from rondier.parsing.dates import day_order
from rondier.parsing.sheets import Sheet

_TITLE_ROWS = 50  # filled rows that may come before the header
MAX_COLUMNS = 500
_SAMPLE = 30
NAMING = frozenset(("scenario", "initiating_event", "barrier"))  # the fields that say what a row is about
_DAY = re.compile(r"\d{1,4}[/.-]\d\d?[/.-]\d{2,4}")


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    header: tuple[int, ...]  # one row or two
    columns: tuple[Column, ...]
    rows: tuple[int, ...]
    lang: Lang | None
    habits: Habits

    @cached_property
    def known(self) -> tuple[Column, ...]:
        return tuple(column for column in self.columns if column.field)

    @cached_property
    def naming(self) -> tuple[Column, ...]:
        return tuple(each for each in self.columns if each.field and each.field.name in NAMING and not each.crossed)

    @cached_property
    def watched(self) -> tuple[Column, ...]:
        return tuple(column for column in self.columns if column.is_watched)

    @cached_property
    def _fields(self) -> set[str]:
        return {column.field.name for column in self.columns if column.field}

    def has(self, field: str) -> bool:
        return field in self._fields

    @cached_property
    def is_matrix(self) -> bool:
        return any(column.crossed for column in self.columns)

    @property
    def is_wide(self) -> bool:
        """Whether a row holds several barriers side by side."""
        return any(column.slot for column in self.columns)


@dataclass(frozen=True)
class TableFinder:
    sheet: Sheet
    fields: Fields
    overrides: Overrides

    def tables(self) -> list[Table]:
        """A header that comes again, as on each printed page, starts a new table."""
        rows = list(self.sheet.rows)
        first = self._first_header(rows)
        if not first:
            return []
        headers = [first]
        for position, row in enumerate(rows):
            if row > headers[-1][-1] and self._may_be_header(row):
                header = self._best(rows, range(position, position + 1))
                headers += [header] if 2 * self._score(header) > self._score(first) else []
        ends = [header[0] for header in headers[1:]] + [rows[-1] + 1]
        bodies: list[list[int]] = [[] for _ in headers]
        current = 0
        for row in rows:
            current += row >= ends[current]
            bodies[current] += [row] if row > headers[current][-1] else []
        return [self._table(header, body) for header, body in zip(headers, bodies, strict=True)]

    def under(self, header: tuple[int, ...]) -> list[Table]:
        """The one table of a sheet whose header is known."""
        table = self._table(header, [row for row in self.sheet.rows if row > header[-1]])
        return [table] if table.has("barrier") or table.has("scenario") else []

    def _first_header(self, rows: list[int]) -> tuple[int, ...]:
        """The first row that names about as many fields as any other: a later table must not hide the first."""
        headers = [self._best(rows, range(at, at + 1)) for at in range(min(len(rows), _TITLE_ROWS))]
        scores = [self._score(header) for header in headers]
        first = next((at for at, score in enumerate(scores) if 2 * score > max(scores)), None)
        return () if first is None else self._best(rows, range(first, min(first + 2, len(rows))))

    def _best(self, rows: list[int], starts: range) -> tuple[int, ...]:
        single = [(rows[at],) for at in starts]
        double = [(rows[at], rows[at] + 1) for at in starts if self._holds_only_words(rows[at] + 1)]
        best = max([*single, *double], key=self._score)
        return (best[0], best[0] + 1) if len(best) == 1 and self._holds_only_units(best[0] + 1) else best

    def _holds_only_units(self, row: int) -> bool:
        parts = [split_unit(cell.text) for cell in self.sheet.rows.get(row, {}).values()]
        return any(unit for _, unit in parts) and not any(folded(words) for words, _ in parts)

    def _holds_only_words(self, row: int) -> bool:
        """Or else "Scénario" over "S1" would read as one heading."""
        texts = [cell.text for cell in self.sheet.rows.get(row, {}).values()]
        return bool(texts) and not any(re.fullmatch(r"\w?[-\d.,/ ]*\d", text) for text in texts)

    def _may_be_header(self, row: int) -> bool:
        cells = list(self.sheet.rows[row].values())[:4]
        named = (
            cell.kind == "text" and not cell.text[-1].isdigit() and self.fields.matches(cell.text) for cell in cells
        )
        return len(cells) > 1 and sum(map(bool, named)) >= min(len(cells), 3) - 1

    def _score(self, header: tuple[int, ...]) -> int:
        """A bare "Repère" or "N°" is the barrier only if the rows below look like references."""
        if any(_DAY.fullmatch(cell.text) for cell in list(self.sheet.rows[header[0]].values())[:2]):
            return 0  # an entry of a log, as "10/03/2025, MMR 1, Chaîne complète"
        cells = (index for row in header for index in self.sheet.rows[row])
        readings = (text for index in cells for text in self._readings(header, index))
        if not self.overrides and not any(map(self.fields.matches, readings)):
            return 0
        below = [row for row in range(header[-1] + 1, header[-1] + 4) if row in self.sheet.rows]
        for body in ([], below):
            columns = [column for column in self._columns(header, body) if column.field and column.heading]
            names = {column.field.name for column in columns if column.field}
            if len(names) < 2:
                break
            if not names.isdisjoint(("scenario", "barrier")):
                return 2 * len(columns) + sum(bool(column.unit) for column in columns)
        return 0

    def _columns(self, header: tuple[int, ...], body: list[int]) -> tuple[Column, ...]:
        def sample(index: int) -> list[str]:
            return [text for row in body[:_SAMPLE] if (text := self.sheet.shown(row, index).text)]

        filled = {index for row in (*header, *body) for index in self.sheet.rows[row]}
        if body and len(filled) > MAX_COLUMNS:
            raise refusal(self.sheet.place(header[0]), say("lists.too_many_columns", limit=MAX_COLUMNS))
        indexes = sorted(filled)[:MAX_COLUMNS]
        return understood(
            {index: self._readings(header, index) for index in indexes}, sample, self.fields, self.overrides
        )

    def _readings(self, header: tuple[int, ...], index: int) -> list[str]:
        """Under a group ("Test" over "Périodicité") a heading is read with it, alone, then with each half of it."""
        top, bottom = (" ".join(self.sheet.shown(row, index).text.split()) for row in (header[0], header[-1]))
        if top == bottom or not (top and bottom.strip("-–[]()")) or split_unit(bottom) == ("", split_unit(top)[1]):
            return [top or bottom]
        if not split_unit(bottom)[0]:
            return [f"{top} {bottom}"]
        halves = top.split(" et ") if " et " in top else []  # "Tests et maintenance" over "Date du dernier"
        return [f"{top} {bottom}", bottom, *(f"{half} {bottom}" for half in halves)]

    def _table(self, header: tuple[int, ...], body: list[int]) -> Table:
        columns = self._columns(header, body)
        lang = language_of(column.heading for column in columns if column.field)
        habits = Habits(lang == "fr" or day_order(cell.text for row in body for cell in self.sheet.rows[row].values()))
        return Table(self.sheet, header, columns, tuple(body), lang, habits)
