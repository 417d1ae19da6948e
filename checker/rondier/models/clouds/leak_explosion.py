"""The blast of the cloud that a leak feeds: a jet of gas, or the heavy plume of liquid LPG."""

from rondier.models.blast.multi_energy import blast_curve
from rondier.models.clouds.free_jet import free_jet
from rondier.models.release import dense_gas
from rondier.models.result import Result, Thresholds
from rondier.models.solve import distances
from rondier.models.substance import Substance


def explosion(
    *,
    product: Substance,
    hole_diameter: float,
    pressure: float | None,
    phase: str,
    impinging: bool,
    strength: int,
    wind_speed: float,
    temperature: float,
    product_temperature: float,
    discharge_coefficient: float | None,
    overpressure_thresholds: Thresholds,
    inventory: float | None = None,
) -> Result:
    jet, assumed = free_jet(product, phase, hole_diameter, pressure, product_temperature, discharge_coefficient)
    if phase == "gas":
        reach, mass, warnings = jet.lfl_distance, jet.flammable_mass(impinging=impinging), jet.warnings
    else:
        vapour = dense_gas.vapour_of(product, temperature)
        plume = dense_gas.plume_reach(vapour, jet.mass_flow / vapour.density, wind_speed)
        reach, warnings = plume.distance, plume.warnings
        mass = dense_gas.plume_mass(jet.mass_flow, reach, wind_speed)
    mass = min(mass, inventory or mass)
    from_centre = blast_curve(mass * product.need("heat_of_combustion"), int(strength))

    def overpressure(distance: float) -> float:
        """From the hole, with the blast centred mid-cloud. The cloud may lie any way, so nearer points get its peak."""
        return from_centre(distance - reach / 2)

    values = {"mass_flow": jet.mass_flow, "lfl_distance": reach, "mass": mass}
    return Result(
        {**values, **distances(overpressure, overpressure_thresholds)},
        warnings,
        assumed,
        {"overpressure": overpressure},
    )
