import re
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.base.errors import InputError
from rondier.base.units import YEAR
from spreadsheets import workbook

HEADER = "Scénario;Fréquence (/an);Barrière;NC"
EVENTS = "Scénario;Événement initiateur;Fréquence (/an);Barrière;NC"


def remarks(listed):
    return " ".join(remark.en for remark in listed.site.remarks)


def per_year(item):
    return round(item["initiating_frequency"] * YEAR, 9)


def test_blank_and_ditto_cells_continue_the_scenario(facts):
    found = facts(HEADER, "S1;0,1;B1;1", "", ";;B2;2", "idem;idem;B3;idem", "S2;0,2;B1;1", "s 01;;B4;1")
    assert list(found) == ["S1", "S1/B1", "S1/B2", "S1/B3", "S1/B4", "S2", "S2/B1"]
    assert found["S1/B3"] == {"claimed_level": 2}


def test_a_barrier_s_blank_is_not_filled_from_above(facts):
    assert facts(HEADER, "S1;0,1;B1;2", ";;B2;")["S1/B2"] == {}


def test_merged_cells_hold_for_all_their_rows(facts):
    rows = [HEADER.split(";"), ["", 0.1, "B1"], ["", "", "B2"]]

    def merge(book, sheet):
        sheet.merge_range("A2:A3", "S1")
        sheet.merge_range("D2:D3", "NC 1")

    assert facts(workbook({"MMR": rows}, merge))["S1/B2"] == {"claimed_level": 1}


def test_a_barrier_may_name_several_scenarios(facts):
    found = facts("MMR;Scénarios;NC", "B1;S1, S2;1", "B2;Fuite, inflammation;1")
    assert list(found) == ["S1", "S1/B1", "S2", "S2/B1", "Fuite, inflammation", "Fuite, inflammation/B2"]


def test_each_barrier_covers_the_events_of_its_rows(facts):
    found = facts(EVENTS, "S1;E1;0,1;B1;1", ";;;B2;1", ";E2;0,2;B1;1", ";tous;;B3;1")
    assert (per_year(found["S1/E1"]), per_year(found["S1/E2"]), found["S1"]) == (0.1, 0.2, {})
    assert [found[f"S1/B{n}"].get("initiating_events") for n in (1, 2, 3)] == [None, ("S1/E1",), None]


def test_another_equipment_with_its_own_frequency_is_another_cause(facts):
    found = facts("Scénario;Fréquence;Équipement en cause;Barrière", "S1;0,1;P-1;B1", "S1;0,2;P-2;B2")
    assert (per_year(found["S1/P-2"]), found["S1/B2"]["initiating_events"]) == (0.2, ("S1/P-2",))


@pytest.mark.parametrize(
    ("event", "known"), [("Dérive de PT-301", True), ("Panne de régulation", False), ("EI3", False)]
)
def test_an_event_may_name_the_equipment_at_fault(facts, event, known):
    assert ("initiating_equipment" in facts(EVENTS, f"S1;{event};0,1;B1;1")["S1"]) == known


def test_no_equipment_at_fault_is_an_answer(facts):
    found = facts("Scénario;Équipement en cause;Barrière", "S1;s.o.;B1")
    assert found["S1"] == {"stated_not_applicable": ("initiating_equipment",)}


def test_a_scenario_that_comes_back_is_pointed_out(read):
    assert "row 4: scenario already named" in remarks(read(HEADER, "Feu;0,1;B1;1", "Fuite;0,1;B2;1", "Feu;0,1;B3;1"))


def test_barriers_side_by_side(facts):
    found = facts("Scenario,Frequency,IPL 1,PFD,IPL 2,PFD", "S1,0.1,PSV,0.01,Alarm,0.1", "S2,0.1,PSV,0.01,,")
    pfds = {name: item.get("claimed_pfd") for name, item in found.items() if "/" in name}
    assert pfds == {"S1/PSV": 0.01, "S1/Alarm": 0.1, "S2/PSV": 0.01}


def test_scenarios_and_barriers_on_separate_sheets(read):
    sheets = {
        "Scénarios": [["Scénario", "Fréquence", "MMR"], ["S1", 0.1, "B1"]],
        "MMR": [["MMR", "NC"], ["B1", 2], ["B9", 1]],
        "Légende": [["NC : niveau de confiance"]],
    }
    listed = read(workbook(sheets))
    levels = {item.id: item.facts.get("claimed_level") for item in listed.site.items[2:]}
    assert levels == {"S1/B1": 2, "B9": 1}
    assert "Sheet “Légende” was not audited" in remarks(listed)
    assert [item.id for item in read(workbook(sheets), sheet="mmr").site.items[1:]] == ["B1", "B9"]


