"""What an inspector has in hand at a station, an LPG storage or a loading bay, and the verdict that it settles.

The visits are model-labelled readings of public inspection reports; the calendars are those of the orders' annexes.
"""

from datetime import date

import pytest

from rondier.findings.report import COMPLIANT
from rondier.jobs.check import check_file
from rondier.packs.library import open_library
from site_files import site_file

STATION = {"id": "I", "kind": "filling_station", "declared_regime": "DC", "annual_total_volume": "2000 m3"}
REGISTERED = STATION | {"declared_regime": "E", "annual_total_volume": "25000 m3"}
STORAGE = {"id": "I", "kind": "lpg_storage", "declared_regime": "DC"}
DEPOT = {"id": "I", "kind": "fuel_depot", "declared_regime": "DC"}
LPG_STATION = {"id": "I", "kind": "lpg_station"}
BURIED = {"kind": "fuel_tank", "placement": "buried", "double_walled": True}
PETROL = {"kind": "dispenser", "product": "petrol"}
PROPANE = {"kind": "lpg_tank", "product": "propane", "placement": "above_ground"}
BAY = {"kind": "loading_bay", "loads_tankers": True, "max_flow_rate": "72 m3/h"}
NO_DISPENSATION = {"within_authorised_site": False, "management_system": "none"}
MAJOR = {"icpe_major_findings": True, "icpe_follow_up_request_date": "never"}
FAIL, SPARED = "fail", "not_applicable"


@pytest.fixture(scope="module")
def library():
    return open_library(())


@pytest.fixture
def visit(library, tmp_path):
    def check(installation, *items, day="2026-06-30"):
        inside = [item | {"id": f"X{rank}", "in": "I"} for rank, item in enumerate(items)]
        path = site_file(installation, *inside, country="FR", path=tmp_path / "site.yaml")
        return check_file(path, library, date.fromisoformat(day))

    return check


def finding(report, rule):
    (found,) = (each for each in report.findings if each.rule.id == rule)
    return found


def regime(report, rubric):
    return next(entry.regime for entry in report.classification if entry.rubric == rubric)


@pytest.mark.parametrize(
    ("day", "facts", "rule", "outcome"),
    [
        ("2024-07-11", {"last_icpe_inspection": "2022-07-26"}, "periodic-inspection", "pass"),
        ("2023-02-16", MAJOR | {"last_icpe_inspection": "2021-03-25"}, "follow-up-inspection", FAIL),
        # The report may have come up to sixty days after the visit.
        ("2022-04-25", MAJOR | {"last_icpe_inspection": "2021-03-25"}, "follow-up-inspection", "unknown"),
        ("2022-03-25", MAJOR | {"last_icpe_inspection": "2021-03-25"}, "follow-up-inspection", "pass"),
        ("2025-03-12", {"icpe_follow_up_outcome": "persisting"}, "major-findings-cleared", FAIL),
        ("2022-02-09", {"last_cutoff_test": "never", "permit_date": 2005}, "cutoff-test", FAIL),
        ("2022-11-17", {"absorbent_volume": "80 L"}, "absorbent", FAIL),
        ("2022-11-17", {"permit_date": 2001, "hydrants_within_100m": 0}, "hydrants", SPARED),
        ("2026-06-30", {"forecourt_separator": True, "separator_closure_checked": False}, "separator-closure", FAIL),
        ("2025-07-16", {"last_fire_equipment_check": "12/2024"}, "fire-equipment-check", "pass"),
    ],
)
def test_visits_to_stations(visit, day, facts, rule, outcome):
    assert finding(visit(STATION | facts, day=day), f"fr-1435-d/{rule}").outcome == outcome


def test_no_deadline_is_older_than_the_duty(visit):
    never = {"commissioning_date": "1995-01-01", "last_icpe_inspection": "never", "last_cutoff_test": "never"}
    report = visit(STATION | NO_DISPENSATION | never)
    assert finding(report, "fr-1435-d/periodic-inspection").explanation.due == date(2012, 4, 17)
    assert finding(report, "fr-1435-d/cutoff-test").explanation.due == date(2011, 4, 17)


