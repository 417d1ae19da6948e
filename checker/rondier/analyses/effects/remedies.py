"""The wall height, or the largest content, that keeps a zone inside a distance, rounded towards safety."""

import math
from typing import Any

from rondier.analyses.effects.catalogue import Zone
from rondier.analyses.effects.distances import Effects
from rondier.models.solve import boundary

LOWEST_WALL, HIGHEST_WALL = 0.1, 100.0
LEAST_CONTENT = 1.0


def wall_position(effects: Effects, limit: float) -> float:
    """Where the wall stands if it is inside the limit; otherwise one is built on the limit."""
    return min(limit, effects.computed.given.get("wall_distance", limit))


def wall_height(effects: Effects, zone: Zone, limit: float) -> float | None:
    """None where no wall can do it, as when the limit runs through the fire."""
    position = wall_position(effects, limit)

    def holds(height: float) -> bool:
        return _within(effects, {"wall_height": height, "wall_distance": position}, zone, limit)

    fire_edge = 0.0 if "front" in effects.computed.given else effects.figure("diameter") / 2
    if position < fire_edge or not holds(HIGHEST_WALL):
        return None
    return math.ceil(10 * boundary(holds, HIGHEST_WALL, LOWEST_WALL)) / 10


def largest_content(effects: Effects, zone: Zone, limit: float) -> float | None:
    """The tank's surface is dropped: a smaller content earns no credit for venting, so the answer is safe."""
    name = effects.method.remedy
    if name is None:
        return None
    unvented = effects.varied({}, ["surface"])

    def holds(content: float) -> bool:
        return _within(unvented, {name: content}, zone, limit)

    if not holds(LEAST_CONTENT):
        return None
    most = boundary(holds, LEAST_CONTENT, effects.figure(name))
    step = math.pow(10, math.floor(math.log10(most)) - 2)
    return math.floor(most / step) * step


def _within(effects: Effects, changes: dict[str, Any], zone: Zone, limit: float) -> bool:
    return (effects.varied(changes).zones[zone] or 0.0) <= limit
