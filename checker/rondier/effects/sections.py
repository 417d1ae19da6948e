"""The effects part of a report."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from rondier.display import show_quantity
from rondier.effects import filed, remedies
from rondier.effects.catalogue import SCENARIO, ZONES, Zone
from rondier.effects.curves import charts
from rondier.effects.derived import Derived, derived_scenarios
from rondier.effects.distances import Effects, can_be_given, effects_of
from rondier.findings.sections import Block, Cell, Paragraph, Section, Table, Words
from rondier.knowledge.models import Computed
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown
from rondier.text import Text, joined, say

Entry = tuple[Text, Effects | Unknown]


def sections(world: World) -> list[Section]:
    derived = derived_scenarios(world)
    entries = [(_own_title(node), effects_of(node)) for node in world.of_kind(SCENARIO)]
    entries += _merged([each for each in derived if each.exclusion is None and not each.covered_by()])
    computed = [(title, effects) for title, effects in entries if isinstance(effects, Effects)]
    lacking = [[title, _why(effects, world)] for title, effects in entries if isinstance(effects, Unknown)]
    tables = [
        _table("distances", ("scenario", *ZONES, "model"), [row for entry in computed for row in _zone_rows(*entry)]),
        _table("not_computed", ("scenario", "why"), lacking),
        _table("excluded", ("scenario", "why"), _exclusions(derived)),
    ]
    blocks: list[Block] = [table for table in tables if table.rows]
    overview = Section(say("effects.title"), [Paragraph(say("effects.introduction")), *blocks])
    return [overview, *(Section(title, list(_details(effects))) for title, effects in computed)] if blocks else []


def _table(title: str, headings: Sequence[str], rows: Sequence[Sequence[Words | Cell]]) -> Table:
    return Table(say(f"effects.{title}"), [say(f"effects.{heading}") for heading in headings], rows)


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
        same = (*effects.computed.given.items(), _limit(effects)) if isinstance(effects, Effects) else each.scenario
        groups[each.name, same].append(each)
    return [(_derived_title(alike), effects_of(alike[0].scenario)) for alike in groups.values()]


def _exclusions(derived: Sequence[Derived]) -> list[list[Text]]:
    groups: dict[tuple[str, Text], list[Derived]] = defaultdict(list)
    for each in derived:
        if each.exclusion:
            groups[each.name, each.exclusion].append(each)
    return [[_derived_title(alike), reason] for (_, reason), alike in groups.items()]


def _why(unknown: Unknown, world: World) -> Text:
    facts = world.vocabulary.facts
    askable = sorted(gap for gap in unknown.missing if can_be_given(gap, world))
    gaps = [say("effects.gap", label=facts[name].label, item=item, name=name) for item, name in askable]
    lacks = [say("findings.lacks", facts=joined(gaps, say("findings.separator")))] if gaps else []
    if len(askable) < len(unknown.missing):
        lacks.append(say("effects.own_scenario"))
    return joined((*lacks, *sorted(unknown.doubts, key=lambda doubt: doubt.en)), " ")


def _metres(distance: float | None) -> Text:
    return say("effects.not_reached") if distance is None else show_quantity(distance, "m", 3, "up")


def _zone_cells(effects: Effects) -> list[Words]:
    return [_metres(effects.zones[zone]) if zone in effects.zones else "—" for zone in ZONES]


def _zone_rows(title: Text, effects: Effects) -> Iterator[list[Words | Cell]]:
    model = effects.computed.model
    standing = say("effects.out_of_range" if effects.computed.warnings else f"effects.{model.basis}")
    cell = Cell(say("effects.at", title=model.id, equipment=standing), "plain" if effects.is_sound else "warning")
    yield [title, *_zone_cells(effects.all_round()), cell]
    if effects.has_wall:
        yield [joined((title, say("effects.behind_wall"))), *_zone_cells(effects), cell]


def _details(effects: Effects) -> Iterator[Block]:
    computed = effects.computed
    yield Paragraph(say("effects.inputs", model=computed.model.title, inputs=_inputs(computed)))
    yield from map(Paragraph, computed.warnings)
    views = [effects.all_round(), effects] if effects.has_wall else [effects]
    labels = computed.model.outputs
    rows = [[labels[name].label, *(_metres(view.distances[name]) for view in views)] for name in effects.distances]
    yield _table(
        "by_threshold", ("threshold", *(("no_wall", "behind_wall") if effects.has_wall else ("distance",))), rows
    )
    yield from charts(effects, say("effects.curve"))
    if filed.filed_distances(effects.scenario):
        yield _table("second_opinion", ("origin", *ZONES), list(_filed_rows(effects)))
    yield from map(Paragraph, _remedy(effects))
    yield Paragraph(
        say("effects.assumptions", list=joined(map(_unstopped, computed.assumptions()), say("findings.separator")))
    )


def _unstopped(text: Text) -> Text:
    return text.map(lambda sentence: sentence.removesuffix("."))


def _inputs(computed: Computed) -> Text:
    declared = computed.model.inputs
    pairs = (
        say("findings.pair", name=declared[name].label, value=declared[name].value_type.show(value, 4))
        for name, value in computed.given.items()
    )
    return joined(pairs, say("findings.separator"))


def _filed_rows(effects: Effects) -> Iterator[list[Words]]:
    theirs = filed.filed_distances(effects.scenario)
    yield [say("effects.filed"), *(_metres(theirs[zone] or None) if zone in theirs else "—" for zone in ZONES)]
    yield [say("effects.computed"), *_zone_cells(effects)]
    for cause in filed.causes(effects):
        name = cause.assumption.input
        declared = effects.computed.model.inputs[name]
        shown, ours = declared.value_type.show(cause.value), declared.value_type.show(effects.figure(name), 3)
        yield [say("effects.redone", name=declared.label, value=shown, ours=ours), *_zone_cells(cause.effects)]


def _limit(effects: Effects) -> tuple[Zone, float] | None:
    """The zone to keep in and the distance: the scenario's own, else irreversible effects and the site's boundary."""
    facts, place = effects.scenario.item.facts, effects.scenario["at"]
    boundary = place.item.facts.get("distance_to_boundary") if isinstance(place, Node) else None
    distance = facts.get("limit_distance", boundary)
    return None if distance is None else (facts.get("limit_zone", "sei"), distance)


def _remedy(effects: Effects) -> Iterator[Text]:
    limit = _limit(effects)
    if limit is None or (effects.seen_from(limit[1]).zones.get(limit[0]) or 0.0) <= limit[1]:
        return
    zone, distance = limit
    beyond = say("effects.beyond", zone=say(f"effects.{zone}"), limit=show_quantity(distance, "m"))
    cure = None
    if effects.method.remedy == "wall_height" and (height := remedies.wall_height(effects, zone, distance)):
        position = show_quantity(remedies.wall_position(effects, distance), "m")
        cure = say("effects.wall", height=show_quantity(height, "m"), position=position)
    elif effects.method.remedy in ("mass", "content") and (most := remedies.largest_content(effects, zone, distance)):
        cure = say("effects.content", content=show_quantity(most, "t" if most >= 1000 else "kg"))
    yield joined((beyond, cure), " ") if cure else beyond
