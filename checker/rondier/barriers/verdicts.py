"""What the audit concludes for each scenario and barrier, as plain data for the reports."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from rondier.barriers.audit import Branch, branches_of
from rondier.barriers.structure import PACK, barriers_of, short_name
from rondier.findings.finding import Finding
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown
from rondier.text import Text, joined, say

Status = Literal["credited", "declared", "reduced", "refused", "undemonstrated"]


@dataclass(frozen=True)
class BarrierVerdict:
    node: Node
    claimed: int | None
    credited: int  # the lowest over the causes it covers
    status: Status
    reasons: tuple[Text, ...]


@dataclass(frozen=True)
class ScenarioVerdict:
    node: Node
    branches: tuple[Branch, ...]
    barriers: tuple[BarrierVerdict, ...]
    outcome: str | None  # of `probability-class`; None when the rules of this pack were not run

    def value(self, name: str) -> Any:
        return known(self.node.derived(PACK, name))


def known(value: Any) -> Any:
    return None if isinstance(value, Unknown) else value


def scenario_verdicts(world: World, findings: Sequence[Finding]) -> list[ScenarioVerdict]:
    by_subject: dict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.rule.id.startswith(f"{PACK}/"):
            by_subject[finding.subject].append(finding)
    verdicts = []
    for scenario in world.of_kind("scenario"):
        if scenario.derived(PACK, "is_audited"):
            branches = branches_of(scenario)
            barriers = tuple(_barrier(each, branches, by_subject[each.id]) for each in barriers_of(scenario))
            outcomes = (f.outcome for f in by_subject[scenario.id] if f.rule.id == f"{PACK}/probability-class")
            verdicts.append(ScenarioVerdict(scenario, branches, barriers, next(outcomes, None)))
    return verdicts


def _barrier(barrier: Node, branches: Sequence[Branch], findings: Sequence[Finding]) -> BarrierVerdict:
    own = [branch for branch in branches if barrier in branch.barriers]
    claimed = known(barrier.derived(PACK, "level_claimed"))
    credited = min((branch.demonstrated.get(barrier.id, 0) for branch in own), default=0)
    hoped = min((branch.at_best.get(barrier.id, 0) for branch in own), default=0)
    reasons = list(_reasons(findings))
    status: Status = "declared" if any(finding.outcome == "review" for finding in findings) else "credited"
    if credited != claimed:
        reasons += _dependence(barrier, own)
        status = "reduced" if credited else "undemonstrated" if hoped or claimed is None else "refused"
    return BarrierVerdict(barrier, None if claimed is None else int(claimed), credited, status, tuple(reasons))


def _reasons(findings: Sequence[Finding]) -> Iterator[Text]:
    for finding in findings:
        if finding.outcome not in ("pass", "not_applicable"):
            yield say(f"barriers.reason_{finding.outcome}", rule=finding.rule.title)


def _dependence(barrier: Node, branches: Sequence[Branch]) -> Iterator[Text]:
    for sharing in dict.fromkeys(each for branch in branches for each in branch.shared if barrier.id in each.barriers):
        others = (short_name(barrier.world.nodes[other]) for other in sharing.barriers if other != barrier.id)
        yield say("barriers.reason_shares", item=sharing.item, others=joined(others))
    if barrier.derived(PACK, "stands_apart") is not True:
        yield say("barriers.reason_not_apart")
