"""The type of a fact or an expression."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from rondier.base.display import EXACT, Rounding, show_date, show_in_usual_unit, show_quantity
from rondier.base.text import Text, joined, say, verbatim
from rondier.base.units import NONE, Dimension, parse_unit, published, si_symbol


@dataclass(frozen=True)
class Type:
    base: Literal["number", "boolean", "text", "date", "item", "result"]
    dimension: Dimension = NONE
    unit: str = ""  # how to show it; values are always SI
    choices: Mapping[str, Text] | None = None  # every value a text can take, with its label
    kinds: tuple[str, ...] = ()  # of an item
    model: str = ""  # of a result
    many: bool = False
    partial: bool = False  # a list that leaves out what is unknown: fit to print, not to decide on
    scale: Literal["gauge", "absolute", "celsius", "difference"] | None = None  # two that differ cannot be compared

    def describe(self) -> Text:
        single = say(f"language.type_{self.base}")
        if self.base == "number" and self.dimension != NONE:
            single = say("language.type_quantity", unit=self.unit or si_symbol(self.dimension))
        if self.scale:
            single = joined((single, say(f"language.scale_{self.scale}")), " ")
        return say("language.type_list", of=single) if self.many else single

    def show(self, value: Any, digits: int = EXACT, rounding: Rounding = "nearest") -> Text:
        if isinstance(value, tuple):
            return joined(self.show(each, digits) for each in value) if value else say("findings.none")
        if self.base == "number" and self.unit:
            return show_quantity(value, self.unit, digits, rounding)
        if self.base == "number":
            return show_in_usual_unit(value, self.dimension, digits, rounding)
        if self.base == "boolean":
            return say("findings.affirmative" if value else "findings.negative")
        if self.base == "date":
            return show_date(value)
        return (self.choices or {}).get(value) or verbatim(str(value))

    def publish(self, value: Any) -> Any:
        """The value as JSON holds it."""
        if isinstance(value, tuple):
            return [self.publish(each) for each in value]
        if self.base == "number":
            finite = abs(value) != float("inf")
            return value if isinstance(value, int) else published(value, self.dimension) if finite else None
        if self.base == "date":
            return "never" if value.year in (1, 9999) else value.isoformat()
        return value if self.base == "boolean" else str(value)


BOOLEAN = Type("boolean")
NUMBER = Type("number")
TEXT = Type("text")
DATE = Type("date")
ITEM = Type("item")


@lru_cache(maxsize=1024)
def quantity(symbol: str) -> Type:
    unit = parse_unit(symbol)
    return Type("number", unit.dimension, symbol, scale="celsius" if unit.offset else unit.datum)


def one_of(*values: str) -> Type:
    return Type("text", choices={value: verbatim(value) for value in values})


def list_of(labels: Mapping[str, Text]) -> Type:
    return Type("text", choices=labels, many=True)
