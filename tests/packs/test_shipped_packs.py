import pytest

from rondier.engine.examples import try_examples, unworded
from rondier.packs.coverage import coverage_of
from rondier.packs.library import shipped_library
from rondier.packs.lint import lint
from rondier.reporting.reference.rule_listing import render_rule

each_pack = pytest.mark.parametrize("pack", shipped_library().packs.values(), ids=lambda pack: pack.id)


@each_pack
def test_lint_is_clean(pack):
    assert [problem.describe("en") for problem in (*lint(pack), *unworded(pack, shipped_library()))] == []


@each_pack
def test_examples_give_their_outcomes(pack):
    assert [problem.describe("en") for problem in try_examples(pack, shipped_library()) if problem] == []


@each_pack
def test_every_rule_can_be_explained_and_verified(pack):
    assert coverage_of(pack) or pack.source is None or pack.source.force == "private"
    for rule in pack.rules.values():
        assert rule.form.requirement and rule.form.verify, rule.id
        assert rule.id.encode() in render_rule(rule, pack, "text", "fr")
