"""The report to sign and send, on the skeleton of a French inspection report. Its annexes come on request."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rondier.base.display import show_date
from rondier.base.text import Text, as_sentence, enumerated, joined, say, without_full_stop
from rondier.base.version import VERSION
from rondier.base.visits import Visit
from rondier.findings.finding import OWN_ORDER
from rondier.findings.follow_up import Point
from rondier.findings.report import Report
from rondier.findings.sections import Cell, Paragraph, Words
from rondier.reporting.outline import record, sheets, summary, verdict
from rondier.reporting.outline.blocks import (
    AnyBlock,
    Bullets,
    Field,
    Outline,
    Part,
    Particulars,
    Signatures,
    SmallPrint,
    table,
)
from rondier.reporting.outline.closing import blockers, disclaimer, file_name, gaps, inferred, site_name
from rondier.reporting.outline.document import annexes, due_rows
from rondier.reporting.outline.first_page import opening, regimes
from rondier.reporting.outline.listings import awaited

_MOST_LINES, _MOST_NAMES, _MOST_SMALL_PRINT = 5, 6, 900  # the last in characters; the annexes have the rest


def visit_report(report: Report, *, full: bool) -> Outline:
    numbered, visit = summary.numbered(report), report.visit or Visit(report.as_of)
    shown = _with_sheets(report, numbered)
    findings = [*sheets.sheets(report, shown, formal=True), *sheets.free_sheets(report, formal=True)]
    parts = [
        Part("context", say("visits.context"), list(_context(report, visit))),
        Part("earlier", say("visits.earlier"), record.earlier_table(report)),
        Part("overview", say("visits.overview"), _overview(report, shown)),
        Part("sheets", say("visits.sheets"), findings),
        Part("unsettled", say("visits.unsettled"), list(_unsettled(report, numbered))),
        Part("due", say("report.due_dates"), _due(report)),
        Part("limits", say("visits.limits"), list(_limits(report, full))),
        Part("signatures", say("visits.signatures"), [_signatures(visit)]),
    ]
    if full:
        printed = {number for number, _ in shown}
        rest = {key: [entry for entry in part if entry[0] not in printed] for key, part in numbered.items()}
        parts += (replace(part, title=say("visits.annex", title=part.title)) for part in annexes(report, rest))
    day = say("visits.visit_of" if report.visit else "report.as_of", date=show_date(report.as_of))
    first, kept = list(opening(report)), [part for part in parts if part.blocks]
    return Outline(say("report.heading"), site_name(report), day, first, kept, has_contents=full, author=visit.by)


def _with_sheets(report: Report, numbered: dict[str, summary.Numbered]) -> summary.Numbered:
    """Faults, waived or not, and whatever the visit noted."""
    return [
        (number, finding)
        for key, part in numbered.items()
        for number, finding in part
        if key in ("fail", "waived") or (finding.rule.id, finding.subject) in report.record
    ]


def _context(report: Report, visit: Visit) -> Iterator[AnyBlock]:
    own, known = report.site.items[0].facts, [each for each in report.site.visits if each.date <= visit.date]
    code = next((each.establishment_code for each in reversed(known) if each.establishment_code), "")
    rows: dict[str, Sequence[Words]] = {
        "visits.operator": [own.get("operator", "")],
        "visits.address": [own.get("address", "")],
        "visits.column_reference": [visit.reference],
        "visits.column_establishment_code": [code],
        "visits.column_by": [visit.by],
        "report.regime_title": regimes(report),
        "visits.column_context": [visit.context],
        "report.applied": [enumerated(pack.title for pack in report.packs)] if report.packs else [],
    }
    if fields := [Field(say(key), lines) for key, lines in rows.items() if any(lines)]:
        yield Particulars(fields)


def _overview(report: Report, shown: summary.Numbered) -> list[AnyBlock]:
    rows: dict[bool, list[list[Words | Cell]]] = {True: [], False: []}

    def add(number: str, title: Words, reference: Words, badge: Cell, points: Sequence[Point], is_open: bool) -> None:
        follow_up = joined((*record.follow_ups(points), *record.deadlines(points)), "\n")
        rows[is_open].append([number, title, reference, badge, follow_up])

    for entries in sheets.gathered(report, shown):
        (first, finding), last, points = entries[0], entries[-1][0], sheets.points_of(report, entries)
        title = summary.bracketed(finding.rule.title, summary.some(list(dict.fromkeys(f.subject for _, f in entries))))
        numbers, cited = str(first) if first == last else f"{first}–{last}", finding.rule.citation
        reference = joined(filter(None, (cited.source.short, cited.clause)))
        add(numbers, title, reference, sheets.badge(finding, points), points, sheets.needs_follow_up(finding, points))
    for number, point in summary.free_points(report):
        add(str(number), point.title, "", sheets.point_badge(point), [point], point.is_pending)
    tables: list[AnyBlock] = [
        *table(say("visits.with_follow_up"), "number topic reference outcome follow_up", rows[True]),
        *table(say("visits.follow_up_none"), "number topic reference outcome", (row[:4] for row in rows[False])),
    ]
    return [*(tables or [Paragraph(say("visits.no_sheet"))]), *_shared(shown), *_met(report)]


def _shared(shown: summary.Numbered) -> Iterator[AnyBlock]:
    """Why the first page counts more faults than there are sheets."""
    numbers = [number for number, finding in shown if finding.outcome == "fail"]
    if len(set(numbers)) < len(numbers):
        yield Paragraph(say("visits.one_sheet_a_cause"))


def _met(report: Report) -> Iterator[AnyBlock]:
    """Which points were checked matters most when they are few."""
    batches = (each for each in report.findings.batches if each.counts.keys() - {"not_applicable"} == {"pass"})
    if report.is_partial and (titles := list(dict.fromkeys(batch.rule.title for batch in batches))):
        yield SmallPrint(say("report.total_pass"), _within_reason(titles))


def _unsettled(report: Report, numbered: dict[str, summary.Numbered]) -> Iterator[AnyBlock]:
    blocking = blockers(report)
    lines = [*blocking[:_MOST_LINES], *_more(len(blocking) - _MOST_LINES)]
    if titles := list(dict.fromkeys(finding.rule.title for finding in summary.having(report, "unknown"))):
        lines.append(say("visits.undecided_line", names=summary.some(titles, say("findings.separator"), _MOST_NAMES)))
    lines += left_open(report, numbered, _MOST_NAMES)
    if lines:
        yield Bullets(lines)


def left_open(report: Report, numbered: dict[str, summary.Numbered], most: int) -> Iterator[Text]:
    """A line each for the missing facts, the points to review and the advice, which names the first of them."""

    def some(names: Sequence[Words]) -> Text:
        return summary.some(list(dict.fromkeys(names)), say("findings.separator"), most)

    likely = [finding for finding in report.open_findings if finding.unmet and finding.binding]
    likely.sort(key=lambda finding: (finding.rule.severity != "major", len(finding.missing)))
    for finding in likely[:most]:
        yield say(
            "findings.likely", title=finding.rule.title, item=finding.subject, statement=summary.statement(finding)
        )
    if facts := awaited(report):
        names = [f.rule.title if f.rule.citation.id == OWN_ORDER else fact.label for fact, (f, *_) in facts.items()]
        yield say("visits.missing_line", count=len(set(names)), names=some(names))
    for key in ("review", "advice"):
        if titles := [finding.rule.title for _, finding in numbered[key]]:
            yield say(f"visits.{key}_line", count=len(titles), names=some(titles))


def _more(count: int) -> list[Text]:
    return [say("visits.more_in_annexes", count=count)] if count > 0 else []


def _due(report: Report) -> list[AnyBlock]:
    rows = [row[:3] for row in due_rows(report)]
    return [*table("", "due items what_is_due", rows[:_MOST_LINES]), *map(Paragraph, _more(len(rows) - _MOST_LINES))]


def _limits(report: Report, full: bool) -> Iterator[AnyBlock]:
    yield SmallPrint(
        say("report.not_checked"), joined((say("report.not_checked_intro"), _within_reason(gaps(report))), " ")
    )
    applied = (batch.rule for batch in report.findings.batches if batch.counts.keys() != {"not_applicable"})
    lists: dict[str, Sequence[Text]] = {
        "inferred": inferred(report),
        "quoted": list(dict.fromkeys(rule.title for rule in applied if rule.citation.quoted)),
        "notices": [
            each.text for each in report.notices if not each.blocking and each.text not in verdict.scope(report)
        ],
    }
    yield from (SmallPrint(say(f"report.{key}"), _within_reason(lines)) for key, lines in lists.items() if lines)
    if versions := [summary.bracketed(s.short, without_full_stop(s.version)) for s in report.sources.values()]:
        yield SmallPrint(say("report.versions"), as_sentence(enumerated(versions)))
    made = say("visits.made_from", version=VERSION, file=file_name(report), digest=report.site.digest[:16])
    rest = [] if full else [say("visits.annexes_on_request")]
    yield SmallPrint(say("report.digests"), joined((made, *rest, disclaimer(report)), " "))


def _within_reason(lines: Sequence[Text]) -> Text:
    kept, length = list[Text](), 0
    for line in lines:
        if kept and (length + len(line.fr)) > _MOST_SMALL_PRINT:
            break
        kept.append(as_sentence(line))
        length += len(line.fr)
    return joined((*kept, *_more(len(lines) - len(kept))), " ")


def _signatures(visit: Visit) -> Signatures:
    signed = say("visits.date_and_signature")
    author = Field(say("visits.author"), [visit.by] if visit.by else [], signed)
    return Signatures([author, Field(say("visits.column_reply"), [], signed)])
