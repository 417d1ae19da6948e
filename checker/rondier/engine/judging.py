"""The findings of one rule on a site."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, partial

from rondier.base.text import Text
from rondier.engine.explaining import explain
from rondier.engine.precedents import FEWEST_ITEMS, Precedents
from rondier.engine.questioning import Questioned
from rondier.engine.records import Records
from rondier.engine.selection import Scope
from rondier.engine.tracing import TracingWorld, missing_facts
from rondier.engine.verdicts import FAIL, MET_ANYWAY, PASS, Engine, Verdict, decide, wary_of
from rondier.findings.collection import QUIET, Batch, batch_of
from rondier.findings.finding import Explanation, Finding, Outcome, RuleCard
from rondier.language.nodes import Node, World
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule


class Judge:
    def __init__(self, world: World, wary: World, questioned: Questioned, engine: Engine) -> None:
        """`wary` is the site without its questioned values, and is `world` itself where there are none."""
        self.world, self.wary, self.questioned, self.engine = world, wary, questioned, engine
        self.records = Records(world.site, world.today)
        self.reached: set[Node] = set()  # the items that a binding rule surely applied to
        self._scopes: dict[tuple[Pack, World], Scope] = {}

    @cached_property
    def tracing(self) -> TracingWorld:
        return TracingWorld(self.world)

    def scope(self, pack: Pack, world: World) -> Scope:
        if (pack, world) not in self._scopes:
            self._scopes[pack, world] = Scope(pack, world)
        return self._scopes[pack, world]

    def batches(self, pack: Pack, rules: Iterable[Rule]) -> Iterator[Batch]:
        subjects, today, reached = self.scope(pack, self.world).subjects, self.world.today, self.reached
        for rule in rules:
            nodes, covered = subjects(rule.form.subject)
            verdicts = decide(rule, nodes, covered, self.engine) if nodes else []
            if rule.form.on_request:
                nodes, verdicts = _asked_for(nodes, verdicts)
            if not nodes:
                continue
            if self.wary is not self.world:
                verdicts = self._doubted(pack, rule, nodes, verdicts)
            batch = _Judged(self, rule, rule.card_on(today), nodes, verdicts)
            if batch.rule.severity != "advice" and not reached.issuperset(nodes):
                pairs = zip(nodes, verdicts, strict=True)
                reached.update(node for node, verdict in pairs if not verdict.exemption and verdict is not MET_ANYWAY)
            yield batch_of(self.records.applied_to(batch.every())) if batch.rule.id in self.records.rules else batch

    def _doubted(self, pack: Pack, rule: Rule, nodes: list[Node], verdicts: list[Verdict]) -> list[Verdict]:
        twins, covered = self.scope(pack, self.wary).subjects(rule.form.subject)
        wary = decide(rule, twins, covered, self.engine)
        if rule.form.on_request:  # the doubted value may be the very request
            twins, wary = _asked_for(twins, wary)
        second = {twin.id: verdict for twin, verdict in zip(twins, wary, strict=True)}
        return [
            wary_of(verdict, second.get(node.id), partial(self._doubts_about, node, second.get(node.id)))
            for node, verdict in zip(nodes, verdicts, strict=True)
        ]

    def _doubts_about(self, node: Node, wary: Verdict | None) -> frozenset[Text]:
        """For an analysis that lost a doubt on the way: those about the item and its holders, or else any."""
        names = {part for holder in node.chain() for part in (holder.id, *holder.id.split("/"))}
        found = [doubt for name in names for doubt in self._doubts_by_item.get(name, ())]
        return frozenset(found or ([next(iter(self.questioned.values()))] if wary else []))

    @cached_property
    def _doubts_by_item(self) -> dict[str, list[Text]]:
        found: dict[str, list[Text]] = {}
        for (item, _), doubt in self.questioned.items():
            found.setdefault(item, []).append(doubt)
        return found


def _asked_for(nodes: list[Node], verdicts: list[Verdict]) -> tuple[list[Node], list[Verdict]]:
    asked = [(node, verdict) for node, verdict in zip(nodes, verdicts, strict=True) if not verdict.exemption]
    return [node for node, _ in asked], [verdict for _, verdict in asked]


def _counted(verdicts: list[Verdict]) -> dict[Outcome, int]:
    counts: dict[Outcome, int] = {}
    for verdict, count in Counter(verdicts).items():
        counts[verdict.outcome] = counts.get(verdict.outcome, 0) + count
    return counts


class _Judged:
    __slots__ = ("_compiled", "_judge", "_nodes", "_precedents", "_verdicts", "counts", "open", "rule")

    def __init__(self, judge: Judge, rule: Rule, card: RuleCard, nodes: list[Node], verdicts: list[Verdict]) -> None:
        self._judge, self._compiled, self.rule, self._nodes, self._verdicts = judge, rule, card, nodes, verdicts
        self._precedents: Precedents | None = None
        self.counts: Mapping[Outcome, int] = _counted(verdicts) if len(nodes) > 1 else {verdicts[0].outcome: 1}
        self.open = [] if QUIET.issuperset(self.counts) else self._opened()

    def _opened(self) -> list[Finding]:
        card, why = self.rule, partial(self._explain, FAIL)
        return [
            Finding(card, node.id, "fail", (), node.item.place, why) if verdict is FAIL else self._made(node, verdict)
            for node, verdict in zip(self._nodes, self._verdicts, strict=True)
            if verdict is not PASS and verdict.outcome not in QUIET
        ]

    def every(self) -> list[Finding]:
        card, waiting = self.rule, iter(self.open)
        why = {verdict: partial(self._explain, verdict) for verdict in set(self._verdicts) if verdict.outcome in QUIET}
        return [
            Finding(card, node.id, verdict.outcome, (), node.item.place, why[verdict])
            if verdict in why
            else next(waiting)
            for node, verdict in zip(self._nodes, self._verdicts, strict=True)
        ]

    def _made(self, node: Node, verdict: Verdict) -> Finding:
        missing = missing_facts(verdict.missing, verdict.deciding, node.world) if verdict.missing else ()
        why, unmet = partial(self._explain, verdict), verdict.unmet and bool(missing)
        return Finding(self.rule, node.id, verdict.outcome, missing, node.item.place, why, unmet=unmet)

    def _explain(self, verdict: Verdict, finding: Finding) -> Explanation:
        if self._precedents is None:
            if len(self._nodes) < FEWEST_ITEMS:
                return explain(finding, self._compiled, verdict, self._judge.tracing)
            self._precedents = Precedents(self._compiled, self._judge.tracing)
        return self._precedents.explain(verdict, finding)
