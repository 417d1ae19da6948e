"""What a column heading says: its words, its unit, its language."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import LANGUAGES, Lang, folded, say
from rondier.parsing.whole import tells_of_outage

Words = frozenset[str]

_UNIT = re.compile(  # the end of "Périodicité en mois", "Fréquence (occ./an)", "Temps de réponse, s"
    r"""(?ix) (?: [\s_,(\[] | (?=/) ) \s* (?: (?:en|in) \s+ )?
    (?: (?: occ\w* | [ée]v\w* | fois | nb | 1 ) \.? \s* (?= / | par | per ) )?      # what is counted
    (?P<unit>
        (?: /\s* | par[ _] | per[ _] )?
        (?: ms | s | sec | secondes? | seconds? | mn | min | minutes? | h | heures? | hours? | j | jours? | days?
          | semaines? | weeks? | mois | months? | ans? | ann[ée]es? | years? | yr | y )
        (?: \^?-1 | ⁻¹ )?
      | % | mm | m
    ) \.? \s* [)\]]? [\s:*]* $"""
)
_MEASURED = re.compile(r"(?i)\bmesurée?s?\b")  # without its accent, it would be the "mesure" that means a barrier
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_AS_OF = re.compile(r"(?i) au \d\d?[/.]\d\d(?:[/.]\d+)?$")  # Situation au 30/06
_LONGEST = 200


@dataclass(frozen=True)
class Heading:
    words: Words
    outside_brackets: Words
    unit: str = ""
    number: int = 0  # the 2 of "IPL 2"


@cache
def lexicon() -> Any:
    return shipped_yaml(KB / "lists" / "headings.yaml")


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    text, unit = split_unit(" ".join(text[:_LONGEST].translate(_WIDE_BRACKETS).split()))
    text = _AS_OF.sub("", text)
    outside = _BRACKETS.sub(" ", text)
    spelled_out = _BRACKETS.sub(lambda found: " " if _is_acronym(found[1]) else found[0], text)
    return Heading(_words(spelled_out), _words(outside), unit, int(next(filter(_is_rank, _stems(outside)), 0)))


def split_unit(text: str) -> tuple[str, str]:
    found = _UNIT.search(f" {text}")
    return (f" {text}"[: found.start()].strip(), found["unit"].replace("_", " ")) if found else (text, "")


def _is_acronym(word: str) -> bool:
    """The NC of "Niveau de confiance (NC)" only repeats the heading. EDD says whose figure it is."""
    return len(word) <= 7 and word.isupper() and word != "EDD" and not tells_of_outage(word)


def bracketed(text: str) -> list[str]:
    """What a heading says in brackets, besides its unit and its own acronym."""
    found = _BRACKETS.findall(split_unit(text.translate(_WIDE_BRACKETS))[0])
    return [words for words in found if not _is_acronym(words)]


def other_acronyms(text: str) -> list[str]:
    """The AT of "Temps de réponse (AT)": unlike TR, it is not made of the heading's initials."""
    bare = split_unit(text.translate(_WIDE_BRACKETS))[0]
    initials = Counter(word[0] for word in folded(_BRACKETS.sub(" ", bare)).split())
    acronyms = (words for words in _BRACKETS.findall(bare) if words.isalpha() and _is_acronym(words))
    return [words for words in acronyms if Counter(folded(words)) - initials]


def _is_rank(word: str) -> bool:
    """The 2 of "IPL 2". A 10 may be a power of ten, which changes what the column means."""
    return word.isdecimal() and len(word) == 1


@lru_cache(maxsize=4096)
def _stems(text: str) -> tuple[str, ...]:
    words = re.findall(r"\d+|[^\d ]+", folded(_MEASURED.sub("measured", text).replace("#", " id ")))
    small = lexicon()["small_words"]
    return tuple([word.removesuffix("s") if len(word) > 3 else word for word in words if word not in small])


@lru_cache(maxsize=16)  # a heading without brackets is asked for twice in a row
def _words(text: str) -> Words:
    phrases, pattern = _equivalents()
    stems = " ".join([word for word in _stems(text) if not _is_rank(word)])
    return frozenset(pattern.sub(lambda found: phrases[found[0]], stems).split())


@cache
def _group(name: str) -> Words:
    return frozenset(_stems(" ".join(spellings(lexicon()[name]))))


def without_by_study(words: Words) -> Words:
    """« Seuil prévu dans l'EDD » is « Seuil EDD »."""
    return words - _group("by_study")


def without_done(words: Words) -> Words:
    """« Analyse réalisée » asks the same yes or no as « Analyse »."""
    return words - _group("done")


@cache
def _equivalents() -> tuple[dict[str, str], re.Pattern[str]]:
    phrases = {
        " ".join(_stems(phrase)): " ".join(_stems(key))
        for key, entry in lexicon()["same"].items()
        for phrase in spellings(entry)
    }
    return phrases, re.compile(rf"\b(?:{'|'.join(sorted(phrases, key=len, reverse=True))})\b")


def spellings(entry: Any) -> list[str]:
    return [*entry.get("fr", ()), *entry.get("en", ())]


@cache
def neutral_words() -> Words:
    return _words(" ".join(spellings(lexicon()["neutral"])))


def is_asked_by(text: str, field: str) -> bool:
    """Whether it is one of the field's headings, or a mere "réalisé"."""
    headings = [Words(), *map(_words, spellings(lexicon()["fields"].get(field, {})))]
    return bool(_words(text)) and without_done(_words(text)) in headings


def is_our_own(title: str) -> bool:
    """A column or a sheet that an earlier audit added to the list."""
    keys = ("audit_verdict", "audit_findings", "audit_notes", "summary_title")
    return any(title == say(f"lists.{key}")[lang] for key in keys for lang in LANGUAGES)


def language_of(headings: Iterable[str]) -> Lang | None:
    french, english = _telling_words("fr"), _telling_words("en")
    words = [word for heading in headings for word in _stems(heading)]
    balance = sum(word in french for word in words) - sum(word in english for word in words)
    return None if balance == 0 else "fr" if balance > 0 else "en"


@cache
def _telling_words(lang: Lang) -> set[str]:
    entries = [*lexicon()["same"].values(), *lexicon()["fields"].values(), lexicon()["neutral"]]
    return {word for entry in entries for text in entry.get(lang, ()) for word in _stems(text)}


def is_needed(field: str) -> bool:
    """Whether the audit asks for it when it is absent."""
    is_basic = field in ("initiating_frequency", "sensors", "solvers", "final_elements")
    return is_basic or any(field == names[0] for names in lexicon()["needed"])


@cache
def may_be_left_open(fact: str) -> bool:
    """Whether "à compléter" must be told from a blank: of these facts, saying nothing counts as no fault."""
    return fact in lexicon()["optional"] or any(fact in topic["facts"] for topic in lexicon()["topics"].values())
