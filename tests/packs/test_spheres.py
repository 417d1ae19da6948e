"""Which tanks get the advice on spheres, and the notices that Swiss tanks get."""

from datetime import date
from pathlib import Path

import pytest
import yaml

from rondier.jobs.check import check_file
from rondier.packs.library import shipped_library

DAY = date(2026, 6, 30)
SPHERE = {"shape": "sphere", "placement": "above_ground", "volume": "500 m3", "capacity": "150 t"}


@pytest.fixture
def checked(tmp_path):
    def check(tank, **site):
        path = tmp_path / "site.yaml"
        equipment = [{"id": "R", "kind": "lpg_tank", **tank}]
        path.write_text(yaml.safe_dump({"format": 1, "site": {"country": "CH", **site}, "equipment": equipment}))
        return check_file(path, shipped_library(), DAY)

    return check


def advice(report):
    return [finding for finding in report.findings if finding.rule.id.startswith("lpg-sphere-practice/")]


@pytest.mark.parametrize(
    "tank", [{"volume": "499 m3"}, {"capacity": "149 t"}, {"placement": "buried"}, {"shape": "vertical"}]
)
def test_one_fact_spares_an_ordinary_tank(checked, tank):
    assert advice(checked(tank)) == []


@pytest.mark.parametrize("country", ["CH", "FR", "DZ"])
def test_a_large_sphere_gets_advice_only_and_anywhere(checked, country):
    found = advice(checked(SPHERE, country=country))
    assert found
    assert not any(finding.binding for finding in found)


def test_the_thesis_sphere_is_complete_and_shows_its_dry_wall():
    found = advice(check_file(Path(__file__).parents[2] / "examples/butane-sphere.yaml", shipped_library(), DAY))
    assert [f.rule.id for f in found if f.outcome in ("fail", "unknown")] == ["lpg-sphere-practice/deluge"]


@pytest.mark.parametrize(("capacity", "told"), [("19 t", True), ("20 t", False), ("150 t", False), ("151 t", True)])
def test_a_tank_outside_the_framework_report_is_told_so(checked, capacity, told):
    assert any("for this size" in notice.text.en for notice in checked({"capacity": capacity}).notices) == told


@pytest.mark.parametrize(("filed", "told"), [("2024-02-01", True), ("never", False)])
def test_a_filed_risk_study_is_not_taken_for_an_accepted_one(checked, filed, told):
    notices = checked({"capacity": "21 t"}, risk_study_date=filed).notices
    assert any("read its decision" in notice.text.en for notice in notices) == told
