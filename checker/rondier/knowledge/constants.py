"""The figures in kb/ that models take as arguments: substances, thresholds and tables."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import Text
from rondier.knowledge.sources import Passage
from rondier.models.substance import Substance
from rondier.parsing.forms import Form
from rondier.parsing.values import parse_quantity


class Level(Form, extra="ignore"):
    value: str
    label: Text
    source: Passage | None = None


class ThresholdFamily(Form, extra="ignore"):
    unit: str
    label: Text
    levels: dict[str, Level]

    def in_si(self) -> dict[str, float]:
        return {name: si_value(level.value) for name, level in self.levels.items()}


def si_value(written: str) -> float:
    number, unit = parse_quantity(written)
    return unit.to_si(number) if unit else number


def si_tree(tree: Any) -> Any:
    """Nested data with every quantity in SI; other texts are left as they are."""
    if isinstance(tree, Mapping):
        return {key: si_tree(value) for key, value in tree.items()}
    if isinstance(tree, list):
        return [si_tree(value) for value in tree]
    try:
        return si_value(tree) if isinstance(tree, str) and len(tree.split()) <= 2 else tree
    except BadValue:
        return tree


@cache
def thresholds() -> dict[str, ThresholdFamily]:
    return {name: ThresholdFamily(**family) for name, family in shipped_yaml(KB / "thresholds.yaml").items()}


@cache
def _substances() -> dict[str, Any]:
    return dict(shipped_yaml(KB / "substances.yaml"))


def substance_labels() -> dict[str, Text]:
    return {name: Text(**entry["label"]) for name, entry in _substances().items()}


@cache
def substance(name: str) -> Substance:
    properties = {key: si_value(p["value"]) for key, p in _substances()[name]["properties"].items()}
    return Substance(id=name, **properties)
