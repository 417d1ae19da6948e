"""The needs of each fire, against figures worked out by hand from the orders' rates."""

from math import pi

import pytest

from site_files import check, write_yaml

DEPOT = {
    "id": "D",
    "kind": "fuel_depot",
    "declared_regime": "A",
    "permit_date": "2000-01-01",
    "fire_service_help": "not_requested",
    "mutual_aid_agreement": False,
    "foam_rate_from_tests": False,
    "foam_dosage": "3 %",
    "hydrant_flow": "0 m3/h",
}
FOAM = {"foam_application": "gentle", "foam_equipment": "mobile"}
BUND = {"id": "B", "kind": "bund", "in": "D", "net_area": "200 m2", "foam_setup_time": "0 min"} | FOAM
BUND |= {"holds_water_miscible": False}
RING = 15 * pi * 10  # L/min on a burning tank of 10 m
SHELL = pi * 10 * 10  # L/min on a neighbour 10 m wide and 10 m high


def tank(name, x=None, **facts):
    built = {"placement": "above_ground", "shape": "vertical", "diameter": "10 m", "tank_height": "10 m"}
    held = {"product": "petrol", "capacity": "550 t", "double_walled": False, "in_bund": "B"}
    placed = {} if x is None else {"coordinates": f"{x} 0"}
    given = {"id": name, "kind": "fuel_tank", "in": "D"} | built | held | FOAM | placed | facts
    return {key: value for key, value in given.items() if value is not None}


def checked(cli, *equipment, **depot):
    site = {"country": "FR", "reference_system": "local"}
    write_yaml("site.yaml", {"format": 1, "site": site, "equipment": [DEPOT | depot, *equipment]})
    return check(cli)


def fire(ran, name):
    (depot,) = ran.data["fire_fighting"]
    return next(each for each in depot["fires"] if each["id"] == name)


def test_a_tank_fire_takes_foam_its_own_cooling_and_its_neighbour_s(cli):
    burning = fire(checked(cli, BUND, tank("T1", 0), tank("T2", 13)), "T1")
    solution = 4 * pi * 25 * 20 / 1000
    assert burning["cooled"] == ["T2"]
    assert burning["concentrate"] == pytest.approx(solution * 0.03, rel=1e-4)
    assert burning["water"] == pytest.approx(solution * 0.97 + (RING + SHELL) * 20 / 1000, rel=1e-4)


def test_a_distant_tank_is_not_cooled(cli):
    ran = checked(cli, BUND, tank("T1", 0), tank("T2", 80))
    assert (fire(ran, "T1")["cooled"], fire(ran, "T1")["may_be_cooled"]) == ([], [])
    assert ran.finding("fr-li-a/neighbour-cooling", "T2")["outcome"] == "not_applicable"


def test_a_stated_gap_clears_a_neighbour_without_a_plan(cli):
    apart = {"gap_to_next_fuel_tank": "70 m"}
    assert fire(checked(cli, BUND, tank("T1", **apart), tank("T2")), "T1")["may_be_cooled"] == []


@pytest.mark.parametrize(("stock", "outcome"), [("22 m3", "pass"), ("21 m3", "unknown"), ("15 m3", "fail")])
def test_an_unplaced_neighbour_counts_against_a_pass_but_not_for_a_failure(cli, stock, outcome):
    # A tank fire takes 15.5 m3 alone and 21.8 m3 with its neighbour; the bund fire, 15.5 m3.
    ran = checked(cli, BUND, tank("T1"), tank("T2"), fire_water_stock=stock)
    assert ran.finding("fr-li-a/water-stock")["outcome"] == outcome


def test_a_bund_fire_cools_the_tanks_of_the_next_bund_and_not_its_own(cli):
    own = BUND | {"coordinates": "-8 -8; 8 -8; 8 8; -8 8"}
    other = BUND | {"id": "B2", "coordinates": "8 -8; 24 -8; 24 8; 8 8"}
    ran = checked(cli, own, other, tank("T1", 0), tank("T2", 16, in_bund="B2"))
    assert fire(ran, "B")["cooled"] == ["T2"]


def beside_a_wide_bund(cli, gap, **facts):
    wide = BUND | {"net_area": "2750 m2", "coordinates": "-53 -26; 0 -26; 0 27; -53 27"} | facts
    other = tank("T2", gap + 5, in_bund="B2")
    return fire(checked(cli, wide, BUND | {"id": "B2"}, tank("T1", -26), other), "B")


@pytest.mark.parametrize(("gap", "cooled", "open_"), [(8, ["T2"], []), (24, [], ["T2"]), (45, [], [])])
def test_bounds_on_the_flame_of_a_wide_fire_settle_the_near_and_the_far(cli, gap, cooled, open_):
    burning = beside_a_wide_bund(cli, gap)
    assert (burning["cooled"], burning["may_be_cooled"]) == (cooled, open_)


def test_the_study_settles_what_the_bounds_leave_open(cli):
    assert beside_a_wide_bund(cli, 24, tanks_to_cool=["T2"])["cooled"] == ["T2"]


