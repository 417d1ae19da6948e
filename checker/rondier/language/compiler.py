"""From the text of an expression to a term. The text is parsed by `ast` and never run."""

import ast
import warnings
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from rondier.base.errors import BadValue, unknown_name
from rondier.base.text import say
from rondier.knowledge.models import find_model, model_ids
from rondier.knowledge.types import ITEM, Type
from rondier.language import functions, operators
from rondier.language.names import Names
from rondier.language.nodes import Member, Node
from rondier.language.quantifiers import QUANTIFIERS, Collection, quantified
from rondier.language.tables import lookup
from rondier.language.terms import Term, expect, literal
from rondier.language.unknown import Unknown

MAX_LENGTH = 4000
MAX_NESTING = 40
_READ_TWICE = 8  # the levels that count for an operand read more than once, lest the work double at each
SIGNS: dict[type, str] = {
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.In: "in", ast.NotIn: "not in", ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"},
}


@lru_cache(maxsize=4096)  # packs share requirements, and so expressions
def parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise BadValue(say("language.too_long", length=MAX_LENGTH, depth=MAX_NESTING))
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise BadValue(say("language.syntax", text=" ".join(text.split()))) from error


def compile_expression(text: str, names: Names) -> Term:
    return _Compiler(names, 0).term(parse(text))


