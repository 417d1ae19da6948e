"""Writing for a terminal. Users' text is never read as markup or as control codes.

Lines are laid out here: Rich's tables cost milliseconds each, and a long barrier list has thousands.
"""

import shutil
import textwrap
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import zip_longest

from rich.style import Style

from rondier.base.text import Lang
from rondier.findings.sections import Cell, Paragraph, Section, Table, Words
from rondier.reporting.characters import FRENCH_SPACE, legible

TONES = {"good": "green", "warning": "yellow", "bad": "red", "muted": "dim", "accent": "cyan", "plain": ""}
_Styled = tuple[str, str]  # text, style


@lru_cache(maxsize=4096)
def _wrapped(text: str, width: int) -> tuple[str, ...]:
    if len(text) <= width and "\n" not in text:
        return (text,)
    tied = FRENCH_SPACE.sub("\0", text)  # legible text holds no control
    lines = (textwrap.wrap(line, width, break_on_hyphens=False) or [""] for line in tied.split("\n"))
    return tuple(piece.replace("\0", " ") for line in lines for piece in line)


def _fitted(rows: Sequence[Sequence[_Styled]], room: int) -> list[int]:
    """Column widths. Words are kept whole while there is room, and the widest columns give way first."""
    columns = [{text for text, _ in column} for column in zip_longest(*rows, fillvalue=("", ""))]
    wanted = [max(1, *map(len, column)) for column in columns]
    if sum(wanted) <= room:
        return wanted
    longest_words = [max(map(len, " ".join(column).split()), default=1) for column in columns]
    return _grown(_grown([1] * len(columns), longest_words, room), wanted, room)


def _grown(widths: list[int], wanted: list[int], room: int) -> list[int]:
    grown, spare = list(widths), max(0, room - sum(widths))
    for rank, index in enumerate(sorted(range(len(widths)), key=lambda each: wanted[each] - widths[each])):
        extra = min(wanted[index] - widths[index], spare // (len(widths) - rank))
        grown[index] += extra
        spare -= extra
    return grown


class Page:
    def __init__(self, lang: Lang, *, colour: bool = False) -> None:
        self.lang, self._colour = lang, colour
        self._lines: list[str] = []
        self._width = max(40, min(shutil.get_terminal_size((110, 24)).columns, 130))

    def _styled(self, words: Words | Cell, style: str = "") -> _Styled:
        if isinstance(words, Cell):
            return self._styled(words.text, TONES[words.tone])
        return legible(words, self.lang), style

    def _painted(self, text: str, style: str) -> str:
        return Style.parse(style).render(text) if self._colour and style else text

    def _row(self, cells: Sequence[_Styled], widths: Sequence[int], indent: int, gap: int) -> None:
        for pieces in zip_longest(*map(_wrapped, (text for text, _ in cells), widths), fillvalue=""):
            padded = (
                self._painted(piece, style) + " " * (width - len(piece) + gap)
                for piece, (_, style), width in zip(pieces, cells, widths, strict=False)
            )
            self._lines.append((" " * indent + "".join(padded)).rstrip())

    def line(self, words: Words = "", style: str = "", indent: int = 0) -> None:
        self._row([self._styled(words, style)], [self._width - indent], indent, 0)

    def heading(self, words: Words, style: str = "") -> None:
        self.line()
        self.line(words, f"bold {style}")

    def listing(self, title: Words, lines: Sequence[Words], style: str = "") -> None:
        if lines:
            self.heading(title, style)
            self.columns([("-", line) for line in lines])

    def columns(self, rows: Iterable[Sequence[Words | Cell]], indent: int = 2) -> None:
        styled = [list(map(self._styled, row)) for row in rows]
        widths = _fitted(styled, self._width - indent - max(map(len, styled), default=0) + 1)
        for row in styled:
            self._row(row, widths, indent, 1)

    def section(self, section: Section) -> None:
        """Drawings and charts are left to the formats that can show them."""
        self.heading(section.title)
        for block in section.blocks:
            if isinstance(block, Paragraph):
                self.line(block.text, indent=2)
            elif isinstance(block, Table):
                self._table(block)

    def _table(self, table: Table) -> None:
        self.line(table.title, "italic", 2)
        headings = [self._styled(heading, "bold") for heading in table.headings]
        rows = [list(map(self._styled, row)) for row in table.rows]
        widths = _fitted([headings, *rows], self._width - 3 * len(headings))
        self._row(headings, widths, 3, 3)
        self._lines.append("  " + "─" * (sum(widths) + 3 * len(widths) - 2))
        for row in rows:
            self._row(row, widths, 3, 3)
        self.line()

    def content(self) -> bytes:
        return "".join(f"{line}\n" for line in self._lines).encode()
