"""The number that a user means, given what they were asked for: `1m50`, `deux soupapes`, `47,5 dB(A)`, `20 % LIE`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from rondier.base.display import show_unit
from rondier.base.errors import BadValue
from rondier.base.text import Text, folded, say
from rondier.base.units import ATMOSPHERE, FREQUENCY, TIME, Datum, Dimension, Unit, close, parse_unit
from rondier.parsing.clock import clock_seconds
from rondier.parsing.intervals import in_figures
from rondier.parsing.values import Impossible, Misleading, parse_quantity
from rondier.parsing.whole import typed_words

_METRES_AND_CENTIMETRES = re.compile(r"^(?P<metres>\d+) ?m ?(?P<centimetres>\d\d)$")  # 1m50
_LABELLED_UNIT = re.compile(r"(?:, (?:en|in) (?P<after_comma>\S+)| \((?P<bracketed>\S+)\))$")  # `…, en dB(A)`, `… (Ω)`
_LOWER_HEATING_VALUE = re.compile("PCI|calorifique inférieur")
_EXPLOSIVE_LIMIT = re.compile(r"\bL[EF]L\b|(?:explosi|flammab)\w+ limit")


@dataclass(frozen=True)
class NumberReader:
    type: str  # quantity, number or count
    unit: str
    dimension: Dimension
    pressure: Datum | None
    label: Text
    asked: Sequence[Text]  # all that the user read before answering

    def read(self, text: str, *, lone_unit: bool) -> float:
        if self.dimension == TIME and (seconds := clock_seconds(text)) is not None:
            return seconds
        figures = self._in_figures(self._without_labelled_unit(text))
        figures = _METRES_AND_CENTIMETRES.sub(r"\g<metres>.\g<centimetres> m", figures)
        number, unit = parse_quantity(figures, dashed_power=self.type == "number" or self.dimension == FREQUENCY)
        if unit and unit.percent_of and self.unit == "%":
            self._check_percent_of(unit.percent_of, text)
        if self.type != "quantity":
            return self._plain(number, unit, text)
        if unit is None and not lone_unit:
            raise Impossible(say("reading.needs_unit", value=text, unit=show_unit(self.unit)))
        return self._in_si(number, unit or parse_unit(self.unit), text)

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
        words = " ".join((first, *others))
        if not first[:1].isalpha() or folded(first) in typed_words("not_numbers"):
            return words
        is_zero = first.isalpha() and folded(first) in typed_words("zero")
        figures = " ".join(("0", *others)) if is_zero else in_figures(words)
        return words if figures.isdigit() and self.type != "count" else figures  # a lone `un` may be an article

    @cached_property
    def _echoes(self) -> set[str]:
        """What is counted, or the basis on which a quantity is asked for."""
        if self.type == "count":
            words = folded(f"{self.label.fr} {self.label.en}").split()
            return {word.removesuffix("s") for word in words if len(word) > 4}
        return {"pci", "lhv"} if any(_LOWER_HEATING_VALUE.search(each.fr) for each in self.asked) else set()

    def _check_percent_of(self, basis: str, text: str) -> None:
        """What the percentage is of is what the user was asked for."""
        is_of_limit = any(_EXPLOSIVE_LIMIT.search(each.en) for each in self.asked)
        if is_of_limit != (basis == "explosive_limit"):
            raise Misleading(say("reading.percent_of_limit" if is_of_limit else "reading.not_of_limit", value=text))

    def _plain(self, number: float, unit: Unit | None, text: str) -> float:
        if unit is not None and (self.type == "count" or not text.endswith("%")):
            raise BadValue(say("reading.takes_no_unit", value=text))
        if self.type != "count":
            return unit.to_si(number) if unit else number
        if not number.is_integer():
            raise Impossible(say("reading.not_a_count", value=text))
        return int(number)

    def _in_si(self, number: float, unit: Unit, text: str) -> float:
        is_angle = text.endswith("°") and self.unit == "%"
        if unit.dimension != self.dimension or is_angle:
            raise Impossible(say("reading.wrong_dimension", value=text, unit=show_unit(self.unit)))
        if unit.datum in (None, self.pressure):
            return unit.to_si(number)
        if self.pressure is None:
            raise Impossible(say("reading.no_datum", value=text, unit=self.unit))
        shift = ATMOSPHERE if self.pressure == "absolute" else -ATMOSPHERE
        return 0.0 if close(unit.to_si(number), -shift) else unit.to_si(number) + shift
