"""Finding things by the words that people know, and being answered in French."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from manual import ROOT
from rondier.base.errors import BadValue
from rondier.base.resources import EXAMPLES
from rondier.base.text import say
from rondier.cli.arguments import as_a_shell_would, parameters_of, values_of
from rondier.cli.check import check as check_command
from rondier.cli.starters import starter_named
from rondier.knowledge.everyday import everyday_words
from rondier.knowledge.hints import fact_hint
from rondier.packs.forms import CoverageEntry
from rondier.packs.library import shipped_library
from rondier.reporting.reference.clauses import in_text_order, names_clause
from site_files import check, site_file

STARTERS = [*(path.stem for path in EXAMPLES.glob("*.yaml")), "barriers", "order", "pack"]
COMMANDS = ["check", "barriers", "calc", "tree", "diff", "explain", "init", "convert", "schema", "serve", "rules list"]
ENGLISH = re.compile(r"\b(Usage|Error|Show|Try|the|default|required|Commands|FILE|DIR|PATH|KIND|NAME|Missing|such)\b")


def python(*lines):
    """A process of its own: a command's help is fixed when it is first imported."""
    environment = os.environ | {"PYTHONPATH": str(ROOT / "checker"), "PYTHONUTF8": "1", "LC_ALL": "C"}
    command = [sys.executable, "-c", "\n".join(("import sys", "from rondier.cli.app import main", *lines))]
    return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=True).stdout


def test_every_help_is_french():
    out = python(
        f"for words in {['', 'rules', *COMMANDS]}:",
        "    sys.argv[1:] = [*words.split(), '--help']",
        "    try: main()",
        "    except SystemExit as stop: assert stop.code == 0",
    )
    assert out.count("Utilisation : rondier") == len(COMMANDS) + 2
    assert "-o, --output FICHIER" in out
    assert ENGLISH.findall(out) == []


def test_only_the_invoked_command_is_imported():
    out = python("sys.argv[1:] = ['tree', 'no.xml']", "try: main()", "except SystemExit: print(*sys.modules)").split()
    assert "rondier.cli.tree" in out
    assert not {"rondier.cli.check", "rondier.cli.serve", "pydantic", "rondier.packs.library"} & set(out)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("chek", "commande inconnue « chek » ; vouliez-vous dire « check » ?"),
        ("rules lsit", "vouliez-vous dire « list » ?"),
        ("check", "il manque l'argument CHEMIN"),
        ("check a --as-off x", "option inconnue « --as-off » ; vouliez-vous dire « --as-of » ?"),
        ("check a --pack", "l'option --pack attend une valeur"),
        ("check a --force=oui", "l'option --force ne prend pas de valeur"),
        ("check a --jobs 0", "un nombre entier d'au moins 1"),
        ("serve --port x", "un nombre entier de 0 à 65535"),
        ("tree mon arbre.xml", "« arbre.xml » est de trop"),
    ],
)
def test_usage_errors_are_french(cli, monkeypatch, words, cause):
    monkeypatch.setenv("LC_ALL", "fr_FR.UTF-8")
    ran = cli(*words.split())
    assert (ran.status, ran.out, ENGLISH.findall(ran.err)) == (2, "", [])
    assert cause in ran.err


@pytest.mark.parametrize(
    ("words", "values"),
    [
        ("a --pack=x b --pack y", {"paths": [Path("a"), Path("b")], "pack": ["x", "y"]}),
        ("-or.pdf a --jobs 2 --force", {"paths": [Path("a")], "output": Path("r.pdf"), "jobs": 2, "force": True}),
        ("--lang en --lang fr --as-of= -- -a", {"paths": [Path("-a")], "lang": "fr", "as_of": ""}),
    ],
)
def test_the_usual_ways_of_writing_options(words, values):
    assert values_of(words.split(), parameters_of(check_command)) == values


def test_patterns_are_expanded_for_windows(tmp_path):
    for name in ("b.xlsx", "a.xlsx"):
        (tmp_path / name).touch()
    expanded = as_a_shell_would([str(tmp_path / "*.xlsx"), "--force"])
    assert [Path(each).name for each in expanded] == ["a.xlsx", "b.xlsx", "--force"]


def found(cli, words):
    return cli("explain", *words.split(), "--format", "json").data


@pytest.mark.parametrize("words", ["1435 4.9.4", "4.9.4 1435", "rubrique 1435 point 4.9.4", "fr-1435-d 4.9.4"])
def test_explain_takes_a_clause_of_one_text(cli, words):
    data = found(cli, words)
    assert {rule["id"].partition("/")[0] for rule in data["rules"]} == {"fr-1435-d"}
    assert all("4.9.4" in rule["source"]["clause"] for rule in data["rules"])
    assert data["facts"]


@pytest.mark.parametrize(
    ("words", "fact"),
    [
        ("2.13", "gas_valves_close_on_low_pressure"),
        ("pressostat", "gas_valves_close_on_low_pressure"),
        ("MANOSTATS", "gas_valves_close_on_low_pressure"),
        ("pressure switch", "gas_valves_close_on_low_pressure"),
        ("obturateur", "drain_shutoff"),
        ("desenfumage", "smoke_vents"),
        ("RIA", "hose_reels"),
    ],
)
def test_explain_lists_rules_and_facts(cli, words, fact):
    data = found(cli, words)
    assert data["rules"]
    assert fact in [each["name"] for each in data["facts"]]


