"""Arithmetic on numbers and dates that may be known only between two bounds."""

import math
from collections.abc import Callable
from datetime import date, timedelta
from functools import lru_cache
from typing import Any

from dateutil.relativedelta import relativedelta

from rondier.base.text import say
from rondier.base.units import DAY, MONTH, close
from rondier.knowledge.types import NUMBER
from rondier.language.unknown import Unknown, anything, because, bounds, doubtful


def _undefined(*operands: Any) -> Unknown:
    return anything(NUMBER, because((*operands, doubtful(NUMBER, say("findings.undefined")))))


def _between(operands: Any, low: float, high: float) -> Any:
    if math.isnan(low) or math.isnan(high):
        return _undefined(*operands)
    return because(operands, low, high)


def total(values: list[Any]) -> Any:
    if Unknown not in map(type, values) and not math.isnan(plain := sum(values)):
        return plain
    return _between(values, sum(bounds(value)[0] for value in values), sum(bounds(value)[1] for value in values))


def add(left: Any, right: Any) -> Any:
    return total([left, right])


def subtract(left: Any, right: Any) -> Any:
    (left_low, left_high), (right_low, right_high) = bounds(left), bounds(right)
    return _between((left, right), _gap(left_low, right_high), _gap(left_high, right_low))


def _gap(left: float, right: float) -> float:
    return 0.0 if math.isfinite(left) and close(left, right) else left - right  # equal in other units: no noise


def multiply(left: Any, right: Any) -> Any:
    corners = [float(a) * b if a and b else 0.0 for a in bounds(left) for b in bounds(right)]
    return _between((left, right), min(corners), max(corners))


def divide(left: Any, right: Any) -> Any:
    low, high = bounds(right)
    if type(right) is not Unknown:
        return multiply(left, 1 / right) if right else _undefined()
    if low <= 0 <= high:
        return anything(NUMBER, because((left, right)))
    return multiply(left, because([right], 1 / high, 1 / low))


def power(base: Any, exponent: Any) -> Any:
    if type(exponent) is Unknown or (type(base) is Unknown and (base.low < 0 or exponent <= 0)):
        return anything(NUMBER, because((base, exponent)))
    try:
        return monotonic(lambda bound: math.pow(bound, exponent), base)
    except (OverflowError, ValueError):
        return _undefined(base)


def monotonic(rising: Callable[[Any], Any], value: Any) -> Any:
    return because([value], rising(value.low), rising(value.high)) if type(value) is Unknown else rising(value)


def rounded(to_whole: Callable[[float], int], value: Any) -> Any:
    def whole(number: float) -> float:
        if math.isinf(number):
            return number
        return round(number) if close(number, round(number)) else to_whole(number)

    return monotonic(whole, value)


def absolute(value: Any) -> Any:
    return largest([value, multiply(value, -1), 0])


def largest(values: list[Any]) -> Any:
    if Unknown not in map(type, values):
        return max(values)
    low, high = (max(side) for side in zip(*map(bounds, values), strict=True))
    return because((value for value in values if bounds(value)[1] > low), low, high)


def smallest(values: list[Any]) -> Any:
    if Unknown not in map(type, values):
        return min(values)
    low, high = (min(side) for side in zip(*map(bounds, values), strict=True))
    return because((value for value in values if bounds(value)[0] < high), low, high)


def later(day: Any, period: Any) -> Any:
    if type(day) is not Unknown and type(period) is not Unknown:
        return _shifted(day, period)
    (first, last), (shortest, longest) = bounds(day), bounds(period)
    spans = [shortest, longest]
    if type(period) is Unknown and math.isfinite(longest - shortest):  # a month may end sooner than 30 days do
        months = (math.ceil(shortest / MONTH) * MONTH, math.floor(longest / MONTH) * MONTH)
        spans += (span for span in months if shortest < span < longest)
    low, high = min(_shifted(first, span) for span in spans), max(_shifted(last, span) for span in spans)
    return because((day, period), low, high)


def earlier(day: Any, period: Any) -> Any:
    return later(day, multiply(period, -1))


@lru_cache(maxsize=4096)
def _shifted(day: date, seconds: float) -> date:
    if day in (date.min, date.max):
        return day
    try:
        months = round(seconds / MONTH)
        if close(months * MONTH, seconds):
            return day + relativedelta(months=months)
        return day + timedelta(days=math.floor(seconds / DAY + 1e-9))
    except (OverflowError, ValueError):
        return date.max if seconds > 0 else date.min


def elapsed(end: Any, start: Any) -> Any:
    return subtract(*(monotonic(lambda day: day.toordinal() * DAY, each) for each in (end, start)))
