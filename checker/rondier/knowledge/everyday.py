"""The words of the trade, from kb/everyday_words.yaml: other names for a key, and search by words."""

import difflib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache, partial
from typing import Any, Literal, TypeVar

from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import Text, folded, joined, say, verbatim

_Found = TypeVar("_Found")
Named = Literal["choices", "kinds"]
Field = tuple[float, Text | str | None]  # the weight of a passage, and the passage
_FAR_SLIP = 0.7  # difflib's ratio, under which its guesses mislead more than they help
_SHORTEST_PREFIX = 4  # `air` must not find `aire`
_WHOLE, _PREFIX, _ALIKE = 1.5, 0.8, 0.6  # worth beside the word itself: a passage that says no more, a start, a synonym


@cache
def everyday_words() -> Mapping[str, Any]:
    return dict(shipped_yaml(KB / "everyday_words.yaml"))


def other_names(key: str, of: Named = "choices") -> Sequence[str]:
    names: Sequence[str] = everyday_words()[of].get(key.replace("-", "_"), ())
    return names


def key_meant(typed: str, labels: Mapping[str, Text], of: Named = "kinds") -> str | None:
    """The one key that a text names: by the key itself, else by its label, else by an everyday name."""
    wanted = folded(typed)
    for spellings in (lambda key: [key], lambda key: [labels[key].fr, labels[key].en], partial(other_names, of=of)):
        if found := [key for key in labels if wanted in map(folded, spellings(key))]:
            return found[0] if len(found) == 1 else None
    return None


def offered(labels: Mapping[str, Text]) -> Text:
    """Choices in the reader's language, each with the key that may be typed instead."""

    def shown(key: str, label: str) -> str:
        return key if folded(label) == folded(key) else f"{label} [{key}]"

    return joined(Text(shown(key, label.fr), shown(key, label.en)) for key, label in labels.items())


def nearest_choice(typed: str, labels: Mapping[str, Text]) -> Text:
    """A "did you mean" that knows the labels too; empty when nothing is close."""
    keys = {folded(word): key for key, label in labels.items() for word in (label.fr, label.en, key)}
    close = [keys[each] for each in difflib.get_close_matches(folded(typed[:100]), keys, n=1, cutoff=_FAR_SLIP)]
    return say("reading.nearest_labelled", name=close[0], label=labels[close[0]]) if close else verbatim("")


@cache
def ignored_words() -> frozenset[str]:
    return frozenset(map(folded, everyday_words()["ignored"]))


@lru_cache(maxsize=16384)
def stems(text: str) -> tuple[str, ...]:
    """Folded, in the singular, without the small words. docs/search.js does the same."""
    words = (word for word in folded(text).replace("œ", "oe").split() if word not in ignored_words())
    return tuple(word[:-1] if len(word) > 3 and word[-1] in "sx" else word for word in words)


@cache
def alike_phrases() -> Mapping[str, Sequence[str]]:
    groups = [[" ".join(stems(phrase)) for phrase in group] for group in everyday_words()["alike"]]
    return {phrase: [other for other in group if other != phrase] for group in groups for phrase in group}


def ranked(typed: str, candidates: Iterable[tuple[_Found, Sequence[Field]]]) -> list[_Found]:
    """Those that hold every word typed, best first. Of two equals, the one whose first field says less else."""
    terms, scored = list(_terms(stems(typed))), list[tuple[float, int, int, _Found]]()
    for found, fields in candidates if terms else ():
        passages = [(weight, line) for weight, words in fields if words for line in _lines(words)]
        scores = [max(weight * _worth(term, line) for weight, line in passages) for term in terms]
        if all(scores):
            scored.append((-sum(scores), len(passages[0][1]), len(scored), found))
    return [entry[-1] for entry in sorted(scored)]


def _terms(words: Sequence[str]) -> Iterator[str]:
    """Word by word, except that a phrase of the trade stays whole."""
    while words:
        length = next((n for n in range(len(words), 1, -1) if " ".join(words[:n]) in alike_phrases()), 1)
        yield " ".join(words[:length])
        words = words[length:]


def _lines(words: Text | str) -> Iterator[str]:
    text = verbatim(words) if isinstance(words, str) else words
    return (f" {' '.join(stems(each))} " for each in (text.fr, text.en))


def _worth(term: str, line: str) -> float:
    if line.strip() in (term, *alike_phrases().get(term, ())):
        return _WHOLE
    if f" {term} " in line:
        return 1
    if all(
        f" {word}{'' if len(word) >= _SHORTEST_PREFIX and word.isalpha() else ' '}" in line for word in term.split()
    ):
        return _PREFIX
    return _ALIKE if any(f" {other} " in line for other in alike_phrases().get(term, ())) else 0
