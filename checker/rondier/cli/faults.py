"""Faults on standard error, each with the line it points to."""

import sys
from functools import lru_cache
from pathlib import Path

from rondier.base.errors import BadValue, InputError, Place, Problem
from rondier.base.text import Lang
from rondier.parsing.decoding import decoded, read_bytes
from rondier.reporting.characters import printable

_LONGEST_EXCERPT = 160


def print_fault(error: InputError | BadValue, lang: Lang) -> None:
    problems = error.problems if isinstance(error, InputError) else [Problem(Place(""), error.cause)]
    for problem in problems:
        print(printable(problem.describe(lang) + _excerpt(problem.place)), file=sys.stderr)


def _excerpt(place: Place) -> str:
    lines = _lines(place.file) if place.column and not place.sheet else []
    if not 0 < place.line <= len(lines) or len(lines[place.line - 1]) > _LONGEST_EXCERPT:
        return ""
    return f"\n    {lines[place.line - 1]}\n    {'^':>{place.column}}"


@lru_cache(maxsize=4)
def _lines(file: str) -> list[str]:
    path = Path(file)
    try:
        is_text = path.suffix.lower() in (".yaml", ".yml", ".json") and path.is_file()
        return decoded(read_bytes(path), file).split("\n") if is_text else []
    except InputError:
        return []
