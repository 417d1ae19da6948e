import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.base.errors import BadValue
from rondier.knowledge.models import find_model
from rondier.models.fire import view_factors

seeded = settings(derandomize=True, max_examples=25, deadline=None)
FLUXES = ["flux_3", "flux_5", "flux_8", "flux_16", "flux_20", "flux_200"]
STATION = {"diameter": 4.0, "flame_height": 8.0, "emissive_power": 100e3}


def run(model, **inputs):
    return find_model(model).run(inputs)


def reach(model, names, **inputs):
    values = run(model, **inputs).values
    return [values[name] or 0.0 for name in names]


def summed_over_patches(patches):
    """The definition of a view factor, for a target at the origin. A patch is (position, normal, area)."""
    vertical = horizontal = 0.0
    for point, normal, area in patches:
        facing = -sum(p * n for p, n in zip(point, normal, strict=True))
        weight = max(facing, 0) * area / (math.pi * math.hypot(*point) ** 4)
        vertical, horizontal = vertical + weight * point[0], horizontal + weight * point[2]
    return vertical, horizontal


@pytest.mark.parametrize("tilt", [0, 0.6, -0.6])
def test_view_factors_match_their_definition(tilt):
    steps, lean = [(i + 0.5) / 120 for i in range(120)], math.tan(tilt)
    plane = [((9 - 6 * v * lean, 8 * u - 4, 6 * v), (-1, 0, -lean), 48 / 120**2) for u in steps for v in steps]
    cylinder = [
        (
            (13 - 4 * math.cos(a) - 6 * v * lean, 4 * math.sin(a), 6 * v),
            (-math.cos(a), math.sin(a), -lean * math.cos(a)),
            math.tau * 24 / 120**2,
        )
        for a in (math.tau * u for u in steps)
        for v in steps
    ]
    assert view_factors.plane(4, 9, 6, tilt) == pytest.approx(summed_over_patches(plane), rel=2e-3)
    assert view_factors.cylinder(4, 9, 6, tilt) == pytest.approx(summed_over_patches(cylinder), rel=2e-3)


@seeded
@given(
    size=st.floats(0.5, 80),
    flat=st.booleans(),
    wind_speed=st.sampled_from([0.0, 0.5, 5.0, 20.0]),
    base_height=st.floats(0, 20),
    target_height=st.floats(0, 30),
    wall_height=st.floats(0, 8),
    wall_distance=st.floats(0, 60),
    height_method=st.sampled_from(["thomas", "moorhouse", "heskestad"]),
)
def test_pool_distances_are_finite_and_shrink_as_the_threshold_rises(size, flat, **inputs):
    shape = {"front": size, "depth": size / 2} if flat else {"diameter": size}
    found = reach("pool-fire", FLUXES, product="petrol", **shape, **inputs)
    assert all(map(math.isfinite, found))
    assert found == sorted(found, reverse=True)


@seeded
@given(st.floats(0.01, 3), st.sampled_from(["petrol", "diesel", "butane"]))
def test_a_larger_spill_reaches_further(volume, product):
    small, large = (reach("pool-fire", FLUXES[:3], product=product, spill_volume=v) for v in (volume, 1.5 * volume))
    assert all(a < b for a, b in zip(small, large, strict=True))


@seeded
@given(st.floats(0.1, 8), st.floats(2, 12), st.floats(0, 6), st.sampled_from([0.0, 3.0]))
def test_a_higher_wall_never_lengthens_a_distance(height, wall_distance, target_height, wind_speed):
    common = {**STATION, "wall_distance": wall_distance, "target_height": target_height, "wind_speed": wind_speed}
    none, low, high = (reach("pool-fire", ["flux_3"], **common, wall_height=h)[0] for h in (0.0, height, height + 1))
    assert none + 1e-4 >= low >= high - 1e-4


@seeded
@given(
    size=st.floats(0.5, 80),
    flat=st.booleans(),
    wind_speed=st.sampled_from([0.0, 5.0, 20.0]),
    base_height=st.floats(0, 20),
    target_height=st.floats(0, 60),
    distance=st.floats(0.01, 500),
)
def test_view_factors_lie_between_nought_and_one(size, flat, **inputs):
    shape = {"front": size, "depth": size / 2} if flat else {"diameter": size}
    values = run("pool-fire", product="petrol", **shape, **inputs).values
    assert 0 <= values["vertical_view_factor"] <= 1
    assert 0 <= values["horizontal_view_factor"] <= 1


def test_a_target_level_with_the_top_sees_what_one_on_the_ground_sees():
    ground, top = (run("pool-fire", **STATION, distance=10.0, target_height=h).values for h in (0.0, 8.0))
    assert top["horizontal_view_factor"] == pytest.approx(ground["horizontal_view_factor"])


@pytest.mark.parametrize(
    ("model", "inside", "change", "code"),
    [
        (
            "pool-fire",
            {"diameter": 10.0, "burning_rate": 0.05, "height_method": "moorhouse"},
            {"burning_rate": 0.005},
            "moorhouse_range",
        ),
        ("bleve", {"product": "propane", "mass": 20e3}, {"mass": 19e3}, "swiss_range"),
        ("bleve-dose", {"product": "butane", "mass": 20e3}, {"mass": 3200.0}, "inside_fireball"),
        ("bleve-growth", {"product": "butane", "mass": 1533213.0, "time": 34.0}, {"time": 35.0}, "burnt_out"),
    ],
)
def test_a_model_warns_outside_its_range(model, inside, change, code):
    assert run(model, **inside).warnings == ()
    assert run(model, **inside | change).warnings == (find_model(model).warnings[code],)


