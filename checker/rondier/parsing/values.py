"""Numbers, quantities and yes or no, as people type them."""

import math
import re

from rondier.base.errors import BadValue
from rondier.base.text import Text, say
from rondier.base.units import Unit, parse_unit

_RAISED = re.compile(r"(?<=10)(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻])")
_RAISED_ON_A_FIGURE = re.compile(r"[-+]?[0-9][0-9\s.,']*(?<=[0-9])(?<!10)[⁰¹²³⁴⁵⁶⁷⁸⁹]")  # `8¹ m` is not 81 m
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–‑\u00a0\u202f\u2009’ʼ", "0123456789-+---   ''")
_MANTISSA = r"""[-+]? (?:
      \d{1,3} (?:[ ']\d{3})+ (?!\d) (?:[.,]\d+)?    # 1 234,5 or 1'234.5
    | \d+ (?:[.,]\d+)*?                             # 1234,5 or 1,234.5
    | [.,]\d+                                       # .5
)"""
_TIMES = r"(?: \s*[.xX×*·]\s* | [ ] )"
_NUMBER = re.compile(
    rf"""(?:
          (?: (?P<scaled>{_MANTISSA}) {_TIMES} )? 10 (?: \^\(?(?P<caret>[-+]?\d+)\)? | (?P<dash>-\d+) )    # 2,3.10-4
        | (?P<plain>{_MANTISSA}) (?: [eE](?P<e>[-+]?\d+) )?                                               # 2,3E-04
    ) (?![\d.,']) \s* (?P<rest>.*)""",
    re.ASCII | re.VERBOSE,
)
_MAYBE_GROUPED = re.compile(  # 1.200 or 12,500; not 0.125, 1 234.567 or 1.250E-3
    rf"""(?<![\d.,]) (?<!\d[ '’\xa0\u202f]) (?P<whole>[1-9]\d{{0,2}}) (?P<mark>[.,]) (?P<digits>\d{{3}})
    (?! \d | [.,]\d | [eE][-+\d] | {_TIMES}10 )""",
    re.VERBOSE,
)
_ANSWERS = dict.fromkeys(("true", "yes", "y", "oui", "o", "vrai", "1"), True)
_ANSWERS |= dict.fromkeys(("false", "no", "n", "non", "faux", "0"), False)


class Impossible(BadValue):
    """Understood, and certainly a slip: out of range, or in a unit of something else."""


class Misleading(BadValue):
    """Its start looks like a value, but is not that value: `5 % vol` is not 5 % with a remark."""


def split_number(written: str, *, dashed_power: bool = True) -> tuple[float, str]:
    """The leading number and what follows it. `dashed_power` is whether `10-3` may be a thousandth."""
    text = written.strip()
    if _RAISED_ON_A_FIGURE.match(text):
        raise Misleading(say("reading.not_a_number", value=written))
    text = text if text.isascii() else _RAISED.sub("^", text).translate(_SUPERSCRIPTS)
    found = _NUMBER.fullmatch(text) if len(text) <= 100 else None
    if found is None or (found["dash"] and not dashed_power):
        raise BadValue(say("reading.not_a_number", value=written))
    if found["plain"] and not found["e"]:  # nobody groups the thousands before a power of ten
        check_not_grouped(found["plain"], ",")
    mantissa = _plain(found["scaled"] or found["plain"] or "1", written)
    number = float(f"{mantissa}e{found['caret'] or found['dash'] or found['e'] or 0}")
    if not math.isfinite(number):
        raise BadValue(say("reading.not_a_number", value=written))
    return number, found["rest"]


def grouped_readings(text: str, marks: str) -> tuple[str, str] | None:
    """A mark before exactly three digits may separate thousands or decimals: the text, rewritten for each."""
    found = _MAYBE_GROUPED.search(text) if "." in text or "," in text else None
    if found is None or found["mark"] not in marks:
        return None
    whole, mark, digits = found.groups()
    decimal = f"{whole}{mark}{digits.rstrip('0') if digits.endswith('0') else digits + '0'}".rstrip(mark)
    before, after = text[: found.start()], text[found.end() :]
    return f"{before}{whole}{digits}{after}", f"{before}{decimal}{after}"


def as_decimal(text: str) -> str:
    """A figure whose point is known to be decimal, written so that it has no other reading."""
    readings = grouped_readings(text, ".")
    return readings[1] if readings else text


def check_not_grouped(text: str, mark: str) -> None:
    if readings := grouped_readings(text, mark):
        raise BadValue(ambiguity(text, *readings))


def ambiguity(text: str, thousands: str, decimal: str) -> Text:
    in_each_language = Text(decimal.replace(".", ","), decimal)
    return say("reading.ambiguous_number", value=text, thousands=thousands, decimal=in_each_language)


def _plain(mantissa: str, written: str) -> str:
    digits = mantissa.replace(" ", "").replace("'", "")
    if digits.count(",") + digits.count(".") <= 1:
        return digits.replace(",", ".")
    if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})+(\.\d+)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"[-+]?\d{1,3}(\.\d{3})+(,\d+)?", digits):
        return digits.replace(".", "").replace(",", ".")
    raise BadValue(say("reading.not_a_number", value=written))


def parse_quantity(written: str, *, dashed_power: bool = True) -> tuple[float, Unit | None]:
    """The number as written, and its unit if it has one."""
    number, unit = split_number(written, dashed_power=dashed_power)
    return number, parse_unit(unit) if unit else None


def parse_boolean(written: str) -> bool:
    answer = _ANSWERS.get(written.strip(" .\xa0\t\n").lower())
    if answer is None:
        raise BadValue(say("reading.not_a_boolean", value=written))
    return answer
