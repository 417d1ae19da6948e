"""Relief capacity that ASIT 705 asks of an LPG tank (Swiss framework report, 3.2.2)."""

import math

from rondier.models.result import Result

HOUR = 3600.0


def required_flow(surface: float) -> float:
    return 620 * math.pow(surface, 0.82) / HOUR


def relief_flow(*, surface: float) -> Result:
    return Result({"flow": required_flow(surface)})
