"""A boiler house under declaration, as an inspector states it: its dates, its boilers and one fault."""

from datetime import date, timedelta

import pytest

from rondier.jobs.check import check_file
from rondier.packs.library import open_library
from site_files import site_file

NEW = {"permit_date": "2020-03-02", "commissioning_date": "2020-09-01"}
BEFORE_1998 = {"permit_date": "1997-12-31", "commissioning_date": "1998-06-01"}
FROM_1998 = {"permit_date": "1998-01-01", "commissioning_date": "2018-12-19"}
NO_PERMIT_DATE = {"commissioning_date": "2010-10-01"}
MAYBE_BEFORE_1998 = {"commissioning_date": "2000-12-31", "walls_rei_120": False}
ORDER_START = date(2018, 12, 20)

# Annex II: a rule for each row, and the day it binds under parts A, B and C. None is never.
START, ONE, TWO, FOUR, SIX = (ORDER_START.replace(year=2018 + years) for years in (0, 1, 2, 4, 6))
ANNEX_II = {
    "plans": (START, START, ONE),
    "periodic-inspection": (START, START, ONE),
    "boundary-distance": (None, START, None),
    "nothing-above": (None, START, None),
    "structure": (None, START, None),
    "fire-service-access": (None, START, None),
    "ventilation": (START, START, SIX),
    "vent-outlet": (None, None, None),
    "power-cutoff": (START, START, FOUR),
    "earthing": (START, START, FOUR),
    "floor-sealed": (START, START, FOUR),
    "bunds": (START, START, FOUR),
    "underground-tanks": (None, START, None),
    "fill-limiters": (START, START, SIX),
    "exits": (None, START, None),
    "drain-shutoff": (None, START, None),
    "fuel-cutoff": (None, START, None),
    "fuel-cutoff-markings": (START, START, None),
    "gas-valves": (START, START, FOUR),
    "flame-supervision": (START, START, FOUR),
    "airlock": (None, START, None),
    "gas-detection": (START, START, FOUR),
    "supervisor": (START, START, TWO),
    "access-control": (START, START, TWO),
    "labelling": (START, START, TWO),
    "cleanliness": (START, START, ONE),
    "fuel-register": (START, START, ONE),
    "storage-instructions": (None, START, None),
    "gas-leak-test": (START, START, ONE),
    "attendance": (START, START, TWO),
    "efficiency-inspection": (START, START, ONE),
    "hazard-zone-plan": (START, START, TWO),
    "extinguishers": (START, START, TWO),
    "atex-equipment": (START, START, TWO),
    "work-permits": (START, START, ONE),
    "safety-instructions": (START, START, TWO),
    "operating-instructions": (START, START, TWO),
    "start-stop-instructions": (date(2020, 1, 1), date(2020, 1, 1), TWO),
    "staff-informed": (START, START, TWO),
}


@pytest.fixture(scope="module")
def library():
    return open_library(())


@pytest.fixture
def checked(tmp_path, library):
    def check(facts, inputs, day=date(2026, 6, 30), others=(), **boiler):
        boiler = {"kind": "boiler", "in": "CH1", "fuel": "natural_gas", "fluid": "hot_water"} | boiler
        boilers = [boiler | {"id": f"G{n}", "thermal_input": f"{mw} MW"} for n, mw in enumerate(inputs)]
        house = {"id": "CH1", "kind": "boiler_house"} | facts
        return check_file(site_file(house, *boilers, *others, country="FR", path=tmp_path / "site.yaml"), library, day)

    return check


def outcomes(report):
    return {finding.rule.id.removeprefix("fr-2910-d/"): finding.outcome for finding in report.findings}


@pytest.mark.parametrize(("part", "dates", "mw"), [(0, BEFORE_1998, 2.1), (1, FROM_1998, 2.1), (2, FROM_1998, 2)])
def test_each_clause_binds_from_the_day_annex_ii_gives(checked, part, dates, mw):
    steps = {row[part] for row in ANNEX_II.values()} - {None, START}
    for day in {START, date(2030, 1, 1), *steps, *(step - timedelta(days=1) for step in steps)}:
        found = outcomes(checked(dates, [mw], day))
        binding = {rule for rule in ANNEX_II if found[rule] != "not_applicable"}
        assert binding == {rule for rule, row in ANNEX_II.items() if row[part] and row[part] <= day}, day


@pytest.mark.parametrize(
    ("facts", "inputs", "rule", "outcome"),
    [
        (NO_PERMIT_DATE | {"automatic_gas_valves": 1}, [6], "gas-valves", "fail"),
        ({"automatic_gas_valves": 1}, [1.5], "gas-valves", "fail"),
        (NO_PERMIT_DATE | {"automatic_gas_valves": 1}, [0.4, 0.6], "gas-valves", "fail"),
        (NO_PERMIT_DATE | {"distance_to_boundary": "8 m", "walls_rei_120": False}, [6], "boundary-distance", "fail"),
        (MAYBE_BEFORE_1998 | {"distance_to_boundary": "8 m"}, [6], "boundary-distance", "unknown"),
        (NEW | {"gas_detectors": 0}, [6], "gas-valve-interlocks", "fail"),
        (NEW | {"gas_detectors": 0, "in_basement": True}, [6], "gas-trip-cuts-power", "fail"),
        (NEW | {"gas_detectors": 2, "gas_trip_level": "80 %"}, [6], "gas-trip-level", "fail"),
        (NEW | {"fuel_cutoff_positions_shown": False}, [6], "fuel-cutoff-markings", "fail"),
        (NO_PERMIT_DATE | {"extinguishers": 0}, [0.9, 0.9], "extinguishers", "fail"),
        (NEW | {"permanently_attended": False, "faults_reach_staff": False}, [0.9, 0.9], "attendance", "fail"),
        (NEW, [0.9, 0.9, 0.9], "flame-supervision", "not_applicable"),
    ],
)
def test_a_stated_fault_is_settled_where_the_text_settles_it(checked, facts, inputs, rule, outcome):
    assert outcomes(checked(facts, inputs))[rule] == outcome


@pytest.mark.parametrize(
    ("day", "fuel", "blocked"),
    [(START, "heating_oil", False), (START - timedelta(days=1), "heating_oil", True), (START, "biomass", True)],
)
def test_a_small_engine_or_heater_is_not_passed_over(checked, day, fuel, blocked):
    heater = {"id": "A1", "kind": "other_appliance", "in": "CH1", "fuel": fuel, "thermal_input": "500 kW"}
    report = checked(FROM_1998, [3], day, others=[heater])
    assert any(notice.blocking for notice in report.notices) == blocked
