import re
from pathlib import Path

import rondier
from rondier.base.resources import REPORTS, shipped_yaml
from rondier.base.text import PLACEHOLDER

WORDING = {
    f"{path.stem}.{name}": entry
    for path in (REPORTS / "wording").glob("*.yaml")
    for name, entry in shipped_yaml(path).items()
}


def test_each_sentence_has_both_languages_with_the_same_values():
    for key, entry in WORDING.items():
        assert sorted(entry) == ["en", "fr"], key
        assert set(PLACEHOLDER.findall(entry["fr"])) == set(PLACEHOLDER.findall(entry["en"])), key


def test_each_sentence_that_the_code_names_exists():
    files = [*Path(rondier.__file__).parent.rglob("*.py"), *REPORTS.rglob("*.html")]
    named = {
        key
        for path in files
        for key in re.findall(r"""\b(?:say|helping)\(\s*"([\w.]+)"\s*[,)]""", path.read_text("utf-8"))
    }
    assert len(named) > 100
    assert named - set(WORDING) == set()
