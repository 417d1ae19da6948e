"""The headline, and the order, numbers and wording of findings, the same in every format."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import TypeVar, get_args

from rondier.display import show_date
from rondier.findings.finding import Finding, Outcome, Severity
from rondier.findings.report import Report
from rondier.findings.sections import Tone, Words
from rondier.text import Text, joined, say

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
_PREFIXES: Mapping[Outcome, str] = {"fail": "NC", "review": "EX", "waived": "D"}  # the same in every language

_Key = TypeVar("_Key", bound=Hashable)
_Entry = TypeVar("_Entry")


def headline(report: Report) -> Text:
    return say(f"report.status_{report.exit_status}")


def tally(report: Report) -> Text:
    counted = (outcome for outcome in OUTCOMES if report.counts[outcome])
    return joined((say(f"report.count_{outcome}", count=report.counts[outcome]) for outcome in counted), " · ")


def having(report: Report, *outcomes: Outcome, binding: bool = True) -> list[Finding]:
    """Gravest first, then in the order of the packs."""
    found = (f for f in report.findings if f.outcome in outcomes and f.binding == binding)
    return sorted(found, key=lambda finding: SEVERITIES.index(finding.rule.severity))


def numbered(report: Report, outcome: Outcome) -> list[tuple[str, Finding]]:
    """The numbers by which a letter or an action plan cites the sheets: NC1, NC2."""
    found = having(report, outcome) + (having(report, outcome, binding=False) if outcome == "waived" else [])
    return [(f"{_PREFIXES[outcome]}{rank}", finding) for rank, finding in enumerate(found, 1)]


def advised(report: Report) -> list[tuple[str, Finding]]:
    found = having(report, "fail", binding=False) + having(report, "review", binding=False)
    return [(f"C{rank}", finding) for rank, finding in enumerate(found, 1)]


def standing(finding: Finding) -> Text:
    """The outcome and the severity, in a few words."""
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
    return text if text.en else say(f"report.outcome_{finding.outcome}")


def action(finding: Finding) -> Text:
    remedy = finding.explanation.remedy or say("report.action_fail")
    if finding.waiver:
        return say("report.action_waived", date=show_date(finding.waiver.until), remedy=remedy)
    return remedy if finding.outcome == "fail" else say(f"report.action_{finding.outcome}")


def grouped(entries: Iterable[_Entry], key: Callable[[_Entry], _Key]) -> dict[_Key, list[_Entry]]:
    """In the order in which each key first comes."""
    groups: dict[_Key, list[_Entry]] = {}
    for entry in entries:
        groups.setdefault(key(entry), []).append(entry)
    return groups
