"""The functions that rules/barriers/ may call."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from rondier.analyses.barriers import advice, audit
from rondier.analyses.barriers.catalogue import catalogue
from rondier.analyses.barriers.references import references
from rondier.analyses.barriers.structure import (
    PACK,
    barriers_of,
    causes_covered,
    causes_of,
    initiators_used,
    parts_of,
    people_of,
    short_name,
    tags_of,
    unplaced_barriers,
)
from rondier.base.text import folded, joined, say
from rondier.knowledge.types import BOOLEAN, ITEM, NUMBER, TEXT, Type, list_of, quantity
from rondier.language import arithmetic
from rondier.language.functions import SiteFunction
from rondier.language.logic import Truth, all_of, any_of
from rondier.language.nodes import Node
from rondier.language.unknown import for_want_of
from rondier.models.reliability.pfd import level_of

_NAMES = replace(TEXT, many=True)
_FREQUENCY, _PERIOD = quantity("/year"), quantity("months")
_INTERVALS = ("test_interval", "planned_test_interval", "calculation_test_interval")


def _stated(node: Node, fact: str) -> bool:
    return bool(node.item.facts.get(fact, ()) != ())


def _said_not_applicable(node: Node, fact: str) -> bool:
    return fact in node.item.facts.get("stated_not_applicable", ())


def _answered(node: Node, fact: str) -> Truth:
    """True for tags and for "not applicable"; a blank, or a note that it is still to be filled in, is unknown."""
    texts = node.item.facts.get(fact, ())
    typed = bool(texts) and catalogue().blanks.isdisjoint(map(folded, texts))
    return typed or _said_not_applicable(node, fact) or for_want_of(node.id, fact)


def _over_causes(barrier: Node, fold: Callable[[list[Any]], Any], read: Callable[[Node], Any]) -> Any:
    causes = causes_covered(barrier)
    return fold([read(cause) for cause in causes]) if causes else for_want_of(barrier.id, "scenarios")


def _initiators_known(barrier: Node) -> Any:
    return _over_causes(
        barrier, all_of, lambda cause: any_of(_answered(node, "initiating_equipment") for node in cause.chain())
    )


def _fastest_kinetics(barrier: Node) -> Any:
    """The kinetics of the fastest cause that it covers; an event without its own takes its scenario's."""

    def kinetics(cause: Node) -> Any:
        holder = cause if _stated(cause, "kinetics") else cause.parent or cause
        return holder.item.facts.get("kinetics") or holder["kinetics"]

    return _over_causes(barrier, arithmetic.smallest, kinetics)


def _initiators_used(barrier: Node) -> tuple[str, ...]:
    return _distinct(tag.typed for cause in causes_covered(barrier) for tag in initiators_used(barrier, cause))


def _interval(barrier: Node, pick: Callable[[list[float]], float]) -> Any:
    stated = [barrier[fact] for fact in _INTERVALS if _stated(barrier, fact)]
    return pick(stated) if stated else barrier["test_interval"]


def shared_items(scenario: Node, *, people: bool) -> tuple[str, ...]:
    """Each with the barriers that share it: `XV-101 (B1, B2)`."""
    nodes = scenario.world.nodes
    return _distinct(
        f"{sharing.item} ({', '.join(short_name(nodes[barrier]) for barrier in sharing.barriers)})"
        for branch in audit.branches_of(scenario)
        for sharing in branch.shared
        if sharing.person == people
    )


def _distinct(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(names))


def _of_item(result: Type, compute: Callable[[Node], Any]) -> SiteFunction:
    return SiteFunction((ITEM,), result, compute)


