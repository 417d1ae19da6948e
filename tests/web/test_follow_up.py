import io
import zipfile
from datetime import date

import pytest
from PIL import Image

from rondier.parsing.sheets import parse_sheets

POINT = {"point": "fr-2910-d/fuel-cutoff", "subject": "CH"}
GPS = 0x8825


@pytest.fixture
def faulty(user, bare_house):
    house, boiler = bare_house["equipment"]
    house |= {"permit_date": "2020-01-06", "fuel_cutoff": False}
    boiler |= {"thermal_input": "4 MW", "fuel": "natural_gas"}
    user.open(bare_house)
    return user


def located_photo():
    stream, exif = io.BytesIO(), Image.Exif()
    exif[GPS] = {1: "N", 2: (44.0, 50.0, 0.0)}
    Image.new("RGB", (40, 30), "red").save(stream, "JPEG", exif=exif)
    return stream.getvalue()


def notes(user):
    return [note for visit in user.get("site.json").json().get("visits", ()) for note in visit.get("findings", ())]


def test_a_note_and_its_files_survive_export_and_import(faulty):
    typed = {"remark": "<b>Absente</b>\r\nà poser", "follow_up": "formal_notice", "deadline": "15 jours"}
    files = [("file", ("vanne.jpg", located_photo())), ("file", ("devis.pdf", b"%PDF-1.4"))]
    shown = faulty.post("note", data=POINT | typed | {"owner": "Maintenance", "reply": "Commandée"}, files=files)
    assert "&lt;b&gt;Absente" in shown.text
    (note,) = notes(faulty)
    assert (note["remark"], note["deadline"], note["reply"]) == ("<b>Absente</b>\nà poser", "2026-07-15", "Commandée")
    assert "DTSTART;VALUE=DATE:20260715" in faulty.get("report.ics").text
    for name, content in {name: faulty.get(name).content for name in ("site.yaml", "site.xlsx", "site.zip")}.items():
        faulty.open(content, name)
        assert notes(faulty) == [note], name
    photo, document = (faulty.get("attachment", params={"name": name}) for name in note["attachments"])
    assert GPS not in Image.open(io.BytesIO(photo.content)).getexif()
    assert document.content == b"%PDF-1.4"
    assert all(each.headers["content-disposition"].startswith("attachment") for each in (photo, document))


@pytest.mark.parametrize(
    ("typed", "day"),
    [("31/07/2026", "2026-07-31"), ("sous 8 mois", "2027-02-28"), ("2 semaines", "2026-07-14"), ("1 an", "2027-06-30")],
)
def test_a_deadline_is_a_day_or_a_delay(faulty, typed, day):
    faulty.post("note", data=POINT | {"deadline": typed})
    assert notes(faulty)[0]["deadline"] == day


def test_a_refused_file_or_deadline_costs_nothing_else(faulty):
    files = [("file", ("page.jpg", b"<html>")), ("file", ("vanne.jpg", located_photo()))]
    refused = faulty.post("note", data=POINT | {"remark": "Vu", "deadline": "01/01/2020"}, files=files)
    assert refused.status_code == 422
    assert "page.jpg" in refused.text and "antérieure à la visite" in refused.text
    (note,) = notes(faulty)
    assert (note["remark"], len(note["attachments"]), note.get("deadline")) == ("Vu", 1, None)


def test_a_file_that_is_taken_off_is_erased_and_only_recorded_ones_are_served(faulty, server):
    faulty.post("note", data=POINT, files={"file": ("vanne.jpg", located_photo())})
    (name,) = notes(faulty)[0]["attachments"]
    assert faulty.get("attachment", params={"name": "draft.json"}).status_code == 404
    faulty.post("note", data=POINT | {"detach": name})
    assert list(server.folder.rglob("*.jpg")) == []
    faulty.post("forget", data=POINT)
    assert notes(faulty) == []


def test_a_point_of_ones_own_stays_open_until_lifted(faulty, server):
    own = {"title": "Palettes dans le local", "subject": "CH", "follow_up": "evidence"}
    faulty.post("note", data=own)
    assert "porte déjà cet intitulé" in faulty.post("note", data=own).text
    server.restart(day=date(2026, 10, 1))
    assert "Lever ce point" in faulty.get("results").text
    assert "Levé lors de la visite" in faulty.post("lift", data={"point": own["title"], "subject": "CH"}).text


def test_faults_enter_the_record_together_and_a_partial_check_returns_to_them(faulty, server):
    assert "Tout inscrire au suivi" in faulty.get("results").text
    assert "Tout inscrire au suivi" not in faulty.post("close").text
    server.restart(day=date(2026, 10, 1))
    faulty.post("points", data={"extent": "chosen", "clause": "fr-2910-d 4.2"})
    assert faulty.outcomes()[POINT["point"], "CH"] == "fail"


def test_a_visit_can_be_written_up_on_a_later_day(faulty, server):
    faulty.post("visit", data={"by": "Inspection"})
    server.restart(day=date(2026, 7, 2))
    assert faulty.post("day", data={"day": "03/07/2026"}).status_code == 422
    assert "Vous travaillez sur la visite du 30/06/2026" in faulty.post("day", data={"day": "30/06/2026"}).text
    faulty.post("note", data=POINT | {"remark": "Vu"})
    (visit,) = faulty.get("site.json").json()["visits"]
    assert (visit["date"], visit["by"], len(visit["findings"])) == ("2026-06-30", "Inspection", 1)
    assert "Vous travaillez" not in faulty.post("day").text


def test_chosen_clauses_limit_the_questions_the_report_and_the_workbook(faulty):
    assert faulty.post("points", data={"extent": "chosen"}).status_code == 422
    assert 'value="fr-2910-d 2.16"' in faulty.get("points").text
    asked = faulty.asked(faulty.post("points", data={"extent": "chosen", "clause": "fr-2910-d 2.16"}))
    assert "CH.gas_detectors" in asked and "CH.extinguishers" not in asked
    rules = {rule for rule, _ in faulty.outcomes()}
    assert "fr-2910-d/gas-detection" in rules and POINT["point"] not in rules
    sheets = parse_sheets(faulty.get("site.xlsx").content, "site.xlsx")
    names = {cells[1].text for sheet in sheets for cells in sheet.rows.values() if 1 in cells}
    assert {"gas_detectors", "fuel_cutoff"} <= names and "extinguishers" not in names


def test_a_site_to_which_no_rule_applies_says_so(user):
    user.enter(user.post("/", data={"kind": "filling_station", "country": "CH", "extent": "usual"}))
    shown = user.get("next").text
    assert "Aucune règle de Rondier ne s&#39;applique" in shown
    assert "est prêt" not in shown and "report.pdf" not in shown


def test_points_that_miss_the_site_lead_to_the_whole_check(user):
    user.open({"site": {"country": "CH"}, "equipment": [{"id": "R1", "kind": "lpg_tank"}]})
    user.post("points", data={"extent": "chosen", "clause": "99.9"})
    user.submit(user.get("next"))
    assert "Aucun des points retenus" in user.get("results").text
    assert user.asked(user.post("points", params={"keep_clauses": 1}, data={"extent": "all"}))


def test_an_archive_without_a_site_is_refused(user):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("vanne.jpg", located_photo())
    assert user.open(stream.getvalue(), "site.zip").status_code == 422


def test_the_copy_offered_before_deleting_holds_the_photos(faulty):
    assert "site.zip" not in faulty.get("delete").text
    faulty.post("note", data=POINT, files=[("file", ("vanne.jpg", located_photo()))])
    assert "site.zip" in faulty.get("delete").text
