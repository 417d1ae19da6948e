"""The headline, and the order, numbers and wording of findings, the same in every format."""

import itertools
import re
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from datetime import date
from typing import TypeVar, get_args

from rondier.base.display import show_date
from rondier.base.text import Text, joined, say, without_full_stop
from rondier.findings.collection import QUIET
from rondier.findings.finding import Finding, Outcome, Severity
from rondier.findings.follow_up import Point
from rondier.findings.report import COMPLIANT, FAILING, UNREADABLE, UNSETTLED, Report, body_of
from rondier.findings.sections import Cell, Tone, Words
from rondier.reporting.outline.causes import by_cause

OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
SEVERITIES: tuple[Severity, ...] = get_args(Severity)
TONES: Mapping[Outcome, Tone] = {
    "fail": "bad",
    "unknown": "warning",
    "review": "warning",
    "waived": "accent",
    "pass": "good",
    "not_applicable": "muted",
}
STATUS_TONES: Mapping[int, Tone] = {COMPLIANT: "good", FAILING: "bad", UNREADABLE: "bad", UNSETTLED: "warning"}
Numbered = list[tuple[int, Finding]]

_WITHOUT_SHEET = ("unknown", *QUIET)  # unless something was noted on them
_Key = TypeVar("_Key", bound=Hashable)
_Entry = TypeVar("_Entry")


def worded(status: int, verdicts: Mapping[str, int], *, is_partial: bool) -> Cell:
    """Red is for a breach of what binds, and green for a whole check."""
    if status == COMPLIANT and is_partial:
        return Cell(say("report.status_partial"), "accent")
    text, tone = say(f"report.status_{status}"), STATUS_TONES[status]
    if [body for body, each in verdicts.items() if each == FAILING] == ["voluntary"]:
        text, tone = say("report.status_voluntary"), "warning"
    return Cell(say("report.partially", verdict=text) if is_partial else text, tone)


def overall(report: Report) -> Cell:
    return worded(report.exit_status, report.verdicts, is_partial=report.is_partial)


def headline(report: Report) -> Text:
    return joined([overall(report).text])


def tally(report: Report) -> Text:
    counted = (outcome for outcome in OUTCOMES if report.counts[outcome])
    return joined((say(f"report.count_{outcome}", count=report.counts[outcome]) for outcome in counted), " · ")


def having(report: Report, *outcomes: Outcome, binding: bool = True) -> list[Finding]:
    """Gravest first, law before other texts, then in the order of the packs."""
    among = report.open_findings if QUIET.isdisjoint(outcomes) else report.findings
    found = (f for f in among if f.outcome in outcomes and f.binding == binding)
    return sorted(found, key=lambda f: (SEVERITIES.index(f.rule.severity), f.rule.citation.source.force != "law"))


def attested(report: Report) -> list[Finding]:
    """Those that pass on a person's word."""
    rules = {attestation.rule for attestation in report.site.attestations}
    found = (finding for batch in report.findings.batches if batch.rule.id in rules for finding in batch.every())
    return [finding for finding in found if finding.attestation and finding.outcome == "pass"]


def numbered(report: Report) -> dict[str, Numbered]:
    """The findings that get a sheet, by part. Numbers run through the report, for a letter or a plan to cite.

    Failures that have one cause have one number.
    """
    failures, noted = by_cause(having(report, "fail")), _noted(report)
    others = {
        "waived": having(report, "waived") + having(report, "waived", binding=False),
        "review": having(report, "review"),
        "advice": having(report, "fail", binding=False) + having(report, "review", binding=False),
    }
    after_free_points = len(failures) + len(noted) + sum(not point.finding for point in report.record.values())
    numbers = itertools.count(after_free_points + 1)
    return {
        "fail": [(number, finding) for number, group in enumerate(failures, 1) for finding in group],
        "noted": list(enumerate(noted, len(failures) + 1)),
        **{key: [(next(numbers), finding) for finding in found] for key, found in others.items()},
    }


def _noted(report: Report) -> list[Finding]:
    found = (point.finding for point in report.record.values())
    return [finding for finding in found if finding and finding.outcome in _WITHOUT_SHEET]


def free_points(report: Report) -> list[tuple[int, Point]]:
    """The points of the record on which no finding bears, with their numbers."""
    points = [point for point in report.record.values() if not point.finding]
    before = len(by_cause(having(report, "fail"))) + len(_noted(report)) if points else 0
    return list(enumerate(points, before + 1))


def sheet_name(entries: Numbered) -> Text:
    first, last = entries[0][0], entries[-1][0]
    if first == last:
        return say("report.sheet", number=first)
    return say(
        "report.two_sheets" if len({number for number, _ in entries}) == 2 else "report.sheets", first=first, last=last
    )


def standing(finding: Finding) -> Text:
    """The outcome and the severity, in a few words."""
    if finding.outcome == "fail" and finding.binding and body_of(finding.rule) == "voluntary":
        return say(f"report.departure_{finding.rule.severity}")
    if finding.outcome == "fail":
        return say(f"report.fail_{finding.rule.severity}")
    outcome = say(f"report.outcome_{finding.outcome}")
    return outcome if finding.binding else bracketed(outcome, say("report.advice"))


def titled(finding: Finding) -> Words:
    return with_severity(finding.rule.title, finding.rule.severity)


def with_severity(title: Words, severity: Severity) -> Words:
    return title if severity == "normal" else bracketed(title, say(f"report.{severity}"))


def bracketed(text: Words, aside: Words) -> Text:
    return joined((text, " (", aside, ")"), "")


def some(names: Sequence[Words], separator: Words = ", ", most: int = 3) -> Text:
    if len(names) <= most + 1:
        return joined(names, separator)
    return say("report.and_others", names=joined(names[:most], separator), count=len(names) - most)


def statement(finding: Finding) -> Text:
    text = finding.explanation.statement
    return text if text.en else say("findings.sentence", text=standing(finding))


def assumed(finding: Finding) -> Text:
    """Some assumptions are sentences and some are not: here each is one."""
    bare = map(without_full_stop, finding.explanation.assumptions)
    return joined((say("findings.sentence", text=text) for text in bare), " ")


def action(finding: Finding) -> Text:
    remedy = finding.explanation.remedy or say("report.action_fail")
    if finding.waiver and finding.waiver.until == date.max:
        return say("report.action_waived_for_good")
    if finding.waiver:
        return say("report.action_waived", date=show_date(finding.waiver.until), remedy=remedy)
    return remedy if finding.outcome == "fail" else say(f"report.action_{finding.outcome}")


def grouped(entries: Iterable[_Entry], key: Callable[[_Entry], _Key]) -> dict[_Key, list[_Entry]]:
    """In the order in which each key first comes."""
    groups: dict[_Key, list[_Entry]] = {}
    for entry in entries:
        groups.setdefault(key(entry), []).append(entry)
    return groups


def clause_order(clause: str) -> str:
    """A key that sorts clauses as the text reads: 2.9 before 2.10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(8), clause)
