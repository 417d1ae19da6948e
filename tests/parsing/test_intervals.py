import pytest

from rondier.base.errors import BadValue
from rondier.base.units import DAY, MONTH
from rondier.parsing.intervals import in_figures, interval_of


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("Semestrielles", 6 * MONTH),
        ("tous les deux ans", 24 * MONTH),
        ("3 fois par an", 4 * MONTH),
        ("chaque trimestre", 3 * MONTH),
        ("toutes les 2 semaines", 14 * DAY),
        ("twice a year", 6 * MONTH),
    ],
)
def test_an_interval(text, seconds):
    assert interval_of(text) == pytest.approx(seconds)


@pytest.mark.parametrize("text", ["6 mois", "bimensuel", "annuelle ?", "tous les 5 m", "tous les 0 mois", ""])
def test_what_is_no_interval(text):
    with pytest.raises(BadValue):
        interval_of(text)


def test_numbers_in_words():
    written = "vingt-huit, vingt et un, quatre-vingt-dix, deux cent cinquante, deux mille cinq cents, six et sept"
    assert in_figures(written) == "28, 21, 90, 250, 2500, 6 et 7"
