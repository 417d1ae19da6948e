"""A barrier described on several rows: one for each element of its chain, or for each entry of a log."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date

from rondier.base.site import Span
from rondier.base.text import Text, say
from rondier.lists import spellings
from rondier.lists.drafts import ends
from rondier.lists.fields import ELEMENT_FACTS, Fields
from rondier.lists.logs import Row, keep_latest, value
from rondier.lists.notes import Notes
from rondier.lists.rows import Stated

_TIMES = ("response_time", "measured_response_time")
_TESTS = ("test_interval", "last_test")
_TIMED_ROLES = tuple(ELEMENT_FACTS["response_time"])
_SPLITTING = frozenset(("element", "test_of_year"))
_DAY = 86400
_Groups = dict[tuple[str | None, object], list[Row]]  # the rows of each element, by role and tags


@dataclass(frozen=True)
class _Element:
    role: str | None  # none: the list does not say what it does
    own: Row  # its times and tests


@dataclass(frozen=True)
class Chain:
    fields: Fields
    notes: Notes
    today: date

    def statements(self, waiting: list[list[Stated]]) -> Iterable[Stated]:
        """What the rows say of the barrier as a whole."""
        is_whole = len(waiting) == 1 and _SPLITTING.isdisjoint([each.field.name for each in waiting[0]])
        return waiting[0] if is_whole else self._gathered(waiting)

    def _gathered(self, waiting: list[list[Stated]]) -> Iterator[Stated]:
        rows, repeated = _by_field([row for statements in waiting for row in self._by_year(statements)])
        yield from repeated
        yield from self._left_out(rows)
        whole, groups = _by_element(rows)
        for group in groups.values():
            keep_latest(group, self.today, self.notes)
        merged = _merged_cells(groups)
        elements = [each for (role, _), group in groups.items() for each in self._element(role, group, merged)]
        keep_latest(whole, self.today, self.notes)
        yield from (*self._timed(elements), *self._tested(elements))
        for row in (*whole, *(row for group in groups.values() for row in group)):
            yield from (each for each in row.values() if each.field.fact)

    def _left_out(self, rows: list[Row]) -> Iterator[Stated]:
        """`capteur + automate` has no one role, and its test must not pass for that of the chain."""
        cells = [row["element"] for row in rows if value(row, "element")]
        several = next((each for each in cells if spellings.part_named(each.value) is None), None)
        if several and spellings.covers_whole_chain(" + ".join(each.value for each in cells)) is False:
            yield Stated(self.fields.named["whole_chain_tested"], False, several.place)

    def _by_year(self, statements: list[Stated]) -> list[list[Stated]]:
        """A column of dates for each year is a log on one row."""
        years = [each for each in statements if each.field.name == "test_of_year"]
        own = [each for each in statements if each not in years]
        about = [each for each in own if each.field.name in ("element", "barrier_parts")]
        tests = (replace(each, field=self.fields.named["last_test"]) for each in years if each.value or each.doubt)
        return [own, *([*about, test] for test in tests)]

    def _element(self, role: str | None, rows: list[Row], merged: set[Stated]) -> list[_Element]:
        """Takes from its rows what is the element's own, and gives its tags to its role."""
        found = []
        for row in rows:
            if role and (parts := row.pop("barrier_parts", None)):
                row[f"{role} of element"] = replace(parts, field=self.fields.named[role])
            own = {name: row.pop(name) for name in (*_TIMES, *_TESTS) if name in row and row[name] not in merged}
            found.append(own)
        # The rows of one element are entries of its log, which repeat or complete each other.
        together = {name: each for own in found for name, each in own.items()}
        is_consistent = all(each.value == together[name].value for own in found for name, each in own.items())
        timed_role = role if role in _TIMED_ROLES else None
        return [_Element(timed_role, own) for own in ([_with_doubts(together, found)] if is_consistent else found)]

    def _timed(self, elements: list[_Element]) -> Iterator[Stated]:
        """Elements of one role act together, so the slowest counts; the roles act in turn."""
        if not any(name in element.own for element in elements for name in _TIMES):
            return
        slowest = {
            role: _slowest([element.own for element in group]) for role, group in _by_role(elements, alone=True).items()
        }
        if list(slowest) == ["final_elements"] or any(role not in _TIMED_ROLES for role in slowest):
            yield self._in_all(list(slowest.values()))
            return
        for role, stated in slowest.items():
            if stated:
                yield replace(stated, field=self.fields.named[ELEMENT_FACTS["response_time"][str(role)]])

    def _in_all(self, times: list[Stated | None]) -> Stated:
        """Without their roles, the times may add up or overlap."""
        given = [each for each in times if each]
        first = replace(given[0], field=self.fields.named["response_time"], doubt=_first_doubt(given))
        known = [ends(each.value) for each in given if each.value is not None]
        if len(times) == 1 or not known:
            return first
        low = max(low for low, _ in known)
        high = sum(high for _, high in known) if len(known) == len(times) else math.inf
        written = f"≥ {low:g} s" if high == math.inf else f"{low:g}–{high:g} s"
        return replace(first, value=Span(low, high, written, say("lists.roles_advice")))

    def _tested(self, elements: list[_Element]) -> Iterator[Stated]:
        """Of each role, the element that is due first."""
        roles = _by_role(elements, alone=False)
        for role, group in roles.items():
            rows = [element.own for element in group]
            for name, stated in _with_doubts(min(rows, key=_due), rows).items():
                if name in _TESTS:
                    is_whole = role is None or list(roles) == ["final_elements"]
                    yield replace(stated, field=self.fields.named[name if is_whole else ELEMENT_FACTS[name][str(role)]])