def test_sil_stands_in_only_where_the_level_is_blank(facts):
    found = facts("Scénario;Barrière;SIL;NC", "S1;B1;2;1", "S1;B2;2;")
    assert (found["S1/B1"], found["S1/B2"]) == ({"claimed_level": 1}, {"claimed_level": 2})


def test_rows_that_are_not_barriers_are_named(read):
    listed = read("Titre", HEADER, "S1;0,1;B1;1", "Total;;;1", HEADER, ";;B2;1", "Source : étude de dangers")
    assert [item.id for item in listed.site.items[1:]] == ["S1", "S1/B1", "S1/B2"]
    for note in ("row 1: text above", "row 4: a total", "row 5: a new header", "row 7: a title or a comment"):
        assert note in remarks(listed)


def test_a_struck_barrier_earns_nothing_and_a_hidden_one_is_audited(read):
    def edit(book, sheet):
        sheet.write("C2", "B1", book.add_format({"font_strikeout": True}))
        sheet.set_row(4, None, None, {"hidden": True})

    rows = [HEADER.split(";"), ["S1", 0.1, "", 1], ["", "", "B2", 1], [], ["", "", "B3", 1]]
    listed = read(workbook({"MMR": rows}, edit))
    assert [item.id for item in listed.site.items[1:]] == ["S1", "S1/B2", "S1/B3"]
    assert "row 2: struck" in remarks(listed)
    assert "row 5: hidden" in remarks(listed)


def test_rows_under_a_struck_scenario_do_not_join_the_one_before(facts):
    rows = [HEADER.split(";"), ["S1", 0.1, "B1", 1], ["", 0.1, "B2", 1], ["", "", "B3", 1]]
    content = workbook(
        {"MMR": rows}, lambda book, sheet: sheet.write("A3", "S2", book.add_format({"font_strikeout": 1}))
    )
    assert list(facts(content)) == ["S1", "S1/B1", "B3"]


def test_a_banner_may_open_a_scenario(facts):
    rows = [HEADER.split(";"), [], ["", 0.1, "B1", 1]]
    found = facts(workbook({"MMR": rows}, lambda book, sheet: sheet.merge_range("A2:D2", "Fuite de gaz")))
    assert list(found) == ["Fuite de gaz", "Fuite de gaz/B1"]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ((HEADER, ";0,1;B1;1"), "liste:2: this row does not name its scenario"),
        ((HEADER, "S1;0,1;B1;1", "à compléter;;B2;1"), "liste:3:1: .*does not name its scenario"),
        ((HEADER.replace(";", ","), "S1,0,1,B1,1"), "5 cells and the header 4"),
        ((EVENTS, "S1;;;B0;1", ";E1;0,1;B1;1", ";E2;0,1;B2;1"), "liste:2: scenario S1 has several initiating events"),
        ((HEADER + ";x" * 500, "S1;0,1;B1;1"), "more than 500 columns"),
        ((HEADER,), "no scenario and no barrier"),
    ],
)
def test_refused_rows(read, lines, cause):
    with pytest.raises(InputError, match=cause):
        read(*lines)


def test_one_bad_column_does_not_bury_the_rest(read):
    with pytest.raises(InputError, match="and 90 more faults") as raised:
        read(HEADER, *["?;0,1;B1;1"] * 100, "S1;0,1;#REF!;1")
    assert "#REF!" in str(raised.value)


@pytest.mark.parametrize(
    ("rows", "item", "doubt"),
    [
        (("S1;0,1;B1;1", "S1;0,2;B2;1"), "S1", r"0.2.* here, but 0.1.* on row 2; if these are two causes"),
        (("S1;0,1;B1;1", "S1;0,1;B1;2"), "S1/B1", "2 here, but 1 on row 2"),
        (("S1;0,1;B1;#REF!",), "S1/B1", "holds the error #REF!"),
    ],
)
def test_rows_at_odds_leave_a_doubt_and_no_exact_value(read, rows, item, doubt):
    found = next(each for each in read(HEADER, *rows).site.items if each.id == item)
    ((name, said),) = found.doubts.items()
    assert re.search(doubt, said.en)
    assert name not in found.facts


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("PhD 1 à 3", ["PhD 1", "PhD 2", "PhD 3"]),
        ("S09 to S11", ["S09", "S10", "S11"]),
        ("PhD 1, 4 et 6 à 7", ["PhD 1", "PhD 4", "PhD 6", "PhD 7"]),
        ("PhD 3 à 1", ["PhD 3 à 1"]),
        ("Fuite de 1 à 3 mm", ["Fuite de 1 à 3 mm"]),
    ],
)
def test_a_cell_may_name_a_range_of_scenarios(facts, cell, names):
    assert [name for name in facts("MMR;Scénarios;NC", f"B1;{cell};1") if "/" not in name] == names


