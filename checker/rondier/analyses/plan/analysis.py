"""Brings the plan into a check: reads its file, measures siting distances and compares them with those typed."""

import math
from collections.abc import Sequence
from functools import partial

from rondier.analyses.plan.footprint import has_plan, plan_of
from rondier.analyses.plan.measured import Measure, measures_of
from rondier.analyses.registry import Analysis
from rondier.base.display import EXACT, show_quantity
from rondier.base.site import Site
from rondier.base.text import Text, say
from rondier.findings.finding import Finding
from rondier.findings.sections import Cell, Section, Study, Table, Tone
from rondier.knowledge.types import BOOLEAN, ITEM, NUMBER, TEXT, Type
from rondier.language.functions import SiteFunction
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown

_TONES: dict[str, Tone] = {"measured": "plain", "agrees": "good", "overstated": "bad", "understated": "warning"}


def expand(world: World) -> Site:
    if "plan_file" in world.root.item.facts:
        from rondier.analyses.plan.merging import with_plan_file

        world = World(with_plan_file(world.site, world.vocabulary), world.vocabulary, world.today, world.definition)
    if (plan := plan_of(world)) is None:
        return world.site
    from rondier.analyses.plan.measuring import measured_site

    return measured_site(world, plan)


def _compared(site: Node, agreement: str) -> tuple[str, ...]:
    return tuple(f"{name}.{each.fact}" for name, each in measures_of(site.world) if each.agreement == agreement)


def _count(site: Node, agreement: str) -> int | Unknown:
    """Open-ended while a typed distance escapes the plan."""
    from rondier.analyses.plan.measuring import unchecked

    system, count = site["reference_system"], len(_compared(site, agreement))
    gaps = system.missing if isinstance(system, Unknown) else frozenset(unchecked(site.world, plan_of(site.world)))
    return Unknown(gaps, low=count, high=math.inf) if gaps else count


def _analyse(world: World, _findings: Sequence[Finding]) -> Study:
    def data() -> dict[str, object]:
        entries = [
            {"item": name, **vars(measure), "agreement": measure.agreement} for name, measure in measures_of(world)
        ]
        return {"plan_distances": entries}

    return Study(data, partial(_sections, world))


def _sections(world: World) -> list[Section]:
    rows = [
        _row(world, *found) for found in measures_of(world) if found[1].fact != "distance_to_plant" or found[1].typed
    ]
    headings = [say(f"plan.{key}") for key in ("item", "distance", "target", "on_plan", "typed", "comparison")]
    return [Section(say("plan.distances"), [Table(say("plan.shortest"), headings, rows)])] if rows else []


def _row(world: World, name: str, measure: Measure) -> list[Text | str | Cell]:
    return [
        name,
        world.vocabulary.facts[measure.fact].label,
        measure.target,
        show_quantity(measure.distance, "m", EXACT),
        "" if measure.typed is None else show_quantity(measure.typed, "m", EXACT),
        Cell(say(f"plan.{measure.agreement}"), _TONES[measure.agreement]),
    ]


ANALYSIS = Analysis(
    {
        "has_plan": SiteFunction((ITEM,), BOOLEAN, lambda site: has_plan(site.world)),
        "distances_that": SiteFunction((ITEM, TEXT), Type("text", many=True), _compared),
        "count_distances": SiteFunction((ITEM, TEXT), NUMBER, _count),
    },
    expand,
    _analyse,
)
