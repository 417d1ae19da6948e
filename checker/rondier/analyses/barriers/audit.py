"""A scenario's frequency, cause by cause: with only what is demonstrated, and with every blank in its favour."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from rondier.analyses.barriers.credit import Layer, Sharing, credits, sharings
from rondier.analyses.barriers.structure import (
    PACK,
    acts_on,
    barriers_of,
    causes_of,
    initiators_used,
    parts_of,
    people_of,
    unplaced_barriers,
)
from rondier.language.logic import Truth
from rondier.language.nodes import Node, kept
from rondier.language.unknown import Unknown, because, bounds

Levels = Mapping[str, int]  # by barrier id


@dataclass(slots=True)
class Branch:
    """One cause, and the barriers on its way."""

    cause: Node
    frequency: float | Unknown  # before any barrier, ignition included
    barriers: frozenset[Node]
    demonstrated: Levels
    at_best: Levels
    shared: tuple[Sharing, ...]
    blanks: tuple[Unknown, ...]  # what separates `demonstrated` from `at_best`


@dataclass(slots=True)
class _Assessed:
    """What the pack's criteria make of a barrier."""

    node: Node
    layer: Layer
    level: int | Unknown
    qualifies: Truth
    separate: Truth
    claims_credit: bool


@kept
def branches_of(scenario: Node) -> tuple[Branch, ...]:
    assessed = [_assessed(barrier) for barrier in barriers_of(scenario)]
    one_person_level = int(scenario.derived(PACK, "one_person_level"))
    return tuple(
        _branch(cause, [each for each in assessed if acts_on(each.node, cause)], one_person_level)
        for cause in causes_of(scenario)
    )


def _assessed(barrier: Node) -> _Assessed:
    return _Assessed(
        barrier,
        Layer(barrier.id, 0, parts_of(barrier), people_of(barrier)),
        barrier.derived(PACK, "allowed_level"),
        barrier.derived(PACK, "qualifies"),
        barrier.derived(PACK, "stands_apart"),
        bounds(barrier.derived(PACK, "level_claimed"))[1] > 0,
    )


def _branch(cause: Node, assessed: Sequence[_Assessed], one_person_level: int) -> Branch:
    standing = [each for each in assessed if each.qualifies is not False and not initiators_used(each.node)[cause.id]]
    sure = [_layer(each, 0, each.separate is True) for each in standing if each.qualifies is True]
    demonstrated = at_best = credits([layer for layer in sure if layer.level], one_person_level)
    blanks = tuple(v for each in standing for v in (each.level, each.qualifies, each.separate) if type(v) is Unknown)
    if blanks:
        hoped = [_layer(each, 1, each.separate is not False) for each in standing]
        hoped = [layer for layer in hoped if layer.level]
        # One more barrier can tie two groups together, or busy a person twice: hope is not always better,
        # and its blank must not lift what it would cost the others.
        at_best = max(demonstrated, credits(hoped, one_person_level), key=_total)
        proven = {layer.id: layer for layer in sure}
        demonstrated = credits([proven.get(each.id, replace(each, level=0)) for each in hoped], one_person_level)
    return Branch(
        cause,
        cause.derived(PACK, "unprotected_frequency"),
        frozenset(each.node for each in assessed),
        demonstrated,
        at_best,
        tuple(sharings([each.layer for each in assessed if each.claims_credit])),
        blanks,
    )


def _layer(assessed: _Assessed, bound: int, separate: bool) -> Layer:
    level = max(0, bounds(assessed.level)[bound])  # one that rests on a PFD in doubt has no lower bound
    layer = assessed.layer
    return Layer(layer.id, int(level), layer.parts, layer.people, separate)


def _total(levels: Levels) -> int:
    return sum(levels.values())


def _between(branches: Sequence[Branch], decades: Callable[[Node, Levels], int]) -> Any:
    """The summed frequency, from its best to its demonstrated value: a number where the two meet."""
    low = sum(bounds(b.frequency)[0] * 10.0 ** -decades(b.cause, b.at_best) for b in branches)
    high = sum(bounds(b.frequency)[1] * 10.0 ** -decades(b.cause, b.demonstrated) for b in branches)
    gaps = [b.frequency for b in branches] + [gap for b in branches if b.at_best != b.demonstrated for gap in b.blanks]
    return because(gaps, max(0.0, min(low, high)), high)


@kept
def possible_frequency(scenario: Node) -> Any:
    return _between(branches_of(scenario), lambda cause, levels: _total(levels))


def frequency_bound(scenario: Node, bound: int) -> Any:
    """0: at best. 1: with only what is demonstrated. Unknown while the frequency of a cause is."""
    frequencies = [branch.frequency for branch in branches_of(scenario)]
    if any(isinstance(frequency, Unknown) for frequency in frequencies):
        return because(frequencies, 0.0, math.inf)
    return bounds(possible_frequency(scenario))[bound]


def frequency_as_claimed(scenario: Node) -> Any:
    """Every barrier at its claimed level, as if all were sound and independent."""
    low = high = 0.0
    read = []
    for branch in branches_of(scenario):
        claims = [barrier.derived(PACK, "level_claimed") for barrier in branch.barriers]
        read += [branch.frequency, *claims]
        low += max(0.0, bounds(branch.frequency)[0]) * 10.0 ** -sum(bounds(claim)[1] for claim in claims)
        high += bounds(branch.frequency)[1] * 10.0 ** -sum(bounds(claim)[0] for claim in claims)
    unplaced = unplaced_barriers(scenario.world.untraced)  # the claim may count on those too
    return because([*read, unplaced], low if unplaced is False else 0.0, high)


def _counted(cause: Node, levels: Levels, derived: str, *, hopeful: bool = False) -> int:
    truths = (cause.world.nodes[barrier].derived(PACK, derived) for barrier, level in levels.items() if level)
    return sum(truth is True or (hopeful and truth is not False) for truth in truths)


def backed_up(scenario: Node, technical_needed: float) -> Truth:
    """Whether every cause meets a passive barrier, or enough technical ones, among those that count."""

    def enough(cause: Node, levels: Levels, hopeful: bool) -> bool:
        passive = _counted(cause, levels, "is_passive", hopeful=hopeful)
        return passive > 0 or _counted(cause, levels, "is_technical", hopeful=hopeful) >= technical_needed

    weak = [branch for branch in branches_of(scenario) if not enough(branch.cause, branch.demonstrated, False)]
    if not weak or not all(enough(branch.cause, branch.at_best, True) for branch in weak):
        return not weak
    types = [barrier["barrier_type"] for branch in weak for barrier in branch.barriers]
    return because([*types, *(gap for branch in weak for gap in branch.blanks)])


def frequency_without_best(scenario: Node) -> Any:
    """With the best barrier lost on every branch that has no passive one."""

    def decades(cause: Node, levels: Levels) -> int:
        return _total(levels) - (0 if _counted(cause, levels, "is_passive") else max(levels.values(), default=0))

    return _between(branches_of(scenario), decades)
