"""The rows of an order as a site holds them: their numbers, their dates, and which replaces which."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

from rondier.base.errors import BadValue
from rondier.base.site import Item, Span
from rondier.base.text import Text, folded, say
from rondier.lists.orders.criteria import Criterion, read_criterion
from rondier.lists.orders.words import lexicon
from rondier.parsing.dates import day_order
from rondier.parsing.periods import day_or_span
from rondier.parsing.whole import is_plain, means_unknown, tells_of_outage

ROW = "order_row"
OBSERVED = "order_observed"


@dataclass(frozen=True)
class Row:
    item: Item
    number: str  # its rule is `order/<number>`
    criterion: Criterion
    day_first: bool | None
    first_day: date
    last_day: date
    doubts: tuple[Text, ...]
    replaced_on: date | None = None

    def __getitem__(self, column: str) -> str:
        return cell(self.item, column)


def cell(item: Item, column: str) -> str:
    return str(item.facts.get(f"order_{column}", "")).strip()


def items_named(row: Row, items: Sequence[Item]) -> set[str]:
    """The ids of those that its column Item names, by id or by name. Empty unless all of it is understood."""
    known = [(folded(str(word)), item.id) for item in items for word in (item.id, item.facts.get("name")) if word]
    for parts in ([row["item"]], re.split(r"[,;]|\s(?:et|and)\s", row["item"]), re.split(r"[,;\s]+", row["item"])):
        found = [{name for word, name in known if word == folded(part)} for part in parts]
        if all(len(each) == 1 for each in found):
            return set().union(*found)
    return set()


def lineage(name: str, items: Sequence[Item]) -> set[str]:
    """An item, and those that it is in."""
    parent = next((item.parent for item in items if item.id == name), None)
    return {name} | (lineage(parent, items) if parent else set())


def rows_of(items: Sequence[Item], today: date) -> list[Row]:
    listed = [item for item in items if item.kind == ROW]
    habits = {file: _day_first(listed, file) for file in {item.place.file for item in listed}}
    rows = _with_replacements([_row(item, habits[item.place.file], today) for item in listed], today)
    taken: set[str] = set()
    numbers = {}
    for row in sorted(rows, key=lambda row: not (row.first_day <= today <= row.last_day and not row.replaced_on)):
        numbers[row.item.id] = number = next(name for name in _names(row) if name not in taken)
        taken.add(number)
    return [replace(row, number=numbers[row.item.id]) for row in rows]


def _day_first(items: Sequence[Item], file: str) -> bool | None:
    """As in any French order, unless some date of the same file can only be read the other way."""
    texts = " ".join(str(text) for item in items if item.place.file == file for text in item.facts.values())
    dates = re.findall(r"\b\d\d?[/-]\d\d?[/-]\d{2,4}\b", texts)
    return day_order(dates) if any(day_order([each]) is False for each in dates) else True


def _row(item: Item, day_first: bool | None, today: date) -> Row:
    criterion = read_criterion(cell(item, "criterion"), cell(item, "unit"), day_first)
    ends = [cell(item, "from"), cell(item, "until")]
    (first, _, first_doubt), (_, last, last_doubt) = (_day(end, day_first, today) for end in ends)
    if last < first:
        first, last, last_doubt = date.min, date.max, say("order.reversed_dates", first=ends[0], last=ends[1])
    doubts = (criterion.doubt, first_doubt, last_doubt, *_reservations(item))
    return Row(item, _number(item), criterion, day_first, first, last, tuple(filter(None, doubts)))


def _day(text: str, day_first: bool | None, today: date) -> tuple[date, date, Text | None]:
    """The earliest and the latest day that it may be. A month or a year will do, unless it is the current one."""
    if means_unknown(text):
        return date.min, date.max, None
    try:
        day = day_or_span(text, day_first)
    except BadValue:
        return date.min, date.max, say("order.bad_date", value=text)
    if not isinstance(day, Span):
        return day, day, None
    return day.low, day.high, say("order.bad_date", value=text) if day.low <= today <= day.high else None


def _reservations(item: Item) -> Iterator[Text]:
    status, remark = cell(item, "status"), cell(item, "remark")
    if status and not (is_plain(status) and folded(status) in map(folded, lexicon()["confirmed"])):
        yield say("order.proposed")
    if OBSERVED not in item.confirmed and tells_of_outage(remark):
        yield say("order.row_remark", remark=remark)


def _number(item: Item) -> str:
    """Made up from the article and the prescription where there is none, so that it outlives a sorting."""
    if typed := re.sub(r"[\s/]+", "-", cell(item, "number")):
        return typed
    article = re.sub(r"[^\w.]+", "-", re.sub(r"(?i)^art(?:icle|\.)?\s*", "", cell(item, "article"))).strip("-.")
    return "-".join(filter(None, ("art", article[:20], _mark(cell(item, "prescription")))))


def _mark(text: str) -> str:
    return hashlib.sha256(folded(text).encode()).hexdigest()[:4]


def _names(row: Row) -> Iterator[str]:
    yield row.number
    longer = f"{row.number}-{_mark(row['prescription'] + row['criterion'])}"
    yield longer
    yield from (f"{longer}-{rank}" for rank in range(2, 10**6))


def _with_replacements(rows: list[Row], today: date) -> list[Row]:
    """Two sheets may both have a row 1, and an article 2, so an amendment shares the prescription too."""
    begun: dict[str, list[Row]] = {}
    for row in rows:
        if date.min < row.first_day <= today <= row.last_day and not row.doubts:
            begun.setdefault(row.number, []).append(row)

    def replaced_on(row: Row) -> date | None:
        later = (each for each in begun.get(row.number, ()) if each.first_day > row.first_day)
        return min((each.first_day for each in later if _same_point(row, each)), default=None)

    return [replace(row, replaced_on=replaced_on(row)) for row in rows]


def _same_point(row: Row, other: Row) -> bool:
    named_by = "prescription" if row["prescription"] and other["prescription"] else "article"
    return folded(row[named_by]) == folded(other[named_by]) != "" and _aspect(row) == _aspect(other)


def _aspect(row: Row) -> str:
    """A new limit leaves standing how often it is measured, and a new deadline leaves the limit."""
    return row.criterion.kind if row.criterion.kind in ("periodicity", "deadline") else ""
