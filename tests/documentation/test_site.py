"""The site as it is published: built once by its two commands, then read in a browser."""

import os
import shutil
import subprocess
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from browser import chromium, page  # noqa: F401
from manual import DOCS, ROOT
from rondier.packs.library import shipped_library

# ruff: noqa: F811
pytestmark = pytest.mark.xdist_group("site")  # one worker builds it


def run(folder, *words):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "checker"), "PYTHONUTF8": "1"}
    command = [sys.executable, "-m", *words]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", check=False)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """`--strict` and the `validation` settings make a broken link or anchor fail the build."""
    root = tmp_path_factory.mktemp("manual")
    shutil.copytree(DOCS, root / "docs", ignore=shutil.ignore_patterns("reference"))
    shutil.copy(ROOT / "mkdocs.yml", root)
    (root / "docs/reference").mkdir()
    (root / "docs/reference/withdrawn.md").write_text("# Left by an earlier run")
    for words in (["rondier.documentation"], ["mkdocs", "build", "--strict"]):
        done = run(root, *words)
        assert done.returncode == 0, done.stderr
    return root / "site"


@pytest.fixture(scope="module")
def home(site):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=site)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.mark.parametrize(("folder", "lang"), [("fr/reference", "fr"), ("reference", "en")])
def test_every_rule_has_a_page_that_its_three_indexes_link_to(site, folder, lang):
    indexes = {
        path.relative_to(site / folder).with_suffix("").as_posix(): path.read_text("utf-8")
        for name in ("packs", "equipment", "severities")
        for path in (site / folder / name).iterdir()
    }
    for pack in shipped_library().packs.values():
        for rule in pack.rules.values():
            assert f'<html lang="{lang}"' in (site / folder / f"rules/{rule.id}.html").read_text("utf-8")
            for index in (f"packs/{pack.id}", f"equipment/{rule.form.subject}", f"severities/{rule.card.severity}"):
                assert f'href="../rules/{rule.id}.html"' in indexes[index]
    assert not (site / folder / "withdrawn.html").exists()


def test_a_search_for_soupape_leads_to_a_rule_its_pack_and_its_coverage(page, home):
    page.goto(home)
    page.get_by_placeholder("Rechercher").press_sequentially("soupape")
    result = page.locator(".md-search-result__link[href*='fr/reference/rules/ch-asit-705/relief-capacity']")
    assert "ASIT 705" in result.text_content(timeout=120_000)
    result.click()
    page.wait_for_url("**/relief-capacity.html*")
    assert page.locator("article h1").inner_text() == "Débit des soupapes"
    assert "non le texte lui-même" in page.locator("article").inner_text()
    page.get_by_role("link", name="prescription ASIT 705").first.click()
    page.wait_for_url("**/fr/reference/packs/ch-asit-705.html")
    page.get_by_role("link", name="Couverture article par article").click()
    page.wait_for_url("**/fr/reference/coverage/ch-asit-705.html")
    assert "Vérifié" in page.get_by_role("row").filter(has_text="Débit des soupapes").first.inner_text()


def test_a_rule_is_two_clicks_from_the_french_home_page_and_leads_to_its_facts(page, home):
    page.goto(home)
    assert page.locator("html").get_attribute("lang") == "fr"
    page.locator("article a[href$='lpg_tank.html']").click()
    page.locator("article a[href$='ch-asit-705/fill-level.html']").click()
    page.get_by_role("link", name="Taux de remplissage maximal").click()
    assert "jauge de point haut" in page.locator("tr:has(:target)").inner_text()
    page.locator(".trail").get_by_role("link", name="English").click()
    page.wait_for_url(f"{home}reference/facts/lpg_tank.html")


def test_nothing_is_written_or_erased_outside_the_repository(tmp_path):
    (tmp_path / "docs/reference").mkdir(parents=True)
    done = run(tmp_path, "rondier.documentation")
    assert (done.returncode, "mkdocs.yml" in done.stderr) == (2, True)
    assert [path.name for path in tmp_path.rglob("*")] == ["docs", "reference"]
