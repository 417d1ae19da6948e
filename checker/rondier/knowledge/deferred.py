"""Shipped facts, each parsed when first used: a site needs few of them, and parsing all would slow every start."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any, NamedTuple, TypeVar

_Value = TypeVar("_Value")
_SECTION = re.compile(r"(?m)^facts:\n(?:(?:[ #].*)?\n)*")
_FACT = re.compile(
    r"""^\ \ (?P<name>[a-z]\w*):\n                #   max_fill:
        \ {4}of:\ \[(?P<of>[\w, ]+)\]\n           #     of: [lpg_tank]
        (?:(?:\ {4}.*|\ *\#.*)?\n)*               #     and the rest of its entry""",
    re.VERBOSE | re.MULTILINE,
)
_ANCHOR = re.compile(r"[&*][a-z]")


class Block(NamedTuple):
    name: str
    of: list[str]
    line: int
    text: str


def cut_facts(text: str) -> tuple[str, list[Block]]:
    """The facts that can be read on their own, and the file with blank lines in their place."""
    section, blocks = _SECTION.search(text), list[Block]()
    if section is None:
        return text, blocks
    line, counted = text.count("\n", 0, section.start()) + 1, 0

    def cut(found: re.Match[str]) -> str:
        nonlocal line, counted
        if _ANCHOR.search(found[0]):
            return found[0]
        line, counted = line + found.string.count("\n", counted, found.start()), found.start()
        blocks.append(Block(found["name"], found["of"].replace(",", " ").split(), line, found[0]))
        return "\n" * found[0].count("\n")

    rest = _FACT.sub(cut, section[0])
    if not re.search(r"(?m)^ +\w", rest):
        rest = rest.removeprefix("facts:")
    return text[: section.start()] + rest + text[section.end() :], blocks


class Deferred(dict[str, _Value]):
    """A mapping whose values are made on demand, and then cost no more than a dict's."""

    def __init__(self, names: Collection[str], make: Callable[[str], _Value]) -> None:
        self._names, self._make = names, make

    def __missing__(self, name: str) -> _Value:
        if name not in self._names:
            raise KeyError(name)
        value = self[name] = self._make(name)
        return value

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    get: Any = Mapping.get
    keys: Any = Mapping.keys
    items: Any = Mapping.items
    values: Any = Mapping.values
