"""The changes between two reports, in each format."""

from collections.abc import Iterator, Mapping
from typing import Any

from rondier.base.display import show_date
from rondier.base.text import Lang, Text, joined, say
from rondier.findings.comparison import Change, Comparison, Kind
from rondier.findings.report import COMPLIANT, FAILING, UNSETTLED
from rondier.findings.saved import SavedFinding, SavedReport
from rondier.findings.sections import Cell, Paragraph, Table, Tone, Words
from rondier.reporting.formats.console import Page
from rondier.reporting.formats.json_text import REPORT_FORMAT, as_json
from rondier.reporting.outline import summary
from rondier.reporting.outline.blocks import AnyBlock, Bullets, Counters, Heading, Outline, Part, Verdict

FORMATS = ("text", "json", "html", "pdf")
_KINDS: Mapping[Kind, Tone] = {
    "new": "bad",
    "fixed": "good",
    "remaining": "bad",
    "unconfirmed": "warning",
    "waived": "accent",
    "not_applicable": "accent",
    "unsettled": "warning",
    "settled": "good",
    "other": "muted",
}
_COUNTED: tuple[Kind, ...] = ("new", "fixed", "remaining", "unconfirmed", "unsettled")
_EXPLAINED: tuple[Kind, ...] = ("new", "fixed", "remaining", "unconfirmed", "waived", "not_applicable")
_MOST_LINES = 30  # of changes that involve no failure, lest the failures scroll away
# Never green: a site that is no worse than before may still fail.
_TONES: Mapping[int, Tone] = {COMPLIANT: "accent", FAILING: "bad", UNSETTLED: "warning"}


def render_comparison(comparison: Comparison, format_name: str, lang: Lang, *, colour: bool = False) -> bytes:
    if format_name == "json":
        return as_json(_data(comparison, lang))
    if format_name == "html":
        from rondier.reporting.formats.html_report import as_html

        return as_html(_outline(comparison), lang)
    if format_name == "pdf":
        from rondier.reporting.formats.pdf_report import as_pdf

        return as_pdf(_outline(comparison), lang)
    return _text(comparison, Page(lang, colour=colour))


def _by_kind(comparison: Comparison) -> dict[Kind, list[Change]]:
    ordered = sorted(comparison.changes, key=lambda change: summary.SEVERITIES.index(change.latest.severity))
    return {kind: [change for change in ordered if change.kind == kind] for kind in _KINDS}


def _data(comparison: Comparison, lang: Lang) -> dict[str, Any]:
    def origin(report: SavedReport) -> dict[str, Any]:
        return report.model_dump(mode="json", include={"as_of", "site", "rondier", "exit_status"})

    def entry(change: Change) -> dict[str, Any]:
        outcomes = {"old": change.old and change.old.outcome, "new": change.new and change.new.outcome}
        return change.latest.model_dump(exclude={"outcome"}) | outcomes

    return {
        "format": REPORT_FORMAT,
        "reports": {"old": origin(comparison.old), "new": origin(comparison.new)},
        "exit_status": comparison.exit_status,
        "notices": [text[lang] for text in comparison.notices],
        **{kind: list(map(entry, changes)) for kind, changes in _by_kind(comparison).items()},
    }


def _period(comparison: Comparison) -> Text:
    return say("diff.period", old=show_date(comparison.old.as_of), new=show_date(comparison.new.as_of))


def _verdicts(comparison: Comparison) -> Text:
    old, new = (
        summary.worded(r.exit_status, r.verdicts, is_partial=r.scope.partial).text
        for r in (comparison.old, comparison.new)
    )
    return say("diff.verdicts", old=old, new=new)


def _outcome(finding: SavedFinding | None) -> Cell:
    if finding is None:
        return Cell(say("diff.absent"), "muted")
    return Cell(say(f"report.outcome_{finding.outcome}"), summary.TONES[finding.outcome])


def _title(finding: SavedFinding) -> Words:
    return summary.with_severity(finding.title or finding.rule, finding.severity)


def _detail(change: Change) -> Words:
    """Only the later report says how things stand."""
    if change.new is None:
        return say("diff.gone")
    return " ".join(filter(None, (change.new.message, change.new.remedy)))


def _text(comparison: Comparison, page: Page) -> bytes:
    page.line(joined(filter(None, (comparison.new.site.name, _period(comparison))), " · "), "bold")
    page.listing(say("report.notices"), comparison.notices)
    for kind, changes in _by_kind(comparison).items():
        if changes:
            page.heading(joined((say(f"diff.{kind}"), f"({len(changes)})"), " "))
            if kind in _EXPLAINED or len(changes) <= _MOST_LINES:
                page.columns(map(_line, changes))
            else:
                page.line(say("diff.listed_elsewhere"), indent=2)
    page.heading(say(f"diff.status_{comparison.exit_status}"))
    page.line(_verdicts(comparison))
    return page.content()


def _line(change: Change) -> tuple[Words | Cell, ...]:
    moved = joined((_outcome(change.old).text, _outcome(change.new).text), " → ")
    finding = change.latest
    return finding.subject, _title(finding), Cell(moved, _KINDS[change.kind]), Cell(finding.rule, "muted")


def _outline(comparison: Comparison) -> Outline:
    parts = [
        Part(kind, say(f"diff.{kind}"), list(_blocks(kind, changes)), len(changes), say(f"diff.short_{kind}"))
        for kind, changes in _by_kind(comparison).items()
        if changes
    ]
    site = comparison.new.site.name or say("diff.unnamed")
    return Outline(say("diff.heading"), site, _period(comparison), list(_first_page(comparison)), parts)


def _first_page(comparison: Comparison) -> Iterator[AnyBlock]:
    status, counts = comparison.exit_status, {kind: comparison.count(kind) for kind in _COUNTED}
    yield Verdict(say(f"diff.status_{status}"), _TONES[status], [_verdicts(comparison)])
    yield Counters([(n, Cell(say(f"diff.{kind}"), _KINDS[kind] if n else "muted")) for kind, n in counts.items()])
    yield Paragraph(say("diff.method"))
    if comparison.notices:
        yield from (Heading(say("report.notices")), Bullets(comparison.notices))


def _blocks(kind: Kind, changes: list[Change]) -> Iterator[AnyBlock]:
    headings = [say("report.item"), say("report.requirement"), say("diff.before"), say("diff.after")]
    rows = (
        [
            c.latest.subject,
            joined((_title(c.latest), c.latest.rule), "\n"),
            _outcome(c.old),
            _outcome(c.new),
            _detail(c),
        ]
        for c in changes
    )
    if kind in _EXPLAINED:
        headings.append(say("report.statement"))
    yield Table("", headings, [row[: len(headings)] for row in rows])
