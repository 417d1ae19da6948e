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
    wrong = user.submit(page, {"field:Vitesse": "response_time"})
    assert wrong.status_code == 422
    assert "liste.csv:2:5" in wrong.text
    assert "--skip" not in wrong.text
    user.submit(wrong, {"unit:Vitesse": "s"})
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


def test_unreadable_cells_are_skipped_only_on_request(user):
    refused = user.submit(drop(user, HEADER.format("Dernier test") + "S1;0,1;B1;1;bientôt\n"))
    assert refused.status_code == 422
    assert "ne peut pas être déclarée conforme" in user.submit(refused, {"skip_unreadable": "on"}).text


def test_an_empty_list_is_refused(user):
    assert drop(user, "\n").status_code == 422


def test_the_template_is_a_workbook(user):
    assert user.get("/list-template").content.startswith(b"PK")
