"""How much a set of barriers reduces a frequency, once those that depend on each other count once."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rondier.analyses.barriers.tags import Tag


@dataclass(slots=True)
class Layer:
    """A barrier, as the arithmetic sees it."""

    id: str
    level: int
    parts: tuple[Tag, ...] = ()  # equipment and people alike
    people: tuple[Tag, ...] = ()
    separate: bool = True  # False when it may depend on any other barrier: it then adds nothing to them


@dataclass(frozen=True, slots=True)
class Sharing:
    item: str
    barriers: tuple[str, ...]
    person: bool


def sharings(layers: Sequence[Layer]) -> list[Sharing]:
    """Each item that several barriers use."""
    keys = [key for layer in layers for tag in layer.parts for key in tag.keys]
    if len(keys) == len(set(keys)):
        return []
    users: dict[str, dict[str, Tag]] = defaultdict(dict)
    people = {key for layer in layers for tag in layer.people for key in tag.keys}
    for layer in layers:
        for tag in layer.parts:
            for key in sorted(tag.keys):
                users[key].setdefault(layer.id, tag)
    found = (
        Sharing(next(iter(tags.values())).typed, tuple(tags), key in people)
        for key, tags in users.items()
        if len(tags) > 1
    )
    return list(dict.fromkeys(found))


def credits(layers: Sequence[Layer], one_person_level: int) -> dict[str, int]:
    """The level at which each barrier counts: in a group, the best one carries the credit and the others get 0."""
    shared = sharings(layers)
    if not shared and all(layer.separate for layer in layers):
        return {layer.id: layer.level for layer in layers}
    capped = {barrier for sharing in shared if sharing.person for barrier in sharing.barriers}
    levels = {layer.id: min(layer.level, one_person_level) if layer.id in capped else layer.level for layer in layers}
    separate = {layer.id for layer in layers if layer.separate}
    groups = ([barrier for barrier in group if barrier in separate] for group in _groups(levels, shared))
    counted = [max(group, key=levels.__getitem__) for group in groups if group]
    alone = max((barrier for barrier in levels if barrier not in separate), key=levels.__getitem__, default=None)
    if alone is not None and levels[alone] > sum(levels[barrier] for barrier in counted):
        counted = [alone]
    return dict.fromkeys(levels, 0) | {barrier: levels[barrier] for barrier in counted}


def _groups(barriers: Iterable[str], shared: Iterable[Sharing]) -> list[list[str]]:
    """Barriers linked by shared items, directly or through others, in the list's order."""
    leader = {barrier: barrier for barrier in barriers}

    def root(barrier: str) -> str:
        while leader[barrier] != barrier:
            leader[barrier] = leader[leader[barrier]]  # shortens the way for the next search
            barrier = leader[barrier]
        return barrier

    for sharing in shared:
        for barrier in sharing.barriers[1:]:
            leader[root(barrier)] = root(sharing.barriers[0])
    groups: dict[str, list[str]] = defaultdict(list)
    for barrier in leader:
        groups[root(barrier)].append(barrier)
    return list(groups.values())
