"""An assumption milder than ours never clears a scenario."""

import pytest

from effect_sites import (
    BUND_FIRE,
    GAS_HOUSE,
    OIL,
    PETROL,
    PROPANE,
    effects,
    report,
    world_of,
)
from rondier.analyses.effects.distances import effects_of
from rondier.analyses.plan.footprint import whereabouts
from rondier.analyses.risk.reach import zones_settled


def verdicts(path, subject="S1"):
    judged = (each for each in report(path)["findings"] if each["subject"] == subject)
    return {each["outcome"] for each in judged} - {"not_applicable"}


def judged_at(metres):
    return {"filed_distance_sel": f"{metres} m", "limit_zone": "sel", "limit_distance": f"{metres} m"}


PIPED = PROPANE | {"largest_pipe_diameter": "50 mm"}
LPG_LEAK = {"id": "S1", "kind": "flash_fire", "at": "R1"}
GAS_LEAK = {"id": "S1", "kind": "jet_fire", "at": "CH"}
DEPOT = [
    {"id": "B", "kind": "bund", "net_area": "310 m2"},
    OIL | {"product": "petrol", "in_bund": "B"},
    OIL | {"id": "T2", "in_bund": "B"},
]


@pytest.mark.parametrize(
    ("equipment", "scenario", "metres", "assumed"),
    [
        ([PETROL], BUND_FIRE, 27, {"wind_speed": "0 m/s"}),
        ([PETROL], BUND_FIRE, 27, {"area": "90 m2"}),
        ([PETROL], BUND_FIRE, 18, {"front": "4 m", "depth": "4 m"}),
        ([PROPANE], {"id": "S1", "kind": "bleve", "at": "R1"}, 60, {"mass": "2 t"}),
        ([PIPED], LPG_LEAK, 60, {"hole_diameter": "10 mm"}),
        ([PIPED], LPG_LEAK, 60, {"release_phase": "gas", "release_pressure": "7 bar"}),
        (GAS_HOUSE, GAS_LEAK, 12, {"release_pressure": "20 mbar"}),
    ],
)
def test_a_milder_assumption_turns_a_fail_into_a_review_only(site, equipment, scenario, metres, assumed):
    assert verdicts(site(equipment, scenario | judged_at(metres))) == {"fail"}
    assert verdicts(site(equipment, scenario | judged_at(metres) | assumed)) == {"review"}
    assert verdicts(site(equipment, scenario | judged_at(300) | assumed)) == {"pass"}


def test_two_assumptions_that_hide_each_other_are_both_named(site):
    room = {"id": "S1", "kind": "room_explosion", "at": "CH", "peak_pressure": "60 mbar", "room_walls": "cladding"}
    path = site([GAS_HOUSE[0] | {"room_walls": "concrete"}, GAS_HOUSE[1]], room | judged_at(1))
    assert set(effects(path)["S1"]["milder"]) == {"peak_pressure", "room_walls"}
    assert verdicts(path) == {"review"}
    assert verdicts(site(GAS_HOUSE, room | judged_at(1))) == {"pass"}


def test_a_harsher_assumption_does_not_make_up_for_a_milder_one(site):
    fire = BUND_FIRE | {"area": "250 m2", "wind_speed": "0 m/s", "limit_zone": "sel", "limit_distance": "28 m"}
    assert verdicts(site([PETROL | {"bund_area": "50 m2"}], fire)) == {"review"}


def test_an_assumption_that_brings_the_model_within_its_range_clears_nothing(site):
    leak = GAS_LEAK | {"kind": "flash_fire", "impinging_jet": False} | judged_at(20)
    assert verdicts(site(GAS_HOUSE, leak)) == {"pass"}
    assert verdicts(site([GAS_HOUSE[0] | {"impinging_jet": True}, GAS_HOUSE[1]], leak)) == {"review"}


def test_a_small_leak_stands_as_it_is_beside_the_full_one(site):
    small, full = GAS_LEAK | {"hole_diameter": "10 mm"} | judged_at(6), GAS_LEAK | {"id": "S2"}
    assert verdicts(site(GAS_HOUSE, small, full)) == {"review"}
    assert verdicts(site(GAS_HOUSE, small, full | judged_at(30))) == {"pass"}


def test_a_rectangle_as_large_as_the_bund_is_no_milder(site):
    assert effects(site([PETROL], BUND_FIRE | {"front": "15 m", "depth": "20.7 m"}))["S1"]["milder"] == []


@pytest.mark.parametrize("place", ["B", "T1", None])
def test_a_depot_fire_takes_the_wind_wherever_it_is_declared(site, place):
    fire = BUND_FIRE | {"at": place, "product": "petrol"} | ({} if place else {"area": "310 m2"})
    assert effects(site(DEPOT, fire))["S1"]["zones"] == effects(site([PETROL]))["T1/bund-fire"]["zones"]


def test_the_milder_product_of_a_shared_bund_clears_nothing(site):
    fire = BUND_FIRE | {"at": "B", "product": "heating_oil", "limit_zone": "sel", "limit_distance": "34 m"}
    assert verdicts(site(DEPOT, fire)) == {"review"}
    assert whereabouts(world_of(site(DEPOT, BUND_FIRE)).nodes["S1"])[1].id == "B"


@pytest.mark.parametrize(
    ("written", "settled"),
    [
        ({}, True),
        ({"wind_speed": "0 m/s"}, False),
        ({"wind_speed": "0 m/s", "filed_distance_sels": "31 m", "filed_distance_sel": "36 m"}, True),
        ({"area": "2000 m2", "filed_distance_sel": "5 m"}, False),
        ({"area": "2000 m2", "filed_distance_sei": "150 m"}, True),
    ],
)
def test_no_gravity_is_settled_on_zones_drawn_short(site, written, settled):
    path = site([PETROL], BUND_FIRE | {"filed_distance_sei": "43 m"} | written)
    assert (zones_settled(world_of(path).nodes["S1"]) is True) is settled


def test_a_cloud_holds_no_more_than_its_tank(site):
    world = world_of(site([PIPED | {"capacity": "300 kg"}], LPG_LEAK | {"kind": "leak_explosion"}))
    assert effects_of(world.nodes["S1"]).figure("mass") == 300
