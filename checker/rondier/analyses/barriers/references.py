"""The generic failure rates of kb/failure_rates.yaml, by reference event."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache

from rondier.base.resources import KB, shipped_yaml
from rondier.knowledge.constants import si_value


@dataclass(frozen=True)
class Reference:
    low: float  # for one item, or for one operation a year
    high: float
    databases: tuple[str, ...]


@cache
def references() -> dict[str, Reference]:
    """For each event, the spread of the databases that give it."""
    rates, databases = defaultdict[str, list[float]](list), defaultdict[str, list[str]](list)
    for section in shipped_yaml(KB / "failure_rates.yaml")["sections"]:
        for row in section["rows"]:
            if event := row.get("event"):
                rates[event] += (si_value(f"{rate} /year") for rate in row["rate"])
                databases[event] += row["databases"]
    return {
        event: Reference(min(found), max(found), tuple(dict.fromkeys(databases[event])))
        for event, found in rates.items()
    }
