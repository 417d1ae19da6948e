"""A second view of a site that records what an expression reads, to explain its result."""

from collections.abc import Callable, Iterator
from typing import Any

from rondier.base.display import COMPUTED, EXACT
from rondier.base.text import Text, enumerated, joined, say, verbatim, without_full_stop
from rondier.findings.finding import MissingFact, Value
from rondier.knowledge.models import Computed
from rondier.language.nodes import Definition, Inferred, Node, World
from rondier.language.unknown import Gap, is_settled
from rondier.packs.phrases import Limits, show_bounded

Read = tuple[Node, str | Definition] | Computed | Inferred
MAX_INNER_READS = 12  # a value that rests on more, such as a site's total, is shown without them


class _TracingNode(Node):
    __slots__ = ()
    world: "TracingWorld"

    def __getitem__(self, key: str | Definition) -> Any:
        world = self.world
        if world.inferring:
            return dict.__getitem__(self, key)
        if key not in self:
            reads = world.reads_of(lambda: dict.__getitem__(self, key))
            few = len(reads) <= MAX_INNER_READS
            if reads:
                world.inner[self, key] = reads if few else [read for read in reads if not isinstance(read, tuple)]
        world.reads += world.inner.get((self, key), ())
        world.reads.append((self, key))
        return dict.__getitem__(self, key)


class TracingWorld(World):
    node_class = _TracingNode
    explaining = True

    def __init__(self, world: World) -> None:
        self.reads: list[Read] = []
        self.inner: dict[tuple[Node, str | Definition], list[Read]] = {}
        super().__init__(world.site, world.vocabulary, world.today, world.definition)
        self.untraced = world

    def note(self, computed: object) -> None:
        if isinstance(computed, Computed | Inferred):
            self.reads.append(computed)

    def reads_of(self, work: Callable[[], object]) -> list[Read]:
        outer, self.reads = self.reads, []
        try:
            work()
            return list({read if isinstance(read, tuple) else id(read): read for read in self.reads}.values())
        finally:
            self.reads = outer


def values_read(reads: list[Read], subject: Node, limits: Limits | None = None) -> Iterator[Value]:
    for read in reads:
        if not isinstance(read, tuple) or read[1] in ("id", "kind"):
            continue
        (node, key), value = read, dict.__getitem__(*read)
        if isinstance(key, Definition):
            name, of, label, digits = key.name, key.type, key.label, COMPUTED
        else:
            fact = node.world.vocabulary.facts[key]
            name, of, label, digits = key, fact.value_type, fact.label, EXACT
        span = node.item.spans.get(key) if isinstance(key, str) else None
        if node is not subject:
            name, label = f"{node.id}.{name}", label and joined((label, f"({node.id})"), " ")
        if span:
            yield Value(name, label, verbatim(span.written), [of.publish(span.low), of.publish(span.high)])
        elif is_settled(value) and of.base != "result":
            rounding = limits[name][0] if limits and name in limits else "nearest"
            yield Value(name, label, label and of.show(value, digits, rounding), of.publish(value))


def assumptions_made(reads: list[Read]) -> tuple[Text, ...]:
    runs = (read for read in reads if isinstance(read, Computed))
    return tuple(dict.fromkeys(text for run in runs for text in run.assumptions()))


def inferences_made(reads: list[Read], subject: Node) -> Iterator[Text]:
    for read in reads:
        if isinstance(read, Inferred):
            fact = read.node.world.vocabulary.facts[read.fact]
            label = fact.label if read.node is subject else joined((fact.label, f"({read.node.id})"), " ")
            reasons = enumerated(map(without_full_stop, read.reasons))
            yield say("findings.inferred", fact=label, value=show_bounded(fact.value_type, read.value), because=reasons)


def missing_facts(gaps: frozenset[Gap], deciding: frozenset[Gap], world: World) -> tuple[MissingFact, ...]:
    def label(name: str) -> Text:
        return say("findings.parent") if name == "in" else world.vocabulary.facts[name].label

    return tuple(MissingFact(item, name, label(name), (item, name) in deciding) for item, name in sorted(gaps))
