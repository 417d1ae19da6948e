import hashlib
import json
import re
import stat
import sys
from pathlib import Path

import pytest

from rondier.base.resources import EXAMPLES, shipped_yaml
from rondier.packs.library import open_library
from rondier.sites.site_file import parse_site
from spreadsheets import workbook

SITES = [path for path in sorted(EXAMPLES.glob("*.yaml")) if "site" in shipped_yaml(path)]
PLAN = {
    "type": "FeatureCollection",
    "features": [
        {"properties": {"id": "CH"}, "geometry": {"type": "Point", "coordinates": [30, 50]}},
        {
            "properties": {"id": "L", "kind": "boundary"},
            "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [100, 0], [100, 100], [0, 100], [0, 0]]]},
        },
    ],
}


def facts(content):
    library = open_library()
    site = parse_site(content, "site", library.vocabulary, library.check_rule_id)
    return {item.id: item for item in site.items}, site.waivers, site.attestations


@pytest.mark.parametrize("path", SITES, ids=lambda path: path.stem)
def test_opening_then_saving_keeps_every_fact_and_every_finding(user, cli, path):
    assert user.open(path).status_code == 200
    for item in list(user.items())[:4]:  # posting a whole page back must change nothing
        assert user.submit(user.get("questions", params={"item": item})).status_code == 200
    for extension in ("yaml", "json"):
        assert facts(user.get(f"site.{extension}").content) == facts(path.read_bytes())
    Path("saved.yaml").write_bytes(user.get("site.yaml").content)
    expected = cli("check", "saved.yaml", "--as-of", "2026-06-30", "--format", "json", "--lang", "fr").out
    report = user.get("report.json").text
    assert re.sub(r"[\w-]+\.yaml", "saved.yaml", report) == expected


def test_every_download_on_offer_works_and_the_workbook_opens_again(user):
    page = user.open(EXAMPLES / "lpg-tank.yaml")
    links = re.findall(r'href="/sites/\w+/((?:report|site)\.\w+)"', page.text)
    assert {"report.pdf", "report.xlsx", "report.html", "report.csv", "report.geojson", "site.xlsx"} <= set(links)
    files = {link: user.get(link).raise_for_status().content for link in links}
    assert files["report.pdf"].startswith(b"%PDF")
    assert hashlib.sha256(files["site.yaml"]).hexdigest().encode() in files["report.html"]
    assert "<svg" in user.get("plan").text
    outcomes = user.outcomes()
    assert user.open(files["site.xlsx"], "site.xlsx").url.path.endswith("/results")
    assert user.outcomes() == outcomes


@pytest.mark.parametrize("content", [b"", b"\x00\x01\x02\xff", b"PK\x03\x04junk", b"format: 1\nsite: {contry: FR}"])
def test_a_bad_file_is_refused_by_name_and_leaves_no_draft(user, server, content):
    page = user.open(content, "mine.yaml")
    assert page.status_code == 422
    assert "mine.yaml" in page.text
    assert not list(server.folder.glob("*/*"))


def test_a_plan_that_an_upload_names_is_never_read(user, cli, bare_house):
    bare_house["site"] |= {"plan_file": "plan.geojson", "reference_system": "local"}
    Path("site.yaml").write_text(json.dumps({"format": 1, **bare_house}))
    Path("plan.geojson").write_text(json.dumps(PLAN))
    assert cli("check", "site.yaml", "--format", "json").data["plan_distances"]

    assert "pas été joint" in user.open(Path("site.yaml"), "site.yaml").text
    report = user.get("report.json").json()
    assert not report.get("plan_distances")
    assert "pas été joint" in str(report["notices"])
    assert user.items()["site"]["plan_file"] == "plan.geojson"


def test_an_uploaded_plan_is_used_and_a_bad_one_does_not_replace_it(user, server, bare_house):
    bare_house["site"]["reference_system"] = "local"
    user.open(bare_house)
    assert user.post("plan", files={"file": ("Mon plan.geojson", json.dumps(PLAN))}).status_code == 200
    assert user.post("plan", files={"file": ("other.geojson", "{}")}).status_code == 422
    measured = user.get("report.json").json()["plan_distances"]
    assert [each["distance"] for each in measured if each["fact"] == "distance_to_boundary"] == [30]
    assert user.items()["site"]["plan_file"] == "mon-plan.geojson"
    assert user.get("plan.geojson").json() == PLAN
    user.post("detach")
    assert "plan_file" not in user.items()["site"]
    assert not list(server.folder.rglob("*.geojson"))


@pytest.mark.skipif(sys.platform == "win32", reason="no POSIX permissions")
def test_drafts_are_private(user, server):
    user.open(EXAMPLES / "barriers.csv", "list.csv")
    assert {stat.S_IMODE(path.stat().st_mode) for path in (server.folder, *server.folder.rglob("*"))} == {0o700, 0o600}


def test_a_damaged_draft_is_reported_and_hides_no_other(user, server, bare_house):
    user.open(bare_house)
    (damaged,) = server.folder.glob("*/draft.json")
    damaged.write_text("{")
    user.open(bare_house | {"site": {"name": "Laiterie"}})
    home = user.get(server.url).text
    assert "illisible" in home
    assert "Laiterie" in home
    assert "Laiterie" not in user.post("delete").text
    assert list(server.folder.glob("*/*")) == [damaged]


@pytest.mark.parametrize("name", ["site.yaml", "site.raw", "site.xlsx", "site.zip"])
def test_a_note_of_outage_survives_export_until_it_is_dismissed(user, name):
    own = [["kind", "", "site"], ["format", "", "1"], ["country", "", "", "FR"]]
    user.open(workbook({"Site": own, "Notes": [["détecteur en panne"]]}), "site.xlsx")
    assert "détecteur en panne" in user.open(user.get(name).content, name.replace("raw", "yaml")).text
    (caution,) = [each for each in user.get("report.json").json()["notices"] if "panne" in each]
    user.post("dismiss", data={"seen": caution})
    assert "panne" not in user.get("site.yaml").text


@pytest.mark.parametrize("name", ["report.json", "report.docx", "report.html"])
def test_a_report_dropped_as_a_site_is_named_as_such(user, bare_house, name):
    user.open(bare_house)
    assert "est un rapport" in user.open(user.get(name).content, name).text
