"""What a column may hold, and which of these a heading names."""

import re
import sys
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from rondier.base.text import Text
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.lists.headings import (
    Words,
    bracketed,
    lexicon,
    neutral_words,
    other_acronyms,
    read_heading,
    spellings,
    without_by_study,
    without_done,
)

Owner = Literal["scenario", "initiating_event", "barrier"]

# Columns that are not a fact under its own name: whose they are, and the fact they give.
_SPECIAL: dict[str, tuple[Owner, str | None]] = {
    "scenario": ("scenario", None),
    "initiating_event": ("initiating_event", None),
    "barrier": ("barrier", None),
    "scenario_name": ("scenario", "name"),
    "barrier_name": ("barrier", "name"),
    "sil": ("barrier", "claimed_level"),
    "risk_reduction": ("barrier", "claimed_pfd"),
    "test_of_year": ("barrier", "last_test"),
    "element": ("barrier", None),
    "is_in_service": ("barrier", "barrier_state"),
    "is_bypassed": ("barrier", "barrier_state"),
    "is_down": ("barrier", "barrier_state"),
}
# What a fact of the whole chain becomes when it is said of one element.
ELEMENT_FACTS = {
    name: {part: f"{part.removesuffix('s')}_{name}" for part in ("sensors", "solvers", "final_elements")}
    for name in ("response_time", "test_interval", "last_test")
}
_SAID_BY_THE_LAYOUT = ("name", "scenarios", "initiating_events", "stated_not_applicable", "left_unanswered")


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    label: Text
    owner: Owner
    fact_name: str = ""
    fact: Fact | None = None  # none for the columns that say what a row is about
    values: re.Pattern[str] | None = None  # what the cells under a vague heading must look like

    @cached_property
    def is_figure(self) -> bool:
        return self.fact is not None and self.fact.type in ("quantity", "number")

    @cached_property
    def is_prose(self) -> bool:
        return self.fact is None or (self.fact.type == "text" and not self.fact.many)


class Match(NamedTuple):
    rank: tuple[int, int]  # the lower the better
    vague: bool
    unread: tuple[str, ...] = ()  # what the heading's brackets say, where that may change its meaning


class Fields:
    def __init__(self, vocabulary: Vocabulary) -> None:
        entries = lexicon()["fields"]
        names = [*entries, *vocabulary.facts_of("initiating_event"), *vocabulary.facts_of("barrier")]
        self.named = {name: _field(name, vocabulary) for name in names if name not in _SAID_BY_THE_LAYOUT}
        self.unanswered = _field("left_unanswered", vocabulary)
        self._matches: dict[str, dict[Field, Match]] = {}
        self._synonyms: list[tuple[Words, Field, int, bool]] = []
        self._own_words: dict[Field, Words] = {}
        for name, field in self.named.items():
            entry = entries.get(name, {})
            own = [field.label.fr, field.label.en, name, *([field.fact.question.fr] if field.fact else [])]
            clear = [*spellings(entry), *own] if field.fact is None else [*own, *spellings(entry)]
            self._own_words[field] = Words().union(
                *(read_heading(text).words for text in (*own[:3], *spellings(entry)))
            )
            for rank, text in enumerate([*clear, *entry.get("vague", ())]):
                self._synonyms.append((read_heading(text).words, field, rank, rank >= len(clear)))
        self._known = frozenset(word for words, *_ in self._synonyms for word in words) | neutral_words()

    def matches(self, text: str) -> dict[Field, Match]:
        """Only neutral words may be added to a known heading: "prochain test" must not pass for "test"."""
        if text not in self._matches:
            self._matches[text] = self._matches_of(text)
        return self._matches[text]

    def _matches_of(self, text: str) -> dict[Field, Match]:
        heading = read_heading(text)
        if found := self._matching(heading.words) or self._asking(heading.words) or self._of_study(heading.words):
            return {field: match._replace(unread=self._foreign(text, field)) for field, match in found.items()}
        if heading.outside_brackets == heading.words:
            return {}
        # Brackets may change what a figure means, as in "fréquence (après travaux)".
        outside = self._matching(heading.outside_brackets).items()
        return {field: match._replace(unread=tuple(bracketed(text))) for field, match in outside if not field.is_figure}

    def _foreign(self, text: str, field: Field) -> tuple[str, ...]:
        """The acronyms that name neither the fact itself, as SIL does a level, nor what a row is about."""
        if not (acronyms := other_acronyms(text)):
            return ()
        kin = (words for other, words in self._own_words.items() if other.fact_name in ("", field.fact_name))
        familiar = neutral_words().union(*kin)
        return tuple(each for each in acronyms if not read_heading(each).words <= familiar)

    def _of_study(self, words: Words) -> dict[Field, Match]:
        found = self._matching(without_by_study(words)).items()
        return {field: match for field, match in found if field.name.startswith("study_")}

    def _asking(self, words: Words) -> dict[Field, Match]:
        found = self._matching(without_done(words)).items()
        return {field: match for field, match in found if field.fact and field.fact.type == "boolean"}

    def _matching(self, words: Words) -> dict[Field, Match]:
        if not words or not words <= self._known:
            return {}
        near = [
            (len(words - synonym), field, rank, vague)
            for synonym, field, rank, vague in self._synonyms
            if synonym and synonym <= words and words - synonym <= neutral_words()
        ]
        near = near or self._blended(words)
        fewest = min((extra for extra, *_ in near), default=0)
        return {field: Match((rank, extra), vague) for extra, field, rank, vague in reversed(near) if extra == fewest}

    def _blended(self, words: Words) -> list[tuple[int, Field, int, bool]]:
        """ "Actionneur / élément final": a known heading, with words from other headings of that same field."""
        found = {
            field: (0, field, len(self._synonyms), False)
            for synonym, field, _, vague in self._synonyms
            if synonym and not vague and synonym <= words <= self._own_words[field] | neutral_words()
        }
        return list(found.values()) if len(found) == 1 else []


def _field(name: str, vocabulary: Vocabulary) -> Field:
    name = sys.intern(name)  # as the names in rules are: each is then found without comparing letters
    entry = lexicon()["fields"].get(name, {})
    values = re.compile(entry["values"], re.DOTALL) if "values" in entry else None
    if name in _SPECIAL:
        owner, fact = _SPECIAL[name]
        return Field(name, Text(**entry["label"]), owner, fact or "", vocabulary.facts[fact] if fact else None, values)
    owners: tuple[Owner, ...] = ("barrier", "initiating_event", "scenario")
    owner = next(kind for kind in owners if name in vocabulary.facts_of(kind))
    return Field(name, vocabulary.facts[name].label, owner, name, vocabulary.facts[name], values)
