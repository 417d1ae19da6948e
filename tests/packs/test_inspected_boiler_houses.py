"""Boiler houses as inspection reports describe them: few facts, and the verdicts that those facts settle."""

from datetime import date

import pytest

from rondier.jobs.check import check_file
from rondier.packs.library import open_library
from site_files import site_file

TODAY = date(2026, 6, 30)
FROM_2012 = {"permit_date": "2012-01-01", "commissioning_date": "2012-06-01"}
NEVER_INSPECTED = {"last_icpe_inspection": "never", "within_authorised_site": False, "management_system": "none"}


def appliance(mw, kind="boiler", fuel="natural_gas", **facts):
    return {"id": "A1", "kind": kind, "in": "CH", "fuel": fuel, "thermal_input": f"{mw} MW"} | facts


@pytest.fixture(scope="module")
def library():
    return open_library(())


@pytest.fixture
def checked(tmp_path, library):
    def check(facts, *items, day=TODAY):
        house = {"id": "CH", "kind": "boiler_house"} | facts
        return check_file(site_file(house, *items, country="FR", path=tmp_path / "site.yaml"), library, day)

    return check


def finding(report, rule, subject="CH"):
    return next(each for each in report.findings if each.rule.id == rule and each.subject == subject)


def regimes(report):
    return {entry.rubric: entry.regime for entry in report.classification}


def blocks_on(report, words):
    return any(notice.blocking and words in notice.text.en for notice in report.notices)


@pytest.mark.parametrize(("day", "severity"), [(date(2022, 6, 30), "normal"), (date(2024, 7, 1), "major")])
def test_missing_fire_detection_became_major(checked, day, severity):
    facts = FROM_2012 | {"housing": "dedicated_room", "in_basement": False, "fire_detection": False}
    found = finding(checked(facts, appliance(4), day=day), "fr-2910-d/fire-detection")
    assert (found.outcome, found.rule.severity) == ("fail", severity)


@pytest.mark.parametrize(("permit", "outcome"), [("2022-12-29", "fail"), ("2022-12-30", "unknown")])
def test_a_plant_has_started_within_three_years_of_its_declaration(checked, permit, outcome):
    report = checked(NEVER_INSPECTED | {"permit_date": permit}, appliance(4))
    assert finding(report, "fr-2910-d/periodic-inspection").outcome == outcome


@pytest.mark.parametrize(("mw", "outcome"), [(2.1, "fail"), (2, "unknown")])
def test_only_a_plant_over_2_mw_is_taken_to_start_after_its_declaration(checked, mw, outcome):
    facts = {"permit_date": "2019-11-29", "housing": "dedicated_room", "vent_outlet_clear": False}
    assert finding(checked(facts, appliance(mw)), "fr-2910-d/vent-outlet").outcome == outcome


@pytest.mark.parametrize(
    ("mw", "rule", "due"),
    [
        (4, "periodic-inspection", date(2010, 6, 30)),
        (2, "periodic-inspection", date(2021, 12, 20)),
        (2, "gas-leak-test", date(2019, 12, 20)),
    ],
)
def test_nothing_falls_due_before_the_duty_existed(checked, mw, rule, due):
    facts = {"permit_date": "1995-01-01", "commissioning_date": "1995-01-01", "last_gas_leak_test": "never"}
    found = finding(checked(facts | NEVER_INSPECTED, appliance(mw)), f"fr-2910-d/{rule}")
    assert (found.outcome, found.explanation.due) == ("fail", due)


@pytest.mark.parametrize(("regime", "pack"), [("DC", "fr-2910-d"), ("E", "fr-2910-e")])
@pytest.mark.parametrize("items", [[], [{"id": "A1", "kind": "boiler", "in": "CH", "fuel": "natural_gas"}]])
def test_without_inputs_the_regime_on_record_picks_the_order(checked, regime, pack, items):
    report = checked({"declared_regime": regime, "commissioning_date": "2020-01-01", "automatic_gas_valves": 1}, *items)
    assert {each.rule.id for each in report.findings if each.rule.id.endswith("/gas-valves")} == {f"{pack}/gas-valves"}
    assert finding(report, f"{pack}/gas-valves").outcome == "fail"
    assert regimes(report)["2910-A"] is None


def test_gas_valves_with_no_gas_appliance_are_not_passed_over(checked):
    report = checked(FROM_2012 | {"automatic_gas_valves": 1}, appliance(4, fuel="heating_oil"))
    assert blocks_on(report, "no appliance described burns gas")


def test_a_fuel_stated_for_the_plant_counts_though_no_appliance_described_burns_it(checked):
    facts = FROM_2012 | {"plant_fuels": ["gas", "solid"], "automatic_gas_valves": 1}
    assert finding(checked(facts, appliance(4, fuel="biomass")), "fr-2910-d/gas-valves").outcome == "fail"


