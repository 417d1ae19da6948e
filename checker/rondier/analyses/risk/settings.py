"""What kb/risk.yaml holds."""

from functools import cache

from rondier.base.resources import KB, shipped_yaml
from rondier.parsing.forms import Form


class Swiss(Form):
    serious_harm: float
    acceptable: float
    unacceptable: float
    floor: float
    people_per_vehicle: float


class Settings(Form):
    grid: dict[str, dict[str, str]]  # by gravity, worst first, then by probability class
    head_counts: dict[str, str]
    no_domino: tuple[str, ...]
    swiss: Swiss


@cache
def settings() -> Settings:
    return Settings(**shipped_yaml(KB / "risk.yaml"))
