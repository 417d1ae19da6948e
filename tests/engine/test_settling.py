"""What ranges, related facts and case analysis settle, and what a value in doubt cannot."""

from datetime import date

import pytest

from rondier.base.site import Item, Site, Span
from rondier.base.text import verbatim
from rondier.engine.checking import check_site
from rondier.findings.points import Points
from rondier.packs.inferences import Inferences
from rondier.packs.library import Library, shipped_library
from site_files import TEXT, own_pack, write_yaml

DAY = date(2026, 6, 30)
ABOUT = {"of": ["lpg_tank"], "label": TEXT, "question": TEXT}
FACTS = {
    "own_part": ABOUT | {"type": "number", "range": [0, 1e6], "usual": [0, 1000]},
    "own_whole": ABOUT | {"type": "number", "range": [0, 1e6]},
    "own_made": ABOUT | {"type": "date"},
    "own_tested": ABOUT | {"type": "date", "record": True},
    "own_regime": ABOUT | {"type": "choice", "choices": {"big": TEXT, "small": TEXT, "none": TEXT}},
}
INFERENCES = [
    {"fact": "own_part", "of": "lpg_tank", "at_most": "own_whole", "necessary": True, "because": TEXT},
    {"fact": "own_whole", "of": "lpg_tank", "at_least": "own_part", "because": TEXT},
    {"fact": "sand_bed", "of": "lpg_tank", "equals": "own_whole > 500", "when": "valve_hood", "because": TEXT},
]


@pytest.fixture
def run(tmp_path):
    def report(rule, facts, points=None, pack=None, **more):
        library = Library([tmp_path / own_pack(rule, folder=tmp_path / "own", facts=FACTS, **pack or {})])
        written = write_yaml(tmp_path / "inferences.yaml", INFERENCES)
        library.vocabulary.inferences = Inferences([written], library.vocabulary)
        site = Site((Item("site", "site", {"country": "BE"}), Item("R1", "lpg_tank", facts, **more)))
        return check_site(site, library, DAY, ["own"], points=points)

    return report


def outcome(report):
    (finding,) = report.findings
    return finding.outcome


@pytest.mark.parametrize(
    ("require", "facts", "wanted"),
    [
        ("own_part <= 100", {"own_whole": 68}, "pass"),
        ("own_part <= 100", {"own_whole": 101}, "unknown"),
        ("own_part <= 100", {}, "unknown"),
        ("own_whole <= 100", {"own_part": 101}, "fail"),
        ("sand_bed", {"own_whole": 501, "valve_hood": True}, "pass"),
        ("sand_bed", {"own_part": 501, "valve_hood": True}, "pass"),
        ("sand_bed", {"own_whole": 500, "valve_hood": True}, "fail"),
        ("sand_bed", {"own_whole": 501}, "unknown"),
    ],
)
def test_a_missing_fact_takes_bounds_from_related_ones(run, require, facts, wanted):
    assert outcome(run({"require": require}, facts)) == wanted


def test_the_finding_says_what_was_inferred(run):
    (finding,) = run({"require": "own_part <= 100"}, {"own_whole": 68}).findings
    assert "Inferred, for want of “text”: at most 68 (text)." in finding.explanation.statement.en


@pytest.mark.parametrize(
    ("require", "is_told"),
    [('fenced or size == "big"', False), ("fenced or size == 'big' or own_part > 100", True)],
)
def test_a_failure_is_silent_on_an_inference_that_only_classifies(run, require, is_told):
    rule = {"let": {"size": '"big" if own_part > 100 else "small"'}, "require": require, "finding": TEXT}
    (finding,) = run(rule, {"own_whole": 68, "fenced": False}).findings
    assert (finding.outcome, len(finding.explanation.inferred)) == ("fail", 1)
    assert ("Inferred" in finding.explanation.statement.en) is is_told


def test_every_shipped_fact_and_inference_compiles():
    facts = list(shipped_library().vocabulary.facts.values())
    assert all(fact.usual_bounds[0] < fact.usual_bounds[1] for fact in facts if fact.usual)
    assert len(shipped_library().inferences.compile_all()) >= 5


@pytest.mark.parametrize(
    ("rule", "wanted"),
    [
        ({"require": "fenced or not fenced"}, "pass"),
        ({"require": "fenced and not fenced"}, "fail"),
        ({"applies": "fenced", "require": "fenced or sand_bed"}, "pass"),
        ({"applies": "fenced", "require": "not fenced"}, "unknown"),
        ({"applies": "fenced", "require": "fenced and sand_bed"}, "unknown"),
        (
            {
                "let": {"deep": "placement == 'buried'"},
                "applies": "deep",
                "require": "placement != 'above_ground' or deep",
            },
            "pass",
        ),
    ],
)
def test_each_value_of_a_fact_read_twice_is_tried(run, rule, wanted):
    assert outcome(run(rule, {})) == wanted


def test_a_supposition_leaves_nothing_behind(run):
    derived = {"derived": {"lpg_tank": {"open": "not fenced"}}}
    notices = {"notices": [{"subject": "lpg_tank", "when": "open", "text": TEXT}]}
    report = run({"require": "(fenced and sand_bed) or (not fenced and open)"}, {}, pack=derived | notices)
    assert outcome(report) == "unknown"
    assert not any(notice.text.en == "text" for notice in report.notices)


