"""A value that the facts do not settle, with what is still known about it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, overload

from rondier.base.text import Text
from rondier.knowledge.types import Type

Gap = tuple[str, str]  # the id of an item, and the fact it lacks
_NOTHING: frozenset[Any] = frozenset()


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
    missing, doubts = [], []
    for value in values:
        if type(value) is Unknown:
            missing.append(value.missing)
            doubts.append(value.doubts)
    if len(missing) == 1:
        return Unknown(missing[0], doubts[0], low, high)
    return Unknown(_NOTHING.union(*missing), _NOTHING.union(*doubts), low, high)


def anything(of: Type, cause: Unknown) -> Unknown:
    """Any value of a type, for the same reasons as `cause`."""
    low, high = {"number": (-math.inf, math.inf), "date": (date.min, date.max)}.get(of.base, (None, None))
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
    lows, highs = zip(*map(bounds, values), strict=True)
    if all(isinstance(low, (int, float, date)) and type(low) is not bool for low in lows):
        return because(causes, min(lows), max(highs))
    possible = [options(value) if isinstance(value, str | Unknown) else None for value in values]
    if all(possible):
        return replace(because(causes), options=frozenset[str]().union(*filter(None, possible)))
    return because(causes)
