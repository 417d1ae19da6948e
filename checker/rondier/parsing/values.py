"""Numbers, quantities and yes or no, as people type them."""

import math
import re

from rondier.base.errors import BadValue
from rondier.base.text import folded, say
from rondier.base.units import Unit, parse_unit

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–‑\u00a0\u202f\u2009’ʼ", "0123456789-+---   ''")
_MANTISSA = r"[-+]?(?:\d{1,3}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*?|[.,]\d+)"
_POWER_OF_TEN = r"10(?:\^\(?(?P<caret>[-+]?\d+)\)?|(?P<dash>-\d+))"
_TIMES = r"(?:\s*[.xX×*·]\s*| )"
_NUMBER = re.compile(
    rf"(?:(?:(?P<scaled>{_MANTISSA}){_TIMES})?{_POWER_OF_TEN}|(?P<plain>{_MANTISSA})(?:[eE](?P<e>[-+]?\d+))?)"
    r"(?![\d.,'])\s*(?P<rest>.*)",
    re.ASCII,
)
_YES = frozenset(("true", "yes", "y", "oui", "o", "vrai", "1"))
_NO = frozenset(("false", "no", "n", "non", "faux", "0"))


def split_number(written: str) -> tuple[float, str]:
    """The leading number and what follows it."""
    text = re.sub(r"(?<=10)(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁺])", "^", written.strip()).translate(_SUPERSCRIPTS)
    found = _NUMBER.fullmatch(text) if len(text) <= 100 else None
    if found is None:
        raise BadValue(say("reading.not_a_number", value=written))
    if found["plain"] and not found["e"]:  # nobody groups the thousands before a power of ten
        check_not_grouped(found["plain"], ",")
    mantissa = _plain(found["scaled"] or found["plain"] or "1", written)
    number = float(f"{mantissa}e{found['caret'] or found['dash'] or found['e'] or 0}")
    if not math.isfinite(number):
        raise BadValue(say("reading.not_a_number", value=written))
    return number, found["rest"]


def check_not_grouped(text: str, mark: str) -> None:
    """A mark before exactly three digits may separate thousands as well as decimals."""
    if found := re.search(rf"(?<![\d.,])(?<!\d[ '])([1-9]\d{{0,2}})[{mark}](\d{{3}})(?![\d.,eE]|{_TIMES}10)", text):
        whole, decimals = found[1], found[2].rstrip("0") if found[2].endswith("0") else f"{found[2]}0"
        decimal = f"{whole}{mark}{decimals}".rstrip(mark)
        raise BadValue(say("reading.ambiguous_number", value=found[0], thousands=whole + found[2], decimal=decimal))


def _plain(mantissa: str, written: str) -> str:
    digits = mantissa.replace(" ", "").replace("'", "")
    if digits.count(",") + digits.count(".") <= 1:
        return digits.replace(",", ".")
    if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})+(\.\d+)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"[-+]?\d{1,3}(\.\d{3})+(,\d+)?", digits):
        return digits.replace(".", "").replace(",", ".")
    raise BadValue(say("reading.not_a_number", value=written))


def parse_quantity(written: str) -> tuple[float, Unit | None]:
    """The number as written, and its unit if it has one."""
    number, unit = split_number(written)
    return number, parse_unit(unit) if unit else None


def parse_boolean(written: str) -> bool:
    word = folded(written)
    if (word not in _YES and word not in _NO) or "?" in written or "-" in written:
        raise BadValue(say("reading.not_a_boolean", value=written))
    return word in _YES
