"""The findings of a check. One that passes or does not apply costs an object only when it is read."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Protocol

from rondier.findings.finding import Finding, Outcome, RuleCard

QUIET = frozenset(("pass", "not_applicable"))


class Batch(Protocol):
    """Those of one rule."""

    rule: RuleCard
    counts: Mapping[Outcome, int]
    open: list[Finding]

    def every(self) -> list[Finding]:
        """In the order of the site, the open ones among them."""


class Made:
    """A batch whose findings all exist already."""

    def __init__(self, findings: list[Finding]) -> None:
        self.rule, self._findings = findings[0].rule, findings
        self.counts: Mapping[Outcome, int] = Counter(finding.outcome for finding in findings)
        self.open = [finding for finding in findings if finding.outcome not in QUIET]

    def every(self) -> list[Finding]:
        return self._findings


def batch_of(findings: list[Finding]) -> Batch:
    return Made(findings)


class Findings(Sequence[Finding]):
    def __init__(self, batches: Iterable[Batch] = ()) -> None:
        self.batches = list(batches)

    @cached_property
    def _every(self) -> list[Finding]:
        return [finding for batch in self.batches for finding in batch.every()]

    def __iter__(self) -> Iterator[Finding]:
        return iter(self._every)

    def __getitem__(self, index: Any) -> Any:
        return self._every[index]

    def __len__(self) -> int:
        return sum(sum(batch.counts.values()) for batch in self.batches)
