import pytest
import yaml


@pytest.fixture
def site(tmp_path):
    def write(equipment, *scenarios, country="FR"):
        content = {"format": 1, "site": {"country": country}, "equipment": equipment, "scenarios": list(scenarios)}
        path = tmp_path / "site.yaml"
        path.write_text(yaml.safe_dump(content), encoding="utf-8")
        return path

    return write
