"""Each format keeps users' text as text, and gives the same bytes for the same input."""

import csv
import io
import os
import re
import shutil
import subprocess
import sys
import zipfile
from html.parser import HTMLParser
from pathlib import Path

import docx
import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

import rondier
from rondier.base.resources import EXAMPLES
from rondier.findings.sections import Cell, Drawing, Paragraph, Table
from rondier.reporting.outline.abridging import abridged
from rondier.reporting.outline.blocks import Outline, Part
from site_files import TANK, own_pack, write_yaml

NAMES = [
    "<script>alert(1)</script>",
    "=SUM(A1)",
    '#include "site.yaml"',
    '#panic("x") $x$ *b* _i_ ] \\ // @a',
    "{{ 7 * 7 }} {site}",
    "<r>a</r>",
    "@A1",
    "+1;=2,-3",
]
FILL = {"parameters": {"limit": "85 %"}, "require": "max_fill <= limit"}
CONTROLS = "a\x1b[2Jb\x07c\u202ed\x85e"


def report(cli, name, extension, *words):
    """`name` is that of the site and of its tank, and the reason for a waiver."""
    own_pack(FILL | {"id": "a"}, FILL | {"id": "b"})
    waiver = {"rule": "own/b", "subject": "R1", "reference": "W", "reason": name, "until": "2027-01-31"}
    site = {"format": 1, "site": {"country": "CH", "name": name}, "waivers": [waiver]}
    write_yaml("site.yaml", site | {"equipment": [TANK | {"name": name, "max_fill": "90.5 %"}]})
    output = Path(f"report.{extension}")
    ran = cli("check", "site.yaml", "--rules", "own", "--pack", "own", "--as-of", "2026-06-30", "-o", output, *words)
    assert ran.status == 1, ran.err
    return output.read_bytes()


class Markup(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(content.decode())

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


def pdf_pages(content):
    return [re.sub(r"[\s\u200b]", "", page.extract_text()) for page in PdfReader(io.BytesIO(content)).pages]


def sheets(content):
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


@pytest.mark.parametrize("name", NAMES)
def test_a_name_stays_text_in_html(cli, name):
    page = Markup(report(cli, name, "html"))
    assert page.tags.isdisjoint({"script", "r", "link", "img"})
    assert f"R1 ({name})" in page.text


@pytest.mark.parametrize("name", NAMES)
def test_a_name_stays_text_in_pdf(cli, name):
    pages = pdf_pages(report(cli, name, "pdf"))
    assert name.replace(" ", "") in pages[0]
    assert f"R1({name})".replace(" ", "") in "".join(pages)


@pytest.mark.parametrize("name", NAMES)
def test_a_name_stays_text_in_word(cli, name):
    document = docx.Document(io.BytesIO(report(cli, name, "docx")))
    assert [each.text for each in document.paragraphs if each.style.name == "Title"] == [name]
    assert any(f"R1 ({name})" in cell.text for table in document.tables for row in table.rows for cell in row.cells)


@pytest.mark.parametrize("name", NAMES)
def test_a_name_stays_text_in_the_workbook(cli, name):
    content = report(cli, name, "xlsx")
    archive = zipfile.ZipFile(io.BytesIO(content))
    assert not any(b"<f>" in archive.read(member) for member in archive.namelist())
    assert sheets(content)["Summary"][0][0] == f"{name}: check as of 2026-06-30"


@pytest.mark.parametrize("separator", [";", ","])
@pytest.mark.parametrize("lang", ["fr", "en"])
@pytest.mark.parametrize("start", ["=SUM(A1)", "+1;=2,-3", "@A1", "-1+1"])
def test_no_csv_cell_is_a_formula_whichever_separator_the_spreadsheet_expects(cli, start, lang, separator):
    own_pack(FILL | {"title": {"fr": start, "en": f"\t{start}"}})
    write_yaml("site.yaml", {"format": 1, "site": {"country": "CH"}, "equipment": [TANK | {"name": start}]})
    text = cli("check", "site.yaml", "--rules", "own", "--pack", "own", "--format", "csv", "--lang", lang).out
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=separator) for cell in row]
    assert start in text.replace("'", "")
    assert not [cell for cell in cells if cell.lstrip().startswith(("=", "+", "-", "@"))]


def test_control_characters_reach_no_format(cli):
    texts = [
        Markup(report(cli, CONTROLS, "html")).text,
        report(cli, CONTROLS, "csv").decode(),
        sheets(report(cli, CONTROLS, "xlsx"))["Summary"][0][0],
        pdf_pages(report(cli, CONTROLS, "pdf"))[0],
        docx.Document(io.BytesIO(report(cli, CONTROLS, "docx"))).paragraphs[1].text,
    ]
    for text in texts:
        assert "[2Jb" in text
        assert not re.search("[\x1b\x07\u202e\x85]", text)


