"""Units: written any way at the edges, SI floats inside."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, Literal

from rondier.base.errors import BadValue
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import folded, say

Dimension = tuple[float, ...]  # powers of the metre, kilogram, second and kelvin
Datum = Literal["gauge", "absolute"]

NONE: Dimension = (0, 0, 0, 0)
TIME: Dimension = (0, 0, 1, 0)
FREQUENCY: Dimension = (0, 0, -1, 0)
PRESSURE: Dimension = (-1, 1, -2, 0)
TEMPERATURE: Dimension = (0, 0, 0, 1)

ATMOSPHERE = 101_325.0
DAY = 86_400.0
YEAR = 365.25 * DAY
MONTH = YEAR / 12
TOLERANCE = 1e-9  # relative: a value equal to its limit in other units is equal

_TERM = re.compile(  # one step of `L/(min.m2)`
    r"""\s* (?:
          (?P<sign> [/()*.·] )
        | (?P<word> [^\W\d_]+ | [%°] ) (?: \^ | \*\* )? (?P<power> [-+]?\d )?
    )""",
    re.VERBOSE,
)
_DATUM = re.compile(  # barg, bar (abs), mbar relatifs
    r"""(?P<unit> m?bars? | [km]pa | psi ) [ (]*
    (?: (?P<gauge> g | rel | relatifs? | eff | effectifs? ) | a | abs | absolus? ) [.)]?""",
    re.VERBOSE | re.IGNORECASE,
)
_PERCENT_OF = re.compile(  # % LIE, % de la LIE, % (vol.)
    r"""% \s* \(? (?: de\ la\ | of\ (?:the\ )? | en\ | by\ )?
    (?: (?P<explosive_limit> l\.?i\.?e | lel | lfl | lii ) | (?P<volume> vol(?:ume|umiques?)? | v/v ) ) \.? \)?""",
    re.VERBOSE | re.IGNORECASE,
)
_COUNTED = re.compile(  # what is only a count in `hab/km2` or `1/an`, and the N of the normal cubic metre
    r"(?ix) ^(?: hab | habitants? | pers | personnes? | people | fois )\.?\s*(?=/) | ^1(?=\s*/) | \bN(?=m3)"
)
_SCALES = {"°c": (1.0, 273.15), "degc": (1.0, 273.15), "°f": (5 / 9, 459.67 * 5 / 9), "degf": (5 / 9, 459.67 * 5 / 9)}


@dataclass(frozen=True)
class Unit:
    factor: float
    dimension: Dimension
    offset: float = 0.0
    datum: Datum | None = None  # `barg` and `bara` say theirs
    percent_of: str | None = None  # `% LIE` and `% vol` say theirs

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor


_TRADE_UNITS = {  # as old plates and gas detectors show them
    "kg/cm2": Unit(98066.5, PRESSURE),
    "th/h": Unit(1163.0, (2, 1, -3, 0)),
    "ppm": Unit(1e-6, NONE, percent_of="volume"),
    "ppmv": Unit(1e-6, NONE, percent_of="volume"),
}


def combined(left: Dimension, right: Dimension, power: float = 1) -> Dimension:
    return tuple(round(a + power * b, 6) for a, b in zip(left, right, strict=True))


@lru_cache(maxsize=1024)
def parse_unit(written: str) -> Unit:
    text = unicodedata.normalize("NFKC", written.replace("º", "°")).replace("−", "-").strip()
    if scale := _SCALES.get(text.lower().replace(" ", "")):
        return Unit(scale[0], TEMPERATURE, scale[1])
    if unit := _TRADE_UNITS.get(text.lower().replace(" ", "")):
        return unit
    if text.lower() in _levels():
        return Unit(1.0, NONE)
    if found := _DATUM.fullmatch(text):
        return Unit(_word(found["unit"], written).factor, PRESSURE, datum="gauge" if found["gauge"] else "absolute")
    if found := _PERCENT_OF.fullmatch(text):
        return Unit(0.01, NONE, percent_of=found.lastgroup)
    text = re.sub(r"(?i)\b(par|per)\b", "/", text)
    return _product(_COUNTED.sub("", text), written)


def _product(text: str, written: str) -> Unit:
    """All that follows a `/` divides, up to the closing bracket: `L/min/m2`, `L/(min.m2)` and `L/m2.min` agree."""
    if text.rstrip().endswith(("*", "/", "(", "()")):  # the star of a footnote is no product
        raise BadValue(say("reading.unknown_unit", unit=written))
    factor, dimension, position = 1.0, NONE, 0
    outer, sign = [1], 1
    while position < len(text):
        term = _TERM.match(text, position)
        if term is None or len(text) > 60 or (term["sign"] == ")" and len(outer) == 1):
            raise BadValue(say("reading.unknown_unit", unit=written))
        is_first, position = position == 0, term.end()
        if term["word"]:
            unit, power = _word(term["word"], written), sign * int(term["power"] or 1)
            if unit.dimension == NONE and not is_first:  # a word such as `count` or `pi` would pass unseen
                raise BadValue(say("reading.unknown_unit", unit=written))
            factor, dimension = factor * unit.factor**power, combined(dimension, unit.dimension, power)
        elif term["sign"] == "/":
            sign = -outer[-1]
        elif term["sign"] == "(":
            outer.append(sign)
        elif term["sign"] == ")":
            sign = outer.pop()
    return Unit(factor, dimension)


def _word(word: str, written: str) -> Unit:
    spellings, ambiguous = _everyday_units()
    key = folded(word) or word
    singular = key.removesuffix("s") if len(key) > 2 else key
    if unit := spellings.get(word) or spellings.get(key) or spellings.get(singular):
        return unit
    if word.lower() in ambiguous:
        raise BadValue(say("reading.ambiguous_unit", unit=written))
    try:
        return pint_unit(word)
    except (AttributeError, TypeError, ValueError, OverflowError) as error:  # Pint's errors derive from these
        raise BadValue(say("reading.unknown_unit", unit=written)) from error


@cache
def _everyday_units() -> tuple[dict[str, Unit], frozenset[str]]:
    table = shipped_yaml(KB / "units.yaml")
    spellings = {
        spelling: Unit(float(factor), tuple(map(int, powers.split())))
        for factor, powers, *words in table["known"].values()
        for spelling in words
    }
    exact = {symbol: spellings[name] for symbol, name in table["exact"].items()}
    return spellings | exact, frozenset(table["ambiguous"])


@cache
def _levels() -> frozenset[str]:
    return frozenset(spelling.lower() for spelling in shipped_yaml(KB / "units.yaml")["levels"])


def pint_unit(word: str) -> Unit:
    base = _registry().Quantity(1.0, word).to_base_units()
    powers = dict(base.dimensionality)
    dimension = tuple(powers.pop(f"[{name}]", 0) for name in ("length", "mass", "time", "temperature"))
    if powers or _registry().Quantity(0.0, word).to_base_units().magnitude or not 1e-18 < base.magnitude < 1e18:
        raise ValueError(word)  # not a plain multiple of our four base units
    return Unit(float(base.magnitude), dimension)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def close(left: float, right: float) -> bool:
    return math.isclose(left, right, rel_tol=TOLERANCE)


def si_symbol(dimension: Dimension) -> str:
    """The unit in which JSON gives a value: SI, but frequencies per year."""
    usual = {
        FREQUENCY: "/year",
        PRESSURE: "Pa",
        (2, 1, -2, 0): "J",
        (2, 1, -3, 0): "W",
        (0, 1, -3, 0): "W/m2",
        (2, 0, -2, 0): "J/kg",
    }
    if dimension in usual:
        return usual[dimension]
    powers = list(zip(("m", "kg", "s", "K"), dimension, strict=True))
    above = ".".join(name + (f"{power:g}" if power != 1 else "") for name, power in powers if power > 0)
    return above + "".join(f"/{name}" + (f"{-power:g}" if power != -1 else "") for name, power in powers if power < 0)


def published(value: float, dimension: Dimension) -> float:
    """A value in the unit of `si_symbol`, without the noise of binary arithmetic."""
    return float(f"{value * YEAR if dimension == FREQUENCY else value:.12g}") or 0.0
