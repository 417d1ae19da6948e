"""What an effect zone covers outside the site, on a plan or from typed distances."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from rondier.language.nodes import Node, World
from rondier.language.unknown import Gap, Unknown, bounds, for_want_of

if TYPE_CHECKING:
    from rondier.analyses.plan.layout import Plan

SEGMENTS = 128  # to a quarter circle: areas are then 0.003 % short


@dataclass(frozen=True)
class Contact:
    share: float = 0.0  # of the neighbour's occupants
    area: float = 0.0
    length: float = 0.0


def has_coordinates(world: World) -> bool:
    return any("coordinates" in item.facts for item in world.site.items)


def has_plan(world: World) -> bool:
    """A boundary serves only to be drawn, so listing one announces a plan."""
    return has_coordinates(world) or bool(world.of_kind("boundary"))


def plan_of(world: World) -> "Plan | None":
    """None without coordinates, or without the system to read them in."""
    return world.once(plan_of, lambda: _laid_out(world))


def share_plan(source: World, view: World) -> None:
    """Spare another view of the same site the work of laying it out again."""
    view.once(plan_of, lambda: plan_of(source))


def _laid_out(world: World) -> "Plan | None":
    if not has_coordinates(world) or "reference_system" not in world.root.item.facts:
        return None
    from rondier.analyses.plan.layout import lay_out

    return lay_out(world.site)


def whereabouts(node: Node) -> list[Node]:
    """The items that may say where `node` is, the most precise first."""
    at = dict.get(node, "at")
    if not isinstance(at, Node):
        return list(node.chain())
    bund = dict.get(at, "in_bund") if node.item.kind == "pool_fire" else None  # it is the bund that burns
    return [node, *([bund] if isinstance(bund, Node) else []), *at.chain()]


def shape_of(node: Node) -> Any:
    """Its own shape, else that of its equipment or of what holds it, else None."""
    plan = plan_of(node.world)
    shapes = plan.shapes if plan else {}
    return next((shapes[each.id] for each in whereabouts(node) if each.id in shapes), None)


@dataclass(frozen=True, eq=False)
class Footprint:
    """All within `reach` of the source; with a bearing, the discs that extend `reach` that way from any part of it."""

    source: Node
    reach: float
    bearing: float | None = None  # radians, clockwise from north

    @cached_property
    def shape(self) -> Any:
        origin = shape_of(self.source)
        if origin is None or self.bearing is None:
            return None if origin is None else origin.buffer(self.reach, quad_segs=SEGMENTS)
        from shapely.affinity import translate

        radius = self.reach / 2
        centres = translate(origin, radius * math.sin(self.bearing), radius * math.cos(self.bearing))
        return centres.buffer(radius, quad_segs=SEGMENTS)

    @cached_property
    def _grounds(self) -> Any:
        plan = plan_of(self.source.world)
        return plan.grounds if plan and self.shape is not None else None

    @cached_property
    def _clearance(self) -> float | Unknown:
        holders = [node for node in whereabouts(self.source) if node is not self.source]
        if not holders:
            return for_want_of(self.source.id, "at")
        typed = (node.item.facts.get("distance_to_boundary") for node in holders)
        gap = for_want_of(holders[0].id, "distance_to_boundary")
        return next((float(distance) for distance in typed if distance is not None), gap)

    @cached_property
    def _outside(self) -> Any:
        """The part of the zone that is off site, or the whole zone where the boundary is not drawn."""
        return self.shape if self._grounds is None else self.shape.difference(self._grounds)

    @cached_property
    def leaves_site(self) -> bool | Unknown:
        if self.reach <= 0:
            return False
        if self._grounds is not None:
            return bool(self._outside.area > 1e-6)
        if not isinstance(self._clearance, Unknown) and self.reach > self._clearance:
            return True
        if self._undrawn:  # a typed distance does not stand in for a plan that could refute it
            return Unknown(self._undrawn)
        return self._clearance if isinstance(self._clearance, Unknown) else False

    @cached_property
    def _undrawn(self) -> frozenset[Gap]:
        """What keeps the zone from being laid against a boundary that the file lists."""
        world, places = self.source.world, whereabouts(self.source)
        boundaries = world.of_kind("boundary")
        if not boundaries:
            return frozenset()
        located = any("coordinates" in node.item.facts for node in places)
        needed = [*boundaries, *([] if located else places[1:2] or places)]
        gaps = [(world.root, "reference_system"), *((node, "coordinates") for node in needed)]
        return frozenset((node.id, fact) for node, fact in gaps if fact not in node.item.facts)

    def open_area(self) -> float:
        """The off-site area that no populated area of the plan describes."""
        if self._grounds is None:
            unsure = isinstance(self.leaves_site, Unknown) or isinstance(self._clearance, Unknown)
            return self._area_beyond(0.0 if unsure else bounds(self._clearance)[0])
        rest = self._outside
        for area in self.source.world.of_kind("populated_area"):
            if (shape := shape_of(area)) is not None and shape.area:
                rest = rest.difference(shape)
        return float(rest.area) if rest.area > 1e-6 else 0.0

    @cached_property
    def contacts(self) -> list[tuple[Node, Contact | Unknown]]:
        """The neighbours that the zone touches on the plan, then those known only by their distance."""
        world = self.source.world
        plan = None if self.shape is None else plan_of(world)
        drawn = plan.surfaces if plan else {}
        touched = [world.nodes[name] for name in plan.touched_by(self.shape)] if plan else []
        return [
            *((node, self._drawn_contact(node, drawn[node.id])) for node in touched if "neighbour" in node.lineage),
            *((node, self._typed_contact(node)) for node in world.of_kind("neighbour") if node.id not in drawn),
        ]

    def _drawn_contact(self, neighbour: Node, shape: Any) -> Contact:
        if neighbour.item.kind == "building" or not shape.length:
            return Contact(share=1.0)  # a building that is touched counts in full, even within the boundary
        covered = self._outside.intersection(shape)
        if not shape.area:
            return Contact(share=covered.length / shape.length, length=covered.length)
        if neighbour.item.kind == "road":  # its traffic is spread over its width
            return Contact(share=covered.area / shape.area, length=covered.area / neighbour["road_width"])
        whole = shape if self._grounds is None else shape.difference(self._grounds)
        return Contact(share=covered.area / whole.area if covered.area else 0.0, area=covered.area)

    def _typed_contact(self, neighbour: Node) -> Contact | Unknown:
        """The worst that a distance allows: an area lies all round the site, and a road runs straight."""
        distance = neighbour["distance_to_plant"]
        if isinstance(distance, Unknown):
            return distance
        if distance >= self.reach:
            return Contact()
        if self.bearing is None:
            chord = 2 * math.sqrt(self.reach**2 - distance**2)
        else:
            chord = self.reach if 2 * distance <= self.reach else 2 * math.sqrt(distance * (self.reach - distance))
        return Contact(1.0, self._area_beyond(distance), chord)

    def _area_beyond(self, distance: float) -> float:
        if distance >= self.reach:
            return 0.0
        if self.bearing is None:
            return math.pi * (self.reach**2 - distance**2)
        angle = math.acos(distance / self.reach)
        return self.reach**2 / 2 * (angle + math.sin(angle) * math.cos(angle)) - distance**2 * angle
