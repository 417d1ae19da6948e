"""Flow through a hole or a broken pipe: gas, flashing liquid or liquid. Pressures are gauge."""

import math
from dataclasses import dataclass

from rondier.models.ideal_gas import ATMOSPHERE, GAS_CONSTANT, GRAVITY
from rondier.models.result import ModelInputError, Result
from rondier.models.substance import Substance

# The framework report's discharge coefficients (C2.1).
GAS_DISCHARGE = 0.85
LIQUID_DISCHARGE = 0.61
SATURATION_SLACK = 1.05  # our vapour pressures are good to a few per cent


@dataclass(frozen=True)
class GasFlow:
    """Isentropic flow through a perfect nozzle."""

    mass_flux: float
    flow_factor: float  # the framework report's Ψ
    mach: float  # at the hole; 1 when choked
    expanded_velocity: float  # once back at atmospheric pressure


def gas_flow(product: Substance, pressure: float, temperature: float) -> GasFlow:
    gamma = product.need("heat_capacity_ratio")
    sound_speed = math.sqrt(gamma * GAS_CONSTANT * temperature / product.need("molar_mass"))
    cooling = (1 + pressure / ATMOSPHERE) ** ((gamma - 1) / gamma)  # stored over expanded temperature
    expanded_mach = math.sqrt(2 * (cooling - 1) / (gamma - 1))
    mach = min(1.0, expanded_mach)
    factor = gamma * mach * (1 + (gamma - 1) / 2 * mach**2) ** (-(gamma + 1) / (2 * (gamma - 1)))
    return GasFlow(
        mass_flux=(pressure + ATMOSPHERE) * factor / sound_speed,
        flow_factor=factor,
        mach=mach,
        expanded_velocity=expanded_mach * sound_speed / math.sqrt(cooling),
    )


def two_phase_flux(product: Substance, temperature: float) -> float:
    """h / (ΔV √(T Cp)), with h/ΔV = T dp/dT by Clapeyron: the vapour is too dense to be an ideal gas."""
    if saturation_pressure(product, temperature) <= 0:
        raise ModelInputError("no_pressure")
    return product.vapour_pressure_slope(temperature) * math.sqrt(temperature / product.need("liquid_heat_capacity"))


def saturation_pressure(product: Substance, temperature: float) -> float:
    """Gauge pressure over the stored liquid; 0 for a product that is no liquefied gas at that temperature."""
    if product.boiling_point is None or not product.boiling_point < temperature < product.need("critical_temperature"):
        return 0.0
    return product.vapour_pressure(temperature) - ATMOSPHERE


def two_phase_velocity(product: Substance, temperature: float) -> float:
    """Of a saturated liquid once flashed to atmospheric pressure: the enthalpy that an isentropic expansion frees."""
    boiling = product.need("boiling_point")
    heat = product.need("liquid_heat_capacity") * (temperature - boiling - boiling * math.log(temperature / boiling))
    return math.sqrt(2 * (heat + saturation_pressure(product, temperature) / product.need("liquid_density")))


def gas_warnings(product: Substance, pressure: float, temperature: float) -> tuple[str, ...]:
    """Above its vapour pressure, a product is a liquid, and leaks several times faster."""
    if product.critical_temperature is None or temperature >= product.critical_temperature:
        return ()
    return ("condenses",) if pressure + ATMOSPHERE > SATURATION_SLACK * product.vapour_pressure(temperature) else ()


def driving_pressure(product: Substance, pressure: float | None, temperature: float) -> float:
    """The pressure given, else that of the liquefied gas."""
    if pressure is None:
        pressure = saturation_pressure(product, temperature)
    if pressure <= 0:
        raise ModelInputError("no_pressure")
    return pressure


def disc_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def gas(
    *,
    product: Substance,
    hole_diameter: float,
    pressure: float | None,
    temperature: float,
    discharge_coefficient: float,
) -> Result:
    driving = driving_pressure(product, pressure, temperature)
    flow = gas_flow(product, driving, temperature)
    return Result(
        {
            "mass_flow": discharge_coefficient * flow.mass_flux * disc_area(hole_diameter),
            "flow_factor": flow.flow_factor,
            "mach": flow.mach,
            "expanded_velocity": flow.expanded_velocity,
        },
        warnings=gas_warnings(product, driving, temperature),
        assumed={"pressure": driving} if pressure is None else {},
    )


def two_phase(*, product: Substance, hole_diameter: float, temperature: float, discharge_coefficient: float) -> Result:
    flux = discharge_coefficient * two_phase_flux(product, temperature)
    return Result({"mass_flow": flux * disc_area(hole_diameter), "mass_flux": flux})


def liquid(
    *,
    product: Substance,
    hole_diameter: float,
    pressure: float | None,
    head: float,
    temperature: float,
    discharge_coefficient: float,
) -> Result:
    density = product.need("liquid_density")
    above = saturation_pressure(product, temperature) if pressure is None else pressure
    driving = above + density * GRAVITY * head
    if driving <= 0:
        raise ModelInputError("no_pressure")
    flux = discharge_coefficient * math.sqrt(2 * density * driving)
    mass_flow = flux * disc_area(hole_diameter)
    boils = product.is_gas and SATURATION_SLACK * (above + ATMOSPHERE) < product.vapour_pressure(temperature)
    return Result(
        {"mass_flow": mass_flow, "volume_flow": mass_flow / density, "mass_flux": flux},
        warnings=("boils",) if boils else (),
        assumed={"pressure": above} if pressure is None else {},
    )


def flash(*, product: Substance, temperature: float) -> Result:
    superheat = max(0.0, temperature - product.need("boiling_point"))
    fraction = product.need("liquid_heat_capacity") * superheat / product.need("heat_of_vaporisation")
    return Result({"flash_fraction": min(1.0, fraction)})
