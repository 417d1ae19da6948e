"""Distances read off the plan, beside those that were typed."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from rondier.analyses.plan.settings import settings
from rondier.base.site import Item
from rondier.language.nodes import World

Agreement = Literal["measured", "agrees", "overstated", "understated"]


@dataclass(frozen=True)
class Measure:
    fact: str
    distance: float
    target: str
    typed: float | None

    @property
    def agreement(self) -> Agreement:
        if self.typed is None:
            return "measured"
        tolerance = settings().tolerance
        if abs(self.typed - self.distance) <= max(tolerance.metres, tolerance.share * self.distance) + 1e-9:
            return "agrees"
        return "overstated" if self.typed > self.distance else "understated"

    @property
    def kept(self) -> float:
        """What rules read: the smaller of the two, since every siting distance is a minimum."""
        return self.distance if self.typed is None else min(self.typed, self.distance)


@dataclass(frozen=True)
class MeasuredItem(Item):
    """An item whose facts hold the kept distances, and which remembers what was typed."""

    measures: tuple[Measure, ...] = ()


def measures_of(world: World) -> Iterator[tuple[str, Measure]]:
    for item in world.site.items:
        if isinstance(item, MeasuredItem):
            yield from ((item.id, measure) for measure in item.measures)
