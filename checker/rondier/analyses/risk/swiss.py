"""The Swiss risk study: each accident's frequency, split by time of day, wind and passing trains."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rondier.analyses.plan.footprint import Footprint, shape_of
from rondier.analyses.risk.curve import BANDS, Case, band, cumulative
from rondier.analyses.risk.people import Period, open_count
from rondier.analyses.risk.settings import settings
from rondier.analyses.risk.toll import Blow, Train, deaths_without_trains, trains, wind_rose
from rondier.analyses.trees.evaluation import Evaluation, evaluate
from rondier.analyses.trees.from_site import Incomplete, floored, site_trees
from rondier.analyses.trees.model import Trees
from rondier.base.text import say
from rondier.base.units import YEAR
from rondier.language import arithmetic
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown, because, bounds, in_doubt

PACK = "ch-risk-study"
ALL_ROUND = [math.radians(degrees) for degrees in range(0, 360, 5)]
_EFFECT = ("outdoor_reach", "outdoor_deaths", "indoor_reach", "indoor_deaths", "drifts")


@dataclass(frozen=True)
class Accident:
    node: Node
    frequency: Any  # a year
    cases: tuple[Case, ...]  # with what is known: more facts can only add deaths
    gaps: tuple[Unknown, ...]


class RiskStudy:
    def __init__(self, world: World) -> None:
        self.world = world
        self.trees: Trees | Incomplete = site_trees(world.site, settings().swiss.floor)
        self.evaluation: Evaluation | None = None if isinstance(self.trees, Incomplete) else evaluate(self.trees)
        self.rose = wind_rose(world)

    @cached_property
    def accidents(self) -> list[Accident]:
        nodes = self.world.of_kind("accident")
        return [self._accident(node) for node in nodes if node.item.facts.get("harm") != "harmless"]

    @cached_property
    def curve(self) -> list[Case]:
        return cumulative(case for accident in self.accidents for case in accident.cases)

    @cached_property
    def band(self) -> Any:
        gaps = [*(gap for accident in self.accidents for gap in accident.gaps), *self._loose_ends()]
        least, cause = band(self.curve), because(gaps)
        if least == BANDS[-1] or not (cause.missing or cause.doubts):
            return least
        return Unknown(cause.missing, cause.doubts, options=frozenset(BANDS[BANDS.index(least) :]))

    def _loose_ends(self) -> Iterator[Unknown]:
        """A fault tree that no event tree follows up is missing from the curve."""
        if isinstance(self.trees, Trees):
            followed = {name for path in self.trees.paths for name, _ in path.conditions}
            loose = (top for top in self.trees.tops if top not in followed)
            yield from (in_doubt(say("risk.loose_tree", name=top)) for top in loose)

    def _frequency(self, node: Node) -> Any:
        if isinstance(self.trees, Incomplete):
            return open_count(Unknown(frozenset((item.id, fact) for item, fact in self.trees.gaps)))
        ends = self.evaluation.ends if self.evaluation else {}
        rates = [each.derived(PACK, "possible_frequency") for each in dict.get(node, "from_scenarios", ())]
        if "accident_frequency" in node.item.facts or not (rates or node.id in ends):
            rates.append(node["accident_frequency"])
        return arithmetic.add(ends.get(node.id, 0.0), arithmetic.multiply(YEAR, arithmetic.total([0.0, *rates])))

    def _accident(self, node: Node) -> Accident:
        frequency, effect = self._frequency(node), [node.derived(PACK, name) for name in _EFFECT]
        gaps = [value for value in (frequency, *effect) if isinstance(value, Unknown)]
        if isinstance(self.rose, Unknown) and effect[-1] is True:
            return Accident(node, frequency, (), (*gaps, self.rose))
        if any(isinstance(value, Unknown) for value in effect):
            return Accident(node, frequency, (), tuple(gaps))

        def least(value: Any) -> float:
            gaps.extend([value] if isinstance(value, Unknown) else [])
            return max(0.0, bounds(value)[0] or 0.0)

        winds = list(self._winds(node, *effect))
        day, night = ([(least(d), least(s)) for d, s in _tolls(winds, period)] for period in ("day", "night"))
        by_day, by_night = (1.0, 0.0) if day == night else map(least, _period_shares(node))
        rate = floored(max(0.0, bounds(frequency)[0]), settings().swiss.floor)
        periods = ((day, by_day), (night, by_night))
        cases = (Case(deaths, rate * part * share) for tolls, part in periods for deaths, share in tolls)
        return Accident(node, frequency, tuple(case for case in cases if case.frequency), tuple(gaps))

    def _winds(
        self, node: Node, outer: float, outdoors: float, inner: float, indoors: float, drifts: bool
    ) -> Iterator[tuple[list[Blow], float]]:
        """For each share of the time, the blows of which the worst counts."""

        def blow(bearing: float | None) -> Blow:
            return Blow(Footprint(node, outer, bearing), outdoors, Footprint(node, inner, bearing), indoors)

        if not drifts or shape_of(node) is None:
            yield [blow(0.0 if drifts else None)], 1.0
        elif isinstance(self.rose, list) and self.rose:
            yield from (([blow(bearing)], share) for bearing, share in self.rose)
        else:
            yield list(map(blow, ALL_ROUND)), 1.0


def _tolls(winds: Sequence[tuple[list[Blow], float]], period: Period) -> Iterator[tuple[Any, Any]]:
    """Deaths, each with its probability. Two trains are not taken to pass at once."""
    for blows, share in winds:
        deaths = arithmetic.largest([deaths_without_trains(blow, period) for blow in blows])
        passing = _worst_trains(blows)
        busy = sum(bounds(train.presence)[0] for train in passing)
        yield deaths, share * max(0.0, 1 - busy)
        for train in passing:
            yield arithmetic.add(deaths, train.deaths), arithmetic.multiply(share / max(1.0, busy), train.presence)


def _worst_trains(blows: Sequence[Blow]) -> list[Train]:
    by_line: dict[str, list[Train]] = {}
    for blow in blows:
        for line, train in trains(blow).items():
            by_line.setdefault(line, []).append(train)
    return [
        Train(arithmetic.largest([t.presence for t in found]), arithmetic.largest([t.deaths for t in found]))
        for found in by_line.values()
    ]


def _period_shares(accident: Node) -> tuple[Any, Any]:
    daytime_only = accident["daytime_only"]
    if daytime_only is True:
        return 1.0, 0.0
    by_day = accident.world.root["day_share"]
    if isinstance(by_day, Unknown):
        return open_count(by_day, daytime_only), 0.0
    return by_day, open_count(daytime_only) if isinstance(daytime_only, Unknown) else 1 - by_day


def risk_study(world: World) -> RiskStudy:
    return world.once(RiskStudy, lambda: RiskStudy(world))
