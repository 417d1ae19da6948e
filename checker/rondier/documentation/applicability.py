"""Which rules may bind an installation of which only the kind, the country, the regime and the dates are known.

The packs' own scopes and calendars are run on a site with one blank item of each kind that it may hold. What the engine
then finds false is false whatever the missing facts are, provided that nothing is concluded from their being missing.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date, timedelta
from functools import partial
from itertools import groupby, pairwise, product
from operator import itemgetter
from typing import Any, NamedTuple

from rondier.base.site import SITE, Item, Site, Span
from rondier.engine.selection import Scope, concerned
from rondier.knowledge.vocabulary import Vocabulary
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown, anything, bounds, options
from rondier.packs.definitions import LazyDefinition
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule, calendar_row
from rondier.reporting.reference.lookup import in_reading_order

REGIMES = ("NC", "DC", "E", "A")  # an installation's is the highest among its rubrics
DATES = ("permit_date", "commissioning_date")
_INSTALLATION = "installation"
_READS_ABSENCE = re.compile(r"\b(stated|established|count)\(")

Starts = Mapping[str, date]  # by rule that may apply, the earliest day from which it may
Regimes = Sequence[tuple[LazyDefinition, str]]


class Timeline(NamedTuple):
    """An answer that turns on a date."""

    unknown: Any  # when the date is not given
    periods: Sequence[tuple[date, Any]]  # otherwise, from each day on


class Profile(NamedTuple):
    kind: str
    country: str
    regime: str  # empty where it is not known
    packs: Mapping[str, Timeline]  # by the first of DATES, then by the second, down to Starts


def profiles_of(library: Library, day: date) -> list[Profile]:
    vocabulary, found = library.vocabulary, []
    countries = dict.fromkeys(pack.form.country for pack in in_reading_order(library) if pack.form.country)
    kinds = [kind for kind in vocabulary.family(_INSTALLATION) if not vocabulary.kinds[kind].abstract]
    for kind, country in product(kinds, countries):
        sketch = _Sketch(library, kind, country, day)
        for regime, cases in sketch.regimes().items():
            reaches = {pack.id: reach for pack in sketch.packs if (reach := sketch.reach(pack, cases))}
            found.append(Profile(kind, country, regime, reaches))
    return found


class _OpenWorld(World):
    def inferences(self, node: Node, name: str) -> Sequence[Any]:
        return ()  # some presume what is usual


class _Sketch:
    def __init__(self, library: Library, kind: str, country: str, day: date) -> None:
        self._library, self._kind, self._day = library, kind, day
        self._items = (Item(SITE, SITE, {"country": country}), *_blank_items(kind, library.vocabulary))
        blank = _OpenWorld(Site(self._items), library.vocabulary, day, library.definition)
        self.packs = [pack for pack in concerned(in_reading_order(library), blank) if _is_current(pack, day)]
        self._derived = [entry for pack in library.with_needs(self.packs) for entry in pack.derived]
        self._unsure = [(of, lazy()) for of, lazy in self._derived if _READS_ABSENCE.search(lazy.form.value)]

    def regimes(self) -> dict[str, list[Regimes]]:
        """For each regime, the ways in which the installation's rubrics may add up to it."""
        lineage = self._library.vocabulary.lineages[self._kind]
        rubrics = [lazy for of, lazy in self._derived if of in lineage and "on_record(" in lazy.form.value]
        node = self._world([], {}).nodes[self._kind]
        cases: dict[str, list[Regimes]] = {"": [[]]}
        possible = ([each for each in REGIMES if each in (options(node[lazy()]) or REGIMES)] for lazy in rubrics)
        for each in product(*possible) if rubrics else ():
            cases.setdefault(max(each, key=REGIMES.index), []).append(list(zip(rubrics, each, strict=True)))
        return cases

    def reach(self, pack: Pack, cases: Sequence[Regimes]) -> Timeline | None:
        alike: dict[object, list[Rule]] = defaultdict(list)  # one of each is enough to try
        for rule in pack.rules.values():
            alike[rule.form.subject, rule.id if rule.form.binds_from else calendar_row(rule.form, pack.form)].append(
                rule
            )
        cases = [case for case in cases if self._starts(pack, alike.values(), [case], {})]
        periods, (first, second) = list(_periods(pack)), DATES

        def along(spans: Mapping[str, Span], tried: Sequence[Span]) -> Timeline:
            return _timeline(second, spans, tried, partial(self._starts, pack, alike.values(), cases))

        if not cases:
            return None
        inner = periods if along({}, periods).periods else []
        return _timeline(first, {}, periods, partial(along, tried=inner))

    def _starts(
        self, pack: Pack, alike: Collection[Sequence[Rule]], cases: Sequence[Regimes], spans: Mapping[str, Span]
    ) -> Starts:
        found: dict[str, date] = {}
        for case in cases:
            world = self._world(case, spans)
            scope = None if _READS_ABSENCE.search(" ".join(pack.form.scope.values())) else Scope(pack, world)
            for rules in alike:
                subject = rules[0].form.subject
                nodes = scope.subjects(subject)[0] if scope else world.of_kind(subject)
                start = min((_start(rules[0], pack, node, self._day) for node in nodes), default=date.max)
                if start < found.get(rules[0].id, date.max):
                    found |= dict.fromkeys((rule.id for rule in rules), start)
        return found

    def _world(self, case: Regimes, spans: Mapping[str, Span]) -> World:
        items = tuple(replace(item, spans=spans) if item.id == self._kind else item for item in self._items)
        world = _OpenWorld(Site(items), self._library.vocabulary, self._day, self._library.definition)
        for of, definition in self._unsure:
            for node in world.of_kind(of):
                node[definition] = anything(definition.type, Unknown())
        for lazy, regime in case:
            world.nodes[self._kind][lazy()] = regime
        return world


