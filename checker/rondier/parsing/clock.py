"""Durations written in several units: `1 h 30`, `2 min 5 s`, `00:01:30`."""

import re

_CLOCK = re.compile(r"(?P<hours>\d{1,4}):(?P<minutes>[0-5]\d):(?P<seconds>[0-5]\d)")  # `0:30` could be two things
_TWO_UNITS = re.compile(
    r"""
    (?P<large> \d+ ) \s* (?: (?P<hours> h ) | mi?n ) \s*
    (?P<small> [0-5]\d | \d (?= \s* [ms] ) ) \s*    # `1 h 5` could be an hour and a half, so one digit needs its unit
    (?(hours) (?: mi?n )? | (?: s | sec )? )
    """,
    re.IGNORECASE | re.VERBOSE,
)


def clock_seconds(text: str) -> float | None:
    """None for any other way of writing."""
    if found := _CLOCK.fullmatch(text):
        return int(found["hours"]) * 3600.0 + int(found["minutes"]) * 60 + int(found["seconds"])
    if found := _TWO_UNITS.fullmatch(text):
        return (int(found["large"]) * 60 + int(found["small"])) * (60.0 if found["hours"] else 1.0)
    return None
