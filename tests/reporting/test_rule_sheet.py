"""What a rule's sheet says, on a small pack of our own, and that pack text stays text in Markdown."""

import html
import re

import markdown
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from rondier.base.text import verbatim
from rondier.documentation.markdown import Page
from rondier.documentation.rule_pages import rule_pages
from rondier.packs.library import open_library
from rondier.reporting.reference.mentions import code, link

PACK = """
format: 1
id: own
title: {fr: "Maison <b>", en: "Own <b>"}
source: ch-opam
scope: {lpg_tank: capacity > small}
parameters: {small: 3.5 t, deep: 0.5 m, reform: 2018-01-01, unused: 77 m}
calendar:
  cohort: placement
  clauses: {default: {buried: 2020-12-20, above_ground: always, else: never}}
derived:
  lpg_tank:
    sheltered: placement == "buried" and earth_cover >= deep
  site:
    stock: {value: sum(t.capacity for t in inside(lpg_tank)), label: {fr: Stock total, en: Total stock}}
"""
RULES = """
- id: fill
  title: {fr: Remplissage, en: Filling}
  clause: "3"
  subject: lpg_tank
  applies: commissioning_date >= reform
  parameters: {high: 90 %, surface: 2 %}
  tables: {usual: {"<= 15 t": 85 %, "< 35 t": 82.5 %, else: 80 %}}
  let:
    limit: high if sheltered else usual[site.stock]
  require: max_fill + surface <= limit
  examples:
    - {given: {placement: above_ground, capacity: 3.5 t, max_fill: 83 %}, outcome: pass}
    - {given: {placement: above_ground, max_fill: 95 %}, as_of: 2021-03-04, outcome: fail,
       with: [{kind: fuel_tank, volume: 10 m3}]}
- id: studied
  title: {fr: Étude, en: Study}
  clause: "4"
  subject: pressure_equipment
  binds_from: reform
  require: count(referring(bleve, at, self)) >= 1
  examples: [{given: {kind: boiler}, with: [{kind: bleve, at: X}], outcome: pass}]
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    (folder / "pack.yaml").write_text(PACK, "utf-8")
    (folder / "rules.yaml").write_text(RULES, "utf-8")
    return folder


@pytest.fixture(scope="module")
def sheet(folder):
    french, *_ = rule_pages(open_library([folder]).pack("own"), {})
    return re.sub(r"[^\S\n]", " ", html.unescape(french.markdown()))


@pytest.mark.parametrize(
    "line",
    [
        "Champ du recueil : Réservoir de GPL, si « Contenance maximale » > 3,5 t.",
        "S'applique si « Date de mise en service » ≥ 01/01/2018.",
        "| enterré | 20/12/2020 |\n| aérien | dès l'origine |\n| autres cas | jamais |",
        "si « Implantation » = enterré et « Couverture de terre » ≥ 0,5 m | 90 % |",
        "| Seuil : Couverture de terre | 0,5 m |",
        "| Marge sur : Taux de remplissage maximal | 2 % |",
        "| Stock total | Valeur |\n| --- | --- |\n| ≤15 t | 85 % |\n| <35 t | 82,5 % |\n| ≥35 t | 80 % |",
        "| Dans tous les exemples |\n| --- |\n| Implantation : aérien |",
        "| Contenance maximale : 3,5 t<br>Taux de remplissage maximal : 83 % | Conforme |",
        "Réservoir de liquide inflammable › Volume : 10 m³<br>Vérification au 04/03/2021 | Non conforme |",
    ],
)
def test_the_sheet_says_it_in_words(sheet, line):
    assert line.replace(" ", "") in sheet.replace(" ", "")


def test_facts_are_followed_through_derived_values_and_a_parameter_is_not_taken_for_one(sheet):
    linked = set(re.findall(r"\(\.\./\.\./facts/lpg_tank\.md#(\w+)\)", sheet))
    assert linked == {"max_fill", "commissioning_date", "placement", "earth_cover", "capacity"}
    assert "77" not in sheet


def test_explain_prints_the_same_outline(cli, folder, sheet):
    out = cli("explain", "own/fill", "--rules", folder, "--lang", "fr").out
    assert re.findall(r"\n\n(\S.*)", out)[1:] == re.findall(r"^## (.*)", sheet, re.MULTILINE)
    assert "Couverture de terre" in out


def test_an_example_names_the_kind_of_its_subject_and_the_items_it_refers_to(cli, folder):
    out = cli("explain", "own/studied", "--rules", folder).out
    assert "Subject: Boiler" in out
    assert re.search(r"›.*: Boiler", out)


def test_a_rule_of_a_repealed_text_says_so_under_its_title():
    french = next(rule_pages(open_library().pack("ch-cfst-1941"), {})).markdown()
    assert "texte abrogé" in french.partition("## ")[0]
    assert "N'est plus en vigueur depuis le" in french


@given(st.text("<>&*_`[]()#|{}!\\~-+=.:1a \n", min_size=1, max_size=12).filter(str.strip))
@example("<script>alert(1)</script>")
@example("[a](http://b) ![c](d)")
@example("1. a")
@example("a { #b }")
@example("---")
def test_pack_text_stays_text(text):
    page = Page("a.md", "fr", text)
    page.heading(text)
    page.paragraph(text)
    page.bullets([text])
    page.table([text], [[link(verbatim(text), "b.md")]])
    page.paragraph(code(text))
    made = markdown.markdown(page.markdown(), extensions=["attr_list", "tables", "fenced_code"])
    tags = [tag for tag in re.findall(r"<(\w+)", made) if tag != "br"]
    assert " ".join(tags) == "h1 p a h2 p ul li table thead tr th tbody tr td a p code"
    shown, typed = ("".join(each.split()) for each in (html.unescape(re.sub("<[^>]*>", "", made)), text))
    assert shown == typed + "English" + typed * 6
