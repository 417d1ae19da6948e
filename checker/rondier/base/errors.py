"""Bad input: where it is and why."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from rondier.base.text import Lang, Text, say, verbatim


class Place(NamedTuple):
    """A position in a file. Lines and columns count from 1, and 0 means not known. In a sheet, `line` is the row."""

    file: str
    line: int = 0
    column: int = 0
    sheet: str = ""

    def __str__(self) -> str:
        if self.sheet:
            cell = f"{column_letters(self.column)}{self.line}" if self.column else str(self.line or "")
            return f"{self.file}:{self.sheet}!{cell}".rstrip("!")
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)


def column_letters(column: int) -> str:
    return column_letters((column - 1) // 26) + chr(ord("A") + (column - 1) % 26) if column else ""


class Problem(NamedTuple):
    place: Place
    cause: Text

    def describe(self, lang: Lang) -> str:
        return f"{self.place}: {self.cause[lang]}" if self.place.file else self.cause[lang]


def by_place(problems: Iterable[Problem]) -> list[Problem]:
    """Each once, in the order of the files."""
    return sorted(dict.fromkeys(problems), key=lambda problem: problem.place)


class InputError(Exception):
    """The input could not be read. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(by_place(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.describe("en") for problem in self.problems)


def refusal(place: Place, cause: Text) -> InputError:
    return InputError([Problem(place, cause)])


class BadValue(ValueError):
    """A fault in one value, raised by code that does not know where the value stands."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause.en)
        self.cause = cause


class Problems:
    """Gathers faults so that the user gets them all at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, place: Place, cause: Text) -> None:
        self.found.append(Problem(place, cause))

    @contextmanager
    def at(self, place: Place, name: str = "") -> Iterator[None]:
        """Record a fault raised in the block, and carry on after it."""
        try:
            yield
        except BadValue as error:
            self.add(place, named(name, error.cause) if name else error.cause)
        except InputError as error:
            self.found.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(self.found)


def named(name: str, cause: Text) -> Text:
    return say("reading.named", name=name, cause=cause)


def nearest(word: str, candidates: Iterable[str]) -> Text:
    """A "did you mean" to append to a message; empty when nothing is close."""
    close = difflib.get_close_matches(word[:100].lower(), sorted(candidates), n=1)
    return say("reading.nearest", name=close[0]) if close else verbatim("")


def unknown_name(name: str, known: Iterable[str]) -> Text:
    return say("language.unknown_name", name=name, hint=nearest(name, known))


def not_a_choice(value: object, choices: Iterable[str]) -> Text:
    return say("reading.not_a_choice", value=value, choices=", ".join(choices))


def unreadable(path: Path, error: OSError) -> InputError:
    return refusal(Place(str(path)), say("reading.unreadable", reason=error.strerror or error))
