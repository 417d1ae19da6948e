"""The record of visits: what it survives, what the next visit makes of it, and its files."""

import io
import re
import zipfile
from datetime import date
from pathlib import Path

import docx
import pytest
import yaml
from PIL import Image, ImageOps

from rondier.base.errors import BadValue
from rondier.jobs import visits
from rondier.jobs.check import check_file
from rondier.packs.library import open_library
from rondier.sites.visits import archive, attachments, photos
from site_files import TANK, check, own_pack, site_file, write_yaml

FILL = {"id": "fill", "parameters": {"limit": "85 %"}, "require": "max_fill <= limit"}
GAUGE = {"id": "gauge", "clause": "2", "require": "level_indicator"}
NOTE = {"rule": "own/fill", "subject": "R1", "outcome": "fail", "follow_up": "corrective_action"}
NOTE |= {"deadline": date(2026, 3, 1)}
KEY, MARCH, GPS = ("own/fill", "R1"), date(2026, 3, 1), 0x8825


def site(*notes, fill="90 %", later=None):
    own_pack(FILL, GAUGE)
    held = [{"date": date(2026, 1, 12), "by": "Unit 7", "findings": list(notes)}] if notes else []
    held += [{"date": date(2026, 6, 30), "findings": [{"subject": "R1"} | later]}] if later else []
    site_file(TANK | {"max_fill": fill, "level_indicator": True}, visits=held)


def checked(cli, *words, day="2026-06-30"):
    return check(cli, "--rules", "own", "--pack", "own", *words, day=day)


def report(day):
    return check_file(Path("site.yaml"), open_library(["own"]), day, ["own"])


def store(record):
    write_yaml("site.yaml", visits.with_visits(yaml.safe_load(Path("site.yaml").read_text("utf-8")), record))


def photo(kind="JPEG"):
    details, stream = Image.Exif(), io.BytesIO()
    details[0x0112] = 6  # taken with the phone upright
    details[GPS] = {1: "N", 2: (44.0, 50.0, 0.0)}
    Image.new("RGB", (60, 40), "red").save(stream, kind, exif=details)
    assert Image.open(stream).getexif().get_ifd(GPS)
    return stream.getvalue()


def tells_nothing(content):
    return not Image.open(io.BytesIO(content)).getexif()


@pytest.mark.parametrize(
    ("fill", "day", "note", "later", "state", "status"),
    [
        ("90 %", "2026-03-01", {}, None, "open", 1),
        ("90 %", "2026-03-02", {}, None, "overdue", 1),
        ("80 %", "2026-06-30", {}, None, "lifted", 0),
        (None, "2026-06-30", {}, None, "overdue", 3),
        ("90 %", "2026-06-30", {}, {"lifted": True}, "overdue", 1),
        ("90 %", "2026-06-30", {}, {"deadline": date(2026, 9, 1)}, "open", 1),
        ("80 %", "2026-06-30", {}, {"follow_up": "evidence"}, "overdue", 3),
        ("80 %", "2026-06-30", {"outcome": "pass"}, None, "overdue", 3),
        ("80 %", "2026-06-30", {"follow_up": "formal_notice"}, None, "overdue", 3),
        ("80 %", "2026-06-30", {"follow_up": "formal_notice"}, {"lifted": True}, "lifted", 0),
    ],
)
def test_an_earlier_finding_is_lifted_open_or_overdue(cli, fill, day, note, later, state, status):
    site(NOTE | note, fill=fill, later=later and {"rule": "own/fill"} | later)
    ran = checked(cli, day=day)
    assert ([point["state"] for point in ran.data["follow_up"]], ran.status) == ([state], status)


def test_a_point_lifted_at_an_earlier_visit_or_noted_at_a_later_one_is_not_listed(cli):
    site(NOTE, fill="80 %", later={"rule": "own/fill", "lifted": True})
    assert checked(cli, day="2026-07-01").data["follow_up"] == checked(cli, day="2026-01-11").data["follow_up"] == []


def test_a_fault_that_no_rule_covers_blocks_compliance_but_a_remark_does_not(cli):
    site({"title": "Pallets", "subject": "R1", "follow_up": "evidence"}, fill="80 %")
    ran = checked(cli)
    assert (ran.status, "“Pallets” (R1)" in ran.data["notices"][0]) == (3, True)
    site({"title": "Pallets", "subject": "R1", "remark": "tidy"}, fill="80 %")
    assert checked(cli).status == 0


def test_a_partial_check_returns_to_what_was_left_open(cli):
    site(NOTE)
    ran = checked(cli, "--clause", "2")
    assert (ran.status, ran.data["scope"]["followed_rules"]) == (1, ["own/fill"])


