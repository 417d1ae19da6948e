"""The properties of a product, as kb/substances.yaml gives them."""

import math
from dataclasses import dataclass

from rondier.models.ideal_gas import ATMOSPHERE
from rondier.models.result import ModelInputError

ROOM_TEMPERATURE = 293.15


@dataclass(frozen=True)
class Substance:
    """SI units throughout; a property is None where no source gives it."""

    id: str
    molar_mass: float | None = None  # kg/mol
    liquid_density: float | None = None  # kg/m3, at storage temperature
    liquid_heat_capacity: float | None = None  # J/kg/K
    heat_capacity_ratio: float | None = None  # of the gas
    boiling_point: float | None = None  # K, at atmospheric pressure
    critical_temperature: float | None = None  # K
    critical_pressure: float | None = None  # Pa, absolute
    heat_of_vaporisation: float | None = None  # J/kg, at the boiling point
    storage_heat_of_vaporisation: float | None = None  # J/kg, at 25 °C
    heat_of_combustion: float | None = None  # J/kg, net
    lower_flammable_limit: float | None = None  # volume fraction
    upper_flammable_limit: float | None = None  # volume fraction
    burning_rate: float | None = None  # kg/m2/s, of a very large pool
    extinction_coefficient: float | None = None  # 1/m, Babrauskas's kβ
    radiative_fraction: float | None = None  # of a pool fire about 1 m across

    @property
    def is_gas(self) -> bool:
        """At 20 °C and atmospheric pressure."""
        return self.boiling_point is not None and self.boiling_point < ROOM_TEMPERATURE

    def need(self, name: str) -> float:
        """A property the calculation cannot do without. Models that call this declare the error `missing_property`."""
        value: float | None = getattr(self, name)
        if value is None:
            raise ModelInputError("missing_property")
        return value

    def vapour_pressure(self, temperature: float) -> float:
        """Absolute. ln p is taken as linear in 1/T from the boiling point to the critical point."""
        return ATMOSPHERE * math.exp(self._volatility() * (1 / self.need("boiling_point") - 1 / temperature))

    def vapour_pressure_slope(self, temperature: float) -> float:
        return self.vapour_pressure(temperature) * self._volatility() / temperature**2

    def _volatility(self) -> float:
        span = 1 / self.need("boiling_point") - 1 / self.need("critical_temperature")
        return math.log(self.need("critical_pressure") / ATMOSPHERE) / span
