"""What a visit notes on one point: a remark, files, the follow-up; and lifting it."""

import re
from calendar import monthrange
from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any

from starlette.responses import Response

from rondier.base.display import show_date
from rondier.base.errors import BadValue
from rondier.base.site import SITE
from rondier.base.text import Text, say
from rondier.base.visits import FOLLOW_UPS, Note, PointKey
from rondier.findings.finding import Finding
from rondier.findings.report import Report
from rondier.jobs import visits
from rondier.parsing.dates import parse_date
from rondier.sites.visits import attachments
from rondier.web.fields import HABITS
from rondier.web.keeping import keep
from rondier.web.store import NotFound
from rondier.web.visit import REFUSED, Visit, anchor

_TEXTS = ("remark", "owner", "reply")
_DELAY = re.compile(  # 15 jours, sous 3 mois
    r"""(?ix) (?: sous | dans | within | in )? \s* (?P<count> \d{1,3} ) \s*
    (?: (?P<days> jours? | days? ) | (?P<weeks> semaines? | weeks? ) | (?P<months> mois | months? ) | ans? | years? )"""
)


def ask(visit: Visit, errors: dict[str, list[Text]] | None = None) -> Response:
    """With no `point`, a new one that no rule covers."""
    report, key = visit.checker.check(visit.site).report, _key(visit)
    finding, point = _finding(report, key), report.record.get(key)
    if visit.text("point") and not (finding or point):
        raise NotFound
    note = point.note if point and point.note else Note()
    return visit.page(
        "note_form",
        REFUSED if errors else 200,
        finding=finding,
        point=point,
        note=note,
        key=key,
        items=report.labels,
        typed=dict(visit.given) if errors else _shown(visit, note),
        errors=errors or {},
        follow_ups=FOLLOW_UPS,
        files=attachments,
    )


def save(visit: Visit) -> Response:
    """A refused deadline or file costs nothing else of what was sent."""
    report, key = visit.checked.report, _key(visit)
    if not key[0]:
        return ask(visit, {"title": [say("web.required")]})
    if visit.text("point") and not (_finding(report, key) or key in report.record):
        raise NotFound
    if not visit.text("point") and key in report.record:
        return ask(visit, {"title": [say("web.title_taken")]})
    typed, errors = _typed(visit), {}
    try:
        typed["deadline"] = _deadline(visit)
    except BadValue as error:
        errors["deadline"] = [error.cause]
    report = keep(visit, visits.note_point(report, key, visit.lang, **typed)).report
    for name in visit.given.getlist("detach"):
        report = keep(visit, visits.detach(report, key, visit.lang, name)).report
    if refused := list(_attach(visit, report, key)):
        errors["files"] = refused
    return ask(visit, errors) if errors else _back(visit, key)


def lift(visit: Visit) -> Response:
    keep(visit, visits.lift_point(visit.checked.report, _key(visit), visit.lang))
    return visit.go("results#earlier")


def forget(visit: Visit) -> Response:
    keep(visit, visits.forget_note(visit.checked.report, _key(visit)))
    return visit.go("results")


def _back(visit: Visit, key: PointKey) -> Response:
    return visit.go(f"results#{anchor(key)}")


def _key(visit: Visit) -> PointKey:
    return visit.text("point") or " ".join(visit.text("title").split()), visit.text("subject") or SITE


def _finding(report: Report, key: PointKey) -> Finding | None:
    found = (each for batch in report.findings.batches if batch.rule.id == key[0] for each in batch.every())
    return next((finding for finding in found if finding.subject == key[1]), None)


def _shown(visit: Visit, note: Note) -> dict[str, str]:
    deadline = show_date(note.deadline)[visit.lang] if note.deadline else ""
    shown = {"follow_up": note.follow_up or "", "deadline": deadline, "lifted": "1" if note.lifted else ""}
    return shown | {name: getattr(note, name) for name in _TEXTS}


def _typed(visit: Visit) -> dict[str, Any]:
    kind = next((each for each in FOLLOW_UPS if each == visit.text("follow_up")), None)
    texts = {name: visit.text(name).replace("\r\n", "\n") for name in _TEXTS}
    return {**texts, "follow_up": kind, "lifted": bool(visit.text("lifted"))}


def _deadline(visit: Visit) -> date | None:
    """A day, or a delay from the visit, as inspectors write it."""
    if not (text := visit.text("deadline")):
        return None
    if delay := _DELAY.fullmatch(text):
        return _after(visit.day, delay)
    try:
        day = parse_date(text, day_first=HABITS[visit.lang].day_first)
    except BadValue as error:
        raise BadValue(say("web.not_a_deadline", value=text)) from error
    if day < visit.day:
        raise BadValue(say("visits.deadline_past"))
    return day


def _after(day: date, delay: re.Match[str]) -> date:
    count = int(delay["count"])
    if delay["days"] or delay["weeks"]:
        return day + timedelta(days=count * (7 if delay["weeks"] else 1))
    year, month = divmod(day.year * 12 + day.month - 1 + count * (1 if delay["months"] else 12), 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def _attach(visit: Visit, report: Report, key: PointKey) -> Iterator[Text]:
    """Why each of the files that were not kept was refused."""
    folder = visit.store.folder_of(visit.site)
    for upload in visit.uploads:
        try:
            report = keep(visit, visits.attach(report, key, visit.lang, folder, upload.name, upload.content)).report
        except BadValue as error:
            yield error.cause
