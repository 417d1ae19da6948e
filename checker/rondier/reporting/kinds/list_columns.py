"""How each column of a barrier list was understood."""

from typing import Any

from rondier.base.display import show_unit
from rondier.base.errors import column_letters
from rondier.base.text import Text, joined, say
from rondier.findings import sections
from rondier.lists.barrier_list import Layout
from rondier.lists.columns import Column
from rondier.lists.forms import Turned
from rondier.lists.tables import Table


def _distinct(layout: Layout) -> list[Table]:
    """A header repeated on each page, or on the form of each barrier, is shown once."""
    first: dict[tuple[str, tuple[Column, ...]], Table] = {}
    for table in layout.tables:
        first.setdefault(("" if isinstance(table.sheet, Turned) else table.sheet.name, table.columns), table)
    return list(first.values())


def columns_data(layout: Layout) -> list[dict[str, Any]]:
    return [
        {
            "sheet": table.sheet.name or None,
            "row": table.header[-1],
            "column": column.letter,
            "heading": column.heading,
            "field": column.field.name if column.field else None,
            "unit": _unit(column) or None,
        }
        for table in _distinct(layout)
        for column in table.columns
    ]


def columns_section(layout: Layout) -> sections.Section:
    headings = [say(f"lists.heading_{name}") for name in ("letter", "text", "meaning", "field")]
    blocks = [
        sections.Table(
            say(
                "lists.header_in_sheet" if table.sheet.name else "lists.header",
                sheet=table.sheet.name,
                row=table.header[-1],
            ),
            headings,
            [(c.letter, c.heading, _meaning(c), c.field.name if c.field else "") for c in table.columns],
        )
        for table in _distinct(layout)
    ]
    return sections.Section(say("lists.columns_title"), [*blocks, sections.Paragraph(say("lists.how_to_override"))])


def _unit(column: Column) -> str:
    fact = column.field.fact if column.field and column.field.is_figure else None
    if fact is None:
        return ""
    return column.unit or (fact.unit if fact.bare else "")


def _meaning(column: Column) -> Text | sections.Cell:
    if column.field is None:
        reason = "ignored_on_request" if column.chosen else "ignored_for_rival" if column.rival else "ignored"
        return sections.Cell(say(f"lists.{reason}", rival=column_letters(column.rival)), "warning")
    unit = [say("lists.in_unit", unit=show_unit(_unit(column)))] if _unit(column) else []
    slot = [say("lists.slot", number=column.slot)] if column.slot else []
    return joined((column.field.label, *unit, *slot, *([say("lists.chosen")] if column.chosen else [])))
