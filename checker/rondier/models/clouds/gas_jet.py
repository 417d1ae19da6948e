"""A free jet of natural gas or LPG: its flame if lit at once, its flammable cloud if lit late."""

import math

from rondier.models.clouds.free_jet import free_jet
from rondier.models.release.dense_gas import flash_fire
from rondier.models.result import Result, Thresholds
from rondier.models.solve import NEAREST_GAP, Curve, distances
from rondier.models.substance import Substance


def jet(
    *,
    product: Substance,
    hole_diameter: float,
    pressure: float | None,
    phase: str,
    direction: str,
    temperature: float,
    discharge_coefficient: float | None,
    radiative_fraction: float,
    target_height: float | None,
    flux_thresholds: Thresholds,
    impinging: bool | None = None,
) -> Result:
    source, assumed = free_jet(product, phase, hole_diameter, pressure, temperature, discharge_coefficient)
    radiated = radiative_fraction * source.mass_flow * product.need("heat_of_combustion")
    values = {"mass_flow": source.mass_flow, "flame_length": source.flame_length}
    if direction == "horizontal":
        curve = _along_flame(radiated, source.flame_length, max(flux_thresholds.values()))
        values |= flash_fire(source.lfl_distance)
    else:
        if target_height is None:
            target_height = assumed["target_height"] = source.flame_length / 2
        curve = _beside_flame(radiated, target_height - source.flame_length / 2)
        values["lfl_height"] = source.lfl_distance
    values["flammable_mass"] = source.flammable_mass(impinging=bool(impinging))
    warnings = (*source.warnings, *(["impinging"] if impinging else []))
    compared = direction == "horizontal" and phase == "gas" and product.id != "butane"
    return Result({**values, **distances(curve, flux_thresholds)}, warnings, assumed, {"flux": curve}, compared)


def _along_flame(radiated: float, length: float, engulfed: float) -> Curve:
    """A point source says nothing inside the flame, where every threshold is taken as reached."""

    def flux(distance: float) -> float:
        beyond = radiated / (4 * math.pi * (max(distance, length) - length / 2) ** 2)
        return beyond if distance > length else max(beyond, engulfed)

    return flux


def _beside_flame(radiated: float, offset: float) -> Curve:
    return lambda distance: radiated / (4 * math.pi * (max(distance, NEAREST_GAP) ** 2 + offset**2))
