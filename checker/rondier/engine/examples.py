"""Running a rule's own examples."""

from collections.abc import Iterator

from rondier.base.errors import Problem
from rondier.base.text import say
from rondier.engine.checking import expanded_world
from rondier.engine.selection import Scope
from rondier.engine.verdicts import OUT_OF_SCOPE, Engine, Verdict, decide, native
from rondier.language.nodes import World
from rondier.packs.examples import Example, examples_of
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule


def run_example(example: Example, rule: Rule, pack: Pack, library: Library, engine: Engine = native) -> Verdict:
    if not example.form.in_context:
        world = World(example.site, library.vocabulary, example.day, library.definition)
        return decide(rule, [world.nodes[example.subject]], None, engine)[0]
    world = expanded_world(example.site.in_country(pack.form.country), library, example.day)
    nodes, covered = Scope(pack, world).subjects(rule.form.subject)
    verdicts = dict(zip((node.id for node in nodes), decide(rule, nodes, covered, engine), strict=True))
    return verdicts.get(example.subject, OUT_OF_SCOPE) if pack.in_force(example.day) else OUT_OF_SCOPE


def try_examples(pack: Pack, library: Library, engine: Engine = native) -> Iterator[Problem | None]:
    """One entry an example: None where it gives the outcome it claims."""
    for rule in pack.rules.values():
        for example in examples_of(rule, library.vocabulary):
            verdict, wanted = run_example(example, rule, pack, library, engine), example.form.outcome
            details = sorted([*map(".".join, verdict.missing), *(doubt.en for doubt in verdict.doubts if doubt.en)])
            found = f"{verdict.outcome} ({', '.join(details)})" if details else verdict.outcome
            cause = say("packs.example_differs", rule=rule.id, found=found, wanted=wanted)
            yield None if verdict.outcome == wanted else Problem(example.place, cause)
