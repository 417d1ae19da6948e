"""The modes that a boiler is said to qualify for agree with the rules of NF E 32-020 taken one by one."""

import json
from datetime import date
from pathlib import Path

import pytest
import yaml

import rondier

ROOT = Path(__file__).parents[2]
PACK = "nf-e-32-020"
MODES = ["permanent", "intermittent", "remote", "self_monitored"]
FACTS = {
    name: fact
    for path in sorted(ROOT.glob("kb/facts/boiler*/*.yaml"))
    for name, fact in yaml.safe_load(path.read_text("utf-8")).get("facts", {}).items()
    if fact["of"] == ["boiler"]
}
PERIODIC_CHECKS = {rule["id"] for rule in yaml.safe_load((ROOT / "rules" / PACK / "checks.yaml").read_text("utf-8"))}
SWITCHES = [name for name, fact in FACTS.items() if fact["type"] == "boolean"] + ["flame_supervision"]
FULLY_EQUIPPED = dict.fromkeys(SWITCHES, True) | {
    "kind": "boiler",
    "fluid": "steam",
    "fuel": "natural_gas",
    "max_pressure": "12 bar",
    "volume": "9000 L",
    "thermal_input": "12 MW",
    "useful_output": "11 MW",
    "watch_post": "site_room",
    "intervention_time": "5 min",
    "safety_test_interval": "8 h",
    "water_level_indicators": 2,
    "low_water_limiters": 2,
    "pressure_limiters": 2,
}
CHANGES = [{name: False} for name in SWITCHES] + [
    {"useful_output": "25 MW"},
    {"intervention_time": "10 min"},
    {"intervention_time": "30 min"},
    {"watch_post": "off_site"},
    {"watch_post": "unwatched"},
    {"water_level_indicators": 1},
    {"low_water_limiters": 1},
    {"low_water_limiters": 0},
    {"pressure_limiters": 1, "pressure_limiter_self_checking": False},
    {"pressure_limiters": 1, "pressure_limiter_self_checking": False, "safety_test_interval": "4 h"},
]


def findings_for(boilers, folder):
    equipment = [FULLY_EQUIPPED | boiler | {"id": f"G{number}"} for number, boiler in enumerate(boilers)]
    path = folder / "site.json"
    path.write_text(json.dumps({"format": 1, "site": {"country": "FR"}, "equipment": equipment}), "utf-8")
    findings = rondier.check(path, as_of=date(2026, 6, 30), packs=[PACK], lang="en")["findings"]
    return [
        {found["rule"].removeprefix(f"{PACK}/"): found for found in findings if found["subject"] == item["id"]}
        for item in equipment
    ]


@pytest.mark.parametrize("mode", MODES)
def test_a_boiler_qualifies_exactly_when_no_rule_on_its_design_fails(mode, tmp_path):
    boilers = [change | {"operating_mode": mode} for change in CHANGES]
    verdicts = set()
    for change, findings in zip(CHANGES, findings_for(boilers, tmp_path), strict=True):
        verdict = findings.pop("qualified-modes")["outcome"]
        failed = {rule for rule, found in findings.items() if found["outcome"] == "fail"} - PERIODIC_CHECKS
        assert verdict == ("fail" if failed else "pass"), (change, failed)
        verdicts.add(verdict)
    assert verdicts == {"pass", "fail"}


def test_the_remedy_names_the_modes_left_to_a_boiler_that_is_too_large(tmp_path):
    boiler = {"operating_mode": "intermittent", "useful_output": "25 MW", "on_call_alert": False}
    remedy = findings_for([boiler], tmp_path)[0]["qualified-modes"]["remedy"]
    assert "permanent presence" in remedy
    assert "remote monitoring" in remedy
    assert "intermittent" not in remedy
    assert "self-monitored" not in remedy
