"""Keeps a printed report to a size that can be read. Sheets are never cut, and each cut is stated where it is made."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rondier.base.text import say
from rondier.findings.sections import Cell, Chart, Drawing, Paragraph, Table, Words
from rondier.reporting.outline.blocks import AnyBlock, Outline

MOST_ROWS, MOST_FIGURES = 400, 50  # a table; a part


def abridged(document: Outline) -> Outline:
    return replace(document, parts=[replace(part, blocks=list(_blocks(part.blocks))) for part in document.parts])


def _blocks(blocks: Sequence[AnyBlock]) -> Iterator[AnyBlock]:
    figures = 0
    for block in blocks:
        if isinstance(block, Table) and len(block.rows) > MOST_ROWS:
            yield replace(block, rows=sorted(block.rows, key=_unremarkable)[:MOST_ROWS])
            yield Paragraph(say("report.rows_left_out", shown=MOST_ROWS, total=len(block.rows)))
        elif not isinstance(block, Drawing | Chart) or (figures := figures + 1) <= MOST_FIGURES:
            yield block
    if figures > MOST_FIGURES:
        yield Paragraph(say("report.figures_left_out", shown=MOST_FIGURES, total=figures))


def _unremarkable(row: Sequence[Words | Cell]) -> tuple[bool, bool]:
    tones = {cell.tone for cell in row if isinstance(cell, Cell)}
    return "bad" not in tones, "warning" not in tones
