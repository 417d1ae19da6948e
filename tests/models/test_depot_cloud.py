"""CARBURA's screening beyond its printed tables, which test_validation.py covers."""

import pytest

from rondier.base.errors import BadValue
from rondier.base.units import YEAR
from rondier.knowledge.models import find_model


def calc(model_id, **typed):
    model = find_model(model_id)
    return model.run(model.read_inputs({name: str(value) for name, value in typed.items()})).values


def test_the_tree_sums_the_six_branches_that_ignite():
    frequency = calc("depot-gas-cloud", product="petrol", tanks=1)["frequency"] * YEAR
    assert frequency == pytest.approx(8.325e-9 + 1.665e-9 + 4.167e-12 + 8.33e-13 + 4.167e-9 + 8.333e-10, rel=1e-4)


def test_a_hundred_jet_fuel_tanks_weigh_as_one_of_petrol():
    mixed = calc("depot-gas-cloud", product="petrol", tanks=1, extra_jet_fuel_tanks=100)
    assert mixed == pytest.approx(calc("depot-gas-cloud", product="petrol", tanks=2), rel=1e-9, abs=0)


def test_the_limit_never_falls_below_serious_harm():
    assert calc("depot-gas-cloud", product="petrol", tanks=40)["acceptable_road_deaths"] == 10


def test_an_empty_bund_is_refused():
    with pytest.raises(BadValue):
        calc("depot-gas-cloud", product="petrol", tanks=0)


def test_local_trains_replace_the_standard_ones():
    local = {"speed": "20 m/s", "train_length": "150 m", "braking_distance": "200 m"}
    assert calc("train-presence", daily_trains=288, **local)["presence"] == pytest.approx(0.1)
    assert calc("train-presence", daily_trains=3000, **local)["presence"] == 1


def test_a_road_jammed_all_day_holds_a_vehicle_every_six_and_a_half_metres():
    jammed = calc("road-cloud-deaths", road_type="motorway", length="650 m", jam_duration="24 h")
    assert jammed["deaths"] == pytest.approx(75)


def test_the_estimated_cloud_grows_with_the_bund_and_the_blast_goes_farther():
    small, large = (calc("depot-cloud-size", area=area) for area in ("200 m2", "2000 m2"))
    assert all(small[name] < large[name] for name in small)
    assert large["cloud_reach"] <= large["blast_reach"] <= large["hearing_reach"]
