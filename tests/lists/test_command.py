import csv
import re
import zipfile
from pathlib import Path

import pytest

from rondier.base.resources import EXAMPLES
from rondier.lists.barrier_list import lay_out
from rondier.lists.headings import lexicon
from rondier.packs.library import shipped_library
from rondier.parsing.sheets import parse_sheets
from spreadsheets import needs_libreoffice, saved_by_libreoffice, workbook

EXAMPLE = EXAMPLES / "barriers.csv"
DAY = ("--as-of", "2026-06-30")
SOUND = (
    "Scénario;Fréquence;Équipement en cause;Cinétique;Classe;MMR;Type;NC;Détection;Traitement;Action;Temps de réponse;"
    "Périodicité;Dernier test;Efficacité;Maintenance;Mise en défaut par le scénario\n"
    "S1;0,05;P-1;60 s;B;B1;SIS;1;PT-1;KA-1;XV-1;5 s;annuel;12/03/2026;oui;oui;non\n"
)


def audit(cli, path, *words):
    return cli("barriers", path, *DAY, "--format", "json", *words)


def test_the_example(cli):
    ran = audit(cli, EXAMPLE)
    frequencies = {each["id"]: each["frequency"] for each in ran.data["scenarios"]}
    # One of two barriers on a shared valve; one barrier; two causes and an overdue valve; the bund alone.
    assert frequencies == pytest.approx({"GAZ1": 5e-4 / 10, "FOY1": 2e-3 / 10, "VAP1": 0.07 / 10, "FOD1": 3e-2 / 100})
    assert (ran.status, ran.finding("barriers/testing", "VAP1/MMR5")["location"]["line"]) == (1, 8)
    assert [column["heading"] for column in ran.data["columns"] if column["field"] is None] == ["Observations"]


@needs_libreoffice
@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_a_workbook_gives_the_findings_of_its_csv(cli, tmp_path, extension):
    rows = list(csv.reader(EXAMPLE.read_text("utf-8-sig").splitlines(), delimiter=";"))
    Path("liste").write_bytes(saved_by_libreoffice(workbook({"MMR": rows}), extension, tmp_path))
    expected, found = (audit(cli, path).data["findings"] for path in (EXAMPLE, "liste"))
    for finding in expected:
        finding["location"]["sheet"] = finding["location"]["line"] and "MMR"
    assert found == expected


def test_an_unreadable_cell_is_quoted_and_bars_a_pass(cli):
    Path("sound.csv").write_text(SOUND, "utf-8")
    Path("liste.csv").write_text(SOUND.replace(";non\n", ";peut-être\n"), "utf-8")
    asked = [("sound.csv",), ("liste.csv",), ("liste.csv", "--skip-unreadable"), ("liste.csv", "--accept-remarks")]
    assert [audit(cli, *words).status for words in asked] == [0, 3, 3, 3]
    assert any("liste.csv:2:17" in each and "peut-être" in each for each in audit(cli, "liste.csv").data["notices"])


def test_a_row_with_an_unreadable_cell_is_not_shown_as_met(cli):
    Path("liste.csv").write_text(SOUND.replace(";non\n", ";peut-être\n"), "utf-8")
    cli("barriers", "liste.csv", *DAY, "-o", "audit.xlsx")
    assert "review" in parse_sheets(Path("audit.xlsx").read_bytes(), "f")[0].shown(2, 18).text.lower()


def test_the_columns_are_printed(cli):
    assert "Ignored columns: T « Observations »" in cli("barriers", EXAMPLE, *DAY).out
    assert re.search(r"T +Observations +ignored", cli("barriers", EXAMPLE, *DAY, "--full").out)


def test_the_audited_list_keeps_the_rows_and_adds_verdicts(cli):
    assert cli("barriers", EXAMPLE, *DAY, "-o", "audit.xlsx").status == 1
    source, written = (parse_sheets(path.read_bytes(), "f")[0] for path in (EXAMPLE, Path("audit.xlsx")))
    for row, cells in source.rows.items():
        assert {column: written.shown(row, column) for column in cells} == cells
    assert [written.shown(4, column).text for column in range(21, 25)] == ["Not met", "0", "5e-05", "D"]
    assert "XV-10" in written.shown(4, 25).text
    assert [written.shown(row, 21).text for row in (1, 5, 9)] == ["", "Met", "Unknown"]
    assert audit(cli, "audit.xlsx").data["scenarios"] == audit(cli, EXAMPLE).data["scenarios"]


def test_a_user_s_text_is_never_a_formula(cli):
    Path("liste.csv").write_text(SOUND.replace("B1", "=SUM(1)").replace("P-1", "<r>&</r>"), "utf-8")
    cli("barriers", "liste.csv", *DAY, "-o", "audit.xlsx")
    assert b"<f>" not in zipfile.ZipFile("audit.xlsx").read("xl/worksheets/sheet1.xml")
    sheet = parse_sheets(Path("audit.xlsx").read_bytes(), "f")[0]
    assert (sheet.shown(2, 3).text, sheet.shown(2, 6).text) == ("<r>&</r>", "=SUM(1)")


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_the_template_is_understood_in_full(cli, lang):
    assert cli("init", "barriers", "-o", "liste.xlsx", "--lang", lang).status == 0
    (table,) = lay_out(Path("liste.xlsx").read_bytes(), "f", shipped_library().vocabulary).tables
    assert ([column.field.name for column in table.columns], table.lang) == (lexicon()["template"], lang)
    assert b'type="list"' in zipfile.ZipFile("liste.xlsx").read("xl/worksheets/sheet1.xml")


def test_check_sends_a_list_to_the_right_command(cli):
    assert "rondier barriers" in cli("check", EXAMPLE).err


def test_an_ignored_column_that_may_state_a_fault_bars_a_pass(cli):
    Path("liste.csv").write_text(SOUND.replace("Mise en défaut par le scénario", "Shunt autorisé par"), "utf-8")
    assert (audit(cli, "liste.csv").status, audit(cli, "liste.csv", "--column", "Q=ignore").status) == (3, 0)


def test_the_html_report_points_to_rows_and_names_causes(cli):
    cli("barriers", EXAMPLE, *DAY, "-o", "audit.html")
    page = Path("audit.html").read_text("utf-8")
    assert "VAP1/MMR5 (Barrier), row 8" in page
    assert ">régulation, PT-31<" in page
