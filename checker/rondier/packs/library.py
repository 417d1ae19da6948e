"""The shipped packs and a user's own, with the vocabulary and the sources they share."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

from rondier.base.errors import BadValue, InputError, Place, Problem, Problems, named, nearest, unknown_name
from rondier.base.resources import KB, RULES
from rondier.base.text import say
from rondier.knowledge.sources import read_sources
from rondier.knowledge.vocabulary import Vocabulary
from rondier.language.nodes import Definition
from rondier.packs.folders import PackFolder, pack_folders
from rondier.packs.inferences import Inferences
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule
from rondier.packs.shapes import check_shapes
from rondier.packs.shared import SharedRequirements
from rondier.parsing.decoding import decoded, read_bytes
from rondier.parsing.yaml_tree import locate

_KEY = re.compile(r"([\w-]+)\s*:")
_QUOTED = re.compile(r"“([\w-]+)”")


class Library:
    def __init__(self, own: Sequence[Path] = ()) -> None:
        self.definition = cache(self._definition)
        problems = Problems()
        found: dict[Path, PackFolder] = {}
        for root in (RULES, *own):
            for folder in pack_folders(root, problems):
                found.setdefault(folder.path.resolve(), folder)
        folders = list(found.values())
        with problems.at(Place("")):
            self._load(folders, own, problems)
        if problems.found:
            for folder in (each for each in folders if not each.is_shipped):
                check_shapes(folder, problems)
            problems.found += self._faults_behind(folders, own, {problem.place.file for problem in problems.found})
        problems.raise_any()

    def _faults_behind(self, folders: list[PackFolder], own: Sequence[Path], faulty: set[str]) -> list[Problem]:
        """Those of the rules, compiled without the faulty facts and sources, less what comes of doing without."""
        aside = {path for role in ("facts", "sources") for path in _of_packs(role, folders) if str(path) in faulty}
        sound = [replace(each, files={p: r for p, r in each.files.items() if p not in aside}) for each in folders]
        found = Problems()
        with suppress(InputError):
            declared = {name for path in aside for name in _KEY.findall(decoded(read_bytes(path), str(path)))}
            self._load(sound, own, Problems())
            self.sources |= dict.fromkeys(declared - self.sources.keys(), next(iter(self.sources.values())))
            for pack in (each for each in self.packs.values() if not each.folder.is_shipped and self._is_linked(each)):
                for part in ("scope", "rules"):
                    with found.at(pack.tree.place):
                        getattr(pack, part)  # reading a part compiles it
        return [each for each in found.found if declared.isdisjoint(_QUOTED.findall(each.cause.en))]

    def _is_linked(self, pack: Pack) -> bool:
        has_source = not pack.form.source or pack.form.source in self.sources
        return has_source and all(name in self.packs for each in self.packs.values() for name in each.form.needs)

    def _load(self, folders: list[PackFolder], own: Sequence[Path], problems: Problems) -> None:
        self.vocabulary = Vocabulary(_shipped("facts"), _of_packs("facts", folders))
        self.inferences = self.vocabulary.inferences = Inferences(_shipped("inferences"), self.vocabulary)
        self.sources = read_sources([*_shipped("sources"), *_of_packs("sources", folders)])
        # A user's shared requirements serve their own packs alone, and so cannot rewrite a shipped rule.
        self.shared = {root: SharedRequirements((RULES, root)) for root in (RULES, *own)}
        self.packs: dict[str, Pack] = {}
        for folder in folders:
            with problems.at(Place(str(folder.path))):
                pack = Pack(folder, self)
                if (first := self.packs.setdefault(pack.id, pack)) is not pack:
                    cause = say("reading.duplicate_id", name=pack.id, place=first.folder.path)
                    problems.add(pack.tree.places["id"], cause)
        for pack in self.packs.values():
            self._check_links(pack, problems)

    def _check_links(self, pack: Pack, problems: Problems) -> None:
        links: list[tuple[str, Iterable[str], Iterable[str]]] = [
            ("needs", pack.form.needs, self.packs),
            ("source", filter(None, [pack.form.source]), self.sources),
            ("scope", pack.form.scope, self.vocabulary.kinds),
        ]
        for key, names, known in links:
            for name in sorted(set(names) - set(known)):
                cause = unknown_name(name, known)
                problems.add(locate(pack.tree, [key], pack.tree.place), cause)

    def pack(self, pack_id: str) -> Pack:
        if pack_id not in self.packs:
            raise BadValue(say("packs.unknown_pack", name=pack_id, hint=nearest(pack_id, self.packs)))
        return self.packs[pack_id]

    def rule(self, rule_id: str) -> tuple[Pack, Rule]:
        pack_id = rule_id.partition("/")[0]
        packs = [self.packs[pack_id]] if pack_id in self.packs else list(self.packs.values())
        if rule_id not in packs[0].rules:
            known = [name for pack in packs for name in pack.rules]
            same_name = [name for name in known if name.endswith(f"/{rule_id}")]
            hint = say("reading.nearest", name=", ".join(same_name)) if same_name else nearest(rule_id, known)
            raise BadValue(say("reading.unknown_rule", name=rule_id, hint=hint))
        return packs[0], packs[0].rules[rule_id]

    def check_rule_id(self, rule_id: str) -> None:
        """A rule of a pack that is not loaded is let through: the site may be checked with and without `--rules`."""
        pack = self.packs.get(rule_id.partition("/")[0])
        if (pack and not pack.has_rule(rule_id)) or "/" not in rule_id:
            self.rule(rule_id)

    def with_needs(self, packs: Iterable[Pack]) -> list[Pack]:
        found = list(packs)
        for pack in found:
            found.extend(self.packs[name] for name in pack.form.needs if self.packs[name] not in found)
        return found

    def _definition(self, pack_id: str, kind: str, name: str) -> Definition:
        derived, lineage = self.packs[pack_id].names.derived, self.vocabulary.lineages[kind]
        for base in lineage:
            if base in derived.get(name, ()):
                return derived[name][base]()
        known = (each for each, by_kind in derived.items() if not by_kind.keys().isdisjoint(lineage))
        raise BadValue(named(f"{pack_id}, {kind}", unknown_name(name, known)))  # a rule gave it as a function's text


@cache
def shipped_library() -> Library:
    return Library()


def open_library(own: Iterable[str | Path] = ()) -> Library:
    """Users' packs are read anew each time, since they may have been edited."""
    folders = [Path(folder) for folder in own]
    return Library(folders) if folders else shipped_library()


def _shipped(name: str) -> list[Path]:
    return sorted((KB / name).rglob("*.yaml"), key=lambda path: (path.stem != "common", path.parts))


def _of_packs(role: str, folders: Iterable[PackFolder]) -> list[Path]:
    return [path for folder in folders for path in folder.holding(role)]
