"""The scenarios that follow from the equipment.

They are not added to the site, so no rule asks for their frequency or their barriers.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from rondier.analyses.effects.catalogue import Credible, compiled, credible_scenarios
from rondier.base.site import Item
from rondier.base.text import Text
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown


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
    """Whether its like is run in the usual weathers. One that names no equipment may be anywhere on the site."""
    place = scenario["at"]
    likes = _likes(place if isinstance(place, Node) else scenario.world.untraced.root, scenario.item.kind)
    return any(credible.weather for credible, _ in likes)


def conventions_of_likes(scenario: Node) -> list[dict[str, Any]]:
    """What each derived scenario of its kind and place takes from the equipment, as far as that is known."""
    place, found = scenario["at"], list[dict[str, Any]]()
    for credible, equipment in _likes(place, scenario.item.kind) if isinstance(place, Node) else ():
        values = {fact: _value(expression, credible, equipment) for fact, expression in credible.computed.items()}
        is_sure = _value(credible.when, credible, equipment) is True
        known = {fact: value for fact, value in values.items() if is_sure and not isinstance(value, Unknown)}
        found += [known] * (known not in found)
    return found


def conventions(scenario: Node) -> dict[str, Any]:
    """What a scenario of the file takes unless it states otherwise: all that its likes agree on."""
    first, *others = conventions_of_likes(scenario) or [{}]
    return {fact: value for fact, value in first.items() if all(each.get(fact) == value for each in others)}


def holders(equipment: Node) -> list[Node]:
    """Itself, what it is in, and the bund that it stands in."""
    bund = dict.get(equipment, "in_bund")
    return [*equipment.chain(), *([bund] if isinstance(bund, Node) else []), equipment.world.root]


def _likes(place: Node, kind: str) -> list[tuple[Credible, Node]]:
    """The derived scenarios of a kind at some equipment, or else at what that holds."""
    credibles = [each for each in credible_scenarios().values() if each.kind == kind]

    def at(nodes: Iterable[Node]) -> list[tuple[Credible, Node]]:
        pairs = ((each, node) for node in nodes for each in credibles)
        return [(each, node) for each, node in pairs if _arises(each, node) and not _exclusion(each, node)]

    equipment = (node for name in dict.fromkeys(c.equipment for c in credibles) for node in place.world.of_kind(name))
    return at([place]) or at(node for node in equipment if place in holders(node))


def _follow_from(equipment: Node) -> Iterator[Derived]:
    for name, credible in credible_scenarios().items():
        if _arises(credible, equipment):
            yield Derived(
                name, credible, equipment, _scenario(name, credible, equipment), _exclusion(credible, equipment)
            )


def _value(expression: str, credible: Credible, equipment: Node) -> object:
    return compiled(equipment.world.vocabulary, expression, credible.equipment).compute(equipment)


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
