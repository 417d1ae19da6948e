"""Whole checks of small sites. Expected frequencies are worked out in the comments."""

import json
from datetime import date

import pytest
from pytest import approx

from rondier.base.errors import InputError
from rondier.base.resources import EXAMPLES
from rondier.base.text import spoken
from rondier.findings.sections import Drawing, Label
from rondier.jobs.check import check_file
from rondier.packs.library import open_library

DAY = date(2026, 6, 30)
SCENARIO = {"id": "S1", "initiating_frequency": 0.2, "initiating_equipment": ["P-1"], "kinetics": "60 s"}


def barrier(name, **facts):
    sound = {
        "scenarios": ["S1"],
        "barrier_type": "active",
        "claimed_level": 1,
        "final_elements": [f"V-{name}"],
        "response_time": "1 s",
        "effectiveness_shown": True,
        "maintained": True,
        "test_interval": "12 months",
        "last_test": "2026-03-12",
    }
    return {"id": name, **sound, **facts}


@pytest.fixture(scope="module")
def library():
    return open_library(())


@pytest.fixture
def audit(tmp_path, library):
    def run(*barriers, scenarios=(SCENARIO,), **sections):
        site = {"format": 1, "site": {"country": "DZ"}, "scenarios": scenarios, "barriers": barriers, **sections}
        (tmp_path / "site.json").write_text(json.dumps(site), encoding="utf-8")
        return check_file(tmp_path / "site.json", library, DAY)

    return run


def finding(report, rule, subject):
    return next(f for f in report.findings if (f.rule.id, f.subject) == (f"barriers/{rule}", subject))


def scenarios_of(report):
    return report.studies["barriers"].data()["scenarios"]


def test_a_sound_scenario_complies_in_any_country(audit):
    report = audit(barrier("a"), barrier("b"))
    assert report.exit_status == 0
    assert (scenarios_of(report)[0]["frequency"], scenarios_of(report)[0]["class"]) == (approx(2e-3), "B")


def test_one_barrier_is_judged_in_each_of_its_scenarios(audit):
    fast = {**SCENARIO, "id": "S2", "kinetics": "0.5 s"}
    report = audit(barrier("a", scenarios=["S1", "S2"]), scenarios=[SCENARIO, fast])
    assert [finding(report, "response-time", each).outcome for each in ("S1/a", "S2/a")] == ["pass", "fail"]
    assert [each["frequency"] for each in scenarios_of(report)] == approx([0.02, 0.2])


def test_the_shared_item_is_named(audit):
    report = audit(barrier("a", final_elements=["XV-7"]), barrier("b", final_elements=["xv 007"]))
    assert "XV-7 (a, b)" in finding(report, "independence", "S1").explanation.statement.fr


def test_a_refused_barrier_leaves_the_credit_to_the_one_it_shares_with(audit):
    report = audit(barrier("a", claimed_level=2, maintained=False), barrier("b", final_elements=["V-a"]))
    assert [each["level"] for each in scenarios_of(report)[0]["barriers"]] == [0, 1]


def test_a_blank_is_neither_credit_nor_fault(audit):
    report = audit(barrier("a"), barrier("b", last_test=None))
    [scenario], verdict = scenarios_of(report), finding(report, "probability-class", "S1")
    assert (scenario["frequency"], scenario["best_frequency"]) == approx((2e-2, 2e-3))
    assert (verdict.outcome, list(map(str, verdict.missing))) == ("unknown", ["S1/b.last_test"])
    assert scenario["barriers"][1]["status"] == "undemonstrated"


def test_a_blank_does_not_lift_the_cap_on_one_person(audit):
    human = {"barrier_type": "human", "claimed_level": 2, "operators": ["Rondier"]}
    [scenario] = scenarios_of(audit(barrier("a", **human), barrier("b", **human, last_test=None)))
    assert scenario["frequency"] == approx(2e-2)


def test_a_blank_does_not_part_the_barriers_it_links(audit):
    link = barrier("b", final_elements=["V-a", "V-c"], maintained=None)
    [scenario] = scenarios_of(audit(barrier("a"), link, barrier("c")))
    assert (scenario["frequency"], scenario["best_frequency"]) == approx((2e-2, 2e-3))


def test_a_pfd_on_a_bound_is_explained(audit):
    report = audit(barrier("a", claimed_level=None, claimed_pfd=0.1))
    levels = report.studies["barriers"].sections()[0].blocks[2]
    assert scenarios_of(report)[0]["frequency"] == approx(0.2)
    assert "is worth NC 0" in levels.rows[0][-1].en


def test_a_blank_level_earns_nothing(audit):
    report = audit(barrier("a", claimed_level=None), scenarios=[{**SCENARIO, "claimed_class": "B"}])
    assert scenarios_of(report)[0]["frequency"] == approx(0.2)
    assert finding(report, "probability-class", "S1").outcome == "unknown"


