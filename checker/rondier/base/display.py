"""Numbers, quantities and dates as a reader of French or English expects them."""

import math
import re
from datetime import date, timedelta
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Literal

from rondier.base.text import Text, joined, say, superscript
from rondier.base.units import NONE, TIME, Dimension, close, parse_unit, si_symbol

Rounding = Literal["nearest", "up", "down"]
EXACT = 8  # significant digits that give back what was typed
COMPUTED = 4
_MODES = {"nearest": ROUND_HALF_UP, "up": ROUND_CEILING, "down": ROUND_FLOOR}
_PERIODS = ("years", "months", "days", "h", "min", "s")
_FRENCH = {"year": "an", "years": "ans", "month": "mois", "months": "mois", "day": "jour", "days": "jours", "d": "j"}


def show_number(value: float, digits: int = 3, rounding: Rounding = "nearest") -> Text:
    """At least `digits` significant digits, and all those before the decimal point."""
    if not math.isfinite(value):
        return Text("∞", "∞")
    number = Decimal(f"{value or 0:.11g}")  # never -0
    exponent = number.adjusted() if number and not 1e-3 <= abs(value) < 1e9 else 0
    number = number.scaleb(-exponent)
    step = Decimal(1).scaleb(min(0, number.adjusted() + 1 - digits))
    english = f"{number.quantize(step, _MODES[rounding]).normalize():,f}".replace(",", " ")
    english += f"×10{superscript(str(exponent))}" if exponent else ""
    return Text(english.replace(".", ","), english)


def show_unit(unit: str, *, plural: bool = True) -> Text:
    english = re.sub(r"(?<=[a-z])[23]\b", lambda found: superscript(found[0]), unit)
    english = re.sub(r"^(year|month|day)s?$", r"\1s" if plural else r"\1", english)
    return Text(re.sub("[a-z]+", lambda found: _FRENCH.get(found[0], found[0]), english), english)


@lru_cache(maxsize=4096)
def show_quantity(value: float, unit: str, digits: int = 3, rounding: Rounding = "nearest") -> Text:
    """An SI value in `unit`. A period moves to a smaller unit where that makes it whole: 18 months, not 1.5 years."""
    if not unit:
        return show_number(value, digits, rounding)
    if parse_unit(unit).dimension == TIME and math.isfinite(value) and not _whole(value, unit):
        smaller = (period for period in _PERIODS[:-1] if parse_unit(period).factor < parse_unit(unit).factor)
        unit = next((period for period in smaller if _whole(value, period)), unit)
    number = parse_unit(unit).from_si(value)
    return joined((show_number(round(number, 15), digits, rounding), show_unit(unit, plural=abs(number) >= 2)), " ")


def _whole(value: float, unit: str) -> bool:
    number = parse_unit(unit).from_si(value)
    return close(number, round(number))


def show_in_usual_unit(value: float, dimension: Dimension, digits: int, rounding: Rounding) -> Text:
    if dimension == NONE:
        return show_number(value, digits, rounding)
    if not all(power in range(-9, 10) for power in dimension):  # such as m0.5, which is no unit that can be typed
        return joined((show_number(value, digits, rounding), si_symbol(dimension)), " ")
    usual = ("bar", "kW/m2", "kW", "MJ", "m3/h", "°C")
    fitting = (unit for unit in usual if parse_unit(unit).dimension == dimension)
    return show_quantity(value, next(fitting, si_symbol(dimension)), digits, rounding)


def show_date(day: date) -> Text:
    if day in (date.min, date.max):
        return say("findings.never")
    return Text(f"{day.day:02}/{day.month:02}/{day.year:04}", day.isoformat())


def show_month(first: date, last: date) -> Text | None:
    """`juin 2020`, if those are the first and the last day of one month."""
    if first != last.replace(day=1) or last == date.max or (last + timedelta(days=1)).day != 1:
        return None
    return say("findings.months").map(lambda names: f"{names.split()[first.month - 1]} {first.year}")
