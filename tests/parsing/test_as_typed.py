from datetime import date

import pytest

from rondier.base.site import Span
from rondier.knowledge.declared import Habits
from rondier.packs.library import shipped_library
from rondier.parsing.dates import NEVER

FACTS = shipped_library().vocabulary.facts
DISTANCE, POWER, TIME, DAY = "distance_to_boundary", "thermal_input", "intervention_time", "permit_date"
FAR = FACTS[DISTANCE].bounds[1]


def reading(fact, typed):
    return FACTS[fact].reading(typed, habits=Habits(day_first=True, by_hand=True))


@pytest.mark.parametrize(
    ("fact", "spellings", "value"),
    [
        (DISTANCE, ["12 mètres", "douze mètres", "12 m\u200b", "１２ m", "'12 m", "« 12 m »", "=12 m"], 12),
        (DISTANCE, ["1m50", "1 m 50"], 1.5),
        (POWER, ["6 MW PCI", "6 000kW"], 6e6),
        (POWER, ["1000 th/h"], 1.163e6),
        ("max_pressure", ["10 kg/cm²"], 980665),
        (TIME, ["1h30", "1:30:00"], 5400),
        ("relief_valves", ["deux", "2 soupapes", "deux soupapes"], 2),
        ("relief_valves", ["onze", "onze soupapes"], 11),
        ("distance_to_boundary", ["dix-huit mètres", "dix huit m"], 18),
        ("relief_valves", ["aucune"], 0),
        ("ambient_noise", ["47,5 dB(A)", "47,5 dB (A)", "47.5dBA"], 47.5),
        (DAY, ["12 / 03 / 2012", "12 03 2012", "le 12/03/2012"], date(2012, 3, 12)),
        ("last_requalification", ["pas faite", "Non réalisée", "néant"], NEVER),
    ],
)
def test_one_value(fact, spellings, value):
    for typed in spellings:
        read = reading(fact, typed)
        assert (read.value, read.doubt(typed)) == (value if isinstance(value, date) else pytest.approx(value), None)


@pytest.mark.parametrize(
    ("fact", "spellings", "ends"),
    [
        (
            DISTANCE,
            ["+10 m", "10m+", "10 m et +", "+ de 10 m", "sup. à 10 m", "> à 10 m", "pas moins de 10 m"],
            (10, FAR),
        ),
        (DISTANCE, ["- de 10 m", "inf. à 10 m", "10 m maxi"], (0, 10)),
        (DISTANCE, ["1.200 m"], (1.2, 1200)),
        (TIME, ["10-45 min", "de 10 à 45 mn", "10 a\u0300 45 min"], (600, 2700)),
        (TIME, ["moins d'une heure", "moins d’1 h"], (0, 3600)),
        (DAY, ["2012", "xx/xx/2012", "2 012", "2012.0"], (date(2012, 1, 1), date(2012, 12, 31))),
        (DAY, ["03/2012", "mars 2012", "??/03/2012", "00/03/2012", "2012/03"], (date(2012, 3, 1), date(2012, 3, 31))),
        (DAY, ["2011-12", "2011/2012"], (date(2011, 1, 1), date(2012, 12, 31))),
    ],
)
def test_several_values(fact, spellings, ends):
    for typed in spellings:
        read = reading(fact, typed)
        assert (type(read.value), read.doubt(typed)) == (Span, None)
        assert read.value[:2] == (ends if fact == DAY else pytest.approx(ends))


@pytest.mark.parametrize(
    ("fact", "spellings"),
    [
        (DISTANCE, ["12 m ?", "12, 5 m", "15 m au nord, 4 m au sud", "une dizaine de mètres", "huit dix m", "1O m"]),
        (POWER, ["2x3 MW", "6 MW PCS", "6 MW utile"]),
        (TIME, ["00:30", "1/2 h", "30 min le jour, 2 h la nuit"]),
        ("gas_trip_level", ["5 % vol", "20000 ppm", "15 % et 30 %"]),
        ("relief_valves", ["2 (dont 1 HS)", "2 bloquées", "1+1"]),
        ("fuel_cutoff", ["oui - HS", "oui/non", "x", "non vérifié"]),
        ("last_requalification", ["aucune ?", "prévue en 2027", "RAS"]),
    ],
)
def test_in_doubt(fact, spellings):
    assert [typed for typed in spellings if reading(fact, typed).doubt(typed) is None] == []
