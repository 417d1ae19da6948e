"""Rows that rest on the site's facts, on national rules or on each other, judged on 30 June 2026."""

from dataclasses import replace
from datetime import date

import pytest

from rondier.base.site import Item
from rondier.engine.checking import check_site
from rondier.packs.library import shipped_library
from rondier.reporting.outline.due_dates import upcoming
from rondier.sites.site_file import parse_site

SITE = b"""
format: 1
site: {country: FR}
equipment:
  - {id: CH1, kind: boiler_house, permit_date: 2021-01-04, commissioning_date: 2021-06-01, within_air_plan: false}
  - {id: G1, kind: boiler, in: CH1, name: Grande, thermal_input: 4 MW, fuel: natural_gas, stack_height: 5 m}
  - {id: G2, kind: boiler, in: CH1, thermal_input: 3 MW, fuel: natural_gas, stack_height: 3 m}
  - {id: M1, kind: stack_test, in: G1, oxygen: 6 %, nox: 90 mg/Nm3}
"""
STACK = "fr-2910-d/stack-height"


def checked(*rows):
    library = shipped_library()
    site = parse_site(SITE, "site.yaml", library.vocabulary, library.check_rule_id)
    cells = [{"number": "1", "prescription": "Objet"} | row for row in rows]
    items = [Item(f"row{n}", "order_row", {f"order_{k}": v for k, v in row.items()}) for n, row in enumerate(cells)]
    return check_site(replace(site, items=(*site.items, *items)), library, date(2026, 6, 30))


def outcomes(report, prefix):
    return [finding.outcome for finding in report.findings if finding.rule.id.startswith(prefix)]


def row(criterion, observed, **others):
    return {"criterion": criterion, "observed": observed} | {key.rstrip("_"): text for key, text in others.items()}


@pytest.mark.parametrize(
    ("observed", "item", "expected", "notice"),
    [
        ("G1.stack_height", "", ["waived", "fail"], ""),
        ("G1.stack_height", "G1, G2", ["waived", "fail"], ""),
        ("stack_height", "g1", ["waived", "fail"], ""),
        ("5 m", "Grande", ["waived", "fail"], ""),
        ("5 m", "G1 et G2", ["waived", "fail"], "G2 does not meet it"),
        ("5 m", "", ["fail", "fail"], "for which of these items"),
        ("5 m", "G3", ["fail", "fail"], "for which of these items"),
    ],
)
def test_a_relaxation_covers_only_the_items_that_meet_it(observed, item, expected, notice):
    report = checked(row("≥ 4 m", observed, relaxes=STACK, item=item))
    assert outcomes(report, STACK) == expected
    said = [each.text.en for each in report.notices if "relaxes" in each.text.en]
    assert [notice in each for each in said] == ([True] if notice else [])


@pytest.mark.parametrize(("filter_", "expected"), [("oui", "waived"), ("non", "fail"), ("", "fail")])
def test_every_condition_of_a_relaxation_must_be_met(filter_, expected):
    link = {"relaxes": STACK, "item": "G1"}
    report = checked(row("≥ 4 m", "5 m", **link), row("présent", filter_, number="2", **link))
    assert outcomes(report, STACK)[0] == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([row("≤ 5 MW", "thermal_input")], ["review"]),
        ([row("≤ 5 MW", "thermal_input (confirmé)")], ["pass"]),
        ([row("≤ 5 MW", "thermal_input", prescription="Puissance de chaque chaudière")], ["pass"]),
        ([row("≤ 8 MW", "thermal_input")], ["pass"]),
        ([row("≤ 100 mg/Nm3 à 3 % d'O2", "M1.nox")], ["review"]),
        ([row("≥ 240 m3", "120 m3"), row("avant le 01/03/2026", "01/02/2026", from_="01/01/2026")], ["fail", "pass"]),
        ([row("≤ 5 t", "8 t"), row("≤ 9 t", "8 t", from_="2026")], ["fail", "review"]),
        ([row("≤ 5 t", "8 t"), row("≤ 9 t", "8 t", from_="2025")], ["pass"]),
        ([row("≤ 5 t", "8 t", from_="01/01/2027", until="01/01/2020")], ["fail"]),
        ([row("annuel", "jamais", from_="30/06/2025")], ["not_applicable"]),
        ([row("annuel", "jamais", from_="29/06/2025")], ["fail"]),
    ],
)
def test_a_row_passes_only_on_what_is_known(rows, expected):
    assert sorted(outcomes(checked(*rows), "order/")) == expected


def test_what_was_never_done_falls_due_one_interval_after_the_row_begins():
    report = checked(row("annuel", "jamais", from_="01/03/2026"))
    assert date(2027, 3, 1) in [each.day for each in upcoming(report)]
