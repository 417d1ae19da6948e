"""Every cell of the orders' distance tables, on files as short as an inspector's notes. Figures are the orders' own."""

from datetime import date

import pytest
import yaml

from rondier.jobs.check import check_file
from rondier.packs.library import open_library

NO_WALL = {"fire_wall_height": "0 m"}
WALL = {"fire_wall_height": "2.5 m", "fire_wall_distance": "5 m", "fire_wall_rating": "120 min"}
PETROL = {"product": "petrol", "secured": False}
CARS = {"product": "diesel", "serves_lorries": False}
LORRIES = {"product": "diesel", "serves_lorries": True}
LPG_CAPACITIES = [(1, 3.5), (3.6, 6), (6.1, 15), (15.1, 35), (35.1, 43)]
LPG_TABLE = {
    "traffic_route": (3, 5, 6, 10, 20),
    "sensitive_building": (7.5, 10, 15, 25, 75),
    "other_public_building": (5, 7.5, 10, 20, 60),
    "site_openings": (3, 5, 5, 7.5, 10),
    "fuel_dispenser": (4, 6, 7.5, 7.5, 10),
    "lpg_dispenser": (4, 6, 9, 9, 9),
    "combustible_store": (3, 5, 10, 10, 10),
    "fuel_tank_openings": (3, 5, 10, 10, 10),
    "surface_fuel_tank": (3, 5, 10, 10, 20),
    "buried_fuel_tank": (3, 3, 3, 3, 7),
}


@pytest.fixture(scope="module")
def library():
    return open_library(())


@pytest.fixture
def outcomes(library, tmp_path):
    def check(installation, item, *others):
        inside = [each | {"id": "X" * rank, "in": "I"} for rank, each in enumerate((item, *others), 1)]
        site = {"format": 1, "site": {"country": "FR"}, "equipment": [installation | {"id": "I"}, *inside]}
        path = tmp_path / "site.yaml"
        path.write_text(yaml.safe_dump(site), "utf-8")
        report = check_file(path, library, date(2026, 6, 30), ["fr-1435-d", "fr-4718-d"])
        return {f.rule.id.split("/")[1]: f.outcome for f in report.findings if f.subject == "X"}

    return check


@pytest.fixture
def at_station(outcomes):
    def check(declared, facts, metres, kind="dispenser", rule="dispenser-distance"):
        station = {"kind": "filling_station", "permit_date": declared, "annual_total_volume": "2500 m3"}
        neighbour = {"distance_to_third_party_exit": f"{metres:.2f} m", "third_party_building_date": "1980-01-01"}
        return outcomes(station, {"kind": kind} | neighbour | facts)[rule]

    return check


def storage(declared):
    return {"kind": "lpg_storage", "permit_date": declared}


def tank(tonnes, placement="above_ground", **metres):
    distances = {f"distance_to_{name}": f"{value:.4f} m" for name, value in metres.items()}
    return {"kind": "lpg_tank", "capacity": f"{tonnes} t", "placement": placement} | distances


@pytest.mark.parametrize(("wall", "share"), [(NO_WALL, 1), (WALL, 0.7)])
@pytest.mark.parametrize(
    ("dispenser", "plain", "secured"),
    [
        ({"product": "petrol"}, 17, 13),
        ({"product": "e85"}, 11, 8),
        (CARS, 14, 11),
        (LORRIES | {"max_flow_rate": "2.5 m3/h"}, 18, 15),
        (LORRIES | {"max_flow_rate": "7.9 m3/h"}, 21, 17),
        (LORRIES | {"max_flow_rate": "8 m3/h"}, 23, 19),
    ],
)
def test_dispensing_table(at_station, dispenser, plain, secured, wall, share):
    for is_secured, metres in ((False, plain * share), (True, secured * share)):
        facts = dispenser | wall | {"secured": is_secured}
        assert [at_station("2015-05-04", facts, metres - short) for short in (0, 0.01)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("product", "row"), [("petrol", (19, 13, 16)), ("diesel", (17, 14, 14)), ("e85", (14, 11, 11))]
)
def test_unloading_table(at_station, product, row):
    for protection, metres in zip(("none", "canopy", "extinguishing"), row, strict=True):
        facts = NO_WALL | {"unloaded_products": [product], "unloading_protection": protection}
        found = [at_station("2015-05-04", facts, metres - s, "unloading_area", "unloading-distance") for s in (0, 0.01)]
        assert found == ["pass", "fail"]


