"""Whole French stations, LPG stores and depots: what no single rule's examples can show."""

from datetime import date
from pathlib import Path

import pytest
import yaml

from rondier.findings.report import COMPLIANT, FAILING, UNSETTLED
from rondier.jobs.check import check_file
from rondier.packs.library import open_library

EXAMPLES = Path(__file__).parents[2] / "examples"
STATION, STORAGE = "filling-station.yaml", "lpg-storage.yaml"
BOILER_HOUSE = {"id": "CH", "kind": "boiler_house"}


@pytest.fixture(scope="module")
def library():
    return open_library(())


@pytest.fixture
def checked(library, tmp_path):
    def check(example, added=(), **changes):
        site = yaml.safe_load((EXAMPLES / example).read_text("utf-8"))
        site["equipment"] = [item | changes.get(item["id"], {}) for item in site["equipment"]] + list(added)
        path = tmp_path / example
        path.write_text(yaml.safe_dump(site), "utf-8")
        return check_file(path, library, date(2026, 6, 30))

    return check


def regimes(report):
    return {entry.rubric: entry.regime for entry in report.classification}


def failures(report):
    return {finding.rule.id for finding in report.findings if finding.outcome == "fail"}


def blockers(report, word):
    return [notice for notice in report.notices if notice.blocking and word in notice.text.en]


@pytest.mark.parametrize("example", [STATION, STORAGE])
def test_the_examples_are_complete_and_compliant(checked, example):
    assert checked(example).exit_status == COMPLIANT


@pytest.mark.parametrize(
    ("example", "changes", "rule"),
    [
        (STATION, {"ST1": {"last_cutoff_test": "never"}}, "fr-1435-d/cutoff-test"),
        (STATION, {"ST1": {"fire_blankets": 0}}, "fr-1435-d/fire-blanket"),
        (STATION, {"D1": {"hose_manufacture_date": "2019-01-01"}}, "fr-1435-d/hose-condition"),
        (STATION, {"C1": {"last_leak_detector_check": "2019-01-01"}}, "fr-1435-d/leak-detector-check"),
        (STORAGE, {"P1": {"combustibles_or_weeds_near": True}}, "fr-4718-d/cleanliness"),
        (STORAGE, {"R1": {"relief_rain_caps": False}}, "fr-4718-d/relief-outlets"),
    ],
)
def test_one_observation_fails_one_rule(checked, example, changes, rule):
    report = checked(example, **changes)
    assert failures(report) == {rule}
    assert report.exit_status == FAILING


@pytest.mark.parametrize(
    ("example", "changes", "rubric", "regime"),
    [
        (STORAGE, {"P1": {"daily_transfers": 2}}, "1414", "DC"),
        (STORAGE, {"P1": {"daily_transfers": 20}}, "1414", "A"),
        (STORAGE, {"P1": {"daily_transfers": 15, "weekly_transfers": 75}}, "1414", "A"),
        (STORAGE, {"P1": {"fills_cylinders": True}}, "1414", "A"),
        (STORAGE, {"P1": {"declared_regime": "A"}, "R1": {"capacity": "50 t", "volume": "114 m3"}}, "4718", "A"),
    ],
)
def test_a_regime_with_no_pack_is_never_compliant(checked, example, changes, rubric, regime):
    report = checked(example, **changes)
    assert regimes(report)[rubric] == regime
    assert blockers(report, f"rubric {rubric}")
    assert report.exit_status == UNSETTLED


@pytest.mark.parametrize(
    ("rubric", "item", "regime"),
    [
        ("4331", {"kind": "flammable_liquid_store", "capacity": "49.9 t"}, "NC"),
        ("4331", {"kind": "flammable_liquid_store", "capacity": "50 t"}, "DC"),
        ("4331", {"kind": "flammable_liquid_store", "capacity": "100 t"}, "E"),
        ("4331", {"kind": "flammable_liquid_store", "capacity": "1000 t"}, "A"),
        ("1434", {"kind": "loading_bay", "loads_tankers": True, "max_flow_rate": "4.9 m3/h"}, "NC"),
        ("1434", {"kind": "loading_bay", "loads_tankers": True, "max_flow_rate": "5 m3/h"}, "DC"),
        ("1434", {"kind": "loading_bay", "loads_tankers": True, "max_flow_rate": "100 m3/h"}, "A"),
        ("1434", {"kind": "loading_bay", "loads_tankers": False}, "NC"),
    ],
)
def test_a_classified_store_or_bay_in_a_station_is_never_passed_over(checked, rubric, item, regime):
    report = checked(STATION, [item | {"id": "X", "in": "ST1"}])
    assert regimes(report)[rubric] == regime
    assert bool(blockers(report, rubric)) == (regime != "NC")


