from pathlib import Path

import pytest

from site_files import check, site_file


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_the_starter_pack_is_sound_in_one_language(cli, lang):
    assert cli("init", "pack", "-o", "mine", "--lang", lang).status == 0
    assert [cli("rules", command, "--rules", "mine").status for command in ("lint", "test")] == [0, 0]
    site_file({"id": "CH1", "kind": "boiler_house", "own_last_drill": "never"})
    assert check(cli, "--rules", "mine").finding("own-standard/drill")["outcome"] == "fail"
    assert cli("init", "pack", "-o", "mine").status == 2


def edited(name, *pairs):
    text = Path(name).read_text("utf-8")
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    Path(name).write_text(text, "utf-8")


def test_the_faults_of_a_rule_come_in_one_run(cli):
    cli("init", "pack", "-o", "mine")
    comma = ("title: Gas cut-off drill", "title: {en: Gas cut-off, yearly drill}")
    edited("mine/rules.yaml", comma, ("today <= due", "today <= dew"), ("Hold a drill.", "Hold {nothing}."))
    said = cli("rules", "lint", "--rules", "mine").out
    assert [word in said for word in ("straight quotes", "dew", "nothing")] == [True] * 3


def test_a_pack_that_cannot_load_shows_the_faults_of_every_file(cli):
    cli("init", "pack", "-o", "mine")
    edited("mine/facts.yaml", ("type: date", "type: day"))
    edited("mine/pack.yaml", ("scope:", "scop:"))
    edited("mine/sources.yaml", ("force: private", "force: mine"))
    edited("mine/rules.yaml", ("remedy:", "remedi:"))
    said = cli("rules", "lint", "--rules", "mine").err
    assert [f"{name}.yaml" in said for name in ("facts", "pack", "sources", "rules")] == [True] * 4


@pytest.mark.parametrize("fault", ["type: day", "type: [date"])
def test_faulty_facts_and_sources_neither_hide_the_faults_of_rules_nor_add_to_them(cli, fault):
    cli("init", "pack", "-o", "mine")
    edited("mine/facts.yaml", ("type: date", fault))
    edited("mine/sources.yaml", ("force: private", "force: mine"))
    assert "rules.yaml" not in cli("rules", "lint", "--rules", "mine").err
    rule = "- {id: b, title: B, clause: '2', subject: boiler_house, require: gas_alarn, requirement: B., remedy: B.}\n"
    edited("mine/rules.yaml", ("- id: drill", f"{rule}- id: drill"))
    said = cli("rules", "lint", "--rules", "mine").err
    assert [word in said for word in ("facts.yaml", "sources.yaml", "gas_alarn")] == [True] * 3
