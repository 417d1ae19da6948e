"""The deaths that one accident causes, for one time of day and one direction of the wind."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from rondier.analyses.plan.footprint import Contact, Footprint
from rondier.analyses.risk.people import KILOMETRE, Period, occupants, on_other_land, open_count, product, reached
from rondier.analyses.risk.settings import settings
from rondier.base.errors import refusal
from rondier.base.text import say
from rondier.base.units import DAY
from rondier.language import arithmetic
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown

DIRECTIONS_A_SECTOR = 9
ROSE_TOLERANCE = 0.02


@dataclass(frozen=True)
class Blow:
    outdoors: Footprint
    outdoor_lethality: float
    indoors: Footprint
    indoor_lethality: float


@dataclass(frozen=True)
class Train:
    presence: Any  # the probability that one is in the zone
    deaths: Any


def deaths_without_trains(blow: Blow, period: Period) -> Any:
    outdoors = [_outdoors(*found, period) for found in reached(blow.outdoors)]
    indoors = [_indoors(*found, period) for found in reached(blow.indoors)]
    return arithmetic.add(
        product(blow.outdoor_lethality, arithmetic.total([0.0, *outdoors, on_other_land(blow.outdoors)])),
        product(blow.indoor_lethality, arithmetic.total([0.0, *indoors])),
    )


def _outdoors(neighbour: Node, contact: Contact | Unknown, period: Period) -> Any:
    kind = neighbour.item.kind
    if kind == "building":
        return 0.0
    if isinstance(contact, Unknown):
        return open_count(contact)
    if "people_per_km" in neighbour.item.facts:
        return contact.length / KILOMETRE * neighbour["people_per_km"]
    if kind == "road":
        people = product(settings().swiss.people_per_vehicle, neighbour["daily_traffic"])
        return _present(people, contact.length, neighbour)
    return (
        0.0 if kind == "railway" else product(occupants(neighbour, contact, period), _share(neighbour, indoors=False))
    )


def _indoors(neighbour: Node, contact: Contact | Unknown, period: Period) -> Any:
    if neighbour.item.kind in ("road", "railway"):
        return 0.0
    if isinstance(contact, Unknown):
        return open_count(contact)
    share = 1.0 if neighbour.item.kind == "building" else _share(neighbour, indoors=True)
    return product(occupants(neighbour, contact, period), share)


def _share(area: Node, *, indoors: bool) -> Any:
    inside = 0.0 if "land_use" in area.item.facts and "indoor_share" not in area.item.facts else area["indoor_share"]
    if isinstance(inside, Unknown):
        return Unknown(inside.missing, low=0.0, high=1.0)
    return inside if indoors else 1 - inside


def _present(daily: Any, length: Any, way: Node) -> Any:
    """How many of those that pass in a day are on a stretch at once."""
    speed = way["traffic_speed"]
    return product(daily, length, open_count(speed) if isinstance(speed, Unknown) else 1 / (speed * DAY))


def trains(blow: Blow) -> dict[str, Train]:
    """A train is there briefly and full, so it changes the probability, not the average head count."""
    found = {}
    for way, contact in reached(blow.outdoors):
        if way.item.kind == "railway" and "people_per_km" not in way.item.facts and isinstance(contact, Contact):
            length = way["train_length"]
            inside = open_count(length) if isinstance(length, Unknown) else min(1.0, contact.length / (length or 1))
            presence = _present(way["daily_trains"], arithmetic.add(contact.length, length), way)
            if presence != 0:
                found[way.id] = Train(presence, product(blow.outdoor_lethality, way["train_occupancy"], inside))
    return found


def wind_rose(world: World) -> list[tuple[float, float]] | Unknown:
    """The bearings towards which a cloud drifts, each with its share of the time. Empty without a rose."""
    winds = world.of_kind("wind")
    gaps = {(wind.id, fact) for wind in winds for fact in ("wind_from", "wind_share") if fact not in wind.item.facts}
    if gaps:
        return Unknown(frozenset(gaps))
    whole = sum(wind.item.facts["wind_share"] for wind in winds)
    if winds and abs(whole - 1) > ROSE_TOLERANCE + 1e-9:
        raise refusal(winds[0].item.place, say("risk.rose_sum", percent=round(100 * whole)))
    return [(bearing, share / whole) for bearing, share in _spread(winds)]


def _spread(winds: Sequence[Node]) -> Iterator[tuple[float, float]]:
    """Over each sector's width, so that a cloud cannot slip between two listed directions."""
    for wind in winds:
        facts, step = wind.item.facts, 2 * math.pi / max(len(winds), 4) / DIRECTIONS_A_SECTOR
        for index in range(DIRECTIONS_A_SECTOR):
            offset = (index - DIRECTIONS_A_SECTOR // 2) * step
            yield facts["wind_from"] + math.pi + offset, facts["wind_share"] / DIRECTIONS_A_SECTOR
