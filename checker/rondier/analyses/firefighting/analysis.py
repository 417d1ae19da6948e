"""What the `firefighting` analysis gives to rules and to reports."""

from collections.abc import Sequence
from typing import Any

from rondier.analyses.firefighting.exposure import heats
from rondier.analyses.firefighting.fires import figure, fires_of, is_bund, sizing_fire, tanks_of
from rondier.analyses.firefighting.sections import sections
from rondier.analyses.registry import Analysis
from rondier.base.text import say
from rondier.findings.finding import Finding
from rondier.findings.sections import Study
from rondier.knowledge.types import BOOLEAN, ITEM, TEXT, quantity
from rondier.language.functions import SiteFunction
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown, in_doubt, known

# The JSON key, the derived value and a unit of its dimension.
_PUBLISHED = (
    ("area", "fire_area", "m2"),
    ("rate", "foam_rate", "L/min/m2"),
    ("solution_flow", "foam_needed", "L/min"),
    ("duration", "fire_time", "min"),
    ("concentrate", "fire_concentrate", "m3"),
    ("shell_cooling", "shell_cooling", "L/min"),
    ("neighbour_cooling", "neighbour_cooling", "L/min"),
    ("water", "fire_water", "m3"),
)
_SIZED = {"concentrate": "fire_concentrate", "water": "water_to_hold", "flow": "water_flow"}


def _sizing_id(depot: Node, need: str) -> str | Unknown:
    fire = sizing_fire(depot.world.untraced.nodes[depot.id], need)
    return in_doubt() if fire is None else fire.id


def _has_fire(depot: Node) -> bool | Unknown:
    """Over no fire every need is nil, which any stock would meet."""
    return bool(fires_of(depot.world.untraced.nodes[depot.id])) or in_doubt(say("firefighting.no_fire"))


def _sized_depots(world: World) -> list[Node]:
    def is_sized(depot: Node) -> bool:
        return figure(depot, "under_2010_order") is True or figure(depot, "under_article_14") is True

    return [depot for depot in world.of_kind("fuel_depot") if is_sized(depot) and fires_of(depot)]


def _published(depot: Node) -> dict[str, Any]:
    sizing = {key: sizing_fire(depot, need) for key, need in _SIZED.items()}
    return {
        "depot": depot.id,
        "sized_by": {key: None if fire is None else fire.id for key, fire in sizing.items()},
        "fires": [_published_fire(fire, depot) for fire in fires_of(depot)],
    }


def _published_fire(fire: Node, depot: Node) -> dict[str, Any]:
    values = {key: (known(figure(fire, name)), quantity(unit)) for key, name, unit in _PUBLISHED}
    return {
        "id": fire.id,
        "fire": "bund" if is_bund(fire) else "tank",
        **{key: None if value is None else of.publish(float(value)) for key, (value, of) in values.items()},
        "cooled": [tank.id for tank in tanks_of(depot) if heats(fire, tank) is True],
        "may_be_cooled": [tank.id for tank in tanks_of(depot) if isinstance(heats(fire, tank), Unknown)],
    }


def _analyse(world: World, _findings: Sequence[Finding]) -> Study:
    depots = _sized_depots(world)
    if not depots:
        return Study()
    return Study(
        lambda: {"fire_fighting": [_published(depot) for depot in depots]},
        lambda: [section for depot in depots for section in sections(depot)],
    )


ANALYSIS = Analysis(
    functions={
        "has_fire": SiteFunction((ITEM,), BOOLEAN, _has_fire),
        "heats": SiteFunction((ITEM, ITEM), BOOLEAN, heats),
        "sizing_fire": SiteFunction((ITEM, TEXT), TEXT, _sizing_id),
    },
    analyse=_analyse,
)
