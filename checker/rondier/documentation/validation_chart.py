"""Our distances against the reference ones, on one chart: their ratio, which two log axes would hide."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rondier.base.display import show_number
from rondier.base.text import say
from rondier.findings.sections import Drawing, Label, Path, Point, Tone

LEFT, RIGHT, TOP, BOTTOM = 50, 700, 30, 370  # pixels
DISTANCES, RATIOS = (0.5, 1, 3, 10, 30, 100, 300, 1000, 3000), (0.1, 0.25, 0.5, 0.8, 1, 1.25, 2, 4, 10)
# Shape as well as colour tells the three apart.
MARKS: dict[str, tuple[Tone, tuple[Point, ...]]] = {
    "agreed": ("accent", ((-2, -2), (2, -2), (2, 2), (-2, 2))),
    "long": ("warning", ((0, -5), (4.5, 3), (-4.5, 3))),
    "short": ("bad", ((0, 5), (4.5, -3), (-4.5, -3))),
}


class Distance(NamedTuple):
    standing: str
    theirs: float
    ours: float


def distance_chart(distances: Sequence[Distance]) -> Drawing:
    marks = [
        _mark(standing, (_across(each.theirs), _up(each.ours / each.theirs)))
        for standing in MARKS
        for each in distances
        if each.standing == standing
    ]
    return Drawing(say("validation.chart"), 720, BOTTOM + 70, [*_frame(), *marks, *_legend(distances)])


def _share(value: float, ticks: Sequence[float]) -> float:
    """What lies beyond an axis is drawn on its edge, never left out."""
    return min(1.0, max(0.0, math.log(value / ticks[0]) / math.log(ticks[-1] / ticks[0])))


def _across(distance: float) -> float:
    return LEFT + (RIGHT - LEFT) * _share(distance, DISTANCES)


def _up(ratio: float) -> float:
    return BOTTOM - (BOTTOM - TOP) * _share(ratio, RATIOS)


def _mark(standing: str, at: Point) -> Path:
    tone, corners = MARKS[standing]
    return Path([(at[0] + x, at[1] + y) for x, y in corners], tone, closed=True, filled=True)


def _frame() -> Iterator[Path | Label]:
    for distance in DISTANCES:
        yield Path([(_across(distance), TOP), (_across(distance), BOTTOM)], "muted", width=0.2)
        yield Label((_across(distance), BOTTOM + 15), show_number(distance), "middle", 11)
    for ratio in RATIOS:
        yield Path([(LEFT, _up(ratio)), (RIGHT, _up(ratio))], "muted", width=1 if ratio == 1 else 0.2)
        yield Label((LEFT - 6, _up(ratio) + 4), show_number(ratio), "end", 11)
    yield Label((LEFT - 30, TOP - 14), say("validation.ratio_axis"))
    yield Label((RIGHT, BOTTOM + 33), say("validation.reference_axis"), "end")


def _legend(distances: Sequence[Distance]) -> Iterator[Path | Label]:
    for column, standing in enumerate(MARKS):
        x, count = LEFT + 220 * column, sum(each.standing == standing for each in distances)
        yield _mark(standing, (x, BOTTOM + 52))
        yield Label((x + 12, BOTTOM + 56), say(f"validation.legend_{standing}", count=count), size=11)
