"""The kinds of item and the facts that describe them, each declared once."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, Protocol

from pydantic import AfterValidator, StringConstraints

from rondier.base.errors import BadValue, Place, Problems, refusal, unknown_name
from rondier.base.text import PLACEHOLDER, Text, say
from rondier.knowledge.declared import Declared, Habits
from rondier.knowledge.deferred import Block, Deferred, cut_facts
from rondier.parsing.decoding import decoded, read_bytes
from rondier.parsing.forms import Flag, Form, validated
from rondier.parsing.whole import Reading
from rondier.parsing.yaml_tree import parse_tree

Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
RESERVED = frozenset(("id", "kind", "in", "self", "today", "never", "judgement", "site", "true", "false"))


def _quoting_little(text: Text) -> Text:
    if set(PLACEHOLDER.findall(f"{text.fr} {text.en}")) - {"value", "limit"}:
        raise BadValue(say("packs.bad_wording", names="{value}, {limit}"))
    return text


Wording = Annotated[Text, AfterValidator(_quoting_little)]


class Kind(Form):
    label: Text
    section: Literal["site", "equipment", "scenarios", "barriers", "surroundings", "order"] | None = None
    within: tuple[str, ...] = ()
    extends: str | tuple[str, ...] = ()
    abstract: Flag = False
    stands_alone: Flag = False  # it may be inside an installation, but escapes no text when it is not

    @property
    def bases(self) -> tuple[str, ...]:
        return (self.extends,) if isinstance(self.extends, str) else self.extends

    def stands_for(self, other: "Kind") -> bool:
        is_alike = (self.section or "equipment", self.abstract) == (other.section or "equipment", other.abstract)
        return is_alike and set(other.bases) <= set(self.bases)


class Fact(Declared):
    of: tuple[str, ...]
    question: Text
    usual: tuple[str, str] | None = None  # narrower than `range`: a value outside is questioned
    ahead: Flag = False  # a date that may lie in the future
    if_yes: Wording | None = None  # the sentence that states the fact in a finding
    if_no: Wording | None = None
    says: Wording | None = None  # likewise, around `{value}`, for what is not a yes or a no
    fix: Wording | None = None  # what to do where this fact alone is at fault

    @cached_property
    def usual_bounds(self) -> tuple[float, float]:
        low, high = (self.number(bound, lone_unit=True) for bound in self.usual or ())
        return low, high

    @cached_property
    def text_reading(self) -> Callable[[str, str, Habits], Reading]:
        """`reading`, remembered: the items of a site, and the sites of a fleet, repeat most of their answers."""
        return self.reading if self.is_free else lru_cache(maxsize=512)(self.reading)

    def stands_for(self, other: "Fact") -> bool:
        """Whether rules written for `other` read this fact the same way."""
        mine, theirs = (
            (
                each.type,
                each.value_type.dimension,
                each.value_type.scale,
                each.record,
                each.many,
                {*each.choices, *each.to},
            )
            for each in (self, other)
        )
        return mine == theirs


class _FactFile(Form):
    kinds: dict[Name, Kind] = {}
    facts: dict[Name, Fact] = {}
    shared: dict[str, tuple[str, ...]] = {}


class _File(NamedTuple):
    tree: Any
    form: _FactFile
    facts: list[tuple[str, Place, Fact | Block]]


class InferenceTable(Protocol):
    """Filled by the library, since an inference is an expression."""

    facts: frozenset[str]

    def about(self, kind: str, fact: str) -> list[Any]: ...


class Vocabulary:
    inferences: InferenceTable | None = None

    def __init__(self, files: Iterable[Path], own_files: Iterable[Path] = ()) -> None:
        """A user's files may declare a name again if they agree on its type: a later release may have taken it."""
        self.kinds: dict[str, Kind] = {}
        self.places: dict[str, Place] = {}  # where each fact is declared
        self._declared: dict[str, Fact | Block] = {}
        self.facts: Mapping[str, Fact] = Deferred(self._declared, self._fact)
        self._families: dict[tuple[str, ...], list[str]] = {}
        self._enclosing: dict[str, frozenset[str]] = {}
        problems = Problems()
        shipped, added = list(_read(files, problems, defer=True)), list(_read(own_files, problems, defer=False))
        loaded = [*shipped, *added]
        for number, file in enumerate(loaded):
            self._declare(file, problems, may_repeat=number >= len(shipped))
        for file in loaded:
            self._check_names(file, problems)
        problems.raise_any()
        self.lineages = {name: self._lineage(name) for name in self.kinds}  # each kind, then those it extends
        self._own: dict[str, list[str]] = {name: [] for name in self.kinds}
        for name, _, fact in (entry for file in loaded for entry in file.facts):
            for kind in fact.of:
                self._own[kind].append(name)
        for kind in (name for file in added for name in file.form.kinds if "name" in self.facts):
            self._own[kind].append("name")
        for file in loaded:
            for kind, names in file.form.shared.items():
                self._own[kind] += names
        self._facts_of = Deferred(self.kinds, self._gathered)
        self.among = lru_cache(maxsize=1024)(self._among)

    def _fact(self, name: str) -> Fact:
        declared = self._declared[name]
        if isinstance(declared, Fact):
            return declared
        place, problems = self.places[name], Problems()
        tree = parse_tree("\n" * (declared.line - 1) + declared.text, place.file, problems)
        problems.raise_any()
        fact = validated(Fact, tree[name], place)
        for kind in {*fact.to, *fact.only} - self.kinds.keys():
            raise refusal(place, unknown_name(kind, self.kinds))
        return fact

    def _gathered(self, kind: str) -> Mapping[str, Fact]:
        names = dict.fromkeys(name for base in reversed(self.lineages[kind]) for name in self._own[base])
        return Deferred(names, self.facts.__getitem__)

    def _among(self, names: frozenset[str], test: Callable[[Fact], object]) -> frozenset[str]:
        """Those of some facts that pass a test: the sites of a fleet give much the same facts."""
        return frozenset(name for name in names if test(self.facts[name]))

    def facts_of(self, kind: str) -> Mapping[str, Fact]:
        return self._facts_of[kind]

    def section(self, kind: str) -> str:
        return next(filter(None, (self.kinds[base].section for base in self.lineages[kind])), "equipment")

    def family(self, *kinds: str) -> list[str]:
        """These kinds and all that extend them."""
        if kinds not in self._families:
            self._families[kinds] = [name for name, line in self.lineages.items() if not set(line).isdisjoint(kinds)]
        return list(self._families[kinds])

    def concrete(self, section: str) -> list[str]:
        return [name for name, kind in self.kinds.items() if not kind.abstract and self.section(name) == section]

    def parents(self, kind: str) -> list[str]:
        """The kinds that an item of this kind may name with `in`."""
        return self.family(*(parent for base in self.lineages[kind] for parent in self.kinds[base].within))

    def enclosing(self, kind: str) -> frozenset[str]:
        """Every kind that may hold this one, at any depth, with the kinds they extend."""
        if kind not in self._enclosing:
            found, waiting = set[str](), self.parents(kind)
            while waiting:
                if (parent := waiting.pop()) not in found:
                    found.add(parent)
                    waiting += self.parents(parent)
            self._enclosing[kind] = frozenset(base for parent in found for base in self.lineages[parent])
        return self._enclosing[kind]

    def _lineage(self, name: str, below: tuple[str, ...] = ()) -> tuple[str, ...]:
        """A kind that several bases extend comes after them all."""
        path = (*below, name)
        above = [each for base in self.kinds[name].bases if base not in path for each in self._lineage(base, path)]
        return (name, *reversed(dict.fromkeys(reversed(above))))

    def _declare(self, file: _File, problems: Problems, *, may_repeat: bool) -> None:
        for name, kind in file.form.kinds.items():
            if (first := self.kinds.setdefault(name, kind)) is kind:
                continue
            if may_repeat and first.stands_for(kind):
                self.kinds[name] = first.model_copy(update={"within": (*first.within, *kind.within)})
            else:
                problems.add(file.tree["kinds"].key_places[name], say("packs.name_taken", name=name))
        for name, place, fact in file.facts:
            self.places.setdefault(name, place)
            if name in RESERVED:
                problems.add(place, say("packs.name_taken", name=name))
            elif self._declared.setdefault(name, fact) is not fact and not (
                may_repeat and isinstance(fact, Fact) and self.facts[name].stands_for(fact)
            ):
                problems.add(place, say("packs.declared_twice", name=name, place=self.places[name]))

    def _check_names(self, file: _File, problems: Problems) -> None:
        def expect(names: Iterable[str], known: Collection[str], place: Place) -> None:
            for name in names:
                if name not in known:
                    problems.add(place, unknown_name(name, known))

        for name, kind in file.form.kinds.items():
            expect((*kind.within, *kind.bases), self.kinds, file.tree["kinds"].places[name])
        for _, place, fact in file.facts:
            expect((*fact.of, *fact.to, *fact.only) if isinstance(fact, Fact) else fact.of, self.kinds, place)
        for name, facts in file.form.shared.items():
            expect([name], self.kinds, file.tree["shared"].places[name])
            expect(facts, self.facts, file.tree["shared"].places[name])


def _read(files: Iterable[Path], problems: Problems, *, defer: bool) -> Iterator[_File]:
    for path in files:
        name = str(path)
        with problems.at(Place(name)):
            text = decoded(read_bytes(path), name)
            text, blocks = cut_facts(text.replace("\r\n", "\n")) if defer else (text, [])
            tree = parse_tree(text, name, problems)
            form = validated(_FactFile, {} if tree is None and blocks else tree, Place(name))
            facts: list[tuple[str, Place, Fact | Block]] = [(b.name, Place(name, b.line, 3), b) for b in blocks]
            facts += ((key, tree["facts"].key_places[key], fact) for key, fact in form.facts.items())
            yield _File(tree, form, sorted(facts, key=lambda entry: entry[1]))