@pytest.mark.parametrize(("frequency", "letter"), [(0.1, "D"), (1, "C"), (0.0999999, "E"), (10, "B"), (100, "A")])
def test_rounding_never_moves_a_class(audit, frequency, letter):
    report = audit(*map(barrier, "abcd"), scenarios=[{**SCENARIO, "initiating_frequency": frequency}])
    assert scenarios_of(report)[0]["class"] == letter


def test_barriers_on_different_causes_may_share_equipment(audit):
    events = [{**SCENARIO, "id": name, "kind": "initiating_event", "in": "S1"} for name in ("E1", "E2")]
    apart = (barrier(name, initiating_events=[name.upper()], final_elements=["V-1"]) for name in ("e1", "e2"))
    report = audit(*apart, scenarios=[{"id": "S1"}, *events])
    assert finding(report, "independence", "S1").outcome == "pass"
    assert scenarios_of(report)[0]["frequency"] == approx(0.04)  # 2 × 0.2 × 0.1


def test_a_supplied_frequency_is_the_worst_of_the_databases(audit):
    report = audit(scenarios=[{"id": "S1", "reference_event": "hose_rupture", "reference_count": 50}])
    assert scenarios_of(report)[0]["frequency"] == approx(2e-3)  # 50 × 4e-5


def test_different_intervals_are_quoted(audit):
    report = audit(barrier("a", planned_test_interval="24 months", calculation_test_interval="6 months"))
    statement = finding(report, "testing", "S1/a").explanation.statement.en
    assert all(words in statement for words in ("12 months", "24 months", "6 months", "different intervals"))


def test_gas_detection_earns_nothing_against_a_jet_fire(audit):
    report = audit(barrier("TuyGaz4"), scenarios=[{**SCENARIO, "kind": "jet_fire"}])
    assert finding(report, "effectiveness", "S1/TuyGaz4").outcome == "fail"


def test_a_scenario_that_only_describes_a_phenomenon_is_left_alone(audit):
    report = audit(barrier("a"), scenarios=[SCENARIO, {"id": "S2", "kind": "pool_fire"}])
    assert "S2" not in {each.subject for each in report.findings if each.rule.id.startswith("barriers/")}


def test_a_scenario_left_blank_among_audited_ones_is_unknown(audit):
    report = audit(barrier("a"), scenarios=[SCENARIO, {"id": "S2", "name": "Feu de nappe"}])
    assert finding(report, "probability-class", "S2").outcome == "unknown"


def test_a_barrier_in_no_scenario_is_not_dropped(audit):
    report = audit(barrier("a"), barrier("loose", scenarios=None))
    assert finding(report, "initiator", "loose").outcome == "unknown"
    assert list(map(str, finding(report, "independence", "S1").missing)) == ["loose.scenarios"]
    assert finding(report, "probability-class", "S1").outcome == "unknown"  # its claim may count on both
    assert report.exit_status == 3


def test_an_event_in_no_scenario_is_refused(audit):
    with pytest.raises(InputError, match="E1 belongs to no scenario"):
        audit(scenarios=[SCENARIO, {"id": "E1", "kind": "initiating_event", "initiating_frequency": 1}])


def test_two_barriers_cannot_become_one_subject(audit):
    with pytest.raises(InputError, match="S1/a"):
        audit(barrier("a"), barrier("S1/a"))


def test_omitted_scenarios_follow_from_the_equipment(audit):
    boiler = {"id": "G1", "kind": "boiler", "fuel": "natural_gas", "fluid": "hot_water"}
    remedy = finding(audit(barrier("Chaud3"), equipment=[boiler]), "omitted-scenarios", "site").explanation.remedy.en
    assert "gas leak inside" in remedy
    assert "combustion chamber" not in remedy
    assert "water space" not in remedy


def test_the_example_sums_its_causes_and_marks_refused_barriers(library):
    report = check_file(EXAMPLES / "bow-tie.yaml", library, DAY)
    # S1: 100 m × 2.3e-6 × 0.5 × 0.1. S2: 0.1 × 0.01 (Chaud8 uses the failed sensor) + 0.05 × 0.001.
    assert [each["frequency"] for each in scenarios_of(report)] == approx([1.15e-5, 1.05e-3])
    assert [each["claimed_frequency"] for each in scenarios_of(report)] == approx([1.15e-6, 1.5e-4])
    _, section = report.studies["barriers"].sections()
    drawings = [block for block in section.blocks if isinstance(block, Drawing)]
    labels = [[spoken(shape.text, "en") for shape in each.shapes if isinstance(shape, Label)] for each in drawings]
    assert [each.count("refused") for each in labels] == [1, 1]
