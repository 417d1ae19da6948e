import math

import pytest

from planned_sites import write_site
from rondier.base.resources import EXAMPLES

EVENTS = """<model-data>
<define-parameter name="rate"><mul><float value="1e-4"/><int value="2"/></mul></define-parameter>
<define-basic-event name="a"><label>Pump</label><float value="0.1"/></define-basic-event>
<define-basic-event name="b">
<exponential><parameter name="rate"/><float value="1000"/></exponential></define-basic-event>
<define-house-event name="on"><constant value="true"/></define-house-event>
<define-house-event name="off"/>
</model-data>"""
A, B = '<basic-event name="a"/>', '<event name="b"/>'
PB = 1 - math.exp(-0.2)
STEPS = f"<collect-formula>{A}</collect-formula>" * 101
ENDLESS = f'<define-event-tree name="e"><initial-state>{STEPS}<sequence name="s"/></initial-state></define-event-tree>'


@pytest.fixture
def xml(cli, tmp_path):
    def run(formula, more="", *options, prolog=""):
        gate = f'<define-fault-tree name="t"><define-gate name="top">{formula}</define-gate></define-fault-tree>'
        (tmp_path / "t.xml").write_text(f"{prolog}<opsa-mef>\n{gate}\n{more}{EVENTS}</opsa-mef>", encoding="utf-8")
        return cli("tree", "t.xml", "--format", "json", *options)

    return run


def values(ran):
    return {name: result["value"] for name, result in ran.data["results"].items()}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (f'<and>{A}<not>{B}</not><house-event name="on"/></and>', 0.1 * (1 - PB)),
        (f"<imply>{A}{B}</imply>", 0.9 + 0.1 * PB),
        (f'<or>{A}<house-event name="off"/></or>', 0.1),
        (f"<nor>{A}{B}</nor>", 0.9 * (1 - PB)),
        (f"<nand>{A}{B}</nand>", 1 - 0.1 * PB),
        (f"<iff>{A}{B}</iff>", 0.1 * PB + 0.9 * (1 - PB)),
        (f'<atleast min="2">{A}{B}<constant value="false"/></atleast>', 0.1 * PB),
    ],
)
def test_open_psa_formulas(xml, formula, expected):
    assert values(xml(formula)) == {"probability": pytest.approx(expected)}


def test_an_open_psa_event_tree_keeps_shared_events(xml):
    tree = f"""<define-event-tree name="et"><initial-state>
    <collect-formula><gate name="top"/></collect-formula><collect-expression><float value="0.5"/></collect-expression>
    <fork functional-event="f">
    <path state="fails"><collect-formula>{A}</collect-formula><sequence name="bad"/></path>
    <path state="works"><collect-formula><not>{A}</not></collect-formula><sequence name="good"/></path>
    </fork></initial-state></define-event-tree>"""
    found = values(xml(f"<or>{A}{B}</or>", tree))
    assert (found["end.bad"], found["end.good"]) == pytest.approx((0.05, 0.45 * PB))


def test_several_tops_are_all_given_unless_one_is_chosen(xml):
    other = f'<define-gate name="other">{B}</define-gate>'
    assert values(xml(A, other)) == pytest.approx({"top.top": 0.1, "top.other": PB})
    chosen = xml(A, other, "--top", "other")
    assert values(chosen) == pytest.approx({"probability": PB})
    assert chosen.data["importance"]["other"][0]["event"] == "b"


@pytest.mark.parametrize(
    ("formula", "more", "cause"),
    [
        (A, '<define-CCF-group name="g"/>', "t.xml:3:1: <define-CCF-group> is not supported"),
        (A, '<define-basic-event name="a"><float value="0.2"/></define-basic-event>', "already given on line 3"),
        (A, '<define-basic-event name="c"><float value="1.2"/></define-basic-event>', "not a probability"),
        (A, '<define-basic-event name="c"><float value="nan"/></define-basic-event>', "not a probability"),
        (A, '<define-basic-event name="c"/>', "exactly one definition"),
        ('<or><gate name="absent"/></or>', "", "“absent” is not defined"),
        ('<or><gate name="top"/></or>', "", "cycle: top → top"),
        ("<or>", "", "malformed XML"),
        (f"<iff>{A}{B}<not>{A}</not></iff>", "", "content of <iff>"),
        (A, ENDLESS, "100 forks in a row"),
        ("<not>" * 200 + A + "</not>" * 200, "", "levels of nesting"),
    ],
)
def test_bad_open_psa_is_refused(xml, formula, more, cause):
    ran = xml(formula, more)
    assert ran.status == 2
    assert cause in ran.err


def timed(rate, time):
    units = [f'unit="{unit}"' if unit else "" for _, unit in (rate, time)]
    return f"""<define-parameter name="r" {units[0]}><float value="{rate[0]}"/></define-parameter>
    <define-parameter name="t" {units[1]}><float value="{time[0]}"/></define-parameter><define-basic-event name="e">
    <exponential><parameter name="r"/><parameter name="t"/></exponential></define-basic-event>"""


@pytest.mark.parametrize("rate", [(1e-5, "hours-1"), (0.0876, "years-1"), (1e4, "fit")])
@pytest.mark.parametrize("time", [(1, "years"), (8760, "hours")])
def test_open_psa_units_are_converted(xml, rate, time):
    assert values(xml('<event name="e"/>', timed(rate, time))) == {"probability": pytest.approx(0.083873, 1e-4)}


@pytest.mark.parametrize("time", [(1, ""), (1, "years-1"), (1, "weeks")])
def test_open_psa_units_that_leave_a_doubt_are_refused(xml, time):
    assert xml('<event name="e"/>', timed((0.1, "years-1"), time)).status == 2


def test_entities_are_never_expanded(xml):
    ran = xml(A, prolog='<!DOCTYPE opsa-mef [<!ENTITY x "y">]>')
    assert (ran.status, "DOCTYPE" in ran.err) == (2, True)


def test_the_starter_trees_give_the_figures_worked_by_hand(cli):
    leak, rupture, fire = 8e-7 + 1e-5 + 0.05 * (1e-6 + 12 * 8e-7 + 12 * 4e-6), 2e-8 + 4e-7, 1e-6 * 0.01
    found = values(cli("tree", EXAMPLES / "lpg-tank.yaml", "--format", "json"))
    assert found["top.FC"] == pytest.approx(leak, rel=1e-4)
    assert found["end.BLEVE"] == pytest.approx(leak * 0.05 * 0.5 + fire, rel=1e-4)
    assert found["end.Nuage"] == pytest.approx(leak * 0.05, rel=1e-3)
    assert sum(v for name, v in found.items() if name.startswith("end.")) == pytest.approx(leak + rupture + fire, 1e-4)


START = [
    {"id": "E", "kind": "basic_event", "probability": 0.1},
    {"id": "ET", "kind": "event_tree", "top_event": "E", "leads_to": "F"},
    {"id": "A", "kind": "accident"},
]
FORK = {"id": "F", "kind": "fork", "if_yes": "A", "if_no": "A"}


@pytest.mark.parametrize(
    ("fork", "cause"),
    [
        (FORK, "“F” lacks probability"),
        (FORK | {"probability": 0.5, "fork_event": "E"}, "gives both"),
        (FORK | {"probability": 0.5, "if_no": "F"}, "cycle: F → F"),
    ],
)
def test_a_bad_fork_is_refused(cli, tmp_path, fork, cause):
    ran = cli("tree", write_site(tmp_path, scenarios=[*START, fork]))
    assert (ran.status, cause in ran.err) == (2, True)
