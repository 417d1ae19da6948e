"""A site as read: items with their facts in SI units."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from rondier.base.errors import Place
from rondier.base.text import Text, say
from rondier.base.visits import Visit

SITE = "site"  # the id and the kind of the item that holds the site's own facts
SECTIONS = ("equipment", "scenarios", "barriers", "surroundings", "order")


class Span(NamedTuple):
    """A number or a date known only between two bounds: a range, a year, a figure with two readings."""

    low: Any
    high: Any
    written: str
    advice: Text | None = None  # how to write it instead; printed where it leaves a verdict open


@dataclass(frozen=True)
class Item:
    id: str
    kind: str
    facts: Mapping[str, Any]  # known facts only; a reference is an id, a list is a tuple
    parent: str | None = None
    place: Place = field(default=Place(""), compare=False)
    places: Mapping[str, Place] = field(default_factory=dict, compare=False)
    spans: Mapping[str, Span] = field(default_factory=dict)  # these are not in `facts`
    doubts: Mapping[str, Text] = field(default_factory=dict)  # by fact: why it may count against the site, never for it
    confirmed: frozenset[str] = frozenset()  # facts that their author stands by, however unusual

    def gives(self, fact: str) -> bool:
        """Whether anything was written for it, even a range or something that was not understood."""
        return fact in self.facts or fact in self.spans or fact in self.doubts


@dataclass(frozen=True)
class Waiver:
    rule: str
    subject: str
    reference: str
    reason: str
    until: date
    granted: date | None = None


@dataclass(frozen=True)
class Attestation:
    rule: str
    subject: str
    by: str
    date: datetime.date
    evidence: str
    met: bool = True
    until: datetime.date | None = None


@dataclass(frozen=True)
class Site:
    items: tuple[Item, ...]  # the first is the site itself
    waivers: tuple[Waiver, ...] = ()
    attestations: tuple[Attestation, ...] = ()
    file: str = ""
    digest: str = ""  # SHA-256 of the file
    remarks: tuple[Text, ...] = ()  # what a reader or an analysis must tell the user; printed as notices
    cautions: tuple[Text, ...] = ()  # likewise, but the site cannot be called compliant
    visits: tuple[Visit, ...] = ()

    @property
    def name(self) -> str:
        return str(self.items[0].facts.get("name", ""))

    @cached_property
    def fact_names(self) -> frozenset[str]:
        """Those that some item gives, as a value or a range."""
        return frozenset[str]().union(*(given for item in self.items for given in (item.facts, item.spans)))

    def with_remarks_accepted(self) -> "Site":
        """For a reader who has seen the remarks beside values. What was not understood stays in doubt."""
        items, accepted = [], []
        for item in self.items:
            seen = [name for name in item.doubts if name in item.facts or name in item.spans]
            accepted += [
                say("reading.accepted", place=item.places.get(name, item.place), doubt=item.doubts[name])
                for name in seen
            ]
            items.append(replace(item, doubts={name: why for name, why in item.doubts.items() if name not in seen}))
        return replace(self, items=tuple(items), remarks=(*self.remarks, *accepted))

    def in_country(self, country: str | None) -> "Site":
        """The same site, in `country` unless it names its own."""
        own, *others = self.items
        facts = {"country": country, **own.facts} if country else own.facts
        return replace(self, items=(replace(own, facts=facts), *others))
