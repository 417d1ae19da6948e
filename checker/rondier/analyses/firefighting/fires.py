"""The fires of a depot, and the one that takes the most."""

from typing import Any

from rondier.language.nodes import Node
from rondier.language.unknown import Unknown, bounds

PACK = "fr-li-fires"


def figure(node: Node, name: str) -> Any:
    return node.derived(PACK, name)


def tanks_of(depot: Node) -> list[Node]:
    """Those that stand above ground, or may."""
    return [tank for tank, _ in depot.world.inside(depot, "fuel_tank") if figure(tank, "can_burn") is not False]


def fires_of(depot: Node) -> list[Node]:
    return [*tanks_of(depot), *(bund for bund, _ in depot.world.inside(depot, "bund"))]


def is_bund(fire: Node) -> bool:
    return "bund" in fire.lineage


def sizing_fire(depot: Node, need: str) -> Node | None:
    """The fire that is sure to take the most of `need`. None while no fire is known to take any."""
    fire = max(fires_of(depot), key=lambda each: _least(each, need), default=None)
    return fire if fire is not None and _least(fire, need) > 0 else None


def may_be_outdone(fire: Node, depot: Node, need: str) -> bool:
    """Whether missing facts could still make another fire the sizing one."""
    others = (figure(each, need) for each in fires_of(depot) if each is not fire)
    return any(isinstance(other, Unknown) and other.high > _least(fire, need) for other in others)


def _least(fire: Node, need: str) -> float:
    least: float = bounds(figure(fire, need))[0]
    return least
