"""`any`, `all`, `sum`, `max`, `min`, `count` and `names`, over items whose membership may be unknown."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from rondier.knowledge.types import BOOLEAN, ITEM, NUMBER, Type
from rondier.language import arithmetic
from rondier.language.logic import all_of, any_of
from rondier.language.nodes import Member, Node
from rondier.language.operators import numeric, ordered
from rondier.language.terms import Term, expect
from rondier.language.unknown import Unknown, anything, because, either

QUANTIFIERS = ("any", "all", "sum", "max", "min", "count", "names")


@dataclass(frozen=True, eq=False)
class Collection:
    kinds: tuple[str, ...]
    members: Callable[[Node], list[Member] | Unknown]

    @property
    def variable(self) -> Term:
        return Term(Type("item", kinds=self.kinds), lambda node: node.world.bound[self])


def quantified(name: str, collection: Collection, element: Term, condition: Term | None) -> Term:
    of, neutral, fold = _folding(name, element)
    counts_items = name == "count" and element.type.base == "item"
    value, is_a_tally = (lambda node: 1) if counts_items else element.compute, counts_items and condition is None

    def values(node: Node, members: list[Member]) -> Iterator[Any]:
        for member, belongs in members:
            node.world.bound[collection] = member
            counted = belongs if condition is None else all_of((belongs, condition.compute(node)))
            if counted is True:
                yield value(node)
            elif counted is not False:
                yield because([counted]) if name == "names" else either(counted, [value(node), neutral])

    def compute(node: Node) -> Any:
        members = collection.members(node.exposed())
        if isinstance(members, Unknown):
            return anything(of, members)
        node.world.spend(len(members))
        if is_a_tally and all(belongs is True for _, belongs in members):
            return len(members)
        return fold(values(node, members))

    def visit(node: Node) -> Iterator[Node]:
        members = collection.members(node)
        for member, belongs in () if isinstance(members, Unknown) else members:
            node.world.bound[collection] = member
            if belongs is True and (condition is None or condition.compute(node) is True):
                yield member

    return Term(of, compute, operator=name, operands=(element,), visit=visit)


def _folding(name: str, element: Term) -> tuple[Type, Any, Callable[[Iterator[Any]], Any]]:
    """The result's type, the value that an item outside the collection counts for, and how values combine."""
    if name in ("any", "all"):
        return expect(element, BOOLEAN).type, name == "all", all_of if name == "all" else any_of
    if name == "names":
        expect(element, ITEM)
        return (
            Type("text", many=True, partial=True),
            None,
            lambda nodes: tuple(n.id for n in nodes if isinstance(n, Node)),
        )
    if name == "count":
        if element.type.base == "item":
            return NUMBER, 0, lambda ones: arithmetic.total(list(ones))
        expect(element, BOOLEAN)
        return NUMBER, False, lambda truths: arithmetic.total([_one_if(truth) for truth in truths])
    if name == "sum":
        return numeric(element).type, 0, lambda values: arithmetic.total(list(values))
    of = ordered([element])
    least, most = (date.min, date.max) if of.base == "date" else (0, math.inf)
    if name == "max":
        return of, least, lambda values: arithmetic.largest([least, *values])
    return of, most, lambda values: arithmetic.smallest([most, *values])


def _one_if(truth: Any) -> Any:
    return either(truth, [0, 1]) if isinstance(truth, Unknown) else int(truth)
