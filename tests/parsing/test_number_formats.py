"""LibreOffice says what a cell shows; the reader must find that, or say that it cannot."""

import csv
import random
import re
from datetime import date

import pytest

from rondier.knowledge.declared import Declared, Habits
from rondier.parsing.sheets import parse_sheets
from spreadsheets import needs_libreoffice, saved_by_libreoffice, workbook

DURATION = Declared(label={"fr": "Durée", "en": "Time"}, unit="s", bare=True)
BEFORE = ["", "", "", '"< "', '"> "', '"environ "', '"≤"', "[Red]", '"-"', '"1"', "_("]
FIGURES = ["0.00", "0.000000", "General", "0.00000,", "0.0000E+00", "# ??/??", "0.00%", "000.00", '0"h"00']
AFTER = ["", "", '" min"', '" s"', "\\ \\h", '" s (détecteur seul)"', '"0"', '" ms"', "_)", '" min maxi"']
OTHER_SECTIONS = ["", "", "", ';"négatif"', ';-0.00;"aucun"']


def generated(count):
    chance = random.Random(15)
    for _ in range(count):
        code = "".join(map(chance.choice, (BEFORE, FIGURES, AFTER, OTHER_SECTIONS)))
        code = f'[>100]0.00" h";{code}' if ";" not in code and chance.random() < 0.15 else code
        yield code, chance.choice([0, 0.25, 2, 12.5, 45, 600])


def understood(text):
    try:
        reading = DURATION.reading(text, habits=Habits(by_hand=True))
    except ValueError:
        return None
    if reading.value is None or reading.remark:
        return None
    return reading.value[:2] if isinstance(reading.value, tuple) else (reading.value, reading.value)


def formatted(cases):
    def edit(book, sheet):
        for row, (code, number) in enumerate(cases):
            sheet.write_number(row, 0, number, book.add_format({"num_format": code}))
        sheet.set_column(0, 0, 60)

    return workbook({"S": []}, edit)


@needs_libreoffice
def test_a_number_is_read_as_libreoffice_shows_it_or_doubted(tmp_path):
    cases = list(generated(400))
    content = formatted(cases)
    as_shown = saved_by_libreoffice(
        content, "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true", tmp_path
    )
    shown = [row[0] if row else "" for row in csv.reader(as_shown.decode().splitlines())]
    for saved in (content, saved_by_libreoffice(content, "ods", tmp_path)):
        sheet, compared = parse_sheets(saved, "f")[0], 0
        for row, (case, text) in enumerate(zip(cases, shown, strict=True), 1):
            cell = sheet.shown(row, 1)
            if cell.kind == "unclear" or (read := understood(cell.text)) is None:
                continue
            assert read == pytest.approx(understood(as_decimal_figures(text))), (case, text, cell)
            compared += 1
        assert compared > 100


def as_decimal_figures(text):
    """`12 1/2 min` as `12.5 min`: a fraction typed as text is not read, but one that a format shows is."""

    def decimal(found):
        return str(int(found["whole"] or 0) + int(found["above"]) / int(found["below"]))

    return " ".join(re.sub(r"(?:(?P<whole>\d+) +)?(?P<above>\d+)/(?P<below>\d+)", decimal, text).split()).replace(
        "- ", "-"
    )


@pytest.mark.parametrize(
    ("code", "number", "text"),
    [
        ("dd/mm/yyyy", 2012, "2012"),
        ("mmm-yy", (date(2024, 6, 1) - date(1899, 12, 30)).days, "06/2024"),
        ('0.0," MW"', 4000, "4 MW"),
        ('"> "0" s"', 20, "> 20 s"),
    ],
)
def test_what_a_format_says_is_kept(code, number, text):
    assert parse_sheets(formatted([(code, number)]), "f")[0].shown(1, 1).value() == text
