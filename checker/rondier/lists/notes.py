"""What the reader decided about some rows, told once for all the rows concerned."""

from collections.abc import Iterator
from itertools import groupby

from rondier.base.errors import Place
from rondier.base.text import Text, say

_RANGES_SHOWN = 20


class Notes:
    def __init__(self) -> None:
        self._rows: dict[tuple[str, Text], set[int]] = {}

    def add(self, place: Place, key: str, /, **values: object) -> None:
        self.tell(place, say(f"lists.{key}", **values))

    def tell(self, place: Place, note: Text) -> None:
        self._rows.setdefault((place.sheet, note), set()).add(place.line)

    def remarks(self) -> Iterator[Text]:
        for (sheet, note), rows in self._rows.items():
            if rows == {0}:
                yield note
            else:
                where = say("lists.rows" if len(rows) > 1 else "lists.row", rows=row_ranges(rows))
                yield say("lists.note_in_sheet" if sheet else "lists.note", sheet=sheet, rows=where, note=note)

    def by_row(self) -> dict[tuple[str, int], list[Text]]:
        found: dict[tuple[str, int], list[Text]] = {}
        for (sheet, note), rows in self._rows.items():
            for row in rows:
                found.setdefault((sheet, row), []).append(note)
        return found


def row_ranges(rows: set[int]) -> str:
    runs = [[row for _, row in run] for _, run in groupby(enumerate(sorted(rows)), lambda pair: pair[1] - pair[0])]
    shown = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_RANGES_SHOWN])
    return shown + (f"… ({len(rows)})" if len(runs) > _RANGES_SHOWN else "")
