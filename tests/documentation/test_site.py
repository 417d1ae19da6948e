"""The site as it is published: built once by its two commands, then read in a browser."""

import json
import os
import shutil
import subprocess
import sys
import threading
from functools import cache, partial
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


def search(page, words):
    """The addresses found, once the indexes of both languages have come."""
    box = page.locator(".md-search__input")
    box.focus()
    page.wait_for_function(
        "performance.getEntriesByType('resource').filter(each => each.name.endsWith('search-index.js')).length == 2"
    )
    box.fill(words)
    return page.locator(".md-search-result__link").evaluate_all("all => all.map(link => link.pathname + link.hash)")


def test_search_ignores_accents_and_case(page, home):
    page.goto(home)
    found = search(page, "désenfumage")
    assert found[0].endswith("/smoke-vents.html")
    assert [search(page, words) for words in ("desenfumage", "DÉSENFUMAGES")] == [found, found]


def test_search_puts_what_was_meant_in_the_first_three(page, home):
    page.goto(home)
    for words, meant in {
        "distance chaufferie limite de propriete": "/fr/reference/rules/fr-2910-d/boundary-distance.html",
        "interphone station": "/fr-1435-d/call-point.html",
        "RIA": "/fr-2910-d/hose-reels.html",
        "quel extincteur pour un ilot ?": "/fr-1435-d/island-extinguishers.html",
        "sens de manoeuvre": "/fr-2910-d/fuel-cutoff-markings.html",
        "fr-2910-d/gas-valves": "/fr-2910-d/gas-valves.html",
        "fire_detection": "/facts/boiler_house.html#fire_detection",
        "1435 contenu de la declaration": "/coverage/fr-1435-d.html#at-1-3",
        "premiere verification": "/fr/premiere-verification.html",
    }.items():
        assert any(address.endswith(meant) for address in search(page, words)[:3]), words
    assert all("/fr-1435-d" in address for address in search(page, "1435 4.9.4")[:5])
    assert [search(page, words) for words in ("zzzz", "de la", "(((")] == [[], [], []]


@pytest.mark.parametrize(("start", "is_french"), [("index.html", True), ("first-check.html", False)])
def test_the_readers_language_comes_first(page, home, start, is_french):
    page.goto(home + start)
    assert {address.startswith("/fr/") for address in search(page, "BLEVE")[:10]} == {is_french}
    assert "/writing-a-pack.html" in search(page, "writing a pack")
    assert "/fr/reference/rules/fr-2910-d/smoke-vents.html" in search(page, "desenfumage")


@pytest.mark.parametrize("folder", ["fr/reference", "reference"])
def test_every_result_of_search_exists_and_the_index_stays_small(site, folder):
    script = (site / folder / "search-index.js").read_text("utf-8")
    entries = json.loads(script[script.index("(") + 1 : script.rindex(")")])["entries"]
    read = cache(lambda name: (site / name).read_text("utf-8"))
    for address, *_ in entries:
        name, _, anchor = address.partition("#")
        assert f'id="{anchor}"' in read(name) if anchor else (site / name).is_file(), address
    assert len(script) / len(entries) < 300


def test_on_a_phone_search_leads_to_a_rule_then_to_its_place_in_the_text(page, home):
    page.set_viewport_size({"width": 375, "height": 700})
    page.goto(home)
    page.locator(".md-header__button[for=__search]").click()
    page.keyboard.type("debit soupape asit")
    page.locator(".md-search-result__link").first.wait_for()
    page.keyboard.press("Enter")
    page.wait_for_url("**/fr/reference/rules/ch-asit-705/relief-capacity.html")
    assert "non le texte lui-même" in page.locator("article").inner_text()
    page.locator(".trail").get_by_role("link", name="dans le texte").click()
    page.wait_for_url("**/fr/reference/coverage/ch-asit-705.html#*")
    assert "Débit des soupapes" in page.locator(":target ~ ul").first.inner_text()
    assert page.evaluate("document.documentElement.scrollWidth") == 375


def test_an_order_follows_its_numbering_with_its_gaps_and_its_official_text(page, home):
    page.goto(f"{home}fr/reference/coverage/fr-1435-d.html")
    numbers = [heading.split(" –")[0] for heading in page.locator("article h2").all_inner_texts()]
    assert numbers[0].startswith("art. 1")
    assert numbers.index("1.2") < numbers.index("4.9.4") < numbers.index("4.10.2")
    assert "legifrance" in page.get_by_role("link", name="Lire le texte officiel").get_attribute("href")
    assert page.locator("h2 + p > strong", has_text="Non couvert").count() > 0


def test_what_applies_narrows_by_kind_regime_and_dates_without_a_server(page, site):
    def is_listed(rule):
        return page.locator(f".kept a[href='rules/{rule}.html']").count() == 1

    page.goto((site / "fr/reference/applies.html").as_uri())
    page.locator("[name=kind]").select_option(label="Chaufferie")
    assert [is_listed(f"{pack}/boundary-distance") for pack in ("fr-2910-d", "fr-2910-e")] == [True, True]
    assert not is_listed("fr-1435-d/call-point")
    page.get_by_label("Régime").select_option(label="Déclaration")
    assert [is_listed(f"{pack}/boundary-distance") for pack in ("fr-2910-d", "fr-2910-e")] == [True, False]
    page.get_by_label("Date de la déclaration").fill("1986-03-01")
    assert is_listed("fr-2910-d/boundary-distance")  # it may have been commissioned since 2018
    page.get_by_label("Date de mise en service").fill("1987-01-01")
    page.reload()
    assert [is_listed(f"fr-2910-d/{rule}") for rule in ("boundary-distance", "fuel-pipe-marking")] == [False, True]
    assert page.locator("#applies mark").count() == 0
    page.locator("[name=kind]").select_option(label="Stockage de GPL")
    page.get_by_label("Régime").select_option(label="Autorisation")
    assert "ne sont pas transcrites" in page.locator("#applies mark").inner_text()
    page.locator("[name=kind]").select_option(label="Station-service")  # none is authorised since 2016
    assert (page.get_by_label("Régime").input_value(), is_listed("fr-1435-d/call-point")) == ("", True)


def test_pages_show_what_rules_and_facts_declare(site):
    def text(name):
        return (site / "reference" / f"{name}.html").read_text("utf-8")

    rules = [rule for pack in shipped_library().packs.values() for rule in pack.rules.values()]
    for key, words in {
        "quoted": "inspection reports that quote it",
        "major_from": "A major non-conformity from",
        "finding": "Finding when it fails",
    }.items():
        rule = next(rule for rule in rules if getattr(rule.form, key) and not rule.form.read_in)
        assert words in text(f"rules/{rule.id}")
    assert any("Not covered in the same clause" in text(f"rules/{rule.id}") for rule in rules)
    assert all(words in text("facts/boiler_house") for words in ("otherwise to be confirmed", "may be inferred"))
    assert "SP98" in text("facts/fuel_tank")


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
