# ruff: noqa: F811
import json

from browser import chromium, page  # noqa: F401
from form_steps import downloaded, expect, give, question  # noqa: F401
from rondier.base.resources import EXAMPLES

AS_OF = ("--as-of", "2026-06-30", "--format", "json", "--lang", "fr")


def essentials(report):
    return [(f["rule"], f["subject"], f["outcome"], f["missing"]) for f in report["findings"]]


def ask(page, user, site, *keys):
    user.open(site)
    page.goto(str(user.get("questions", params={"q": keys, "guided": 1}).url))


def test_from_an_empty_page_to_the_pdf(page, server, cli, example, tmp_path):
    """Answers as the example does, and only what the form asks."""
    source = example("old-boiler-house")
    house, boiler = source["equipment"][:2]
    source = {**source, "equipment": [house, boiler]}
    known = {"site": source["site"], "Chaufferie 1": house, boiler["id"]: boiler}
    page.goto(server.url)
    page.get_by_label("France").check()
    page.get_by_label("Tout vérifier").check()
    page.get_by_role("button", name="Commencer").click()
    page.get_by_label("Repère").fill(boiler["id"])
    page.get_by_role("button", name="Ajouter").click()
    page.get_by_role("link", name="Répondre aux questions").click()
    page.wait_for_url("**/questions?*")
    while "/questions" in page.url:
        for key in page.locator(".question").evaluate_all("all => all.map(each => each.dataset.key)"):
            item, name = key.split(".")
            if name in known[item]:
                give(question(page, key), known[item][name])
        with page.expect_navigation():
            page.get_by_role("button", name="Continuer").click()

    assert downloaded(page, "Télécharger le rapport PDF").startswith(b"%PDF")
    shown = essentials(json.loads(downloaded(page, "Données (JSON)")))
    (tmp_path / "site.yaml").write_bytes(downloaded(page, "Fichier de site (YAML)"))
    assert shown == essentials(cli("check", "site.yaml", *AS_OF).data)
    (tmp_path / "source.json").write_text(json.dumps({key: source[key] for key in ("format", "site", "equipment")}))
    expected = cli("check", "source.json", *AS_OF).data["findings"]
    assert [(rule, outcome) for rule, _, outcome, _ in shown] == [(f["rule"], f["outcome"]) for f in expected]
    failures = [f for f in expected if f["outcome"] == "fail" and f["severity"] != "advice"]
    assert page.locator("#fail [id^=point-]").count() == len(failures) > 0


def test_from_a_dropped_spreadsheet_to_its_audit(page, server, cli, expect):
    path = EXAMPLES / "barriers.csv"
    page.goto(server.url)
    files = page.evaluate_handle(
        "b => { const d = new DataTransfer(); d.items.add(new File([new Uint8Array(b)], 'mmr.csv')); return d }",
        list(path.read_bytes()),
    )
    page.get_by_text("Auditer une liste").dispatch_event("drop", {"dataTransfer": files})
    expect(page.get_by_label("Lecture de la colonne Temps de réponse")).to_have_value("response_time")
    page.get_by_role("button", name="Confirmer et auditer").click()
    expected = cli("barriers", path, *AS_OF).data
    assert essentials(json.loads(downloaded(page, "Données (JSON)"))) == essentials(expected)
    failure = next(f for f in expected["findings"] if f["outcome"] == "fail" and f["severity"] != "advice")
    expect(page.locator("#fail")).to_contain_text(failure["subject"])
    assert downloaded(page, "Télécharger le rapport PDF").startswith(b"%PDF")


def test_a_page_is_answered_by_keys_alone_however_fast(page, user, bare_house, expect):
    keys = ("B1.fuel", "B1.thermal_input", "CH.day_tanks", "CH.day_tanks_bunded", "CH.fuel_cutoff", "CH.in_basement")
    ask(page, user, bare_house, *keys)
    page.keyboard.type("1" + "6,5\n" + "n" + "o" + "?")
    expect(page.get_by_role("button", name="Continuer")).to_be_focused()
    expect(question(page, "CH.day_tanks_bunded")).to_contain_class("spared")
    expect(page.locator("#panel")).to_contain_text("2910-A")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    items = user.items()
    assert (items["B1"]["fuel"], items["B1"]["thermal_input"]) == ("natural_gas", "6.5 MW")
    assert items["CH"] == {"id": "CH", "kind": "boiler_house", "day_tanks": False, "fuel_cutoff": True}
    page.get_by_role("button", name="Page précédente").click()
    expect(question(page, "CH.in_basement").get_by_label("Je ne sais pas")).to_be_checked()


def test_findings_follow_each_answer(page, user, example, expect):
    ask(page, user, example("boiler-house"), "CH1.fuel_cutoff_outside")
    expect(page.locator("#total-fail b")).to_have_text("0")
    page.get_by_label("Non", exact=False).first.check()
    expect(page.locator("#total-fail b")).to_have_text("1")
    expect(page.locator("#panel")).to_contain_text("Emplacement de la coupure")


def test_an_error_stays_beside_its_field_and_holds_the_page(page, user, bare_house, expect):
    ask(page, user, bare_house, "B1.thermal_input", "B1.fuel")
    field = question(page, "B1.thermal_input")
    page.keyboard.type("6 m\n")
    expect(field.locator(".error")).to_contain_text("MW")
    page.get_by_role("button", name="Continuer").click()
    expect(field.get_by_role("textbox")).to_be_focused()
    expect(field.get_by_role("textbox")).to_have_value("6 m")
    page.get_by_role("textbox").fill("six")
    page.keyboard.press("Enter")
    expect(field.locator(".error")).to_contain_text("six", use_inner_text=True)  # quoted as typed, with no capital
    field.get_by_label("Je ne sais pas").check()
    expect(field.locator(".error")).to_have_count(0)


def test_a_closed_tab_and_a_restarted_server_lose_nothing(page, user, server, bare_house, expect):
    ask(page, user, bare_house, "B1.fuel", "B1.thermal_input")
    server.stop()
    page.keyboard.type("1")
    expect(page.locator("#unsaved")).to_be_visible()
    server.start()
    page.keyboard.type("6\n")
    expect(page.get_by_role("button", name="Continuer")).to_be_focused()  # the answer has come back
    expect(page.locator("#unsaved")).to_be_hidden()
    page.get_by_role("textbox").fill("7")
    other, url = page.context.new_page(), page.url
    page.close(run_before_unload=True)
    for _ in range(100):
        if user.items()["B1"]["thermal_input"] == "7 MW":
            break
        other.wait_for_timeout(100)
    server.restart()
    other.goto(url)
    expect(other.get_by_role("textbox")).to_have_value("7")
    expect(other.locator("[value=natural_gas]")).to_be_checked()


def test_another_tabs_answer_is_shown_before_it_can_be_replaced(page, user, bare_house, expect):
    ask(page, user, bare_house, "CH.fuel_cutoff")
    user.answer("CH.fuel_cutoff", "true")
    page.keyboard.type("n")
    expect(page.locator(".error")).to_contain_text("Un autre onglet")
    expect(page.locator("[value=true]")).to_be_checked()
    page.keyboard.type("n")
    expect(page.locator(".error")).to_have_count(0)
    assert user.items()["CH"]["fuel_cutoff"] is False
