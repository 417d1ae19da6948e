"""The verdicts that inspectors gave on boiler houses and pressure equipment."""

from pathlib import Path

import pytest
import yaml

from rondier.jobs.check import check_file
from rondier.packs.library import shipped_library
from site_files import write_yaml

INSPECTIONS = yaml.safe_load(Path(__file__).with_name("boiler_inspections.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("inspection", INSPECTIONS, ids=lambda each: each["name"])
def test_the_verdicts_are_the_inspectors(inspection, tmp_path):
    site = {"country": "FR"} | inspection.get("site", {})
    path = write_yaml(tmp_path / "site.yaml", {"format": 1, "site": site, "equipment": inspection["equipment"]})
    findings = check_file(path, shipped_library(), inspection["day"]).findings
    for key, accepted in inspection["outcomes"].items():
        rule, _, item = key.partition(" ")
        found = {each.outcome for each in findings if each.rule.id == rule and item in ("", each.subject)}
        assert found, key
        assert found <= set(accepted.split("|")), key
    if accepted := inspection.get("elsewhere"):
        assert not [each.rule.id for each in findings if each.outcome not in accepted.split("|")]
