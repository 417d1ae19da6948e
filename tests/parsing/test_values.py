from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rondier.base.errors import BadValue
from rondier.base.resources import KB, shipped_yaml
from rondier.base.units import parse_unit, pint_unit
from rondier.parsing.dates import day_order, parse_date
from rondier.parsing.values import parse_boolean, parse_quantity, split_number

DAYS = st.dates(date(1930, 1, 1), date(2099, 12, 31))
MONTHS = "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"


@given(
    st.integers(0, 10**9),
    st.integers(0, 99),
    st.sampled_from(["", " ", "\xa0", "\u202f", "'", "’"]),
    st.sampled_from(",."),
)
def test_any_grouping_and_decimal_mark(whole, cents, group, mark):
    written = f"{whole:_}".replace("_", group) + f"{mark}{cents:02} m3"
    assert split_number(written) == (float(f"{whole}.{cents:02}"), "m3")


@given(st.integers(1, 999), st.integers(0, 999))
def test_a_comma_before_three_digits_is_never_guessed(whole, rest):
    with pytest.raises(BadValue, match="ambiguous"):
        split_number(f"{whole},{rest:03}")


@given(st.integers(10, 99), st.integers(1, 9), st.sampled_from(["E-0", ".10-", " 10-", " x 10^-", "×10−"]))
def test_powers_of_ten(tenths, power, link):
    assert split_number(f"{tenths // 10},{tenths % 10}{link}{power}") == (float(f"{tenths / 10}e-{power}"), "")


@given(DAYS)
def test_each_way_of_writing_a_day(day):
    serial = (day - date(1899, 12, 30)).days
    spelled = f"{day.day} {MONTHS.split()[day.month - 1].upper()} {day.year}"
    for written in (day.isoformat(), f"{day:%d.%m.%Y}", str(serial), spelled, f"{day:%B} {day.day}, {day.year}"):
        assert parse_date(written) == day
    assert parse_date(f"{day:%d/%m/%Y}", day_first=True) == parse_date(f"{day:%m/%d/%Y}", day_first=False) == day


@given(st.lists(DAYS, min_size=1, max_size=4), st.sampled_from(["%d/%m/%Y", "%m/%d/%Y"]))
def test_a_date_is_right_or_refused(days, pattern):
    written = [day.strftime(pattern) for day in days]
    try:
        assert [parse_date(text, day_first=day_order(written)) for text in written] == days
    except BadValue:
        assert all(day.day <= 12 for day in days)


def test_two_digit_years():
    assert [parse_date(text).year for text in ("25.03.26", "25-Mar-98")] == [2026, 1998]
    with pytest.raises(BadValue, match="1965 or 2065"):
        parse_date("25.03.65")


@given(st.text("0123456789.,'-+/ eE^()%°m³×an") | st.text(max_size=12))
def test_any_text_is_read_or_refused(text):
    with suppress(BadValue):
        assert abs(parse_quantity(text)[0]) < float("inf")
    with suppress(BadValue):
        assert 1800 <= parse_date(text).year <= 2200


@pytest.mark.parametrize(
    "spellings",
    [("m3", "m³", "M3", "m^3"), ("L/min", "l/mn", "litres par minute"), ("t", "T", "Tonnes"), ("/an", "an-1")],
)
def test_spellings_of_one_unit(spellings):
    assert len({parse_unit(each) for each in spellings}) == 1


def test_everyday_units_agree_with_pint():
    for name, (factor, powers, *_) in shipped_yaml(KB / "units.yaml")["known"].items():
        unit = pint_unit(name)
        assert (unit.factor, unit.dimension) == (pytest.approx(float(factor)), tuple(map(int, powers.split()))), name


def test_yes_and_no():
    assert [parse_boolean(text) for text in ("OUI", "Vrai", "yes", "Non", "FAUX")] == [True] * 3 + [False] * 2
    with pytest.raises(BadValue):
        parse_boolean("oui ?")
