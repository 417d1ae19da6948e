"""A barrier's rows as a log of tests or of outages, in which the latest entry counts."""

from datetime import date

from rondier.lists.drafts import ends
from rondier.lists.notes import Notes
from rondier.lists.rows import Stated

Row = dict[str, Stated]  # by field

_OF_A_TEST = ("last_test", "last_test_passed", "measured_response_time", "whole_chain_tested", "test_recorded")
_OF_AN_OUTAGE = ("unavailable_since", "back_in_service", "compensatory_measure")


def value(row: Row, name: str) -> object:
    return row[name].value if name in row else None


def keep_latest(rows: list[Row], today: date, notes: Notes) -> None:
    """Takes from the rows what later entries supersede."""
    _latest_test(_dated(rows, "last_test"), today, notes)
    _current_outage(_dated(rows, "unavailable_since"), notes)


def _dated(rows: list[Row], name: str) -> list[Row]:
    """Latest first."""
    dated = (row for row in rows if value(row, name) is not None)
    return sorted(dated, key=lambda row: ends(row[name].value), reverse=True)


def _latest_test(tests: list[Row], today: date, notes: Notes) -> None:
    if len({row["last_test"].value for row in tests}) < 2:
        return
    done = [row for row in tests if ends(row["last_test"].value)[0] <= today] or tests
    # A test of the detectors alone does not undo the last test of the whole chain, unless it failed.
    complete = [row for row in done if value(row, "whole_chain_tested") is not False]
    counted = complete if any(value(row, "whole_chain_tested") for row in complete) else done
    latest, given, identities = ends(counted[0]["last_test"].value)[0], set[str](), set(map(id, counted))
    for row in tests:
        first, last = ends(row["last_test"].value)
        if id(row) in identities and last >= latest:
            given |= {name for name in row if row[name].value is not None or row[name].doubt}
            continue
        notes.add(row["last_test"].place, "future_test" if first > today else "earlier_test")
        for name in (*_OF_A_TEST, "next_test_date"):
            if id(row) not in identities:
                is_kept = name == "last_test_passed" and latest <= first <= today
            else:  # what later entries leave blank still stands
                is_kept = name not in given and name != "next_test_date"
            if not is_kept:
                row.pop(name, None)
        given |= row.keys()


def _current_outage(outages: list[Row], notes: Notes) -> None:
    """One that was never closed counts before any later one."""
    if len(outages) < 2:
        return
    still_open = [row for row in outages if value(row, "back_in_service") is None]
    current = still_open[-1] if still_open else outages[0]
    for row in outages:
        if row is not current:
            notes.add(row["unavailable_since"].place, "earlier_outage")
            for name in _OF_AN_OUTAGE:
                row.pop(name, None)
