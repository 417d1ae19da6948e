"""The scenarios that follow from the equipment.

They are not added to the site, so no rule asks for their frequency or their barriers.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from rondier.analyses.effects.catalogue import Credible, compiled, credible_scenarios
from rondier.base.site import Item
from rondier.base.text import Text
from rondier.language.nodes import Node, World


@dataclass(frozen=True)
class Derived:
    name: str
    credible: Credible
    equipment: Node
    scenario: Node
    exclusion: Text | None  # an exclusion that missing facts leave open does not count


def derived_scenarios(world: World) -> list[Derived]:
    return [each for equipment in world.nodes.values() for each in _follow_from(equipment)]


def takes_weather(scenario: Node) -> bool:
    """Whether its like is run in the usual weathers, at its equipment or else at what that holds."""
    place = scenario["at"]
    if not isinstance(place, Node):
        return False
    world, kind = scenario.world, scenario.item.kind

    def likes(node: Node) -> list[Credible]:
        credibles = (each for each in credible_scenarios().values() if each.kind == kind)
        return [each for each in credibles if _arises(each, node) and not _exclusion(each, node)]

    held = (each for node in world.of_kind("equipment") if place in node.chain() for each in likes(node))
    return any(each.weather for each in likes(place) or held)


def _follow_from(equipment: Node) -> Iterator[Derived]:
    for name, credible in credible_scenarios().items():
        if _arises(credible, equipment):
            yield Derived(
                name, credible, equipment, _scenario(name, credible, equipment), _exclusion(credible, equipment)
            )


def _value(expression: str, credible: Credible, equipment: Node) -> object:
    return compiled(expression, credible.equipment, equipment.world.vocabulary).compute(equipment)


def _arises(credible: Credible, equipment: Node) -> bool:
    return credible.equipment in equipment.lineage and _value(credible.when, credible, equipment) is not False


def _exclusion(credible: Credible, equipment: Node) -> Text | None:
    return next((each.reason for each in credible.excluded if _value(each.when, credible, equipment) is True), None)


def _scenario(name: str, credible: Credible, equipment: Node) -> Node:
    declared = equipment.world.vocabulary.facts
    facts = {fact: declared[fact].read(written) for fact, written in credible.facts.items()}
    scenario = Node(Item(f"{equipment.id}/{name}", credible.kind, {**facts, "at": equipment.id}), equipment.world)
    scenario["at"] = equipment
    scenario.update({fact: _value(expression, credible, equipment) for fact, expression in credible.computed.items()})
    return scenario
