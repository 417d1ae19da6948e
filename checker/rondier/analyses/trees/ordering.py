"""Orders in which a diagram may test the basic events. Its size varies widely with them, and none always wins."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import Any

from rondier.analyses.trees.model import Trees, depth_first


def event_orders(trees: Trees, bottom_up: Sequence[str]) -> list[tuple[str, ...]]:
    """The most promising first."""
    uses = Counter(name for gate in trees.gates.values() for name in gate.inputs)
    leaves = dict.fromkeys(trees.events, 1.0)  # under each gate, were the tree written out in full
    listed = {name: rank for rank, name in enumerate(trees.events)}
    middle = {name: float(rank) for name, rank in listed.items()}  # where the file lists the events under each gate
    for name in bottom_up:
        if name in trees.gates:
            inputs = trees.gates[name].inputs
            leaves[name] = sum(leaves[each] for each in inputs)
            middle[name] = sum(middle[each] for each in inputs) / (len(inputs) or 1)
    preferences: list[Callable[[str], Any]] = [
        lambda name: -leaves[name],
        lambda name: (-uses[name], -leaves[name]),
        lambda name: leaves[name],
        lambda name: 0,
        lambda name: middle[name],
        lambda name: -middle[name],
    ]
    walks = sorted((depth_first(trees, first) for first in preferences), key=lambda walk: _width(trees, walk))
    return list(dict.fromkeys(tuple(name for name in walk if name in trees.events) for walk in walks))


def _width(trees: Trees, walk: Sequence[str]) -> int:
    """An estimate of the diagram's size: at each event, it must remember every result that a gate still waits for."""
    rank = {name: number for number, name in enumerate(walk)}
    changes, last_use = [0] * (len(walk) + 1), dict[str, int]()
    for name in (each for each in walk if each in trees.gates):
        last_use |= dict.fromkeys(trees.gates[name].inputs, rank[name])
    uses = Counter(name for gate in trees.gates.values() for name in gate.inputs)
    for name, last in last_use.items():
        if uses[name] > 1:
            changes[rank[name]] += 1
            changes[last] -= 1
    return sum(1 << waiting for waiting in accumulate(changes))
