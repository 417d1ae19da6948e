"""Tables: nested mappings whose keys are choices or bands."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.text import say
from rondier.language.logic import COMPARISONS, Truth
from rondier.language.nodes import Node
from rondier.language.operators import comparison
from rondier.language.terms import Term, check_choice, common_type, expect, literal, written_constant
from rondier.language.unknown import Unknown, either

MAX_CELLS = 5000
Test = Callable[[Any], Truth]
_Level = Term | list[tuple[Test, "_Level"]]
_BAND = re.compile(r"(<=|>=|<|>)\s*(.+)")


def lookup(table: Any, keys: Sequence[Term], cell: Callable[[Any], Term] = written_constant) -> Term:
    """A cell that stands above the last level holds whatever the remaining keys are."""
    if not isinstance(table, Mapping):
        return cell(table)
    cells: list[Term] = []

    def level(written: Any, depth: int) -> _Level:
        if not isinstance(written, Mapping):
            if len(cells) >= MAX_CELLS:
                raise BadValue(say("language.table_size", limit=MAX_CELLS))
            cells.append(cell(written))
            return cells[-1]
        if depth == len(keys) or not written:
            raise BadValue(say("language.table_depth"))
        rows = [level(row, depth + 1) for row in written.values()]
        return list(zip(_tests(list(written), keys[depth]), rows, strict=True))

    def found(rows: _Level, depth: int, node: Node, read: list[Any]) -> Any:
        if isinstance(rows, Term):
            return rows.compute(node)
        if depth == len(read):  # each key is read once, and only if it is needed
            read.append(keys[depth].compute(node))
        value, candidates = read[depth], []
        for test, row in rows:
            if (truth := test(value)) is not False:
                candidates.append(found(row, depth + 1, node, read))
            if truth is True:
                break
        return either(value, candidates) if type(value) is Unknown else candidates[0]

    top = level(table, 0)
    return Term(common_type(cells), lambda node: found(top, 0, node, []))


def _tests(headings: list[str], key: Term) -> list[Test]:
    if "else" in headings[:-1]:
        raise BadValue(say("language.table_else"))
    if key.type.base in ("number", "date"):
        if headings[-1] != "else":
            raise BadValue(say("language.table_else"))
        return [*(_band(heading, key) for heading in headings[:-1]), lambda value: True]
    rows = [tuple(_word(word.strip(), key) for word in heading.split(",")) for heading in headings if heading != "else"]
    every = (True, False) if key.type.base == "boolean" else key.type.choices
    rest = tuple(value for value in every or () if not any(value in row for row in rows))
    if headings[-1] != "else" and (rest or not every):
        raise BadValue(say("language.table_gap", missing=", ".join(map(str, rest)) or "…"))
    tests = [_listed(row) for row in rows]
    return tests if headings[-1] != "else" else [*tests, _listed(rest) if every else lambda value: True]


def _listed(values: tuple[Any, ...]) -> Test:
    listed = frozenset(values)

    def test(value: Any) -> Truth:
        if type(value) is not Unknown:
            return value in listed
        if value.options is None:
            return value
        return value.options <= listed or (not value.options.isdisjoint(listed) and value)

    return test


def _word(word: str, key: Term) -> Any:
    if key.constant is None:
        check_choice(key.type, word)
    return expect(written_constant(word) if key.type.base == "boolean" else literal(word), key.type).constant


def _band(heading: str, key: Term) -> Test:
    found = _BAND.fullmatch(heading)
    sign, edge = (found[1], written_constant(found[2])) if found else ("==", written_constant(heading))
    comparison(sign, key, edge)  # checks the dimension
    compare, limit = COMPARISONS[sign], edge.constant
    return lambda value: compare(value, limit)
