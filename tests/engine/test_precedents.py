"""Sharing explanations changes no report: each is compared with the one in which every item is explained afresh."""

import random
from dataclasses import replace

import pytest

from barrier_lists import listed
from rondier.engine import judging
from rondier.engine.checking import check_site
from rondier.jobs.list_audit import audit_list
from rondier.lists.barrier_list import lay_out, read_list
from rondier.packs.library import shipped_library
from rondier.reporting.formats.json_report import report_data
from site_files import TANK, TEXT, check, own_pack, site_file
from variations import DAY, EXAMPLE_SITES, example_site, thinned, varied

CELLS = {
    "Classe": ["D", ""],
    "Fréquence EI": ["0,1", ""],
    "Équipement en cause": ["AT-1", "", "à préciser"],
    "Cinétique": ["10 s", "", "10 à 90 s"],
    "Fonction": ["Détection gaz", "Pression basse"],
    "Type": ["Passive", "Humaine", ""],
    "NC": ["2", "", "3"],
    "Détection": ["pressostat", "s.o.", "?"],
    "Traitement": ["opérateur", ""],
    "Temps de réponse": ["5 min", "s.o.", "> 5 s", ""],
    "Temps de réponse requis": ["8 s", "30 s"],
    "Périodicité": ["6 mois", "s.o.", ""],
    "Dernier test": ["2025", "03/2025", "01/03/2024", "01/03/2027", "jamais", ""],
    "Maintenance": ["non", "oui (sauf vanne)", ""],
    "État": ["en service", "shuntée"],
    "PFD": ["0,05", "0,1"],
    "Indépendance": ["oui", "non"],
    "Utilités": ["Air", "Réseau secouru"],
    "Seuil": ["5 bar", "6 bar"],
    "Seuil EDD": ["5 bar"],
}


def both_ways(monkeypatch, make):
    shared = make()
    monkeypatch.setattr(judging, "FEWEST_ITEMS", 10**9)
    return shared, make()


def audited(rows, regime=""):
    library = shipped_library()
    layout = lay_out(listed(*rows).encode(), "list.csv", library.vocabulary)
    return audit_list(read_list(layout, as_of=DAY), library, DAY, regime)


def plain_row(number):
    tags = {"Détection": f"AT-{number}", "Traitement": f"KA-{number}", "Action": f"XV-{number}"}
    return {"Scénario": f"S{number // 2}", "MMR": f"B{number}", **tags}


def test_rows_that_differ_by_their_tags_alone_share_an_explanation():
    report = audited(map(plain_row, range(40)))
    explanations = [finding.explanation for finding in report.findings if finding.rule.id == "barriers/initiator"]
    assert (len(explanations), len(set(map(id, explanations)))) == (40, 1)


@pytest.mark.parametrize(("seed", "regime"), [(1, ""), (2, ""), (3, "seuil haut")])
def test_a_list_whose_rows_differ_a_little(monkeypatch, seed, regime):
    chance = random.Random(seed)
    changes = [(heading, text) for heading, texts in CELLS.items() for text in texts]
    rows = [plain_row(number) | dict(chance.sample(changes, chance.choice([0, 1, 1, 2]))) for number in range(240)]
    shared, afresh = both_ways(monkeypatch, lambda: report_data(audited(rows, regime), "fr"))
    assert shared == afresh


def test_kinetics_that_only_some_scenarios_give(monkeypatch):
    rows = [plain_row(2 * n) | {"Temps de réponse requis": "30 s", "Cinétique": "90 s" * (n % 2)} for n in range(20)]
    shared, afresh = both_ways(monkeypatch, lambda: report_data(audited(rows), "fr"))
    assert shared == afresh


@pytest.mark.parametrize("path", EXAMPLE_SITES, ids=lambda path: path.stem)
def test_a_site_with_many_near_copies_of_its_equipment(monkeypatch, path):
    chance, site, library = random.Random(1), example_site(path), shipped_library()
    spared = {"coordinates", "reference_system"}
    holders = {item.parent for item in site.items}
    copies = [
        replace(item, id=f"{item.id}-{number}", facts={k: v for k, v in item.facts.items() if k not in spared})
        for number in range(3)
        for item in thinned(varied(site, chance, 0.03), chance, 0.03).items
        if item.id not in holders and library.vocabulary.section(item.kind) == "equipment"
    ]
    site = replace(site, items=(*site.items, *copies))
    monkeypatch.setattr(judging, "FEWEST_ITEMS", 2)
    shared, afresh = both_ways(monkeypatch, lambda: report_data(check_site(site, library, DAY), "fr"))
    assert shared == afresh


@pytest.mark.parametrize(
    "rule",
    [
        {"require": "fenced", "finding": "No fence round {id}"},
        {"require": "fenced", "finding": "No fence round {self}"},
        {"require": "fenced", "let": {"store": {"value": "lpg_storage", "label": TEXT}}},
        {"require": "stated(lpg_storage.permit_date) and not fenced", "let": {"x": {"value": "fenced", "label": TEXT}}},
        {"require": "dated or fenced", "let": {"dated": "stated(lpg_storage.permit_date)"}},
        {"require": "any(not tank.fenced for tank in on_site(lpg_tank))"},
        {"require": "own_twin.fenced or not fenced"},
        {"require": "missing or subject", "let": {"missing": "fenced", "subject": "valve_hood"}},
        {"require": "volume < limit", "parameters": {"limit": "5 m3"}},
    ],
    ids=lambda rule: rule.get("finding", rule["require"]),
)
def test_a_rule_that_tells_items_apart_by_more_than_their_values(cli, monkeypatch, rule):
    twin = {"of": ["lpg_tank"], "type": "reference", "to": ["lpg_tank"], "label": TEXT, "question": TEXT}
    own_pack(rule, facts={"own_twin": twin})
    stores = [{"id": "D0", "kind": "lpg_storage"}, {"id": "D1", "kind": "lpg_storage", "permit_date": "2001-01-01"}]
    volumes = ["4 à 6 m3", "4-6 m3", "6 m3"]
    own = ({"id": f"R{n}", "in": f"D{n % 2}", "volume": volumes[n % 3], "fenced": n > 11} for n in range(18))
    site_file(*stores, *(TANK | each | {"own_twin": "R0"} for each in own))
    shared, afresh = both_ways(monkeypatch, lambda: check(cli, "--rules", "own", "--pack", "own").data)
    assert len(shared["findings"]) == 18
    assert shared == afresh


def test_a_fact_that_an_earlier_rule_had_inferred(cli, monkeypatch):
    rule = {"require": "capacity < limit", "parameters": {"limit": "50 t"}}
    own_pack(rule, rule | {"id": "again"})
    site_file(*(TANK | {"id": f"R{n}", "volume": f"{2 + n} m3", "max_fill": "85 %"} for n in range(18)))
    shared, afresh = both_ways(monkeypatch, lambda: check(cli, "--rules", "own", "--pack", "own").data)
    assert len({finding["inferred"][0] for finding in shared["findings"]}) == 18
    assert shared == afresh
