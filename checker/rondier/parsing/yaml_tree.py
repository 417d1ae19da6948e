"""YAML and JSON as nested containers that remember where each entry stands. Scalars stay text; empty ones are None."""

import json
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import yaml
from yaml import AliasEvent, MappingEndEvent, MappingStartEvent, ScalarEvent, SequenceEndEvent

from rondier.base.errors import Place, Problems, refusal
from rondier.base.resources import TextLoader
from rondier.base.text import say
from rondier.parsing.decoding import decoded, read_bytes

MAX_DEPTH = 40
MAX_VALUES = 1_000_000  # counted with aliases expanded
_SURROGATES = re.compile(r"(?ix) \\\\ | (?P<pair> \\ud[89ab][0-9a-f]{2} \\ud[c-f][0-9a-f]{2} )")  # \ud83d\udd25
_LINE_START = re.compile("(?m)^[- \xa0\u202f]*(?:\\w+[ \xa0\u202f]*:[ \xa0\u202f]*)?")  # `  - id : `
_new_tuple = tuple.__new__
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))


class Entries(dict[str, Any]):
    """A mapping, with its own place and that of each key and value."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.key_places: dict[str, Place] = {}
        self.places: dict[str, Place] = {}

    def put(self, key: str, value: Any, key_place: Place, place: Place) -> None:
        self[key] = value
        self.key_places[key] = key_place
        self.places[key] = place

    def inherit(self, defaults: "Entries") -> None:
        for key, value in defaults.items():
            if key not in self:
                self.put(key, value, defaults.key_places[key], defaults.places[key])


class Listed(list[Any]):
    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: list[Place] = []

    def put(self, value: Any, place: Place) -> None:
        self.append(value)
        self.places.append(place)


def locate(tree: Any, path: Sequence[str | int], default: Place, *, key: bool = False) -> Place:
    """The place of the value (or key) at `path`, or of the nearest container that exists."""
    place = getattr(tree, "place", default)
    for step in path:
        if isinstance(tree, Entries) and isinstance(step, str) and step in tree:
            place, tree = (tree.key_places if key else tree.places)[step], tree[step]
        elif isinstance(tree, Listed) and isinstance(step, int) and step < len(tree):
            place, tree = tree.places[step], tree[step]
    return place


def read_tree(path: Path, problems: Problems) -> Any:
    return parse_tree(decoded(read_bytes(path), str(path)), str(path), problems)


def parse_tree(text: str, file: str, problems: Problems, *, any_case: bool = False) -> Any:
    """Faults that leave the rest readable go to `problems`; the others raise InputError."""
    try:
        return _Builder(TextLoader(_mended(text)).get_event, file, problems, any_case).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        place = Place(file, mark.line + 1, mark.column + 1) if mark else Place(file)
        has_tab = mark is not None and re.match(" *\t", "".join(text.split("\n")[mark.line : mark.line + 1]))
        raise refusal(place, say("reading.tab" if has_tab else "reading.syntax", detail=error.problem)) from error
    except (yaml.YAMLError, ValueError) as error:
        raise refusal(Place(file), say("reading.syntax", detail=" ".join(str(error).split()))) from error


def _mended(text: str) -> str:
    """Undo what a word processor does to indents and colons, and read the one JSON escape that YAML lacks."""
    if text.lstrip().startswith("{"):
        return _SURROGATES.sub(lambda found: json.loads(f'"{found[0]}"') if found["pair"] else found[0], text)
    if "\xa0" not in text and "\u202f" not in text:
        return text
    return _LINE_START.sub(lambda found: re.sub("[\xa0\u202f]", " ", found[0]), text)


class _Builder:
    """Works from parser events, since composing nodes would recurse in C without a limit."""

    def __init__(self, next_event: Callable[[], Any], file: str, problems: Problems, any_case: bool) -> None:
        self.next_event, self.file, self.problems, self.any_case = next_event, file, problems, any_case
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0

    def document(self) -> Any:
        trees: list[Any] = []
        for event in iter(self.next_event, None):
            if isinstance(event, yaml.DocumentStartEvent):
                tree, place = self._value(self.next_event(), 0)
                if tree is not None and trees:
                    raise refusal(place, say("reading.several_documents"))
                trees += [] if tree is None else [tree]
        return trees[0] if trees else None

    def _value(self, event: Any, depth: int) -> tuple[Any, Place]:
        mark, before, kind = event.start_mark, self.size, type(event)
        place = _new_tuple(Place, (self.file, mark.line + 1, mark.column + 1, ""))  # half the cost of Place(…)
        self.size += 1
        if before >= MAX_VALUES or depth > MAX_DEPTH:
            raise refusal(place, say("reading.too_complex", values=MAX_VALUES, depth=MAX_DEPTH))
        value: Any
        if kind is ScalarEvent:
            value = None if event.value in _NULLS and event.implicit[0] else event.value
        elif kind is AliasEvent:
            return self._alias(event.anchor, place), place
        else:
            value = (self._entries if kind is MappingStartEvent else self._listed)(place, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - before
        return value, place

    def _alias(self, anchor: str, place: Place) -> Any:
        if anchor not in self.anchors:
            raise refusal(place, say("reading.unknown_anchor", name=anchor))
        value, size = self.anchors[anchor]
        self.size += size
        if self.size > MAX_VALUES:
            raise refusal(place, say("reading.too_complex", values=MAX_VALUES, depth=MAX_DEPTH))
        return value

    def _listed(self, place: Place, depth: int) -> Listed:
        listed = Listed(place)
        while type(event := self.next_event()) is not SequenceEndEvent:
            listed.put(*self._value(event, depth))
        return listed

    def _entries(self, place: Place, depth: int) -> Entries:
        entries = Entries(place)
        key_places, places = entries.key_places, entries.places
        merged: list[Any] = []
        next_event, read = self.next_event, self._value
        while type(event := next_event()) is not MappingEndEvent:
            key, key_place = read(event, depth)
            value, value_place = read(next_event(), depth)
            key = key.lower() if self.any_case and isinstance(key, str) else key
            if not isinstance(key, str):
                self.problems.add(key_place, say("reading.bad_key"))
            elif key == "<<":
                merged += value if isinstance(value, list) else [value]
            elif key in entries:
                self.problems.add(key_place, say("reading.duplicate_key", name=key, line=entries.key_places[key].line))
            else:
                entries[key], key_places[key], places[key] = value, key_place, value_place
        for defaults in merged:
            if isinstance(defaults, Entries):
                entries.inherit(defaults)
            else:
                self.problems.add(place, say("reading.bad_merge"))
        return entries
