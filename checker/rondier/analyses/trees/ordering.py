"""Orders in which a diagram may test the basic events. Its size varies widely with them, and none always wins."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from rondier.analyses.trees.model import Trees, depth_first


def event_orders(trees: Trees, bottom_up: Sequence[str]) -> list[tuple[str, ...]]:
    uses = Counter(name for gate in trees.gates.values() for name in gate.inputs)
    leaves = dict.fromkeys(trees.events, 1.0)  # under each gate, were the tree written out in full
    for name in bottom_up:
        if name in trees.gates:
            leaves[name] = sum(leaves[each] for each in trees.gates[name].inputs)
    preferences: list[Callable[[str], Any]] = [
        lambda name: -leaves[name],
        lambda name: (-uses[name], -leaves[name]),
        lambda name: leaves[name],
    ]
    orders = (tuple(name for name in depth_first(trees, first) if name in trees.events) for first in preferences)
    return list(dict.fromkeys(orders))
