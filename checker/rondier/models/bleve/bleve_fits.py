"""BLEVE distances given as powers of the mass: TNO's, and the thermal dose formulas."""

import math
from collections.abc import Mapping

from rondier.models.result import Result, Thresholds
from rondier.models.substance import Substance

# A threshold's level (SI, but doses in their usual unit) to the factor and exponent of its distance.
Fits = Mapping[float, tuple[float, float]]

TNO_FLUX: Fits = {5000: (3.12, 0.425), 3000: (4.71, 0.405)}
TNO_BLAST: Fits = {17_000: (3.84, 0.33), 5000: (8.7, 0.33)}
BUTANE_DOSE: Fits = {1800: (0.81, 0.471), 1000: (1.72, 0.437), 600: (2.44, 0.427)}
PROPANE_DOSE: Fits = {1800: (1.28, 0.448), 1000: (1.92, 0.442), 600: (2.97, 0.425)}


def _radius(mass: float) -> float:
    return 3.24 * math.pow(mass, 0.325)


def _duration(mass: float) -> float:
    return 0.852 * math.pow(mass, 0.26)


def tno(
    *, mass: float, flux_thresholds: Thresholds, overpressure_thresholds: Thresholds, exclusion_thresholds: Thresholds
) -> Result:
    radius, duration = _radius(mass), _duration(mass)
    return Result(
        {
            "radius": radius,
            "duration": duration,
            "danger_radius": 2 * radius,
            "fatal_burn_distance": 1.26 * 2 * radius,
            "exclusion_radius": radius * math.sqrt(0.5 * duration),
            "control_radius": radius * math.sqrt(1.33 * duration),
            **fitted(TNO_FLUX, flux_thresholds, mass),
            **fitted(TNO_BLAST, {**overpressure_thresholds, **exclusion_thresholds}, mass),
        }
    )


def dose(*, product: Substance, mass: float, dose_thresholds: Thresholds) -> Result:
    fits = BUTANE_DOSE if product.id == "butane" else PROPANE_DOSE
    reaches, radius = fitted(fits, dose_thresholds, mass), _radius(mass)
    engulfed = any(distance < radius for distance in reaches.values())
    return Result({**reaches, "fireball_radius": radius}, ("inside_fireball",) if engulfed else ())


def growth(*, product: Substance, mass: float, time: float) -> Result:
    """Benedick's diameter, and the heat that the fireball frees over TNO's duration."""
    energy, duration = mass * product.need("heat_of_combustion"), _duration(mass)
    diameter = 8.664 * math.pow(mass, 1 / 4) * math.cbrt(time)
    values = {"diameter": diameter, "energy": energy, "power": energy / duration}
    return Result(values, ("burnt_out",) if time > duration else ())


def fitted(fits: Fits, thresholds: Thresholds, mass: float) -> dict[str, float]:
    """Distances to the thresholds that have a fit. The others are left out: they are unknown, not unreached."""
    return {
        name: factor * math.pow(mass, exponent)
        for name, level in thresholds.items()
        for fitted_level, (factor, exponent) in fits.items()
        if math.isclose(level, fitted_level, rel_tol=1e-6)
    }
