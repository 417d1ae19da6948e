"""A typed value, read whole: nothing that was written is dropped, and what is not understood is in doubt."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from rondier.base.errors import BadValue
from rondier.base.resources import KB, shipped_yaml
from rondier.base.site import Span
from rondier.base.text import Text, composed, folded, say
from rondier.parsing.values import Misleading

ValueReader = Callable[[str], Any]  # gives a value or a Span for the whole of a text, or raises BadValue

_LONGEST_VALUE = 80  # characters; whatever follows can only be a remark
_BLANK_MARKS = "-–—/.…?*_ "
_PASTED = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff")) | {
    0xFF10 + digit: 48 + digit for digit in range(10)
}
_PLAIN_WORDS = re.compile(r"[\w\s.,/'’\u0300-\u036f-]+")
_WRAPPED = re.compile(r"""["«“] (?P<quoted>[^"«»“”]+) ["»”] | ['=] \s* (?P<led>\d.*)""", re.VERBOSE)  # « 10 m », =10
_IN_LAST_BRACKETS = re.compile(r"(?s)(?P<before>.*\S)\s*[(\[](?P<words>[^()\[\]]*)[)\]]\.?")  # 10 m (confirmé)
_ROUGHLY = re.compile(  # environ 10 m, ~10 m, vers 2010
    r"""(?ix) [~≈≃]
    | (?: environ | env\.? | vers | [àa]\ peu\ pr[èe]s
        | about | around | approx(?:imately|\.)? | circa | ca\.? ) (?=[\s\d])"""
)
_VALUE_END = re.compile(
    r"""(?<=\S)(?:
        (?P<mark> \s*[(\[;!?*\n] | ,(?!\d) | \.(?:\s|$) | \s*:(?!\d) | \s+[-–—=+] | [-–—](?!\d) )   # oui - HS
      | \s+(?=[^\W\d_])                                                                           # oui mais HS
    )""",
    re.VERBOSE,
)


class Unread(str):
    """A text that its file already casts doubt on, as an error cell. Its `?!` keeps it unread in any other file."""

    cause: Text

    @classmethod
    def because(cls, text: str, cause: Text) -> "Unread":
        unread = cls(f"?! {text}")
        unread.cause = cause
        return unread


class Reading(NamedTuple):
    """With neither a value nor a fault, the text says that the value is unknown."""

    value: Any = None  # may be a Span
    remark: str = ""  # the words beside the value
    fault: BadValue | None = None  # why there is no value
    confirmed: bool = False

    def doubt(self, written: str) -> Text | None:
        if self.fault:
            return say("reading.not_understood", cause=self.fault.cause)
        if self.remark and not self.confirmed:
            return say("reading.remark", value=" ".join(written.split()), remark=self.remark)
        return None


@dataclass
class Readings:
    """What was typed for one item, sorted as `Item` holds it."""

    facts: dict[str, Any] = field(default_factory=dict)
    spans: dict[str, Span] = field(default_factory=dict)
    doubts: dict[str, Text] = field(default_factory=dict)
    confirmed: frozenset[str] = frozenset()

    def add(self, name: str, reading: Reading, written: str) -> None:
        if reading.value is not None:
            (self.spans if type(reading.value) is Span else self.facts)[name] = reading.value
        if (reading.remark or reading.fault) and (doubt := reading.doubt(written)):
            self.doubts[name] = doubt
        if reading.confirmed:
            self.confirmed |= {name}


def read_whole(written: str, read: ValueReader) -> Reading:
    """Never raises. The value is the longest start of the text that `read` understands, and the rest is a remark."""
    text = _without_wrapping(written)
    try:
        return Reading(read(text))
    except BadValue as error:
        fault = error
    if means_unknown(text):
        return Reading()
    if (unconfirmed := without_confirmation(text)) != text:
        reading = read_whole(unconfirmed, read)
        return reading._replace(confirmed=reading.value is not None)
    if isinstance(fault, Misleading):
        return Reading(fault=fault)
    roughly = _ROUGHLY.match(text)
    reading = _with_remark(text[roughly.end() :].strip() if roughly else text, read, fault)
    if roughly and reading.value is not None:
        return reading._replace(remark=f"{roughly[0]} … {reading.remark}" if reading.remark else roughly[0])
    if _confirms(reading.remark):
        return Reading(reading.value, confirmed=True)
    return reading


