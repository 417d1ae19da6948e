"""The coming due dates as an iCalendar file (RFC 5545): one all-day event each."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from datetime import date

from rondier.base.text import Lang, joined
from rondier.findings.report import Report
from rondier.reporting.characters import legible
from rondier.reporting.outline.closing import site_name
from rondier.reporting.outline.due_dates import upcoming

_LINE_BYTES = 75
_NO_EVENT = (  # a calendar must hold at least one component, and this one shows nothing
    *("BEGIN:VTIMEZONE", "TZID:UTC", "BEGIN:STANDARD", "DTSTART:19700101T000000"),
    *("TZOFFSETFROM:+0000", "TZOFFSETTO:+0000", "END:STANDARD", "END:VTIMEZONE"),
)


def render(report: Report, lang: Lang) -> bytes:
    lines = [
        "BEGIN:VCALENDAR",
        "PRODID:-//Rondier//Due dates//EN",
        "VERSION:2.0",
        *(list(_events(report, lang)) or _NO_EVENT),
        "END:VCALENDAR",
    ]
    return b"".join(part + b"\r\n" for line in lines for part in _folded(line))


def _events(report: Report, lang: Lang) -> Iterator[str]:
    site, seen = site_name(report), Counter[str]()
    for due in upcoming(report):
        seen[due.key] += 1
        # The same from one check to the next, so that a calendar moves an event rather than doubling it.
        name = hashlib.sha256(f"{site} {due.key} {seen[due.key]}".encode(errors="replace")).hexdigest()[:32]
        yield from ("BEGIN:VEVENT", f"UID:{name}@rondier", f"DTSTAMP:{_day(report.as_of)}T000000Z")
        yield from (f"SEQUENCE:{report.as_of.toordinal()}", f"DTSTART;VALUE=DATE:{_day(due.day)}", "TRANSP:TRANSPARENT")
        yield f"SUMMARY:{_text(joined((due.what, due.item, site), ' · '), lang)}"
        yield from (f"DESCRIPTION:{_text(due.reference, lang)}", "END:VEVENT")


def _day(day: date) -> str:
    return day.isoformat().replace("-", "")


def _text(words: object, lang: Lang) -> str:
    return re.sub(r"[\\;,]", r"\\\g<0>", legible(words, lang)).replace("\n", "\\n")


def _folded(line: str) -> Iterator[bytes]:
    """Never in the middle of a character."""
    part = b""
    for character in map(str.encode, line):
        if len(part + character) > _LINE_BYTES:
            yield part
            part = b" "
        part += character
    yield part
