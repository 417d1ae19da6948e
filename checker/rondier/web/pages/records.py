"""Attesting a point under review, and recording a waiver."""

import hashlib
import json
from datetime import date

from starlette.responses import Response

from rondier.base.display import show_date
from rondier.base.errors import BadValue
from rondier.base.text import Text, say
from rondier.findings.finding import Finding
from rondier.parsing.dates import parse_date
from rondier.parsing.values import parse_boolean
from rondier.sites.site_file import AttestationForm, WaiverForm
from rondier.web import editing
from rondier.web.drafts import RECORDS, Entry, Removal
from rondier.web.fields import HABITS
from rondier.web.store import NotFound
from rondier.web.visit import REFUSED, Visit

SETTLES = {"attestations": "review", "waivers": "fail"}  # the outcome that each kind of record acts on
_DATES = ("date", "granted", "until")


def ask(visit: Visit, errors: dict[str, Text] | None = None) -> Response:
    typed = dict(visit.given) if errors else {"date": show_date(visit.day)[visit.lang]}
    return visit.page(
        "record",
        REFUSED if errors else 200,
        finding=_finding(visit),
        section=visit.text("section"),
        asked=_asked(visit),
        dates=_DATES,
        typed=typed,
        errors=errors or {},
    )


def add(visit: Visit) -> Response:
    finding, errors = _finding(visit), {}
    record: Entry = {"rule": finding.rule.id, "subject": finding.subject}
    for name, is_required in _asked(visit).items():
        try:
            if visit.text(name):
                record[name] = _value(visit, name)
            elif is_required:
                errors[name] = say("web.required")
        except BadValue as error:
            errors[name] = error.cause
    if errors:
        return ask(visit, errors)
    listed = visit.site.document.setdefault(visit.text("section"), [])
    listed += [] if record in listed else [record]
    visit.checker.check(visit.site)
    visit.store.save(visit.site)
    return visit.go("results#records")


def withdraw(visit: Visit) -> Response:
    draft = visit.site
    if found := [each for each in draft.listed(*RECORDS) if fingerprint(each[1]) == visit.text("record")]:
        record = found[0][1]
        editing.remove(draft, Removal(name=record.get("reference") or record["by"], entries=found))
        visit.store.save(draft)
    return visit.go("results#records")


def fingerprint(record: Entry) -> str:
    """Not its rank, which another tab may change."""
    return hashlib.sha256(json.dumps(record, sort_keys=True).encode()).hexdigest()[:16]


def _finding(visit: Visit) -> Finding:
    wanted = visit.text("rule"), visit.text("subject")
    for finding in visit.checked.report.findings:
        if (finding.rule.id, finding.subject) == wanted and visit.text("section") in SETTLES:
            return finding
    raise NotFound


def _asked(visit: Visit) -> dict[str, bool]:
    """Each field and whether it is required. A file may leave `met` out; here nobody attests by default."""
    fields = (WaiverForm if visit.text("section") == "waivers" else AttestationForm).model_fields
    return {k: field.is_required() or k == "met" for k, field in fields.items() if k not in ("rule", "subject")}


def _value(visit: Visit, name: str) -> str | bool:
    text, today = visit.text(name), visit.day
    if name not in _DATES:
        return parse_boolean(text) if name == "met" else text
    day: date = parse_date(text, day_first=HABITS[visit.lang].day_first)
    if day < today if name == "until" else day > today:
        raise BadValue(say("web.expired" if name == "until" else "web.postdated", date=show_date(today)))
    return day.isoformat()
