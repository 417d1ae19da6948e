"""A distance as a verdict may use it: ours, or a span up to what a pass would have to hold against."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from rondier.analyses.effects.catalogue import ZONES, Zone
from rondier.analyses.effects.distances import Alternative, Effects, effects_of
from rondier.analyses.effects.milder import escapes_range, reaches_as, unproven_assumptions
from rondier.base.text import Text, enumerated, say
from rondier.language.functions import model_value
from rondier.language.nodes import Node
from rondier.language.unknown import Unknown, because, in_doubt


def zone_distance(scenario: Node, zone: Zone, limit: float = math.inf) -> Any:
    """As rules see it: 0 where not reached, in doubt unless the model is sound, and a span while it may move."""
    effects = effects_of(scenario)
    if isinstance(effects, Unknown):
        return effects
    effects = effects.seen_from(limit)
    if zone not in effects.zones:
        return in_doubt(say("effects.no_zone", zone=say(f"effects.{zone}") if zone in ZONES else zone))
    judged = replace(effects.computed, warnings=effects.warnings)
    if isinstance(doubt := model_value(scenario.world, judged, effects.method.zones[zone]), Unknown):
        # Where only the wall is in doubt, as when it stands in the pool, the distance without it is still a bound.
        open_field = effects.all_round()
        if effects.has_wall and open_field.is_sound:
            return _span(open_field, zone, [Alternative(doubt, {zone: 0.0})], 0.0)
        return doubt
    return effects.reaches[zone] if scenario.world.explaining else _span(effects, zone, effects.alternatives(), limit)


def _span(effects: Effects, zone: Zone, alternatives: Iterable[Alternative], limit: float) -> Any:
    ours = effects.reaches[zone]
    others = [each for each in alternatives if each.reaches[zone] != ours]
    harsher = (*effects.reservations(), *without_milder(effects, limit))
    others += [each for each in harsher if each.reaches.get(zone, 0.0) > ours]
    span = [ours, *(each.reaches[zone] for each in others)]
    return because((each.cause for each in others), min(span), max(span))


def without_milder(effects: Effects, limit: float) -> Iterator[Alternative]:
    """The distances without what the file assumes. A wall counts if it stands within `limit`."""
    found = unproven_assumptions(effects)
    named = with_values((fact for milder in found for fact in milder.facts), effects.scenario)
    cause = in_doubt(say("effects.rests_on", assumptions=named))
    for milder in found:
        otherwise = milder.otherwise.seen_from(limit)
        reaches = reaches_as(otherwise.all_round() if otherwise.warnings else otherwise, effects)
        yield Alternative(cause, dict.fromkeys(reaches, math.inf) if escapes_range(otherwise, effects) else reaches)


def with_values(names: Iterable[str], scenario: Node) -> Text:
    facts = scenario.world.vocabulary.facts
    values = {name: facts[name].value_type.show(scenario.item.facts[name]) for name in names}
    return enumerated(say("findings.pair", name=facts[name].label, value=value) for name, value in values.items())
