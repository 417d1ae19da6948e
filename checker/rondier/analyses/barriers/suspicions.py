"""What may be shared although no tag says so: parts described in words, and supplies that have a backup."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from rondier.analyses.barriers.audit import branches_of
from rondier.analyses.barriers.catalogue import catalogue
from rondier.analyses.barriers.structure import (
    causes_covered,
    initiators_of,
    initiators_used,
    parts_of,
    people_of,
    short_name,
    supplies_of,
)
from rondier.analyses.barriers.tags import Tag, in_common
from rondier.base.text import folded
from rondier.language.nodes import Node, kept

_MOST_NAMED = 6
_NUMBERED = re.compile(r"\b(?:\d+|[a-z])$")  # "Automate 2", "Cuvette A": as good as a tag


@dataclass(slots=True)
class _Part:
    barrier: Node
    tag: Tag


def _is_in_words(tag: Tag) -> bool:
    return not tag.looks_like_equipment and not _NUMBERED.search(folded(tag.typed))


@lru_cache(maxsize=65536)
def _words(tag: Tag) -> frozenset[str]:
    """Those that say what it is, each kind of device under one name: "électrovanne" and "XV" are a valve."""
    known = catalogue()
    words = (word.removesuffix("s") if len(word) > 4 else word for word in re.findall(r"[^\d ]+", folded(tag.typed)))
    return frozenset(
        known.families.get(word, word)
        for word in words
        if word in known.families or (len(word) > 2 and word not in known.small_words)
    )


def _may_be_one(one: Tag, other: Tag) -> bool:
    """One of two descriptions adds nothing that would tell them apart, or both name the same kind of device."""
    mine, theirs = _words(one), _words(other)
    common = mine & theirs
    return bool(common) and (common in (mine, theirs) or not common.isdisjoint(catalogue().families.values()))


@kept
def about_sharing(scenario: Node) -> tuple[str, ...]:
    """Each with its barriers: `Vanne gaz (B1) / XV-101 (B2)`."""
    found: dict[str, None] = {}
    for branch in branches_of(scenario):
        if len(branch.barriers) > 1:
            barriers = sorted(branch.barriers, key=lambda barrier: barrier.id)
            for group in (*_alike(barriers), *_on_one_supply(barriers)):
                found[" / ".join(f"{part.tag.typed} ({short_name(part.barrier)})" for part in group)] = None
    return tuple(found)


def _alike(barriers: Sequence[Node]) -> Iterator[Sequence[_Part]]:
    parts = [_Part(barrier, tag) for barrier in barriers for tag in parts_of(barrier)]
    names = {folded(short_name(barrier)).replace(" ", ""): barrier for barrier in barriers}
    sharing = catalogue().sharing
    for part in parts:
        is_a_barrier = not part.tag.keys.isdisjoint(names)
        names_another = is_a_barrier and any(names.get(key, part.barrier) is not part.barrier for key in part.tag.keys)
        if names_another or sharing.start_in(part.tag.words):  # "Même vanne que MMR1"
            yield [part]
    for part in [part for part in parts if _is_in_words(part.tag)][: _MOST_NAMED**2]:
        others = (other for other in parts if other.barrier is not part.barrier and _are_alike(part, other))
        if other := next(others, None):
            yield sorted((part, other), key=lambda each: each.barrier.id)


def _are_alike(part: _Part, other: _Part) -> bool:
    is_plain_sharing = bool(part.tag.keys & other.tag.keys)  # already a failure
    are_both_people = (part.tag in people_of(part.barrier)) == (other.tag in people_of(other.barrier))
    return not is_plain_sharing and are_both_people and _may_be_one(part.tag, other.tag)


def _on_one_supply(barriers: Sequence[Node]) -> Iterator[Sequence[_Part]]:
    backed = [_Part(barrier, tag) for barrier in barriers for tag in supplies_of(barrier, backed_up=True)]
    if not backed:
        return
    bare = (_Part(barrier, tag) for barrier in barriers for tag in supplies_of(barrier, backed_up=False))
    users: dict[str, dict[Node, _Part]] = defaultdict(dict)
    for part in (*backed, *bare):
        for key in _supply_keys(part.tag):
            users[key].setdefault(part.barrier, part)
    groups = (list(parts.values())[:_MOST_NAMED] for parts in users.values() if len(parts) > 1)
    yield from list({tuple(part.barrier for part in group): group for group in groups if group[0] in backed}.values())


def _supply_keys(tag: Tag) -> Iterable[str]:
    return sorted(tag.keys | _words(tag) if _is_in_words(tag) else tag.keys)


@kept
def about_initiators(barrier: Node) -> tuple[str, ...]:
    """Its parts that may be the initiating equipment, and its backed-up supplies whose loss is the cause."""
    backed, found = supplies_of(barrier, backed_up=True), []
    loose = [tag for tag in parts_of(barrier) if _is_in_words(tag)]
    for cause in causes_covered(barrier) if loose or backed else ():
        failing = initiators_of(cause)
        alike = [tag for tag in (*loose, *backed) if any(_is_within(tag, each) for each in failing)]
        if not initiators_used(barrier)[cause.id]:
            found += [tag.typed for tag in (*in_common(backed, failing), *alike)]
    return tuple(dict.fromkeys(found))


def _is_within(part: Tag, failing: Tag) -> bool:
    mine, theirs = _words(part), _words(failing)
    return bool(mine and theirs) and (mine <= theirs or theirs <= mine)
