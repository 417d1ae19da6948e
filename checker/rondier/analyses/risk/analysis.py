"""What the `risk` analysis gives to rules. Every check loads this module, so trees and reports are imported late."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from rondier.analyses.plan.footprint import Footprint
from rondier.analyses.registry import Analysis
from rondier.analyses.risk import domino
from rondier.analyses.risk.curve import BANDS
from rondier.analyses.risk.grid import RATINGS, grid_rating
from rondier.analyses.risk.people import exposed
from rondier.base.text import say
from rondier.findings.finding import Finding
from rondier.findings.sections import Study
from rondier.knowledge.types import BOOLEAN, ITEM, NUMBER, TEXT, Type, quantity
from rondier.language.functions import SiteFunction
from rondier.language.logic import Truth
from rondier.language.nodes import Node, World

if TYPE_CHECKING:
    from rondier.analyses.effects.catalogue import Zone

_LENGTH = quantity("m")
_ZONE = (ITEM, _LENGTH)


def _choice(prefix: str, values: tuple[str, ...]) -> Type:
    return Type("text", choices={value: say(f"risk.{prefix}_{value}") for value in values})


def _describes_surroundings(site: Node) -> bool:
    world = site.world
    return bool(world.of_kind("neighbour") or world.of_kind("boundary") or "background_density" in site.item.facts)


def _risk_band(site: Node) -> Any:
    from rondier.analyses.risk.swiss import risk_study

    return risk_study(site.world).band


def _zone_reach(scenario: Node, zone: "Zone") -> Any:
    from rondier.analyses.risk.reach import zone_reach

    return zone_reach(scenario, zone)


def _zones_settled(scenario: Node) -> Truth:
    from rondier.analyses.risk.reach import zones_settled

    return zones_settled(scenario)


def _analyse(world: World, findings: Sequence[Finding]) -> Study:
    from rondier.analyses.risk.report import risk_report

    return risk_report(world, findings)


ANALYSIS = Analysis(
    functions={
        "describes_surroundings": SiteFunction((ITEM,), BOOLEAN, _describes_surroundings),
        "zone_reach": SiteFunction((ITEM, TEXT), _LENGTH, _zone_reach),
        "zones_settled": SiteFunction((ITEM,), BOOLEAN, _zones_settled),
        "leaves_site": SiteFunction(_ZONE, BOOLEAN, lambda source, reach: Footprint(source, reach).leaves_site),
        "people_within": SiteFunction(_ZONE, NUMBER, lambda source, reach: exposed(Footprint(source, reach))),
        "count_unexamined": SiteFunction(_ZONE, NUMBER, domino.unexamined_count),
        "name_unexamined": SiteFunction(_ZONE, replace(TEXT, many=True), domino.unexamined_names),
        "grid_rating": SiteFunction((ITEM,), _choice("rating", RATINGS), grid_rating),
        "risk_band": SiteFunction((ITEM,), _choice("band", BANDS), _risk_band),
    },
    analyse=_analyse,
)
