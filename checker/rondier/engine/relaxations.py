"""The national rules that the rows of a site's own order tighten or relax."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from rondier.base.errors import nearest
from rondier.base.site import Waiver
from rondier.base.text import Text, say, verbatim
from rondier.engine.judging import Judge
from rondier.findings.collection import Batch, batch_of
from rondier.findings.finding import Finding
from rondier.findings.points import names_rule
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.orders.observations import Observation, suits
from rondier.lists.orders.rows import Row, items_named, lineage
from rondier.packs.order import OrderPack, where


def unknown_links(order: OrderPack, national: Sequence[Batch]) -> Iterator[Text]:
    for row in (each for each in order.rows if not each.replaced_on):
        if row["tightens"] and not any(names_rule(row["tightens"], batch.rule) for batch in national):
            yield _no_such_rule(row, row["tightens"], national)
        if row["relaxes"] and not any(_relaxes(row, batch) for batch in national):
            yield _no_such_rule(row, row["relaxes"], national)


def _relaxes(row: Row, batch: Batch) -> bool:
    """By id alone: a clause holds several requirements, of which the order may relax only one."""
    return row["relaxes"].lower() in (batch.rule.id, batch.rule.id.partition("/")[2])


def _no_such_rule(row: Row, typed: str, national: Sequence[Batch]) -> Text:
    citing = [batch.rule.id for batch in national if names_rule(typed, batch.rule)]
    hint = verbatim(f" ({', '.join(citing)})") if citing else nearest(typed, (batch.rule.id for batch in national))
    return say("order.no_such_rule", number=row.number, rule=typed, hint=hint)


@dataclass
class Relaxations:
    judge: Judge
    vocabulary: Vocabulary
    order: OrderPack
    own: Sequence[Batch]
    notices: list[Text] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._outcomes = {batch.rule.id.partition("/")[2]: set(batch.counts) for batch in self.own}
        self._rows = [row for row in self.order.rows if row["relaxes"] and row.number in self._outcomes]
        self._rows = [row for row in self._rows if not row.replaced_on]

    def applied_to(self, batch: Batch) -> Batch:
        rows = [row for row in self._rows if _relaxes(row, batch) and self._outcomes[row.number] != {"not_applicable"}]
        if not rows:
            return batch
        findings = batch.every()
        subjects = [finding.subject for finding in findings if finding.outcome != "not_applicable"]
        scopes = [(row, self._scope(row, batch, subjects)) for row in rows]
        return batch_of([self._settled(each, scopes) if each.outcome == "fail" else each for each in findings])

    def _scope(self, row: Row, batch: Batch, subjects: list[str]) -> set[str]:
        """The subjects for which the row stands in for the national rule; none if it does not say."""
        items, facts = self.judge.world.site.items, self.order.observations[row.number].facts
        observed = {name for item, _ in facts for name in lineage(item, items) if name in subjects}
        if row["item"]:
            named = items_named(row, items)
            scope = {subject for subject in observed or subjects if subject in named}
        else:
            scope = observed or (set() if subjects[1:] else set(subjects))
        if subjects and not scope:
            among = ", ".join(subjects)
            self.notices.append(say("order.which_item", number=row.number, rule=batch.rule.id, items=among))
        return scope

    def _settled(self, finding: Finding, scopes: list[tuple[Row, set[str]]]) -> Finding:
        """A relaxation often comes with conditions, each on its row: all must be met."""
        rows = [row for row, scope in scopes if finding.subject in scope]
        conditions = [*rows, *(row for row, scope in scopes if not scope)]
        is_met = all(self._outcomes[row.number] == {"pass"} for row in conditions)
        if not rows or not is_met or any(self._is_belied(row, finding) for row in rows):
            return finding
        row, last_day = rows[0], min(each.last_day for each in rows)
        reference = say("order.waiver_reference", where=where(row) or row.number).fr
        reason = " ; ".join(f"{each['prescription']} : {each['criterion']}" for each in rows)
        granted = row.first_day if row["from"] else None
        waiver = Waiver(finding.rule.id, finding.subject, reference, reason, last_day, granted)
        return replace(finding, outcome="waived", waiver=waiver)

    def _is_belied(self, row: Row, finding: Finding) -> bool:
        """A figure typed in the row cannot excuse a worse one in the site file."""
        if row.criterion.kind not in ("threshold", "periodicity") or self.order.observations[row.number].facts:
            return False
        known = self.vocabulary.facts
        causes = (cause.rpartition(".") for cause in finding.explanation.causes)
        facts = [(item, name) for item, _, name in causes if name in known and suits(row, known[name], summed=False)]
        if len(facts) != 1:
            return False
        (batch,) = self.judge.batches(self.order, [self.order.rule_of(row, Observation(facts=tuple(facts)))])
        if is_belied := "fail" in batch.counts:
            item, fact = finding.subject, known[facts[0][1]].label
            self.notices.append(say("order.belied", number=row.number, rule=finding.rule.id, item=item, fact=fact))
        return is_belied
