"""Words of outage count wherever they are written in a site workbook, and no sign beside a value is dropped."""

import io

import pytest
import xlsxwriter

from rondier.packs.library import shipped_library
from rondier.sites.site_file import parse_site
from spreadsheets import needs_libreoffice, saved_by_libreoffice

ROWS = [
    ["kind", "", "boiler_house"],
    ["format", "", "1"],
    ["id", "", "", "CH1"],
    ["smoke_vents", "Jamais ?", "", "oui"],
]


def site_of(content, name):
    library = shipped_library()
    return parse_site(content, name, library.vocabulary, library.check_rule_id)


def workbook_with(change):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        for row, cells in enumerate(ROWS):
            sheet.write_row(row, 0, cells)
        change(book, sheet)
    return content.getvalue()


CHANGES = {
    "unit column": lambda _, sheet: sheet.write("C4", "HS"),
    "under the questions": lambda _, sheet: sheet.write("B9", "exutoire en panne"),
    "comment on a question": lambda _, sheet: sheet.write_comment("B4", "exutoire HS"),
    "comment on an empty cell": lambda _, sheet: sheet.write_comment("E4", "exutoire HS"),
    "own sheet": lambda book, _: book.add_worksheet("Notes").write("A1", "exutoire en panne"),
}


@pytest.mark.parametrize("change", CHANGES.values(), ids=list(CHANGES))
def test_an_outage_outside_the_answers_is_a_caution(change):
    (caution,) = site_of(workbook_with(change), "site.xlsx").cautions
    assert "out of service" in caution.en


@needs_libreoffice
def test_a_comment_on_an_empty_cell_of_libreoffice(tmp_path):
    content = saved_by_libreoffice(workbook_with(CHANGES["comment on an empty cell"]), "ods", tmp_path)
    assert len(site_of(content, "site.ods").cautions) == 1


def test_a_harmless_note_blocks_nothing():
    content = workbook_with(lambda book, _: book.add_worksheet("Notes").write("A1", "clé à l'accueil"))
    assert not site_of(content, "site.xlsx").cautions


@pytest.mark.parametrize(
    ("fact", "typed"),
    [("distance_to_boundary", "8¹ m"), ("distance_to_boundary", "12 m*"), ("smoke_vents", "oui (confirmé ✗)")],
)
def test_a_sign_beside_a_value_is_a_doubt(fact, typed):
    site = site_of(f"format: 1\nequipment:\n- {{id: C, kind: boiler_house, {fact}: '{typed}'}}".encode(), "site.yaml")
    assert fact in site.items[1].doubts


@pytest.mark.parametrize(
    ("fact", "value", "code"),
    [("last_electrical_check", 46091, 'dd/mm/yyyy" ✗"'), ("smoke_vents", "oui", '0;0;0;"non"')],
)
def test_what_a_format_adds_is_a_doubt(fact, value, code):
    def change(book, sheet):
        sheet.write("A4", fact)
        sheet.write("D4", value, book.add_format({"num_format": code}))

    assert fact in site_of(workbook_with(change), "site.xlsx").items[1].doubts
