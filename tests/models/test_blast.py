"""Multi-energy curves and bursts."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.models.blast import burst, multi_energy, steam
from rondier.models.result import ModelInputError

seeded = settings(derandomize=True, deadline=None, max_examples=60)
LEVELS = {level: level * 100.0 for level in (20, 50, 140, 200, 300)}


def explosion(strength, **source):
    inputs = {"energy": None, "product": None, "mass": None, "mixture_volume": None} | source
    return multi_energy.explosion(strength=strength, **inputs, overpressure_thresholds=LEVELS).values


def vessel(method):
    return burst.vessel(
        volume=3, rupture_pressure=1e5, heat_capacity_ratio=1.3, method=method, overpressure_thresholds=LEVELS
    ).values


@seeded
@given(st.floats(1e4, 1e14), st.integers(1, 10))
def test_distances_shrink_with_the_threshold_and_scale_as_the_cube_root(energy, strength):
    small, large = explosion(strength, energy=energy), explosion(strength, energy=8 * energy)
    reaches = [small[level] or 0 for level in LEVELS]
    assert reaches == sorted(reaches, reverse=True)
    assert [large[level] or 0 for level in LEVELS] == pytest.approx([2 * reach for reach in reaches], rel=1e-5)


@pytest.mark.parametrize("strength", range(1, 11))
def test_the_pieces_of_each_curve_meet(strength):
    curve = multi_energy.blast_curve(101_325, strength)
    for joint, _, _ in multi_energy.CURVES[strength][:-1]:
        assert curve(joint * 1.0001) == pytest.approx(curve(joint * 0.9999), rel=0.03)


def test_a_weak_blast_never_passes_its_plateau():
    values = explosion(3, energy=1e9)
    assert values[50] is not None
    assert values[140] is None


@pytest.mark.parametrize("source", [{}, {"mass": 1}, {"energy": 1e9, "mixture_volume": 10}])
def test_the_source_must_be_one_and_whole(source):
    with pytest.raises(ModelInputError, match="one_source"):
        explosion(5, **source)


def test_the_french_coefficients_on_one_megajoule():
    values = vessel("coefficients")
    assert values["energy"] == pytest.approx(1e6)
    assert [values[level] for level in LEVELS] == pytest.approx([22, 11, 5, 3.2, 2.8], rel=1e-5)


def test_the_curve_goes_22_percent_farther_at_200_mbar():
    assert vessel("multi_energy")[200] / vessel("coefficients")[200] == pytest.approx(1.22, abs=0.01)


def test_a_room_bursts_at_the_strength_of_its_walls_and_stays_under_its_bound():
    result = burst.room(
        volume=1500,
        walls="concrete",
        peak_pressure=None,
        heat_capacity_ratio=1.3,
        method="coefficients",
        wall_strengths={"concrete": 2e4},
        overpressure_thresholds=LEVELS,
    )
    assert result.assumed == {"peak_pressure": 2e4}
    assert result.values[50] == pytest.approx(0.11 * math.cbrt(1e8), rel=1e-5)
    assert result.values["bound_50"] > result.values[50]


def test_steam_between_rows_follows_coolprop():
    assert steam.saturation(26e5) == pytest.approx((26e5, 832.37, 13.004, 968.55e3, 2602.4e3), rel=0.002)


@seeded
@given(st.floats(1.1e5, 100e5), st.floats(0.05, 0.9))
def test_a_drum_frees_more_energy_with_more_pressure_or_water(pressure, fill):
    energy = steam.expansion_energy(10, pressure, fill)
    assert 0 < energy < steam.expansion_energy(10, pressure * 1.2, fill)
    assert energy < steam.expansion_energy(10, pressure, fill + 0.1)
