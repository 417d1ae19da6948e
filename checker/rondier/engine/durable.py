"""A second engine: each condition becomes a durable-rules ruleset, whose Rete network compares and decides.

One rule fires for "met", another for "not met", and neither for unknown. To stay clear of the library's faults there
is no join (joins crash it), numbers travel as integers (it refuses `1e-05`), and actions only record that they fired
(it swallows their exceptions).
"""

import itertools
import struct
import sys
from collections.abc import Callable, Sequence
from datetime import date
from functools import cache, partial
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.text import say
from rondier.base.units import TOLERANCE
from rondier.language.logic import Truth
from rondier.language.nodes import Node
from rondier.language.terms import Term
from rondier.language.unknown import Unknown, bounds

Pattern = dict[str, Any]
Patterns = tuple[Pattern, Pattern]  # met, not met
_DEEPEST = 2  # the library multiplies out nested `and` and `or`, so deeper parts get a ruleset of their own
_MOST_FIELDS = 250
_serial = itertools.count(1)


def durable(condition: Term, nodes: Sequence[Node]) -> list[Truth]:
    return list(map(_network(condition).decide, nodes))


@cache
def ruleset_class() -> Any:
    """Raises BadValue, with the reason, where the library cannot run."""
    if sys.version_info[:2] != (3, 11):
        raise BadValue(say("cli.durable_python", version=sys.version.split()[0]))
    try:
        from durable.engine import Ruleset
    except ImportError as error:
        raise BadValue(say("cli.durable_missing")) from error
    return Ruleset


@cache
def _network(condition: Term) -> "_Network":
    return _Network(condition)


class _Network:
    def __init__(self, condition: Term) -> None:
        self._condition = condition
        self._fields: list[Callable[[Node], int | None]] = []
        self._fired: set[bool] = set()
        rules = {
            f"met_{met}": {"all": [{"m": pattern}], "run": self._recorder(met)}
            for met, pattern in zip((True, False), self._patterns(condition, 0), strict=True)
        }
        if len(self._fields) > _MOST_FIELDS:
            raise BadValue(say("cli.durable_too_wide", limit=_MOST_FIELDS))
        self._ruleset = ruleset_class()(f"condition_{next(_serial)}", None, rules)

    def _recorder(self, met: bool) -> Callable[[object], None]:
        return lambda context: self._fired.add(met)

    def decide(self, node: Node) -> Truth:
        from durable.engine import MessageNotHandledException

        values = {f"f{index}": value for index, read in enumerate(self._fields) if (value := read(node)) is not None}
        self._fired.clear()
        try:
            self._ruleset.do_actions(self._ruleset.assert_event({"id": next(_serial), **values}), lambda *_: None)
        except MessageNotHandledException:
            self._fired.clear()
        if len(self._fired) == 1:
            return self._fired.pop()
        lacking = self._condition.compute(node)  # only to learn which facts are missing
        if self._fired or not isinstance(lacking, Unknown):
            raise RuntimeError(f"the two engines disagree on {node.id}")
        return lacking

    def _field(self, read: Callable[[Node], int | None]) -> str:
        self._fields.append(read)
        return f"f{len(self._fields) - 1}"

    def _patterns(self, term: Term, depth: int) -> Patterns:
        sign, operands = term.operator, term.operands
        if sign == "not":
            return _flipped(self._patterns(operands[0], depth))
        if sign in ("and", "or"):
            if depth >= _DEEPEST or (depth and len(operands) > 3):
                return self._truth(_network(term).decide)
            parts = [self._patterns(operand, depth + 1) for operand in operands]
            return _both(parts) if sign == "and" else _flipped(_both(list(map(_flipped, parts))))
        if sign in ("<=", ">", ">=", "<", "==", "!=") and operands[0].type.base in ("number", "date"):
            left, right = operands if sign in ("<=", ">") else operands[::-1]
            parts = [self._at_most(left, right), *([self._at_most(right, left)] if sign in ("==", "!=") else [])]
            return _both(parts) if sign in ("<=", ">=", "==") else _flipped(_both(parts))
        if sign in ("==", "!=", "in", "not in") and operands[0].type.base == "text" and operands[1].constant:
            return self._choice(term)
        return self._truth(term.compute)

    def _truth(self, compute: Callable[[Node], Any]) -> Patterns:
        field = self._field(lambda node: None if isinstance(truth := compute(node), Unknown) else int(truth))
        return {field: 1}, {field: 0}

    def _at_most(self, left: Term, right: Term) -> Patterns:
        """An unknown number is asserted as its two bounds."""
        low, high, limit_low, limit_high = (
            self._field(partial(_bound, term, side, margin))
            for term, margin in ((left, 0), (right, TOLERANCE))
            for side in (0, 1)
        )
        return {"$lte": {high: {"$m": limit_low}}}, {"$gt": {low: {"$m": limit_high}}}

    def _choice(self, term: Term) -> Patterns:
        """A word is asserted as its rank among the listed ones, which come first, and an unknown one as two ranks."""
        subject, listed = term.operands[0], term.operands[1].constant
        words = list(listed) if isinstance(listed, tuple) else [listed]

        def rank(extreme: Callable[[list[int]], int], node: Node) -> int | None:
            value = subject.compute(node)
            possible = value.options if isinstance(value, Unknown) else [value]
            ranks = [words.index(word) if word in words else len(words) for word in possible or ()]
            return extreme(ranks) if ranks else None

        first, last = self._field(partial(rank, min)), self._field(partial(rank, max))
        among: Patterns = {"$lt": {last: len(words)}}, {"$gte": {first: len(words)}}
        return among if term.operator in ("==", "in") else _flipped(among)


def _flipped(patterns: Patterns) -> Patterns:
    return patterns[1], patterns[0]


def _both(parts: list[Patterns]) -> Patterns:
    return (
        parts[0] if len(parts) == 1 else ({"$and": [met for met, _ in parts]}, {"$or": [unmet for _, unmet in parts]})
    )


def _bound(term: Term, side: int, margin: float, node: Node) -> int:
    value = bounds(term.compute(node))[side]
    if isinstance(value, date):
        return value.toordinal()
    widened = value * (1 + margin if value > 0 else 1 - margin)
    (bits,) = struct.unpack("q", struct.pack("d", abs(widened)))  # these integers sort as the floats do
    return int(-bits if widened < 0 else bits)
