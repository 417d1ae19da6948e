"""The effects part of a report."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rondier.analyses.effects.catalogue import SCENARIO, ZONES
from rondier.analyses.effects.declared import still_shown
from rondier.analyses.effects.derived import Derived, derived_scenarios
from rondier.analyses.effects.details import details, filed_cells, limit_of, table, why, zone_cells
from rondier.analyses.effects.distances import Effects, effects_of
from rondier.analyses.effects.filed import filed_distances
from rondier.analyses.effects.judged import with_values
from rondier.analyses.effects.milder import milder_assumptions
from rondier.base.text import Text, enumerated, joined, say, without_full_stop
from rondier.findings.finding import Citation
from rondier.findings.sections import Block, Cell, Paragraph, Section, Words
from rondier.knowledge.sources import Passage, shipped_sources
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown


class Entry(NamedTuple):
    title: Text
    effects: Effects | Unknown
    origin: Passage | None = None  # where a derived scenario is described


def sections(world: World) -> list[Section]:
    entries = [Entry(_own_title(node), effects_of(node)) for node in world.of_kind(SCENARIO)]
    entries += _merged(still_shown(world))
    reached = [row for title, found, _ in entries if isinstance(found, Effects) for row in _zone_rows(title, found)]
    reached += [_filed_row(node) for node in world.of_kind(SCENARIO) if _is_only_filed(node)]
    lacking = [[title, why(found, world)] for title, found, _ in entries if isinstance(found, Unknown)]
    tables = [
        table("distances", ("scenario", *ZONES, "model"), reached),
        table("milder", ("scenario", "stated", *ZONES), [row for entry in entries for row in _milder_rows(entry)]),
        table("not_computed", ("scenario", "why"), lacking),
        table("excluded", ("scenario", "why"), _exclusions(derived_scenarios(world))),
    ]
    blocks: list[Block] = [each for each in tables if each.rows]
    overview = Section(say("effects.title"), [Paragraph(say("effects.introduction")), *blocks])
    return [overview, *_scenario_sections(entries)] if blocks else []


def _scenario_sections(entries: Sequence[Entry]) -> Iterator[Section]:
    sources = shipped_sources()
    first_with: dict[tuple[Text, ...], Text] = {}
    for title, effects, origin in entries:
        if isinstance(effects, Effects):
            assumed = tuple(effects.computed.assumptions())
            first = first_with.setdefault(assumed, title)
            listed = enumerated(map(without_full_stop, assumed))
            notes = [say("effects.assumptions", list=listed) if first is title else say("effects.as_for", title=first)]
            if origin:
                notes.append(
                    say("effects.taken_from", source=Citation(origin.source, sources[origin.source], origin.at).text)
                )
            yield Section(title, [*details(effects), Paragraph(joined(notes, " "))], detail=True)


def _own_title(scenario: Node) -> Text:
    item = scenario.item
    name = item.facts.get("name") or scenario.world.vocabulary.kinds[item.kind].label
    title = say("findings.pair", name=item.id, value=name)
    return say("effects.at", title=title, equipment=item.facts["at"]) if "at" in item.facts else title


def _derived_title(alike: Sequence[Derived]) -> Text:
    return say("effects.at", title=alike[0].credible.title, equipment=joined(each.equipment.id for each in alike))


def _merged(derived: Sequence[Derived]) -> list[Entry]:
    """Eight identical dispensers make one entry."""
    groups: dict[object, list[Derived]] = defaultdict(list)
    for each in derived:
        effects = effects_of(each.scenario)
        if isinstance(effects, Effects):
            same: object = (*effects.computed.given.items(), limit_of(effects))
        else:
            same = why(effects, each.scenario.world)
        groups[each.name, same].append(each)
    return [
        Entry(_derived_title(alike), effects_of(alike[0].scenario), alike[0].credible.source)
        for alike in groups.values()
    ]


def _exclusions(derived: Sequence[Derived]) -> list[list[Text]]:
    groups: dict[tuple[str, Text], list[Derived]] = defaultdict(list)
    for each in derived:
        if each.exclusion:
            groups[each.name, each.exclusion].append(each)
    return [[_derived_title(alike), reason] for (_, reason), alike in groups.items()]


def _milder_rows(entry: Entry) -> Iterator[list[Words | Cell]]:
    if isinstance(entry.effects, Effects):
        for each in milder_assumptions(entry.effects):
            assumed = Cell(with_values(each.facts, entry.effects.scenario), "warning")
            yield [entry.title, assumed, *zone_cells(each.otherwise.all_round())]


def _is_only_filed(scenario: Node) -> bool:
    """Where we have no sound figure, the study's is the one to go by."""
    effects = effects_of(scenario)
    return bool(filed_distances(scenario)) and (isinstance(effects, Unknown) or not effects.is_sound)


def _filed_row(scenario: Node) -> list[Words | Cell]:
    return [_own_title(scenario), *filed_cells(scenario), Cell(say("effects.as_filed"), "warning")]


def _zone_rows(title: Text, effects: Effects) -> Iterator[list[Words | Cell]]:
    model = effects.computed.model
    standing = say("effects.out_of_range" if effects.warnings else f"effects.{effects.basis}")
    if effects.is_minimum:
        standing = say("effects.at_least")
    cell = Cell(say("effects.at", title=model.id, equipment=standing), "plain" if effects.is_sound else "warning")
    yield [title, *zone_cells(effects.all_round()), cell]
    if effects.has_wall:
        yield [joined((title, say("effects.behind_wall"))), *zone_cells(effects), cell]
