from pathlib import Path

import pytest

from rondier.base.resources import EXAMPLES


@pytest.mark.parametrize("kind", sorted(path.stem for path in EXAMPLES.glob("*.yaml")))
def test_an_untouched_file_claims_nothing(cli, kind):
    assert cli("init", kind, "-o", "site.yaml").status == 0
    ran = cli("check", "site.yaml", "--format", "json")
    assert ran.status == 3
    passed = {finding["rule"] for finding in ran.data["findings"] if finding["outcome"] == "pass"}
    assert passed <= {"barriers/independence"}  # a lone barrier shares nothing


def test_each_question_stands_above_the_place_of_its_answer(cli):
    cli("init", "boiler-house", "-o", "site.yaml", "--lang", "fr", "--with", "scenario")
    text = Path("site.yaml").read_text(encoding="utf-8")
    assert "[avec l'unité : MW]\n    thermal_input:\n" in text
    assert "kind: scenario" in text
    assert "summary_report_date" not in text
    Path("site.yaml").write_text(text.replace("thermal_input:", "thermal_input: 6 MW"), encoding="utf-8")
    cli("convert", "site.yaml", "site.json")
    assert '"thermal_input": "6 MW"' in Path("site.json").read_text(encoding="utf-8")
