"""Three-valued logic and comparisons: True, False or Unknown."""

from collections.abc import Callable, Iterable
from typing import Any

from rondier.base.units import close
from rondier.language.unknown import Unknown, because, bounds, options

Truth = bool | Unknown
_INEXACT = frozenset((Unknown, float))  # what `==` cannot compare


def _settled_by(decisive: bool, truths: Iterable[Truth]) -> Truth:
    undecided = []
    for truth in truths:
        if truth is decisive:
            return decisive
        if type(truth) is Unknown:
            undecided.append(truth)
    if not undecided:
        return not decisive
    return undecided[0] if len(undecided) == 1 else because(undecided)


def all_of(truths: Iterable[Truth]) -> Truth:
    return _settled_by(False, truths)


def any_of(truths: Iterable[Truth]) -> Truth:
    return _settled_by(True, truths)


def negated(truth: Truth) -> Truth:
    return truth if isinstance(truth, Unknown) else not truth


def _same(left: Any, right: Any) -> bool:
    if type(left) is float or type(right) is float:
        return close(left, right)
    return bool(left == right)


def at_most(left: Any, right: Any) -> Truth:
    if type(left) is not Unknown and type(right) is not Unknown:
        return bool(left <= right) or _same(left, right)
    (left_low, left_high), (right_low, right_high) = bounds(left), bounds(right)
    if left_high <= right_low or _same(left_high, right_low):
        return True
    if left_low > right_high and not _same(left_low, right_high):
        return False
    return because((left, right))


def equal(left: Any, right: Any) -> Truth:
    if type(left) is type(right) is str:
        return left == right
    if type(left) is not Unknown and type(right) is not Unknown:
        return _same(left, right)
    unknown = left if type(left) is Unknown else right
    if unknown.low is not None:
        return all_of((at_most(left, right), at_most(right, left)))
    lefts, rights = (options(left), options(right)) if unknown.options else (None, None)
    if lefts and rights and (lefts.isdisjoint(rights) or len(lefts | rights) == 1):
        return lefts == rights
    return because((left, right))


def among(value: Any, values: Any) -> Truth:
    if type(values) is Unknown:
        return because((value, values))
    if type(value) is not Unknown and type(value) is not float and _INEXACT.isdisjoint(map(type, values)):
        return value in values
    if type(value) is Unknown and value.options is not None and value.options.issubset(values):
        return True
    if type(value) is Unknown and value.options and Unknown not in map(type, values):
        return not value.options.isdisjoint(values) and Unknown(value.missing, value.doubts)
    return any_of(equal(value, each) for each in values)


COMPARISONS: dict[str, Callable[[Any, Any], Truth]] = {
    "<=": at_most,
    ">=": lambda left, right: at_most(right, left),
    "<": lambda left, right: negated(at_most(right, left)),
    ">": lambda left, right: negated(at_most(left, right)),
    "==": equal,
    "!=": lambda left, right: negated(equal(left, right)),
    "in": among,
    "not in": lambda value, values: negated(among(value, values)),
}
