"""How far an effect reaches: the outermost distance at which a curve still holds a level."""

import math
from collections.abc import Callable

from rondier.models.result import Thresholds

Curve = Callable[[float], float]
Sample = tuple[float, float]

NEAREST_GAP = 1e-3  # m beyond `start`, where curves may be singular
FARTHEST_GAP = 1e5
STEP = 1.25
PRECISION = 1e-7
GOLDEN = (math.sqrt(5) - 1) / 2
_GAPS = [NEAREST_GAP * STEP**rank for rank in range(math.ceil(math.log(FARTHEST_GAP / NEAREST_GAP, STEP)))]


def distances(curve: Curve, thresholds: Thresholds, start: float = 0.0) -> dict[str, float | None]:
    """Each threshold's outermost crossing beyond `start`, or None where it is never reached.

    The curve may rise before it falls, as it does behind a wall, but must fade with distance.
    """
    if not thresholds:
        return {}
    samples = _with_peaks(curve, _sample(curve, start, min(thresholds.values()), max(thresholds.values())))
    return {name: _crossing(curve, level, samples) for name, level in thresholds.items()}


def outermost_crossing(curve: Curve, level: float, start: float = 0.0) -> float | None:
    return distances(curve, {"level": level}, start)["level"]


def boundary(holds: Callable[[float], bool], inside: float, outside: float) -> float:
    """Bisect between a point where `holds` is true and one where it is false. It holds at the point returned."""
    for _ in range(200):
        if abs(outside - inside) <= PRECISION * abs(inside):
            break
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside


def _sample(curve: Curve, start: float, lowest: float, highest: float) -> list[Sample]:
    """From afar inwards, and no nearer than the highest level: no outermost crossing lies within."""
    gaps, samples = list(_GAPS), list[Sample]()
    while curve(start + gaps[-1]) >= lowest:
        gaps.append(gaps[-1] * STEP)
        if math.isinf(gaps[-1]):
            raise ValueError("the curve does not fade with distance")
    for gap in reversed(gaps):
        samples.append((start + gap, curve(start + gap)))
        if len(samples) > 1 and samples[-2][1] >= highest:
            break
    return samples[::-1]


def _with_peaks(curve: Curve, samples: list[Sample]) -> list[Sample]:
    """Add each summit, so that a level reached only between two samples is not missed."""
    triples = zip(samples, samples[1:], samples[2:], strict=False)
    peaks = [_peak(curve, left[0], right[0]) for left, top, right in triples if left[1] < top[1] >= right[1]]
    return sorted(samples + peaks)


def _peak(curve: Curve, low: float, high: float) -> Sample:
    for _ in range(16):
        span = GOLDEN * (high - low)
        low, high = (low, low + span) if curve(high - span) > curve(low + span) else (high - span, high)
    middle = (low + high) / 2
    return middle, curve(middle)


def _crossing(curve: Curve, level: float, samples: list[Sample]) -> float | None:
    for index in reversed(range(len(samples) - 1)):
        if samples[index][1] >= level:
            return boundary(lambda distance: curve(distance) >= level, samples[index][0], samples[index + 1][0])
    return None
