"""How long a gas leak takes to make a well-mixed room explosive."""

import math

from rondier.models.ideal_gas import gas_density
from rondier.models.release.outflow import disc_area, gas_flow, gas_warnings
from rondier.models.result import Result
from rondier.models.substance import Substance

OXYGEN_IN_AIR = 0.2095
HYDROGEN_MOLAR_MASS = 0.002016
METHYLENE_MOLAR_MASS = 0.014027


def stoichiometric_fraction(product: Substance) -> float:
    """For an alkane, H2 + n CH2, which burns with (3n + 1)/2 O2."""
    carbons = (product.need("molar_mass") - HYDROGEN_MOLAR_MASS) / METHYLENE_MOLAR_MASS
    return 1 / (1 + (3 * carbons + 1) / 2 / OXYGEN_IN_AIR)


def fill(
    *,
    product: Substance,
    volume: float,
    hole_diameter: float,
    pressure: float,
    ventilation: float,
    temperature: float,
    discharge_coefficient: float,
) -> Result:
    mass_flow = discharge_coefficient * gas_flow(product, pressure, temperature).mass_flux * disc_area(hole_diameter)
    leak = mass_flow / gas_density(product.need("molar_mass"), temperature)
    final = leak / (leak + ventilation)

    def time_to(fraction: float) -> float | None:
        return -volume / (leak + ventilation) * math.log(1 - fraction / final) if fraction < final else None

    return Result(
        {
            "mass_flow": mass_flow,
            "time_to_lfl": time_to(product.need("lower_flammable_limit")),
            "time_to_stoichiometric": time_to(stoichiometric_fraction(product)),
            "final_concentration": final,
        },
        gas_warnings(product, pressure, temperature),
    )
