"""What kb/plan.yaml holds."""

from functools import cache

from rondier.base.resources import KB, shipped_yaml
from rondier.parsing.forms import Form

Box = tuple[float, float, float, float]  # west, south, east, north


class System(Form):
    epsg: int
    label: str
    boxes: tuple[Box, ...]


class Target(Form):
    kind: str
    unless: dict[str, tuple[str, ...]] = {}  # the values of its facts that rule an item out
    at_least: dict[str, float] = {}


class Tolerance(Form):
    metres: float
    share: float


class Settings(Form):
    systems: dict[str, System]
    countries: dict[str, tuple[Box, ...]]
    measures: dict[str, tuple[Target, ...]]
    tolerance: Tolerance


@cache
def settings() -> Settings:
    return Settings(**shipped_yaml(KB / "plan.yaml"))
