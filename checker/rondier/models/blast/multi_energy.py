"""Blast of a gas cloud by the multi-energy method, from the MSB's fits of its ten curves."""

import math

from rondier.models.ideal_gas import ATMOSPHERE
from rondier.models.result import ModelInputError, Result, Thresholds
from rondier.models.solve import NEAREST_GAP, Curve, distances
from rondier.models.substance import Substance

MIXTURE_ENERGY = 3.5e6  # J per m3 of stoichiometric mixture
DETONATION = 10

# Pieces (highest scaled distance, a, b), where ΔP/P0 = a r'^b. The first is the plateau inside the cloud.
TAIL = ((3.21, 0.47, -1.46), (math.inf, 0.32, -1.13))
CURVES: dict[int, tuple[tuple[float, float, float], ...]] = {
    1: ((0.69, 0.01, 0), (math.inf, 0.007, -0.98)),
    2: ((0.64, 0.02, 0), (math.inf, 0.013, -0.97)),
    3: ((0.61, 0.05, 0), (math.inf, 0.031, -0.96)),
    4: ((0.63, 0.1, 0), (math.inf, 0.064, -0.97)),
    5: ((0.60, 0.2, 0), (math.inf, 0.12, -1.00)),
    6: ((0.64, 0.5, 0), (2.35, 0.32, -1.01), *TAIL),
    7: ((0.48, 1, 0), (0.96, 0.48, -1.00), *TAIL),
    8: ((0.37, 2, 0), *TAIL),
    9: ((0.20, 5, 0), *TAIL),
    DETONATION: ((0.90, 0.43, -2.35), *TAIL),
}


def blast_curve(energy: float, strength: int) -> Curve:
    scale = math.cbrt(energy / ATMOSPHERE)
    pieces = CURVES[strength]

    def overpressure(distance: float) -> float:
        scaled = max(distance, NEAREST_GAP) / scale
        return ATMOSPHERE * next(a * math.pow(scaled, b) for highest, a, b in pieces if scaled <= highest)

    return overpressure


def explosion(
    *,
    strength: int,
    energy: float | None,
    product: Substance | None,
    mass: float | None,
    mixture_volume: float | None,
    overpressure_thresholds: Thresholds,
) -> Result:
    released = _energy(energy, product, mass, mixture_volume)
    curve = blast_curve(released, int(strength))
    return Result({"energy": released, **distances(curve, overpressure_thresholds)}, curves={"overpressure": curve})


def _energy(energy: float | None, product: Substance | None, mass: float | None, volume: float | None) -> float:
    match energy, mass, volume:
        case given, None, None if given is not None:
            return given
        case None, given, None if given is not None and product is not None:
            return given * product.need("heat_of_combustion")
        case None, None, given if given is not None:
            return given * MIXTURE_ENERGY
    raise ModelInputError("one_source")