@pytest.mark.parametrize(("year", "wanted"), [(2024, "fail"), (2025, "unknown"), (2026, "pass"), (2027, "unknown")])
def test_a_year_settles_what_each_of_its_days_settles(run, year, wanted):
    rule = {"parameters": {"interval": "12 months"}, "require": "own_tested + interval >= today"}
    span = Span(date(year, 1, 1), date(year, 12, 31), str(year), verbatim("Give the day."))
    report = run(rule, {}, spans={"own_tested": span})
    assert outcome(report) == wanted
    assert any("Give the day." in notice.text.en for notice in report.notices) == (wanted == "unknown")


@pytest.mark.parametrize(
    ("rule", "fenced", "wanted"),
    [
        ({"require": "fenced"}, True, "review"),
        ({"require": "fenced"}, False, "fail"),
        ({"applies": "not fenced", "require": "sand_bed"}, True, "review"),
        ({"require": "valve_hood"}, True, "pass"),
    ],
)
def test_a_value_in_doubt_may_fail_a_rule_and_never_passes_one(run, rule, fenced, wanted):
    report = run(rule, {"fenced": fenced, "valve_hood": True}, doubts={"fenced": verbatim("“yes, broken”")})
    assert (outcome(report), report.exit_status) == (wanted, 1 if wanted == "fail" else 3)
    assert ("yes, broken" in report.findings[0].explanation.statement.en) == (wanted == "review")
    assert any("yes, broken" in notice.text.en for notice in report.notices)


@pytest.mark.parametrize(
    ("facts", "why"),
    [
        ({"own_part": 1001}, "outside the usual range"),
        ({"own_part": 5, "own_whole": 4}, "at odds with another fact"),
        ({"own_made": date(2026, 7, 1)}, "after the day of the check"),
    ],
)
def test_an_odd_value_blocks_exit_0_until_it_is_confirmed(run, facts, why):
    rule, facts = {"require": "fenced"}, facts | {"fenced": True}
    report = run(rule, facts)
    assert report.exit_status == 3
    assert [why in text.en for text in report.questioned.values()] == [True]
    assert run(rule, facts, confirmed=frozenset(facts)).exit_status == 0


def test_values_at_their_bounds_are_not_questioned(run):
    facts = {"fenced": True, "own_part": 1000, "own_whole": 1000, "own_made": DAY}
    assert run({"require": "fenced"}, facts).exit_status == 0


@pytest.mark.parametrize(
    ("facts", "outcomes", "status"),
    [
        ({"own_regime": "big", "fenced": False}, ["fail"], 1),
        ({"own_regime": "big", "fenced": True}, ["pass"], 3),
        ({"own_regime": "none", "fenced": False}, ["unknown"], 3),
        ({"own_regime": "small", "own_whole": 11, "fenced": True}, ["pass"], 0),
        ({"own_regime": "big", "own_whole": 10, "fenced": False}, [], 3),
    ],
)
def test_the_regime_on_record_selects_a_pack_and_stays_to_be_confirmed(run, facts, outcomes, status):
    scope = {"lpg_tank": "on_record('big' if own_whole > 10 else 'small', own_regime) == 'big'"}
    report = run({"require": "fenced"}, facts, pack={"scope": scope})
    assert ([finding.outcome for finding in report.findings], report.exit_status) == (outcomes, status)


def test_nothing_falls_due_before_the_duty_exists(run):
    rule = {"binds_from": "start", "parameters": {"start": "2008-06-30", "delay": "6 months"}, "due": "deadline"}
    rule |= {"let": {"deadline": "own_made + delay"}, "require": "today <= deadline"}
    assert run(rule, {"own_made": date(1995, 1, 1)}).findings[0].explanation.due == date(2008, 6, 30)


@pytest.mark.parametrize(("start", "severity"), [("2026-06-30", "major"), ("2026-07-01", "normal")])
def test_a_rule_may_turn_major_on_a_day(run, start, severity):
    assert run({"require": "fenced", "major_from": start}, {}).findings[0].rule.severity == severity


@pytest.mark.parametrize(
    ("buried", "shown"), [({"placement": "buried"}, 1), ({}, 1), ({"placement": "above_ground"}, 0)]
)
def test_a_gap_in_the_coverage_shows_on_the_sites_it_may_touch(run, tmp_path, buried, shown):
    gap = {"clause": "2", "about": TEXT, "status": "not_covered", "reason": TEXT}
    checked = {"clause": "1", "about": TEXT, "status": "checked", "rules": ["rule"]}
    write_yaml(
        tmp_path / "own/coverage.yaml", [checked, gap | {"subject": "lpg_tank", "when": "placement == 'buried'"}]
    )
    assert len(run({"require": "fenced"}, buried).packs[0].not_checked) == shown


@pytest.mark.parametrize(
    ("typed", "taken"),
    [("2.13", True), ("2", True), ("art. 2.13", True), ("own 2.13", True), ("2.1", False), ("1435 2.13", False)],
)
def test_a_clause_names_the_rules_at_or_under_it(run, typed, taken):
    report = run({"clause": "2.13 al. 2", "require": "fenced"}, {"fenced": True}, Points((typed,)))
    assert (len(report.findings), report.exit_status) == ((1, 0) if taken else (0, 3))
    assert any("does not show that the site complies" in notice.text.en for notice in report.notices)


@pytest.mark.parametrize(("country", "is_said"), [("BE", True), ("CH", True), ("FR", False)])
def test_standards_alone_do_not_make_a_boiler_house_compliant(country, is_said):
    boiler = Item("G1", "boiler", {"fuel": "natural_gas"}, "CH1")
    site = Site((Item("site", "site", {"country": country}), Item("CH1", "boiler_house", {}), boiler))
    notices = check_site(site, shipped_library(), DAY).notices
    assert any(n.blocking and "holds no text of the country" in n.text.en for n in notices) == is_said
