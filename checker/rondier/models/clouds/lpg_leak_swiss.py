"""The Swiss framework report's damage estimate for a buried LPG tank's continuous leak (4.2.3)."""

from rondier.models.release import dense_gas
from rondier.models.release import outflow as release
from rondier.models.result import Result
from rondier.models.substance import Substance

OUTDOOR_LETHALITY = 0.5
WIND_SPEEDS = tuple(halves / 2 for halves in range(2, 21))  # 1 to 10 m/s


def damage(
    *,
    product: Substance,
    pipe_diameter: float,
    phase: str,
    outdoor_density: float,
    indoor_density: float | None,
    indoor_injury_share: float,
    temperature: float,
    wind_speed: float | None,
) -> Result:
    mass_flow = _mass_flux(product, phase, temperature) * release.disc_area(pipe_diameter)
    vapour = dense_gas.vapour_of(product, temperature, temperature if phase == "gas" else None)
    winds = WIND_SPEEDS if wind_speed is None else (wind_speed,)
    reaches = {wind: dense_gas.plume_reach(vapour, mass_flow / vapour.density, wind) for wind in winds}
    worst = max(winds, key=lambda wind: reaches[wind].distance)
    reach = reaches[worst]

    area = release.disc_area(reach.distance)  # on flat ground, a disc whose diameter is the cloud's reach
    outdoors = outdoor_density * area
    values = {
        "mass_flow": mass_flow,
        "lfl_distance": reach.distance,
        "cloud_area": area,
        "deaths": OUTDOOR_LETHALITY * outdoors,
    }
    if indoor_density is not None:
        values["injured"] = (1 - OUTDOOR_LETHALITY) * outdoors + indoor_injury_share * indoor_density * area
    return Result(values, reach.warnings, {"wind_speed": worst} if wind_speed is None else {})


def _mass_flux(product: Substance, phase: str, temperature: float) -> float:
    if phase == "liquid":
        return release.LIQUID_DISCHARGE * release.two_phase_flux(product, temperature)
    pressure = release.driving_pressure(product, None, temperature)
    return release.GAS_DISCHARGE * release.gas_flow(product, pressure, temperature).mass_flux
