"""The JSON that programs read. Keys and numbers are the same in every language; docs/command-line.md lists them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from datetime import date
from itertools import chain, islice
from typing import Any

from rondier.base.errors import Problem
from rondier.base.text import Lang
from rondier.base.version import VERSION
from rondier.findings.collection import Batch
from rondier.findings.finding import Citation, Explanation, Finding, Value
from rondier.findings.follow_up import Point
from rondier.findings.points import Points
from rondier.findings.report import Report
from rondier.knowledge.sources import Source
from rondier.reporting.formats.json_text import REPORT_FORMAT, as_json, flat_json, quoted_json

_MOST_MOULDS = 4096
_LINES_AT_ONCE = 64


def render(report: Report, lang: Lang) -> bytes:
    return b"".join(pieces(report, lang))


def pieces(report: Report, lang: Lang) -> Iterator[bytes]:
    """One scenario or finding a line: Python indents JSON ten times slower than it writes it flat."""
    head = _head(report, lang)
    start, _, rest = as_json(head | {"scenarios": None}).partition(b'\n  "scenarios": null')
    yield start + b'\n  "scenarios": '
    yield from _listed(map(flat_json, head["scenarios"]))
    yield rest.removesuffix(b"\n}\n") + b',\n  "findings": '
    yield from _listed(chain.from_iterable(_lines(batch, lang) for batch in report.findings.batches))
    yield b"\n}\n"


def _listed(lines: Iterator[bytes]) -> Iterator[bytes]:
    opening = b"[\n    "
    while some := list(islice(lines, _LINES_AT_ONCE)):
        yield opening + b",\n    ".join(some)
        opening = b",\n    "
    yield b"[]" if opening.startswith(b"[") else b"\n  ]"


def _lines(batch: Batch, lang: Lang) -> Iterator[bytes]:
    """Findings that share an explanation are encoded once, with holes for the subject, what it lacks and its row."""
    moulds: dict[object, tuple[list[bytes], Explanation]] = {}
    for finding in batch.every():
        explanation, place = finding.explain(finding), finding.place  # not kept: a long list has millions
        alike = (id(explanation), finding.outcome, finding.waiver, finding.attestation, place.sheet)
        if (mould := moulds.get(alike)) is None:
            mould = _mould(_finding(finding, explanation, lang)), explanation  # held, so that no other takes its id
            if len(moulds) < _MOST_MOULDS:
                moulds[alike] = mould
        parts = mould[0]
        parts[1] = quoted_json(finding.subject)
        parts[3] = b", ".join([quoted_json(str(fact)) for fact in finding.missing]) if finding.missing else b""
        parts[5] = b"%d" % place.line if place.line else b"null"
        yield b"".join(parts)


def _mould(data: dict[str, Any]) -> list[bytes]:
    """The values lie between the first hole and the others, and may bear any name."""
    data["subject"] = data["missing"] = data["location"]["line"] = None
    start, _, rest = flat_json(data).partition(b'"subject": null')
    rest, _, end = rest.rpartition(b'"line": null')
    first, _, second = rest.rpartition(b'"missing": null')
    return [start + b'"subject": ', b"", first + b'"missing": [', b"", b']%b"line": ' % second, b"", end]


def problem_data(problem: Problem, lang: Lang) -> dict[str, Any]:
    return problem.place._asdict() | {"message": problem.cause[lang]}


def report_data(report: Report, lang: Lang) -> dict[str, Any]:
    findings = (finding for batch in report.findings.batches for finding in batch.every())
    return _head(report, lang) | {"findings": [_finding(each, each.explain(each), lang) for each in findings]}


def _head(report: Report, lang: Lang) -> dict[str, Any]:
    return {
        "format": REPORT_FORMAT,
        "rondier": VERSION,
        "as_of": report.as_of.isoformat(),
        "site": {"name": report.site.name, "sha256": report.site.digest},
        "exit_status": report.exit_status,
        "scope": scope_data(report.points, report.only_packs),
        "verdicts": dict(report.verdicts),
        "questioned": [
            {"subject": item, "fact": name, "message": why[lang]} for (item, name), why in report.questioned.items()
        ],
        "follow_up": [_point(point, lang) for point in report.record.values()],
        "notices": [notice.text[lang] for notice in report.notices],
        "classification": [
            {
                "rubric": entry.rubric,
                "regime": entry.regime,
                "subject": entry.subject,
                "values": _values(entry.values),
                "missing": list(map(str, entry.missing)),
            }
            for entry in report.classification
        ],
        "scenarios": [],
        **{key: value for study in report.studies.values() for key, value in study.data().items()},
        "packs": [
            {"id": pack.id, "sha256": pack.digest(), "not_checked": [text[lang] for text in pack.not_checked]}
            for pack in report.packs
        ],
        "packs_not_applied": [{"id": pack.id, "reason": pack.reason[lang]} for pack in report.set_aside],
        "sources": [_source(name, source, lang) for name, source in report.sources.items()],
    }


def scope_data(points: Points | None, packs: Sequence[str]) -> dict[str, Any]:
    chosen = points or Points()
    return {
        "partial": bool(points or packs),
        "packs": list(packs),
        "clauses": list(chosen.clauses),
        "usual_points": chosen.usual,
        "major_points": chosen.major,
        "followed_rules": sorted(chosen.earlier),
    }


def _point(point: Point, lang: Lang) -> dict[str, Any]:
    notes = [{"date": day.isoformat(), **(_record(note) or {})} for day, note in point.history]
    return {
        "rule": point.history[0][1].rule or None,
        "subject": point.key[1],
        "title": point.finding.rule.title[lang] if point.finding else point.title,
        "state": point.state if point.was_raised else None,
        "raised": point.raised.isoformat(),
        "follow_up": point.follow_up,
        "deadline": point.deadline.isoformat() if point.deadline else None,
        "notes": [note | {"attachments": list(note["attachments"])} for note in notes],
    }


def _finding(finding: Finding, explanation: Explanation, lang: Lang) -> dict[str, Any]:
    rule, place = finding.rule, finding.place
    return {
        "rule": rule.id,
        "subject": finding.subject,
        "outcome": finding.outcome,
        "severity": rule.severity,
        "title": rule.title[lang],
        "message": f"{rule.requirement[lang]} {explanation.statement[lang]}".strip(),
        "source": citation_data(rule.citation, lang),
        "values": _values(explanation.values),
        "missing": list(map(str, finding.missing)),
        "remedy": explanation.remedy[lang] if explanation.remedy else None,
        "assumptions": [text[lang] for text in explanation.assumptions],
        "inferred": [text[lang] for text in explanation.inferred],
        "causes": sorted(explanation.causes),
        "due": explanation.due.isoformat() if explanation.due else None,
        "check_point": rule.check_point,
        "location": {"sheet": place.sheet or None, "line": place.line or None},
        "waiver": finding.waiver and _record(finding.waiver),
        "attestation": finding.attestation and _record(finding.attestation),
    }


def _values(values: Iterable[Value]) -> dict[str, Any]:
    return {value.name: value.plain for value in values}


def _record(record: Any) -> dict[str, Any] | None:
    if record is None:
        return None
    fields = {key: value for key, value in asdict(record).items() if key not in ("rule", "subject")}
    return {key: _day(value) if isinstance(value, date) else value for key, value in fields.items()}


def _day(day: date) -> str | None:
    return None if day == date.max else day.isoformat()


def citation_data(citation: Citation, lang: Lang) -> dict[str, Any]:
    return {
        "id": citation.id,
        "title": citation.source.short[lang],
        "clause": citation.clause or None,
        "quoted": citation.quoted,
        "read_in": citation_data(citation.read_in, lang) if citation.read_in else None,
    }


def _source(name: str, source: Source, lang: Lang) -> dict[str, Any]:
    return {
        "id": name,
        "title": source.title[lang],
        "force": source.force,
        "held": source.held,
        "version": source.version[lang],
        "amendments": [text[lang] for text in source.amendments],
        "successor": source.successor[lang] if source.successor else None,
        "url": source.url,
    }
