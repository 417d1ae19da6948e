"""A pressure vessel on a site that has nothing else."""

from datetime import date

import pytest

from rondier.jobs.check import check_file
from rondier.packs.library import open_library
from site_files import write_yaml

AIR_RECEIVER = {
    "id": "R1",
    "kind": "pressure_vessel",
    "vessel_content": "air comprimé",
    "content_aggressiveness": "ordinary",
    "quick_opening": False,
    "max_pressure": "10 bar",
    "volume": "900 L",
    "commissioning_date": "2021-05-03",
    "last_periodic_inspection": "2024-04-15",
    "last_requalification": "never",
    "relief_set_pressure": "10 bar",
    "relief_peak_pressure": "11 bar",
    "relief_discharge_safe": True,
    "file_has_manufacturing_papers": True,
    "file_has_register": True,
    "file_has_certificates": True,
    "inspected_by_body": True,
    "inspection_report_signed": True,
    "unresolved_safety_defect": False,
    "last_notable_work": "never",
    "last_move_with_new_owner": "never",
}


@pytest.fixture
def checked(tmp_path):
    def check(**facts):
        site = {"country": "FR", "pressure_equipment_listed": True}
        path = write_yaml(tmp_path / "site.yaml", {"format": 1, "site": site, "equipment": [AIR_RECEIVER | facts]})
        return check_file(path, open_library(()), date(2026, 6, 30))

    return check


def test_a_sound_air_receiver_needs_no_installation_around_it(checked):
    assert checked().exit_status == 0


def test_the_report_says_that_the_plate_was_not_looked_at_until_it_is(checked):
    def mentions_plate(report):
        return any("Plate" in gap.en for pack in report.packs for gap in pack.not_checked)

    assert mentions_plate(checked())
    assert not mentions_plate(checked(plate_legible=True, accessible_for_checks=True, in_good_condition=True))


@pytest.mark.parametrize(
    ("facts", "rule"),
    [
        ({"shortened_inspection_interval": "24 months"}, "periodic-inspection"),
        ({"plate_legible": False}, "plate"),
        ({"safety_accessories_unobstructed": False}, "accessories-unobstructed"),
        ({"inspection_covered_inside": False}, "inspection-inside"),
        ({"relief_set_pressure": "10.5 bar"}, "relief-set-pressure"),
    ],
)
def test_one_remark_gives_one_failure(checked, facts, rule):
    assert [each.rule.id for each in checked(**facts).findings if each.outcome == "fail"] == [f"fr-esp-2017/{rule}"]