class _Compiler:
    def __init__(self, names: Names, depth: int) -> None:
        self.names, self.depth = names, depth

    def term(self, tree: ast.expr) -> Term:
        if self.depth > MAX_NESTING:
            raise BadValue(say("language.too_long", length=MAX_LENGTH, depth=MAX_NESTING))
        return _Compiler(self.names, self.depth + 1)._term(tree)

    def _twice(self, tree: ast.expr) -> Term:
        return _Compiler(self.names, self.depth + _READ_TWICE).term(tree)

    def _term(self, tree: ast.expr) -> Term:
        term = self.term
        match tree:
            case ast.Constant(value=bool() | str() as value):
                return literal(value)
            case ast.Constant(value=int() | float() as number) if abs(number) < 1e30:
                return literal(number)
            case ast.Name(id="true" | "false" as word):
                return literal(word == "true")
            case ast.Name(id=name):
                return self.names.term(name)
            case ast.Attribute(value=owner, attr=name):
                return self.names.attribute(term(owner), name)
            case ast.BoolOp(op=word, values=values):
                return operators.connective("or" if isinstance(word, ast.Or) else "and", list(map(term, values)))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return operators.negation(term(operand))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return operators.product("*", term(operand), literal(-1))
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                return operators.conditional(term(test), term(body), term(otherwise))
            case ast.Compare(left=left, ops=signs, comparators=others) if all(type(s) in SIGNS for s in signs):
                middle = map(self._twice, others[:-1])
                pairs = zip(signs, pairwise((term(left), *middle, term(others[-1]))), strict=True)
                links = [operators.comparison(SIGNS[type(sign)], *pair) for sign, pair in pairs]
                return links[0] if len(links) == 1 else operators.connective("and", links)
            case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as sign, right=right):
                return operators.addition(SIGNS[type(sign)], term(left), term(right))
            case ast.BinOp(left=left, op=ast.Mult() | ast.Div() as sign, right=right):
                return operators.product(SIGNS[type(sign)], term(left), term(right))
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return operators.exponentiation(term(left), term(right))
            case ast.List(elts=[_, *_] as listed) | ast.Tuple(elts=[_, *_] as listed):
                return operators.listing(list(map(term, listed)))
            case ast.Subscript():
                return self._table(tree, [])
            case ast.Call(func=ast.Name(id=name)):
                return self._call(name, tree)
        raise BadValue(say("language.unsupported"))

    def _table(self, tree: ast.expr, keys: list[Term]) -> Term:
        if isinstance(tree, ast.Subscript):
            return self._table(tree.value, [self.term(tree.slice), *keys])
        name = ast.unparse(tree)
        if name not in self.names.tables:
            raise BadValue(unknown_name(name, self.names.tables))
        self.names.used[name] = None
        return lookup(self.names.tables[name], keys)

    def _call(self, name: str, call: ast.Call) -> Term:
        if name in QUANTIFIERS and len(call.args) == 1 and not call.keywords:
            return self._quantifier(name, call.args[0])
        if name == "stated" and len(call.args) == 1 and not call.keywords:
            return self._stated(call.args[0])
        if name == "established" and len(call.args) == 2 and not call.keywords:
            return self._established(*call.args)
        positional = list(map(self._twice if name == "since" else self.term, call.args))
        by_name = {keyword.arg or "**": self.term(keyword.value) for keyword in call.keywords}
        if name == "labels" and by_name and not positional:
            return functions.labels(by_name)
        if name in self.names.functions and not by_name:
            return functions.site_call(name, self.names.functions[name], positional)
        if name in functions.BUILT_IN and not by_name:
            return functions.built_in(name, positional)
        models = {model.replace("-", "_"): model for model in model_ids()}
        if name in models:
            return functions.model_call(find_model(models[name]), positional, by_name)
        known = {"stated", *QUANTIFIERS, *functions.BUILT_IN, *self.names.functions, *models}
        if name in known:
            raise BadValue(say("language.unsupported"))
        raise BadValue(unknown_name(name, known))

    def _stated(self, tree: ast.expr) -> Term:
        self.term(tree)
        match tree:
            case ast.Name(id=fact) if fact in self.names.vocabulary.facts:
                return functions.stated(self.names.term("self"), fact)
            case ast.Attribute(value=owner, attr=fact) if fact in self.names.vocabulary.facts:
                return functions.stated(self.term(owner), fact)
        raise BadValue(say("language.unsupported"))

    def _established(self, owner: ast.expr, value: ast.expr) -> Term:
        """`established(self, "identified")` is another way to write `established(self.identified)`."""
        if not (isinstance(value, ast.Constant) and isinstance(value.value, str)):
            raise BadValue(say("language.argument_count", name="established", count=1))
        condition = self.names.attribute(self.term(owner), value.value)
        return functions.built_in("established", [condition])

    def _quantifier(self, name: str, argument: ast.expr) -> Term:
        match argument:
            case ast.GeneratorExp(elt=element, generators=[ast.comprehension(target=ast.Name(id=variable)) as loop]):
                collection = self._collection(loop.iter)
                names = replace(self.names, given={**self.names.given, variable: collection.variable})
                inner = _Compiler(names, self.depth)
                condition = operators.connective("and", list(map(inner.term, loop.ifs))) if loop.ifs else None
                return quantified(name, collection, inner.term(element), condition)
        collection = self._collection(argument)
        return quantified(name, collection, collection.variable, None)

    def _collection(self, tree: ast.expr) -> Collection:
        match tree:
            case ast.Call(func=ast.Name(id="on_site"), args=[ast.Name(id=kind)], keywords=[]):
                return self._related(kind, "site", None)
            case ast.Call(func=ast.Name(id="inside"), args=[ast.Name(id=kind), *holder], keywords=[]) if not holder[1:]:
                return self._related(kind, holder[0] if holder else "self", None)
            case ast.Call(func=ast.Name(id="referring"), args=[ast.Name(id=kind), ast.Name(id=fact), *target]) if (
                not target[1:]
            ):
                return self._related(kind, target[0] if target else "self", fact)
        listed = expect(self.term(tree), Type("item", many=True))

        def members(node: Node) -> list[Member] | Unknown:
            nodes = listed.compute(node)
            return nodes if isinstance(nodes, Unknown) else [(each, True) for each in nodes]

        return Collection(listed.type.kinds, members)

    def _related(self, kind: str, to: ast.expr | str, fact: str | None) -> Collection:
        vocabulary = self.names.vocabulary
        if kind not in vocabulary.kinds:
            raise BadValue(unknown_name(kind, vocabulary.kinds))
        if fact is not None and not (fact in vocabulary.facts_of(kind) and vocabulary.facts[fact].to):
            raise BadValue(say("reading.unknown_fact", name=fact, kind=kind, hint=""))
        anchor = expect(self.names.term(to) if isinstance(to, str) else self.term(to), ITEM).compute

        def members(node: Node) -> list[Member] | Unknown:
            other = anchor(node)
            if isinstance(other, Unknown):
                return other
            return node.world.referring(other, kind, fact) if fact else node.world.inside(other, kind)

        return Collection((kind,), members)
