"""A site's own order in a check: its findings, the national rules that it relaxes, and how it was read."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from rondier.base.display import show_date
from rondier.base.errors import nearest
from rondier.base.site import Span, Waiver
from rondier.base.text import Text, joined, say, verbatim
from rondier.engine.judging import Judge
from rondier.findings.collection import Batch, batch_of
from rondier.findings.points import Points, names_rule
from rondier.findings.report import Notice, PackUse
from rondier.findings.sections import Section, Study, Table, Words
from rondier.knowledge.types import BOOLEAN, DATE
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.orders.rows import ROW, Row
from rondier.packs.library import Library
from rondier.packs.order import OrderPack, where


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
    return CheckedOrder(batches, _relax(order, batches, national, is_partial), use, _reading(order, library.vocabulary))


def _linked(order: OrderPack, batches: Sequence[Batch]) -> set[str]:
    """The rules of the rows that name one of those national rules."""
    named = ((row, row[link]) for row in order.rows for link in ("relaxes", "tightens") if row[link])
    return {f"{order.id}/{row.number}" for row, typed in named if any(names_rule(typed, b.rule) for b in batches)}


def _relax(order: OrderPack, own: Sequence[Batch], national: list[Batch], is_partial: bool) -> list[Notice]:
    met = {batch.rule.id for batch in own if batch.counts.keys() == {"pass"}}
    notices = []
    for row in (each for each in order.rows if not each.replaced_on):
        if row["tightens"] and not is_partial and not any(names_rule(row["tightens"], b.rule) for b in national):
            notices.append(_no_such_rule(row, row["tightens"], national))
        if typed := row["relaxes"]:
            # By id alone: a clause holds several requirements, of which the order may relax only one.
            ranks = [n for n, batch in enumerate(national) if typed in (batch.rule.id, batch.rule.id.partition("/")[2])]
            notices += [] if ranks or is_partial else [_no_such_rule(row, typed, national)]
            for rank in ranks if f"{order.id}/{row.number}" in met else ():
                national[rank], doubt = _waived(national[rank], row, order)
                notices += [Notice(doubt)] if doubt else []
    return notices


def _no_such_rule(row: Row, typed: str, national: Sequence[Batch]) -> Notice:
    citing = [batch.rule.id for batch in national if names_rule(typed, batch.rule)]
    hint = verbatim(f" ({', '.join(citing)})") if citing else nearest(typed, (batch.rule.id for batch in national))
    return Notice(say("order.no_such_rule", number=row.number, rule=typed, hint=hint))


def _waived(batch: Batch, row: Row, order: OrderPack) -> tuple[Batch, Text | None]:
    findings = batch.every()
    subjects = [finding.subject for finding in findings if finding.outcome != "not_applicable"]
    named = {*row["item"].replace(",", " ").replace(";", " ").split(), row["item"]} - {""}
    items = named or {item for item, _ in order.observations[row.number].facts if item in subjects}
    if not items and len(subjects) > 1:
        return batch, say("order.which_item", number=row.number, rule=batch.rule.id, items=", ".join(subjects))
    reference = say("order.waiver_reference", where=where(row) or row.number).fr
    reason, granted = f"{row['prescription']} : {row['criterion']}", row.first_day if row["from"] else None
    settled = [
        replace(
            each, outcome="waived", waiver=Waiver(each.rule.id, each.subject, reference, reason, row.last_day, granted)
        )
        if each.outcome == "fail" and each.subject in (items or subjects)
        else each
        for each in findings
    ]
    return batch_of(settled), None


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
        return say("findings.from_to", low=_shown(value.low, row), high=_shown(value.high, row))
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
