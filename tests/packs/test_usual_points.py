from dataclasses import replace

from rondier.findings.points import Points, usual_points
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
