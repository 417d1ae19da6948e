"""Releases, pools, jets and clouds. Expected values are worked by hand; published ones are in test_validation.py."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.knowledge.constants import substance, substance_labels
from rondier.models.clouds import gas_jet, lpg_leak_swiss
from rondier.models.release import dense_gas, evaporation, room_filling
from rondier.models.release import outflow as release
from rondier.models.result import ModelInputError
from rondier.models.substance import Substance

seeded = settings(derandomize=True, deadline=None, max_examples=60)
PROPANE = Substance(
    "propane",
    molar_mass=0.04409,
    liquid_density=500,
    liquid_heat_capacity=2390,
    heat_capacity_ratio=1.13,
    boiling_point=231.05,
    critical_temperature=369.89,
    critical_pressure=42.512e5,
    heat_of_vaporisation=426e3,
    heat_of_combustion=46.4e6,
    lower_flammable_limit=0.021,
    burning_rate=0.099,
)
METHANE = Substance(
    "natural_gas", molar_mass=0.016043, heat_capacity_ratio=1.31, heat_of_combustion=50e6, lower_flammable_limit=0.05
)
FLUXES = {"flux_3": 3e3, "flux_5": 5e3, "flux_8": 8e3, "flux_200": 200e3}


def jet(**changes):
    inputs = {
        "product": METHANE,
        "hole_diameter": 0.1,
        "pressure": 4e5,
        "phase": "gas",
        "direction": "horizontal",
        "temperature": 288.15,
        "discharge_coefficient": 1,
        "radiative_fraction": 0.2,
        "target_height": None,
        "flux_thresholds": FLUXES,
    }
    return gas_jet.jet(**inputs | changes)


def leak(**changes):
    inputs = {
        "product": PROPANE,
        "pipe_diameter": 0.05,
        "phase": "liquid",
        "outdoor_density": 1e-3,
        "indoor_density": 4e-3,
        "indoor_injury_share": 0.5,
        "temperature": 293.15,
        "wind_speed": None,
    }
    return lpg_leak_swiss.damage(**inputs | changes).values


@pytest.mark.parametrize(("temperature", "coolprop"), [(263.15, 345_280), (293.15, 836_461), (323.15, 1_713_304)])
def test_vapour_pressure_follows_coolprop(temperature, coolprop):
    assert PROPANE.vapour_pressure(temperature) == pytest.approx(coolprop, rel=0.015)


def test_a_missing_property_is_refused():
    with pytest.raises(ModelInputError, match="missing_property"):
        METHANE.need("burning_rate")


def test_a_slow_gas_leak_follows_bernoulli():
    assert release.gas_flow(METHANE, 100, 288.15).mass_flux == pytest.approx(math.sqrt(2 * 0.6785 * 100), rel=0.002)


def test_methane_chokes_at_1_84_atmospheres():
    assert release.gas_flow(METHANE, 0.83 * 101_325, 288.15).mach < 1
    assert release.gas_flow(METHANE, 0.85 * 101_325, 288.15).mach == 1


@seeded
@given(st.floats(10, 1e7))
def test_gas_flow_grows_with_pressure(pressure):
    low, high = (release.gas_flow(METHANE, p, 288.15).mass_flux for p in (pressure, pressure * 1.01))
    assert low < high <= low * 1.01


def test_a_head_alone_drains_as_torricelli_says():
    oil = Substance("oil", liquid_density=850)
    inputs = {"product": oil, "hole_diameter": 0.1, "pressure": None, "temperature": 293, "discharge_coefficient": 1}
    assert release.liquid(head=5, **inputs).values["mass_flux"] == pytest.approx(850 * 9.9045, rel=1e-4)
    with pytest.raises(ModelInputError, match="no_pressure"):
        release.liquid(head=0, **inputs)


def test_nothing_flashes_below_the_boiling_point():
    assert release.flash(product=PROPANE, temperature=225).values["flash_fraction"] == 0
    with pytest.raises(ModelInputError, match="no_pressure"):
        release.two_phase_flux(PROPANE, 225)


def test_stoichiometry():
    assert room_filling.stoichiometric_fraction(METHANE) == pytest.approx(0.0948, abs=1e-4)
    assert room_filling.stoichiometric_fraction(PROPANE) == pytest.approx(0.0402, abs=1e-4)


def test_ventilation_can_keep_a_room_below_the_limit():
    room = {"product": METHANE, "volume": 1000, "hole_diameter": 0.008, "pressure": 0.3e5, "temperature": 288.15}
    closed, aired = (room_filling.fill(**room, discharge_coefficient=1, ventilation=air).values for air in (0, 1))
    assert closed["time_to_lfl"] < closed["time_to_stoichiometric"]
    assert aired["time_to_lfl"] is None


def test_a_fed_pool_burns_as_fast_as_it_is_fed_unless_a_bund_stops_it():
    fed = {"product": PROPANE, "spill_volume": None, "mass_flow": 9.9, "thickness": 0.01}
    assert evaporation.spread(**fed, bund_area=None).values["area"] == pytest.approx(100)
    assert evaporation.spread(**fed, bund_area=40).values["area"] == 40


def test_a_pool_boils_by_conduction_at_first_and_by_the_wind_later():
    grounds = {"clay": {"conductivity": 1.28, "diffusivity": 1e-6}}
    pool = {"product": PROPANE, "area": math.pi / 4, "temperature": 293.15, "wind_speed": 1, "grounds": grounds}
    early, late = (evaporation.evaporate(**pool, ground="clay", time=time).values["mass_flux"] for time in (1, 1e4))
    assert early == pytest.approx(1.28 * 62.1 / (426e3 * 1.7725e-3), rel=1e-3)
    assert late == pytest.approx(0.004786 * 1.1613 * 2.3255, rel=1e-3)


@seeded
@given(st.floats(0.001, 0.5), st.floats(1e3, 1e7), st.sampled_from(["horizontal", "vertical"]))
def test_jet_distances_shrink_with_the_threshold_and_grow_with_the_hole(diameter, pressure, direction):
    small, large = (
        jet(hole_diameter=d, pressure=pressure, direction=direction).values for d in (diameter, 2 * diameter)
    )
    reaches = [small[name] for name in FLUXES]
    assert reaches == sorted(reaches, reverse=True)
    assert all(0 < small[name] < large[name] < math.inf for name in small)


def test_every_threshold_reaches_the_tip_of_a_horizontal_flame():
    values = jet().values
    assert values["flux_200"] == pytest.approx(values["flame_length"], rel=1e-5)


def test_a_vertical_flame_spares_the_ground():
    aloft, ground = (jet(direction="vertical", target_height=height).values for height in (None, 1.5))
    assert ground["flux_5"] < aloft["flux_5"] < jet().values["flux_5"]
    assert ground["flux_200"] is None


def test_jets_warn_outside_what_was_checked():
    assert jet().warnings == ()
    assert jet(pressure=60e5).warnings == ("methane_pressure",)
    assert jet(product=PROPANE, pressure=None, phase="two_phase", hole_diameter=0.005).warnings == ("lpg_flow",)
    assert jet(product=PROPANE, pressure=37e2).warnings == ("sinks",)
    assert jet(product=PROPANE, pressure=20e5).warnings == ("condenses",)


def test_a_two_phase_lpg_jet():
    values = jet(
        product=PROPANE, pressure=None, phase="two_phase", temperature=293.15, discharge_coefficient=None
    ).values
    assert values["lfl_distance"] == pytest.approx(4 * 24.56, rel=0.15)  # HyRAM gives 24.56 m for 25 mm
    assert values["flame_length"] == pytest.approx(9.1 * math.sqrt(4860 * 0.007854), rel=0.02)
    with pytest.raises(ModelInputError, match="not_saturated"):
        jet(phase="two_phase")


@seeded
@given(st.floats(0.01, 1e4), st.floats(1, 20), st.floats(0.003, 0.06))
def test_clouds_grow_with_the_source_and_shrink_with_the_limit(amount, wind, limit):
    lean, rich = (dense_gas.Vapour(1.9, 288.15, fraction, 288.15) for fraction in (limit, limit * 1.5))
    for reach in (dense_gas.plume_reach, dense_gas.puff_reach):
        distance = reach(lean, amount, wind).distance
        assert 0 < reach(rich, amount, wind).distance < distance < reach(lean, 3 * amount, wind).distance < math.inf


def test_a_puff_in_a_gale_is_on_the_flat_part_of_its_curve():
    reach = dense_gas.puff_reach(dense_gas.Vapour(1.9, 288.15, 0.02, 288.15), 8, 20)
    assert reach.distance == pytest.approx(2 * 10**0.95)


def test_clouds_off_the_chart_warn_and_light_gases_are_refused():
    assert dense_gas.plume_reach(dense_gas.Vapour(1.9, 288.15, 0.02, 288.15), 1e4, 1).warnings == ("off_chart",)
    assert dense_gas.plume_reach(dense_gas.Vapour(1.9, 288.15, 0.002, 288.15), 1, 3).warnings == ("off_chart",)
    with pytest.raises(ModelInputError, match="not_dense"):
        dense_gas.plume_reach(dense_gas.Vapour(0.7, 288.15, 0.05, 288.15), 1, 3)


def test_the_swiss_leak_kills_half_of_those_outdoors_in_the_disc():
    values = leak()
    disc = math.pi * values["lfl_distance"] ** 2 / 4
    assert values["mass_flow"] == pytest.approx(4860 * 0.0019635, rel=0.02)
    assert values["deaths"] == pytest.approx(0.5e-3 * disc)
    assert values["injured"] == pytest.approx(2.5e-3 * disc)
    assert "injured" not in leak(indoor_density=None)


def test_the_swiss_leak_takes_the_worst_wind_and_is_smaller_from_a_gas_pipe():
    assert all(leak(wind_speed=wind)["deaths"] <= leak()["deaths"] for wind in (1, 2, 5, 10))
    assert leak(phase="gas")["deaths"] < leak()["deaths"]


@pytest.mark.parametrize("name", substance_labels())
def test_every_shipped_substance_loads_in_si(name):
    assert 39e6 < substance(name).heat_of_combustion < 51e6
