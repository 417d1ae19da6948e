from dataclasses import replace

from rondier.findings.points import Points, usual_points
from rondier.jobs.check import spelt_out
from rondier.packs.library import shipped_library

LIBRARY, USUAL = shipped_library(), Points(usual=True)


def card(rule_id):
    return LIBRARY.rule(rule_id)[1].card


def test_what_is_left_out_exists_and_is_no_official_check_point():
    for pack, usual in usual_points().items():
        assert set(usual.where) <= set(LIBRARY.vocabulary.kinds)
        assert [name for name in usual.but if card(f"{pack}/{name}").check_point] == []


def test_a_major_rule_is_never_left_out():
    detail = card("fr-2910-d/hose-reels")
    assert not USUAL.takes(detail)
    assert USUAL.takes(replace(detail, severity="major"))
    assert Points(("4.2",), usual=True).takes(detail)


def test_a_text_may_be_usual_for_some_equipment_only():
    rule = card("fr-esp-2017/requalification")
    assert USUAL.takes(rule, {"boiler", "pressure_vessel"})
    assert not USUAL.takes(rule, {"boiler"})


def test_the_scope_tells_what_the_usual_points_leave_out():
    def told(points, *kinds):
        return " ".join(text.en for text in points.left_out({"fr-2910-d"}, kinds))

    assert "hose reels" in told(USUAL, "boiler") and "pressure equipment" in told(USUAL, "boiler")
    assert "pressure equipment" not in told(USUAL, "boiler", "pressure_vessel")
    assert told(Points(major=True), "boiler") == ""


def test_the_scope_names_texts_and_rules_as_a_reader_knows_them():
    points = Points(("fr-2910-d 2.13", "fr-2910-d 4.2", "fr-2910-d/hydrants", "6.3"))
    wanted = "Arrêté du 3 août 2018 (déclaration) : 2.13, 4.2 ; dispositions Appareils d'incendie, 6.3"
    assert " ".join(spelt_out(points, LIBRARY).text.fr.split()) == wanted
