"""The many ways a list writes a level, a duration or a frequency, brought back to what a site file would hold."""

import re
from contextlib import suppress
from functools import cache, lru_cache
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import folded, say
from rondier.base.units import FREQUENCY, TIME, parse_unit
from rondier.parsing.clock import clock_seconds
from rondier.parsing.intervals import in_figures, interval_of
from rondier.parsing.values import parse_quantity, split_number

_ABOUT = re.compile(
    r"""(?ix) ^ (?: [~≈=] | env(?:iron|\.)? | about | approx\.? ) \s*    # env. 90 s
            | \s+ env(?:iron|\.)? $                                      # 90 s environ"""
)
_AT_MOST = re.compile(
    r"""(?ix) ^ (?: <=? | ≤ | max(?:i|imum)?\.? | moins\ de | less\ than | inf[ée]rieure?\ [àa] ) \s*    # < 5 s
            | \s+ max(?:i|imum)?\.? $                                                                    # 5 s maxi"""
)
_AT_LEAST = re.compile(
    r"""(?ix) ^ (?: >=? | ≥ | plus\ de | au\ moins | more\ than | at\ least | sup[ée]rieure?\ [àa] ) \s*    # > 5 s
            | \s+ mini(?:mum)? $                                                                         # 5 s mini"""
)
_RANGE = re.compile(  # 60-90 s, de 1 min à 90 s
    r"""(?ix) (?: de\  | entre\  | from\  )?
    (?P<low> \d+(?:[.,]\d+)? ) \s* (?P<low_unit> [^\W\d]* ) \s* (?: [-–] | \ (?:à|a|et|to)\  ) \s* (?P<high> \d.* )"""
)
_LEVEL = re.compile(r"(?ix) (?: (?: NC | N\.C\. | SIL | CL | niveau | level ) [\s:=-]* )? (?P<level>\d)")  # NC=2
_OCCURRENCES = re.compile(r"(?ix) (?<=[\d ]) [.·]? (?: occ\w* | [ée]v\w* ) \.? (?=\s*/)")  # the middle of 2E-4 occ/an
_SIGNS = re.compile(r"[?!<>≤≥≠]")


@cache
def lexicon() -> Any:
    return shipped_yaml(KB / "lists" / "cells.yaml")


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """The form in which cell words are compared. A tick has no letters, and a sign such as `?` says something."""
    return (folded(text) or text) + "".join(_SIGNS.findall(text))


@cache
def words(group: str) -> frozenset[str]:
    return frozenset(map(key, lexicon()[group]))


def says_none(text: str) -> bool:
    """`aucun`, `sans objet`."""
    return (found := key(text)) in words("none") or found in words("not_applicable")


@cache
def meanings(field: str) -> dict[str, str]:
    return {key(word): value for value, spelled in lexicon()["values"].get(field, {}).items() for word in spelled}


def meant(text: str, field: str) -> str:
    """What a word stands for in one field, or else the text itself."""
    known = meanings(field)
    return known.get(key(text), text) if known else text


def is_tick(text: str) -> bool | None:
    """None for what is neither a cross nor its absence."""
    return True if key(text) in words("ticks") else False if key(text) in words("no_ticks") else None


def starts_with(text: str, group: str) -> bool:
    return f"{folded(text)} ".startswith(_openings(group))


@cache
def _openings(group: str) -> tuple[str, ...]:
    return tuple(f"{start} " for start in words(group))


def mentions(text: str, group: str) -> bool:
    return any(f" {word} " in f" {folded(text)} " for word in words(group))


def part_named(text: str) -> str | None:
    """`sensors` for "les détecteurs seuls", `chain` for "chaîne complète". Every word must agree."""
    said = [word for word in folded(text).split() if word not in words("beside_parts")]
    parts = {_parts().get(word.removesuffix("s")) for word in said}
    return parts.pop() if len(parts) == 1 else None


