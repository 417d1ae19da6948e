"""Every published figure of every model, and the page that shows them."""

from dataclasses import replace

import pytest

from rondier.documentation.validation import compare, errata, validation_page
from rondier.knowledge.models import find_model, model_ids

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
