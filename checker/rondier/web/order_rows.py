"""The rows of a site's own order in a draft: bringing them in, and how each was read."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from rondier.base.errors import BadValue
from rondier.base.site import Item
from rondier.base.text import Lang, say
from rondier.findings.finding import Finding
from rondier.findings.report import Report
from rondier.findings.sections import Cell, Table, Words
from rondier.lists.orders.proposals import Proposal
from rondier.lists.orders.rows import OBSERVED, ROW, rows_of
from rondier.lists.orders.sheet import MOST_ROWS, with_free_ids
from rondier.parsing.sheets.writing import cut_to_cell
from rondier.web.drafts import ORDER, Entry, SiteDraft

STATUS, EXCERPT = "order_status", "order_excerpt"
_IDENTITY = ("order_number", "order_article", "order_prescription", "order_from")
_READ_COLUMNS = (3, 5)  # of the report's table: the criterion and the observation as read
_Cells = Mapping[str, str]


@dataclass(frozen=True)
class ReadRow:
    entry: Entry
    number: str
    criterion: Words  # as read, as is the next
    observed: Words
    finding: Finding | None  # None for a row that a later one replaces
    is_proposal: bool


def read_rows(draft: SiteDraft, report: Report) -> Iterator[ReadRow]:
    """From the report's own table, so that the page and the report cannot disagree."""
    if ORDER not in report.studies:
        return
    (table,) = (
        block for section in report.studies[ORDER].sections() for block in section.blocks if isinstance(block, Table)
    )
    findings = {batch.rule.id: batch for batch in report.findings.batches}
    entries = draft.entries()
    for row, cells in zip(rows_of(report.site.items, report.as_of), table.rows, strict=True):
        batch, is_proposal = findings.get(f"{ORDER}/{row.number}"), say("order.proposed") in row.doubts
        criterion, observed = (_words(cells[column]) for column in _READ_COLUMNS)
        finding = batch.every()[0] if batch else None
        yield ReadRow(entries[row.item.id], row.number, criterion, observed, finding, is_proposal)


def _words(cell: Words | Cell) -> Words:
    return cell.text if isinstance(cell, Cell) else cell


def add_rows(draft: SiteDraft, rows: Sequence[_Cells]) -> list[str]:
    """Returns their ids."""
    if len(draft.document.get(ORDER, ())) + len(rows) > MOST_ROWS:
        raise BadValue(say("order.too_many", limit=MOST_ROWS))
    items = list(with_free_ids([Item("", ROW, dict(row)) for row in rows], set(draft.entries())))
    for item in items:
        draft.document.setdefault(ORDER, []).append({"id": item.id, "kind": ROW, **item.facts})
    return [item.id for item in items]


def merge_sheet(draft: SiteDraft, rows: Sequence[_Cells]) -> None:
    """A sheet that comes back updates its rows instead of doubling them. A blank erases no observation."""
    waiting: dict[tuple[str, ...], list[Entry]] = {}
    for _, entry in draft.listed(ORDER):
        waiting.setdefault(_identity(entry), []).append(entry)
    new = []
    for row in rows:
        if not (alike := waiting.get(_identity(row))):
            new.append(row)
            continue
        entry = alike.pop(0)
        kept = {name: entry[name] for name in ("id", "kind", OBSERVED, "order_remark") if name in entry}
        entry.clear()
        entry.update(kept | dict(row))
    add_rows(draft, new)


def _identity(cells: _Cells) -> tuple[str, ...]:
    """Without a number, two rows of one article and title differ by their criterion."""
    names = _IDENTITY if "order_number" in cells else (*_IDENTITY, "order_criterion")
    return tuple(cells.get(name, "").strip() for name in names)


def proposed_rows(draft: SiteDraft, proposals: Sequence[Proposal], lang: Lang) -> list[_Cells]:
    """But for the sentences from which the draft already has rows."""
    seen = {entry.get(EXCERPT) for _, entry in draft.listed(ORDER)}
    numbers = {entry.get("order_number") for _, entry in draft.listed(ORDER)}
    free = (number for rank in count(1) if (number := f"P{rank}") not in numbers)
    rows = (
        {
            "order_number": next(free),
            "order_article": each.article,
            "order_prescription": each.prescription,
            "order_criterion": each.criterion,
            STATUS: say("order.to_confirm")[lang],
            EXCERPT: cut_to_cell(each.sentence),
        }
        for each in proposals
        if cut_to_cell(each.sentence) not in seen
    )
    return [{name: text for name, text in row.items() if text} for row in rows]