def test_a_small_total_rules_out_the_petrol_threshold(visit):
    assert regime(visit(STATION | {"annual_total_volume": "68 m3"}), "1435") == "NC"


def test_a_stated_e85_volume_counts_without_its_dispenser(visit):
    volumes = {"annual_petrol_volume": "300 m3", "annual_e85_volume": "400 m3", "permit_date": "2019-09-05"}
    report = visit(STATION | volumes | {"flame_arresters": False, "refuelling_vapour_recovery": False}, PETROL)
    assert finding(report, "fr-1435-d/flame-arresters").outcome == FAIL
    assert finding(report, "fr-1435-d/refuelling-vapour-recovery").outcome == FAIL


def test_a_detector_that_is_off_still_owes_its_check(visit):
    report = visit(STATION, BURIED | {"leak_detector": False, "last_leak_detector_check": "never"})
    assert finding(report, "fr-1435-d/leak-detector").outcome == FAIL
    assert finding(report, "fr-1435-d/leak-detector-check").outcome == FAIL


@pytest.mark.parametrize(
    ("installation", "items", "rule"),
    [
        (STATION | {"annual_total_volume": None, "fire_blankets": 0}, [], "fr-1435-d/fire-blanket"),
        (REGISTERED | {"annual_total_volume": None, "general_cutoff": False}, [], "fr-1435-e/general-cutoff"),
        (STORAGE | {"access_restricted": False}, [PROPANE], "fr-4718-d/access-control"),
        (STORAGE | {"access_restricted": False}, [], "fr-4718-d/access-control"),
        (DEPOT | {"general_cutoff": False}, [BAY | {"max_flow_rate": None}], "fr-1434-d/general-cutoff"),
    ],
)
def test_the_regime_on_record_selects_the_pack(visit, installation, items, rule):
    report = visit(installation, *items)
    assert finding(report, rule).outcome == FAIL
    assert report.exit_status != COMPLIANT


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"volume": "14.2 m3"}, "DC"),  # 14.2 x 0.85 x 0.500 = 6.04 t
        ({"volume": "12.2 m3"}, "NC"),  # 12.2 x 0.85 x 0.578 = 5.99 t
        ({"volume": "13 m3"}, None),
        ({"volume": "14.2 m3", "max_fill": "70 %"}, "NC"),
    ],
)
def test_a_gas_tank_is_classified_by_its_volume(visit, facts, expected):
    assert regime(visit(STORAGE, PROPANE | facts), "4718") == expected


def test_the_declared_capacity_sets_the_distance_to_the_boundary(visit):
    tank = PROPANE | {"capacity": "12.5 t", "distance_to_boundary": "6 m"}
    report = visit(STORAGE | {"permit_date": "2019-04-01", "declared_capacity": "20 t"}, tank)
    assert finding(report, "fr-4718-d/boundary-distance").outcome == FAIL


@pytest.mark.parametrize(
    ("declared", "day", "facts", "rule", "outcome"),
    [
        ("2010-04-16", "2026-06-30", {"below_street_level": True}, "not-under-building", SPARED),
        ("2010-04-17", "2026-06-30", {"below_street_level": True}, "not-under-building", FAIL),
        ("2009-06-30", "2014-12-31", {"fill_point_indoors": True}, "fill-point-outdoors", SPARED),
        ("2009-06-30", "2015-01-01", {"fill_point_indoors": True}, "fill-point-outdoors", FAIL),
        ("2005-01-01", "2019-12-31", {"vapour_detection": False}, "vapour-detection", SPARED),
        ("2005-01-01", "2020-01-01", {"vapour_detection": False}, "vapour-detection", FAIL),
        ("2003-08-03", "2026-06-30", {"enclosure_rating": "60 min"}, "structure-under-building", SPARED),
        ("2003-08-04", "2026-06-30", {"enclosure_rating": "60 min"}, "structure-under-building", FAIL),
        ("2010-04-16", "2026-06-30", {"hydrants_within_100m": 0}, "hydrants", SPARED),
        ("2010-04-17", "2026-06-30", {"hydrants_within_100m": 0}, "hydrants", FAIL),
        ("2009-06-30", "2026-06-30", {}, "vent-distance", SPARED),
        ("2009-07-01", "2026-06-30", {}, "vent-distance", FAIL),
    ],
)
def test_calendar_of_declared_stations(visit, declared, day, facts, rule, outcome):
    indoors = {"under_occupied_building": True, "forecourt_auto_extinguishing": False, "annual_petrol_volume": "900 m3"}
    station = STATION | indoors | facts | {"permit_date": declared}
    report = visit(station, PETROL | {"distance_to_tank_vent": "3 m"}, day=day)
    assert finding(report, f"fr-1435-d/{rule}").outcome == outcome


