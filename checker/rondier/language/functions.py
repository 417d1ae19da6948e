"""The functions that expressions may call: built-in ones, models, and those an analysis provides."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from rondier.base.errors import BadValue, named, nearest, unknown_name
from rondier.base.text import say
from rondier.knowledge.models import Computed, Model, find_model
from rondier.knowledge.types import BOOLEAN, DATE, NUMBER, TEXT, Type, one_of
from rondier.language import arithmetic
from rondier.language.nodes import Node, World
from rondier.language.operators import applied, comparison, conditional, numeric, ordered
from rondier.language.terms import Compute, Term, check_choice, expect, literal
from rondier.language.unknown import Unknown, anything, because, doubtful, in_doubt, is_unknown
from rondier.parsing.dates import NEVER

# With their argument counts.
BUILT_IN = {"min": None, "max": None, "abs": 1, "ceil": 1, "floor": 1, "since": 2, "on_record": 2, "established": 1}


@dataclass(frozen=True)
class SiteFunction:
    """Arithmetic too involved for an expression. An item argument arrives as a Node, whose facts may be Unknown.

    If an argument itself is unknown, so is the result, without a call. `compute` may return an Unknown.
    """

    arguments: tuple[Type, ...]
    result: Type
    compute: Callable[..., Any]
    stateless: bool = False  # it keeps nothing between calls, so a rule that can call it may be tried case by case
    # It knows an item only by its kind, which facts it gives, `node[…]` and `kept` functions of hashable result.
    # Items that agree on those may then share an explanation.
    local: bool = False


def _check_count(name: str, arguments: Sequence[Term], wanted: int | None) -> None:
    if len(arguments) != wanted and (wanted is not None or len(arguments) < 2):
        raise BadValue(say("language.argument_count", name=name, count=wanted or "2+"))


def built_in(name: str, arguments: Sequence[Term]) -> Term:
    _check_count(name, arguments, BUILT_IN[name])
    first = arguments[0]
    if name == "since":
        return conditional(comparison("==", expect(first, DATE), literal(NEVER)), arguments[1], first)
    if name == "on_record":
        return _on_record(expect(first, TEXT), expect(arguments[1], TEXT))
    if name == "established":
        return applied(BOOLEAN, lambda truth: truth is True, expect(first, BOOLEAN))
    if name == "abs":
        return applied(numeric(first).type, arithmetic.absolute, first)
    if name in ("ceil", "floor"):
        return applied(NUMBER, partial(arithmetic.rounded, getattr(math, name)), expect(first, NUMBER))
    extreme = arithmetic.largest if name == "max" else arithmetic.smallest
    return applied(ordered(arguments), lambda *values: extreme(list(values)), *arguments)


def _on_record(computed: Term, recorded: Term) -> Term:
    """What the authority has on record stands in for a regime that the facts leave open and do not rule out."""

    def compute(node: Node) -> Any:
        value = computed.compute(node)
        if type(value) is not Unknown:
            return value
        regime, presumed = recorded.compute(node), node.world.presumed
        if type(regime) is Unknown or regime not in (value.options or ()):
            return value
        if node.world.supposed is None:
            presumed[regime] = presumed.get(regime, frozenset()) | value.missing
        return regime

    return Term(computed.type, compute)


def stated(owner: Term, fact: str) -> Term:
    """For a remark that exists only where someone made it, such as an interval that a body has shortened."""

    def holds(node: Node | Unknown) -> Any:
        if isinstance(node, Unknown):
            return because([node])
        return fact in node.item.facts or fact in node.item.spans or fact in node.item.doubts

    return Term(BOOLEAN, holds if owner.operator == "self" else lambda node: holds(owner.compute(node)))


def labels(conditions: Mapping[str, Term]) -> Term:
    def met(*truths: Any) -> tuple[str, ...]:
        return tuple(name for name, truth in zip(conditions, truths, strict=True) if truth is True)

    of = replace(one_of(*conditions), many=True, partial=True)
    return applied(of, met, *(expect(condition, BOOLEAN) for condition in conditions.values()))


def site_call(name: str, function: SiteFunction, arguments: Sequence[Term]) -> Term:
    _check_count(name, arguments, len(function.arguments))
    computes = [expect(*pair).compute for pair in zip(arguments, function.arguments, strict=True)]

    call, of = function.compute, function.result

    def on_several(node: Node) -> Any:
        values = [each(node) for each in computes]
        return because(values) if Unknown in map(type, values) else call(*values)

    def on_one(node: Node) -> Any:
        value = computes[0](node)
        return because([value]) if type(value) is Unknown else call(value)

    def bounded(node: Node) -> Any:
        result = plain(node if function.local else node.exposed())
        is_bare = type(result) is Unknown and result.low is None and result.options is None
        return anything(of, result) if is_bare else result

    plain: Compute = on_one if len(arguments) == 1 else on_several
    if arguments and arguments[0].operator == "self":  # the usual calls, whose arguments cannot be unknown
        if len(arguments) == 1:
            plain = call
        elif len(arguments) == 2 and (word := arguments[1].constant) is not None:
            plain = lambda node: call(node, word)  # noqa: E731
    needs_nothing = function.local and of.base not in ("number", "date") and not of.choices
    return Term(of, plain if needs_nothing else bounded, operator=name, operands=tuple(arguments))


def model_call(model: Model, positional: Sequence[Term], by_name: Mapping[str, Term]) -> Term:
    if len(positional) > len(model.inputs):
        _check_count(model.id, positional, len(model.inputs))
    arguments = dict(zip(model.inputs, positional, strict=False)) | dict(by_name)
    for name, argument in arguments.items():
        if name not in model.inputs:
            raise BadValue(named(name, say("models.unknown_input", model=model.id, hint=nearest(name, model.inputs))))
        check_choice(model.inputs[name].value_type, expect(argument, model.inputs[name].value_type).constant)
    for name, declared in model.inputs.items():
        if declared.required and name not in arguments:
            raise BadValue(named(name, say("models.input_needed", label=declared.label)))

    def compute(node: Node) -> Computed | Unknown:
        return run_model(node.world, model, {name: each.compute(node) for name, each in arguments.items()})

    call = Term(Type("result", model=model.id), compute)
    return result_field(call, next(iter(model.outputs))) if len(model.outputs) == 1 else call


def run_model(world: World, model: Model, given: Mapping[str, Any]) -> Computed | Unknown:
    if any(map(is_unknown, given.values())):
        return because(given.values())
    try:
        computed = model.run(given)
    except BadValue as error:
        return in_doubt(named(model.id, error.cause))
    world.note(computed)
    return computed


def model_value(world: World, computed: Computed | Unknown, name: str) -> Any:
    """One result as rules see it: in doubt unless the model is sound and within its range."""
    if isinstance(computed, Unknown):
        return anything(NUMBER, computed)
    model = computed.model
    if name not in computed.values:
        return doubtful(NUMBER, say("models.not_computed", model=model.id, name=name))
    doubts = [*computed.warnings, *([say("models.unverified", model=model.title)] * (model.basis == "unverified"))]
    if doubts and not world.explaining:
        return doubtful(NUMBER, *doubts)
    return computed.values[name] or 0.0


def result_field(call: Term, name: str) -> Term:
    outputs = find_model(call.type.model).outputs
    if name not in outputs:
        raise BadValue(unknown_name(name, outputs))
    return Term(outputs[name].value_type, lambda node: model_value(node.world, call.compute(node), name))
