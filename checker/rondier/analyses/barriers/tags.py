"""Equipment tags and people's names, as typed, and when two of them mean the same thing."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

from rondier.base.text import folded

_DASH = "[-‐‑–—_]"
_SEPARATOR = re.compile(r"[+;,&\n]|\s(?:et|and|ou|or)\s")
# The XV-101 of "Vanne XV-101" or "vanne xv-101". Sizes, levels and standards (DN50, SIL-2, EN 298) are not tags.
_EMBEDDED = re.compile(
    rf"""(?x) (?<!\w) (?<!\w{_DASH}) (?! (?i: DN | PN | SIL | NC | EN | NF | ISO | IEC | CEI ) [\W\d] )
    (?: \d+ (?: {_DASH} | \  )? )?                                                  # the unit: 21-
    (?: [A-Za-z]{{1,5}} (?: \ ? {_DASH} \ ? \d | \d\d ) | [A-Z]{{1,5}} \ \d\d ) \d*   # letters and number: XV-101
    (?: {_DASH} \d+ )* (?: {_DASH}? [A-Za-z] )? (?!\w)                              # what tells twins apart: -2, A"""
)
_PLAIN = re.compile(r"(?P<letters>[A-Za-z]{1,5})[- ]?0*(?P<number>[0-9]+)")  # XV-0101
_ARTICLE = re.compile(r"\b(?:de|du|des|d|la|le|l|of|the) (?=(?:la |l )?[a-z]{3})")
_EQUIPMENT = re.compile(r"(?P<unit>\d+ ?)?[a-z]{1,5} ?\d+ ?(?P<twin>[a-z])?")  # 21 xv 101 a


@dataclass(slots=True, unsafe_hash=True)  # not frozen, which would triple the cost of making one
class Tag:
    typed: str
    keys: frozenset[str]  # two tags are the same item when they have a key in common
    looks_like_equipment: bool
    words: str  # the XV of XV-101, which a long list repeats; else all that was typed


def read_tags(texts: Iterable[str]) -> tuple[Tag, ...]:
    """The items named in some cells, each of which may name several."""
    return tuple(chain.from_iterable(map(tags_in, texts)))


def is_numbered(cell: Sequence[str]) -> bool:
    """One name that ends in a figure, and so is none of the words for "none" or "to be defined"."""
    return len(cell) == 1 and cell[0][-1:].isdigit()


def in_common(some: Iterable[Tag], others: Iterable[Tag]) -> tuple[Tag, ...]:
    keys = {key for tag in others for key in tag.keys}
    found = [tag for tag in some if not keys.isdisjoint(tag.keys)]
    return tuple(dict.fromkeys(found)) if found else ()


@lru_cache(maxsize=65536)
def tags_in(text: str) -> tuple[Tag, ...]:
    if plain := _PLAIN.fullmatch(text):  # most cells of a long list, and each a different one
        letters, number = plain.groups()
        return (Tag(text, frozenset([letters.lower() + number]), True, letters),)
    names: list[str] = []
    for part in (name for piece in _SEPARATOR.split(text) for name in _alternatives(piece.strip()) if folded(name)):
        names.append(_spelled_out(part, names[-1]) if names else part)
    return tuple(Tag(name, frozenset(_keys(name)), _is_a_tag(name), name) for name in names)


def _is_a_tag(name: str) -> bool:
    return bool(_PLAIN.fullmatch(name) or _EQUIPMENT.fullmatch(folded(name)) or _EMBEDDED.search(name))


def _alternatives(text: str) -> list[str]:
    """A slash parts tags or whole words; in "n/a" it is part of the name."""
    parts = [part.strip() for part in text.split("/")]
    return parts if re.search(r"\d ?[A-Za-z]?$", parts[0]) or re.search(r" / |\w{3}/\w{3}", text) else [text]


def _spelled_out(name: str, previous: str) -> str:
    """The B of XV-101A/B, and the 102 of "XV-101 et 102"."""
    if re.fullmatch(r"[A-Za-z]", name) and (stem := re.fullmatch(r"(.*\d ?)[A-Za-z]?", previous)):
        return stem[1] + name
    if re.fullmatch(r"\d{1,9}[A-Za-z]?", name) and (stem := re.fullmatch(r"(.*\D)\d{1,9}[A-Za-z]?", previous)):
        return stem[1] + name if name.upper()[-1] != "V" else name  # 24V is a supply
    return name


def _keys(name: str) -> Iterator[str]:
    for words in {folded(name), _ARTICLE.sub("", folded(name)), *map(folded, _EMBEDDED.findall(name))}:
        # Zeros may lead the whole number (XV 0101) or each of its parts (XV-1-01), so both readings are kept.
        for form in (words.replace(" ", ""), re.sub(r"(?<!\d) | (?!\d)", "", words)):
            yield re.sub(r"(?<!\d)0+(?=\d)", "", form)