@pytest.mark.parametrize("output", ["found.txt", "found.json"])
def test_a_list_of_matches_may_be_written_again(cli, output):
    assert [cli("explain", "2.13", "-o", output).status for _ in range(2)] == [0, 0]


def test_explain_says_what_has_no_rule_and_what_is_not_found(cli):
    assert "Content of the declaration – Out of scope" in cli("explain", "fr-1435-d", "1.3").out
    assert "Pour lire une règle : rondier explain fr-14" in cli("explain", "interphone", "--lang", "fr").out
    missed = cli("explain", "extinctuers")
    assert (missed.status, "did you mean “extincteurs”" in missed.err) == (2, True)
    assert [cli("explain", words).status for words in ("", "de la", "99.99", "((")] == [2] * 4


@pytest.mark.parametrize(
    ("typed", "clause", "named"),
    [
        ("2.1", "2.1.B", True),
        ("2.1", "2.13", False),
        ("2.1.b", "2.1.B", True),
        ("2.1.c", "2.1.B", False),
        ("70", "art. 69-73", True),
        ("71", "art. 67, 70-73", True),
        ("74", "art. 69-73", False),
        ("10", "22-3", False),
        ("2.13", "art. 1 à 4", False),
        ("4.3.3", "1.9, 4.3.2 à 4.3.5", True),
        ("3", "11.II, III, V", False),
        ("R. 224-29", "R. 224-29", True),
    ],
)
def test_what_a_clause_number_names(typed, clause, named):
    assert names_clause(typed, clause) is named


def test_clauses_follow_the_text():
    clauses = ["art. 4", "1.2", "2.9", "2.10", "22.V", "22.IX", "22.X", "annexe II"]
    entries = [CoverageEntry(clause=each, about=say("docs.rule"), status="checked") for each in reversed(clauses)]
    assert [entry.clause for entry in in_text_order(entries)] == clauses


@pytest.mark.parametrize(
    ("typed", "hint"),
    [
        ("detection_incendie", "dire « fire_detection » (Détection automatique d'incendie)"),
        ("Détection Incendie", "« fire_detection »"),
        ("fire_detecton", "« fire_detection »"),
        ("date_declaration", "dire « permit_date »"),
        ("RIA", "« hose_reels »"),
        ("date_mise_en_service", "« commissioning_date »"),
        ("max_fill", "elle se donne pour : Réservoir de GPL"),
    ],
)
def test_an_unknown_key_is_matched_against_labels_and_trade_words(typed, hint):
    assert hint in fact_hint(typed, "boiler_house", shipped_library().vocabulary).fr


def test_a_key_that_is_like_nothing_gets_no_guess():
    assert fact_hint("couleur_du_chat", "boiler_house", shipped_library().vocabulary).fr == ""


@pytest.mark.parametrize(
    ("fact", "kind", "typed", "key"),
    [
        ("product", "fuel_tank", "E10", "petrol"),
        ("product", "dispenser", "sp98", "petrol"),
        ("product", "fuel_tank", "GNR", "diesel"),
        ("product", "lpg_tank", "propane", "propane"),
        ("fuel", "boiler", "propane", "lpg"),
        ("fuel", "boiler", "FOD", "heating_oil"),
        ("vessel_content", "pressure_vessel", "air", "group_2_gas"),
        ("unloaded_products", "unloading_area", "SP95-E10; GNR", ("petrol", "diesel")),
    ],
)
def test_everyday_names_are_answers(fact, kind, typed, key):
    reading = shipped_library().vocabulary.facts[fact].reading(typed, kind)
    assert (reading.value, reading.remark) == (key, "")


@pytest.mark.parametrize("typed", ["fioul", "gaz", "E10", "GNR"])
def test_a_name_that_is_unclear_or_not_on_offer_is_refused_with_the_choices(typed):
    with pytest.raises(BadValue) as refused:
        shipped_library().vocabulary.facts["fuel"].read(typed, "boiler")
    assert "fioul domestique [heating_oil]" in refused.value.cause.fr


def test_a_kind_has_everyday_names_too(cli):
    site_file({"id": "C1", "kind": "cuve à fioul", "product": "FOD"})
    assert check(cli).status != 2
    site_file({"id": "C1", "kind": "zzz"})
    assert "Chaufferie [boiler_house]" in cli("check", "site.yaml", "--lang", "fr").err


def test_starters_have_everyday_names():
    typed = ["chaufferie", "Station service", "noeud papillon", "arrete", "lpg_tank"]
    meant = ["boiler-house", "filling-station", "bow-tie", "order", "lpg-tank"]
    assert [starter_named(each, STARTERS) for each in typed] == meant
    with pytest.raises(BadValue) as refused:
        starter_named("dépôt", STARTERS)
    assert "dépôt déclaré [fuel-depot-declared]" in refused.value.cause.fr


def test_every_everyday_name_is_of_something():
    vocabulary = shipped_library().vocabulary
    choices = {key for fact in vocabulary.facts.values() for key in fact.choices}
    kinds = {*vocabulary.kinds, *(name.replace("-", "_") for name in STARTERS)}
    assert (everyday_words()["choices"].keys() - choices, everyday_words()["kinds"].keys() - kinds) == (set(), set())
