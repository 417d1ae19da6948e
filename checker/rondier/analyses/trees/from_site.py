"""The trees of a site file."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from rondier.analyses.trees.model import MAX_DEPTH, MAX_PATHS, BasicEvent, Gate, Path, Trees, loop, unused
from rondier.base.errors import Place, refusal
from rondier.base.site import Item, Site
from rondier.base.text import say

_NEEDS = {"gate": ("gate_logic", "gate_inputs"), "event_tree": ("top_event", "leads_to"), "fork": ("if_yes", "if_no")}
_EITHER = {"basic_event": "probability_per_operation", "fork": "fork_event"}  # each in place of `probability`


@dataclass(frozen=True)
class Incomplete:
    gaps: tuple[tuple[Item, str], ...]  # an item, and the fact it lacks


def site_trees(site: Site, floor: float = 0.0) -> Trees | Incomplete:
    """A basic event less likely than `floor`, yet possible, is raised to it."""
    parts = {item.id: item for item in site.items if item.kind in (*_NEEDS, *_EITHER)}
    if gaps := tuple((item, fact) for item in parts.values() for fact in _lacking(item)):
        return Incomplete(gaps)
    events = {
        name: BasicEvent(floored(_probability(item), floor), item.place)
        for name, item in parts.items()
        if item.kind == "basic_event" or "probability" in item.facts
    }
    gates = {name: _gate(item) for name, item in parts.items() if item.kind == "gate"}
    starts = [item for item in parts.values() if item.kind == "event_tree"]
    paths: list[Path] = []
    for start in starts:
        for path in _follow(start.facts["leads_to"], Path(((start.facts["top_event"], True),)), parts, []):
            paths.append(path)
            if len(paths) > MAX_PATHS:
                raise refusal(start.place, say("trees.too_many_paths", paths=MAX_PATHS, depth=MAX_DEPTH))
    tops = dict.fromkeys([*(start.facts["top_event"] for start in starts), *unused(gates)])
    names = {item.id: item.facts["name"] for item in site.items if "name" in item.facts}
    return Trees(events, gates, tuple(tops), tuple(paths), Place(site.file), names)


def floored(probability: float, floor: float) -> float:
    return max(probability, floor) if probability > 0 else 0.0


def _lacking(item: Item) -> list[str]:
    needed = list(_NEEDS.get(item.kind, ()))
    if other := _EITHER.get(item.kind):
        if other in item.facts and "probability" in item.facts:
            raise refusal(item.place, say("trees.two_probabilities", name=item.id, other=other))
        needed += [] if other in item.facts else ["probability"]
    if "probability_per_operation" in item.facts:
        needed.append("operations_per_year")
    elif "operations_per_year" in item.facts:
        needed = ["probability_per_operation"]
        if "probability" in item.facts:
            raise refusal(item.place, say("trees.two_probabilities", name=item.id, other="operations_per_year"))
    if item.facts.get("gate_logic") == "at_least":
        needed.append("gate_minimum")
    return [fact for fact in needed if item.facts.get(fact, ()) == ()]


def _probability(item: Item) -> float:
    if "probability" in item.facts:
        return float(item.facts["probability"])
    each, operations = item.facts["probability_per_operation"], item.facts["operations_per_year"]
    return -math.expm1(operations * math.log1p(-each)) if each < 1 else float(operations > 0)


def _gate(item: Item) -> Gate:
    return Gate(item.facts["gate_logic"], item.facts["gate_inputs"], item.place, item.facts.get("gate_minimum", 0))


def _follow(name: str, path: Path, parts: Mapping[str, Item], trail: list[str]) -> Iterator[Path]:
    if name not in parts:
        yield replace(path, end=name)
        return
    fork = parts[name]
    if name in trail:
        raise refusal(fork.place, say("trees.cycle", loop=loop(trail, name)))
    if len(trail) >= MAX_DEPTH:
        raise refusal(fork.place, say("trees.too_many_paths", paths=MAX_PATHS, depth=MAX_DEPTH))
    for occurs, onward in ((True, "if_yes"), (False, "if_no")):
        conditions = (*path.conditions, (fork.facts.get("fork_event", name), occurs))
        yield from _follow(fork.facts[onward], replace(path, conditions=conditions), parts, [*trail, name])
