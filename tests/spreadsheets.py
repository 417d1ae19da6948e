"""Workbooks made in memory, and saved again by LibreOffice where it is installed."""

import io
import shutil
import subprocess

import pytest
import xlsxwriter

needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")


def workbook(sheets, edit=None):
    """`sheets` maps a name to its rows. `edit(book, first_sheet)` may add what plain values cannot say."""
    buffer = io.BytesIO()
    book = xlsxwriter.Workbook(buffer, {"in_memory": True, "default_date_format": "dd/mm/yyyy"})
    for name, rows in sheets.items():
        sheet = book.add_worksheet(name)
        for index, row in enumerate(rows):
            sheet.write_row(index, 0, row)
    if edit:
        edit(book, book.worksheets()[0])
    book.close()
    return buffer.getvalue()


def saved_by_libreoffice(content, extension, folder):
    source = folder / "book.xlsx"
    source.write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", extension, "--outdir", folder / "out", source]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return (folder / "out" / f"book.{extension.partition(':')[0]}").read_bytes()
