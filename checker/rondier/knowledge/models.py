"""The registry of models: kb/models/ declares each one, and a pure function in `rondier.models` computes it."""

import importlib
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any, Literal

from pydantic import model_validator

from rondier.base.errors import BadValue, Place, Problems, named, nearest
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import Text, say
from rondier.base.units import close
from rondier.knowledge.constants import si_tree, substance, substance_labels, thresholds
from rondier.knowledge.declared import Declared
from rondier.knowledge.estimates import PEOPLE
from rondier.knowledge.sources import Passage
from rondier.knowledge.types import Type
from rondier.models.result import ModelInputError, Result
from rondier.parsing.forms import Flag, Form, validated
from rondier.parsing.yaml_tree import read_tree


class Input(Declared):
    default: str | None = None
    optional: bool = False
    valid: tuple[str, str] | None = None
    is_substance: bool = False

    @model_validator(mode="before")
    @classmethod
    def _substance_as_choice(cls, entry: Any) -> Any:
        if not isinstance(entry, dict) or entry.get("type") != "substance":
            return entry
        labels, rest = substance_labels(), {key: value for key, value in entry.items() if key != "among"}
        choices = {name: labels[name] for name in entry.get("among", labels)}
        return rest | {"type": "choice", "choices": choices, "is_substance": True}

    @property
    def required(self) -> bool:
        return self.default is None and not self.optional

    @cached_property
    def _valid_bounds(self) -> list[float]:
        return list(map(self.number, self.valid or ()))

    def warning(self, value: Any) -> Text | None:
        if self.valid is None or value is None:
            return None
        low, high = self._valid_bounds
        if low <= value <= high or close(value, low) or close(value, high):
            return None
        show = self.value_type.show
        return say("models.outside", name=self.label, value=show(value, 4), low=show(low), high=show(high))


class Output(Declared):
    people: Flag = False

    @cached_property
    def value_type(self) -> Type:
        return PEOPLE if self.people else super().value_type


class Published(Form):
    case: Text
    source: Passage
    given: dict[str, str]
    expected: dict[str, str | None]
    within: str = "1 %"
    note: Text | None = None
    miss: bool = False


@dataclass(frozen=True)
class Computed:
    model: "Model"
    given: Mapping[str, Any]
    values: Mapping[str, float | None]
    assumed: Mapping[str, Any]  # defaults taken, and inputs the model worked out
    warnings: tuple[Text, ...]
    curves: Mapping[str, Callable[[float], float]]
    basis: str  # the model's, or less for inputs that no reference covers

    def assumptions(self) -> list[Text]:
        declared = self.model.declared
        taken = [
            say("findings.pair", name=declared[name].label, value=declared[name].value_type.show(value, 3))
            for name, value in self.assumed.items()
        ]
        return [*taken, *self.model.assumptions]


