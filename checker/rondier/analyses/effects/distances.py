"""How far a scenario reaches: a model's results as zones, and what could still move them."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from rondier.analyses.effects.cases import Labels, cases_of
from rondier.analyses.effects.catalogue import Method, Zone, methods
from rondier.analyses.effects.inputs import WALL, first_known, model_inputs, unplaced_wall, value_of
from rondier.base.errors import BadValue, named
from rondier.base.text import Text, say
from rondier.knowledge.models import Computed, find_model
from rondier.language.nodes import Node
from rondier.language.unknown import Unknown, because, in_doubt

NOTICEABLE = 0.02  # an assumption that shortens our distances by less is not worth a word


class Alternative(NamedTuple):
    """The distances as they may be instead of ours, until `cause` is settled."""

    cause: Unknown
    reaches: Mapping[Zone, float]


@dataclass(frozen=True)
class Effects:
    """Each distance is the longest of the cases."""

    scenario: Node
    method: Method
    cases: Mapping[Labels, Computed]

    @cached_property
    def computed(self) -> Computed:
        """The case that reaches farthest."""
        names = self.method.zones.values()
        return max(self.cases.values(), key=lambda case: max(case.values.get(name) or 0.0 for name in names))

    def by_case(self) -> dict[Labels, "Effects"]:
        return {labels: replace(self, cases={labels: case}) for labels, case in self.cases.items()}

    def by_formula(self, name: str) -> float | None:
        """Before any floor."""
        return max(filter(None, (case.values[name] for case in self.cases.values())), default=None)

    @property
    def floor(self) -> float:
        return (self.method.floor and self.by_formula(self.method.floor.result)) or 0.0

    @property
    def zones(self) -> dict[Zone, float | None]:
        """Metres to each zone that the model gives, None where it is not reached. Behind the wall, if there is one."""
        distances = self.distances
        return {zone: distances[name] for zone, name in self.method.zones.items() if name in distances}

    @cached_property
    def distances(self) -> dict[str, float | None]:
        """The same by threshold (`flux_5`), with the levels for structures."""
        zones = dict.fromkeys(self.method.zones.values(), self.floor)
        floors = zones | {name: 0.0 for name in self.method.also if name not in zones}
        given = (name for name in floors if name in self.computed.values)
        return {name: max(self.by_formula(name) or 0.0, floors[name]) or None for name in given}

    @property
    def warnings(self) -> tuple[Text, ...]:
        """Those of any case, less the one that the floor answers."""
        answered = self.method.floor and self.computed.model.warnings[self.method.floor.answers]
        return tuple({each: None for case in self.cases.values() for each in case.warnings if each != answered})

    @property
    def reaches(self) -> dict[Zone, float]:
        """Where each zone ends, 0 if there is none. One that is not reached behind a wall still runs up to it."""
        if not self.has_wall:
            return {zone: distance or 0.0 for zone, distance in self.zones.items()}
        wall, open_field = self.computed.given["wall_distance"], self.all_round().reaches
        return {zone: distance or min(wall, open_field[zone]) for zone, distance in self.zones.items()}

    @property
    def basis(self) -> str:
        return self.computed.basis

    @property
    def is_minimum(self) -> bool:
        return self.method.minimum is not None and self.method.minimum.without not in self.computed.given

    @property
    def is_sound(self) -> bool:
        """Whether a verdict may rest on the distances all round."""
        open_field = self.all_round()
        ours = open_field.reaches
        may_grow = any(each.reaches[zone] > ours[zone] for each in open_field.alternatives() for zone in ours)
        return not (self.warnings or self.basis == "unverified" or may_grow)

    def alternatives(self) -> Iterator[Alternative]:
        for precaution in self.method.precautions:
            if precaution.credit in self.computed.given:
                applies = first_known(precaution.when, self.scenario)
                if isinstance(applies, Unknown):
                    yield Alternative(applies, self.varied(precaution.sets, precaution.drops).reaches)
        if (position := unplaced_wall(self.method, self.scenario)) is not None:
            yield Alternative(position, dict.fromkeys(self.zones, 0.0))
        if (minimum := self.method.minimum) and self.is_minimum:
            ours = self.reaches
            bounds = {zone: max(self.figure(name), ours[zone]) for zone, name in minimum.at_most.items()}
            yield Alternative(in_doubt(minimum.why), dict.fromkeys(self.zones, math.inf) | bounds)

    def reservations(self) -> Iterator[Alternative]:
        """Harsher readings that a pass must also meet. A plan keeps our own figures."""
        for each in self.method.reservations:
            if each.without not in self.computed.given:
                declared = self.computed.model.inputs
                reaches = self.varied({name: declared[name].read(text) for name, text in each.sets.items()}).reaches
                yield Alternative(in_doubt(each.why), {zone: reaches[zone] for zone in each.zones})

    @property
    def has_wall(self) -> bool:
        return bool(self.computed.given.get("wall_height"))

    def all_round(self) -> "Effects":
        """Without the wall, which screens one side only: what a plan must draw."""
        return self.varied({}, WALL) if self.has_wall else self

    def seen_from(self, distance: float) -> "Effects":
        """A wall further out than the target does not screen it."""
        return self.all_round() if self.computed.given.get("wall_distance", 0.0) > distance else self

    def varied(self, changes: Mapping[str, Any], dropped: Collection[str] = ()) -> "Effects":
        """Raises BadValue if the model refuses the new inputs."""

        def rerun(case: Computed) -> Computed:
            return case.model.run({**{name: v for name, v in case.given.items() if name not in dropped}, **changes})

        return replace(self, cases={labels: rerun(case) for labels, case in self.cases.items()})

    def figure(self, name: str) -> Any:
        """An input, given or assumed, or else a result."""
        return {**self.computed.values, **self.computed.assumed, **self.computed.given}.get(name)


def effects_of(scenario: Node) -> Effects | Unknown:
    """The Unknown names the facts that are missing, or says why there is no figure."""
    for method in methods().get(scenario.item.kind, ()):
        holds = value_of(method.when, scenario)
        if isinstance(holds, Unknown):
            return holds
        if holds:
            return _run(method, scenario)
    return in_doubt(say("effects.no_model"))


def _run(method: Method, scenario: Node) -> Effects | Unknown:
    model, inputs = find_model(method.model), model_inputs(method, scenario)
    if isinstance(product := inputs.get("product"), str) and product not in model.inputs["product"].choices:
        name = scenario.world.vocabulary.facts["product"].value_type.show(product)
        return in_doubt(say("effects.no_product", product=name))
    for precaution in method.precautions:
        if precaution.credit in inputs and first_known(precaution.when, scenario) is True:
            inputs = {name: value for name, value in inputs.items() if name not in precaution.drops} | precaution.sets
    if missing := [value for value in inputs.values() if isinstance(value, Unknown)]:
        return because(missing)
    try:
        cases = {labels: model.run(given) for labels, given in cases_of(method, scenario, inputs).items()}
    except BadValue as error:
        return in_doubt(named(model.id, error.cause))
    effects = Effects(scenario, method, cases)
    scenario.world.note(effects.computed)
    return effects
