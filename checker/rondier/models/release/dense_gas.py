"""Britter and McQuaid's correlations for a gas heavier than air, released at ground level."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from rondier.models.ideal_gas import AIR_MOLAR_MASS, GRAVITY, gas_density
from rondier.models.result import ModelInputError, Result
from rondier.models.substance import Substance

# Concentration ratio to the pieces of its curve: (slope, intercept), where β = slope α + intercept.
Curves = Mapping[float, tuple[tuple[float, float], ...]]

PLUME: Curves = {
    0.1: ((0, 1.75), (0.24, 1.88), (-0.50, 1.78)),
    0.05: ((0, 1.92), (0.36, 2.16), (0, 2.06), (-0.56, 1.96)),
    0.02: ((0, 2.08), (0.45, 2.39), (0, 2.25), (-0.54, 2.16)),
    0.01: ((0, 2.25), (0.49, 2.59), (0, 2.45), (-0.52, 2.35)),
    0.005: ((0, 2.40), (0.59, 2.80), (0, 2.63), (-0.48, 2.56)),
}
PUFF: Curves = {
    0.1: ((0, 0.70), (0.26, 0.81), (0, 0.93)),
    0.05: ((0, 0.85), (0.26, 1.00), (-0.12, 1.12)),
    0.02: ((0, 0.95), (0.36, 1.19), (-0.26, 1.38)),
    0.01: ((0, 1.15), (0.34, 1.39), (-0.38, 1.66)),
    0.005: ((0, 1.48), (0.26, 1.62), (-0.30, 1.75)),
}
HIGHEST_ALPHA = 1.0
IRREVERSIBLE_MARGIN = 1.1  # boiler guide, annex 5, 4.2.4


@dataclass(frozen=True)
class Vapour:
    """A gas as it leaves the source, and the air that it meets."""

    density: float
    temperature: float
    limit: float  # volume fraction sought
    air_temperature: float

    def reduced_gravity(self) -> float:
        excess = self.density / gas_density(AIR_MOLAR_MASS, self.air_temperature) - 1
        if excess <= 0:
            raise ModelInputError("not_dense")
        return GRAVITY * excess

    def isothermal_limit(self) -> float:
        """The curves are for gas at air temperature; a cold gas swells as it warms."""
        shrunk = self.limit * self.temperature / self.air_temperature
        return shrunk / (1 - self.limit + shrunk)


@dataclass(frozen=True)
class Reach:
    distance: float
    warnings: tuple[str, ...]


def vapour_of(
    product: Substance | None,
    air_temperature: float,
    release_temperature: float | None = None,
    density: float | None = None,
    limit: float | None = None,
) -> Vapour:
    """What is not given comes from the product; a liquefied gas leaves at its boiling point."""
    if product is None:
        if density is None or limit is None:
            raise ModelInputError("no_product")
        return Vapour(density, release_temperature or air_temperature, limit, air_temperature)
    temperature = release_temperature or min(air_temperature, product.need("boiling_point"))
    return Vapour(
        density or gas_density(product.need("molar_mass"), temperature),
        temperature,
        limit or product.need("lower_flammable_limit"),
        air_temperature,
    )


def plume_reach(vapour: Vapour, volume_flow: float, wind_speed: float) -> Reach:
    alpha = 0.2 * math.log10(vapour.reduced_gravity() ** 2 * volume_flow / wind_speed**5)
    return _reach(PLUME, alpha, vapour.isothermal_limit(), math.sqrt(volume_flow / wind_speed))


def puff_reach(vapour: Vapour, volume: float, wind_speed: float) -> Reach:
    size = math.cbrt(volume)
    alpha = 0.5 * math.log10(vapour.reduced_gravity() * size / wind_speed**2)
    return _reach(PUFF, alpha, vapour.isothermal_limit(), size)


def plume_mass(mass_flow: float, reach: float, wind_speed: float) -> float:
    """All the vapour on its way to the limit: more than what is flammable at any one time."""
    return mass_flow * reach / wind_speed


def flash_fire(lfl_distance: float) -> dict[str, float]:
    return {"lfl_distance": lfl_distance, "flash_fire_irreversible": IRREVERSIBLE_MARGIN * lfl_distance}


def plume(
    *,
    product: Substance | None,
    mass_flow: float | None,
    volume_flow: float | None,
    density: float | None,
    release_temperature: float | None,
    limit: float | None,
    wind_speed: float,
    temperature: float,
) -> Result:
    vapour = vapour_of(product, temperature, release_temperature, density, limit)
    reach = plume_reach(vapour, _as_volume(vapour, mass_flow, volume_flow), wind_speed)
    return Result(flash_fire(reach.distance), reach.warnings, _assumed(vapour, density, release_temperature, limit))


def puff(
    *,
    product: Substance | None,
    mass: float | None,
    volume: float | None,
    density: float | None,
    release_temperature: float | None,
    limit: float | None,
    wind_speed: float,
    temperature: float,
) -> Result:
    vapour = vapour_of(product, temperature, release_temperature, density, limit)
    reach = puff_reach(vapour, _as_volume(vapour, mass, volume), wind_speed)
    return Result(flash_fire(reach.distance), reach.warnings, _assumed(vapour, density, release_temperature, limit))


def _as_volume(vapour: Vapour, mass: float | None, volume: float | None) -> float:
    if mass is not None and volume is None:
        return mass / vapour.density
    if volume is not None and mass is None:
        return volume
    raise ModelInputError("one_source")


def _assumed(vapour: Vapour, density: float | None, temperature: float | None, limit: float | None) -> dict[str, float]:
    inputs = (
        ("density", density, vapour.density),
        ("release_temperature", temperature, vapour.temperature),
        ("limit", limit, vapour.limit),
    )
    return {name: used for name, given, used in inputs if given is None}


def _reach(curves: Curves, alpha: float, ratio: float, scale: float) -> Reach:
    within = alpha <= HIGHEST_ALPHA and min(curves) <= ratio <= max(curves)
    beta = _beta(curves, alpha, min(ratio, max(curves)))
    return Reach(scale * math.pow(10, beta), () if within else ("off_chart",))


def _beta(curves: Curves, alpha: float, ratio: float) -> float:
    """Linear between the two curves around `ratio`; below the leanest, the last interval is extended."""
    points = [(level, _on_curve(pieces, alpha)) for level, pieces in curves.items()]
    intervals = list(pairwise(points))
    (rich, near), (lean, far) = next((pair for pair in intervals if pair[1][0] <= ratio), intervals[-1])
    return near + (far - near) * (rich - ratio) / (rich - lean)


def _on_curve(pieces: Sequence[tuple[float, float]], alpha: float) -> float:
    """Each piece hands over where it crosses the next; the published limits of α are rounded, and would leave steps."""
    flat, rising, *others = (slope * alpha + intercept for slope, intercept in pieces)
    return min(max(flat, rising), *others)
