"""The kinds of item and the facts that describe them, each declared once."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, Protocol

from pydantic import AfterValidator, StringConstraints

from rondier.base.errors import BadValue, Place, Problems, unknown_name
from rondier.base.text import PLACEHOLDER, Text, say
from rondier.knowledge.declared import Declared
from rondier.parsing.forms import Flag, Form, validated
from rondier.parsing.yaml_tree import locate, read_tree

Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
RESERVED = frozenset(("id", "kind", "in", "self", "today", "never", "judgement", "site", "true", "false"))


def _quoting_little(text: Text) -> Text:
    if set(PLACEHOLDER.findall(f"{text.fr} {text.en}")) - {"value", "limit"}:
        raise BadValue(say("packs.bad_wording", names="{value}, {limit}"))
    return text


Wording = Annotated[Text, AfterValidator(_quoting_little)]


class Kind(Form):
    label: Text
    section: Literal["site", "equipment", "scenarios", "barriers", "surroundings"] | None = None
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


class InferenceTable(Protocol):
    """Filled by the library, since an inference is an expression."""

    facts: frozenset[str]

    def about(self, kind: str, fact: str) -> list[Any]: ...


class Vocabulary:
    inferences: InferenceTable | None = None

    def __init__(self, files: Iterable[Path], own_files: Iterable[Path] = ()) -> None:
        """A user's files may declare a name again if they agree on its type: a later release may have taken it."""
        self.kinds: dict[str, Kind] = {}
        self.facts: dict[str, Fact] = {}
        self.places: dict[str, Place] = {}  # where each fact is declared
        self._families: dict[tuple[str, ...], list[str]] = {}
        self._enclosing: dict[str, frozenset[str]] = {}
        problems = Problems()
        shipped, added = list(_read(files, problems)), list(_read(own_files, problems))
        loaded = [*shipped, *added]
        for number, (tree, file) in enumerate(loaded):
            self._declare(tree, file, problems, may_repeat=number >= len(shipped))
        for tree, file in loaded:
            self._check_names(tree, file, problems)
        problems.raise_any()
        self.lineages = {name: self._lineage(name) for name in self.kinds}  # each kind, then those it extends
        own: dict[str, list[str]] = {name: [] for name in self.kinds}
        for name, fact in (entry for _, file in loaded for entry in file.facts.items()):
            for kind in fact.of:
                own[kind].append(name)
        for kind in (name for _, file in added for name in file.kinds if "name" in self.facts):
            own[kind].append("name")
        for _, file in loaded:
            for kind, names in file.shared.items():
                own[kind] += names
        self._facts_of = {
            kind: {name: self.facts[name] for base in reversed(lineage) for name in own[base]}
            for kind, lineage in self.lineages.items()
        }

    @cached_property
    def watched(self) -> frozenset[str]:
        """The facts whose value may be questioned."""
        limited = (name for name, fact in self.facts.items() if fact.usual or fact.type == "date")
        return frozenset((*limited, *(self.inferences.facts if self.inferences else ())))

    def facts_of(self, kind: str) -> dict[str, Fact]:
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

    def _declare(self, tree: Any, file: _FactFile, problems: Problems, *, may_repeat: bool) -> None:
        for name, kind in file.kinds.items():
            if (first := self.kinds.setdefault(name, kind)) is kind:
                continue
            if may_repeat and first.stands_for(kind):
                self.kinds[name] = first.model_copy(update={"within": (*first.within, *kind.within)})
            else:
                problems.add(tree["kinds"].key_places[name], say("packs.name_taken", name=name))
        for name, fact in file.facts.items():
            place = tree["facts"].key_places[name]
            if name in RESERVED:
                problems.add(place, say("packs.name_taken", name=name))
            elif (held := self.facts.setdefault(name, fact)) is not fact and not (may_repeat and held.stands_for(fact)):
                problems.add(place, say("packs.declared_twice", name=name, place=self.places[name]))
            self.places.setdefault(name, place)

    def _check_names(self, tree: Any, file: _FactFile, problems: Problems) -> None:
        def expect(names: Iterable[str | None], known: Iterable[str], *path: str) -> None:
            for name in names:
                if name is not None and name not in known:
                    cause = unknown_name(name, known)
                    problems.add(locate(tree, path, Place("")), cause)

        for name, kind in file.kinds.items():
            expect((*kind.within, *kind.bases), self.kinds, "kinds", name)
        for name, fact in file.facts.items():
            expect((*fact.of, *fact.to, *fact.only), self.kinds, "facts", name)
        for name, facts in file.shared.items():
            expect([name], self.kinds, "shared", name)
            expect(facts, self.facts, "shared", name)


def _read(files: Iterable[Path], problems: Problems) -> Iterator[tuple[Any, _FactFile]]:
    for path in files:
        with problems.at(Place(str(path))):
            tree = read_tree(path, problems)
            yield tree, validated(_FactFile, tree, Place(str(path)))
