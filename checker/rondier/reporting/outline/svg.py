"""A drawing or a chart as SVG. It needs no style sheet, so a page and a PDF show the same picture."""

import math
from collections.abc import Mapping
from html import escape

from rondier.base.text import Lang
from rondier.findings.sections import Chart, Drawing, Label, Path, Tone
from rondier.reporting.characters import legible
from rondier.reporting.outline.charts import plotted

# Each has a contrast of 4.5 or more on white, and on its own tint.
COLOURS: Mapping[Tone, str] = {
    "plain": "#1c2430",
    "muted": "#5b6572",
    "accent": "#1f4f8f",
    "good": "#1b6b3a",
    "warning": "#8f5400",
    "bad": "#b3201c",
}
_FONTS = "Arial, Helvetica, 'Liberation Sans', 'Libertinus Serif', sans-serif"  # a PDF has Libertinus only


def as_svg(figure: Drawing | Chart, lang: Lang) -> str:
    """An element to place in a page as it is: all text in it is escaped."""
    drawing = plotted(figure) if isinstance(figure, Chart) else figure
    width, height = _number(drawing.width), _number(drawing.height)
    shapes = (_path(shape) if isinstance(shape, Path) else _label(shape, lang) for shape in drawing.shapes)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        f'role="img" fill="none" stroke-linejoin="round" font-family="{_FONTS}">'
        f"<title>{escape(legible(drawing.title, lang))}</title>{''.join(shapes)}</svg>"
    )


def _number(value: float) -> str:
    return f"{round(value, 1) + 0.0:.1f}".removesuffix(".0")


def _path(path: Path) -> str:
    points = " ".join(f"{_number(x)},{_number(y)}" for x, y in path.points if math.isfinite(x) and math.isfinite(y))
    colour = COLOURS[path.tone]
    fill = f' fill="{colour}" fill-opacity=".12"' if path.filled else ""
    dashes = ' stroke-dasharray="6 4"' if path.dashed else ""
    # Screens and printers thicken a hairline to a whole dot, so it is drawn paler instead.
    stroke = f'stroke-width="{_number(path.width)}"' if path.width >= 0.5 else f'stroke-opacity="{_number(path.width)}"'
    tag = "polygon" if path.closed else "polyline"
    return f'<{tag} points="{points}" stroke="{colour}" {stroke}{fill}{dashes}/>'


def _label(label: Label, lang: Lang) -> str:
    x, y = map(_number, label.at)
    weight = ' font-weight="bold"' if label.bold else ""
    return (
        f'<text x="{x}" y="{y}" text-anchor="{label.anchor}" font-size="{_number(label.size)}" '
        f'fill="{COLOURS[label.tone]}"{weight}>{escape(legible(label.text, lang))}</text>'
    )
