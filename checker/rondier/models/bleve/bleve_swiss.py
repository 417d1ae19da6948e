"""The fireball of the Swiss framework report (4.2.3 and C2.4.3), and the harm it does."""

import math

from rondier.models.bleve.relief_flow import required_flow
from rondier.models.result import ModelInputError, Result
from rondier.models.solve import distances
from rondier.models.substance import Substance

TONNE = 1000.0
SMALLEST_CONTENT, LARGEST_CONTENT = 20 * TONNE, 150 * TONNE
VENTING_TIME = 900.0
VENTED_DENSITY = 2.0
RADIATED_SHARE = 0.3
BURN_FLUX = math.pow(550_000 / 3, 1 / 1.15)  # first-degree burns in 3 s: 38 kW/m2, printed as 38 W/m2


def fireball(
    *,
    content: float,
    product: Substance,
    indoor_lethality: float,
    surface: float | None = None,
    outdoor_people: float | None = None,
    population_density: float | None = None,
    indoor_people: float | None = None,
) -> Result:
    mass, warnings = _fireball_mass(content, surface)
    radius = 27.5 * math.pow(mass / TONNE, 0.333)
    duration = 0.38 * math.pow(mass, 0.333)
    power = RADIATED_SHARE * mass * product.need("heat_of_combustion") / duration

    def flux(distance: float) -> float:
        return min(1.0, 1 - 0.12 * math.log10(distance)) * power / (4 * math.pi * distance**2)

    levels = {"burn_distance": BURN_FLUX, "ignition_distance": 25_400 + 6730 / math.pow(duration, 0.8)}
    values = {"fireball_mass": mass, "radius": radius, "danger_radius": 3 * radius, "duration": duration}
    outdoors = _people_outdoors(3 * radius, outdoor_people, population_density)
    if outdoors is not None or indoor_people is not None:
        values |= _casualties(mass, 3 * radius, outdoors or 0.0, indoor_people or 0.0, indoor_lethality)
    return Result({**values, **distances(flux, levels)}, warnings, curves={"flux": flux})


def _fireball_mass(content: float, surface: float | None) -> tuple[float, tuple[str, ...]]:
    if surface is None or content < SMALLEST_CONTENT * (1 - 1e-9):
        return content, () if surface is None else ("no_venting_credit",)
    left = content - required_flow(surface) * VENTED_DENSITY * VENTING_TIME
    return (left, ()) if left > 0 else (content, ("no_venting_credit",))


def _people_outdoors(radius: float, people: float | None, density: float | None) -> float | None:
    if density is None:
        return people
    if people is not None:
        raise ModelInputError("people_twice")
    return density * math.pi * radius**2


def _casualties(mass: float, radius: float, outdoors: float, indoors: float, lethality: float) -> dict[str, float]:
    per_square_kilometre = outdoors / (math.pi * (radius / 1000) ** 2)
    deaths = 0.003 * per_square_kilometre * math.pow(mass / TONNE, 0.666) + lethality * indoors
    return {"deaths": deaths, "injured": outdoors + indoors - deaths}
