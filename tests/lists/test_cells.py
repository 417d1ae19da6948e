from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.base.errors import BadValue, InputError
from rondier.base.units import MONTH, YEAR
from rondier.knowledge.declared import Habits
from rondier.lists.cells import read_cell
from rondier.lists.fields import Fields
from rondier.packs.library import shipped_library
from rondier.parsing.dates import NEVER

FIELDS = Fields(shipped_library().vocabulary).named
FRENCH = Habits(day_first=True)
MEANINGS = {
    "claimed_level": {2: ["2", "NC 2", "nc2", "SIL 2", "NC=2", "NC2 (SIL 2)", "2,0"]},
    "action_decrement": {1: ["1", "-1", "− 1"], 0: ["0", "aucune"]},
    "complex_system": {True: ["complexe", "Type B"], False: ["simple"]},
    "leaking_pipe_diameter": {0.15: ["DN150", "150", "15 cm"]},
    "claimed_pfd": {0.01: ["0,01", "1E-2", "10-2", "1/100", "1 %", "< 10⁻²"]},
    "risk_reduction": {0.01: ["100", "> 100"]},
    "claimed_class": {"D": ["d", "Classe D", "D (très improbable)", "D - très improbable"]},
    "barrier_type": {"instrumented": ["INSTRUMENTEE", "SIS", "Système instrumenté"], None: ["technique"]},
    "initiating_frequency": {
        1e-3 / YEAR: ["1.10-3", "1,0E-03", "10⁻³/an", "1 x 10^-3 par an", "1/1000", "1/1000 ans", "1e-3 an-1"],
        2.3e-4 / YEAR: ["2,3.10-4", "2,3 10-4", "2,3×10⁻⁴", "2,300E-04 occ/an"],
        0.1 / YEAR: ["1 fois tous les 10 ans", "tous les dix ans"],
        2 / YEAR: ["2", "2/an", "deux fois par an"],
    },
    "test_interval": {
        12 * MONTH: ["annuel", "Annuelle", "1 an", "12 M", "tous les ans", "1/an", "once a year", "1 an (arrêt d'été)"],
        18 * MONTH: ["18 mois", "1,5 an", "every 18 months", "12 à 18 mois"],
        6 * MONTH: ["semestriel", "2 fois par an", "2x/an", "1 fois par semestre"],
        24 * MONTH: ["bisannuel", "tous les 2 ans", "1 fois / 2 ans"],
        None: ["à compléter", "?", "-", "N.C.", "selon GMAO", "à chaque démarrage"],
    },
    "response_time": {
        90: ["90 s", "1 min 30", "1mn30s", "00:01:30", "< 90 sec", "env. 1,5 min", "60-90 s", "1 min à 90 s"]
    },
    "kinetics": {1800: ["30 min", "> 30 min", "30 à 60 min", "0h30"], None: ["rapide"]},
    "last_test": {
        date(2026, 3, 5): [
            "5 mars 2026",
            "05/03/2026",
            "05.03.26",
            "46086",
            "jeudi 5 mars 2026",
            "2026-03-05 00:00:00",
        ],
        date(2026, 3, 1): ["mars 2026", "03/2026", "mars-26"],
        NEVER: ["jamais", "Non testé"],
    },
    "effectiveness_shown": {True: ["OUI", "x", "✓", "oui (note de calcul)", "100 %"], False: ["non", "Non démontrée"]},
    "maintained": {True: ["annuelle", "GMAO"], False: ["aucune", "non, supprimée"], None: ["non renseigné"]},
}


@pytest.mark.parametrize(
    ("field", "text", "value"),
    [(field, text, value) for field, values in MEANINGS.items() for value, texts in values.items() for text in texts],
)
def test_spelling(field, text, value):
    found = read_cell(text, FIELDS[field], "", FRENCH)
    expected = pytest.approx(value, rel=1e-9, abs=0) if isinstance(value, float) else value
    assert (found.value, found.not_applicable) == (expected, False)


@pytest.mark.parametrize(
    ("field", "text"),
    [
        ("claimed_level", "NC1/NC2"),
        ("claimed_level", "1,5"),
        ("claimed_level", "2 ?"),
        ("claimed_level", "-1"),
        ("claimed_level", "12"),
        ("claimed_pfd", "2"),
        ("claimed_class", "D/E"),
        ("initiating_frequency", "0"),
        ("initiating_frequency", "> 1E-2"),
        ("initiating_frequency", "1e-5 /opération"),
        ("test_interval", "12"),
        ("test_interval", "biannuel"),
        ("response_time", "> 5 s"),
        ("response_time", "1:30"),
        ("response_time", "5 s (hors vanne)"),
        ("kinetics", "< 1 min"),
        ("last_test", "03/25/2026"),
        ("last_test", "31/02/2026"),
        ("last_test", "5 mars 2026 (échec)"),
        ("effectiveness_shown", "oui ?"),
        ("effectiveness_shown", "oui, sauf gel"),
        ("effectiveness_shown", "oui (à confirmer)"),
        ("effectiveness_shown", "oui/non"),
        ("maintained", "2"),
        ("disabled_by_scenario", "non, sauf incendie"),
    ],
)
def test_what_is_doubtful_is_refused(field, text):
    with pytest.raises(BadValue):
        read_cell(text, FIELDS[field], "", FRENCH)


def test_a_unit_in_the_cell_wins_over_the_heading(facts):
    found = facts("Scénario;Barrière;Temps de réponse (min)", "S1;B1;2", "S1;B2;2 s", "S1;B3;s.o.")
    assert [found[f"S1/B{n}"] for n in (1, 2, 3)] == [
        {"response_time": 120},
        {"response_time": 2},
        {"stated_not_applicable": ("response_time",)},
    ]


@pytest.mark.parametrize(("other", "day"), [("25/01/2026", date(2026, 4, 3)), ("01/25/2026", date(2026, 3, 4))])
def test_under_english_headings_the_other_dates_give_the_order(facts, other, day):
    assert facts("Scenario,Barrier,Last test", "S1,B1,03/04/2026", f"S1,B2,{other}")["S1/B1"]["last_test"] == day


def test_under_english_headings_a_lone_date_is_not_guessed(read):
    with pytest.raises(InputError, match=r"liste:2:3: Last test: .*day or the month"):
        read("Scenario,Barrier,Last test", "S1,B1,03/04/2026")


PIECES = [
    "0",
    "1",
    "10",
    "999999999999",
    ",",
    ".",
    "-",
    "/",
    " ",
    "e",
    "(",
    ")",
    "<",
    ":",
    "%",
    "an",
    "s",
    " à ",
    "fois",
]
PIECES += ["h", "min", "NC", "oui", "mars ", "2026", "tous les ", "²", "٣"]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=7).map("".join), st.sampled_from(["", "s", "/an", "%"]))
def test_any_cell_is_read_in_range_or_refused(text, unit):
    for name in MEANINGS:
        with suppress(BadValue):
            value = read_cell(text, FIELDS[name], unit, FRENCH).value
            if isinstance(value, float):
                low, high = FIELDS[name].fact.bounds
                assert low <= value <= high * (1 + 1e-9)
