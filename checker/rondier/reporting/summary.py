"""The headline and the order of findings, the same in every format."""

from typing import get_args

from rondier.findings.finding import Finding, Outcome, Severity
from rondier.findings.report import Report
from rondier.text import Text, joined, say

OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
_SEVERITIES: tuple[Severity, ...] = get_args(Severity)


def headline(report: Report) -> Text:
    return say(f"report.status_{report.exit_status}")


def tally(report: Report) -> Text:
    counted = (outcome for outcome in OUTCOMES if report.counts[outcome])
    return joined((say(f"report.count_{outcome}", count=report.counts[outcome]) for outcome in counted), " · ")


def having(report: Report, *outcomes: Outcome, binding: bool = True) -> list[Finding]:
    """Gravest first, then in the order of the packs."""
    found = (f for f in report.findings if f.outcome in outcomes and f.binding == binding)
    return sorted(found, key=lambda finding: _SEVERITIES.index(finding.rule.severity))
