"""Dates, as people type them."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

from rondier.base.errors import BadValue
from rondier.base.text import Text, folded, say
from rondier.parsing.whole import is_plain, typed_words

NEVER = date.min  # a record of something that was never done: older than any deadline
FIRST_DAY, LAST_DAY = date(1800, 1, 1), date(2200, 12, 31)
_EXCEL_EPOCH = date(1899, 12, 30)
_CLOCK = r"""(?:  # the time of day, which is left out: T10:00:00.5+02:00, à 10h30, 9:15 PM
    (?: T | ,?\ (?:[àa]\ |at\ )? ) \d\d? (?: :\d\d (?::\d\d(?:[.,]\d+)?)? | \ ?[hH](?:\ ?\d\d)? )
    (?: \ ?(?i:[ap]m) )? (?: \ ?(?: Z | UTC | GMT | CES?T | [-+]\d\d?(?::?\d\d)? ) )?
)?"""
_ISO = re.compile(rf"(?x) (?P<year>\d{{4}}) [-/.] (?P<month>\d\d?) [-/.] (?P<day>\d\d?) {_CLOCK}")  # 2026-03-25
_COMPACT = re.compile(r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)")  # 20260325
_DAY_AND_MONTH = r"(?P<first>\d\d?) (?P<mark>[-/.]) (?P<second>\d\d?) (?P=mark) (?P<year>\d{4}|\d\d)"  # 25/03/26
_NUMERIC = re.compile(rf"(?x) {_DAY_AND_MONTH} {_CLOCK}")
_NUMERIC_WITHIN = re.compile(rf"(?x) (?<![\d/.-]) {_DAY_AND_MONTH} (?![\d/])")
_SPACED_OUT = re.compile(r"^(?P<first>\d\d?)(?: ?/ ?| )(?P<second>\d\d?)(?: ?/ ?| )(?P<year>\d{4})$")  # 12 / 03 / 2012
_SERIAL = re.compile(r"(?P<days>[1-7]\d{4})(?:[.,]\d+)?")  # 46106, as Excel counts
_WEEKDAY = re.compile(r"^(?:le |on )?(?:(?:lun|mar|mercre|jeu|vendre|same)di |dimanche |[a-z]{3,6}day )?")  # le mardi
_MONTH_NAMES = (
    "janvier janv january jan|fevrier fevr fev february feb|mars march mar|avril avr april apr|mai may|juin june jun|"
    "juillet juil july jul|aout august aug|septembre september sept sep|octobre october oct|novembre november nov|"
    "decembre december dec"
)
MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES.split("|"), 1) for name in names.split()}


class AmbiguousDate(BadValue):
    def __init__(self, cause: Text, *days: date) -> None:
        super().__init__(cause)
        self.days = days


def means_never(written: str) -> bool:
    return is_plain(written) and folded(written) in typed_words("never")


def looks_like_date(written: str) -> bool:
    """For a value of no declared type, where a lone number is a number and not an Excel serial."""
    words = folded(written).split()
    in_words = len(words) == 3 and words[2].isdigit() and not MONTHS.keys().isdisjoint(words[:2])
    return in_words or bool(_ISO.fullmatch(written) or _NUMERIC.fullmatch(written))


def parse_date(written: str, *, day_first: bool | None = None) -> date:
    """`day_first` settles `03/04/2026`; without it such a date is refused."""
    text = " ".join(written.split())
    if spaced := _SPACED_OUT.match(text):
        text = "/".join(spaced.groups())
    try:
        day = _candidate(text, day_first)
    except BadValue:
        raise
    except (ValueError, OverflowError):
        day = None
    if day is None or not FIRST_DAY <= day <= LAST_DAY:
        raise BadValue(say("reading.not_a_date", value=written))
    return day


def _candidate(text: str, day_first: bool | None) -> date | None:
    if found := _ISO.fullmatch(text) or _COMPACT.fullmatch(text):
        return date(int(found["year"]), int(found["month"]), int(found["day"]))
    if found := _NUMERIC.fullmatch(text):
        return _numeric(found, day_first)
    if text[:3].lower() == "le " and text[3:4].isdigit() and (day := _candidate(text[3:], True)):
        return day
    if found := _SERIAL.fullmatch(text):
        return _EXCEL_EPOCH + timedelta(days=int(found["days"]))
    words = re.sub(r"(?<=\d)(er|st|nd|rd|th)\b", "", _WEEKDAY.sub("", folded(text))).split()
    if len(words) == 3 and len(words[2]) in (2, 4) and is_plain(text):
        number, month = words[:2] if words[1] in MONTHS else words[1::-1]
        return date(_year(words[2]), MONTHS[month], int(number)) if month in MONTHS else None
    return None


def _numeric(found: re.Match[str], day_first: bool | None) -> date:
    first, second, year = int(found["first"]), int(found["second"]), _year(found["year"])
    order = _order(found) if day_first is None or found["mark"] == "." else day_first
    if order is None and first != second:
        cause = say("reading.ambiguous_date", value=found[0])
        raise AmbiguousDate(cause, date(year, second, first), date(year, first, second))
    return date(year, second, first) if order else date(year, first, second)


def with_iso_dates(text: str, day_first: bool | None) -> str:
    """The text with its dates in figures rewritten, so that they keep their meaning in another file."""

    def in_iso(found: re.Match[str]) -> str:
        try:
            return _numeric(found, day_first).isoformat()
        except AmbiguousDate as error:
            return " ou ".join(day.isoformat() for day in error.days)
        except ValueError:
            return found[0]

    return _NUMERIC_WITHIN.sub(in_iso, text)


def _year(digits: str) -> int:
    """Two digits are read as spreadsheets show them, except where either century is believable."""
    year = int(digits)
    if len(digits) == 2 and 40 <= year < 70:
        raise BadValue(say("reading.ambiguous_century", value=digits))
    return year if len(digits) == 4 else year + (2000 if year < 40 else 1900)


def _order(found: re.Match[str]) -> bool | None:
    if found["mark"] == "." or int(found["first"]) > 12:  # dots are the Swiss way, always day first
        return True
    return False if int(found["second"]) > 12 else None


def day_order(texts: Iterable[str]) -> bool | None:
    """Whether a file's dates put the day first, if those that cannot be read both ways all agree."""
    orders = {_order(found) for found in filter(None, map(_NUMERIC_WITHIN.match, map(str.strip, texts)))} - {None}
    return orders.pop() if len(orders) == 1 else None
