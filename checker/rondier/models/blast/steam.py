"""Saturated water and steam, and the energy that they free when their vessel bursts."""

import math
from itertools import pairwise
from typing import NamedTuple

from rondier.models.ideal_gas import ATMOSPHERE


class Saturation(NamedTuple):
    pressure: float  # absolute
    liquid_density: float
    vapour_density: float
    liquid_energy: float  # internal, J/kg
    vapour_energy: float


# Computed with CoolProp 8.1.0.
TABLE = (
    Saturation(ATMOSPHERE, 958.37, 0.59766, 418.95e3, 2506.0e3),
    Saturation(1.5e5, 949.92, 0.8626, 466.97e3, 2519.2e3),
    Saturation(2e5, 942.94, 1.1291, 504.49e3, 2529.1e3),
    Saturation(3e5, 931.82, 1.6508, 561.10e3, 2543.2e3),
    Saturation(4e5, 922.89, 2.1627, 604.22e3, 2553.1e3),
    Saturation(6e5, 908.59, 3.1687, 669.72e3, 2566.8e3),
    Saturation(8e5, 897.04, 4.1608, 719.97e3, 2576.0e3),
    Saturation(11e5, 882.62, 5.6354, 779.78e3, 2585.5e3),
    Saturation(15e5, 866.65, 7.5924, 842.83e3, 2593.4e3),
    Saturation(21e5, 846.72, 10.533, 917.39e3, 2599.9e3),
    Saturation(31e5, 819.39, 15.503, 1013.2e3, 2603.2e3),
    Saturation(41e5, 796.17, 20.608, 1089.5e3, 2601.4e3),
    Saturation(61e5, 756.13, 31.378, 1211.4e3, 2589.1e3),
    Saturation(81e5, 720.47, 43.122, 1310.9e3, 2569.3e3),
    Saturation(101e5, 686.76, 56.151, 1397.7e3, 2543.8e3),
    Saturation(121e5, 653.51, 70.892, 1477.0e3, 2512.6e3),
    Saturation(151e5, 601.71, 97.746, 1589.0e3, 2453.4e3),
    Saturation(181e5, 541.23, 134.81, 1703.0e3, 2371.5e3),
)


def saturation(pressure: float) -> Saturation:
    """Log-log interpolation, for an absolute pressure within the table."""
    low, high = next(rows for rows in pairwise(TABLE) if pressure <= rows[1].pressure)
    share = math.log(pressure / low.pressure) / math.log(high.pressure / low.pressure)
    return Saturation(*(a * math.pow(b / a, share) for a, b in zip(low, high, strict=True)))


def expansion_energy(volume: float, pressure: float, liquid_fraction: float) -> float:
    """U1 − U2 for an adiabatic expansion against the atmosphere (Planas and Casal)."""
    start, end = saturation(pressure), TABLE[0]
    water = volume * liquid_fraction * start.liquid_density
    steam = volume * (1 - liquid_fraction) * start.vapour_density
    mass = water + steam
    energy = water * start.liquid_energy + steam * start.vapour_energy

    liquid_enthalpy = end.liquid_energy + ATMOSPHERE / end.liquid_density
    vapour_enthalpy = end.vapour_energy + ATMOSPHERE / end.vapour_density
    quality = ((energy + ATMOSPHERE * volume) / mass - liquid_enthalpy) / (vapour_enthalpy - liquid_enthalpy)
    return energy - mass * (end.liquid_energy + quality * (end.vapour_energy - end.liquid_energy))