def test_wind_carries_the_fire_towards_the_target():
    assert reach("pool-fire", ["flux_8"], **STATION, wind_speed=5.0) > reach("pool-fire", ["flux_8"], **STATION)


def test_a_tall_tank_fire_spares_the_ground_but_not_its_own_level():
    tank = {"product": "heating_oil", "diameter": 12.0, "base_height": 18.0}
    assert run("pool-fire", **tank).values["flux_5"] is None
    assert run("pool-fire", **tank, target_height=20.0).values["flux_5"] > 6


def test_heskestad_agrees_with_his_heat_release_form():
    heat_release = 0.7 * 0.055 * math.pi * 25 * 43.7e3  # kW
    height = run("pool-fire", product="petrol", diameter=10.0, height_method="heskestad").values["flame_height"]
    assert height == pytest.approx(0.235 * heat_release**0.4 - 1.02 * 10, rel=0.08)


def test_thomas_warns_beyond_twenty_metres():
    assert not run("pool-fire", product="petrol", diameter=20.0).warnings
    assert run("pool-fire", product="petrol", diameter=20.5).warnings


@pytest.mark.parametrize(
    ("inputs", "named"),
    [
        ({"product": "petrol"}, "spill_volume"),
        ({**STATION, "area": 3.0}, "spill_volume"),
        ({"product": "petrol", "front": 3.0}, "depth"),
        ({"diameter": 3.0}, "product"),
        ({"diameter": 3.0, "product": "natural_gas"}, "burning_rate"),
        ({**STATION, "wall_height": 2.0}, "wall_distance"),
    ],
)
def test_an_incomplete_pool_is_refused(inputs, named):
    with pytest.raises(BadValue) as refusal:
        run("pool-fire", **inputs)
    assert named in refusal.value.cause.en


@pytest.mark.parametrize(
    ("model", "source", "names", "inputs"),
    [
        ("bleve-ch", "content", ["ignition_distance", "burn_distance", "radius"], {}),
        ("bleve-tno", "mass", ["overpressure_50", "overpressure_170"], {}),
        ("bleve-tno", "mass", ["flux_3", "flux_5"], {}),
        ("bleve-dose", "mass", ["dose_600", "dose_1000", "dose_1800"], {"product": "butane"}),
        ("bleve-dose", "mass", ["dose_600", "dose_1000", "dose_1800"], {"product": "lpg"}),
        ("bleve-aloha", "mass", FLUXES[:5], {"product": "propane"}),
        ("tnt-equivalent", "mass", ["overpressure_50", "overpressure_140"], {"product": "butane"}),
        ("boil-over", "mass", ["irreversible_distance", "lethal_distance"], {}),
    ],
)
@seeded
@given(mass=st.floats(100, 2e6))
def test_fireballs_grow_with_their_mass_and_shrink_with_the_threshold(model, source, names, inputs, mass):
    small, large = (reach(model, names, **inputs, **{source: m}) for m in (mass, 1.2 * mass))
    assert small == sorted(small, reverse=True)
    assert all(0 < a < b < math.inf for a, b in zip(small, large, strict=True))


@pytest.mark.parametrize(("content", "surface"), [(5e3, 35.0), (19e3, 90.0), (20e3, 400.0)])
def test_the_swiss_method_keeps_the_whole_content_where_venting_cannot_be_credited(content, surface):
    computed = run("bleve-ch", content=content, surface=surface)
    assert computed.values["fireball_mass"] == content
    assert computed.warnings


def test_swiss_casualties_follow_marshall():
    outdoors = run("bleve-ch", content=20e3, population_density=1000e-6).values
    assert outdoors["deaths"] == pytest.approx(22.06, abs=0.01)
    assert outdoors["deaths"] + outdoors["injured"] == pytest.approx(157.2, abs=0.1)
    both = run("bleve-ch", content=20e3, outdoor_people=157.23, indoor_people=10.0, indoor_lethality=0.5).values
    assert both["deaths"] == pytest.approx(27.06, abs=0.01)


def test_the_comparison_gives_the_ratio_of_its_extremes():
    values = run("bleve", product="butane", mass=1533213.0).values
    assert values["lethal_spread"] == pytest.approx(values["lethal_aloha"] / 868.23, rel=1e-4)
    assert values["lethal_spread"] > 2


def test_propane_passes_its_superheat_limit_near_twenty_bar():
    cold, hot = (run("superheat-limit", product="propane", burst_pressure=p).values for p in (17.6e5, 24.5e5))
    assert cold["limit_temperature"] == pytest.approx(331.05, abs=0.01)
    assert cold["limit_share"] < 1 < hot["limit_share"]


def test_a_tank_at_the_critical_distance_is_at_the_critical_temperature():
    fire = {"front": 35.0, "flame_height": 17.5}
    critical = run("side-fire", **fire, distance=20.0).values["critical_distance"]
    assert run("side-fire", **fire, distance=critical).values["wall_temperature"] == pytest.approx(523.15, abs=0.01)


def test_an_exact_multiple_of_the_pump_flow_needs_no_extra_pump():
    foam = {"application_rate": 5e-3 / 60, "concentration": 0.03, "pump_flow": 1.5 / 60}
    assert [run("foam", area=area, **foam).values["pumps"] for area in (600.0, 601.0)] == [2, 3]


def test_cooling_adds_the_spray_and_the_ring():
    water = run("cooling-water", surface=100.0, diameter=10.0, duration=3600.0).values["water"]
    assert water == pytest.approx(60 + 28.274, abs=1e-3)
