"""The inferences of kb/inferences/, each compiled when its fact is first missing or given."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from rondier.base.errors import BadValue, Problems, unknown_name
from rondier.base.text import Text
from rondier.knowledge.types import BOOLEAN
from rondier.knowledge.vocabulary import Name, Vocabulary
from rondier.language.inferences import Inference
from rondier.language.names import Names
from rondier.packs.definitions import expression, parameters, placed
from rondier.packs.folders import entries_of
from rondier.packs.rule import check_kind
from rondier.parsing.forms import Flag, Form, validated
from rondier.parsing.yaml_tree import Entries


class _InferenceForm(Form):
    fact: str
    of: str | tuple[str, ...]
    because: Text
    when: str | None = None
    at_least: str | None = None
    at_most: str | None = None
    equals: str | None = None
    necessary: Flag | None = None
    parameters: dict[Name, str] = {}
    tables: dict[Name, dict[str, Any]] = {}


class Inferences:
    def __init__(self, files: Iterable[Path], vocabulary: Vocabulary) -> None:
        self._vocabulary, problems = vocabulary, Problems()
        self._written: dict[str, list[Entries]] = defaultdict(list)
        self._compiled: dict[tuple[str, str], list[Inference]] = {}
        for path in files:
            for entry in entries_of(path, problems):
                self._written[str(entry.get("fact"))].append(entry)
        problems.raise_any()
        self.facts = frozenset(self._written)

    def about(self, kind: str, fact: str) -> list[Inference]:
        if (kind, fact) not in self._compiled:
            lineage = self._vocabulary.lineages[kind]
            written = ((tree, of) for tree in self._written.get(fact, ()) for of in _kinds(tree))
            self._compiled[kind, fact] = [self._inference(tree, of) for tree, of in written if of in lineage]
        return self._compiled[kind, fact]

    def compile_all(self) -> list[Inference]:
        return [self._inference(tree, of) for trees in self._written.values() for tree in trees for of in _kinds(tree)]

    def _inference(self, tree: Entries, kind: str) -> Inference:
        form, vocabulary = validated(_InferenceForm, tree, tree.place), self._vocabulary
        with placed(tree, "of"):
            facts = vocabulary.facts_of(check_kind(kind, vocabulary))
        with placed(tree, "fact"):
            if form.fact not in facts:
                raise BadValue(unknown_name(form.fact, facts))
        names = Names(vocabulary, kind, given=parameters(form.parameters, tree), tables=form.tables)
        of = facts[form.fact].value_type
        terms = {
            key: expression(text, names, wanted, tree, key)
            for key, wanted in (("when", BOOLEAN), ("at_least", of), ("at_most", of), ("equals", of))
            if (text := getattr(form, key)) is not None
        }
        return Inference(form.because, bool(form.equals) if form.necessary is None else form.necessary, **terms)


def _kinds(tree: Entries) -> list[str]:
    written = tree.get("of")
    return written if isinstance(written, list) else [str(written)]
