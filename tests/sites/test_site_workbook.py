import json
from datetime import date
from itertools import pairwise
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.base.errors import InputError
from rondier.base.resources import EXAMPLES
from rondier.base.site import SECTIONS
from rondier.jobs.conversion import open_document
from rondier.packs.library import shipped_library
from rondier.parsing.sheets import parse_sheets
from rondier.sites.documents import document_json, document_yaml
from rondier.sites.workbook_writer import as_workbook
from spreadsheets import needs_libreoffice, saved_by_libreoffice, workbook

LIBRARY = shipped_library()
VOCABULARY = LIBRARY.vocabulary
SITE_SHEET = [["kind", "", "site"], ["format", "", "1"], ["lang", "", "fr"], ["country", "", "", "Suisse"]]


def known(content):
    site, _ = open_document(content, "site", LIBRARY)
    return {item.id: item for item in site.items}, site.waivers, site.attestations


def each_format(content, lang="fr"):
    _, document = open_document(content, "site", LIBRARY)
    return document_yaml(document), document_json(document), as_workbook(document, VOCABULARY, lang, {})


def sample(fact, kind, rank):
    if fact.type in ("quantity", "number", "count"):
        return f"{fact.range[1].lstrip('< ') if fact.range else f'3 {fact.unit}'}"
    if fact.type == "choice":
        choices = fact.choices_for(kind)
        return choices[: rank % (len(choices) + 1)] if fact.many else choices[rank % len(choices)]
    if fact.type == "date":
        return "never" if fact.record and rank % 2 else ["2021-03-04", "1895-01-02"][rank % 3 == 0]
    if fact.type == "text":
        return "CH" if fact.pattern else [["a, b"], ["aucun"], ["XV-1", "007"]][rank % 3] if fact.many else "1-2"
    return bool(rank % 2) if fact.type == "boolean" else None


def everything():
    """A site with each fact of each kind, and enough items to go through most choices."""
    document = {"format": 1, "site": {name: sample(f, "site", 0) for name, f in VOCABULARY.facts_of("site").items()}}
    for section in SECTIONS:
        document[section] = [
            {"id": f"{kind}{rank}", "kind": kind}
            | {name: sample(f, kind, rank) for name, f in VOCABULARY.facts_of(kind).items()}
            for kind in VOCABULARY.concrete(section)
            for rank in range(4)
        ]
    record = {"rule": "barriers/testing", "subject": "barrier0"}
    document["barriers"][0] |= {"in": "scenario0", "scenarios": ["scenario1", "scenario2"]}
    document["waivers"] = [record | {"reference": "2026-01", "reason": "Arrêt\nprolongé", "until": "2027-01-02"}]
    document["attestations"] = [
        record | {"by": "Le chef de quart", "date": "2026-02-03", "evidence": "=PV", "met": False}
    ]
    return json.dumps(document).encode()


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_no_fact_of_the_vocabulary_is_lost(lang):
    expected = known(everything())
    for content in each_format(everything(), lang):
        assert known(content) == expected


@needs_libreoffice
@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_nor_when_libreoffice_saves_the_workbook(extension, tmp_path):
    assert known(saved_by_libreoffice(each_format(everything())[2], extension, tmp_path)) == known(everything())


WORDS = st.sampled_from(["no", "null", "~", "007", "=1+1", "?", "kind", "_x0041_", "<r>a</r>", "[]", "1e3", "a: b"])
TEXTS = (WORDS | st.text(min_size=1, max_size=8)).map(str.strip).filter(bool)


@settings(max_examples=25)
@given(TEXTS, st.lists(TEXTS, max_size=3))
def test_any_text_survives(name, tags):
    content = json.dumps({"format": 1, "barriers": [{"id": f"{name}1", "name": name, "sensors": tags}]}).encode()
    for converted in each_format(content):
        assert known(converted) == known(content)


def tank(*rows):
    return workbook(
        {
            "Site": SITE_SHEET,
            "Notes": [["brouillon"]],
            "Cuve": [["kind", "", "lpg_tank"], ["id", "", "", "R1", "R2"], *rows],
        }
    )


def test_answers_as_people_type_them():
    rows = (
        ["volume", "", "m³", 50, "500 L"],
        ["placement", "", "", "ENTERRE"],
        ["commissioning_date", "", "", "03/04/2020"],
    )
    items = known(tank(*rows))[0]
    assert items["R1"].facts == {"volume": 50, "placement": "buried", "commissioning_date": date(2020, 4, 3)}
    assert (items["R2"].facts, items["site"].facts) == ({"volume": 0.5}, {"country": "CH"})


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (["volume", "", "m³", 50, "3 bar"], "site:Cuve!E3: volume: .*wrong dimension"),
        (["volum", "", "m³", 50], "site:Cuve!A3: .*did you mean “volume”"),
        (["", "", "", 50], "site:Cuve!D3: this value answers no question"),
        (["volume", "", "m³", "", "", 50], "site:Cuve!F2: id: a value is required"),
        (["id", "", "", "R3"], "site:Cuve!A3: “id” is already given"),
    ],
)
def test_faults_name_the_sheet_and_cell(row, cause):
    with pytest.raises(InputError, match=cause):
        known(tank(row))


