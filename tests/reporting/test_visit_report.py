"""The scope, the verdicts, one sheet a cause, and reports short enough to be read."""

import io
import re
import shutil
import subprocess
from datetime import date
from pathlib import Path

import docx
import pytest
import yaml
from pypdf import PdfReader

import rondier
from rondier.base.resources import EXAMPLES
from rondier.jobs.check import check_file
from rondier.packs.library import open_library
from rondier.reporting.formats import terminal
from rondier.reporting.outline.closing import inferred
from site_files import TANK, TEXT, check, own_pack, site_file, write_yaml

FILL = {"id": "fill", "clause": "2.1", "parameters": {"limit": "85 %"}, "require": "max_fill <= limit"}
GAUGE = {"id": "gauge", "clause": "2.13", "severity": "major", "require": "level_indicator"}
OWN = ("--rules", "own", "--as-of", "2026-06-30")


def text_of(cli, format_name, *words):
    output = Path(f"r.{format_name}")
    assert cli("check", "site.yaml", *OWN, "-o", output, *words).status != 2
    if format_name == "pdf":
        return " ".join(" ".join(page.extract_text() for page in PdfReader(output).pages).split())
    if format_name == "docx":
        return " ".join(each.text or "" for each in docx.Document(output).element.xpath("//w:t"))
    return " ".join(output.read_text("utf-8").split())


@pytest.fixture
def tank(cli):
    """It fails clause 2.1 and meets 2.13, in a country for which we ship no text."""
    own_pack(FILL, GAUGE)
    site_file(TANK | {"max_fill": "90 %", "level_indicator": True}, country="BE")


@pytest.mark.parametrize("format_name", ["txt", "html", "pdf", "docx", "csv"])
def test_a_partial_check_never_reads_as_compliance(cli, tank, format_name):
    text = text_of(cli, format_name, "--clause", "2.13")
    assert "Partial check (clauses 2.13): it does not show that the site complies." in text
    assert "Compliant" not in text


def test_the_json_python_and_fleets_state_the_same_scope(cli, tank):
    ran = check(cli, "--rules", "own", "--major-points")
    assert (ran.status, ran.data["scope"]["partial"], ran.data["scope"]["major_points"]) == (0, True, True)
    assert rondier.check("site.yaml", as_of="2026-06-30", rules="own", major_points=True, lang="en") == ran.data
    assert rondier.check("site.yaml", rules="own", clauses="2.1")["exit_status"] == 1
    assert rondier.check("site.yaml", rules="own")["scope"]["partial"] is False
    shutil.copy("site.yaml", "b.yaml")
    fleet = ("check", "site.yaml", "b.yaml", *OWN, "--major-points")
    assert cli(*fleet, "--format", "json").data["scope"] == ran.data["scope"]
    assert "b.yaml: no fault on the points checked" in cli(*fleet).out


def test_a_comparison_with_a_partial_check_says_so(cli, tank):
    cli("check", "site.yaml", *OWN, "-o", "a.json")
    cli("check", "site.yaml", *OWN, "--major-points", "-o", "b.json")
    ran = cli("diff", "a.json", "b.json")
    assert (ran.status, "(partial check)" in ran.out, "Compliant" in ran.out) == (3, True, False)


@pytest.mark.parametrize(("clause", "status"), [("9.9", 3), (" ", 2)])
def test_a_clause_that_names_nothing_does_not_pass(cli, tank, clause, status):
    assert check(cli, "--rules", "own", "--clause", "2.13", "--clause", clause).status == status


def test_a_questioned_value_is_shown_until_its_remark_is_accepted(cli):
    own_pack(FILL)
    site_file(TANK | {"max_fill": "80 % (jauge douteuse)"}, country="BE")
    ran = check(cli, "--rules", "own")
    assert (ran.status, [(each["subject"], each["fact"]) for each in ran.data["questioned"]]) == (
        3,
        [("R1", "max_fill")],
    )
    assert "jauge douteuse" in text_of(cli, "docx")
    assert "jauge douteuse" in cli("check", "site.yaml", *OWN).out
    assert check(cli, "--rules", "own", "--accept-remarks").status == 0
    assert rondier.check("site.yaml", rules="own", accept_remarks=True)["exit_status"] == 0


def test_a_standard_alone_does_not_make_the_site_unlawful(cli, tank):
    own_pack(FILL | {"source": "norm"}, GAUGE)
    texts = {"order": "law", "norm": "standard"}
    write_yaml("own/sources.yaml", {name: {"title": TEXT, "short": TEXT, "force": f} for name, f in texts.items()})
    ran, text = check(cli, "--rules", "own"), text_of(cli, "docx")
    assert (ran.status, ran.data["verdicts"]) == (1, {"law": 0, "voluntary": 1})
    assert re.search("Departure from a standard or a guide Law: the requirements checked are met. Standards", text)
    assert "Not compliant" not in text