@pytest.mark.parametrize(
    ("permit", "authorised", "spared"),
    [
        ("2010-04-16", False, {"hose-off-ground", "fire-blanket", "hydrants", "earthing", "separator"}),
        ("2010-10-15", True, {"registration-file", "hydrants", "separator"}),
        ("2010-10-16", True, {"registration-file"}),
        ("2010-04-17", False, set()),
    ],
)
def test_each_column_of_annex_ii_spares_a_registered_station_its_own_points(visit, permit, authorised, spared):
    lacks = ["registration_file_kept", "equipment_earthed", "general_cutoff", "forecourt_separator", "serves_boats"]
    faults = dict.fromkeys([*lacks, "forecourt_auto_extinguishing"], False) | {"hydrants_within_100m": 0}
    station = REGISTERED | faults | {"permit_date": permit, "authorised_under_1435": authorised, "fire_blankets": 0}
    report = visit(station, PETROL | {"hoses_rub_ground": True})
    rules = "registration-file earthing general-cutoff hose-off-ground fire-blanket hydrants separator"
    outcomes = {rule: finding(report, f"fr-1435-e/{rule}").outcome for rule in rules.split()}
    assert outcomes == {rule: SPARED if rule in spared else FAIL for rule in outcomes}


@pytest.mark.parametrize(("declared", "outcome"), [("2003-08-03", SPARED), ("2003-08-04", FAIL)])
def test_an_old_loading_bay_needs_no_fence(visit, declared, outcome):
    depot = DEPOT | {"permit_date": declared, "perimeter_fence_height": "1.5 m", "loading_locked": False}
    assert finding(visit(depot, BAY), "fr-1434-d/fence").outcome == outcome


@pytest.mark.parametrize(("declared", "outcome"), [("1998-09-30", SPARED), ("1998-10-01", FAIL)])
def test_old_lpg_dispensing_owes_no_periodic_inspection(visit, declared, outcome):
    report = visit(LPG_STATION | NO_DISPENSATION | {"permit_date": declared, "last_icpe_inspection": "never"})
    assert regime(report, "1414") == "DC"
    assert finding(report, "fr-1414-3-d/periodic-inspection").outcome == outcome


def blocked_by(report, words):
    return any(notice.blocking and words in notice.text.en for notice in report.notices)


def test_a_plain_declaration_on_record_selects_the_pack(visit):
    report = visit({"id": "I", "kind": "filling_station", "declared_regime": "D", "fire_blankets": 0})
    assert finding(report, "fr-1435-d/fire-blanket").outcome == FAIL
    assert finding(report, "fr-nomenclature/1435-regime").outcome == "unknown"


def test_an_inspection_dates_a_station_whose_age_is_not_given(visit):
    report = visit(STATION | {"last_icpe_inspection": 2019, "last_cutoff_test": "never"}, day="2022-09-15")
    assert finding(report, "fr-1435-d/cutoff-test").outcome == FAIL


