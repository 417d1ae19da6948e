"""Exact probabilities from a binary decision diagram, built by OxiDD."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import DDMemoryError

from rondier.errors import refusal
from rondier.text import say
from rondier.trees.model import Gate, Trees, bottom_up

MAX_NODES = 1_000_000
MAX_STEPS = 2_000_000  # bounds the time spent on wide votes, which may create few nodes


class Diagram:
    """All the gates of a file in one diagram, so that an event they share counts once."""

    def __init__(self, trees: Trees) -> None:
        order = bottom_up(trees)
        self._place = trees.place
        self._steps = 0
        self._events = [name for name in order if name in trees.events]
        self._chances = [trees.events[name].probability for name in self._events]
        # Twice the limit, so that we refuse before the library starts collecting garbage in a loop.
        self._manager = BDDManager(2 * MAX_NODES, 2**20, 1)
        self._true, self._false = self._manager.true(), self._manager.false()
        self._known = {self._true: 1.0, self._false: 0.0}
        variables = self._manager.add_vars(len(self._events))
        self._functions = {name: self._manager.var(n) for name, n in zip(self._events, variables, strict=True)}
        with self._bounded():
            for name in order:
                if name in trees.gates:
                    self._functions[name] = self._gate(trees.gates[name])

    def probability(self, conditions: Iterable[tuple[str, bool]]) -> float:
        """The probability that each named event or gate occurs, or does not."""
        joint = self._true
        with self._bounded():
            for name, occurs in conditions:
                joint = self._counted(joint & (self._functions[name] if occurs else ~self._functions[name]))
        return self._weigh(joint)

    def sensitivities(self, name: str) -> dict[str, float]:
        """Birnbaum's measure of each basic event under `name`, in one pass from the root down."""
        root = self._functions[name]
        self._weigh(root)
        levels: list[dict[BDDFunction, float]] = [defaultdict(float) for _ in self._events]
        if (first := root.node_var()) is not None:
            levels[first][root] = 1.0
        slopes: dict[str, float] = defaultdict(float)
        for event, chance, level in zip(self._events, self._chances, levels, strict=True):
            for node, reached in level.items():
                high, low = node.cofactors() or (node, node)
                slopes[event] += reached * (self._known[high] - self._known[low])
                for child, share in ((high, chance), (low, 1 - chance)):
                    if (variable := child.node_var()) is not None:
                        levels[variable][child] += reached * share
        return dict(slopes)

    def _gate(self, gate: Gate) -> BDDFunction:
        # Last input first: each step then adds variables above the others, which costs least.
        inputs = [self._functions[name] for name in gate.inputs]
        inputs.sort(key=lambda function: -(function.node_var() or 0))
        if gate.logic == "not":
            return self._counted(~inputs[0])
        if gate.logic == "at_least":
            return self._vote(inputs, gate.minimum)
        combine = {"and": BDDFunction.__and__, "or": BDDFunction.__or__, "xor": BDDFunction.__xor__}[gate.logic]
        result = self._true if gate.logic == "and" else self._false
        for function in inputs:
            result = self._counted(combine(result, function))
        return result

    def _vote(self, inputs: list[BDDFunction], minimum: int) -> BDDFunction:
        at_least = [self._true] + [self._false] * minimum
        for function in inputs:
            for count in range(minimum, 0, -1):
                at_least[count] = self._counted(function.ite(at_least[count - 1], at_least[count]))
        return at_least[minimum]

    def _weigh(self, root: BDDFunction) -> float:
        known, pending = self._known, [root]
        while pending:
            node = pending.pop()
            if node in known:
                continue
            high, low = node.cofactors() or (node, node)
            if high in known and low in known:
                chance = self._chances[node.node_var() or 0]
                known[node] = chance * known[high] + (1 - chance) * known[low]
            else:
                pending += (node, high, low)
        return known[root]

    def _counted(self, function: BDDFunction) -> BDDFunction:
        self._steps += 1
        if self._steps > MAX_STEPS or self._manager.approx_num_inner_nodes() > MAX_NODES:
            raise DDMemoryError
        return function

    @contextmanager
    def _bounded(self) -> Iterator[None]:
        try:
            yield
        except DDMemoryError as error:
            raise refusal(self._place, say("trees.too_entangled", nodes=MAX_NODES, steps=MAX_STEPS)) from error
