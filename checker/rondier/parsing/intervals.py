"""How often, as people write it: `semestrielle`, `tous les deux ans`, `2 fois par an`."""

import re
from functools import cache
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import folded, say
from rondier.base.units import TIME
from rondier.parsing.values import parse_quantity

_EVERY = r"(?: tou(?:te)?s\ les | chaque | every | each )"
_REPEATED = re.compile(
    rf"""(?ix) (?:
          (?P<times>[1-9]\d*) \s* (?: fois | x | × | times? | tests? )? \s*
          (?: / | par\  | per\  | an?\ (?=[ymwd]) | en\  | sur\  | in\  | {_EVERY}\  )      # 2 fois par an
        | {_EVERY}\                                                                         # tous les 30 mois
    ) \s* (?P<span> .*[^\W\d] )""",
)
_WORD = re.compile(r"[^\W\d]+(?:-[^\W\d]+)?")


@cache
def _lexicon() -> Any:
    return shipped_yaml(KB / "intervals.yaml")


@cache
def interval_words() -> dict[str, str]:
    return {folded(word): length for length, spelled in _lexicon()["intervals"].items() for word in spelled}


def number_words() -> dict[str, str]:
    return dict(_lexicon()["numbers"])


def in_figures(text: str) -> str:
    """`tous les deux ans` gives `tous les 2 ans`."""
    return _WORD.sub(lambda found: str(_lexicon()["numbers"].get(found[0].lower(), found[0])), text)


def interval_of(written: str) -> float:
    """In seconds. A bare duration is not an interval: it does not say that anything is repeated."""
    text = " ".join(written.split())
    if "?" not in text and (length := interval_words().get(folded(text).removesuffix("s"))):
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
