"""A value that the facts do not settle, with what is still known about it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import Any, overload

from rondier.base.text import Text
from rondier.knowledge.types import Type

Gap = tuple[str, str]  # the id of an item, and the fact it lacks
_NOTHING: frozenset[Any] = frozenset()
_WIDEST: dict[str, tuple[Any, Any]] = {"number": (-math.inf, math.inf), "date": (date.min, date.max)}


@dataclass(slots=True, eq=False)
class Unknown:
    missing: frozenset[Gap] = frozenset()
    doubts: frozenset[Text] = frozenset()  # why a person must judge
    low: Any = None  # bounds of a number or a date
    high: Any = None
    options: frozenset[str] | None = None  # what a text may be

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")


def for_want_of(item: str, fact: str) -> Unknown:
    return Unknown(frozenset([(item, fact)]))


def in_doubt(*doubts: Text) -> Unknown:
    return Unknown(doubts=frozenset(doubts))


def known(value: Any) -> Any:
    """The value, or None in place of an Unknown."""
    return None if type(value) is Unknown else value


def is_unknown(value: Any) -> bool:
    return type(value) is Unknown


def is_settled(value: Any) -> bool:
    """A list is settled when all that it holds is."""
    return not any(map(is_unknown, value if isinstance(value, tuple) else [value]))


@overload
def because(values: Iterable[Any]) -> Unknown: ...
@overload
def because(values: Iterable[Any], low: Any, high: Any) -> Any: ...
def because(values: Iterable[Any], low: Any = None, high: Any = None) -> Any:
    """A value left open by the unknowns among `values`, unless its bounds meet."""
    if low is not None and low == high:
        return low
    missing, doubts, others = _NOTHING, [], []
    for value in values:
        if type(value) is Unknown:
            if not missing:
                missing = value.missing
            elif not value.missing <= missing:  # most often they wait for the same facts
                others.append(value.missing)
            if value.doubts:
                doubts.append(value.doubts)
    gaps = missing.union(*others) if others else missing
    return Unknown(gaps, _NOTHING.union(*doubts) if doubts else _NOTHING, low, high)


def because_of_both(first: Unknown, second: Unknown) -> Unknown:
    """`because`, for the case that makes up most of the check of a blank site."""
    missing = first.missing if second.missing <= first.missing else first.missing | second.missing
    return Unknown(missing, first.doubts | second.doubts if second.doubts else first.doubts)


def anything(of: Type, cause: Unknown) -> Unknown:
    """Any value of a type, for the same reasons as `cause`."""
    low, high = _WIDEST.get(of.base, (None, None))
    return Unknown(cause.missing, cause.doubts, low, high, frozenset(of.choices) if of.choices else None)


def doubtful(of: Type, *doubts: Text) -> Unknown:
    return anything(of, in_doubt(*doubts))


def bounds(value: Any) -> tuple[Any, Any]:
    return (value.low, value.high) if type(value) is Unknown else (value, value)


def options(value: Any) -> frozenset[str] | None:
    return value.options if type(value) is Unknown else frozenset([value])


def either(condition: Unknown, values: list[Any]) -> Any:
    """One of `values`, where `condition` would have said which."""
    first = values[0]
    if values.count(first) == len(values):  # an Unknown equals only itself
        return first
    causes = [condition, *values]
    lows = [value.low if type(value) is Unknown else value for value in values]
    if all(map(_is_ordered, map(type, lows))):
        return because(causes, min(lows), max([value.high if type(value) is Unknown else value for value in values]))
    found = because(causes)
    possible: list[Any] = [options(value) if isinstance(value, (str, Unknown)) else None for value in values]
    if all(possible):
        found.options = _NOTHING.union(*possible)
    return found


@cache
def _is_ordered(of: type) -> bool:
    return issubclass(of, (int, float, date)) and of is not bool
