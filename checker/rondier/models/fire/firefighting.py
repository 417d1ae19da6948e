"""Foam and cooling water needed to fight a fire."""

import math

from rondier.models.result import ModelInputError, Result


def foam(
    *, area: float, application_rate: float, concentration: float, duration: float, pump_flow: float | None = None
) -> Result:
    needed = area * application_rate
    values: dict[str, float] = {"solution_flow": needed}
    delivered = needed
    if pump_flow is not None:
        values["pumps"] = math.ceil(needed / pump_flow * (1 - 1e-9))  # an exact multiple needs no extra pump
        delivered = values["pumps"] * pump_flow
    solution = delivered * duration
    return Result(values | {"concentrate": solution * concentration, "water": solution * (1 - concentration)})


def cooling_water(
    *,
    duration: float,
    surface_rate: float,
    ring_rate: float,
    surface: float | None = None,
    diameter: float | None = None,
) -> Result:
    if surface is None and diameter is None:
        raise ModelInputError("nothing_to_cool")
    flow = (surface or 0.0) * surface_rate + math.pi * (diameter or 0.0) * ring_rate
    return Result({"flow": flow, "water": flow * duration})
