"""What the reader decided about some rows, told once for all the rows concerned."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby

from rondier.base.errors import Place
from rondier.base.text import Text, say
from rondier.lists.cells import LONE_TAG, quoted
from rondier.parsing.sheets import Sheet
from rondier.parsing.whole import tells_of_outage

_RANGES_SHOWN = 20
_tells_of_outage = lru_cache(maxsize=4096)(tells_of_outage)


class Notes:
    def __init__(self, *, accept_remarks: bool = False) -> None:
        self.accept_remarks = accept_remarks
        self.cautions: list[Text] = []  # these keep the list from passing
        self.saw_outage = False
        self._keys: dict[Text, str] = {}
        self._rows: dict[tuple[str, Text], set[int]] = {}

    def outage_in(self, sheet: Sheet, row: int, column: int) -> str:
        """The words of a cell, if they tell of an outage and the reader has not accepted them."""
        cell = sheet.shown(row, column)
        text = f"{cell.text} ({cell.comment})" if cell.comment else cell.text
        if not text or cell.struck or LONE_TAG.fullmatch(text) or not _tells_of_outage(text):
            return ""
        if self.accept_remarks:
            self.add(sheet.place(row, column), "accepted_outage", value=quoted(text))
            return ""
        self.saw_outage = True
        return quoted(text)

    def watch(self, sheet: Sheet, row: int, columns: Iterable[int] | None = None) -> None:
        """For words that belong to no barrier: a footnote, a title, a sheet that is not audited."""
        for column in sheet.rows[row] if columns is None else columns:
            if words := self.outage_in(sheet, row, column):
                self.caution(sheet.place(row, column), words)

    def caution(self, place: Place, words: str) -> None:
        self.cautions.append(_located(place.sheet, {place.line}, say("lists.stray_outage", value=quoted(words))))

    def add(self, place: Place, key: str, /, **values: object) -> None:
        note = say(f"lists.{key}", **values)
        self._keys[note] = key
        self.tell(place, note)

    def tell(self, place: Place, note: Text) -> None:
        self._rows.setdefault((place.sheet, note), set()).add(place.line)

    def remarks(self, *keys: str) -> Iterator[Text]:
        """All, or those of some kinds."""
        for (sheet, note), rows in self._rows.items():
            if not keys or self._keys.get(note) in keys:
                yield note if rows == {0} else _located(sheet, rows, note)

    def by_row(self) -> dict[tuple[str, int], list[Text]]:
        found: dict[tuple[str, int], list[Text]] = {}
        for (sheet, note), rows in self._rows.items():
            for row in rows:
                found.setdefault((sheet, row), []).append(note)
        return found


def _located(sheet: str, rows: set[int], note: Text) -> Text:
    where = say("lists.rows" if len(rows) > 1 else "lists.row", rows=row_ranges(rows))
    return say("lists.note_in_sheet" if sheet else "lists.note", sheet=sheet, rows=where, note=note)


def row_ranges(rows: set[int]) -> str:
    runs = [[row for _, row in run] for _, run in groupby(enumerate(sorted(rows)), lambda pair: pair[1] - pair[0])]
    shown = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_RANGES_SHOWN])
    return shown + (f"… ({len(rows)})" if len(runs) > _RANGES_SHOWN else "")
