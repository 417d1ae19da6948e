"""What is kept of each check in a fleet, and the totals. Small, so that ten thousand sites fit in memory."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date

from rondier.base.errors import Problem
from rondier.base.text import Text
from rondier.findings.finding import Outcome, Severity
from rondier.findings.points import Points
from rondier.findings.report import COMPLIANT, FAILING, UNREADABLE, UNSETTLED, Report

WORST_FIRST = (UNREADABLE, FAILING, UNSETTLED, COMPLIANT)
RuleKey = tuple[str, Text, Severity]  # id, title, severity


@dataclass(frozen=True, slots=True)
class SiteLine:
    file: str
    status: int
    name: str = ""
    major: int = 0
    fail: int = 0
    unknown: int = 0
    review: int = 0
    waived: int = 0
    remarks: tuple[Text, ...] = ()  # what was left unchecked
    problems: tuple[Problem, ...] = ()


@dataclass(frozen=True)
class SiteResult:
    line: SiteLine
    open_rules: dict[RuleKey, set[Outcome]] = field(default_factory=dict)  # those not plainly met
    report: bytes = b""  # as JSON, where that was asked for
    is_skipped: bool = False  # it turned out to be a file that goes with a site


def site_result(report: Report, content: bytes) -> SiteResult:
    open_rules: dict[RuleKey, set[Outcome]] = {}
    for finding in report.open_findings:
        rule = finding.rule
        open_rules.setdefault((rule.id, rule.title, rule.severity), set()).add(finding.outcome)
    counts = report.counts
    line = SiteLine(
        report.site.file,
        report.exit_status,
        report.site.name,
        sum(finding.outcome == "fail" and finding.rule.severity == "major" for finding in report.open_findings),
        counts["fail"],
        counts["unknown"],
        counts["review"],
        counts["waived"],
        tuple(notice.text for notice in report.notices if notice.blocking),
    )
    return SiteResult(line, open_rules, content)


@dataclass
class Fleet:
    as_of: date
    skipped: list[str]  # files of the folders that are not site files
    points: Points = field(default_factory=Points)
    only_packs: tuple[str, ...] = ()
    sites: list[SiteLine] = field(default_factory=list)
    rules: dict[RuleKey, Counter[Outcome]] = field(default_factory=dict)  # counted in sites

    def add(self, result: SiteResult) -> None:
        self.sites.append(result.line)
        for rule, outcomes in result.open_rules.items():
            self.rules.setdefault(rule, Counter()).update(outcomes)

    @property
    def is_partial(self) -> bool:
        return bool(self.points or self.only_packs)

    @property
    def exit_status(self) -> int:
        return min((site.status for site in self.sites), key=WORST_FIRST.index, default=UNREADABLE)

    def worst_sites(self) -> list[SiteLine]:
        return sorted(self.sites, key=lambda site: (WORST_FIRST.index(site.status), -site.major, -site.fail))

    def worst_rules(self) -> list[tuple[RuleKey, Counter[Outcome]]]:
        def rank(entry: tuple[RuleKey, Counter[Outcome]]) -> tuple[bool, int, int, str]:
            (name, _, severity), counts = entry
            return severity == "advice", -counts["fail"], -counts.total(), name

        return sorted(self.rules.items(), key=rank)
