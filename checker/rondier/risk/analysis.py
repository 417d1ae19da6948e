"""What the `risk` analysis gives to rules. Every check loads this module, so trees and reports are imported late."""

import importlib
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from rondier.analyses import Analysis
from rondier.knowledge.types import BOOLEAN, ITEM, NUMBER, TEXT, Type, quantity
from rondier.language.functions import SiteFunction
from rondier.language.nodes import Node
from rondier.plan.footprint import Footprint
from rondier.risk import domino
from rondier.risk.curve import BANDS
from rondier.risk.grid import RATINGS, grid_rating
from rondier.risk.people import exposed
from rondier.text import say

_LENGTH = quantity("m")
_ZONE = (ITEM, _LENGTH)


def _late(module: str, name: str) -> Callable[..., Any]:
    return lambda *arguments: getattr(importlib.import_module(f"rondier.risk.{module}"), name)(*arguments)


def _choice(prefix: str, values: tuple[str, ...]) -> Type:
    return Type("text", choices={value: say(f"risk.{prefix}_{value}") for value in values})


def _describes_surroundings(site: Node) -> bool:
    world = site.world
    return bool(world.of_kind("neighbour") or world.of_kind("boundary") or "background_density" in site.item.facts)


def _risk_band(site: Node) -> Any:
    from rondier.risk.swiss import risk_study

    return risk_study(site.world).band


ANALYSIS = Analysis(
    functions={
        "describes_surroundings": SiteFunction((ITEM,), BOOLEAN, _describes_surroundings),
        "zone_reach": SiteFunction((ITEM, TEXT), _LENGTH, _late("reach", "zone_reach")),
        "zones_settled": SiteFunction((ITEM,), BOOLEAN, _late("reach", "zones_settled")),
        "leaves_site": SiteFunction(_ZONE, BOOLEAN, lambda source, reach: Footprint(source, reach).leaves_site),
        "people_within": SiteFunction(_ZONE, NUMBER, lambda source, reach: exposed(Footprint(source, reach))),
        "count_unexamined": SiteFunction(_ZONE, NUMBER, domino.unexamined_count),
        "name_unexamined": SiteFunction(_ZONE, replace(TEXT, many=True), domino.unexamined_names),
        "grid_rating": SiteFunction((ITEM,), _choice("rating", RATINGS), grid_rating),
        "risk_band": SiteFunction((ITEM,), _choice("band", BANDS), _risk_band),
    },
    analyse=_late("report", "risk_report"),
)
