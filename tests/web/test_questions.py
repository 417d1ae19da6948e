import re
from concurrent.futures import ThreadPoolExecutor
from html import unescape

import pytest

from rondier.packs.library import open_library

VOCABULARY = open_library().vocabulary
EQUIPMENT = [kind for kind in VOCABULARY.concrete("equipment") if not VOCABULARY.parents(kind)]


def test_the_regime_comes_first_then_the_dates_then_major_points(user, bare_house):
    user.open(bare_house)
    page = user.get("next")
    assert "B1.thermal_input" in user.asked(page)[:2]
    page = user.submit(page, {"answer:B1.fuel": "natural_gas", "answer:B1.thermal_input": "6"})
    assert "CH.permit_date" in user.asked(page)
    page = user.submit(page, {"answer:CH.permit_date": "02/03/2020", "answer:CH.commissioning_date": "01/09/2020"})
    assert '<p class="overline">Points majeurs' in page.text
    assert "CH.fuel_cutoff" in user.asked(page)


def test_a_question_shows_its_unit_its_help_and_its_clause(user, bare_house):
    user.open(bare_house)
    page = unescape(user.get("questions", params={"q": ["B1.max_pressure", "CH.fuel_cutoff"]}).text)
    assert '-unit">bar<' in page
    assert "Pression relative." in page
    assert re.search(r"<summary>\s*Arrêté du 3 août 2018[^<]*2\.13", page)


def walk(user):
    """Leaves every page blank, and returns what each asked."""
    page, pages = user.get("next"), []
    while keys := user.asked(page):
        pages.append(keys)
        page = user.submit(page)
    assert page.url.path.endswith("/results")
    assert page.status_code == 200
    return pages


def test_pages_are_short_about_one_item_and_never_ask_twice(user, bare_house):
    bare_house["equipment"][1] |= {"fuel": "natural_gas", "thermal_input": "6 MW"}
    user.open(bare_house)
    missing = {key for f in user.get("report.json").json()["findings"] for key in f["missing"]}
    pages = walk(user)
    asked = [key for keys in pages for key in keys]
    assert len(asked) == len(set(asked)) >= len({key.rpartition(".")[2] for key in missing})
    assert all(len(keys) <= 12 and len({key.split(".")[0] for key in keys}) == 1 for keys in pages)
    assert asked.index("B1.deaerator") < asked.index("B1.deaerator_low_alarm")
    assert "pass" not in {outcome for (rule, _), outcome in user.outcomes().items() if "cutoff" in rule}
    assert 'data-key="CH.fuel_cutoff"' in user.get("questions?unknown=1").text


def test_what_cannot_change_a_verdict_is_not_asked(user, bare_house):
    user.open(bare_house)
    pending = lambda: user.get("questions?item=CH").text.partition("Facultatif")[0]  # noqa: E731
    assert "CH.day_tanks_bunded" in pending()
    user.answer("CH.day_tanks", "false")
    assert "CH.day_tanks_bunded" not in pending()


@pytest.mark.parametrize(
    ("key", "typed", "lang", "stored"),
    [
        ("B1.thermal_input", "6,5", "fr", "6.5 MW"),
        ("B1.thermal_input", "1.25", "en", "1.25 MW"),
        ("B1.thermal_input", "6 500 kW", "fr", "6500 kW"),
        ("B1.max_pressure", "13 bara", "en", "13 bara"),
        ("B1.relief_valves", "2", "fr", 2),
        ("CH.permit_date", "03/04/2020", "fr", "2020-04-03"),
        ("B1.last_requalification", " never", "fr", "never"),
        ("CH.safety_instruction_topics", " none", "fr", []),
        ("CH.fuel_cutoff", "false", "fr", False),
    ],
)
def test_an_answer_is_stored_as_a_site_file_writes_it(user, bare_house, key, typed, lang, stored):
    user.open(bare_house)
    assert user.answer(key, typed, lang=lang).status_code == 200
    item, fact = key.split(".")
    assert user.items()[item][fact] == stored


