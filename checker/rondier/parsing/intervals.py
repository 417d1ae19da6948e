"""How often, as people write it: `semestrielle`, `tous les deux ans`, `2 fois par an`."""

import re
from functools import cache
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import folded, say
from rondier.base.units import TIME
from rondier.parsing.values import parse_quantity
from rondier.parsing.whole import is_plain, number_words

_EVERY = r"(?: tou(?:te)?s\ les | chaque | every | each )"
_REPEATED = re.compile(
    rf"""(?ix) (?:
          (?P<times>[1-9]\d*) \s* (?: fois | x | × | times? | tests? )? \s*
          (?: / | par\  | per\  | an?\ (?=[ymwd]) | en\  | sur\  | in\  | {_EVERY}\  )      # 2 fois par an
        | {_EVERY}\                                                                         # tous les 30 mois
    ) \s* (?P<span> .*[^\W\d] )""",
)


@cache
def _lexicon() -> Any:
    return shipped_yaml(KB / "intervals.yaml")


@cache
def interval_words() -> dict[str, str]:
    return {folded(word): length for length, spelled in _lexicon()["intervals"].items() for word in spelled}


@cache
def _number_in_words() -> re.Pattern[str]:
    word, times = rf"(?:{'|'.join(number_words())})\b", "|".join(_lexicon()["times"])
    return re.compile(
        rf"""(?ix) \b (?:
              {word} (?: (?: [- ] | [- ]et[- ] (?= une?\b | onze ) ) {word} )*    # deux cent vingt et un
            | {times}                                                           # twice
        )"""
    )


def in_figures(text: str) -> str:
    """`tous les vingt-quatre mois` gives `tous les 24 mois`."""
    return _number_in_words().sub(lambda found: _lexicon()["times"].get(found[0].lower()) or _added(found[0]), text)


def _added(written: str) -> str:
    parts: list[int] = []
    for value in (int(number_words()[word]) for word in folded(written).split() if word != "et"):
        multiplies = value >= 100 or (value == 20 and parts[-1:] == [4])
        smaller = [parts.pop() for _ in range(sum(part < value for part in parts))] if multiplies else []
        if parts and parts[-1] <= value:
            return written  # `deux trois` is no number
        parts.append(value * (sum(smaller) or 1))
    return str(sum(parts))


def interval_of(written: str) -> float:
    """In seconds. A bare duration is not an interval: it does not say that anything is repeated."""
    text = " ".join(written.split())
    if is_plain(text) and (length := interval_words().get(folded(text).removesuffix("s"))):
        return duration_of(length)
    if found := _REPEATED.fullmatch(in_figures(text)):
        span = _lexicon()["spans"].get(found["span"].lower().removesuffix("s"), found["span"])
        return duration_of(span if span[0].isdigit() else f"1 {span}") / int(found["times"] or 1)
    raise BadValue(say("order.not_a_period", value=written))


def duration_of(written: str) -> float:
    number, unit = parse_quantity(in_figures(written), dashed_power=False)
    if unit is None or unit.dimension != TIME or number <= 0:
        raise BadValue(say("order.not_a_period", value=written))
    return unit.to_si(number)
