"""A pool fire as one radiating point at half the flame's height, to compare with the solid flame."""

import math

from rondier.models.fire.pool import Plume, burning_rate_of, round_pool
from rondier.models.fire.pool_fire import THOMAS_LARGEST_DIAMETER
from rondier.models.ideal_gas import AIR_MOLAR_MASS, ATMOSPHERE, gas_density
from rondier.models.result import Result, Thresholds
from rondier.models.solve import distances
from rondier.models.substance import Substance


def pool_fire(
    *,
    flux_thresholds: Thresholds,
    product: Substance,
    diameter: float,
    radiative_fraction: float,
    humidity: float,
    temperature: float,
    target_height: float,
    burning_rate: float | None = None,
    distance: float | None = None,
) -> Result:
    pool = round_pool(diameter)
    burning_rate = burning_rate or burning_rate_of(product, diameter)
    height = Plume(pool, burning_rate, gas_density(AIR_MOLAR_MASS, temperature)).thomas()
    power = radiative_fraction * burning_rate * pool.area * product.need("heat_of_combustion")
    water_pressure = ATMOSPHERE * humidity * math.exp(14.4114 - 5328 / temperature)

    def flux(at: float) -> float:
        path = math.hypot(at, height / 2 - target_height)
        return min(1.0, 2.02 * math.pow(water_pressure * path, -0.09)) * power / (4 * math.pi * path**2)

    values = distances(flux, flux_thresholds, diameter / 2) | {"flame_height": height, "burning_rate": burning_rate}
    if distance is not None:
        values["flux"] = flux(distance)
    return Result(values, ("thomas_range",) if diameter > THOMAS_LARGEST_DIAMETER else (), curves={"flux": flux})
