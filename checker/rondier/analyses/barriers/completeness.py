"""Which of the entries that the law wants in a barrier list are absent from it."""

from functools import cache
from typing import Any

from rondier.analyses.barriers.statements import said_not_applicable, stated
from rondier.analyses.barriers.structure import barriers_of
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import Text
from rondier.language.nodes import Node


@cache
def _entries() -> Any:
    return shipped_yaml(KB / "lists" / "required_entries.yaml")


def entry_labels() -> dict[str, Text]:
    return {name: Text(**entry["label"]) for name, entry in _entries().items()}


def entries_lacking(site: Node) -> tuple[str, ...]:
    barriers = site.world.untraced.of_kind("barrier")
    return tuple(name for name in _entries() if not all(_gives(barrier, name) for barrier in barriers))


def _gives(barrier: Node, entry: str) -> bool:
    """Prose that we cannot judge is an entry too."""
    if entry == "scenarios":
        return barrier.parent is not None
    if entry == "response" and barrier.item.facts.get("barrier_type") == "passive":
        return True
    if entry == "independence" and (barrier.parent is None or len(barriers_of(barrier.parent)) < 2):
        return True
    return any(stated(barrier, fact) or said_not_applicable(barrier, fact) for fact in _entries()[entry]["facts"])
