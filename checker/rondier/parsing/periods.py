"""Dates that are known only roughly: `2012`, `06/2024`, `mars 2025`, `fin 2019`, `avant 1998`, `2010-2012`."""

import calendar
import re
from contextlib import suppress
from datetime import date, timedelta

from rondier.base.errors import BadValue
from rondier.base.site import Span
from rondier.base.text import folded, say
from rondier.parsing.dates import FIRST_DAY, LAST_DAY, MONTHS, AmbiguousDate, parse_date
from rondier.parsing.whole import is_plain

Period = tuple[date, date]

_YEAR = r"(?P<year>1[89]\d\d|2[01]\d\d)"
_FILLER = re.compile(r"(?i)^(?:en|in|courant|during|l['’]ann[ée]e|ann[ée]e)\s+")  # courant 2012
_IN_FIGURES = (re.compile(rf"(?:(?P<month>\d\d?)[-/. ])?{_YEAR}"), re.compile(rf"{_YEAR}[-/.](?P<month>\d\d)"))
_LEFT_BLANK = re.compile(r"(?i)^(?:(?:\?\??|xx|00|jj|dd|mm|__)[-/.]){1,2}")  # ??/03/2012
_YEAR_AS_A_NUMBER = re.compile(r"^(?P<thousands>[12]) ?(?P<rest>\d{3})(?:[.,]0)?$")  # 2 012, 2012.0
_TWO_YEARS = re.compile(rf"{_YEAR}[-/](?P<next>\d\d)")  # 2011-12 may be December 2011, or run into 2012
_AS_EXCEL_SHOWS = re.compile(r"(?P<month>[^\W\d]+)\.?-(?P<year>\d\d)")  # juin-24
_IN_WORDS = re.compile(rf"(?P<part>.+?)(?: d annee| de| of)? {_YEAR}")
# les annees 90, the 1990s
_DECADE = re.compile(r"(?:(?:dans )?les )?annees (?P<french>(?:19|20)\d0|[3-9]0)|(?:the )?(?P<english>(?:19|20)\d0)s")
_BEFORE = re.compile(r"(?i)(?:<|avant|before|ant[ée]rieure? [àa]|prior to)\s*(?P<period>.+)")  # avant 1998
_AFTER = re.compile(r"(?i)(?:>|apr[èe]s|after|post[ée]rieure? [àa])\s*(?P<period>.+)")  # après 2014
_OPENING = re.compile(r"(?i)(?:de|du|entre(?: le)?|from|between)\s+")  # entre 2010 et 2012
_LINK = re.compile(r"(?i)\s*[-–—/]\s*|\s(?:à|a|au|to|(?P<either>ou|or)|(?P<both>et|and))\s")  # 2010 ou 2011
# First and last month, generously: a wider period can only leave more verdicts open.
_PARTS = {
    spelling: months
    for spellings, months in (
        ("debut|early|s1|h1|1er semestre|premier semestre", (1, 6)),
        ("fin|late|end|s2|h2|2e semestre|2eme semestre|2nd semestre|second semestre|deuxieme semestre", (7, 12)),
        ("mi|milieu|mid", (4, 9)),
        ("t1|q1|1er trimestre|premier trimestre", (1, 3)),
        ("t2|q2|2e trimestre|2eme trimestre|deuxieme trimestre", (4, 6)),
        ("t3|q3|3e trimestre|3eme trimestre|troisieme trimestre", (7, 9)),
        ("t4|q4|4e trimestre|4eme trimestre|quatrieme trimestre|dernier trimestre", (10, 12)),
        ("printemps|spring", (3, 6)),
        ("ete|summer", (6, 9)),
        ("automne|autumn", (9, 12)),
    )
    for spelling in spellings.split("|")
} | {
    f"{part}{name}": (month, month)
    for name, month in MONTHS.items()
    for part in ("", "debut ", "mi ", "fin ", "early ", "mid ", "late ")
}


def day_or_span(text: str, day_first: bool | None = None) -> date | Span:
    try:
        return parse_date(text, day_first=day_first)
    except AmbiguousDate as error:
        return Span(min(error.days), max(error.days), text, error.cause)
    except BadValue:
        words = " ".join(text.split())
        period = _period(words, day_first) or _open_ended(words, day_first) or _between(words, day_first)
        if period is None:
            raise
        return Span(*period, text, say("reading.period_advice", value=text))


def _period(written: str, day_first: bool | None) -> Period | None:
    text = _FILLER.sub("", written)
    try:
        return (day := parse_date(text, day_first=day_first)), day
    except AmbiguousDate as error:
        return min(error.days), max(error.days)
    except BadValue:
        with suppress(ValueError):
            return _months_in_figures(text) or _months_in_words(text)
    return None


def _months_in_figures(written: str) -> Period | None:
    text = _YEAR_AS_A_NUMBER.sub(r"\1\2", _LEFT_BLANK.sub("", written))
    if (found := _TWO_YEARS.fullmatch(text)) and (int(found["year"]) + 1) % 100 == int(found["next"]):
        return date(int(found["year"]), 1, 1), date(int(found["year"]) + 1, 12, 31)
    if found := next(filter(None, (pattern.fullmatch(text) for pattern in _IN_FIGURES)), None):
        return _months(int(found["year"]), int(found["month"] or 1), int(found["month"] or 12))
    return None


def _months_in_words(text: str) -> Period | None:
    if not is_plain(text):
        return None
    if (found := _AS_EXCEL_SHOWS.fullmatch(text)) and folded(found["month"]) in MONTHS:
        first = parse_date(f"1 {found['month']} {found['year']}")
        return _months(first.year, first.month, first.month)
    if found := _DECADE.fullmatch(folded(text)):
        year = int(found["french"] or found["english"])
        year += 1900 if year < 100 else 0
        return date(year, 1, 1), date(year + 9, 12, 31)
    if (found := _IN_WORDS.fullmatch(folded(text))) and found["part"] in _PARTS:
        return _months(int(found["year"]), *_PARTS[found["part"]])
    return None


def _months(year: int, first: int, last: int) -> Period:
    return date(year, first, 1), date(year, last, calendar.monthrange(year, last)[1])


def _open_ended(text: str, day_first: bool | None) -> Period | None:
    if (found := _BEFORE.fullmatch(text)) and (period := _period(found["period"], day_first)):
        return FIRST_DAY, max(FIRST_DAY, period[0] - timedelta(days=1))
    if (found := _AFTER.fullmatch(text)) and (period := _period(found["period"], day_first)):
        return min(LAST_DAY, period[1] + timedelta(days=1)), LAST_DAY
    return None


def _between(text: str, day_first: bool | None) -> Period | None:
    opening = _OPENING.match(text)
    body = text[opening.end() :] if opening else text
    for link in _LINK.finditer(body, 0, 60):
        first, last = _period(body[: link.start()], day_first), _period(body[link.end() :], day_first)
        if first and last and (first[0] <= last[1] or link["either"]) and (opening or not link["both"]):
            return min(first[0], last[0]), max(first[1], last[1])
    return None
