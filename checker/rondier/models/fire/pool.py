"""The burning pool: its size, its burning rate and the flame it feeds."""

import math
from dataclasses import dataclass

from rondier.models.ideal_gas import GRAVITY
from rondier.models.result import ModelInputError
from rondier.models.substance import Substance

AIR_HEAT_CAPACITY = 1005.0
COMBUSTION_EFFICIENCY = 0.7


@dataclass(frozen=True)
class Pool:
    diameter: float  # the equivalent one, for a rectangle
    area: float
    perimeter: float


def round_pool(diameter: float) -> Pool:
    return Pool(diameter, math.pi * diameter**2 / 4, math.pi * diameter)


def pool_of_area(area: float) -> Pool:
    return round_pool(math.sqrt(4 * area / math.pi))


def rectangular_pool(front: float, depth: float) -> Pool:
    """The hydraulic diameter, which annex III trusts up to twice as long as wide. Further length adds nothing to it.

    The annex falls back to the width there, which would give a longer bund a smaller flame.
    """
    width, length = sorted((front, depth))
    counted = min(length, 2 * width)
    return Pool(2 * width * counted / (width + counted), width * length, 2 * (width + length))


def fuel(product: Substance | None) -> Substance:
    if product is None:
        raise ModelInputError("no_product")
    return product


def burning_rate_of(product: Substance, diameter: float) -> float:
    """Babrauskas. Without an extinction coefficient, the rate of a very large pool, which is the highest."""
    rate, extinction = product.need("burning_rate"), product.extinction_coefficient
    return rate if extinction is None else -rate * math.expm1(-extinction * diameter)


def sooty_emissive_power(diameter: float) -> float:
    """Mudan and Croce: smoke hides more of the bright flame as the pool grows."""
    return 20e3 + 120e3 * math.exp(-0.12 * diameter)


@dataclass(frozen=True)
class Plume:
    """What the flame height correlations read."""

    pool: Pool
    burning_rate: float
    air_density: float
    wind_speed: float = 0.0

    @property
    def scaled_rate(self) -> float:
        return self.burning_rate / (self.air_density * math.sqrt(GRAVITY * self.pool.diameter))

    def scaled_wind(self, density: float) -> float:
        return max(1.0, self.wind_speed / math.cbrt(GRAVITY * self.burning_rate * self.pool.diameter / density))

    def thomas(self) -> float:
        if self.wind_speed == 0:
            return 42 * self.pool.diameter * math.pow(self.scaled_rate, 0.61)
        wind = math.pow(self.scaled_wind(self.air_density), -0.21)
        return 55 * self.pool.diameter * math.pow(self.scaled_rate, 0.67) * wind

    def luminous_emissive_power(self, product: Substance) -> float:
        """Annex III's energy balance: the radiated share of the heat, spread over the flame's surface."""
        heat = self.burning_rate * self.pool.area * product.need("heat_of_combustion")
        return product.need("radiative_fraction") * heat / (self.pool.perimeter * self.thomas() + 2 * self.pool.area)

    def moorhouse(self, vapour_density: float) -> float:
        wind = math.pow(self.scaled_wind(vapour_density), -0.044)
        return 6.2 * self.pool.diameter * math.pow(self.scaled_rate, 0.254) * wind

    def heskestad_number(self, heat_of_combustion: float, air_fuel_ratio: float, temperature: float) -> float:
        burnt = COMBUSTION_EFFICIENCY * self.burning_rate * self.pool.area / self.air_density
        heat = AIR_HEAT_CAPACITY * temperature / (GRAVITY * heat_of_combustion)
        return heat * burnt**2 * air_fuel_ratio**3 / self.pool.diameter**5

    def heskestad(self, number: float) -> float:
        return self.pool.diameter * (15.6 * math.pow(number, 0.2) - 1.02)


def tilt(diameter: float, wind_speed: float, air_viscosity: float) -> float:
    """Radians from the vertical: tan θ / cos θ = 0.666 Fr^0.333 Re^0.117 (TNO Yellow Book)."""
    froude, reynolds = wind_speed**2 / (GRAVITY * diameter), wind_speed * diameter / air_viscosity
    lean = 0.666 * math.pow(froude, 0.333) * math.pow(reynolds, 0.117)
    return math.asin(2 * lean / (1 + math.sqrt(1 + 4 * lean**2)))
