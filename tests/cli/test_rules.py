import json

import jsonschema
import pytest
import yaml

from site_files import TANK, TEXT, check, own_pack, site_file
from variations import EXAMPLE_SITES

FACTS = {"wall_paint_age": {"of": ["lpg_tank"], "unit": "years", "label": TEXT, "question": TEXT}}
RULE = {
    "parameters": {"limit": "5 years"},
    "require": "wall_paint_age <= limit",
    "remedy": {"fr": "Repeindre tous les {limit}.", "en": "Repaint every {limit}."},
    "examples": [
        {"given": {"wall_paint_age": "60 months"}, "outcome": "pass"},
        {"given": {"wall_paint_age": "61 months"}, "outcome": "fail"},
    ],
}


def test_a_users_pack_brings_its_own_facts(cli):
    own_pack(RULE, facts=FACTS)
    site_file(TANK | {"wall_paint_age": "6 ans"})
    assert check(cli).status == 2
    assert check(cli, "--rules", "own").finding("own/rule")["remedy"] == "Repaint every 5 years."
    assert cli("rules", "lint", "--rules", "own").status == 0
    assert "Examples run: 2. Mismatches: 0." in cli("rules", "test", "--rules", "own").out
    assert "own/rule" in cli("rules", "list", "own", "--rules", "own").out
    assert "wall_paint_age" in cli("schema", "--rules", "own").out


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"clause": None}, "cites no source"),
        ({"title": {"de": "Titel"}}, "title.en"),
        ({"title": {"fr": " ", "en": "title"}}, "French and in English"),
        ({"examples": RULE["examples"][:1]}, "outcome fail"),
        ({"examples": RULE["examples"][1:]}, "outcome pass"),
        ({"applies": "fenced"}, "outcome not_applicable"),
        ({"remedy": None}, "remedy"),
        ({"remedy": {"fr": "{limit.__class__}", "en": "x"}}, "dot cannot follow"),
        ({"let": {"a": "b", "b": "a"}}, "depends on itself"),
        ({"requier": "fenced"}, "did you mean “require”"),
        ({"like": "none/such"}, "unknown rule"),
    ],
)
def test_lint_names_the_fault_and_its_place(cli, change, cause):
    own_pack(RULE | change, facts=FACTS)
    ran = cli("rules", "lint", "--rules", "own", "--format", "json")
    assert ran.status == 1
    assert any(cause in p["message"] and p["file"].endswith("rules.yaml") and p["line"] for p in ran.data["problems"])


def test_an_example_that_disagrees_with_its_rule_fails(cli):
    own_pack(RULE | {"require": "wall_paint_age < limit"}, facts=FACTS)
    ran = cli("rules", "test", "--rules", "own")
    assert ran.status == 1
    assert "gives fail, not pass" in ran.out


def test_a_faulty_pack_stops_a_check(cli):
    own_pack(RULE)
    site_file(TANK)
    ran = check(cli, "--rules", "own")
    assert ran.status == 2
    assert "wall_paint_age" in ran.err


def test_explain_gives_the_limits_the_source_and_how_we_know_it(cli):
    out = cli("explain", "ch-asit-705/fill-level").out
    assert all(part in out for part in ("85 %", "90 %", "3.2.1 (4)", "not the text itself", "max_fill"))
    assert "ch-asit-705/fill-level" in cli("explain", "fill-level").out


def test_the_schema_takes_the_examples_and_refuses_a_misspelt_fact(cli):
    validator = jsonschema.Draft202012Validator(cli("schema").data)
    for path in EXAMPLE_SITES:
        validator.validate(json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str)))
    assert not validator.is_valid({"format": 1, "equipment": [TANK | {"max_fil": "85 %"}]})


@pytest.mark.parametrize("day", ["2020-03-22", "22.03.2020", "22/03/2020", "22 mars 2020", "March 22, 2020"])
def test_a_pack_takes_dates_and_yes_or_no_as_people_write_them(cli, day):
    own_pack({"parameters": {"start": day, "on": "Oui"}, "require": "on and today > start", "check_point": "OUI"})
    rule = cli("explain", "own/rule", "--rules", "own", "--format", "json").data
    assert (rule["parameters"], rule["check_point"]) == ({"start": "2020-03-22", "on": True}, True)
