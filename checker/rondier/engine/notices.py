"""What a reader must know beside the findings, above all what was left unchecked."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

from rondier.base.display import show_date
from rondier.base.site import SITE, Item, Site
from rondier.base.text import Text, as_sentence, joined, say
from rondier.engine.questioning import Questioned
from rondier.engine.selection import Scope
from rondier.engine.tracing import missing_facts, missing_labels
from rondier.findings.collection import Findings
from rondier.findings.points import Points, names_rule
from rondier.findings.report import Classification, Notice
from rondier.knowledge.sources import Source
from rondier.language.logic import all_of
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown, known
from rondier.packs.pack import Pack

Labels = Mapping[str, Text]


def announced(pack: Pack, scope: Scope, explaining: Callable[[], World]) -> Iterator[Notice]:
    """A pack's own notices. One that blocks is given as long as it may hold."""
    for announcer in pack.announcers:
        for node, covered in zip(*scope.subjects(announcer.subject), strict=True):
            holds = all_of((covered, announcer.when.compute(node)))
            if holds is True or (announcer.blocking and holds is not False):
                text = announcer.phrase.at(node if announcer.phrase.is_constant else explaining().nodes[node.id])
                missing = missing_facts(holds.missing, holds.missing, node.world) if isinstance(holds, Unknown) else ()
                if holds is not True:
                    key = "findings.perhaps" if missing else "findings.perhaps_judged"
                    text = say(key, text=text, facts=missing_labels(missing, SITE))
                yield Notice(text, announcer.blocking, missing)


def about_sources(sources: Mapping[str, Source]) -> Iterator[Notice]:
    return (Notice(source.caveats) for source in sources.values() if source.caveats)


def doubted(questioned: Questioned, written: Site, world: World, labels: Labels) -> Iterator[Notice]:
    items = {item.id: item for item in written.items} if questioned else {}
    for (item, name), doubt in questioned.items():
        yield Notice(_about_value(items[item], name, doubt, world, labels), blocking=True)


def left_open(findings: Findings, written: Site, world: World, labels: Labels) -> Iterator[Notice]:
    """The ranges and the figures with two readings on which a verdict waits."""
    advised = [(item, name, span.advice) for item in written.items for name, span in item.spans.items() if span.advice]
    opened = (finding for batch in findings.batches for finding in batch.open) if advised else ()
    waiting = {(part, fact.name) for f in opened for fact in f.missing for part in (fact.item, *fact.item.split("/"))}
    for item, name, advice in advised:
        if (item.id, name) in waiting:
            yield Notice(_about_value(item, name, advice, world, labels))


def _about_value(item: Item, name: str, text: Text, world: World, labels: Labels) -> Text:
    place, fact = item.places.get(name, item.place), world.vocabulary.facts.get(name)
    where = place._replace(file=place.file.replace("\\", "/").rpartition("/")[2])  # the same from any folder
    label = fact.label if fact else name
    key = "findings.about_value_at" if place.line else "findings.about_value"
    return say(key, item=labels.get(item.id, item.id), fact=label, place=where, text=as_sentence(text))


def unplaced(packs: Iterable[Pack], world: World) -> Iterator[Notice]:
    """A tank outside any store escapes the texts that are written for stores."""
    vocabulary = world.vocabulary
    loose = [n for n in _outermost(world) if "installation" not in n.lineage and n.may_be_inside]
    scopes = _national_scopes(packs, world) if loose else []
    for node in loose:
        kind = node.item.kind
        if any(scope & vocabulary.enclosing(kind) and scope.isdisjoint(node.lineage) for scope in scopes):
            holders = joined(vocabulary.kinds[each].label for each in vocabulary.parents(kind))
            yield Notice(say("findings.unplaced", item=node.id, kinds=holders), blocking=True)


def _national_scopes(packs: Iterable[Pack], world: World) -> list[set[str]]:
    """The kinds that each text of the site's country is written for. A user's own pack counts as one."""
    return _scopes_in(known(world.root["country"]), tuple(packs))


@lru_cache(maxsize=8)
def _scopes_in(country: str | None, packs: tuple[Pack, ...]) -> list[set[str]]:
    ours = (p for p in packs if (p.form.country == country if p.form.country else not p.folder.is_shipped))
    return [set(pack.form.scope) - {SITE} if pack.folder.is_shipped else set(pack.form.scope) for pack in ours]


def _outermost(world: World) -> list[Node]:
    section = world.vocabulary.section
    return [node for node in world.nodes.values() if node.parent is None and section(node.item.kind) == "equipment"]


def no_national_text(packs: Iterable[Pack], world: World, labels: Labels) -> Iterator[Notice]:
    """Meeting an international standard says nothing of the law of the place."""
    covered, country = set[str]().union(*_national_scopes(packs, world)), world.root["country"]
    for node in [] if SITE in covered else _outermost(world):
        if covered.isdisjoint(node.lineage):
            held = [each for each, is_inside in world.inside(node, "equipment") if is_inside is True]
            if held and all(any(not covered.isdisjoint(n.lineage) for n in each.chain()) for each in held):
                continue
            if isinstance(country, Unknown):
                yield Notice(say("findings.no_country"), True, missing_facts(country.missing, country.missing, world))
            else:
                yield Notice(say("findings.no_national_text", item=labels[node.id], country=country), blocking=True)


def unclassified(classification: Iterable[Classification], world: World, labels: Labels) -> Iterator[Notice]:
    for entry in classification:
        if entry.regime is None:
            text = say("findings.unclassified", rubric=entry.rubric, item=labels[entry.subject])
            lacks = [say("findings.lacks", facts=missing_labels(entry.missing, SITE))] if entry.missing else []
            yield Notice(joined((text, *lacks), " "), blocking=True, missing=entry.missing)
    for regime, gaps in world.presumed.items():
        yield Notice(say("findings.on_record", regime=regime), True, missing_facts(gaps, gaps, world))


def unchecked(subjects: Collection[Node], world: World, labels: Labels, *, each_item: bool) -> Iterator[Notice]:
    """A site, or a whole installation, to which no binding rule applied has not been shown to comply."""
    equipment = _outermost(world)
    if not subjects:
        country = world.root.item.facts.get("country", "?")
        why = say("findings.no_text", country=country, date=show_date(world.today))
        yield Notice(say("findings.no_rule", why=why if equipment else say("findings.no_equipment")), blocking=True)
    elif each_item and (others := [node for node in equipment if node not in subjects]):
        reached = {holder for subject in subjects for holder in subject.chain()}
        for node in others:
            if node not in reached:
                yield Notice(say("findings.item_unchecked", item=labels[node.id]), blocking=True)


def partial_check(points: Points, findings: Findings) -> Sequence[Notice]:
    rules = [batch.rule for batch in findings.batches]
    absent = (clause for clause in points.clauses if not any(names_rule(clause, rule) for rule in rules))
    return [
        Notice(say("findings.only_points", points=points.text)),
        *(Notice(say("findings.no_such_clause", clause=clause), blocking=True) for clause in absent),
    ]
