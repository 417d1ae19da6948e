"""A rule's limits and tables. Packs do not label parameters, so each is named by what it is compared with."""

import ast
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from rondier.base.text import Text, enumerated, joined, say
from rondier.findings.sections import Table
from rondier.knowledge.types import Type
from rondier.language.terms import written_constant
from rondier.packs.definitions import LazyDefinition
from rondier.packs.outline import Expression, body_of
from rondier.reporting.reference.expression_words import in_words, in_words_or_written
from rondier.reporting.reference.mentions import code

LONGEST_CASE = 150  # characters; beyond that the formula is easier to read


@dataclass(frozen=True)
class _Use:
    role: str = "other"
    of: Text | None = None
    cases: tuple[Text, ...] = ()

    @property
    def title(self) -> Text:
        role = say(f"docs.role_{self.role}")
        return say("findings.pair", name=role, value=self.of) if self.of else role


_Found = tuple[Expression, _Use]


def limit_tables(roots: Iterable[Expression]) -> list[Table]:
    opened, tables = set[LazyDefinition](), dict[str, Table]()
    roles: dict[tuple[str, Text], list[Text]] = {}
    for part, use in (found for root in roots for found in _uses(root, _Use(), opened)):
        if term := part.parameter:
            roles.setdefault((part.name, term.type.show(term.constant)), []).append(joined((use.title, *use.cases)))
        else:
            tables.setdefault(ast.unparse(part.tree), _table(part, use))
    headings = (say("docs.limit"), say("docs.value"), say("docs.name"))
    rows = [(joined(dict.fromkeys(titles), "\n"), value, code(name)) for (name, value), titles in roles.items()]
    return [*([Table("", headings, rows)] if rows else []), *tables.values()]


def _uses(part: Expression, use: _Use, opened: set[LazyDefinition]) -> Iterator[_Found]:
    if part.parameter or isinstance(part.tree, ast.Subscript):
        yield part, use
    for definition in part.definitions:
        if definition not in opened:
            opened.add(definition)
            yield from _uses(body_of(definition), _Use("value", part.label) if part.label else use, opened)
    if isinstance(part.tree, ast.IfExp):
        yield from _branches(part, use, opened)
    else:
        children = part.parts()
        for child in children:
            others = [other for other in children if other is not child]
            yield from _uses(child, _narrowed(use, part, child, others), opened)


def _branches(choice: Expression, use: _Use, opened: set[LazyDefinition]) -> Iterator[_Found]:
    test, chosen, otherwise = choice.parts()
    condition, vague = in_words(test), say("docs.some_cases")
    for branch, key in ((chosen, "docs.if"), (otherwise, "docs.unless")):
        cases = (*use.cases, say(key, condition=condition) if condition else vague)
        is_clear = vague not in cases and len(joined(cases).fr) <= LONGEST_CASE
        yield from _uses(branch, replace(use, cases=cases if is_clear else (vague,)), opened)
    yield from _uses(test, _Use(), opened)


def _narrowed(use: _Use, parent: Expression, child: Expression, others: Sequence[Expression]) -> _Use:
    match parent.tree:
        case ast.Compare():
            is_gap = isinstance(others[0].tree, ast.BinOp) and isinstance(others[0].tree.op, ast.Sub)
            role = "date" if child.type.base == "date" else "gap" if is_gap else "threshold"
            return _Use(role, _labels(others) or in_words(others[0], LONGEST_CASE))
        case ast.BinOp(op=ast.Add() | ast.Sub()) if parent.type.base == "date" and child.type.base == "number":
            return _Use("period", _labels(others) or use.of, use.cases)
        case ast.BinOp(op=ast.Add() | ast.Sub(), right=added) if (
            child.tree is added and child.parameter and _labels(others)
        ):
            return _Use("margin", _labels(others), use.cases)
        case ast.BinOp() | ast.Call():
            return replace(use, role="term", of=use.of or _labels(others))
        case ast.Subscript():
            return _Use()
    return use


def _labels(sides: Iterable[Expression]) -> Text | None:
    labels = list(dict.fromkeys(label for side in sides for label in _measured(side, side.type, 3)))
    return joined(labels, " / ") if labels else None


def _measured(part: Expression, of: Type, depth: int) -> Iterator[Text]:
    """The labels of what a side of a comparison is made of, leaving out its conditions and factors."""
    if part.label:
        if (part.type.base, part.type.dimension) == (of.base, of.dimension):
            yield part.label
    elif part.name == "count":
        yield from filter(None, [in_words(part)])
    elif part.definitions:
        for definition in part.definitions if depth else ():
            yield from _measured(body_of(definition), of, depth - 1)
    elif not isinstance(part.tree, ast.Compare):
        for child in part.parts():
            yield from _measured(child, of, depth)


def _table(lookup: Expression, use: _Use) -> Table:
    keys = lookup.parts()
    written = lookup.names.tables[ast.unparse(lookup.tree).partition("[")[0]]
    rows = [(*cases, show_constant(cell)) for cases, cell in table_rows(written, [key.type for key in keys])]
    headings = [key.label or _labels([key]) or in_words_or_written(key) for key in keys]
    return Table(use.title, (*headings, say("docs.value")), rows)


def table_rows(table: Any, keys: Sequence[Type]) -> Iterator[tuple[list[Text], str]]:
    """Each cell as written, with one heading a key. A cell above the last level holds for any value of the others."""
    if not isinstance(table, Mapping):
        yield [say("docs.any_value")] * len(keys), table
        return
    for heading, row in table.items():
        shown = _heading(heading, keys[0]) if heading != "else" else _rest(list(table)[:-1], keys[0])
        yield from (([shown, *rest], cell) for rest, cell in table_rows(row, keys[1:]))


def _rest(above: Sequence[str], key: Type) -> Text:
    """Under rising bands, `else` is what lies beyond the last."""
    if above and all(heading.startswith("<") for heading in above):
        return _heading(above[-1].replace("<=", ">").replace("<", ">="), key)
    return say("findings.others" if above else "docs.any_value")


def _heading(heading: str, key: Type) -> Text:
    if key.base in ("number", "date"):
        edge = heading.lstrip("<>= ")
        return joined((heading.removesuffix(edge).replace("<=", "≤").replace(">=", "≥"), show_constant(edge)), "")
    words = [word.strip() for word in heading.split(",")]
    return enumerated(map(show_constant if key.base == "boolean" else key.show, words))


def show_constant(written: str) -> Text:
    term = written_constant(written)
    return term.type.show(term.constant)
