"""All that one cell of a barrier list says. It is understood whole, or it is in doubt."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from rondier.base.errors import BadValue
from rondier.base.text import Text, say
from rondier.base.units import FREQUENCY, TIME
from rondier.knowledge.declared import Habits
from rondier.knowledge.vocabulary import Fact
from rondier.lists import spellings
from rondier.lists.fields import ELEMENT_FACTS, Field
from rondier.lists.headings import is_asked_by, is_needed
from rondier.lists.remarks import restates
from rondier.parsing import whole
from rondier.parsing.dates import NEVER, means_never
from rondier.parsing.periods import day_or_span
from rondier.parsing.ranges import Scale, number_or_span
from rondier.parsing.values import grouped_readings

_MARKS = "-–—/.…?*_ "
_LONGEST_QUOTE = 120
LONE_TAG = re.compile(r"(?!HS|KO|NOK)[A-Z]{1,5}-?\d+")  # XV-101
_BETWEEN_PIECES = re.compile(r"(?x) \s/\s | [;\n+] | ,\s | (?<=\)) \s*[/,]?\s* (?=\w)")  # 6 mois (détecteur) / 1 an
_DOCUMENTS = ("test_recorded", "bypass_form", "bypass_procedure")  # to give its reference is to say that it exists
_DOCUMENT = re.compile(
    r"""(?x) (?P<kind> (?i: procédure | fiche | rapport | PV ) \  )?
    (?P<reference> n°\ ?\d+ | (?!HS|KO|NOK|NC) [A-Z]{2,5} (?:-[A-Z]+)* [ -]?\d+ )   # n° 12, PR-SEC-04
    (?: [-/]\d+ )*                                                                # /2026"""
)
_SINCE = re.compile(r"(?i)\s(?=(?:depuis|since|pour|suite|jusqu.au)\s|(?:le|en)\s.*\d)")  # déposée pour réparation
_DATED_STATE = re.compile(
    r"(?i)(?P<state>.+?),? \(?(?:depuis(?: le)?|since) (?P<day>[^()]+)\)?"
)  # HS depuis le 02/05/2026
_WITH_ASIDE = re.compile(r"(?P<one>[^()]+?) *\((?P<other>[^()]+)\)")  # semestrielle (6 mois)
_QUALIFIED = re.compile(
    r"""(?x) (?P<one>[^():]+?) \s* (?:
          \( (?P<bracketed>[^()]+) \)                       # 6 mois (détecteur)
        | (?: :\s | \s(?:pour|for|de|du|des|of)\s | (?<=[^\W\d]{4})\s(?=\d) )
          (?P<other>[^()]+)                                  # détecteur : 6 mois; annuel pour la vanne; vanne 20 s
    )"""
)


class Reading(NamedTuple):
    values: Mapping[str, Any] = {}  # by field, as a cell may give several; None: not applicable, or not understood
    doubt: Text | None = None
    note: Text | None = None
    is_open: bool = False  # it says that the answer is still to come


def is_blank(text: str) -> bool:
    """A dash, a question mark or "à compléter" says no more than an empty cell."""
    if text[-1:].isdigit():
        return False
    return not text.strip(_MARKS) or spellings.key(text.replace("?", "")) in spellings.words("unknown")


def quoted(text: str) -> str:
    words = " ".join(text.split())
    return words if len(words) <= _LONGEST_QUOTE else f"{words[:_LONGEST_QUOTE]}…"


