"""Operators: each checks the types of its operands and returns the compiled term."""

import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import repeat
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.text import say
from rondier.base.units import MONTH, NONE, TOLERANCE, combined, parse_unit
from rondier.knowledge.types import BOOLEAN, DATE, NUMBER, Type, quantity
from rondier.language import arithmetic
from rondier.language.logic import COMPARISONS
from rondier.language.nodes import Node
from rondier.language.terms import Term, check_choice, common_type, expect
from rondier.language.unknown import Unknown, because_of_both, either

PERIOD = quantity("days")
# How each comparison with a limit runs on a known number, and which way the tolerance moves that limit.
_LIMITS = {"<=": (operator.le, 1), ">": (operator.gt, 1), ">=": (operator.ge, -1), "<": (operator.lt, -1)}


def applied(of: Type, function: Callable[..., Any], *operands: Term, sign: str = "") -> Term:
    if all(operand.constant is not None for operand in operands):
        value = function(*(operand.constant for operand in operands))
        if type(value) is not Unknown:
            return Term(of, lambda node: value, value, sign, operands if sign else ())
    computes = [operand.compute for operand in operands]
    if len(computes) == 1:
        only = computes[0]
        return Term(of, lambda node: function(only(node)), None, sign, operands)
    if len(computes) == 2:
        (left, right), fixed = computes, operands[1].constant
        if fixed is not None:
            return Term(of, lambda node: function(left(node), fixed), None, sign, operands)
        return Term(of, lambda node: function(left(node), right(node)), None, sign, operands)
    return Term(of, lambda node: function(*[compute(node) for compute in computes]), None, sign, operands)


def connective(word: str, operands: Sequence[Term]) -> Term:
    computes = [expect(operand, BOOLEAN).compute for operand in operands]
    decisive, neutral = word == "or", word != "or"

    def compute(node: Node) -> Any:
        result: Any = neutral
        for each in computes:
            truth = each(node)
            if truth is decisive:
                return decisive
            if truth is not neutral:
                result = truth if result is neutral else because_of_both(result, truth)
        return result

    def of_two(node: Node) -> Any:
        truth = first(node)
        if truth is decisive:
            return decisive
        other = second(node)
        if truth is neutral or other is decisive:
            return other
        return truth if other is neutral else because_of_both(truth, other)

    first, second = computes[0], computes[-1]
    return Term(BOOLEAN, of_two if len(computes) == 2 else compute, operator=word, operands=tuple(operands))


def negation(operand: Term) -> Term:
    inner = expect(operand, BOOLEAN).compute

    def compute(node: Node) -> Any:
        truth = inner(node)
        return truth if type(truth) is Unknown else not truth

    return Term(BOOLEAN, compute, None if operand.constant is None else not operand.constant, "not", (operand,))


def conditional(condition: Term, then: Term, otherwise: Term) -> Term:
    test, first, second = expect(condition, BOOLEAN).compute, then.compute, otherwise.compute

    def compute(node: Node) -> Any:
        truth = test(node)
        if type(truth) is Unknown:
            return either(truth, [first(node), second(node)])
        return first(node) if truth else second(node)

    return Term(common_type([then, otherwise]), compute, operator="if", operands=(condition, then, otherwise))


def listing(elements: Sequence[Term]) -> Term:
    of = common_type(elements)
    if of.many or of.base == "result":
        raise BadValue(say("language.unsupported"))
    return applied(replace(of, many=True), lambda *each: each, *elements)


def comparison(sign: str, left: Term, right: Term) -> Term:
    _check_comparable(sign, left, right)
    if left.operator == "elapsed" and _in_months(right):  # a year that holds 29 February is still one year
        end, start = left.operands
        return comparison(sign, end, addition("+", start, right))
    if right.operator == "elapsed" and _in_months(left):
        end, start = right.operands
        return comparison(sign, addition("+", start, left), end)
    if sign in _LIMITS and right.constant is not None and left.type.base == "number":
        return _against_limit(sign, left, right)
    return applied(BOOLEAN, COMPARISONS[sign], left, right, sign=sign)


