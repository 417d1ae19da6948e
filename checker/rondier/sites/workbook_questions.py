"""The rows of a site workbook's sheets, and an answer as its cell holds it."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from rondier.base.display import show_unit
from rondier.base.errors import BadValue
from rondier.base.text import Lang, say
from rondier.base.units import parse_unit
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.parsing.values import check_not_grouped, split_number
from rondier.sites.site_file import AttestationForm, WaiverForm
from rondier.sites.workbook_reader import RECORD_DATES

GROUPS = ("scope", "needed", "other")
LEFT_OUT = "left_out"  # the group of what is not asked: it gets a row only where it has an answer
HEADING_FACTS = ("name", "operator", "address", "country")
Groups = Mapping[str, Mapping[str, str]]  # by kind, the group of each fact that is not merely optional

_RECORD_TYPES = dict.fromkeys(RECORD_DATES, "date") | {"met": "boolean"}


@dataclass(frozen=True)
class Question:
    name: str
    text: str
    type: str = "text"
    help: str = ""
    unit: str = ""
    choices: tuple[str, ...] = ()
    fact: Fact | None = None


def yes_and_no(lang: Lang) -> tuple[str, str]:
    return say("findings.affirmative")[lang], say("findings.negative")[lang]


def choice_label(fact: Fact, key: str, kind: str, lang: Lang) -> str:
    """The label, where it reads back as that very choice."""
    label = fact.choices[key][lang]
    can_be_split = fact.many and re.search("[;,]", label)
    return label if not can_be_split and fact.choice_named(label) == key and key in fact.choices_for(kind) else key


def choices_of(fact: Fact, kind: str, lang: Lang) -> tuple[str, ...]:
    if fact.type == "boolean":
        return yes_and_no(lang)
    return tuple(choice_label(fact, key, kind, lang) for key in fact.choices_for(kind))


def fact_questions(kind: str, vocabulary: Vocabulary, lang: Lang, *, in_workbook: bool = False) -> Iterator[Question]:
    for name, fact in vocabulary.facts_of(kind).items():
        hints = [fact.help] if fact.help else []
        is_ticked = in_workbook and fact.many and bool(fact.choices)
        hints += [say("workbook.each_choice" if is_ticked else "workbook.several")] if fact.many else []
        hints += [say("workbook.never" if fact.record else "workbook.rough_date")] if fact.type == "date" else []
        hints += [say(f"workbook.{fact.pressure}")] if fact.pressure else []
        hints += [say("workbook.reference")] if fact.to else []
        unit, shown = show_unit(fact.unit)[lang], " ".join(hint[lang] for hint in hints)
        yield Question(name, fact.question[lang], fact.type, shown, unit, choices_of(fact, kind, lang), fact)


def record_questions(section: str, lang: Lang) -> Iterator[Question]:
    for name in (WaiverForm if section == "waivers" else AttestationForm).model_fields:
        kind = _RECORD_TYPES.get(name, "text")
        choices = yes_and_no(lang) if kind == "boolean" else ()
        yield Question(name, say(f"workbook.record_{name}")[lang], kind, choices=choices)


def cell_value(value: Any, question: Question, kind: str, lang: Lang) -> str | float | date | None:
    fact = question.fact
    if isinstance(value, bool):
        return yes_and_no(lang)[not value]
    if value is None or isinstance(value, date | int | float):
        return value
    if fact is None:
        return str(value)
    if isinstance(value, list):
        return _listing([choice_label(fact, each, kind, lang) if each in fact.choices else each for each in value])
    if fact.type == "quantity":
        return _quantity(value, fact)
    if fact.type == "date" and value == "never":
        return say("findings.never")[lang]
    return choice_label(fact, value, kind, lang) if value in fact.choices else str(value)


def _listing(values: list[str]) -> str:
    is_plain = values and not any(re.search(r"(?i)[;,\n\[?]|^\W*(aucune?|none)\W*$", value) for value in values)
    return "; ".join(values) if is_plain else json.dumps(values, ensure_ascii=False)


def _quantity(text: str, fact: Fact) -> str | float:
    """A number where it is one figure in the row's unit, else the text as it was typed."""
    try:
        check_not_grouped(text, ".")
        number, unit = split_number(text, dashed_power=False)
        is_in_row_unit = not unit or parse_unit(unit) == parse_unit(fact.unit)
    except BadValue:
        return text
    if text.startswith("+"):  # that much or more
        return text
    if fact.unit == "%" and 0 < number <= 1:
        return text if unit else f"{text} %"
    return number if is_in_row_unit and float(f"{number:.15g}") == number else text
