import pytest

from site_files import TANK, TEXT, check, own_pack, site_file

WAIVER = {"rule": "own/rule", "subject": "R1", "reference": "D-12", "reason": "Écran", "until": "2026-06-30"}
ATTESTATION = {"rule": "own/rule", "subject": "R1", "by": "HSE", "date": "2026-06-30", "evidence": "Visite"}


def run(cli, facts, day="2026-06-30", **sections):
    site_file(TANK | facts, country="BE", **sections)
    return check(cli, "--rules", "own", "--pack", "own", day=day)


@pytest.mark.parametrize(
    ("facts", "outcome", "status"),
    [
        ({"sand_bed": True, "fenced": True}, "pass", 0),
        ({"sand_bed": True, "fenced": False}, "fail", 1),
        ({"sand_bed": True}, "unknown", 3),
        ({"fenced": True}, "pass", 3),
        ({"fenced": False}, "unknown", 3),
        ({"sand_bed": False}, "not_applicable", 3),
    ],
)
def test_outcome_and_exit_status(cli, facts, outcome, status):
    own_pack({"applies": "sand_bed", "require": "fenced"})
    ran = run(cli, facts)
    assert (ran.finding("own/rule")["outcome"], ran.status) == (outcome, status)


def test_advice_never_changes_the_exit_status(cli):
    own_pack({"require": "fenced"}, {"id": "tip", "severity": "advice", "require": "sand_bed"})
    assert run(cli, {"fenced": True, "sand_bed": False}).status == 0
    own_pack({"severity": "advice", "require": "fenced"})
    assert run(cli, {"fenced": True}).status == 3


def test_a_waiver_covers_a_failure_until_its_last_day(cli):
    own_pack({"require": "fenced"})
    ran = run(cli, {"fenced": False}, waivers=[WAIVER])
    assert (ran.finding("own/rule")["outcome"], ran.status) == ("waived", 0)
    assert "D-12" in ran.finding("own/rule")["message"]
    ran = run(cli, {"fenced": False}, "2026-07-01", waivers=[WAIVER])
    assert ran.status == 1
    assert "The waiver D-12 (own/rule, R1) expired on 2026-06-30." in ran.data["notices"]


def test_a_waiver_hides_no_missing_fact_and_is_reported_unused(cli):
    own_pack({"require": "fenced"})
    ran = run(cli, {}, waivers=[WAIVER])
    assert ran.finding("own/rule")["outcome"] == "unknown"
    assert any("D-12" in notice and "unused" in notice for notice in ran.data["notices"])


@pytest.mark.parametrize(
    ("facts", "change", "outcome"),
    [
        ({"fenced": True}, {}, "pass"),
        ({"fenced": True}, {"met": False}, "fail"),
        ({"fenced": True}, {"date": "2026-07-01"}, "review"),
        ({"fenced": True}, {"date": "2020-01-01", "until": "2026-06-29"}, "review"),
        ({"fenced": False}, {}, "fail"),
        ({}, {}, "unknown"),
    ],
)
def test_an_attestation_settles_a_review_and_nothing_else(cli, facts, change, outcome):
    own_pack({"require": "fenced and judgement", "review": TEXT})
    assert run(cli, facts, attestations=[ATTESTATION | change]).finding("own/rule")["outcome"] == outcome


def test_the_calendar_says_from_when_a_clause_binds(cli):
    calendar = {"cohort": "placement", "clauses": {"1": {"above_ground": "2026-07-01", "buried": "never"}}}
    own_pack({"clause": "1.2", "require": "fenced"}, calendar=calendar)
    early = run(cli, {"fenced": False}).finding("own/rule")
    assert early["outcome"] == "not_applicable"
    assert "will bind from 2026-07-01" in early["message"]
    assert run(cli, {"fenced": False}, "2026-07-01").finding("own/rule")["outcome"] == "fail"
    undated = run(cli, {"fenced": False, "placement": None}, "2026-07-01").finding("own/rule")
    assert (undated["outcome"], undated["missing"]) == ("unknown", ["R1.placement"])


def test_a_blocking_notice_stops_exit_0_while_it_may_hold(cli):
    own_pack(
        {"require": "fenced"}, notices=[{"subject": "lpg_tank", "when": "sand_bed", "text": TEXT, "blocking": True}]
    )
    statuses = [run(cli, {"fenced": True, "sand_bed": bed}).status for bed in (False, True, None)]
    assert statuses == [0, 3, 3]


def test_equipment_that_no_rule_covers_stops_exit_0(cli):
    own_pack({"require": "fenced"})
    site_file(TANK | {"fenced": True}, {"id": "CH1", "kind": "boiler_house"}, country="BE")
    ran = check(cli, "--rules", "own", "--pack", "own")
    assert ran.status == 3
    assert any("CH1" in notice for notice in ran.data["notices"])


def test_a_site_to_which_no_rule_applies_says_why(cli):
    site_file(TANK, country="BE")
    ran = check(cli)
    assert ran.status == 3
    assert "country BE" in ran.data["notices"][0]


def test_a_french_tank_outside_any_store_is_not_left_unsaid(cli):
    site_file(TANK | {"capacity": "30 t"}, country="FR")
    assert any("R1 belongs to no installation" in notice for notice in check(cli).data["notices"])


def test_a_model_out_of_range_gives_review_and_still_shows_its_figure(cli):
    let = {"radius": {"value": "bleve_ch(content=capacity).radius", "label": TEXT}}
    own_pack({"let": let, "require": "radius < distance_to_boundary"})
    found = run(cli, {"capacity": "1 t", "distance_to_boundary": "1 km"}).finding("own/rule")
    assert found["outcome"] == "review"
    assert found["values"]["radius"] == pytest.approx(27.5)
    assert "range of validity" in found["message"]
    assert found["assumptions"]


def test_a_check_limited_to_one_pack_does_not_call_the_others_waivers_unused(cli):
    own_pack({"require": "fenced"})
    ran = run(cli, {"fenced": True}, waivers=[WAIVER | {"rule": "ch-asit-705/fill-level"}])
    assert not any("D-12" in notice for notice in ran.data["notices"])


def test_a_comparison_on_request_gives_no_finding_unless_it_is_asked_for(cli):
    own_pack({"on_request": True, "applies": "sand_bed", "require": "fenced"})
    found = [run(cli, {"sand_bed": bed, "fenced": False}).data["findings"] for bed in (False, True, None)]
    assert [[finding["outcome"] for finding in each] for each in found] == [[], ["fail"], ["unknown"]]
