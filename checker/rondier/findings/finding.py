"""The outcome of one rule for one item."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, Literal

from rondier.base.errors import Place
from rondier.base.site import Attestation, Waiver
from rondier.base.text import Text, joined, say
from rondier.knowledge.sources import Source

Outcome = Literal["fail", "unknown", "review", "waived", "pass", "not_applicable"]  # worst first
Severity = Literal["major", "normal", "advice"]  # gravest first
OWN_ORDER = "own-order"  # the source that the rows of a site's own order cite


@dataclass(frozen=True)
class Citation:
    id: str
    source: Source
    clause: str
    read_in: "Citation | None" = None  # the report through which we know a text we have not read
    quoted: bool = False  # its present wording is known only from quotations

    @property
    def text(self) -> Text:
        own = joined(filter(None, (self.source.short, self.clause)))
        own = say("findings.quoted", text=own) if self.quoted else own
        return say("findings.read_in", text=own, report=self.read_in.text) if self.read_in else own


@dataclass(frozen=True)
class RuleCard:
    id: str
    title: Text
    requirement: Text
    severity: Severity
    citation: Citation
    check_point: bool
    verify: Text | None
    dated: bool  # it has a deadline, or binds from a date: its findings may hold a due date


@dataclass(frozen=True)
class Value:
    """A fact that was read, or a figure that was computed."""

    name: str  # `max_fill`, or `CH1.permit_date` for another item's
    label: Text | None  # None for a rule's inner working, which only JSON shows
    shown: Text | None  # likewise
    plain: Any  # SI, as in JSON

    @cached_property
    def pair(self) -> Text:
        return say("findings.pair", name=self.label, value=self.shown)


@dataclass(slots=True)
class Explanation:
    statement: Text  # what was found, in a sentence or two
    values: tuple[Value, ...] = ()
    remedy: Text | None = None
    assumptions: tuple[Text, ...] = ()
    due: date | None = None
    binds_from: date | None = None  # where the clause does not bind yet: the earliest day on which it may
    causes: frozenset[str] = frozenset()  # of a failure: the facts at fault, as `item.fact`, where they can be told
    inferred: tuple[Text, ...] = ()  # what stood in for missing facts; the statement says it too
    outlook: Text | None = None  # what falls due on the `due` day


@dataclass(frozen=True, order=True)
class MissingFact:
    item: str
    name: str
    label: Text = field(compare=False)
    decides_scope: bool = field(default=False, compare=False)  # it bears on the regime or the dates of application

    def __str__(self) -> str:
        return f"{self.item}.{self.name}"


@dataclass(slots=True)  # not frozen, which would triple the cost of making one
class Finding:
    rule: RuleCard
    subject: str
    outcome: Outcome
    missing: tuple[MissingFact, ...]
    place: Place
    explain: Callable[["Finding"], Explanation] = field(repr=False, compare=False)
    waiver: Waiver | None = None
    attestation: Attestation | None = None
    unmet: bool = False  # an unknown that fails unless a missing fact exempts the site
    _explained: Explanation | None = field(default=None, repr=False, compare=False)

    @property
    def explanation(self) -> Explanation:
        """Built on demand: it costs far more than the outcome."""
        self._explained = self._explained or self.explain(self)
        return self._explained

    @property
    def binding(self) -> bool:
        return self.rule.severity != "advice"
