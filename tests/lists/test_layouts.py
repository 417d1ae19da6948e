from datetime import date

import pytest

from barrier_lists import LAYOUTS, as_csv
from rondier.base.errors import InputError
from spreadsheets import workbook


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_shows_the_same_faults(outcomes, layout):
    found = outcomes(LAYOUTS[layout]())
    assert {key for key, outcome in found.items() if outcome == "fail" and "usual" not in key} == {
        "barriers/independence PhD 1",
        "barriers/testing PhD 1/MMR 2",
    }
    assert found["barriers/testing PhD 1/MMR 1"] == "pass"


def test_a_value_on_a_form_keeps_its_place(read):
    barrier = read(LAYOUTS["a sheet for each barrier xlsx"]()).site.items[2]
    assert str(barrier.places["last_test"]) == "liste:Fiche 1!B10"


def test_words_beside_a_value_on_a_form_are_looked_at(read):
    form = [["MMR", "B1"], ["Scénario", "S1"], ["NC", "1"], ["Efficacité", "oui", "vanne HS"]]
    assert "vanne HS" in read(as_csv(form)).site.items[2].doubts["barrier_state"].en


LOG = "MMR;Date du test;Résultat;Étendue;Temps mesuré (s)"


@pytest.mark.parametrize(
    ("entries", "day", "passed", "whole", "time"),
    [
        (["03/03/2026;KO;;", "03/03/2025;OK;;"], date(2026, 3, 3), False, None, None),
        (["03/03/2025;KO;;50", "03/03/2026;OK;;"], date(2026, 3, 3), True, None, 50),
        (["03/03/2025;KO;;", "03/03/2026;;;"], date(2026, 3, 3), False, None, None),
        (["03/03/2026;KO;;", "03/03/2026;OK;;"], date(2026, 3, 3), False, None, None),
        (["03/03/2026;OK;complet;20", "03/06/2026;OK;détecteurs seuls;5"], date(2026, 3, 3), True, True, 20),
        (["03/03/2026;OK;complet;", "03/06/2026;KO;partiel;"], date(2026, 3, 3), False, True, None),
        (["03/03/2025;OK;partiel;", "03/03/2026;OK;partiel;"], date(2026, 3, 3), True, False, None),
        (["03/03/2026;KO;;", "03/09/2026;OK;;"], date(2026, 3, 3), False, None, None),
    ],
)
def test_the_latest_entry_of_a_log_counts(facts, entries, day, passed, whole, time):
    found = facts(LOG, *(f"B1;{entry}" for entry in entries), as_of=date(2026, 6, 30))["B1"]
    names = ("last_test", "last_test_passed", "whole_chain_tested", "measured_response_time")
    assert tuple(map(found.get, names)) == (day, passed, whole, time)


def test_a_bypass_never_closed_is_not_hidden_by_a_later_one(outcomes):
    log = "MMR;Début du shunt;Fin du shunt\nB1;03/01/2026;\nB1;03/03/2026;04/03/2026"
    assert outcomes(log)["barrier-life/availability B1"] == "fail"


ELEMENTS = "Scénario;Cinétique;MMR;Sous-fonction;Repère équipement;Temps de réponse"


@pytest.mark.parametrize(
    ("elements", "outcome"),
    [
        (["Détection;AT-1;20 s", "Action;XV-1;9 s"], "pass"),
        (["Détection;AT-1;20 s", "Action;XV-1;11 s"], "fail"),
        (["Détection;AT-1;20 s", "Détection;AT-2;15 s", "Action;XV-1;9 s"], "pass"),
        (["Détection;AT-1;15 s", "Détection;AT-2;25 s", "Action;XV-1;9 s"], "fail"),
        (["Détection;AT-1;20 s", "Détection;AT-2;", "Action;XV-1;9 s"], "unknown"),
        (["Détection;AT-1;20 s", "Traitement;APS-1;", "Action;XV-1;9 s"], "unknown"),
        (["Détection;AT-1;20 s"], "unknown"),
        (["Action;PSV-1;20 s"], "pass"),
        ([";AT-1;20 s", ";XV-1;20 s"], "unknown"),
        ([";AT-1;10 s", ";XV-1;10 s"], "pass"),
        (["Détection;AT-1;14 s", "Transmission;R-1;14 s", "Action;XV-1;14 s"], "unknown"),
        (["Détection;AT-1;5 s à froid", "Détection;AT-2;20 s", "Action;XV-1;9 s"], "review"),
    ],
)
def test_the_times_of_elements_add_up(outcomes, elements, outcome):
    rows = "\n".join((ELEMENTS, *(f"S1;30 s;B1;{element}" for element in elements)))
    assert outcomes(rows)["barriers/response-time S1/B1"] == outcome


def test_a_time_merged_across_elements_is_the_chain_s(facts):
    rows = [ELEMENTS.split(";"), ["S1", "30 s", "B1", "Détection", "AT-1"], ["S1", "30 s", "B1", "Action", "XV-1"]]
    found = facts(workbook({"MMR": rows}, lambda book, sheet: sheet.merge_range("F2:F3", "20 s")))
    assert found["S1/B1"] == {"sensors": ("AT-1",), "final_elements": ("XV-1",), "response_time": 20}


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (b"%PDF-1.7\n", "PDF"),
        (b"{\\rtf1 x}", "RTF"),
        (b"\x89PNG\r\n", "PNG"),
        (b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "Word 97-2003"),
    ],
)
def test_a_format_that_is_not_read_is_named(read, content, name):
    with pytest.raises(InputError, match=f"this is a {name}"):
        read(content)


def test_kinetics_with_no_scenario_bound_the_barrier_s_time(outcomes):
    text = "N° MMR;Cinétique du scénario;Temps de réponse\nB1;10 s;20 s"
    assert outcomes(text)["barriers/response-time B1"] == "fail"


def test_a_register_of_bypasses_may_say_only_when_each_was_set(outcomes):
    text = "N° MMR;Date de pose;Mesures compensatoires;Date de dépose\nB1;01/03/2026;Ronde;\nB2;01/03/2026;;02/03/2026"
    assert [outcomes(text)[f"barrier-life/availability B{n}"] for n in (1, 2)] == ["review", "pass"]