def _in_months(period: Term) -> bool:
    return not period.type.many and parse_unit(period.type.unit).factor >= MONTH


def _against_limit(sign: str, left: Term, right: Term) -> Term:
    """Most rules hold a fact to a limit, so that case costs one comparison."""
    (quick, direction), general = _LIMITS[sign], COMPARISONS[sign]
    read, limit = left.compute, right.constant
    edge = limit + direction * abs(limit) * TOLERANCE

    def compute(node: Node) -> Any:
        value = read(node)
        return general(value, limit) if type(value) is Unknown else quick(value, edge)

    def each(nodes: Sequence[Node]) -> list[Any]:
        try:
            return list(map(quick, map(read, nodes), repeat(edge)))
        except TypeError:  # one of them is unknown
            return list(map(compute, nodes))

    return Term(BOOLEAN, compute, operator=sign, operands=(left, right), each=each)


def _check_comparable(sign: str, left: Term, right: Term) -> None:
    if right.type.partial:
        raise BadValue(say("language.partial_list"))
    if sign in ("in", "not in"):
        if left.type.many:
            raise BadValue(say("language.not_comparable", found=left.type.describe(), sign=sign))
        expect(right, replace(left.type, many=True))
        for value in right.constant or ():
            check_choice(left.type, value)
    else:
        shared = common_type([left, right])
        if shared.many or shared.base == "result" or (sign in _LIMITS and shared.base not in ("number", "date")):
            raise BadValue(say("language.not_comparable", found=shared.describe(), sign=sign))
    if left.constant is None:
        check_choice(left.type, right.constant)
    elif right.constant is None:
        check_choice(right.type, left.constant)


def addition(sign: str, left: Term, right: Term) -> Term:
    if left.type.base != "date":
        return applied(
            _sum_type(sign, left, right), arithmetic.add if sign == "+" else arithmetic.subtract, left, right
        )
    if sign == "-" and right.type.base == "date":
        return applied(PERIOD, arithmetic.elapsed, left, right, sign="elapsed")
    return applied(DATE, arithmetic.later if sign == "+" else arithmetic.earlier, left, expect(right, PERIOD))


def _sum_type(sign: str, left: Term, right: Term) -> Type:
    """Adding the atmosphere turns a gauge pressure into an absolute one, so a sum of pressures may be either."""
    of = common_type([replace(term, type=replace(term.type, scale=None)) for term in (numeric(left), right)])
    readings = [term.type for term in (left, right) if term.type.scale == "celsius"]
    if len(readings) < 2:
        return readings[0] if readings else of
    if sign == "+":
        raise BadValue(say("language.celsius_sum"))
    return replace(of, unit="K", scale="difference")


def product(sign: str, left: Term, right: Term) -> Term:
    dimension = combined(numeric(left).type.dimension, numeric(right).type.dimension, 1 if sign == "*" else -1)
    units = (each.type.unit for each in (left, right) if each.type.dimension == dimension)
    of = Type("number", dimension, next(filter(None, units), ""))
    return applied(of, arithmetic.multiply if sign == "*" else arithmetic.divide, left, right)


def exponentiation(base: Term, exponent: Term) -> Term:
    expect(exponent, NUMBER)
    if numeric(base).type.dimension != NONE and exponent.constant is None:
        raise BadValue(say("language.variable_exponent"))
    of = Type("number", combined(NONE, base.type.dimension, exponent.constant or 0))
    return applied(of, arithmetic.power, base, exponent)


def numeric(term: Term) -> Term:
    return expect(term, Type("number", term.type.dimension))


def ordered(terms: Sequence[Term]) -> Type:
    """The common type of numbers, or of dates."""
    if terms[0].type.base != "date":
        numeric(terms[0])
    return common_type(terms)
