"""Items that a rule cannot tell apart share one explanation. No verdict is ever shared: each item is judged.

An explanation follows from the values that it looks at, and each value decides which is looked at next. So those
given so far form a tree, and an item whose values lead to a leaf would be explained in the very same words.
"""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import Any

from rondier.engine.explaining import explain
from rondier.engine.tracing import TracingWorld
from rondier.engine.verdicts import Verdict
from rondier.findings.finding import Explanation, Finding
from rondier.language.nodes import Definition, Kept, Node, kept
from rondier.language.unknown import Gap, Unknown
from rondier.packs.rule import Rule

FEWEST_ITEMS = 16  # with fewer, looking for a precedent costs more than it saves
_MOST_LEARNT = 2048  # a rule, which bounds the memory that a list of unlike items takes
_UNIQUE = object()  # the leaf of an explanation that looks beyond the item's own values


@dataclass(slots=True)
class _Fork:
    key: str | Definition
    by_value: dict[Hashable, Any]


class Precedents:
    """Those of one rule."""

    def __init__(self, rule: Rule, world: TracingWorld) -> None:
        self._rule, self._world, self._nodes = rule, world, world.untraced.nodes
        self._trees: dict[Hashable, Any] = {}
        self._learnt = 0

    def explain(self, verdict: Verdict, finding: Finding) -> Explanation:
        if finding.waiver or finding.attestation:
            return explain(finding, self._rule, verdict, self._world)
        node = self._nodes[finding.subject]
        case = (_outline(node), _open_case(verdict, node) if verdict.missing or verdict.doubts else verdict)
        step = self._trees.get(case)
        while type(step) is _Fork:
            value = node[step.key]
            step = step.by_value.get(_open_value(value, node) if type(value) is Unknown else value)
        if type(step) is Explanation:
            return _about(step, node) if step.causes else step
        if step is _UNIQUE or self._learnt == _MOST_LEARNT:
            return explain(finding, self._rule, verdict, self._world)
        return self._learn(case, verdict, finding, node)

    def _learn(self, case: Hashable, verdict: Verdict, finding: Finding, node: Node) -> Explanation:
        world, twin = self._world, self._world.nodes[node.id]
        for key in [key for key in twin if type(key) is not str]:
            del twin[key]  # or what it rests on would not be looked at again
        looked_at: dict[tuple[Node, str | Definition], None] = {}
        world.looked_at = looked_at
        try:
            found = explain(finding, self._rule, verdict, world)
        finally:
            world.looked_at = None
        branches, value = self._trees, case
        for owner, key in looked_at:
            if owner is not twin or _leads_away(node, key):
                branches[value] = _UNIQUE
                break
            if type(key) is Kept or key in node.item.facts:
                branches = branches.setdefault(value, _Fork(key, {})).by_value
                value = _open_value(held, node) if type(held := node[key]) is Unknown else held
        else:
            branches[value] = found
        self._learnt += 1
        return found


@kept
def _outline(node: Node) -> object:
    """The same object for items of one kind that give the same facts, with the same ranges and doubts."""
    item = node.item
    return node.world.once((item.kind, *item.facts, *item.spans.items(), *item.doubts.items()), object)


def _leads_away(node: Node, key: str | Definition) -> bool:
    """Its id, a reference, or a fact for which others may stand in."""
    if isinstance(key, Definition) or key in ("id", "kind"):
        return key == "id"
    fact = node.world.vocabulary.facts[key]
    return bool(fact.to or (node.world.inferences(node, key) and (fact.record or key not in node.item.facts)))


def _own(gaps: frozenset[Gap], node: Node) -> frozenset[Gap | str]:
    return frozenset([gap[1] if gap[0] == node.id else gap for gap in gaps])


def _open_case(verdict: Verdict, node: Node) -> Hashable:
    """The facts of several items are listed by their ids, in an order that another subject would change."""
    is_own = all(item == node.id for item, _ in verdict.missing)
    return _own(verdict.missing, node) if is_own else node, verdict.outcome, verdict.doubts, verdict.unmet


def _open_value(value: Unknown, node: Node) -> Hashable:
    return Unknown, _own(value.missing, node), value.doubts, value.low, value.high, value.options


def _about(precedent: Explanation, node: Node) -> Explanation:
    return replace(precedent, causes=frozenset([f"{node.id}.{cause.rpartition('.')[2]}" for cause in precedent.causes]))
