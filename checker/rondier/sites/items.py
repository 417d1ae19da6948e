"""The items of a site, checked against the vocabulary."""

from collections.abc import Iterator, Mapping, Sequence

from rondier.base.errors import BadValue, Place, Problems, named, nearest
from rondier.base.site import SITE, Item
from rondier.base.text import say
from rondier.knowledge.declared import NO_HABITS, Habits
from rondier.knowledge.everyday import key_meant
from rondier.knowledge.hints import fact_hint, kind_hint, kind_labels
from rondier.knowledge.vocabulary import Vocabulary
from rondier.parsing.whole import Readings
from rondier.parsing.yaml_tree import Entries

_STRUCTURE = ("id", "kind", "in")


def read_items(
    site: Entries,
    entries: Sequence[tuple[str | None, Entries]],
    vocabulary: Vocabulary,
    problems: Problems,
    habits: Habits = NO_HABITS,
) -> tuple[Item, ...]:
    """Each entry comes with the section that lists it, or None where any kind may stand."""
    items = {SITE: _item(SITE, SITE, None, site, _readings(site, SITE, vocabulary, problems, habits))}
    unread = set()
    for section, entry in entries:
        name, kind = _identifier(entry, items, problems), _kind(entry, section, vocabulary, problems)
        read = _readings(entry, kind, vocabulary, problems, habits) if kind else Readings()
        parent = _word(entry, "in", problems)
        if name and kind:
            items[name] = _item(name, kind, parent, entry, read)
        elif name:
            unread.add(name)
    for item in items.values():
        for fact, target, kinds in _references(item, vocabulary):
            with problems.at(item.places[fact], fact):
                if target not in unread:
                    _check_reference(item, target, kinds, items)
        _check_no_cycle(item, items, problems)
    return tuple(items.values())


def _item(name: str, kind: str, parent: str | None, entry: Entries, read: Readings) -> Item:
    return Item(name, kind, read.facts, parent, entry.place, entry.places, read.spans, read.doubts, read.confirmed)


def _word(entry: Entries, key: str, problems: Problems, *, required: bool = False) -> str | None:
    value = entry.get(key)
    if isinstance(value, list | dict):
        problems.add(entry.places[key], named(key, say("reading.expected_text")))
    elif value and value.strip():
        return str(value.strip())
    elif required:
        problems.add(entry.place, named(key, say("reading.required")))
    return None


def _identifier(entry: Entries, items: Mapping[str, Item], problems: Problems) -> str | None:
    name = _word(entry, "id", problems, required=True)
    if name is None or name not in items:
        return name
    key = "reading.reserved_id" if name == SITE else "reading.duplicate_id"
    problems.add(entry.places["id"], say(key, name=name, place=items[name].place))
    return None


def _kind(entry: Entries, section: str | None, vocabulary: Vocabulary, problems: Problems) -> str | None:
    implied = (section or "").removesuffix("s")  # an item of `barriers` is a `barrier` unless it says more
    can_be_implied = implied in vocabulary.kinds and not vocabulary.kinds[implied].abstract
    kind = _word(entry, "kind", problems, required=not can_be_implied) or (implied if can_be_implied else None)
    if kind is None:
        return None
    if kind not in vocabulary.kinds:
        kind = key_meant(kind, kind_labels(list(vocabulary.kinds), vocabulary)) or kind
    if kind in vocabulary.kinds and not vocabulary.kinds[kind].abstract and section in (None, vocabulary.section(kind)):
        return kind
    known = vocabulary.concrete(section) if section else list(vocabulary.kinds)
    hint = kind_hint(kind, known, vocabulary)
    problems.add(entry.places["kind"], say("reading.unknown_kind", name=kind, section=section or "examples", hint=hint))
    return None


def _readings(entry: Entries, kind: str, vocabulary: Vocabulary, problems: Problems, habits: Habits) -> Readings:
    declared, read = vocabulary.facts_of(kind), Readings()
    for name, typed in entry.items():
        if name in _STRUCTURE and kind != SITE:
            continue
        try:
            fact = declared[name]
        except KeyError:
            cause = say("reading.unknown_fact", name=name, kind=kind, hint=fact_hint(name, kind, vocabulary))
            problems.add(entry.key_places[name], cause)
            continue
        if typed is None or (isinstance(typed, str) and not typed.strip()):
            continue
        try:
            if type(typed) is str:
                read.add(name, fact.text_reading(typed, kind, habits), typed)
            else:
                written = typed if isinstance(typed, str) else "; ".join(map(str, typed))
                read.add(name, fact.reading(typed, kind, habits), written)
        except BadValue as error:
            problems.add(entry.places[name], named(name, error.cause))
    return read


def _references(item: Item, vocabulary: Vocabulary) -> Iterator[tuple[str, str, list[str]]]:
    if item.parent:
        yield "in", item.parent, vocabulary.parents(item.kind)
    for name, value in item.facts.items():
        if isinstance(value, (str, tuple)) and (kinds := vocabulary.facts[name].to):
            for target in value if isinstance(value, tuple) else [value]:
                yield name, target, [k for k in vocabulary.family(*kinds) if not vocabulary.kinds[k].abstract]


def _check_reference(item: Item, target: str, kinds: list[str], items: Mapping[str, Item]) -> None:
    if not kinds:
        raise BadValue(say("reading.no_parent", kind=item.kind))
    if target not in items:
        raise BadValue(say("reading.dangling", name=target, hint=nearest(target, items)))
    if items[target].kind not in kinds:
        raise BadValue(say("reading.wrong_target", name=target, kind=items[target].kind, kinds=", ".join(kinds)))


def _check_no_cycle(item: Item, items: Mapping[str, Item], problems: Problems) -> None:
    seen, parent = set(), item.parent
    while parent and parent in items and parent not in seen:
        seen.add(parent)
        parent = items[parent].parent
    if item.id in seen:
        problems.add(item.places.get("in", Place("")), say("reading.circular", name=item.id))