@pytest.mark.parametrize("name", ["x" * 3000, "word " * 1500, "line\n" * 150], ids=["unbroken", "long", "tall"])
def test_a_long_text_does_not_push_the_end_of_its_sheet_off_the_pdf(cli, name):
    heights = []

    def note(text, matrix, text_matrix, *_):
        if text.strip():
            heights.append(matrix[5] + text_matrix[5] * matrix[3])

    for page in PdfReader(io.BytesIO(report(cli, name, "pdf"))).pages:
        page.extract_text(visitor_text=note)
    assert min(heights) > 20


@pytest.mark.parametrize("format_name", ["pdf", "docx", "xlsx"])
def test_a_binary_format_is_refused_on_a_terminal(cli, monkeypatch, format_name):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    ran = cli("check", EXAMPLES / "lpg-tank.yaml", "--format", format_name)
    assert (ran.status, ran.out) == (2, "")
    assert f"-o report.{format_name}" in ran.err


def test_french_csv_opens_in_a_french_excel(cli):
    content = report(cli, "Dépôt", "csv", "--lang", "fr")
    assert content.startswith(b"\xef\xbb\xbf")
    assert content.endswith(b"\r\n")
    failed, waived = csv.DictReader(io.StringIO(content.decode("utf-8-sig")), delimiter=";")
    assert (failed["Fiche"], failed["Résultat"], failed["Objet"]) == ("1", "Non conforme", "R1 (Dépôt)")
    assert "90,5" in failed["Constat"]
    assert waived["Échéance"] == "31/01/2027"


def test_the_workbook_opens_on_the_actions_with_real_dates(cli):
    headings, *rows = next(iter(sheets(report(cli, "Depot", "xlsx")).values()))
    failed, waived = (dict(zip(headings, row, strict=True)) for row in rows)
    assert (failed["Sheet"], failed["Type"], failed["Owner"]) == (1, "Non-conformity", "")
    assert waived["Due date"].isoformat() == "2027-01-31"


@pytest.mark.parametrize("example", sorted(path.name for path in EXAMPLES.glob("*.yaml")))
def test_each_example_prints_its_verdict_first_and_its_annexes_on_request(cli, example):
    def pages(*words):
        cli("check", EXAMPLES / example, "--as-of", "2026-06-30", "--lang", "fr", "-o", "report.pdf", *words)
        return pdf_pages(Path("report.pdf").read_bytes())

    short, full = pages(), pages("--full")
    assert re.search("Exigencesrespectées.*Contexte", short[0])
    assert "Dateetsignature" in short[-1]
    assert "Annexe:" not in "".join(short)
    assert "Sommaire" in full[0]
    assert "SHA-256" in "".join(full[-2:])


WRITE_ALL = """
import sys, datetime, pathlib
from rondier.jobs.check import check_file
from rondier.packs.library import open_library
from rondier.reporting.formats.registry import render
report = check_file(pathlib.Path(sys.argv[1]), open_library(()), datetime.date(2026, 6, 30))
for name in ("json", "html", "pdf", "docx", "xlsx", "csv", "ics"):
    pathlib.Path(name).write_bytes(render(report, name, "fr"))
"""


def test_the_same_input_and_day_give_the_same_bytes_in_any_process_and_folder(tmp_path):
    folders = [tmp_path / "1", tmp_path / "2"]
    for folder, path, zone in zip(folders, ("site.yaml", folders[1] / "site.yaml"), ("UTC", "JST-9"), strict=True):
        folder.mkdir()
        shutil.copy(EXAMPLES / "lpg-tank.yaml", folder / "site.yaml")
        settings = {"PYTHONHASHSEED": folder.name, "TZ": zone, "PYTHONPATH": str(Path(rondier.__file__).parents[1])}
        subprocess.run([sys.executable, "-c", WRITE_ALL, path], cwd=folder, env=os.environ | settings, check=True)
    first, second = ({path.name: path.read_bytes() for path in folder.iterdir()} for folder in folders)
    assert len(first) == 8
    assert [name for name in first if first[name] != second[name]] == []


def test_a_pdf_cuts_a_long_table_after_its_faults_and_says_so():
    rows = [[Cell(str(number), "bad" if number == 999 else "good")] for number in range(1000)]
    blocks = [Table("", ["n"], rows), *[Drawing("", 1, 1, [])] * 60]
    table, cut, *figures, left_out = abridged(Outline("", "", "", [], [Part("a", "", blocks)])).parts[0].blocks
    assert (len(table.rows), table.rows[0][0].text, len(figures)) == (400, "999", 50)
    assert isinstance(cut, Paragraph)
    assert "400 rows of 1000" in cut.text.en
    assert "50 figures of 60" in left_out.text.en
