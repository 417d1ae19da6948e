"""All that one check found."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from rondier.base.display import show_date
from rondier.base.site import Site
from rondier.base.text import Text, say
from rondier.base.visits import PointKey, Visit
from rondier.findings.collection import Findings
from rondier.findings.finding import Finding, MissingFact, Outcome, RuleCard, Value
from rondier.findings.follow_up import Point, followed
from rondier.findings.points import Points
from rondier.findings.sections import Study
from rondier.knowledge.sources import Source

COMPLIANT, FAILING, UNREADABLE, UNSETTLED = 0, 1, 2, 3
BODIES = ("law", "voluntary", "private")  # of texts, each of which gets its own verdict


def body_of(rule: RuleCard) -> str:
    force = rule.citation.source.force
    return force if force in BODIES else "voluntary"


@dataclass(frozen=True)
class Notice:
    text: Text
    blocking: bool = False  # something was left unchecked, so the site cannot be called compliant
    missing: tuple[MissingFact, ...] = ()  # the facts that would say whether it holds


@dataclass(frozen=True)
class Classification:
    rubric: str
    subject: str
    regime: str | None  # None while facts are missing or a person must judge
    shown: Text
    read: Callable[[], tuple[Value, ...]]
    missing: tuple[MissingFact, ...]

    @cached_property
    def values(self) -> tuple[Value, ...]:
        return self.read()


@dataclass(frozen=True)
class PackUse:
    id: str
    title: Text
    gaps: Callable[[], tuple[Text, ...]]
    digest: Callable[[], str]  # SHA-256 of its files

    @cached_property
    def not_checked(self) -> tuple[Text, ...]:
        """What the pack and its coverage admit to leaving out, as far as it may touch this site."""
        return self.gaps()


@dataclass(frozen=True)
class SetAside:
    """A pack for this country and equipment that did not run."""

    id: str
    title: Text
    reason: Text


@dataclass(frozen=True)
class Report:
    site: Site
    as_of: date
    findings: Findings = field(default_factory=Findings)
    classification: tuple[Classification, ...] = ()
    notices: tuple[Notice, ...] = ()
    packs: tuple[PackUse, ...] = ()
    set_aside: tuple[SetAside, ...] = ()
    sources: Mapping[str, Source] = field(default_factory=dict)  # every text that was applied
    studies: Mapping[str, Study] = field(default_factory=dict)  # by analysis, in the order they print
    labels: Mapping[str, Text] = field(default_factory=dict)  # how to name each item: `R1 (LPG tank)`
    questioned: Mapping[tuple[str, str], Text] = field(default_factory=dict)  # doubts, by item and fact
    points: Points | None = None  # what a partial check was limited to
    only_packs: tuple[str, ...] = ()  # likewise

    def __post_init__(self) -> None:
        """A fault that a person noted counts until it is lifted, whoever makes the report."""
        if unseen := [self._unlifted(point) for point in self.record.values() if point.is_unseen_by_rules]:
            object.__setattr__(self, "notices", tuple(dict.fromkeys((*unseen, *self.notices))))

    def _unlifted(self, point: Point) -> Notice:
        title = point.finding.rule.title if point.finding else point.title
        return Notice(say("visits.unlifted", title=title, item=point.key[1], date=show_date(point.raised)), True)

    @property
    def is_partial(self) -> bool:
        return bool(self.points or self.only_packs)

    @property
    def visit(self) -> Visit | None:
        """That of the day of the check."""
        return next((visit for visit in self.site.visits if visit.date == self.as_of), None)

    @cached_property
    def record(self) -> Mapping[PointKey, Point]:
        """The points that earlier visits left open, and those noted on the day."""
        return followed(self.site.visits, self.as_of, self.findings)

    @property
    def earlier(self) -> list[Point]:
        """Overdue, then open, then lifted."""
        points = (point for point in self.record.values() if point.is_earlier)
        return sorted(points, key=lambda point: (point.state != "overdue", point.state == "lifted", point.raised))

    @cached_property
    def open_findings(self) -> list[Finding]:
        """All but those that pass or do not apply, which cost more to list."""
        return [finding for batch in self.findings.batches for finding in batch.open]

    @cached_property
    def verdicts(self) -> dict[str, int]:
        """A status for each body of texts of which a binding rule applied. What blocks one blocks all."""
        outcomes: dict[str, set[Outcome]] = {body: set() for body in BODIES}
        for batch in self.findings.batches:
            if batch.rule.severity != "advice":
                outcomes[body_of(batch.rule)] |= batch.counts.keys() - {"not_applicable"}
        return {body: self._status(found) for body, found in outcomes.items() if found}

    def _status(self, outcomes: Collection[Outcome]) -> int:
        if "fail" in outcomes:
            return FAILING
        blocked = any(notice.blocking for notice in self.notices)
        return UNSETTLED if blocked or "unknown" in outcomes or "review" in outcomes else COMPLIANT

    @cached_property
    def counts(self) -> Counter[Outcome]:
        """Of binding findings: advice is left out."""
        counts: dict[Outcome, int] = {}
        for batch in self.findings.batches:
            if batch.rule.severity != "advice":
                for outcome, count in batch.counts.items():
                    counts[outcome] = counts.get(outcome, 0) + count
        return Counter(counts)

    @property
    def exit_status(self) -> int:
        return self._status(+self.counts)

    @cached_property
    def missing(self) -> dict[str, dict[MissingFact, list[Finding]]]:
        """By item, the facts to supply and the findings that wait for each; those that matter most come first."""
        waiting: dict[tuple[str, str], list[Finding]] = {}
        facts: dict[tuple[str, str], MissingFact] = {}
        for finding in self.open_findings:
            for fact in finding.missing:
                waiting.setdefault((fact.item, fact.name), []).append(finding)
                if fact.decides_scope or (fact.item, fact.name) not in facts:
                    facts[fact.item, fact.name] = fact

        def priority(key: tuple[str, str]) -> tuple[bool, ...]:
            severities = {finding.rule.severity for finding in waiting[key]}
            is_last_word = any(finding.unmet for finding in waiting[key])
            return severities == {"advice"}, not facts[key].decides_scope, not is_last_word, "major" not in severities

        by_item: dict[str, dict[MissingFact, list[Finding]]] = {name: {} for name in self.labels}
        for key in sorted(facts, key=priority):
            by_item[key[0]][facts[key]] = waiting[key]
        return {item: gaps for item, gaps in by_item.items() if gaps}
