"""Radiation from a flame taken as a solid that glows evenly (INERIS filling-station study, annex III)."""

import math
from dataclasses import dataclass

from rondier.models.fire import view_factors
from rondier.models.fire.view_factors import Factors


@dataclass(frozen=True)
class Wall:
    height: float
    distance: float


@dataclass(frozen=True)
class Flame:
    """Distances run from the centre of a round flame, and from the face of a flat one."""

    round: bool
    half_width: float
    length: float
    emissive_power: float
    base: float = 0.0
    tilt: float = 0.0  # towards the target, in radians

    @property
    def edge(self) -> float:
        return self.half_width if self.round else 0.0

    @property
    def top(self) -> float:
        return self.base + self.length * math.cos(self.tilt)

    @property
    def tilt_degrees(self) -> float:
        return math.degrees(self.tilt)

    def face_at(self, height: float) -> float:
        return self.edge + (height - self.base) * math.tan(self.tilt)


def flux(flame: Flame, distance: float, target_height: float, humidity: float, wall: Wall | None) -> float:
    vertical, horizontal = visible_factors(flame, distance, target_height, wall)
    # In still air the target faces the flame, as in the study; under a leaning flame it takes the worst bearing.
    factor = math.hypot(vertical, horizontal) if flame.tilt else vertical
    return flame.emissive_power * factor * transmissivity(distance - flame.edge, humidity)


def visible_factors(flame: Flame, distance: float, target_height: float, wall: Wall | None) -> Factors:
    eye = min(target_height, flame.top) if flame.tilt else target_height
    if distance <= max(flame.edge, flame.face_at(eye)) * (1 + 1e-9):
        return float(eye >= flame.base), 0.0  # in the flame, or in the tank that carries it
    bottom = flame.base
    if wall is not None and distance > wall.distance:
        bottom = max(bottom, _shadow(flame, distance, eye, wall))
    if bottom >= flame.top:
        return 0.0, 0.0
    upper, lower = _slice(flame, distance, eye, flame.top), _slice(flame, distance, eye, bottom)
    # A target may have flame on both sides: what its two faces receive pulls opposite ways.
    return abs(upper[0] - lower[0]), abs(upper[1] - lower[1])


def transmissivity(path: float, humidity: float) -> float:
    """Brzustowski and Sommer."""
    return min(1.0, 0.79 * math.pow(30.5 / (path * humidity), 1 / 16)) if path > 0 else 1.0


def _shadow(flame: Flame, distance: float, eye: float, wall: Wall) -> float:
    """The height at which the line from the target over the wall meets the flame's near face."""
    slope, lean = (wall.height - eye) / (distance - wall.distance), math.tan(flame.tilt)
    if 1 + slope * lean <= 0:
        return flame.base
    height = eye + slope * (distance - flame.face_at(eye)) / (1 + slope * lean)
    # What leans past the wall is not hidden by it.
    return min(height, flame.base + (wall.distance - flame.edge) / lean) if lean else height


def _slice(flame: Flame, distance: float, eye: float, height: float) -> Factors:
    """Factors from the target's height to `height`, signed so that two slices subtract."""
    shape = view_factors.cylinder if flame.round else view_factors.plane
    side = math.copysign(1, height - eye)
    vertical, horizontal = shape(flame.half_width, distance - flame.face_at(eye), abs(height - eye), side * flame.tilt)
    return side * vertical, horizontal
