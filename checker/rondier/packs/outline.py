"""What an expression rests on, followed through `let` and derived values. For readers: nothing here decides."""

import ast
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from rondier.base.text import Text
from rondier.knowledge.types import Type
from rondier.language.compiler import compile_expression, parse
from rondier.language.names import Names
from rondier.language.terms import Term
from rondier.packs.definitions import LazyDefinition
from rondier.packs.rule import Rule

COLLECTIONS = ("inside", "on_site", "referring")


@dataclass(frozen=True)
class Expression:
    """Part of an expression that is known to compile, with the meaning of its names."""

    tree: ast.expr
    names: Names

    def part(self, tree: ast.expr) -> "Expression":
        return Expression(tree, self.names)

    @cached_property
    def type(self) -> Type:
        match self.tree:
            case ast.Call(func=ast.Name(id=name), args=[ast.Name(id=kind), *_]) if name in COLLECTIONS:
                return Type("item", kinds=(kind,), many=True)
        return compile_expression(ast.unparse(self.tree), self.names).type

    @property
    def name(self) -> str:
        match self.tree:
            case ast.Name(id=name) | ast.Attribute(attr=name) | ast.Call(func=ast.Name(id=name)):
                return name
        return ""

    @property
    def parameter(self) -> Term | None:
        term = self.names.given.get(self.name) if isinstance(self.tree, ast.Name) else None
        return term if term and term.constant is not None else None

    @cached_property
    def owners(self) -> list[str]:
        """The kinds whose fact or derived value this may be."""
        match self.tree:
            case ast.Name(id=name) if name not in self.names.given and name not in self.names.lets:
                return [self.names.subject] if self.names.describes_subject(name) else []
            case ast.Attribute(value=owner):
                kinds = self.part(owner).type.kinds
                return [*kinds, *self.names.vocabulary.family(*kinds)]
        return []

    @cached_property
    def definitions(self) -> list[LazyDefinition]:
        """Several, where each kind of item has its own."""
        if isinstance(self.tree, ast.Name) and self.name in self.names.lets and self.name not in self.names.given:
            found = [self.names.lets[self.name]]
        else:
            vocabulary = self.names.vocabulary
            related = {base for kind in vocabulary.family(*self.owners) for base in vocabulary.lineages[kind]}
            found = [lazy for kind, lazy in self.names.derived.get(self.name, {}).items() if kind in related]
        return [lazy for lazy in found if isinstance(lazy, LazyDefinition)]

    @property
    def fact_of(self) -> str | None:
        """The kind that holds this fact, if it is one."""
        holders = (kind for kind in self.owners if self.name in self.names.vocabulary.facts_of(kind))
        return None if self.definitions else next(holders, None)

    @property
    def label(self) -> Text | None:
        if self.fact_of:
            return self.names.vocabulary.facts[self.name].label
        return next(filter(None, (definition.form.label for definition in self.definitions)), None)

    def parts(self) -> list["Expression"]:
        match self.tree:
            case ast.Call(func=ast.Name(id=name), args=arguments) if name in COLLECTIONS:
                return list(map(self.part, arguments[2 if name == "referring" else 1 :]))
            case ast.Call(args=arguments, keywords=keywords):
                return list(map(self.part, (*arguments, *(keyword.value for keyword in keywords))))
            case ast.Subscript(value=rest, slice=key):
                return [*(self.part(rest).parts()), self.part(key)]
            case ast.GeneratorExp(elt=element, generators=[loop]):
                items = self.part(loop.iter)
                variable = Term(replace(items.type, many=False), lambda node: node)
                names = replace(self.names, given={**self.names.given, ast.unparse(loop.target): variable})
                return [items, *(Expression(tree, names) for tree in (*loop.ifs, element))]
        return [self.part(child) for child in ast.iter_child_nodes(self.tree) if isinstance(child, ast.expr)]


def body_of(definition: LazyDefinition) -> Expression:
    return Expression(parse(definition.form.value), definition.names())


def expressions_of(rule: Rule) -> dict[str, Expression]:
    written = {key: getattr(rule.form, key) for key in ("require", "applies", "due", "binds_from")}
    return {key: Expression(parse(text), rule.names) for key, text in written.items() if text}


def reached(roots: Iterable[Expression]) -> Iterator[Expression]:
    """Every part of the expressions and of the definitions they name, nearest first."""
    waiting, opened = list(roots), set[LazyDefinition]()
    for root in waiting:
        for part in _within(root):
            yield part
            waiting += (body_of(definition) for definition in part.definitions if definition not in opened)
            opened.update(part.definitions)


def _within(expression: Expression) -> Iterator[Expression]:
    yield expression
    for part in expression.parts():
        yield from _within(part)