def _by_field(waiting: list[list[Stated]]) -> tuple[list[Row], list[Stated]]:
    """A row may state a field twice, as in two columns of tags: the second statement is set apart."""
    rows: list[Row] = [{} for _ in waiting]
    pairs = ((row, each) for row, statements in zip(rows, waiting, strict=True) for each in statements)
    return rows, [each for row, each in pairs if row.setdefault(each.field.name, each) is not each]


def _by_element(rows: list[Row]) -> tuple[list[Row], _Groups]:
    """The rows about the whole chain, and the others. With no column of roles, other tags make another element."""
    are_several = len({value(row, "barrier_parts") for row in rows} - {None}) > 1
    whole: list[Row] = []
    groups: _Groups = defaultdict(list)
    for row in rows:
        said, parts = value(row, "element"), value(row, "barrier_parts")
        role = spellings.part_named(str(said)) if said else None
        is_element = role != "chain" and (said or (are_several and parts))
        (groups[role, parts or said] if is_element else whole).append(row)
    return whole, groups


def _merged_cells(groups: _Groups) -> set[Stated]:
    """A cell merged across several elements speaks of the whole chain."""
    names = (*_TIMES, *_TESTS)
    own = ({row[name] for row in rows for name in names if name in row} for rows in groups.values())
    return {stated for stated, count in Counter(each for cells in own for each in cells).items() if count > 1}


def _by_role(elements: list[_Element], *, alone: bool) -> dict[str | int | None, list[_Element]]:
    """`alone`: each element without a role makes a group of its own."""
    groups: dict[str | int | None, list[_Element]] = defaultdict(list)
    for number, element in enumerate(elements):
        groups[element.role or (number if alone else None)].append(element)
    return groups


def _slowest(rows: list[Row]) -> Stated | None:
    times = [row[name] for row in rows for name in _TIMES if name in row]
    if not times:
        return None
    worst = max(times, key=lambda each: math.inf if each.value is None else ends(each.value)[1])
    if worst.value is not None and any(row.keys().isdisjoint(_TIMES) for row in rows):
        low = ends(worst.value)[0]
        worst = replace(worst, value=Span(low, math.inf, f"≥ {low:g} s"))
    return replace(worst, doubt=_first_doubt(times))


def _due(row: Row) -> float:
    """As a number of days. An element that lacks its date or its interval may be the first due."""
    if any(value(row, name) is None for name in _TESTS):
        return -math.inf if value(row, "last_test") is None else ends(row["last_test"].value)[0].toordinal()
    return float(ends(row["last_test"].value)[0].toordinal() + ends(row["test_interval"].value)[0] / _DAY)


def _first_doubt(statements: list[Stated]) -> Text | None:
    return next((each.doubt for each in statements if each.doubt), None)


def _with_doubts(chosen: Row, rows: list[Row]) -> Row:
    return {
        name: replace(each, doubt=_first_doubt([r[name] for r in rows if name in r])) for name, each in chosen.items()
    }
