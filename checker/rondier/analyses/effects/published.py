"""The effects of a site as JSON holds them."""

from typing import Any

from rondier.analyses.effects.declared import site_effects
from rondier.analyses.effects.derived import derived_scenarios
from rondier.analyses.effects.distances import Effects
from rondier.analyses.effects.filed import filed_distances
from rondier.analyses.effects.milder import milder_assumptions
from rondier.knowledge.types import quantity
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown

LENGTH = quantity("m")


def published_effects(world: World) -> dict[str, Any]:
    excluded = [each for each in derived_scenarios(world) if each.exclusion]
    return {
        "effects": [_identity(scenario) | _figures(effects) for scenario, effects in site_effects(world).items()],
        "excluded_effects": [_identity(each.scenario) for each in excluded],
    }


def _identity(scenario: Node) -> dict[str, Any]:
    item = scenario.item
    return {
        "id": item.id,
        "kind": item.kind,
        "at": item.facts.get("at"),
        "derived": item.id not in scenario.world.nodes,
        "filed": {zone: LENGTH.publish(distance) for zone, distance in filed_distances(scenario).items()},
    }


def _figures(effects: Effects | Unknown) -> dict[str, Any]:
    if isinstance(effects, Unknown):
        return {"model": None, "distances": {}, "zones": {}, "missing": sorted(map(".".join, effects.missing))}
    computed = effects.computed
    declared = computed.model.declared

    def publish(values: Any) -> dict[str, Any]:
        return {name: None if v is None else declared[name].value_type.publish(v) for name, v in values.items()}

    distances = publish(effects.distances)
    return {
        "model": computed.model.id,
        "basis": effects.basis,
        "in_range": not effects.warnings,
        "inputs": publish(computed.given),
        "assumptions": publish(computed.assumed),
        "distances": distances,
        "zones": {zone: distances[effects.method.zones[zone]] for zone in effects.zones},
        "cases": [
            {"inputs": publish(each.computed.given), "distances": publish(each.distances)}
            for each in effects.by_case().values()
        ],
        "milder": list(dict.fromkeys(fact for each in milder_assumptions(effects) for fact in each.facts)),
        "missing": [],
    }
