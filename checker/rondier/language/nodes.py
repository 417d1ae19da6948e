"""A site on a given day, as expressions read it."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from operator import itemgetter
from typing import Any, TypeVar

from rondier.base.errors import Place, named, refusal
from rondier.base.site import Item, Site
from rondier.base.text import Text, say
from rondier.knowledge.types import Type
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.language.logic import Truth
from rondier.language.unknown import Gap, Unknown, anything, because, for_want_of, in_doubt

MAX_STEPS = 10_000_000  # items visited by quantifiers in one check
_Result = TypeVar("_Result")
Member = tuple["Node", Truth]  # an item, and whether it belongs to a collection


@dataclass(eq=False)
class Definition:
    """A derived value or a `let`: computed at most once an item."""

    name: str
    type: Type
    compute: Callable[["Node"], Any]
    label: Text | None = None
    says: Text | None = None
    term: Any = None  # the `Term` that it was compiled from


class Kept(Definition):
    """An analysis's own working on an item. No explanation shows it, or what it read."""


def kept(compute: Callable[["Node"], _Result]) -> Callable[["Node"], _Result]:
    """Worked out once an item, for the check and its explanations alike."""
    return itemgetter(Kept("kept", Type("result"), compute))


@dataclass(frozen=True, eq=False)
class Inferred:
    node: "Node"
    fact: str
    value: Any
    reasons: tuple[Text, ...]
    classifies: bool = False  # it was read only to choose a regime, a cohort or the like


class Node(dict[str | Definition, Any]):
    """An item: `node["max_fill"]` is the fact or an Unknown. A reference is a Node, and a list is a tuple."""

    __slots__ = ("id", "item", "lineage", "parent", "world")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def __init__(self, item: Item, world: "World") -> None:
        self.update(item.facts, id=item.id, kind=item.kind)
        self.id, self.item, self.world = item.id, item, world
        self.lineage = world.vocabulary.lineages[item.kind]
        self.parent: Node | None = None

    def __repr__(self) -> str:
        return self.id

    def __missing__(self, key: str | Definition) -> Any:
        world = self.world
        try:
            value = self._inferred(key) if type(key) is str else key.compute(self)  # type: ignore[union-attr]
        except RecursionError:
            name = key.name if isinstance(key, Definition) else key
            raise refusal(Place(world.site.file), named(name, say("packs.too_deep"))) from None
        if not world.inferring:  # a value found on the way to another has not had the benefit of that one
            self[key] = value
            if world.supposed is not None:
                world.supposed.append((self, key))
        return value

    def _inferred(self, name: str) -> Any:
        value, world = self._unknown(name), self.world
        inferences = world.inferences(self, name)
        if not inferences or (self, name) in world.inferring or name in self.item.doubts:
            return value
        world.inferring.add((self, name))
        reasons = []
        for inference in inferences:
            if type(value) is Unknown and (narrowed := inference.narrowed(self, value)) is not value:
                value = narrowed
                reasons.append(inference.because)
        world.inferring.remove((self, name))
        if reasons and not world.inferring:
            world.has_inferred = True
            world.note(Inferred(self, name, value, tuple(reasons)))
        return value

    def _unknown(self, name: str) -> Any:
        fact, span, doubt = self.world.vocabulary.facts[name], self.item.spans.get(name), self.item.doubts.get(name)
        value = anything(fact.value_type, in_doubt(doubt) if doubt and not span else for_want_of(self.id, name))
        if span and not fact.record:
            return because([value], span.low, span.high)
        if span and span.low <= self.world.today:  # what was done this year was done by today
            return because([value], span.low, min(span.high, self.world.today))
        if fact.value_type.base == "number":
            value.low = 0 if fact.bounds[0] >= 0 else -math.inf  # a plausible range alone must settle nothing
        elif fact.choices:
            value.options = frozenset(fact.choices_for(self.item.kind))
        return value

    def exposed(self) -> "Node":
        """Itself, for code that may look past its values: at its id, its holders or what it holds."""
        return self

    def derived(self, pack: str, name: str) -> Any:
        """A derived value of a pack, for analyses written in Python."""
        return self[self.world.definition(pack, self.item.kind, name)]

    def chain(self) -> Iterator["Node"]:
        """This item, then those that hold it."""
        node: Node | None = self
        while node is not None:
            yield node
            node = node.parent

    def enclosing(self, kind: str) -> "Node | Unknown | None":
        """The nearest item of a kind on the chain: Unknown if a missing `in` could lead to one, else None."""
        for node in self.chain():
            if kind in node.lineage:
                return node
        might_be = node.may_be_inside and kind in self.world.vocabulary.enclosing(node.item.kind)
        return for_want_of(node.id, "in") if might_be else None

    @property
    def may_be_inside(self) -> bool:
        """Whether a missing `in` is a missing fact, rather than the way to say that it stands alone."""
        vocabulary = self.world.vocabulary
        return bool(vocabulary.enclosing(self.item.kind)) and not vocabulary.kinds[self.item.kind].stands_alone


