"""The conditions that a scenario is run in: each usual weather, and each side of a rectangular fire."""

from collections.abc import Mapping
from typing import Any

from rondier.analyses.effects.catalogue import Method, weathers
from rondier.analyses.effects.derived import takes_weather
from rondier.base.display import show_quantity
from rondier.base.text import Text, say
from rondier.knowledge.models import find_model
from rondier.language.nodes import Node

Labels = tuple[Text, ...]
Variants = dict[Labels, dict[str, Any]]


def cases_of(method: Method, scenario: Node, inputs: Mapping[str, Any]) -> Variants:
    """The model's inputs for each case, all of them known."""
    return {
        (*weather, *side): {**inputs, **air, **shape}
        for weather, air in _weathers(method, scenario, inputs).items()
        for side, shape in _sides(method, inputs).items()
    }


def _weathers(method: Method, scenario: Node, inputs: Mapping[str, Any]) -> Variants:
    is_open = "wind_speed" in method.inputs and "wind_speed" not in inputs
    if not (is_open and (method.weather or takes_weather(scenario))):
        return {(): {}}
    declared = find_model(method.model).inputs
    return {
        (weather.label,): {name: declared[name].read(written) for name, written in weather.inputs.items()}
        for weather in weathers()
    }


def _sides(method: Method, inputs: Mapping[str, Any]) -> Variants:
    if method.sides is None or not all(name in inputs for name in method.sides):
        return {(): {}}
    front, depth = method.sides
    return {
        (say("effects.facing", side=show_quantity(inputs[facing], "m")),): {front: inputs[facing], depth: inputs[other]}
        for facing, other in ((front, depth), (depth, front))
    }
