"""The many ways a list writes a level, a duration or a frequency, brought back to what a site file would hold."""

import re
from datetime import date
from functools import cache
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import folded, say
from rondier.base.units import FREQUENCY, TIME, parse_unit
from rondier.parsing.dates import parse_date
from rondier.parsing.values import parse_boolean, parse_quantity, split_number

_ABOUT = re.compile(r"(?i)^(?:[~≈=]|env(?:iron|\.)?|about|approx\.?)\s*|\s+(?:env(?:iron|\.)?)$")
_AT_MOST = re.compile(
    r"(?i)^(?:<=?|≤|max(?:i|imum)?\.?|moins de|less than|inf[ée]rieure? [àa])\s*|\s+max(?:i|imum)?\.?$"
)
_AT_LEAST = re.compile(r"(?i)^(?:>=?|≥|plus de|au moins|more than|at least|sup[ée]rieure? [àa])\s*|\s+mini(?:mum)?$")
_RANGE = re.compile(r"(?i)(?:de |entre |from )?(\d+(?:[.,]\d+)?)\s*([^\W\d]*)\s*(?:-|–| à | a | et | to )\s*(\d.*)")
_EVERY = r"(?:tou(?:te)?s les|chaque|every|each)"
_PER = rf"(?:/|par |per |an? (?=[ymwd])|en |sur |in |{_EVERY} )"
_TIMES_PER = re.compile(rf"(?i)(?P<times>\d+)\s*(?:fois|x|×|times?|tests?)?\s*{_PER}\s*(?P<span>.+)")
_CLOCK = re.compile(r"(\d+):([0-5]\d):([0-5]\d)")
_COMPOUND = re.compile(r"(?i)(\d+)\s*(?:(h)|mi?n)\s*([0-5]\d|\d(?=\s*[ms]))\s*(?(2)(?:mi?n)?|(?:s|sec)?)")
_LEVEL = re.compile(r"(?i)(?:(?:NC|N\.C\.|SIL|CL|niveau|level)[\s:=-]*)?(\d)")


@cache
def lexicon() -> Any:
    return shipped_yaml(KB / "lists" / "cells.yaml")


def key(text: str) -> str:
    """The form in which cell words are compared. A tick has no letters, and a question mark is a doubt."""
    return (folded(text) or text) + ("?" if "?" in text else "")


@cache
def words(group: str) -> frozenset[str]:
    return frozenset(map(key, lexicon()[group]))


@cache
def meanings(field: str) -> dict[str, str]:
    return {key(word): value for value, spelled in lexicon()["values"].get(field, {}).items() for word in spelled}


@cache
def intervals() -> dict[str, str]:
    return {key(word): value for value, spelled in lexicon()["intervals"].items() for word in spelled}


def starts_with(text: str, group: str) -> bool:
    return f"{folded(text)} ".startswith(_openings(group))


@cache
def _openings(group: str) -> tuple[str, ...]:
    return tuple(f"{start} " for start in words(group))


def mentions(text: str, group: str) -> bool:
    return any(f" {word} " in f" {folded(text)} " for word in words(group))


def without_remark(text: str) -> str:
    """`12 mois (arrêt annuel)` is 12 months. A remark that holds a figure or a reservation stays, and is refused."""
    found = re.fullmatch(r"([^()]*[^\W\d_])\s*\(([^()\d]*)\)", text)
    return found[1] if found and not _hedged(found[2]) else text


def _hedged(remark: str) -> bool:
    return "?" in remark or mentions(remark, "hedges")


def yes_or_no(text: str) -> str:
    found = re.fullmatch(r"(?is)(oui|yes|non|no)\s*[(,;:\n–-](.+)", text)
    if found and not _hedged(found[2]) and key(found[2]) not in ("oui", "yes"):
        text = found[1]
    return "true" if parse_boolean(text) else "false"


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
    low_is_worse = field in lexicon()["low_is_worse"]
    usable, useless = (_AT_LEAST, _AT_MOST) if low_is_worse else (_AT_MOST, _AT_LEAST)
    if useless.search(text):
        raise BadValue(say("lists.open_bound", value=text))
    return usable.sub("", _ABOUT.sub("", text))


def seconds(text: str, unit: str, field: str) -> float:
    """`18 mois`, `annuel`, `tous les 2 ans`, `2 fois par an`, `1 min 30`, `00:00:30`, `5 à 10 s`."""
    if found := _CLOCK.fullmatch(text):
        return float(int(found[1]) * 3600 + int(found[2]) * 60 + int(found[3]))
    if found := _COMPOUND.fullmatch(text):
        return float((int(found[1]) * 60 + int(found[3])) * (60 if found[2] else 1))
    if (found := _RANGE.fullmatch(text)) and found[2].lower() != "e":
        high_unit = split_number(found[3])[1]
        ends = [_seconds(end, unit) for end in (f"{found[1]} {found[2] or high_unit}", found[3])]
        if ends[0] <= ends[1]:  # otherwise `10-3` is a power of ten
            return ends[0] if field in lexicon()["low_is_worse"] else ends[1]
    return _seconds(text, unit)


def _seconds(text: str, unit: str) -> float:
    text = _in_figures(text.strip())
    if (found := _TIMES_PER.fullmatch(text)) and int(found["times"]) and re.search(r"[^\W\d]", found["span"]):
        return _measured(_counted(found["span"]), "") / int(found["times"])
    every = re.fullmatch(rf"(?i){_EVERY} (.+)", text)
    return _measured(_counted(every[1]) if every else text, unit)


def _in_figures(text: str) -> str:
    numbers = lexicon()["numbers"]
    return intervals().get(key(text)) or " ".join(numbers.get(word.lower(), word) for word in text.split())


def _counted(span: str) -> str:
    return intervals().get(key(span)) or (span if span[0].isdigit() else f"1 {span}")


def _measured(text: str, unit: str) -> float:
    number, written = parse_quantity(text)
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
        text = repr(ratio(text))
    period = _seconds(re.sub(r"(?i)(?<=[\d ])[.·]?(?:occ\w*|[ée]v\w*)\.?(?=\s*/)", " ", text), unit)
    if not period:
        raise BadValue(say("reading.invalid"))
    return 1 / period


def first_day(text: str) -> date | None:
    """The first day of `mars 2026`, `03/2026` or `2025`: the earliest on which the thing may have been done."""
    if found := re.fullmatch(r"(?:(0?[1-9]|1[0-2])[/.-])?((?:19|20)\d\d)", text):
        return date(int(found[2]), int(found[1] or 1), 1)
    return parse_date(f"1 {text}") if re.fullmatch(r"[^\W\d]+\.?[ -](\d\d){1,2}", text) else None
