"""A prefectoral order's sheet, from the template to the report."""

import io
from pathlib import Path

import docx
import pytest
import typst
from python_calamine import CalamineWorkbook

from site_files import check, site_file, write_yaml
from spreadsheets import needs_libreoffice, saved_by_libreoffice, workbook

HEADINGS = ["N°", "Article", "Prescription", "Critère", "Constat"]
ROWS = [
    ["P1", "1.1", "Propane stocké", "au plus 6,5 t", "9,6 t"],
    ["P2", "8.4", "Obturateurs", "au moins 3", 3],
    ["P3", "4.3", "pH", "5,5 - 8,5", 7.125],
    ["P4", "7.2", "Vérification électrique", "annuelle", "12/04/2026"],
    ["P5", "7.7", "RIA", "présents", None],
]
EXPECTED = {"P1": "fail", "P2": "pass", "P3": "pass", "P4": "pass", "P5": "unknown"}
HOUSE = {"id": "CH1", "kind": "boiler_house", "permit_date": "2021-01-04", "commissioning_date": "2021-06-01"}
BOILER = {"id": "G1", "kind": "boiler", "in": "CH1", "thermal_input": "4 MW", "fuel": "natural_gas"}
SITING = "fr-2910-d/gas-trip-level"


def order(*rows, name="order.csv"):
    Path(name).write_text("\n".join(";".join(row) for row in rows), encoding="cp1252")
    return name


def outcomes(ran):
    found = (each for each in ran.data["findings"] if each["rule"].startswith("order/"))
    return {each["rule"].removeprefix("order/"): each["outcome"] for each in found}


@pytest.mark.parametrize("extension", ["xlsx", pytest.param("ods", marks=needs_libreoffice)])
def test_a_workbook_with_a_title_above_its_headings(cli, tmp_path, extension):
    content = workbook({"AP": [["Arrêté du 3 mai 2019"], [], HEADINGS, *ROWS]})
    Path(f"order.{extension}").write_bytes(
        content if extension == "xlsx" else saved_by_libreoffice(content, extension, tmp_path)
    )
    site_file(country="FR")
    ran = check(cli, "--order", f"order.{extension}")
    assert (ran.status, outcomes(ran)) == (1, EXPECTED)
    assert ran.data["order"][0]["location"] == {"sheet": "AP", "line": 4}
    assert ran.finding("order/P1")["source"]["clause"] == "art. 1.1"


def test_other_headings_and_a_criterion_over_several_columns(cli):
    site_file(country="FR")
    order(
        ["Référence", "Exigence", "VLE", "Périodicité", "Unité", "Mesure 1", "Mesure 2", "Responsable"],
        ["4.1", "MES", "35", "", "mg/L", "12", "36", "QSE"],
        ["4.2", "Analyse", "", "6 mois", "", "12/04/2026", "", "QSE"],
    )
    ran = check(cli, "--order", "order.csv")
    assert list(outcomes(ran).values()) == ["fail", "pass"]
    assert any("Responsable" in notice for notice in ran.data["notices"])


@pytest.mark.parametrize(
    ("headings", "cells", "expected"),
    [
        (["VLE (mg/l)", "Mesure (g/l)"], ["35", "0,1"], ["fail"]),
        (["Maxi en t", "Constat", "Valeur relevée"], ["6", "5 t", "7 t"], ["fail"]),
        (["Critère", "Constat", "Conforme ?"], ["présent", "oui", "NC"], ["review"]),
        (["Valeur limite", "Constat"], ["240 m3", "120 m3"], ["review"]),
        (["Périodicité (mois)", "Constat", "Dernier contrôle"], ["6", "conforme", "12/04/2026"], ["pass"]),
        (["Périodicité", "Constat", "Dernier contrôle"], ["1 an", "écarts non levés", "12/04/2026"], ["review"]),
        (
            ["VLE", "Fréquence", "Mesure", "Date de la mesure"],
            ["35 mg/l", "mensuelle", "9 mg/l", "12/04/2026"],
            ["pass", "fail"],
        ),
    ],
)
def test_what_headings_and_further_columns_say_counts(cli, headings, cells, expected):
    site_file(country="FR")
    order(["Paramètre", "Critère", "Constat"], ["Clôture", "présente", "oui"], ["Paramètre", *headings], ["X", *cells])
    assert list(outcomes(check(cli, "--order", "order.csv")).values()) == ["pass", *expected]


def test_the_report_names_each_row(cli):
    site_file(country="FR")
    rows = [["Stock", "au plus 6 t", "8 t"], ["Eau", "au moins 9 m3", "2 m3"], ["RIA", "présents", ""]]
    order(HEADINGS[2:], *rows, ["Bassin", "au plus tard le 30/06/2099", "non"])
    told = cli("check", "site.yaml", "--order", "order.csv").out
    assert all(words in told for words in ("1. Stock", "2. Eau", "(1): RIA"))
    assert "DATE:20990630" in cli("check", "site.yaml", "--order", "order.csv", "--format", "ics").out


def test_a_later_row_about_something_else_replaces_nothing(cli):
    site_file(country="FR")
    rows = [["1", "2", "Stock", "au plus 6 t", "8 t", ""], ["1", "2", "Eau", "au moins 9 m3", "9 m3", "01/01/2025"]]
    assert sorted(outcomes(check(cli, "--order", order([*HEADINGS, "À partir du"], *rows))).values()) == [
        "fail",
        "pass",
    ]


