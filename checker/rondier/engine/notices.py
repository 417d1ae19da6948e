"""What a reader must know beside the findings, above all what was left unchecked."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from rondier.base.display import show_date
from rondier.base.text import Text, enumerated, joined, say, without_full_stop
from rondier.engine.selection import Scope, in_country
from rondier.engine.tracing import missing_facts
from rondier.findings.finding import Finding
from rondier.findings.report import Classification, Notice
from rondier.knowledge.sources import Source
from rondier.language.logic import all_of
from rondier.language.nodes import World
from rondier.language.unknown import Unknown
from rondier.packs.pack import Pack


def announced(pack: Pack, scope: Scope, explaining: World) -> Iterator[Notice]:
    """A pack's own notices. One that blocks is given as long as it may hold."""
    for announcer in pack.announcers:
        for node, covered in zip(*scope.subjects(announcer.subject), strict=True):
            holds = all_of((covered, announcer.when.compute(node)))
            if holds is True or (announcer.blocking and holds is not False):
                text = announcer.phrase.at(explaining.nodes[node.id])
                missing = missing_facts(holds.missing, holds.missing, explaining) if isinstance(holds, Unknown) else ()
                if holds is not True:
                    facts = ", ".join(map(str, missing))
                    text = say("findings.perhaps" if facts else "findings.perhaps_judged", text=text, facts=facts)
                yield Notice(text, announcer.blocking, missing)


def about_sources(sources: Mapping[str, Source]) -> Iterator[Notice]:
    for source in sources.values():
        remarks = [say("findings.not_held")] if not source.held else []
        if source.successor:
            remarks.append(say("findings.successor", text=without_full_stop(source.successor)))
        if source.amendments:
            listed = enumerated(map(without_full_stop, source.amendments))
            remarks.append(say("findings.amendments", list=listed))
        if remarks:
            yield Notice(joined((say("findings.sentence", text=source.short), *remarks), " "))


def postdated(world: World) -> Iterator[Notice]:
    for node, name in world.postdated:
        label, day = world.vocabulary.facts[name].label, show_date(node.item.facts[name])
        yield Notice(say("findings.postdated_fact", item=node.id, fact=label, date=day))


def unplaced(packs: Iterable[Pack], world: World) -> Iterator[Notice]:
    """A tank outside any store escapes the texts that are written for stores."""
    texts = (pack for pack in packs if pack.form.country or not pack.folder.is_shipped)
    binding = [pack for pack in texts if in_country(pack, world) is True]
    vocabulary = world.vocabulary
    for node in world.nodes.values():
        kind = node.item.kind
        if node.parent is None and vocabulary.section(kind) == "equipment" and "installation" not in node.lineage:
            scopes = (pack.form.scope.keys() for pack in binding)
            if any(scope & vocabulary.enclosing(kind) and scope.isdisjoint(node.lineage) for scope in scopes):
                holders = ", ".join(vocabulary.parents(kind))
                yield Notice(say("findings.unplaced", item=node.id, kinds=holders), blocking=True)


def unclassified(classification: Iterable[Classification]) -> Iterator[Notice]:
    for entry in classification:
        if entry.regime is None:
            text, facts = say("findings.unclassified", rubric=entry.rubric, item=entry.subject), entry.missing
            lacks = [say("findings.lacks", facts=", ".join(map(str, facts)))] if facts else []
            yield Notice(joined((text, *lacks), " "), blocking=True, missing=facts)


def unchecked(findings: Sequence[Finding], world: World, labels: Mapping[str, Text]) -> Iterator[Notice]:
    """A site, or a whole installation, to which no binding rule applied has not been shown to comply."""
    subjects = {f.subject for f in findings if f.binding and f.outcome != "not_applicable"}
    equipment = [n for n in world.nodes.values() if world.vocabulary.section(n.item.kind) == "equipment"]
    if not subjects:
        country = world.root.item.facts.get("country", "?")
        why = say("findings.no_text", country=country, date=show_date(world.today))
        yield Notice(say("findings.no_rule", why=why if equipment else say("findings.no_equipment")), blocking=True)
        return
    reached = {holder for subject in subjects for holder in world.nodes[subject].chain()}
    for node in equipment:
        if node.parent is None and node not in reached:
            yield Notice(say("findings.item_unchecked", item=labels[node.id]), blocking=True)
