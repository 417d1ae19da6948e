"""A barrier's times, intervals and set points, where several are stated: the worst counts."""

from typing import Any

from rondier.analyses.barriers.statements import facts_stated, said_not_applicable, stated, tells_life
from rondier.analyses.barriers.structure import PACK, causes_covered, short_name
from rondier.base.errors import BadValue
from rondier.base.text import folded
from rondier.base.units import close, parse_unit
from rondier.language import arithmetic
from rondier.language.nodes import Node, kept
from rondier.language.unknown import because, bounds, for_want_of, is_unknown
from rondier.parsing.values import split_number

INTERVALS = ("test_interval", "planned_test_interval", "calculation_test_interval", "study_test_interval")
_CHAIN_TIMES = ("response_time", "study_response_time", "measured_response_time")
_ELEMENT_TIMES = {
    "sensors": "sensor_response_time",
    "solvers": "solver_response_time",
    "final_elements": "final_element_response_time",
}
SET_POINT_GAPS = ("same", "higher", "lower", "unlike")


def _given(barrier: Node, facts: Any) -> list[Any]:
    said = facts_stated(barrier)
    return [barrier[fact] for fact in facts if fact in said]


def has_interval(barrier: Node) -> bool:
    return not facts_stated(barrier).isdisjoint(INTERVALS)


def interval(barrier: Node, *, longest: bool) -> Any:
    given = _given(barrier, INTERVALS) or [barrier["test_interval"]]
    return given[0] if len(given) == 1 else (arithmetic.largest if longest else arithmetic.smallest)(given)


def is_timed(barrier: Node) -> bool:
    return not facts_stated(barrier).isdisjoint((*_CHAIN_TIMES, *_ELEMENT_TIMES.values()))


def slowest_time(barrier: Node) -> Any:
    """The worst of the times given for the chain, and of the sum of its elements' times."""
    if not tells_life(barrier):
        return barrier["response_time"]
    whole, parts = _given(barrier, _CHAIN_TIMES), _given(barrier, _ELEMENT_TIMES.values())
    if parts and not whole:  # the sum stands for the chain only once no element is left out
        parts = [barrier[time] for part, time in _ELEMENT_TIMES.items() if _takes_time(barrier, part)]
    times = [*whole, _total(parts)] if parts else whole
    return arithmetic.largest(times) if times else barrier["response_time"]


def _takes_time(barrier: Node, part: str) -> bool:
    is_expected = stated(barrier, part) if part == "solvers" else not said_not_applicable(barrier, part)
    return is_expected or stated(barrier, _ELEMENT_TIMES[part])


def _total(values: list[Any]) -> Any:
    lows, highs = zip(*map(bounds, values), strict=True)
    return because(values, sum(lows), sum(highs))


def fastest_kinetics(barrier: Node) -> Any:
    """The kinetics of the fastest cause that it covers; an event without its own takes its scenario's."""
    if fastest := _fastest_given(barrier):
        return fastest
    times = [holder.item.facts.get("kinetics") or holder["kinetics"] for holder in _kinetics_holders(barrier)]
    if not times:
        return for_want_of(barrier.id, "scenarios")
    return times[0] if len(times) == 1 else arithmetic.smallest(times)


@kept
def _fastest_given(barrier: Node) -> float:
    """Zero unless every cause has a plain figure."""
    return min([holder.item.facts.get("kinetics", 0.0) for holder in _kinetics_holders(barrier)], default=0.0)


def _kinetics_holders(barrier: Node) -> list[Node]:
    causes = causes_covered(barrier.exposed())
    return [cause if stated(cause, "kinetics") else cause.parent or cause for cause in causes]


def time_allowed(barrier: Node) -> Any:
    """A time required of the barrier stands for the kinetics that are not given, and never lifts those that are."""
    if not stated(barrier, "required_response_time"):
        return fastest_kinetics(barrier)
    given = [holder["kinetics"] for holder in _kinetics_holders(barrier) if stated(holder, "kinetics")]
    return arithmetic.smallest([barrier["required_response_time"], *given])


def expected_demands(barrier: Node) -> Any:
    """The frequencies of all the causes that call on it, in every scenario that credits it."""

    def uses_by_name() -> dict[str, list[Node]]:
        uses: dict[str, list[Node]] = {}
        for use in world.of_kind("barrier"):
            uses.setdefault(short_name(use), []).append(use)
        return uses

    world = barrier.world.untraced
    uses = world.once(expected_demands, uses_by_name)[short_name(barrier)]
    frequencies = [cause.derived(PACK, "cause_frequency") for use in uses for cause in causes_covered(use)]
    return _total(frequencies) if frequencies else for_want_of(barrier.id, "scenarios")


def set_point_gap(barrier: Node) -> Any:
    """How the set point on site stands to the study's. Several, between semicolons, are compared in order."""
    texts = barrier["set_point"], barrier["study_set_point"]
    if any(map(is_unknown, texts)):
        return because(texts)
    site, study = (text.split(";") for text in texts)
    gaps = {_gap(*pair) for pair in zip(site, study, strict=True)} if len(site) == len(study) else {"unlike"}
    return next((gap for gap in ("higher", "lower", "unlike") if gap in gaps), "same")


def _gap(site: str, study: str) -> str:
    if (numbers := _comparable(site, study)) is None:
        return "same" if site.casefold().split() == study.casefold().split() else "unlike"
    return "same" if close(*numbers) else "higher" if numbers[0] > numbers[1] else "lower"


def _comparable(site: str, study: str) -> tuple[float, float] | None:
    try:
        (one, unit), (other, other_unit) = split_number(site), split_number(study)
        if (folded(unit), "%" in unit) == (folded(other_unit), "%" in other_unit):
            return one, other
        first, second = parse_unit(unit), parse_unit(other_unit)
    except BadValue:
        return None
    is_alike = (first.dimension, first.datum) == (second.dimension, second.datum)
    return (first.to_si(one), second.to_si(other)) if is_alike else None
