"""Where a scenario of the file is milder than its equipment and our conventions would make it."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from rondier.analyses.effects.catalogue import ZONES, Zone, methods
from rondier.analyses.effects.derived import conventions, conventions_of_likes
from rondier.analyses.effects.distances import NOTICEABLE, Effects, effects_of
from rondier.analyses.effects.inputs import WALL
from rondier.language.nodes import Node

# How much escapes, as against how it is modelled.
SOURCE = ("spill_volume", "area", "diameter", "front", "depth", "mass", "hole_diameter", "release_phase")
ASKS_A_VERDICT = ([f"filed_distance_{zone}" for zone in ZONES], ["limit_distance", "limit_zone"])


class Milder(NamedTuple):
    """Facts of a scenario that shorten its distances, and the effects without them."""

    facts: tuple[str, ...]
    otherwise: Effects


def milder_assumptions(effects: Effects, kept: Collection[str] = ()) -> list[Milder]:
    """Each on its own, then together where that reaches further still: one may hide another."""
    if effects.scenario.id not in effects.scenario.world.nodes:
        return []
    found: list[Milder] = []
    for facts, otherwise in _trials(effects, kept):
        rivals = [effects, *(each.otherwise for each in found if len(facts) > 1)]
        if all(_outreaches(otherwise, rival, effects) or escapes_range(otherwise, rival) for rival in rivals):
            found.append(Milder(_telling(facts, effects, otherwise), otherwise))
    return found


def unproven_assumptions(effects: Effects) -> list[Milder]:
    """Those that no pass may rest on. A lesser accident is no assumption where the full one is judged as well."""
    found = milder_assumptions(effects)
    is_lesser = any(fact in SOURCE for each in found for fact in each.facts)
    if is_lesser and any(_is_full_sized(other, effects.scenario) for other in _siblings(effects.scenario)):
        return milder_assumptions(effects, SOURCE)
    return found


def reaches_as(otherwise: Effects, effects: Effects) -> dict[Zone, float]:
    """From where `effects` measures: the front of a rectangular fire, not the centre of the round one in its stead."""
    made_round = "front" in effects.computed.given and "front" not in otherwise.computed.given
    edge = otherwise.figure("diameter") / 2 if made_round else 0.0
    return {zone: max(reach - edge, 0.0) for zone, reach in otherwise.reaches.items()}


def escapes_range(otherwise: Effects, effects: Effects) -> bool:
    """Whether the model holds only thanks to what was assumed, so that `otherwise` bounds nothing."""
    return bool(otherwise.all_round().warnings) and not effects.all_round().warnings


def _trials(effects: Effects, kept: Collection[str]) -> Iterator[tuple[tuple[str, ...], Effects]]:
    scenario = effects.scenario
    groups = _stated(effects, kept)
    alone = {group: _without(scenario, group) for group in groups}
    yield from ((group, each) for group, each in alone.items() if each)
    # Whatever is harsher than the conventions stays, or it would make up for what is milder.
    mild = [group for group, each in alone.items() if each and not _is_harsher(effects, each)]
    for chosen in (mild, groups) if mild != groups else (groups,):
        facts = tuple(fact for group in chosen for fact in group)
        for like in (conventions_of_likes(scenario) or [{}]) if facts else ():
            if otherwise := _without(scenario, facts, like):
                yield facts, otherwise


def _stated(effects: Effects, kept: Collection[str]) -> list[tuple[str, ...]]:
    """What the scenario sets in its model, but for a wall, which is there or is not. Two sides go together."""
    scenario, sides = effects.scenario, effects.method.sides or ()
    read = {source for each in methods()[scenario.item.kind] for sources in each.inputs.values() for source in sources}
    usual, place = conventions(scenario), scenario["at"]
    described = {fact for like in conventions_of_likes(scenario) for fact in like}
    described.update(place.item.facts if isinstance(place, Node) else ())
    facts = [fact for fact, value in scenario.item.facts.items() if fact in read and value != usual.get(fact)]
    # Cladding, say, describes the room as well here as on the boiler house, unless that says otherwise.
    facts = [fact for fact in facts if f"at.{fact}" not in read or fact in described]
    return list(dict.fromkeys(sides if fact in sides else (fact,) for fact in facts if fact not in (*WALL, *kept)))


def _without(scenario: Node, dropped: Collection[str], like: Mapping[str, Any] | None = None) -> Effects | None:
    world = scenario.world.untraced  # or a finding would print these calculations as its own
    facts = {name: value for name, value in (like or {}).items() if name in dropped}
    facts |= {name: value for name, value in scenario.item.facts.items() if name not in dropped}
    copy = Node(replace(scenario.item, facts=facts), world)
    copy["at"] = world.nodes[scenario.id]["at"]
    return effects if isinstance(effects := effects_of(copy), Effects) else None


def _outreaches(one: Effects, other: Effects, origin: Effects) -> bool:
    far, near = (reaches_as(each.all_round(), origin) for each in (one, other))
    return any(near[zone] < (1 - NOTICEABLE) * far[zone] for zone in far.keys() & near.keys())


def _is_harsher(effects: Effects, otherwise: Effects) -> bool:
    return _outreaches(effects, otherwise, effects) and not _outreaches(otherwise, effects, effects)


def _telling(facts: tuple[str, ...], effects: Effects, otherwise: Effects) -> tuple[str, ...]:
    """Less those that only repeat what would be taken anyway."""
    inputs = effects.method.inputs.items()
    same = {fact for name, sources in inputs for fact in sources if effects.figure(name) == otherwise.figure(name)}
    return tuple(fact for fact in facts if fact not in same) or facts


def _siblings(scenario: Node) -> Iterator[Node]:
    place, kind = scenario.item.facts.get("at"), scenario.item.kind
    for other in scenario.world.untraced.of_kind(kind):
        if other.id != scenario.id and other.item.kind == kind and other.item.facts.get("at") == place:
            yield other


def _is_full_sized(other: Node, scenario: Node) -> bool:
    def asks(node: Node) -> set[int]:
        return {rank for rank, facts in enumerate(ASKS_A_VERDICT) if any(node.item.gives(fact) for fact in facts)}

    if not (asks(scenario) <= asks(other) and isinstance(effects := effects_of(other), Effects)):
        return False
    return not any(fact in SOURCE for each in milder_assumptions(effects) for fact in each.facts)
