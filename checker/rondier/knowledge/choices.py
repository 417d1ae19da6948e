"""The choice that a user means: by its key, a label in either language, a synonym or an everyday word."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from rondier.base.errors import BadValue
from rondier.base.text import Text, folded, joined, say
from rondier.knowledge.everyday import key_meant, nearest_choice, offered, other_names
from rondier.parsing.reference_systems import code_named

_SIGN = re.compile(r"[^\w\s\u0300-\u036f.,;:'’()/–-]")  # neither a letter, an accent nor punctuation: ? < ≠


@dataclass(frozen=True)
class ChoiceReader:
    choices: dict[str, Text]
    synonyms: dict[str, list[str]]

    @cached_property
    def _spellings(self) -> dict[str, str]:
        """Labels that differ only by a sign, such as "< 5 bar" and "> 5 bar", must be written exactly."""
        labels = [(word, key) for key, label in self.choices.items() for word in (label.fr, label.en)]
        synonyms = [(word, key) for key, words in self.synonyms.items() for word in words]
        meanings: dict[str, set[str]] = {}
        for word, key in (*labels, *synonyms):
            for spelling in (word, folded(word)):
                meanings.setdefault(spelling, set()).add(key)
        clear = {spelling: keys.pop() for spelling, keys in meanings.items() if len(keys) == 1}
        return clear | {spelling: key for key in self.choices for spelling in (folded(key), key)}

    @cached_property
    def _signs(self) -> frozenset[str]:
        """Those that its own labels use. Any other, as in `gaz ?`, says something that folding would drop."""
        return frozenset(_SIGN.findall("".join(self._spellings)))

    @cached_property
    def _systems(self) -> dict[int, str]:
        """Choices that are reference systems, by EPSG code."""
        spelled = ((word, key) for key, words in self.synonyms.items() for word in words)
        return {int(word[5:]): key for word, key in spelled if re.fullmatch(r"EPSG:\d+", word)}

    def named(self, text: str) -> str | None:
        return self._spellings.get(text) or self._spellings.get(folded(text)) or self._everyday.get(folded(text))

    @cached_property
    def _everyday(self) -> dict[str, str]:
        names = (name for key in self.choices for name in other_names(key))
        return {folded(name): key for name in names if (key := key_meant(name, self.choices, "choices"))}

    def read(self, text: str, allowed: Sequence[str]) -> str:
        key = self.named(text) if self._signs.issuperset(_SIGN.findall(text)) else None
        if key is None and self._systems:
            key = self._systems.get(code_named(text, tuple(self._systems)) or 0)
        if key is None or key not in allowed:
            labels = {each: self.choices[each] for each in allowed}
            choices = joined([offered(labels), nearest_choice(text, labels)], "")
            raise BadValue(say("reading.not_a_choice", value=text, choices=choices))
        return key
