"""TNT equivalents of a BLEVE: from the expansion of the vapour (UFIP), or from a share of the fuel (Lannoy)."""

import math

from rondier.models.bleve.bleve_fits import Fits, fitted
from rondier.models.result import Result, Thresholds
from rondier.models.substance import Substance

TNT_ENERGY = 4.69e6
UFIP: Fits = {70_000: (3.8, 1 / 3), 30_000: (6.1, 1 / 3), 17_000: (7.83, 1 / 3), 5000: (25.5, 1 / 3)}
TM5_1300: Fits = {14_000: (10.1, 1 / 3), 5000: (22, 1 / 3)}


def expansion(
    *,
    product: Substance,
    volume: float,
    burst_pressure: float,
    efficiency: float,
    elongation: float,
    overpressure_thresholds: Thresholds,
    exclusion_thresholds: Thresholds,
    heat_capacity_ratio: float | None = None,
) -> Result:
    gamma = heat_capacity_ratio or product.need("heat_capacity_ratio")
    mass = expansion_mass(volume, burst_pressure, gamma, efficiency, elongation)
    levels = {**overpressure_thresholds, **exclusion_thresholds}
    radii = {name: d if levels[name] <= burst_pressure else None for name, d in fitted(UFIP, levels, mass).items()}
    values = {"tnt_mass": mass, **radii}
    return Result(values, assumed={} if heat_capacity_ratio else {"heat_capacity_ratio": gamma})


def expansion_mass(volume: float, pressure: float, gamma: float, efficiency: float, elongation: float) -> float:
    return efficiency * pressure * volume / (math.pow(1 + elongation, 3 * gamma - 3) * (gamma - 1)) / TNT_ENERGY


def combustion(*, product: Substance, mass: float, efficiency: float, overpressure_thresholds: Thresholds) -> Result:
    equivalent = efficiency * mass * product.need("heat_of_combustion") / TNT_ENERGY
    return Result({"tnt_mass": equivalent, **fitted(TM5_1300, overpressure_thresholds, equivalent)})
