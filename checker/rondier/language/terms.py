"""A compiled expression, and the checks on its type."""

import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from typing import Any

from rondier.base.errors import BadValue, nearest
from rondier.base.text import say
from rondier.base.units import parse_unit
from rondier.knowledge.types import BOOLEAN, DATE, NUMBER, Type, one_of, quantity
from rondier.language.nodes import Definition, Node
from rondier.parsing.dates import NEVER, looks_like_date, parse_date
from rondier.parsing.values import split_number

_NAMED: dict[str, bool | date] = {
    "true": True,
    "oui": True,
    "false": False,
    "non": False,
    "never": NEVER,
    "jamais": NEVER,
}
Compute = Callable[[Node], Any]


@dataclass(frozen=True, eq=False)
class Term:
    type: Type
    compute: Compute
    constant: Any = None  # its value, where that needs no site
    operator: str = ""  # such as `and`, `<=` or `if`: what is needed to rebuild a condition, or to word it
    operands: tuple["Term", ...] = ()
    source: Callable[[Node], tuple[Node, str | Definition] | None] | None = None  # of a name: the item, and its key
    each: Callable[[Sequence[Node]], list[Any]] | None = None  # a quicker `compute` for many items at once
    visit: Callable[[Node], Iterator[Node]] | None = None  # of a quantifier: binds its variable to each item in turn


def constant(of: Type, value: Any) -> Term:
    return Term(of, lambda node: value, value)


def literal(value: bool | float | str | date) -> Term:
    if isinstance(value, str):
        return constant(one_of(value), sys.intern(value))
    return constant(BOOLEAN if isinstance(value, bool) else DATE if isinstance(value, date) else NUMBER, value)


def written_constant(text: Any) -> Term:
    """A parameter or a table's cell: a date, a quantity, a number, true, false, never, or else a word."""
    if not isinstance(text, str):
        raise BadValue(say("reading.expected_text"))
    return _written(text)


@lru_cache(maxsize=4096)
def _written(text: str) -> Term:
    if text.lower() in _NAMED:
        return literal(_NAMED[text.lower()])
    if looks_like_date(text):
        return literal(parse_date(text))
    if not text.lstrip("-+.")[:1].isdigit():
        return literal(text)
    number, symbol = split_number(text)
    return constant(quantity(symbol), parse_unit(symbol).to_si(number))


def expect(term: Term, wanted: Type) -> Term:
    found = term.type
    if (
        (found.base, found.many) != (wanted.base, wanted.many)
        or (found.dimension != wanted.dimension and not (_is_zero(term) and wanted.scale != "celsius"))
        or (found.scale and wanted.scale and found.scale != wanted.scale)
    ):
        raise BadValue(say("language.wrong_type", found=found.describe(), wanted=wanted.describe()))
    return term


def _is_zero(term: Term) -> bool:
    return term.type == NUMBER and term.constant == 0  # zero needs no unit, but 0 °C is not zero


def common_type(terms: Sequence[Term]) -> Type:
    """The one type that several terms must share."""
    if all(term.type is terms[0].type for term in terms):
        return terms[0].type
    model = max((term.type for term in terms if not _is_zero(term)), key=lambda of: bool(of.scale), default=NUMBER)
    types = [expect(term, model).type for term in terms]
    if all(each == model for each in types):
        return model
    choices = None
    if all(each.choices for each in types):
        choices = {key: label for each in types for key, label in (each.choices or {}).items()}
    kinds = tuple(dict.fromkeys(kind for each in types for kind in each.kinds))
    if len({each.model for each in types}) > 1:
        raise BadValue(say("language.unsupported"))
    unit, partial = next((each.unit for each in types if each.unit), ""), any(each.partial for each in types)
    return replace(model, unit=unit, choices=choices, kinds=kinds, partial=partial)


def check_choice(subject: Type, value: Any) -> None:
    """Refuse a word that a choice can never equal: it is a misspelling, and the rule would never fire."""
    if isinstance(value, str) and subject.choices and value not in subject.choices:
        known = ", ".join(subject.choices)
        raise BadValue(say("language.never_equal", value=value, choices=known, hint=nearest(value, subject.choices)))
