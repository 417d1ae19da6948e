"""The functions that rules/barriers/ may call."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache, partial
from typing import Any

from rondier.analyses.barriers import advice, audit, completeness, performance, suspicions
from rondier.analyses.barriers.catalogue import catalogue
from rondier.analyses.barriers.credit import Layer, sharings
from rondier.analyses.barriers.references import references
from rondier.analyses.barriers.statements import (
    answered,
    held_throughout,
    names_something,
    said_not_applicable,
    stated,
    tells_life,
)
from rondier.analyses.barriers.structure import (
    PACK,
    backup_in_words,
    barriers_of,
    causes_covered,
    causes_of,
    initiators_used,
    named_supplies,
    parts_of,
    people_of,
    short_name,
    supplies_of,
    tags_of,
    unplaced_barriers,
)
from rondier.base.text import joined, say
from rondier.knowledge.types import BOOLEAN, ITEM, NUMBER, TEXT, Type, list_of, one_of, quantity
from rondier.language.functions import SiteFunction
from rondier.language.logic import Truth, all_of, any_of
from rondier.language.nodes import Node, kept
from rondier.language.unknown import for_want_of
from rondier.models.reliability.pfd import level_of

_NAMES = replace(TEXT, many=True)
_FREQUENCY, _PERIOD = quantity("/year"), quantity("months")
_TIME = quantity("s")


def _initiators_known(barrier: Node) -> Truth:
    causes = causes_covered(barrier)
    return all_of(map(_is_blamed_on_equipment, causes)) if causes else for_want_of(barrier.id, "scenarios")


@kept
def _is_blamed_on_equipment(cause: Node) -> Truth:
    return any_of(answered(node, "initiating_equipment") for node in cause.chain())


def _initiators_used(barrier: Node) -> tuple[str, ...]:
    return _distinct([tag.typed for used in initiators_used(barrier).values() for tag in used])


def _backed_up(barrier: Node) -> Truth:
    """As the fact says; failing that, as the utilities are worded, or as an autonomy implies."""
    said = {backup_in_words(supply) for supply in named_supplies(barrier)}
    if not stated(barrier, "supply_backed_up"):
        if False in said:
            return False
        if said == {True} or stated(barrier, "backup_autonomy"):
            return True
    backed: Truth = barrier["supply_backed_up"]
    return backed


def _barriers_without(site: Node, criterion: str) -> tuple[str, ...]:
    """Those known to miss a criterion, each once however many scenarios credit it."""
    barriers = site.world.untraced.of_kind("barrier")
    return _distinct(short_name(barrier) for barrier in barriers if barrier.derived(PACK, criterion) is False)


@cache
def _all_meet(criterion: str) -> Callable[[Node], Truth]:
    """Of the barriers of a scenario, or of the whole site."""

    def all_meet(item: Node) -> Truth:
        barriers = item.world.of_kind("barrier") if item is item.world.root else barriers_of(item)
        return all_of(barrier.derived(PACK, criterion) for barrier in barriers)

    return kept(all_meet)


def shared_items(scenario: Node, *, people: bool) -> tuple[str, ...]:
    """Each with the barriers that share it: `XV-101 (B1, B2)`."""
    nodes = scenario.world.nodes
    return _distinct(
        f"{sharing.item} ({', '.join(short_name(nodes[barrier]) for barrier in sharing.barriers)})"
        for branch in audit.branches_of(scenario)
        for sharing in branch.shared
        if sharing.person == people
    )


def _supplies_in_common(site: Node) -> tuple[str, ...]:
    """The utilities without a backup that feed several barriers of one scenario."""
    found = []
    for scenario in site.world.untraced.of_kind("scenario"):
        layers = [Layer(short_name(each), 0, supplies_of(each, backed_up=False)) for each in barriers_of(scenario)]
        found += [f"{sharing.item} ({', '.join(sharing.barriers)})" for sharing in sharings(layers)]
    return _distinct(found)


def _distinct(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(names))


def _of_item(result: Type, compute: Callable[[Node], Any]) -> SiteFunction:
    return SiteFunction((ITEM,), result, compute)


def _local(result: Type, compute: Callable[[Node], Any]) -> SiteFunction:
    return SiteFunction((ITEM,), result, compute, local=True)


def _worked_out(result: Type, compute: Callable[[Node], Any]) -> SiteFunction:
    """For a function whose result is all that a finding should show of it."""
    return _local(result, kept(compute))


def site_functions() -> dict[str, SiteFunction]:
    known = catalogue()
    caveats = {name: caveat.text for name, caveat in known.caveats.items()}
    usual = {each.id: joined((each.id, " (", each.function, ")"), "") for each in known.barriers.values()}
    scenarios = {name: each.title for name, each in known.scenarios.items()}
    return {
        "stated": SiteFunction((ITEM, TEXT), BOOLEAN, stated, local=True),
        "answered": SiteFunction((ITEM, TEXT), BOOLEAN, answered, local=True),
        "said_not_applicable": SiteFunction((ITEM, TEXT), BOOLEAN, said_not_applicable, local=True),
        "is_a": SiteFunction((ITEM, TEXT), BOOLEAN, lambda node, kind: kind in node.lineage, local=True),
        "is_empty": SiteFunction((_NAMES,), BOOLEAN, lambda names: not names, local=True),
        "level_of_pfd": SiteFunction((NUMBER,), NUMBER, level_of, local=True),
        "factor_of": SiteFunction((NUMBER,), NUMBER, lambda level: 10.0**-level, local=True),
        "lowest_rate": SiteFunction((TEXT,), _FREQUENCY, lambda event: references()[event].low, local=True),
        "highest_rate": SiteFunction((TEXT,), _FREQUENCY, lambda event: references()[event].high, local=True),
        "rate_databases": SiteFunction(
            (TEXT,), TEXT, lambda event: ", ".join(references()[event].databases), local=True
        ),
        "barriers_of": _of_item(Type("item", kinds=("barrier",), many=True), barriers_of),
        "has_events": _worked_out(BOOLEAN, lambda scenario: causes_of(scenario) != (scenario,)),
        "names_a_person": _worked_out(BOOLEAN, lambda barrier: bool(people_of(barrier))),
        "names_a_part": _worked_out(BOOLEAN, lambda barrier: bool(parts_of(barrier))),
        "lists_tags": _worked_out(
            BOOLEAN, lambda b: any(tag.looks_like_equipment for tag in tags_of(b, "barrier_parts"))
        ),
        "site_has_barriers": _worked_out(BOOLEAN, lambda scenario: bool(scenario.world.of_kind("barrier"))),
        "may_have_others": _worked_out(BOOLEAN, lambda scenario: unplaced_barriers(scenario.world)),
        "initiators_known": _worked_out(BOOLEAN, _initiators_known),
        "initiators_used": _worked_out(_NAMES, _initiators_used),
        "initiators_suspected": _local(_NAMES, suspicions.about_initiators),
        "sharing_suspected": _local(_NAMES, suspicions.about_sharing),
        "tells_life": _local(BOOLEAN, tells_life),
        "names_something": SiteFunction((ITEM, TEXT), BOOLEAN, names_something),
        "held_throughout": SiteFunction((ITEM, TEXT), BOOLEAN, held_throughout),
        "all_barriers_meet": SiteFunction((ITEM, TEXT), BOOLEAN, lambda item, name: _all_meet(name)(item), local=True),
        "barriers_without": SiteFunction((ITEM, TEXT), _NAMES, _barriers_without),
        "entries_lacking": _worked_out(list_of(completeness.entry_labels()), completeness.entries_lacking),
        "supplies_in_common": _of_item(_NAMES, _supplies_in_common),
        "supply_has_backup": _of_item(BOOLEAN, _backed_up),
        "is_timed": _local(BOOLEAN, performance.is_timed),
        "slowest_time": _local(_TIME, performance.slowest_time),
        "fastest_kinetics": _local(_TIME, performance.fastest_kinetics),
        "time_allowed": _local(_TIME, performance.time_allowed),
        "has_interval": _local(BOOLEAN, performance.has_interval),
        "shortest_interval": _local(_PERIOD, partial(performance.interval, longest=False)),
        "longest_interval": _local(_PERIOD, partial(performance.interval, longest=True)),
        "expected_demands": _of_item(_FREQUENCY, performance.expected_demands),
        "set_point_gap": _local(one_of(*performance.SET_POINT_GAPS), performance.set_point_gap),
        "equipment_in_common": _worked_out(_NAMES, lambda scenario: shared_items(scenario, people=False)),
        "people_in_common": _worked_out(_NAMES, lambda scenario: shared_items(scenario, people=True)),
        "frequency_as_claimed": _of_item(_FREQUENCY, audit.frequency_as_claimed),
        "frequency_demonstrated": _worked_out(_FREQUENCY, lambda scenario: audit.frequency_bound(scenario, 1)),
        "frequency_at_best": _worked_out(_FREQUENCY, lambda scenario: audit.frequency_bound(scenario, 0)),
        "frequency_possible": _local(_FREQUENCY, audit.possible_frequency),
        "frequency_without_best": _of_item(_FREQUENCY, audit.frequency_without_best),
        "backed_up": SiteFunction((ITEM, NUMBER), BOOLEAN, audit.backed_up),
        "caveat_on": _local(Type("text", choices={**caveats, advice.NO_CAVEAT: say("findings.none")}), advice.caveat),
        "caveats_on": _worked_out(list_of(caveats), advice.caveats),
        "in_catalogue": _worked_out(BOOLEAN, advice.in_catalogue),
        "equipment_described": _of_item(BOOLEAN, advice.equipment_described),
        "barriers_left_out": _worked_out(list_of(usual), advice.barriers_left_out),
        "scenarios_expected": _of_item(list_of(scenarios), advice.scenarios_expected),
        "scenarios_left_out": _of_item(list_of(scenarios), advice.scenarios_left_out),
    }
