"""The file's own scenarios against the derived ones: which they stand for."""

from rondier.analyses.effects.catalogue import SCENARIO
from rondier.analyses.effects.derived import Derived, derived_scenarios, holders
from rondier.analyses.effects.distances import Effects, effects_of
from rondier.analyses.effects.filed import filed_distances
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown

CLEARLY_SMALLER = 0.8


def site_effects(world: World) -> dict[Node, Effects | Unknown]:
    """Every scenario worth drawing: the user's, then the derived ones, whose nodes are not in `world.nodes`."""
    scenarios = (*world.of_kind(SCENARIO), *(each.scenario for each in still_shown(world)))
    return {scenario: effects_of(scenario) for scenario in scenarios}


def still_shown(world: World) -> list[Derived]:
    """A derived scenario gives way only to one at the same equipment that reaches as far in every zone."""
    retained = (each for each in derived_scenarios(world) if each.exclusion is None)
    return [each for each in retained if not any(_replaces(own, each) for own in _of_its_kind(each))]


def is_omitted(derived: Derived) -> bool:
    """Whether the filed study lacks it: a scenario with no filed distance is not shown to be the study's."""
    if not derived.credible.expected or derived.exclusion is not None:
        return False
    return not any(filed_distances(own) and _stands_for(own, derived) for own in _of_its_kind(derived))


def _of_its_kind(derived: Derived) -> list[Node]:
    kind = derived.credible.kind
    return [own for own in derived.equipment.world.of_kind(kind) if own.item.kind == kind]


def _replaces(own: Node, derived: Derived) -> bool:
    is_its_bund = own.item.kind == "pool_fire" and own["at"] is dict.get(derived.equipment, "in_bund")
    if own["at"] is not derived.equipment and not is_its_bund:
        return False
    theirs, ours = effects_of(own), effects_of(derived.scenario)
    if isinstance(theirs, Unknown) or isinstance(ours, Unknown):
        return isinstance(theirs, Unknown) and isinstance(ours, Unknown)
    reaches = theirs.all_round().reaches
    return all(reaches.get(zone, 0.0) >= needed for zone, needed in ours.all_round().reaches.items())


def _stands_for(own: Node, derived: Derived) -> bool:
    place, equipment = own["at"], derived.equipment
    if isinstance(place, Unknown) or place.item.kind in derived.credible.not_at:
        return False
    related = place in holders(equipment) or equipment in place.chain()
    alike = place.item.kind == equipment.item.kind and place.parent is equipment.parent
    if not (related or alike):
        return False
    theirs, ours = effects_of(own), effects_of(derived.scenario)
    if isinstance(theirs, Unknown) or isinstance(ours, Unknown):
        return related
    return all(size >= CLEARLY_SMALLER * needed for size, needed in zip(_sizes(theirs), _sizes(ours), strict=True))


def _sizes(effects: Effects) -> tuple[float, float]:
    """The source, and how far it reaches: a full-sized cloud given a feeble blast stands for nothing."""
    return effects.figure(effects.method.size), max(effects.all_round().reaches.values())
