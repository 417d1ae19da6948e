from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.base.site import Span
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
    "sensors": {("AT-1",): ["AT-1"], None: ["voir schéma 12"]},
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
        12 * MONTH: ["annuel", "Annuelle", "1 an", "12 M", "tous les ans", "1/an", "once a year"],
        18 * MONTH: ["18 mois", "1,5 an", "every 18 months", "12 à 18 mois"],
        6 * MONTH: ["semestriel", "2 fois par an", "2x/an", "1 fois par semestre"],
        24 * MONTH: ["bisannuel", "tous les 2 ans", "1 fois / 2 ans"],
        None: ["à compléter", "?", "-", "N.C.", "selon GMAO"],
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
        NEVER: ["jamais", "Non testé"],
    },
    "effectiveness_shown": {True: ["OUI", "x", "✓", "100 %"], False: ["non", "Non démontrée"]},
    "maintained": {True: ["annuelle", "GMAO"], False: ["aucune"], None: ["non renseigné"]},
}


@pytest.mark.parametrize(
    ("field", "text", "value"),
    [(field, text, value) for field, values in MEANINGS.items() for value, texts in values.items() for text in texts],
)
def test_spelling(field, text, value):
    found = read_cell(text, FIELDS[field], "", FRENCH)
    expected = pytest.approx(value, rel=1e-9, abs=0) if isinstance(value, float) else value
    assert (found.values, found.doubt) == ({} if value is None else {field: expected}, None)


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
        ("initiating_frequency", "1e-5 /opération"),
        ("test_interval", "12"),
        ("test_interval", "biannuel"),
        ("response_time", "1:30"),
        ("response_time", "5 s (hors vanne)"),
        ("last_test", "03/25/2026"),
        ("last_test", "31/02/2026"),
        ("last_test", "5 mars 2026 (échec)"),
        ("effectiveness_shown", "oui ?"),
        ("effectiveness_shown", "oui, sauf gel"),
        ("effectiveness_shown", "oui (à confirmer)"),
        ("effectiveness_shown", "oui/non"),
        ("maintained", "2"),
        ("effectiveness_shown", "oui (note de calcul)"),
        ("effectiveness_shown", "voir rapport : inopérante"),
        ("test_interval", "1 an (arrêt d'été)"),
        ("test_interval", "6 mois (détecteur) / 1 an (détecteur)"),
        ("response_time", "10-5 s"),
        ("risk_reduction", "< 100"),
        ("claimed_class", "D (à revoir)"),
        ("is_bypassed", "non, sauf le week-end"),
        ("disabled_by_scenario", "non, sauf incendie"),
    ],
)
def test_what_is_not_understood_whole_is_in_doubt(field, text):
    assert read_cell(text, FIELDS[field], "", FRENCH).doubt


@pytest.mark.parametrize(
    ("field", "text", "low", "high"),
    [
        ("last_test", "mars-26", date(2026, 3, 1), date(2026, 3, 31)),
        ("last_test", "2025", date(2025, 1, 1), date(2025, 12, 31)),
        ("response_time", "> 5 s", pytest.approx(5), 1e8),
        ("response_time", "1.200 s", 1.2, 1200),
        ("kinetics", "< 1 min", 0, pytest.approx(60)),
    ],
)
def test_a_cell_may_stand_for_many_values(field, text, low, high):
    assert read_cell(text, FIELDS[field], "", FRENCH).values[field][:2] == (low, high)


@pytest.mark.parametrize(
    ("field", "text", "values"),
    [
        ("test_interval", "aucune", {"test_programme": False}),
        ("test_interval", "Non testable", {"testable": False}),
        ("test_interval", "avant chaque chargement", {"test_occasion": "each_use"}),
        ("test_interval", "à chaque arrêt (2 ans)", {"test_occasion": "each_shutdown", "test_interval": 24 * MONTH}),
        (
            "test_interval",
            "6 mois (détecteur) / 1 an (chaîne)",
            {"sensor_test_interval": 6 * MONTH, "test_interval": YEAR},
        ),
        (
            "response_time",
            "capteur : 5 s\nvanne : 20 s",
            {"sensor_response_time": 5, "final_element_response_time": 20},
        ),
        ("response_time", "20 s (détecteur seul)", {"sensor_response_time": 20}),
    ],
)
def test_a_cell_may_give_other_facts(field, text, values):
    found = read_cell(text, FIELDS[field], "", FRENCH)
    assert (found.values, found.doubt) == (pytest.approx(values), None)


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
    barrier = read("Scenario,Barrier,Last test", "S1,B1,03/04/2026").site.items[-1]
    assert barrier.spans["last_test"][:2] == (date(2026, 3, 4), date(2026, 4, 3))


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
def test_any_cell_is_read_in_range_or_doubted(text, unit):
    for name in MEANINGS:
        value = read_cell(text, FIELDS[name], unit, FRENCH).values.get(name)
        for end in value[:2] if isinstance(value, Span) else [value]:
            if isinstance(end, float):
                low, high = FIELDS[name].fact.bounds
                assert low <= end <= high * (1 + 1e-9)