def test_the_terminal_starts_from_the_earlier_findings(cli):
    site(NOTE)
    out = cli("check", "site.yaml", "--rules", "own", "--pack", "own", "--as-of", "2026-06-30").out
    assert out.index("Overdue") < out.index("due on 2026-03-01") < out.index("Non-conformities")


def test_a_visit_is_noted_printed_and_lifted_at_the_next(cli):
    site()
    store(visits.describe_visit((), MARCH, by="Unit 7"))
    store(visits.note_point(report(MARCH), KEY, "en", remark="Gauge at 90", deadline=date(2026, 5, 1)))
    store(visits.attach(report(MARCH), KEY, "en", Path(), "../IMG 1.JPEG", photo()))
    checked(cli, "--format", "docx", "-o", "r.docx", day="2026-03-01")
    word = docx.Document("r.docx")
    cells = [cell.text for table in word.tables for row in table.rows for cell in row.cells]
    assert (word.core_properties.author, len(word.inline_shapes)) == ("Unit 7", 1)
    assert "2026-05-01" in cells
    assert any("Gauge at 90" in text for text in cells)

    june = date(2026, 6, 30)
    assert [point.state for point in report(june).earlier] == ["overdue"]
    write_yaml("site.yaml", yaml.safe_load(Path("site.yaml").read_text("utf-8").replace("90 %", "80 %")))
    store(visits.lift_point(report(june), KEY, "en"))
    assert ([point.state for point in report(june).earlier], report(date(2026, 7, 1)).earlier) == (["lifted"], [])
    with pytest.raises(BadValue):
        visits.lift_point(report(june), ("own/gauge", "R1"), "en")


def test_ending_a_visit_records_the_faults_that_nobody_annotated(cli):
    site()
    store(visits.record_findings(report(MARCH), "en"))
    assert [(point.key, point.state) for point in report(date(2026, 6, 30)).earlier] == [(KEY, "open")]
    store(visits.forget_note(report(MARCH), KEY))
    assert report(date(2026, 6, 30)).earlier == []


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_the_record_and_its_photos_survive_every_format_and_folder(cli, lang):
    Path("p.jpg").write_bytes(photo())
    typed = {"remark": "=1+1\nsecond line", "owner": "007", "reply": "oui", "attachments": ["p.jpg"]}
    site(
        NOTE | typed,
        {"title": "Pallets", "subject": "R1", "deadline": MARCH},
        later={"rule": "own/fill", "lifted": True},
    )
    before = checked(cli).data["follow_up"]
    Path("sent").mkdir()
    for source, target in (
        ("site.yaml", "sent/a.xlsx"),
        ("sent/a.xlsx", "sent/b.json"),
        ("sent/b.json", "sent/c.yaml"),
    ):
        assert cli("convert", source, target, "--rules", "own", "--lang", lang).status == 0
    after = cli("check", "sent/c.yaml", "--rules", "own", "--as-of", "2026-06-30", "--format", "json").data
    assert after["follow_up"] == before
    assert tells_nothing(Path("sent/p.jpg").read_bytes())


def test_a_converted_site_may_come_back_to_its_own_folder(cli):
    Path("p.jpg").write_bytes(original := photo())
    site(NOTE | {"attachments": ["p.jpg"]})
    Path("sent").mkdir()
    cli("convert", "site.yaml", "sent/a.xlsx", "--rules", "own")
    assert cli("convert", "sent/a.xlsx", "back.yaml", "--rules", "own").status == 0
    assert Path("p.jpg").read_bytes() == original


@pytest.mark.parametrize(("kind", "name"), [("JPEG", "a.jpg"), ("PNG", "a.png"), ("WEBP", "a.webp")])
def test_a_stored_photo_is_upright_and_tells_no_place(tmp_path, kind, name):
    content = (tmp_path / attachments.store_attachment(tmp_path, name, photo(kind))).read_bytes()
    assert tells_nothing(content)
    assert Image.open(io.BytesIO(content)).size == (40, 60)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.html", b"<p>"),
        ("a.svg", b"<svg/>"),
        ("a.jpg", b"<p>"),
        ("a.pdf", b"<p>"),
        ("cut.jpg", photo()[:300]),
        ("large.pdf", b"%PDF-" + bytes(attachments.MOST_BYTES)),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_file_of_another_type_or_too_large_is_refused(tmp_path, name, content):
    with pytest.raises(BadValue, match=name):
        attachments.store_attachment(tmp_path, name, content)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("note", "cause"),
    [
        ({"attachments": ["../p.jpg"]}, "in or below"),
        ({"attachments": ["C:\\p.jpg"]}, "in or below"),
        ({"deadline": date(2025, 1, 1)}, "before the visit"),
        ({"lifted": "oui, en partie"}, "lifted"),
        ({"remarks": "x"}, "“remark”"),
    ],
)
def test_a_faulty_note_is_refused_with_its_place(cli, note, cause):
    site(NOTE | note)
    ran = checked(cli)
    assert (ran.status, ran.err.startswith("site.yaml:"), cause in ran.err) == (2, True, True)


