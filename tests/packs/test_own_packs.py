"""A user's pack: all of it is read, nothing else is, and it leaves the shipped ones alone."""

import gc
import json
from pathlib import Path

import pytest

import rondier
from rondier.findings.finding import MissingFact
from rondier.packs.library import Library, shipped_library
from site_files import TANK, TEXT, check, own_pack, site_file, write_yaml

FENCED = {"require": "fenced"}
BED = {"id": "bed", "title": TEXT, "clause": "2", "subject": "lpg_tank", "require": "sand_bed"}


def run(cli, facts=None, rules="own"):
    site_file(TANK | {"fenced": True, "sand_bed": False} | (facts or {}), country="BE")
    return check(cli, "--rules", rules)


def fact(**declared):
    return {"of": ["lpg_tank"], "label": TEXT, "question": TEXT} | declared


@pytest.mark.parametrize("name", ["more.yml", "MORE.YAML", "articles/more.yaml"])
def test_no_file_of_rules_is_passed_over(cli, name):
    write_yaml(f"{own_pack(FENCED)}/{name}", [BED])
    Path("own/._rules.yaml").write_bytes(b"\0\5\26\7")
    assert run(cli).finding("own/bed")["outcome"] == "fail"


def test_a_folder_of_rules_without_its_pack_file_is_refused(cli):
    own_pack(FENCED, folder="all/own")
    write_yaml("all/other/rules.yaml", [BED])
    ran = run(cli, rules="all")
    assert ran.status == 2
    assert "no pack.yaml" in ran.err


def test_a_link_out_of_the_pack_is_not_followed(cli):
    outside = write_yaml("private.yaml", [{"private_key": 1}]).resolve()
    try:
        Path(own_pack(FENCED), "more.yaml").symlink_to(outside)
    except OSError:
        pytest.skip("this account may not make links")
    ran = run(cli)
    assert "only its own files" in ran.err
    assert "private_key" not in ran.err


def test_a_users_shared_requirements_leave_shipped_rules_alone(cli):
    cited = next(rule for pack in shipped_library().packs.values() for rule in pack.rules.values() if rule.form.like)
    topic, _, name = cited.form.like.partition("/")
    own_pack({"like": cited.form.like})
    write_yaml(f"own/_shared/{topic}.yaml", [{"id": name, "require": "true"}])
    library = Library([Path("own")])
    assert library.rule("own/rule")[1].form.require == "true"
    assert library.rule(cited.id)[1].form == cited.form


def test_a_name_that_is_also_shipped_is_the_same_fact_if_the_types_agree(cli):
    rule = {"parameters": {"most": "5 kW"}, "require": "thermal_input <= most"}
    own_pack(rule, facts={"thermal_input": fact(unit="kW")})
    assert run(cli, {"thermal_input": "6 kW"}).finding("own/rule")["outcome"] == "fail"
    own_pack(rule, facts={"thermal_input": fact(unit="m")})
    assert "already declared" in run(cli).err


def test_the_prefix_promised_to_users_is_free():
    vocabulary = shipped_library().vocabulary
    assert not [name for name in (*vocabulary.facts, *vocabulary.kinds) if name.startswith("own_")]


def test_equipment_outside_the_installation_that_a_users_pack_covers_stops_exit_0(cli):
    own_pack({"require": "sand_bed"}, scope={"lpg_storage": True}, folder="all/own")
    write_yaml("all/b/pack.yaml", {"format": 1, "id": "b", "title": TEXT, "source": "order"})
    write_yaml("all/b/rules.yaml", [BED | FENCED])
    ran = run(cli, rules="all")
    assert ran.status == 3
    assert {"id": "own", "reason": "The site describes no item of kind lpg_storage."} in ran.data["packs_not_applied"]


def test_a_users_pack_for_another_country_says_so(cli):
    own_pack(FENCED, country="FR")
    assert {"id": "own", "reason": "Covers only sites in the country FR."} in run(cli).data["packs_not_applied"]


def test_an_undetermined_classification_stops_exit_0(cli):
    own_pack(FENCED, classification=[{"rubric": "X", "subject": "lpg_tank", "regime": "'A' if valve_hood else 'NC'"}])
    assert run(cli, {"valve_hood": True}).status == 0
    ran = run(cli)
    assert ran.status == 3
    assert any("still to be determined" in notice and "(R1)" in notice for notice in ran.data["notices"])


@pytest.mark.parametrize(
    "condition", ["earth_cover >= needed", "needed <= earth_cover", "needed <= earth_cover < 9 * metre"]
)
def test_a_remedy_rounds_towards_safety_however_the_comparison_is_written(cli, condition):
    remedy = dict.fromkeys(("fr", "en"), "{needed}")
    own_pack({"parameters": {"metre": "1 m"}, "let": {"needed": "metre / 3"}, "require": condition, "remedy": remedy})
    assert run(cli, {"earth_cover": "0.1 m"}).finding("own/rule")["remedy"] == "0.3334 m"