@pytest.mark.parametrize(
    ("key", "typed", "lang"),
    [
        ("B1.thermal_input", "6 m", "fr"),
        ("B1.thermal_input", "-1", "fr"),
        ("B1.thermal_input", "1,250", "en"),
        ("B1.relief_valves", "1,5", "fr"),
        ("CH.permit_date", "31/02/2020", "fr"),
        ("CH.permit_date", "03/04/2020", "en"),
        ("CH.coordinates", "par là", "fr"),  # any text is sound alone: it is the check that refuses it
    ],
)
def test_a_bad_answer_stays_in_its_field_and_out_of_the_site(user, server, bare_house, key, typed, lang):
    bare_house["site"]["reference_system"] = "local"
    user.open(bare_house)
    assert user.answer(key, typed, lang=lang).status_code == 422
    server.restart()
    page = user.get("questions", params={"q": key}).text
    assert f'value="{typed}"' in page
    assert 'aria-invalid="true"' in page
    assert '<p class="error">' in page
    assert key.split(".")[1] not in user.items()[key.split(".")[0]]
    assert "Réponses refusées" in user.get("results?lang=fr").text


def test_an_answer_can_be_changed_and_taken_back(user, bare_house):
    user.open(bare_house)
    user.answer("B1.thermal_input", "6")
    assert "reste\u00a0: 6" in user.answer("B1.thermal_input", "six").text
    user.answer("B1.thermal_input", "7")
    assert user.items()["B1"]["thermal_input"] == "7 MW"
    user.answer("B1.thermal_input", " unknown")
    assert "thermal_input" not in user.items()["B1"]
    assert "B1.thermal_input" not in user.asked(user.get("next"))


def test_two_tabs_keep_each_others_answers(user, bare_house):
    user.open(bare_house)
    first, second = user.get("next"), user.get("next")
    user.submit(first, {"answer:B1.fuel": "natural_gas", "answer:B1.design": "fire_tube"})
    clash = user.submit(second, {"answer:B1.thermal_input": "6", "answer:B1.design": "water_tube"})
    assert "Un autre onglet" in clash.text
    assert user.items()["B1"].items() >= {"fuel": "natural_gas", "thermal_input": "6 MW", "design": "fire_tube"}.items()
    user.submit(clash, {"answer:B1.design": "water_tube"})
    assert user.items()["B1"]["design"] == "water_tube"


def test_answers_sent_at_once_are_all_kept(user, bare_house):
    user.open(bare_house)
    names = [name for name, fact in VOCABULARY.facts_of("boiler").items() if fact.type == "boolean"][:8]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda n: user.post("answer", data={f"was:B1.{n}": "[]", f"answer:B1.{n}": "true"}), names))
    assert user.items()["B1"].keys() >= set(names)


def test_a_barrier_is_asked_once_for_all_its_scenarios(user):
    barrier = {"id": "B", "kind": "barrier", "scenarios": ["S1", "S2"]}
    user.open({"scenarios": [{"id": "S1"}, {"id": "S2"}], "barriers": [barrier]})
    asked = [key for keys in walk(user) for key in keys]
    assert asked.count("B.claimed_level") == 1
    assert "fichier du plan" not in user.get("results").text


def test_a_new_pack_needs_no_page_code(user, server, tmp_path):
    pack = tmp_path / "own"
    pack.mkdir()
    (pack / "facts.yaml").write_text("""
kinds: {silo: {label: {fr: Silo, en: Silo}, extends: installation}}
facts:
  silo_height: {of: [silo], type: quantity, unit: m, label: {fr: Hauteur, en: Height}, question: {fr: Haut, en: High}}
""")
    (pack / "sources.yaml").write_text(
        "house: {title: {fr: Note, en: Memo}, short: {fr: Note, en: Memo}, force: private}"
    )
    (pack / "pack.yaml").write_text(
        "{format: 1, id: own, title: {fr: Silos, en: Silos}, source: house, scope: {silo: 'true'}}"
    )
    (pack / "rules.yaml").write_text("""
- {id: height, title: {fr: Hauteur, en: Height}, clause: "1", subject: silo, require: silo_height <= highest,
   parameters: {highest: 30 m}}
""")
    server.restart([pack])
    user.enter(user.post("/", data={"kind": "silo", "country": "FR"}))
    assert "Silo 1.silo_height" in user.asked(user.get("next"))
    user.answer("Silo 1.silo_height", "31")
    assert user.outcomes()["own/height", "Silo 1"] == "fail"

    server.restart()
    assert "--rules" in user.get("results").text
    assert "silo_height: 31 m" in user.get("site.raw").text


@pytest.mark.parametrize("country", ["FR", "CH", ""])
@pytest.mark.parametrize("kind", EQUIPMENT)
def test_every_start_leads_to_questions_or_says_why_not(user, kind, country):
    page = user.enter(user.post("/", data={"kind": kind, "country": country}))
    assert user.submit(page).status_code == 200
    page = user.get("next")
    assert page.status_code == 200
    assert user.asked(page) or "Conformité non établie" in page.text
    assert "fichier du plan" not in user.get("results").text
