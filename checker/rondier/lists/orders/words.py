"""The words of an order's sheet, from kb/order/words.yaml."""

from functools import cache
from typing import Any

from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import folded


@cache
def lexicon() -> Any:
    return shipped_yaml(KB / "order" / "words.yaml")


@cache
def _meanings(group: str) -> dict[str, str]:
    return {folded(word): meaning for meaning, words in lexicon()[group].items() for word in words}


def meaning(text: str, group: str) -> str | None:
    """Of the whole text. A question mark, which folding would drop, leaves it without one."""
    return None if "?" in text else _meanings(group).get(folded(text))
