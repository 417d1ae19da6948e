"""The value of one cell of a barrier list."""

import re
from typing import Any, NamedTuple

from rondier.base.display import show_date
from rondier.base.errors import BadValue
from rondier.base.text import Text, say
from rondier.base.units import FREQUENCY, TIME
from rondier.knowledge.declared import Habits
from rondier.knowledge.vocabulary import Fact
from rondier.lists import spellings
from rondier.lists.fields import Field

_MARKS = "-–—/.…?*_ "


class Reading(NamedTuple):
    value: Any = None  # none: unknown
    not_applicable: bool = False
    note: Text | None = None


def is_blank(text: str) -> bool:
    """A dash, a question mark or "à compléter" says no more than an empty cell."""
    if text[-1:].isdigit():
        return False
    return not text.strip(_MARKS) or spellings.key(text.replace("?", "")) in spellings.words("unknown")


def read_cell(text: str, field: Field, unit: str, habits: Habits) -> Reading:
    fact = field.fact
    if fact is None or field.is_prose:
        return Reading(None if is_blank(text) else " ".join(text.split()))
    meanings = spellings.meanings(field.fact_name)
    text = meanings.get(spellings.key(text), text)
    if is_blank(text):
        return Reading()
    if spellings.key(text) in spellings.words("not_applicable") | spellings.words("none"):
        return Reading(not_applicable=True)
    if spellings.starts_with(text, "pointers") or (fact.unit and spellings.starts_with(text, "no_figure")):
        return Reading(note=say("lists.no_value", value=text, field=field.label))
    if fact.type == "date" and (day := spellings.first_day(text)):
        return Reading(day, note=say("lists.partial_date", value=text, day=show_date(day)))
    if fact.many:
        return Reading(fact.read(text))
    text = spellings.without_remark(text)
    return Reading(_value(meanings.get(spellings.key(text), text), field, fact, unit, habits))


def _value(text: str, field: Field, fact: Fact, unit: str, habits: Habits) -> Any:
    if fact.type == "boolean":
        is_schedule = field.name == "maintained" and _is_interval(text, unit)
        return is_schedule or fact.read(spellings.yes_or_no(text))
    if field.fact_name == "claimed_level":
        return fact.read(spellings.level(text))
    if field.name == "claimed_class":
        return fact.read(re.sub(r"(?i)^class?e?\s+|\s*\(.*\)$|\s[-–:]\s\D{4,}$", "", text))
    if field.name.endswith("_decrement"):  # "-1" takes one level away, as "1" does
        return fact.read(text.lstrip("-−– "))
    if fact.type in ("quantity", "number"):
        return _number(text, field, fact, unit)
    return fact.read(text, field.owner, habits)


def _is_interval(text: str, unit: str) -> bool:
    try:
        return spellings.seconds(text, unit, "") > 0
    except BadValue:
        return False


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
