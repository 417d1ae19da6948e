"""CARBURA's 2018 screening of a fuel depot's gas cloud against passing trains and road traffic."""

import math
from collections.abc import Mapping

from rondier.models.blast.multi_energy import blast_curve
from rondier.models.release import evaporation
from rondier.models.result import ModelInputError, Result
from rondier.models.solve import distances
from rondier.models.substance import Substance

Table = Mapping[str, Mapping[str, float]]

DAY = 86_400.0
YEAR = 365.25 * DAY
SERIOUS_HARM = 10  # deaths; the acceptability lines start here
ACCEPTABLE_LINE = 1e-7 / YEAR  # frequency of each line at 10 deaths
UNACCEPTABLE_LINE = 1e-5 / YEAR
TRAIN_LETHALITY = 0.1
ROAD_LETHALITY = 0.5
PEOPLE_PER_VEHICLE = 1.5
JAM_SPACING = 6.5  # m
USUAL_TRACK_LENGTH = 250.0  # m in the danger zone


def screening(
    *,
    product: str,
    tanks: int,
    extra_jet_fuel_tanks: int,
    train_presence: float | None,
    spills: Mapping[str, float],
    branches: Mapping[str, float],
    ignition: Table,
    trains: Table,
) -> Result:
    if tanks + extra_jet_fuel_tanks == 0:
        raise ModelInputError("no_tank")
    unchecked_spill = spills["events"] / (spills["tanks"] * spills["period"]) * _no_foam(branches)
    calm = branches["calm_wind"]
    lit = {name: calm * each["calm"] + (1 - calm) * each["windy"] for name, each in ignition.items()}
    frequency = unchecked_spill * (tanks * lit[product] + extra_jet_fuel_tanks * lit["jet_fuel"])

    presence = _presence(trains, USUAL_TRACK_LENGTH) if train_presence is None else train_presence
    road_deaths, train_deaths = (_deaths_on_line(ACCEPTABLE_LINE, f) for f in (frequency, frequency * presence))
    return Result(
        {
            "frequency": frequency,
            "acceptable_road_deaths": road_deaths,
            "acceptable_road_index": _index(road_deaths),
            "intermediate_road_deaths": _deaths_on_line(UNACCEPTABLE_LINE, frequency),
            "train_frequency": frequency * presence,
            "acceptable_train_deaths": train_deaths,
            "acceptable_train_index": _index(train_deaths),
            "acceptable_train_exposure": train_deaths / TRAIN_LETHALITY,
            "intermediate_train_exposure": _deaths_on_line(UNACCEPTABLE_LINE, frequency * presence) / TRAIN_LETHALITY,
        },
        assumed={"train_presence": presence} if train_presence is None else {},
    )


def rail(
    *,
    daily_trains: int | None,
    speed: float | None,
    train_length: float | None,
    braking_distance: float | None,
    track_length: float,
    trains: Table,
) -> Result:
    """Local figures replace those of every type of train; the mix of types stays the supplement's."""
    usual = sum(train["daily"] for train in trains.values())
    scale = 1 if daily_trains is None else daily_trains / usual
    local = {"speed": speed, "length": train_length, "braking": braking_distance}
    changes = {name: value for name, value in local.items() if value is not None}
    traffic = {name: {**train, **changes, "daily": scale * train["daily"]} for name, train in trains.items()}
    occupancy = sum(train["daily"] * train["passengers"] for train in trains.values()) / usual
    return Result(
        {"presence": _presence(traffic, track_length), "occupancy": occupancy},
        assumed={"daily_trains": usual} if daily_trains is None else {},
    )


def road(
    *,
    road_type: str,
    length: float,
    daily_traffic: int | None,
    speed: float | None,
    jam_duration: float | None,
    roads: Table,
) -> Result:
    given = {"daily_traffic": daily_traffic, "speed": speed, "jam_duration": jam_duration}
    assumed = {name: roads[road_type][name] for name, value in given.items() if value is None}
    traffic = assumed | {name: value for name, value in given.items() if value is not None}
    jammed = traffic["jam_duration"] / DAY
    vehicles_per_metre = jammed / JAM_SPACING + (1 - jammed) * traffic["daily_traffic"] / DAY / traffic["speed"]
    people = PEOPLE_PER_VEHICLE * vehicles_per_metre
    factor = ROAD_LETHALITY * people
    return Result({"factor": factor, "people": people * length, "deaths": factor * length}, assumed=assumed)


def size(*, product: Substance, area: float, temperature: float, wind_speed: float, strength: int) -> Result:
    """Stands in for the supplement's chart. Distances are from the bund's edge, with the blast centred mid-cloud."""
    cloud = evaporation.cloud(product=product, area=area, temperature=temperature, wind_speed=wind_speed)
    reach, mass = cloud.values["lfl_distance"] or 0, cloud.values["flammable_mass"] or 0
    curve = blast_curve(mass * product.need("heat_of_combustion"), int(strength))
    blasts = distances(curve, {"blast_reach": 210e2, "hearing_reach": 170e2})
    reaches = {name: None if radius is None else max(reach, reach / 2 + radius) for name, radius in blasts.items()}
    return Result({"cloud_reach": reach, **reaches}, cloud.warnings)


def _no_foam(branches: Mapping[str, float]) -> float:
    """The spill goes unnoticed, or is noticed but both the fixed system and the fire brigade fail."""
    unnoticed = branches["probe_fails"] * branches["nobody_notices"]
    return unnoticed + (1 - unnoticed) * branches["foam_system_fails"] * branches["brigade_fails"]


def _presence(trains: Table, track_length: float) -> float:
    seconds = sum(t["daily"] * (t["braking"] + track_length + t["length"]) / t["speed"] for t in trains.values())
    return min(1.0, seconds / DAY)


def _deaths_on_line(line: float, frequency: float) -> float:
    return SERIOUS_HARM * max(1.0, math.sqrt(line / frequency))


def _index(deaths: float) -> float:
    return 0.3 * math.log10(deaths)