@pytest.mark.parametrize(("edge", "cooled"), [(9, ["T2"]), (20, [])])
def test_under_registration_the_tanks_of_an_adjoining_bund_are_cooled_however_far(cli, edge, cooled):
    diesel = {"product": "diesel", "capacity": "300 t"}
    own = BUND | {"coordinates": "-8 -8; 8 -8; 8 8; -8 8"}
    other = BUND | {"id": "B2", "coordinates": f"{edge} -8; 98 -8; 98 8; {edge} 8"}
    tanks = tank("T1", 0, **diesel), tank("T2", 90, in_bund="B2", **diesel)
    ran = checked(cli, own, other, *tanks, declared_regime="E", permit_date="2016-01-01")
    assert (fire(ran, "B")["cooled"], fire(ran, "B")["may_be_cooled"]) == (cooled, [])


@pytest.mark.parametrize("rule", ["foam-stock", "water-stock", "water-flow", "extra-reserves"])
def test_no_stock_passes_where_no_fire_is_described(cli, rule):
    means = {"foam_concentrate_stock": "1 m3", "fire_water_stock": "1 m3", "fire_pump_flow": "1 m3/h"}
    assert checked(cli, **means).finding(f"fr-li-a/{rule}")["outcome"] == "review"


def test_a_regime_on_record_selects_the_order_when_few_tanks_or_none_are_described(cli):
    assert checked(cli, fire_defence_plan=False).finding("fr-li-a/fire-defence-plan")["outcome"] == "fail"
    small = tank("T1", product="diesel", capacity="80 t")
    ran = checked(cli, BUND, small, fire_defence_plan=False, foam_concentrate_stock="50 m3")
    assert ran.finding("fr-li-a/fire-defence-plan")["outcome"] == "fail"
    assert ran.finding("fr-li-a/foam-stock")["outcome"] == "review"


def test_tanks_that_name_one_bund_count_in_its_volume(cli):
    alike = {"volume": "700 m3", "retention_volume": "1000 m3"}
    ran = checked(cli, BUND, *(tank(name, **alike) for name in ("T1", "T2", "T3")))
    assert ran.finding("fr-li-a/bund-volume", "T1")["outcome"] == "fail"


def test_the_study_s_list_cannot_spare_a_tank_that_the_model_finds_exposed(cli):
    ran = checked(cli, BUND, tank("T1", 0, tanks_to_cool=["T3"]), tank("T2", 13), tank("T3", 90))
    assert fire(ran, "T1")["cooled"] == ["T2", "T3"]


def test_a_product_that_the_model_lacks_leaves_its_neighbours_open(cli):
    ran = checked(cli, BUND, tank("T1", 0, product="e85", foam_application="direct"), tank("T2", 13))
    assert fire(ran, "T1")["may_be_cooled"] == ["T2"]
    assert fire(ran, "T1")["concentrate"] == pytest.approx(15 * pi * 25 * 20 * 0.03 / 1000, rel=1e-4)


def test_different_fires_may_size_the_foam_and_the_water(cli):
    # The bund takes 0.48 m3 of concentrate against 0.19, and 15.5 m3 of water against 21.8.
    (depot,) = checked(cli, BUND, tank("T1", 0), tank("T2", 13)).data["fire_fighting"]
    assert (depot["sized_by"]["concentrate"], depot["sized_by"]["water"]) == ("B", "T1")


def test_a_tank_whose_bund_is_not_described_keeps_the_stock_from_passing(cli):
    ran = checked(cli, tank("T1", in_bund=None, capacity="2000 t"), foam_concentrate_stock="50 m3")
    assert ran.finding("fr-li-a/foam-stock")["outcome"] == "review"


def test_under_registration_a_tank_in_the_same_bund_is_always_cooled(cli):
    diesel = {"product": "diesel", "capacity": "300 t"}
    ran = checked(
        cli, BUND, tank("T1", 0, **diesel), tank("T2", 80, **diesel), declared_regime="E", permit_date="2016-01-01"
    )
    assert fire(ran, "T1")["cooled"] == ["T2"]


@pytest.mark.parametrize("lacking", ["diameter", "tank_height", "shape", "product", "placement", "foam_equipment"])
def test_the_report_shows_what_missing_facts_leave_of_the_calculation(cli, lacking):
    checked(cli, BUND, tank("T1", 0, **{lacking: None}), tank("T2", 13, capacity="2000 t"))
    printed = cli("check", "site.yaml", "--as-of", "2026-06-30", "--full").out
    assert "Sizing fire" in printed
    assert "0.48 m³" in printed


def test_a_depot_declared_before_2015_owes_tight_bunds_and_an_inventory(cli):
    faults = {"authorised_before_2015": False, "bunds_sound": False, "stock_register_kept": False}
    ran = checked(cli, declared_regime="E", **faults)
    assert {ran.finding(f"fr-li-e/{rule}")["outcome"] for rule in ("bund-condition", "daily-inventory")} == {"fail"}


def test_the_word_declaration_selects_the_declaration_order(cli):
    ran = checked(cli, declared_regime="déclaration", hydrant_distance="250 m")
    assert ran.finding("fr-li-d/hydrant-distance")["outcome"] == "fail"
