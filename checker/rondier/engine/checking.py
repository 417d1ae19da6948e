"""One check: a site and a day in, a report out."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from functools import cached_property, partial

from rondier.analyses.registry import ORDER, load_analysis
from rondier.base.site import Site
from rondier.base.text import Text, joined, say
from rondier.engine import notices
from rondier.engine.explaining import explain
from rondier.engine.records import Records
from rondier.engine.selection import Scope, concerned, set_aside
from rondier.engine.tracing import TracingWorld, missing_facts, values_read
from rondier.engine.verdicts import Engine, Verdict, decide, native
from rondier.findings.finding import Explanation, Finding, MissingFact
from rondier.findings.report import Classification, Notice, PackUse, Report
from rondier.findings.sections import Study
from rondier.knowledge.sources import Source
from rondier.language.logic import all_of
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown, because
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule


def check_site(site: Site, library: Library, as_of: date, only: Sequence[str] = (), engine: Engine = native) -> Report:
    """`only` keeps the rules of those packs; the classification and notices they rest on are still given."""
    return _Check(expanded_world(site, library, as_of), library, engine).report([library.pack(name) for name in only])


def expanded_world(site: Site, library: Library, day: date) -> World:
    world = World(site, library.vocabulary, day, library.definition)
    for name in ORDER:
        asking = (pack for pack in library.packs.values() if name in pack.form.analysis and pack.in_force(day))
        expand = load_analysis(name).expand if concerned(asking, world) else None
        if expand and (expanded := expand(world)) is not world.site:
            world = World(expanded, library.vocabulary, day, library.definition)
    return world


class _Check:
    def __init__(self, world: World, library: Library, engine: Engine) -> None:
        self.world, self.library, self.engine = world, library, engine
        self.records = Records(world.site, world.today)

    @cached_property
    def tracing(self) -> TracingWorld:
        return TracingWorld(self.world)

    def report(self, chosen: list[Pack]) -> Report:
        world, library = self.world, self.library
        wanted = library.with_needs(chosen) if chosen else list(library.packs.values())
        candidates = concerned(wanted, world)
        scopes = {pack: Scope(pack, world) for pack in candidates if pack.in_force(world.today)}
        scopes = {pack: scope for pack, scope in scopes.items() if scope.anywhere is not False}
        by_pack = {pack: self._findings(pack, scopes[pack]) for pack in scopes if pack in (chosen or wanted)}
        findings = tuple(finding for found in by_pack.values() for finding in found)
        used = [pack for pack in scopes if by_pack.get(pack) or pack.classifiers]
        sources = self._sources(used, findings)
        labels = {node.id: _label(node) for node in world.nodes.values()}
        classified = tuple(entry for pack, scope in scopes.items() for entry in self._classification(pack, scope))
        expected = [pack for pack in wanted if pack in candidates or pack in chosen or not pack.folder.is_shipped]
        said = (
            *(notices.unchecked(findings, world, labels)),
            *(notices.unplaced((pack for pack in wanted if pack.in_force(world.today)), world)),
            *(notice for pack, scope in scopes.items() for notice in notices.announced(pack, scope, self.tracing)),
            *notices.unclassified(classified),
            *([Notice(say("findings.only_packs", packs=", ".join(pack.id for pack in chosen)))] if chosen else []),
            *map(Notice, world.site.remarks),
            *self.records.notices([pack.id for pack in chosen]),
            *notices.postdated(world),
            *notices.about_sources(sources),
        )
        return Report(
            site=world.site,
            as_of=world.today,
            findings=findings,
            classification=classified,
            notices=tuple(dict.fromkeys(said)),
            packs=tuple(PackUse(pack.id, pack.form.title, tuple(pack.not_checked), pack.digest) for pack in used),
            set_aside=tuple(set_aside(pack, world) for pack in expected if pack not in scopes),
            sources=sources,
            studies=self._studies(list(scopes), findings),
            labels=labels,
        )

    def _findings(self, pack: Pack, scope: Scope) -> list[Finding]:
        findings = []
        for rule in pack.rules.values():
            nodes, covered = scope.subjects(rule.form.subject)
            verdicts = decide(rule, nodes, covered, self.engine) if nodes else []
            shared = {verdict: self._details(rule, verdict) for verdict in set(verdicts)}
            for node, verdict in zip(nodes, verdicts, strict=True):
                if verdict.exemption and rule.form.on_request:
                    continue
                missing, explainer = shared[verdict]
                findings.append(Finding(rule.card, node.id, verdict.outcome, missing, node.item.place, explainer))
        return self.records.applied_to(findings)

    def _details(
        self, rule: Rule, verdict: Verdict
    ) -> tuple[tuple[MissingFact, ...], Callable[[Finding], Explanation]]:
        missing = missing_facts(verdict.missing, verdict.deciding, self.world)
        return missing, lambda finding: explain(finding, rule, verdict, self.tracing)

    def _classification(self, pack: Pack, scope: Scope) -> Iterator[Classification]:
        for classifier in pack.classifiers:
            for node, covered in zip(*scope.subjects(classifier.subject), strict=True):
                applies = all_of((covered, classifier.applies.compute(node)))
                if applies is False:
                    continue
                regime, twin = classifier.regime.compute(node), self.tracing.nodes[node.id]
                values = values_read(self.tracing.reads_of(partial(classifier.regime.compute, twin)), twin)
                settled = applies is True and not isinstance(regime, Unknown)
                gaps = because((applies, regime)).missing
                shown = classifier.regime.type.show(regime) if settled else say("findings.undetermined")
                missing = missing_facts(gaps, gaps, self.world)
                yield Classification(
                    classifier.rubric, node.id, regime if settled else None, shown, tuple(values), missing
                )

    def _sources(self, packs: Sequence[Pack], findings: Sequence[Finding]) -> dict[str, Source]:
        cited = [pack.form.source for pack in packs]
        for citation in {f.rule.id: f.rule.citation for f in findings if f.outcome != "not_applicable"}.values():
            cited += [citation.id, citation.read_in.id if citation.read_in else None]
        return {name: self.library.sources[name] for name in cited if name}

    def _studies(self, packs: Sequence[Pack], findings: Sequence[Finding]) -> dict[str, Study]:
        names = [name for name in ORDER if any(name in pack.form.analysis for pack in packs)]
        analysers = {name: load_analysis(name).analyse for name in names}
        return {name: analyse(self.world, findings) for name, analyse in analysers.items() if analyse}


def _label(node: Node) -> Text:
    kind, name = node.world.vocabulary.kinds[node.item.kind].label, node.item.facts.get("name")
    return kind if node is node.world.root else joined((node.id, " (", name or kind, ")"), "")
