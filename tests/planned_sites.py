"""Small sites with a plan, for the tests of plans and risk."""

from datetime import date

import yaml

from rondier.jobs.check import check, check_file
from rondier.packs.library import shipped_library

DAY = date(2026, 6, 30)
TANK = {"id": "T", "kind": "lpg_tank", "coordinates": "0 0"}
FENCE = {"id": "L", "kind": "boundary", "coordinates": "-10 -10; 10 -10; 10 10; -10 10"}
# There is no model for a vehicle fire, so its zones are exactly the filed distances.
FIRE = {
    "id": "S",
    "kind": "vehicle_fire",
    "at": "T",
    "filed_distance_sels": "20 m",
    "filed_distance_sel": "50 m",
    "filed_distance_sei": "100 m",
}


def box(west, south, east, north):
    return f"{west} {south}; {east} {south}; {east} {north}; {west} {north}"


def without(item, *facts):
    return {name: value for name, value in item.items() if name not in facts}


def write_site(folder, *, equipment=(TANK,), surroundings=(FENCE,), scenarios=(), barriers=(), **facts):
    own = {"country": "FR", "reference_system": "local", "background_density": "0 /km2"} | facts
    lists = {"equipment": equipment, "surroundings": surroundings, "scenarios": scenarios, "barriers": barriers}
    content = {"format": 1, "site": own} | {name: list(items) for name, items in lists.items()}
    path = folder / "site.yaml"
    path.write_text(yaml.safe_dump(content), encoding="utf-8")
    return path


def checked(folder, packs=("site-plan", "fr-pcig-2005", "ch-risk-study"), **site):
    return check(write_site(folder, **site), as_of=DAY, packs=packs, lang="en")


def report_of(path):
    return check_file(path, shipped_library(), DAY)


def finding(data, rule):
    (found,) = (each for each in data["findings"] if each["rule"] == rule)
    return found