def test_a_sheet_whose_columns_were_moved_is_not_skipped():
    with pytest.raises(InputError, match="site:Cuve"):
        known(workbook({"Site": SITE_SHEET, "Cuve": [["", "kind", "", "lpg_tank"], ["", "id", "", "", "R1"]]}))


def test_a_new_workbook_holds_questions_and_no_answer(cli):
    assert cli("init", "boiler-house", "-o", "site.xlsx", "--with", "scenario", "--lang", "fr").status == 0
    sheets = {sheet.name: sheet for sheet in parse_sheets(Path("site.xlsx").read_bytes(), "f")}
    asked = {cells[1].text: cells for cells in sheets["Chaudière"].rows.values() if 1 in cells}
    assert asked.keys() >= VOCABULARY.facts_of("boiler").keys()
    assert (asked["volume"][2].text, asked["volume"][3].text) == (VOCABULARY.facts["volume"].question.fr, "m³")
    assert "Scénario" in sheets
    ran = cli("check", "site.xlsx", "--format", "json")
    assert (ran.status, {finding["outcome"] for finding in ran.data["findings"]} & {"pass", "fail"}) == (3, set())


def test_converting_changes_no_verdict_and_overwrites_nothing(cli):
    def verdicts(path):
        findings = cli("check", path, "--as-of", "2026-06-30", "--format", "json").data["findings"]
        return sorted((each["rule"], each["subject"], each["outcome"], each["message"]) for each in findings)

    chain = [EXAMPLES / "boiler-house.yaml", "a.xlsx", "b.json", "c.yaml"]
    assert [cli("convert", source, target).status for source, target in pairwise(chain)] == [0, 0, 0]
    assert verdicts("a.xlsx") == verdicts("c.yaml") == verdicts(chain[0])
    assert "already exists" in cli("convert", "a.xlsx", "c.yaml").err


@pytest.mark.parametrize("typed", ["je ne sais pas", "N/A", "?"])
def test_not_knowing_is_a_blank(typed):
    item = known(tank(["volume", "", "m³", typed], ["placement", "", "", typed]))[0]["R1"]
    assert (item.facts, item.spans, item.doubts) == ({}, {}, {})


@pytest.mark.parametrize(("name", "typed"), [("volume", "=D9"), ("volume", "50 (plaque)"), ("placement", "à côté")])
def test_a_doubtful_cell_does_not_refuse_the_file_and_stays_doubtful_in_any_format(name, typed):
    content = tank([name, "", "m³", typed])
    for each in (content, *each_format(content)):
        assert list(known(each)[0]["R1"].doubts) == [name]


@pytest.mark.parametrize(
    ("name", "unit", "typed", "ends"),
    [
        ("volume", "m³", "1,234", (1.234, 1234)),
        ("max_fill", "%", 0.85, (0.0085, 0.85)),
        ("volume", "m³", "5-6", (5, 6)),
    ],
)
def test_a_cell_with_several_readings_keeps_them_in_any_format(name, unit, typed, ends):
    content = tank([name, "", unit, typed])
    for each in (content, *each_format(content)):
        assert known(each)[0]["R1"].spans[name][:2] == pytest.approx(ends)


@pytest.mark.parametrize(("note", "doubted"), [("vu sur place", []), ("portail HS", ["fenced"])])
def test_a_note_in_the_next_column_counts_only_if_it_tells_of_an_outage(note, doubted):
    site, _ = open_document(tank(["fenced", "", "", "", "oui", note]), "site", LIBRARY)
    assert (list(site.items[2].doubts), len(site.remarks), site.cautions) == (doubted, 1 - len(doubted), ())


@needs_libreoffice
def test_the_old_excel_format_comes_with_a_caution(tmp_path):
    site, _ = open_document(saved_by_libreoffice(tank(), "xls", tmp_path), "site.xls", LIBRARY)
    assert len(site.cautions) == 1


def rows_named(path):
    return {
        cells[1].text
        for sheet in parse_sheets(path.read_bytes(), path.name)
        for cells in sheet.rows.values()
        if 1 in cells
    }


def test_a_workbook_asks_for_the_points_chosen_and_loses_no_answer(cli, tmp_path):
    cli("init", "boiler-house", "-o", "blank.xlsx", "--clause", "2.16")
    asked = rows_named(tmp_path / "blank.xlsx")
    assert {"thermal_input", "gas_detectors", "name"} <= asked and "extinguishers" not in asked
    cli("convert", EXAMPLES / "boiler-house.yaml", "filled.xlsx", "--major-points")
    assert known((tmp_path / "filled.xlsx").read_bytes()) == known((EXAMPLES / "boiler-house.yaml").read_bytes())


