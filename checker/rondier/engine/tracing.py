"""A second view of a site that records what an expression reads, to explain its result."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import date
from functools import cache, partial
from typing import Any

from rondier.base.display import COMPUTED, EXACT, Rounding
from rondier.base.text import Text, enumerated, joined, say, verbatim, without_full_stop
from rondier.findings.finding import MissingFact, Value
from rondier.knowledge.models import Computed
from rondier.knowledge.vocabulary import Vocabulary
from rondier.language.nodes import Definition, Inferred, Kept, Node, World
from rondier.language.unknown import Gap, is_settled
from rondier.packs.phrases import Limits, show_bounded

# In the order met: each (item, key) that was read, with None; each model run or inference, under its id,
# which is negated for an inference that only classifies.
Reads = dict[Any, Computed | Inferred | None]
_PLAIN = frozenset((bool, int, float, str, date))
_NEW = object()
_value_of = dict.__getitem__
MAX_INNER_READS = 12  # a value that rests on more, such as a site's total, is shown without them


class _TracingNode(Node):
    __slots__ = ()
    world: "TracingWorld"

    def __getitem__(self, key: str | Definition) -> Any:
        world, read = self.world, (self, key)
        if world.looked_at is not None:
            world.looked_at[read] = None
        if type(key) is Kept:
            return world.untraced.nodes[self.id][key]
        if world.inferring:
            return _value_of(self, key)
        if key in self:
            value, inner = _value_of(self, key), world.inner.get(read)
        else:
            outer, world.reads = world.reads, {}
            try:
                value, inner = _value_of(self, key), world.reads
            finally:
                world.reads = outer
            if len(inner) > MAX_INNER_READS:
                inner = {name: each for name, each in inner.items() if each is not None}
            if world.has_inferred and type(key) is Definition and key.type.choices:
                inner = dict(map(_classifying, inner.items()))
            if inner:
                world.inner[read] = inner
        if inner:
            world.reads.update(inner)
        world.reads[read] = None
        return value

    def exposed(self) -> Node:
        if self.world.looked_at is not None:
            self.world.looked_at[self, "id"] = None
        return self


def _classifying(read: tuple[Any, Computed | Inferred | None]) -> tuple[Any, Computed | Inferred | None]:
    name, note = read
    return (-name, replace(note, classifies=True)) if isinstance(note, Inferred) and not note.classifies else read


class TracingWorld(World):
    node_class = _TracingNode
    explaining = True

    def __init__(self, world: World) -> None:
        self.reads: Reads = {}
        self.inner: dict[tuple[Node, str | Definition], Reads] = {}
        self.described: dict[object, Value | None] = {}
        self.looked_at: dict[tuple[Node, str | Definition], None] | None = None  # all, where `reads` is what to show
        super().__init__(world.site, world.vocabulary, world.today, world.definition)
        self.untraced = world

    def note(self, computed: object) -> None:
        if isinstance(computed, Computed | Inferred):
            self.reads[id(computed)] = computed

    def reads_of(self, work: Callable[[], object]) -> Reads:
        outer, self.reads = self.reads, {}
        try:
            work()
            return self.reads
        finally:
            self.reads = outer


def values_read(reads: Reads, subject: Node, limits: Limits | None = None) -> list[Value]:
    world: Any = subject.world
    described, found = world.described, []
    for read, note in reads.items():
        if note is not None:
            continue
        node, key = read
        value, is_own = _value_of(node, key), node is subject
        rounding = limits[key.name][0] if limits and is_own and type(key) is Definition and key.name in limits else None
        # Items of a long list share most of their values, and so the words for them.
        alike = (
            (key, value, rounding) if is_own and (type(value) in _PLAIN or value == ()) else (node, key, is_own, None)
        )
        if (shown := described.get(alike, _NEW)) is _NEW:
            shown = described[alike] = _described(node, key, value, is_own, rounding or "nearest")
        if shown:
            found.append(shown)
    return found


def _described(node: Node, key: str | Definition, value: Any, is_own: bool, rounding: Rounding) -> Value | None:
    if key in ("id", "kind"):
        return None
    if isinstance(key, Definition):
        name, of, label, digits, span = key.name, key.type, key.label, COMPUTED, None
    else:
        fact = node.world.vocabulary.facts[key]
        name, of, label, digits, span = key, fact.value_type, fact.label, EXACT, node.item.spans.get(key)
    if not is_own:
        name, label = f"{node.id}.{name}", label and joined((label, f"({node.id})"), " ")
    if span and not is_settled(value):
        return Value(name, label, verbatim(span.written), [of.publish(span.low), of.publish(span.high)])
    if label and of.base == "date" and not is_settled(value) and date.min < value.low and value.high < date.max:
        return Value(name, label, show_bounded(of, value), [of.publish(value.low), of.publish(value.high)])
    if is_settled(value) and of.base != "result":
        return Value(name, label, label and of.show(value, digits, rounding), of.publish(value))
    return None


def assumptions_made(reads: Reads) -> tuple[Text, ...]:
    if not any(reads.values()):
        return ()
    runs = (read for read in reads.values() if isinstance(read, Computed))
    return tuple(dict.fromkeys(text for run in runs for text in run.assumptions()))


def inferences_made(reads: Reads, subject: Node, *, classifying: bool) -> Iterator[Text]:
    for read in reads.values():
        if isinstance(read, Inferred) and (classifying or not read.classifies):
            fact = read.node.world.vocabulary.facts[read.fact]
            label = fact.label if read.node is subject else joined((fact.label, f"({read.node.id})"), " ")
            reasons = enumerated(map(without_full_stop, read.reasons))
            yield say("findings.inferred", fact=label, value=show_bounded(fact.value_type, read.value), because=reasons)


def missing_facts(gaps: frozenset[Gap], deciding: frozenset[Gap], world: World) -> tuple[MissingFact, ...]:
    # Made once a check: on a blank site, hundreds of findings wait for one fact.
    made = world.once(_missing_fact, lambda: cache(partial(_missing_fact, world.vocabulary)))
    return tuple([made(gap, gap in deciding) for gap in sorted(gaps)])


def _missing_fact(vocabulary: Vocabulary, gap: Gap, decides_scope: bool) -> MissingFact:
    item, name = gap
    label = say("findings.parent") if name == "in" else vocabulary.facts[name].label
    return MissingFact(item, name, label, decides_scope)


def missing_labels(facts: Iterable[MissingFact], subject: str) -> Text:
    """Those of another item than `subject` say which."""
    return enumerated(f.label if f.item == subject else joined((f.label, f"({f.item})"), " ") for f in facts)
