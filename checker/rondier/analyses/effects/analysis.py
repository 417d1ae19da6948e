"""What the `effects` analysis gives to rules and to reports."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from rondier.analyses.effects import filed, remedies
from rondier.analyses.effects.catalogue import credible_scenarios, methods
from rondier.analyses.effects.declared import is_omitted
from rondier.analyses.effects.derived import Derived, derived_scenarios
from rondier.analyses.effects.distances import Effects, effects_of
from rondier.analyses.effects.judged import zone_distance
from rondier.analyses.effects.published import published_effects
from rondier.analyses.effects.sections import sections
from rondier.analyses.registry import Analysis
from rondier.base.text import say
from rondier.findings.finding import Finding
from rondier.findings.sections import Study
from rondier.knowledge.estimates import REACH, SHARE
from rondier.knowledge.types import BOOLEAN, ITEM, NUMBER, TEXT, list_of, quantity
from rondier.language.functions import SiteFunction
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown, in_doubt

LENGTH = quantity("m")


def _with_effects(work: Callable[..., Any]) -> Callable[..., Any]:
    """Turns a function of a scenario's effects into one of the scenario."""

    def compute(scenario: Node, *arguments: Any) -> Any:
        effects = effects_of(scenario)
        result = effects if isinstance(effects, Unknown) else work(effects, *arguments)
        return in_doubt(say("effects.no_remedy")) if result is None else result

    return compute


def _is_checked(effects: Effects) -> bool:
    return effects.basis == "checked"


def _has_limit(scenario: Node) -> bool:
    return scenario.item.gives("limit_distance") or scenario.item.gives("limit_zone")


def _omitted(site: Node) -> list[Derived]:
    world = site.world.untraced  # or the finding would list the inputs of every scenario
    return world.once(_omitted, lambda: list(filter(is_omitted, derived_scenarios(world))))


def _analyse(world: World, findings: Sequence[Finding]) -> Study:
    return Study(lambda: published_effects(world), lambda: sections(world))


_CAUSES = {each.fact: each.label for group in methods().values() for method in group for each in method.filed}
_TITLES = {name: credible.title for name, credible in credible_scenarios().items()}
_TARGET = (ITEM, TEXT, LENGTH)

ANALYSIS = Analysis(
    functions={
        "effect_distance": SiteFunction((ITEM, TEXT), REACH, zone_distance),
        "effect_distance_towards": SiteFunction(_TARGET, REACH, zone_distance),
        "model_is_checked": SiteFunction((ITEM,), BOOLEAN, _with_effects(_is_checked)),
        "has_limit": SiteFunction((ITEM,), BOOLEAN, _has_limit),
        "wall_position": SiteFunction((ITEM, LENGTH), LENGTH, _with_effects(remedies.wall_position)),
        "wall_needed": SiteFunction(_TARGET, LENGTH, _with_effects(remedies.wall_height)),
        "largest_content": SiteFunction(_TARGET, quantity("t"), _with_effects(remedies.largest_content)),
        "is_filed": SiteFunction((ITEM,), BOOLEAN, filed.is_filed),
        "filed_shortfall": SiteFunction((ITEM,), SHARE, filed.shortfall),
        "filed_causes": SiteFunction(
            (ITEM,),
            list_of({**_CAUSES, filed.UNEXPLAINED: say("effects.unexplained")}),
            _with_effects(filed.cause_names),
        ),
        "omitted_count": SiteFunction((ITEM,), NUMBER, lambda site: len(_omitted(site))),
        "omitted_scenarios": SiteFunction(
            (ITEM,), list_of(_TITLES), lambda site: tuple(dict.fromkeys(each.name for each in _omitted(site)))
        ),
        "omitted_equipment": SiteFunction(
            (ITEM,),
            replace(TEXT, many=True),
            lambda site: tuple(dict.fromkeys(each.equipment.id for each in _omitted(site))),
        ),
    },
    analyse=_analyse,
)
