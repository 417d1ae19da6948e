import math
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rondier.findings.sections import Axis, Chart, Drawing, Label, Series
from rondier.reporting.outline.charts import clipped, ticks
from rondier.reporting.outline.svg import as_svg


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).findall("{*}text")]


def test_a_label_stays_text():
    name = '</text><script>"&\x1b'
    assert texts(as_svg(Drawing(name, 10, 10, [Label((0, 0), name)]), "fr")) == ['</text><script>"&\ufffd']


@pytest.mark.parametrize(
    ("axis", "shown"),
    [
        (Axis("", 0, 71), ["0", "10", "20", "30", "40", "50", "60", "70"]),
        (Axis("", 0, 0.3), ["0", "0,05", "0,1", "0,15", "0,2", "0,25", "0,3"]),
        (Axis("", 1e-7, 1e-4, logarithmic=True), ["10⁻⁷", "10⁻⁶", "10⁻⁵", "10⁻⁴"]),
        (Axis("", 0.5, 100, logarithmic=True), ["1", "10", "100"]),
        (Axis("", 0, 0), []),
    ],
)
def test_ticks_are_round_and_french(axis, shown):
    assert [text.fr for _, text in ticks(axis)] == shown


def test_a_line_that_leaves_the_axes_is_cut_where_it_crosses_them():
    assert clipped([(0, 0), (0.5, 2), (1, 0)]) == [[(0, 0), (0.25, 1)], [(0.75, 1), (1, 0)]]
    assert clipped([(2, 0), (2, 1)]) == []


@given(st.lists(st.tuples(st.floats(-9, 9), st.floats(-9, 9)), max_size=8))
def test_nothing_is_drawn_outside_the_axes(points):
    assert all(-1e-9 <= value <= 1 + 1e-9 for run in clipped(points) for point in run for value in point)


def test_a_line_and_its_legend_share_a_number_and_odd_values_do_no_harm():
    line = Series("flux", [(1, math.inf), (2, 0.5), (3, 0)])
    svg = as_svg(Chart("", Axis("x", 0, 100), Axis("y", 1e-3, 1, logarithmic=True), [line]), "en")
    assert texts(svg)[-2:] == ["1", "1 · flux"]
    assert "nan" not in svg
    assert "inf" not in svg