def test_a_late_detector_check_fails_without_proving_two_walls(visit):
    report = visit(STATION, {"kind": "fuel_tank", "placement": "buried", "last_leak_detector_check": 2013})
    assert finding(report, "fr-1435-d/leak-detector-check").outcome == FAIL
    assert finding(report, "fr-1435-d/double-wall").outcome == "unknown"


def test_a_declared_flow_tells_of_bays_that_are_not_described(visit):
    report = visit(DEPOT | {"declared_loading_flow": "60 m3/h", "general_cutoff": False})
    assert finding(report, "fr-1434-d/general-cutoff").outcome == FAIL
    assert blocked_by(report, "no bay is described")


def test_declared_bays_of_a_registered_depot_are_checked_but_not_inspected(visit):
    facts = {"declared_regime": "E", "general_cutoff": False, "last_icpe_inspection": "never"}
    report = visit(DEPOT | facts, BAY, {"kind": "fuel_tank"})
    assert finding(report, "fr-1434-d/general-cutoff").outcome == FAIL
    assert finding(report, "fr-1434-d/periodic-inspection").outcome == SPARED


def test_a_declared_capacity_tells_of_tanks_that_are_not_described(visit):
    facts = {"declared_capacity": "6.4 t", "permit_date": 2019, "abc_extinguishers_9kg": 1}
    report = visit(STORAGE | facts, PROPANE | {"capacity": "3.2 t", "distance_to_boundary": "3 m"})
    assert finding(report, "fr-4718-d/boundary-distance").outcome == "unknown"
    assert any(each.outcome == FAIL and each.rule.id.startswith("fr-4718-d/") for each in report.findings)


def test_cylinders_elsewhere_do_not_describe_an_empty_storage(library, tmp_path):
    rack = {"id": "B", "kind": "gas_cylinder_store", "in": "I", "capacity": "0.5 t"}
    storage = STORAGE | {"id": "S", "fire_ban_posted": False}
    path = site_file(STATION, rack, storage, country="FR", path=tmp_path / "site.yaml")
    report = check_file(path, library, date(2026, 6, 30))
    assert blocked_by(report, "holds no tank")
    assert finding(report, "fr-4718-d/fire-ban").outcome == FAIL


@pytest.mark.parametrize(("tonnes", "lacking"), [("60 t", False), ("20 t", True)])
def test_a_station_may_draw_from_a_classified_depot(library, tmp_path, tonnes, lacking):
    items = [
        STATION | {"annual_petrol_volume": "0 m3"},
        {"id": "D", "kind": "dispenser", "in": "I", "product": "diesel"},
        {"id": "A", "kind": "unloading_area", "in": "I", "unloaded_products": ["diesel"]},
        DEPOT | {"id": "P"},
        {
            "id": "T",
            "kind": "fuel_tank",
            "in": "P",
            "product": "diesel",
            "placement": "above_ground",
            "capacity": tonnes,
        },
    ]
    report = check_file(site_file(*items, country="FR", path=tmp_path / "site.yaml"), library, date(2026, 6, 30))
    assert blocked_by(report, "Describe the dispensers") == lacking


def test_no_deadline_of_an_lpg_dispenser_is_older_than_its_order(visit):
    report = visit(LPG_STATION | {"commissioning_date": "1999-01-01", "last_cutoff_test": "never"})
    assert finding(report, "fr-1414-3-d/cutoff-test").explanation.due == date(2012, 2, 28)


@pytest.mark.parametrize(
    ("declared", "distance", "outcome"),
    [("15 t", "6 m", "pass"), ("20 t", "5.9 m", FAIL), ("20 t", "6 m", "unknown"), ("20 t", "10 m", "pass")],
)
def test_an_only_tank_may_have_been_declared_as_large_as_its_storage(visit, declared, distance, outcome):
    tank = PROPANE | {"capacity": "12.5 t", "distance_to_traffic_route": distance}
    report = visit(STORAGE | {"declared_capacity": declared, "permit_date": 2019}, tank)
    assert finding(report, "fr-4718-d/traffic-route-distance").outcome == outcome
