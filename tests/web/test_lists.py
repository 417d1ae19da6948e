import pytest

from barrier_lists import LAYOUTS, listed

HEADER = "Scénario;Fréquence (/an);Barrière;NC;{}\n"


def drop(user, text, name="liste.csv"):
    return user.open(text.encode(), name)


def fields(user):
    return {each["column"]: (each["field"], each["unit"]) for each in user.get("report.json").json()["columns"]}


def test_there_is_no_audit_before_the_columns_are_confirmed(user):
    page = drop(user, HEADER.format("Type") + "S1;0,1;B1;1;Instrumentée\n")
    assert user.get("").url == user.get("report.pdf").url == page.url
    assert "Audit des barrières" in user.submit(page).text
    assert user.get("report.xlsx").content.startswith(b"PK")


def test_a_correction_is_applied_and_outlives_a_new_version_of_the_file(user):
    text = HEADER.format("Vitesse") + "S1;0,1;B1;1;5\n"
    page = drop(user, text)
    assert "pas d&#39;unité" in user.submit(page, {"field:Vitesse": "response_time"}).text
    user.submit(user.get("columns"), {"unit:Vitesse": "s"})
    assert fields(user)["E"] == ("response_time", "s")
    user.submit(user.post("replace", files={"file": ("v2.csv", text + "S2;0,1;B2;1;9\n")}))
    assert fields(user)["E"] == ("response_time", "s")
    assert len(user.get("report.json").json()["scenarios"]) == 2


def test_unknown_headings_can_be_pointed_out(user):
    page = drop(user, "Cas;Parade;Note\nS1;B1;1\n")
    assert "ne sont pas reconnus" in page.text
    assert "--column" not in user.submit(page).text
    user.submit(page, {"field:Cas": "scenario", "field:Parade": "barrier", "field:Note": "claimed_level"})
    assert [field for field, _ in fields(user).values()] == ["scenario", "barrier", "claimed_level"]


def test_twin_columns_are_settled_by_confirming(user):
    page = drop(user, HEADER.format("NC") + "S1;0,1;B1;1;2\n")
    assert "même titre" in page.text
    user.submit(page)
    assert [fields(user)[letter][0] for letter in "DE"] == ["claimed_level", None]


def status(user):
    return user.get("report.json").json()["exit_status"]


def test_remarks_are_accepted_in_one_step_and_not_for_the_next_file(user):
    text = listed({"Observations": "ancienne vanne déposée", "Maintenance": "oui, par le fabricant"})
    assert "ancienne vanne déposée" in user.submit(drop(user, text)).text
    assert status(user) == 3
    user.post("columns", data={"settle": "accept_remarks"})
    assert status(user) == 0
    user.submit(user.post("replace", files={"file": ("v2.csv", text)}))
    assert status(user) == 3


def test_a_list_is_compared_with_an_earlier_one(user):
    user.submit(drop(user, listed({})))
    assert "affaiblie" in user.post("replace?earlier=1", files={"file": ("edd.csv", listed({"NC": "2"}))}).text
    assert status(user) == 3
    user.post("columns", data={"settle": "forget_earlier"})
    assert status(user) == 0


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_is_audited_by_upload(user, layout):
    page = user.submit(user.open(LAYOUTS[layout](), f"liste.{layout.rpartition(' ')[2]}"))
    assert "XV-1 (MMR 1, MMR 2)" in page.text
    assert user.get("report.xlsx").content.startswith(b"PK")


def test_an_empty_list_is_refused(user):
    assert drop(user, "\n").status_code == 422


def test_the_template_is_a_workbook(user):
    assert user.get("/list-template").content.startswith(b"PK")


def test_the_status_of_the_site_brings_its_orders(user):
    page = user.submit(drop(user, listed({"État": "HS"})), {"regime": "authorised"})
    assert "Arrêté du 4 octobre 2010, art. 54 A" in page.text


def test_a_column_that_may_state_a_fault_is_pointed_out_and_settled_by_confirming(user):
    page = drop(user, listed({"Avis du chef": "bon"}))
    assert "pourrait signaler un défaut" in page.text
    user.submit(page)
    assert status(user) == 0
