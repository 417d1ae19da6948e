"""The boiler guide's scenarios and barriers, and how to recognise them in an operator's list."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any

from rondier.analyses.barriers.tags import tags_in
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import Text, folded


class Words(tuple[str, ...]):
    """Folded."""

    @cached_property
    def start_in(self) -> Callable[[str], bool]:
        """Whether a word of a text starts with one of these."""
        search = re.compile(f" (?:{'|'.join(self)})").search
        return lru_cache(maxsize=256)(lambda text: bool(self and search(f" {folded(text)}")))


@dataclass(frozen=True)
class UsualBarrier:
    id: str
    function: Text
    preventive: bool
    caveat: str | None
    words: Words


@dataclass(frozen=True)
class UsualScenario:
    id: str
    title: Text
    barriers: tuple[UsualBarrier, ...]
    words: Words
    equipment: Mapping[str, Mapping[str, Sequence[str]]]  # the kinds that call for it, and what their facts may be


@dataclass(frozen=True)
class Caveat:
    text: Text
    words: Words


@dataclass(frozen=True)
class Catalogue:
    scenarios: Mapping[str, UsualScenario]
    barriers: Mapping[str, UsualBarrier]  # by the keys of their tag
    caveats: Mapping[str, Caveat]
    people: Words  # words that name a person
    devices: Words  # and those that name a thing
    failures: frozenset[str]  # words that say that something fails
    blanks: frozenset[str]  # what is typed for "still to be filled in"
    no_item: frozenset[str]  # those, and what is typed for "none"
    denials: tuple[str, ...]  # words that deny what follows, each with a space after it
    backups: Words  # words that say that a supply is backed up
    sharing: Words  # and that a part is shared
    families: Mapping[str, str]  # the kind of device that a word, or the letters of a tag, name
    small_words: frozenset[str]


@cache
def catalogue() -> Catalogue:
    tree = shipped_yaml(KB / "barrier_catalogue.yaml")
    barriers = {
        name: UsualBarrier(name, Text(**it["function"]), it["roles"] == ["prevention"], it.get("caveat"), _words(it))
        for name, it in tree["barriers"].items()
    }
    return Catalogue(
        {name: _scenario(name, entry, barriers) for name, entry in tree["scenarios"].items()},
        {key: barrier for name, barrier in barriers.items() for key in tags_in(name)[0].keys},
        {name: Caveat(Text(**it["text"]), _words(it)) for name, it in tree["caveats"].items()},
        _words(tree["people"]),
        _words(tree["devices"]),
        frozenset(_words(tree["failure"])),
        frozenset(_words(tree["blank"])),
        frozenset(_words(tree["blank"]) + _words(tree["none"])),
        tuple(f"{word} " for word in _words(tree["denial"])),
        _words(tree["backup"]),
        _words(tree["sharing"]),
        {word: family for family, entry in tree["families"].items() for word in _words(entry)},
        frozenset(_words(tree["small"])),
    )


def _scenario(name: str, entry: Any, barriers: Mapping[str, UsualBarrier]) -> UsualScenario:
    usual = tuple(barriers[barrier] for barrier in entry["barriers"])
    return UsualScenario(name, Text(**entry["title"]), usual, _words(entry), entry.get("equipment", {}))


def _words(entry: Any) -> Words:
    return Words(folded(word) for word in entry.get("words", ()))


def what_fails(cause: str) -> str:
    """The "air instrument" of "Perte d'air instrument"."""
    return " ".join(word for word in folded(cause).split() if word not in catalogue().failures)


def barrier_named(name: str) -> UsualBarrier | None:
    known = catalogue().barriers
    found = [known[key] for tag in tags_in(name) for key in tag.keys if key in known]
    return found[0] if found else None


def scenarios_like(title: str, named: Sequence[UsualBarrier]) -> tuple[UsualScenario, ...]:
    """The scenarios that a title names or, failing that, those that hold the most of the named barriers."""
    usual = catalogue().scenarios.values()
    if titled := tuple(scenario for scenario in usual if scenario.words.start_in(title)):
        return titled
    names = {barrier.id for barrier in named}
    scores = [sum(barrier.id in names for barrier in scenario.barriers) for scenario in usual] if names else [0]
    best = max(scores)
    return tuple(scenario for scenario, score in zip(usual, scores, strict=True) if score == best) if best else ()


def caveat_of(named: UsualBarrier | None, wording: str) -> str | None:
    if named:
        return named.caveat
    found = [name for name, caveat in catalogue().caveats.items() if caveat.words.start_in(wording)]
    return found[0] if len(found) == 1 else None  # tripping on both gas and pressure escapes either caveat


def omitted_barriers(
    scenarios: Sequence[UsualScenario], listed: Sequence[tuple[UsualBarrier | None, str]]
) -> list[UsualBarrier]:
    """Barriers usual in every one of the candidate scenarios that no listed barrier (name, wording) stands for."""
    common = [usual for usual in scenarios[0].barriers if all(usual in other.barriers for other in scenarios[1:])]
    return [
        usual
        for usual in common
        if not any(named is usual if named else usual.words.start_in(wording) for named, wording in listed)
    ]
