"""The plan of a site: the shape of each item, in ground metres."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from rondier.analyses.plan.reference import LOCAL, Frame, check_position
from rondier.analyses.plan.shapes import typed_shape
from rondier.base.errors import BadValue, Place, Problems, refusal
from rondier.base.site import Item, Site
from rondier.base.text import say

MAX_EXTENT = 100_000.0  # m
MIN_EXTENT = 0.5  # m: a whole plan smaller than this is in degrees
SNAP = 0.05  # m: what stands on the boundary is inside it
LINES = ("road", "railway")
OUTSIDE = (*LINES, "building", "populated_area", "boundary", "building_exit")


@dataclass(frozen=True)
class Plan:
    frame: Frame
    shapes: Mapping[str, BaseGeometry]
    grounds: BaseGeometry | None  # all that the boundary encloses
    widths: Mapping[str, float]  # of the roads that state theirs

    @cached_property
    def surfaces(self) -> dict[str, BaseGeometry]:
        """The shapes, with each road at its full width."""
        strips = {name: self.shapes[name].buffer(width / 2, cap_style="flat") for name, width in self.widths.items()}
        return {**self.shapes, **strips}

    @cached_property
    def _index(self) -> tuple[list[str], shapely.STRtree]:
        return list(self.surfaces), shapely.STRtree(list(self.surfaces.values()))

    def touched_by(self, zone: BaseGeometry) -> list[str]:
        names, tree = self._index
        return [names[index] for index in sorted(tree.query(zone, predicate="intersects"))]


def lay_out(site: Site) -> Plan:
    root, located = site.items[0], [item for item in site.items if "coordinates" in item.facts]
    system = root.facts["reference_system"]
    typed, problems = {}, Problems()
    for item in located:
        with problems.at(_place(item), item.id):
            typed[item.id] = _shape(item, system, root.facts.get("country", ""))
    problems.raise_any()
    frame = Frame.around(typed[located[0].id], system)
    shapes = {name: frame.to_ground(shape) for name, shape in typed.items()}
    outlines = [shapes[item.id] for item in located if item.kind == "boundary"]
    widths = {item.id: item.facts["road_width"] for item in located if item.facts.get("road_width", 0) > SNAP}
    _check_extent(shapes, located, system)
    plan = Plan(frame, shapes, shapely.union_all(outlines) if outlines else None, widths)
    _check_on_site(plan, located)
    return plan


def _place(item: Item) -> Place:
    return item.places.get("coordinates", item.place)


def _shape(item: Item, system: str, country: str) -> BaseGeometry:
    shape = typed_shape(item.facts["coordinates"], linear=item.kind in LINES)
    check_position(shape, system, country)
    dimension = shapely.get_dimensions(shape)
    if item.kind in LINES and dimension != 1:
        raise BadValue(say("plan.needs_line"))
    has_density = not item.facts.keys().isdisjoint(("density_day", "density_night", "land_use"))
    if (item.kind == "boundary" or has_density) and dimension != 2:
        raise BadValue(say("plan.needs_outline"))
    return shape


def _check_extent(shapes: Mapping[str, BaseGeometry], located: list[Item], system: str) -> None:
    west, south, east, north = shapely.total_bounds(list(shapes.values()))
    if system == LOCAL and 0 < max(east - west, north - south) < MIN_EXTENT:
        raise refusal(_place(located[0]), say("plan.degrees"))
    problems, first = Problems(), located[0].id
    for item in located:
        projected = all(map(math.isfinite, (*shapes[item.id].bounds, *shapes[first].bounds)))
        if not projected or shapes[item.id].distance(shapes[first]) > MAX_EXTENT:
            problems.add(_place(item), say("plan.far_apart", name=item.id, other=first, limit=int(MAX_EXTENT / 1000)))
    problems.raise_any()


def _check_on_site(plan: Plan, located: list[Item]) -> None:
    problems, grounds = Problems(), None if plan.grounds is None else plan.grounds.buffer(SNAP)
    for item in located:
        if item.kind not in OUTSIDE and grounds is not None and not grounds.intersects(plan.shapes[item.id]):
            problems.add(_place(item), say("plan.off_site", name=item.id))
    problems.raise_any()
