"""Two promises, tried on every shipped site and on variations of it."""

import re
from datetime import date, timedelta
from itertools import product
from unittest.mock import patch

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.base.resources import KB, RULES, shipped_yaml
from rondier.findings.collection import QUIET
from rondier.packs.library import shipped_library
from rondier.sites.site_file import parse_site
from variations import DAY, EXAMPLE_SITES, example_site, outcomes, thinned, varied

# A plan measures these too, so removing the typed one removes no knowledge.
MEASURED = shipped_yaml(KB / "plan.yaml")["measures"]
# Removing a remark that counts only where someone made it does remove the fault.
REMARKS = {
    name for path in RULES.rglob("*.yaml") for name in re.findall(r"stated\((?:\w+\.)?(\w+)\)", path.read_text("utf-8"))
}
APPLIANCE_DATES = ("commissioning_date", "last_emission_measurement", "last_fuel_change")
SHARES, YEARS = st.sampled_from([0.03, 0.15, 0.5, 0.9]), st.sampled_from([0, 0, -5, -10, 4])
# Each unit with others for the same thing, and how many of them make one: by definition, not from our tables.
OTHER_UNITS = {
    "m": {"cm": 100, "km": 1e-3, "ft": 1 / 0.3048},
    "mm": {"m": 1e-3, "inch": 1 / 25.4},
    "m2": {"cm²": 1e4, "ha": 1e-4},
    "m3": {"L": 1000, "hl": 10},
    "L": {"m³": 1e-3},
    "t": {"kg": 1000, "lb": 1000 / 0.45359237},
    "bar": {"kPa": 100, "mbar": 1000, "MPa": 0.1},
    "MW": {"kW": 1000, "GJ/h": 3.6},
    "m3/h": {"m³/min": 1 / 60, "l/mn": 1000 / 60},
    "t/h": {"kg/s": 1 / 3.6},
    "L/min/m2": {"mm/h": 60, "m3/h/m2": 0.06},
    "min": {"s": 60, "h": 1 / 60},
    "months": {"ans": 1 / 12},
}


@pytest.mark.parametrize("path", EXAMPLE_SITES, ids=lambda path: path.stem)
@settings(max_examples=10)
@given(chance=st.randoms(use_true_random=True), share=SHARES, years=YEARS)
def test_removing_facts_never_makes_a_pass_or_an_exemption(path, chance, share, years):
    """Facts varied at random contradict one another, so nothing may be inferred from those that are left."""
    with patch.object(shipped_library().vocabulary, "inferences", None):
        assert_nothing_gained(varied(example_site(path), chance), chance, share, years)


@pytest.mark.parametrize("path", EXAMPLE_SITES, ids=lambda path: path.stem)
@settings(max_examples=8)
@given(chance=st.randoms(use_true_random=True), share=SHARES, years=YEARS)
def test_nor_does_what_is_inferred_in_their_place(path, chance, share, years):
    assert_nothing_gained(example_site(path), chance, share, years)


def assert_nothing_gained(site, chance, share, years):
    day = DAY + timedelta(days=365 * years)
    # A declared input above that of the appliances described is the only sign that some are left out, and an
    # appliance's dates the only sign that its stack test is out of date.
    tested = {item.parent for item in site.items if item.kind == "stack_test"}
    spared = {*MEASURED, *REMARKS, "declared_input", "test_date", *product(tested, APPLIANCE_DATES)}
    before, after = outcomes(site, day), outcomes(thinned(site, chance, share, spared), day)
    # Without its scenario, the barrier S1/B1 is the subject B1.
    before |= {(rule, subject.partition("/")[2]): outcome for (rule, subject), outcome in before.items()}
    # A rule that is met passes while it is not known whether it binds, so an exemption may become a pass.
    gained = {key: before[key] for key in after if after[key] in QUIET and before.get(key, "pass") not in QUIET}
    assert gained == {}


@pytest.mark.parametrize("path", EXAMPLE_SITES, ids=lambda path: path.stem)
@settings(max_examples=4)
@given(chance=st.randoms(use_true_random=True))
def test_changing_units_never_changes_an_outcome(path, chance):
    library, tree, changed = shipped_library(), shipped_yaml(path), 0
    for entry in (e for listed in tree.values() if isinstance(listed, list) for e in listed):
        for name, typed in entry.items():
            number, _, unit = str(typed).rpartition(" ")
            others = OTHER_UNITS.get(unit.replace("²", "2").replace("³", "3"))
            if others and name in library.vocabulary.facts and library.vocabulary.facts[name].unit:
                other = chance.choice(sorted(others))
                entry[name] = f"{float(number.replace(' ', '').replace(',', '.')) * others[other]!r} {other}"
                changed += 1
    site = parse_site(yaml.safe_dump(tree).encode(), str(path), library.vocabulary, library.check_rule_id)
    assert changed
    assert outcomes(site, date(2026, 6, 30)) == outcomes(example_site(path), date(2026, 6, 30))