def read_cell(text: str, field: Field, unit: str, habits: Habits) -> Reading:
    """Never raises."""
    fact = field.fact
    if fact is None or field.is_prose:
        if not is_blank(text):
            return Reading({field.name: " ".join(text.split())})
        return Reading(is_open="?" in text or bool(text.strip(_MARKS)))
    if fact.is_free and LONE_TAG.fullmatch(text):  # most cells of a long list, and each a different one
        return Reading({field.name: (text,)})
    if is_blank(spellings.meant(text, field.name)):
        is_open = "?" in text or bool(text.strip(_MARKS))
        is_doubt = is_open and field.fact_name == "barrier_state" != field.name  # another column may say "en service"
        return _prose(text, field) if is_doubt else Reading(is_open=is_open)
    if _gives_no_value(text, field, fact):
        note = say("lists.no_value", value=quoted(text), field=field.label)
        return Reading(note=note) if is_needed(field.name) else _prose(text, field)
    if fact.is_free:
        return Reading({field.name: None if spellings.says_none(text) else fact.read(text)})
    marked = _SINCE.sub(", ", text, 1) if field.name == "barrier_state" else text
    read = partial(_whole_value, field=field, fact=fact, unit=unit, habits=habits)
    found = whole.read_whole(marked, read)
    if (found.remark or found.fault) and (again := _said_twice(text, field, read) or _dated_state(text, field, habits)):
        return Reading(again)
    if found.value is None:
        return Reading({field.name: None}, _not_understood(text, found, fact)) if found.fault else Reading(is_open=True)
    values = found.value if isinstance(found.value, dict) else {field.name: found.value}
    if field.name == "recorded_demands" and unit.lower().startswith(("/", "par", "per")):  # Sollicitations par an
        with suppress(BadValue):
            values = {**values, "observation_period": spellings.seconds("1", unit, "")}
    is_doubted = found.remark and not found.confirmed and not restates(found.remark, field.name, found.value)
    return Reading(values, say("lists.remark", value=quoted(text)) if is_doubted else None)


def _said_twice(text: str, field: Field, read: whole.ValueReader) -> dict[str, Any]:
    """`semestrielle (6 mois)`, `fermeture des vannes (sécurité positive)`: the brackets and the rest agree."""
    halves = _WITH_ASIDE.fullmatch(text)
    with suppress(BadValue):
        if halves:
            value = read(halves["other"])
            if (value is True and restates(halves["one"], field.name, value)) or read(halves["one"]) == value:
                return value if isinstance(value, dict) else {field.name: value}
    return {}


def _dated_state(text: str, field: Field, habits: Habits) -> dict[str, Any]:
    found = _DATED_STATE.fullmatch(text)
    with suppress(BadValue):
        if found and field.fact and field.name == "barrier_state":
            state = field.fact.read(spellings.meant(found["state"], field.name))
            if state != "in_service":  # its date, which may be still to come, stays a remark
                return {field.name: state, "unavailable_since": day_or_span(found["day"], habits.day_first)}
    return {}


def _prose(text: str, field: Field) -> Reading:
    return Reading({field.name: None}, say("lists.prose", value=quoted(text)))


def _gives_no_value(text: str, field: Field, fact: Fact) -> bool:
    """`voir fiche`, `rapide`. With a figure or a word of outage after it, the cell says more than that."""
    if not (spellings.starts_with(text, "pointers") or (fact.unit and spellings.starts_with(text, "no_figure"))):
        return False
    says_more = whole.tells_of_outage(text) or any(map(str.isdigit, text))
    return fact.is_free or not (says_more or spellings.key(text) in spellings.meanings(field.name))


def _not_understood(text: str, found: whole.Reading, fact: Fact) -> Text | None:
    is_prose = fact.type == "choice" or len(re.findall(r"[^\W\d]{3,}", text)) > 1
    return say("lists.prose", value=quoted(text)) if is_prose else found.doubt(text)


def _whole_value(written: str, field: Field, fact: Fact, unit: str, habits: Habits) -> Any:
    """One value, or several by field; BadValue unless all the text is understood."""
    text = spellings.meant(written, field.name)
    if text != written and "=" in text:
        other, _, value = text.partition("=")
        return {other: False if value == "no" else value}
    if spellings.says_none(text):
        return {field.name: None}
    first, _, rest = text.partition(" ")
    if spellings.key(rest.partition(" ")[0]) in spellings.words("test_kinds"):
        rest = rest.partition(" ")[2]
    is_about_a_test = fact.unit == "months" or field.name == "last_test_passed"
    if is_about_a_test and spellings.key(first).removesuffix("s") in spellings.words("test_words"):
        text = spellings.meant(rest, field.name) if rest and fact.type == "boolean" else rest or text
    read = partial(_value, field=field, fact=fact, unit=unit, habits=habits)
    try:
        return read(text)
    except BadValue:
        if fact.type == "boolean" and (answer := _composed_answer(written, field)) is not None:
            return answer
        if field.name not in ELEMENT_FACTS or not (pieces := _pieces(text, field.name)):
            raise
    return {name: piece if name == "test_occasion" else read(piece) for name, piece in pieces.items()}


