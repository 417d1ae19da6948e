"""Case analysis. Operands are judged one by one, so `a or not a` stays unknown until each value of `a` is tried."""

import itertools
import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from rondier.language.nodes import Definition, Node
from rondier.language.unknown import Unknown
from rondier.packs.rule import Rule

MOST_CASES = 32
Supposition = tuple[Node, str | Definition, Any]
_NAME = re.compile(r'"[^"]*"|((?:[a-z_]\w*\.)?[a-z_]\w*)')  # `fuel` or `boiler_house.cohort`, outside quotes


def cases(rule: Rule, node: Node) -> Iterator[tuple[Supposition, ...]]:
    """Each way to settle the open yes-or-no values and choices that the rule reads more than once."""
    choices: list[list[Supposition]] = []
    count = 1
    for written in _read_twice(rule):
        values = list(_open_values(written, rule, node))
        if values and count * len(values) <= MOST_CASES:
            choices.append(values)
            count *= len(values)
    return itertools.product(*choices) if choices else iter(())


@lru_cache(maxsize=4096)
def _read_twice(rule: Rule) -> list[str]:
    form = rule.form
    if not all(function.stateless for function in rule.names.functions.values()):
        return []
    texts = (form.applies, form.require, rule.dated_by, *(let.value for let in form.let.values()))
    counts = Counter(_NAME.findall(" ".join(filter(None, texts)).replace(f"{form.subject}.", "")))
    return [name for name, count in counts.items() if name and count > 1]


def _open_values(written: str, rule: Rule, node: Node) -> Iterator[Supposition]:
    kind, _, name = written.rpartition(".")
    owner = node.world.root if kind == "site" else node.enclosing(kind) if kind else node
    if not isinstance(owner, Node):
        return
    names, derived = rule.names, rule.names.derived.get(name, {})
    lazy = (None if kind else names.lets.get(name)) or next((derived[k] for k in owner.lineage if k in derived), None)
    fact = names.vocabulary.facts_of(owner.item.kind).get(name)
    key, of = (lazy(), lazy().type) if lazy else (name, fact and fact.value_type)
    if of and not of.many and isinstance(value := owner[key], Unknown):
        possible = (False, True) if of.base == "boolean" else sorted(value.options or ())
        yield from ((owner, key, each) for each in possible)
