"""The equipment within a scenario's domino zone."""

from collections.abc import Iterator
from typing import Any

from rondier.analyses.plan.footprint import shape_of
from rondier.analyses.risk.settings import settings
from rondier.language import arithmetic
from rondier.language.logic import Truth, at_most
from rondier.language.nodes import Node
from rondier.language.unknown import because


def within_reach(scenario: Node, reach: float) -> Iterator[tuple[Node, Truth]]:
    """Each other piece of equipment that is, or may be, struck."""
    origin, at = shape_of(scenario), scenario["at"]
    source = list(at.chain()) if isinstance(at, Node) else []
    for target in scenario.world.of_kind("equipment") if reach > 0 else ():
        if target in source or target.item.kind in settings().no_domino:
            continue
        shape = None if origin is None else shape_of(target)
        distance = scenario["distance_to_other_equipment"] if shape is None else float(origin.distance(shape))
        if (struck := at_most(distance, reach)) is not False:
            yield target, struck


def _unexamined(scenario: Node, reach: float) -> list[tuple[Node, Truth]]:
    examined = scenario.item.facts.get("domino_examined", ())
    return [(target, struck) for target, struck in within_reach(scenario, reach) if target.id not in examined]


def unexamined_count(scenario: Node, reach: float) -> Any:
    counts = [1 if struck is True else because([struck], 0, 1) for _, struck in _unexamined(scenario, reach)]
    return arithmetic.total([0, *counts])


def unexamined_names(scenario: Node, reach: float) -> tuple[str, ...]:
    return tuple(target.id for target, struck in _unexamined(scenario, reach) if struck is True)
