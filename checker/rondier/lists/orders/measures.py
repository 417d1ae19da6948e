"""A figure in the unit of a criterion: a physical unit, a word such as `obturateurs` or `NTU`, or none."""

import re
from dataclasses import dataclass

from rondier.base.errors import BadValue
from rondier.base.text import Text, folded, say
from rondier.base.units import DAY, NONE, TEMPERATURE, TIME, Unit, parse_unit
from rondier.knowledge.declared import Declared
from rondier.knowledge.types import NUMBER, Type, quantity
from rondier.parsing.values import Misleading, split_number

_COUNTED = re.compile(  # compared by their spelling, never converted
    r"""(?x) [^\W\d]+ (?: \s* (?:/|par\s) \s* [^\W\d]+ [23]? )?          # bouteilles, camions/jour, uoE/m3
    | [mµμn]?g \ ? [A-Z][\w-]{0,5} / [^\W\d]+ 3?                        # mg O2/l, ng I-TEQ/Nm3
    | unit[ée]s?\ pH | m\ NGF | [kM]?€ (?:\ (?:TTC|HT))?"""
)
_NORMAL = re.compile(r"(?i)\bNm\ ?[3³]")
_CONCENTRATION, _MASS_FLOW = (-3, 1, 0, 0), (0, 1, -1, 0)
_AMOUNTS = ((0, 1, 0, 0), (3, 0, 0, 0), (2, 1, -3, 0), (3, 0, -1, 0), _MASS_FLOW)  # mass, volume, power, flows
_HEDGES = frozenset(("environ", "env", "max", "maxi", "mini", "maximum", "minimum", "confirme", "about"))
_PER = re.compile(r"(?:/|\bpar\s|\bper\s)\s*(?P<time>[^\W\d]+)$")  # t/j, m³ par an


@dataclass(frozen=True)
class Measure:
    symbol: str = ""  # as written
    unit: Unit | None = None

    @classmethod
    def named(cls, symbol: str) -> "Measure":
        try:
            return cls(symbol, parse_unit(symbol)) if symbol else cls()
        except BadValue:
            if not _COUNTED.fullmatch(symbol) or folded(symbol) in _HEDGES:
                raise
            return cls(symbol)

    @property
    def type(self) -> Type:
        return quantity(self.symbol) if self.unit else NUMBER

    def show(self, value: float) -> Text:
        shown = self.type.show(value)
        return shown if self.unit or not self.symbol else shown.map(lambda figure: f"{figure} {self.symbol}")

    def read(self, text: str) -> float:
        """In SI. A figure alone will do only where the criterion counts things, or for a zero."""
        number, symbol = split_number(text, dashed_power=False)
        other = Measure.named(symbol)
        needs_unit = (number or self.unit.offset) and not self._is_level if self.unit else self.is_intensive
        if not symbol and needs_unit:
            raise Misleading(say("order.needs_unit", unit=self.symbol))
        if symbol and not (self._fits(other) and self._is_on_the_basis_of(other)):
            raise Misleading(say("order.other_unit", unit=self.symbol or say("order.no_unit")))
        return other.unit.to_si(number) if other.unit else number

    @property
    def _is_level(self) -> bool:
        return self.unit == Unit(1.0, NONE)  # decibels

    @property
    def is_emission(self) -> bool:
        """Its limit value is a maximum, which that of a distance, a speed or a reserve need not be."""
        return self.is_intensive or self.time_base >= DAY or bool(self.unit and self.unit.dimension == _MASS_FLOW)

    @property
    def is_intensive(self) -> bool:
        """Measured at two points it does not add up, as a stock does."""
        if self.unit is None:
            return "/" in self.symbol and not self.time_base
        return self._is_level or self.unit.dimension in (_CONCENTRATION, TEMPERATURE)

    @property
    def is_amount(self) -> bool:
        """An order often limits its total over the site."""
        return bool(self.unit and self.unit.dimension in _AMOUNTS)

    @property
    def time_base(self) -> float:
        return _time_base(self.symbol)

    def _is_on_the_basis_of(self, other: "Measure") -> bool:
        """A normal cubic metre is not a cubic metre of hot gas, and one day's output does not give the year's."""
        is_extrapolated = self.time_base >= DAY and 0 < other.time_base < self.time_base
        return not is_extrapolated and bool(_NORMAL.search(self.symbol)) == bool(_NORMAL.search(other.symbol))

    def _fits(self, other: "Measure") -> bool:
        if self.unit and other.unit:
            mine, theirs = self.unit, other.unit
            is_alike = mine.dimension == theirs.dimension and (
                mine.dimension != NONE or self._is_level == other._is_level
            )
            return is_alike and _agree(mine.datum, theirs.datum) and _agree(mine.percent_of, theirs.percent_of)
        if self.unit or other.unit:
            return False
        return _singular(self.symbol) == _singular(other.symbol)

    def suits(self, fact: Declared) -> bool:
        if fact.value_type.base != "number" or not _agree(self.unit and self.unit.datum, fact.pressure):
            return False
        return self._fits(Measure.named(fact.unit)) if fact.unit else self.unit is None or self._is_level

    def is_averaged_in(self, text: str) -> bool:
        """Tonnes a year say nothing of the worst day."""
        return bool(self.time_base) and _time_base(text) > max(self.time_base, DAY / 2)


def _agree(mine: object, theirs: object) -> bool:
    return mine is None or theirs is None or mine == theirs


def _singular(symbol: str) -> list[str]:
    return [word.rstrip("sx") for word in folded(symbol).split() if word not in ("par", "unite", "unites", "ph")]


def _time_base(text: str) -> float:
    found = _PER.search(text.strip())
    try:
        unit = parse_unit(found["time"]) if found else None
    except BadValue:
        return 0
    return unit.factor if unit and unit.dimension == TIME else 0
