import pytest

from spreadsheets import workbook

HEADINGS = ["N°", "Article", "Prescription", "Critère", "Constat"]
SHEET = "N°;Article;Prescription;Critère;Constat\nP1;7.2;Stock de propane;au plus 6,5 t;{}\n"
TEXT = "Article 3\nLa quantité de propane stockée est au plus de 6 tonnes.\n"


@pytest.fixture
def site(user, bare_house):
    user.open(bare_house)
    return user


def upload(user, page, name, content):
    return user.post(page, files={"file": (name, content)})


def outcome(user, number="P1"):
    return user.outcomes()[f"order/{number}", "site"]


def test_a_row_is_typed_read_back_changed_and_removed(site):
    cells = {"order_number": "P1", "order_prescription": "Ronde", "order_criterion": "semestrielle"}
    assert site.post("order-row", data={"order_criterion": "présent"}).status_code == 422
    assert "périodicité de 6" in site.post("order-row", data=cells).text
    assert outcome(site) == "unknown"
    site.post("order", data={"row": "AP-P1", "action": "observe", "order_observed": "12/11/2025"})
    assert outcome(site) == "fail"
    site.submit(site.get("order-row", params={"row": "AP-P1"}), {"order_criterion": "annuelle"})
    assert outcome(site) == "pass"
    site.post("order", data={"row": "AP-P1", "action": "remove"})
    assert "AP-P1" not in site.items()
    site.post("undo", data={"name": "AP-P1"})
    assert outcome(site) == "pass"


def test_rows_are_no_equipment_and_survive_every_download(site):
    upload(site, "order-sheet", "arrete.csv", SHEET.format("7 t"))
    site.submit(site.get("order-row", params={"row": "AP-P1"}), {"order_status": "?"})
    assert "AP-P1" not in site.get("").text
    before = site.items()["AP-P1"]
    for name, content in {name: site.get(name).content for name in ("site.yaml", "site.xlsx")}.items():
        site.open(content, name)
        assert site.items()["AP-P1"] == before, name


def test_a_sheet_that_comes_back_updates_its_rows(site):
    for observed, expected in (("7 t", "fail"), ("", "fail"), ("6 t", "pass")):
        upload(site, "order-sheet", "arrete.csv", SHEET.format(observed))
        assert outcome(site) == expected
    assert len(site.get("site.json").json()["order"]) == 1
    assert upload(site, "order-sheet", "autre.csv", "a;b\n1;2\n").status_code == 422
    assert outcome(site) == "pass"


def test_a_sheet_that_was_not_read_stays_in_the_report(site):
    content = workbook({"Arrêté": [HEADINGS, ["P1", "1", "Stock", "présent", "oui"]], "Verso": [["Bruit", "60 dB"]]})
    upload(site, "order-sheet", "arrete.xlsx", content)
    assert "Verso" in site.get("report.text").text
    site.post("dismiss", data=site.fields(site.get("results")))
    assert "Verso" not in site.get("report.text").text


def test_a_proposal_passes_only_once_confirmed(site):
    assert "au plus de 6 tonnes" in upload(site, "order-text", "arrete.txt", TEXT).text
    assert upload(site, "order-text", "arrete.txt", TEXT).status_code == 422
    row = {"row": "AP-P1", "order_observed": "5 t"}
    site.post("order", data=row | {"action": "observe"})
    assert outcome(site) == "review"
    site.post("order", data=row | {"action": "confirm"})
    site.post("order", data={"action": "drop_proposals"})
    assert outcome(site) == "pass"


def test_a_named_sheet_is_never_read_from_the_disk(user, bare_house, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "arrete.csv").write_text(SHEET.format("7 t"), encoding="utf-8")
    user.open(bare_house | {"site": {"country": "FR", "name": "site", "order_files": ["arrete.csv"]}})
    (tmp_path / "site.yaml").write_bytes(user.get("site.yaml").content)
    assert ("order/P1", "site") not in user.outcomes()
    assert "n'a pas été importé" in user.get("report.text").text.replace("\n", " ")
    assert "pas été importé" not in upload(user, "order-sheet", "arrete.csv", SHEET.format("7 t")).text
    assert outcome(user) == "fail"
