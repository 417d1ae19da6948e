"""A binary decision diagram of the trees, built by OxiDD."""

import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import DDMemoryError

from rondier.analyses.trees.model import Gate, Trees, bottom_up
from rondier.analyses.trees.ordering import event_orders
from rondier.analyses.trees.weighing import Weighed
from rondier.base.errors import InputError, refusal
from rondier.base.text import say

TRIAL_NODES = 400_000  # every order is tried at this size; the one that gets furthest is then allowed the largest
MAX_NODES = 4_000_000
MAX_STEPS = 3_000_000  # bounds the time spent in Python: on wide votes, and on walking the diagram


class _Steps:
    def __init__(self, trees: Trees) -> None:
        self._place, self._taken = trees.place, 0

    def take(self, steps: int = 1) -> None:
        self._taken += steps
        if self._taken > MAX_STEPS:
            raise self.too_entangled()

    def too_entangled(self) -> InputError:
        return refusal(self._place, say("trees.too_entangled", nodes=MAX_NODES, steps=MAX_STEPS))


def build_diagram(trees: Trees) -> "Diagram":
    names, steps = bottom_up(trees), _Steps(trees)
    gates, orders = [name for name in names if name in trees.gates], event_orders(trees, names)
    progress = {}
    for events in orders:
        diagram = Diagram(trees, events, TRIAL_NODES, steps)
        if diagram.fits(gates):
            return diagram
        progress[events] = diagram.built
    diagram = Diagram(trees, max(orders, key=progress.__getitem__), MAX_NODES, steps)
    if not diagram.fits(gates):
        raise steps.too_entangled()
    return diagram


class Diagram:
    """All the gates and sequences of a file in one diagram, so that an event they share counts once."""

    def __init__(self, trees: Trees, events: Sequence[str], max_nodes: int, steps: _Steps) -> None:
        self._trees, self._events, self._max_nodes, self._steps = trees, events, max_nodes, steps
        # With room to spare, so that we give up before the library starts collecting garbage in a loop.
        self._manager = BDDManager(max_nodes * 5 // 4, max_nodes, 1)
        self._true, self._false = self._manager.true(), self._manager.false()
        variables = self._manager.add_vars(len(events))
        self._functions = {name: self._manager.var(n) for name, n in zip(events, variables, strict=True)}
        self._paths: list[BDDFunction] = []

    def fits(self, gates: Iterable[str]) -> bool:
        """Builds the gates, then the paths, for as long as there is room."""
        try:
            for name in gates:
                self._functions[name] = self._gate(self._trees.gates[name])
            for path in self._trees.paths:
                self._paths.append(self._joint(path.conditions))
        except DDMemoryError:
            return False
        return True

    @property
    def built(self) -> int:
        return len(self._functions) + len(self._paths)

    def weighed(self) -> Weighed:
        """The tops, then the paths. Reading OxiDD's export costs a fraction of a walk through its objects."""
        roots = [*(self._functions[name] for name in self._trees.tops), *self._paths]
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "diagram")
            self._manager.export_dddmp(path, [*roots, self._true], ascii=True)
            return Weighed(path.read_text(encoding="ascii"), self._events, self._trees, self._steps.take)

    def _joint(self, conditions: Iterable[tuple[str, bool]]) -> BDDFunction:
        functions = (self._functions[name] if occurs else ~self._functions[name] for name, occurs in conditions)
        return self._combined("and", _lowest_first(functions))

    def _gate(self, gate: Gate) -> BDDFunction:
        inputs = _lowest_first(self._functions[name] for name in gate.inputs)
        if gate.logic == "not":
            return self._counted(~inputs[0])
        return self._vote(inputs, gate.minimum) if gate.logic == "at_least" else self._combined(gate.logic, inputs)

    def _combined(self, logic: str, inputs: list[BDDFunction]) -> BDDFunction:
        combine = {"and": BDDFunction.__and__, "or": BDDFunction.__or__, "xor": BDDFunction.__xor__}[logic]
        result = self._true if logic == "and" else self._false
        for function in inputs:
            result = self._counted(combine(result, function))
        return result

    def _vote(self, inputs: list[BDDFunction], minimum: int) -> BDDFunction:
        at_least = [self._true] + [self._false] * minimum
        for seen, function in enumerate(inputs, 1):
            out_of_reach = max(0, minimum - (len(inputs) - seen) - 1)  # counts too low to make the minimum any more
            for count in range(min(minimum, seen), out_of_reach, -1):
                at_least[count] = self._counted(function.ite(at_least[count - 1], at_least[count]))
        return at_least[minimum]

    def _counted(self, function: BDDFunction) -> BDDFunction:
        self._steps.take()
        if self._manager.approx_num_inner_nodes() > self._max_nodes:
            raise DDMemoryError
        return function


def _lowest_first(functions: Iterable[BDDFunction]) -> list[BDDFunction]:
    """Each step then adds variables above the others, which costs least."""
    return sorted(functions, key=lambda function: -(function.node_var() or 0))
