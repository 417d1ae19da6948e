"""The zones of a site in a report: how far each reaches, what it strikes, and the maps."""

from collections.abc import Iterator, Sequence
from typing import Any

from rondier.analyses.plan.footprint import plan_of
from rondier.analyses.plan.zone import Zone
from rondier.analyses.risk.domino import within_reach
from rondier.base.display import show_quantity
from rondier.base.text import say
from rondier.findings.sections import Block, Cell, Paragraph, Section, Table, Words
from rondier.language.nodes import World
from rondier.language.unknown import known

MAX_OWN_MAPS = 6


def _struck(zone: Zone) -> list[str]:
    source = zone.footprint.source
    if zone.harm != "very_lethal" or "effect_scenario" not in source.lineage:
        return []
    return [target.id for target, struck in within_reach(source, zone.footprint.reach) if struck is True]


def zones_data(zones: Sequence[Zone]) -> list[dict[str, Any]]:
    return [
        {
            "scenario": zone.footprint.source.id,
            "threshold": zone.threshold,
            "distance": zone.footprint.reach,
            "leaves_site": known(zone.footprint.leaves_site),
            "domino": _struck(zone),
        }
        for zone in zones
    ]


def zones_section(world: World, zones: Sequence[Zone]) -> Section:
    headings = [say(f"risk.{key}") for key in ("scenario", "zone", "reach", "leaves_site", "domino")]
    rows = list(map(_row, zones))
    if not any("effect_scenario" in zone.footprint.source.lineage for zone in zones):  # none has a domino threshold
        headings, rows = headings[:-1], [row[:-1] for row in rows]
    table: list[Block] = [Paragraph(say("risk.zones_method")), Table(say("risk.zones"), headings, rows)]
    return Section(say("risk.zones_title"), [*(table if rows else ()), *_maps(world, zones)])


def _row(zone: Zone) -> list[Words | Cell]:
    footprint = zone.footprint
    answers = {True: Cell(say("findings.affirmative"), "warning"), False: Cell(say("findings.negative"), "good")}
    leaves = answers.get(known(footprint.leaves_site), "?")
    return [
        footprint.source.id,
        zone.label,
        show_quantity(footprint.reach, "m", rounding="up"),
        leaves,
        ", ".join(_struck(zone)),
    ]


def _maps(world: World, zones: Sequence[Zone]) -> Iterator[Block]:
    """All the zones together, then those of each of the file's scenarios that leave the site, if they are few."""
    if (plan := plan_of(world)) is None:
        return
    from rondier.analyses.plan.drawing import draw_map

    drawn = [zone for zone in zones if zone.footprint.shape is not None]
    if absent := dict.fromkeys(zone.footprint.source.id for zone in zones if zone.footprint.shape is None):
        yield Paragraph(say("risk.not_drawn", names=", ".join(absent)))
    yield draw_map(say("risk.map_all" if drawn else "risk.map_plain"), world, plan, drawn)
    sources = {zone.footprint.source for zone in drawn}
    leaving = {zone.footprint.source for zone in drawn if zone.footprint.leaves_site is not False}
    chosen = [scenario for scenario in world.of_kind("scenario") if scenario in leaving]
    for scenario in chosen if len(sources) > 1 and len(chosen) <= MAX_OWN_MAPS else ():
        own = [zone for zone in drawn if zone.footprint.source is scenario]
        yield draw_map(say("risk.map_of", name=scenario.id), world, plan, own)
