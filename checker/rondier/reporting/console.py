"""Writing for a terminal. Users' text is never read as markup or as control codes."""

import io
import re
import shutil
from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table as RichTable
from rich.text import Text as RichText

from rondier.findings.sections import Cell, Paragraph, Section, Table, Words
from rondier.text import Lang, spoken

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_TONES = {"good": "green", "warning": "yellow", "bad": "red", "muted": "dim", "accent": "cyan", "plain": ""}


def printable(text: str) -> str:
    return _CONTROLS.sub("�", text)


class Page:
    def __init__(self, lang: Lang, *, colour: bool = False) -> None:
        self.lang = lang
        self._buffer = io.StringIO()
        width = max(40, min(shutil.get_terminal_size((110, 24)).columns, 130))
        self._console = Console(file=self._buffer, force_terminal=colour, width=width, highlight=False)

    def _text(self, words: Words | Cell, style: str = "") -> RichText:
        if isinstance(words, Cell):
            return self._text(words.text, _TONES[words.tone])
        return RichText(printable(spoken(words, self.lang)), style)

    def line(self, words: Words = "", style: str = "", indent: int = 0) -> None:
        self._console.print(Padding.indent(self._text(words, style), indent) if indent else self._text(words, style))

    def heading(self, words: Words, style: str = "") -> None:
        self.line()
        self.line(words, f"bold {style}")

    def listing(self, title: Words, lines: Sequence[Words], style: str = "") -> None:
        if lines:
            self.heading(title, style)
            self.columns([("-", line) for line in lines])

    def columns(self, rows: Iterable[Sequence[Words | Cell]], indent: int = 2) -> None:
        grid = RichTable.grid(padding=(0, 1))
        for row in rows:
            grid.add_row(*map(self._text, row))
        for column in grid.columns:
            column.overflow = "fold"
        self._console.print(Padding.indent(grid, indent))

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
        grid = RichTable(box=box.SIMPLE_HEAD, show_edge=False)
        for heading in table.headings:
            grid.add_column(self._text(heading), overflow="fold")
        for row in table.rows:
            grid.add_row(*map(self._text, row))
        self._console.print(Padding(grid, (0, 0, 1, 2), expand=False))

    def content(self) -> bytes:
        return "".join(f"{line.rstrip()}\n" for line in self._buffer.getvalue().splitlines()).encode()
