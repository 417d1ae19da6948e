"""The numeric expressions of an Open-PSA file."""

import math
import operator
from collections.abc import Callable, Mapping
from typing import NamedTuple

from rondier.analyses.trees.model import MAX_DEPTH, loop
from rondier.analyses.trees.xml_tree import Element
from rondier.base.errors import not_a_choice, refusal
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


class _Amount(NamedTuple):
    value: float
    power: int = 0  # of time: -1 for a rate
    hours: float = 1.0  # in its unit of time

    def counted_in(self, hours: float) -> "_Amount":
        return _Amount(self.value * (self.hours / hours) ** self.power, self.power, hours)


_YEAR = 8760.0
_UNITS = dict.fromkeys(("bool", "int", "float", "demands"), (0, 1.0)) | {
    "hours": (1, 1.0),
    "hours-1": (-1, 1.0),
    "years": (1, _YEAR),
    "years-1": (-1, _YEAR),
    "fit": (-1, 1e9),
}


def _combined(tag: str, terms: list[_Amount]) -> _Amount | None:
    """None where units disagree. Beside hours a bare number is in hours; beside years it could be in either."""
    timed = [term for term in terms if term.power]
    hours = max((term.hours for term in timed), default=1.0)
    value, powers = _OPERATIONS[tag](*(term.counted_in(hours).value for term in terms)), [t.power for t in terms]
    if tag in ("mul", "div"):
        power = sum(powers) if tag == "mul" else powers[0] - sum(powers[1:])
        return None if power and len({term.hours for term in timed}) > 1 else _Amount(value, power, hours)
    if len(timed) < len(terms) and hours != 1:
        return None
    if tag == "exponential":
        return None if len(timed) == len(terms) and sum(powers) != 0 else _Amount(value)
    distinct = {term.power for term in timed} or {0}
    return _Amount(value, distinct.pop(), hours) if len(distinct) == 1 else None


def _in_unit(amount: _Amount, definition: Element) -> _Amount:
    unit = definition.attributes.get("unit")
    if unit is None:
        return amount
    if unit not in _UNITS:
        raise refusal(definition.place, not_a_choice(unit, _UNITS))
    power, hours = _UNITS[unit]
    if amount.power not in (0, power):
        raise refusal(definition.place, say("trees.bad_units", tag=definition.tag))
    return amount.counted_in(hours) if amount.power else _Amount(amount.value, power, hours)


class Values:
    def __init__(self, parameters: Mapping[str, Element]) -> None:
        self._parameters = parameters
        self._known: dict[str, _Amount] = {}
        self._trail: list[str] = []

    def probability(self, element: Element) -> float:
        value, power, hours = self._number(element, 0)
        is_yearly_frequency = element.tag == "parameter" and (power, hours) == (-1, _YEAR)
        if power and hours != 1 and not is_yearly_frequency:  # as a yearly rate times a time without a unit
            raise refusal(element.place, say("trees.bad_units", tag=element.tag))
        if not 0 <= value <= 1:
            raise refusal(element.place, say("trees.not_a_probability", value=value))
        return value

    def _number(self, element: Element, depth: int) -> _Amount:
        if depth > MAX_DEPTH:
            raise refusal(element.place, say("trees.bad_value", tag=element.tag))
        if element.tag == "parameter":
            return self._parameter(element, depth)
        if element.tag not in ("float", "int", *_OPERATIONS):
            raise refusal(element.place, say("trees.unsupported", tag=element.tag))
        terms = [self._number(child, depth + 1) for child in element.children]
        try:
            amount = _combined(element.tag, terms) if terms else _Amount(float(element.get("value")))
        except (ArithmeticError, KeyError, TypeError, ValueError) as error:
            raise refusal(element.place, say("trees.bad_value", tag=element.tag)) from error
        if amount is None:
            raise refusal(element.place, say("trees.bad_units", tag=element.tag))
        return _in_unit(amount, element)

    def _parameter(self, reference: Element, depth: int) -> _Amount:
        name = reference.get("name")
        if name in self._trail:
            raise refusal(reference.place, say("trees.cycle", loop=loop(self._trail, name)))
        if name not in self._parameters:
            raise refusal(reference.place, say("trees.undefined", name=name, hint=""))
        if name not in self._known:
            self._trail.append(name)
            definition = self._parameters[name]
            self._known[name] = _in_unit(self._number(definition.only_child(), depth + 1), definition)
            self._trail.pop()
        return self._known[name]
