"""The table of a list's barriers: the state of each, its credit and its faults."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from textwrap import shorten

from rondier.base.display import show_date, show_number
from rondier.base.site import Item
from rondier.base.text import Text, enumerated, joined, say
from rondier.findings.finding import Outcome
from rondier.findings.sections import Block, Cell, Paragraph, Words
from rondier.lists.changes import own_name
from rondier.lists.drafts import shown
from rondier.models.reliability.pfd import level_of
from rondier.reporting.kinds.list_findings import ListFindings, answer_table
from rondier.reporting.outline import summary
from rondier.reporting.outline.summary import grouped, some

_LONGEST_TITLE = 36
_SHARING = "barriers/independence"
_AVAILABILITY = "barrier-life/availability"
_COSTS_ALL_CREDIT = (
    _AVAILABILITY,
    "barriers/effectiveness",
    "barriers/response-time",
    "barriers/testing",
    "barriers/maintenance",
)


@dataclass(frozen=True)
class BarrierTable:
    found: ListFindings

    def blocks(self) -> Iterator[Block]:
        """What is to be reviewed on all of them is said once, under the table."""
        barriers = list(self.found.barriers.values())
        reviews = [list(dict.fromkeys(t for use in uses for t in self.found.reviews(use.id))) for uses in barriers]
        common = [title for title in reviews[0] if all(title in own for own in reviews)] if len(reviews) > 1 else []
        pairs = zip(barriers, reviews, strict=True)
        if rows := [self._row(uses, [t for t in own if t not in common]) for uses, own in pairs]:
            yield answer_table("barrier state credit faults", rows)
        if common:
            yield Paragraph(say("lists.for_every_barrier", titles=enumerated(common)))

    def _row(self, uses: list[Item], reviews: list[Text]) -> list[Words | Cell]:
        name = own_name(uses[0])
        title = name if uses[0].facts.get("name", name) == name else f"{name} {uses[0].facts['name']}"
        faults = _once({use.id: self.found.faults(use.id) for use in uses}, self.found.items)
        doubts = dict.fromkeys(doubt for use in uses for doubt in self.found.doubts.get(use.id, ()))
        if not faults and any(map(self._loses_by_sharing, uses)):
            faults = [say("lists.counted_together")]
        said = [*faults, *doubts, *dict.fromkeys(filter(None, map(_level_from_pfd, uses)))]
        said += [say("lists.to_review", titles=enumerated(reviews))] if reviews else []
        is_shown = all(self.found.credits.get(use.id, {}).get("status") == "credited" for use in uses)
        credits = _once({use.id: [self._credit(use)] for use in uses}, self.found.items)
        return [
            shorten(title, max(_LONGEST_TITLE, len(name) + 1), placeholder="…"),
            enumerated(dict.fromkeys(map(self._state, uses))),
            Cell(enumerated(credits), "bad" if faults else "warning" if said or not is_shown else "good"),
            joined(said, " ") if said else "–",
        ]

    def _loses_by_sharing(self, use: Item) -> bool:
        shares = self._has_outcome(use.parent or "", _SHARING, "fail")
        return shares and self._is_available(use) and self.found.credits[use.id]["status"] in ("refused", "reduced")

    def _is_available(self, use: Item) -> bool:
        return not any(each.rule.id == _AVAILABILITY for each in self.found.findings.get(use.id, ()))

    def _has_outcome(self, subject: str, rule: str, outcome: Outcome) -> bool:
        return any(each.rule.id == rule and each.outcome == outcome for each in self.found.findings.get(subject, ()))

    def _state(self, use: Item) -> Words:
        facts, state = use.facts, use.facts.get("barrier_state")
        named = shown(state, self.found.listed.layout.vocabulary.facts["barrier_state"]) if state else "?"
        if self._is_available(use):
            return named
        if state in (None, "in_service"):
            if "unavailable_since" not in facts or "barrier_state" in use.doubts:
                return say("lists.state_in_doubt")
            named = say("lists.state_out")
        said = [named]
        if "unavailable_since" in facts:
            said.append(say("lists.state_since", date=show_date(facts["unavailable_since"])))
        if self._has_outcome(use.id, _AVAILABILITY, "review") and "compensatory_measure" in facts:
            said.append(say("lists.state_compensated", measure=facts["compensatory_measure"]))
        return joined(said, " ")

    def _credit(self, use: Item) -> Text:
        """Never a level of 0 for what the list merely does not show."""
        found = self.found.credits.get(use.id)
        if found is None or found["status"] == "undemonstrated":
            claimed = found["claimed_level"] if found else use.facts.get("claimed_level")
            if any(self._has_outcome(use.id, rule, "fail") for rule in _COSTS_ALL_CREDIT):
                return say("lists.credit_refused")
            return say("lists.credit_unclaimed") if claimed is None else say("lists.credit_unshown", claimed=claimed)
        return say(f"lists.credit_{found['status']}", claimed=found["claimed_level"], level=found["level"])


def _level_from_pfd(use: Item) -> Text | None:
    """Where it is less than its author expects: nothing, or one level under what a LOPA would count."""
    pfd = use.facts.get("claimed_pfd")
    if not pfd or "claimed_level" in use.facts:
        return None
    level = level_of(pfd)
    bound = 10.0 ** -(level + 1)
    if level and not math.isclose(pfd, bound):
        return None
    return say("lists.level_from_pfd", pfd=show_number(pfd), level=level, above=level + 1, bound=show_number(bound))


def _once(by_use: Mapping[str, list[Text]], items: Mapping[str, Item]) -> list[Text]:
    """What holds in only some of a barrier's scenarios names them."""
    where = grouped(((text, use) for use, texts in by_use.items() for text in texts), lambda pair: pair[0])
    return [
        text if len(pairs) == len(by_use) else summary.bracketed(text, some([str(items[u].parent) for _, u in pairs]))
        for text, pairs in where.items()
    ]