def test_made_up_ids_outlive_sorting_and_new_observations(cli):
    site_file(country="FR")
    rows = [["8.4", "Obturateurs", "au moins 3", "3"], ["8.4", "Volume", "au moins 9 m3", "2 m3"]]
    before = outcomes(check(cli, "--order", order(HEADINGS[1:], *rows)))
    rows[1][3] = "10 m3"
    after = outcomes(check(cli, "--order", order(HEADINGS[1:], *reversed(rows))))
    assert (list(before.values()), list(after)) == (["pass", "fail"], list(before)[::-1])


def test_a_sound_site_exits_0_and_an_empty_sheet_does_not(cli):
    write_yaml("site.yaml", {"format": 1, "site": {"country": "FR", "order_files": ["order.csv"]}})
    order(HEADINGS, ["1", "2", "Clôture", "présente", "oui"])
    assert check(cli).status == 0
    assert "language model" not in cli("check", "site.yaml", "--full").out
    assert cli("init", "order", "-o", "blank.xlsx").status == 0
    assert check(cli, "--order", "blank.xlsx").status == 3


@pytest.mark.parametrize("name", ["../order.csv", "/etc/hosts.csv", "site.yaml"])
def test_a_site_file_names_only_a_sheet_in_its_own_folder(cli, name):
    write_yaml("site.yaml", {"format": 1, "site": {"order_files": [name]}})
    ran = cli("check", "site.yaml")
    assert ran.status == 2
    assert "in the folder of the site file" in ran.err


def test_a_later_order_replaces_a_row_from_its_day(cli):
    site_file(country="FR")
    first = order(HEADINGS, ["1", "1.2", "Stock", "au plus 9 t", "8 t"], ["2", "3", "RIA", "présent", "oui"])
    later = [["1", "1.2", "Stock", "au plus 6 t", "8 t", "01/01/2025"], ["2", "9", "Bruit", "à apprécier", "", ""]]
    words = ("--order", first, "--order", order([*HEADINGS, "À partir du"], *later, name="later.csv"))
    now, then = outcomes(check(cli, *words)), outcomes(check(cli, *words, day="2024-12-31"))
    assert (now["1"], then["1"], now["2"]) == ("fail", "pass", "pass")
    assert sorted(now.values()) == ["fail", "pass", "review"]


@pytest.mark.parametrize(
    ("column", "criterion", "national"),
    [
        ("Déroge à", "au plus 50 %", "waived"),
        ("Déroge à", "au plus 35 %", "fail"),
        ("Renforce", "au plus 50 %", "fail"),
    ],
)
def test_a_row_that_is_met_waives_the_national_rule_that_it_relaxes(cli, column, criterion, national):
    site_file(HOUSE | {"gas_trip_level": "40 %", "in_basement": False}, BOILER, country="FR")
    order([*HEADINGS, column], ["1", "8.4", "Seuil", criterion, "CH1.gas_trip_level", SITING])
    for words in ((), ("--clause", "2.16")):
        ran = check(cli, "--order", "order.csv", *words)
        assert ran.finding(SITING)["outcome"] == national
        assert SITING in ran.finding("order/1")["message"]


def test_a_file_that_is_no_order_is_refused(cli):
    site_file(country="FR")
    ran = cli("check", "site.yaml", "--order", order(["Nom", "Valeur"], ["a", "1"]))
    assert (ran.status, "no table of prescriptions" in ran.err) == (2, True)


PARAGRAPHS = [
    "Vu la demande déposée il y a 3 mois ;",
    "Article 1.2 - Capacités",
    "La quantité de propane ne doit pas dépasser 6,5 t. Le site est tenu propre.",
    "Article 7.6 - Incendie",
    "La réserve d'eau contient au moins deux cent quarante mètres cubes. Elle est vérifiée tous les six mois.",
    "Une étude est remise avant le 15 février 2022.",
]


def as_word():
    document, buffer = docx.Document(), io.BytesIO()
    for paragraph in PARAGRAPHS:
        document.add_paragraph(paragraph)
    document.save(buffer)
    return buffer.getvalue()


def as_pdf():
    return typst.compile(("#set page(width: 9cm)\n" + "\n\n".join(PARAGRAPHS)).encode())


@pytest.mark.parametrize("content", [lambda: "\r\n".join(PARAGRAPHS).encode("cp1252"), as_word, as_pdf])
def test_proposals_stand_beside_their_sentence_and_do_not_pass(cli, content):
    Path("text").write_bytes(content())
    assert cli("init", "order", "--from", "text", "-o", "order.xlsx").status == 0
    headings, *rows = CalamineWorkbook.from_path("order.xlsx").get_sheet_by_index(0).to_python()
    assert [(row[1], row[3]) for row in rows] == [
        ("1.2", "au plus 6,5 t"),
        ("7.6", "au moins 240 m³"),
        ("7.6", "tous les 6 mois"),
        ("7.6", "avant le 15 février 2022"),
    ]
    assert rows[0][6] == "La quantité de propane ne doit pas dépasser 6,5 t."
    rows[0][4] = rows[1][4] = "1 t"
    rows[1][3], rows[1][5] = "au plus 2 t", ""
    Path("order.xlsx").write_bytes(workbook({"AP": [headings, *rows[:2]]}))
    site_file(country="FR")
    assert outcomes(check(cli, "--order", "order.xlsx")) == {"P1": "review", "P2": "pass"}
