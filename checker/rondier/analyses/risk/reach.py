"""The zones of a scenario, as a plan takes them: all round, and no shorter than the filed study's."""

import math
from collections.abc import Iterator
from typing import Any

from rondier.analyses.effects import catalogue
from rondier.analyses.effects.distances import NOTICEABLE, Effects, effects_of
from rondier.analyses.effects.filed import CLOSE, filed_distances
from rondier.analyses.effects.judged import without_milder, zone_distance
from rondier.analyses.plan.footprint import Footprint, plan_of
from rondier.analyses.plan.zone import Harm, Zone
from rondier.base.text import Text, say
from rondier.knowledge.constants import thresholds
from rondier.language.nodes import Node
from rondier.language.unknown import Unknown, because, in_doubt

_HARM: dict[catalogue.Zone, Harm] = {"sels": "very_lethal", "sel": "lethal", "sei": "irreversible", "glass": "minor"}


def zone_reach(scenario: Node, zone: catalogue.Zone) -> Any:
    """Where we have no sound figure, the filed distance stands in; the `effects` pack says that it is unchecked."""
    effects, filed = effects_of(scenario), scenario.item.facts.get(f"filed_distance_{zone}")
    # A minimum of ours settles nothing alone, but no filed distance may go below it.
    if (
        not isinstance(effects, Unknown)
        and zone in effects.zones
        and (effects.is_sound or (effects.is_minimum and filed is not None))
    ):
        distance = max(effects.all_round().zones[zone] or 0.0, filed or 0.0)
    else:
        distance = zone_distance(scenario, zone) if filed is None else filed
    return distance if isinstance(distance, Unknown) or not distance else distance + _half_extent(scenario)


def zones_settled(scenario: Node) -> bool | Unknown:
    """Open while a filed distance stands in for one of ours that only lacks facts, or a zone may be drawn short."""
    ours = (
        zone_distance(scenario, zone) for zone in catalogue.ZONES if f"filed_distance_{zone}" in scenario.item.facts
    )
    effects = effects_of(scenario)
    missing = because(ours).missing if isinstance(effects, Unknown) or not effects.is_sound else None
    if missing:
        return Unknown(missing)
    doubts = list(_shortenings(effects.all_round())) if isinstance(effects, Effects) else []
    return because(doubts) if doubts and not scenario.world.explaining else True


def _shortenings(effects: Effects) -> Iterator[Unknown]:
    ours, filed = effects.reaches, filed_distances(effects.scenario)
    stands_in = not (effects.is_sound or effects.is_minimum or effects.basis == "unverified")
    if stands_in and any(filed[zone] < (1 - CLOSE) * ours[zone] for zone in filed.keys() & ours.keys()):
        yield in_doubt(say("effects.drawn_short"))
    for cause, reaches in without_milder(effects, 0.0):
        if any(max(ours[zone], filed.get(zone, 0.0)) < (1 - NOTICEABLE) * reaches.get(zone, 0.0) for zone in ours):
            yield cause


def _half_extent(scenario: Node) -> float:
    """A rectangular fire's distances start at its edge, which is this far out unless its outline is drawn."""
    plan, facts = plan_of(scenario.world), scenario.item.facts
    if plan and scenario.id in plan.shapes and plan.shapes[scenario.id].area:
        return 0.0
    return math.hypot(facts.get("front", 0.0), facts.get("depth", 0.0)) / 2


def scenario_zones(scenario: Node) -> Iterator[Zone]:
    effects = effects_of(scenario)
    levels = {} if isinstance(effects, Unknown) else effects.method.zones
    for zone in catalogue.ZONES:
        reach = zone_reach(scenario, zone)
        if not isinstance(reach, Unknown) and reach > 0:
            level = levels.get(zone, "")
            label = _level_label(level)
            name, dashed = level if label else zone, level.startswith("overpressure")
            yield Zone(Footprint(scenario, reach), name, label or say(f"risk.zone_{zone}"), _HARM[zone], dashed)


def _level_label(level: str) -> Text | None:
    return next((family.levels[level].label for family in thresholds().values() if level in family.levels), None)
