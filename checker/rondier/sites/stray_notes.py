"""What a user wrote in a site workbook where no answer is looked for."""

from collections.abc import Collection, Iterator

from rondier.base.errors import Place
from rondier.parsing.sheets import CHOICES_SHEET, Sheet
from rondier.parsing.whole import tells_of_outage

_QUESTION, _UNIT = 2, 3  # columns


def stray_notes(sheet: Sheet, named_rows: Collection[int]) -> Iterator[tuple[str, Place]]:
    """The comments that belong to no answer, and the words of outage in cells that are not ours."""
    if sheet.name == CHOICES_SHEET:
        return
    yield from ((comment, sheet.place(*at)) for at, comment in sheet.loose_comments.items())
    last = max(named_rows, default=0)
    for row, cells in sheet.rows.items():
        for column, cell in cells.items():
            is_margin = column <= _UNIT or not named_rows
            if cell.comment and (is_margin or row not in named_rows):
                yield cell.comment, sheet.place(row, column)
            if is_margin and (row > last or column > _QUESTION) and tells_of_outage(cell.text):
                yield cell.text, sheet.place(row, column)
