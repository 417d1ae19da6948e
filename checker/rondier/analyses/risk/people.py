"""How many people an effect zone holds outside the site. A count that facts leave open is an Unknown with bounds."""

import math
from collections.abc import Iterator
from functools import reduce
from typing import Any, Literal

from rondier.analyses.plan.footprint import Contact, Footprint
from rondier.analyses.risk.settings import settings
from rondier.base.text import say
from rondier.language import arithmetic
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown, because

Period = Literal["day", "night"]
PERIODS: tuple[Period, ...] = ("day", "night")
KILOMETRE = 1000.0


def product(*factors: Any) -> Any:
    """Zero as soon as one factor is, so that no fact is asked for in vain."""
    if any(not isinstance(factor, Unknown) and factor == 0 for factor in factors):
        return 0.0
    return reduce(arithmetic.multiply, factors)


def open_count(*causes: Any) -> Any:
    return because(causes, 0.0, math.inf)


def reached(footprint: Footprint) -> Iterator[tuple[Node, Contact | Unknown]]:
    """The neighbours in the zone, and those that may be."""
    for neighbour, contact in footprint.contacts if footprint.reach > 0 else ():
        struck = footprint.leaves_site is not False if isinstance(contact, Unknown) else contact.share > 0
        if struck and neighbour.item.facts.get("building_use") != "own":
            yield neighbour, contact


def on_other_land(footprint: Footprint) -> Any:
    leaves = footprint.leaves_site
    if leaves is False:
        return 0.0
    people = product(footprint.open_area(), footprint.source.world.root["background_density"])
    return open_count(leaves, people) if isinstance(leaves, Unknown) and people != 0 else people


def occupants(place: Node, contact: Contact, period: Period) -> Any:
    """Of a building or an area: a count comes before a density, and both before a default."""
    facts, world = place.item.facts, place.world
    if f"people_{period}" in facts:
        return contact.share * place[f"people_{period}"]
    if f"density_{period}" in facts:
        return contact.area * place[f"density_{period}"]
    if facts.get("dwellings") and facts.get("building_use", "dwelling") == "dwelling":
        return product(contact.share * place["dwellings"], head_count(world, "people_per_dwelling"))
    if "land_use" in facts:
        return product(contact.area, head_count(world, f"{place['land_use']}_density"))
    by_density = "density_day" in facts or "density_night" in facts
    return open_count(place[f"density_{period}" if by_density else f"people_{period}"])


def head_count(world: World, name: str) -> Any:
    """The site's own figure, else our default, on which no verdict may rest."""
    if name in world.root.item.facts:
        return world.root[name]
    fact = world.vocabulary.facts[name]
    default = fact.read(settings().head_counts[name])
    doubt = say("risk.default_count", label=fact.label, value=fact.value_type.show(default), name=name)
    return default if world.explaining else Unknown(doubts=frozenset([doubt]), low=0.0, high=math.inf)


def exposed(footprint: Footprint) -> Any:
    """The French count: each place at its fuller hour, traffic as people always there, and no credit for shelter."""
    counts = [_at_most(neighbour, contact) for neighbour, contact in reached(footprint)]
    return arithmetic.total([0.0, *counts, on_other_land(footprint)])


def _at_most(neighbour: Node, contact: Contact | Unknown) -> Any:
    if isinstance(contact, Unknown):
        return open_count(contact)
    kilometres, world = contact.length / KILOMETRE, neighbour.world
    if "people_per_km" in neighbour.item.facts:
        return kilometres * neighbour["people_per_km"]
    if neighbour.item.kind == "road":
        return product(kilometres / 100, neighbour["daily_traffic"], head_count(world, "road_head_count"))
    if neighbour.item.kind == "railway":
        return product(kilometres, neighbour["daily_trains"], head_count(world, "railway_head_count"))
    return arithmetic.largest([occupants(neighbour, contact, period) for period in PERIODS])