def _is_linking(fact: Fact) -> bool:
    return bool(fact.to or fact.record)


class World:
    node_class = Node
    explaining = False  # when explaining, a model out of its range gives its figure rather than an Unknown

    def __init__(
        self, site: Site, vocabulary: Vocabulary, today: date, definition: Callable[[str, str, str], Definition]
    ) -> None:
        self.site, self.vocabulary, self.today, self.definition = site, vocabulary, today, definition
        self.untraced = self  # where an analysis keeps work that explanations need not redo
        self.nodes = {item.id: self.node_class(item, self) for item in site.items}
        self.root = self.nodes[site.items[0].id]
        self.bound: dict[object, Node] = {}  # the item each running quantifier is at
        self.inferring: set[tuple[Node, str]] = set()
        self.has_inferred = False
        self.presumed: dict[str, frozenset[Gap]] = {}  # regimes taken from the record, and what would confirm each
        self.supposed: list[tuple[Node, str | Definition]] | None = None  # what rests on the supposition being tried
        self._steps = 0
        self._kept: dict[object, Any] = {}
        self._by_kind: dict[str, list[Node]] = defaultdict(list)
        self._related: dict[tuple[str, str], dict[Node | None, list[Member]]] = {}
        linking = vocabulary.among(site.fact_names, _is_linking)
        for node in self.nodes.values():
            self._link(node, linking)
        self.kinds = frozenset(self._by_kind)

    def _link(self, node: Node, linking: frozenset[str]) -> None:
        node.parent = self.nodes[node.item.parent] if node.item.parent else None
        for kind in node.lineage:
            self._by_kind[kind].append(node)
        for name in linking.intersection(node.item.facts):
            fact, value = self.vocabulary.facts[name], node.item.facts[name]
            if fact.to:
                node[name] = tuple(self.nodes[each] for each in value) if fact.many else self.nodes[value]
            elif fact.record and value > self.today:
                del node[name]  # it proves nothing on that day

    def inferences(self, node: Node, name: str) -> Sequence[Any]:
        table = self.vocabulary.inferences
        return table.about(node.item.kind, name) if table and name in table.facts else ()

    @contextmanager
    def supposing(
        self, values: Sequence[tuple[Node, str | Definition, Any]], stale: Iterable[tuple[Node, Definition]]
    ) -> Iterator[None]:
        """Within the block, unknowns have these values and `stale` is computed anew. Nothing outlives it."""
        before = {(node, key): node.pop(key) for node, key in (*stale, *(each[:2] for each in values)) if key in node}
        for node, key, value in values:
            node[key] = value
        self.supposed = [each[:2] for each in values]
        try:
            yield
        finally:
            for node, key in self.supposed:
                node.pop(key, None)
            for (node, key), value in before.items():
                node[key] = value
            self.supposed = None

    def of_kind(self, kind: str) -> list[Node]:
        return self._by_kind.get(kind, [])

    def inside(self, holder: Node, kind: str) -> list[Member]:
        """The items of a kind within `holder`, and those without an `in` that might be."""
        if holder is self.root:
            return [(node, True) for node in self.of_kind(kind)]
        index = self._index(kind, "in", lambda node: list(node.chain())[1:])
        if not index[None]:
            return index[holder]
        loose = [(node, node.enclosing(holder.item.kind)) for node, _ in index[None]]
        return index[holder] + [(node, where) for node, where in loose if isinstance(where, Unknown)]

    def referring(self, target: Node, kind: str, fact: str) -> list[Member]:
        """The items of a kind whose reference names `target`, and those that lack the reference."""

        def targets(node: Node) -> list[Node]:
            value = dict.get(node, fact)
            return list(value) if isinstance(value, tuple) else [value] if isinstance(value, Node) else []

        index = self._index(kind, fact, targets)
        return index[target] + [(node, node[fact]) for node, _ in index[None] if fact not in node.item.facts]

    def _index(self, kind: str, link: str, targets: Callable[[Node], list[Node]]) -> dict[Node | None, list[Member]]:
        if (kind, link) not in self._related:
            index = self._related[kind, link] = defaultdict(list)
            for node in self.of_kind(kind):
                found = targets(node)
                open_ended = not found or (link == "in" and found[-1].may_be_inside)
                for target in [*found, None] if open_ended else found:
                    index[target].append((node, True))
        return self._related[kind, link]

    def once(self, key: object, work: Callable[[], _Result]) -> _Result:
        """For analyses: what they work out once a check."""
        if key not in self._kept:
            self._kept[key] = work()
        result: _Result = self._kept[key]
        return result

    def spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > MAX_STEPS:
            raise refusal(Place(self.site.file), say("language.too_costly", limit=MAX_STEPS))

    def note(self, computed: object) -> None:
        """Called with each model run and inference that a value rests on, so that an explanation can print it."""
