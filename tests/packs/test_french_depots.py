"""Whole French depots: which order applies, and what stays out of other sites' checks."""

from pathlib import Path

import pytest
import yaml

from site_files import check, site_file, write_yaml

EXAMPLES = Path(__file__).parents[2] / "examples"
DIESEL = {"id": "T1", "kind": "fuel_tank", "in": "D", "product": "diesel", "placement": "above_ground"}


def example(name, **changes):
    site = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text("utf-8"))
    site["equipment"] = [item | changes.get(item["id"], {}) for item in site["equipment"]]
    write_yaml("site.yaml", site)


def rules(ran, *outcomes):
    return {each["rule"] for each in ran.data["findings"] if each["outcome"] in outcomes}


def depot_packs(ran):
    judged = rules(ran, "pass", "fail", "review", "unknown")
    return {rule.split("/")[0] for rule in judged if rule.startswith("fr-li-")}


def test_the_declared_example_is_compliant(cli):
    example("fuel-depot-declared")
    assert check(cli).status == 0


def test_the_authorised_example_has_its_two_faults_and_lacks_no_fact(cli):
    example("fuel-depot-authorised")
    ran = check(cli)
    assert rules(ran, "fail") == {"fr-li-a/extra-reserves", "fr-li-a/external-inspection"}
    assert rules(ran, "unknown") == set()
    assert "Inferred" not in ran.finding("fr-li-a/external-inspection", "R3")["message"]


@pytest.mark.parametrize(
    ("tonnes", "facts", "packs"),
    [
        (49, {"declared_regime": "none"}, set()),
        (499, {}, {"fr-li-d"}),
        (500, {"permit_date": "2016-01-01"}, {"fr-li-e", "fr-li-fires"}),
        (500, {"permit_date": "2000-01-01", "authorised_before_2015": False}, {"fr-li-e"}),
        (500, {"permit_date": "2000-01-01", "authorised_before_2015": True}, {"fr-li-e", "fr-li-a", "fr-li-fires"}),
        (1000, {}, {"fr-li-a", "fr-li-fires"}),
    ],
)
def test_the_regime_and_the_history_pick_the_order(cli, tonnes, facts, packs):
    site_file({"id": "D", "kind": "fuel_depot"} | facts, DIESEL | {"capacity": f"{tonnes} t"}, country="FR")
    assert depot_packs(check(cli)) == packs


@pytest.mark.parametrize(
    ("facts", "outcome"),
    [
        ({"commissioning_date": "2011-05-15", "extended_under_new_permit": False}, "not_applicable"),
        ({"commissioning_date": "2011-05-15", "extended_under_new_permit": True}, "fail"),
        ({"commissioning_date": "2011-05-15"}, "unknown"),
        ({"commissioning_date": "2011-05-15", "permit_date": "2010-01-04"}, "not_applicable"),
        ({"commissioning_date": "2011-05-16", "extended_under_new_permit": False}, "fail"),
        ({}, "fail"),
    ],
)
def test_a_later_order_does_not_make_an_old_depot_new(cli, facts, outcome):
    depot = {"id": "D", "kind": "fuel_depot", "permit_date": "2019-07-08"} | facts
    site_file(depot, DIESEL | {"capacity": "2000 t", "double_walled": False, "bund_wall_height": "0.3 m"}, country="FR")
    assert check(cli).finding("fr-li-a/bund-wall-height")["outcome"] == outcome


@pytest.mark.parametrize(("opted", "binding", "spared"), [(True, "fr-li-e", "fr-li-a"), (False, "fr-li-a", "fr-li-e")])
def test_a_formerly_authorised_depot_follows_one_fire_article(cli, opted, binding, spared):
    history = {"permit_date": "2000-01-01", "authorised_before_2015": True, "opted_for_article_14": opted}
    depot = {"id": "D", "kind": "fuel_depot", "declared_regime": "E", "fire_defence_plan": False} | history
    site_file(depot, DIESEL | {"capacity": "600 t"}, country="FR")
    ran = check(cli)
    assert ran.finding(f"{binding}/fire-defence-plan")["outcome"] == "fail"
    assert ran.finding(f"{spared}/fire-defence-plan")["outcome"] == "not_applicable"


@pytest.mark.parametrize(
    ("help_given", "early", "day", "outcome"),
    [
        ("not_requested", False, "2018-12-30", "not_applicable"),
        ("not_requested", False, "2018-12-31", "fail"),
        ("refused", True, "2021-02-28", "not_applicable"),
        ("refused", True, "2021-03-01", "fail"),
        ("approved", True, "2023-02-28", "not_applicable"),
        ("approved", True, "2023-03-01", "fail"),
        ("approved", False, "2019-01-01", "fail"),
    ],
)
def test_an_old_depot_has_until_its_own_date_to_get_its_means(cli, help_given, early, day, outcome):
    asked = {"fire_service_asked_early": early, "fire_service_decision_date": "2017-03-01"}
    example("fuel-depot-authorised", DEPOT=asked | {"fire_service_help": help_given}, R1={"cooling_flow": "100 L/min"})
    assert check(cli, day=day).finding("fr-li-a/tank-cooling", "R1")["outcome"] == outcome


def test_an_authorised_drum_store_cannot_pass_unchecked(cli):
    drums = {"id": "S", "kind": "flammable_liquid_store", "in": "D", "capacity": "1200 t", "container_type": "mobile"}
    site_file({"id": "D", "kind": "fuel_depot", "declared_regime": "A"}, drums, country="FR")
    ran = check(cli)
    assert ran.status != 0
    assert "24 September 2020" in ran.out


def test_a_swiss_depot_meets_no_french_order(cli):
    example("fuel-depot")
    ran = check(cli)
    assert not any(each["rule"].startswith("fr-") for each in ran.data["findings"])
    assert "fire_fighting" not in ran.data


def test_a_station_with_fifty_tonnes_of_petrol_can_be_compliant(cli):
    distances = {"distance_to_boundary": "6 m", "distance_to_foundations": "4 m"}
    petrol = {"product": "petrol", "volume": "80 m3", "capacity": "60 t"}
    example("filling-station", C1=petrol | distances, C2=distances, C3=distances)
    ran = check(cli)
    assert {each["rubric"]: each["regime"] for each in ran.data["classification"]}["4734"] == "DC"
    assert {each["rule"] for each in ran.data["findings"] if each["rule"].startswith("fr-li-")} <= {
        "fr-li-buried/distance"
    }
    assert ran.status == 0


def test_a_boiler_house_s_tank_and_bund_are_not_the_depot_s(cli):
    beside = [
        {"id": "CH", "kind": "boiler_house"},
        DIESEL | {"id": "OWN", "in": "CH", "capacity": "5 t"},
        {"id": "OWN_BUND", "kind": "bund", "in": "CH"},
    ]
    site_file({"id": "D", "kind": "fuel_depot"}, DIESEL | {"capacity": "2000 t"}, *beside, country="FR")
    judged = (each for each in check(cli).data["findings"] if each["outcome"] != "not_applicable")
    assert {each["subject"] for each in judged if each["rule"].startswith("fr-li-")} == {"D", "T1"}
