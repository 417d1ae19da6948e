"""What a set of trees gives: top events, the ends of event trees, and the events that matter most."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from rondier.analyses.trees.diagram import build_diagram
from rondier.analyses.trees.model import Trees

MAX_RANKED = 100  # top events whose causes are ranked


@dataclass(frozen=True)
class Importance:
    event: str
    probability: float
    birnbaum: float  # P(top | event) − P(top | no event)
    share: float  # the part of the top's probability that goes if the event never occurs (Fussell-Vesely)
    increase: float  # the factor on the top's probability if the event is certain (risk achievement worth)


@dataclass(frozen=True)
class Evaluation:
    tops: Mapping[str, float]
    ends: Mapping[str, float]
    importance: Mapping[str, tuple[Importance, ...]]  # by top event, largest share first


def evaluate(trees: Trees) -> Evaluation:
    diagram = build_diagram(trees).weighed()
    tops = diagram.tops
    ends: dict[str, float] = defaultdict(float)
    for path, probability in zip(trees.paths, diagram.paths, strict=True):
        ends[path.end] += path.factor * probability
    possible = [name for name, top in tops.items() if top > 0][:MAX_RANKED]
    importance = {name: _ranked(trees, diagram.sensitivities(name), tops[name]) for name in possible}
    return Evaluation(tops, dict(ends), importance)


def _ranked(trees: Trees, slopes: Mapping[str, float], top: float) -> tuple[Importance, ...]:
    def measure(event: str, slope: float) -> Importance:
        chance = trees.events[event].probability
        return Importance(event, chance, slope, slope * chance / top, 1 + slope * (1 - chance) / top)

    measures = [measure(event, slope) for event, slope in slopes.items()]
    return tuple(sorted(measures, key=lambda found: (-round(found.share, 12), found.event)))
