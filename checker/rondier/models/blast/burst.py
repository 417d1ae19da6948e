"""Blast from a bursting tank, combustion chamber, boiler room or steam drum. Pressures are gauge."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from rondier.models.blast.multi_energy import DETONATION, MIXTURE_ENERGY, blast_curve
from rondier.models.blast.steam import expansion_energy
from rondier.models.ideal_gas import ATMOSPHERE
from rondier.models.result import Result, Thresholds
from rondier.models.solve import NEAREST_GAP, Curve, distances

# (k, overpressure) in d = k E^⅓, as French hazard studies use them; 20 mbar is at twice the 50 mbar distance.
COEFFICIENTS = ((0.028, 300e2), (0.032, 200e2), (0.05, 140e2), (0.11, 50e2), (0.22, 20e2))


def vessel(
    *,
    volume: float,
    rupture_pressure: float,
    heat_capacity_ratio: float,
    method: str,
    overpressure_thresholds: Thresholds,
) -> Result:
    return _blast(_brode(volume, rupture_pressure, heat_capacity_ratio), method, overpressure_thresholds)


def room(
    *,
    volume: float,
    walls: str,
    peak_pressure: float | None,
    heat_capacity_ratio: float,
    method: str,
    wall_strengths: Mapping[str, float],
    overpressure_thresholds: Thresholds,
) -> Result:
    pressure = wall_strengths[walls] if peak_pressure is None else peak_pressure
    burst = _blast(_brode(volume, pressure, heat_capacity_ratio), method, overpressure_thresholds)
    bounds = distances(blast_curve(MIXTURE_ENERGY * volume, DETONATION), {"bound_50": 50e2, "bound_140": 140e2})
    assumed = {"peak_pressure": pressure} if peak_pressure is None else {}
    return replace(burst, values={**burst.values, **bounds}, assumed=assumed)


def steam_drum(
    *,
    volume: float,
    rupture_pressure: float,
    liquid_fraction: float,
    blast_share: float,
    method: str,
    overpressure_thresholds: Thresholds,
) -> Result:
    freed = expansion_energy(volume, rupture_pressure + ATMOSPHERE, liquid_fraction)
    burst = _blast(blast_share * freed, method, overpressure_thresholds)
    return replace(burst, values={"expansion_energy": freed, **burst.values})


def _brode(volume: float, pressure: float, heat_capacity_ratio: float) -> float:
    return pressure * volume / (heat_capacity_ratio - 1)


def _blast(energy: float, method: str, thresholds: Thresholds) -> Result:
    curve = _coefficient_curve(energy) if method == "coefficients" else blast_curve(energy, DETONATION)
    return Result({"energy": energy, **distances(curve, thresholds)}, curves={"overpressure": curve})


def _coefficient_curve(energy: float) -> Curve:
    """Log-log through the five tabulated points, so that any threshold has a distance."""
    intervals = list(pairwise(COEFFICIENTS))
    scale = math.cbrt(energy)

    def overpressure(distance: float) -> float:
        k = max(distance, NEAREST_GAP) / scale
        (near, high), (far, low) = next((pair for pair in intervals if k <= pair[1][0]), intervals[-1])
        return high * math.pow(low / high, math.log(k / near) / math.log(far / near))

    return overpressure