def test_one_cause_gives_one_sheet_that_cites_every_clause(cli):
    both = FILL | {"id": "both", "clause": "7", "require": "max_fill <= limit and fenced"}
    own_pack(FILL, GAUGE, both)
    site_file(TANK | {"max_fill": "90 %", "level_indicator": False, "fenced": False}, country="BE")
    gauge, fill = re.findall("<article.*?</article>", text_of(cli, "html"))
    assert ("2.13" in gauge, "text, 2.1<" in fill, "text, 7<" in fill) == (True, True, True)


def test_the_terminal_makes_no_object_of_what_passes():
    report = check_file(EXAMPLES / "old-boiler-house.yaml", open_library(()), date(2026, 6, 30))
    lines = terminal.render(report, "fr", full=False).decode().splitlines()
    assert len(lines) < 55
    assert "_every" not in vars(report.findings)
    assert not re.search(r"\b[a-z]+_[a-z]+\b|fr-2910-d/", " ".join(lines))


@pytest.fixture
def two_faults(cli):
    site = yaml.safe_load((EXAMPLES / "boiler-house.yaml").read_text("utf-8"))
    site["site"].pop("plan_file", None)
    site["equipment"][0] |= {"gas_valves_close_on_detection": False, "gas_valve_position_visible": False}
    write_yaml("site.yaml", site)
    for name in ("r.pdf", "r.docx"):
        assert cli("check", "site.yaml", "--as-of", "2026-06-30", "--lang", "fr", "-o", name).status == 1


def test_two_faults_make_four_pages_at_most_with_the_inspectorates_fields_in_order(two_faults):
    assert len(PdfReader("r.pdf").pages) <= 4
    word = docx.Document("r.docx")
    assert sum(each.style.name == "Heading 2" for each in word.paragraphs) == 2
    sheet = next(table for table in word.tables if table.cell(0, 0).text == "Référence réglementaire")
    assert [row.cells[0].text for row in sheet.rows][1:] == [
        *("Thème(s)", "Prescription contrôlée", "Constats", "Demande à formuler à l'exploitant"),
        *("Type de suites proposées", "Proposition de suites", "Proposition de délais"),
    ]


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_two_faults_make_four_pages_at_most_in_libreoffice(two_faults, tmp_path):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", "out", "r.docx"], check=True)
    assert len(PdfReader("out/r.pdf").pages) <= 4


def test_a_barrier_audit_and_the_annexes_come_in_word(cli):
    assert cli("barriers", EXAMPLES / "barriers.csv", "-o", "b.docx").status == 1
    assert any(each.text.startswith("Sheet 1") for each in docx.Document("b.docx").paragraphs)
    cli("check", EXAMPLES / "bow-tie.yaml", "--full", "-o", "full.docx")
    assert docx.Document(io.BytesIO(Path("full.docx").read_bytes())).inline_shapes


@pytest.mark.parametrize("format_name", ["docx", "pdf"])
def test_the_short_report_owns_up_to_what_it_inferred_quoted_and_left_out(cli, format_name):
    own_pack(FILL | {"quoted": True}, not_checked=[{"fr": "Les tuyaux.", "en": "The pipes."}])
    site_file(TANK | {"max_fill": "80 %"}, country="BE")
    assert re.search("The pipes.*read in a quotation", text_of(cli, format_name))
    house = {"id": "CH1", "kind": "boiler_house", "permit_date": "2021-01-04", "commissioning_date": "2021-06-01"}
    boiler = {"id": "G1", "kind": "boiler", "in": "CH1", "thermal_input": "4 MW", "fuel": "natural_gas"}
    site_file(house | {"bunds_sound": False}, boiler, country="FR")
    assert "What was inferred" in text_of(cli, format_name)


def test_what_is_inferred_of_a_house_is_told_once_whatever_its_boilers(cli):
    house = {"id": "CH", "kind": "boiler_house", "permit_date": "2021-02-04"}
    boiler = {"kind": "boiler", "in": "CH", "fuel": "natural_gas", "thermal_input": "2 MW"}
    site_file(house, boiler | {"id": "G1"}, boiler | {"id": "G2"}, country="FR")
    told = [line.fr for line in inferred(check_file(Path("site.yaml"), open_library(()), date(2026, 6, 30)))]
    assert [line[:2] for line in told if "Date de mise en service" in line and "04/02/2024" in line] == ["CH"]


def test_a_letter_holds_no_rule_id(cli, tank):
    assert "/fill" in text_of(cli, "html") and "/fill" not in text_of(cli, "docx")


def test_the_action_plan_gives_an_orders_own_deadline_not_the_day_after(cli, tank):
    Path("order.csv").write_text(
        "Article;Prescription;Critère;Constat\n3;Étude;au plus tard le 30/09/2026;non\n", "utf-8"
    )
    row = text_of(cli, "csv", "--order", "order.csv").partition("Étude")[2]
    assert '"2026-09-30"' in row and '"2026-10-01"' not in row
