"""From a rule's conditions to its outcome."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from rondier.base.text import Text
from rondier.engine.cases import cases
from rondier.findings.collection import QUIET
from rondier.findings.finding import Outcome
from rondier.language.logic import Truth, all_of, at_most
from rondier.language.nodes import Node
from rondier.language.terms import Term
from rondier.language.unknown import Gap, Unknown, because
from rondier.packs.rule import Rule

# An engine decides one condition for each of several items.
Engine = Callable[[Term, Sequence[Node]], list[Truth]]


@dataclass(eq=False, slots=True)  # compared by identity, which makes a list of them quick to count
class Verdict:
    outcome: Outcome
    missing: frozenset[Gap] = frozenset()
    doubts: frozenset[Text] = frozenset()
    deciding: frozenset[Gap] = frozenset()  # those of `missing` on which the regime or the dates rest
    exemption: Literal["", "scope", "date", "condition"] = ""
    unmet: bool = False  # the condition fails, and only whether it binds is open


PASS, FAIL = Verdict("pass"), Verdict("fail")
MET_ANYWAY = Verdict("pass")  # whatever the missing facts are, the rule is met or does not bind
OUT_OF_SCOPE = Verdict("not_applicable", exemption="scope")
NOT_YET = Verdict("not_applicable", exemption="date")
EXEMPT = Verdict("not_applicable", exemption="condition")
_PLAIN: Callable[[Any], Verdict | None] = {True: PASS, False: FAIL}.get


def native(condition: Term, nodes: Sequence[Node]) -> list[Truth]:
    return condition.each(nodes) if condition.each else list(map(condition.compute, nodes))


def decide(
    rule: Rule, nodes: Sequence[Node], covered: Sequence[Truth] | None, engine: Engine = native
) -> list[Verdict]:
    """`covered` says for each item whether the pack's scope takes it in. None sets scope and calendar aside."""
    start = None if covered is None else rule.binds_from
    covered = [True] * len(nodes) if covered is None else covered
    if len(nodes) == 1 and engine is native:  # most rules of most sites
        node = nodes[0]
        if (truth := rule.applies is None or rule.applies.compute(node)) is False:
            return [EXEMPT]
        return [_verdict(rule, node, start, covered[0], truth, rule.require.compute(node))]
    if rule.applies is None and start is None and covered.count(True) == len(covered):
        truths = engine(rule.require, nodes)
        plain: list[Any] = list(map(_PLAIN, truths))
        if all(plain):
            return plain
        rows = zip(plain, nodes, truths, strict=True)
        return [verdict or _verdict(rule, node, start, True, True, met) for verdict, node, met in rows]
    applies = engine(rule.applies, nodes) if rule.applies else [True] * len(nodes)
    bound = [node for node, truth in zip(nodes, applies, strict=True) if truth is not False]
    results = iter(engine(rule.require, bound) if bound else ())
    return [
        EXEMPT if truth is False else _verdict(rule, node, start, within, truth, next(results))
        for node, within, truth in zip(nodes, covered, applies, strict=True)
    ]


def _verdict(rule: Rule, node: Node, start: Term | None, covered: Truth, applies: Truth, met: Truth) -> Verdict:
    in_force = _in_force(start, node)
    if verdict := _settled(covered, in_force, applies, met):
        return verdict
    unsettled, frame = because((covered, in_force, applies, met)), all_of((covered, in_force))
    if unsettled.missing and (agreed := _in_every_case(rule, node, start, covered)):
        return agreed
    deciding = frame.missing if isinstance(frame, Unknown) else frozenset()
    outcome: Outcome = "unknown" if unsettled.missing else "review"
    return Verdict(outcome, unsettled.missing, unsettled.doubts, deciding, unmet=met is False)


def _in_force(start: Term | None, node: Node) -> Truth:
    return start is None or at_most(start.compute(node), node.world.today)


def _settled(covered: Truth, in_force: Truth, applies: Truth, met: Truth) -> Verdict | None:
    if covered is False or applies is False or in_force is False:
        return OUT_OF_SCOPE if covered is False else EXEMPT if applies is False else NOT_YET
    binds = covered is True and in_force is True and applies is True
    if met is True:
        return PASS if binds else MET_ANYWAY
    return FAIL if binds and met is False else None


def _in_every_case(rule: Rule, node: Node, start: Term | None, covered: Truth) -> Verdict | None:
    seen = set()
    for case in cases(rule, node):
        with node.world.supposing(case, [(node, let) for let in rule.lets]):
            applies = rule.applies.compute(node) if rule.applies else True
            verdict = _settled(covered, _in_force(start, node), applies, rule.require.compute(node))
        seen.add(verdict)
        if verdict is None or (FAIL in seen and len(seen) > 1):
            return None
    if len(seen) <= 1:
        return seen.pop() if seen else None
    return MET_ANYWAY if seen & {PASS, MET_ANYWAY} else EXEMPT


def wary_of(believed: Verdict, wary: Verdict | None, doubts: Callable[[], frozenset[Text]]) -> Verdict:
    """`wary` is the verdict without the values in doubt, if there is then one at all. They never help."""
    if believed.outcome == "review" and wary:
        return replace(believed, doubts=believed.doubts | wary.doubts)
    if believed.outcome not in QUIET or (wary and wary.outcome in QUIET):
        return believed
    found = (wary and wary.doubts) or doubts()
    return Verdict("review", doubts=found) if found else believed
