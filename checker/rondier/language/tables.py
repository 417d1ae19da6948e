"""Tables: nested mappings whose keys are choices or bands."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

from rondier.base.errors import BadValue
from rondier.base.text import say
from rondier.language.logic import COMPARISONS, Truth, among
from rondier.language.nodes import Node
from rondier.language.operators import comparison
from rondier.language.terms import Term, check_choice, common_type, expect, literal, written_constant
from rondier.language.unknown import Unknown, because, either

MAX_CELLS = 5000
Test = Callable[[Any], Truth]
_Level = Term | list[tuple[Test, "_Level"]]
_BAND = re.compile(r"(<=|>=|<|>)\s*(.+)")


class _Open(NamedTuple):
    """What a table can tell of an unknown key, whichever facts it waits for."""

    low: Any
    high: Any
    options: frozenset[str] | None


class _Reach(NamedTuple):
    cells: tuple[Term, ...]  # those that the keys may lead to
    choosing: frozenset[int]  # the rank of each unknown key that would choose among them


def lookup(table: Any, keys: Sequence[Term], cell: Callable[[Any], Term] = written_constant) -> Term:
    """A cell that stands above the last level holds whatever the remaining keys are."""
    if not isinstance(table, Mapping):
        return cell(table)
    cells: list[Term] = []
    constants: dict[object, Term] = {}

    def level(written: Any, depth: int) -> _Level:
        if not isinstance(written, Mapping):
            if len(cells) >= MAX_CELLS:
                raise BadValue(say("language.table_size", limit=MAX_CELLS))
            cells.append(term := cell(written))
            return term if term.constant is None else constants.setdefault(term.constant, term)
        if depth == len(keys) or not written:
            raise BadValue(say("language.table_depth"))
        rows = [level(row, depth + 1) for row in written.values()]
        return list(zip(_tests(list(written), keys[depth]), rows, strict=True))

    # With open keys most of a table is walked, and in the same way for each item and at each answer of the form.
    reach = lru_cache(maxsize=128)(partial(_reach, level(table, 0)))

    def found(node: Node) -> Any:
        read: list[Any] = []
        seen: tuple[Any, ...] = ()
        while (reached := reach(seen)) is None:  # each key is read once, and only if it is needed
            read.append(key := keys[len(read)].compute(node))
            seen += (_Open(key.low, key.high, key.options) if type(key) is Unknown else key,)
        if not reached.choosing:
            return reached.cells[0].compute(node)
        return either(
            because([read[rank] for rank in reached.choosing]), [each.compute(node) for each in reached.cells]
        )

    return Term(common_type(cells), found)


def _reach(rows: _Level, keys: tuple[Any, ...], depth: int = 0) -> _Reach | None:
    """None if one more key is needed."""
    if isinstance(rows, Term):
        return _Reach((rows,), frozenset())
    if depth == len(keys):
        return None
    key = Unknown(**keys[depth]._asdict()) if type(keys[depth]) is _Open else keys[depth]
    below: list[_Reach] = []
    for test, row in rows:
        if (truth := test(key)) is not False:
            if (reached := _reach(row, keys, depth + 1)) is None:
                return None
            below.append(reached)
        if truth is True:
            break
    if len(below) == 1:
        return below[0]
    cells = tuple(dict.fromkeys(cell for each in below for cell in each.cells))
    return _Reach(cells, frozenset([depth] if len(cells) > 1 else ()).union(*(each.choosing for each in below)))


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
    return lambda value: among(value, values)


def _word(word: str, key: Term) -> Any:
    if key.constant is None:
        check_choice(key.type, word)
    return expect(written_constant(word) if key.type.base == "boolean" else literal(word), key.type).constant


def _band(heading: str, key: Term) -> Test:
    found = _BAND.fullmatch(heading)
    sign, edge = (found[1], written_constant(found[2])) if found else ("==", written_constant(heading))
    comparison(sign, key, edge)  # checks the dimension
    return lambda value: COMPARISONS[sign](value, edge.constant)
