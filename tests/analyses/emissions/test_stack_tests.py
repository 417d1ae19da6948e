"""Which stack test answers for an appliance, and what its finding says."""

from datetime import date

import pytest

from rondier.jobs.check import check_file
from rondier.packs.library import open_library
from rondier.reporting.outline.due_dates import upcoming
from site_files import site_file

TODAY = date(2026, 6, 30)
NOX = "fr-2910-d/nox-limit"


def measured(day, nox=None, oxygen=3, **facts):
    result = {} if nox is None else {"nox": f"{nox} mg/Nm3"}
    return {"kind": "stack_test", "in": "G1", "test_date": day, "oxygen": f"{oxygen} %"} | result | facts


@pytest.fixture(scope="module")
def library():
    return open_library(())


@pytest.fixture
def report(tmp_path, library):
    """A 4 MW gas boiler, whose NOx limit is 100 mg/Nm3 when it dates from 2020."""

    def check(*tests, since="2020-06-01", **boiler):
        in_use = {"commissioning_date": since, "annual_operating_hours": "4000 h"}
        items = [
            {"id": "CH", "kind": "boiler_house", "permit_date": since} | in_use,
            {"id": "G1", "kind": "boiler", "in": "CH", "fuel": "natural_gas", "thermal_input": "4 MW"}
            | in_use
            | boiler,
            *({"id": f"T{number}"} | test for number, test in enumerate(tests, 1)),
        ]
        return check_file(site_file(*items, country="FR", path=tmp_path / "site.yaml"), library, TODAY)

    return check


@pytest.fixture
def finding(report):
    def find(*tests, rule=NOX, **boiler):
        return next(each for each in report(*tests, **boiler).findings if each.rule.id == rule and each.subject == "G1")

    return find


@pytest.mark.parametrize(
    ("tests", "outcome"),
    [
        ([measured("2024-01-10", 140), measured("2025-01-10", 90)], "pass"),
        ([measured("2025-01-10", 140), measured("2024-01-10", 90)], "fail"),
        # A retest of something else does not clear the excess.
        ([measured("2024-01-10", 140), measured("2025-01-10", co="5 mg/Nm3")], "fail"),
        # Of one day's series the worst counts, once corrected: 60 x 18 / 9 = 120.
        ([measured("2025-01-10", 95), measured("2025-01-10", 60, oxygen=12)], "fail"),
        # A test made after the day of the check proves nothing.
        ([measured("2025-01-10", 140), measured("2026-07-01", 90)], "fail"),
        # Either could be the later one.
        ([measured("2025", 140), measured("2025-06-01", 90)], "unknown"),
    ],
)
def test_the_latest_result_decides(finding, tests, outcome):
    assert finding(*tests).outcome == outcome


@pytest.mark.parametrize(
    ("boiler", "outcome"),
    [
        ({"last_emission_measurement": "2024-02-20"}, "pass"),  # the date of the report
        ({"last_emission_measurement": "2026-01-10"}, "review"),
        ({"last_emission_measurement": "2026-07-01"}, "pass"),  # after the day of the check
        ({"commissioning_date": "2024-09-01"}, "review"),
        ({"last_fuel_change": "2024-09-01"}, "review"),
    ],
)
def test_a_result_that_events_have_overtaken_cannot_pass(finding, boiler, outcome):
    assert finding(measured("2024-01-10", 90), **boiler).outcome == outcome


@pytest.mark.parametrize(("day", "passes"), [("2024-03-10", False), ("2024-10-10", True)])
def test_the_measurement_of_a_former_boiler_does_not_count(finding, day, passes):
    found = finding(
        rule="fr-2910-d/emission-measurement", commissioning_date="2024-09-01", last_emission_measurement=day
    )
    assert (found.outcome == "pass") is passes


def test_a_test_on_a_fuel_that_the_boiler_does_not_burn_cannot_pass(finding):
    assert finding(measured("2025-01-10", 90, fuel="biomass")).outcome == "review"


@pytest.mark.parametrize(
    ("tests", "wanted"),
    [
        ([], "stack_results"),
        ([measured("2025-01-10")], "nox"),
        ([{"kind": "stack_test", "in": "G1", "nox": "90 mg/Nm3"}], "oxygen"),
    ],
)
def test_what_is_lacking_is_asked_for(finding, tests, wanted):
    assert [each.name for each in finding(*tests).missing] == [wanted]


@pytest.mark.parametrize(("gas", "oil", "outcome"), [(100, 150, "pass"), (101, 150, "fail"), (100, 151, "fail")])
def test_each_fuel_of_a_dual_burner_has_its_own_limit(finding, gas, oil, outcome):
    tests = measured("2025-01-10", gas, fuel="natural_gas"), measured("2025-01-11", oil, fuel="heating_oil")
    assert finding(*tests, fuel="natural_gas_heating_oil").outcome == outcome


def test_the_next_limit_is_named_with_its_day(finding):
    test = measured("2025-01-10", 170, oxygen=5)  # 170 x 18 / 16 = 191, between 150 and 225
    assert finding(test, since="1995-06-01").outcome == "pass"
    coming = finding(test, since="1995-06-01", rule="fr-2910-d/next-nox-limit")
    assert (coming.outcome, coming.rule.severity, coming.explanation.due) == ("fail", "advice", date(2030, 1, 1))
    assert "à compter du 01/01/2030 : 150" in coming.explanation.statement.fr.replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize(
    ("nox", "ending"),
    [(150, "150 mg/Nm³. Already met."), (151, "151 mg/Nm³. Not yet met."), (None, "Yet to be settled.")],
)
def test_the_due_dates_give_the_next_limit_and_how_the_last_result_stands(report, nox, ending):
    dates = upcoming(report(measured("2025-01-10", nox), since="1995-06-01"))
    due = next(each for each in dates if "next-nox-limit" in each.key)
    what = " ".join(due.what.en.split())
    assert due.day == date(2030, 1, 1)
    assert what.startswith("Next NOx limit: 150 mg/Nm³ at 3")
    assert what.endswith(ending)
