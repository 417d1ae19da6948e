"""Keeping the record of a visit. Each function returns the site's visits as they then are; the caller stores them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.text import Lang, say
from rondier.base.visits import Note, PointKey, Visit
from rondier.findings.report import Report
from rondier.sites.visits.attachments import MOST_ATTACHMENTS, store_attachment
from rondier.sites.visits.section import VISITS, check_note, visits_section

Visits = tuple[Visit, ...]


def with_visits(document: Mapping[str, Any], visits: Sequence[Visit]) -> dict[str, Any]:
    return {key: value for key, value in document.items() if key != VISITS} | visits_section(visits)


def describe_visit(visits: Sequence[Visit], day: date, **details: Any) -> Visits:
    """Sets fields of `Visit` for the visit of `day`, which begins if there is none."""
    by_day = {visit.date: visit for visit in visits}
    by_day[day] = replace(by_day.get(day) or _next_visit(visits, day), **details)
    return tuple(by_day[each] for each in sorted(by_day))


def _next_visit(visits: Sequence[Visit], day: date) -> Visit:
    return Visit(day, establishment_code=visits[-1].establishment_code if visits else "")


def note_point(report: Report, key: PointKey, lang: Lang, **typed: Any) -> Visits:
    """Sets fields of `Note` at the visit of the report's day. A key that names no rule is the title of a free point."""
    note = replace(_note_of(report, key, lang), **typed)
    check_note(note, report.as_of)
    return _with_notes(report, {**_notes(report), key: note})


def lift_point(report: Report, key: PointKey, lang: Lang) -> Visits:
    if key not in report.record:
        raise BadValue(say("visits.not_open", name=key[0], subject=key[1]))
    return note_point(report, key, lang, lifted=True)


def forget_note(report: Report, key: PointKey) -> Visits:
    """That of the day alone. Its files stay in their folder."""
    return _with_notes(report, {each: note for each, note in _notes(report).items() if each != key})


def attach(report: Report, key: PointKey, lang: Lang, folder: Path, name: str, content: bytes) -> Visits:
    """`folder` is that of the site file. Raises BadValue for a file of the wrong type or size."""
    held = _note_of(report, key, lang).attachments
    if len(held) >= MOST_ATTACHMENTS:
        raise BadValue(say("visits.too_many_files", limit=MOST_ATTACHMENTS))
    stored = store_attachment(folder, name, content)
    return note_point(report, key, lang, attachments=tuple(dict.fromkeys((*held, stored))))


def detach(report: Report, key: PointKey, lang: Lang, name: str) -> Visits:
    held = _note_of(report, key, lang).attachments
    return note_point(report, key, lang, attachments=tuple(each for each in held if each != name))


def record_findings(report: Report, lang: Lang) -> Visits:
    """Ends a visit: every non-conformity enters the record, noted or not, and what the facts mended is lifted."""
    failed = ((each.rule.id, each.subject) for each in report.open_findings if each.outcome == "fail" and each.binding)
    notes = _notes(report) | {key: _note_of(report, key, lang) for key in failed}
    mended = (key for key, point in report.record.items() if point.is_mended)
    return _with_notes(report, notes | {key: replace(_note_of(report, key, lang), lifted=True) for key in mended})


def _notes(report: Report) -> dict[PointKey, Note]:
    return {note.key: note for note in report.visit.findings} if report.visit else {}


def _with_notes(report: Report, notes: Mapping[PointKey, Note]) -> Visits:
    return describe_visit(report.site.visits, report.as_of, findings=tuple(notes.values()))


def _note_of(report: Report, key: PointKey, lang: Lang) -> Note:
    """The day's note, with what the check now says: the next visit must know it, whatever the facts become."""
    (name, subject), note = key, _notes(report).get(key)
    findings = (each for batch in report.findings.batches if batch.rule.id == name for each in batch.every())
    if finding := next((each for each in findings if each.subject == subject), None):
        said = finding.explanation.statement[lang]
        return replace(
            note or Note(name, subject), title=finding.rule.title[lang], outcome=finding.outcome, statement=said
        )
    if not note and (point := report.record.get(key)):
        return Note(point.history[0][1].rule, subject, point.title)
    return note or Note(subject=subject, title=name)
