"""How far a scenario reaches: its facts become the inputs of a model, and the model's results become zones."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from rondier.effects.catalogue import ZONES, Method, Zone, compiled, methods
from rondier.knowledge.models import Computed, find_model
from rondier.language.functions import model_value, run_model
from rondier.language.nodes import Node, World
from rondier.language.unknown import Gap, Unknown, because
from rondier.text import say

WALL = ("wall_height", "wall_distance")


@dataclass(frozen=True)
class Effects:
    scenario: Node
    method: Method
    computed: Computed

    @property
    def zones(self) -> dict[Zone, float | None]:
        """Metres to each zone that the model gives, None where it is not reached. Behind the wall, if there is one."""
        values = self.computed.values
        return {zone: values[name] for zone, name in self.method.zones.items() if name in values}

    @property
    def distances(self) -> dict[str, float | None]:
        """The same by threshold (`flux_5`), with the levels for structures."""
        names = dict.fromkeys((*self.method.zones.values(), *self.method.also))
        return {name: self.computed.values[name] for name in names if name in self.computed.values}

    @property
    def is_sound(self) -> bool:
        """Whether a verdict may rest on these distances."""
        return not self.computed.warnings and self.computed.model.basis != "unverified"

    @property
    def has_wall(self) -> bool:
        return bool(self.computed.given.get("wall_height"))

    def all_round(self) -> "Effects":
        """Without the wall, which screens one side only: what a plan must draw."""
        return self.varied({}, WALL) if self.has_wall else self

    def seen_from(self, distance: float) -> "Effects":
        """A wall further out than the target does not screen it."""
        return self.all_round() if self.computed.given.get("wall_distance", 0.0) > distance else self

    def varied(self, changes: Mapping[str, Any], dropped: Iterable[str] = ()) -> "Effects":
        """Raises BadValue if the model refuses the new inputs."""
        kept = {name: value for name, value in self.computed.given.items() if name not in dropped}
        return Effects(self.scenario, self.method, self.computed.model.run({**kept, **changes}))

    def figure(self, name: str) -> Any:
        """An input, given or assumed, or else a result."""
        return {**self.computed.values, **self.computed.assumed, **self.computed.given}.get(name)


def effects_of(scenario: Node) -> Effects | Unknown:
    """The Unknown names the facts that are missing, or says why there is no figure."""
    for method in methods().get(scenario.item.kind, ()):
        holds = _value(method.when, scenario)
        if isinstance(holds, Unknown):
            return holds
        if holds:
            return _run(method, scenario)
    return Unknown(doubts=frozenset([say("effects.no_model")]))


def zone_distance(scenario: Node, zone: Zone, limit: float = math.inf) -> Any:
    """As rules see it: 0 where not reached, and in doubt unless the model is sound."""
    effects = effects_of(scenario)
    if isinstance(effects, Unknown):
        return effects
    effects = effects.seen_from(limit)
    if zone not in effects.zones:
        return Unknown(
            doubts=frozenset([say("effects.no_zone", zone=say(f"effects.{zone}") if zone in ZONES else zone)])
        )
    return model_value(scenario.world, effects.computed, effects.method.zones[zone])


def _run(method: Method, scenario: Node) -> Effects | Unknown:
    model, inputs = find_model(method.model), _inputs(method, scenario)
    if isinstance(product := inputs.get("product"), str) and product not in model.inputs["product"].choices:
        name = scenario.world.vocabulary.facts["product"].value_type.show(product)
        return Unknown(doubts=frozenset([say("effects.no_product", product=name)]))
    computed = run_model(scenario.world, model, inputs)
    return computed if isinstance(computed, Unknown) else Effects(scenario, method, computed)


def _inputs(method: Method, scenario: Node) -> dict[str, Any]:
    """The known inputs, and an Unknown for each that the model cannot do without."""
    found = {name: _first_known(sources, scenario) for name, sources in method.inputs.items()}
    known = {name for name, value in found.items() if not isinstance(value, Unknown)}
    needed = {*method.needs, *(name for name, each in find_model(method.model).inputs.items() if each.required)}
    if method.one_of:
        # What the scenario states itself comes before what its equipment would supply.
        stated = [group for group in method.one_of if not scenario.item.facts.keys().isdisjoint(group)]
        groups = stated or [next((group for group in method.one_of if known.issuperset(group)), method.one_of[0])]
        needed.update(*groups)
        known.difference_update(*method.one_of)
    if "wall_height" in known and found["wall_height"] > 0:
        needed.update(WALL)
    else:
        known.difference_update(WALL)
    return {name: value for name, value in found.items() if name in known or name in needed}


def _first_known(sources: Iterable[str], scenario: Node) -> Any:
    unknowns = []
    for source in sources:
        if not isinstance(value := _value(source, scenario), Unknown):
            return value
        unknowns.append(value)
    # Ask for one fact only, and one that can be written in the site file.
    askable = [each for each in unknowns if all(can_be_given(gap, scenario.world) for gap in each.missing)]
    return because((askable or unknowns)[:1])


def can_be_given(gap: Gap, world: World) -> bool:
    """False for a fact of a derived scenario, or one that the item's kind does not have."""
    return gap[0] in world.nodes and gap[1] in world.vocabulary.facts_of(world.nodes[gap[0]].item.kind)


def _value(expression: str, scenario: Node) -> Any:
    return compiled(expression, scenario.item.kind, scenario.world.vocabulary).compute(scenario)
