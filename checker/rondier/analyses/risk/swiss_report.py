"""The Swiss risk study in a report, down to its diagram."""

import math
from collections.abc import Iterator
from typing import Any

from rondier.analyses.plan.footprint import Footprint
from rondier.analyses.plan.zone import Zone
from rondier.analyses.risk.curve import Case, accident_index, band, line, times_acceptable
from rondier.analyses.risk.settings import settings
from rondier.analyses.risk.swiss import PACK, Accident, RiskStudy, risk_study
from rondier.analyses.trees.model import Trees
from rondier.analyses.trees.presenting import importance_tables
from rondier.base.display import show_number, show_quantity
from rondier.base.text import Text, say
from rondier.findings.sections import Axis, Block, Chart, Paragraph, Point, Section, Series, Table, Words
from rondier.language.nodes import World
from rondier.language.unknown import Unknown, known


def accident_zones(world: World) -> Iterator[Zone]:
    """A cloud is drawn as all that it can reach, whatever the wind."""
    for node in world.of_kind("accident"):
        outer, inner, drifts = (node.derived(PACK, name) for name in ("outdoor_reach", "indoor_reach", "drifts"))
        if isinstance(outer, Unknown) or isinstance(inner, Unknown) or not outer:
            continue
        name = "cloud" if drifts is True else "outdoors"
        yield Zone(Footprint(node, outer), name, say(f"risk.zone_{name}"), "lethal", dashed=drifts is True)
        if inner:
            yield Zone(Footprint(node, inner), "indoors", say("risk.zone_indoors"), "very_lethal")


def swiss_data(study: RiskStudy, verdict: Any) -> dict[str, Any]:
    accidents = [
        {
            "id": each.node.id,
            "frequency": known(each.frequency),
            "most_deaths": None if each.gaps else _most_deaths(each),
        }
        for each in study.accidents
    ]
    curve = [{**step._asdict(), "index": accident_index(step.deaths)} for step in study.curve]
    return {"verdict": known(verdict), "accidents": accidents, "curve": curve}


def _most_deaths(accident: Accident) -> float:
    return max((case.deaths for case in accident.cases), default=0.0)


def swiss_sections(world: World, verdict: Any) -> Iterator[Section]:
    study = risk_study(world)
    headings = [say(f"risk.{key}") for key in ("accident", "frequency", "reach", "most_deaths", "index")]
    blocks: list[Block] = [Paragraph(say("risk.swiss_method"))]
    if any(each.node.derived(PACK, "drifts") is True for each in study.accidents):
        blocks.append(Paragraph(say("risk.with_rose" if world.of_kind("wind") else "risk.without_rose")))
    yield Section(
        say("risk.swiss_title"), [*blocks, Table(say("risk.accidents"), headings, list(map(_row, study.accidents)))]
    )
    if study.evaluation and isinstance(study.trees, Trees):
        yield Section(say("trees.importance"), list(importance_tables(study.trees, study.evaluation)), detail=True)
    yield Section(say("risk.swiss_verdict_title"), [Paragraph(_conclusion(study, verdict)), _chart(study)])


def _row(accident: Accident) -> list[Words]:
    node, deaths = accident.node, _most_deaths(accident)
    reach, name = node.derived(PACK, "outdoor_reach"), node.item.facts.get("name")
    toll = show_number(round(deaths, 1))
    return [
        f"{node.id} ({name})" if name else node.id,
        "?" if isinstance(accident.frequency, Unknown) else show_number(accident.frequency, 2),
        "?" if isinstance(reach, Unknown) else show_quantity(reach, "m", rounding="up"),
        say("risk.at_least", value=toll) if accident.gaps else toll,
        "?" if accident.gaps else show_number(round(accident_index(deaths), 2)),
    ]


def _conclusion(study: RiskStudy, verdict: Any) -> Text:
    where, ratio = say(f"risk.band_{band(study.curve)}"), times_acceptable(study.curve)
    if isinstance(verdict, Unknown):
        return say("risk.curve_partial" if verdict.missing else "risk.curve_doubtful", band=where)
    return say("risk.curve_verdict", band=where, ratio=show_number(ratio, 2)) if ratio else say("risk.no_serious_harm")


def _chart(study: RiskStudy) -> Chart:
    swiss, curve = settings().swiss, study.curve
    most = 10.0 ** max(4, math.ceil(math.log10(curve[-1].deaths)) if curve else 0)
    likeliest = max((step.frequency for step in curve if step.deaths >= 1), default=swiss.floor)
    top = 10.0 ** max(-4, math.ceil(math.log10(likeliest)))

    def limit(start: float) -> list[Point]:
        return [(swiss.serious_harm, start), (most, line(start, most))]

    series = [
        Series(say("risk.upper_line"), limit(swiss.unacceptable), "bad", dashed=True),
        Series(say("risk.lower_line"), limit(swiss.acceptable), "good", dashed=True),
        Series(say("risk.serious_harm"), [(swiss.serious_harm, swiss.floor), (swiss.serious_harm, top)], "muted", True),
    ]
    if steps := list(_steps([step for step in curve if step.deaths >= 1])):
        series.append(Series(say("risk.curve"), steps))
    x, y = Axis(say("risk.deaths_axis"), 1, most, True), Axis(say("risk.frequency_axis"), swiss.floor, top, True)
    return Chart(say("risk.diagram"), x, y, series)


def _steps(curve: list[Case]) -> Iterator[Point]:
    start, floor = 1.0, settings().swiss.floor
    for deaths, frequency in curve:
        yield from ((start, max(frequency, floor)), (deaths, max(frequency, floor)))
        start = deaths
    if curve:
        yield start, floor
