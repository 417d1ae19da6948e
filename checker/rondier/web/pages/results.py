"""The findings, with what can be done about each, and the downloads."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from starlette.responses import Response

from rondier.base.display import show_date
from rondier.base.site import SITE
from rondier.base.text import Text, say
from rondier.findings.finding import Finding
from rondier.reporting.outline import summary
from rondier.reporting.outline.document import outline
from rondier.reporting.outline.plain import plain
from rondier.reporting.outline.sheets import sheets
from rondier.web.drafts import HEADING_FACTS, RECORDS, Entry, key_of
from rondier.web.offers import formats_of
from rondier.web.pages.questions import remarked
from rondier.web.pages.records import SETTLES, fingerprint
from rondier.web.visit import Visit


@dataclass(frozen=True)
class Card:
    sheet: Any
    actions: list[tuple[Text, str]]  # a label and an address


def show(visit: Visit) -> Response:
    report = visit.checked.report
    cards = {key: [_card(visit, *entry) for entry in entries] for key, entries in summary.numbered(report).items()}
    document = outline(report)
    parts = [part for part in document.parts if part.key.rpartition("-")[0] not in report.studies]
    return visit.page(
        "results",
        first_page=plain(document.first_page, visit.lang),
        parts=plain([part for part in parts if part.key != "digests"], visit.lang),  # only a download has them
        has_studies=len(parts) < len(document.parts),
        cards=cards,
        remarked=remarked(visit),
        heading_keys=[key_of(SITE, name) for name in HEADING_FACTS],
        formats=formats_of(report),
        records=[(record, _statement(record), fingerprint(record)) for _, record in visit.site.listed(*RECORDS)],
        titles={finding.rule.id: finding.rule.title for finding in report.findings},
    )


def _statement(record: Entry) -> Text:
    if "reference" in record:
        until = show_date(date.fromisoformat(record["until"]))
        return say("findings.waived", reference=record["reference"], until=until, reason=record["reason"])
    day = show_date(date.fromisoformat(record["date"]))
    wording = "findings.attested" if record.get("met", True) else "findings.attested_unmet"
    return say(wording, by=record["by"], date=day, evidence=record["evidence"])


def _card(visit: Visit, number: int, finding: Finding) -> Card:
    (sheet,) = sheets(visit.checked.report, [(number, finding)])
    return Card(plain(sheet, visit.lang), list(_actions(visit, finding)))


def _actions(visit: Visit, finding: Finding) -> Iterator[tuple[Text, str]]:
    for section, outcome in SETTLES.items():
        if finding.outcome == outcome:
            yield (
                say(f"web.add_{section}"),
                visit.link("record", section=section, rule=finding.rule.id, subject=finding.subject),
            )
    if keys := visit.agenda.read_by(finding):
        yield say("web.revisit"), visit.link("questions", q=keys)