def test_the_tanks_of_two_storages_add_up(checked):
    second = [{"id": "P2", "kind": "lpg_storage"}, {"id": "R2", "kind": "lpg_tank", "in": "P2", "capacity": "37.5 t"}]
    report = checked(STORAGE, second)
    assert regimes(report)["4718"] == "A"
    assert "fr-nomenclature/4718-ceiling" in failures(report)


def test_a_second_storage_puts_five_metres_to_the_boundary_in_doubt(checked):
    second = [{"id": "P2", "kind": "lpg_storage"}, {"id": "R2", "kind": "lpg_tank", "in": "P2", "capacity": "3 t"}]
    report = checked(STORAGE, second, R1={"distance_to_boundary": "6 m"})
    in_review = {(f.rule.id, f.subject) for f in report.findings if f.outcome == "review"}
    assert ("fr-4718-d/declared-boundary-distance", "R1") in in_review


def test_more_petrol_than_fuel_is_pointed_out(checked):
    report = checked(STATION, ST1={"annual_petrol_volume": "25000 m3"})
    assert any("petrol is part of the total volume" in notice.text.en for notice in report.notices)
    assert report.exit_status != COMPLIANT


@pytest.mark.parametrize(("fuel", "is_seveso"), [("1870 t", False), ("1875 t", True)])
def test_gas_and_fuel_add_up_towards_seveso(checked, fuel, is_seveso):
    """12.5 t of propane is a quarter of its threshold; 1,875 t of diesel is three quarters of its own."""
    tank = {"id": "T", "kind": "fuel_tank", "in": "F", "capacity": fuel, "volume": "2300 m3"}
    assert bool(blockers(checked(STORAGE, [{"id": "F", "kind": "fuel_depot"}, tank]), "Seveso")) == is_seveso


def test_a_small_heating_oil_tank_needs_only_its_volume(checked):
    tank = {"id": "T", "kind": "fuel_tank", "in": "CH"}
    assert "T.capacity" in map(str, blockers(checked(STORAGE, [BOILER_HOUSE, tank]), "4734")[0].missing)
    report = checked(STORAGE, [BOILER_HOUSE, tank | {"volume": "5 m3"}])
    assert not blockers(report, "4734")
    assert {finding.outcome for finding in report.findings if finding.subject == "T"} == {"not_applicable"}


def test_the_station_order_leaves_a_boiler_house_tank_alone(checked):
    tank = {"id": "T", "kind": "fuel_tank", "in": "CH", "placement": "buried", "double_walled": False}
    report = checked(STATION, [BOILER_HOUSE, tank])
    applied = {
        f.subject for f in report.findings if f.rule.id.startswith("fr-1435-d") and f.outcome != "not_applicable"
    }
    assert "C1" in applied
    assert "T" not in applied


def test_cylinders_keep_their_distance_wherever_they_are_listed(checked):
    cylinders = {"id": "B2", "kind": "gas_cylinder_store", "in": "P", "capacity": "1 t", "distance_to_dispenser": "5 m"}
    assert "fr-1435-d/cylinder-distance" in failures(checked(STATION, [{"id": "P", "kind": "lpg_storage"}, cylinders]))


def test_a_lawful_wall_draws_advice_for_the_upper_floors(checked):
    wall = {"fire_wall_height": "2.5 m", "fire_wall_distance": "5 m", "fire_wall_rating": "120 min"}
    neighbour = {"distance_to_third_party_exit": "12 m", "third_party_has_upper_floors": True}
    report = checked(STATION, D1=wall | neighbour | {"secured": False, "fire_wall_certificate": True})
    assert failures(report) == {"fr-1435-d/wall-upper-floors"}
    assert report.exit_status == COMPLIANT


@pytest.mark.parametrize(("tonnes", "is_classified"), [("5.9 t", False), ("6 t", True)])
def test_cylinders_are_classified_apart_from_the_tanks(checked, tonnes, is_classified):
    cylinders = {"id": "B", "kind": "gas_cylinder_store", "in": "P1", "capacity": tonnes}
    assert bool(blockers(checked(STORAGE, [cylinders]), "transportable")) == is_classified


@pytest.mark.parametrize("told", [{"annual_e85_volume": "50 m3"}, {"islands": 3}])
def test_equipment_that_another_fact_tells_of_must_be_described(checked, told):
    assert blockers(checked(STATION, ST1=told), "Describe the dispensers")


def test_a_registered_station_answers_to_its_own_order(checked):
    registered = {"annual_total_volume": "20001 m3", "declared_regime": "E", "authorised_under_1435": False}
    report = checked(STATION, ST1=registered | {"registration_file_kept": True, "fire_blankets": 0})
    assert failures(report) == {"fr-1435-e/fire-blanket"}
    unsettled = {f.rule.id for f in report.findings if f.outcome in ("unknown", "review")}
    assert unsettled == {"fr-1435-e/lightning"}
