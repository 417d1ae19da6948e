"""A declared value (a fact, a model's input): its type, and how to read what a user typed for it."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal, Self

from pydantic import model_validator

from rondier.base.display import EXACT, show_number, show_unit
from rondier.base.errors import BadValue, not_a_choice
from rondier.base.text import Text, folded, joined, say
from rondier.base.units import ATMOSPHERE, FREQUENCY, TIME, Datum, Unit, close, parse_unit
from rondier.knowledge.everyday import key_meant, nearest_choice, offered, other_names
from rondier.knowledge.types import Type, quantity
from rondier.parsing.dates import NEVER, means_never, parse_date
from rondier.parsing.forms import Flag, Form
from rondier.parsing.periods import day_or_span
from rondier.parsing.ranges import Scale, number_or_span, with_unit
from rondier.parsing.reference_systems import code_named
from rondier.parsing.values import Impossible, Misleading, parse_boolean, parse_quantity
from rondier.parsing.whole import Reading, Unread, number_words, read_whole, without_confirmation

_BASES: dict[str, Any] = {"count": "number", "choice": "text", "reference": "item"}
_SEPARATOR = re.compile(r"[;,\n](?![^(]*\))")  # but not inside brackets
_SIGN = re.compile(r"[^\w\s\u0300-\u036f.,;:'’()/–-]")
_TWO_UNITS = re.compile(  # 1 h 30, 2 min 30 s
    r"(?ix) (?P<large>\d+) \s* (?: (?P<hours>h) | mi?n ) \s* (?P<small>[0-5]\d) \s* (?(hours) (?:mi?n)? | (?:s|sec)? )"
)
_CLOCK = re.compile(r"(?P<hours>\d{1,4}):(?P<minutes>[0-5]\d):(?P<seconds>[0-5]\d)")  # `0:30` could be two things
_METRES_AND_CENTIMETRES = re.compile(r"^(\d+) ?m ?(\d\d)$")  # 1m50
_LABELLED_UNIT = re.compile(r"(?:, (?:en|in) (?P<after_comma>\S+)| \((?P<bracketed>\S+)\))$")  # `…, en dB(A)`, `… (Ω)`


@dataclass(frozen=True)
class Habits:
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

    @property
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
        dimension = self.value_type.dimension
        if dimension == TIME and (found := _TWO_UNITS.fullmatch(text)):
            return (int(found["large"]) * 60 + int(found["small"])) * (60.0 if found["hours"] else 1.0)
        if dimension == TIME and (found := _CLOCK.fullmatch(text)):
            return int(found["hours"]) * 3600.0 + int(found["minutes"]) * 60 + int(found["seconds"])
        figures = _METRES_AND_CENTIMETRES.sub(r"\1.\2 m", self._in_figures(self._without_labelled_unit(text)))
        number, unit = parse_quantity(figures, dashed_power=self.type == "number" or dimension == FREQUENCY)
        if unit and unit.percent_of and self.unit == "%":
            self._check_percent_of(unit.percent_of, text)
        if self.type == "quantity":
            if unit is None and not (self.bare or lone_unit):
                raise Impossible(say("reading.needs_unit", value=text, unit=show_unit(self.unit)))
            return self._in_si(number, unit or parse_unit(self.unit), text)
        if unit is not None and (self.type == "count" or not text.endswith("%")):
            raise BadValue(say("reading.takes_no_unit", value=text))
        if self.type == "count" and not number.is_integer():
            raise Impossible(say("reading.not_a_count", value=text))
        return int(number) if self.type == "count" else unit.to_si(number) if unit else number

    def _without_labelled_unit(self, text: str) -> str:
        """A plain number has its unit in its label, and people write it all the same: `47,5 dB(A)`."""
        return self._labelled_unit.sub("", text) if self._labelled_unit else text

    @cached_property
    def _labelled_unit(self) -> re.Pattern[str] | None:
        found = map(_LABELLED_UNIT.search, (self.label.fr, self.label.en) if self.type == "number" else ())
        units = [re.sub(r"[()]", "", each["after_comma"] or each["bracketed"]) for each in found if each]
        # Spaces and brackets are free: dB(A), dB (A), dBA.
        spellings = [r"[ (]*".join(map(re.escape, unit)) + r"\)?" for unit in units]
        return re.compile(rf"(?<=\d)\s*(?:{'|'.join(spellings)})$") if spellings else None

    def _in_figures(self, text: str) -> str:
        """`deux soupapes` gives `2`, and `6 MW PCI` gives `6 MW`, where the last word only repeats what was asked."""
        if not (text[:1].isalpha() or self.type == "count" or text[-3:].isupper()):
            return text
        first, *others = text.split() or [""]
        if others and others[-1].isalpha() and folded(others[-1]).removesuffix("s") in self._echoes:
            others.pop()
        is_spelled = first.isalpha() and (others or self.type == "count")
        return " ".join((number_words().get(folded(first), first) if is_spelled else first, *others))

    @cached_property
    def _echoes(self) -> set[str]:
        """What is counted, or the basis on which a quantity is asked for."""
        if self.type == "count":
            return {word.removesuffix("s") for word in folded(f"{self.label.fr} {self.label.en}").split() if word[4:]}
        asked = " ".join(each.fr for each in (self.label, self.help, getattr(self, "question", None)) if each)
        return {"pci", "lhv"} if re.search(r"PCI|calorifique inférieur", asked) else set()

    def _check_percent_of(self, basis: str, text: str) -> None:
        """What the percentage is of is what the user was asked for."""
        asked = " ".join(each.en for each in (self.label, self.help, getattr(self, "question", None)) if each)
        is_of_limit = bool(re.search(r"\bL[EF]L\b|(explosi|flammab)\w+ limit", asked))
        if is_of_limit != (basis == "explosive_limit"):
            raise Misleading(say("reading.percent_of_limit" if is_of_limit else "reading.not_of_limit", value=text))

    def _in_si(self, number: float, unit: Unit, text: str) -> float:
        is_angle = text.endswith("°") and self.unit == "%"
        if unit.dimension != self.value_type.dimension or is_angle:
            raise Impossible(say("reading.wrong_dimension", value=text, unit=show_unit(self.unit)))
        if unit.datum in (None, self.pressure):
            return unit.to_si(number)
        if self.pressure is None:
            raise Impossible(say("reading.no_datum", value=text, unit=self.unit))
        shift = ATMOSPHERE if self.pressure == "absolute" else -ATMOSPHERE
        return 0.0 if close(unit.to_si(number), -shift) else unit.to_si(number) + shift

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
    def _spellings(self) -> dict[str, str]:
        """Labels that differ only by a sign, such as "< 5 bar" and "> 5 bar", must be written exactly."""
        labels = [(word, key) for key, label in self.choices.items() for word in (label.fr, label.en)]
        synonyms = [(word, key) for key, words in self.synonyms.items() for word in words]
        meanings: dict[str, set[str]] = {}
        for word, key in (*labels, *synonyms):
            for spelling in (word, folded(word)):
                meanings.setdefault(spelling, set()).add(key)
        clear = {spelling: keys.pop() for spelling, keys in meanings.items() if len(keys) == 1}
        return clear | {spelling: key for key in self.choices for spelling in (folded(key), key)}

    @cached_property
    def _signs(self) -> frozenset[str]:
        """Those that its own labels use. Any other, as in `gaz ?`, says something that folding would drop."""
        return frozenset(_SIGN.findall("".join(self._spellings)))

    @cached_property
    def _systems(self) -> dict[int, str]:
        """Choices that are reference systems, by EPSG code."""
        spelled = ((word, key) for key, words in self.synonyms.items() for word in words)
        return {int(word[5:]): key for word, key in spelled if re.fullmatch(r"EPSG:\d+", word)}

    def choice_named(self, text: str) -> str | None:
        return self._spellings.get(text) or self._spellings.get(folded(text)) or self._everyday.get(folded(text))

    @cached_property
    def _everyday(self) -> dict[str, str]:
        names = (name for key in self.choices for name in other_names(key))
        return {folded(name): key for name in names if (key := key_meant(name, self.choices, "choices"))}

    def _choice(self, text: str, kind: str) -> str:
        allowed = self.choices_for(kind)
        key = self.choice_named(text) if self._signs.issuperset(_SIGN.findall(text)) else None
        if key is None and self._systems:
            key = self._systems.get(code_named(text, tuple(self._systems)) or 0)
        if key is None or key not in allowed:
            labels = {each: self.choices[each] for each in allowed}
            choices = joined([offered(labels), nearest_choice(text, labels)], "")
            raise BadValue(say("reading.not_a_choice", value=text, choices=choices))
        return key

    def _code(self, text: str, pattern: str) -> str:
        code = self.choice_named(text) or text.upper()
        if not re.fullmatch(pattern, code):
            raise BadValue(say("reading.bad_pattern", value=text, help=self.help or ""))
        return code
