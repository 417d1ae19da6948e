"""An outline as plain data in one language: all that a template receives. Its strings are text, never markup."""

from dataclasses import fields, is_dataclass
from typing import Any

from rondier.findings.sections import Cell, Chart, Drawing, Table
from rondier.reporting.characters import legible
from rondier.reporting.charts import plotted
from rondier.reporting.svg import as_svg
from rondier.text import Lang, Text


def plain(value: Any, lang: Lang) -> Any:
    """Each block becomes a mapping with its `kind`. A figure's `svg` is the one piece of markup, already escaped."""
    if isinstance(value, Text | str):
        return legible(value, lang)
    if isinstance(value, Chart):
        return plain(plotted(value), lang)
    if isinstance(value, Drawing):
        size = {"width": value.width, "height": value.height}
        return {"kind": "figure", "title": legible(value.title, lang), "svg": as_svg(value, lang), **size}
    if isinstance(value, Table):
        return _table(value, lang)
    if is_dataclass(value):
        own = {field.name: plain(getattr(value, field.name), lang) for field in fields(value)}
        return {"kind": type(value).__name__.lower(), **own}
    return [plain(each, lang) for each in value] if isinstance(value, list | tuple) else value


def _table(table: Table, lang: Lang) -> dict[str, Any]:
    rows = [
        [(legible(c.text, lang), c.tone) if isinstance(c, Cell) else (legible(c, lang), "plain") for c in row]
        for row in table.rows
    ]
    headings = [legible(heading, lang) for heading in table.headings]
    return {"kind": "table", "title": legible(table.title, lang), "headings": headings, "rows": rows}
