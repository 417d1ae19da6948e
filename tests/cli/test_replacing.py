"""Nothing that a user wrote is lost, whatever they name as the output."""

import json
import shutil
from datetime import date
from pathlib import Path

import docx
import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from rondier.base.resources import EXAMPLES
from site_files import TANK, own_pack, site_file
from spreadsheets import workbook

FILL = {"id": "fill", "parameters": {"limit": "85 %"}, "require": "max_fill <= limit"}
GAUGE = {"id": "gauge", "require": "level_indicator"}
OWN = ("--rules", "own", "--pack", "own")
COMMANDS = [
    *((f"out.{name}", ("check", "site.yaml", *OWN)) for name in "txt json html pdf docx xlsx csv ics".split()),  # noqa: SIM905
    *((f"out.{name}", ("check", "site.yaml", "other.yaml", *OWN)) for name in ("txt", "json", "html", "xlsx")),
    *((f"out.{name}", ("diff", "old.json", "old.json")) for name in ("txt", "json", "html", "pdf")),
    *(
        (f"out.{name}", words)
        for name in ("txt", "json")
        for words in (
            ("calc",),
            ("calc", "bleve-ch", "content=20t", "surface=97m2"),
            ("tree", "tree.xml"),
            ("explain", "own/fill", "--rules", "own"),
            *(("rules", each, "--rules", "own", "own") for each in ("list", "lint", "test")),
        )
    ),
    ("out.json", ("schema",)),
]
TREE = """<opsa-mef><define-fault-tree name="t"><define-gate name="g"><or><basic-event name="a"/></or></define-gate>
<define-basic-event name="a"><float value="0.1"/></define-basic-event></define-fault-tree></opsa-mef>"""


@pytest.fixture
def work(cli):
    own_pack(FILL, GAUGE)
    shutil.copy(tank(), "other.yaml")
    Path("tree.xml").write_text(TREE)
    cli("check", "site.yaml", *OWN, "-o", "old.json")
    return cli


def tank(**facts):
    return site_file(TANK | {"max_fill": "90 %", "level_indicator": False} | facts)


@pytest.mark.parametrize(("output", "words"), COMMANDS, ids=lambda each: each if isinstance(each, str) else each[0])
def test_a_command_replaces_its_own_result_and_anything_else_only_by_force(work, output, words):
    Path(output).write_text("my notes")
    refused = work(*words, "-o", output)
    assert (refused.status, "--force" in refused.err, Path(output).read_text()) == (2, True, "my notes")
    for more in (["--force"], ["--lang", "fr"], []):
        ran = work(*words, "-o", output, *more)
        assert ran.status != 2, ran.err
    assert Path(output).read_bytes() != b"my notes"


def test_a_sites_plan_and_workbook_are_spared(cli):
    plan = Path("plan.geojson")
    point = {"type": "Feature", "properties": {"id": "R1"}, "geometry": {"type": "Point", "coordinates": [0, 0]}}
    plan.write_text(json.dumps({"type": "FeatureCollection", "features": [point]}))
    site_file(TANK, site={"country": "CH", "reference_system": "local", "plan_file": "plan.geojson"})
    cli("convert", "site.yaml", "site.xlsx")
    before = plan.read_bytes(), Path("site.xlsx").read_bytes()
    assert "overwrite the input" in cli("check", "site.yaml", "-o", plan, "--force").err
    assert "--force" in cli("check", "site.yaml", "-o", "site.xlsx").err
    assert (plan.read_bytes(), Path("site.xlsx").read_bytes()) == before


def test_a_word_report_that_was_edited_is_the_users(work):
    work("check", EXAMPLES / "lpg-tank.yaml", "-o", "r.docx")
    document = docx.Document("r.docx")
    document.add_paragraph("My conclusion")
    document.save("r.docx")
    assert work("check", EXAMPLES / "lpg-tank.yaml", "-o", "r.docx").status == 2


def sheets(path="plan.xlsx"):
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def plan_rows():
    headings, *rows = next(iter(sheets().values()))
    return [dict(zip(headings, row, strict=True)) for row in rows]


def type_into_plan():
    """As a user would: the rows sorted, cells filled, and a column, a row and a sheet added."""
    content, rows = sheets(), plan_rows()[::-1]
    rows[0] |= {"Owner": "Workshop", "Planned date": date(2027, 1, 5), "Status": "Done", "Cost": 1200}
    rows[1] |= {"Comment": "=see quote"}
    rows.append({"Finding": "Repaint the fence"})
    content |= {"Action plan": [list(rows[0]), *([row.get(key, "") for key in rows[0]] for row in rows)]}
    with xlsxwriter.Workbook("plan.xlsx", {"strings_to_formulas": False, "default_date_format": "dd/mm/yy"}) as book:
        for name, lines in (content | {"Budget": [["Total", 1200]]}).items():
            sheet = book.add_worksheet(name)
            for number, line in enumerate(lines):
                sheet.write_row(number, 0, line)


def test_what_was_typed_in_the_plan_follows_its_finding_even_one_that_goes_and_returns(work):
    def again(*words):
        assert work("check", "site.yaml", *OWN, "-o", "plan.xlsx", *words).status == 1

    again()
    type_into_plan()
    tank(level_indicator=True)
    again()
    assert [row["Type"] for row in plan_rows() if row["Owner"]] == ["Not in this check"]
    tank()
    again("--lang", "fr")
    again()
    fill, gauge, own = plan_rows()
    assert (fill["Rule"], fill["Comment"], fill["Owner"]) == ("own/fill", "=see quote", "")
    typed = [gauge[key] for key in ("Type", "Owner", "Planned date", "Status", "Cost")]
    assert typed == ["Non-conformity", "Workshop", date(2027, 1, 5), "Done", 1200]
    assert (own["Finding"], sheets()["Budget"]) == ("Repaint the fence", [["Total", 1200]])


def test_the_plan_of_another_site_is_not_replaced(work):
    work("check", "site.yaml", *OWN, "-o", "plan.xlsx")
    type_into_plan()
    assert "action plan of “site.yaml”" in work("check", "other.yaml", *OWN, "-o", "plan.xlsx").err
    assert work("check", "site.yaml", "other.yaml", *OWN, "-o", "plan.xlsx").status == 2


def test_the_sheet_of_an_order_is_an_input_and_not_a_site_of_the_fleet(cli):
    site_file(site={"country": "FR", "order_files": ["order.xlsx"]}, path="sites/a.yaml")
    rows = [["Article", "Prescription", "Critère", "Constat"], ["2", "Clôture", "présente", "oui"]]
    for name in ("sites/order.xlsx", "more.xlsx"):
        Path(name).write_bytes(workbook({"AP": rows}))
    for output in ("sites/order.xlsx", "more.xlsx"):
        ran = cli("check", "sites/a.yaml", "--order", "more.xlsx", "-o", output, "--force")
        assert "overwrite the input" in ran.err
    ran = cli("check", "sites", "--format", "json")
    assert (ran.status, ran.data["skipped"]) == (0, [str(Path("sites/order.xlsx"))])
