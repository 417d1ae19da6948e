"""A site's scenarios and barriers, set beside the catalogue."""

from rondier.analyses.barriers.catalogue import (
    UsualBarrier,
    UsualScenario,
    barrier_named,
    catalogue,
    caveat_of,
    omitted_barriers,
    scenarios_like,
)
from rondier.analyses.barriers.structure import PACK, barriers_of, short_name
from rondier.language.nodes import Node, kept
from rondier.language.unknown import Unknown, for_want_of

NO_CAVEAT = "none"


@kept
def usual_barrier(barrier: Node) -> UsualBarrier | None:
    return barrier_named(barrier.item.facts.get("catalogue_barrier") or short_name(barrier))


def _wording(node: Node) -> str:
    facts = node.item.facts
    return f"{short_name(node)} {facts.get('name', '')} {facts.get('safety_function', '')}"


@kept
def caveat(barrier: Node) -> str:
    return caveat_of(usual_barrier(barrier), _wording(barrier)) or NO_CAVEAT


def caveats(scenario: Node) -> tuple[str, ...]:
    return tuple(name for name in dict.fromkeys(map(caveat, barriers_of(scenario))) if name != NO_CAVEAT)


@kept
def usual_scenarios(scenario: Node) -> tuple[UsualScenario, ...]:
    """The catalogue's scenarios that this one may be."""
    if stated := scenario.item.facts.get("catalogue_scenario"):
        return (catalogue().scenarios[stated],)
    return scenarios_like(_wording(scenario), list(filter(None, map(usual_barrier, barriers_of(scenario)))))


def in_catalogue(scenario: Node) -> bool | Unknown:
    """A scenario without a title may be any of the guide's."""
    if usual_scenarios(scenario):
        return True
    return False if "name" in scenario.item.facts else for_want_of(scenario.id, "name")


def barriers_left_out(scenario: Node) -> tuple[str, ...]:
    candidates = usual_scenarios(scenario)
    listed = [(usual_barrier(barrier), _wording(barrier)) for barrier in barriers_of(scenario)]
    return tuple(usual.id for usual in omitted_barriers(candidates, listed)) if candidates else ()


def scenarios_expected(site: Node) -> tuple[str, ...]:
    """Those that the equipment is known to call for."""
    return tuple(
        usual.id
        for usual in catalogue().scenarios.values()
        if any(
            all(node.item.facts.get(fact) in values for fact, values in facts.items())
            for kind, facts in usual.equipment.items()
            for node in site.world.of_kind(kind)
        )
    )


def equipment_described(site: Node) -> bool | Unknown:
    """Open while a missing fact could call for one more scenario."""
    expected = scenarios_expected(site)
    gaps = frozenset(
        (node.id, fact)
        for usual in catalogue().scenarios.values()
        for kind, facts in usual.equipment.items()
        for node in site.world.of_kind(kind)
        if usual.id not in expected and all(node.item.facts.get(f, values[0]) in values for f, values in facts.items())
        for fact in facts.keys() - node.item.facts.keys()
    )
    return Unknown(gaps) if gaps else True


def scenarios_left_out(site: Node) -> tuple[str, ...]:
    scenarios = site.world.of_kind("scenario")
    studied = (
        each for each in scenarios if each.derived(PACK, "is_audited") or "catalogue_scenario" in each.item.facts
    )
    listed = {usual.id for scenario in studied for usual in usual_scenarios(scenario)}
    return tuple(name for name in scenarios_expected(site) if name not in listed)
