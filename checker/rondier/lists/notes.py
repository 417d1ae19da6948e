"""What the reader decided about some rows, told once for all the rows concerned."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from rondier.base.errors import Place
from rondier.base.text import Text, say
from rondier.lists.cells import LONE_TAG, quoted
from rondier.lists.references import identity, references_in
from rondier.lists.remarks import tells_of_outage, tells_of_reservation
from rondier.parsing.sheets import Sheet
from rondier.parsing.sheets.documents import PROSE_SHEET

_RANGES_SHOWN = 20


class Notes:
    def __init__(self, *, accept_remarks: bool = False) -> None:
        self.accept_remarks = accept_remarks
        self.cautions: list[Text] = []  # these keep the list from passing
        self.saw_remark = False
        self._asides: list[tuple[Place, str]] = []  # unaudited rows that hold a reservation
        self._keys: dict[Text, str] = {}
        self._rows: dict[tuple[str, Text], set[int]] = {}

    def telling(self, text: str, place: Place, tells: Callable[[str], bool]) -> str:
        """The words of a cell, if they are of that kind and the reader has not accepted them."""
        if not text or not tells(text):
            return ""
        if self.accept_remarks:
            self.add(place, "accepted_outage", value=quoted(text))
            return ""
        self.saw_remark = True
        return quoted(text)

    def watch(self, sheet: Sheet, row: int, columns: Iterable[int] | None = None, *, in_table: bool = False) -> None:
        """For words that belong to no barrier: a footnote, a title, a sheet that is not audited."""
        indexes = list(sheet.rows[row] if columns is None else columns)
        told = (self.telling(prose_at(sheet, row, at), sheet.place(row, at), tells_of_outage) for at in indexes)
        outages = list(filter(None, told))
        for words in outages:
            self.caution(sheet.place(row), words)
        texts = [text for index in indexes if (text := words_at(sheet, row, index))]
        if not outages and any(map(tells_of_reservation, texts)):
            if in_table:
                self.caution(sheet.place(row), " ; ".join(texts), "stray_reservation")
            else:
                self._asides.append((sheet.place(row), " ; ".join(texts)))

    def watch_for(self, barriers: Iterable[str]) -> None:
        """Away from the table, a reservation counts only beside the reference of a barrier."""
        known = set(map(identity, barriers if self._asides else ()))
        for place, text in self._asides:
            if not known.isdisjoint(references_in(text)):
                self.caution(place, text, "stray_reservation")

    def caution(self, place: Place, words: str, key: str = "stray_outage") -> None:
        if self.accept_remarks:
            self.add(place, "accepted_outage", value=quoted(words))
        else:
            self.saw_remark = True
            self.cautions.append(_located(place.sheet, {place.line}, say(f"lists.{key}", value=quoted(words))))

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


def words_at(sheet: Sheet, row: int, column: int) -> str:
    cell = sheet.shown(row, column)
    return "" if cell.struck else f"{cell.text} ({cell.comment})" if cell.comment else cell.text


def prose_at(sheet: Sheet, row: int, column: int) -> str:
    """A lone tag tells of nothing."""
    text = words_at(sheet, row, column)
    return "" if LONE_TAG.fullmatch(text) else text


def _located(sheet: str, rows: set[int], note: Text) -> Text:
    if sheet == PROSE_SHEET:
        return say("lists.note_in_prose", note=note)
    where = say("lists.rows" if len(rows) > 1 else "lists.row", rows=row_ranges(rows))
    return say("lists.note_in_sheet" if sheet else "lists.note", sheet=sheet, rows=where, note=note)


def row_ranges(rows: set[int]) -> str:
    runs = [[row for _, row in run] for _, run in groupby(enumerate(sorted(rows)), lambda pair: pair[1] - pair[0])]
    shown = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_RANGES_SHOWN])
    return shown + (f"… ({len(rows)})" if len(runs) > _RANGES_SHOWN else "")
