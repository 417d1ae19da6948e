"""The findings of a check. One that passes or does not apply costs an object only when it is read."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from rondier.findings.finding import Finding, Outcome, RuleCard

QUIET = ("pass", "not_applicable")


class Batch(NamedTuple):
    """Those of one rule."""

    rule: RuleCard
    counts: dict[Outcome, int]
    open: list[Finding]
    every: Callable[[], list[Finding]]  # in the order of the site, the open ones among them


def batch_of(findings: list[Finding]) -> Batch:
    counts = Counter(finding.outcome for finding in findings)
    return Batch(findings[0].rule, counts, [f for f in findings if f.outcome not in QUIET], lambda: findings)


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
