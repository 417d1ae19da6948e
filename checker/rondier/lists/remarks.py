"""Words that no rule reads: harmless, telling of an outage or of a reservation, or simply not understood."""

import re
from functools import cache, lru_cache
from typing import Any

from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import folded
from rondier.lists import spellings
from rondier.parsing import whole

_REFERENCE = re.compile(
    r"""(?x) \b (?! (?:HS|KO|NOK) [\d-] | [FR]?NC (?: [-_/.] | \d\d ) )   # not a fault, nor a non-conformity: FNC-12
    [A-Z]{1,6} (?: [-_/.]? \d+ [A-Z]? )+ \b                               # PR-12, XV101A"""
)
_ASIDE = re.compile(r"(?s)(?:[(\[,;:\n]|\s[-–—]\s).*")  # Détection gaz (projet 2027)
_INSTRUCTION = re.compile(  # without its accent, it would be the "consigné" of a barrier that is locked out
    r"(?ix) \b consignes? \b (?= \s+ (?!depuis|pour|le\b) \w ) | \b (?: de | la | une | sur | par ) \s+ consignes? \b"
)


@cache
def _lexicon() -> Any:
    return shipped_yaml(KB / "lists" / "remarks.yaml")


@cache
def _any_of(group: str) -> str:
    phrases = sorted(map(folded, _lexicon()[group]), key=len, reverse=True)
    return rf"\b(?:{'|'.join(phrases)})s?\b"


def _holds(text: str, group: str) -> bool:
    return re.search(_any_of(group), text) is not None


def _without_design(text: str) -> str:
    """Folded, and without the words that say how the barrier works."""
    guarded = rf"{_any_of('triggers')} (?:\w+ )?{_any_of('hazards')}"
    return re.sub(f"{_any_of('designs')}|{guarded}", " ", folded(_INSTRUCTION.sub(" ", text)))


@lru_cache(maxsize=4096)
def is_harmless(text: str) -> bool:
    """`RAS`, `voir procédure PR-12`, `aucun shunt en cours`."""
    words = folded(_REFERENCE.sub(" ", text))
    if spellings.says_none(text):
        return True
    if len(words) == 1 and words.isalpha():  # a grade or an initial, not the "d" of "d'essai"
        return False
    denial = rf"{_any_of('denials')}(?: {_any_of('denied')})+"
    rest = re.sub(rf"{denial}|{_any_of('harmless_words')}|\d", "", words)
    return not rest.strip() and (whole.is_plain(text) or not text.strip("-–—✓✔ "))


@lru_cache(maxsize=4096)
def tells_of_outage(text: str) -> bool:
    return whole.tells_of_outage(text) and not is_harmless(text) and whole.tells_of_outage(_without_design(text))


@lru_cache(maxsize=4096)
def tells_of_reservation(text: str) -> bool:
    return _holds(_without_design(text), "reservations") and not is_harmless(text)


def aside(name: str) -> str:
    """What follows the name itself."""
    found = _ASIDE.search(name)
    return found[0] if found else ""


def is_ongoing(measure: str) -> bool:
    return _holds(folded(measure), "ongoing")


@lru_cache(maxsize=4096)
def is_descriptive(heading: str) -> bool:
    words = folded(heading)
    is_filing = re.match(_any_of("filing_headings"), words) or re.fullmatch(_any_of("whole_filing_headings"), words)
    return heading == "#" or is_about_the_accident(heading) or bool(is_filing)


def is_a_reason(heading: str) -> bool:
    return re.match(_any_of("reason_headings"), folded(heading)) is not None


def is_about_the_accident(heading: str) -> bool:
    words = folded(heading)
    return re.match(_any_of("accident_headings"), words) is not None and not _holds(words, "upkeep")


def is_answer(text: str) -> bool:
    """`non`, `oui`, `aucune`: good news or bad, as the heading has it."""
    is_tick = spellings.is_tick(text) is not None and bool(text.strip("-– "))
    return is_tick or spellings.key(text) in spellings.words("none")


def is_for_remarks(heading: str) -> bool:
    return not whole.typed_words("note_headings").isdisjoint(folded(heading).split())


def restates(text: str, field: str, value: object) -> bool:
    """`oui (GMAO)` under "Maintenance": every word is one that spells this same value."""
    said = {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value)
    return whole.is_plain(re.sub(r"[()%]", "", text)) and _restating(field, said).issuperset(folded(text).split())


@lru_cache(maxsize=256)
def _restating(field: str, value: str) -> frozenset[str]:
    spelled = spellings.lexicon()["values"].get(field, {}).get(value, ())
    phrases = (*spelled, *_lexicon()["restating"], *_lexicon()["restating_in"].get(field, ())) if spelled else ()
    return frozenset(word for phrase in phrases for word in folded(phrase).split())
