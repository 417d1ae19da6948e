"""Where the points noted at visits stand on the day of a check."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

from rondier.base.visits import FollowUp, Note, PointKey, Visit
from rondier.findings.collection import QUIET, Findings
from rondier.findings.finding import Finding

State = Literal["overdue", "open", "lifted"]  # most pressing first
Dated = tuple[date, Note]


@dataclass(frozen=True)
class Point:
    """One point, from the visit that raised it to the day of the check."""

    history: tuple[Dated, ...]  # oldest first
    day: date  # of the check
    finding: Finding | None = None  # None where no rule of the check bears on it

    @property
    def key(self) -> PointKey:
        return self.history[0][1].key

    @property
    def raised(self) -> date:
        return self.history[0][0]

    @property
    def is_earlier(self) -> bool:
        return self.raised < self.day

    @property
    def note(self) -> Note | None:
        """That of the day."""
        return self.history[-1][1] if self.history[-1][0] == self.day else None

    @property
    def latest_first(self) -> Iterator[Note]:
        return (note for _, note in reversed(self.history))

    @property
    def title(self) -> str:
        return next((note.title for note in self.latest_first if note.title), self.key[0])

    @property
    def follow_up(self) -> FollowUp | None:
        return next((note.follow_up for note in self.latest_first if note.follow_up), None)

    @property
    def deadline(self) -> date | None:
        return next((note.deadline for note in self.latest_first if note.deadline), None)

    @property
    def owner(self) -> str:
        return next((note.owner for note in self.latest_first if note.owner), "")

    @property
    def was_raised(self) -> bool:
        """Otherwise it is a mere remark."""
        return any(map(_raises, self.latest_first))

    @property
    def is_noted_lifted(self) -> bool:
        return _closes(self.history[-1][1])

    @property
    def is_mended(self) -> bool:
        """The facts showed the fault, and now show it gone. A formal notice is lifted by a person only."""
        failed = any(note.outcome == "fail" for day, note in self.history if day < self.day)
        is_met = self.finding is not None and self.finding.outcome == "pass"
        is_raised_again = self.note is not None and self.note.outcome != "fail" and _raises(self.note)
        return failed and is_met and self.follow_up != "formal_notice" and not is_raised_again

    @property
    def state(self) -> State:
        fails = self.finding is not None and self.finding.outcome == "fail"
        if not fails and (self.is_noted_lifted or self.is_mended):
            return "lifted"
        return "overdue" if self.deadline and self.deadline < self.day else "open"

    @property
    def is_pending(self) -> bool:
        return self.was_raised and self.state != "lifted"

    @property
    def is_unseen_by_rules(self) -> bool:
        """A person saw a fault of which no finding tells."""
        return self.is_pending and (self.finding is None or self.finding.outcome in QUIET)


def _closes(note: Note) -> bool:
    return note.lifted or note.follow_up == "none"


def _raises(note: Note) -> bool:
    return not _closes(note) and bool(note.follow_up or note.deadline or note.outcome == "fail")


def histories(visits: Sequence[Visit], day: date) -> dict[PointKey, list[Dated]]:
    """The points that earlier visits left open, and those noted on `day`. Later visits have not happened yet."""
    found: dict[PointKey, list[Dated]] = {}
    for visit in (visit for visit in visits if visit.date <= day):
        for note in visit.findings:
            if visit.date < day and _closes(note):
                found.pop(note.key, None)
            elif visit.date == day or note.key in found or _raises(note):
                found.setdefault(note.key, []).append((visit.date, note))
    return found


def rules_followed(visits: Sequence[Visit], day: date) -> frozenset[str]:
    return frozenset(history[0][1].rule for history in histories(visits, day).values()) - {""}


def followed(visits: Sequence[Visit], day: date, findings: Findings) -> Mapping[PointKey, Point]:
    noted = histories(visits, day)
    rules = {rule for rule, _ in noted}
    batches = (batch for batch in findings.batches if batch.rule.id in rules) if rules else ()
    by_key = {(finding.rule.id, finding.subject): finding for batch in batches for finding in batch.every()}
    return {key: Point(tuple(history), day, by_key.get(key)) for key, history in noted.items()}
