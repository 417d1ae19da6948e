"""What makes a pack unfit to use, beyond what stops it loading."""

from collections.abc import Iterator
from operator import attrgetter

from rondier.base.errors import Problem, Problems, by_place, named
from rondier.base.text import Text, say
from rondier.packs.coverage import coverage_of, uncovered_clauses
from rondier.packs.examples import examples_of
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule


def lint(pack: Pack) -> list[Problem]:
    problems = Problems()
    for part in ("scope", "classifiers", "announcers"):
        with problems.at(pack.tree.place):
            attrgetter(part)(pack)  # reading a part compiles it
    with problems.at(pack.tree.place):
        for _, lazy in pack.derived:
            with problems.at(pack.tree.place):
                lazy()
        coverage_of(pack)  # this compiles the rules
        uncovered_clauses(pack)
    for rule in pack.sound_rules:
        with problems.at(rule.tree.place):
            for cause in _faults(rule, pack):
                problems.add(rule.tree.place, named(rule.id, cause))
    return by_place(problems.found)


def _faults(rule: Rule, pack: Pack) -> Iterator[Text]:
    form = rule.form
    for key, text in form:
        if isinstance(text, Text) and not (text.fr.strip() and text.en.strip()):
            yield say("packs.empty_text", key=key)
    if form.requirement and not rule.phrases["requirement"].is_constant:
        yield say("packs.requirement_quotes")
    names = pack.names_for(form.subject)
    for name in (*form.parameters, *form.let):
        if name in names.vocabulary.facts_of(form.subject):
            yield say("packs.hides_fact", name=name)
    shown = {example.form.outcome for example in examples_of(rule, names.vocabulary)}
    if "fail" in shown and form.remedy is None:
        yield say("packs.no_remedy")
    wanted = [{"pass", "review"}, {"fail", "review"}] if form.review else [{"pass"}, {"fail"}]
    for outcomes in [*wanted, {"not_applicable"}] if form.applies else wanted:
        if not shown & outcomes:
            yield say("packs.no_example", outcome=" / ".join(sorted(outcomes)))
    if form.review and form.require not in (None, "judgement") and len(shown & {"pass", "fail", "review"}) == 1:
        yield say("packs.no_example", outcome=" / ".join(sorted({"pass", "fail", "review"} - shown)))
