"""The numeric expressions of an Open-PSA file."""

import math
import operator
from collections.abc import Callable, Mapping

from rondier.analyses.trees.model import MAX_DEPTH, loop
from rondier.analyses.trees.xml_tree import Element
from rondier.base.errors import refusal
from rondier.base.text import say


def _exponential(rate: float, time: float) -> float:
    return -math.expm1(-rate * time)


_OPERATIONS: Mapping[str, Callable[..., float]] = {
    "add": lambda *terms: sum(terms),
    "mul": lambda *terms: math.prod(terms),
    "sub": lambda *terms: terms[0] - sum(terms[1:]),
    "div": lambda *terms: terms[0] / math.prod(terms[1:]),
    "neg": operator.neg,
    "exponential": _exponential,
}


class Values:
    def __init__(self, parameters: Mapping[str, Element]) -> None:
        self._parameters = parameters
        self._known: dict[str, float] = {}
        self._trail: list[str] = []

    def probability(self, element: Element) -> float:
        value = self._number(element, 0)
        if not 0 <= value <= 1:
            raise refusal(element.place, say("trees.not_a_probability", value=value))
        return value

    def _number(self, element: Element, depth: int) -> float:
        if depth > MAX_DEPTH:
            raise refusal(element.place, say("trees.bad_value", tag=element.tag))
        if element.tag == "parameter":
            return self._parameter(element, depth)
        if element.tag not in ("float", "int", *_OPERATIONS):
            raise refusal(element.place, say("trees.unsupported", tag=element.tag))
        terms = [self._number(child, depth + 1) for child in element.children]
        try:
            return _OPERATIONS[element.tag](*terms) if terms else float(element.get("value"))
        except (ArithmeticError, KeyError, TypeError, ValueError) as error:
            raise refusal(element.place, say("trees.bad_value", tag=element.tag)) from error

    def _parameter(self, reference: Element, depth: int) -> float:
        name = reference.get("name")
        if name in self._trail:
            raise refusal(reference.place, say("trees.cycle", loop=loop(self._trail, name)))
        if name not in self._parameters:
            raise refusal(reference.place, say("trees.undefined", name=name, hint=""))
        if name not in self._known:
            self._trail.append(name)
            self._known[name] = self._number(self._parameters[name].only_child(), depth + 1)
            self._trail.pop()
        return self._known[name]
