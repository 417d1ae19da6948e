"""What an item says, as against what it leaves out. An optional fact counts only where it is stated."""

from collections.abc import Callable
from functools import cache, lru_cache

from rondier.analyses.barriers.catalogue import catalogue
from rondier.analyses.barriers.tags import is_numbered
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import folded
from rondier.language.logic import Truth, all_of
from rondier.language.nodes import Node, kept
from rondier.language.unknown import for_want_of


def stated(node: Node, fact: str) -> bool:
    """A value in doubt, a range and an entry left open are stated too: they must be read, and found unknown."""
    return fact in facts_stated(node)


@kept
def facts_stated(node: Node) -> frozenset[str]:
    item, facts = node.item, node.item.facts
    empty = [name for name, value in facts.items() if value == ()] if () in facts.values() else ()
    return _shared((*facts, *item.doubts, *item.spans, *facts.get("left_unanswered", ())), tuple(empty))


@lru_cache(maxsize=1024)  # one object for all the rows that fill the same columns
def _shared(names: tuple[str, ...], but: tuple[str, ...]) -> frozenset[str]:
    return frozenset(names).difference(but)


def said_not_applicable(node: Node, fact: str) -> bool:
    return fact in _not_applicable(node)


@kept
def _not_applicable(node: Node) -> tuple[str, ...]:
    return tuple(node.item.facts.get("stated_not_applicable", ()))


def answered(node: Node, fact: str) -> Truth:
    """True for tags and for "not applicable"; a blank, or a note that it is still to be filled in, is unknown."""
    return _is_typed(fact)(node) or said_not_applicable(node, fact) or for_want_of(node.id, fact)


@cache
def _is_typed(fact: str) -> Callable[[Node], bool]:
    blanks = catalogue().blanks

    def is_typed(node: Node) -> bool:
        texts = node.item.facts.get(fact, ())
        return is_numbered(texts) or (bool(texts) and blanks.isdisjoint(map(folded, texts)))

    return kept(is_typed)


def names_something(node: Node, fact: str) -> bool:
    """Whether a free text says more than "none" or "to be defined"."""
    text = folded(node.item.facts.get(fact, ""))
    return bool(text) and text not in catalogue().no_item and not f"{text} ".startswith(catalogue().denials)


@cache
def _life_facts() -> frozenset[str]:
    return frozenset(shipped_yaml(KB / "facts" / "barriers" / "life.yaml")["facts"])


@kept
def tells_life(barrier: Node) -> bool:
    """One test that spares a plain list all the criteria on a barrier's life."""
    item, life = barrier.item, _life_facts()
    return not (life.isdisjoint(item.facts) and life.isdisjoint(item.doubts) and life.isdisjoint(item.spans))


def held_throughout(site: Node, fact: str) -> Truth:
    """A yes or no given for the site, or barrier by barrier. One "no" anywhere settles it."""
    barriers = site.world.of_kind("barrier")
    own = [barrier[fact] for barrier in barriers if stated(barrier, fact)]
    is_said_of_each = bool(barriers) and len(own) == len(barriers) and not stated(site, fact)
    return all_of(own if is_said_of_each else [site[fact], *own])
