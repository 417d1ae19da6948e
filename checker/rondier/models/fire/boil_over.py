"""A rough bound on the fireball of a boil-over. Its formulas could not be checked against their source."""

import math

from rondier.models.result import Result


def bound(*, mass: float) -> Result:
    return Result({"lethal_distance": 5.86 * math.cbrt(mass), "irreversible_distance": 8.23 * math.cbrt(mass)})
