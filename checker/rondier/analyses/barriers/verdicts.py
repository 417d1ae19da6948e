"""What the audit concludes for each scenario and barrier, as plain data for the reports."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from rondier.analyses.barriers.audit import Branch, branches_of
from rondier.analyses.barriers.credit import Sharing
from rondier.analyses.barriers.structure import LIFE_PACK, PACK, barriers_of, short_name
from rondier.base.display import show_number
from rondier.base.text import Text, joined, say
from rondier.findings.collection import Findings
from rondier.findings.finding import Finding
from rondier.language.nodes import Node, World
from rondier.language.unknown import known
from rondier.models.reliability.pfd import level_of

_MOST_NAMED = 6  # barriers listed beside a shared item
_JUST_UNDER = 0.9999
Status = Literal["credited", "declared", "reduced", "refused", "undemonstrated"]


@dataclass(slots=True)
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


def scenario_verdicts(world: World, findings: Findings) -> list[ScenarioVerdict]:
    by_subject: dict[str, list[Finding]] = defaultdict(list)
    outcomes: dict[str, str] = {}
    for batch in findings.batches:
        if batch.rule.id == f"{PACK}/probability-class":
            outcomes = {finding.subject: finding.outcome for finding in batch.every()}
        for finding in batch.open if batch.rule.id.startswith((f"{PACK}/", f"{LIFE_PACK}/")) else ():
            by_subject[finding.subject].append(finding)
    verdicts = []
    for scenario in world.of_kind("scenario"):
        if scenario.derived(PACK, "is_audited"):
            branches = branches_of(scenario)
            shared = _shared_by_barrier(branches)
            barriers = tuple(_barrier(b, branches, shared[b.id], by_subject[b.id]) for b in barriers_of(scenario))
            verdicts.append(ScenarioVerdict(scenario, branches, barriers, outcomes.get(scenario.id)))
    return verdicts


def _shared_by_barrier(branches: Sequence[Branch]) -> dict[str, list[Sharing]]:
    shared: dict[str, list[Sharing]] = defaultdict(list)
    for sharing in dict.fromkeys(each for branch in branches for each in branch.shared):
        for barrier in sharing.barriers:
            shared[barrier].append(sharing)
    return shared


def _barrier(
    barrier: Node, branches: Sequence[Branch], shared: Sequence[Sharing], findings: Sequence[Finding]
) -> BarrierVerdict:
    """`findings` are its open ones."""
    own = [branch for branch in branches if barrier in branch.barriers]
    claimed = known(barrier.derived(PACK, "level_claimed"))
    credited = min([branch.demonstrated.get(barrier.id, 0) for branch in own] or [0])
    reasons = [say(f"barriers.reason_{finding.outcome}", rule=finding.rule.title) for finding in findings]
    status: Status = "declared" if any(finding.outcome == "review" for finding in findings) else "credited"
    pfd = barrier.item.facts.get("claimed_pfd")
    if pfd and level_of(pfd) != level_of(pfd * _JUST_UNDER) and barrier.derived(PACK, "pfd_restates") is not True:
        reasons.append(say("barriers.reason_pfd_on_bound", pfd=show_number(pfd), level=level_of(pfd)))
    if credited != claimed:
        reasons += _dependence(barrier, shared)
        if holding := [short_name(b.cause) for b in own if b.demonstrated.get(barrier.id, 0) > credited]:
            reasons.append(say("barriers.reason_kept", causes=joined(holding)))
        hoped = min((branch.at_best.get(barrier.id, 0) for branch in own), default=0)
        status = "reduced" if credited else "undemonstrated" if hoped or claimed is None else "refused"
    return BarrierVerdict(barrier, None if claimed is None else int(claimed), credited, status, tuple(reasons))


def _dependence(barrier: Node, shared: Sequence[Sharing]) -> Iterator[Text]:
    for sharing in shared:
        named, more = sharing.barriers[:_MOST_NAMED], ["…"] * (len(sharing.barriers) > _MOST_NAMED)
        others = [short_name(barrier.world.nodes[other]) for other in named if other != barrier.id] + more
        yield say("barriers.reason_shares", item=sharing.item, others=joined(others))
    if barrier.derived(PACK, "stands_apart") is not True:
        yield say("barriers.reason_not_apart")
