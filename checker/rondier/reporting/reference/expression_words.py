"""A condition in words: labels for names, values for parameters."""

import ast
from itertools import pairwise

from rondier.base.display import EXACT, show_number
from rondier.base.text import Text, joined, say, verbatim
from rondier.language.compiler import SIGNS
from rondier.packs.outline import COLLECTIONS, Expression, body_of

_PRINTED = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "=", "not in": "≠", "*": "×", "-": "−"}
_OPENED = 3  # how deep definitions without a label are spelled out


class _NoWords(Exception):
    pass


def in_words(expression: Expression, longest: int = 400) -> Text | None:
    """None where a part has no words, or where so many characters would be harder to read than the formula."""
    try:
        words = _words(expression, _OPENED)
    except _NoWords:
        return None
    return words if len(words.fr) <= longest else None


def in_words_or_written(expression: Expression) -> Text:
    return in_words(expression) or verbatim(ast.unparse(expression.tree))


def _words(expression: Expression, depth: int) -> Text:
    def inner(tree: ast.expr) -> Text:
        return _enclosed(expression.part(tree), depth)

    if term := expression.parameter:
        return term.type.show(term.constant)
    if label := expression.label:
        return _stated(label, True) if expression.type.base == "boolean" else say("docs.quoted", text=label)
    if depth and (body := _unlabelled(expression)):
        return _words(body, depth - 1)
    match expression.tree:
        case ast.BoolOp(op=word, values=values):
            return joined(map(inner, values), say("docs.or" if isinstance(word, ast.Or) else "docs.and"))
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            negated = expression.part(operand)
            return _stated(negated.label, False) if negated.label else say("docs.not", text=_words(negated, depth))
        case ast.Compare(ops=signs):
            pairs = zip(signs, pairwise(expression.parts()), strict=True)
            return joined((_comparison(SIGNS[type(sign)], *pair, depth) for sign, pair in pairs), say("docs.and"))
        case ast.BinOp(left=left, op=sign, right=right) if type(sign) in SIGNS:
            return joined((inner(left), _PRINTED.get(SIGNS[type(sign)], SIGNS[type(sign)]), inner(right)), " ")
        case ast.IfExp(test=test, body=chosen, orelse=otherwise):
            return say("docs.either", first=inner(chosen), condition=inner(test), second=inner(otherwise))
        case ast.Call(args=[ast.GeneratorExp()]) if expression.name in ("any", "all", "count", "sum", "max", "min"):
            return _quantified(expression, depth)
        case ast.Call() if expression.name in ("count", "max", "min", "since"):
            return say(f"docs.call_{expression.name}", of=joined((_words(p, depth) for p in expression.parts()), "; "))
        case ast.Call() if expression.name in COLLECTIONS:
            return _kinds(expression)
        case ast.Name(id="today" | "never" | "judgement" as name):
            return say(f"docs.{name}")
        case ast.Name(id="kind") | ast.Attribute(attr="kind"):
            return say("docs.kind")
        case ast.Constant(value=int() | float() as number):
            return show_number(number, EXACT)
        case ast.Constant(value=str() as word):
            return verbatim(word)
        case ast.Name(id="true" | "false" as word):
            return say("findings.affirmative" if word == "true" else "findings.negative")
    raise _NoWords


def _unlabelled(expression: Expression) -> Expression | None:
    found = expression.definitions
    return body_of(found[0]) if len(found) == 1 and not expression.label else None


def _enclosed(expression: Expression, depth: int) -> Text:
    if depth and (body := _unlabelled(expression)):
        return _enclosed(body, depth - 1)
    words = _words(expression, depth)
    is_compound = isinstance(expression.tree, ast.BoolOp | ast.IfExp | ast.BinOp)
    return joined(("(", words, ")"), "") if is_compound else words


def _stated(label: Text, truth: bool) -> Text:
    return joined(
        (say("docs.quoted", text=label), say("findings.affirmative" if truth else "findings.negative")), " = "
    )


def _comparison(sign: str, left: Expression, right: Expression, depth: int) -> Text:
    if sign.endswith("in") and not isinstance(right.tree, ast.List | ast.Tuple):
        key = "docs.includes" if sign == "in" else "docs.excludes"
        return say(key, listed=_enclosed(right, depth), value=_operand(left, right, depth))
    return joined((_operand(left, right, depth), _PRINTED.get(sign, sign), _operand(right, left, depth)), " ")


def _operand(side: Expression, other: Expression, depth: int) -> Text:
    match side.tree:
        case ast.Constant(value=str() as choice):
            return other.type.show(choice)
        case ast.List() | ast.Tuple():
            return joined((_operand(part, other, depth) for part in side.parts()), " / ")
    return _enclosed(side, depth)


def _kinds(items: Expression) -> Text:
    return say("docs.quoted", text=joined(items.names.vocabulary.kinds[kind].label for kind in items.type.kinds))


def _quantified(call: Expression, depth: int) -> Text:
    items, *filters, element = call.parts()[0].parts()
    among = _words(items, depth)
    if filters:
        among = say(
            "docs.where", items=among, condition=joined((_enclosed(f, depth) for f in filters), say("docs.and"))
        )
    if call.name == "count":
        return say("docs.call_count", of=among)
    return say(f"docs.over_{call.name}", items=among, value=_words(element, depth))
