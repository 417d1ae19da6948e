"""Numbers that are known only between bounds: `10 à 15 m`, `< 5 m`, `10 ± 2 m`, `1.200 m`."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from rondier.base.errors import BadValue
from rondier.base.site import Span
from rondier.base.text import Text, say
from rondier.parsing.values import Impossible, Misleading, ambiguity, grouped_readings, split_number

_JUST = 1e-8  # relative: beyond the tolerance of comparisons, so that `< 5 m` is never 5 m
_OR_EQUAL = r"\ ou\ [ée]gale?s?\ [àa]"
_TO, _OF = r"(?:\ ?[àa])?", r"d(?:e|['’])"
_BOUNDS = {  # moins de 5 m, 5 m au plus
    side: re.compile(
        rf"(?ix) (?:{before})\s*(?P<figure>(?:[-+.,\d]|une?\ ).*) | (?P<first>[-+.,\d].*?)\s+(?:{after})\.?"
    )
    for side, before, after in (
        ("below", rf"(?:<|inf\.?|inf[ée]rieure?s?){_TO} | (?:moins|-)\ ?{_OF} | less\ than | under | below", "(?!)"),
        ("above", rf"(?:>|sup\.?|sup[ée]rieure?s?){_TO} | (?:plus|\+)\ ?{_OF} | more\ than | over | above", "(?!)"),
        (
            "at_most",
            rf"<= | =< | ≤ | ⩽ | max(?:i|imum)?\.? | au\ plus | jusqu['’][àa] | inf[ée]rieure?s?{_OR_EQUAL}"
            rf"| pas\ plus\ {_OF} | at\ most | up\ to",
            r"(?:au\ )?max(?:i|imum)? | au\ plus | ou\ moins | at\ most | or\ less",
        ),
        (
            "at_least",
            rf">= | ≥ | ⩾ | min(?:i|imum)?\.? | au\ moins | sup[ée]rieure?s?{_OR_EQUAL} | at\ least"
            rf"| pas\ moins\ {_OF}",
            r"(?:au\ )?mini(?:mum)? | au\ moins | (?:ou|et)\ (?:plus|\+) | at\ least | or\ more",  # not `min`
        ),
    )
}
_OPENING = re.compile(r"(?i)(?:de|entre|from|between)\s+")
_LINK = re.compile(  # what stands between the two figures of `10-15 m` or `entre 500 L et 2 m3`
    r"""(?ix) (?<=[^\s^(])(?<!\de) \s* (?:
        (?P<margin> ± | \+/?- ) | [-–—…] | \.\.\.? | (?<=\s)(?: à | a | to | (?P<both>et|and) | (?P<either>ou|or) )\s
    ) \s* (?=[-+]?\d)"""
)
_OR_MORE = re.compile(
    r"\+\s*(?P<after>\d[^°+]*)|(?P<before>\d[^+]*?)(?<! et)(?<! ou)(?<! )\s*\+"
)  # +100 m, 100 m+; not +5 °C
_DASHED_TEN = re.compile(r"10-(?P<power>[1-9]\d)(?!\d)(?P<unit>.*)")  # 10-12 /an
_FIGURE = r"[-+]?\d(?:[\d.,]*\d)?(?:[ '’\xa0\u202f]\d{3}(?:[.,]\d+)?)*(?:[eE][-+]?\d+)?"
_LACKS_UNIT = re.compile(  # the start of `12`, `< 5`, `10 à 15 (côté nord)`, `30 maxi`
    rf"""(?ix) [^\d(]*? {_FIGURE} (?: \s* (?: [-–—…±àa] | \+/?- | \.\.\.? | to | et | and | ou | or ) \s* {_FIGURE} )?
    (?= \s* (?: $ | [(\[;!?*\n] | [,:.](?!\s*\d) | [-–—]\s*[^\d\s] | (?:max|maxi|mini|m..imum|env|environ|confirm\w+)\b
              | (?:au|ou|et|at|or)\ [^\W\d]+$ ) )"""
)


class Scale(NamedTuple):
    """How to read one figure with its unit, and what values it can take."""

    read: Callable[[str], float]  # raises BadValue; Impossible for a figure that is understood but cannot be
    low: float = -math.inf
    high: float = math.inf
    is_count: bool = False
    point_may_group: bool = True  # false where `1.200` is known to be a decimal, as in a numeric cell


def number_or_span(text: str, scale: Scale) -> float | Span:
    if scale.point_may_group and scale.low >= 0 and (found := _OR_MORE.fullmatch(text)):
        return _span(_ends(found["after"] or found["before"], scale)[0], scale.high, text)
    try:
        return _figure(text, scale)
    except Misleading:
        raise
    except BadValue:
        if (span := _bounded(text, scale) or _between(text, scale)) is None:
            raise
        return span


def _figure(text: str, scale: Scale) -> float | Span:
    """One figure, which may have two readings."""
    if readings := grouped_readings(text, ".," if scale.point_may_group else ","):
        return _either(text, readings, scale, ambiguity(text, *readings))
    value = scale.read(text)
    if text.startswith("10-") and (found := _DASHED_TEN.fullmatch(text)) and int(found["power"]) > 10:
        both = f"10^-{found['power']}{found['unit']}", f"{found['power']}{found['unit']}"
        return _either(text, both, scale, say("reading.ambiguous_power", value=text, power=both[0], high=both[1]))
    return value


def _either(text: str, readings: tuple[str, str], scale: Scale, advice: Text) -> float | Span:
    values, faults = [], []
    for reading in readings:
        try:
            values.append(scale.read(reading))
        except BadValue as error:
            faults.append(error)
    if not values:
        raise faults[-1]
    return Span(min(values), max(values), text, advice) if len(values) > 1 else values[0]


def _ends(text: str, scale: Scale) -> tuple[float, float]:
    value = _figure(text, scale)
    return (value.low, value.high) if isinstance(value, Span) else (value, value)


def _bounded(text: str, scale: Scale) -> Span | None:
    for side, pattern in _BOUNDS.items():
        if found := pattern.fullmatch(text):
            low, high = _ends(found["figure"] or found["first"], scale)
            step = 0 if side.startswith("at_") else 1 if scale.is_count else max(abs(high) * _JUST, 1e-30)
            low, high = (scale.low, high - step) if side in ("below", "at_most") else (low + step, scale.high)
            return _span(low, high, text) if low <= high else None
    return None


def _between(text: str, scale: Scale) -> Span | None:
    opening = _OPENING.match(text)
    body = text[opening.end() :] if opening else text
    for link in _LINK.finditer(body):
        if link["both"] and not opening:  # `2 et 3 MW` may be two boilers
            continue
        with suppress(BadValue):
            for low, high in _pairs(body[: link.start()], link, body[link.end() :], scale):
                if low <= high:
                    return _span(low, high, text)
    return None


def _pairs(first: str, link: re.Match[str], second: str, scale: Scale) -> Iterator[tuple[float, float]]:
    with suppress(BadValue):
        first = with_unit(first, re.sub(rf"^{_FIGURE}\s*", "", second))
    if link["margin"]:
        (middle, unit), (margin, margin_unit) = split_number(first), split_number(second)
        if margin_unit in (unit, "", "%") and not grouped_readings(f"{first} {second}", ".,"):
            margin = abs(margin * middle / 100) if margin_unit == "%" != unit else margin
            yield scale.read(f"{middle - margin:.12e} {unit}"), scale.read(f"{middle + margin:.12e} {unit}")
        return
    try:
        left, right = _ends(first, scale), _ends(second, scale)
    except Impossible as error:
        raise BadValue(error.cause) from error  # it was not a range after all
    if link["either"] or left[0] <= right[1]:
        yield min(*left, *right), max(*left, *right)


def _span(low: float, high: float, text: str) -> Span:
    return Span(low, high, text, say("reading.range_advice", value=text))


def with_unit(text: str, unit: str) -> str:
    """Gives a figure or a range the unit of its column, unless it has its own."""
    found = _LACKS_UNIT.match(text) if unit and len(text) < 2000 else None
    return f"{found[0]} {unit}{text[found.end() :]}" if found else text
