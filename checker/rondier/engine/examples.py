"""Running a rule's own examples."""

from collections.abc import Iterator

from rondier.base.errors import Problem, named
from rondier.base.text import say
from rondier.engine.checking import expanded_world
from rondier.engine.reasons import UNWORDED
from rondier.engine.selection import Scope
from rondier.engine.sentences import reasons
from rondier.engine.tracing import TracingWorld
from rondier.engine.verdicts import OUT_OF_SCOPE, Engine, Verdict, decide, native
from rondier.language.nodes import World
from rondier.packs.examples import Example, examples_of
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule


def run_example(example: Example, rule: Rule, pack: Pack, library: Library, engine: Engine = native) -> Verdict:
    world = _world(example, pack, library)
    if not example.form.in_context:
        return decide(rule, [world.nodes[example.subject]], None, engine)[0]
    nodes, covered = Scope(pack, world).subjects(rule.form.subject)
    verdicts = dict(zip((node.id for node in nodes), decide(rule, nodes, covered, engine), strict=True))
    return verdicts.get(example.subject, OUT_OF_SCOPE) if pack.in_force(example.day) else OUT_OF_SCOPE


def unworded(pack: Pack, library: Library) -> Iterator[Problem]:
    """The rules with a failing example that gives a list of values rather than a sentence."""
    for rule in pack.rules.values():
        keys: dict[str, None] = {}
        for example in () if rule.form.finding else examples_of(rule, library.vocabulary):
            if example.form.outcome == "fail":
                node = TracingWorld(_world(example, pack, library)).nodes[example.subject]
                for reason in reasons(rule.require, node) or [UNWORDED]:
                    if reason.lacks:
                        keys[f"{reason.about.name}.{reason.lacks}" if reason.about else "(finding)"] = None
        if keys:
            yield Problem(rule.tree.place, named(rule.id, say("packs.no_sentence", keys=", ".join(keys))))


def _world(example: Example, pack: Pack, library: Library) -> World:
    if example.form.in_context:
        return expanded_world(example.site.in_country(pack.form.country), library, example.day)
    return World(example.site, library.vocabulary, example.day, library.definition)


def try_examples(pack: Pack, library: Library, engine: Engine = native) -> Iterator[Problem | None]:
    """One entry an example: None where it gives the outcome it claims."""
    for rule in pack.rules.values():
        for example in examples_of(rule, library.vocabulary):
            verdict, wanted = run_example(example, rule, pack, library, engine), example.form.outcome
            details = sorted([*map(".".join, verdict.missing), *(doubt.en for doubt in verdict.doubts if doubt.en)])
            found = f"{verdict.outcome} ({', '.join(details)})" if details else verdict.outcome
            cause = say("packs.example_differs", rule=rule.id, found=found, wanted=wanted)
            yield None if verdict.outcome == wanted else Problem(example.place, cause)
