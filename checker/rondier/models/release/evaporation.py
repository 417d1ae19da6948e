"""A spilt liquid: how far it spreads, how fast it evaporates, and the cloud that it feeds."""

import math
from collections.abc import Mapping

from rondier.models.fire.pool import pool_of_area
from rondier.models.ideal_gas import gas_density
from rondier.models.release import dense_gas
from rondier.models.result import ModelInputError, Result
from rondier.models.substance import Substance

SCHMIDT_NUMBER = 0.8


def spread(
    *,
    product: Substance | None,
    spill_volume: float | None,
    mass_flow: float | None,
    thickness: float,
    bund_area: float | None,
) -> Result:
    if spill_volume is not None and mass_flow is None:
        area = spill_volume / thickness
    elif spill_volume is None and mass_flow is not None and product is not None:
        area = mass_flow / product.need("burning_rate")  # it burns as fast as it is fed
    else:
        raise ModelInputError("one_source")
    if bund_area is not None:
        area = min(area, bund_area)
    return Result({"area": area, "diameter": pool_of_area(area).diameter})


def evaporate(
    *,
    product: Substance,
    area: float,
    temperature: float,
    wind_speed: float,
    ground: str,
    time: float,
    grounds: Mapping[str, Mapping[str, float]],
) -> Result:
    flux = wind_flux(product, area, temperature, wind_speed)
    superheat = temperature - product.need("boiling_point")
    if superheat > 0:
        soil = grounds[ground]
        heat = soil["conductivity"] * superheat / math.sqrt(math.pi * soil["diffusivity"] * time)
        # Conduction vanishes at the boiling point and with time; the wind still carries vapour away.
        flux = max(flux, heat / product.need("heat_of_vaporisation"))
    return Result({"mass_flow": flux * area, "mass_flux": flux})


def wind_flux(product: Substance, area: float, temperature: float, wind_speed: float) -> float:
    """Mackay and Matsugu. A pool is never warmer than its boiling point."""
    transfer = (
        0.004786
        * math.pow(wind_speed, 0.78)
        * math.pow(pool_of_area(area).diameter, -0.11)
        * math.pow(SCHMIDT_NUMBER, -0.67)
    )
    surface = min(temperature, product.need("boiling_point"))
    return transfer * gas_density(product.need("molar_mass"), surface, product.vapour_pressure(surface))


def cloud(*, product: Substance, area: float, temperature: float, wind_speed: float) -> Result:
    mass_flow = area * wind_flux(product, area, temperature, wind_speed)
    vapour = dense_gas.vapour_of(product, temperature, release_temperature=temperature)
    reach = dense_gas.plume_reach(vapour, mass_flow / vapour.density, wind_speed)
    return Result(
        {
            "mass_flow": mass_flow,
            **dense_gas.flash_fire(reach.distance),
            "flammable_mass": dense_gas.plume_mass(mass_flow, reach.distance, wind_speed),
        },
        warnings=reach.warnings,
    )
