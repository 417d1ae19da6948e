"""The findings of one rule on a site."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property, partial

from rondier.base.text import Text
from rondier.engine.explaining import explain
from rondier.engine.questioning import Questioned
from rondier.engine.records import Records
from rondier.engine.selection import Scope
from rondier.engine.tracing import TracingWorld, missing_facts
from rondier.engine.verdicts import MET_ANYWAY, PASS, Engine, Verdict, decide, wary_of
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

    def batch(self, pack: Pack, rule: Rule) -> Batch | None:
        nodes, verdicts = self._verdicts(pack, rule)
        if not nodes:
            return None
        card = rule.card_on(self.world.today)
        if card.severity != "advice" and not self.reached.issuperset(nodes):
            pairs = zip(nodes, verdicts, strict=True)
            self.reached.update(node for node, verdict in pairs if not verdict.exemption and verdict is not MET_ANYWAY)
        make = self._maker(rule, card)
        if self.records.concern(rule.id):
            return batch_of(self.records.applied_to(list(map(make, nodes, verdicts))))
        opened = [
            make(node, verdict)
            for node, verdict in zip(nodes, verdicts, strict=True)
            if verdict is not PASS and verdict.outcome not in QUIET
        ]

        def every() -> list[Finding]:
            waiting = iter(opened)
            return [make(n, v) if v.outcome in QUIET else next(waiting) for n, v in zip(nodes, verdicts, strict=True)]

        counts: dict[Outcome, int] = {}
        for verdict, count in Counter(verdicts).items() if len(nodes) > 1 else [(verdicts[0], 1)]:
            counts[verdict.outcome] = counts.get(verdict.outcome, 0) + count
        return Batch(card, counts, opened, every)

    def _verdicts(self, pack: Pack, rule: Rule) -> tuple[list[Node], list[Verdict]]:
        nodes, covered = self.scope(pack, self.world).subjects(rule.form.subject)
        verdicts = decide(rule, nodes, covered, self.engine) if nodes else []
        if rule.form.on_request:
            asked = [(node, verdict) for node, verdict in zip(nodes, verdicts, strict=True) if not verdict.exemption]
            nodes, verdicts = [node for node, _ in asked], [verdict for _, verdict in asked]
        if nodes and self.wary is not self.world:
            twins, covered = self.scope(pack, self.wary).subjects(rule.form.subject)
            second = dict(zip((twin.id for twin in twins), decide(rule, twins, covered, self.engine), strict=True))
            if rule.form.on_request:  # the doubted value may be the very request
                second = {name: verdict for name, verdict in second.items() if not verdict.exemption}
            verdicts = [
                wary_of(verdict, second.get(node.id), partial(self._doubts_about, node, second.get(node.id)))
                for node, verdict in zip(nodes, verdicts, strict=True)
            ]
        return nodes, verdicts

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

    def _maker(self, rule: Rule, card: RuleCard) -> Callable[[Node, Verdict], Finding]:
        world = self.world
        explainers = dict[Verdict, Callable[[Finding], Explanation]]()

        def make(node: Node, verdict: Verdict) -> Finding:
            explainer = explainers.get(verdict)
            if explainer is None:
                explainer = explainers[verdict] = partial(self._explain, rule, verdict)
            missing = missing_facts(verdict.missing, verdict.deciding, world) if verdict.missing else ()
            return Finding(card, node.id, verdict.outcome, missing, node.item.place, explainer)

        return make

    def _explain(self, rule: Rule, verdict: Verdict, finding: Finding) -> Explanation:
        return explain(finding, rule, verdict, self.tracing)