@cache
def _parts() -> dict[str, str]:
    return {folded(word).removesuffix("s"): part for part, named in lexicon()["parts"].items() for word in named}


def negated(text: str) -> str:
    """What follows `pas de`, `aucun` or `hors`, folded; empty if the text does not start so."""
    words = f"{folded(text)} "
    opening = max((each for each in _openings("negations") if words.startswith(each)), key=len, default=None)
    return words.removeprefix(opening).strip() if opening and not _SIGNS.search(text) else ""


def covers_whole_chain(text: str) -> bool | None:
    """False for `détecteur uniquement`, `capteur + automate` or `hors vanne`. None if it is not a list of elements."""
    left_out = negated(text)
    named = {part_named(piece) for piece in re.split(r"[+,/]| et | and ", left_out or text)}
    if None in named or "utilities" in named or _SIGNS.search(text):
        return None
    return not left_out and ("chain" in named or len(named) == 3)


def level(text: str) -> str:
    """`NC 2`, `SIL2`, `NC2 (SIL 2)`."""
    levels = set(_LEVEL.findall(text))
    return levels.pop() if len(levels) == 1 and not _LEVEL.sub("", text).strip(" ()/") else text


def ratio(text: str) -> float:
    """`0,01`, `1E-2`, `1/100`, `1 %`."""
    number, rest = split_number(text)
    if rest == "%":
        return number / 100
    if rest.startswith("/"):
        divisor, rest = split_number(rest[1:])
        if divisor and not rest:
            return number / divisor
    elif not rest:
        return number
    raise BadValue(say("reading.not_a_number", value=text))


def worst_end(text: str, field: str) -> str:
    """The unfavourable end of `< 5 s` or `5 à 10 s`. A bound on the favourable side proves nothing."""
    if field in lexicon()["limits"]:  # "< 10 s" required is a limit of 10 s
        return _AT_LEAST.sub("", text) if field == "required_autonomy" else _AT_MOST.sub("", text)
    usable, useless = (_AT_LEAST, _AT_MOST) if field in lexicon()["low_is_worse"] else (_AT_MOST, _AT_LEAST)
    if useless.search(text):
        raise BadValue(say("lists.open_bound", value=text))
    return usable.sub("", _ABOUT.sub("", text))


def seconds(text: str, unit: str, field: str) -> float:
    """`18 mois`, `annuel`, `tous les 2 ans`, `2 fois par an`, `1 min 30`, `00:00:30`, `5 à 10 s`."""
    if (clock := clock_seconds(text)) is not None:
        return clock
    if (found := _RANGE.fullmatch(text)) and found["low_unit"].lower() != "e":
        low_unit = found["low_unit"] or split_number(found["high"])[1]
        low, high = _seconds(f"{found['low']} {low_unit}", unit), _seconds(found["high"], unit)
        if low <= high:
            return low if field in lexicon()["low_is_worse"] else high
    return _seconds(text, unit)


def _seconds(text: str, unit: str, *, is_rate: bool = False) -> float:
    """Only in a rate is `10-3` a power of ten."""
    with suppress(BadValue):
        return interval_of(text)
    number, written = parse_quantity(in_figures(text), dashed_power=is_rate)
    if written is None and not unit:
        raise BadValue(say("lists.needs_unit", value=text))
    found = written or parse_unit(unit)
    if found.dimension == TIME:
        return found.to_si(number)
    if found.dimension == FREQUENCY and number:
        return 1 / found.to_si(number)
    raise BadValue(say("lists.not_a_duration", value=text))


def per_second(text: str, unit: str) -> float:
    """`1.10-3`, `2E-4 /an`, `1/100`, `1 fois tous les 10 ans`."""
    if re.fullmatch(r"\d+\s*/\s*[\d ']+", text):
        text = f"{ratio(text):.15e}"
    period = _seconds(_OCCURRENCES.sub(" ", text), unit, is_rate=True)
    if not period:
        raise BadValue(say("reading.invalid"))
    return 1 / period