def test_a_list_that_holds_a_missing_fact_is_explained(cli):
    own_pack({"let": {"both": "[earth_cover, 0]"}, "require": "sand_bed", "remedy": {"fr": "", "en": "{both}"}})
    assert run(cli).finding("own/rule")["remedy"] == "(to be determined)"


def test_an_endless_chain_of_definitions_is_refused(cli):
    own_pack({"let": {"a0": "fenced"} | {f"a{n + 1}": f"not a{n}" for n in range(2000)}, "require": "a2000"})
    assert "too many definitions" in run(cli).err


def test_a_derived_value_is_defined_once(cli):
    own_pack(FENCED, derived={"lpg_tank": {"safe": "fenced"}})
    write_yaml("own/definitions/more.yaml", {"derived": {"lpg_tank": {"safe": "true"}}})
    assert "more.yaml:3:5: the name “safe” is already taken" in run(cli).err


@pytest.mark.parametrize("example", [{"given": {"id": "R9"}}, {"with": [{"kind": ["lpg_tank"]}]}])
def test_a_faulty_example_is_refused_with_its_place(cli, example):
    own_pack(FENCED | {"examples": [example | {"outcome": "pass"}]})
    ran = cli("rules", "test", "--rules", "own")
    assert ran.status == 2
    assert "rules.yaml:" in ran.err


@pytest.mark.parametrize("condition", ["established(closed)", 'established(self, "closed")'])
@pytest.mark.parametrize(("facts", "outcome"), [({"fenced": True}, "pass"), ({}, "fail")])
def test_established_reads_a_packs_own_value_beside_the_barrier_functions(cli, condition, facts, outcome):
    own_pack({"require": condition}, needs=["barriers"], derived={"lpg_tank": {"closed": "fenced"}})
    site_file(TANK | facts)
    assert check(cli, "--rules", "own", "--pack", "own").finding("own/rule")["outcome"] == outcome


def test_an_unknown_criterion_of_the_barrier_audit_is_named(cli):
    own_pack({"require": 'all_barriers_meet(site, "is_testd")'}, needs=["barriers"])
    site_file(TANK, barriers=[{"id": "B1"}])
    ran = check(cli, "--rules", "own", "--pack", "own")
    assert (ran.status, "is_testd" in ran.err, "is_tested" in ran.err) == (2, True, True)


def test_a_fault_met_while_explaining_leaves_no_half_report(cli):
    unread = {"value": 'all_barriers_meet(site, "is_testd")', "label": TEXT}
    own_pack({"require": "fenced", "let": {"aside": unread}}, needs=["barriers"])
    site_file(TANK | {"fenced": True}, barriers=[{"id": "B1"}])
    ran = check(cli, "--rules", "own", "--pack", "own")
    assert (ran.status, ran.out, "is_testd" in ran.err) == (2, "", True)


def test_a_report_goes_to_its_file_when_standard_output_is_closed(cli, monkeypatch):
    own_pack(FENCED)
    site_file(TANK | {"fenced": False})
    with monkeypatch.context() as patched:
        patched.setattr("sys.stdout", None)
        ran = check(cli, "--rules", "own", "--pack", "own", "-o", "report.json")
    assert (ran.status, json.loads(Path("report.json").read_bytes())["exit_status"]) == (1, 1)


def test_a_program_that_checks_many_sites_does_not_hoard_its_packs(cli):
    def libraries_after(checks):
        for _ in range(checks):
            rondier.check("site.yaml", rules="own", packs="own")
        gc.collect()
        return sum(isinstance(each, Library) for each in gc.get_objects())

    own_pack({"require": "fenced or not fenced and valve_hood"})
    site_file(TANK)
    assert libraries_after(9) >= libraries_after(2)


def test_what_a_site_lacked_is_not_kept_after_its_report(cli):
    site_file(TANK | {"id": "R-forgotten"})
    assert any(finding["missing"] for finding in rondier.check("site.yaml")["findings"])
    gc.collect()
    assert not any(type(each) is MissingFact and each.item == "R-forgotten" for each in gc.get_objects())


def test_zero_has_no_sign(cli):
    gap = {"of": ["lpg_tank"], "type": "number", "label": TEXT, "question": TEXT}
    own_pack({"require": "own_gap > 1", "remedy": "Gap of {own_gap}."}, facts={"own_gap": gap})
    site_file(TANK | {"own_gap": "-0.0"})
    found = check(cli, "--rules", "own", "--pack", "own").finding("own/rule")
    assert (found["remedy"], repr(found["values"]["own_gap"])) == ("Gap of 0.", "0.0")
