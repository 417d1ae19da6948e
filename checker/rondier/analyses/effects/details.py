"""What a report says of one scenario."""

from collections.abc import Iterator, Sequence

from rondier.analyses.effects import filed, remedies
from rondier.analyses.effects.catalogue import ZONES, Zone
from rondier.analyses.effects.curves import charts
from rondier.analyses.effects.distances import Effects
from rondier.analyses.effects.inputs import can_be_given
from rondier.base.display import show_quantity
from rondier.base.text import Text, enumerated, joined, say
from rondier.findings.sections import Block, Cell, Paragraph, Table, Words
from rondier.knowledge.constants import thresholds
from rondier.knowledge.models import Computed
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown


def table(title: str, headings: Sequence[str], rows: Sequence[Sequence[Words | Cell]]) -> Table:
    return Table(say(f"effects.{title}"), [say(f"effects.{heading}") for heading in headings], rows)


def _metres(distance: float | None) -> Text:
    return say("effects.not_reached") if distance is None else show_quantity(distance, "m", 3, "up")


def zone_cells(effects: Effects) -> list[Words]:
    return [_metres(effects.zones[zone]) if zone in effects.zones else "—" for zone in ZONES]


def filed_cells(scenario: Node) -> list[Words]:
    theirs = filed.filed_distances(scenario)
    return [_metres(theirs[zone] or None) if zone in theirs else "—" for zone in ZONES]


def why(unknown: Unknown, world: World) -> Text:
    facts = world.vocabulary.facts
    askable = sorted(gap for gap in unknown.missing if can_be_given(gap, world))
    gaps = [say("effects.gap", label=facts[name].label, item=item) for item, name in askable]
    lacks = [say("findings.lacks", facts=enumerated(gaps))] if gaps else []
    if len(askable) < len(unknown.missing):
        lacks.append(say("effects.own_scenario"))
    return joined((*lacks, *sorted(unknown.doubts, key=lambda doubt: doubt.en)), " ")


def details(effects: Effects) -> Iterator[Block]:
    computed = effects.computed
    yield Paragraph(say("effects.inputs", model=computed.model.title, inputs=_inputs(computed)))
    yield from map(Paragraph, effects.warnings)
    if effects.method.floor and effects.floor in effects.zones.values():
        yield Paragraph(effects.method.floor.why)
    for alternative in (*effects.alternatives(), *effects.reservations()):
        yield Paragraph(say("effects.may_move", why=why(alternative.cause, effects.scenario.world)))
    views = [effects.all_round(), effects] if effects.has_wall else [effects]
    labels = {name: each.label for name, each in computed.model.outputs.items()}
    labels |= {name: level.label for family in thresholds().values() for name, level in family.levels.items()}
    farthest_first = sorted(effects.distances, key=lambda name: -(views[0].distances[name] or 0.0))
    rows = [[labels[name], *(_metres(view.distances[name]) for view in views)] for name in farthest_first]
    yield table(
        "by_threshold", ("threshold", *(("open_field", "screened") if effects.has_wall else ("distance",))), rows
    )
    if len(effects.cases) > 1:
        cases = [[joined(labels), *zone_cells(each)] for labels, each in views[0].by_case().items()]
        yield table("by_case", ("case", *ZONES), cases)
    yield from charts(effects, say("effects.curve"))
    if filed.filed_distances(effects.scenario):
        yield table("second_opinion", ("origin", *ZONES), list(_filed_rows(effects)))
    yield from map(Paragraph, _remedy(effects))


def _inputs(computed: Computed) -> Text:
    declared = computed.model.inputs
    pairs = (
        say("findings.pair", name=declared[name].label, value=declared[name].value_type.show(value, 3))
        for name, value in computed.given.items()
    )
    return enumerated(pairs)


def _filed_rows(effects: Effects) -> Iterator[list[Words]]:
    yield [say("effects.filed"), *filed_cells(effects.scenario)]
    yield [say("effects.computed"), *zone_cells(effects)]
    for cause in filed.causes(effects):
        name = cause.assumption.input
        declared = effects.computed.model.inputs[name]
        shown, ours = declared.value_type.show(cause.value), declared.value_type.show(effects.figure(name), 3)
        yield [say("effects.redone", name=declared.label, value=shown, ours=ours), *zone_cells(cause.effects)]


def limit_of(effects: Effects) -> tuple[Zone, float] | None:
    """The zone to keep in and the distance: the scenario's own, else irreversible effects and the site's boundary."""
    facts, place = effects.scenario.item.facts, effects.scenario["at"]
    boundary = place.item.facts.get("distance_to_boundary") if isinstance(place, Node) else None
    distance = facts.get("limit_distance", boundary)
    return None if distance is None else (facts.get("limit_zone", "sei"), distance)


def _zone_name(effects: Effects, zone: Zone) -> Text:
    return effects.scenario.world.vocabulary.facts["limit_zone"].value_type.show(zone)


def _remedy(effects: Effects) -> Iterator[Text]:
    limit = limit_of(effects)
    if limit is None or (effects.seen_from(limit[1]).zones.get(limit[0]) or 0.0) <= limit[1]:
        return
    zone, distance = limit
    beyond = say("effects.beyond", zone=_zone_name(effects, zone), limit=show_quantity(distance, "m"))
    cure = None
    if effects.method.remedy == "wall_height" and (height := remedies.wall_height(effects, zone, distance)):
        position = show_quantity(remedies.wall_position(effects, distance), "m")
        cure = say("effects.wall", height=show_quantity(height, "m"), position=position)
    elif effects.method.remedy in ("mass", "content") and (most := remedies.largest_content(effects, zone, distance)):
        cure = say("effects.content", content=show_quantity(most, "t" if most >= 1000 else "kg"))
    yield joined((beyond, cure), " ") if cure else beyond