def _without_wrapping(written: str) -> str:
    """Pasted text brings invisible characters and quotation marks, and a spreadsheet's user starts with `'` or `=`."""
    text = composed(written).translate(_PASTED).strip()
    found = _WRAPPED.fullmatch(text)
    return (found["quoted"] or found["led"]).strip() if found else text


def _with_remark(text: str, read: ValueReader, fault: BadValue) -> Reading:
    for start, rest, is_marked in _cuts(text):
        try:
            value = read(start)
        except Misleading as error:
            return Reading(fault=error)
        except BadValue:
            continue
        if is_marked or not _runs_on(start, value, rest):
            return Reading(value, _unwrapped(rest))
    return Reading(fault=fault)


def _cuts(text: str) -> Iterator[tuple[str, str, bool]]:
    """Each place where the value may end, from the last, and whether punctuation marks it."""
    yield text, "", True
    for end in reversed(list(_VALUE_END.finditer(text, 0, _LONGEST_VALUE))):
        yield text[: end.start()], text[end.start() :], end["mark"] is not None


def _runs_on(start: str, value: Any, rest: str) -> bool:
    """`non vérifié` is not a no, nor `10 pieds` a 10, nor `1 m et 50 cm` one metre."""
    sample = value.low if type(value) is Span else value
    if isinstance(sample, bool | date):
        return sample is False
    return start[-1].isdigit() or any(character.isdigit() for character in rest)


def _unwrapped(rest: str) -> str:
    words = " ".join(rest.split()).removesuffix(".")
    inside = re.fullmatch(r"[(\[]([^()\[\]]+)[)\]]", words)
    return inside[1] if inside else words.lstrip(",;:.-–— ") or words


def is_plain(text: str) -> bool:
    """Whether it may be folded: any other sign (`?`, `≠`, `☐`, `*`) says something, and must not be dropped."""
    return _PLAIN_WORDS.fullmatch(text) is not None


def _confirms(words: str) -> bool:
    return is_plain(words) and folded(words) in typed_words("confirmed")


def without_confirmation(text: str) -> str:
    """`4000 MW (confirmé)` gives `4000 MW`."""
    while (found := _IN_LAST_BRACKETS.fullmatch(text)) and _confirms(found["words"]):
        text = found["before"]
    return text


def with_confirmation(text: str, word: str) -> str:
    return f"{without_confirmation(text)} ({word})"


def with_remark(text: str, remark: str) -> str:
    """A confirmation stays last, so that it is always a way to lift the doubt."""
    value = without_confirmation(text)
    words = " ".join(re.sub(r"[()\[\]]", " ", remark).split())
    return f"{value} ({words}){text[len(value) :]}" if words else text


def means_unknown(text: str) -> bool:
    return not text.strip(_BLANK_MARKS) or ("!" not in text and folded(text) in typed_words("unknown"))


def tells_of_outage(text: str) -> bool:
    """For a note that is not otherwise read: `vanne HS depuis mars`, `à installer`."""
    return _outage().search(folded(text)) is not None


@cache
def _outage() -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(sorted(typed_words('outage')))})s?\b")


@cache
def number_words() -> dict[str, str]:
    spelled = shipped_yaml(KB / "typed_words.yaml")["numbers"]
    return {folded(word): str(figure) for figure, words in spelled.items() for word in words}


@cache
def typed_words(group: str) -> frozenset[str]:
    return frozenset(map(folded, shipped_yaml(KB / "typed_words.yaml")[group]))
