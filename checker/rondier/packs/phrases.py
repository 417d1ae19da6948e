"""A pack's sentences, with the values they quote."""

import ast
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from itertools import pairwise
from typing import Any

from rondier.base.display import COMPUTED, EXACT, Rounding, show_date
from rondier.base.errors import BadValue
from rondier.base.text import PLACEHOLDER, Text, say
from rondier.knowledge.types import Type, quantity
from rondier.knowledge.vocabulary import Fact
from rondier.language.compiler import SIGNS, compile_expression, parse
from rondier.language.names import Names
from rondier.language.nodes import Node
from rondier.language.terms import Term, expect
from rondier.language.unknown import Unknown, is_settled

Limits = Mapping[str, tuple[Rounding, str]]  # by name: the way to round a limit, and the unit of the fact it bounds
_QUOTED = re.compile(r"([a-z_]\w*(?:\.[a-z_]\w*)*)(?::(.+))?")


@dataclass(frozen=True)
class _Quote:
    term: Term
    digits: int
    rounding: Rounding

    def show(self, value: Any) -> Text:
        of = self.term.type
        return of.show(value, self.digits, self.rounding) if is_settled(value) else say("findings.undetermined")

    def at(self, node: Node) -> Text:
        value, of = self.term.compute(node), self.term.type
        if not isinstance(value, Unknown):
            return self.show(value)
        return _show_open_day(value, node.world.today) if of.base == "date" else show_unknown(of, value)


def _show_open_day(value: Unknown, today: date) -> Text:
    """One day, so that it follows `le` or `du`: the last of a period that is over, else the first."""
    is_over = value.high < today
    day = value.high if is_over else value.low
    key = "findings.day_at_latest" if is_over else "findings.day_at_soonest"
    return say(key, date=show_date(day)) if _is_finite(day) else say("findings.undetermined")


def show_unknown(of: Type, value: Unknown) -> Text:
    low = of.show(value.low, 3, "down") if _is_finite(value.low) else None
    high = of.show(value.high, 3, "up") if _is_finite(value.high) else None
    if low and high:
        return say("findings.between", low=low, high=high)
    return say("findings.or_more", value=low) if low and value.low else say("findings.undetermined")


def show_bounded(of: Type, value: Any) -> Text:
    """A value, or what is known of it: "at most 68 m³"."""
    if not isinstance(value, Unknown):
        return of.show(value, COMPUTED)
    low = of.show(value.low, 3, "down") if _is_finite(value.low) and value.low else None
    high = of.show(value.high, 3, "up") if _is_finite(value.high) else None
    if low and high:
        return say(_from_to(of), low=low, high=high)
    keys = ("no_sooner", "no_later") if of.base == "date" else ("at_least", "at_most")
    return say(f"findings.{keys[low is None]}", value=low or high) if low or high else say("findings.undetermined")


def _from_to(of: Type) -> str:
    return "findings.from_day_to_day" if of.base == "date" else "findings.from_to"


def _is_finite(bound: Any) -> bool:
    return 1800 < bound.year < 2200 if isinstance(bound, date) else bound is not None and math.isfinite(bound)


class Phrase:
    def __init__(self, text: Text, names: Names, limits: Limits | None = None) -> None:
        self.text = text
        written = dict.fromkeys(PLACEHOLDER.findall(f"{text.fr} {text.en}"))
        self._quotes = {each: _quote(each, names, limits or {}) for each in written}

    @property
    def is_constant(self) -> bool:
        return all(quote.term.constant is not None for quote in self._quotes.values())

    def at(self, node: Node) -> Text:
        return self._filled(lambda quote: quote.at(node))

    def in_general(self) -> Text:
        """The sentence where there is no site: an ellipsis stands for what would be computed."""
        return self._filled(lambda quote: "…" if quote.term.constant is None else quote.show(quote.term.constant))

    def _filled(self, show: Callable[[_Quote], object]) -> Text:
        return (
            self.text.fill({name: show(quote) for name, quote in self._quotes.items()}) if self._quotes else self.text
        )


def _quote(written: str, names: Names, limits: Limits) -> _Quote:
    found = _QUOTED.fullmatch(written)
    if found is None:
        raise BadValue(say("packs.bad_placeholder", text=written))
    name, term = found[1], compile_expression(found[1], names)
    if term.type.base == "result":
        raise BadValue(say("packs.bad_placeholder", text=written))
    rounding, bounded_unit = limits.get(name, ("nearest", ""))
    if unit := found[2] or (bounded_unit if term.type.base == "number" and not term.type.unit else ""):
        term = replace(expect(term, quantity(unit)), type=quantity(unit))
    is_typed = term.constant is not None or (name not in names.lets and name.split(".")[-1] in names.vocabulary.facts)
    return _Quote(term, EXACT if is_typed else COMPUTED, rounding)


def limits_of(condition: str, names: Names) -> Limits:
    """In `flow >= required`, `required` rounds up and shows in the flow's unit: a remedy must not fall short."""
    limits: dict[str, tuple[Rounding, str]] = {}
    for tree in ast.walk(parse(condition)):
        if isinstance(tree, ast.Compare):
            for sign, (left, right) in zip(tree.ops, pairwise((tree.left, *tree.comparators)), strict=True):
                if (way := SIGNS[type(sign)][0]) in "<>":
                    is_reversed = _fact(right, names) is not None and _fact(left, names) is None
                    bounded, limit = (right, left) if is_reversed else (left, right)
                    if isinstance(limit, ast.Name):
                        fact = _fact(bounded, names)
                        limits[limit.id] = "up" if (way == ">") != is_reversed else "down", fact.unit if fact else ""
    return limits


def _fact(tree: ast.expr, names: Names) -> Fact | None:
    """The subject's fact that `tree` names, unless the pack has given that name another meaning."""
    name = tree.id if isinstance(tree, ast.Name) else ""
    is_hidden = name in names.lets or name in names.given or name in names.derived
    return None if is_hidden else names.vocabulary.facts_of(names.subject).get(name)
