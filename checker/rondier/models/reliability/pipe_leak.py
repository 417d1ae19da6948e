"""How often a length of pipe leaks or breaks, from generic rates per metre."""

from collections.abc import Mapping

from rondier.models.result import Result

Rates = Mapping[str, Mapping[str, float]]


def leak_frequency(
    *,
    diameter: float,
    length: float,
    laying: str,
    medium_diameters: Mapping[str, float],
    above_ground: Rates,
    buried: Rates,
) -> Result:
    rates = above_ground[_size(diameter, medium_diameters)] if laying == "above_ground" else buried[laying]
    hole, rupture = rates["hole"] * length, rates["rupture"] * length
    return Result({"frequency": hole + rupture, "hole_frequency": hole, "rupture_frequency": rupture})


def _size(diameter: float, medium: Mapping[str, float]) -> str:
    # Rounded to the micrometre so that 15 cm and 150 mm fall on the same side of the bound.
    if round(diameter - medium["from"], 6) < 0:
        return "small"
    return "medium" if round(diameter - medium["to"], 6) <= 0 else "large"
