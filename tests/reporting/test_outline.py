"""What a filed report says, and in which order."""

import html
import re
from pathlib import Path

import pytest

from browser import chromium, page  # noqa: F401
from site_files import TANK, own_pack, site_file

FILL = {"parameters": {"limit": "85 %"}, "require": "max_fill <= limit"}
BIG = {"parameters": {"least": "1 m2"}, "require": "surface > least"}
LOWER = {"fr": "Abaisser à {limit}.", "en": "Lower it to {limit}."}


def rule(name, **settings):
    return {"id": name, "title": {"fr": f"Titre {name}", "en": f"Title {name}"}} | settings


def written(cli, *words):
    ran = cli("check", "site.yaml", "--rules", "own", "--pack", "own", "--as-of", "2026-06-30", "-o", "r.html", *words)
    assert ran.status != 2, ran.err
    return Path("r.html").read_text("utf-8")


def words_of(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup.split("<main>")[-1])).split())


def part(markup, key):
    return words_of(re.search(rf'<section class="part" id="{key}">(.*?)</section>', markup, re.S)[1])


def first_page(markup):
    return words_of(markup.split("<nav")[0])


@pytest.fixture
def every_outcome(cli):
    own_pack(
        rule("minor", require="level_indicator"),
        rule("grave", **FILL, severity="major", remedy=LOWER),
        rule("covered", **FILL),
        rule("wish", **FILL, severity="advice"),
        rule("open", **BIG),
        rule("judged", require="judgement", review={"fr": "Juger.", "en": "Judge."}),
        rule("met", require="max_fill > 0.01"),
        rule("exempt", applies='placement == "buried"', **FILL),
        not_checked=[{"fr": "Les tuyaux.", "en": "The pipes."}],
    )
    waiver = {"rule": "own/covered", "subject": "R1", "reference": "W-7", "reason": "works", "until": "2027-01-31"}
    site_file(TANK | {"max_fill": "90.5 %", "level_indicator": False}, waivers=[waiver])


def test_parts_come_in_the_order_of_an_inspection_report(cli, every_outcome):
    keys = re.findall(r'<section class="part" id="(\w+)"', written(cli))
    assert keys[:5] == ["fail", "unknown", "waived", "review", "due"]
    assert keys[-3:] == ["not_checked", "versions", "digests"]


def test_page_one_counts_major_and_other_failures_and_starts_with_the_gravest(cli, every_outcome):
    text = first_page(written(cli))
    assert "Not compliant" in text
    assert "1 Major non-conformities 1 Other non-conformities 1 Requirements unknown 1 Points to review" in text
    assert "What to do first Sheet 1, major · Title grave (R1). Lower it to 85 %. Sheet 2 · Title minor" in text


def test_a_french_sheet_gives_reference_requirement_finding_and_action(cli, every_outcome):
    text = part(written(cli, "--lang", "fr"), "fail")
    order = (
        "Fiche 1 .*Non-conformité majeure Référence .*Prescription contrôlée .*Constat .*90,5 %.*Action demandée Abai"
    )
    assert re.search(order, text.split("Fiche 2")[0])


def test_the_end_of_a_waiver_is_a_due_date(cli, every_outcome):
    assert re.search(r"2027-01-31 R1 .* End of waiver W-7", part(written(cli), "due"))


def test_a_clause_that_will_bind_later_is_a_due_date(cli):
    own_pack(rule("later", binds_from="start", **FILL) | {"parameters": {"limit": "85 %", "start": "2028-01-01"}})
    site_file(TANK)
    assert re.search(r"2028-01-01 R1 .* Starts to bind.*Title later", part(written(cli), "due"))


def test_the_closing_parts_give_the_gaps_and_the_same_hashes_as_json(cli, every_outcome):
    markup, data = written(cli), cli("check", "site.yaml", "--rules", "own", "--pack", "own", "--format", "json").data
    assert "The pipes." in part(markup, "not_checked")
    for value in (data["rondier"], data["site"]["sha256"], data["packs"][0]["sha256"]):
        assert value in part(markup, "digests")


def test_a_browser_shows_each_outcome_alone_and_prints_them_all(cli, every_outcome, page):  # noqa: F811
    page.set_content(written(cli))

    def shown():
        return [each.get_attribute("id") for each in page.locator(".part:visible").all()]

    everything = shown()
    for key in ("fail", "unknown", "review", "waived", "advice", "pass", "not_applicable"):
        page.check(f"#only-{key}")
        assert shown() == [key]
    page.emulate_media(media="print")
    assert shown() == everything


def test_with_only_missing_facts_page_one_names_the_most_decisive(cli):
    own_pack(rule("a", **BIG), rule("b", **FILL, severity="major"), rule("c", **FILL))
    site_file(TANK)
    text = first_page(written(cli))
    assert "Compliance not established" in text
    assert re.search(
        r"first Supply “[^”]*” \(R1\). Waiting for it: 2 requirements \(major: 1\). Supply .*Title a", text
    )


def test_a_site_that_no_rule_reached_is_told_why_in_each_format(cli):
    own_pack(rule("a", **FILL))
    site_file()
    assert "What to do first No binding rule applied" in first_page(written(cli))
    assert "No binding rule applied" in cli("check", "site.yaml", "--format", "csv").out


def test_a_rule_that_fails_on_many_items_gets_one_sheet_that_names_them_all(cli):
    own_pack(rule("a", **FILL, remedy=LOWER))
    site_file(*(TANK | {"id": f"T{number}", "max_fill": "95 %"} for number in range(1, 61)))
    markup = written(cli)
    assert markup.count("<article") == 1
    assert "Sheets 1 to 60" in part(markup, "fail")
    assert re.findall(r"(\d+) T(\d+) \(", part(markup, "fail")) == [(str(n), str(n)) for n in range(1, 61)]


def test_facts_missing_on_many_items_are_listed_once(cli):
    own_pack(rule("a", **FILL))
    site_file(*(TANK | {"id": f"T{number}"} for number in range(100)))
    text = part(written(cli), "unknown")
    assert text.count("max_fill") == 1
    assert "T39 and 60 others" in text


def test_page_one_names_the_operator_and_the_address(cli):
    own_pack(rule("fill", **FILL))
    site_file(TANK, site={"country": "CH", "operator": "Gaz & Cie", "address": "1, rue du Port"})
    assert "Operator: Gaz & Cie Address: 1, rue du Port Compliance not established" in words_of(written(cli))