@pytest.mark.parametrize(
    ("declared", "wall", "metres"),
    [("2003-08-03", {}, 10), ("2003-08-03", WALL, 10), ("2003-08-04", NO_WALL, 17), ("2009-06-30", WALL, 12)],
)
def test_older_stations_need_no_word_of_the_fuel(at_station, declared, wall, metres):
    assert [at_station(declared, wall, metres - short) for short in (0, 0.01)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("facts", "metres", "outcome"),
    [
        ({}, 23, "pass"),
        ({}, 5.5, "fail"),
        ({"product": "petrol"}, 17, "pass"),
        (PETROL, 11.8, "fail"),
        (PETROL, 14, "unknown"),
        (PETROL | {"fire_wall_height": "2.4 m"}, 14, "fail"),
        (PETROL | {"fire_wall_distance": "4.9 m"}, 14, "fail"),
        (PETROL | {"fire_wall_rating": "60 min"}, 14, "fail"),
        (PETROL | NO_WALL | {"third_party_building_date": "2015-05-04"}, 14, "fail"),
        (PETROL | NO_WALL | {"third_party_building_date": "2015-05-05"}, 14, "not_applicable"),
        (NO_WALL | {"product": "diesel", "secured": False}, 13.9, "fail"),
        (NO_WALL | {"product": "diesel", "secured": False}, 18, "unknown"),
    ],
)
def test_a_missing_fact_is_asked_for_only_where_it_decides(at_station, facts, metres, outcome):
    assert at_station("2015-05-04", facts, metres) == outcome


@pytest.mark.parametrize("column", range(5))
@pytest.mark.parametrize(("placement", "divisor"), [("above_ground", 1), ("buried", 3)])
def test_lpg_table(outcomes, column, placement, divisor):
    for tonnes in LPG_CAPACITIES[column]:
        for margin, expected in ((0.001, "pass"), (-0.01, "fail")):
            distances = {name: row[column] / divisor + margin for name, row in LPG_TABLE.items()}
            beside = tank(tonnes, placement, **distances) | {"gap_to_next_tank": "2 m"}
            found = outcomes(storage("2019-04-01"), beside, tank(6))
            assert {found[f"{name.replace('_', '-')}-distance"] for name in LPG_TABLE} == {expected}


@pytest.mark.parametrize(
    ("declared", "tonnes", "placement", "metres", "outcome"),
    [
        ("2019-04-01", 6, "above_ground", 5, "pass"),
        ("2019-04-01", 15, "above_ground", 4.9, "fail"),
        ("2019-04-01", 49.9, "above_ground", 7.5, "pass"),
        ("2019-04-01", 12.5, "buried", 1.67, "pass"),
        ("2019-04-01", 12.5, "buried", 1.66, "fail"),
        ("2010-04-01", 20, "above_ground", 7.5, "pass"),
        ("2010-04-01", 20, "above_ground", 3.75, "unknown"),  # a wall may halve the distance
        ("2010-04-01", 20, "above_ground", 3.7, "fail"),
        ("2006-02-05", 20, "above_ground", 5, "pass"),
        ("2006-02-05", 20, "above_ground", 2.4, "fail"),
    ],
)
def test_lpg_boundary(outcomes, declared, tonnes, placement, metres, outcome):
    assert outcomes(storage(declared), tank(tonnes, placement, boundary=metres))["boundary-distance"] == outcome