def _composed_answer(text: str, field: Field) -> bool | None:
    """`pas de plan de maintenance`, `non repérée`: a denial, in the words of the column itself or of its yes."""
    if field.name == "whole_chain_tested" and (covers := spellings.covers_whole_chain(text)) is not None:
        return covers
    denied = spellings.negated(text)
    is_good_news = field.fact is not None and field.fact.if_no is None  # a no that would clear it must be spelled out
    is_the_thing = field.name != "last_test_passed" and is_asked_by(denied, field.name)  # no result is no failure
    return False if not is_good_news and (is_the_thing or spellings.meant(denied, field.name) == "yes") else None


def _pieces(text: str, name: str) -> dict[str, str]:
    """`6 mois (détecteur) / 1 an (chaîne)`, `à chaque arrêt (2 ans)`: each text, by the fact that it gives."""
    found: list[tuple[str, str]] = []
    for piece in _BETWEEN_PIECES.split(text):
        halves = _QUALIFIED.fullmatch(piece.strip())
        found += _qualified(halves["one"], halves["bracketed"] or halves["other"], name) if halves else [(name, piece)]
    return dict(found) if len(dict(found)) == len(found) and found != [(name, text)] else {}


def _qualified(one: str, other: str, name: str) -> list[tuple[str, str]]:
    for value, qualifier in ((one.strip(), other), (other.strip(), one)):
        if part := spellings.part_named(qualifier):
            return [(ELEMENT_FACTS[name].get(part, name), value)]
        fact, _, occasion = spellings.meant(qualifier.strip(), name).partition("=")
        if fact == "test_occasion":
            return [(fact, occasion), (name, value)]
    raise BadValue(say("lists.prose", value=quoted(f"{one} ({other})")))


def _value(text: str, field: Field, fact: Fact, unit: str, habits: Habits) -> Any:
    if fact.type == "date":
        return NEVER if fact.record and means_never(text) else day_or_span(text, habits.day_first)
    if field.name in _DOCUMENTS and _DOCUMENT.fullmatch(text):
        return True
    if field.name == "maintained" and _is_interval(text, unit):
        return True
    if field.fact_name in ("claimed_level", "study_level"):
        return fact.read(spellings.level(text))
    if field.name == "claimed_class":
        return fact.read(re.sub(r"(?i)^class?e?\s+", "", text))
    if field.name.endswith("_decrement"):  # "-1" takes one level away, as "1" does
        return fact.read(text.lstrip("-−– "))
    if field.is_figure:
        return _number_or_span(text, field, fact, unit)
    return fact.read(text, field.owner, habits)


def _is_interval(text: str, unit: str) -> bool:
    try:
        return spellings.seconds(text, unit, "") > 0
    except BadValue:
        return False


def _number_or_span(text: str, field: Field, fact: Fact, unit: str) -> Any:
    """A claim such as `< 5 s` is its unfavourable end. `> 5 s` and `1.200 s` stand for all that they may mean."""
    read = partial(_number, field=field, fact=fact, unit=unit)
    if not grouped_readings(text, ".,"):
        with suppress(BadValue):
            return read(text)
    if field.name == "risk_reduction" and not text[:1].isdigit():  # its bounds are not those of the PFD that it gives
        raise BadValue(say("lists.open_bound", value=text))
    return number_or_span(text, Scale(read, *fact.bounds))


def _number(written: str, field: Field, fact: Fact, unit: str) -> float:
    dimension = fact.value_type.dimension
    text = spellings.worst_end(written, field.name)
    if dimension == TIME:
        if fact.unit == "months":  # where "12 M" cannot be metres
            text, unit = (re.sub(r"(?i)(?<![^\d ])(m|mo|mths?)$", "months", each) for each in (text, unit))
        return fact.possible(spellings.seconds(text, unit, field.name), written)
    if dimension == FREQUENCY:
        return fact.possible(spellings.per_second(text, unit or fact.unit), written)
    if field.name == "leaking_pipe_diameter":
        text, unit = text.removeprefix("DN").strip(), unit or "mm"
    if unit and text[-1:].isdigit() and (fact.unit or unit == "%"):
        text = f"{text} {unit}"
    if fact.type == "number":
        number = spellings.ratio(text)
        return fact.possible(1 / number if field.name == "risk_reduction" and number else number, written)
    return fact.possible(fact.number(text), written)
