"""A second view of a site that records what an expression reads, to explain its result."""

from collections.abc import Callable, Iterator
from typing import Any

from rondier.base.display import COMPUTED, EXACT
from rondier.base.text import Text, joined, say
from rondier.findings.finding import MissingFact, Value
from rondier.knowledge.models import Computed
from rondier.language.nodes import Definition, Node, World
from rondier.language.unknown import Gap, is_settled
from rondier.packs.phrases import Limits

Read = tuple[Node, str | Definition] | Computed
MAX_INNER_READS = 12  # a value that rests on more, such as a site's total, is shown without them


class _TracingNode(Node):
    __slots__ = ()
    world: "TracingWorld"

    def __getitem__(self, key: str | Definition) -> Any:
        world = self.world
        if isinstance(key, Definition):
            if key not in self:
                reads = world.reads_of(lambda: dict.__getitem__(self, key))
                few = len(reads) <= MAX_INNER_READS
                world.inner[self, key] = reads if few else [read for read in reads if isinstance(read, Computed)]
            world.reads += world.inner[self, key]
        world.reads.append((self, key))
        return dict.__getitem__(self, key)


class TracingWorld(World):
    node_class = _TracingNode
    explaining = True

    def __init__(self, world: World) -> None:
        self.reads: list[Read] = []
        self.inner: dict[tuple[Node, Definition], list[Read]] = {}
        super().__init__(world.site, world.vocabulary, world.today, world.definition)
        self.untraced = world

    def note(self, computed: object) -> None:
        if isinstance(computed, Computed):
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
        if isinstance(read, Computed) or read[1] in ("id", "kind"):
            continue
        (node, key), value = read, dict.__getitem__(*read)
        if isinstance(key, Definition):
            name, of, label, digits = key.name, key.type, key.label, COMPUTED
        else:
            fact = node.world.vocabulary.facts[key]
            name, of, label, digits = key, fact.value_type, fact.label, EXACT
        if is_settled(value) and of.base != "result":
            if node is not subject:
                name, label = f"{node.id}.{name}", label and joined((label, f"({node.id})"), " ")
            rounding = limits[name][0] if limits and name in limits else "nearest"
            yield Value(name, label, label and of.show(value, digits, rounding), of.publish(value))


def assumptions_made(reads: list[Read]) -> tuple[Text, ...]:
    runs = (read for read in reads if isinstance(read, Computed))
    return tuple(dict.fromkeys(text for run in runs for text in run.assumptions()))


def missing_facts(gaps: frozenset[Gap], deciding: frozenset[Gap], world: World) -> tuple[MissingFact, ...]:
    def label(name: str) -> Text:
        return say("findings.parent") if name == "in" else world.vocabulary.facts[name].label

    return tuple(MissingFact(item, name, label(name), (item, name) in deciding) for item, name in sorted(gaps))
