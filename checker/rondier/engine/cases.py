"""Case analysis. Operands are judged one by one, so `a or not a` stays unknown until each value of `a` is tried."""

import itertools
import keyword
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from rondier.base.memory import remembered
from rondier.language.nodes import Definition, Node
from rondier.language.unknown import Unknown
from rondier.packs.rule import Rule

MOST_CASES = 32
Supposition = tuple[Node, str | Definition, Any]
_NAME = re.compile(r'"[^"]*"|((?:[a-z_]\w*\.)?[a-z_]\w*)')  # `fuel` or `boiler_house.cohort`, outside quotes


class _Variable(NamedTuple):
    """A yes-or-no value or a choice, as items of one kind hold it."""

    key: str | Definition
    is_boolean: bool


def cases(rule: Rule, node: Node) -> Iterator[tuple[Supposition, ...]]:
    """Each way to settle the open yes-or-no values and choices that the rule reads more than once."""
    choices: list[list[Supposition]] = []
    count = 1
    for kind, name in _read_twice(rule):
        owner = node.world.root if kind == "site" else node.enclosing(kind) if kind else node
        if not isinstance(owner, Node) or not (variable := _variable(rule, name, owner.item.kind, not kind)):
            continue
        if isinstance(value := owner[variable.key], Unknown):
            possible: Sequence[Any] = (False, True) if variable.is_boolean else sorted(value.options or ())
            if possible and count * len(possible) <= MOST_CASES:
                choices.append([(owner, variable.key, each) for each in possible])
                count *= len(possible)
    return itertools.product(*choices) if choices else iter(())


@remembered
def _read_twice(rule: Rule) -> list[tuple[str, str]]:
    """Each name, after the kind of the holder that it is read on, if any."""
    form = rule.form
    if not all(function.stateless for function in rule.names.functions.values()):
        return []
    texts = (form.applies, form.require, rule.dated_by, *(let.value for let in form.let.values()))
    counts = Counter(_NAME.findall(" ".join(filter(None, texts)).replace(f"{form.subject}.", "")))
    written = (name.rpartition(".") for name, count in counts.items() if name and count > 1)
    return [(kind, name) for kind, _, name in written if not keyword.iskeyword(name)]


@remembered
def _variable(rule: Rule, name: str, kind: str, is_own: bool) -> _Variable | None:
    names, derived = rule.names, rule.names.derived.get(name, {})
    inherited = (derived[base] for base in names.vocabulary.lineages[kind] if base in derived)
    lazy = (names.lets.get(name) if is_own else None) or next(inherited, None)
    fact = names.vocabulary.facts_of(kind).get(name)
    key, of = (lazy(), lazy().type) if lazy else (name, fact and fact.value_type)
    return _Variable(key, of.base == "boolean") if of and not of.many else None
