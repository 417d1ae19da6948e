from datetime import date
from pathlib import Path

import pytest

import rondier
from site_files import TANK, check, site_file

BAD = """\
format: 1
site: {country: CH}
equipment:
  - id: R1
    kind: lpg_tank
    relief_capacty: 27000 m3/h
    max_fill: 85 kg
    surface: 97
    earth_cover: -1 m
    fenced: yes
    fenced: no
    in: P9
  - {id: R1, kind: lpg_tank}
waivers:
  - {rule: ch-asit-705/fill-levl, subject: R2, reference: D, reason: r, until: 2026-02-30}
"""


def test_the_starter_file_checks_with_remedies_in_both_languages(cli):
    assert cli("init", "lpg-tank", "--example", "-o", "site.yaml").status == 0
    ran = check(cli)
    assert ran.status == 1
    assert "at least 26 397 m³/h" in ran.finding("ch-asit-705/relief-capacity")["remedy"]
    assert "was due on 2026-06-29" in ran.finding("ch-asit-705/relief-overhaul")["remedy"]
    assert ran.finding("ch-asit-705/relief-capacity")["values"]["required"] == pytest.approx(620 * 97**0.82 / 3600)
    assert any("6517" in notice for notice in ran.data["notices"])
    french = check(cli, "--lang", "fr")
    assert "26 397 m³/h au moins" in french.finding("ch-asit-705/relief-capacity")["remedy"]
    for key in ("rule", "subject", "outcome", "values", "missing"):
        assert [f[key] for f in french.data["findings"]] == [f[key] for f in ran.data["findings"]]


def test_the_terminal_puts_failures_before_missing_facts_and_folds_passes(cli):
    site_file(TANK | {"max_fill": "86 %", "level_indicator": True})
    out = cli("check", "site.yaml", "--full").out
    assert out.index("R1 · Fill level") < out.index("Missing facts") < out.index("relief_capacity")
    assert "Level indicator" not in out
    assert "met: 1" in out


def test_every_fault_comes_at_once_with_its_place(cli):
    Path("site.yaml").write_text(BAD, encoding="utf-8")
    ran = check(cli)
    faults = dict(line.removeprefix("site.yaml:").split(": ", 1) for line in ran.err.splitlines() if line[0] != " ")
    wanted = {
        "6:5": "did you mean “relief_capacity”",
        "7:15": "wrong dimension",
        "8:14": "unit is missing",
        "9:18": "impossible",
        "11:5": "already given on line 10",
        "12:9": "no item is called “P9”",
        "13:10": "already taken",
        "15:12": "ch-asit-705/fill-level",
        "15:44": "no item is called “R2”",
        "15:80": "not a date",
    }
    assert (ran.status, ran.out, list(faults)) == (2, "", list(wanted))
    assert all(cause in faults[place] for place, cause in wanted.items())


@pytest.mark.parametrize(
    ("content", "cause"),
    [("format: 2\nfuture: 1", "update Rondier"), ("", "format: 1"), ("- 1", "format: 1"), ("format: [1", "bad syntax")],
)
def test_a_file_that_is_no_site_is_refused(cli, content, cause):
    Path("site.yaml").write_text(content, encoding="utf-8")
    ran = check(cli)
    assert ran.status == 2
    assert cause in ran.err


def test_a_value_means_what_its_type_says_whatever_yaml_thinks(cli):
    text = "format: 1\nsite: {country: CH, name: NO}\nequipment:\n- {id: 1e-5, kind: lpg_tank, level_indicator: NO}"
    Path("site.yaml").write_text(text, encoding="utf-8")
    ran = check(cli)
    assert ran.data["site"]["name"] == "NO"
    assert ran.finding("ch-asit-705/level-indicator", "1e-5")["outcome"] == "fail"


@pytest.mark.parametrize(
    ("pressure", "outcome"), [("17.1 barg", "pass"), ("18.11 bara", "pass"), ("18.12 bara", "fail")]
)
def test_absolute_pressure_is_converted_to_gauge(cli, pressure, outcome):
    site_file(TANK | {"relief_set_pressure": pressure})
    assert check(cli).finding("ch-asit-705/relief-set-pressure")["outcome"] == outcome


@pytest.mark.parametrize(
    "words",
    [
        ("--as-of", "demain"),
        ("--pack", "ch-asit"),
        ("--format", "doc"),
        ("--lang", "de"),
        ("-o", "no/such.json"),
        ("--rules", "none"),
    ],
)
def test_a_bad_option_exits_2(cli, words):
    site_file(TANK)
    ran = cli("check", "site.yaml", *words)
    assert (ran.status, ran.out) == (2, "")
    assert ran.err


def test_no_command_overwrites_a_users_site(cli):
    before = site_file(TANK).read_bytes()
    assert cli("init", "lpg-tank", "--example", "-o", "site.yaml").status == 2
    assert cli("check", "site.yaml", "--format", "json", "-o", "./site.yaml").status == 2
    assert Path("site.yaml").read_bytes() == before


def test_control_codes_in_a_name_do_not_reach_the_terminal(cli):
    site_file(TANK | {"name": "[red]\x1b[2J", "max_fill": "90 %"})
    out = cli("check", "site.yaml").out
    assert "[red]" in out
    assert "\x1b" not in out


def test_the_python_api_gives_the_commands_json(cli):
    site_file(TANK)
    assert rondier.check("site.yaml", as_of=date(2026, 6, 30), lang="en") == check(cli).data
    with pytest.raises(rondier.InputError, match="no such file"):
        rondier.check("absent.yaml")


def test_the_readme_shows_real_output(cli):
    excerpt = (Path(__file__).parents[2] / "README.md").read_text(encoding="utf-8").split("```text")[1].split("```")[0]
    cli("init", "lpg-tank", "--example", "-o", "site.yaml")
    assert " ".join(excerpt.split()) in " ".join(cli("check", "site.yaml", "--as-of", "2026-06-30").out.split())
