"""The words of an order's sheet, from kb/order/words.yaml."""

import re
from functools import cache
from typing import Any

from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import folded
from rondier.parsing.whole import is_plain

# What a figure or a presence is of: `de propane`, `des limites de propriété`. Too short to hold a condition.
_OF = r"(?: (?:des?|du)\ (?:la\ |l['’])? | d['’](?:une?\ |1\ )? ) (?!plus\b|moins\b|marge\b) [^\W\d]{2,}"
COMPLEMENT = rf"{_OF} (?:\ totale?)? (?:\ {_OF})?"
_STATED = re.compile(rf"(?ix) (?P<state> pr[ée]sence | existence | absence ) \ (?P<of> {COMPLEMENT} )")


@cache
def lexicon() -> Any:
    return shipped_yaml(KB / "order" / "words.yaml")


@cache
def _meanings(group: str) -> dict[str, str]:
    return {folded(word): meaning for meaning, words in lexicon()[group].items() for word in words}


def meaning(text: str, group: str) -> str | None:
    """Of the whole text. A sign that folding would drop leaves it without one."""
    return _meanings(group).get(folded(text)) if is_plain(text) else None


def state_and_thing(text: str) -> tuple[str, str]:
    """`absence de vanne` gives `absence` and `de vanne`; any other text is all state."""
    found = _STATED.fullmatch(text)
    return (found["state"], found["of"]) if found else (text, "")


def repeats(text: str, heading: str) -> bool:
    """Whether the text only names again what its row is about."""
    mine, theirs = ({word.rstrip("sx") for word in folded(each).split()} for each in (text, heading))
    named = mine - {"d", "de", "du", "l", "la", "un", "une"}
    return is_plain(text) and bool(named) and named <= theirs
