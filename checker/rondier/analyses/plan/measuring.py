"""Measuring siting distances on the plan."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import shapely

from rondier.analyses.plan.layout import SNAP, Plan
from rondier.analyses.plan.measured import Measure, MeasuredItem
from rondier.analyses.plan.settings import Target, settings
from rondier.base.site import Item, Site, Span
from rondier.base.text import say
from rondier.language.nodes import Node, World
from rondier.language.unknown import Gap


@dataclass(frozen=True)
class _Candidate:
    id: str
    shape: Any  # None when it is not on the plan
    margin: float  # half the width of a road
    certain: bool  # the facts say that it counts
    sized: bool  # false for a road of unknown width
    lacks: tuple[str, ...]  # the facts that would place it, and say whether it counts


def measured_site(world: World, plan: Plan) -> Site:
    candidates = {fact: list(_candidates(world, plan, targets)) for fact, targets in settings().measures.items()}
    items = [_measured(item, world, plan, candidates) for item in world.site.items]
    points = [
        item.id
        for item in items
        if isinstance(item, MeasuredItem)
        and world.vocabulary.section(item.kind) == "equipment"
        and not plan.shapes[item.id].length
    ]
    remarks = [say("plan.from_points", names=", ".join(points))] if points else []
    return replace(world.site, items=tuple(items), remarks=(*world.site.remarks, *remarks))


def unchecked(world: World, plan: Plan | None) -> Iterator[Gap]:
    """The facts for want of which a typed distance cannot be compared with the plan."""
    for fact, targets in settings().measures.items():
        typed = [item for item in world.site.items if _is_typed(item, fact) and not _is_measured(item, fact)]
        candidates = list(_candidates(world, plan, targets)) if typed else []
        if candidates:
            yield from ((item.id, "coordinates") for item in typed if "coordinates" not in item.facts)
            yield from ((each.id, lacking) for each in candidates for lacking in each.lacks)


def _is_typed(item: Item, fact: str) -> bool:
    return fact in item.facts or fact in item.spans


def _is_measured(item: Item, fact: str) -> bool:
    return isinstance(item, MeasuredItem) and any(measure.fact == fact for measure in item.measures)


def _measured(item: Item, world: World, plan: Plan, candidates: dict[str, list[_Candidate]]) -> Item:
    facts = [fact for fact in candidates if fact in world.vocabulary.facts_of(item.kind) and item.id in plan.shapes]
    measures = tuple(filter(None, (_measure(item, fact, plan, candidates[fact]) for fact in facts)))
    if not measures:
        return item
    standing = {each.fact for each in measures if each.fact in item.spans and each.agreement == "understated"}
    # What was typed and not understood may be shorter than the plan's figure, which is then only a ceiling.
    unread = (each for each in measures if each.typed is None and each.fact in item.doubts)
    ceilings = {each.fact: Span(0.0, each.distance, f"≤ {each.distance:g} m") for each in unread}
    kept = {measure.fact: measure.kept for measure in measures if measure.fact not in {*standing, *ceilings}}
    spans = {name: span for name, span in item.spans.items() if name not in kept} | ceilings
    return replace(MeasuredItem(**vars(item)), facts={**item.facts, **kept}, spans=spans, measures=measures)


def _measure(item: Item, fact: str, plan: Plan, candidates: Sequence[_Candidate]) -> Measure | None:
    """Where something nearer may count, the plan gives only a ceiling: enough to refute a distance, not to give one."""
    drawn = [each for each in candidates if each.shape is not None]
    gaps = shapely.distance(plan.shapes[item.id], [each.shape for each in drawn]) if drawn else []
    ranked = sorted(
        ((round(max(0.0, float(gap) - each.margin), 2), each) for gap, each in zip(gaps, drawn, strict=True)),
        key=lambda pair: (pair[0], not pair[1].certain),
    )
    nearest = next(((distance, each) for distance, each in ranked if each.certain), None)
    if nearest is None:
        return None
    span = item.spans.get(fact)  # of a typed range, the value nearest to the plan's is the one to compare
    typed = min(max(nearest[0], span.low), span.high) if span else item.facts.get(fact)
    measure = Measure(fact, nearest[0], nearest[1].id, typed)
    exact = len(drawn) == len(candidates) and ranked[0][1].certain and all(each.sized for each in drawn)
    return measure if exact or measure.agreement == "overstated" else None


def _candidates(world: World, plan: Plan | None, targets: Sequence[Target]) -> Iterator[_Candidate]:
    items, shapes = world.site.items, plan.shapes if plan else {}
    sources = {item.facts.get("at") for item in items}  # their zones start at their own walls
    holders = {item.parent for item in items if world.vocabulary.section(item.kind) == "equipment"} - sources
    for target in targets:
        for node in world.of_kind(target.kind):
            counts, shape = _counts(node, target), shapes.get(node.id)
            # Among all the plant, what is inside a drawn item, or holds others, adds nothing nearer.
            implied = node.id in holders or any(each.id in shapes for each in node.chain())
            if counts is False or (shape is None and implied and world.vocabulary.kinds[target.kind].abstract):
                continue
            width = node.item.facts.get("road_width", None if node.item.kind == "road" else 0.0)
            if plan and plan.grounds is not None and shape is not None and node.item.kind == "boundary":
                shape = plan.grounds.boundary.intersection(shape.buffer(SNAP))  # not the line between two own plots
            needed = ("coordinates", *target.unless, *target.at_least, *(("road_width",) if width is None else ()))
            lacks = tuple(fact for fact in needed if fact not in node.item.facts)
            if shape is None or not shape.is_empty:
                yield _Candidate(node.id, shape, (width or 0.0) / 2, counts is True, width is not None, lacks)


def _counts(node: Node, target: Target) -> bool | None:
    facts = node.item.facts
    if any(str(facts.get(name)).lower() in values for name, values in target.unless.items()):
        return False
    if any(facts.get(name, least) < least for name, least in target.at_least.items()):
        return False
    return True if all(name in facts for name in (*target.unless, *target.at_least)) else None
