"""The scenarios that follow from the equipment.

They are not added to the site, so no rule asks for their frequency or their barriers.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from rondier.analyses.effects.catalogue import SCENARIO, Credible, compiled, credible_scenarios
from rondier.analyses.effects.distances import Effects, effects_of
from rondier.analyses.effects.filed import filed_distances
from rondier.base.site import Item
from rondier.base.text import Text
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown

CLEARLY_SMALLER = 0.8


@dataclass(frozen=True)
class Derived:
    name: str
    credible: Credible
    equipment: Node
    scenario: Node
    exclusion: Text | None  # an exclusion that missing facts leave open does not count

    @property
    def is_omitted(self) -> bool:
        """Whether the filed study lacks it: a scenario with no filed distance is not shown to be the study's."""
        return self.credible.expected and self.exclusion is None and not any(map(filed_distances, self.covered_by()))

    def covered_by(self) -> list[Node]:
        """The user's scenarios of the same kind that stand for this one."""
        return [own for own in self.equipment.world.of_kind(self.credible.kind) if self._is_covered_by(own)]

    def _is_covered_by(self, own: Node) -> bool:
        place, equipment = own["at"], self.equipment
        if isinstance(place, Unknown) or place.item.kind in self.credible.not_at:
            return False
        related = place in equipment.chain() or equipment in place.chain()
        alike = place.item.kind == equipment.item.kind and place.parent is equipment.parent
        if not (related or alike):
            return False
        theirs, ours = effects_of(own), effects_of(self.scenario)
        if isinstance(theirs, Unknown) or isinstance(ours, Unknown):
            return related
        return all(size >= CLEARLY_SMALLER * needed for size, needed in zip(_sizes(theirs), _sizes(ours), strict=True))


def derived_scenarios(world: World) -> list[Derived]:
    return [each for equipment in world.nodes.values() for each in _follow_from(equipment)]


def site_effects(world: World) -> dict[Node, Effects | Unknown]:
    """Every scenario worth drawing: the user's, then the derived ones, whose nodes are not in `world.nodes`."""
    uncovered = (each for each in derived_scenarios(world) if each.exclusion is None and not each.covered_by())
    scenarios = (*world.of_kind(SCENARIO), *(each.scenario for each in uncovered))
    return {scenario: effects_of(scenario) for scenario in scenarios}


def _follow_from(equipment: Node) -> Iterator[Derived]:
    def value(expression: str, credible: Credible) -> object:
        return compiled(expression, credible.equipment, equipment.world.vocabulary).compute(equipment)

    for name, credible in credible_scenarios().items():
        if credible.equipment in equipment.lineage and value(credible.when, credible) is not False:
            scenario = _scenario(name, credible, equipment)
            scenario.update({fact: value(expression, credible) for fact, expression in credible.computed.items()})
            reasons = (each.reason for each in credible.excluded if value(each.when, credible) is True)
            yield Derived(name, credible, equipment, scenario, next(reasons, None))


def _scenario(name: str, credible: Credible, equipment: Node) -> Node:
    declared = equipment.world.vocabulary.facts
    facts = {fact: declared[fact].read(written) for fact, written in credible.facts.items()}
    scenario = Node(Item(f"{equipment.id}/{name}", credible.kind, {**facts, "at": equipment.id}), equipment.world)
    scenario["at"] = equipment
    return scenario


def _sizes(effects: Effects) -> tuple[float, float]:
    """The source, and how far it reaches: a full-sized cloud given a feeble blast stands for nothing."""
    return effects.figure(effects.method.size), max(effects.all_round().reaches.values())
