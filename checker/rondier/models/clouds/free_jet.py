"""What leaves a hole, as a jet in still air: its flow, its flame and its flammable cloud."""

import math
from dataclasses import dataclass

from rondier.models.ideal_gas import AIR_MOLAR_MASS, GRAVITY, gas_density
from rondier.models.release import outflow
from rondier.models.release.room_filling import stoichiometric_fraction
from rondier.models.result import ModelInputError
from rondier.models.substance import Substance

FLAME_TEMPERATURE_RISE = 1950.0  # K, adiabatic, for the light alkanes; a length varies as its fifth root at most
MOMENTUM_FLAME = 23.0  # Delichatsios's scaled length once buoyancy no longer matters
# Fits to HyRAM, as (k, c): the limit lies at x = k Ds/Y, and the flammable mass is c x³.
METHANE_CLOUD, LPG_CLOUD = (5.2, 2.55e-4), (7.0, 3.3e-4)
METHANE_PRESSURES = (0.019e5, 16.1e5)  # gauge; the span of the HyRAM runs
LPG_FLAME_FLOWS = (1.0, 3000.0)  # kg/s, framework report C2.4.2
SINKING_FROUDE = 150.0  # below it, HyRAM's propane jets fall and carry much further
IMPINGING_FACTOR = 10.0  # boiler guide, annex 5, 4.2.3


@dataclass(frozen=True)
class FreeJet:
    product: Substance
    phase: str
    hole_diameter: float
    pressure: float
    temperature: float
    discharge_coefficient: float

    @property
    def mass_flow(self) -> float:
        opening = self.discharge_coefficient * outflow.disc_area(self.hole_diameter)
        if self.phase == "gas":
            return opening * outflow.gas_flow(self.product, self.pressure, self.temperature).mass_flux
        return opening * outflow.two_phase_flux(self.product, self.temperature)

    @property
    def velocity(self) -> float:
        """Once back at atmospheric pressure."""
        if self.phase == "gas":
            return outflow.gas_flow(self.product, self.pressure, self.temperature).expanded_velocity
        return outflow.two_phase_velocity(self.product, self.temperature)

    @property
    def source_diameter(self) -> float:
        """That of a jet of air with the same flow and momentum."""
        return math.sqrt(4 * self.mass_flow / (math.pi * gas_density(AIR_MOLAR_MASS, self.temperature) * self.velocity))

    @property
    def flame_length(self) -> float:
        if self.phase != "gas":
            return 9.1 * math.sqrt(self.mass_flow)
        share = self._by_mass(stoichiometric_fraction(self.product))
        buoyancy = FLAME_TEMPERATURE_RISE / self.temperature * GRAVITY * self.source_diameter
        froude = self.velocity * math.pow(share, 1.5) / math.sqrt(buoyancy)
        scaled = 13.5 * math.pow(froude, 0.4) / math.pow(1 + 0.07 * froude**2, 0.2)
        return min(scaled, MOMENTUM_FLAME) * self.source_diameter / share

    @property
    def lfl_distance(self) -> float:
        return self._cloud_fit[0] * self.source_diameter / self._by_mass(self.product.need("lower_flammable_limit"))

    def flammable_mass(self, *, impinging: bool) -> float:
        return self._cloud_fit[1] * self.lfl_distance**3 * (IMPINGING_FACTOR if impinging else 1.0)

    @property
    def warnings(self) -> tuple[str, ...]:
        if self.phase != "gas":
            return () if LPG_FLAME_FLOWS[0] < self.mass_flow < LPG_FLAME_FLOWS[1] else ("lpg_flow",)
        if self._excess_density < 0:
            return () if METHANE_PRESSURES[0] <= self.pressure <= METHANE_PRESSURES[1] else ("methane_pressure",)
        sinks = self.velocity < SINKING_FROUDE * math.sqrt(GRAVITY * self._excess_density * self.hole_diameter)
        return (*outflow.gas_warnings(self.product, self.pressure, self.temperature), *(["sinks"] if sinks else []))

    @property
    def _excess_density(self) -> float:
        return self.product.need("molar_mass") / AIR_MOLAR_MASS - 1

    @property
    def _cloud_fit(self) -> tuple[float, float]:
        return METHANE_CLOUD if self._excess_density < 0 else LPG_CLOUD

    def _by_mass(self, volume_fraction: float) -> float:
        fuel = volume_fraction * self.product.need("molar_mass")
        return fuel / (fuel + (1 - volume_fraction) * AIR_MOLAR_MASS)


def free_jet(
    product: Substance, phase: str, diameter: float, pressure: float | None, temperature: float, discharge: float | None
) -> tuple[FreeJet, dict[str, float]]:
    """The jet, and the inputs that had to be worked out."""
    if phase == "two_phase" and (product.id == "natural_gas" or pressure is not None):
        raise ModelInputError("not_saturated")
    driving = outflow.driving_pressure(product, pressure, temperature)
    coefficient = discharge or (outflow.GAS_DISCHARGE if phase == "gas" else outflow.LIQUID_DISCHARGE)
    assumed = {"pressure": driving} if pressure is None else {}
    if discharge is None:
        assumed["discharge_coefficient"] = coefficient
    return FreeJet(product, phase, diameter, driving, temperature, coefficient), assumed
