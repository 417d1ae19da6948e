import pytest

from site_files import TANK, TEXT, check, own_pack, site_file


def both(text):
    return {"fr": text, "en": text}


ABOUT = {"of": ["lpg_tank"], "label": TEXT, "question": TEXT}
FACTS = {
    "own_fence": ABOUT | {"type": "boolean", "if_no": both("There is no fence."), "fix": both("Put up a fence.")},
    "own_gate": ABOUT | {"type": "boolean", "if_no": both("There is no gate.")},
    "own_gas": ABOUT | {"type": "boolean"},
    "own_gap": ABOUT | {"unit": "m", "says": both("The boundary is {value} away")},
    "own_test": ABOUT
    | {"type": "date", "record": True, "says": both("It was tested on {value}"), "if_no": both("It was never tested.")},
    "own_topics": ABOUT
    | {"type": "choice", "many": True, "choices": {name: both(name) for name in ("fire", "leak", "alert")}}
    | {"if_no": both("The instructions leave out: {value}.")},
}
GIVEN = {"own_fence": False, "own_gate": True, "own_gas": True, "own_gap": "8 m", "own_topics": ["leak"]}
RULE = {"parameters": {"limit": "10 m", "interval": "1 year"}, "remedy": both("Do it all.")}


def finding(cli, require, **facts):
    own_pack(RULE | {"require": require}, facts=FACTS)
    site_file(TANK | GIVEN | facts)
    return check(cli, "--rules", "own", "--pack", "own").finding("own/rule")


@pytest.mark.parametrize(
    ("require", "facts", "sentence"),
    [
        ("own_fence and own_gate", {}, "There is no fence."),
        ("own_fence or own_gate", {"own_gate": False}, "There is no fence. There is no gate."),
        ("not own_gas or own_fence", {}, "There is no fence."),
        ("own_fence if own_gas else own_gate", {}, "There is no fence."),
        ("own_gap >= limit", {}, "The boundary is 8 m away, against a required minimum of 10 m."),
        ("limit / 2 > own_gap", {}, "The boundary is 8 m away, where less than 5 m is required."),
        ("not own_gap < limit", {}, "The boundary is 8 m away, against a required minimum of 10 m."),
        (
            "own_gap >= limit * (2 if fenced else 3)",
            {},
            "The boundary is 8 m away, against a required minimum of 20 m.",
        ),
        ("own_test + interval >= today", {"own_test": "never"}, "It was never tested."),
        (
            "today <= own_test + interval",
            {"own_test": "2024-03-01"},
            "It was tested on 2024-03-01. The deadline of 2025-03-01 has passed.",
        ),
        (
            "'fire' in own_topics and 'leak' in own_topics and 'alert' in own_topics",
            {},
            "The instructions leave out: fire, alert.",
        ),
        ("all(t.own_fence for t in on_site(lpg_tank))", {}, "There is no fence."),
    ],
)
def test_a_failure_states_what_fails_and_nothing_else(cli, require, facts, sentence):
    assert finding(cli, require, **facts)["message"] == f"text {sentence}"


def test_the_remedy_asks_only_for_what_is_not_there(cli):
    assert finding(cli, "own_fence and own_gate")["remedy"] == "Put up a fence."
    assert finding(cli, "own_fence and own_gate", own_gate=False)["remedy"] == "Do it all."


def test_a_month_is_named_and_one_deadline_is_enough(cli):
    message = finding(cli, "today <= own_test + interval or today <= own_test + 2 * interval", own_test="06/2020")
    assert message["message"] == "text It was tested in June 2020. The deadline of 2022-06-30 has passed."


def test_a_fault_is_told_while_it_is_not_known_whether_the_rule_applies(cli):
    own_pack(RULE | {"require": "own_fence", "applies": "own_gas"}, facts=FACTS)
    site_file(TANK | {"own_fence": False})
    found = check(cli, "--rules", "own", "--pack", "own").finding("own/rule")
    assert found["outcome"] == "unknown"
    assert "There is no fence. This is a non-conformity if the requirement applies" in found["message"]
    assert "To settle first" in cli("check", "site.yaml", "--rules", "own", "--pack", "own").out


def test_a_phrase_quotes_what_is_known_of_an_open_value(cli):
    lets = {"due": "own_test + interval", "least": "limit + own_gap"}
    own_pack(RULE | {"require": "today <= due", "let": lets, "remedy": both("Due on {due}; {least}.")}, facts=FACTS)
    site_file(TANK | {"own_test": "2019", "own_gap": "> 2 m"})
    remedy = check(cli, "--rules", "own", "--pack", "own").finding("own/rule")["remedy"]
    assert remedy == "Due on 2020-12-31 at the latest; 12 m (or more, depending on missing facts)."