class Model(Form):
    id: str
    title: Text
    summary: Text
    function: str
    source: Passage
    basis: Literal["checked", "reported", "unverified"]
    equations: tuple[str, ...] = ()
    inputs: dict[str, Input]
    constants: dict[str, Any] = {}
    thresholds: tuple[str, ...] = ()
    results: dict[str, Output] = {}
    assumptions: tuple[Text, ...] = ()
    warnings: dict[str, Text] = {}
    errors: dict[str, Text] = {}
    published: tuple[Published, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _unverified_without_a_reference(cls, entry: Any) -> Any:
        """Whatever its file claims, a model that meets no reference case decides nothing."""
        met = any(str(case.get("miss")).lower() != "true" for case in entry.get("published", ()))
        return entry if met else {**entry, "basis": "unverified"}

    @cached_property
    def outputs(self) -> dict[str, Declared]:
        """The declared results, and a distance for each threshold."""
        distances = {
            name: Declared(unit="m", label=say("models.distance_to", level=level.label))
            for family in self.thresholds
            for name, level in thresholds()[family].levels.items()
        }
        return {**self.results, **distances}

    @cached_property
    def declared(self) -> Mapping[str, Declared]:
        return {**self.outputs, **self.inputs}

    def read_inputs(self, typed: Mapping[str, str]) -> dict[str, Any]:
        problems, given = Problems(), {}
        for name, text in typed.items():
            with problems.at(Place(""), name):
                if name not in self.inputs:
                    raise BadValue(say("models.unknown_input", model=self.id, hint=nearest(name, self.inputs)))
                given[name] = self.inputs[name].read(text)
        for name, declared in self.inputs.items():
            if declared.required and name not in typed:
                problems.add(Place(""), named(name, say("models.input_needed", label=declared.label)))
        problems.raise_any()
        return given

    def run(self, given: Mapping[str, Any]) -> Computed:
        """Compute from SI inputs. Raises BadValue when they are impossible, alone or together."""
        return _computed(self.id, tuple(sorted(given.items())))

    @cached_property
    def defaults(self) -> dict[str, Any]:
        return {name: each.read(each.default) for name, each in self.inputs.items() if each.default is not None}

    @cached_property
    def fixed_arguments(self) -> dict[str, Any]:
        levels = {f"{family}_thresholds": thresholds()[family].in_si() for family in self.thresholds}
        return levels | {
            name: si_tree(shipped_yaml(KB / data) if str(data).endswith(".yaml") else data)
            for name, data in self.constants.items()
        }


@lru_cache(maxsize=2048)
def _computed(model_id: str, arguments: tuple[tuple[str, Any], ...]) -> Computed:
    model, given = find_model(model_id), dict(arguments)
    values = dict.fromkeys(model.inputs) | model.defaults | given
    result = _call(model, {name: _argument(name, model.inputs[name], value) for name, value in values.items()})
    outside = [model.inputs[name].warning(value) for name, value in values.items()]
    warnings = (*filter(None, outside), *(model.warnings[code] for code in result.warnings))
    assumed = {name: value for name, value in model.defaults.items() if name not in given} | dict(result.assumed)
    basis = "reported" if model.basis == "checked" and not result.compared else model.basis
    return Computed(model, given, result.values, assumed, warnings, result.curves, basis)


def _argument(name: str, declared: Input, value: Any) -> Any:
    if value is None:
        return None
    try:
        if declared.value_type.base == "number":
            is_inside = declared.bounds[0] < value < declared.bounds[1] and not any(
                close(value, b) for b in declared.bounds
            )
            return value if is_inside else declared.possible(value, declared.value_type.show(value))
        checked = declared.read(value) if declared.choices else value
    except BadValue as error:
        raise BadValue(named(name, error.cause)) from error
    return substance(checked) if declared.is_substance else checked


@cache
def _function(path: str) -> Callable[..., Result]:
    module, _, name = path.rpartition(".")
    function: Callable[..., Result] = getattr(importlib.import_module(f"rondier.models.{module}"), name)
    return function


def _call(model: Model, arguments: dict[str, Any]) -> Result:
    try:
        result = _function(model.function)(**arguments, **model.fixed_arguments)
    except ModelInputError as error:
        raise BadValue(model.errors[error.code]) from error
    except (ArithmeticError, ValueError) as error:
        raise BadValue(say("models.no_solution", model=model.id)) from error
    if any(value is not None and not math.isfinite(value) for value in result.values.values()):
        raise BadValue(say("models.no_solution", model=model.id))
    return result


@cache
def _model_files() -> dict[str, Path]:
    return {path.stem: path for path in (KB / "models").rglob("*.yaml")}


@cache
def model_ids() -> tuple[str, ...]:
    return tuple(sorted(_model_files()))


@cache
def find_model(model_id: str) -> Model:
    if model_id not in model_ids():
        raise BadValue(say("models.unknown", name=model_id, hint=nearest(model_id, model_ids())))
    path, problems = _model_files()[model_id], Problems()
    tree = read_tree(path, problems)
    problems.raise_any()
    tree.put("id", model_id, tree.place, tree.place)
    return validated(Model, tree, tree.place)
