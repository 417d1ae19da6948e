"""One row of an order's sheet as items of the site. What the sheet alone showed goes into their texts."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rondier.base.errors import Place
from rondier.base.site import Item
from rondier.base.text import folded, say
from rondier.lists.orders.criteria import read_criterion
from rondier.lists.orders.headings import CRITERION, DONE_ON, MORE_OBSERVED, REMARK, VERDICT, Column, Columns
from rondier.lists.orders.rows import OBSERVED, ROW
from rondier.lists.orders.words import meaning
from rondier.parsing.ranges import with_unit
from rondier.parsing.sheets import Cell, Sheet
from rondier.parsing.values import as_decimal
from rondier.parsing.whole import means_unknown, with_remark

_VALUES = (CRITERION, OBSERVED, MORE_OBSERVED, DONE_ON)
_TIMED = ("tous les", "au plus tard le")
_BETWEEN_VALUES = re.compile(r"(?x) ( \s* [;\n|] \s* | ,\s | \s/\s )")  # 12 ; 15 / 18
_OWN_RATE = re.compile("fois|/an")  # 2 fois par an, 2/an
_OWN_BOUND = re.compile(
    r"""(?x) \d \s* [-–à] \s* \d+ (?! \s*% )    # 5,5 à 8,5, but not the oxygen content of `100 à 3 %`
    | [<>≤≥] | max | mini                       # 30 °C max"""
)
_TIMING_MARKS = {"order_number": "-date", "order_prescription": " (date)"}


class _Entry(NamedTuple):
    name: str
    text: str
    place: Place
    is_timed: bool = False


def items_of(sheet: Sheet, row: int, columns: Columns) -> list[Item]:
    """A row that has both a limit and how often it is measured gives two."""
    entries = list(_entries(sheet, row, columns))
    criteria = [each for each in entries if each.name == CRITERION]
    if len({each.is_timed for each in criteria}) < 2:
        return [_item(entries, sheet.place(row))]
    limit = [each for each in entries if not each.is_timed and each.name != DONE_ON]
    shared = (each for each in entries if each.name not in (OBSERVED, MORE_OBSERVED, "order_relaxes", "order_unit"))
    timing = [
        each._replace(text=each.text + _TIMING_MARKS.get(each.name, ""))
        for each in shared
        if each.is_timed or each.name != CRITERION
    ]
    return [_item(limit, sheet.place(row)), _item(timing, sheet.place(row))]


def _entries(sheet: Sheet, row: int, columns: Columns) -> Iterator[_Entry]:
    for rank in sorted({*columns, *sheet.rows[row]}):
        cell, column, place = sheet.shown(row, rank), columns.get(rank, Column(REMARK, "")), sheet.place(row, rank)
        is_value = column.name in _VALUES
        if column.name == VERDICT and cell.text:
            is_denied = folded(cell.text) in ("non", "n", "nc", "no")
            yield _Entry(REMARK, say("order.marked_unmet").fr if is_denied else cell.text, place)
        elif cell.text and not (column.name in (CRITERION, DONE_ON) and means_unknown(cell.text)):
            text = with_remark(_text(cell, column), cell.comment if is_value else "")
            yield _Entry(column.name, text, place, column.lead in _TIMED)
        if comment := sheet.loose_comments.get((row, rank)) or ("" if is_value else cell.comment):
            yield _Entry(REMARK, comment, place)


def _text(cell: Cell, column: Column) -> str:
    if column.name == REMARK:
        return cell.text
    if cell.struck or cell.kind in ("error", "uncomputed", "unclear"):
        return f"?! {cell.text}" + (f" ({say('order.struck').fr})" if cell.struck else "")
    if column.name not in _VALUES:
        return cell.text
    text = as_decimal(cell.text) if cell.kind == "number" else cell.text
    if column.unit and column.name != DONE_ON:
        text = "".join(with_unit(part, column.unit) for part in _BETWEEN_VALUES.split(text))
    is_whole = (_OWN_RATE if column.lead in _TIMED else _OWN_BOUND).search(text)
    return f"{column.lead} {text}" if column.lead and text[:1].isdigit() and not is_whole else text


def _item(entries: Sequence[_Entry], place: Place) -> Item:
    texts: dict[str, list[str]] = {}
    places: dict[str, Place] = {}
    for entry in _sorted_out(entries):
        texts.setdefault(entry.name, []).append(entry.text)
        places.setdefault(entry.name, entry.place)
    return Item("", ROW, {name: " ; ".join(parts) for name, parts in texts.items()}, None, place, places)


def _sorted_out(entries: Sequence[_Entry]) -> Iterator[_Entry]:
    """Of several columns of observations, all that bear on the criterion count."""
    seen = [each for each in entries if each.name in (OBSERVED, MORE_OBSERVED, DONE_ON)]
    yield from (each for each in entries if each not in seen)
    criterion = " ; ".join(each.text for each in entries if each.name == CRITERION)
    takes_dates = read_criterion(criterion).kind in ("periodicity", "deadline")
    bearing = [each for each in seen if takes_dates or each.name != DONE_ON]
    telling = [each for each in bearing if meaning(each.text, "observed") != "met" and not means_unknown(each.text)]
    kept = [each for each in telling if meaning(each.text, "observed") == "unmet"][:1] or telling or bearing[:1]
    yield from (each._replace(name=OBSERVED if each in kept else REMARK) for each in seen)
