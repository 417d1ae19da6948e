"""One check: a site and a day in, a report out."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from functools import partial
from typing import TYPE_CHECKING

from rondier.analyses.registry import ORDER, load_analysis
from rondier.base.site import Site
from rondier.base.text import Text, joined, say, verbatim
from rondier.engine import notices
from rondier.engine.judging import Judge
from rondier.engine.questioning import questioned_values, without
from rondier.engine.selection import Scope, concerned, gaps_of, set_aside
from rondier.engine.tracing import missing_facts, values_read
from rondier.engine.verdicts import Engine, native
from rondier.findings.collection import Batch, Findings
from rondier.findings.finding import Value
from rondier.findings.points import Points
from rondier.findings.report import Classification, Notice, PackUse, Report
from rondier.findings.sections import Study
from rondier.knowledge.deferred import Deferred
from rondier.knowledge.sources import Source
from rondier.language.logic import all_of
from rondier.language.nodes import Node, World
from rondier.language.terms import Term
from rondier.language.unknown import Unknown, because
from rondier.packs.library import Library
from rondier.packs.pack import Pack

if TYPE_CHECKING:
    from rondier.engine.own_order import CheckedOrder


def check_site(
    site: Site,
    library: Library,
    as_of: date,
    only: Sequence[str] = (),
    engine: Engine = native,
    points: Points | None = None,
) -> Report:
    """`only` keeps the rules of those packs, and `points` those clauses; the classification is still given."""
    with _collector_paused():
        world = expanded_world(site, library, as_of)
        questioned = questioned_values(site, world)
        wary = expanded_world(without(site, questioned, library.vocabulary), library, as_of) if questioned else world
        chosen = [library.pack(name) for name in only]
        return _Check(site, Judge(world, wary, questioned, engine), library, chosen, points or None).report()


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Nearly all that a check makes lives to its end, so looking for garbage meanwhile is time lost."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


def expanded_world(site: Site, library: Library, day: date) -> World:
    world = World(site, library.vocabulary, day, library.definition)
    asked = _analyses_for(world, library)
    for name in ORDER:
        expand = load_analysis(name).expand if name in asked else None
        if expand and (expanded := expand(world)) is not world.site:
            world = World(expanded, library.vocabulary, day, library.definition)
            asked = _analyses_for(world, library)
    return world


def _analyses_for(world: World, library: Library) -> set[str]:
    packs = concerned(library.packs.values(), world)
    return {name for pack in packs for name in pack.form.analysis if pack.in_force(world.today)}


class _Check:
    def __init__(self, site: Site, judge: Judge, library: Library, chosen: list[Pack], points: Points | None) -> None:
        self.written, self.judge, self.library, self.chosen, self.points = site, judge, library, chosen, points
        self.world = world = judge.world
        self.wanted = library.with_needs(chosen) if chosen else list(library.packs.values())
        self.candidates = concerned(self.wanted, world)
        scopes = {pack: judge.scope(pack, world) for pack in self.candidates if pack.in_force(world.today)}
        self.scopes = {pack: scope for pack, scope in scopes.items() if scope.anywhere is not False}
        self.labels = Deferred(world.nodes, lambda name: _label(world.nodes[name]))

    def report(self) -> Report:
        world, scopes = self.world, self.scopes
        by_pack = {pack: list(self._batches(pack)) for pack in scopes if pack in (self.chosen or self.wanted)}
        batches = [batch for each in by_pack.values() for batch in each]
        order = self._own_order(batches)
        findings = Findings([*batches, *order.batches] if order else batches)
        used = [pack for pack in scopes if by_pack.get(pack) or pack.classifiers]
        speaking = [pack for pack in scopes if pack in used or not self.points]
        sources = self._sources(used, findings)
        classified = tuple(entry for pack, scope in scopes.items() for entry in self._classification(pack, scope))
        expected = (p for p in self.wanted if p in self.candidates or p in self.chosen or not p.folder.is_shipped)
        said = (*self._notices(speaking, findings, classified), *notices.about_sources(sources))
        uses = [PackUse(p.id, p.form.title, partial(gaps_of, p, scopes[p]), p.digest) for p in used]
        studies = self._studies(speaking, findings)
        if order:
            said, uses, studies = (*said, *order.notices), [*uses, order.use], studies | {"order": order.reading}
        return Report(
            site=world.site,
            as_of=world.today,
            findings=findings,
            classification=classified,
            notices=tuple(dict.fromkeys(said)),
            packs=tuple(uses),
            set_aside=tuple(set_aside(pack, world) for pack in expected if pack not in scopes),
            sources=sources,
            studies=studies,
            labels=self.labels,
            questioned=self.judge.questioned,
            points=self.points,
        )

    def _own_order(self, national: list[Batch]) -> "CheckedOrder | None":
        if "order_row" not in self.world.kinds:
            return None
        from rondier.engine.own_order import check_order  # its patterns would slow every other start

        return check_order(self.judge, self.library, national, self.points, is_partial=bool(self.chosen or self.points))

    def _batches(self, pack: Pack) -> Iterator[Batch]:
        points, day = self.points, self.world.today
        rules = pack.rules_about(self.world.kinds)
        return self.judge.batches(
            pack, (r for r in rules if points.takes(r.card_on(day), self.world.kinds)) if points else rules
        )

    def _notices(self, packs: list[Pack], findings: Findings, classified: Sequence[Classification]) -> Iterator[Notice]:
        judge, world, labels = self.judge, self.world, self.labels
        in_force = [pack for pack in self.wanted if pack.in_force(world.today)]
        unchecked = list(notices.unchecked(judge.reached, world, labels, each_item=not self.points))
        yield from unchecked or ([] if self.chosen else notices.no_national_text(in_force, world, labels))
        yield from notices.unplaced(in_force, world)
        yield from notices.doubted(judge.questioned, self.written, world, labels)
        yield from notices.left_open(findings, self.written, world, labels)
        for pack in packs:
            yield from notices.announced(pack, self.scopes[pack], lambda: judge.tracing)
        yield from notices.unclassified(classified, world, labels)
        if self.chosen:
            yield Notice(say("findings.only_packs", packs=", ".join(pack.id for pack in self.chosen)))
        if self.points:
            yield from notices.partial_check(self.points, findings)
        yield from (Notice(text, blocking=True) for text in world.site.cautions)
        yield from map(Notice, world.site.remarks)
        checked = {batch.rule.id for batch in findings.batches}
        yield from judge.records.notices(checked, is_partial=bool(self.chosen or self.points))

    def _classification(self, pack: Pack, scope: Scope) -> Iterator[Classification]:
        for classifier in pack.classifiers:
            for node, covered in zip(*scope.subjects(classifier.subject), strict=True):
                applies = all_of((covered, classifier.applies.compute(node)))
                if applies is False:
                    continue
                regime = classifier.regime.compute(node)
                settled = applies is True and not isinstance(regime, Unknown)
                gaps = because((applies, regime)).missing
                shown = classifier.regime.type.show(regime) if settled else say("findings.undetermined")
                values, missing = self._reads(classifier.regime, node), missing_facts(gaps, gaps, self.world)
                yield Classification(classifier.rubric, node.id, regime if settled else None, shown, values, missing)

    def _reads(self, term: Term, node: Node) -> Callable[[], tuple[Value, ...]]:
        def values() -> tuple[Value, ...]:
            twin = self.judge.tracing.nodes[node.id]
            return tuple(values_read(self.judge.tracing.reads_of(partial(term.compute, twin)), twin))

        return values

    def _sources(self, packs: Sequence[Pack], findings: Findings) -> dict[str, Source]:
        cited = {pack.form.source: pack.source for pack in packs if pack.form.source and pack.source}
        for batch in findings.batches:
            if len(batch.counts) > 1 or "not_applicable" not in batch.counts:
                citation = batch.rule.citation
                cited[citation.id] = citation.source
                if citation.read_in:
                    cited[citation.read_in.id] = citation.read_in.source
        return cited

    def _studies(self, packs: Sequence[Pack], findings: Findings) -> dict[str, Study]:
        asked = {name for pack in packs for name in pack.form.analysis}
        analysers = {name: load_analysis(name).analyse for name in ORDER if name in asked}
        return {name: analyse(self.judge.wary, findings) for name, analyse in analysers.items() if analyse}


def _label(node: Node) -> Text:
    kind, name = node.world.vocabulary.kinds[node.item.kind].label, node.item.facts.get("name")
    if node is node.world.root:
        return kind
    says_its_kind = not name and node.id.rstrip("0123456789 ") in (kind.fr, kind.en)  # Chaufferie 1
    return verbatim(node.id) if says_its_kind else joined((node.id, " (", name or kind, ")"), "")
