"""Blast from a bursting tank, combustion chamber, boiler room or steam drum. Pressures are gauge."""

import math
from collections.abc import Mapping
from dataclasses import replace

from rondier.models.blast.curves import capped, tabulated_curve
from rondier.models.blast.multi_energy import DETONATION, MIXTURE_ENERGY, blast_curve
from rondier.models.blast.steam import expansion_energy
from rondier.models.ideal_gas import ATMOSPHERE
from rondier.models.result import Result, Thresholds
from rondier.models.solve import distances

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
    energy = _brode(volume, rupture_pressure, heat_capacity_ratio)
    return _blast(energy, rupture_pressure, method, overpressure_thresholds)


def room(
    *,
    volume: float,
    walls: str,
    peak_pressure: float | None,
    heat_capacity_ratio: float,
    method: str,
    wall_strengths: Mapping[str, float],
    overpressure_thresholds: Thresholds,
    vent_pressure: float | None = None,
) -> Result:
    first_opening = min(wall_strengths[walls], vent_pressure or math.inf)
    pressure = first_opening if peak_pressure is None else peak_pressure
    burst = _blast(_brode(volume, pressure, heat_capacity_ratio), pressure, method, overpressure_thresholds)
    bounds = distances(blast_curve(MIXTURE_ENERGY * volume, DETONATION), {"bound_50": 50e2, "bound_140": 140e2})
    assumed = {"peak_pressure": pressure} if peak_pressure is None else {}
    warnings = ("below_opening",) if pressure < first_opening * (1 - 1e-9) else ()
    return replace(burst, values={**burst.values, **bounds}, warnings=warnings, assumed=assumed)


def secondary(*, volume: float, ejected_share: float, strength: int, overpressure_thresholds: Thresholds) -> Result:
    """The unburnt mixture that a room's vents drive outside, and that explodes there."""
    energy = MIXTURE_ENERGY * ejected_share * volume
    curve = blast_curve(energy, int(strength))
    return Result({"energy": energy, **distances(curve, overpressure_thresholds)}, curves={"overpressure": curve})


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
    burst = _blast(blast_share * freed, rupture_pressure, method, overpressure_thresholds)
    return replace(burst, values={"expansion_energy": freed, **burst.values})


def _brode(volume: float, pressure: float, heat_capacity_ratio: float) -> float:
    return pressure * volume / (heat_capacity_ratio - 1)


def _blast(energy: float, pressure: float, method: str, thresholds: Thresholds) -> Result:
    free = tabulated_curve(COEFFICIENTS, energy) if method == "coefficients" else blast_curve(energy, DETONATION)
    curve = capped(free, pressure)
    return Result({"energy": energy, **distances(curve, thresholds)}, curves={"overpressure": curve})
