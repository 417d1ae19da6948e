"""The type of a model's estimate, which is never shown with more digits than it is good for."""

from dataclasses import dataclass
from typing import Any

from rondier.base.display import EXACT, Rounding
from rondier.base.text import Text
from rondier.base.units import parse_unit
from rondier.knowledge.types import Type


@dataclass(frozen=True)
class Estimate(Type):
    most_digits: int = 3
    leaning: Rounding = "up"

    def show(self, value: Any, digits: int = EXACT, rounding: Rounding = "nearest") -> Text:
        return super().show(value, min(digits, self.most_digits), self.leaning if rounding == "nearest" else rounding)


REACH = Estimate("number", parse_unit("m").dimension, "m")
SHARE = Estimate("number", unit="%", most_digits=2)
PEOPLE = Estimate("number", most_digits=2, leaning="down")  # 9.96 deaths must not read as the 10 of a limit
