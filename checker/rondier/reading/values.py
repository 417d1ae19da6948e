"""Numbers, quantities and yes or no, as people type them."""

import math
import re

from rondier.errors import BadValue
from rondier.text import folded, say
from rondier.units import Unit, parse_unit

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


def split_number(written: str, *, decimal_comma: bool | None = None) -> tuple[float, str]:
    """The leading number and what follows it. `decimal_comma` settles `1,234` where the file's language does."""
    text = re.sub(r"(?<=10)(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁺])", "^", written.strip()).translate(_SUPERSCRIPTS)
    found = _NUMBER.fullmatch(text) if len(text) <= 100 else None
    if found is None:
        raise BadValue(say("reading.not_a_number", value=written))
    is_scientific = found["scaled"] or found["e"]  # nobody groups the thousands of a mantissa
    mantissa = _plain(found["scaled"] or found["plain"] or "1", written, True if is_scientific else decimal_comma)
    number = float(f"{mantissa}e{found['caret'] or found['dash'] or found['e'] or 0}")
    if not math.isfinite(number):
        raise BadValue(say("reading.not_a_number", value=written))
    return number, found["rest"]


def _plain(mantissa: str, written: str, decimal_comma: bool | None) -> str:
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", mantissa):
        if decimal_comma is None:
            thousands, decimal = mantissa.replace(",", ""), mantissa.replace(",", ".")
            raise BadValue(say("reading.ambiguous_number", value=written, thousands=thousands, decimal=decimal))
        return mantissa.replace(",", "." if decimal_comma else "")
    digits = mantissa.replace(" ", "").replace("'", "")
    if digits.count(",") + digits.count(".") <= 1:
        return digits.replace(",", ".")
    if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})+(\.\d+)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"[-+]?\d{1,3}(\.\d{3})+(,\d+)?", digits):
        return digits.replace(".", "").replace(",", ".")
    raise BadValue(say("reading.not_a_number", value=written))


def parse_quantity(written: str, *, decimal_comma: bool | None = None) -> tuple[float, Unit | None]:
    """The number as written, and its unit if it has one."""
    number, unit = split_number(written, decimal_comma=decimal_comma)
    return number, parse_unit(unit) if unit else None


def parse_boolean(written: str) -> bool:
    word = folded(written)
    if (word not in _YES and word not in _NO) or "?" in written or "-" in written:
        raise BadValue(say("reading.not_a_boolean", value=written))
    return word in _YES
