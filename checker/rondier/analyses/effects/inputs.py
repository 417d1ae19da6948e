"""The facts of a scenario, and of its equipment, as the inputs of a model."""

from collections.abc import Iterable
from typing import Any

from rondier.analyses.effects.catalogue import Method, compiled, credible_scenarios
from rondier.analyses.effects.derived import conventions
from rondier.knowledge.models import find_model
from rondier.language.nodes import Node, World
from rondier.language.unknown import Gap, Unknown, because

WALL = ("wall_height", "wall_distance")
_CONVENTIONAL = {fact for credible in credible_scenarios().values() for fact in credible.computed}


def model_inputs(method: Method, scenario: Node) -> dict[str, Any]:
    """The known inputs, and an Unknown for each that the model cannot do without."""
    found = {name: first_known(sources, scenario) for name, sources in method.inputs.items()}
    known = {name for name, value in found.items() if not isinstance(value, Unknown)}
    needed = {*method.needs, *(name for name, each in find_model(method.model).inputs.items() if each.required)}
    # A default must not stand in for what was written as a range, or not understood.
    unsettled = {name for name, sources in method.inputs.items() if any(_is_unsettled(s, scenario) for s in sources)}
    needed |= unsettled - known
    if method.one_of:
        # What the scenario states itself comes before what its equipment would supply.
        stated = [group for group in method.one_of if not scenario.item.facts.keys().isdisjoint(group)]
        supplied = [group for group in method.one_of if known.issuperset(group)]
        askable = [group for group in method.one_of if _is_askable(found[group[0]], scenario.world)]
        groups = stated or (supplied or askable or list(method.one_of))[:1]
        needed.update(*groups)
        known.difference_update(*method.one_of)
    if not (known.issuperset(WALL) and found["wall_height"] > 0):
        known.difference_update(WALL)
    return {name: value for name, value in found.items() if name in known or name in needed}


def unplaced_wall(method: Method, scenario: Node) -> Unknown | None:
    """What to ask for when a wall has a height but no position, and so is left out of the calculation."""
    height, position = (first_known(method.inputs[name], scenario) if name in method.inputs else 0 for name in WALL)
    return position if isinstance(position, Unknown) and not isinstance(height, Unknown) and height > 0 else None


def first_known(sources: Iterable[str], scenario: Node) -> Any:
    unknowns = []
    for source in sources:
        value = value_of(source, scenario)
        if not isinstance(value, Unknown) or _is_unsettled(source, scenario):
            return value
        unknowns.append(value)
    # Ask for one fact only, and one that can be written in the site file.
    askable = [each for each in unknowns if _is_askable(each, scenario.world)]
    return because((askable or unknowns)[:1])


def _is_unsettled(source: str, scenario: Node) -> bool:
    """Whether `source` is a fact, of the scenario or of its equipment, that was written but has no one value."""
    holder = scenario["at"] if source.startswith("at.") else scenario
    fact = source.removeprefix("at.")
    return isinstance(holder, Node) and holder.item.gives(fact) and isinstance(holder[fact], Unknown)


def _is_askable(value: Any, world: World) -> bool:
    return isinstance(value, Unknown) and all(can_be_given(gap, world) for gap in value.missing)


def can_be_given(gap: Gap, world: World) -> bool:
    """False for a fact of a derived scenario, or one that the item's kind does not have."""
    return gap[0] in world.nodes and gap[1] in world.vocabulary.facts_of(world.nodes[gap[0]].item.kind)


def value_of(expression: str, scenario: Node) -> Any:
    """What a scenario of the file leaves out is taken as for the derived one at the same equipment."""
    term = compiled(scenario.world.vocabulary, expression, scenario.item.kind)
    value = term.compute(scenario)
    if not (isinstance(value, Unknown) and scenario.id in scenario.world.nodes):
        return value
    if not any(item == scenario.id and fact in _CONVENTIONAL for item, fact in value.missing):
        return value
    usual = {fact: each for fact, each in conventions(scenario).items() if not scenario.item.gives(fact)}
    completed = Node(scenario.item, scenario.world)
    completed.update(usual, at=scenario["at"])
    return term.compute(completed) if usual else value
