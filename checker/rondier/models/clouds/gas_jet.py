"""A free jet of natural gas or LPG: its flame if lit at once, its flammable cloud if lit late."""

import math
from dataclasses import dataclass

from rondier.models.ideal_gas import AIR_MOLAR_MASS, gas_density
from rondier.models.release import outflow as release
from rondier.models.release.dense_gas import flash_fire
from rondier.models.result import ModelInputError, Result, Thresholds
from rondier.models.solve import NEAREST_GAP, Curve, distances
from rondier.models.substance import Substance

METHANE_PRESSURES = (0.28e5, 4.0e5)  # gauge; the HyRAM runs that we hold span 1.3 to 5 bar absolute
LPG_FLAME_FLOWS = (1.0, 3000.0)  # kg/s, framework report C2.4.2
HAAS_STOCK = {"gas": 0.323, "two_phase": 0.56}  # framework report C2.2.2


@dataclass(frozen=True)
class Jet:
    mass_flow: float
    flame_length: float
    lfl_distance: float  # along the jet
    flammable_mass: float | None
    warnings: tuple[str, ...]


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
) -> Result:
    if phase == "two_phase" and (product.id == "natural_gas" or pressure is not None):
        raise ModelInputError("not_saturated")
    driving = release.driving_pressure(product, pressure, temperature)
    coefficient = discharge_coefficient or (release.GAS_DISCHARGE if phase == "gas" else release.LIQUID_DISCHARGE)
    opening = coefficient * release.disc_area(hole_diameter)
    if product.id == "natural_gas":
        source = _methane_jet(product, opening, driving, temperature)
    else:
        source = _lpg_jet(product, opening, hole_diameter, driving, temperature, phase)
    assumed = {"pressure": driving} if pressure is None else {}
    if discharge_coefficient is None:
        assumed["discharge_coefficient"] = coefficient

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
    if source.flammable_mass is not None:
        values["flammable_mass"] = source.flammable_mass
    return Result({**values, **distances(curve, flux_thresholds)}, source.warnings, assumed, {"flux": curve})


def _methane_jet(product: Substance, opening: float, pressure: float, temperature: float) -> Jet:
    flow = release.gas_flow(product, pressure, temperature)
    mass_flow = opening * flow.mass_flux
    air_density = gas_density(AIR_MOLAR_MASS, temperature)
    source_diameter = math.sqrt(4 * mass_flow / (math.pi * air_density * flow.expanded_velocity))
    lfl_distance = 5.2 * source_diameter / _mass_fraction_limit(product)
    low, high = METHANE_PRESSURES
    return Jet(
        mass_flow=mass_flow,
        flame_length=0.00326 * math.pow(mass_flow * product.need("heat_of_combustion"), 0.478),
        lfl_distance=lfl_distance,
        flammable_mass=2.55e-4 * lfl_distance**3,
        warnings=() if low <= pressure <= high else ("methane_pressure",),
    )


def _lpg_jet(
    product: Substance, opening: float, diameter: float, pressure: float, temperature: float, phase: str
) -> Jet:
    if phase == "gas":
        mass_flow = opening * release.gas_flow(product, pressure, temperature).mass_flux
    else:
        mass_flow = opening * release.two_phase_flux(product, temperature)
    low, high = LPG_FLAME_FLOWS
    return Jet(
        mass_flow=mass_flow,
        flame_length=9.1 * math.sqrt(mass_flow),
        lfl_distance=HAAS_STOCK[phase] * math.sqrt(pressure) * diameter,
        flammable_mass=None,
        warnings=() if low < mass_flow < high else ("lpg_flow",),
    )


def _mass_fraction_limit(product: Substance) -> float:
    limit = product.need("lower_flammable_limit")
    fuel = limit * product.need("molar_mass")
    return fuel / (fuel + (1 - limit) * AIR_MOLAR_MASS)


def _along_flame(radiated: float, length: float, engulfed: float) -> Curve:
    """A point source says nothing inside the flame, where every threshold is taken as reached."""

    def flux(distance: float) -> float:
        beyond = radiated / (4 * math.pi * (max(distance, length) - length / 2) ** 2)
        return beyond if distance > length else max(beyond, engulfed)

    return flux


def _beside_flame(radiated: float, offset: float) -> Curve:
    return lambda distance: radiated / (4 * math.pi * (max(distance, NEAREST_GAP) ** 2 + offset**2))
