"""The fireball of NOAA's ALOHA: a sphere resting on the ground."""

import math

from rondier.models.result import Result, Thresholds
from rondier.models.solve import distances
from rondier.models.substance import Substance


def fireball(
    *, product: Substance, mass: float, temperature: float, humidity: float, flux_thresholds: Thresholds
) -> Result:
    radius = 2.9 * math.cbrt(mass)
    emissive_power = 350e3 * product.need("heat_of_combustion") / 46e6
    water_pressure = 99.89 * humidity * math.exp(21.66 - 5431.3 / temperature)

    def flux(distance: float) -> float:
        view_factor = distance * radius**2 / math.hypot(distance, radius) ** 3
        transmissivity = min(1.0, max(0.0, 1.389 - 0.135 * math.log10(water_pressure * distance)))
        return emissive_power * view_factor * transmissivity

    values = {"radius": radius, "emissive_power": emissive_power, **distances(flux, flux_thresholds)}
    return Result(values, curves={"flux": flux})