def _is_current(pack: Pack, day: date) -> bool:
    return pack.in_force(day) or pack.in_force(date.max - timedelta(1))


def _start(rule: Rule, pack: Pack, node: Node, day: date) -> date:
    """`date.min` for any day that is past."""
    if rule.binds_from is None:
        return date.min
    calendar, row = pack.form.calendar, calendar_row(rule.form, pack.form)
    lets = [let.value for let in rule.form.let.values()]
    written = (calendar.cohort, calendar.clauses[row]) if calendar and row else (rule.form.binds_from, lets)
    earliest = None if _READS_ABSENCE.search(str(written)) else bounds(rule.binds_from.compute(node))[0]
    return earliest if earliest and earliest > day else date.min


def _timeline(
    fact: str, given: Mapping[str, Span], tried: Sequence[Span], answer: Callable[[Mapping[str, Span]], Any]
) -> Timeline:
    """Without periods where the date makes no difference."""
    unknown, answers = answer(given), [(span.low, answer({**given, fact: span})) for span in tried]
    periods = [next(same) for _, same in groupby(answers, key=itemgetter(1))]
    return Timeline(unknown, [] if all(each == unknown for _, each in periods) else periods)


def _periods(pack: Pack) -> Iterator[Span]:
    """Cut on each side of the dates that the pack names. A cut that is missing only leaves more rules in."""
    named = [term.constant for term in pack.names.given.values() if isinstance(term.constant, date)]
    cuts = sorted({date.min, *named, *(day + timedelta(1) for day in named)})
    yield from (Span(first, following - timedelta(1), "") for first, following in pairwise(cuts))
    yield Span(cuts[-1], date.max, "")


def _blank_items(kind: str, vocabulary: Vocabulary) -> Iterator[Item]:
    """The installation, all that it may hold, and all that needs no installation. Each has its kind as its id."""
    yield Item(kind, kind, {})
    installations = set(vocabulary.family(_INSTALLATION))
    for name, each in vocabulary.kinds.items():
        if each.abstract or name == SITE:
            continue
        holders = vocabulary.enclosing(name)
        if kind in holders and name != kind:
            parents = vocabulary.parents(name)
            yield Item(name, name, {}, kind if kind in parents else None)
        elif name not in installations and (each.stands_alone or installations.isdisjoint(holders)):
            yield Item(name, name, {})
