"""A chart laid out as a drawing. Each line carries a number that the legend repeats, so colour is not needed."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from rondier.base.display import show_number
from rondier.base.text import Text, joined, superscript, verbatim
from rondier.findings.sections import Axis, Chart, Drawing, Label, Path, Point, Series

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM, _LEGEND_LINE = 720, 62, 690, 28, 268, 17  # pixels
_MOST_TICKS = 9
_FAR = 1e3  # in axis lengths: stands for the logarithm of zero, and for infinity
Shapes = Iterator[Path | Label]


def plotted(chart: Chart) -> Drawing:
    shapes = list(_frame(chart))
    taken: list[Point] = []
    for number, series in enumerate(chart.series, 1):
        runs = clipped([(_share(chart.x, x), _share(chart.y, y)) for x, y in series.points])
        shapes += [_line(series, [_pixel(*point) for point in run]) for run in runs]
        if runs:
            taken.append(_free_spot(_pixel(*runs[-1][-1]), taken))
            shapes.append(Label(taken[-1], str(number), size=11, tone=series.tone, bold=True))
        y = _BOTTOM + 38 + number * _LEGEND_LINE
        shapes.append(_line(series, [(_LEFT, y - 4), (_LEFT + 28, y - 4)]))
        shapes.append(Label((_LEFT + 36, y), joined((str(number), series.name), " · "), size=11))
    return Drawing(chart.title, _WIDTH, _BOTTOM + 46 + len(chart.series) * _LEGEND_LINE, shapes)


def _line(series: Series, points: Sequence[Point]) -> Path:
    return Path(points, series.tone, dashed=series.dashed, width=1.2 if series.dashed else 2)


def _free_spot(end: Point, taken: Sequence[Point]) -> Point:
    x, y = end[0] + 4, min(end[1] + 4, _BOTTOM - 3)
    while any(abs(x - other_x) < 9 and abs(y - other_y) < 10 for other_x, other_y in taken):
        x += 9
    return x, y


def _frame(chart: Chart) -> Shapes:
    for value, text in ticks(chart.x):
        x, _ = _pixel(_share(chart.x, value), 0)
        yield Path([(x, _TOP), (x, _BOTTOM + 4)], "muted", width=0.2)
        yield Label((x, _BOTTOM + 17), text, "middle", 11)
    for value, text in ticks(chart.y):
        _, y = _pixel(0, _share(chart.y, value))
        yield Path([(_LEFT - 4, y), (_RIGHT, y)], "muted", width=0.2)
        yield Label((_LEFT - 8, y + 4), text, "end", 11)
    yield Path([(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)], "muted")
    yield Label((_LEFT - 30, _TOP - 14), chart.y.label)
    yield Label((_RIGHT, _BOTTOM + 35), chart.x.label, "end")


def ticks(axis: Axis) -> list[tuple[float, Text]]:
    """Round values: whole powers of ten, or steps of 1, 2 or 5."""
    if not (axis.low < axis.high < math.inf):
        return []
    if axis.logarithmic:
        first, last = math.ceil(math.log10(axis.low) - 1e-9), math.floor(math.log10(axis.high) + 1e-9)
        powers = range(first, last + 1, 1 + (last - first) // 12)
        if first >= -2 and last <= 5:
            return [(10.0**power, show_number(10.0**power)) for power in powers]
        return [(10.0**power, verbatim(f"10{superscript(str(power))}")) for power in powers]
    least = (axis.high - axis.low) / _MOST_TICKS
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= least)
    counts = range(math.ceil(axis.low / step - 1e-9), math.floor(axis.high / step + 1e-9) + 1)
    return [(count * step, show_number(count * step, 6)) for count in counts]


def _share(axis: Axis, value: float) -> float:
    """How far along the axis: 0 at its start, 1 at its end."""
    if axis.logarithmic and value <= 0:
        return -_FAR
    low, high, at = (math.log10(each) if axis.logarithmic else each for each in (axis.low, axis.high, value))
    return max(-_FAR, min(_FAR, (at - low) / (high - low))) if high > low else 0.0


def _pixel(x: float, y: float) -> Point:
    return _LEFT + x * (_RIGHT - _LEFT), _BOTTOM - y * (_BOTTOM - _TOP)


def clipped(points: Sequence[Point]) -> list[list[Point]]:
    """The stretches of a line that lie within the unit square."""
    runs: list[list[Point]] = []
    for start, end in pairwise(points):
        if inside := _within_square(start, end):
            if runs and runs[-1][-1] == inside[0]:
                runs[-1].append(inside[1])
            else:
                runs.append(list(inside))
    return runs


def _within_square(start: Point, end: Point) -> tuple[Point, Point] | None:
    """Liang and Barsky's method."""
    enters, leaves = 0.0, 1.0
    for origin, target in zip(start, end, strict=True):
        if origin != target:
            near, far = sorted((-origin / (target - origin), (1 - origin) / (target - origin)))
            enters, leaves = max(enters, near), min(leaves, far)
        elif not 0 <= origin <= 1:
            return None

    def at(share: float) -> Point:
        return start[0] * (1 - share) + end[0] * share, start[1] * (1 - share) + end[1] * share

    return (at(enters), at(leaves)) if enters <= leaves else None
