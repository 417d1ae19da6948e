"""Clause numbers as texts write them: their order, and which of them a typed number names."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from rondier.base.errors import InputError
from rondier.base.memory import remembered
from rondier.packs.coverage import coverage_of
from rondier.packs.forms import CoverageEntry
from rondier.packs.pack import Pack

Steps = tuple[int, ...]
_STEP = re.compile(
    r"""  (?P<figures> \d+ )
        | \b (?P<roman> (?=[IVX]) X{0,3} (?:IX|IV|V?I{0,3}) ) \b    # 22.III
        | (?<=[\d.]) (?P<letter> [a-z] ) \b                         # 2.1.b, but not the end of `art`
    """,
    re.VERBOSE | re.IGNORECASE,
)
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_DECIMAL = re.compile(r"\d+\.\d")
_LIST = re.compile(r"[,;]| et | and ")
_RANGE = re.compile(r" à | to ")
_DASHED = re.compile(r"(?:art\. )?(\d+)-(\d+)")  # `art. 69-73` is a range, but `22-3` is a part of article 22


@lru_cache(maxsize=4096)
def steps(clause: str) -> Steps:
    """`art. 22.III.D` gives 22, 3, 4."""
    return tuple(map(_rank, _STEP.finditer(clause)))


def _rank(step: re.Match[str]) -> int:
    text = step[0].lower()
    if step["roman"]:
        units = text.lstrip("x")
        return 10 * (len(text) - len(units)) + (_ROMAN.index(units) + 1 if units else 0)
    return int(text[:9]) if step["figures"] else ord(text) - ord("a") + 1


@remembered
def clauses_of(pack: Pack) -> Sequence[CoverageEntry]:
    """Its coverage, in order. A fault in it is for `rules lint` to report, and keeps no rule from being read."""
    try:
        return in_text_order(coverage_of(pack))
    except InputError:
        return ()


def in_text_order(entries: Sequence[CoverageEntry]) -> list[CoverageEntry]:
    """Where the requirements are the points of an annex, the order's own articles come first. Other annexes last."""
    has_points = any(_DECIMAL.match(entry.clause) for entry in entries)

    def position(entry: CoverageEntry) -> tuple[int, Steps]:
        clause = entry.clause.lower()
        is_preamble = has_points and clause.startswith(("art", "arrêté"))
        numbers = steps(_LIST.split(clause)[0])
        return 0 if is_preamble else 2 if clause.startswith("annex") or not numbers else 1, numbers

    return sorted(entries, key=position)


def names_clause(typed: str, clause: str) -> bool:
    """`2.1` names 2.1 and 2.1.3, not 2.13; `70` names `art. 69-73`."""
    wanted = steps(typed)
    size = len(wanted)
    return any(0 < size <= len(first) and first[:size] <= wanted <= last[:size] for first, last in _spans(clause))


def _spans(clause: str) -> Iterator[tuple[Steps, Steps]]:
    """The parts that start with a number, as `D et G` after `23.II.` does not."""
    for index, part in enumerate(_LIST.split(re.sub(r"\(.*?\)", "", clause))):
        dashed = _DASHED.fullmatch(part.strip()) if clause.startswith("art") else None
        ends = dashed.groups() if dashed and int(dashed[1]) < int(dashed[2]) else _RANGE.split(part)
        if not index or re.search(r"\d", part):
            yield steps(ends[0]), max(steps(ends[0]), steps(ends[-1]))
