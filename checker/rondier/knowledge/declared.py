"""A declared value (a fact, a model's input): its type, and how to read what a user typed for it."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, Literal, NamedTuple, Self

from pydantic import model_validator

from rondier.base.display import EXACT, show_number
from rondier.base.errors import BadValue, not_a_choice
from rondier.base.text import Text, say
from rondier.base.units import Datum, close
from rondier.knowledge.choices import ChoiceReader
from rondier.knowledge.numbers import NumberReader
from rondier.knowledge.types import Type, quantity
from rondier.parsing.dates import NEVER, means_never, parse_date
from rondier.parsing.forms import Flag, Form
from rondier.parsing.periods import day_or_span
from rondier.parsing.ranges import Scale, number_or_span, with_unit
from rondier.parsing.values import Impossible, parse_boolean
from rondier.parsing.whole import Reading, Unread, read_whole, without_confirmation

_BASES: dict[str, Any] = {"count": "number", "choice": "text", "reference": "item"}
_SEPARATOR = re.compile(r"[;,\n](?![^(]*\))")  # but not inside brackets


class Habits(NamedTuple):
    """How one file writes what could be read two ways. None: it does not say."""

    day_first: bool | None = None
    by_hand: bool = False  # a user's file, not a pack: `1.200` may be 1200, and what is not understood is only a doubt


NO_HABITS = Habits()


class Declared(Form):
    label: Text
    help: Text | None = None
    type: Literal["quantity", "number", "count", "boolean", "text", "choice", "date", "reference"] = "quantity"
    unit: str = ""
    bare: Flag = False
    pressure: Datum | None = None
    range: tuple[str, str] | None = None
    choices: dict[str, Text] = {}
    synonyms: dict[str, list[str]] = {}
    only: dict[str, list[str]] = {}
    pattern: Literal["[A-Z]{2}"] | None = None  # not free: a pack's own pattern could run for ever
    record: Flag = False
    to: tuple[str, ...] = ()
    many: Flag = False

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        for needed, kind in (("unit", "quantity"), ("choices", "choice"), ("to", "reference")):
            if bool(getattr(self, needed)) != (self.type == kind):
                raise BadValue(say("packs.key_goes_with", key=needed, type=kind))
        for listed in self.only.values():
            if stray := set(listed) - set(self.choices):
                raise BadValue(not_a_choice(min(stray), self.choices))
        if self.bounds[0] > self.bounds[1] or (self.value_type.many and self.value_type.base not in ("text", "item")):
            raise BadValue(say("reading.invalid"))
        return self

    @cached_property
    def value_type(self) -> Type:
        if self.unit:
            of = quantity(self.unit)
            return replace(of, many=self.many, scale=self.pressure or of.scale)
        return Type(_BASES.get(self.type, self.type), choices=self.choices or None, kinds=self.to, many=self.many)

    @cached_property
    def bounds(self) -> tuple[float, float]:
        if self.range is None:
            return (0 if self.type == "count" else -math.inf), math.inf
        low, high = (self.number(bound.lstrip("<> "), lone_unit=True) for bound in self.range)
        return low, high

    @cached_property
    def _excludes_bounds(self) -> list[bool]:
        return [bound.startswith((">", "<")) for bound in self.range or ("", "")]

    def shown_bounds(self) -> Iterator[Text]:
        for bound, is_excluded in zip(self.bounds, self._excludes_bounds, strict=True):
            shown = self.value_type.show(bound) if math.isfinite(bound) else show_number(bound, EXACT)
            yield say("packs.excluded", value=shown) if is_excluded else shown

    @cached_property
    def is_free(self) -> bool:
        """A name or a tag: all that is written is the value."""
        return self.type in ("text", "reference")

    def choices_for(self, kind: str) -> list[str]:
        return self.only.get(kind) or list(self.choices)

    def reading(self, typed: Any, kind: str = "", habits: Habits = NO_HABITS) -> Reading:
        """All that a text says: a value or a span, a remark, a doubt. BadValue only for what is certainly a slip."""
        if self.is_free:
            return Reading(self.read(typed, kind, habits))
        if type(typed) is Unread:
            return Reading(fault=BadValue(typed.cause))
        if self.many:
            reading = self._several(typed, kind)
        elif isinstance(typed, str):
            reading = read_whole(typed, lambda text: self._value_or_span(text, kind, habits))
        else:
            raise BadValue(say("reading.expected_text"))
        if reading.fault and (isinstance(reading.fault, Impossible) or not habits.by_hand):
            raise reading.fault
        if reading.fault and self.unit and with_unit(typed, self.unit) != typed and not self.bare:
            self._check_has_unit(typed)
        return reading

    def _check_has_unit(self, text: str) -> None:
        """`10-15` is refused as `10` is."""
        mended = with_unit(text, self.unit)
        if read_whole(mended, lambda start: number_or_span(start, self._scales[True])).value is not None:
            raise Impossible(say("reading.needs_unit_as", example=mended))

    def _value_or_span(self, text: str, kind: str, habits: Habits) -> Any:
        if self.value_type.base == "number":
            return number_or_span(text, self._scales[habits.by_hand])
        if self.type == "date":
            return NEVER if self.record and means_never(text) else day_or_span(text, habits.day_first)
        return parse_boolean(text) if self.type == "boolean" else self._choice(text, kind)

    @cached_property
    def _scales(self) -> dict[bool, Scale]:
        scale = Scale(lambda text: self.possible(self.number(text), text), *self.bounds, self.type == "count")
        return {by_hand: scale._replace(point_may_group=by_hand) for by_hand in (False, True)}

    def _several(self, typed: Any, kind: str) -> Reading:
        is_text = isinstance(typed, str)
        parts = _SEPARATOR.split(without_confirmation(typed)) if is_text else typed
        if not isinstance(parts, list) or not all(part is None or isinstance(part, str) for part in parts):
            raise BadValue(say("reading.expected_text"))
        each = [read_whole(part, lambda text: self._choice(text, kind)) for part in parts if part and part.strip()]
        if unread := [reading for reading in each if reading.value is None]:
            return next((reading for reading in unread if reading.fault), Reading())
        remarks = "; ".join(reading.remark for reading in each if reading.remark and not reading.confirmed)
        confirmed = without_confirmation(typed) != typed if is_text else not remarks and any(r.confirmed for r in each)
        return Reading(tuple(dict.fromkeys(reading.value for reading in each)), remarks, confirmed=confirmed)

    def read(self, typed: Any, kind: str = "", habits: Habits = NO_HABITS) -> Any:
        """The one exact value of a text (or of a list of texts), or BadValue."""
        if self.many:
            parts = (
                typed if isinstance(typed, list) else re.split(r"[;,\n]", typed) if isinstance(typed, str) else [typed]
            )
            kept = (part for part in parts if part is not None and str(part).strip())
            return tuple(dict.fromkeys(self._single(part, kind, habits) for part in kept))
        return self._single(typed, kind, habits)

    def _single(self, typed: Any, kind: str, habits: Habits) -> Any:
        if not isinstance(typed, str):
            raise BadValue(say("reading.expected_text"))
        text = typed.strip()
        if self.value_type.base == "number":
            return self.possible(self.number(text), text)
        if self.type == "boolean":
            return parse_boolean(text)
        if self.type == "date":
            return NEVER if self.record and means_never(text) else parse_date(text, day_first=habits.day_first)
        if self.type == "choice":
            return self._choice(text, kind)
        return self._code(text, self.pattern) if self.pattern else text

    def number(self, text: str, *, lone_unit: bool = False) -> float:
        """In SI units. `lone_unit`: a number without a unit is in the declared one."""
        return self._numbers.read(text, lone_unit=lone_unit or self.bare)

    @cached_property
    def _numbers(self) -> NumberReader:
        asked = [each for each in (self.label, self.help, getattr(self, "question", None)) if each]
        return NumberReader(self.type, self.unit, self.value_type.dimension, self.pressure, self.label, asked)

    def possible(self, value: float, shown: object) -> float:
        """The value if it is within the declared range, else BadValue."""
        low, high = self.bounds
        above, below = self._excludes_bounds
        low_met = not above if close(value, low) else value > low
        high_met = not below if close(value, high) else value < high
        if not (low_met and high_met and math.isfinite(value)):
            first, last = self.shown_bounds()
            raise Impossible(say("reading.out_of_range", value=shown, low=first, high=last))
        return value

    @cached_property
    def _choices(self) -> ChoiceReader:
        return ChoiceReader(self.choices, self.synonyms)

    def choice_named(self, text: str) -> str | None:
        return self._choices.named(text)

    def _choice(self, text: str, kind: str) -> str:
        return self._choices.read(text, self.choices_for(kind))

    def _code(self, text: str, pattern: str) -> str:
        code = self.choice_named(text) or text.upper()
        if not re.fullmatch(pattern, code):
            raise BadValue(say("reading.bad_pattern", value=text, help=self.help or ""))
        return code