def test_another_countrys_questions_are_left_out(cli, tmp_path):
    for country in ("FR", "CH"):
        site = {"format": 1, "site": {"country": country}, "equipment": [{"id": "R1", "kind": "lpg_tank"}]}
        (tmp_path / "site.json").write_text(json.dumps(site))
        cli("convert", "site.json", f"{country}.xlsx")
    french, swiss = rows_named(tmp_path / "FR.xlsx"), rows_named(tmp_path / "CH.xlsx")
    assert "summary_report_date" in swiss - french
    assert "last_requalification" in french - swiss


def with_choices(*answers, remark=""):
    name, fact = next((n, f) for n, f in VOCABULARY.facts_of("boiler_house").items() if f.many and f.choices)
    keys = fact.choices_for("boiler_house")
    rows = [[f"{name}:{key}", "", "", answers[min(rank, len(answers) - 1)], remark] for rank, key in enumerate(keys)]
    house = [["kind", "", "boiler_house", "", "Remarques"], ["id", "", "", "CH"], *rows]
    site, _ = open_document(workbook({"Site": SITE_SHEET, "Chaufferie": house}), "site.xlsx", LIBRARY)
    return site, name, keys


def test_several_answers_are_given_a_row_a_choice():
    site, name, keys = with_choices("oui", "non", remark="oui")
    (_, house) = site.items  # the remarks are no second item, even where they look like answers
    assert house.facts[name] == (keys[0],) and site.remarks
    assert with_choices("non")[0].items[1].facts[name] == ()
    assert name not in with_choices("")[0].items[1].facts


@pytest.mark.parametrize("rest", ["", "je ne sais pas", "non, sauf en hiver"])
def test_a_choice_without_a_plain_answer_is_not_a_no(rest):
    site, name, _ = with_choices("oui", rest)
    assert name in site.items[1].doubts and name not in site.items[1].facts


@pytest.mark.parametrize("extension", ["yaml", "json", "xlsx"])
def test_a_note_of_outage_follows_the_site_into_another_file_once(cli, tmp_path, extension):
    (tmp_path / "noted.xlsx").write_bytes(workbook({"Site": SITE_SHEET, "Notes": [["détecteur en panne"]]}))
    cli("convert", "noted.xlsx", f"once.{extension}")
    cli("convert", f"once.{extension}", "twice.yaml")
    site, _ = open_document((tmp_path / "twice.yaml").read_bytes(), "twice.yaml", LIBRARY)
    (caution,) = site.cautions
    assert caution.en.count("détecteur en panne") == 1


@pytest.mark.parametrize(
    ("sheets", "cause"),
    [
        ({"Cuve": [["kind", "", "lpg_tank"], ["id", "", "", "R1"]]}, "“Site” sheet is missing"),
        ({"Site": [SITE_SHEET[0], SITE_SHEET[3]]}, "Site!A1: the hidden rows"),
        ({"Site": [row[1:] for row in SITE_SHEET], "_": [["oui"]]}, "Site!A1: columns were deleted or inserted"),
        ({"Site": [["", *row] for row in SITE_SHEET]}, "Site!A1: columns were deleted or inserted"),
        ({"Parc": [["site", "barrière"], ["Nord", "XV-1"]]}, "not a site workbook"),
    ],
)
def test_a_damaged_workbook_is_told_what_to_undo(sheets, cause):
    with pytest.raises(InputError, match=cause):
        known(workbook(sheets))


def test_a_blank_workbook_leaves_rarer_regimes_until_the_site_is_known(cli, tmp_path):
    cli("init", "boiler-house", "-o", "blank.xlsx", "--usual-points")
    assert {"gas_detectors", "detector_list_kept"} & rows_named(tmp_path / "blank.xlsx") == {"gas_detectors"}
    boiler = {"id": "B", "kind": "boiler", "in": "CH", "thermal_input": "30 MW"}
    large = {"format": 1, "site": {"country": "FR"}, "equipment": [{"id": "CH", "kind": "boiler_house"}, boiler]}
    (tmp_path / "large.json").write_text(json.dumps(large))
    cli("convert", "large.json", "large.xlsx", "--usual-points")
    assert "detector_list_kept" in rows_named(tmp_path / "large.xlsx")


def test_a_plain_note_follows_the_site_and_blocks_nothing(cli, tmp_path):
    (tmp_path / "noted.xlsx").write_bytes(tank(["volume", "", "m³", 50, 60, "plaque repeinte"]))
    cli("convert", "noted.xlsx", "once.xlsx")
    cli("convert", "once.xlsx", "twice.yaml")
    site, _ = open_document((tmp_path / "twice.yaml").read_bytes(), "twice.yaml", LIBRARY)
    assert ([each.fr.count("plaque repeinte") for each in site.remarks], site.cautions) == ([1], ())


def test_a_limited_workbook_comes_with_the_command_that_checks_the_same_points(cli):
    assert 'check a.xlsx --clause "2.16"' in cli("init", "boiler-house", "-o", "a.xlsx", "--clause", "2.16").err
