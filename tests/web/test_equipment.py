from rondier.base.resources import EXAMPLES
from rondier.packs.library import open_library
from rondier.web.drafts import EQUIPMENT_SECTIONS


def test_a_boiler_house_leads_to_its_boilers(user):
    page = user.enter(user.post("/", data={"kind": "boiler_house", "country": "FR", "name": "Laiterie"}))
    assert "Ajouter\u00a0: Chaudière" in page.text
    assert "aucun équipement" in user.get("").text
    assert "aucun équipement" not in user.submit(page).text
    assert user.items()["Chaudière 1"] == {"id": "Chaudière 1", "kind": "boiler", "in": "Chaufferie 1"}


def test_the_operator_and_the_address_head_the_report(user):
    user.enter(user.post("/", data={"kind": "boiler_house", "country": "FR", "operator": "Coopérative du Val"}))
    user.answer("site.address", "Zone nord")
    report = user.get("report.html").text
    assert "Coopérative du Val" in report
    assert "Zone nord" in report


def test_a_taken_tag_is_refused_beside_its_field(user, bare_house):
    user.open(bare_house)
    for tag in ("B1", "site", "a/b", ""):
        page = user.post("add?kind=boiler", data={"tag": tag, "holder": "CH", "name": "Secours"})
        assert page.status_code == 422
        assert 'value="Secours"' in page.text
    assert list(user.items()) == ["site", "CH", "B1"]


def test_a_twin_takes_the_answers_but_not_the_name_or_the_dates(user, bare_house):
    bare_house["equipment"][1] |= {"name": "Nord", "fuel": "lpg", "last_requalification": "2020-01-01"}
    user.open(bare_house)
    user.post("add?kind=boiler", data={"tag": "B2", "holder": "CH", "like": "B1"})
    assert user.items()["B2"] == {"id": "B2", "kind": "boiler", "in": "CH", "fuel": "lpg"}


def test_every_kind_can_be_added_and_described(user):
    vocabulary = open_library().vocabulary
    user.open({"site": {"country": "FR"}})
    for kind in (kind for section in EQUIPMENT_SECTIONS for kind in vocabulary.concrete(section)):
        assert user.submit(user.get("add", params={"kind": kind}), {"tag": "X.1"}).status_code == 200, kind
        assert user.submit(user.get("questions?item=X.1")).status_code == 200, kind
        assert user.get("results").status_code == user.get("plan").status_code == 200, kind
        user.post("remove?item=X.1")


def test_removal_says_what_goes_leaves_no_reference_and_can_be_undone(user, bare_house):
    waiver = {"rule": "fr-2910-d/fuel-cutoff", "subject": "CH", "reference": "AP", "reason": "x", "until": "2030-01-01"}
    bare_house["equipment"][1] |= {"fuel": "lpg"}
    user.open(bare_house | {"scenarios": [{"id": "S1", "at": "B1"}], "waivers": [waiver]})
    before = user.get("site.json").json()
    warning = user.get("remove?item=CH").text
    assert "B1 (Chaudière), avec ses réponses (1)" in warning
    assert "dérogations" in warning
    assert "de S1" in warning
    user.post("remove?item=CH")
    assert user.get("site.json").json().keys() == {"format", "site", "scenarios"}
    assert user.items()["S1"] == {"id": "S1", "kind": "scenario"}
    user.post("undo", data={"name": "CH"})
    assert user.get("site.json").json() == before


def test_a_barrier_loses_only_the_scenario_that_was_removed(user):
    barrier = {"id": "B", "kind": "barrier", "scenarios": ["S1", "S2"]}
    user.open({"scenarios": [{"id": "S1"}, {"id": "S2"}], "barriers": [barrier]})
    user.post("remove?item=S2")
    assert user.items()["B"]["scenarios"] == ["S1"]
    user.post("remove?item=S1")
    assert "scenarios" not in user.items()["B"]
    for name in ("S1", "S1"):  # a double click restores one removal
        user.post("undo", data={"name": name})
    assert list(user.items()) == ["site", "S1", "B"]


def test_restoring_never_overwrites_a_new_item(user, bare_house):
    user.open(bare_house)
    user.post("remove?item=B1")
    user.post("add?kind=boiler", data={"tag": "B1", "holder": "CH", "name": "Neuve"})
    assert user.post("undo", data={"name": "B1"}).status_code == 422
    assert user.items()["B1"]["name"] == "Neuve"


def test_an_answer_for_a_removed_item_is_refused(user, bare_house):
    user.open(bare_house)
    page = user.get("next")
    user.post("remove?item=B1")
    assert user.submit(page, {"answer:B1.fuel": "lpg"}).status_code == 404


def test_an_example_says_that_its_answers_are_imaginary(user):
    user.enter(user.post("/example", data={"example": "boiler-house"}))
    assert "exemple fictif" in user.get("").text
    user.open(EXAMPLES / "boiler-house.yaml")
    assert "exemple fictif" not in user.get("").text
