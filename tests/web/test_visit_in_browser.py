# ruff: noqa: F811
import io
import re
import zipfile
from datetime import date

import pytest
from PIL import Image

from browser import chromium, page  # noqa: F401
from form_steps import downloaded, expect, give, question  # noqa: F401
from rondier.base.resources import EXAMPLES

PHONE = {"width": 375, "height": 740}
INTERNAL_NAME = re.compile(r"\b[a-z]+(?:_[a-z]+)+\b(?!\))")  # `gas_trip_level`, unless in brackets after its label


def test_a_gas_boiler_house_on_its_usual_points_takes_50_answers_and_6_pages(page, server, example):
    source = example("boiler-house")
    house, boiler, *_ = source["equipment"]
    known = {"site": source["site"], "Chaufferie 1": house, "Chaudière 1": boiler | {"thermal_input": "4 MW"}}
    pages = []
    page.on("load", lambda _: pages.append(page.url))
    page.goto(server.url)
    page.get_by_label("France").check()
    answers = 1
    page.get_by_role("button", name="Commencer").click()
    page.get_by_role("button", name="C'est le seul").click()
    page.wait_for_url("**/questions?*")
    while "/questions" in page.url:
        for key in page.locator(".question").evaluate_all("all => all.map(each => each.dataset.key)"):
            if "spared" not in question(page, key).get_attribute("class"):
                item, name = key.split(".")
                with page.expect_response("**/answer"):
                    give(question(page, key), known[item].get(name, " unknown"))
                    page.locator("h1").click()
                answers += 1
        with page.expect_navigation():
            page.get_by_role("button", name="Continuer").click()
    assert page.url.endswith("/results")
    assert 30 < answers <= 50
    assert len(pages) <= 6
    assert "partiel" in page.locator(".verdict h2").inner_text().lower()
    assert downloaded(page, "Télécharger le rapport Word").startswith(b"PK")


def test_a_point_noted_with_a_photo_comes_first_at_the_next_visit_and_is_lifted(page, user, server, example, expect):
    site = example("boiler-house")
    house, *others = site["equipment"]
    page.set_viewport_size(PHONE)
    page.goto(str(user.open({**site, "equipment": [house | {"fuel_cutoff_outside": False}, *others]}).url))
    page.locator("#fail").get_by_role("link", name="Observation, photo, suite").click()
    page.get_by_label("Observation").fill("La vanne est derrière la porte.")
    photo = io.BytesIO()
    Image.new("RGB", (64, 48), "yellow").save(photo, "JPEG")
    page.get_by_label("Photos et documents").set_input_files(
        {"name": "vanne.jpg", "mimeType": "image/jpeg", "buffer": photo.getvalue()}
    )
    page.get_by_label("Suite proposée").select_option(label="Demande d'action corrective")
    page.get_by_label("Échéance").fill("2 mois")
    page.get_by_role("button", name="Enregistrer").click()
    expect(page.locator("#fail img")).to_have_js_property("naturalWidth", 64)
    with zipfile.ZipFile(io.BytesIO(downloaded(page, "Télécharger le rapport Word"))) as word:
        text = word.read("word/document.xml").decode()
        assert "derrière la porte" in text and "30/08/2026" in text
        assert [name for name in word.namelist() if name.startswith("word/media/")]

    server.restart(day=date(2026, 9, 15))
    page.goto(server.url)
    page.locator("#drafts .name").click()
    first = page.locator("main :is(.point, .sheet, .verdict)").first
    expect(first).to_contain_text(re.compile("Échéance dépassée.*derrière la porte", re.S))
    first.get_by_role("link", name="Mettre à jour les réponses").click()
    question(page, "CH1.fuel_cutoff_outside").get_by_label("Oui").check()
    page.get_by_role("button", name="Terminer").click()
    first.get_by_role("button", name="Inscrire la levée").click()
    expect(first).to_contain_text("Levé lors de la visite du 15/09/2026")

    server.restart(day=date(2027, 1, 5))
    page.reload()
    expect(page.locator("#earlier")).to_have_count(0)


@pytest.mark.parametrize("name", ["old-boiler-house", "lpg-tank"])
def test_pages_fit_a_phone_name_every_control_and_show_no_internal_name(page, user, server, name):
    page.set_viewport_size(PHONE)
    user.open(EXAMPLES / f"{name}.yaml")
    user.post("order-row", data={"order_prescription": "Stock", "order_criterion": "au plus 6 t"})
    item = list(user.items())[1]
    names = ("", "points", f"questions?item={item}", "results", "note", "visit", "order", "plan")
    urls = [server.url, *(user.base_url.join(each) for each in names)]
    columns = user.open(EXAMPLES / "barriers.csv", "mmr.csv")
    for url in (*urls, columns.url, user.submit(columns).url):
        assert page.goto(str(url)).ok
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], url
        unnamed = (
            "all => all.filter(e => !e.labels.length && !e.ariaLabel && !e.getAttribute('aria-labelledby')).length"
        )
        assert page.locator("select, textarea, input:not([type=hidden])").evaluate_all(unnamed) == 0, url
        assert url == server.url or INTERNAL_NAME.findall(page.inner_text("main")) == [], url
