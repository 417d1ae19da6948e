"""A filed study beside ours: how short its distances are, and which of its assumptions explains that."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from rondier.analyses.effects.catalogue import ZONES, FiledAssumption, Zone
from rondier.analyses.effects.distances import NOTICEABLE, Effects, effects_of
from rondier.analyses.effects.judged import zone_distance
from rondier.base.errors import BadValue
from rondier.base.text import say
from rondier.language import arithmetic
from rondier.language.nodes import Node
from rondier.language.unknown import Unknown, because, bounds, in_doubt

UNEXPLAINED = "unexplained"
CLOSE = 0.2  # how near the filed assumptions must bring us to the filed distances


@dataclass(frozen=True)
class Cause:
    assumption: FiledAssumption
    value: float
    stated: bool  # False where the study is silent and the usual value was tried
    effects: Effects  # ours, with this assumption alone
    shortening: float


def filed_distances(scenario: Node) -> dict[Zone, float]:
    return {zone: scenario[fact] for zone in ZONES if (fact := f"filed_distance_{zone}") in scenario.item.facts}


def is_filed(scenario: Node) -> bool:
    return any(scenario.item.gives(f"filed_distance_{zone}") for zone in ZONES)


def shortfall(scenario: Node) -> Any:
    """The largest share by which a filed distance falls short of ours."""
    effects = effects_of(scenario)
    written = {zone: scenario[fact] for zone in ZONES if scenario.item.gives(fact := f"filed_distance_{zone}")}
    claims = written if isinstance(effects, Unknown) else written | _claims(effects)
    shortfalls = [0.0, *(_zone_shortfall(scenario, effects, *claim) for claim in claims.items())]
    if any(inner > outer for inner, outer in pairwise(filed_distances(scenario).values())):
        shortfalls.append(because([in_doubt(say("effects.out_of_order"))], 0.0, 1.0))
    return arithmetic.largest(shortfalls)


def _zone_shortfall(scenario: Node, effects: Effects | Unknown, zone: Zone, filed: Any) -> Any:
    if isinstance(filed, Unknown):
        least, most = (0.0, math.inf) if filed.low is None else bounds(filed)
        ends = [_zone_shortfall(scenario, effects, zone, end) for end in (most, max(least, 0.0))]
        return because([filed, *ends], bounds(ends[0])[0], bounds(ends[1])[1])
    ours = zone_distance(scenario, zone)
    floor = None if isinstance(effects, Unknown) or isinstance(ours, Unknown) else effects.method.floor
    if isinstance(effects, Unknown) or floor is None or filed >= effects.floor:
        return _short_by(filed, ours)
    # Under the floor it never passes, and it fails only if it is short of the formula too.
    return because([in_doubt(floor.why)], _short_by(filed, effects.by_formula(effects.method.zones[zone])), 1.0)


def _claims(effects: Effects) -> dict[Zone, float]:
    """Where the study ends each zone. With a wall, "not reached" means that it ends there."""
    wall = effects.computed.given.get("wall_distance", 0.0)
    return {zone: filed or wall for zone, filed in filed_distances(effects.scenario).items()}


def causes(effects: Effects) -> list[Cause]:
    """The filed assumptions that shorten our distances, the weightiest first."""
    tried = (_try(assumption, effects) for assumption in effects.method.filed)
    found = (cause for cause in tried if cause and cause.shortening > NOTICEABLE)
    return sorted(found, key=lambda cause: -cause.shortening)


def cause_names(effects: Effects) -> tuple[str, ...]:
    found = causes(effects)
    changes = {cause.assumption.input: cause.value for cause in found}
    redone = effects.varied(changes, [name for cause in found for name in cause.assumption.drops]).reaches
    filed = _claims(effects)
    explained = all(_short_by(filed[zone], redone[zone]) <= CLOSE for zone in filed.keys() & redone.keys())
    names = tuple(cause.assumption.fact for cause in found if cause.stated or explained)
    return names if explained and names else (*names, UNEXPLAINED)


def _try(assumption: FiledAssumption, effects: Effects) -> Cause | None:
    value = effects.scenario.item.facts.get(assumption.fact)
    stated = value is not None
    if value is None and assumption.usual and any(map(effects.computed.given.get, assumption.drops)):
        value = effects.computed.model.inputs[assumption.input].read(assumption.usual)
    if value is None:
        return None
    try:
        varied = effects.varied({assumption.input: value}, assumption.drops)
    except BadValue:
        return None  # an assumption that our model refuses explains nothing
    shortening = max(_short_by(varied.reaches[zone], ours) for zone, ours in effects.reaches.items())
    return Cause(assumption, value, stated, varied, shortening)


def _short_by(filed: float, ours: Any) -> Any:
    if isinstance(ours, Unknown):
        least, most = (0.0, math.inf) if ours.low is None else bounds(ours)
        return because([ours], _short_by(filed, least), _short_by(filed, most))
    return 1 - filed / ours if ours > filed else 0.0
