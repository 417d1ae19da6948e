"""Reference systems: checking coordinates against theirs, and bringing them all to ground metres."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from rondier.analyses.plan.settings import Box, settings
from rondier.base.errors import BadValue
from rondier.base.text import say

LOCAL = "local"
WGS84 = "wgs84"


@dataclass(frozen=True)
class Frame:
    """Metres east and true north of a point of the site. A national grid's own metres are off by up to 0.3 %."""

    system: str
    longitude: float = 0.0
    latitude: float = 0.0

    @classmethod
    def around(cls, shape: BaseGeometry, system: str) -> "Frame":
        if system == LOCAL:
            return cls(system)
        centre = converted(shape.centroid, system, WGS84)
        return cls(system, centre.x, centre.y)

    def to_ground(self, shape: BaseGeometry) -> BaseGeometry:
        if self.system == LOCAL:
            return shape
        return _projected(converted(shape, self.system, WGS84), _code(WGS84), self._ground)

    def to_wgs84(self, shape: BaseGeometry) -> BaseGeometry:
        return _projected(shape, self._ground, _code(WGS84))

    @property
    def _ground(self) -> str:
        return f"+proj=tmerc +lon_0={self.longitude} +lat_0={self.latitude} +datum=WGS84 +units=m"


def converted(shape: BaseGeometry, source: str, target: str) -> BaseGeometry:
    return shape if source == target else _projected(shape, _code(source), _code(target))


def _code(system: str) -> str:
    return f"EPSG:{settings().systems[system].epsg}"


def _projected(shape: BaseGeometry, source: str, target: str) -> BaseGeometry:
    def move(points: Any) -> Any:
        moved = points.copy()
        moved[:, 0], moved[:, 1] = _transformer(source, target).transform(list(points[:, 0]), list(points[:, 1]))
        return moved

    return shapely.transform(shape, move)


@lru_cache(maxsize=32)
def _transformer(source: str, target: str) -> Any:
    from pyproj import Transformer

    return Transformer.from_crs(source, target, always_xy=True)


def fits(shape: BaseGeometry, system: str, country: str = "") -> bool:
    """Whether the shape lies where the system is defined, and in the country if we know its extent."""
    if not _within(shape, settings().systems[system].boxes):
        return False
    boxes = settings().countries.get(country)
    return boxes is None or _within(converted(shape, system, WGS84), boxes)


def _within(shape: BaseGeometry, boxes: Iterable[Box]) -> bool:
    west, south, east, north = shape.bounds
    return any(box[0] <= west and box[1] <= south and east <= box[2] and north <= box[3] for box in boxes)


def check_position(shape: BaseGeometry, system: str, country: str) -> None:
    if system == LOCAL or fits(shape, system, country):
        return
    systems = settings().systems
    label = systems[system].label
    if fits(shapely.transform(shape, lambda points: points[:, ::-1]), system, country):
        raise BadValue(say("plan.swapped", system=label))
    for other in systems:
        if fits(shape, other, country):
            raise BadValue(say("plan.other_system", system=label, other=systems[other].label, key=other))
    if fits(shape, system):
        raise BadValue(say("plan.other_country", system=label, country=country))
    raise BadValue(say("plan.outside_system", system=label))
