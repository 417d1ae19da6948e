"""The plan of a site: the shape of each item, in ground metres."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from rondier.errors import BadValue, Place, Problems, refusal
from rondier.plan.reference import LOCAL, Frame, check_position
from rondier.plan.shapes import typed_shape
from rondier.site import Item, Site
from rondier.text import say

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

    @cached_property
    def _index(self) -> tuple[list[str], shapely.STRtree]:
        return list(self.shapes), shapely.STRtree(list(self.shapes.values()))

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
    plan = Plan(frame, shapes, shapely.union_all(outlines) if outlines else None)
    _check_whole(plan, located)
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


def _check_whole(plan: Plan, located: list[Item]) -> None:
    west, south, east, north = shapely.total_bounds(list(plan.shapes.values()))
    if plan.frame.system == LOCAL and 0 < max(east - west, north - south) < MIN_EXTENT:
        raise refusal(_place(located[0]), say("plan.degrees"))
    problems, first = Problems(), located[0].id
    grounds = None if plan.grounds is None else plan.grounds.buffer(SNAP)
    for item in located:
        shape = plan.shapes[item.id]
        if not shape.distance(plan.shapes[first]) <= MAX_EXTENT:
            problems.add(_place(item), say("plan.far_apart", name=item.id, other=first, limit=int(MAX_EXTENT / 1000)))
        elif item.kind not in OUTSIDE and grounds is not None and not grounds.intersects(shape):
            problems.add(_place(item), say("plan.off_site", name=item.id))
    problems.raise_any()
