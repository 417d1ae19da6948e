"""Named expressions (`derived`, `let`) and parameters."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from rondier.base.errors import BadValue, Place, named, refusal
from rondier.base.text import say
from rondier.knowledge.types import Type, quantity
from rondier.language.compiler import compile_expression
from rondier.language.names import Names
from rondier.language.nodes import Definition
from rondier.language.terms import Term, expect, written_constant
from rondier.packs.forms import DefinitionForm
from rondier.parsing.yaml_tree import locate


@contextmanager
def placed(tree: Any, *path: str | int) -> Iterator[None]:
    """Give a fault raised in the block the place and the name of the entry at `path`."""
    try:
        yield
    except BadValue as error:
        raise refusal(locate(tree, path, Place("")), named(str(path[-1]), error.cause)) from error
    except RecursionError as error:
        raise refusal(locate(tree, path, Place("")), say("packs.too_deep")) from error


def expression(text: str, names: Names, wanted: Type, tree: Any, *path: str | int) -> Term:
    with placed(tree, *path):
        return expect(compile_expression(text, names), wanted)


def parameters(written: Mapping[str, str], tree: Any) -> dict[str, Term]:
    terms = {}
    for name, text in written.items():
        with placed(tree, "parameters", name):
            terms[name] = written_constant(text)
    return terms


class LazyDefinition:
    """Compiles when first named, so that definitions may come in any order."""

    def __init__(self, name: str, form: DefinitionForm, names: Callable[[], Names], tree: Any) -> None:
        self.name, self.form, self.names, self._tree = name, form, names, tree
        self._compiled: Definition | None = None
        self._compiling = False

    def __call__(self) -> Definition:
        if self._compiled is None:
            if self._compiling:
                raise BadValue(say("packs.circular", name=self.name))
            self._compiling = True
            try:
                with placed(self._tree, self.name):
                    self._compiled = self._compile()
            finally:
                self._compiling = False
        return self._compiled

    def _compile(self) -> Definition:
        form, term = self.form, compile_expression(self.form.value, self.names())
        of = term.type
        if form.unit:
            of = expect(term, quantity(form.unit)).type
            of = replace(quantity(form.unit), scale=quantity(form.unit).scale or of.scale)
        if form.choices:
            expect(term, Type("text", many=of.many))
            of = replace(of, choices={**(of.choices or {}), **form.choices})
        return Definition(self.name, of, term.compute, form.label, form.says, term)
