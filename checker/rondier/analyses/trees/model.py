"""Trees as plain data, whichever file they came from."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from rondier.base.errors import Place, Problems, nearest, refusal
from rondier.base.text import say

MAX_EVENTS = 2_000
MAX_GATES = 20_000
MAX_PATHS = 5_000
MAX_DEPTH = 100  # of forks in a row, and of nesting in a file

Logic = Literal["and", "or", "at_least", "not", "xor"]


@dataclass(frozen=True)
class BasicEvent:
    probability: float
    place: Place


@dataclass(frozen=True)
class Gate:
    logic: Logic
    inputs: tuple[str, ...]  # over no input, `and` is true and `or` is false
    place: Place
    minimum: int = 0


@dataclass(frozen=True)
class Path:
    """One way through an event tree: the events that occur (true) or do not, and where that leads."""

    conditions: tuple[tuple[str, bool], ...] = ()
    factor: float = 1.0
    end: str = ""


@dataclass(frozen=True)
class Trees:
    events: Mapping[str, BasicEvent]
    gates: Mapping[str, Gate]
    tops: tuple[str, ...]
    paths: tuple[Path, ...]
    place: Place
    names: Mapping[str, str] = field(default_factory=dict)

    def label(self, name: str) -> str:
        return f"{name} ({self.names[name]})" if name in self.names else name


def with_top(trees: Trees, top: str) -> Trees:
    if top not in trees.gates:
        raise refusal(trees.place, say("trees.undefined", name=top, hint=nearest(top, trees.gates)))
    return replace(trees, tops=(top,), paths=())


def unused(gates: Mapping[str, Gate]) -> tuple[str, ...]:
    """The gates that feed no other."""
    used = {name for gate in gates.values() for name in gate.inputs}
    return tuple(name for name in gates if name not in used)


def bottom_up(trees: Trees) -> list[str]:
    """Every event and gate, each after its inputs. Refuses trees that are too large, incomplete or cyclic."""
    if len(trees.events) > MAX_EVENTS or len(trees.gates) > MAX_GATES:
        raise refusal(trees.place, say("trees.too_large", events=MAX_EVENTS, gates=MAX_GATES))
    _check_gates(trees)
    return depth_first(trees, trees.gates.__contains__)


def depth_first(trees: Trees, first: Callable[[str], Any]) -> list[str]:
    """Each gate after its inputs, taken in the order of the key `first`. Related events stay close together."""
    order: dict[str, None] = {}
    for root in (*unused(trees.gates), *trees.gates, *trees.events):
        if root not in order:
            _descend(root, trees.gates, first, order)
    return list(order)


def _check_gates(trees: Trees) -> None:
    known = trees.events.keys() | trees.gates.keys()
    problems = Problems()
    for name, gate in trees.gates.items():
        for absent in (used for used in gate.inputs if used not in known):
            hint = nearest(absent, known) if len(problems.found) < 10 else ""
            problems.add(gate.place, say("trees.undefined", name=absent, hint=hint))
        if gate.logic == "not" and len(gate.inputs) != 1:
            problems.add(gate.place, say("trees.one_input", name=name))
        if gate.logic == "at_least" and not 1 <= gate.minimum <= len(gate.inputs):
            problems.add(gate.place, say("trees.bad_minimum", name=name, count=len(gate.inputs)))
        if gate.logic in ("at_least", "xor") and len(set(gate.inputs)) < len(gate.inputs):
            problems.add(gate.place, say("trees.repeated_input", name=name))
    problems.raise_any()


def _descend(root: str, gates: Mapping[str, Gate], first: Callable[[str], Any], order: dict[str, None]) -> None:
    """No recursion: trees can be deep."""

    def inputs(name: str) -> Iterator[str]:
        return iter(sorted(gates[name].inputs, key=first) if name in gates else ())

    trail = {root: inputs(root)}
    while trail:
        current = next(reversed(trail))
        below = next(trail[current], None)
        if below is None:
            order[trail.popitem()[0]] = None
        elif below in trail:
            raise refusal(gates[current].place, say("trees.cycle", loop=loop(list(trail), below)))
        elif below not in order:
            trail[below] = inputs(below)


def loop(trail: Sequence[str], repeated: str) -> str:
    names = [*trail[trail.index(repeated) :], repeated]
    return " → ".join(names if len(names) <= 12 else [*names[:6], "…", *names[-5:]])
