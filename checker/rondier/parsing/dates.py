"""Dates, as people type them."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

from rondier.base.errors import BadValue
from rondier.base.text import folded, say

NEVER = date.min  # a record of something that was never done: older than any deadline
_EXCEL_EPOCH = date(1899, 12, 30)
_CLOCK = r"(?:[T ]\d\d?:\d\d.*)?"
_ISO = re.compile(rf"(\d{{4}})[-/.](\d\d?)[-/.](\d\d?){_CLOCK}")
_NUMERIC = re.compile(rf"(\d\d?)([-/.])(\d\d?)\2(\d{{4}}|\d\d){_CLOCK}")
_WEEKDAY = re.compile(r"^(?:le |on )?(?:(?:lun|mar|mercre|jeu|vendre|same)di |dimanche |[a-z]{3,6}day )?")
_MONTH_NAMES = (
    "janvier janv january jan|fevrier fevr fev february feb|mars march mar|avril avr april apr|mai may|juin june jun|"
    "juillet juil july jul|aout august aug|septembre september sept sep|octobre october oct|novembre november nov|"
    "decembre december dec"
)
_MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES.split("|"), 1) for name in names.split()}


def means_never(written: str) -> bool:
    return folded(written) in ("never", "jamais")


def looks_like_date(written: str) -> bool:
    """For a value of no declared type, where a lone number is a number and not an Excel serial."""
    words = folded(written).split()
    in_words = len(words) == 3 and words[2].isdigit() and not _MONTHS.keys().isdisjoint(words[:2])
    return in_words or bool(_ISO.fullmatch(written) or _NUMERIC.fullmatch(written))


def parse_date(written: str, *, day_first: bool | None = None) -> date:
    """`day_first` settles `03/04/2026`; without it such a date is refused."""
    text = " ".join(written.split())
    try:
        day = _candidate(text, day_first)
    except BadValue:
        raise
    except (ValueError, OverflowError):
        day = None
    if day is None or not 1800 <= day.year <= 2200:
        raise BadValue(say("reading.not_a_date", value=written))
    return day


def _candidate(text: str, day_first: bool | None) -> date | None:
    if found := _ISO.fullmatch(text) or re.fullmatch(r"(\d{4})(\d\d)(\d\d)", text):
        return date(int(found[1]), int(found[2]), int(found[3]))
    if found := _NUMERIC.fullmatch(text):
        first, second = int(found[1]), int(found[3])
        order = _order(found) if day_first is None or found[2] == "." else day_first
        if order is None and first != second:
            raise BadValue(say("reading.ambiguous_date", value=text))
        return date(_year(found[4]), second, first) if order else date(_year(found[4]), first, second)
    if re.fullmatch(r"[1-7]\d{4}([.,]\d+)?", text):
        return _EXCEL_EPOCH + timedelta(days=int(text[:5]))
    words = re.sub(r"(?<=\d)(er|st|nd|rd|th)\b", "", _WEEKDAY.sub("", folded(text))).split()
    if len(words) == 3 and len(words[2]) in (2, 4):
        day, month = words[:2] if words[1] in _MONTHS else words[1::-1]
        return date(_year(words[2]), _MONTHS[month], int(day)) if month in _MONTHS else None
    return None


def _year(digits: str) -> int:
    """Two digits are read as spreadsheets show them, except where either century is believable."""
    year = int(digits)
    if len(digits) == 2 and 40 <= year < 70:
        raise BadValue(say("reading.ambiguous_century", value=digits))
    return year if len(digits) == 4 else year + (2000 if year < 40 else 1900)


def _order(found: re.Match[str]) -> bool | None:
    if found[2] == "." or int(found[1]) > 12:  # dots are the Swiss way, always day first
        return True
    return False if int(found[3]) > 12 else None


def day_order(texts: Iterable[str]) -> bool | None:
    """Whether a file's dates put the day first, if those that cannot be read both ways all agree."""
    orders = {_order(found) for text in texts if (found := _NUMERIC.fullmatch(text.strip()))} - {None}
    return orders.pop() if len(orders) == 1 else None
