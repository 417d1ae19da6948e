"""The catalogue, the failure rates and the two models agree with the vocabulary and with their sources."""

import pytest
from pytest import approx

from rondier.analyses.barriers.catalogue import catalogue
from rondier.analyses.barriers.references import references
from rondier.base.resources import KB, shipped_yaml
from rondier.knowledge.models import find_model
from rondier.models.reliability.pfd import average_pfd, level_of
from rondier.models.result import ModelInputError
from rondier.packs.library import open_library

HOUR, YEAR = 3600, 365.25 * 86400


@pytest.fixture(scope="module")
def facts():
    return open_library(()).vocabulary.facts


def test_the_catalogue_holds_every_barrier_of_the_guide():
    counts = {"Dép": 5, "Stock": 7, "TuyCombLiq": 4, "TuyGaz": 4, "Prop": 3, "Chaud": 9, "TF": 1, "TE": 1}
    expected = {f"{prefix}{number + 1}" for prefix, count in counts.items() for number in range(count)}
    assert {each.id for scenario in catalogue().scenarios.values() for each in scenario.barriers} == expected
    assert {each.caveat for each in catalogue().barriers.values()} == {None, *catalogue().caveats}


def test_the_catalogue_speaks_the_vocabulary(facts):
    assert set(facts["catalogue_scenario"].choices) == set(catalogue().scenarios)
    for scenario in catalogue().scenarios.values():
        for kind, wanted in scenario.equipment.items():
            assert all(set(values) <= set(facts[name].choices_for(kind)) for name, values in wanted.items())


def test_no_word_that_is_sought_in_tags_holds_a_figure():
    known = catalogue()
    assert not any(map(str.isdigit, "".join((*known.no_item, *known.people, *known.sharing))))


def test_every_reference_event_has_a_rate_from_a_listed_database(facts):
    assert {name for name in facts["reference_event"].choices if not name.startswith("pipe_")} == set(references())
    tree = shipped_yaml(KB / "failure_rates.yaml")
    rows = [row for section in tree["sections"] for row in section["rows"]]
    assert {name for row in rows for name in row["databases"]} == set(tree["databases"])
    assert not any(row["per"] == "demand" for row in rows if "event" in row)


@pytest.mark.parametrize(("millimetres", "per_metre"), [(74, 6e-6), (75, 2.3e-6), (150, 2.3e-6), (151, 6e-7)])
def test_pipe_rates_change_at_75_and_150_mm(millimetres, per_metre):
    values = find_model("pipe-leak-frequency").run({"diameter": millimetres / 1000, "length": 1.0}).values
    assert values["frequency"] * YEAR == approx(per_metre)


def pfd(vote, rate=5e-6, **others):
    given = {"coverage": 0, "test_interval": 8760 * HOUR, "repair_time": 8 * HOUR, "linear_limit": 0.2, **others}
    return average_pfd(vote=vote, dangerous_rate=rate / HOUR, **given)


def test_votes_that_the_published_cases_lack():
    assert pfd("2oo2").values["pfd"] == approx(2 * 5e-6 * 4388)
    assert pfd("1oo3", beta=0).values["pfd"] == approx(6 * 5e-6**3 * 4388 * 2928 * 2198)


def test_a_redundant_vote_needs_its_common_cause_factor():
    with pytest.raises(ModelInputError):
        pfd("1oo2")


def test_frequent_failures_warn_and_stay_a_probability():
    result = pfd("1oo1", rate=1e-3)
    assert (result.values["pfd"], result.warnings) == (1, ("not_linear",))


@pytest.mark.parametrize(("value", "level"), [(0.1, 0), (0.099, 1), (1e-2, 1), (1e-3, 2), (9.9e-5, 4), (1e-9, 4)])
def test_a_pfd_on_a_bound_takes_the_lower_level(value, level):
    assert level_of(value) == level
