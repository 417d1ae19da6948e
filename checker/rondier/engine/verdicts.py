"""From a rule's conditions to its outcome."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from rondier.base.text import Text
from rondier.findings.finding import Outcome
from rondier.language.logic import Truth, all_of, at_most
from rondier.language.nodes import Node
from rondier.language.terms import Term
from rondier.language.unknown import Gap, Unknown, because
from rondier.packs.rule import Rule

# An engine decides one condition for each of several items.
Engine = Callable[[Term, Sequence[Node]], list[Truth]]


class Verdict(NamedTuple):
    outcome: Outcome
    missing: frozenset[Gap] = frozenset()
    doubts: frozenset[Text] = frozenset()
    deciding: frozenset[Gap] = frozenset()  # those of `missing` on which the regime or the dates rest
    exemption: Literal["", "scope", "date", "condition"] = ""


PASS, FAIL = Verdict("pass"), Verdict("fail")
OUT_OF_SCOPE = Verdict("not_applicable", exemption="scope")
NOT_YET = Verdict("not_applicable", exemption="date")
EXEMPT = Verdict("not_applicable", exemption="condition")


def native(condition: Term, nodes: Sequence[Node]) -> list[Truth]:
    return list(map(condition.compute, nodes))


def decide(
    rule: Rule, nodes: Sequence[Node], covered: Sequence[Truth] | None, engine: Engine = native
) -> list[Verdict]:
    """`covered` says for each item whether the pack's scope takes it in. None sets scope and calendar aside."""
    if covered is None:
        covered, in_force = [True] * len(nodes), None
    else:
        in_force = rule.binds_from and [at_most(rule.binds_from.compute(node), node.world.today) for node in nodes]
    met = engine(rule.require, nodes)
    if rule.applies is None and in_force is None and covered.count(True) == len(covered):
        return [
            PASS if truth is True else FAIL if truth is False else _verdict(True, True, True, truth) for truth in met
        ]
    applies = engine(rule.applies, nodes) if rule.applies else [True] * len(nodes)
    return list(map(_verdict, covered, in_force or [True] * len(nodes), applies, met))


def _verdict(covered: Truth, in_force: Truth, applies: Truth, met: Truth) -> Verdict:
    if covered is False or applies is False or in_force is False:
        return OUT_OF_SCOPE if covered is False else EXEMPT if applies is False else NOT_YET
    if covered is True and in_force is True and applies is True and not isinstance(met, Unknown):
        return PASS if met else FAIL
    # Where it is not known that a rule binds, meeting it is no pass and missing it is no failure.
    unsettled, frame = because((covered, in_force, applies, met)), all_of((covered, in_force))
    deciding = frame.missing if isinstance(frame, Unknown) else frozenset()
    return Verdict("unknown" if unsettled.missing else "review", unsettled.missing, unsettled.doubts, deciding)
