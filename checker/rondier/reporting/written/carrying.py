"""Putting what was typed in a former action plan beside the rows of the new one."""

from collections.abc import Hashable, Iterator, Sequence

from rondier.base.text import Lang, say
from rondier.reporting.written.plan import FormerTable, Line, Scalar, is_users_own, typed_in

_NAMING = ("rule", "field", "what_is_due", "topic", "statement")  # the first that a row has says what it is about
_SAYING_GONE = {"plan": "standing", "missing": "waiting", "due_dates": "reference", "all_findings": "outcome"}


def carried(lines: Sequence[Line], former: FormerTable, table: str, lang: Lang) -> list[Line]:
    """Rows with no counterpart come last, and find their place again if their finding comes back."""
    kept, left = [dict(line) for line in lines], []
    by_key = {key: line for line in reversed(kept) for key in _keys(line)}
    for old in former.lines:
        if is_users_own(old, table):
            left.append(old)
        elif new := next((by_key[key] for key in _keys(old) if key in by_key), None):
            new |= {column: _both(new.get(column), value) for column, value in typed_in(old).items()}
        else:
            rest = {column: value for column, value in old.items() if column != "number"}
            left.append(rest | {_SAYING_GONE[table]: say("report.gone")[lang]})
    return kept + left


def _keys(line: Line) -> Iterator[Hashable]:
    """An item is known by its id, before its name in brackets. A row may stand for several rules and items."""
    column = next((column for column in _NAMING if column in line), "")
    about = str(line.get(column, ""))
    for item in str(line.get("item", "")).split("\n"):
        yield from ((item.partition(" (")[0], each) for each in (about.split() if column == "rule" else [about]))


def _both(first: Scalar | None, second: Scalar) -> Scalar:
    """Two rows have become one."""
    return second if first in (None, second) else f"{first}\n{second}"
