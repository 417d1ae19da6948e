"""Overpressure against distance, from a table of scaled distances."""

import math
from collections.abc import Sequence
from itertools import pairwise

from rondier.models.solve import NEAREST_GAP, Curve


def tabulated_curve(table: Sequence[tuple[float, float]], charge: float) -> Curve:
    """Log-log through the rows (k, overpressure) of d = k charge^⅓, so that any threshold has a distance."""
    intervals = list(pairwise(table))
    scale = math.cbrt(charge)

    def overpressure(distance: float) -> float:
        k = max(distance, NEAREST_GAP) / scale
        (near, high), (far, low) = next((pair for pair in intervals if k <= pair[1][0]), intervals[-1])
        return high * math.pow(low / high, math.log(k / near) / math.log(far / near))

    return overpressure


def capped(curve: Curve, source_pressure: float) -> Curve:
    """A wave is never stronger than the pressure that drives it, whatever a point source would give."""
    return lambda distance: min(curve(distance), source_pressure * (1 + 1e-9))
