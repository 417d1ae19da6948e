"""For each appliance, fuel and measured fact, the latest test that gives a value decides."""

from datetime import date, timedelta
from typing import Any

from rondier.base.text import say
from rondier.language.logic import Truth, any_of
from rondier.language.nodes import Node
from rondier.language.unknown import Unknown, because, bounds, in_doubt, known

_COUNTS_AS = {"biomethane": "natural_gas"}
_AIR_OXYGEN = 0.21
# The other pollutants are measured once, or less often, so an older test may still answer for them.
_IN_EVERY_MEASUREMENT = {"nox", "co", "so2", "dust", "dioxins"}
# Between a test and the date given for its measurement, which may be that of the report.
_REPORTING_TIME = timedelta(days=120)


def has_result(appliance: Node, fact: str, fuel: str, other_fuel: str) -> Truth:
    return any_of(counts for test, counts in _tests_on(appliance, fuel, other_fuel) if test.item.gives(fact))


def latest_test(appliance: Node, fact: str, fuel: str, other_fuel: str) -> Node | Unknown:
    """Without any result, the test that should have held it, so that the finding asks for the value there."""
    tests = _tests_on(appliance, fuel, other_fuel)
    # A value that was not understood counts too: an older test must not answer in its place.
    results = [(test, counts) for test, counts in tests if test.item.gives(fact)]
    if not results:
        certain = [test for test, counts in tests if counts is True]
        return max(certain, key=lambda test: _days(test)[1]) if certain else _wanting_a_test(appliance)
    superseded_before = max((_days(test)[0] for test, counts in results if counts is True), default=date.min)
    latest = [(test, counts) for test, counts in results if _days(test)[1] >= superseded_before]
    open_points = [counts for _, counts in latest]
    if len(latest) > 1:
        open_points += [_quietly(test)["test_date"] for test, _ in latest]
    if any(isinstance(point, Unknown) for point in open_points):
        return because(open_points)
    chosen = max((test for test, _ in latest), key=lambda test: _badness(_quietly(test), fact))
    doubt = _outdated(appliance, chosen, fact)
    return chosen if doubt is None else doubt


def concentration(test: Node, pollutant: str) -> Any:
    return test[pollutant]


def _outdated(appliance: Node, test: Node, fact: str) -> Unknown | None:
    """Why this test may no longer describe the appliance."""
    made_by = _days(test)[1]
    if made_by < max(_first_day(appliance, "commissioning_date"), _first_day(appliance, "last_fuel_change")):
        return in_doubt(say("emissions.before_change", test=test.id))
    if fact in _IN_EVERY_MEASUREMENT and _first_day(appliance, "last_emission_measurement") - made_by > _REPORTING_TIME:
        return in_doubt(say("emissions.later_measurement", test=test.id))
    return None


def _first_day(appliance: Node, fact: str) -> date:
    day: date = bounds(_quietly(appliance)[fact])[0]
    return day if day <= appliance.world.today else date.min


def _tests_on(appliance: Node, fuel: str, other_fuel: str) -> list[tuple[Node, Truth]]:
    """The tests made by the day of the check that may have been on this fuel."""
    members = dict(appliance.world.inside(appliance, "stack_test"))
    if shared := known(_quietly(appliance)["stack_results"]):
        members |= {appliance.world.nodes[test.id]: True for test in shared}
    found: list[tuple[Node, Truth]] = []
    for test, belongs in members.items():
        burnt = _burnt(_quietly(test), fuel, other_fuel)
        if burnt is not False and _days(test)[0] <= test.world.today:
            found.append((test, True if belongs is True and burnt is True else because((belongs, burnt))))
    return found


def _burnt(test: Node, fuel: str, other_fuel: str) -> Truth:
    written = test["fuel"]
    if isinstance(written, Unknown):
        return True if other_fuel == "none" else because([written])
    tested, fuel, other_fuel = (_COUNTS_AS.get(name, name) for name in (written, fuel, other_fuel))
    if tested in (fuel, other_fuel):
        return tested == fuel
    return in_doubt(say("emissions.other_fuel", test=test.id))


def _wanting_a_test(appliance: Node) -> Unknown:
    return Unknown(frozenset([(appliance.id, "stack_results")]))


def _days(test: Node) -> tuple[date, date]:
    earliest, latest = bounds(_quietly(test)["test_date"])
    return earliest, latest


def _badness(test: Node, fact: str) -> tuple[bool, float]:
    """Orders the series of one day: the highest once corrected for oxygen, or the slowest at rated load."""
    lowest, highest = bounds(test[fact])
    if fact == "exit_velocity":
        return known(test["at_rated_load"]) is not False, -lowest
    oxygen = bounds(test["oxygen"])[1]
    return (False, highest / (_AIR_OXYGEN - oxygen)) if oxygen < _AIR_OXYGEN else (True, highest)


def _quietly(node: Node) -> Node:
    """What is read to choose a test stays out of the finding, which shows the chosen one alone."""
    return node.world.untraced.nodes[node.id]
