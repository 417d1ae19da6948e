import csv
import io
import zipfile
from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rondier.base.errors import BadValue, InputError
from rondier.parsing.sheets import Cell, archive, grid, parse_sheets
from spreadsheets import needs_libreoffice, saved_by_libreoffice, workbook

TABLE = [["Scénario", "Fréquence", "Note"], ["S1", "0,1", "été ; « œuvre »"], ["S2", "0,2", "deux\nlignes"]]


def texts(content):
    return [[cell.text for cell in cells.values()] for cells in parse_sheets(content, "f")[0].rows.values()]


def as_csv(rows, delimiter, ending="\n"):
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter).writerows(rows)
    return buffer.getvalue().replace("\r\n", ending)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac-roman"])
@pytest.mark.parametrize(("delimiter", "ending"), [(";", "\r\n"), (",", "\n"), ("\t", "\r")])
def test_csv_as_programs_save_it(encoding, delimiter, ending):
    assert texts(as_csv(TABLE, delimiter, ending).encode(encoding)) == TABLE


def test_a_title_or_a_sep_line_does_not_decide_the_delimiter():
    assert texts(("Liste, version 3, mars\n\n" + as_csv(TABLE, ";")).encode())[1:] == TABLE
    assert texts(("sep=;\n" + as_csv(TABLE, ";")).encode()) == TABLE


def test_an_unclosed_quote_does_not_swallow_rows():
    with pytest.raises(InputError, match="f:2: a quote"):
        texts(b'a;b\nS1;"vanne\nS2;B2\n')


@given(
    st.lists(
        st.lists(st.text('ab1é ,;"\n', min_size=1).map(str.strip).filter(bool), min_size=3, max_size=3), min_size=1
    )
)
def test_csv_gives_back_what_was_written(rows):
    assert texts(("sep=;\n" + as_csv(rows, ";")).encode()) == rows


def styled(book, sheet):
    struck, raised = book.add_format({"font_strikeout": True}), book.add_format({"font_script": 1})
    for column, (value, code) in enumerate([(0.3, "0%"), (5, '0" min"'), (30 / 86400, "hh:mm:ss"), (1e-5, "0.0E+00")]):
        sheet.write(1, column, value, book.add_format({"num_format": code}))
    sheet.write_rich_string("A3", "2.10", raised, "-3")
    sheet.write_rich_string("B3", struck, "12", " 24")
    sheet.write("C3", "B1", struck)
    sheet.write_formula("D3", "=1/0", None, "#DIV/0!")
    sheet.write_comment("A1", "a comment is not a value")
    sheet.merge_range("A4:B5", "S1")
    sheet.write("C5", 1234.5, book.add_format({"num_format": "#,##0.00;[Red]-#,##0.00"}))
    sheet.set_row(4, None, None, {"hidden": True})
    book.add_worksheet("Cachée").hide()


def resaved(extension):
    return pytest.param(extension, marks=needs_libreoffice)


@pytest.mark.parametrize("extension", [None, resaved("xlsx"), resaved("ods")])
def test_a_cell_is_read_as_it_is_shown(extension, tmp_path):
    content = workbook(
        {"Un": [["=x", date(2026, 3, 12)]]}, lambda book, sheet: (styled(book, sheet), sheet.write_string("A1", "=x"))
    )
    sheet, other = parse_sheets(saved_by_libreoffice(content, extension, tmp_path) if extension else content, "f")
    assert [list(sheet.rows[row].values()) for row in (1, 2, 3)] == [
        [Cell("=x", comment="a comment is not a value"), Cell("2026-03-12", "date")],
        [Cell("30 %"), Cell("5 min"), Cell("30 s"), Cell("1e-05", "number")],
        [Cell("2.10⁻³"), Cell("24"), Cell("B1", struck=True), Cell("#DIV/0!", "error")],
    ]
    assert (sheet.shown(5, 2).text, str(sheet.place(5, 2)), sheet.shown(5, 3).text) == ("S1", "f:Un!A4", "1234.5")
    assert (sheet.hidden_rows, sheet.hidden, other.hidden) == ({5}, False, True)


@needs_libreoffice
def test_the_old_excel_format(tmp_path):
    content = saved_by_libreoffice(workbook({"Un": [["été", 2, date(2026, 3, 12)]]}), "xls", tmp_path)
    assert texts(content) == [["été", "2", "2026-03-12"]]


def test_a_formula_that_was_never_computed_is_not_zero():
    sheet = parse_sheets(workbook({"Un": [["=1+1"]]}), "f")[0]
    with pytest.raises(BadValue, match="never computed"):
        sheet.shown(1, 1).value()


def test_a_cell_far_away_costs_nothing():
    assert texts(workbook({"Un": [["a"]]}, lambda book, sheet: sheet.write("XFD1048576", "z"))) == [["a"], ["z"]]


def ods(rows):
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("table", "text"))
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as file:
        file.writestr("content.xml", f"<table:table {spaces}>{rows}</table:table>")
    return buffer.getvalue()


@pytest.mark.parametrize(("columns", "cause"), [(1, f"{grid.MAX_ROWS} rows"), (9999, f"{grid.MAX_CELLS} cells")])
def test_repeats_count_against_the_limits(columns, cause):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}"><text:p>x</text:p></table:table-cell>'
    with pytest.raises(InputError, match=cause):
        parse_sheets(ods(f'<table:table-row table:number-rows-repeated="999999999">{cell}</table:table-row>'), "f")


def test_the_unpacked_size_is_limited(monkeypatch):
    monkeypatch.setattr(archive, "MAX_UNPACKED", 1000)
    with pytest.raises(InputError, match="once unpacked"):
        parse_sheets(workbook({"Un": TABLE}), "f")


@given(st.data())
def test_a_damaged_workbook_is_read_or_refused(data):
    source, buffer = zipfile.ZipFile(io.BytesIO(STYLED)), io.BytesIO()
    victim = data.draw(st.sampled_from([name for name in source.namelist() if name.startswith("xl/")]))
    with zipfile.ZipFile(buffer, "w") as damaged:
        for name in source.namelist():
            part = source.read(name)
            at = data.draw(st.integers(0, len(part))) if name == victim else len(part)
            damaged.writestr(name, part[:at] + (b"9" + part[at + 1 :] if name == victim else b""))
    with suppress(InputError):
        assert len(parse_sheets(buffer.getvalue(), "f")) <= 2


STYLED = workbook({"Un": TABLE}, styled)


@pytest.mark.parametrize(
    "content", [STYLED[:2000], b"\xd0\xcf\x11\xe0" + bytes(600)], ids=["cut short", "not a workbook"]
)
def test_damage_is_named(content):
    with pytest.raises(InputError, match="damaged"):
        parse_sheets(content, "f")
