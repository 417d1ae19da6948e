"""Equipment tags and people's names, as typed, and when two of them mean the same thing."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from rondier.text import folded

_DASH = "[-‐‑–—_]"
_SEPARATOR = re.compile(r"[+;,&\n]|\s(?:et|and|ou|or)\s")
# The XV-101 of "Vanne XV-101". Sizes and levels (DN50, SIL-2) are not tags, nor is the end of "10 XV-101".
_EMBEDDED = re.compile(
    rf"(?<![^\s(])(?<!\d\s)(?!DN|PN|SIL|NC)(?:\d+{_DASH}?)?[A-Z]{{1,5}}(?:{_DASH}\d+|\s?\d{{2,}})[A-Z]?(?![^\s)])"
)
_EQUIPMENT = re.compile(r"(\d+ ?)?[a-z]{1,5} ?\d+ ?[a-z]?")


@dataclass(frozen=True, slots=True)
class Tag:
    typed: str
    keys: frozenset[str]  # two tags are the same item when they have a key in common

    @property
    def looks_like_equipment(self) -> bool:
        return bool(_EQUIPMENT.fullmatch(folded(self.typed)) or _EMBEDDED.search(self.typed))


def read_tags(texts: Iterable[str]) -> tuple[Tag, ...]:
    """The items named in some cells, each of which may name several."""
    return tuple(tag for text in texts for tag in _tags_in(text))


def in_common(some: Iterable[Tag], others: Iterable[Tag]) -> tuple[Tag, ...]:
    keys = {key for tag in others for key in tag.keys}
    return tuple(dict.fromkeys(tag for tag in some if tag.keys & keys))


@lru_cache(maxsize=65536)
def _tags_in(text: str) -> tuple[Tag, ...]:
    names = (name for part in _SEPARATOR.split(text) for name in _alternatives(part.strip()) if folded(name))
    return tuple(Tag(name, frozenset(_keys(name))) for name in names)


def _alternatives(text: str) -> Iterator[str]:
    """Spell out XV-101A/B and XV-101/102. A slash that follows no tag (24 V/DC, n/a) is part of the name."""
    first, *others = (part.strip() for part in text.split("/"))
    if not re.search(r"\d ?[A-Za-z]?$", first) and " / " not in text:
        yield text
        return
    yield first
    for other in others:
        if re.fullmatch(r"[A-Za-z]", other):
            yield re.sub(r"[A-Za-z]$", "", first) + other
        elif re.fullmatch(r"\d{1,9}[A-Za-z]?", other):
            yield re.sub(r"\d{1,9}[A-Za-z]?$", "", first) + other
        else:
            yield other


def _keys(name: str) -> Iterator[str]:
    for spelling in (name, *_EMBEDDED.findall(name)):
        words = folded(spelling)
        # Zeros may lead the whole number (XV 0101) or each of its parts (XV-1-01), so both readings are kept.
        for form in (words.replace(" ", ""), re.sub(r"(?<!\d) | (?!\d)", "", words)):
            yield re.sub(r"(?<!\d)0+(?=\d)", "", form)
