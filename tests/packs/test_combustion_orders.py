"""On any day, a classified boiler house comes under exactly one order, or is told that it is not covered."""

from datetime import date

import pytest
import yaml

from rondier.jobs.check import check_file
from rondier.packs.library import open_library

ORDERS = {"fr-2910-d", "fr-2910-e", "fr-2910-a", "fr-3110", "fr-2910-a-2013", "fr-2910-d-1997"}


@pytest.fixture(scope="module")
def library():
    return open_library(())


@pytest.fixture
def checked(tmp_path, library):
    """Check a site with a boiler house for each list of inputs in MW. The first is H0, and its boilers H0-0, H0-1."""

    def check(day, houses, permit="1995-01-01", fuel="natural_gas"):
        equipment = []
        for number, inputs in enumerate(houses):
            house = f"H{number}"
            equipment.append({"id": house, "kind": "boiler_house", "permit_date": permit, "commissioning_date": permit})
            boiler = {"kind": "boiler", "in": house, "fuel": fuel, "fluid": "hot_water"}
            equipment += [boiler | {"id": f"{house}-{n}", "thermal_input": f"{mw} MW"} for n, mw in enumerate(inputs)]
        path = tmp_path / "site.yaml"
        path.write_text(yaml.safe_dump({"format": 1, "site": {"country": "FR"}, "equipment": equipment}), "utf-8")
        return check_file(path, library, date.fromisoformat(day))

    return check


def binding_rules(report, subject):
    return {f.rule.id for f in report.findings if f.subject == subject and f.outcome != "not_applicable"}


@pytest.mark.parametrize(
    ("day", "houses", "permit", "order", "blocked"),
    [
        ("1997-12-31", [[3]], "1995-01-01", None, True),
        ("2007-10-15", [[3]], "1995-01-01", "fr-2910-d-1997", True),
        ("2007-10-16", [[3]], "1995-01-01", "fr-2910-d-1997", False),
        ("2018-12-19", [[3]], "1995-01-01", "fr-2910-d-1997", False),
        ("2018-12-20", [[3]], "1995-01-01", "fr-2910-d", False),
        ("2013-12-31", [[25]], "2010-11-01", None, True),
        ("2014-01-01", [[25]], "2010-11-01", "fr-2910-a-2013", False),
        ("2015-12-31", [[25]], "2010-10-31", None, True),
        ("2016-01-01", [[25]], "2010-10-31", "fr-2910-a-2013", False),
        ("2018-12-19", [[60]], "1995-01-01", "fr-2910-a-2013", False),
        ("2018-12-19", [[3], [60]], "1995-01-01", "fr-2910-d-1997", True),
        ("2018-12-20", [[25]], "2018-12-20", "fr-2910-e", False),
        ("2019-12-31", [[25]], "1995-01-01", "fr-2910-e", True),
        ("2020-01-01", [[25]], "1995-01-01", "fr-2910-e", False),
        ("2018-12-20", [[35, 15]], "1995-01-01", "fr-3110", False),
        ("2018-12-20", [[36, 14]], "1995-01-01", "fr-2910-a", False),
        ("2026-06-30", [[1.1], [60]], "1995-01-01", "fr-2910-a", False),
        ("2026-06-30", [[1], [60]], "1995-01-01", None, True),
    ],
)
def test_the_day_and_the_inputs_pick_the_order(checked, day, houses, permit, order, blocked):
    report = checked(day, houses, permit)
    packs = {rule.split("/")[0] for rule in binding_rules(report, "H0")}
    assert packs & ORDERS == ({order} if order else set())
    assert any(notice.blocking for notice in report.notices) == blocked


@pytest.mark.parametrize(("large_boiler", "bound"), [(49, False), (50, True)])
def test_the_2013_order_reaches_the_smallest_appliances_from_50_mw(checked, large_boiler, bound):
    report = checked("2016-06-30", [[0.4, large_boiler]])
    assert ("fr-2910-a-2013/quick-shutoff" in binding_rules(report, "H0-0")) == bound


@pytest.mark.parametrize("gas", ["natural_gas", "lpg"])
@pytest.mark.parametrize("oil", ["heating_oil", "heavy_fuel_oil"])
@pytest.mark.parametrize("input_mw", [12, 25, 60])
def test_a_dual_fuel_boiler_answers_for_both_fuels(checked, gas, oil, input_mw):
    def rules(fuel):
        report = checked("2026-06-30", [[input_mw]], "2020-01-01", fuel)
        return binding_rules(report, "H0") | binding_rules(report, "H0-0")

    assert rules(gas) - rules(oil)
    assert rules(f"{gas}_{oil}") >= rules(gas) | rules(oil)
