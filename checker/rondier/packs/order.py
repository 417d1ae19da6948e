"""The rows of a site's own order, compiled to ordinary rules."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import date
from functools import cache, cached_property, partial
from typing import Any

from rondier.base.errors import Problems
from rondier.base.resources import KB
from rondier.base.site import SITE, Site, Span
from rondier.base.text import Text, joined, say, verbatim
from rondier.base.units import TIME
from rondier.findings.finding import OWN_ORDER, Citation
from rondier.knowledge.sources import Source
from rondier.knowledge.types import BOOLEAN, DATE, TEXT, Type
from rondier.language.arithmetic import largest, smallest, total
from rondier.language.logic import all_of, any_of
from rondier.language.nodes import Definition, Node
from rondier.language.terms import Term, constant
from rondier.language.unknown import anything, because, doubtful, for_want_of, in_doubt
from rondier.lists.orders.observations import Observation, observe
from rondier.lists.orders.rows import OBSERVED, Row, rows_of
from rondier.packs.folders import PackFolder
from rondier.packs.pack import Pack, Shelf
from rondier.packs.rule import Rule, Setting, compile_rule
from rondier.parsing.dates import NEVER
from rondier.parsing.yaml_tree import Entries, read_tree

_FOLDER = KB / "order"
_Worst = Callable[[list[Any]], Any]


class OrderPack(Pack):
    def __init__(self, site: Site, library: Shelf, today: date) -> None:
        super().__init__(PackFolder(_FOLDER, _FOLDER, {_FOLDER / "pack.yaml": "pack"}), library)
        self.rows = rows_of(site.items, today)
        self.observations = {row.number: observe(row, site.items, library.vocabulary, today) for row in self.rows}

    @cached_property
    def source(self) -> Source:
        title, short, version = (say(f"order.source_{key}") for key in ("title", "short", "version"))
        return Source(title=title, short=short, force="law", version=version)

    @cached_property
    def rules(self) -> dict[str, Rule]:
        compiled = (self.rule_of(row, self.observations[row.number]) for row in self.rows if not row.replaced_on)
        return {rule.id: rule for rule in compiled}

    def digest(self) -> str:
        return hashlib.sha256(repr([dict(row.item.facts) for row in self.rows]).encode()).hexdigest()

    def rule_of(self, row: Row, seen: Observation) -> Rule:
        derived = {each.name: {SITE: partial(_itself, each)} for each in _observed(row, seen)}
        names = replace(self.names, derived=derived, given=dict(_given(row, seen)), used={})
        rule = compile_rule(_written(row, seen), Setting(self.form, self.tree, names, {OWN_ORDER: self.source}))
        # A user's words are put in afterwards, so that nothing in them can be taken for an expression.
        title = verbatim(row["prescription"]) if row["prescription"] else say("order.untitled", number=row.number)
        citation = Citation(OWN_ORDER, self.source, where(row))
        card = replace(rule.card, id=f"{self.id}/{row.number}", title=title, citation=citation)
        used = {name: term for name, term in rule.parameters.items() if name in ("low", "high", "interval", "deadline")}
        return replace(rule, card=replace(card, requirement=_requirement(row, title)), parameters=used)


def where(row: Row) -> str:
    return f"art. {row['article']}" if row["article"][:1].isdigit() else row["article"]


def _itself(definition: Definition) -> Definition:
    return definition


@cache
def _patterns() -> Any:
    return read_tree(_FOLDER / "criteria.yaml", Problems())


def _pattern(row: Row, seen: Observation) -> str:
    kind = row.criterion.kind
    if seen.unmet:
        return "unmet"
    if kind == "deadline" and seen.values == (True,):
        return "presence"
    return "never_done" if kind == "periodicity" and seen.values == (NEVER,) else kind


def _written(row: Row, seen: Observation) -> Entries:
    lapsed, sides = say("order.lapsed"), [f"{name} {sign} {limit}" for name, sign, limit in _comparisons(row, seen)]
    keys = {"id": "row", "title": {"fr": "-", "en": "-"}, "clause": "-", "subject": SITE}
    keys |= {"require": " and ".join([*sides, "understood"])} | ({"binds_from": "start"} if row["from"] else {})
    if row.last_day < date.max:
        keys |= {"applies": "today <= last_day", "exempt": {"fr": lapsed.fr, "en": lapsed.en}}
    tree = Entries(row.item.place)
    tree.inherit(_patterns()[_pattern(row, seen)])
    for key in keys.keys() - tree.keys():
        tree.put(key, keys[key], tree.place, tree.place)
    return tree


def _comparisons(row: Row, seen: Observation) -> Iterator[tuple[str, str, str]]:
    lowest, highest = ("lowest", "highest") if _is_series(seen) else ("value", "value")
    for sign, _ in row.criterion.bounds:
        if sign[0] != "<":
            yield lowest, sign.replace("==", ">="), "low"
        if sign[0] != ">":
            yield highest, sign.replace("==", "<="), "high"


def _is_series(seen: Observation) -> bool:
    return len(seen.values) + len(seen.facts) > 1 and not seen.summed


def _given(row: Row, seen: Observation) -> Iterator[tuple[str, Term]]:
    criterion, doubts = row.criterion, (*row.doubts, *seen.doubts)
    for sign, value in criterion.bounds:
        for name in {"<": ["high"], ">": ["low"]}.get(sign[0], ["low", "high"]):
            yield name, constant(criterion.measure.type, value)
    yield "interval", constant(Type("number", TIME, "years"), criterion.interval)
    if criterion.kind == "deadline":
        yield "deadline", constant(DATE, criterion.deadline)
    yield "start", constant(DATE, row.first_day)
    yield "last_day", constant(DATE, row.last_day)
    yield "observed", constant(TEXT, row["observed"] or "—")
    understood = doubtful(BOOLEAN, *doubts) if doubts else True
    yield "understood", Term(BOOLEAN, lambda node: understood)


def _observed(row: Row, seen: Observation) -> Iterator[Definition]:
    def worst(name: str, of: Type, pick: _Worst, label: str = "observed") -> Definition:
        term = Term(of, partial(_worst, row, seen, of, pick))
        return Definition(name, of, term.compute, say(f"order.{label}"), say(f"order.{label}_is"), term)

    number, kind = row.criterion.measure.type, row.criterion.kind
    yield worst("value", number, total)
    yield worst("lowest", number, smallest, "lowest")
    yield worst("highest", number, largest, "highest")
    yield worst("present", BOOLEAN, any_of if kind == "absence" else all_of)
    # Of the dates typed for one operation the latest counts; of several items, the one that fares worst.
    yield worst("done", DATE, largest if seen.values else smallest if kind == "periodicity" else _last_or_never)


def _last_or_never(days: list[Any]) -> Any:
    first = smallest(days)
    return largest(days) if isinstance(first, date) and first != NEVER else first


def _worst(row: Row, seen: Observation, of: Type, pick: _Worst, root: Node) -> Any:
    blank, world = for_want_of(row.item.id, OBSERVED), root.world

    def settled(value: Any) -> Any:
        if not isinstance(value, Span):
            return value
        is_past = of.base == "date" and value.low <= world.today
        cause = in_doubt(value.advice) if value.advice else blank
        return because([cause], value.low, min(value.high, world.today) if is_past else value.high)

    values = [*map(settled, seen.values), *(world.nodes[item][name] for item, name in seen.facts)]
    return pick(values) if values else anything(of, in_doubt(*seen.doubts) if seen.doubts else blank)


def _requirement(row: Row, title: Text) -> Text:
    criterion = verbatim(row["criterion"]) if row.criterion.doubt and row["criterion"] else row.criterion.shown
    own = say("order.requirement", prescription=title.map(lambda words: words.rstrip(" .:;")), criterion=criterion)
    links: Iterable[Text] = (say(f"order.{link}", rule=row[link]) for link in ("tightens", "relaxes") if row[link])
    return joined((own, *links), " ")
