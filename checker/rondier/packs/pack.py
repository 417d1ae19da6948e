"""A pack. Only pack.yaml is read up front; the rest is read when a site needs it."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, partial
from pathlib import Path
from typing import Any, Protocol

from rondier.analyses.registry import load_analysis
from rondier.base.errors import Place, Problems, refusal
from rondier.base.text import Text, say
from rondier.knowledge.sources import Source
from rondier.knowledge.types import BOOLEAN, TEXT
from rondier.knowledge.vocabulary import Vocabulary
from rondier.language.names import Lazy, Names
from rondier.language.terms import Term
from rondier.packs.definitions import LazyDefinition, expression, parameters, placed
from rondier.packs.folders import PackFolder, entries_of
from rondier.packs.forms import PACK_FORMAT, DefinitionsForm, PackForm
from rondier.packs.phrases import Phrase
from rondier.packs.rule import Rule, Setting, check_kind, compile_rule
from rondier.packs.shared import SharedRequirements
from rondier.parsing.forms import check_format, validated
from rondier.parsing.yaml_tree import Entries, read_tree


@dataclass(frozen=True)
class Classifier:
    rubric: str
    subject: str
    regime: Term
    applies: Term


@dataclass(frozen=True)
class Announcer:
    subject: str
    when: Term
    phrase: Phrase
    blocking: bool


class Shelf(Protocol):
    """What a pack needs of the library that holds it."""

    vocabulary: Vocabulary
    sources: dict[str, Source]
    shared: dict[Path, SharedRequirements]

    def with_needs(self, packs: Iterable["Pack"]) -> list["Pack"]: ...


class Pack:
    def __init__(self, folder: PackFolder, library: Shelf) -> None:
        self.folder, self._library = folder, library
        path, *others = folder.holding("pack")
        place, problems = Place(str(path)), Problems()
        for other in others:
            problems.add(Place(str(other)), say("packs.name_taken", name=path.stem))
        self.tree = read_tree(path, problems)
        check_format(self.tree, PACK_FORMAT, place)
        with problems.at(place):
            self.form = validated(PackForm, self.tree, place)
        problems.raise_any()
        self.id = self.form.id
        self._rules: dict[int, Rule] = {}
        self._about: dict[frozenset[str], dict[str, Rule]] = {}

    @property
    def source(self) -> Source | None:
        return self._library.sources[self.form.source] if self.form.source else None

    def in_force(self, day: date) -> bool:
        first, until = self._lifetime
        return first <= day and (until is None or day < until)

    @cached_property
    def _lifetime(self) -> tuple[date, date | None]:
        if self.source is None:
            return date.min, None
        return self.source.in_force_from or date.min, None if self.form.outlives_source else self.source.in_force_until

    @cached_property
    def parts(self) -> list[tuple[Any, DefinitionsForm]]:
        problems = Problems()
        parts: list[tuple[Any, DefinitionsForm]] = [(self.tree, self.form)]
        for path in self.folder.holding("definitions"):
            with problems.at(Place(str(path))):
                tree = read_tree(path, problems)
                parts.append((tree, validated(DefinitionsForm, tree, Place(str(path)))))
        problems.raise_any()
        return parts

    @property
    def not_checked(self) -> list[Text]:
        return [text for _, part in self.parts for text in part.not_checked]

    @cached_property
    def derived(self) -> list[tuple[str, LazyDefinition]]:
        """This pack's own derived values, each with its kind."""
        found: dict[tuple[str, str], LazyDefinition] = {}
        for tree, part in self.parts:
            for kind, forms in part.derived.items():
                with placed(tree, "derived", kind):
                    check_kind(kind, self._library.vocabulary)
                written = tree["derived"][kind]
                for name, form in forms.items():
                    if (kind, name) in found:
                        raise refusal(written.key_places[name], say("packs.name_taken", name=name))
                    found[kind, name] = LazyDefinition(name, form, partial(self.names_for, kind), written)
        return [(kind, lazy) for (kind, _), lazy in found.items()]

    def names_for(self, kind: str) -> Names:
        return replace(self.names, subject=check_kind(kind, self._library.vocabulary), used={})

    @cached_property
    def names(self) -> Names:
        visible = self._library.with_needs([self])
        derived: dict[str, dict[str, Lazy]] = {}
        for pack in reversed(visible):
            for kind, lazy in pack.derived:
                derived.setdefault(lazy.name, {})[kind] = lazy
        given: dict[str, Term] = {}
        tables: dict[str, Any] = {}
        for tree, part in self.parts:
            for section, known in (("parameters", given), ("tables", tables)):
                for name in sorted(known.keys() & getattr(part, section).keys()):
                    raise refusal(tree[section].key_places[name], say("packs.name_taken", name=name))
            given |= parameters(part.parameters, tree)
            tables |= part.tables
        analyses = [load_analysis(name) for pack in visible for name in pack.form.analysis]
        functions = {name: function for analysis in analyses for name, function in analysis.functions.items()}
        return Names(self._library.vocabulary, "site", derived, given=given, tables=tables, functions=functions)

    def _names_at(self, kind: str, tree: Any, *path: str | int) -> Names:
        with placed(tree, *path):
            return self.names_for(kind)

    @cached_property
    def scope(self) -> dict[str, Term]:
        return {
            kind: expression(text, self._names_at(kind, self.tree, "scope", kind), BOOLEAN, self.tree, "scope", kind)
            for kind, text in self.form.scope.items()
        }

    @cached_property
    def classifiers(self) -> list[Classifier]:
        found = []
        for tree, part in self.parts:
            for form, entry in zip(part.classification, tree.get("classification", ()), strict=True):
                names = self._names_at(form.subject, entry, "subject")
                regime = expression(form.regime, names, TEXT, entry, "regime")
                applies = expression(form.applies, names, BOOLEAN, entry, "applies")
                found.append(Classifier(form.rubric, form.subject, regime, applies))
        return found

    @cached_property
    def announcers(self) -> list[Announcer]:
        found = []
        for tree, part in self.parts:
            for form, entry in zip(part.notices, tree.get("notices", ()), strict=True):
                names = self._names_at(form.subject, entry, "subject")
                when = expression(form.when, names, BOOLEAN, entry, "when")
                with placed(entry, "text"):
                    found.append(Announcer(form.subject, when, Phrase(form.text, names), form.blocking))
        return found

    @cached_property
    def _written(self) -> tuple[list[Entries], Problems]:
        problems, written = Problems(), []
        for path in self.folder.holding("rules"):
            with problems.at(Place(str(path))):
                for entry in entries_of(path, problems):
                    with problems.at(entry.place):
                        written.append(self._library.shared[self.folder.root].merged(entry))
        return written, problems

    def has_rule(self, rule_id: str) -> bool:
        return any(f"{self.id}/{entry.get('id')}" == rule_id for entry in self._written[0])

    @cached_property
    def rules(self) -> dict[str, Rule]:
        """By full id, in the order of the files."""
        return self._compiled(self._written[0])

    def rules_about(self, kinds: frozenset[str]) -> Iterable[Rule]:
        """A user's pack is compiled whole, so that no fault in it goes unsaid."""
        if not self.folder.is_shipped:
            return self.rules.values()
        if kinds not in self._about:
            self._about[kinds] = self._compiled(entry for entry in self._written[0] if entry.get("subject") in kinds)
        return self._about[kinds].values()

    @property
    def sound_rules(self) -> list[Rule]:
        """Those that have compiled, whatever became of the others."""
        return list(self._rules.values())

    def _compiled(self, written: Iterable[Entries]) -> dict[str, Rule]:
        problems, rules = Problems(), dict[str, Rule]()
        problems.found += self._written[1].found
        setting = Setting(self.form, self.tree, self.names, self._library.sources)
        for entry in written:
            with problems.at(entry.place):
                rule = self._rules[id(entry)] = self._rules.get(id(entry)) or compile_rule(entry, setting)
                if (first := rules.setdefault(rule.id, rule)) is not rule:
                    problems.add(entry.place, say("reading.duplicate_id", name=rule.id, place=first.tree.place))
        problems.raise_any()
        return rules

    def digest(self) -> str:
        """SHA-256 of the pack's files and of the shared requirements it cites."""
        topics = {entry["like"].partition("/")[0] for entry in self._written[0] if entry.get("like")}
        shared = self._library.shared[self.folder.root]
        paths = [*self.folder.files, *(shared.files[topic] for topic in sorted(topics))]
        return hashlib.sha256(b"\0".join(path.read_bytes().replace(b"\r\n", b"\n") for path in paths)).hexdigest()
