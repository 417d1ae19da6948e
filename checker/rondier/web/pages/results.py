"""The findings, with what can be done about each, and the downloads."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from starlette.responses import Response

from rondier.base.display import show_date
from rondier.base.site import SITE
from rondier.base.text import Text, joined, say
from rondier.base.visits import PointKey
from rondier.findings.finding import Finding
from rondier.findings.report import Report
from rondier.reporting.outline import summary
from rondier.reporting.outline.document import outline
from rondier.reporting.outline.plain import plain
from rondier.reporting.outline.sheets import free_sheets, sheets
from rondier.sites.visits.attachments import attached_names
from rondier.web.agenda import has_rules
from rondier.web.drafts import HEADING_FACTS, ORDER, RECORDS, Entry, key_of
from rondier.web.offers import formats_of
from rondier.web.pages.follow_up import unrecorded
from rondier.web.pages.questions import remarked
from rondier.web.pages.records import SETTLES, fingerprint
from rondier.web.visit import Visit, anchor

_OWN_PARTS = ("earlier", "digests")  # the page shows the first in its own way, and only a download has the second


@dataclass(frozen=True)
class Card:
    sheet: Any
    actions: list[tuple[Text, str]]  # a label and an address
    anchors: list[str]


def show(visit: Visit) -> Response:
    report = visit.checked.report
    cards = {key: list(_cards(visit, entries)) for key, entries in summary.numbered(report).items()}
    cards["noted"] += _free_cards(visit)
    document = outline(report)
    parts = [part for part in document.parts if part.key.rpartition("-")[0] not in report.studies]
    return visit.page(
        "results",
        first_page=plain(document.first_page, visit.lang),
        parts=plain([part for part in parts if part.key not in _OWN_PARTS], visit.lang),
        has_studies=any(name != ORDER for name in report.studies) and len(parts) < len(document.parts),
        cards=cards,
        has_other_rules=not visit.agenda.has_rules and has_rules(visit.checker.whole(visit.site)),
        out_of_reach=joined(summary.bracketed(fact.label, fact.item) for fact in visit.agenda.out_of_reach),
        unrecorded=unrecorded(report),
        unobserved=_unobserved(report),
        remarked=remarked(visit),
        heading_keys=[key_of(SITE, name) for name in HEADING_FACTS],
        formats=formats_of(report),
        has_files=bool(attached_names(report.site)),
        records=[(record, _statement(record), fingerprint(record)) for _, record in visit.site.listed(*RECORDS)],
        titles={finding.rule.id: finding.rule.title for finding in report.findings},
        others=[finding for finding in report.findings if finding.outcome in ("pass", "unknown")],
    )


def dismiss(visit: Visit) -> Response:
    """Only the notes that the page showed."""
    draft, seen = visit.site, visit.given.getlist("seen")
    draft.remarks, draft.cautions = (
        [t for t in texts if t.en not in seen] for texts in (draft.remarks, draft.cautions)
    )
    visit.store.save(draft)
    return visit.go("results")


def _unobserved(report: Report) -> int:
    return sum(each.outcome == "unknown" and each.rule.id.startswith(f"{ORDER}/") for each in report.open_findings)


def _statement(record: Entry) -> Text:
    if "reference" in record:
        until = show_date(date.fromisoformat(record["until"]))
        return say("findings.waived", reference=record["reference"], until=until, reason=record["reason"])
    day = show_date(date.fromisoformat(record["date"]))
    wording = "findings.attested" if record.get("met", True) else "findings.attested_unmet"
    return say(wording, by=record["by"], date=day, evidence=record["evidence"])


def _cards(visit: Visit, numbered: summary.Numbered) -> Iterator[Card]:
    """One a cause, as in the report. Its note goes to the finding that already has one, else to the first."""
    report = visit.checked.report
    for entries in summary.grouped(numbered, lambda entry: entry[0]).values():
        (sheet,), findings = sheets(report, entries), [finding for _, finding in entries]
        keys = [(finding.rule.id, finding.subject) for finding in findings]
        noted = [key for key in keys if key in report.record] or keys
        actions = [_noting(visit, noted[0]), *_actions(visit, findings)]
        yield Card(plain(sheet, visit.lang), actions, [anchor(key) for key in keys])


def _free_cards(visit: Visit) -> Iterator[Card]:
    report = visit.checked.report
    for (_, point), sheet in zip(summary.free_points(report), free_sheets(report), strict=True):
        yield Card(plain(sheet, visit.lang), [_noting(visit, point.key)], [anchor(point.key)])


def _noting(visit: Visit, key: PointKey) -> tuple[Text, str]:
    point = visit.checked.report.record.get(key)
    label = say("web.edit_note" if point and point.note else "web.add_note")
    return label, visit.link("note", point=key[0], subject=key[1])


def _actions(visit: Visit, findings: list[Finding]) -> Iterator[tuple[Text, str]]:
    if keys := list(dict.fromkeys(key for finding in findings for key in visit.agenda.read_by(finding))):
        yield say("web.revisit"), visit.link("questions", q=keys)
    if any(finding.rule.id.startswith(f"{ORDER}/") for finding in findings):
        yield say("web.see_order"), visit.link("order")
    for section, outcome in SETTLES.items():
        for finding in (each for each in findings if each.outcome == outcome):
            label = say(f"web.add_{section}")
            label = summary.bracketed(label, joined((finding.rule.title, finding.subject))) if findings[1:] else label
            yield label, visit.link("record", section=section, rule=finding.rule.id, subject=finding.subject)