def test_one_level_for_two_barriers_counts_once(facts):
    assert list(facts(HEADER, "S1;0,1;B1 + B2;2", "S2;0,1;B1 + B2;")) == ["S1", "S1/B1 + B2", "S2", "S2/B1", "S2/B2"]


def test_rows_that_take_the_scenario_above_are_named(read):
    assert "rows 3–4: scenario taken from the row above" in remarks(read(HEADER, "S1;0,1;B1;1", ";;B2;1", ";;B3;1"))


def cells(*texts):
    return st.sampled_from(["", "", *texts])


ROW = st.tuples(
    cells("S1", "S2", "Zone nord", "S1, S2", "Total", "idem"),
    cells("E1", "E2", "tous"),
    cells("0,1", "s.o."),
    cells("B1", "B2", "aucune", "?", "Note : à revoir"),
    cells("1", "s.o."),
    cells("XV-1", "-"),
    cells("remarque"),
)


@settings(max_examples=200)
@given(st.lists(ROW, min_size=1, max_size=6))
def test_no_row_is_dropped_silently(read, rows):
    with suppress(InputError):
        listed = read(f"{EVENTS};Action;Observations", *map(";".join, rows))
        accounted = {place.line for place in listed.subjects} | {row for _, row in listed.notes.by_row()}
        assert accounted >= {number for number, row in enumerate(rows, 2) if any(row)}


CAUSES = "Scénario;Fréquence (/an);Équipement en cause;Barrière;NC"


def test_other_equipment_without_a_frequency_is_an_unrated_cause(facts):
    found = facts(CAUSES, "S1;0,1;P-1;B1;1", ";à compléter;P-2;B2;1")
    assert found["S1/P-2"] == {"initiating_equipment": ("P-2",)}


def test_equipment_typed_on_a_later_row_does_not_double_the_frequency(facts):
    found = facts(CAUSES, "S1;0,1;;B1;1", "S1;0,1;P-1;B2;1")
    assert (list(found), per_year(found["S1"])) == (["S1", "S1/B1", "S1/B2"], 0.1)


def test_a_cell_still_to_be_filled_in_inherits_nothing(facts):
    rows = "S1;E1;0,1;B1;1;0,1;60 s", ";E2;0,1;B1;1;;", ";E3;0,1;B1;1;à compléter;?", ";à compléter;0,2;B1;1;;"
    found = facts(f"{EVENTS};Probabilité d'inflammation;Cinétique", *rows)
    assert found["S1/E2"] == found["S1/E1"]
    assert [list(found[cause]) for cause in ("S1/E3", "S1/L5")] == [["initiating_frequency"]] * 2


def test_a_tag_in_the_event_adds_to_the_equipment(facts):
    found = facts(f"{EVENTS};Équipement en cause", "S1;Dérive de PT-11;0,1;B1;1;Régulation", "S2;EI 12 Choc;0,1;B1;1;")
    assert found["S1"]["initiating_equipment"] == ("Régulation", "Dérive de PT-11")
    assert "initiating_equipment" not in found["S2"]


@pytest.mark.parametrize("reference", ["S1-E2", "Cause B", "IE-01a", "A"])
def test_an_event_s_reference_names_no_equipment(facts, reference):
    assert "initiating_equipment" not in facts(EVENTS, f"S1;{reference};0,1;B1;1")["S1"]


def test_a_scenario_may_start_with_the_word_total(facts):
    assert list(facts(CAUSES, "Total loss of power;0,1;Grid;;", "Total;0,1;;;")) == ["Total loss of power"]


def test_missing_columns_are_named(read):
    assert "Missing columns: Initiating equipment, Components, Effectiveness" in remarks(read(HEADER, "S1;0,1;B1;1"))
