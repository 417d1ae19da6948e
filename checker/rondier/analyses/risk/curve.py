"""The cumulative probability-consequence curve, and the Swiss lines it is judged against."""

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from rondier.analyses.risk.settings import settings
from rondier.base.units import close

BANDS = ("acceptable", "transition", "unacceptable")


class Case(NamedTuple):
    deaths: float
    frequency: float  # a year


def cumulative(cases: Iterable[Case]) -> list[Case]:
    """For each toll, the frequency of that many deaths or more; the smallest toll first."""
    by_toll: dict[float, float] = defaultdict(float)
    for deaths, frequency in cases:
        if deaths > 0 and frequency > 0:
            by_toll[float(f"{deaths:.9g}")] += frequency
    steps, running = [], 0.0
    for deaths in sorted(by_toll, reverse=True):
        running += by_toll[deaths]
        steps.append(Case(deaths, running))
    return steps[::-1]


def line(at_serious_harm: float, deaths: float) -> float:
    return at_serious_harm * (settings().swiss.serious_harm / deaths) ** 2


def times_acceptable(curve: Iterable[Case]) -> float:
    """How many times the lower line's frequency the curve reaches at its worst. Lesser tolls are not judged."""
    swiss = settings().swiss
    judged = (step for step in curve if step.deaths >= swiss.serious_harm)
    return max((step.frequency / line(swiss.acceptable, step.deaths) for step in judged), default=0.0)


def band(curve: Iterable[Case]) -> str:
    """A curve that only touches a line is on its better side."""
    ratio, swiss = times_acceptable(curve), settings().swiss
    return BANDS[sum(ratio > limit and not close(ratio, limit) for limit in (1, swiss.unacceptable / swiss.acceptable))]


def accident_index(deaths: float) -> float:
    return 0.3 * math.log10(max(deaths, 1))
