"""CSV files, with any usual delimiter."""

import csv
import io
import re
from collections import Counter
from functools import lru_cache
from itertools import compress, count, islice

from rondier.base.errors import InputError, refusal
from rondier.base.text import say
from rondier.parsing.decoding import decoded
from rondier.parsing.sheets.grid import Cell, Sheet

_DELIMITERS = ";\t,|"
_SAMPLE_ROWS = 60
_ERRORS = re.compile(
    r"""(?x) \# (?: N/A | (?: DIV/0 | REF | VALUE | VALEUR | NUM | NOMBRE | NULL? ) ! | (?: NAME | NOM ) \ ?\? )
    | \#{3,}            # a column too narrow for its figure
    | Err \ ?: \d{3}    # LibreOffice's: Err:502"""
)
_KEPT_AS_TEXT = re.compile(r'="(.+)"')  # how exports stop Excel from reading 007 as a number


def csv_sheet(content: bytes, file: str) -> Sheet:
    text = decoded(content, file)
    if declared := re.match(r'(?i)"?sep=(.)"?\n', text):
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _likeliest_delimiter(text)
    try:
        return _sheet(text, delimiter, file)
    except InputError:  # columns lined up by hand have spaces after their closing quotes
        return _sheet(re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', text, flags=re.MULTILINE), delimiter, file)


def _sheet(text: str, delimiter: str, file: str) -> Sheet:
    sheet, row = Sheet(file), 0
    records = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for row, record in enumerate(records, 1):
            texts = list(map(str.strip, record))
            if cells := dict(zip(compress(count(1), texts), map(_cell, filter(None, texts)), strict=True)):
                sheet.add_row(row, cells)
                sheet.widths[row] = len(record)
    except csv.Error as error:  # read leniently, an unclosed quote would swallow the rows that follow
        raise refusal(sheet.place(row + 1), say("sheets.bad_csv")) from error
    return sheet


@lru_cache(maxsize=4096)  # a column repeats most of its values
def _cell(text: str) -> Cell:
    if text[0] == "=" and (found := _KEPT_AS_TEXT.fullmatch(text)):
        return Cell(found[1])
    return Cell(text, "error" if text[0] in "#E" and _ERRORS.fullmatch(text) else "text")


def _likeliest_delimiter(text: str) -> str:
    """The one that cuts the first rows into the most cells of a regular table. `csv.Sniffer` trips on title rows."""

    def table_size(delimiter: str) -> int:
        records = csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter, skipinitialspace=True)
        widths = Counter(len(record) for record in islice(records, _SAMPLE_ROWS) if record)
        return max(((width - 1) * rows for width, rows in widths.items()), default=0)

    return max(_DELIMITERS, key=table_size)
