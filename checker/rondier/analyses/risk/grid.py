"""The French grid of gravity against probability class."""

from collections.abc import Mapping
from itertools import product
from typing import Any

from rondier.analyses.risk.settings import settings
from rondier.base.errors import refusal
from rondier.base.text import say
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown, because, options

PACK = "fr-pcig-2005"
Square = tuple[str, str]  # a gravity level and a probability class
CLASSES = ("E", "D", "C", "B", "A")
RATINGS = ("acceptable", "mmr_1", "mmr_2", "partial", "unacceptable")
_CELL_FACTS = ("cell_gravities", "cell_classes", "cell_rating")


def own_cells(world: World) -> dict[Square, str]:
    """The ratings that the site file gives. An incomplete item rates nothing, which leaves its cells in review."""
    cells: dict[Square, str] = {}
    for node in world.of_kind("grid_cell"):
        gravities, classes, rating = (node.item.facts.get(fact, ()) for fact in _CELL_FACTS)
        for square in product(gravities, classes) if rating else ():
            if cells.setdefault(square, rating) != rating:
                raise refusal(node.item.place, say("risk.cell_twice", name=node.id, cell=" / ".join(square)))
    return cells


def all_cells(world: World) -> dict[Square, str]:
    default = {(level, letter): rating for level, row in settings().grid.items() for letter, rating in row.items()}
    return default | own_cells(world)


def retained(audited: Square, facts: Mapping[str, Any]) -> Square:
    """An audit can worsen the operator's own gravity and class, never improve them: the study may know more."""
    level, letter = audited
    return (
        min(level, facts.get("claimed_gravity", level), key=list(settings().grid).index),
        max(letter, facts.get("claimed_class", letter), key=CLASSES.index),
    )


def grid_rating(scenario: Node) -> Any:
    """Settled only if every cell in which the scenario may lie is the site's own, and they all agree."""
    world = scenario.world
    gravity, facts = scenario.derived(PACK, "gravity"), scenario.item.facts
    letter = scenario.derived(PACK, "audited_class" if world.explaining else "possible_class")
    levels = [level for level in settings().grid if level in (options(gravity) or settings().grid)]
    squares = {retained(square, facts) for square in product(levels, options(letter) or CLASSES)}
    cells = all_cells(world)
    ratings = frozenset(cells[square] for square in squares)
    cause = because([gravity, letter] if len(ratings) != 1 else [])
    if not world.explaining and not squares <= own_cells(world).keys():
        return Unknown(cause.missing, cause.doubts | {say("risk.default_grid")}, options=frozenset(RATINGS))
    return min(ratings) if len(ratings) == 1 else Unknown(cause.missing, cause.doubts, options=ratings or None)
