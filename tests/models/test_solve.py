import math

import pytest

from rondier.models.solve import boundary, distances, outermost_crossing


def test_inverse_square_law():
    assert distances(lambda x: 100 / x**2, {"near": 25, "far": 1}) == pytest.approx({"near": 2, "far": 10})


def test_the_outer_side_of_a_hump_is_reported():
    assert outermost_crossing(lambda x: x * math.exp(-x), 2 * math.exp(-2)) == pytest.approx(2)


def test_a_level_just_under_the_summit_is_found_and_one_above_is_not():
    def hump(x):
        return 1 / (1 + (x - 37) ** 2 / 50)

    assert outermost_crossing(hump, 0.9999) == pytest.approx(37.0707, abs=1e-3)
    assert outermost_crossing(hump, 1.0001) is None


def test_nothing_before_the_start_counts():
    assert outermost_crossing(lambda x: 1 / x, 0.5, start=3) is None


def test_a_crossing_beyond_the_usual_span():
    assert outermost_crossing(lambda x: 1 / x, 1e-7) == pytest.approx(1e7)


def test_a_curve_that_never_fades_is_refused():
    with pytest.raises(ValueError, match="fade"):
        outermost_crossing(lambda x: 1.0, 0.5)


def test_boundary_stays_on_the_side_that_holds():
    assert 3 - 1e-5 < boundary(lambda x: x <= 3, 0, 10) <= 3
    assert 3 <= boundary(lambda x: x >= 3, 10, 0) < 3 + 1e-5
