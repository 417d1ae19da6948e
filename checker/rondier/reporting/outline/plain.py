"""An outline as plain data in one language: all that a template receives. Its strings are text, never markup."""

from dataclasses import fields, is_dataclass
from typing import Any

from rondier.base.text import Lang, Text
from rondier.findings.sections import Cell, Chart, Drawing, Table, Words
from rondier.reporting.characters import FRENCH_SPACE, legible
from rondier.reporting.outline.blocks import Photo
from rondier.reporting.outline.charts import plotted
from rondier.reporting.outline.svg import as_svg


def plain(value: Any, lang: Lang) -> Any:
    """Each block becomes a mapping with its `kind`. A figure's `svg` is the one piece of markup, already escaped."""
    if isinstance(value, Text | str):
        return _printed(value, lang)
    if isinstance(value, Chart):
        return plain(plotted(value), lang)
    if isinstance(value, Drawing):
        size = {"width": value.width, "height": value.height}
        return {"kind": "figure", "title": _printed(value.title, lang), "svg": as_svg(value, lang), **size}
    if isinstance(value, Photo):
        return {"kind": "photo", **vars(value), "name": legible(value.name, lang)}
    if isinstance(value, Table):
        return _table(value, lang)
    if is_dataclass(value):
        own = {field.name: plain(getattr(value, field.name), lang) for field in fields(value)}
        return {"kind": type(value).__name__.lower(), **own}
    return [plain(each, lang) for each in value] if isinstance(value, list | tuple) else value


def _printed(words: Words, lang: Lang) -> str:
    """French sets a space before some signs and between thousands, at which a line must not break."""
    text = legible(words, lang)
    return FRENCH_SPACE.sub("\u00a0", text) if lang == "fr" and isinstance(words, Text) else text


def _table(table: Table, lang: Lang) -> dict[str, Any]:
    rows = [
        [(_printed(c.text, lang), c.tone) if isinstance(c, Cell) else (_printed(c, lang), "plain") for c in row]
        for row in table.rows
    ]
    headings = [_printed(heading, lang) for heading in table.headings]
    return {"kind": "table", "title": _printed(table.title, lang), "headings": headings, "rows": rows}
