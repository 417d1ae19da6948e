"""Every published figure of every model, and the page that shows them."""

from dataclasses import replace

import pytest

from rondier.base.resources import KB, shipped_yaml
from rondier.documentation.validation import compare, errata, validation_page
from rondier.knowledge.models import Model, find_model, model_ids

MODELS = [find_model(model_id) for model_id in model_ids()]
CASES = [pytest.param(model, case, id=f"{model.id}: {case.case.en}") for model in MODELS for case in model.published]


@pytest.mark.parametrize(("model", "case"), CASES)
def test_a_case_agrees_unless_it_is_a_declared_and_explained_miss(model, case):
    comparisons = compare(model, case)
    figures = [(comparison.theirs, comparison.ours) for comparison in comparisons]
    assert all(comparison.agrees for comparison in comparisons) != case.miss, figures
    assert case.note or not case.miss


@pytest.mark.parametrize(
    ("theirs", "ours", "agrees"),
    [(100, 105, True), (100, 105.1, False), (100, 94.9, False), (None, None, True), (None, 3, False), (3, None, False)],
)
def test_what_counts_as_agreement(theirs, ours, agrees):
    model = find_model("multi-energy")
    comparison = compare(model, model.published[0])[0]
    assert replace(comparison, theirs=theirs, ours=ours, tolerance=0.05).agrees == agrees


@pytest.mark.parametrize(("lang", "miss"), [("fr", "**hors des"), ("en", "**misses")])
def test_the_page_shows_every_model_miss_and_erratum(lang, miss):
    page = validation_page(lang)
    missed = [c for model in MODELS for case in model.published for c in compare(model, case) if not c.agrees]
    assert page.count(miss) == len(missed) > 0
    assert all(f"`{model.id}`" in page for model in MODELS)
    assert all(erratum.used[lang] in page for erratum in errata())


@pytest.mark.parametrize(
    ("theirs", "ours", "standing"),
    [(100, 104, "agreed"), (100, 80, "short"), (3, None, "short"), (100, 120, "long"), (None, 3, "long")],
)
def test_a_short_miss_is_told_from_a_long_one(theirs, ours, standing):
    model = find_model("bleve-dose")
    comparison = compare(model, model.published[0])[0]
    assert replace(comparison, theirs=theirs, ours=ours, tolerance=0.05).standing == standing


def test_the_page_lists_short_misses_apart_and_draws_every_distance():
    page = validation_page("en")
    short, long = (page.partition(f"## Distances too {side}")[2].partition("\n## ")[0] for side in ("short", "long"))
    assert "`tank-burst`" in short
    assert "`pool-cloud`" in long
    assert "`pool-cloud`" not in short
    compared = (each for model in MODELS for case in model.published for each in compare(model, case))
    distances = sum(bool(each.result.unit == "m" and each.theirs and each.ours) for each in compared)
    assert page.count("<polygon") == distances + 3  # with the legend's


@pytest.mark.parametrize(("cases", "basis"), [("all", "checked"), ("none", "unverified"), ("missed", "unverified")])
def test_a_model_that_meets_no_reference_is_unverified(cases, basis):
    entry = shipped_yaml(KB / "models" / "bleve" / "bleve-dose.yaml")
    published = {"all": entry["published"], "none": [], "missed": [{**entry["published"][0], "miss": "true"}]}[cases]
    assert Model(**{**entry, "id": "bleve-dose", "published": published}).basis == basis


@pytest.mark.parametrize(("deaths", "shown"), [(2.922, "2,9"), (9.96, "9,9"), (147.6, "147"), (0.0312, "0,031")])
def test_an_estimate_of_people_is_shown_with_two_digits(deaths, shown):
    assert find_model("bleve-ch").outputs["deaths"].value_type.show(deaths, 4).fr == shown