@pytest.mark.parametrize(("facts", "asked"), [({}, False), ({"pre_purge": True}, True)])
def test_the_open_questions_of_en_746_wait_until_the_firing_is_described(checked, facts, asked):
    report = checked(FROM_2012, appliance(4, **facts))
    assert any(each.rule.id == "en-746/auxiliary-backup" for each in report.findings) is asked


def test_a_day_tank_shows_that_liquids_are_stored(checked):
    report = checked(FROM_2012 | {"day_tanks": True, "all_liquids_bunded": False}, appliance(4))
    assert finding(report, "fr-2910-d/bunds").outcome == "fail"


@pytest.mark.parametrize(
    ("fault", "rule", "absent"),
    [
        ("bunds_sound", "bund-tightness", {"polluting_liquids_stored": False}),
        ("day_tanks_bunded", "day-tanks", {"day_tanks": False}),
        ("tanks_have_gauges", "tank-gauges", {"fixed_tanks": False, "underground_tanks": False}),
        ("preheater_limiter", "preheater-limiter", {"fuel_preheater": False}),
        ("airlock", "airlock", {"opens_onto_other_rooms": False}),
        ("atex_equipment_suitable", "atex-equipment", {"explosive_zones": False}),
        ("high_and_low_vents", "ventilation", {"housing": "outdoors"}),
        ("detector_plan", "detector-plan", {"gas_detectors": 0, "fire_detection": False}),
    ],
)
def test_a_fault_in_a_thing_shows_that_it_is_there_unless_it_is_said_not_to_be(checked, fault, rule, absent):
    def outcome(facts):
        return finding(checked(FROM_2012 | {fault: False} | facts, appliance(4)), f"fr-2910-d/{rule}").outcome

    assert (outcome({}), outcome(absent)) == ("fail", "not_applicable")


def test_a_figure_that_contradicts_a_yes_gives_no_pass(checked):
    facts = FROM_2012 | {"adjoining_rooms": True, "walls_rei_120": True, "wall_fire_rating": "60 min"}
    assert finding(checked(facts, appliance(4)), "fr-2910-d/fire-walls").outcome in ("fail", "review")


@pytest.mark.parametrize(("mw", "pack"), [(4, "fr-2910-d"), (25, "fr-2910-e"), (60, "fr-3110")])
def test_each_bund_is_judged_on_its_own_tanks(checked, mw, pack):
    bund = {"kind": "bund", "in": "CH", "bund_largest_container": "30 m3", "bund_for_old_heavy_fuel": False}
    bunds = [
        bund | {"id": "B1", "bund_stored_volume": "50 m3", "bund_capacity": "30 m3"},
        bund | {"id": "B2", "bund_stored_volume": "90 m3", "bund_capacity": "44 m3"},
    ]
    report = checked(FROM_2012, appliance(mw), *bunds)
    outcomes = [finding(report, f"{pack}/bund-volume", subject).outcome for subject in ("B1", "B2", "CH")]
    assert outcomes == ["pass", "fail", "not_applicable"]


def test_a_bund_is_too_small_for_the_tanks_described_in_it(checked):
    bund = {"id": "B1", "kind": "bund", "in": "CH", "bund_capacity": "29 m3", "bund_holds_only_drums": False}
    tank = {"id": "C1", "kind": "fuel_tank", "in": "CH", "in_bund": "B1", "volume": "30 m3"}
    assert finding(checked(FROM_2012, appliance(4), bund, tank), "fr-2910-d/bund-volume", "B1").outcome == "fail"


@pytest.mark.parametrize(("mw", "pack"), [(4, "fr-2910-d"), (25, "fr-2910-e"), (60, "fr-3110")])
def test_an_engine_answers_for_its_own_safeguards(checked, mw, pack):
    engine = appliance(mw, "other_appliance", appliance_type="engine", quick_fuel_shutoff=False)
    assert finding(checked(FROM_2012, engine), f"{pack}/quick-shutoff", "A1").outcome == "fail"


@pytest.mark.parametrize(
    ("fuel", "facts", "mw", "expected"),
    [
        ("biogas", {"digester_biogas": True}, 1, {"2910-A": "DC"}),
        ("biogas", {"digester_biogas": True}, 20, {"2910-A": "E"}),
        ("biogas", {"digester_biogas": False}, 1, {"2910-B": "E"}),
        ("biomass", {"clean_biomass": False}, 0.9, {"2910-B": "NC"}),
        ("biomass", {"clean_biomass": False}, 1, {"2910-B": "E"}),
        ("biomass", {}, 1, {"2910-A": "DC"}),
    ],
)
def test_the_origin_of_biogas_and_biomass_sets_the_rubric(checked, fuel, facts, mw, expected):
    assert regimes(checked(FROM_2012 | facts, appliance(mw, fuel=fuel))) == expected


def test_the_declaration_order_leaves_biogas_out_and_the_report_says_so(checked):
    report = checked(FROM_2012 | {"digester_biogas": True}, appliance(3, "other_appliance", "biogas"))
    assert not any(each.rule.id.startswith("fr-2910-d/") for each in report.findings)
    assert blocks_on(report, "leaves out biogas")