def site_functions() -> dict[str, SiteFunction]:
    known = catalogue()
    caveats = {name: caveat.text for name, caveat in known.caveats.items()}
    usual = {each.id: joined((each.id, " (", each.function, ")"), "") for each in known.barriers.values()}
    scenarios = {name: each.title for name, each in known.scenarios.items()}
    return {
        "stated": SiteFunction((ITEM, TEXT), BOOLEAN, _stated),
        "answered": SiteFunction((ITEM, TEXT), BOOLEAN, _answered),
        "said_not_applicable": SiteFunction((ITEM, TEXT), BOOLEAN, _said_not_applicable),
        "established": SiteFunction((ITEM, TEXT), BOOLEAN, lambda node, name: node.derived(PACK, name) is True),
        "is_a": SiteFunction((ITEM, TEXT), BOOLEAN, lambda node, kind: kind in node.lineage),
        "is_empty": SiteFunction((_NAMES,), BOOLEAN, lambda names: not names),
        "level_of_pfd": SiteFunction((NUMBER,), NUMBER, level_of),
        "lowest_rate": SiteFunction((TEXT,), _FREQUENCY, lambda event: references()[event].low),
        "highest_rate": SiteFunction((TEXT,), _FREQUENCY, lambda event: references()[event].high),
        "rate_databases": SiteFunction((TEXT,), TEXT, lambda event: ", ".join(references()[event].databases)),
        "barriers_of": _of_item(Type("item", kinds=("barrier",), many=True), barriers_of),
        "has_events": _of_item(BOOLEAN, lambda scenario: causes_of(scenario) != (scenario,)),
        "names_a_person": _of_item(BOOLEAN, lambda barrier: bool(people_of(barrier))),
        "names_a_part": _of_item(BOOLEAN, lambda barrier: bool(parts_of(barrier))),
        "lists_tags": _of_item(BOOLEAN, lambda b: any(tag.looks_like_equipment for tag in tags_of(b, "barrier_parts"))),
        "site_has_barriers": _of_item(BOOLEAN, lambda scenario: bool(scenario.world.of_kind("barrier"))),
        "may_have_others": _of_item(BOOLEAN, lambda scenario: unplaced_barriers(scenario.world.untraced)),
        "initiators_known": _of_item(BOOLEAN, _initiators_known),
        "initiators_used": _of_item(_NAMES, _initiators_used),
        "fastest_kinetics": _of_item(quantity("s"), _fastest_kinetics),
        "shortest_interval": _of_item(_PERIOD, lambda barrier: _interval(barrier, min)),
        "longest_interval": _of_item(_PERIOD, lambda barrier: _interval(barrier, max)),
        "equipment_in_common": _of_item(_NAMES, lambda scenario: shared_items(scenario, people=False)),
        "people_in_common": _of_item(_NAMES, lambda scenario: shared_items(scenario, people=True)),
        "frequency_as_claimed": _of_item(_FREQUENCY, audit.frequency_as_claimed),
        "frequency_demonstrated": _of_item(_FREQUENCY, lambda scenario: audit.frequency_bound(scenario, 1)),
        "frequency_at_best": _of_item(_FREQUENCY, lambda scenario: audit.frequency_bound(scenario, 0)),
        "frequency_possible": _of_item(_FREQUENCY, audit.possible_frequency),
        "frequency_without_best": _of_item(_FREQUENCY, audit.frequency_without_best),
        "backed_up": SiteFunction((ITEM, NUMBER), BOOLEAN, audit.backed_up),
        "caveat_on": _of_item(Type("text", choices={**caveats, advice.NO_CAVEAT: say("findings.none")}), advice.caveat),
        "caveats_on": _of_item(list_of(caveats), advice.caveats),
        "in_catalogue": _of_item(BOOLEAN, advice.in_catalogue),
        "equipment_described": _of_item(BOOLEAN, advice.equipment_described),
        "barriers_left_out": _of_item(list_of(usual), advice.barriers_left_out),
        "scenarios_expected": _of_item(list_of(scenarios), advice.scenarios_expected),
        "scenarios_left_out": _of_item(list_of(scenarios), advice.scenarios_left_out),
    }
