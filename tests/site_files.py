"""Small sites and packs for tests."""

from pathlib import Path

import yaml

TEXT = {"fr": "texte", "en": "text"}
TANK = {"id": "R1", "kind": "lpg_tank", "product": "propane", "placement": "above_ground"}


def write_yaml(path, data):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def site_file(*equipment, country="CH", path="site.yaml", **sections):
    return write_yaml(path, {"format": 1, "site": {"country": country}, "equipment": list(equipment), **sections})


def own_pack(*rules, folder="own", facts=None, **settings):
    """A pack `own` for LPG tanks; each rule is completed with what it must have to load."""
    pack = {"format": 1, "id": "own", "title": TEXT, "source": "order", "scope": {"lpg_tank": True}}
    basics = {"id": "rule", "title": TEXT, "clause": "1", "subject": "lpg_tank"}
    write_yaml(f"{folder}/pack.yaml", pack | settings)
    write_yaml(f"{folder}/sources.yaml", {"order": {"title": TEXT, "short": TEXT, "force": "law"}})
    write_yaml(f"{folder}/rules.yaml", [basics | rule for rule in rules])
    if facts:
        write_yaml(f"{folder}/facts.yaml", {"facts": facts})
    return folder


def check(cli, *words, day="2026-06-30"):
    return cli("check", "site.yaml", "--as-of", day, "--format", "json", *words)
