"""What an analysis adds to a report, in a form that every format can print. A plain `str` is a user's own text."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from rondier.base.text import Text

Words = Text | str
Point = tuple[float, float]
# What a thing means, which each format turns into a colour. Say it in words too: colour is never the only signal.
Tone = Literal["plain", "muted", "accent", "good", "warning", "bad"]


@dataclass(frozen=True)
class Paragraph:
    text: Words


@dataclass(frozen=True)
class Cell:
    text: Words
    tone: Tone


@dataclass(frozen=True)
class Table:
    title: Words
    headings: Sequence[Words]
    rows: Sequence[Sequence[Words | Cell]]


@dataclass(frozen=True)
class Path:
    points: Sequence[Point]
    tone: Tone = "plain"
    closed: bool = False
    filled: bool = False  # with a light, translucent tint
    dashed: bool = False
    width: float = 1.0


@dataclass(frozen=True)
class Label:
    at: Point  # on the baseline
    text: Words
    anchor: Literal["start", "middle", "end"] = "start"
    size: float = 12.0
    tone: Tone = "plain"
    bold: bool = False


@dataclass(frozen=True)
class Drawing:
    """Coordinates are pixels from the top left corner. A width of 720 fills a page."""

    title: Words
    width: float
    height: float
    shapes: Sequence[Path | Label]


@dataclass(frozen=True)
class Axis:
    label: Words
    low: float
    high: float
    logarithmic: bool = False


@dataclass(frozen=True)
class Series:
    name: Words
    points: Sequence[Point]
    tone: Tone = "accent"
    dashed: bool = False


@dataclass(frozen=True)
class Chart:
    """Lines over two axes, with a legend. What falls outside the axes is clipped."""

    title: Words
    x: Axis
    y: Axis
    series: Sequence[Series]


Block = Paragraph | Table | Drawing | Chart


@dataclass(frozen=True)
class Section:
    title: Words
    blocks: Sequence[Block]
    detail: bool = False  # left out of the terminal, where it would push the failures off the screen


@dataclass(frozen=True)
class Study:
    """The result of one analysis. Both parts are built only if the chosen format prints them."""

    data: Callable[[], Mapping[str, Any]] = field(default=dict)  # top-level JSON keys, the same in every language
    sections: Callable[[], Sequence[Section]] = field(default=tuple)
    answer: Callable[[], Sequence[Section]] | None = None  # where the study is the whole job: its own first page
