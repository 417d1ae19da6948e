"""The map of a plan with its zones, north up, with a scale bar and a legend."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, get_args

import shapely

from rondier.analyses.plan.layout import Plan
from rondier.analyses.plan.zone import Harm, Zone
from rondier.base.display import show_quantity
from rondier.base.text import Text, joined, say
from rondier.findings.sections import Drawing, Label, Path, Point, Tone, Words
from rondier.language.nodes import Node, World

WIDTH, HEIGHT, MARGIN, LINE = 720, 460, 24, 18
SMALLEST_VIEW = 20.0  # m
MAX_LABELS = 60
ROOM_FOR_A_NAME = 2500  # square pixels
_HARM: dict[Harm, Tone] = {"minor": "muted", "irreversible": "accent", "lethal": "warning", "very_lethal": "bad"}
# In drawing order. The last serves every kind that is not listed.
_STYLES = {
    "populated_area": Path((), "good", filled=True, width=0.5),
    "road": Path((), "muted", width=4),
    "railway": Path((), "muted", dashed=True, width=2.5),
    "building": Path((), "muted", filled=True),
    "building_exit": Path((), "muted"),
    "boundary": Path((), "plain", width=2.5),
    "equipment": Path((), "plain", filled=True, width=1.2),
}


@dataclass(frozen=True)
class _View:
    centre: Point
    scale: float  # pixels a metre

    @classmethod
    def of(cls, shapes: Sequence[Any]) -> "_View":
        west, south, east, north = map(float, shapely.total_bounds(shapes))
        across, down = max(east - west, SMALLEST_VIEW), max(north - south, SMALLEST_VIEW)
        scale = min((WIDTH - 2 * MARGIN) / across, (HEIGHT - 2 * MARGIN) / down)
        return cls(((west + east) / 2, (south + north) / 2), scale)

    def pixels(self, shape: Any) -> Any:
        moved = shapely.transform(
            shape, lambda xy: (xy - self.centre) * (self.scale, -self.scale) + (WIDTH / 2, HEIGHT / 2)
        )
        return moved.simplify(0.1).intersection(shapely.box(0, 0, WIDTH, HEIGHT))


def draw_map(title: Words, world: World, plan: Plan, zones: Sequence[Zone]) -> Drawing:
    layers = _envelopes(zones)
    located = sorted((world.nodes[name] for name in plan.shapes), key=lambda node: list(_STYLES).index(_layer(node)))
    near = [plan.shapes[node.id] for node in located if not layers or _layer(node) in ("equipment", "boundary")]
    view = _View.of([*near, *(shape for _, _, shape in layers)])
    shown = [(node, shape) for node in located if not (shape := view.pixels(plan.shapes[node.id])).is_empty]
    kinds = dict.fromkeys(_layer(node) for node, _ in shown)
    shapes = [
        *(path for _, style, shape in layers for path in _paths(view.pixels(shape), style)),
        *(path for node, shape in shown for path in _paths(shape, _STYLES[_layer(node)])),
        *_names(shown),
        *(mark for n, (_, _, shape) in enumerate(layers, 1) for mark in _marks(n, view.pixels(shape))),
        *_frame(view),
        *_legend([(joined((str(n), label), " · "), style) for n, (label, style, _) in enumerate(layers, 1)], 8),
        *_legend([(world.vocabulary.kinds[kind].label, _STYLES[kind]) for kind in kinds], 500 if layers else 8),
    ]
    return Drawing(title, WIDTH, HEIGHT + 40 + LINE * max(len(layers), len(kinds)), shapes)


def _layer(node: Node) -> str:
    return node.item.kind if node.item.kind in _STYLES else "equipment"


def _envelopes(zones: Sequence[Zone]) -> list[tuple[Text, Path, Any]]:
    """One outline a threshold, around the zones of every scenario; the mildest first."""
    groups: dict[Text, list[Zone]] = {}
    for zone in sorted(zones, key=lambda zone: get_args(Harm).index(zone.harm)):
        if zone.footprint.shape is not None:
            groups.setdefault(zone.label, []).append(zone)
    return [
        (
            label,
            Path((), _HARM[group[0].harm], dashed=group[0].dashed, width=1.6),
            shapely.union_all([zone.footprint.shape for zone in group]),
        )
        for label, group in groups.items()
    ]


def _paths(shape: Any, style: Path) -> Iterator[Path]:
    for part in shapely.get_parts(shape):
        if part.geom_type == "Polygon" and not part.is_empty:
            yield replace(style, points=_points(part.exterior), closed=True)
            yield from (replace(style, points=_points(hole), closed=True, filled=False) for hole in part.interiors)
        elif part.geom_type == "LineString":
            yield replace(style, points=_points(part), filled=False)
        elif part.geom_type == "Point":
            yield replace(style, points=_points(part.buffer(3, quad_segs=1).exterior), closed=True, filled=True)


def _points(line: Any) -> list[Point]:
    return [(round(x, 1), round(y, 1)) for x, y in line.coords]


def _names(shown: Sequence[tuple[Node, Any]]) -> Iterator[Label]:
    """Equipment first. A name that would cover another is left out."""
    taken: list[Any] = []
    for node, shape in list(reversed(shown))[:MAX_LABELS]:
        name, spot = node.id[:24], shape.representative_point()
        if shape.geom_type == "LineString":
            spot = shape.interpolate(0.2, normalized=True)
        half = 3.3 * len(name)
        x = min(max(spot.x, half + 4), WIDTH - half - 4)
        above = (shape.bounds[1] if shape.area else spot.y) - 6
        y = min(max(spot.y + 4 if shape.area > ROOM_FOR_A_NAME else above, 14), HEIGHT - 4)
        box = shapely.box(x - half, y - 10, x + half, y + 2)
        if node.item.kind != "boundary" and not any(box.intersects(other) for other in taken):
            taken.append(box)
            yield Label((round(x, 1), round(y, 1)), name, "middle", 11, bold=_layer(node) == "equipment")


def _marks(number: int, shape: Any) -> Iterator[Label]:
    """Colour is never the only signal. Each number has its own bearing, since outlines may coincide."""
    bearing = math.radians(20 + 22 * number)
    across, up = math.sin(bearing), math.cos(bearing)
    for part in shapely.get_parts(shape):
        if part.geom_type == "Polygon" and not part.is_empty:
            far = shapely.Point(part.centroid.x + WIDTH * across, part.centroid.y - WIDTH * up)
            x, y = shapely.shortest_line(part.exterior, far).coords[0]
            yield Label((round(x + 7 * across, 1), round(y - 7 * up + 4, 1)), str(number), "middle", 11, bold=True)


def _frame(view: _View) -> Iterator[Path | Label]:
    yield Path([(0.5, 0.5), (WIDTH - 0.5, 0.5), (WIDTH - 0.5, HEIGHT), (0.5, HEIGHT)], "muted", closed=True, width=0.5)
    longest = WIDTH / 4 / view.scale
    power = 10 ** math.floor(math.log10(longest))
    metres = max(step * power for step in (1, 2, 5) if step * power <= longest)
    end, y = 8 + metres * view.scale, HEIGHT + 20
    yield Path([(8, y - 6), (8, y), (end, y), (end, y - 6)], width=1.5)
    yield Label((end + 6, y), show_quantity(metres, "m"), size=11)
    yield Path(
        [(WIDTH - 14, y + 2), (WIDTH - 9, y - 14), (WIDTH - 4, y + 2), (WIDTH - 9, y - 2)], closed=True, filled=True
    )
    yield Label((WIDTH - 20, y), say("plan.north"), "end", 11)


def _legend(entries: Sequence[tuple[Text, Path]], x: float) -> Iterator[Path | Label]:
    for index, (label, style) in enumerate(entries):
        y = HEIGHT + 46 + LINE * index
        patch = [(x, y - 9), (x + 22, y - 9), (x + 22, y + 1), (x, y + 1)]
        yield replace(style, points=patch if style.filled else [(x, y - 4), (x + 22, y - 4)], closed=style.filled)
        yield Label((x + 28, y), label, size=11)