def test_a_photo_that_is_gone_is_named_in_the_report(cli):
    site(later={"rule": "own/fill", "attachments": ["gone.jpg"]})
    assert "attachment not found: gone.jpg" in checked(cli, "--format", "html").out


def test_an_archive_carries_the_site_and_its_files_unchanged(cli):
    name = attachments.store_attachment(Path(), "p.jpg", photo())
    site(NOTE | {"attachments": [name]})
    files = {"site.yaml": Path("site.yaml").read_bytes(), "plan.geojson": b"{}"}
    opened = archive.unpacked(archive.packed(report(MARCH).site, Path(), files))
    assert {opened.name: opened.content, **opened.plans} == files
    assert opened.attachments == {name: Path(name).read_bytes()}


@pytest.mark.parametrize("names", [[], ["a.yaml", "b.yaml"], ["a.yaml", "../p.jpg"]])
def test_an_archive_without_one_site_or_with_a_stray_path_is_refused(names):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as made:
        for name in names:
            made.writestr(name, photo())
    for content in (stream.getvalue(), stream.getvalue()[:-9]):
        with pytest.raises(BadValue):
            archive.unpacked(content)


def test_a_folder_compressed_by_hand_opens():
    names = ("Dépôt/site.xlsx", "Dépôt/~$site.xlsx", "Dépôt/attachments/cle\u0301.pdf", "__MACOSX/Dépôt/._site.xlsx")
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as made:
        for name in names:
            made.writestr(name, b"%PDF-")
    unflagged = re.sub(
        rb"(?s)(PK\x03\x04..|PK\x01\x02....)\x00\x08", b"\\1\x00\x00", stream.getvalue()
    )  # as macOS does
    assert unflagged != stream.getvalue()
    for content in (stream.getvalue(), unflagged):
        opened = archive.unpacked(content)
        assert (opened.name, list(opened.attachments)) == ("site.xlsx", ["attachments/clé.pdf"])


@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_photo_is_turned_upright(orientation):
    picture, details, stream = Image.frombytes("RGB", (3, 2), bytes(range(18))), Image.Exif(), io.BytesIO()
    details[0x0112] = orientation
    picture.save(stream, "PNG", exif=details)
    clean = Image.open(io.BytesIO(photos.stripped(stream.getvalue(), "p.png")))
    assert clean.tobytes() == ImageOps.exif_transpose(Image.open(stream)).tobytes()


def test_a_detail_that_the_camera_got_wrong_does_not_cost_the_photo():
    latitude = b"\x00\x02\x00\x05\x00\x00\x00\x03"  # its tag, its type and its three figures
    assert latitude in photo()
    odd = photo().replace(latitude, b"\x00\x02\x00\x02\x00\x00\x00\x03")  # as text
    assert Image.open(io.BytesIO(photos.stripped(odd, "p.jpg"))).size == (40, 60)


def test_sixteen_bit_greys_stay_grey():
    Image.new("I;16", (4, 4), 0x8000).save(stream := io.BytesIO(), "PNG")
    assert Image.open(io.BytesIO(photos.stripped(stream.getvalue(), "p.png"))).getpixel((0, 0)) == (128, 128, 128)


def test_a_calendar_with_no_due_date_still_holds_a_component(cli):
    site()
    content = checked(cli, "--format", "ics").out
    assert "BEGIN:VEVENT" not in content
    assert "BEGIN:VTIMEZONE" in content


def test_the_calendar_moves_an_event_whose_deadline_changes(cli):
    def event(deadline):
        site(NOTE | {"deadline": deadline, "owner": "Équipe; jour, nuit\n" * 9})
        content = checked(cli, "--format", "ics").out
        assert max(len(line.encode()) for line in content.split("\r\n")) <= 75
        return dict(line.split(":", 1) for line in content.replace("\r\n ", "").splitlines())

    first, second = event(date(2026, 9, 1)), event(date(2026, 10, 1))
    assert (first["DTSTART;VALUE=DATE"], second["DTSTART;VALUE=DATE"]) == ("20260901", "20261001")
    assert first["UID"] == second["UID"]
    assert r"Équipe\; jour\, nuit\nÉquipe" in first["SUMMARY"]
