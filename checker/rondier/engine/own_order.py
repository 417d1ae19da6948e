"""A site's own order in a check: its findings, the national rules that it relaxes, and how it was read."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from rondier.base.display import show_date
from rondier.base.site import Span
from rondier.base.text import Text, joined, say
from rondier.engine.judging import Judge
from rondier.engine.relaxations import Relaxations, unknown_links
from rondier.findings.collection import Batch
from rondier.findings.points import Points, names_rule
from rondier.findings.report import Notice, PackUse
from rondier.findings.sections import Section, Study, Table, Words
from rondier.knowledge.types import BOOLEAN, DATE
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.orders.rows import ROW, Row
from rondier.packs.library import Library
from rondier.packs.order import OrderPack


class CheckedOrder(NamedTuple):
    batches: list[Batch]
    notices: list[Notice]
    use: PackUse
    reading: Study


def check_order(
    judge: Judge, library: Library, national: list[Batch], points: Points | None, *, is_partial: bool
) -> CheckedOrder:
    """The failures that the order excuses are waived in `national` itself."""
    order = OrderPack(judge.world.site, library, judge.world.today)
    linked = _linked(order, national) if points else set()
    kept = (rule for rule in order.rules.values() if not points or points.takes(rule.card) or rule.id in linked)
    batches = list(judge.batches(order, kept))
    use = PackUse(order.id, order.form.title, lambda: order.form.not_checked, order.digest)
    relaxations = Relaxations(judge, library.vocabulary, order, batches)
    national[:] = map(relaxations.applied_to, national)
    notices = [*(() if is_partial else unknown_links(order, national)), *relaxations.notices]
    return CheckedOrder(batches, list(map(Notice, notices)), use, _reading(order, library.vocabulary))


def _linked(order: OrderPack, batches: Sequence[Batch]) -> set[str]:
    """The rules of the rows that name one of those national rules."""
    named = ((row, row[link]) for row in order.rows for link in ("relaxes", "tightens") if row[link])
    return {f"{order.id}/{row.number}" for row, typed in named if any(names_rule(typed, b.rule) for b in batches)}


def _reading(order: OrderPack, vocabulary: Vocabulary) -> Study:
    def sections() -> list[Section]:
        facts = vocabulary.facts_of(ROW)
        labels = [facts[f"order_{name}"].label for name in ("number", "article", "criterion", "observed")]
        headings = [*labels[:3], say("order.read_as"), labels[3], say("order.observed_as")]
        table = Table("", headings, [list(_cells(row, order, vocabulary)) for row in order.rows])
        return [Section(say("order.read_title"), [table], detail=True)]

    return Study(lambda: {"order": [_data(row, order) for row in order.rows]}, sections)


def _cells(row: Row, order: OrderPack, vocabulary: Vocabulary) -> Iterator[Words]:
    seen, read = order.observations[row.number], row.criterion.shown
    replaced = [say("order.superseded", date=show_date(row.replaced_on))] if row.replaced_on else []
    yield from (row.number, row["article"], row["criterion"], joined((read, *replaced)), row["observed"])
    if seen.facts:
        fact, items = vocabulary.facts[seen.facts[0][1]].label, ", ".join(item for item, _ in seen.facts)
        yield say("order.sum_from_site" if seen.summed else "order.from_site", fact=fact, items=items)
    else:
        unread = [say("order.not_read")] if seen.doubts and not seen.values else []
        yield joined((*(_shown(value, row) for value in seen.values), *unread), say("findings.separator"))


def _shown(value: Any, row: Row) -> Text:
    if isinstance(value, Span):
        key = "findings.from_to" if row.criterion.bounds else "findings.from_day_to_day"
        return say(key, low=_shown(value.low, row), high=_shown(value.high, row))
    if isinstance(value, bool):
        return BOOLEAN.show(value)
    return row.criterion.measure.show(value) if row.criterion.bounds else DATE.show(value)


def _data(row: Row, order: OrderPack) -> dict[str, Any]:
    place = row.item.place
    return {
        "rule": f"{order.id}/{row.number}",
        **{name: row[name] or None for name in ("article", "prescription", "criterion", "observed")},
        "kind": row.criterion.kind,
        "replaced_on": row.replaced_on.isoformat() if row.replaced_on else None,
        "location": {"sheet": place.sheet or None, "line": place.line or None},
    }
